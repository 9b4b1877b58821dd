//! What `esa.replay` gives.

use super::{Importer, SavedDescription, ScriptProblem, replaying::Prepared};
use crate::{
    settings::ReplayQuestion,
    views::rack::replay::{nearly_empty, overloaded},
};
use esa_explorer::{ReplayResult, internal::traffic::Comparison};
use esa_text::{Language, Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Replay"))]
pub struct ScriptReplay<'a> {
    #[serde(flatten)]
    result: ReplayResult,
    /// The cranes' names, in the order of `busyShare`.
    cranes: &'a [String],
    /// The rows that could not be used.
    problems: Vec<ScriptProblem>,
    /// What was done with rows that are no fault, and why the figures may mislead.
    notes: Vec<String>,
    /// How the files were read. Give it to `replay` with the next exports.
    description: SavedDescription,
}

impl Importer {
    /// The finished request's replay, or a line for each thing that holds it back.
    pub fn script_replay(&self, language: Language) -> Result<ScriptReplay<'_>, String> {
        self.check_for_script(language)?;
        let waits = || language(&text!("replay-waits"));
        let Prepared { replayed, scenario } =
            self.replaying.prepared().ok_or_else(waits)?.as_ref().map_err(language)?;
        let inputs = self.replaying.inputs.as_ref().ok_or_else(waits)?;
        let ReplayQuestion::OneRule(rule) = inputs.question else { return Err(waits()) };
        let result = scenario.replay(&rule, inputs.dwell);

        let (_, loads) = scenario.size();
        let (listed, scattered) = scenario.opening_stock();
        let cautions: Vec<Text> = [
            overloaded(result.busy_share.iter().copied().fold(0.0, f64::max)),
            (loads < Comparison::LEAST_LOADS)
                .then(|| text!("replay-too-short", loads, least = Comparison::LEAST_LOADS)),
            replayed.long_pause.clone(),
            nearly_empty(scenario.peak_utilization()),
            self.reading().map(|_| text!("assumed-listed-stock", listed, scattered)),
        ]
        .into_iter()
        .flatten()
        .chain(replayed.cautions.iter().map(|caution| caution.text()))
        .collect();
        let notes = self.findings().flat_map(|findings| &findings.left_out).chain(&cautions).map(language).collect();
        let problems = self.script_problems(language);
        Ok(ScriptReplay { result, cranes: &replayed.names, problems, notes, description: self.description() })
    }
}
