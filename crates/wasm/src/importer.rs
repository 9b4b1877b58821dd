use crate::{
    convert::{Language, english, refuse, script_options, to_js},
    packed::{pack, unpack},
};
use esa_import::Purpose;
use esa_lists::file;
use esa_text::Text;
use esa_views::{
    settings::Function,
    views::rack::{files::Reports, replay::ReplaySnapshot},
};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "#refusal")]
extern "C" {
    fn refusal(reason: JsValue) -> JsValue;
}

pub fn refuse_file(reason: Text) -> JsValue {
    refusal(to_js(&reason))
}

#[wasm_bindgen(js_name = checkBytes)]
pub fn check_bytes(
    bytes: f64,
    #[wasm_bindgen(unchecked_param_type = "T.FileRole")] role: JsValue,
) -> Result<(), JsValue> {
    let role = from_value(role)?;
    file::check_bytes(bytes).map_err(|refusal| refuse_file(refusal.text(role)))
}

/// The options of `esa.plan`, for `Importer.begin`.
#[wasm_bindgen(js_name = planOptions)]
pub fn plan_options(given: &JsValue) -> Result<Vec<u8>, JsValue> {
    Ok(pack(&Purpose::Plan(script_options(given, Function::Plan)?.plan_inputs().map_err(refuse)?)))
}

/// The options of `esa.replay`, for `Importer.begin`.
#[wasm_bindgen(js_name = replayOptions)]
pub fn replay_options(given: &JsValue) -> Result<Vec<u8>, JsValue> {
    Ok(pack(&Purpose::Replay(script_options(given, Function::Replay)?.replay_inputs().map_err(refuse)?)))
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Importer(esa_import::Importer);

#[wasm_bindgen]
impl Importer {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn begin(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "T.ImportRequest")] request: JsValue,
        inputs: Option<Vec<u8>>,
    ) -> Result<(), JsValue> {
        self.0.begin(from_value(request)?, inputs.as_deref().map(unpack));
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "T.ImportStep")]
    pub fn advance(&mut self) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.advance().map_err(|error| refuse_file(error.text()))?))
    }

    #[wasm_bindgen(js_name = addFile)]
    pub fn add_file(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "T.FileRole")] role: JsValue,
        bytes: &[u8],
    ) -> Result<(), JsValue> {
        self.0.add_file(from_value(role)?, bytes).map_err(|error| refuse_file(error.text()))
    }

    #[wasm_bindgen(js_name = addSheet)]
    pub fn add_sheet(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "T.FileRole")] role: JsValue,
        wanted: Option<String>,
        #[wasm_bindgen(unchecked_param_type = "T.SheetText")] sheet: JsValue,
    ) -> Result<(), JsValue> {
        self.0.add_sheet(from_value(role)?, wanted, from_value(sheet)?);
        Ok(())
    }

    #[wasm_bindgen(js_name = listReport, unchecked_return_type = "T.ListReport")]
    pub fn list_report(&self) -> JsValue {
        to_js(&Reports(&self.0).list_report())
    }

    #[wasm_bindgen(js_name = aisleSnapshot)]
    pub fn aisle_snapshot(&self) -> Option<Vec<u8>> {
        Reports(&self.0).aisle_snapshot().as_ref().map(pack)
    }

    #[wasm_bindgen(js_name = logReport, unchecked_return_type = "T.LogReport")]
    pub fn log_report(&self) -> JsValue {
        to_js(&Reports(&self.0).log_report())
    }

    #[wasm_bindgen(js_name = logSnapshot)]
    pub fn log_snapshot(&self) -> Option<Vec<u8>> {
        Reports(&self.0).log_snapshot().as_ref().map(pack)
    }

    #[wasm_bindgen(js_name = moveSheet, unchecked_return_type = "T.Text[][]")]
    pub fn move_sheet(&self) -> JsValue {
        to_js(&Reports(&self.0).move_sheet().unwrap_or_default())
    }

    pub fn csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "T.Export")] table: JsValue,
        separator: char,
        decimal_comma: bool,
        language: &Language,
    ) -> Result<String, JsValue> {
        Ok(Reports(&self.0).table(from_value(table)?).csv(separator, decimal_comma, &|text| language.render(text)))
    }

    #[wasm_bindgen(unchecked_return_type = "(string | number)[][]")]
    pub fn cells(
        &self,
        #[wasm_bindgen(unchecked_param_type = "T.Export")] table: JsValue,
        language: &Language,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(&Reports(&self.0).table(from_value(table)?).cells(&|text| language.render(text))))
    }

    /// It throws a refusal that says why the log cannot be judged.
    #[wasm_bindgen(js_name = replaySnapshot)]
    pub fn replay_snapshot(&self) -> Result<Vec<u8>, JsValue> {
        let compared = self.0.compared_rules().map_err(|reason| refuse_file(reason.text()))?;
        Ok(pack(&ReplaySnapshot::of(compared)))
    }

    #[wasm_bindgen(js_name = scriptReplay, unchecked_return_type = "T.Replay")]
    pub fn script_replay(&self) -> Result<JsValue, JsError> {
        Ok(to_js(&self.0.script_replay(&english).map_err(|faults| JsError::new(&faults))?))
    }

    #[wasm_bindgen(js_name = scriptPlan, unchecked_return_type = "T.Plan")]
    pub fn script_plan(&self) -> Result<JsValue, JsError> {
        Ok(to_js(&self.0.script_plan(&english).map_err(|faults| JsError::new(&faults))?))
    }
}
