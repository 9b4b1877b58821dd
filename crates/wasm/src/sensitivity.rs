use crate::{convert::read, figure::Figure, inputs::Inputs};
use esa_views::views::sensitivity;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = sensitivityFigure)]
pub fn sensitivity_figure(inputs: &Inputs) -> Result<Figure, JsValue> {
    Ok(Figure::new(read(&inputs.form, sensitivity::picture)?, &inputs.language))
}
