//! What `esa.plan` gives.

use crate::{Importer, LogSummary, SavedDescription, ScriptProblem, script_faults::doubts};
use esa_lists::{findings::Findings, moves::MovePlan, rack::AisleBins};
use esa_text::{Language, Text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Plan<'a> {
    aisles: Vec<AislePlan<'a>>,
    /// The rows that could not be used.
    problems: Vec<ScriptProblem>,
    /// What was done with rows that are no fault.
    notes: Vec<String>,
    /// If a movement log was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    log: Option<LogSummary>,
    /// How the files were read. Give it to `plan` with the next exports.
    description: SavedDescription,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct AislePlan<'a> {
    aisle: &'a str,
    /// The open locations to keep in the ESA, or 0 where `note` says why there is none.
    open: u32,
    /// In the order to make them, in the file's own codes.
    moves: Vec<NamedMove<'a>>,
    /// The time that the moves take.
    seconds: f64,
    /// How much longer they would take in the order of the nearest load first.
    #[serde(rename = "secondsSaved")]
    seconds_saved: f64,
    /// Each class's part of `open`, if the plan builds zones.
    #[serde(rename = "openByClass", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    open_by_class: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    note: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct NamedMove<'a> {
    from: &'a str,
    to: &'a str,
    /// No row names the target: it is taken to exist and to be open. Check it before the move is made.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional, type = "true"))]
    assumed: Option<bool>,
    /// The load's class, if the plan builds zones.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    class: Option<&'a str>,
    /// With zones, the seconds that it takes off a cycle's way out and back. One that only makes room adds some.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    gain: Option<f64>,
}

impl Importer {
    /// The finished request's plan, or a line for each thing that holds it back.
    pub fn script_plan(&self, language: Language) -> Result<Plan<'_>, String> {
        self.check_for_script(language)?;
        let aisles = self.reading().into_iter().flat_map(|reading| &reading.aisles);
        Ok(Plan {
            aisles: aisles.zip(self.plans()).map(|(bins, plan)| aisle_plan(bins, plan, language)).collect(),
            problems: self.script_problems(language),
            notes: self.findings().flat_map(notes).map(|note| language(&note)).collect(),
            log: self.log_summary(),
            description: self.description(),
        })
    }
}

fn notes(findings: &Findings) -> impl Iterator<Item = Text> {
    findings.left_out.iter().chain(&findings.unused_columns).chain(&findings.notes).cloned().chain(doubts(findings))
}

fn aisle_plan<'a>(bins: &'a AisleBins, plan: &'a MovePlan, language: Language) -> AislePlan<'a> {
    let moves = plan.moves.iter().enumerate().map(|(index, step)| NamedMove {
        from: bins.code(step.from),
        to: bins.code(step.to),
        assumed: bins.is_assumed(step.to).then_some(true),
        class: plan.class_moved(index),
        gain: plan.zoning.as_ref().map(|zoning| zoning.moves[index].gain),
    });
    AislePlan {
        aisle: &bins.name,
        open: plan.open,
        moves: moves.collect(),
        seconds: plan.seconds(),
        seconds_saved: plan.seconds_saved,
        open_by_class: plan.zoning.as_ref().map(|zoning| zoning.zones.iter().map(|zone| zone.open).collect()),
        note: plan.aisle.as_ref().err().map(|reason| language(&reason.text())),
    }
}
