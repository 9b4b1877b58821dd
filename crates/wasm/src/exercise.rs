//! The exercise view, and the teacher's key.

use crate::{
    api::fold_name,
    convert::{Language, to_js},
};
use esa_explorer::internal::input::Choice;
use esa_views::{
    homework::{Exercise, Name, Task},
    views::exercise,
};
use wasm_bindgen::prelude::*;

fn task_named(name: &str) -> Task {
    Task::named(name).expect("the page has checked the name")
}

/// The same for all spellings of a student's ID, or of a course's name, that give the same numbers.
#[wasm_bindgen(js_name = nameKey)]
pub fn name_key(name: &str) -> String {
    Name::new(name, fold_name).0
}

#[wasm_bindgen]
pub struct ClassList(exercise::ClassList);

#[wasm_bindgen]
impl ClassList {
    /// The column of the IDs, and whether there is a header, are guessed unless they are given.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, id_column: Option<usize>, has_header: Option<bool>) -> Self {
        Self(exercise::ClassList::read(text, id_column, has_header))
    }

    #[wasm_bindgen(unchecked_return_type = "T.ClassReport")]
    pub fn report(&self) -> JsValue {
        to_js(&exercise::class_report(&self.0, fold_name))
    }

    #[wasm_bindgen(unchecked_return_type = "[name: string, rows: (string | number)[][]][]")]
    pub fn key(&self, task: &str, course: &str, language: &Language) -> JsValue {
        to_js(&exercise::key(task_named(task), course, &self.0, &|text| language.render(text), fold_name))
    }
}

#[wasm_bindgen]
pub struct Homework(Exercise);

#[wasm_bindgen]
impl Homework {
    #[wasm_bindgen(constructor)]
    pub fn new(task: &str, course: &str, student: &str) -> Self {
        Self(Exercise::new(task_named(task), &Name::new(course, fold_name), &Name::new(student, fold_name)))
    }

    #[wasm_bindgen(unchecked_return_type = "T.TaskSheet")]
    pub fn sheet(&self) -> JsValue {
        to_js(&exercise::sheet(&self.0))
    }

    /// What the student typed for the question at `index`, as a link would hold it.
    #[wasm_bindgen(js_name = readAnswer)]
    pub fn read_answer(&self, index: usize, typed: &str) -> String {
        exercise::read_answer(&self.0, index, typed)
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
