//! The teacher's key for a class.

use super::{questions::questions, sheet};
use crate::homework::{Exercise, Student, Task, ToUppercase};
use esa_explorer::internal::input::Choice;
use esa_text::{Language, Text, table::Value, text};
use serde::Serialize;
use std::collections::HashSet;

const MOST_STUDENTS: usize = 5000;
/// No ID or name is longer, and a spreadsheet's cell has a limit.
const LONGEST_CELL: usize = 500;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "ClassKey"))]
pub struct Key {
    /// How the list was read.
    pub(super) summary: Text,
    /// A workbook's sheets, each with its name. None if the list cannot be used.
    #[cfg_attr(test, ts(type = "[name: string, rows: (string | number)[][]][]"))]
    pub(super) sheets: Vec<(&'static str, Vec<Vec<Value>>)>,
}

/// `class_list` has one student on each line. What follows a tab, as in cells that were pasted, is kept as the name.
pub fn key(task: Task, course: &str, class_list: &str, language: Language, to_uppercase: ToUppercase) -> Key {
    let refused = |summary| Key { summary, sheets: Vec::new() };
    let lines = class_list.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let students: Vec<(&str, &str)> = lines.map(|line| line.split_once('\t').unwrap_or((line, ""))).collect();
    let is_unusable = |(id, name): &(&str, &str)| id.trim().is_empty() || id.len().max(name.len()) > LONGEST_CELL;
    let Some(&(first, _)) = students.first() else { return refused(Text::NONE) };
    if students.len() > MOST_STUDENTS {
        return refused(text!("key-too-many", most = MOST_STUDENTS));
    } else if let Some(index) = students.iter().position(is_unusable) {
        return refused(text!("key-bad-line", number = index + 1));
    }

    let words = |text: &Text| Value::Text(language(text));
    let student = |id| Student::new(id, to_uppercase);
    let example = Exercise::new(task, course, &student(first));
    let asked = sheet(&example).asked;
    let given_names = example.given().into_iter().map(|(name, _)| Value::Text(name.into()));
    let header = [words(&text!("student-id")), words(&text!("key-name"))].into_iter().chain(given_names);
    let mut rows = vec![header.chain(asked.iter().map(|asked| words(&asked.label))).collect()];
    for (id, name) in &students {
        let exercise = Exercise::new(task, course, &student(id));
        let given = exercise.given().into_iter().map(|(_, value)| value);
        let numbers = given.chain(questions(&exercise).into_iter().map(|question| question.answer)).map(Value::Number);
        let texts = [id.trim().to_owned(), name.trim().replace('\t', " ")].map(Value::Text);
        rows.push(texts.into_iter().chain(numbers).collect());
    }
    let settings = [("task", task.name()), ("course", course.trim())]
        .map(|(key, value)| vec![Value::Text(key.into()), Value::Text(value.into())]);
    let tolerances = asked.iter().map(|asked| vec![words(&asked.label), words(&asked.tolerance)]);

    let repeats = students.len() - students.iter().map(|(id, _)| student(id)).collect::<HashSet<_>>().len();
    let read = text!("key-read", students = students.len(), first = first.trim().chars().take(40).collect::<String>());
    Key {
        summary: Text::sentences([read, if repeats > 0 { text!("key-repeats", repeats) } else { Text::NONE }]),
        sheets: vec![("key", rows), ("about", settings.into_iter().chain(tolerances).collect())],
    }
}
