//! The page's settings, and what every view asks about them.

use crate::convert::{Language, refuse, to_js};
use esa_views::{
    plot::Theme,
    settings::{self, Field, all::ON_THE_PAGE},
};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

pub fn field(key: &str) -> &'static Field {
    ON_THE_PAGE.iter().find(|field| field.key == key).expect("TypeScript has checked the key")
}

pub fn form_of(settings: &JsValue) -> settings::Form {
    let text = |field: &Field| Reflect::get(settings, &field.key.into()).ok()?.as_string();
    settings::Form::of_page(|field| text(field).unwrap_or_default())
}

#[wasm_bindgen(unchecked_return_type = "T.Field[]")]
pub fn fields() -> JsValue {
    to_js(&ON_THE_PAGE)
}

#[wasm_bindgen(js_name = sliderStops)]
pub fn slider_stops(#[wasm_bindgen(unchecked_param_type = "T.Key")] key: &str) -> Vec<f64> {
    field(key).stops()
}

#[wasm_bindgen]
pub fn canonical(#[wasm_bindgen(unchecked_param_type = "T.Key")] key: &str, text: &str) -> String {
    field(key).canonical(text)
}

#[wasm_bindgen(js_name = readTyped, unchecked_return_type = "T.Typed")]
pub fn read_typed(
    #[wasm_bindgen(unchecked_param_type = "T.Key")] key: &str,
    text: &str,
    decimal_mark: char,
    #[wasm_bindgen(unchecked_param_type = "T.Settings")] settings: &JsValue,
) -> JsValue {
    to_js(&form_of(settings).typed(field(key), text, decimal_mark))
}

#[wasm_bindgen(unchecked_return_type = "[label: T.Text, patch: T.Patch][]")]
pub fn presets() -> JsValue {
    to_js(&settings::presets())
}

#[wasm_bindgen(unchecked_return_type = "[name: string, value: string][]")]
pub fn palette(dark: bool) -> JsValue {
    to_js(&Theme::dark_if(dark).palette())
}

#[wasm_bindgen]
pub fn version() -> String {
    esa_explorer::internal::VERSION.to_owned()
}

/// The page's settings as they were typed. Each view's `…Inputs` is made from it, or throws all its faults.
#[wasm_bindgen]
pub struct Form {
    pub(crate) given: settings::Form,
    pub(crate) language: Language,
}

#[wasm_bindgen]
impl Form {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "T.Settings")] settings: &JsValue, language: Language) -> Self {
        Self { given: form_of(settings), language }
    }

    #[wasm_bindgen(unchecked_return_type = "T.Outcome")]
    pub fn outcome(&self) -> Result<JsValue, JsValue> {
        let inputs = self.given.warehouse_inputs().map_err(refuse)?;
        Ok(to_js(&inputs.upright(inputs.outcome())))
    }

    /// If the views show the user's own aisle, and it is valid.
    #[wasm_bindgen(js_name = carriedAisle, unchecked_return_type = "[description: T.Text, numbers: T.Patch] | null")]
    pub fn carried_aisle(&self) -> JsValue {
        to_js(&self.given.carried_aisle().ok().flatten().map(|aisle| (aisle.description(), aisle.numbers())))
    }

    #[wasm_bindgen(js_name = openStops)]
    pub fn open_stops(&self) -> Result<Vec<u32>, JsValue> {
        Ok(self.given.warehouse_inputs().map_err(refuse)?.open_stops())
    }
}
