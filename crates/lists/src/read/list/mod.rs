//! From the rows of a bin list to the aisles of a rack. Sniffing tries the earlier stages, to guess the later ones.

pub mod aisles;
mod classes;
pub mod entries;
pub mod numbering;
mod occupancy;
pub mod other_columns;
mod placing;
pub mod stock;
pub mod stock_codes;
mod unlisted;

pub use classes::{ClassTally, class_letter};
pub use placing::{Repeats, extent};

use crate::{
    cells::states::State,
    errors::{Problem, Refusal},
    format::list::{Layout, ListFormat},
    rack::AisleBins,
    table::{ROWS_SHOWN, Table},
    traffic::{LoggedDemand, SettledLog},
};
use aisles::AisleRows;
use classes::{Loads, StockLoads};
use esa_explorer::internal::{model::CAPACITY, rack::Grid};
use stock::StockTally;

/// Places in all aisles together, listed or not.
const MOST_PLACES: f64 = 2e6;

#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub bins: &'a Table<'a>,
    pub stock: Option<&'a Table<'a>>,
}

pub struct ListRows {
    pub aisles: Vec<AisleBins>,
    pub problems: Vec<Problem>,
    pub first_bins: Vec<BinAsRead>,
    /// A log's demand, if that needed this list's stock.
    pub demand: Option<LoggedDemand>,
    pub classes: ClassTally,
    pub tally: Tally,
    pub stock: Option<StockTally>,
}

/// Counts of rows. With a stock list, a bin may have a row for each row of its stock.
#[derive(Default)]
pub struct Tally {
    pub all: usize,
    /// The user has said that their codes name no bins.
    pub not_bins: usize,
    /// They give no position.
    pub lost: usize,
    pub placed: usize,
    /// Of those, the ones whose state cannot be read.
    pub without_state: usize,
    pub open: usize,
    pub repeats: Repeats,
}

/// What was made of one of the first rows. The column and the level count from 1.
pub struct BinAsRead {
    pub row: u32,
    /// Empty if the list has only one.
    pub aisle: String,
    pub side: String,
    pub place: [u32; 2],
    pub is_rear: bool,
    pub state: State,
}

pub fn read(format: &ListFormat, tables: Tables, log: Option<SettledLog>) -> Result<ListRows, Refusal> {
    let Some((stock_format, stock)) = format.stock.as_ref().zip(tables.stock) else {
        return read_bins(format, tables.bins, &StockLoads::default(), log);
    };
    let joined = stock::join(stock_format, tables.bins, stock, log)?;
    let mut rows = read_bins(format, &joined.table(), &joined.loads, log)?;
    rows.problems.extend(joined.problems);
    Ok(ListRows { stock: Some(joined.tally), ..rows })
}

fn read_bins(
    format: &ListFormat,
    table: &Table,
    stock_loads: &StockLoads,
    log: Option<SettledLog>,
) -> Result<ListRows, Refusal> {
    let ListFormat { position, layout, .. } = format;
    let mut problems = Vec::new();
    let mut tally = Tally { all: table.data.len(), ..Tally::default() };

    let mut entries = entries::read(position, table, &mut problems, &mut tally.not_bins);
    let is_plain = format.numbering.apply(&mut entries, &mut problems)?;
    tally.lost = problems.len();
    format.occupancy.apply(table, &mut entries, &mut problems);
    tally.without_state = problems.len() - tally.lost;
    numbering::mark_rear_bins(format.front.as_deref(), &mut entries);
    let has_class_column = format.loads.class.or(format.stock.as_ref().and_then(|stock| stock.loads.class)).is_some();
    let classes = Loads { columns: format.loads, of_stock: stock_loads, has_class_column, log }.apply(&mut entries);

    let mut aisles = aisles::gather(entries)?;
    for column in &format.other_columns {
        aisles = column.apply(table, aisles, &mut problems)?;
    }
    let earlier_problems = problems.len();
    aisles::settle_sides(&mut aisles, &mut problems);
    tally.lost += problems.len() - earlier_problems;

    check_places(&aisles.iter().map(|aisle| layout.grid(aisle)).collect::<Vec<_>>())?;
    let place = |aisle: &AisleRows| {
        let mut bins = placing::place(aisle, layout, position, &mut tally.repeats, &mut problems);
        if layout.lists_only_stock {
            unlisted::assume_open_bins(&mut bins, aisle, layout, position, is_plain);
        }
        AisleBins { logged_pace: classes.logged_pace.clone(), ..bins }
    };
    let bins = aisles.iter().map(place).collect();
    tally.placed = aisles::entries(&aisles).count();
    tally.open = aisles::entries(&aisles).filter(|entry| entry.state == State::Open).count();
    Ok(ListRows {
        aisles: bins,
        problems,
        first_bins: first_bins(table, &aisles, layout),
        demand: classes.demand,
        classes: classes.tally,
        tally,
        stock: None,
    })
}

fn check_places(grids: &[Grid]) -> Result<(), Refusal> {
    let places = grids.iter().map(|grid| f64::from(grid.slots()));
    if places.clone().all(|places| places <= CAPACITY.max) && places.sum::<f64>() <= MOST_PLACES {
        return Ok(());
    }
    Err(Refusal::TooManyPlaces { in_one_aisle: CAPACITY.max, in_all: MOST_PLACES })
}

/// A row that was left out has none.
fn first_bins(table: &Table, aisles: &[AisleRows], layout: &Layout) -> Vec<BinAsRead> {
    let mut numbers: Vec<u32> = table.data.iter().take(20 * ROWS_SHOWN).map(|row| row.number()).collect();
    numbers.dedup();
    let as_read = |&row: &u32| {
        // An aisle's entries are in the file's order.
        let (aisle, entry) = aisles.iter().find_map(|aisle| {
            let index = aisle.entries.binary_search_by_key(&row, |entry| entry.row.number()).ok()?;
            Some((aisle, &aisle.entries[index]))
        })?;
        Some(BinAsRead {
            row,
            aisle: if aisles.len() > 1 { aisle.name.clone() } else { String::new() },
            side: entry.side.to_string(),
            place: [0, 1].map(|axis| entry.place[axis] - layout.first[axis] + 1),
            is_rear: entry.is_rear,
            state: entry.state,
        })
    };
    numbers.iter().take(ROWS_SHOWN).filter_map(as_read).collect()
}
