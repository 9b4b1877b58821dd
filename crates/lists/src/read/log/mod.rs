//! From the rows of a movement log to its moves.

pub mod directions;
mod pairs;
mod relocations;
mod times;

use crate::{
    cells::{
        numbering::Numbering,
        states::{is_error, is_nothing},
        words::shortened,
    },
    errors::{Problem, QuotedCell, RowError},
    file::sheet::Row,
    format::log::{Direction, LogFormat},
    table::{ROWS_SHOWN, Table},
    traffic::{Movement, Traffic},
};
use relocations::Relocations;
use std::collections::{HashMap, HashSet};

pub struct LogRows<'a> {
    pub traffic: Traffic,
    pub problems: Vec<Problem>,
    /// What was made of the first rows, by their numbers.
    pub first_rows: Vec<(u32, Result<MoveAsRead<'a>, LeftOut>)>,
    pub tally: LogTally,
}

/// Counts of the rows that are left out.
#[derive(Default)]
pub struct LogTally {
    pub not_done: usize,
    pub neither: usize,
    pub paired: usize,
    pub unreadable: usize,
}

pub struct MoveAsRead<'a> {
    pub seconds: f64,
    /// What the log's own clock is ahead of `seconds`.
    pub offset: f64,
    pub item: &'a str,
    pub bin: Option<&'a str>,
    pub is_out: bool,
    /// Set for a retrieval whose load goes straight into that bin.
    pub next_bin: Option<&'a str>,
}

/// Why a row is no move.
pub enum LeftOut {
    NotDone,
    Neither,
    Paired,
    /// Its time or its direction is written in a way that we cannot read.
    Unreadable(RowError),
    Incomplete(RowError),
}

pub fn read<'a>(format: &LogFormat, table: &Table<'a>) -> LogRows<'a> {
    let pairs = format.pairs.iter().flat_map(|pairs| pairs.find(table, &format.directions));
    let paired = pairs.flatten().map(Row::number).collect();
    let reader = RowReader { format, table, paired, relocations: Relocations::of(format, table) };
    let mut traffic = Traffic::default();
    traffic.has_dates = format.times.has_dates;
    let mut problems = Vec::new();
    let mut tally = LogTally::default();
    let mut items: HashMap<&str, u32> = HashMap::new();
    let mut cranes = Numbering::default();
    let mut loads = Numbering::default();
    let mut bins = Numbering::default();
    for &row in &table.data {
        match reader.read(row) {
            Ok(MoveAsRead { seconds, offset, item, bin, is_out, next_bin }) => {
                let item = *items.entry(item).or_insert_with(|| traffic.add_item(item));
                let crane = format.crane.map_or(0, |column| cranes.number(row.cell(column)));
                let load = format.load.map(|column| row.cell(column)).filter(|name| !is_nothing(name));
                let load = load.map(|name| loads.number(name));
                let bin = bin.map_or(0, |code| bins.number(code));
                let row = row.number();
                let step = Movement { seconds, offset: offset as f32, item, crane, load, bin, row, is_out };
                traffic.moves.push(step);
                if let Some(code) = next_bin {
                    traffic.moves.push(Movement { bin: bins.number(code), is_out: false, ..step });
                    traffic.relocations += 1;
                }
            }
            Err(LeftOut::NotDone) => tally.not_done += 1,
            Err(LeftOut::Neither) => tally.neither += 1,
            Err(LeftOut::Paired) => tally.paired += 1,
            Err(LeftOut::Incomplete(error)) => problems.push(row.problem(error)),
            Err(LeftOut::Unreadable(error)) => {
                tally.unreadable += 1;
                problems.push(row.problem(error));
            }
        }
    }
    traffic.cranes = cranes.into_names().into_iter().map(shortened).collect();
    traffic.bins = bins.into_names().into_iter().map(str::to_owned).collect();
    traffic.sort();
    let first_rows = table.data.iter().take(ROWS_SHOWN).map(|&row| (row.number(), reader.read(row))).collect();
    LogRows { traffic, problems, first_rows, tally }
}

struct RowReader<'a, 'b> {
    format: &'b LogFormat,
    table: &'b Table<'a>,
    /// The rows that cancel each other, by their numbers.
    paired: HashSet<u32>,
    relocations: Option<Relocations<'a>>,
}

impl<'a> RowReader<'a, '_> {
    fn read(&self, row: Row<'a>) -> Result<MoveAsRead<'a>, LeftOut> {
        let LogFormat { times, directions, statuses, .. } = self.format;
        if let lost_rows @ 1.. = row.swallowed(self.table.names.len()) {
            return Err(LeftOut::Unreadable(RowError::OpenQuote { lost_rows }));
        }
        for (column, is_done) in statuses {
            match is_done.get(row.cell(*column)) {
                Some(true) => {}
                Some(false) => return Err(LeftOut::NotDone),
                None => return Err(self.faulty(row, &[*column], RowError::NoStatus)),
            }
        }
        let direction = directions.of(row);
        let relocations = self.relocations.as_ref().filter(|_| direction == Some(Direction::Neither));
        let next_bin = relocations.and_then(|relocations| relocations.next_bin(row));
        let is_out = match direction {
            Some(Direction::In) => false,
            Some(Direction::Out) => true,
            Some(Direction::Neither) if next_bin.is_some() => true,
            Some(Direction::Neither) => return Err(LeftOut::Neither),
            None => return Err(self.faulty(row, &directions.columns(), RowError::NoDirection)),
        };
        if self.paired.contains(&row.number()) {
            return Err(LeftOut::Paired);
        }
        let (seconds, offset) =
            times.moment(row).ok_or_else(|| self.faulty(row, &times.columns(), RowError::NoTime))?;
        let item = row.cell(self.format.item);
        if is_nothing(item) || is_error(item) {
            return Err(LeftOut::Incomplete(RowError::NoItem(self.table.quoted(row, self.format.item))));
        }
        let bin = self.format.bins.map(|bins| row.cell(if is_out { bins.of_retrievals } else { bins.of_storages }));
        Ok(MoveAsRead { seconds, offset, item, bin, is_out, next_bin })
    }

    fn faulty(&self, row: Row, columns: &[usize], error: fn(Vec<QuotedCell>) -> RowError) -> LeftOut {
        let error = error(columns.iter().map(|&column| self.table.quoted(row, column)).collect());
        let is_blank = columns.iter().all(|&column| is_nothing(row.cell(column)));
        if is_blank { LeftOut::Incomplete(error) } else { LeftOut::Unreadable(error) }
    }
}
