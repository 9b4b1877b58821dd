//! What `esa.replay` gives.

use crate::{
    Importer, NoReplay, ReplayQuestion, SavedDescription, ScriptProblem,
    cautions::{gaps, nearly_empty, overloaded, unknown_bins},
    replaying::Prepared,
    script_faults::doubts,
};
use esa_explorer::{ReplayResult, internal::traffic::Comparison};
use esa_lists::replayed::Unreplayable;
use esa_text::{Language, Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Replay"))]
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
        let waits = || language(&NoReplay::LogWaits.text());
        let Prepared { replayed, scenario, unused_bins } =
            self.replaying.prepared().ok_or_else(waits)?.as_ref().map_err(|reason| language(&reason.text()))?;
        let inputs = self.replaying.inputs.as_ref().ok_or_else(waits)?;
        let ReplayQuestion::OneRule(rule) = inputs.question else { return Err(waits()) };
        scenario.check_rule(&rule).map_err(|error| error.to_string())?;
        let result = scenario.replay(&rule, inputs.dwell);

        let (_, loads) = scenario.size();
        let (listed, scattered) = scenario.opening_stock();
        let cautions: Vec<Text> = [
            overloaded(result.busy_share.iter().copied().fold(0.0, f64::max)),
            (loads < Comparison::LEAST_LOADS).then(|| NoReplay::TooShort { loads }.text()),
            replayed.long_pause.as_ref().map(|pause| pause.text()),
            nearly_empty(scenario.peak_utilization()).filter(|_| !scenario.has_bins),
            self.reading().filter(|_| !scenario.has_bins).map(|_| text!("assumed-listed-stock", listed, scattered)),
            unused_bins.as_ref().map(|reason| Text::sentences([text!("replay-without-bins"), reason.text()])),
            gaps(scenario.gaps, replayed.moves.len()),
            Some(replayed.bad_bins.summary()).filter(|summary| !summary.is_none()),
            unknown_bins(scenario.unknown_share()),
        ]
        .into_iter()
        .flatten()
        .chain(replayed.cautions.iter().map(|caution| caution.text()))
        .chain(self.findings().flat_map(doubts))
        .collect();
        let notes = self.findings().flat_map(|findings| &findings.left_out).chain(&cautions).map(language).collect();
        let bad_bins = if let Some(Unreplayable::BadBins(bad)) = unused_bins { bad } else { &replayed.bad_bins };
        let mut problems = self.script_problems(language);
        problems.extend(bad_bins.rows.iter().map(|bad| ScriptProblem::in_log(bad.row, language(&bad.cause()))));
        Ok(ScriptReplay { result, cranes: &replayed.names, problems, notes, description: self.description() })
    }
}
