//! What the teacher's two workbooks share.

use crate::{
    homework::{Assignment, Given, GivenValue, Unit},
    settings::all::*,
};
use esa_text::{Language, Text, table::Value, text};

/// A workbook's sheets, each with its name.
pub type Sheets = Vec<(&'static str, Vec<Row>)>;
pub type Row = Vec<Value>;

pub fn row_of(texts: impl IntoIterator<Item = Text>, language: Language) -> Row {
    texts.into_iter().map(|text| Value::Text(language(&text))).collect()
}

/// The labels of the two cells with which each student's row starts.
pub fn whose_labels() -> [Text; 2] {
    [text!("student-id"), text!("key-name")]
}

/// Says which assignment the workbook is for, and how near each answer must be.
pub fn about(assignment: &Assignment, language: Language) -> Vec<Row> {
    let mut rows = vec![
        [text!("version", version = esa_explorer::internal::VERSION), Text::NONE],
        [COURSE.label(), assignment.course.as_str().into()],
    ];
    rows.extend(assignment.graded.iter().map(|hash| [GRADED.label(), hash.as_str().into()]));
    for (&task, exercise) in assignment.tasks.iter().zip(assignment.exercises("", str::to_owned)) {
        rows.push([TASK.label(), TASK.option_label(task)]);
        rows.extend(exercise.questions().into_iter().map(|question| [question.label, question.tolerance.in_words()]));
    }
    rows.into_iter().map(|texts| row_of(texts, language)).collect()
}

/// In the unit in which the student reads it.
pub fn given_cell(given: Given) -> Value {
    match given.value {
        GivenValue::Number(number) => Value::Number(number),
        GivenValue::Share(fraction) => Value::Number(Unit::Percent.written(fraction)),
        GivenValue::Places(places) => {
            Value::Text(places.iter().map(|[along, up]| format!("({along}, {up})")).collect::<Vec<_>>().join(" "))
        }
    }
}
