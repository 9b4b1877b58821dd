//! The page's side of an import: what it sends with the files, and the pictures of what comes back.

use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
    packed::{pack, unpack},
};
use esa_import::Purpose;
use esa_lists::sample;
use esa_views::views::rack::files::{self, AisleSnapshot, LogSnapshot};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = sampleList)]
pub fn sample_list() -> String {
    sample::sample()
}

#[wasm_bindgen(js_name = sampleLog)]
pub fn sample_log() -> String {
    sample::sample_log()
}

#[wasm_bindgen(js_name = isStockName)]
pub fn is_stock_name(name: &str) -> bool {
    files::is_stock_name(name)
}

/// For `Importer.begin`. Two forms give the same bytes exactly if they lead to the same plans.
#[wasm_bindgen(js_name = planInputs)]
pub fn plan_inputs(form: &Form) -> Result<Vec<u8>, JsValue> {
    Ok(pack(&Purpose::Plan(form.given.plan_inputs().map_err(refuse)?)))
}

#[wasm_bindgen(js_name = listedRacks)]
pub fn listed_racks(aisle: &[u8], language: &Language) -> Figure {
    Figure::new(unpack::<AisleSnapshot>(aisle).racks(), language)
}

#[wasm_bindgen(js_name = exampleRacks)]
pub fn example_racks(aisle: &[u8], language: &Language) -> Figure {
    Figure::new(unpack::<AisleSnapshot>(aisle).racks_as_example(), language)
}

#[wasm_bindgen(js_name = savingCurve)]
pub fn saving_curve(aisle: &[u8], language: &Language) -> Option<Figure> {
    Some(Figure::new(unpack::<AisleSnapshot>(aisle).saving_curve()?, language))
}

#[wasm_bindgen(js_name = rackSettings, unchecked_return_type = "T.Patch")]
pub fn rack_settings(aisle: &[u8], form: &Form) -> JsValue {
    to_js(&unpack::<AisleSnapshot>(aisle).settings(&form.given))
}

#[wasm_bindgen(js_name = demandCurve)]
pub fn demand_curve(log: &[u8], language: &Language) -> Option<Figure> {
    Some(Figure::new(unpack::<LogSnapshot>(log).demand_curve()?, language))
}

#[wasm_bindgen(js_name = movesByDay)]
pub fn moves_by_day(log: &[u8], language: &Language) -> Figure {
    Figure::new(unpack::<LogSnapshot>(log).by_day(), language)
}
