//! What `esa.plan` gives.

use super::{Importer, LogSummary};
use esa_lists::{
    bin_list::{self, AisleBins, Decision, Reading},
    moves::MovePlan,
};
use esa_text::{Language, text};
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
        let readings = [(self.reading(), None), (self.log().map(|log| &log.reading), Some("log"))];
        let readings = || readings.iter().filter_map(|&(reading, file)| Some((reading?, file)));
        let mut faults: Vec<String> = readings().flat_map(|(reading, _)| faults(reading, language)).collect();
        faults.extend(self.unknown_answer(language));
        if !faults.is_empty() {
            return Err(faults.join("\n"));
        }
        let problems = readings().flat_map(|(reading, file)| {
            reading.problems.iter().map(move |problem| ScriptProblem {
                row: problem.row,
                cause: language(&problem.cause),
                file: if problem.in_stock { Some("stock") } else { file },
            })
        });
        let aisles = self.reading().into_iter().flat_map(|reading| &reading.aisles);
        Ok(Plan {
            aisles: aisles.zip(self.plans()).map(|(bins, plan)| aisle_plan(bins, plan, language)).collect(),
            problems: problems.collect(),
            notes: readings().flat_map(|(reading, _)| &reading.notes).map(language).collect(),
            log: self.log().and_then(LogSummary::of),
        })
    }

    fn unknown_answer(&self, language: Language) -> Option<String> {
        let keys: Vec<&str> = self.reading()?.choices.iter().map(|choice| choice.key.as_str()).collect();
        let is_unknown = |key: &&str| !keys.contains(key) && !bin_list::is_sometimes_asked(key);
        let key = self.request.answers.iter().map(|(key, _)| key.as_str()).find(is_unknown)?;
        Some(language(&text!("unknown-mapping", key, keys = keys.join(", "))))
    }
}

fn faults(reading: &Reading, language: Language) -> Vec<String> {
    let asked = |Decision { key, question, options, .. }: &Decision| {
        let answers: Vec<&str> = options.iter().map(|(answer, _)| answer.as_str()).collect();
        Some(format!("mapping.{key}: {} {}", language(question.as_ref()?), answers.join(" | ")).trim_end().to_owned())
    };
    reading.refusal.iter().map(language).chain(reading.choices.iter().filter_map(asked)).collect()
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
