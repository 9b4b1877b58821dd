//! A table, with what its header and the user say of each column.

use super::roles::{Role, role};
use crate::{
    cells::words::{distinct, is_digits, shortened},
    description::{Alternative, DOES_NOT_MATTER, Decisions, Guess, Key, RESTRICTIONS, option},
    table::Table,
};
use esa_text::{Text, text};
use std::{collections::HashSet, ops::Deref};

/// A column with more different words than this holds no status and no kind of movement.
pub(super) const MOST_WORDS: usize = 40;

pub(super) struct Listing<'a> {
    table: &'a Table<'a>,
    roles: Vec<Option<Role>>,
    /// For each column, the key by which the user has given it a role.
    claims: Vec<Option<Key>>,
}

impl<'a> Deref for Listing<'a> {
    type Target = Table<'a>;

    fn deref(&self) -> &Table<'a> {
        self.table
    }
}

impl<'a> Listing<'a> {
    pub fn new(table: &'a Table<'a>, decisions: &mut Decisions) -> Self {
        let answers = table.answers();
        decisions.fit_to(&answers);
        let claim = |(name, as_answer): (&String, &String)| {
            let claims_it = |&(key, answer): &(&Key, &str)| match key {
                Key::Bearing(column) => {
                    let answer = answer.to_lowercase();
                    column == name && (answer == DOES_NOT_MATTER || RESTRICTIONS.contains(&answer.as_str()))
                }
                // A load's own number may be its item too.
                _ => key.is_a_role() && *key != Key::Load && answer == as_answer,
            };
            decisions.all_set().find(claims_it).map(|(key, _)| key.clone())
        };
        let mut listing =
            Self { table, roles: Vec::new(), claims: table.names.iter().zip(&answers).map(claim).collect() };
        listing.roles = (0..answers.len()).map(|column| listing.suggested_role(column)).collect();
        listing
    }

    /// What the column's name says, unless its values or the user say otherwise.
    fn suggested_role(&self, column: usize) -> Option<Role> {
        let role = role(self.header?.cell(column))?;
        let is_overruled = self.claims[column].as_ref().is_some_and(|key| !role.agrees_with(key));
        (!is_overruled && role.fits(self.sample().map(|row| row.cell(column)))).then_some(role)
    }

    pub fn is_claimed_for(&self, key: &Key, column: usize) -> bool {
        self.claims[column].as_ref().is_some_and(|claim| claim.is_like(key))
    }

    /// Whether a rule may guess this column for that key. The user may have given it another role.
    pub fn is_free_for(&self, key: &Key, column: usize) -> bool {
        self.claims[column].is_none() || self.is_claimed_for(key, column)
    }

    pub fn free_for(&self, key: Key) -> impl Iterator<Item = usize> + Clone {
        (0..self.names.len()).filter(move |&column| self.is_free_for(&key, column))
    }

    /// Whether the column has so few different words that each can be given a meaning.
    pub fn has_few_words(&self, column: usize) -> bool {
        distinct(self.cells(column), MOST_WORDS).len() < MOST_WORDS
    }

    /// Whether the column holds an item's code or its name, in which any word may stand.
    pub fn describes_the_item(&self, column: usize) -> bool {
        matches!(self.role(column), Some(Role::Item | Role::LoadDetail))
    }

    /// As a number of pallets does, or the `Item` that numbers a document's lines.
    pub fn holds_small_counts(&self, column: usize) -> bool {
        self.filled(column).all(|cell| is_digits(cell) && cell.trim_start_matches('0').len() <= 3)
    }

    pub fn label(&self, column: usize) -> Text {
        self.name(column).text()
    }

    pub fn role(&self, column: usize) -> Option<Role> {
        self.roles[column]
    }

    pub fn has_role(&self, column: usize, role: Role) -> bool {
        self.roles[column] == Some(role)
    }

    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> + Clone {
        (0..self.roles.len()).filter(move |&column| self.roles[column] == Some(role))
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns(role).next()
    }

    /// The first of the columns that fit a role. It is sure only if the others say the same in other words.
    pub fn first_of(&self, mut fitting: impl Iterator<Item = usize>) -> Option<Guess<usize>> {
        let first = fitting.next()?;
        let has_no_rival = fitting.all(|other| self.go_together(first, other));
        Some(Guess::sure(first).unless_vouched_for(has_no_rival))
    }

    /// Whether each value of either column goes with just one value of the other.
    fn go_together(&self, one: usize, other: usize) -> bool {
        let count = |[one, other]: [usize; 2]| {
            self.sample().map(|row| (row.cell(one), row.cell(other))).collect::<HashSet<_>>().len()
        };
        let pairs = count([one, other]);
        pairs == count([one, one]) && pairs == count([other, other])
    }

    /// `nothing`, then the file's columns.
    pub fn column_options(&self, nothing: Alternative<Option<usize>>) -> Vec<Alternative<Option<usize>>> {
        let named = |(column, answer): (usize, String)| {
            let label = self.label(column);
            let is_repeated = answer != self.names[column];
            let label = if is_repeated { text!("repeated-column", label, number = column + 1) } else { label };
            option(answer, label, Some(column))
        };
        [nothing].into_iter().chain(self.answers().into_iter().enumerate().map(named)).collect()
    }

    /// A decision that names a column, or none.
    pub fn pick_column(
        &self,
        key: Key,
        label: Text,
        guess: Guess<Option<usize>>,
        decisions: &mut Decisions,
    ) -> Option<usize> {
        decisions.pick(key, label, &self.column_options(option("none", text!("answer-none"), None)), guess)
    }

    /// A decision for each of the `guesses` and for each further key of the `first` one's kind that is answered.
    pub fn pick_columns(
        &self,
        first: Key,
        labels: [Text; 2],
        guesses: &[usize],
        decisions: &mut Decisions,
    ) -> Vec<usize> {
        let mut columns = Vec::new();
        for index in 0.. {
            let Some(key) = first.numbered(index) else { break };
            if index >= guesses.len().max(1) && !decisions.is_answered(&key) {
                break;
            }
            let guess = Guess::sure(guesses.get(index).copied());
            columns.extend(self.pick_column(key, labels[index.min(1)].clone(), guess, decisions));
        }
        columns
    }

    /// A decision on what one word of a column means.
    pub fn pick_meaning<T: Copy + PartialEq>(
        &self,
        column: usize,
        word: &str,
        options: &[Alternative<T>],
        guess: Guess<T>,
        decisions: &mut Decisions,
    ) -> T {
        let name = self.label(column);
        let value = shortened(word);
        let label = if word.is_empty() { text!("choice-blank-word", name) } else { text!("choice-word", name, value) };
        decisions.pick(Key::word(&self.names[column], word), label, options, guess)
    }
}
