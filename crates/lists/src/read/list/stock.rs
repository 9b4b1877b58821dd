//! A list of bins and a list of stock, joined by code into one table.

use super::{classes::StockLoads, stock_codes::Codes};
use crate::{
    cells::{
        code::normalised,
        states::{State, is_error},
        words::shortened,
    },
    errors::{Problem, Refusal, RowError},
    file::sheet::{Row, Sheet},
    format::list::{Join, StockFormat},
    table::{FROM_STOCK, Table, TableFormat},
    traffic::SettledLog,
};
use std::collections::{HashMap, HashSet};

/// So many rows of one bin's stock are carried over.
const MOST_ROWS_OF_A_BIN: usize = 16;

/// Each bin's row with its state and the stock's carried columns after it, once for each row of its stock.
pub struct Joined {
    sheet: Sheet,
    /// The column with the state.
    stocked: usize,
    pub loads: StockLoads,
    pub problems: Vec<Problem>,
    pub tally: StockTally,
}

/// Counts of the stock list's rows, and of the bins that they are in.
#[derive(Default)]
pub struct StockTally {
    pub joined: usize,
    pub open: usize,
    pub unlisted: usize,
    pub unreadable: usize,
    pub bins: usize,
}

impl Joined {
    pub fn table(&self) -> Table<'_> {
        let mut table = Table::new(&self.sheet, &TableFormat { header: Some(0), totals: Vec::new() });
        table.stocked = Some(self.stocked);
        table
    }
}

pub fn join(format: &StockFormat, bins: &Table, stock: &Table, log: Option<SettledLog>) -> Result<Joined, Refusal> {
    let StockFormat { join, carried, .. } = format;
    let Holdings { by_bin, in_doubt, problems, tally } = Holdings::of(format, bins, stock)?;
    let mut sheet = Sheet::empty();
    let mut loads = StockLoads::new();
    let carried_names: Vec<String> =
        carried.iter().map(|&column| format!("{FROM_STOCK}{}", stock.names[column])).collect();
    let own_names = bins.names.iter().map(String::as_str);
    let header = own_names.chain(["In the stock list"]).chain(carried_names.iter().map(String::as_str));
    sheet.push(&header.collect::<Vec<_>>(), 0)?;
    for &row in &bins.data {
        let (state, stock_rows) =
            by_bin.get(&join.key_of_bin(row)).map_or((State::Open, &[][..]), |held| (held.0, &held.1));
        let mut its_loads: Vec<_> = stock_rows.iter().filter_map(|&row| format.loads.load(row, log)).collect();
        its_loads.dedup();
        loads.extend((!its_loads.is_empty()).then(|| (row.number(), its_loads)));

        let is_in_doubt = !in_doubt.is_empty() && in_doubt.contains(&normalised(row.cell(join.codes.0)));
        let state = match state {
            _ if is_in_doubt || bins.has_slipped(row) => "blocked",
            State::Open => "open",
            State::Occupied => "occupied",
            State::Blocked => "blocked",
        };
        let copies = if carried.is_empty() { 1 } else { stock_rows.len().clamp(1, MOST_ROWS_OF_A_BIN) };
        for index in 0..copies {
            let own = (0..bins.names.len()).map(|column| row.cell(column));
            let more = carried.iter().map(|&column| stock_rows.get(index).map_or("", |row| row.cell(column)));
            sheet.push(&own.chain([state]).chain(more).collect::<Vec<_>>(), row.number())?;
        }
    }
    Ok(Joined { sheet, stocked: bins.names.len(), loads, problems, tally })
}

impl Join {
    fn key_of_bin(&self, row: Row) -> String {
        self.areas
            .iter()
            .fold(normalised(row.cell(self.codes.0)), |key, area| key + "/" + &normalised(row.cell(area.0)))
    }

    fn key_of_stock(&self, row: Row, codes: &Codes) -> String {
        let code = codes.find(row.cell(self.codes.1)).unwrap_or_default();
        self.areas.iter().fold(code, |key, area| key + "/" + &normalised(row.cell(area.1)))
    }
}

/// What the stock list says of the bins.
#[derive(Default)]
struct Holdings<'a> {
    /// By the bin's key: its state, and its rows of stock.
    by_bin: HashMap<String, (State, Vec<Row<'a>>)>,
    /// The normalised codes of the bins that stock may be in, though it did not join them.
    in_doubt: HashSet<String>,
    problems: Vec<Problem>,
    tally: StockTally,
}

impl<'a> Holdings<'a> {
    fn of(format: &StockFormat, bins: &Table, stock: &Table<'a>) -> Result<Self, Refusal> {
        let join = &format.join;
        let codes = Codes::of(bins.cells(join.codes.0));
        let known: HashSet<String> = bins.data.iter().map(|&row| join.key_of_bin(row)).collect();
        if 10 * known.len() < 9 * bins.data.len() {
            return Err(Refusal::StockIsAmbiguous);
        }
        let is_of_this_site =
            |row: &Row| format.sites.iter().all(|(column, site)| row.cell(*column).eq_ignore_ascii_case(site));
        let mut holdings = Self::default();
        for row in stock.data.iter().copied().filter(is_of_this_site) {
            if let lost_rows @ 1.. = row.swallowed(stock.names.len()) {
                holdings.report(row, RowError::OpenQuote { lost_rows });
                holdings.tally.unreadable += 1;
            }
            let key = join.key_of_stock(row, &codes);
            if known.contains(&key) {
                holdings.add(row, key, format, stock);
            } else {
                holdings.add_stray(row, &codes, format, stock);
            }
        }
        holdings.tally.bins = holdings.by_bin.len();
        Ok(holdings)
    }

    fn add(&mut self, row: Row<'a>, key: String, format: &StockFormat, stock: &Table) {
        let state = format.occupancy.state(row, stock).unwrap_or_else(|error| {
            self.report(row, error.treated_as_blocked());
            State::Blocked
        });
        // It may be the halves of two rows, with a hole between them.
        let is_damaged = stock.has_slipped(row) && (state == State::Blocked || stock.may_join_two_rows(row));
        self.tally.unreadable += usize::from(is_damaged);
        self.tally.joined += 1;
        self.tally.open += usize::from(state == State::Open);
        let (known_state, rows) = self.by_bin.entry(key).or_insert((state, Vec::new()));
        *known_state = state.max(*known_state);
        rows.push(row);
    }

    /// For a row whose bin is not listed.
    fn add_stray(&mut self, row: Row, codes: &Codes, format: &StockFormat, stock: &Table) {
        let code = row.cell(format.join.codes.1);
        let lacks_site = format.join.areas.iter().any(|area| row.cell(area.1).is_empty());
        let quoted = shortened(code);
        if let Some(near) = codes.find(code).filter(|_| lacks_site).or_else(|| codes.within(code)) {
            self.report(row, RowError::NearlyAListedBin(quoted));
            self.in_doubt.insert(near);
        } else if code.is_empty() || is_error(code) || format.converted_codes.includes(code) || stock.has_slipped(row) {
            self.report(row, RowError::NoBin(quoted));
            self.tally.unreadable += 1;
        } else {
            self.report(row, RowError::UnlistedBin(quoted));
            self.tally.unlisted += 1;
        }
    }

    fn report(&mut self, row: Row, error: RowError) {
        self.problems.push(Problem { in_stock: true, ..row.problem(error) });
    }
}
