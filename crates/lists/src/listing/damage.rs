//! Lists that were cut off, or have a hole. The rows that they lack may be full bins.

use super::Listing;
use crate::{
    cells::words::{has_digit, shape},
    file::sheet::Row,
};
use esa_text::{Text, text};

/// Fewer rows do not show how a whole row looks.
const LEAST_ROWS: usize = 10;

impl Listing<'_> {
    /// Refuses a file that ends in the middle of a row.
    pub fn check_its_end(&self) -> Result<(), Text> {
        let Some((&last, others)) = self.data.split_last().filter(|(last, _)| last.is_unfinished()) else {
            return Ok(());
        };
        let is_short = others.len() >= LEAST_ROWS && others.iter().all(|row| row.fields() > last.fields());
        let is_cut =
            last.has_open_quote() || is_short && self.begins_like_data(last) || has_short_last_cell(last, others);
        if is_cut { Err(text!("file-cut-off", row = last.number().to_string())) } else { Ok(()) }
    }

    /// Refuses a list of stock in which a row lacks cells that nearly all the others have.
    pub fn check_for_holes(&self) -> Result<(), Text> {
        let Some(fields) = self.header.map(Row::fields).filter(|_| self.data.len() > LEAST_ROWS) else { return Ok(()) };
        let short_rows = || self.data.iter().copied().filter(|row| row.fields() < fields);
        // Some exports leave out the empty cells at the end of each row.
        let drops_empty_cells = 20 * short_rows().count() > self.data.len().max(20);
        match short_rows().filter(|_| !drops_empty_cells).find(|&row| self.begins_like_data(row)) {
            Some(row) => Err(text!("file-has-hole", row = row.number().to_string())),
            None => Ok(()),
        }
    }

    /// A row of totals or a report's last line does not.
    fn begins_like_data(&self, row: Row) -> bool {
        let first = row.cell(0);
        let own_shape = shape(first);
        // A count alone begins as any code does that starts with a digit.
        let has_its_shape = |other: &str| {
            if own_shape.len() > 2 { shape(other).starts_with(&own_shape) } else { shape(other) == own_shape }
        };
        let is_like = |other: &str| other.starts_with(first) || has_digit(first) && has_its_shape(other);
        let whole_rows = self.sample().filter(|other| other.fields() > row.fields());
        !first.is_empty() && whole_rows.map(|other| other.cell(0)).any(is_like)
    }
}

/// Whether its last cell is blank where no other row's is, or is the start of a code whose length is always the same.
fn has_short_last_cell(last: Row, others: &[Row]) -> bool {
    let column = last.fields() - 1;
    let cell = last.cell(column);
    let cells = || others.iter().map(|row| row.cell(column));
    let length = cells().next().map_or(0, str::len);
    let is_start_of_a_code = || {
        cells().all(|other| other.len() == length)
            && cell.len() < length
            && cells().any(|other| other.starts_with(cell))
    };
    others.len() >= 2 * LEAST_ROWS
        && others.iter().all(|row| row.width() == last.fields())
        && last.cells().take(column).all(|cell| !cell.is_empty())
        && (cell.is_empty() || is_start_of_a_code())
}
