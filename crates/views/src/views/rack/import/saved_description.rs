//! The description of one warehouse's exports, to be saved for the next ones.

use super::Importer;
use esa_lists::findings::Findings;
use serde::Serialize;
use std::collections::BTreeMap;

/// How a warehouse's exports are read. The page saves and loads it as JSON, and `plan` gives and takes it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Description"))]
pub struct SavedDescription {
    #[cfg_attr(test, ts(type = r#""esa-explorer answers""#))]
    format: &'static str,
    version: u32,
    /// What the user has set. It overrules any guess.
    #[cfg_attr(test, ts(type = "Record<string, string | number>"))]
    pub(super) mapping: BTreeMap<String, String>,
    /// What was guessed. Formats and the meanings of words settle what a later export leaves in doubt.
    #[cfg_attr(test, ts(type = "Record<string, string>"))]
    pub(super) guessed: BTreeMap<String, String>,
}

impl Importer {
    /// Of the list and its stock, then of the log.
    pub(super) fn findings(&self) -> impl Iterator<Item = &Findings> {
        self.list_findings().into_iter().chain(self.log().map(|log| &log.findings))
    }

    /// What was said about these exports' bad rows does not hold for the next.
    pub(super) fn description(&self) -> SavedDescription {
        let answers = &self.request.answers;
        let decisions = self.findings().flat_map(|findings| &findings.decisions);
        let settled_guesses = decisions.filter(|decision| !decision.is_set && decision.question.is_none());
        let mut description = SavedDescription {
            format: "esa-explorer answers",
            version: 1,
            mapping: BTreeMap::new(),
            guessed: BTreeMap::new(),
        };
        description.mapping.extend(answers.set.iter().filter(|(key, _)| !key.ends_with("badRows")).cloned());
        description.guessed.extend(answers.remembered.iter().cloned());
        description.guessed.extend(settled_guesses.map(|decision| (decision.key.clone(), decision.value.clone())));
        description.guessed.retain(|key, _| !description.mapping.contains_key(key));
        description
    }
}
