//! Each row as a bin in the file's own words, or as a problem.

use crate::{
    cells::{
        code::Divided,
        states::{State, is_error, is_placeholder},
        words::{in_half_width, shortened},
    },
    errors::{Part, Problem, RowError},
    file::sheet::Row,
    format::position::{Pattern, Position},
    rack::BinValue,
    table::Table,
};
use std::borrow::Cow;

const LONGEST_NAME: usize = 200;

pub struct Entry<'a> {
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
    /// By the list's watched columns.
    pub values: Vec<BinValue>,
}

/// The rows that say where their bin is. Each is blocked until its state has been read.
pub fn read<'a>(
    position: &Position,
    table: &Table<'a>,
    problems: &mut Vec<Problem>,
    not_bins: &mut usize,
) -> Vec<Entry<'a>> {
    let mut entries = Vec::with_capacity(table.data.len());
    for &row in &table.data {
        if let lost_rows @ 1.. = row.swallowed(table.names.len()) {
            problems.push(row.problem(RowError::OpenQuote { lost_rows }));
        }
        let parts = position.parts_of(row);
        if parts.divided.as_ref().is_some_and(|code| position.not_bins.contains(&code.shape)) {
            *not_bins += 1;
            continue;
        }
        match parts.entry() {
            Ok(entry) => entries.push(entry),
            Err(error) => problems.push(row.problem(error)),
        }
    }
    entries
}

/// One row's position.
pub struct Parts<'a, 'f> {
    position: &'f Position,
    row: Row<'a>,
    code: &'a str,
    divided: Option<Divided<'a>>,
    pattern: Option<&'f Pattern>,
}

impl Position {
    pub fn parts_of<'a>(&self, row: Row<'a>) -> Parts<'a, '_> {
        let code = self.code.map_or("", |column| row.cell(column));
        let needs_its_shape = !self.patterns.is_empty() || !self.not_bins.is_empty();
        let divided = if needs_its_shape { Divided::of(code) } else { None };
        let pattern = divided.as_ref().and_then(|code| self.patterns.iter().find(|known| known.shape == code.shape));
        Parts { position: self, row, code, divided, pattern }
    }
}

impl<'a> Parts<'a, '_> {
    /// `None` if the format has no such part.
    pub fn get(&self, part: Part) -> Option<&'a str> {
        let span = self.pattern.and_then(|pattern| pattern.spans[part]);
        let in_code = span.zip(self.divided.as_ref()).map(|(span, code)| span.text_in(code));
        in_code.or_else(|| self.position.columns[part].map(|column| self.row.cell(column)))
    }

    /// It is blank if the format has no such part.
    fn optional(&self, part: Part) -> Result<&'a str, RowError> {
        self.get(part).map_or(Ok(""), |text| checked(Some(part), text))
    }

    /// It is blank only if the format has no such part.
    fn filled(&self, part: Part) -> Result<&'a str, RowError> {
        match self.get(part) {
            Some("") => Err(RowError::Missing(Some(part))),
            text => text.map_or(Ok(""), |text| checked(Some(part), text)),
        }
    }

    fn entry(&self) -> Result<Entry<'a>, RowError> {
        let Self { position, row, code, .. } = *self;
        checked(None, code)?;
        if !code.is_ascii() && code.contains(char::REPLACEMENT_CHARACTER) {
            return Err(RowError::DamagedCode(code.into()));
        } else if position.converted_codes.includes(code) {
            return Err(RowError::ConvertedCode(code.into()));
        } else if self.pattern.is_none() && !position.patterns.is_empty() {
            return Err(if code.is_empty() { RowError::Missing(None) } else { RowError::OtherPattern(code.into()) });
        }
        let label =
            |axis| Some(self.filled(axis)?).filter(|label| !label.is_empty()).ok_or(RowError::Missing(Some(axis)));
        let labels = [label(Part::Column)?, label(Part::Level)?];
        let aisle = self.filled(Part::Aisle)?;
        if !aisle.is_empty() && is_placeholder(aisle) || aisle == "NA" && !position.has_aisle_named_na {
            return Err(RowError::NoAisle(aisle.into()));
        }
        let aisle = match self.filled(Part::Zone)? {
            "" => in_half_width(aisle),
            zone => in_half_width(format!("{zone} {aisle}").trim_end()).into_owned().into(),
        };
        let side = Some(self.optional(Part::Side)?).filter(|side| !is_placeholder(side)).unwrap_or("");
        Ok(Entry {
            row,
            code,
            labels,
            aisle,
            side: in_half_width(side),
            in_bay: self.filled(Part::InBay)?,
            depth: self.filled(Part::Depth)?,
            is_rear: false,
            place: [0, 0],
            state: State::Blocked,
            class: None,
            item: None,
            kind: 0,
            values: Vec::new(),
        })
    }
}

/// Without a `part`, the text is the code.
fn checked(part: Option<Part>, text: &str) -> Result<&str, RowError> {
    if text.len() > LONGEST_NAME {
        Err(RowError::TooLong { part, most: LONGEST_NAME })
    } else if is_error(text) {
        Err(RowError::ErrorInPosition { part, value: shortened(text) })
    } else {
        Ok(text)
    }
}
