use crate::{
    convert::{read, to_js},
    figure::Figure,
    inputs::Inputs,
};
use esa_explorer::internal::input::Choice;
use esa_views::views::explain::{self, Stage};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = explainAnswer, unchecked_return_type = "T.Answer")]
pub fn explain_answer(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, explain::answer)?))
}

#[wasm_bindgen(js_name = explainTrip)]
pub fn explain_trip(inputs: &Inputs) -> Result<Figure, JsValue> {
    Ok(Figure::new(read(&inputs.form, explain::trip)?, &inputs.language))
}

#[wasm_bindgen(js_name = explainSteps, unchecked_return_type = "T.Step[]")]
pub fn explain_steps(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, explain::steps)?))
}

#[wasm_bindgen(js_name = explainPicture)]
pub fn explain_picture(inputs: &Inputs, step: usize) -> Result<Figure, JsValue> {
    Ok(Figure::new(read(&inputs.form, |form| explain::step_picture(form, Stage::ALL[step]))?, &inputs.language))
}
