//! The teacher's key for a class.

use super::{
    class_list::{ClassList, Student},
    questions::questions,
    sheet,
};
use crate::{
    homework::{Exercise, Fold, Name, Task},
    settings::all::*,
};
use esa_text::{Language, Text, table::Value, text};
use serde::Serialize;
use std::collections::HashSet;

const MOST_STUDENTS: usize = 5000;
/// No ID or name is longer, and a spreadsheet's cell has a limit.
const LONGEST_CELL: usize = 500;
/// Shorter IDs are numbers from 1 upwards, and differ in length for that reason.
const SHORTEST_PADDED_ID: usize = 5;

/// A workbook's sheets, each with its name.
pub type Sheets = Vec<(&'static str, Vec<Vec<Value>>)>;

/// How a class list was read.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ClassReport {
    pub(super) summary: Text,
    /// The first line's cells, by which the teacher can choose another column of IDs.
    columns: Vec<String>,
    id_column: usize,
    has_header: bool,
    is_usable: bool,
}

pub fn class_report(class_list: &ClassList, fold: Fold) -> ClassReport {
    let students = class_list.students();
    let refusal = refusal(&students);
    ClassReport {
        is_usable: refusal.is_none(),
        summary: refusal.unwrap_or_else(|| summary(&students, fold)),
        columns: class_list.first_line().iter().map(|cell| shortened(cell)).collect(),
        id_column: class_list.id_column,
        has_header: class_list.has_header,
    }
}

fn refusal(students: &[Student]) -> Option<Text> {
    let is_unusable = |Student { id, name }: &Student| id.is_empty() || id.len().max(name.len()) > LONGEST_CELL;
    match students.len() {
        0 => Some(Text::NONE),
        count if count > MOST_STUDENTS => Some(text!("key-too-many", most = MOST_STUDENTS)),
        _ => students.iter().position(is_unusable).map(|index| text!("key-bad-line", number = index + 1)),
    }
}

fn summary(students: &[Student], fold: Fold) -> Text {
    let ids = || students.iter().map(|student| student.id);
    let repeats = students.len() - ids().map(|id| Name::new(id, fold)).collect::<HashSet<_>>().len();
    let are_numbers = ids().all(|id| id.bytes().all(|byte| byte.is_ascii_digit()));
    let longest = ids().map(str::len).max().unwrap_or(0);
    let may_lack_zeros = are_numbers && longest >= SHORTEST_PADDED_ID && ids().any(|id| id.len() < longest);
    Text::sentences([
        text!("key-read", students = students.len(), first = shortened(students[0].id)),
        if repeats > 0 { text!("key-repeats", repeats) } else { Text::NONE },
        if may_lack_zeros { text!("key-zeros") } else { Text::NONE },
    ])
}

fn shortened(cell: &str) -> String {
    cell.chars().take(40).collect()
}

/// It has no sheet if the list cannot be used.
pub fn key(task: Task, course: &str, class_list: &ClassList, language: Language, fold: Fold) -> Sheets {
    let students = &class_list.students();
    if refusal(students).is_some() {
        return Vec::new();
    }
    let words = |text: &Text| Value::Text(language(text));
    let exercise_of = |student: &Student| Exercise::new(task, &Name::new(course, fold), &Name::new(student.id, fold));
    let example = exercise_of(&students[0]);
    let asked = sheet(&example).asked;
    let given_labels = example.given().into_iter().map(|(name, value)| as_stated(name, value).0);
    let labels = [text!("student-id"), text!("key-name")].into_iter().chain(given_labels);
    let labels = labels.chain(asked.iter().map(|asked| asked.label.clone()));
    let mut rows = vec![labels.map(|label| words(&label)).collect()];
    for student in students {
        let exercise = exercise_of(student);
        let given = exercise.given().into_iter().map(|(name, value)| as_stated(name, value).1);
        let numbers = given.chain(questions(&exercise).into_iter().map(|question| question.answer)).map(Value::Number);
        let texts = [student.id.to_owned(), student.name.clone()].map(Value::Text);
        rows.push(texts.into_iter().chain(numbers).collect());
    }
    let settings =
        [(TASK.label(), words(&TASK.option_label(task))), (COURSE.label(), Value::Text(course.trim().into()))]
            .map(|(label, value)| vec![words(&label), value]);
    let tolerances = asked.iter().map(|asked| vec![words(&asked.label), words(&asked.tolerance)]);
    vec![("key", rows), ("about", settings.into_iter().chain(tolerances).collect())]
}

/// One of `Exercise::given`, with its label and in the unit in which the student reads it.
fn as_stated(name: &str, value: f64) -> (Text, f64) {
    let with_unit = |label: Text, unit: Text| text!("label-with-unit", label, unit);
    let in_percent = |label: Text| (with_unit(label, "%".to_owned().into()), (100.0 * value).round());
    let metres = || text!("setting-lengthUnit-m");
    let metres_a_minute = || text!("setting-speedUnit-m-min");
    match name {
        "capacity" => (CAPACITY.label(), value),
        "utilization" => (UTILIZATION.label(), value),
        "shape" => (SHAPE.label(), value),
        "block" => (BLOCK.label(), value),
        "open" => (OPEN.label(), value),
        "length" => (with_unit(SIZE_X.label(), metres()), value),
        "height" => (with_unit(SIZE_Y.label(), metres()), value),
        "metresPerMinuteX" => (with_unit(SPEED_X.label(), metres_a_minute()), value),
        "metresPerMinuteY" => (with_unit(SPEED_Y.label(), metres_a_minute()), value),
        "transfer" => (with_unit(TRANSFER.label(), text!("unit-seconds")), value),
        "dualShare" => in_percent(DUAL_SHARE.label()),
        "demand" => (DEMAND.label(), value),
        "leastSaving" => in_percent(text!("key-least-saving")),
        _ => unreachable!("every given number has a label"),
    }
}
