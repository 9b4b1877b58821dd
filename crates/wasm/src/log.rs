use crate::{
    bin_list::refusal,
    convert::{Language, to_js},
    figure::Figure,
};
use esa_lists::bin_list;
use esa_views::views::rack;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = sampleLog)]
pub fn sample_log() -> String {
    bin_list::sample_log()
}

#[wasm_bindgen]
pub struct MovementLog(pub(crate) bin_list::MovementLog);

#[wasm_bindgen]
impl MovementLog {
    /// With the user's answers to the choices named by `keys`.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, keys: Vec<String>, answers: Vec<String>) -> Result<Self, JsValue> {
        let sheet = bin_list::split(text).map_err(|reason| refusal(to_js(&reason)))?;
        Ok(Self(bin_list::MovementLog::of(&sheet, &keys.into_iter().zip(answers).collect::<Vec<_>>())))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Findings")]
    pub fn findings(&self, most_problems: usize) -> JsValue {
        to_js(&self.0.reading.findings(most_problems))
    }

    #[wasm_bindgen(unchecked_return_type = "T.LogSummary | null")]
    pub fn summary(&self) -> JsValue {
        to_js(&rack::LogSummary::of(&self.0))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer | null")]
    pub fn answer(&self) -> JsValue {
        to_js(&rack::log_answer(&self.0))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Patch")]
    pub fn settings(&self) -> JsValue {
        to_js(&rack::log_settings(&self.0).unwrap_or_default())
    }

    pub fn curve(&self, language: &Language) -> Option<Figure> {
        rack::log_curve(&self.0).map(|picture| Figure::new(picture, language))
    }
}
