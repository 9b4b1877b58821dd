//! A sheet with its header told from its data.

mod damage;

use crate::{
    cells::words::{distinct, has_digit, shortened},
    errors::{ColumnName, QuotedCell, Refusal},
    file::sheet::{MOST_ROWS, Row, Sheet},
};
use esa_text::{Text, text};

/// The header is among so many of the first rows, and they give the table's width.
pub(crate) const TOP_ROWS: usize = 50;
/// So many of the first rows are shown with how they were read.
pub(crate) const ROWS_SHOWN: usize = 5;
/// Goes before the name of a column that a stock list has added.
pub(crate) const FROM_STOCK: &str = "Stock list: ";

/// Which of a sheet's rows are no data.
#[derive(Clone, Default)]
pub(crate) struct TableFormat {
    /// Its place among the rows.
    pub header: Option<usize>,
    /// By their numbers, in order.
    pub totals: Vec<u32>,
}

pub(crate) struct Table<'a> {
    pub header: Option<Row<'a>>,
    /// They are parts of keys, so they stay English where the file gives none.
    pub names: Vec<String>,
    pub data: Vec<Row<'a>>,
    /// The column that a stock list has added, with each bin's state.
    pub stocked: Option<usize>,
    /// Rows above the header.
    title_rows: usize,
    repeated_headers: usize,
    totals: usize,
}

impl<'a> Table<'a> {
    pub fn new(sheet: &'a Sheet, format: &TableFormat) -> Self {
        let header = format.header.and_then(|index| sheet.rows().nth(index));
        let width = sheet.rows().take(TOP_ROWS).map(Row::width).max().unwrap_or(0);
        let name = |column| match header.map_or("", |header| header.cell(column)) {
            "" => format!("Column {}", column + 1),
            name => shortened(name),
        };
        // Printed reports repeat the header on each page.
        let is_header = |row: &Row| header.is_some_and(|header| row.cells().eq(header.cells()));
        let is_total = |row: &Row| format.totals.binary_search(&row.number()).is_ok();
        let below = sheet.rows().skip(format.header.map_or(0, |index| index + 1));
        let data: Vec<Row> = below.clone().filter(|row| !is_header(row) && !is_total(row)).collect();
        Self {
            header,
            names: (0..width).map(name).collect(),
            stocked: None,
            title_rows: format.header.unwrap_or(0),
            repeated_headers: below.len() - data.len() - format.totals.len(),
            totals: format.totals.len(),
            data,
        }
    }

    pub fn check_size(&self) -> Result<(), Refusal> {
        if self.data.len() > MOST_ROWS { Err(Refusal::TooManyRows { most: MOST_ROWS }) } else { Ok(()) }
    }

    /// The rows that are left out before any is read.
    pub fn left_out(&self) -> Vec<Text> {
        let title = self.header.filter(|_| self.title_rows > 0);
        let notes = [
            title.map(|header| text!("note-title", row = header.number().to_string(), rows = self.title_rows)),
            (self.repeated_headers > 0).then(|| text!("note-repeated-header", repeats = self.repeated_headers)),
            (self.totals > 0).then(|| text!("note-totals", rows = self.totals)),
        ];
        notes.into_iter().flatten().collect()
    }

    pub fn quoted(&self, row: Row, column: usize) -> QuotedCell {
        QuotedCell { column: self.name(column), value: shortened(row.cell(column)) }
    }

    pub fn name(&self, column: usize) -> ColumnName {
        match self.header.map_or("", |header| header.cell(column)) {
            "" => ColumnName::Unnamed(column + 1),
            _ if self.stocked == Some(column) => ColumnName::Stocked,
            name => match name.strip_prefix(FROM_STOCK).filter(|_| self.stocked.is_some()) {
                Some(name) => ColumnName::OfStock(Box::new(ColumnName::Named(shortened(name)))),
                None => ColumnName::Named(shortened(name)),
            },
        }
    }

    /// How an answer names each column. A name that repeats gets its column's number.
    pub fn answers(&self) -> Vec<String> {
        let answer = |(column, name): (usize, &String)| {
            let mut taken = self.names[..column].iter().map(String::as_str).chain(["none"]);
            let repeats = taken.any(|earlier| earlier.eq_ignore_ascii_case(name));
            if repeats { format!("{name} (column {})", column + 1) } else { name.clone() }
        };
        self.names.iter().enumerate().map(answer).collect()
    }

    /// A row with more cells than the header has slipped, and so cannot be trusted.
    pub fn has_slipped(&self, row: Row) -> bool {
        self.header.is_some_and(|header| row.width() > header.width())
    }

    /// Whether the column has more than one value.
    pub fn varies(&self, column: usize) -> bool {
        self.data.windows(2).any(|rows| rows[0].cell(column) != rows[1].cell(column))
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.data.iter().map(move |row| row.cell(column))
    }

    /// The first `most` different values of a column, from rows that hold a position and so a digit.
    pub fn values(&self, column: usize, most: usize) -> Vec<&'a str> {
        distinct(self.data.iter().filter(|row| row.cells().any(has_digit)).map(|row| row.cell(column)), most)
    }

    /// A few hundred rows from all over the list.
    pub fn sample(&self) -> impl Iterator<Item = Row<'a>> + Clone {
        self.data.iter().copied().step_by((self.data.len() / 300) | 1)
    }

    /// The cells of the sampled rows that are not blank.
    pub fn filled(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.sample().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    }
}
