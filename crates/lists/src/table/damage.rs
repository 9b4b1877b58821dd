//! Lists that were cut off, or have a hole. The rows that they lack may be full bins.

use super::Table;
use crate::{
    cells::words::{has_digit, mentions, shape},
    errors::Refusal,
    file::sheet::Row,
};

/// Fewer rows do not show how a whole row looks.
const LEAST_ROWS: usize = 10;
/// How a report may end, as `mentions` takes it.
const LAST_WORDS: &str = "*total* *sum* som* gesamt* end* eof fin* slut koniec итог* всего *计* *計*";

impl Table<'_> {
    /// Refuses a file that ends in the middle of a row.
    pub fn check_its_end(&self) -> Result<(), Refusal> {
        let Some((&last, others)) = self.data.split_last().filter(|(last, _)| last.is_unfinished()) else {
            return Ok(());
        };
        let is_short = others.len() > 2 && others.iter().all(|row| row.fields() > last.fields());
        let is_cut = last.has_open_quote()
            || is_short && (self.begins_like_data(last) || self.begins_with_a_name(last))
            || has_short_last_cell(last, others);
        if is_cut { Err(Refusal::CutOff { row: last.number() }) } else { Ok(()) }
    }

    /// Refuses a list of stock in which a row lacks cells that nearly all the others have.
    pub fn check_for_holes(&self) -> Result<(), Refusal> {
        let Some(fields) = self.header.map(Row::fields).filter(|_| self.data.len() > LEAST_ROWS) else { return Ok(()) };
        let short_rows = || self.data.iter().copied().filter(|row| row.fields() < fields);
        // Some exports leave out the empty cells at the end of each row.
        let drops_empty_cells = 20 * short_rows().count() > self.data.len().max(20)
            || short_rows().filter(|row| row.fields() + 1 == fields).count() > 2;
        match short_rows().filter(|_| !drops_empty_cells).find(|&row| self.begins_like_data(row)) {
            Some(row) => Err(Refusal::Hole { row: row.number() }),
            None => Ok(()),
        }
    }

    /// Whether it is the only row that is too long, and the last column has no free text whose commas could explain that.
    pub fn may_join_two_rows(&self, row: Row) -> bool {
        let Some(width) = self.header.map(Row::width).filter(|&width| row.width() > width) else { return false };
        let is_plain = |other: &Row| other.width() <= width && !other.cell(width - 1).contains(' ');
        self.data.len() > LEAST_ROWS && self.data.iter().filter(|other| other.number() != row.number()).all(is_plain)
    }

    /// A row of totals or a report's last line does not.
    fn begins_like_data(&self, row: Row) -> bool {
        let is_like_its_column = |(column, cell): (usize, &str)| {
            let mut others =
                self.sample().filter(|other| other.fields() > row.fields()).map(|other| other.cell(column));
            // A number after the first cell may be a total.
            let may_tell = if column == 0 { !cell.is_empty() } else { has_digit(cell) && has_letter(cell) };
            may_tell && others.any(|other| begins_like(cell, other))
        };
        row.cells().enumerate().any(is_like_its_column)
    }

    /// As the other rows do, where their items have no digits.
    fn begins_with_a_name(&self, row: Row) -> bool {
        let first = row.cell(0);
        shape(first) == ['a']
            && !mentions(first, LAST_WORDS)
            && self
                .sample()
                .any(|other| other.fields() > row.fields() && has_letter(other.cell(0)) && !has_digit(other.cell(0)))
    }
}

fn has_letter(cell: &str) -> bool {
    cell.contains(char::is_alphabetic)
}

/// Whether `cell` may be the start of a cell like `other`, or the start of that joined to the end of something else.
fn begins_like(cell: &str, other: &str) -> bool {
    const LEAST_IN_COMMON: usize = 6;
    let own_shape = shape(cell);
    // A count alone begins as any code does that starts with a digit.
    let has_its_shape =
        if own_shape.len() > 2 { shape(other).starts_with(&own_shape) } else { shape(other) == own_shape };
    let in_common = cell.bytes().zip(other.bytes()).take_while(|(own, others)| own == others).count();
    other.starts_with(cell) || has_digit(cell) && (has_its_shape || in_common >= LEAST_IN_COMMON)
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
