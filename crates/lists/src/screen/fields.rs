//! The decisions as controls. The questions come in rounds: the sheets, the roles, and then all the rest.

use crate::{
    description::{CodePart, Decision, Key},
    errors::FileRole,
    findings::Findings,
};
use esa_text::{Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ScreenField {
    pub key: String,
    pub label: Text,
    /// Each answer with its label. Empty for a number that is typed.
    pub options: Vec<(String, Text)>,
    /// `None` for a question that has nothing preselected.
    pub value: Option<String>,
    pub question: Option<Text>,
    pub is_set: bool,
    pub part: ScreenPart,
    /// For a sample code. Its `options` then hold only the answer that such codes are no bins.
    pub code_parts: Vec<CodePart>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum ScreenPart {
    /// An answered question stays with the open ones of its round, so that nothing moves under the user's hand.
    Questions,
    File,
    /// Below the first rows: the codes' parts, and a log's places.
    Values,
    Details,
}

pub fn fields(findings: &Findings) -> Vec<ScreenField> {
    let round = findings.round();
    let is_asked =
        |key: Key| findings.questions().any(|decision| decision.file != FileRole::Stock && decision.key == key);
    let is_premature = |decision: &Decision| {
        let is_of_a_later_round = decision.key.round() > round && !decision.key.opens_the_file();
        let rests_on_a_guess = decision.question.is_some() || !findings.has_its_roles();
        is_of_a_later_round && rests_on_a_guess || matches!(decision.key, Key::Code(_)) && is_asked(Key::Location)
    };
    let field = |decision: &Decision| {
        let is_among_questions =
            decision.was_doubtful && decision.key.round() == round && findings.questions().count() > 0;
        let part = if is_among_questions { ScreenPart::Questions } else { usual_part(decision)? };
        let doubt = decision.question.as_ref().filter(|_| is_among_questions);
        Some(ScreenField {
            key: decision.spelled_key(),
            label: decision.label.clone(),
            options: options(decision, findings),
            value: doubt.is_none_or(|doubt| !doubt.is_open).then(|| decision.value.clone()),
            question: doubt.map(|doubt| doubt.question.clone()),
            is_set: decision.is_set,
            part,
            code_parts: decision.code_parts.clone(),
        })
    };
    findings.decisions.iter().filter(|decision| !is_premature(decision)).filter_map(field).collect()
}

/// `None` for what the roles above the first rows, or the marks on a code, show already.
fn usual_part(decision: &Decision) -> Option<ScreenPart> {
    let is_of_a_log = decision.file == FileRole::Log;
    match &decision.key {
        key if key.opens_the_file() => Some(ScreenPart::File),
        Key::Code(_) | Key::Place(_) if !decision.is_minor => Some(ScreenPart::Values),
        Key::Occupancy | Key::Direction => Some(ScreenPart::Details),
        Key::Location if is_of_a_log => Some(ScreenPart::Details),
        Key::Item if !is_of_a_log => Some(ScreenPart::Details),
        // A stock list's is the choice of its site.
        Key::Bearing(_) if decision.file == FileRole::Stock && decision.options.len() > 1 => Some(ScreenPart::Details),
        Key::Bearing(_) | Key::LevelDigits | Key::ColumnDigits => None,
        key => (!key.is_a_role()).then_some(ScreenPart::Details),
    }
}

/// Whoever must choose a column sees what each one holds.
fn options(decision: &Decision, findings: &Findings) -> Vec<(String, Text)> {
    let table = findings.first_rows.iter().find(|table| table.file == decision.file);
    let columns =
        table.filter(|_| decision.key.is_a_role() && decision.was_doubtful).map_or(&[][..], |table| &table.columns);
    let with_values = |(answer, name): &(String, Text)| {
        let values = columns.iter().find(|column| column.answer == *answer).and_then(|column| column.values.clone());
        (answer.clone(), values.map_or(name.clone(), |values| text!("column-with-values", name = name.clone(), values)))
    };
    decision.options.iter().map(with_values).collect()
}

/// Each key whose answer was saved in other letters, with that spelling. A new answer takes the place of both.
pub fn older_keys(findings: &Findings) -> Vec<(String, String)> {
    findings
        .decisions
        .iter()
        .filter_map(|decision| Some((decision.spelled_key(), decision.given_as.clone()?)))
        .collect()
}
