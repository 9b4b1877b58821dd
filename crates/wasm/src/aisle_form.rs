//! What Your rack's form asks about its settings.

use crate::{
    convert::{refuse, to_js},
    form::{Form, field},
};
use wasm_bindgen::prelude::*;

/// A question that does not use the aisle's stock may be answered without it.
#[wasm_bindgen(js_name = aisleOutcome, unchecked_return_type = "T.Outcome | null")]
pub fn aisle_outcome(form: &Form) -> JsValue {
    to_js(&form.given.aisle_inputs().ok().map(|aisle| aisle.outcome()))
}

/// `along` and `up` are shares of the rack's sides.
#[wasm_bindgen(js_name = depotAt, unchecked_return_type = "T.Patch")]
pub fn depot_at(form: &Form, along: f64, up: f64) -> JsValue {
    to_js(&form.given.depot_at([along, up]).unwrap_or_default())
}

#[wasm_bindgen(js_name = depotMoved, unchecked_return_type = "T.Patch")]
pub fn depot_moved(form: &Form, columns: f64, levels: f64) -> JsValue {
    to_js(&form.given.depot_moved([columns, levels]).unwrap_or_default())
}

/// The settings that carry the aisle to the other views.
#[wasm_bindgen(unchecked_return_type = "T.Patch")]
pub fn carried(form: &Form) -> Result<JsValue, JsValue> {
    Ok(to_js(&form.given.aisle_inputs().map_err(refuse)?.carried()))
}

#[wasm_bindgen(unchecked_return_type = "T.Patch")]
pub fn convert(form: &Form, #[wasm_bindgen(unchecked_param_type = "T.Key")] key: &str, to: &str) -> JsValue {
    to_js(&form.given.convert(field(key).key, to))
}

#[wasm_bindgen(js_name = unitNames, unchecked_return_type = "[key: T.Key, unit: T.Text][]")]
pub fn unit_names(form: &Form) -> JsValue {
    to_js(&form.given.unit_names())
}

#[wasm_bindgen(unchecked_return_type = "T.Hint[]")]
pub fn hints(form: &Form) -> JsValue {
    to_js(&form.given.hints())
}

/// The classes in use, as the `classes` setting would give them.
#[wasm_bindgen(js_name = classTable)]
pub fn class_table(form: &Form) -> Option<String> {
    form.given.class_table().ok()
}

#[wasm_bindgen(js_name = suggestedTable, unchecked_return_type = "T.Patch")]
pub fn suggested_table(form: &Form) -> JsValue {
    to_js(&form.given.suggested_table().unwrap_or_default())
}
