//! A plan is judged against the columns that were not used. If one of them may forbid a move, that move is a question.

use crate::{
    cells::words::shortened,
    description::{Audience, Doubt},
    findings::Findings,
    format::list::ValueKinds,
    moves::{Move, MovePlan},
    rack::{AisleBins, BinValue},
    sniff::list::Suspicion,
};
use esa_text::{Text, text};

/// Each watched column, in the order of the bins' values.
pub type Watched = Vec<(ValueKinds, Suspicion)>;

/// The `findings` with those questions, or `None` if there is none. `plans` are those of all the `aisles`.
pub fn review(
    watched: &Watched,
    aisles: &[AisleBins],
    plans: &[MovePlan],
    findings: &Findings,
    audience: Audience,
) -> Option<Findings> {
    let mut reviewed: Option<Findings> = None;
    for (index, (kinds, suspicion)) in watched.iter().enumerate() {
        let in_aisle = |(bins, plan): (&AisleBins, &MovePlan)| {
            plan.moves.iter().find_map(|step| question_about(step, bins, index, kinds, suspicion))
        };
        let Some(question) = aisles.iter().zip(plans).find_map(in_aisle) else { continue };
        let decisions = &mut reviewed.get_or_insert_with(|| findings.clone()).decisions;
        for decision in decisions.iter_mut().filter(|decision| decision.key == suspicion.key) {
            match suspicion.safe_answer {
                Some(answer) => {
                    decision.value = answer.to_owned();
                    decision.raise(Doubt::to_confirm(question.clone()), audience);
                }
                None => decision.raise(Doubt::open(question.clone()).or_note(), audience),
            }
        }
    }
    reviewed
}

/// `index` is the column's among the watched ones.
fn question_about(
    step: &Move,
    bins: &AisleBins,
    index: usize,
    kinds: &ValueKinds,
    suspicion: &Suspicion,
) -> Option<Text> {
    let source = bins.value(step.from, index)?;
    let target = bins.value(step.to, index);
    let is_marked = source.is_marked || target.is_some_and(|target| target.is_marked);
    let joins_kinds = kinds.has_kinds && target.is_none_or(|target| target.kind != source.kind);
    if !is_marked && !joins_kinds {
        return None;
    }
    let shown = |value: Option<BinValue>| match value.map_or("", |value| &kinds.texts[value.text as usize].0) {
        "" => text!("no-entry"),
        text => text!("quoted", value = shortened(text)),
    };
    Some(text!(
        "ask-about-a-move",
        from = bins.code(step.from),
        to = bins.code(step.to),
        name = suspicion.column.text(),
        at_source = shown(Some(source)),
        at_target = shown(target)
    ))
}
