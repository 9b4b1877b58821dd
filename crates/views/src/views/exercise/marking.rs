//! Checking a student's answers.

use super::questions::{Question, Tolerance, questions};
use crate::{
    homework::Exercise,
    settings::all::{ANSWER, COUNTED_ANSWER},
};
use esa_text::{Text, format, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Marked {
    pub(super) is_right: bool,
    /// It never gives the answer away.
    pub(super) remark: Text,
    /// For after the work is handed in.
    solution: Text,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Marks {
    pub(super) each: Vec<Marked>,
    right: usize,
    /// From 0 to 100. Every answer counts alike.
    pub(super) score: u32,
}

/// What was typed for the question at `index`, as a link would hold it. A percent sign only repeats the field's unit.
pub fn read_answer(exercise: &Exercise, index: usize, typed: &str) -> String {
    let is_count = questions(exercise).get(index).is_some_and(|question| question.is_count);
    let field = if is_count { COUNTED_ANSWER.field } else { ANSWER.field };
    field.typed(typed.trim_end().trim_end_matches(['%', '％']), '.').setting
}

/// `answers` are as a link would hold them. A missing one is blank.
pub fn mark(exercise: &Exercise, answers: &[String]) -> Marks {
    let given = answers.iter().map(String::as_str).chain(std::iter::repeat(""));
    let each: Vec<Marked> =
        questions(exercise).iter().zip(given).map(|(question, given)| mark_one(question, given)).collect();
    let right = each.iter().filter(|marked| marked.is_right).count();
    Marks { score: (100.0 * right as f64 / each.len() as f64).round() as u32, right, each }
}

fn mark_one(question: &Question, given: &str) -> Marked {
    let Question { answer, is_count, tolerance, ref slips, .. } = *question;
    let number = ANSWER.field.number_in(given);
    let is_right = number.is_some_and(|number| tolerance.allows(number, answer));
    let remark = match number {
        _ if is_right => text!("mark-right"),
        None if given.trim().is_empty() => text!("mark-blank"),
        None => text!("mark-no-number"),
        Some(number) => {
            let hint = slips.iter().find(|(slip, _)| tolerance.allows(number, *slip)).map(|(_, hint)| hint.clone());
            let is_close = matches!(tolerance, Tolerance::Relative(share) if Tolerance::Relative(3.0 * share).allows(number, answer));
            let is_a_fraction = answer > 1.0 && tolerance.allows(100.0 * number, answer);
            let general = if is_close {
                text!("slip-rounding")
            } else if is_a_fraction {
                text!("slip-fraction")
            } else if is_count && number.fract() != 0.0 {
                text!("slip-not-whole")
            } else {
                Text::NONE
            };
            Text::sentences([text!("mark-wrong"), hint.unwrap_or(general)])
        }
    };
    let value = if answer.fract() == 0.0 { format::count(answer) } else { format::significant(answer, 4) };
    Marked { is_right, remark, solution: text!("mark-solution", value) }
}
