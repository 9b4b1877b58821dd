//! How a stock list is joined to its bins.

use super::{
    loads,
    occupancy::{self, covers},
    word_column::MOST_STATES,
};
use crate::{
    cells::{
        converted_codes::ConvertedCodes,
        states::is_no_entry,
        words::{examples, shortened},
    },
    description::{DOES_NOT_MATTER, Decisions, Guess, Key, option},
    errors::{ColumnName, Refusal},
    format::list::{Join, StockFormat},
    read::list::stock_codes::Codes,
    sniff::{listing::Listing, roles::Role},
    traffic::SettledLog,
};
use esa_text::text;

/// With the format come the stock's columns that play no part. `code` is the bins' column.
pub(super) fn sniff(
    bins: &Listing,
    code: usize,
    stock: &Listing,
    log: Option<SettledLog>,
    decisions: &mut Decisions,
) -> Result<(StockFormat, Vec<ColumnName>), Refusal> {
    let codes = Codes::of(bins.cells(code));
    let stock_code = sniff_code(bins, code, &codes, stock, decisions)?;
    let join = Join { codes: (code, stock_code), areas: areas(bins, stock, (code, stock_code), &codes) };
    let sites = sniff_sites(stock, &join, decisions);
    let occupancy = occupancy::sniff(stock, decisions);
    let loads = loads::sniff(stock, &[], log, decisions);

    let is_unused = |&column: &usize| {
        column != stock_code
            && loads::only_classes(stock, loads) != Some(column)
            && join.areas.iter().all(|area| area.1 != column)
            && sites.iter().all(|site| site.0 != column)
            && !covers(&occupancy, stock, column)
            && stock.cells(column).any(|cell| !cell.is_empty())
    };
    let may_forbid_a_move = |&column: &usize| {
        let may_mark_some_loads = match stock.role(column) {
            None | Some(Role::Zone | Role::Order) => true,
            Some(Role::Attribute) => stock.cells(column).any(is_no_entry),
            Some(_) => false,
        };
        may_mark_some_loads && decisions.answer(&Key::Bearing(stock.names[column].clone())) != Some(DOES_NOT_MATTER)
    };
    let (carried, left_behind): (Vec<usize>, Vec<usize>) =
        (0..stock.names.len()).filter(is_unused).partition(may_forbid_a_move);
    let left_behind = left_behind.into_iter().map(|column| ColumnName::OfStock(Box::new(stock.name(column))));
    let converted_codes = ConvertedCodes::among(stock.filled(stock_code));
    Ok((StockFormat { join, converted_codes, sites, occupancy, loads, carried }, left_behind.collect()))
}

/// The bins' own codes vouch for this column, whatever its name.
fn sniff_code(
    bins: &Listing,
    code: usize,
    codes: &Codes,
    stock: &Listing,
    decisions: &mut Decisions,
) -> Result<usize, Refusal> {
    let count_matches = |column: usize| stock.filled(column).filter(|cell| codes.find(cell).is_some()).count();
    let matches: Vec<usize> = (0..stock.names.len()).map(count_matches).collect();
    let mut columns: Vec<usize> = stock.free_for(Key::Location).collect();
    columns.sort_by_key(|&column| std::cmp::Reverse((matches[column], stock.has_role(column, Role::Location))));
    let fitting =
        columns.iter().copied().filter(|&column| column == columns[0] || 2 * matches[column] > matches[columns[0]]);
    let guess = Guess::or_none(stock.first_of(fitting));
    let column = stock.pick_column(Key::Location, text!("choice-location"), guess, decisions);
    let column = column.filter(|&column| stock.data.is_empty() || matches[column] > 0);
    let column = column.ok_or_else(|| Refusal::StockHasOtherCodes { examples: examples(bins.cells(code)) })?;

    let is_start_of_a_code = |cell: &str| {
        !cell.is_empty() && codes.find(cell).is_none() && bins.cells(code).any(|whole| whole.starts_with(cell))
    };
    match stock.data.last() {
        Some(last) if last.is_unfinished() && last.fields() == column + 1 && is_start_of_a_code(last.cell(column)) => {
            Err(Refusal::CutOff { row: last.number() }.in_the_stock_list())
        }
        _ => Ok(column),
    }
}

/// The columns, in the bins and in the stock, that tell bins with one code apart.
fn areas(bins: &Listing, stock: &Listing, (code, stock_code): (usize, usize), codes: &Codes) -> Vec<(usize, usize)> {
    let is_area =
        |column| matches!(bins.role(column), Some(Role::Site | Role::Zone | Role::Aisle | Role::Bank | Role::Rack));
    let counterpart = |column: usize| {
        let mut alike =
            (0..stock.names.len()).filter(|&other| other != stock_code && stock.role(other) == bins.role(column));
        let same_name = alike.clone().find(|&other| stock.names[other].eq_ignore_ascii_case(&bins.names[column]));
        let values = bins.values(column, MOST_STATES);
        let shares_values =
            |&other: &usize| is_area(column) && stock.sample().any(|row| values.contains(&row.cell(other)));
        same_name.or_else(|| alike.find(shares_values)).map(|other| (column, other))
    };
    // Where codes repeat, any column that both lists have may be what tells them apart.
    let codes_repeat = 10 * codes.count() < 9 * bins.data.len();
    let may_join = |&column: &usize| {
        let may_tell_apart = bins.role(column).is_none() || is_area(column);
        column != code && (bins.has_role(column, Role::Site) || codes_repeat && may_tell_apart)
    };
    (0..bins.names.len()).filter(may_join).filter_map(counterpart).collect()
}

fn sniff_sites(stock: &Listing, join: &Join, decisions: &mut Decisions) -> Vec<(usize, String)> {
    const MOST_SITES: usize = 50;
    // Some systems call a site a "location".
    let is_site = |column: usize| {
        stock.has_role(column, Role::Site)
            || stock.has_role(column, Role::Location) && stock.values(column, MOST_STATES).len() < MOST_STATES
    };
    let is_joined = |column: usize| column == join.codes.1 || join.areas.iter().any(|area| area.1 == column);
    let site = |column: usize| {
        let sites = stock.values(column, MOST_SITES).into_iter();
        let mut options: Vec<_> = sites.map(|site| option(site, shortened(site).into(), Some(site))).collect();
        options.push(option("all of them", text!("answer-all-sites"), None));
        let name = stock.label(column);
        let guess = Guess::open(None, text!("ask-stock-site", name));
        Some((column, decisions.pick(Key::Bearing(stock.names[column].clone()), name, &options, guess)?.to_owned()))
    };
    let columns =
        (0..stock.names.len()).filter(|&column| is_site(column) && !is_joined(column) && stock.varies(column));
    columns.filter_map(site).collect()
}
