//! A design: its plan and its answers on the page's thread, and its study in the worker.

use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
    packed::{pack, unpack},
};
use esa_views::views::rack::design;
use wasm_bindgen::prelude::*;

/// For `DesignStudy`. Two forms give the same bytes if they lead to the same study.
#[wasm_bindgen(js_name = designPlan)]
pub fn design_plan(form: &Form) -> Result<Vec<u8>, JsValue> {
    Ok(pack(&form.given.design_inputs().map_err(refuse)?.plan))
}

#[wasm_bindgen]
pub struct DesignStudy(design::DesignStudy);

#[wasm_bindgen]
impl DesignStudy {
    #[wasm_bindgen(constructor)]
    pub fn new(plan: &[u8]) -> Self {
        Self(design::DesignStudy::new(unpack(plan)))
    }

    pub fn advance(&mut self) -> Result<f64, JsValue> {
        self.0.advance().map_err(refuse)
    }

    pub fn studied(&self) -> Vec<u8> {
        pack(&self.0.studied)
    }
}

#[wasm_bindgen]
pub struct DesignAnswers {
    answers: design::DesignAnswers,
    language: Language,
}

#[wasm_bindgen]
impl DesignAnswers {
    /// There are none for a simulated method until it has been `studied`.
    pub fn of(form: &Form, studied: Option<Vec<u8>>) -> Result<Option<DesignAnswers>, JsValue> {
        let inputs = form.given.design_inputs().map_err(refuse)?;
        let answers = design::DesignAnswers::new(inputs, studied.as_deref().and_then(unpack)).map_err(refuse)?;
        Ok(answers.map(|answers| Self { answers, language: form.language.clone() }))
    }

    #[wasm_bindgen(unchecked_return_type = "T.DesignReport")]
    pub fn report(&self) -> JsValue {
        to_js(&self.answers.report())
    }

    pub fn drawing(&self) -> Figure {
        Figure::new(self.answers.drawing(), &self.language)
    }

    pub fn seasons(&self) -> Option<Figure> {
        Some(Figure::new(self.answers.seasons()?, &self.language))
    }

    /// For each design, the settings that take it to the other questions.
    #[wasm_bindgen(unchecked_return_type = "T.Patch[]")]
    pub fn takings(&self, form: &Form) -> JsValue {
        let design::DesignAnswers { inputs, found, .. } = &self.answers;
        to_js(&found.designs.iter().map(|design| form.given.taking_design(design, &inputs.plan)).collect::<Vec<_>>())
    }
}
