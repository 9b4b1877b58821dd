use crate::{
    convert::{read, to_js},
    figure::Figure,
    inputs::Inputs,
};
use esa_views::{settings::Form, views::optimize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = optimizeAnswer, unchecked_return_type = "T.Answer")]
pub fn optimize_answer(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, optimize::answer)?))
}

#[wasm_bindgen(js_name = optimizeIntroduction, unchecked_return_type = "T.Text")]
pub fn optimize_introduction(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, optimize::introduction)?))
}

/// The m_e on show while the best is kept back, and otherwise nothing.
#[wasm_bindgen(js_name = openInsteadOfBest)]
pub fn open_instead_of_best(inputs: &Inputs) -> Result<Option<u32>, JsValue> {
    Ok(read(&inputs.form, Form::optimize_inputs)?.open.filter(|_| inputs.form.keeps_best_back()))
}

#[wasm_bindgen(js_name = optimizeRacks)]
pub fn optimize_racks(inputs: &Inputs) -> Result<Figure, JsValue> {
    Ok(Figure::new(read(&inputs.form, optimize::racks)?, &inputs.language))
}

#[wasm_bindgen(js_name = optimizeCurve)]
pub fn optimize_curve(inputs: &Inputs) -> Result<Figure, JsValue> {
    Ok(Figure::new(read(&inputs.form, optimize::curve)?, &inputs.language))
}
