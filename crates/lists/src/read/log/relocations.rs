//! The rows that move a load from one bin to another. Without them, a replay would lose track of both bins.

use crate::{
    file::sheet::Row,
    format::log::{BinColumns, Direction, Evidence, LogFormat, Whereabouts},
    table::Table,
};
use std::collections::HashSet;

const WITHIN_THE_RACK: (Whereabouts, Whereabouts) = (Whereabouts::InTheRack, Whereabouts::InTheRack);

pub(super) struct Relocations<'a> {
    from: usize,
    to: usize,
    bins: HashSet<&'a str>,
}

impl<'a> Relocations<'a> {
    /// There are none unless the bins are read from a from and a to.
    pub fn of(format: &LogFormat, table: &Table<'a>) -> Option<Self> {
        let BinColumns { of_retrievals: from, of_storages: to } = format.bins?;
        if from == to {
            return None;
        }
        let mut bins = HashSet::new();
        for &row in &table.data {
            match (format.directions.of(row), &format.directions.evidence) {
                (Some(Direction::In), _) => bins.extend([row.cell(to)]),
                (Some(Direction::Out), _) => bins.extend([row.cell(from)]),
                (_, Evidence::Places(places)) if places.ends(row) == Some(WITHIN_THE_RACK) => {
                    bins.extend([row.cell(from), row.cell(to)]);
                }
                _ => {}
            }
        }
        bins.remove("");
        Some(Self { from, to, bins })
    }

    /// Where the load goes, if this row takes it from one bin to another.
    pub fn next_bin(&self, row: Row<'a>) -> Option<&'a str> {
        let [from, to] = [self.from, self.to].map(|column| row.cell(column));
        (from != to && self.bins.contains(from) && self.bins.contains(to)).then_some(to)
    }
}
