//! All that the reading of a file has to tell its user.

use crate::{
    cells::words::{examples, shortened},
    description::{Audience, Decision, Decisions, Key, Round},
    errors::{ColumnName, FileRole, Problem, Refusal},
    table::{ROWS_SHOWN, Table},
};
use esa_text::{Text, text};
use std::collections::HashSet;

/// A column's different values are counted up to here.
const MOST_COUNTED: usize = 1000;

#[derive(Clone, Default)]
pub struct Findings {
    /// The file's description.
    pub decisions: Vec<Decision>,
    /// Of the file, and of its stock list.
    pub(crate) first_rows: Vec<FirstRows>,
    pub problems: Vec<Problem>,
    /// For each reason that is no fault, how many rows were left out.
    pub left_out: Vec<Text>,
    /// Names the columns that play no part in the result, if there are any.
    pub unused_columns: Option<Text>,
    /// What was assumed.
    pub notes: Vec<Text>,
    /// Names the user's answers that this file has no use for, if there are any.
    pub unused_answers: Option<Text>,
    /// Why there is no result. Other decisions may mend it.
    pub refusal: Option<Refusal>,
}

impl Findings {
    pub fn is_settled(&self) -> bool {
        self.refusal.is_none() && self.questions().next().is_none()
    }

    pub fn questions(&self) -> impl Iterator<Item = &Decision> {
        self.decisions.iter().filter(|decision| decision.question.is_some())
    }

    /// The earliest that has a question.
    pub(crate) fn round(&self) -> Round {
        self.questions().map(|decision| decision.key.round()).min().unwrap_or(Round::Rest)
    }

    /// Until it has, what was read rests on guesses that the user has not seen, and is not shown.
    pub fn has_its_roles(&self) -> bool {
        !self.questions().any(|decision| decision.key.round() != Round::Rest && decision.waits_for_a_meaning())
    }

    /// Whether every role and every word has its meaning. Other questions may be open.
    pub fn has_its_meanings(&self) -> bool {
        !self.decisions.iter().any(Decision::waits_for_a_meaning)
    }

    /// Takes over the decisions about these files.
    pub(crate) fn close(&mut self, files: Vec<Decisions>) {
        let unused: Vec<&str> = files.iter().flat_map(Decisions::unused_answers).collect();
        let keys = unused.iter().map(|key| text!("quoted", value = shortened(key))).collect::<Vec<_>>();
        self.decisions = files.into_iter().flat_map(|decisions| decisions.made).collect();
        // Before then, the reading may not have come to them.
        let is_worth_saying = self.is_settled() && !keys.is_empty();
        self.unused_answers = is_worth_saying.then(|| text!("note-unused-answers", keys = Text::joined(keys, ", ")));
    }
}

#[derive(Clone)]
pub(crate) struct FirstRows {
    pub file: FileRole,
    pub columns: Vec<ColumnFacts>,
    /// Each with its number.
    pub rows: Vec<(u32, Vec<String>)>,
    /// How the rows were read, by their numbers. Without any, no row has been read.
    pub readings: Vec<(u32, Text)>,
}

#[derive(Clone)]
pub(crate) struct ColumnFacts {
    pub name: ColumnName,
    /// The decision on its bearing.
    pub key: Key,
    /// How an answer names it.
    pub answer: String,
    /// Some of its values, and how many it has. They are only counted if the user is to choose a column.
    pub values: Option<Text>,
}

impl FirstRows {
    pub fn of(table: &Table, decisions: &Decisions) -> Self {
        let asks_for_a_role = decisions.audience() == Audience::Page
            && decisions.made.iter().any(|decision| decision.key.is_a_role() && decision.was_doubtful);
        let facts = |(column, answer): (usize, String)| ColumnFacts {
            name: table.name(column),
            key: Key::Bearing(table.names[column].clone()),
            answer,
            values: asks_for_a_role.then(|| values_of(table, column)),
        };
        let rows = table
            .data
            .iter()
            .take(ROWS_SHOWN)
            .map(|row| (row.number(), (0..table.names.len()).map(|column| shortened(row.cell(column))).collect()));
        let columns = table.answers().into_iter().enumerate().map(facts).collect();
        Self { file: decisions.file(), columns, rows: rows.collect(), readings: Vec::new() }
    }
}

fn values_of(table: &Table, column: usize) -> Text {
    let mut different = HashSet::new();
    for cell in table.cells(column).filter(|cell| !cell.is_empty()) {
        if different.insert(cell) && different.len() > MOST_COUNTED {
            return text!("column-many-values", values = examples(table.cells(column)), most = MOST_COUNTED);
        }
    }
    text!("column-values", values = examples(table.cells(column)), count = different.len())
}
