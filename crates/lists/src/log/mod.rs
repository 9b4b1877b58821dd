//! A movement log: a row for each load that went in or out. docs/logs.md says what is understood.

mod columns;
mod demand;
mod directions;
mod statuses;
#[cfg(test)]
mod tests;
mod times;
mod traffic;

pub use demand::{ListedStock, LoggedDemand};
pub(crate) use traffic::item_key;
pub use traffic::{DUAL_WITHIN, Movement, Traffic};

use crate::{
    description::{About, Answers, Description, Guess, option},
    file::{
        ListFile, Stop, dialect,
        sheet::{Sheet, refuse_fixed_width},
    },
    findings::{Findings, Preview},
    listing::Listing,
};
use columns::Columns;
use demand::Stock;
use esa_text::{Text, text};

#[derive(Default)]
pub struct MovementLog {
    pub findings: Findings,
    /// Below the header.
    pub rows: usize,
    /// While there is a question, as the likeliest answers give it.
    pub traffic: Option<Traffic>,
    /// Once no question is open.
    pub demand: Option<LoggedDemand>,
    /// Whether a bin list is to say how many loads each item has. Until it has, `demand` takes one for each.
    pub(crate) needs_listed_stock: bool,
}

impl MovementLog {
    /// The keys of its answers begin with `log.`. It stops only for a sheet.
    pub fn of_file(file: &ListFile, has_bin_list: bool, answers: &Answers) -> Result<Self, Stop> {
        let mut log = Self::default();
        let mut description = Description::new(About::Log, answers);
        let name = dialect::named_sheet(file, description.answer("sheet"))?;
        let sheet = dialect::open(file, name.as_deref(), &mut description)?;
        dialect::choose_sheet(&sheet, "sheet", text!("choice-sheet"), &mut description);
        log.findings.notes = dialect::workbook_notes(&[&sheet]);
        let cells = dialect::cells(&sheet, &mut description);
        let cells = cells.map_err(|reason| if reason == text!("list-empty") { text!("log-empty") } else { reason });
        let refusal = cells.and_then(|cells| log.read_sheet(&cells, has_bin_list, &mut description)).err();
        log.findings.refusal = refusal.filter(|_| description.is_settled());
        log.findings.decisions = description.decisions;
        Ok(log)
    }

    fn read_sheet(&mut self, sheet: &Sheet, has_bin_list: bool, description: &mut Description) -> Result<(), Text> {
        let listing = Listing::of(sheet, description);
        self.rows = listing.data.len();
        self.findings.left_out = listing.left_out();
        let mut read_as = Vec::new();
        let read = refuse_fixed_width(sheet).and_then(|()| {
            listing.check_size()?;
            let columns = Columns::choose(&listing, description)?;
            read_as = columns.first_rows();
            self.read_rows(&columns, has_bin_list, description)
        });
        self.findings.previews.push(Preview::of(&listing, &columns::roles(), description).with_readings(&read_as));
        read
    }

    fn read_rows(&mut self, columns: &Columns, has_bin_list: bool, description: &mut Description) -> Result<(), Text> {
        let traffic = columns.read(&mut self.findings, description);
        if traffic.retrievals() == 0 {
            let first_fault =
                self.findings.problems.first().map(|problem| {
                    text!("first-bad-row", row = problem.row.to_string(), cause = problem.cause.clone())
                });
            return Err(Text::sentences([text!("log-no-retrievals"), first_fault.unwrap_or_default()]));
        }
        let traffic = self.traffic.insert(traffic);
        let source = choose_stock(traffic, has_bin_list, description);
        if !description.is_settled() {
            return Ok(());
        }
        self.needs_listed_stock = source == StockSource::BinList;
        let demand =
            LoggedDemand::of(traffic, if source == StockSource::Moves { Stock::ByMoves } else { Stock::OneEach });
        let notes = &mut self.findings.notes;
        notes.push(match source {
            StockSource::Moves => text!("note-log-stock"),
            StockSource::BinList => text!("note-log-listed-stock"),
            StockSource::OneEach => text!("note-log-one-each"),
        });
        let is_short = traffic.retrievals() < 5 * traffic.items.len() && !demand.classes.is_empty();
        notes.extend(is_short.then(|| text!("note-log-short")));
        match traffic.dual_share() {
            None if traffic.storages() == 0 => notes.push(text!("note-log-no-storages")),
            None => notes.push(text!("note-log-coarse")),
            Some(_) if traffic.cranes.is_empty() => notes.push(text!("note-log-one-crane")),
            Some(_) => {}
        }
        self.demand = Some(demand);
        Ok(())
    }

    /// The number of the item that a bin list calls so.
    pub(crate) fn item(&self, name: &str) -> Option<usize> {
        self.traffic.as_ref()?.item(name)
    }

    /// `None` if the list has none of the log's items.
    pub(crate) fn demand_with(&self, stock: &ListedStock) -> Option<LoggedDemand> {
        let traffic = self.traffic.as_ref().filter(|_| !stock.loads.is_empty())?;
        Some(LoggedDemand::of(traffic, Stock::Listed(stock)))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum StockSource {
    Moves,
    BinList,
    OneEach,
}

/// Where most retrievals have no storage, the moves would give the fastest item the largest stock.
fn choose_stock(traffic: &Traffic, has_bin_list: bool, description: &mut Description) -> StockSource {
    let mut options = vec![
        option("the least that the moves need", text!("answer-stock-by-moves"), StockSource::Moves),
        option("one load for each item", text!("answer-stock-one-each"), StockSource::OneEach),
    ];
    options
        .extend(has_bin_list.then(|| option("from the bin list", text!("answer-stock-listed"), StockSource::BinList)));
    let guess = match 2 * traffic.storages() < traffic.retrievals() {
        false => Guess::sure(StockSource::Moves),
        true if has_bin_list => Guess::sure(StockSource::BinList),
        // The storages may only be missing because of another doubtful guess.
        true => Guess::doubted_if(description.is_settled(), StockSource::OneEach, text!("ask-log-stock")),
    };
    description.pick("stock", text!("choice-log-stock"), &options, guess)
}
