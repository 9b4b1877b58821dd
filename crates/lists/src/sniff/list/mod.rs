//! The format of a bin list. Each stage is guessed from the rows as the stages before it read them.

mod axes;
pub(super) mod code_column;
mod column_values;
mod digits;
mod layout;
mod loads;
pub mod logged_bins;
mod marking;
mod numbering;
mod occupancy;
mod other_columns;
mod patterns;
mod position;
mod position_rules;
mod sampled_codes;
mod stock;
mod word_column;

pub use other_columns::Suspicion;

use super::{listing::Listing, roles::Role};
use crate::{
    description::Decisions,
    errors::{ColumnName, Part, Refusal},
    format::{
        list::{ListFormat, StockFormat},
        position::Position,
    },
    read::list::{self as read, Tables, aisles, entries},
    table::Table,
    traffic::SettledLog,
};
use other_columns::OtherColumns;

pub struct ListDecisions {
    pub bins: Decisions,
    pub stock: Decisions,
}

pub struct Sniffed {
    pub format: ListFormat,
    /// The columns that play no part.
    pub unused: Vec<ColumnName>,
    /// One for each of the format's watched columns.
    pub suspicions: Vec<Suspicion>,
    /// In the list and in its stock list, a column that says that the rows are orders or movements.
    pub order_columns: [Option<ColumnName>; 2],
}

pub fn sniff(tables: Tables, log: Option<SettledLog>, decisions: &mut ListDecisions) -> Result<Sniffed, Refusal> {
    let bins = Listing::new(tables.bins, &mut decisions.bins);
    let position = position::sniff(&bins, &mut decisions.bins)?;
    let Some(stock) = tables.stock else { return sniff_bins(&bins, position, None, log, &mut decisions.bins) };

    let code = position.code.ok_or(Refusal::StockNeedsCodes)?;
    let stock = Listing::new(stock, &mut decisions.stock);
    let (stock_format, left_behind) = stock::sniff(&bins, code, &stock, log, &mut decisions.stock)?;
    let joined = read::stock::join(&stock_format, &bins, &stock, log)?;
    let table = joined.table();
    let listing = Listing::new(&table, &mut decisions.bins);
    // The first list that tells of the loads gives all their classes.
    let stock_format = Some((stock_format, !joined.loads.is_empty()));
    let mut sniffed = sniff_bins(&listing, position, stock_format, log, &mut decisions.bins)?;
    sniffed.unused.extend(left_behind);
    sniffed.order_columns = [None, order_column(&stock)];
    Ok(sniffed)
}

/// `stock` comes with whether it tells of the loads.
fn sniff_bins(
    listing: &Listing,
    position: Position,
    stock: Option<(StockFormat, bool)>,
    log: Option<SettledLog>,
    decisions: &mut Decisions,
) -> Result<Sniffed, Refusal> {
    decisions.ask_about_lost_columns(&listing.names);
    let occupancy = occupancy::sniff(listing, decisions);
    if !gives_both_axes(&position) {
        return Err(Refusal::NoPosition);
    }
    // The reading reports these.
    let problems = &mut Vec::new();
    let mut entries = entries::read(&position, listing, problems, &mut 0);
    let numbering = numbering::sniff(listing, &mut entries, false, decisions)?;
    read::numbering::check_limits(&entries)?;
    occupancy.apply(listing, &mut entries, problems);
    let front = numbering::sniff_front(&entries, decisions)?;
    read::numbering::mark_rear_bins(front.as_deref(), &mut entries);
    let loads = match stock {
        Some((_, true)) => Default::default(),
        _ => loads::sniff(listing, &entries, log, decisions),
    };

    let class_column = loads::only_classes(listing, loads);
    let others = OtherColumns { listing, position: &position, occupancy: &occupancy, class_column };
    let mut outcome = others.sniff(aisles::gather(entries)?, decisions)?;
    aisles::settle_sides(&mut outcome.aisles, problems);
    let layout = layout::sniff(listing, &outcome.aisles, &position, &occupancy, decisions);
    let stock = stock.map(|(format, _)| format);
    Ok(Sniffed {
        unused: outcome.unused.into_iter().map(|column| listing.name(column)).collect(),
        suspicions: outcome.suspicions,
        order_columns: [order_column(listing), None],
        format: ListFormat {
            position,
            stock,
            numbering,
            occupancy,
            front,
            loads,
            other_columns: outcome.formats,
            layout,
        },
    })
}

fn gives_both_axes(position: &Position) -> bool {
    let [column, level] = Part::AXES.map(|axis| position.columns[axis]);
    Part::AXES.into_iter().all(|axis| position.gives(axis)) && (column.is_none() || column != level)
}

/// Whether most rows give a bin's position, as they are guessed to be read.
pub(super) fn holds_bins(table: &Table, decisions: &mut Decisions) -> bool {
    let listing = Listing::new(table, decisions);
    let Some(position) = position::sniff(&listing, decisions).ok().filter(gives_both_axes) else { return false };
    let mut entries = entries::read(&position, table, &mut Vec::new(), &mut 0);
    numbering::sniff(&listing, &mut entries, false, decisions)
        .and_then(|_| read::numbering::check_limits(&entries))
        .is_ok()
        && 2 * entries.len() > table.data.len()
}

/// A list of bins may name the order that a few of them wait for.
fn order_column(listing: &Listing) -> Option<ColumnName> {
    let is_in_most_rows = |&column: &usize| 10 * listing.filled(column).count() > 9 * listing.sample().count();
    listing.columns(Role::Order).find(is_in_most_rows).map(|column| listing.name(column))
}
