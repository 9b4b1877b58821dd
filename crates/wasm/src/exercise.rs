//! A student's homework.

use crate::{
    api::fold_name,
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
};
use esa_views::{homework::Name, views::exercise::Worksheet};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

/// The same for all spellings of a student's ID, or of a course's name, that give the same numbers.
#[wasm_bindgen(js_name = nameKey)]
pub fn name_key(name: &str) -> String {
    Name::new(name, fold_name).0
}

#[wasm_bindgen(js_name = assignmentOf, unchecked_return_type = "T.Assignment")]
pub fn assignment_of(form: &Form) -> Result<JsValue, JsValue> {
    Ok(to_js(&form.given.assignment().map_err(refuse)?))
}

/// See `Worksheet` for its methods.
#[wasm_bindgen]
pub struct Homework(Worksheet);

#[wasm_bindgen]
impl Homework {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "T.Assignment")] assignment: JsValue,
        student: &str,
        phrase: &str,
    ) -> Result<Self, JsValue> {
        Ok(Self(Worksheet::new(from_value(assignment)?, student, phrase, fold_name)))
    }

    #[wasm_bindgen(js_name = isOpen)]
    pub fn is_open(&self) -> bool {
        self.0.is_open()
    }

    #[wasm_bindgen(unchecked_return_type = "T.TaskSheet[]")]
    pub fn sheets(&self) -> JsValue {
        to_js(&self.0.sheets())
    }

    #[wasm_bindgen(js_name = statementPicture)]
    pub fn statement_picture(&self, task: usize, language: &Language) -> Option<Figure> {
        self.0.statement_picture(task).map(|picture| Figure::new(picture, language))
    }

    #[wasm_bindgen(js_name = readAnswer)]
    pub fn read_answer(&self, index: usize, typed: &str) -> String {
        self.0.read_answer(index, typed)
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn complaint(&self, answer: &str) -> JsValue {
        to_js(&Worksheet::complaint(answer))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Marks | null")]
    pub fn marks(&self, answers: Vec<String>) -> JsValue {
        to_js(&self.0.marks(&answers))
    }

    pub fn score(&self, answers: Vec<String>) -> f64 {
        self.0.score(&answers)
    }

    #[wasm_bindgen(unchecked_return_type = "T.Solution | null")]
    pub fn solution(&self, task: usize) -> JsValue {
        to_js(&self.0.solution(task))
    }

    #[wasm_bindgen(js_name = solutionPicture)]
    pub fn solution_picture(&self, task: usize, language: &Language) -> Option<Figure> {
        self.0.solution_picture(task).map(|picture| Figure::new(picture, language))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Receipt | null")]
    pub fn receipt(&self, answers: Vec<String>, seconds: u32) -> JsValue {
        to_js(&self.0.receipt(&answers, seconds))
    }
}
