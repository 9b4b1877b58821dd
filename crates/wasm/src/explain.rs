use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
};
use esa_explorer::internal::input::Choice;
use esa_views::{
    settings,
    views::explain::{self, Stage},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct ExplainInputs {
    inputs: settings::WarehouseInputs,
    language: Language,
}

#[wasm_bindgen]
impl ExplainInputs {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form) -> Result<Self, JsValue> {
        Ok(Self { inputs: form.given.warehouse_inputs().map_err(refuse)?, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self) -> JsValue {
        to_js(&explain::answer(&self.inputs))
    }

    pub fn trip(&self) -> Figure {
        Figure::new(explain::trip(&self.inputs), &self.language)
    }

    #[wasm_bindgen(unchecked_return_type = "T.Step[]")]
    pub fn steps(&self) -> JsValue {
        to_js(&explain::steps(&self.inputs))
    }

    pub fn picture(&self, step: usize) -> Figure {
        Figure::new(explain::step_picture(&self.inputs, Stage::ALL[step]), &self.language)
    }
}
