//! Each row as a bin in the file's own words, or as a problem.

use super::{
    State,
    column_values::BinValue,
    columns::{code, converted_codes::ConvertedCodes, position::Position, source::Source},
};
use crate::{
    cells::{
        states::{is_error, is_placeholder},
        words::{has_digit, shortened},
    },
    file::sheet::Row,
    findings::Problem,
    listing::Listing,
};
use esa_text::{Text, text};
use std::borrow::Cow;

const LONGEST_NAME: usize = 200;

pub(super) struct Entry<'a> {
    pub row: Row<'a>,
    pub code: &'a str,
    pub aisle: Cow<'a, str>,
    pub side: Cow<'a, str>,
    /// The column and the level, as the file writes them.
    pub labels: [&'a str; 2],
    pub in_bay: &'a str,
    pub depth: &'a str,
    pub is_rear: bool,
    /// (column, level), once `numbering` has read the labels.
    pub place: [u32; 2],
    pub state: State,
    /// Of its load, from 0 for the fastest.
    pub class: Option<u8>,
    /// Its number among the items of a log.
    pub item: Option<u32>,
    /// A load stays among the bins of its own kind.
    pub kind: u32,
    /// By the list's `UnusedColumn`s.
    pub values: Vec<BinValue>,
}

/// The rows that say where their bin is. Each is blocked until its state has been read.
pub(super) fn entries<'a>(listing: &Listing<'a>, position: &Position, problems: &mut Vec<Problem>) -> Vec<Entry<'a>> {
    let converted = position.code.map(|column| ConvertedCodes::in_column(listing, column));
    // `NA` is the name of an aisle only among other names of two letters.
    let has_two_letters = |aisle: &str| aisle != "NA" && aisle.len() == 2 && !has_digit(aisle);
    let may_be_named_na = listing.sample().any(|row| has_two_letters(position.read(position.aisle, row)));
    let names_no_aisle = |aisle: &str| !aisle.is_empty() && is_placeholder(aisle) || aisle == "NA" && !may_be_named_na;
    let mut entries = Vec::with_capacity(listing.data.len());
    for &row in &listing.data {
        if let lost @ 1.. = row.swallowed(listing.names.len()) {
            problems.push(Problem::at(row, text!("row-open-quote", lost)));
        }
        match entry(row, position, converted.as_ref()) {
            Ok(entry) if names_no_aisle(&entry.aisle) => {
                let value = shortened(&entry.aisle);
                problems.push(Problem::at(row, text!("row-placeholder", name = text!("part-aisle"), value)));
            }
            Ok(entry) => entries.push(entry),
            Err(cause) => problems.push(Problem::at(row, cause)),
        }
    }
    entries
}

fn entry<'a>(row: Row<'a>, position: &Position, converted: Option<&ConvertedCodes>) -> Result<Entry<'a>, Text> {
    let code = position.code.map_or("", |column| row.cell(column));
    let too_long = |name: Text| text!("row-too-long", name, most = LONGEST_NAME);
    if code.len() > LONGEST_NAME {
        return Err(too_long(text!("part-code")));
    }
    if code.contains(char::REPLACEMENT_CHARACTER) {
        return Err(text!("row-damaged-code", code = shortened(code)));
    }
    if converted.is_some_and(|converted| converted.includes(code)) {
        return Err(text!("row-date", code = shortened(code)));
    }
    let parts = if position.uses_parts() { code::parts(code, position.digits) } else { Vec::new() };
    if position.uses_parts() && parts.len() != position.parts {
        return Err(text!("row-other-parts", code = shortened(code), parts = position.parts));
    }
    let optional = |source: Source, name: fn() -> Text| match source.read(row, code, &parts) {
        cell if cell.len() > LONGEST_NAME => Err(too_long(name())),
        cell if is_error(cell) => {
            Err(text!("row-error-cell", cell = text!("quoted-cell", name = name(), value = cell)))
        }
        cell => Ok(cell),
    };
    let needed = |source: Source, name: fn() -> Text| match optional(source, name)? {
        "" if source != Source::Nowhere => Err(text!("row-missing", name = name())),
        cell => Ok(cell),
    };
    optional(position.code.map_or(Source::Nowhere, Source::Column), || text!("part-code"))?;
    let labels = [needed(position.column, || text!("part-column"))?, needed(position.level, || text!("part-level"))?];
    Ok(Entry {
        row,
        code,
        labels,
        aisle: needed(position.aisle, || text!("part-aisle"))?.into(),
        side: Some(optional(position.side, || text!("part-side"))?)
            .filter(|side| !is_placeholder(side))
            .unwrap_or("")
            .into(),
        in_bay: needed(position.in_bay, || text!("part-position"))?,
        depth: needed(position.depth, || text!("part-depth"))?,
        is_rear: false,
        place: [0, 0],
        state: State::Blocked,
        class: None,
        item: None,
        kind: 0,
        values: Vec::new(),
    })
}
