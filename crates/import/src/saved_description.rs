//! The description of one warehouse's exports, to be saved for the next ones.

use crate::Importer;
use esa_lists::{description::Decision, findings::Findings};
use serde::Serialize;
use std::collections::BTreeMap;

/// How a warehouse's exports are read. The page saves and loads it as JSON, and `plan` gives and takes it.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "Description"))]
pub struct SavedDescription {
    #[cfg_attr(feature = "typescript", ts(type = r#""esa-explorer answers""#))]
    format: &'static str,
    version: u32,
    /// What the user has set. It overrules any guess.
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, string | number>"))]
    mapping: BTreeMap<String, String>,
    /// What was guessed. Formats and the meanings of words settle what a later export leaves in doubt. A header
    /// and a sheet have their words here, by which they are found again.
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, string>"))]
    guessed: BTreeMap<String, String>,
}

impl Importer {
    /// Of the list and its stock, then of the log.
    pub(crate) fn findings(&self) -> impl Iterator<Item = &Findings> {
        self.list_findings().into_iter().chain(self.log().map(|log| &log.findings))
    }

    pub fn description(&self) -> SavedDescription {
        let answers = &self.request.answers;
        // What was said about these exports' bad rows does not hold for the next.
        let mapping: BTreeMap<_, _> =
            answers.set.iter().filter(|(key, _)| !key.ends_with("badRows")).cloned().collect();
        let mut description = SavedDescription {
            format: "esa-explorer answers",
            version: 1,
            guessed: answers.remembered.iter().cloned().collect(),
            mapping,
        };
        // This description has the roles themselves.
        description.guessed.retain(|key, _| !key.ends_with("roles"));
        // Until a file has its roles, its other guesses rest on ones that nobody has seen.
        for decision in
            self.findings().filter(|findings| findings.has_its_roles()).flat_map(|findings| &findings.decisions)
        {
            description.add(decision);
        }
        description
    }
}

impl SavedDescription {
    fn add(&mut self, decision: &Decision) {
        let key = decision.spelled_key();
        let is_a_settled_guess = !decision.is_set && decision.question.is_none() && decision.note.is_none();
        if let Some(words) = &decision.recognised_by {
            // The header or the sheet may have been found by its words in another place.
            self.mapping.entry(key.clone()).and_modify(|answer| answer.clone_from(&decision.value));
            self.guessed.insert(key, words.clone());
        } else if self.mapping.contains_key(&key) {
            self.guessed.remove(&key);
        } else if is_a_settled_guess && decision.code_parts.is_empty() {
            self.guessed.insert(key, decision.value.clone());
        }
    }
}
