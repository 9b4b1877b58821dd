//! Giving each load its demand class: from a column of the list or of its stock list, or from its item in a log.

use super::{State, rows::Entry};
use crate::{
    description::{Description, Guess},
    file::sheet::Row,
    listing::{Listing, roles::Role},
    log::{ListedStock, LoggedDemand, MovementLog},
};
use esa_explorer::internal::input::CLASS_LETTERS;
use esa_text::{Text, text};
use std::collections::HashMap;

/// What a row says of its load.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Load {
    class: Option<u8>,
    /// Its number among the log's items.
    item: Option<usize>,
}

/// The columns of one list that say it.
#[derive(Clone, Copy, Default)]
pub(super) struct LoadColumns {
    class: Option<usize>,
    item: Option<usize>,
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

impl LoadColumns {
    /// The column that holds classes and nothing else.
    pub fn explained(self, listing: &Listing) -> Option<usize> {
        self.class.filter(|&column| share_of_others(listing, column) == 0.0)
    }
}

#[derive(Default)]
pub(super) struct LoadClasses<'a> {
    /// It has no open question.
    log: Option<&'a MovementLog>,
    has_class_column: bool,
    /// By the number of the bin's row.
    of_stock: HashMap<u32, Vec<Load>>,
    /// If the classes are the log's: each one's share of the retrievals, over its loads in all aisles.
    pub logged_pace: Vec<f64>,
    /// The log's demand, if that needed the list's stock.
    pub with_listed_stock: Option<LoggedDemand>,
}

impl<'a> LoadClasses<'a> {
    pub fn with(log: Option<&'a MovementLog>) -> Self {
        Self { log: log.filter(|log| log.demand.is_some()), ..Self::default() }
    }

    /// The first list that tells of the loads gives all their classes. A class that the `open` rows have too is the
    /// bin's and not the load's, so it counts only if the user says so.
    pub fn choose(&mut self, listing: &Listing, open: &[Row], description: &mut Description) -> LoadColumns {
        if !self.of_stock.is_empty() {
            return LoadColumns::default();
        }
        let is_of_loads =
            |&column: &usize| 2 * open.iter().filter(|row| !row.cell(column).is_empty()).count() <= open.len();
        let guess =
            listing.columns(Role::Class).filter(is_of_loads).find(|&column| share_of_others(listing, column) < 0.2);
        let class = listing.pick_column("class", text!("choice-class"), Guess::sure(guess), description);
        self.has_class_column = class.is_some();
        let item = self.log.and_then(|log| {
            let matches = |&column: &usize| listing.sample().filter(|row| log.item(row.cell(column)).is_some()).count();
            let named = listing.columns(Role::Item).chain(listing.columns(Role::Carrier));
            let guess = named.max_by_key(matches).filter(|column| matches(column) > 0);
            listing.pick_column("item", text!("choice-item"), Guess::sure(guess), description)
        });
        LoadColumns { class, item }
    }

    fn load(&self, columns: LoadColumns, row: Row) -> Option<Load> {
        let class = columns.class.and_then(|column| letter(row.cell(column)));
        let item = columns.item.zip(self.log).and_then(|(column, log)| log.item(row.cell(column)));
        Some(Load { class, item }).filter(|load| *load != Load::default())
    }

    /// Takes note of the rows of stock that lie in one bin.
    pub fn add_stock(&mut self, bin: Row, columns: LoadColumns, stock: &[Row]) {
        let mut loads: Vec<Load> = stock.iter().filter_map(|&row| self.load(columns, row)).collect();
        loads.dedup();
        self.of_stock.extend((!loads.is_empty()).then(|| (bin.number(), loads)));
    }

    /// Gives the column that held the classes.
    pub fn apply(
        &mut self,
        listing: &Listing,
        entries: &mut [Entry],
        description: &mut Description,
        notes: &mut Vec<Text>,
    ) -> Option<usize> {
        let open: Vec<_> = entries.iter().filter(|entry| entry.state == State::Open).map(|entry| entry.row).collect();
        let columns = self.choose(listing, &open, description);
        let occupied = || entries.iter().filter(|entry| entry.state == State::Occupied);
        if let Some(log) = self.log.filter(|log| log.needs_listed_stock) {
            let stock = self.listed_stock(columns, occupied().map(|entry| entry.row));
            if stock.loads.is_empty() {
                ["item", "stock.item"].into_iter().for_each(|key| description.doubt(key, text!("ask-list-items")));
            }
            self.with_listed_stock = log.demand_with(&stock);
        }

        let demand = self.with_listed_stock.as_ref().or(self.log.and_then(|log| log.demand.as_ref()));
        let logged = demand.filter(|_| !self.has_class_column);
        let class_of = |load: Load| load.class.or_else(|| logged?.class_of(load.item?));
        let classes: Vec<Option<u8>> =
            occupied().map(|entry| self.loads(columns, entry.row).filter_map(class_of).min()).collect();
        let loads = |class: u8| classes.iter().filter(|&&other| other == Some(class)).count().max(1) as f64;
        let shares = logged.iter().flat_map(|demand| &demand.classes);
        self.logged_pace = shares.zip(0..).map(|(shares, class)| shares.demand / loads(class)).collect();

        let has_lanes = entries.iter().any(|entry| entry.is_rear);
        let count = classes.iter().filter(|class| class.is_none()).count();
        notes.extend(match count {
            _ if count == classes.len() => self.log.map(|_| text!("note-no-class")),
            _ if has_lanes => Some(text!("note-classes-in-lanes")),
            _ => (count > 0).then(|| text!("note-class-missing", count)),
        });
        for (entry, class) in entries.iter_mut().filter(|entry| entry.state == State::Occupied).zip(classes) {
            entry.class = class.filter(|_| !has_lanes);
            entry.item = self.loads(columns, entry.row).find_map(|load| load.item).map(|item| item as u32);
        }
        columns.explained(listing)
    }

    fn loads(&self, columns: LoadColumns, bin: Row) -> impl Iterator<Item = Load> {
        self.load(columns, bin).into_iter().chain(self.of_stock.get(&bin.number()).into_iter().flatten().copied())
    }

    fn listed_stock<'r>(&self, columns: LoadColumns, bins: impl Iterator<Item = Row<'r>>) -> ListedStock {
        let mut stock = ListedStock::default();
        for bin in bins {
            let mut items = self.loads(columns, bin).filter_map(|load| load.item).peekable();
            stock.idle_loads += u32::from(items.peek().is_none());
            items.for_each(|item| *stock.loads.entry(item).or_default() += 1);
        }
        stock
    }
}
