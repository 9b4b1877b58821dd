use crate::{
    convert::{read, refuse, to_js},
    figure::Figure,
    inputs::Inputs,
    rack::Gain,
};
use esa_views::{settings::Form, views::rack};
use wasm_bindgen::prelude::*;

/// The classes in use, as the `classes` setting would give them.
#[wasm_bindgen(js_name = classTable)]
pub fn class_table(inputs: &Inputs) -> Option<String> {
    inputs.form.read(Form::class_table).ok()
}

#[wasm_bindgen(js_name = suggestedTable, unchecked_return_type = "T.Patch")]
pub fn suggested_table(inputs: &Inputs) -> JsValue {
    to_js(&inputs.form.read(Form::suggested_table).unwrap_or_default())
}

#[wasm_bindgen]
pub struct ClassGain(rack::Gain);

#[wasm_bindgen]
impl ClassGain {
    #[wasm_bindgen(constructor)]
    pub fn new(inputs: &Inputs) -> Result<Self, JsValue> {
        rack::Gain::of_classes(read(&inputs.form, Form::class_inputs)?).map(Self).map_err(refuse)
    }

    #[wasm_bindgen(js_name = isFor)]
    pub fn is_for(&self, inputs: &Inputs) -> Result<bool, JsValue> {
        Ok(self.0.is_for(&read(&inputs.form, Form::class_inputs)?))
    }

    pub fn advance(&mut self) -> Result<f64, JsValue> {
        self.0.advance().map_err(refuse)
    }

    #[wasm_bindgen(js_name = isFinished)]
    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self) -> JsValue {
        to_js(&rack::class_answer(&self.0))
    }

    pub fn zones(&self, inputs: &Inputs) -> Figure {
        Figure::new(rack::zones(&self.0), &inputs.language)
    }

    /// The bars of `plain`, and its own.
    pub fn practices(&self, plain: &Gain, inputs: &Inputs) -> Result<Figure, JsValue> {
        let picture = read(&inputs.form, |form| rack::practices(&plain.0, Some(&self.0), form))?;
        Ok(Figure::new(picture, &inputs.language))
    }
}

#[wasm_bindgen]
pub struct ClassSweep(rack::ClassSweep);

#[wasm_bindgen]
impl ClassSweep {
    #[wasm_bindgen(constructor)]
    pub fn new(inputs: &Inputs) -> Result<Self, JsValue> {
        rack::ClassSweep::start(read(&inputs.form, Form::aisle_inputs)?).map(Self).map_err(refuse)
    }

    #[wasm_bindgen(js_name = isFor)]
    pub fn is_for(&self, inputs: &Inputs) -> Result<bool, JsValue> {
        Ok(self.0.is_for(&read(&inputs.form, Form::aisle_inputs)?))
    }

    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    #[wasm_bindgen(js_name = isFinished)]
    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    pub fn picture(&self, inputs: &Inputs) -> Option<Figure> {
        self.0.picture().map(|picture| Figure::new(picture, &inputs.language))
    }
}
