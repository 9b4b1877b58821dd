//! A sheet with its header told from its data, and what the header's names suggest of each column.

mod damage;
mod header;
pub mod preview;
pub mod roles;

pub use header::header_merit;

use crate::{
    cells::words::{among, distinct, has_digit, shortened},
    description::{Alternative, Description, Guess, kind_of_key, option},
    file::sheet::{MOST_ROWS, Row, Sheet, too_many_rows},
};
use esa_text::{Text, text};
use roles::{Role, role};

/// A column with more different words than this holds no status and no kind of movement.
pub(crate) const MOST_WORDS: usize = 40;
/// Goes before the name of a column that a stock list has added.
pub(crate) const FROM_STOCK: &str = "Stock list: ";
/// The answer for a column that only confirms what another says of a bin.
pub(crate) const CROSS_CHECKS: &str = "cross-checks the occupancy";
/// The answers to `column:NAME` that take the place of any other role.
const BEARINGS: [&str; 6] = [
    preview::DOES_NOT_MATTER,
    "any entry blocks",
    "some values block",
    "unusual entries block",
    "kinds of bin",
    "separates racks",
];
/// The decisions that give a column its role.
const COLUMN_KEYS: &str = "aisle area blocked class clock column crane depth direction from halfDay in item kind level \
    location occupancy out position quantity side status time to";

pub(crate) struct Listing<'a> {
    pub header: Option<Row<'a>>,
    pub names: Vec<String>,
    roles: Vec<Option<Role>>,
    claims: Vec<Option<String>>,
    /// Rows above the header.
    title_rows: usize,
    repeated_headers: usize,
    pub data: Vec<Row<'a>>,
    /// The column that a stock list has added, with each bin's state.
    pub stocked: Option<usize>,
}

impl<'a> Listing<'a> {
    pub fn of(sheet: &'a Sheet, description: &mut Description) -> Self {
        let top: Vec<Row> = sheet.rows().take(header::TOP_ROWS).collect();
        let width = top.iter().map(|row| row.width()).max().unwrap_or(0);
        Self::with_header(sheet, header::choose(&top, description), width, description)
    }

    /// `place` is the header's among the rows.
    pub fn with_header(sheet: &'a Sheet, place: Option<usize>, width: usize, description: &Description) -> Self {
        let header = place.and_then(|index| sheet.rows().nth(index));
        let name = |column| match header.map_or("", |header| header.cell(column)) {
            "" => format!("Column {}", column + 1),
            name => shortened(name),
        };
        let mut listing = Self {
            header,
            names: (0..width).map(name).collect(),
            roles: Vec::new(),
            claims: Vec::new(),
            title_rows: place.unwrap_or(0),
            repeated_headers: 0,
            stocked: None,
            data: sheet.rows().skip(place.map_or(0, |index| index + 1)).filter(|&row| !repeats(row, header)).collect(),
        };
        listing.repeated_headers = sheet.rows().len() - place.map_or(0, |index| index + 1) - listing.data.len();
        listing.claims = listing.claims(description);
        listing.roles = (0..width).map(|column| listing.suggested_role(column)).collect();
        listing
    }

    /// For each column, the kind of decision by which the user has given it a role.
    fn claims(&self, description: &Description) -> Vec<Option<String>> {
        let columns = self.column_options(option("none", Text::NONE, None));
        let claim = |(name, column): (&String, &Alternative<_>)| {
            let claims_it = |&(key, answer): &(&str, &str)| match key.strip_prefix("column:") {
                Some(named) => named == name && BEARINGS.contains(&answer.to_ascii_lowercase().as_str()),
                None => among(kind_of_key(key), COLUMN_KEYS) && answer.eq_ignore_ascii_case(&column.answer),
            };
            description.all_set().find(claims_it).map(|(key, _)| kind_of_key(key).to_owned())
        };
        self.names.iter().zip(&columns[1..]).map(claim).collect()
    }

    /// What the column's name says, unless its cells or the user say otherwise.
    fn suggested_role(&self, column: usize) -> Option<Role> {
        let role = role(self.header?.cell(column))?;
        let is_overruled = self.claims[column].as_deref().is_some_and(|key| !role.agrees_with(key));
        (!is_overruled && role.fits(self.sample().map(|row| row.cell(column)))).then_some(role)
    }

    /// Whether a rule may guess this column for the decision with that key. The user may have given it another role.
    pub fn is_free_for(&self, key: &str, column: usize) -> bool {
        self.claims[column].as_deref().is_none_or(|claim| claim == key)
    }

    pub fn free_for(&self, key: &'static str) -> impl Iterator<Item = usize> + Clone {
        (0..self.names.len()).filter(move |&column| self.is_free_for(key, column))
    }

    /// The column that the user has named for that decision, before the decision is made.
    pub fn answered_column(&self, key: &str, description: &Description) -> Option<usize> {
        let answer = description.answer(key)?;
        self.names.iter().position(|name| name.eq_ignore_ascii_case(answer))
    }

    /// Whether the column has so few different words that each can be given a meaning.
    pub fn has_few_words(&self, column: usize) -> bool {
        distinct(self.cells(column), MOST_WORDS).len() < MOST_WORDS
    }

    /// Whether the column holds an item's code or its name, in which any word may stand.
    pub fn describes_the_item(&self, column: usize) -> bool {
        matches!(self.role(column), Some(Role::Item | Role::LoadDetail))
    }

    /// A decision that names a column, or none.
    pub fn pick_column(
        &self,
        key: &str,
        label: Text,
        guess: Guess<Option<usize>>,
        description: &mut Description,
    ) -> Option<usize> {
        description.pick(key, label, &self.column_options(option("none", text!("answer-none"), None)), guess)
    }

    /// A decision on what one word of a column means.
    pub fn pick_meaning<T: Copy + PartialEq>(
        &self,
        column: usize,
        word: &str,
        options: &[Alternative<T>],
        guess: Guess<T>,
        description: &mut Description,
    ) -> T {
        let name = self.label(column);
        let value = shortened(word);
        let label = if word.is_empty() { text!("choice-blank-word", name) } else { text!("choice-word", name, value) };
        description.pick(&format!("{}={word}", self.names[column]), label, options, guess)
    }

    pub fn check_size(&self) -> Result<(), Text> {
        if self.data.len() > MOST_ROWS { Err(too_many_rows()) } else { Ok(()) }
    }

    /// The rows that are left out before any is read.
    pub fn left_out(&self) -> Vec<Text> {
        let title = self.header.filter(|_| self.title_rows > 0);
        let title = title.map(|header| text!("note-title", row = header.number().to_string(), rows = self.title_rows));
        let repeats =
            (self.repeated_headers > 0).then(|| text!("note-repeated-header", repeats = self.repeated_headers));
        title.into_iter().chain(repeats).collect()
    }

    /// A cell with its column's name, for a message.
    pub fn quoted(&self, row: Row, column: usize) -> Text {
        text!("quoted-cell", name = self.label(column), value = shortened(row.cell(column)))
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
    pub fn sample(&self) -> impl Iterator<Item = Row<'a>> + Clone {
        self.data.iter().copied().step_by((self.data.len() / 300) | 1)
    }
}

/// Printed reports repeat the header on each page.
fn repeats(row: Row, header: Option<Row>) -> bool {
    header.is_some_and(|header| row.cells().eq(header.cells()))
}
