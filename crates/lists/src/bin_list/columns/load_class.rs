//! The demand class of a row's load: from a column of the list, or from its item in a movement log.

use super::{listing::Listing, roles::Role};
use crate::bin_list::{
    LoggedDemand,
    choices::{Choices, Guess, option},
    file::sheet::Row,
};
use esa_explorer::internal::input::CLASS_LETTERS;
use esa_text::text;

#[derive(Clone, Copy)]
pub(crate) enum LoadClass<'a> {
    Unknown,
    Column(usize),
    Logged { items: usize, demand: &'a LoggedDemand },
}

fn letter(cell: &str) -> Option<u8> {
    match cell.as_bytes() {
        [letter] => CLASS_LETTERS.bytes().position(|known| known.eq_ignore_ascii_case(letter)).map(|class| class as u8),
        _ => None,
    }
}

/// Of the cells that are not blank, the share that is no class.
fn share_of_others(listing: &Listing, column: usize) -> f64 {
    let filled = || listing.cells(column).filter(|cell| !cell.is_empty());
    filled().filter(|cell| letter(cell).is_none()).count() as f64 / filled().count().max(1) as f64
}

impl<'a> LoadClass<'a> {
    /// A class that the `open` rows have too is the bin's and not the load's, so it counts only if the user says so.
    pub fn choose(listing: &Listing, open: &[Row], log: Option<&'a LoggedDemand>, choices: &mut Choices) -> Self {
        let is_of_loads =
            |&column: &usize| 2 * open.iter().filter(|row| !row.cell(column).is_empty()).count() <= open.len();
        let guess =
            listing.columns(Role::Class).filter(is_of_loads).find(|&column| share_of_others(listing, column) < 0.2);
        let columns = listing.column_options(option("none", text!("answer-none"), None));
        if let Some(column) = choices.pick("class", text!("choice-class"), &columns, Guess::sure(guess)) {
            return Self::Column(column);
        }
        let Some(demand) = log else { return Self::Unknown };
        let matches =
            |column: usize| listing.sample().filter(|row| demand.class_of(row.cell(column)).is_some()).count();
        let named = listing.columns(Role::Item).chain(listing.columns(Role::Carrier));
        let guess = named.max_by_key(|&column| matches(column)).filter(|&column| matches(column) > 0);
        let items = choices.pick("item", text!("choice-item"), &columns, Guess::sure(guess));
        items.map_or(Self::Unknown, |items| Self::Logged { items, demand })
    }

    pub fn of(self, row: Row) -> Option<u8> {
        match self {
            Self::Unknown => None,
            Self::Column(column) => letter(row.cell(column)),
            Self::Logged { items, demand } => demand.class_of(row.cell(items)),
        }
    }

    /// The column that holds classes and nothing else.
    pub fn explains(self, listing: &Listing) -> Option<usize> {
        let Self::Column(column) = self else { return None };
        (share_of_others(listing, column) == 0.0).then_some(column)
    }
}
