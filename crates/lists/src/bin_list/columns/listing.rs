use super::roles::{Role, recognised, role};
use crate::bin_list::{
    choices::{Alternative, option},
    file::sheet::{Row, Sheet},
    words::{distinct, has_digit, is_digits, shortened},
};
use esa_text::{Text, text};

/// Goes before the name of a column that a stock list has added.
pub(crate) const FROM_STOCK: &str = "Stock list: ";

/// A sheet with its header told from its data.
pub(crate) struct Listing<'a> {
    pub header: Option<Row<'a>>,
    pub names: Vec<String>,
    roles: Vec<Option<Role>>,
    /// Rows above the header.
    pub title_rows: usize,
    pub data: Vec<Row<'a>>,
    /// The column that a stock list has added, with each bin's state.
    pub stocked: Option<usize>,
}

impl<'a> Listing<'a> {
    pub fn of(sheet: &'a Sheet) -> Self {
        let top: Vec<Row> = sheet.rows().take(50).collect();
        let width = top.iter().map(|row| row.width()).max().unwrap_or(0);
        let named = (0..top.len())
            .rev()
            .max_by_key(|&index| recognised(top[index]))
            .filter(|&index| recognised(top[index]) > 0);
        let first_full = top.iter().position(|row| row.width() == width);
        let place = named.or(first_full.filter(|&index| is_unlike_data(top[index], &top[index + 1..])));
        Self::with_header(sheet, place, width)
    }

    /// `place` is the header's among the rows.
    pub fn with_header(sheet: &'a Sheet, place: Option<usize>, width: usize) -> Self {
        let header = place.and_then(|index| sheet.rows().nth(index));
        let name = |column| match header.map_or("", |header| header.cell(column)) {
            "" => format!("Column {}", column + 1),
            name => shortened(name),
        };
        Self {
            header,
            names: (0..width).map(name).collect(),
            roles: (0..width).map(|column| role(header?.cell(column))).collect(),
            title_rows: place.unwrap_or(0),
            stocked: None,
            data: sheet.rows().skip(place.map_or(0, |index| index + 1)).filter(|&row| !repeats(row, header)).collect(),
        }
    }

    /// A column's name in a message. `names` are answers to questions, so they stay English where the file gives none.
    pub fn label(&self, column: usize) -> Text {
        match self.header.map_or("", |header| header.cell(column)) {
            "" => text!("unnamed-column", number = column + 1),
            _ if self.stocked == Some(column) => text!("in-the-stock-list"),
            name => match name.strip_prefix(FROM_STOCK).filter(|_| self.stocked.is_some()) {
                Some(name) => text!("choice-of-stock", label = shortened(name)),
                None => self.names[column].as_str().into(),
            },
        }
    }

    /// `nothing`, then the file's columns. A name that repeats gets its column's number.
    pub fn column_options(&self, nothing: Alternative<Option<usize>>) -> Vec<Alternative<Option<usize>>> {
        let mut options = vec![nothing];
        for (column, name) in self.names.iter().enumerate() {
            let label = self.label(column);
            let number = column + 1;
            options.push(if options.iter().any(|earlier| earlier.answer.eq_ignore_ascii_case(name)) {
                option(format!("{name} (column {number})"), text!("repeated-column", label, number), Some(column))
            } else {
                option(name, label, Some(column))
            });
        }
        options
    }

    pub fn role(&self, column: usize) -> Option<Role> {
        self.roles[column]
    }

    pub fn has_role(&self, column: usize, role: Role) -> bool {
        self.roles[column] == Some(role)
    }

    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.roles.len()).filter(move |&column| self.roles[column] == Some(role))
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns(role).next()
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
    pub fn sample(&self) -> impl Iterator<Item = Row<'a>> {
        self.data.iter().copied().step_by((self.data.len() / 300) | 1)
    }
}

/// In a language that we do not know, a header is told by its form: `Volume m3` has a digit, but is not written like
/// the cells below it.
fn is_unlike_data(row: Row, below: &[Row]) -> bool {
    let form = |cell: &str| {
        let kind = |letter: char| {
            if letter.is_ascii_digit() {
                '9'
            } else if letter.is_alphabetic() {
                'a'
            } else {
                letter
            }
        };
        let mut form: Vec<char> = cell.chars().map(kind).collect();
        form.dedup();
        form
    };
    let is_data = |(column, cell): (usize, &str)| {
        is_digits(cell)
            || has_digit(cell) && (below.is_empty() || below.iter().any(|other| form(other.cell(column)) == form(cell)))
    };
    !row.cells().enumerate().any(is_data)
}

/// Printed reports repeat the header on each page.
fn repeats(row: Row, header: Option<Row>) -> bool {
    header.is_some_and(|header| row.cells().eq(header.cells()))
}
