use crate::{convert::refuse, figure::Figure, form::Form};
use esa_views::views::sensitivity;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = sensitivityFigure)]
pub fn sensitivity_figure(form: &Form) -> Result<Figure, JsValue> {
    let inputs = form.given.sensitivity_inputs().map_err(refuse)?;
    Ok(Figure::new(sensitivity::picture(&inputs), &form.language))
}
