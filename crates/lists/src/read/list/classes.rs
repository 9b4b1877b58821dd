//! Giving each load its demand class: from a column of the list or of its stock list, or from its item in a log.

use super::entries::Entry;
use crate::{
    cells::states::State,
    file::sheet::Row,
    format::list::LoadColumns,
    traffic::{ListedStock, LoggedDemand, SettledLog, Stock},
};
use esa_explorer::internal::input::CLASS_LETTERS;
use std::collections::HashMap;

/// What a row says of its load.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Load {
    class: Option<u8>,
    /// Its number among the log's items.
    item: Option<usize>,
}

/// What a stock list says of each bin's loads, by the number of the bin's row.
pub type StockLoads = HashMap<u32, Vec<Load>>;

pub fn class_letter(cell: &str) -> Option<u8> {
    match cell.as_bytes() {
        [letter] => CLASS_LETTERS.bytes().position(|known| known.eq_ignore_ascii_case(letter)).map(|class| class as u8),
        _ => None,
    }
}

impl LoadColumns {
    pub(super) fn load(self, row: Row, log: Option<SettledLog>) -> Option<Load> {
        let class = self.class.and_then(|column| class_letter(row.cell(column)));
        let item = self.item.zip(log).and_then(|(column, log)| log.traffic.item(row.cell(column)));
        Some(Load { class, item }).filter(|load| *load != Load::default())
    }
}

pub(super) struct Loads<'a> {
    pub columns: LoadColumns,
    pub of_stock: &'a StockLoads,
    pub has_class_column: bool,
    pub log: Option<SettledLog<'a>>,
}

#[derive(Default)]
pub(super) struct Classes {
    /// If the classes are the log's: each one's share of the retrievals, over its loads in all aisles.
    pub logged_pace: Vec<f64>,
    /// The log's demand, if that needed the list's stock and the list has some of its items.
    pub demand: Option<LoggedDemand>,
    pub tally: ClassTally,
}

/// Counts of loads.
#[derive(Default)]
pub struct ClassTally {
    pub with_class: usize,
    pub without_class: usize,
}

impl Loads<'_> {
    pub fn apply(&self, entries: &mut [Entry]) -> Classes {
        if self.log.is_none() && !self.has_class_column {
            return Classes::default();
        }
        let occupied = || entries.iter().filter(|entry| entry.state == State::Occupied).map(|entry| entry.row);
        let with_listed_stock = self.log.filter(|log| log.needs_listed_stock).and_then(|log| {
            let stock = self.listed_stock(occupied());
            (!stock.loads.is_empty()).then(|| LoggedDemand::of(log.traffic, Stock::Listed(&stock)))
        });
        let demand = with_listed_stock.as_ref().or(self.log.map(|log| log.demand));
        let logged = demand.filter(|_| !self.has_class_column);
        let class_of = |load: Load| load.class.or_else(|| logged?.class_of(load.item?));
        let classes: Vec<Option<u8>> = occupied().map(|bin| self.in_bin(bin).filter_map(class_of).min()).collect();
        let loads = |class: u8| classes.iter().filter(|&&other| other == Some(class)).count().max(1) as f64;
        let shares = logged.iter().flat_map(|demand| &demand.classes);
        let logged_pace = shares.zip(0..).map(|(shares, class)| shares.demand / loads(class)).collect();
        let with_class = classes.iter().flatten().count();
        let tally = ClassTally { with_class, without_class: classes.len() - with_class };

        // Double-deep lanes have no rule for zones.
        let has_lanes = entries.iter().any(|entry| entry.is_rear);
        for (entry, class) in entries.iter_mut().filter(|entry| entry.state == State::Occupied).zip(classes) {
            entry.class = class.filter(|_| !has_lanes);
            entry.item = self.in_bin(entry.row).find_map(|load| load.item).map(|item| item as u32);
        }
        Classes { logged_pace, demand: with_listed_stock, tally }
    }

    fn in_bin(&self, bin: Row) -> impl Iterator<Item = Load> {
        let in_stock_list = self.of_stock.get(&bin.number()).into_iter().flatten().copied();
        self.columns.load(bin, self.log).into_iter().chain(in_stock_list)
    }

    fn listed_stock<'r>(&self, bins: impl Iterator<Item = Row<'r>>) -> ListedStock {
        let mut stock = ListedStock::default();
        for bin in bins {
            let mut items = self.in_bin(bin).filter_map(|load| load.item).peekable();
            stock.idle_loads += u32::from(items.peek().is_none());
            items.for_each(|item| *stock.loads.entry(item).or_default() += 1);
        }
        stock
    }
}
