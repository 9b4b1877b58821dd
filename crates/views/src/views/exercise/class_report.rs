//! How a class list was read, for the teacher to check.

use crate::homework::{Fold, Name};
use esa_lists::{
    class_list::{ClassList, Student},
    errors::FileRole,
    screen::{ScreenField, fields},
};
use esa_text::{Text, text};
use serde::Serialize;
use std::collections::HashSet;

/// Shorter IDs are numbers from 1 upwards, and differ in length for that reason.
const SHORTEST_PADDED_ID: usize = 5;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ClassReport {
    fields: Vec<ScreenField>,
    /// With their labels as the first row.
    first_rows: Vec<Vec<Text>>,
    /// How many students it has, or why it has none.
    pub(super) summary: Text,
    /// There are none while the list is refused, or a question about it is open.
    students: Vec<Student>,
}

impl ClassReport {
    pub fn of(ClassList { findings, first_rows, students }: ClassList, fold: Fold) -> Self {
        let summary = match &findings.refusal {
            Some(refusal) => refusal.text(FileRole::Students),
            None if students.is_empty() => Text::NONE,
            None => Text::sentences([summary(&students, fold), Text::sentences(findings.left_out.clone())]),
        };
        Self { fields: fields(&findings), first_rows, summary, students }
    }
}

fn summary(students: &[Student], fold: Fold) -> Text {
    let ids = || students.iter().map(|student| student.id.as_str());
    let repeats = students.len() - ids().map(|id| Name::new(id, fold)).collect::<HashSet<_>>().len();
    let are_numbers = ids().all(|id| id.bytes().all(|byte| byte.is_ascii_digit()));
    let longest = ids().map(str::len).max().unwrap_or(0);
    let may_lack_zeros = are_numbers && longest >= SHORTEST_PADDED_ID && ids().any(|id| id.len() < longest);
    let [first, last] = [0, students.len() - 1].map(|index| students[index].id.as_str());
    Text::sentences([
        text!("key-read", students = students.len(), first, last),
        if repeats > 0 { text!("key-repeats", repeats) } else { Text::NONE },
        if may_lack_zeros { text!("key-zeros") } else { Text::NONE },
    ])
}
