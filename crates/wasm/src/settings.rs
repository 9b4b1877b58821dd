//! What Rust decides about the page's settings: a link, a change, Reset, and what is hidden, locked or asked.

use crate::{
    convert::to_js,
    form::{field, form_of},
};
use esa_views::settings;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "T.Settings")]
    pub type Settings;
}

#[wasm_bindgen(js_name = readLink, unchecked_return_type = "[given: T.Patch, complaints: T.Text[]]")]
pub fn read_link(
    #[wasm_bindgen(unchecked_param_type = "[string, string][]")] pairs: JsValue,
) -> Result<JsValue, JsValue> {
    Ok(to_js(&settings::read_link(from_value(pairs)?)))
}

#[wasm_bindgen(js_name = inALink, unchecked_return_type = "T.Patch")]
pub fn in_a_link(settings: &Settings) -> JsValue {
    to_js(&form_of(settings).in_a_link())
}

#[wasm_bindgen(unchecked_return_type = "T.Restrictions")]
pub fn restrictions(settings: &Settings, given: &Settings) -> JsValue {
    to_js(&form_of(settings).restrictions(&form_of(given)))
}

#[wasm_bindgen(unchecked_return_type = "T.Patch")]
pub fn changes(
    settings: &Settings,
    #[wasm_bindgen(unchecked_param_type = "T.Patch")] patch: JsValue,
    is_exact: bool,
) -> Result<JsValue, JsValue> {
    let pairs: Vec<(String, String)> = from_value(patch)?;
    let patch = pairs.into_iter().map(|(key, text)| (field(&key).key, text)).collect();
    Ok(to_js(&form_of(settings).changes(patch, is_exact)))
}

#[wasm_bindgen(js_name = resetTo, unchecked_return_type = "T.Patch")]
pub fn reset_to(settings: &Settings, given: &Settings) -> JsValue {
    to_js(&form_of(settings).reset_to(&form_of(given)))
}

#[wasm_bindgen(unchecked_return_type = "T.Patch")]
pub fn revealing(settings: &Settings) -> JsValue {
    to_js(&form_of(settings).revealing())
}

#[wasm_bindgen(js_name = freeingTheGuess, unchecked_return_type = "T.Patch")]
pub fn freeing_the_guess(settings: &Settings) -> JsValue {
    to_js(&form_of(settings).freeing_the_guess())
}
