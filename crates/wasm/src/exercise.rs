//! The exercise view, and the teacher's key.

use crate::{
    api::to_uppercase,
    convert::{Language, to_js},
};
use esa_explorer::internal::input::Choice;
use esa_views::{
    homework::{Exercise, Student, Task},
    settings::all::ANSWER,
    views::exercise,
};
use wasm_bindgen::prelude::*;

fn task_named(name: &str) -> Task {
    Task::named(name).expect("the page has checked the name")
}

#[wasm_bindgen(js_name = studentKey)]
pub fn student_key(student: &str) -> String {
    Student::new(student, to_uppercase).0
}

/// A percent sign only repeats the unit of the field.
#[wasm_bindgen(js_name = readAnswer, unchecked_return_type = "T.Typed")]
pub fn read_answer(text: &str, decimal_mark: char) -> JsValue {
    to_js(&ANSWER.field.typed(text.trim_end().trim_end_matches(['%', '％']), decimal_mark))
}

#[wasm_bindgen(js_name = classKey, unchecked_return_type = "T.ClassKey")]
pub fn class_key(task: &str, course: &str, class_list: &str, language: &Language) -> JsValue {
    to_js(&exercise::key(task_named(task), course, class_list, &|text| language.render(text), to_uppercase))
}

#[wasm_bindgen]
pub struct Homework(Exercise);

#[wasm_bindgen]
impl Homework {
    #[wasm_bindgen(constructor)]
    pub fn new(task: &str, course: &str, student: &str) -> Self {
        Self(Exercise::new(task_named(task), course, &Student::new(student, to_uppercase)))
    }

    #[wasm_bindgen(unchecked_return_type = "T.TaskSheet")]
    pub fn sheet(&self) -> JsValue {
        to_js(&exercise::sheet(&self.0))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Marks")]
    pub fn mark(&self, answers: Vec<String>) -> JsValue {
        to_js(&exercise::mark(&self.0, &answers))
    }

    #[wasm_bindgen(unchecked_return_type = "[heading: T.Text, lines: T.Text[]][]")]
    pub fn solution(&self) -> JsValue {
        to_js(&exercise::solution(&self.0))
    }

    #[wasm_bindgen(js_name = solutionSettings, unchecked_return_type = "T.Patch")]
    pub fn solution_settings(&self) -> JsValue {
        to_js(&exercise::solution_settings(&self.0))
    }
}
