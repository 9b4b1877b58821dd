//! Checking a student's answers.

use super::{Exercise, Question, Unit, exercise::Tolerance};
use crate::settings::all::ANSWER;
use esa_text::{Text, text};

/// An answer that is off by a larger factor is no slip, unless it is a usual one. Otherwise zeros would earn credit.
const LARGEST_SLIP: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Verdict {
    Right,
    /// It is wrong only because an earlier answer is.
    FollowsFromASlip,
    Wrong,
    Blank,
    NoNumber,
}

impl Verdict {
    /// In practice the student can mend the earlier slip, and then this answer too.
    pub fn gets_credit(self, is_graded: bool) -> bool {
        self == Self::Right || self == Self::FollowsFromASlip && is_graded
    }
}

pub(crate) struct Mark {
    pub verdict: Verdict,
    /// As the student is to write it.
    pub right_answer: f64,
    /// For a wrong answer that a usual slip would give. It never gives the answer away.
    pub hint: Text,
}

/// One for each question. `answers` are as a link would hold them, and a missing one is blank.
pub(crate) fn mark(exercise: &dyn Exercise, answers: &[String]) -> Vec<Mark> {
    let mut marks = Vec::new();
    // What the student has gone on from: each wrong answer that can be worked with, and otherwise the right one.
    let mut earlier = Vec::new();
    for (index, (question, (_, answer))) in exercise.questions().iter().zip(exercise.numbers().answers).enumerate() {
        let right_answer = question.unit.written(answer);
        let written = answers.get(index).map_or("", |answer| answer.trim());
        let number = ANSWER.field.number_in(written);
        let follows =
            |number| exercise.follow_through(index, &earlier).is_some_and(|own| question.tolerance.allows(number, own));
        let verdict = match number {
            None if written.is_empty() => Verdict::Blank,
            None => Verdict::NoNumber,
            Some(number) if question.tolerance.allows(number, right_answer) => Verdict::Right,
            Some(number) if follows(number) => Verdict::FollowsFromASlip,
            Some(_) => Verdict::Wrong,
        };
        let slip = number.filter(|_| verdict != Verdict::Right);
        let is_workable = |&number: &f64| {
            number > 0.0 && (verdict == Verdict::FollowsFromASlip || is_a_slip(question, number, right_answer))
        };
        earlier.push(slip.filter(is_workable).unwrap_or(right_answer));
        let hint = slip.map(|number| hint(question, number, right_answer)).unwrap_or_default();
        marks.push(Mark { verdict, right_answer, hint });
    }
    marks
}

fn is_a_slip(question: &Question, number: f64, right_answer: f64) -> bool {
    let is_usual = question.slips.iter().any(|(slip, _)| question.tolerance.allows(number, *slip));
    is_usual || (1.0 / LARGEST_SLIP..=LARGEST_SLIP).contains(&(number / right_answer))
}

fn hint(question: &Question, number: f64, right_answer: f64) -> Text {
    let tolerance = question.tolerance;
    if let Some((_, hint)) = question.slips.iter().find(|(slip, _)| tolerance.allows(number, *slip)) {
        return hint.clone();
    }
    match tolerance {
        Tolerance::Relative(share) if Tolerance::Relative(3.0 * share).allows(number, right_answer) => {
            text!("slip-rounding")
        }
        _ if question.unit == Unit::Percent && tolerance.allows(100.0 * number, right_answer) => text!("slip-fraction"),
        _ if question.unit == Unit::Count && number.fract() != 0.0 => text!("slip-not-whole"),
        _ => Text::NONE,
    }
}

/// From 0 to 100, for the marks of one task or more. Each task counts alike, and so does each answer within a task.
pub(crate) fn score(tasks: &[Vec<Mark>], is_graded: bool) -> f64 {
    let share = |marks: &Vec<Mark>| {
        marks.iter().filter(|mark| mark.verdict.gets_credit(is_graded)).count() as f64 / marks.len() as f64
    };
    (100.0 * tasks.iter().map(share).sum::<f64>() / tasks.len() as f64).round()
}
