//! The workbook reader and writer as a wasm module of their own, which the page loads only for a workbook.

use esa_lists::{errors::FileRole, file};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r##"import type * as T from "#types";"##;

#[wasm_bindgen(raw_module = "#refusal")]
extern "C" {
    fn refusal(reason: JsValue) -> JsValue;
}

#[wasm_bindgen]
pub struct WorkbookReader {
    reader: file::WorkbookReader,
    role: FileRole,
}

#[wasm_bindgen]
impl WorkbookReader {
    #[wasm_bindgen(constructor)]
    pub fn new(
        bytes: Vec<u8>,
        sheet: Option<String>,
        #[wasm_bindgen(unchecked_param_type = "T.FileRole")] role: JsValue,
    ) -> Result<Self, JsValue> {
        Ok(Self { reader: file::WorkbookReader::new(bytes, sheet), role: serde_wasm_bindgen::from_value(role)? })
    }

    #[wasm_bindgen(unchecked_return_type = "T.SheetText | undefined")]
    pub fn step(&mut self) -> Result<JsValue, JsValue> {
        match self.reader.step().transpose() {
            Ok(sheet) => Ok(serde_wasm_bindgen::to_value(&sheet)?),
            Err(reason) => Err(refusal(serde_wasm_bindgen::to_value(&reason.text(self.role))?)),
        }
    }

    pub fn progress(&self) -> f64 {
        self.reader.progress()
    }
}

#[wasm_bindgen(js_name = writeWorkbook)]
pub fn write_workbook(
    #[wasm_bindgen(unchecked_param_type = "[name: string, rows: (string | number)[][]][]")] sheets: JsValue,
) -> Result<Vec<u8>, JsValue> {
    let sheets: Vec<_> = serde_wasm_bindgen::from_value(sheets)?;
    file::write_workbook(&sheets)
        .or_else(|reason| Err(refusal(serde_wasm_bindgen::to_value(&reason.text(FileRole::Bins))?)))
}

fn main() {}
