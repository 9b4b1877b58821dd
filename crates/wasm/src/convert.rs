//! JavaScript values in and out.

use esa_text::Text;
use esa_views::settings::{Faults, Function, Options, Value};
use js_sys::{Array, Object, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r##"import type * as T from "#types";
import type { Language } from "#language";"##;

#[wasm_bindgen(raw_module = "#refusal")]
extern "C" {
    #[wasm_bindgen(js_name = faultyInput)]
    fn faulty_input(faults: JsValue) -> JsValue;
}

#[wasm_bindgen(raw_module = "#language")]
extern "C" {
    #[wasm_bindgen(typescript_type = "Language")]
    #[derive(Clone)]
    pub type Language;

    #[wasm_bindgen(thread_local_v2, js_name = english)]
    static ENGLISH: Language;

    #[wasm_bindgen(method, js_name = render)]
    fn render_js(this: &Language, text: JsValue) -> String;
}

impl Language {
    pub fn render(&self, text: &Text) -> String {
        if let Text::Literal(words) = text { words.clone() } else { self.render_js(to_js(text)) }
    }
}

/// What a script gets is always English.
pub fn english(text: &Text) -> String {
    ENGLISH.with(|english| english.render(text))
}

/// `None` becomes `null` and a map an object, as the generated types say.
pub fn to_js(value: &impl Serialize) -> JsValue {
    let serializer =
        serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true).serialize_maps_as_objects(true);
    value.serialize(&serializer).unwrap_throw()
}

/// The error to throw for settings or options that are at fault.
pub fn refuse(faults: impl Into<Faults>) -> JsValue {
    faulty_input(to_js(&faults.into()))
}

/// Reads a script's options. Serde's `deny_unknown_fields` would not see a misspelt one.
pub fn script_options(object: &JsValue, function: Function) -> Result<Options, JsValue> {
    if !object.is_object() {
        return Err(refuse(function.missing_options()));
    }
    let mut given = Vec::new();
    for name in Object::keys(object.unchecked_ref::<Object>()) {
        let value = Reflect::get(object, &name)?;
        given.push((name.as_string().unwrap_or_default(), (!value.is_undefined()).then(|| script_value(&value))));
    }
    Options::new(function, given).map_err(refuse)
}

fn script_value(value: &JsValue) -> Value {
    let number = |value: &JsValue| value.as_f64().unwrap_or(f64::NAN);
    let numbers = |item: JsValue| match item.is_object() {
        true => ["loads", "demand"].map(|share| number(&Reflect::get(&item, &share.into()).unwrap_or_default())).into(),
        false => vec![number(&item)],
    };
    match value.dyn_ref::<Array>() {
        // No list that is allowed is this long, and a sparse one may claim any length.
        Some(list) => Value::List(list.iter().take(20).flat_map(numbers).collect()),
        None => value.as_string().map_or(Value::Number(number(value)), Value::Text),
    }
}
