//! What `esa.plan` gives.

use super::{Importer, LogSummary, SavedDescription};
use esa_lists::{
    bin_list::{AisleBins, UNKNOWN_COLUMNS},
    description::{Decision, is_sometimes_asked},
    findings::Findings,
    moves::MovePlan,
};
use esa_text::{Language, Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Plan<'a> {
    aisles: Vec<AislePlan<'a>>,
    /// The rows that could not be used.
    problems: Vec<ScriptProblem>,
    /// What was done with rows that are no fault.
    notes: Vec<String>,
    /// If a movement log was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    log: Option<LogSummary>,
    /// How the files were read. Give it to `plan` with the next exports.
    description: SavedDescription,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Problem"))]
pub struct ScriptProblem {
    row: u32,
    cause: String,
    /// Set for a row of the stock list or of the log.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional, type = r#""stock" | "log""#))]
    file: Option<&'static str>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
    #[cfg_attr(test, ts(optional))]
    open_by_class: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    note: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct NamedMove<'a> {
    from: &'a str,
    to: &'a str,
    /// No row names the target: it is taken to exist and to be open. Check it before the move is made.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional, type = "true"))]
    assumed: Option<bool>,
    /// The load's class, if the plan builds zones.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    class: Option<&'a str>,
    /// With zones, the seconds that it takes off a cycle's way out and back. One that only makes room adds some.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    gain: Option<f64>,
}

impl Importer {
    /// The finished request's plan, or a line for each thing that holds it back.
    pub fn script_plan(&self, language: Language) -> Result<Plan<'_>, String> {
        self.check_for_script(language)?;
        let aisles = self.reading().into_iter().flat_map(|reading| &reading.aisles);
        Ok(Plan {
            aisles: aisles.zip(self.unreviewed_plans()).map(|(bins, plan)| aisle_plan(bins, plan, language)).collect(),
            problems: self.script_problems(language),
            notes: self.findings().flat_map(notes).map(|note| language(&note)).collect(),
            log: self.log_summary(),
            description: self.description(),
        })
    }

    /// `Err` has a line for each thing that holds the result back.
    pub(super) fn check_for_script(&self, language: Language) -> Result<(), String> {
        let mut faults: Vec<String> = self.findings().flat_map(|findings| faults(findings, language)).collect();
        faults.extend(self.unknown_answer(language));
        if faults.is_empty() { Ok(()) } else { Err(faults.join("\n")) }
    }

    pub(super) fn script_problems(&self, language: Language) -> Vec<ScriptProblem> {
        let of_list = self.reading().into_iter().flat_map(|reading| &reading.findings.problems);
        let of_log = self.log().into_iter().flat_map(|log| &log.findings.problems);
        let of_list = of_list.map(|problem| (problem, problem.in_stock.then_some("stock")));
        let problems = of_list.chain(of_log.map(|problem| (problem, Some("log"))));
        problems
            .map(|(problem, file)| ScriptProblem { row: problem.row, cause: language(&problem.cause), file })
            .collect()
    }

    fn unknown_answer(&self, language: Language) -> Option<String> {
        let keys: Vec<&str> = self.findings().next()?.decisions.iter().map(|decision| decision.key.as_str()).collect();
        let is_unknown = |key: &&str| !keys.contains(key) && !is_sometimes_asked(key);
        let key = self.request.answers.set.iter().map(|(key, _)| key.as_str()).find(is_unknown)?;
        Some(language(&text!("unknown-mapping", key, keys = keys.join(", "))))
    }
}

fn notes(findings: &Findings) -> Vec<Text> {
    let as_note = |decision: &Decision| {
        let cure = text!("answer-in-mapping", key = decision.key.as_str());
        Some(Text::sentences([decision.question.clone()?, cure]))
    };
    let said = findings.left_out.iter().chain(&findings.unused_columns).chain(&findings.notes).cloned();
    said.chain(findings.questions().filter_map(as_note)).collect()
}

/// Several columns that we do not know are one question.
fn faults(findings: &Findings, language: Language) -> Vec<String> {
    let questions = findings.questions().filter(|decision| !decision.is_note_for_scripts);
    let (unknown, others): (Vec<&Decision>, Vec<&Decision>) =
        questions.partition(|decision| decision.key.starts_with("column:"));
    let answers = |decision: &Decision| {
        let usual = decision.options.iter().take(decision.usual_options).map(|(answer, _)| answer.as_str());
        usual.collect::<Vec<_>>().join(" | ")
    };
    let asked = |decision: &Decision| {
        let question = decision.question.as_ref().map(language).unwrap_or_default();
        format!("mapping.{}: {question} {}", decision.key, answers(decision)).trim_end().to_owned()
    };
    let mut lines: Vec<String> = findings.refusal.iter().map(language).chain(others.into_iter().map(asked)).collect();
    match unknown[..] {
        [] => {}
        [only] => lines.push(asked(only)),
        [first, ..] => {
            let keys = unknown.iter().map(|decision| format!("“{}”", decision.key)).collect::<Vec<_>>().join(", ");
            let for_all = text!("ask-unknown-columns", keys, answers = answers(first).replace(" | ", ", "));
            let each = unknown.iter().filter_map(|decision| decision.question.clone());
            let question = language(&Text::sentences(each.chain([for_all]).collect::<Vec<_>>()));
            lines.push(format!("mapping.{UNKNOWN_COLUMNS}: {question} do not matter"));
        }
    }
    lines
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
        note: plan.aisle.as_ref().err().map(language),
    }
}
