//! A file's first rows as the import screen shows them: each column with its role, and each row with how it was read.

use super::{CROSS_CHECKS, Listing};
use crate::{
    cells::words::shortened,
    description::{About, Decision, Description, Part, kind_of_key, option},
};
use esa_text::{Text, text};
use serde::Serialize;

pub(crate) const ROWS: usize = 5;
pub(crate) const DOES_NOT_MATTER: &str = "does not matter";

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    is_stock: bool,
    pub columns: Vec<ColumnRole>,
    pub rows: Vec<PreviewRow>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ColumnRole {
    pub name: Text,
    pub options: Vec<RoleOption>,
    pub chosen: usize,
    pub is_doubtful: bool,
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RoleOption {
    pub label: Text,
    /// The answers that give the column this role, in their order. A key with no answer goes back to being guessed.
    pub changes: Vec<(String, Option<String>)>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PreviewRow {
    pub number: u32,
    pub cells: Vec<String>,
    pub reading: Text,
}

/// A role that the user can give a column, and how that is written in the description.
pub(crate) enum Offer {
    /// The decision with this key names the column.
    Named(&'static str),
    /// The same, for a role that counts only under that answer to `direction`.
    NamedWith(&'static str, &'static str),
    /// This is the answer to `column:NAME`. The decisions of the second kind mean the same.
    Bearing(&'static str, &'static str),
}

impl Preview {
    /// The reading must be over. The decisions that the table shows are taken off the list of details.
    pub(crate) fn of(listing: &Listing, offers: &[(Offer, Text)], description: &mut Description) -> Self {
        let named = listing.column_options(option("none", Text::NONE, None));
        let role = |column| ColumnRole::of(listing, column, &named[column + 1].answer, offers, description);
        let columns = (0..listing.names.len()).map(role).collect();
        let prefix = description.prefix();
        for decision in &mut description.decisions {
            let Some(key) = decision.key.strip_prefix(prefix) else { continue };
            let is_offered = offers.iter().any(|(offer, _)| offer.key() == kind_of_key(key));
            let has_more_options = decision.options.len() > named.len();
            if is_offered && !has_more_options || key.starts_with("column:") && prefix != "stock." {
                decision.part = Part::Table;
            }
        }
        let rows = listing.data.iter().take(ROWS).map(|row| PreviewRow {
            number: row.number(),
            cells: (0..listing.names.len()).map(|column| shortened(row.cell(column))).collect(),
            reading: Text::NONE,
        });
        Self { is_stock: description.about == About::Stock, columns, rows: rows.collect() }
    }

    /// `readings` are by the rows' numbers. Without any, no row has been read.
    pub(crate) fn with_readings(mut self, readings: &[(u32, Text)]) -> Self {
        for row in self.rows.iter_mut().filter(|_| !readings.is_empty()) {
            let found = readings.iter().find(|(number, _)| *number == row.number);
            row.reading = found.map_or(text!("read-as-left-out"), |(_, reading)| reading.clone());
        }
        self
    }
}

impl Offer {
    fn key(&self) -> &'static str {
        match *self {
            Self::Named(key) | Self::NamedWith(key, _) | Self::Bearing(_, key) => key,
        }
    }
}

impl ColumnRole {
    /// `answer` is how a decision names the column.
    fn of(listing: &Listing, column: usize, answer: &str, offers: &[(Offer, Text)], description: &Description) -> Self {
        let own_key = description.full_key(&format!("column:{}", listing.names[column]));
        let own = description.decisions.iter().find(|decision| decision.key == own_key);
        let naming = |offer: &Offer| -> Vec<&Decision> {
            let key = description.full_key(offer.key());
            let names_it = |decision: &&Decision| kind_of_key(&decision.key) == key && decision.value == answer;
            description.decisions.iter().filter(names_it).collect()
        };
        let is_own_answer =
            |offer: &Offer| matches!(offer, Offer::Bearing(said, _) if own.is_some_and(|own| own.value == *said));
        let chosen = offers.iter().position(|(offer, _)| !naming(offer).is_empty() || is_own_answer(offer));
        let present: Vec<&Decision> = offers.iter().flat_map(|(offer, _)| naming(offer)).chain(own).collect();

        let giving = |answers: &[(&str, &str)]| {
            let cleared = present.iter().map(|decision| &decision.key).chain([&own_key]).map(|key| (key.clone(), None));
            let set = answers.iter().map(|&(key, answer)| (key.to_owned(), Some(answer.to_owned())));
            cleared.chain(set).collect()
        };
        let direction = description.full_key("direction");
        let offered = offers.iter().map(|(offer, label)| {
            let key = description.full_key(offer.key());
            let changes = match *offer {
                Offer::Named(_) => giving(&[(&key, answer)]),
                Offer::NamedWith(_, way) => giving(&[(&key, answer), (&direction, way)]),
                Offer::Bearing(bearing, _) => giving(&[(&own_key, bearing)]),
            };
            RoleOption { label: label.clone(), changes }
        });
        let mut options: Vec<RoleOption> = offered.collect();
        let cross_checks = own.is_some_and(|own| own.options.iter().any(|(answer, _)| answer == CROSS_CHECKS));
        let unused = RoleOption { label: text!("role-unused"), changes: giving(&[(&own_key, DOES_NOT_MATTER)]) };
        options.push(unused);
        options.extend(cross_checks.then(|| RoleOption { label: text!("role-cross-check"), changes: giving(&[]) }));
        let word_key = description.full_key(&format!("{}=", listing.names[column]));
        let is_about_it = |decision: &&Decision| decision.key.starts_with(&word_key);
        let mut about_it = present.iter().copied().chain(description.decisions.iter().filter(is_about_it));
        Self {
            name: listing.label(column),
            chosen: chosen.unwrap_or(offers.len() + usize::from(own.is_some_and(|own| own.value == CROSS_CHECKS))),
            options,
            is_doubtful: about_it.any(|decision| decision.question.is_some()),
        }
    }
}
