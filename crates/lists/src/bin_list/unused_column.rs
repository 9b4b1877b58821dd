//! A column that the reading did not use, and that may forbid some moves.

use super::column_values::{BinValue, ColumnValues};
use crate::findings::Findings;
use esa_text::Text;

pub(crate) struct UnusedColumn {
    /// Of its decision.
    key: String,
    pub label: Text,
    /// Its place in the list's own file, unless it is the stock list's.
    column: Option<usize>,
    texts: Vec<String>,
    /// Whether a move between bins of different kinds may be forbidden.
    pub has_kinds: bool,
    /// The answer that the question offers first.
    likeliest: String,
    is_note_for_scripts: bool,
}

impl UnusedColumn {
    pub(super) fn new(
        key: String,
        label: Text,
        column: Option<usize>,
        values: &ColumnValues,
        likeliest: String,
    ) -> Self {
        let texts = values.texts.iter().map(|&text| text.to_owned()).collect();
        let is_note_for_scripts = values.looks_like_a_record();
        Self { key, label, column, texts, has_kinds: values.has_kinds, likeliest, is_note_for_scripts }
    }

    pub fn text(&self, value: BinValue) -> &str {
        &self.texts[value.text as usize]
    }

    /// Turns the guess that the column does not matter into this question.
    pub fn ask(&self, question: Text, findings: &mut Findings) {
        for decision in findings.decisions.iter_mut().filter(|decision| decision.key == self.key) {
            decision.question = Some(question.clone());
            decision.was_doubtful = true;
            decision.value = self.likeliest.clone();
            decision.is_note_for_scripts = self.is_note_for_scripts;
        }
        if let Some((preview, column)) = findings.previews.first_mut().zip(self.column) {
            preview.columns[column].is_doubtful = true;
        }
    }
}
