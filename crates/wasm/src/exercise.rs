//! The exercise view, and the teacher's key.

use crate::{
    api::fold_name,
    convert::{Language, to_js},
};
use esa_explorer::internal::input::Choice;
use esa_views::{
    homework::{Exercise, Name, Task},
    views::exercise::{self, ClassList},
};
use wasm_bindgen::prelude::*;

fn task_named(name: &str) -> Task {
    Task::named(name).expect("the page has checked the name")
}

#[wasm_bindgen(js_name = studentKey)]
pub fn student_key(student: &str) -> String {
    Name::new(student, fold_name).0
}

/// The column of the IDs, and whether there is a header, are guessed unless they are given.
#[wasm_bindgen(js_name = classKey, unchecked_return_type = "T.ClassKey")]
pub fn class_key(
    task: &str,
    course: &str,
    class_list: &str,
    language: &Language,
    id_column: Option<usize>,
    has_header: Option<bool>,
) -> JsValue {
    let class_list = ClassList::read(class_list, id_column, has_header);
    to_js(&exercise::key(task_named(task), course, &class_list, &|text| language.render(text), fold_name))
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
