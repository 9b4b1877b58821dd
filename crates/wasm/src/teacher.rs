//! A teacher's phrase, class list, key and marks.

use crate::{
    api::fold_name,
    convert::{Language, to_js},
    importer::refuse_file,
};
use esa_lists::{
    class_list::ClassList,
    description::{Answers, Audience},
    errors::FileRole,
    file::ListFile,
};
use esa_text::text;
use esa_views::{
    homework::{self, Assignment, PhraseHash},
    views::exercise::{self, ClassReport},
};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = hashOfNewPhrase, unchecked_return_type = "{ Ok: string } | { Err: T.Text }")]
pub fn hash_of_new_phrase(phrase: &str, course: &str) -> JsValue {
    to_js(&PhraseHash::of_new(phrase, course, fold_name))
}

#[wasm_bindgen(js_name = isOpenedBy)]
pub fn is_opened_by(
    #[wasm_bindgen(unchecked_param_type = "T.Assignment")] assignment: JsValue,
    phrase: &str,
) -> Result<bool, JsValue> {
    Ok(from_value::<Assignment>(assignment)?.is_opened_by(phrase, fold_name))
}

#[wasm_bindgen(js_name = assignmentInWords, unchecked_return_type = "T.Text")]
pub fn assignment_in_words(
    #[wasm_bindgen(unchecked_param_type = "T.Assignment")] assignment: JsValue,
) -> Result<JsValue, JsValue> {
    Ok(to_js(&from_value::<Assignment>(assignment)?.in_words()))
}

#[wasm_bindgen(js_name = codesIn)]
pub fn codes_in(bytes: &[u8]) -> Vec<String> {
    homework::codes_in(bytes)
}

#[wasm_bindgen]
pub struct ClassListFile(ListFile);

#[wasm_bindgen]
impl ClassListFile {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, JsValue> {
        let file = ListFile::new(FileRole::Students, bytes);
        file.map(Self).map_err(|refusal| refuse_file(refusal.text(FileRole::Students)))
    }

    /// It gives the report, or else the name of a sheet or a code page that `addSheet` must bring first.
    #[wasm_bindgen(unchecked_return_type = "{ Ok: T.ClassReport } | { Err: string | null }")]
    pub fn read(
        &self,
        #[wasm_bindgen(unchecked_param_type = "[string, string][]")] set: JsValue,
    ) -> Result<JsValue, JsValue> {
        let answers = Answers { set: from_value(set)?, remembered: Vec::new() };
        let list = ClassList::of_file(&self.0, &answers.about(FileRole::Students, Audience::Page));
        Ok(to_js(&list.map(|list| ClassReport::of(list, fold_name)).map_err(|needed| needed.name)))
    }

    #[wasm_bindgen(js_name = addSheet)]
    pub fn add_sheet(
        &mut self,
        wanted: Option<String>,
        #[wasm_bindgen(unchecked_param_type = "T.SheetText")] sheet: JsValue,
    ) -> Result<(), JsValue> {
        self.0.add_sheet(wanted, from_value(sheet)?);
        Ok(())
    }
}

#[wasm_bindgen]
pub struct AnswerKey(exercise::AnswerKey);

#[wasm_bindgen]
impl AnswerKey {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "T.Assignment")] assignment: JsValue,
        phrase: &str,
        #[wasm_bindgen(unchecked_param_type = "T.Student[]")] students: JsValue,
    ) -> Result<Self, JsValue> {
        let key = exercise::AnswerKey::new(from_value(assignment)?, phrase, from_value(students)?, fold_name);
        key.map(Self).ok_or_else(|| refuse_file(text!("phrase-is-wrong")))
    }

    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    #[wasm_bindgen(unchecked_return_type = "[name: string, rows: (string | number)[][]][]")]
    pub fn sheets(&self, language: &Language) -> JsValue {
        to_js(&self.0.sheets(&|text| language.render(text)))
    }
}

#[wasm_bindgen]
pub struct MarkedClass(exercise::MarkedClass);

#[wasm_bindgen]
impl MarkedClass {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "T.MarkingRequest")] request: JsValue) -> Result<Self, JsValue> {
        Ok(Self(exercise::MarkedClass::new(from_value(request)?, fold_name)))
    }

    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    #[wasm_bindgen(unchecked_return_type = "T.MarkingReport")]
    pub fn report(&self) -> JsValue {
        to_js(&self.0.report())
    }

    #[wasm_bindgen(unchecked_return_type = "[name: string, rows: (string | number)[][]][]")]
    pub fn sheets(&self, language: &Language) -> JsValue {
        to_js(&self.0.sheets(&|text| language.render(text)))
    }
}
