use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
};
use esa_views::{settings, views::optimize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct OptimizeInputs {
    inputs: settings::OptimizeInputs,
    language: Language,
}

#[wasm_bindgen]
impl OptimizeInputs {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form) -> Result<Self, JsValue> {
        Ok(Self { inputs: form.given.optimize_inputs().map_err(refuse)?, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self) -> JsValue {
        to_js(&optimize::answer(&self.inputs))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn introduction(&self) -> JsValue {
        to_js(&optimize::introduction(&self.inputs))
    }

    #[wasm_bindgen(js_name = openInsteadOfBest)]
    pub fn open_instead_of_best(&self) -> Option<u32> {
        self.inputs.open_instead_of_best()
    }

    pub fn racks(&self) -> Figure {
        Figure::new(optimize::racks(&self.inputs), &self.language)
    }

    pub fn curve(&self) -> Figure {
        Figure::new(optimize::curve(&self.inputs), &self.language)
    }
}
