//! A plan is judged against the columns that were not used. If one of them may forbid a move, that move is a question.

use super::{MovePlan, plan::Move};
use crate::{
    bin_list::{AisleBins, Reading, UnusedColumn},
    cells::words::shortened,
    findings::Findings,
};
use esa_text::{Text, text};

/// The list's findings with those questions, or `None` if there is none. `plans` are those of all its aisles.
pub fn review(reading: &Reading, plans: &[MovePlan]) -> Option<Findings> {
    let mut reviewed: Option<Findings> = None;
    for (index, column) in reading.unused_columns.iter().enumerate() {
        let in_aisle = |(bins, plan): (&AisleBins, &MovePlan)| {
            plan.moves.iter().find_map(|step| question_about(step, bins, index, column))
        };
        if let Some(question) = reading.aisles.iter().zip(plans).find_map(in_aisle) {
            column.ask(question, reviewed.get_or_insert_with(|| reading.findings.clone()));
        }
    }
    reviewed
}

/// `index` is the column's among the list's unused ones.
fn question_about(step: &Move, bins: &AisleBins, index: usize, column: &UnusedColumn) -> Option<Text> {
    let source = bins.value(step.from, index)?;
    let target = bins.value(step.to, index);
    let is_marked = source.is_marked || target.is_some_and(|target| target.is_marked);
    let joins_kinds = column.has_kinds && target.is_none_or(|target| target.kind != source.kind);
    if !is_marked && !joins_kinds {
        return None;
    }
    let shown = |text: &str| if text.is_empty() { text!("no-entry") } else { text!("quoted", value = shortened(text)) };
    Some(text!(
        "ask-about-a-move",
        from = bins.code(step.from),
        to = bins.code(step.to),
        name = column.label.clone(),
        at_source = shown(column.text(source)),
        at_target = shown(target.map_or("", |target| column.text(target)))
    ))
}
