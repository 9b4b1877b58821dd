//! A file's first rows as the import screen shows them: each column with its role, and each row with how it was read.

use crate::{
    description::{
        ANY_ENTRY_BLOCKS, CROSS_CHECKS, DOES_NOT_MATTER, Decision, FROM_AND_TO, IN_AND_OUT, KINDS_OF_BIN, Key,
        SEPARATES_RACKS, SOME_VALUES_BLOCK, UNUSUAL_ENTRIES_BLOCK,
    },
    errors::{FileRole, Refusal},
    findings::{ColumnFacts, Findings, FirstRows},
};
use esa_text::{Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    is_stock: bool,
    pub columns: Vec<ColumnRole>,
    pub rows: Vec<PreviewRow>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ColumnRole {
    pub name: Text,
    pub options: Vec<RoleOption>,
    pub chosen: usize,
    pub is_doubtful: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RoleOption {
    pub label: Text,
    /// The answers that give the column this role, in their order. A key with no answer goes back to being guessed.
    pub changes: Vec<(String, Option<String>)>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PreviewRow {
    pub number: u32,
    pub cells: Vec<String>,
    pub reading: Text,
}

/// A role that the user can give a column, and how that is written in the description.
enum Offer {
    /// The decision with this key names the column.
    Named(Key),
    /// The same, for a role that counts only under that answer to `Key::Direction`.
    NamedWith(Key, &'static str),
    /// The answer about the column's bearing. A decision like the key, if it names the column, means the same.
    Bearing(&'static str, Option<Key>),
}

impl Offer {
    fn key(&self) -> Option<&Key> {
        match self {
            Self::Named(key) | Self::NamedWith(key, _) => Some(key),
            Self::Bearing(_, key) => key.as_ref(),
        }
    }
}

fn offers(file: FileRole) -> Vec<(Offer, Text)> {
    use Offer::*;
    match file {
        FileRole::Bins => vec![
            (Named(Key::Location), text!("choice-location")),
            (Named(Key::Aisle), text!("choice-aisle")),
            (Named(Key::Side), text!("choice-side")),
            (Named(Key::Column), text!("choice-column")),
            (Named(Key::InBay), text!("choice-position")),
            (Named(Key::Level), text!("choice-level")),
            (Named(Key::Depth), text!("choice-depth")),
            (Named(Key::Occupancy), text!("choice-occupancy")),
            (Bearing(SOME_VALUES_BLOCK, Some(Key::Blocked(0))), text!("role-some-block")),
            (Bearing(ANY_ENTRY_BLOCKS, None), text!("role-any-blocks")),
            (Bearing(UNUSUAL_ENTRIES_BLOCK, None), text!("role-unusual-block")),
            (Bearing(KINDS_OF_BIN, None), text!("role-kinds")),
            (Bearing(SEPARATES_RACKS, Some(Key::Area(0))), text!("role-separates")),
            (Named(Key::Class), text!("role-class")),
        ],
        FileRole::Stock => vec![
            (Named(Key::Location), text!("choice-location")),
            (Named(Key::Occupancy), text!("choice-occupancy")),
            (Named(Key::Blocked(0)), text!("role-some-block")),
            (Named(Key::Class), text!("role-class")),
        ],
        FileRole::Log => vec![
            (Named(Key::Time), text!("choice-log-time")),
            (Named(Key::Clock), text!("choice-log-clock")),
            (Named(Key::HalfDay), text!("choice-log-half-day")),
            (Named(Key::Item), text!("choice-log-item")),
            (Named(Key::Load), text!("choice-log-load")),
            (Named(Key::Direction), text!("choice-log-direction")),
            (NamedWith(Key::In, IN_AND_OUT), text!("choice-log-in")),
            (NamedWith(Key::Out, IN_AND_OUT), text!("choice-log-out")),
            (NamedWith(Key::From, FROM_AND_TO), text!("choice-log-from")),
            (NamedWith(Key::To, FROM_AND_TO), text!("choice-log-to")),
            (Named(Key::Kind), text!("choice-log-kind")),
            (Named(Key::Quantity), text!("choice-log-quantity")),
            (Named(Key::Status(0)), text!("choice-log-status")),
            (Named(Key::Crane), text!("choice-log-crane")),
            (Named(Key::Location), text!("choice-log-bin")),
        ],
        FileRole::Students => Vec::new(),
    }
}

pub fn previews(findings: &Findings) -> Vec<Preview> {
    let preview = |table: &FirstRows| {
        let is_read = !table.readings.is_empty() && findings.has_its_roles();
        let row = |(number, cells): &(u32, Vec<String>)| {
            let found = table.readings.iter().find(|(row, _)| row == number);
            let reading = found.map_or(text!("read-as-left-out"), |(_, reading)| reading.clone());
            PreviewRow { number: *number, cells: cells.clone(), reading: if is_read { reading } else { Text::NONE } }
        };
        let offers = offers(table.file);
        Preview {
            is_stock: table.file == FileRole::Stock,
            columns: table.columns.iter().map(|column| role_of(column, table.file, &offers, findings)).collect(),
            rows: table.rows.iter().map(row).collect(),
        }
    };
    findings.first_rows.iter().map(preview).collect()
}

fn role_of(column: &ColumnFacts, file: FileRole, offers: &[(Offer, Text)], findings: &Findings) -> ColumnRole {
    let decisions = || findings.decisions.iter().filter(move |decision| decision.file == file);
    // A role that is asked for is no column's yet.
    let is_given = |decision: &&Decision| {
        decision.is_set || decision.question.as_ref().is_none_or(|doubt| !doubt.is_open && findings.has_its_roles())
    };
    let own = decisions().filter(is_given).find(|decision| decision.key == column.key);
    let naming: Vec<&Decision> = decisions()
        .filter(is_given)
        .filter(|decision| decision.key.is_a_role() && decision.value == column.answer)
        .collect();
    let offer_for = |decision: &&Decision| {
        offers.iter().position(|(offer, _)| offer.key().is_some_and(|key| key.is_like(&decision.key)))
    };
    let is_own_answer =
        |offer: &Offer| matches!(offer, Offer::Bearing(said, _) if own.is_some_and(|own| own.value == *said));
    let chosen = (naming.iter().filter(|decision| decision.is_set).filter_map(offer_for).min())
        .or(naming.iter().filter_map(offer_for).min())
        .or(offers.iter().position(|(offer, _)| is_own_answer(offer)));

    let giving = |answers: &[(&Key, &str)]| {
        let present = naming.iter().filter(|decision| offer_for(decision).is_some()).map(|decision| &decision.key);
        let cleared = present.chain([&column.key]).map(|key| (key, None));
        let set = answers.iter().map(|&(key, answer)| (key, Some(answer.to_owned())));
        cleared.chain(set).map(|(key, answer)| (key.spelled_for(file), answer)).collect()
    };
    let option = |(offer, label): &(Offer, Text)| RoleOption {
        label: label.clone(),
        changes: match offer {
            Offer::Named(key) => giving(&[(key, &column.answer)]),
            Offer::NamedWith(key, way) => giving(&[(key, &column.answer), (&Key::Direction, way)]),
            Offer::Bearing(bearing, _) => giving(&[(&column.key, bearing)]),
        },
    };
    let mut options: Vec<RoleOption> = offers.iter().map(option).collect();
    options.push(RoleOption { label: text!("role-unused"), changes: giving(&[(&column.key, DOES_NOT_MATTER)]) });
    let cross_checks = own.is_some_and(|own| own.value == CROSS_CHECKS);
    options.extend(cross_checks.then(|| RoleOption { label: text!("role-cross-check"), changes: giving(&[]) }));

    let is_asked_about = |decision: &Decision| {
        let is_its_area = matches!(decision.key, Key::Area(_)) && decision.value == column.answer;
        decision.question.is_some() && (is_its_area || decision.key.column() == column.key.column())
    };
    let is_suspect = |decision: &&Decision| suspects(findings).contains(&decision.key);
    ColumnRole {
        name: column.name.text(),
        chosen: chosen.unwrap_or(offers.len() + usize::from(cross_checks)),
        options,
        is_doubtful: findings.has_its_roles() && (decisions().any(is_asked_about) || naming.iter().any(is_suspect)),
    }
}

/// The roles that are likeliest to be wrong, where the result looks wrong.
fn suspects(findings: &Findings) -> &'static [Key] {
    const POSITION: &[Key] = &[Key::Location, Key::Aisle, Key::Column, Key::Level];
    const LEAVING_OUT: &[Key] = &[Key::Occupancy, Key::Direction, Key::From, Key::To, Key::Kind, Key::Status(0)];
    let is_asked = |key: Key| findings.questions().any(|decision| decision.key == key);
    match findings.refusal {
        Some(Refusal::OnePositionAnAisle | Refusal::CrowdedBins { .. } | Refusal::Clashes { .. }) => POSITION,
        Some(Refusal::NoGoodRow | Refusal::MostlyBadRows | Refusal::PastTheLimit { .. }) => POSITION,
        Some(Refusal::NoRetrievals { .. }) => LEAVING_OUT,
        _ if is_asked(Key::Repeats) => POSITION,
        _ if is_asked(Key::LeftOut) => LEAVING_OUT,
        _ => &[],
    }
}
