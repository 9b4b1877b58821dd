//! A list of bins and a list of stock, joined by code into one list.

mod codes;

use super::{
    State,
    columns::{
        code::normalised,
        converted_codes::ConvertedCodes,
        occupancy::Occupancy,
        word_column::{MOST_WORDS, is_no_entry},
    },
    load_classes::LoadClasses,
    other_kinds,
};
use crate::{
    cells::{
        states::is_error,
        words::{examples, shortened},
    },
    description::{About, Description, Guess, option},
    file::sheet::{Row, Sheet},
    findings::Problem,
    listing::{FROM_STOCK, Listing, preview::DOES_NOT_MATTER, roles::Role},
};
use codes::Codes;
use esa_text::{Text, text};
use std::collections::{HashMap, HashSet};

/// What the stock list says of one bin.
struct Holding<'a> {
    state: State,
    rows: Vec<Row<'a>>,
}

/// Each bin's row with its state and the stock's unknown columns after it, once for each row of stock. The header is
/// the first row, and the state is in the first new column. With it come the names of the stock's columns that are
/// left behind. `classes` takes note of the loads' classes.
pub(super) fn join(
    bins: &Listing,
    code: usize,
    stock: &Listing,
    classes: &mut LoadClasses,
    description: &mut Description,
    problems: &mut Vec<Problem>,
) -> Result<(Sheet, Vec<Text>), Text> {
    description.about = About::Stock;
    let found = Join::choose(bins, code, stock, description).map(|join| (join.holdings(description, problems), join));
    let load_columns = classes.choose(stock, &[], description);
    description.about = About::Bins;
    let ((holdings, in_doubt), join) = found?;

    let is_unused = |&column: &usize| {
        column != join.stock_code
            && load_columns.explained(stock) != Some(column)
            && join.areas.iter().all(|area| area.1 != column)
            && join.sites.iter().all(|site| site.0 != column)
            && !join.occupancy.covers(stock, column)
            && stock.cells(column).any(|cell| !cell.is_empty())
    };
    let may_forbid_a_move = |&column: &usize| {
        let may_mark_some_loads = match stock.role(column) {
            None | Some(Role::Zone | Role::Order) => true,
            Some(Role::Attribute) => stock.cells(column).any(is_no_entry),
            Some(_) => false,
        };
        may_mark_some_loads
            && description.answer(&format!("stock.column:{}", stock.names[column])) != Some(DOES_NOT_MATTER)
    };
    let (carried, left_behind): (Vec<usize>, Vec<usize>) =
        (0..stock.names.len()).filter(is_unused).partition(may_forbid_a_move);
    let mut joined = Sheet::empty();
    let carried_names: Vec<String> =
        carried.iter().map(|&column| format!("{FROM_STOCK}{}", stock.names[column])).collect();
    let header = bins
        .names
        .iter()
        .map(String::as_str)
        .chain(["In the stock list"])
        .chain(carried_names.iter().map(String::as_str));
    joined.push(&header.collect::<Vec<_>>(), 0)?;
    for &row in &bins.data {
        let holding = holdings.get(&join.key_of_bin(row));
        classes.add_stock(row, load_columns, holding.map_or(&[], |holding| &holding.rows));
        let is_in_doubt = in_doubt.contains(&normalised(row.cell(code)));
        let state = match holding.map_or(State::Open, |holding| holding.state) {
            State::Open => "open",
            State::Occupied => "occupied",
            State::Blocked => "blocked",
        };
        // A row with more cells than the header has slipped, and so cannot be trusted.
        let state =
            if is_in_doubt || row.width() > bins.header.map_or(usize::MAX, Row::width) { "blocked" } else { state };
        let stock_rows = holding.filter(|_| !carried.is_empty()).map_or(&[][..], |holding| &holding.rows);
        for index in 0..stock_rows.len().clamp(1, MOST_WORDS) {
            let own = (0..bins.names.len()).map(|column| row.cell(column));
            let more = carried.iter().map(|&column| stock_rows.get(index).map_or("", |row| row.cell(column)));
            joined.push(&own.chain([state]).chain(more).collect::<Vec<_>>(), row.number())?;
        }
    }
    let name_of = |column: usize| text!("choice-of-stock", label = stock.label(column));
    Ok((joined, left_behind.into_iter().map(name_of).collect()))
}

struct Join<'a> {
    bins: &'a Listing<'a>,
    stock: &'a Listing<'a>,
    code: usize,
    stock_code: usize,
    codes: Codes,
    /// The columns, in the bins and in the stock, that tell bins with one code apart.
    areas: Vec<(usize, usize)>,
    /// The stock's sites that the bins do not have, each with the value that is theirs.
    sites: Vec<(usize, &'a str)>,
    occupancy: Occupancy,
}

impl<'a> Join<'a> {
    fn choose(
        bins: &'a Listing<'a>,
        code: usize,
        stock: &'a Listing<'a>,
        description: &mut Description,
    ) -> Result<Self, Text> {
        let codes = Codes::of(bins.cells(code));
        let matches = |column: usize| stock.sample().filter(|row| codes.find(row.cell(column)).is_some()).count();
        let best = (0..stock.names.len())
            .rev()
            .filter(|&column| stock.is_free_for("location", column))
            .max_by_key(|&column| (matches(column), stock.has_role(column, Role::Location)));
        let stock_code = stock.pick_column("location", text!("choice-location"), Guess::sure(best), description);
        let no_match = || text!("stock-no-match", codes = examples(bins.cells(code)));
        let stock_code =
            stock_code.filter(|&column| stock.data.is_empty() || matches(column) > 0).ok_or_else(no_match)?;
        let is_start_of_a_code = |cell: &str| {
            !cell.is_empty() && codes.find(cell).is_none() && bins.cells(code).any(|whole| whole.starts_with(cell))
        };
        if let Some(last) = stock.data.last().filter(|row| row.is_unfinished() && row.fields() == stock_code + 1)
            && is_start_of_a_code(last.cell(stock_code))
        {
            return Err(text!("choice-of-stock", label = text!("file-cut-off", row = last.number().to_string())));
        }

        let is_area = |listing: &Listing, column| {
            matches!(listing.role(column), Some(Role::Site | Role::Zone | Role::Aisle | Role::Bank | Role::Rack))
        };
        let counterpart = |column: usize| {
            let mut alike =
                (0..stock.names.len()).filter(|&other| other != stock_code && stock.role(other) == bins.role(column));
            let same_name = alike.clone().find(|&other| stock.names[other].eq_ignore_ascii_case(&bins.names[column]));
            let shares_values = |&other: &usize| {
                is_area(bins, column)
                    && stock.sample().any(|row| bins.values(column, MOST_WORDS).contains(&row.cell(other)))
            };
            same_name.or_else(|| alike.find(shares_values)).map(|other| (column, other))
        };
        // Where codes repeat, any column that both lists have may be what tells them apart.
        let codes_repeat = 10 * codes.count() < 9 * bins.data.len();
        let may_join = |&column: &usize| {
            column != code
                && (bins.has_role(column, Role::Site)
                    || codes_repeat && bins.role(column).is_none_or(|_| is_area(bins, column)))
        };
        let areas: Vec<_> = (0..bins.names.len()).filter(may_join).filter_map(counterpart).collect();

        let mut sites = Vec::new();
        // Some systems call a site a "location".
        let is_site = |&column: &usize| {
            column != stock_code
                && (stock.has_role(column, Role::Site)
                    || stock.has_role(column, Role::Location) && stock.values(column, MOST_WORDS).len() < MOST_WORDS)
        };
        for column in (0..stock.names.len())
            .filter(is_site)
            .filter(|&column| stock.varies(column) && areas.iter().all(|area| area.1 != column))
        {
            let mut options: Vec<_> = stock
                .values(column, 50)
                .into_iter()
                .map(|value| option(value, shortened(value).into(), Some(value)))
                .collect();
            options.push(option("all of them", text!("answer-all-sites"), None));
            let name = stock.label(column);
            let guess = options[0].value;
            let guess = Guess::doubted(guess, text!("ask-stock-site", name));
            sites.extend(
                description
                    .pick(&format!("column:{}", stock.names[column]), name, &options, guess)
                    .map(|value| (column, value)),
            );
        }
        let join = Self {
            bins,
            stock,
            code,
            stock_code,
            codes,
            areas,
            sites,
            occupancy: Occupancy::choose(stock, description),
        };
        let keys: HashSet<String> = bins.data.iter().map(|&row| join.key_of_bin(row)).collect();
        if 10 * keys.len() < 9 * bins.data.len() {
            return Err(text!("stock-ambiguous"));
        }
        Ok(join)
    }

    fn key_of_bin(&self, row: Row) -> String {
        self.areas.iter().fold(normalised(row.cell(self.code)), |key, area| key + "/" + &normalised(row.cell(area.0)))
    }

    fn key_of_stock(&self, row: Row) -> String {
        self.areas.iter().fold(self.codes.find(row.cell(self.stock_code)).unwrap_or_default(), |key, area| {
            key + "/" + &normalised(row.cell(area.1))
        })
    }

    /// By key; and the normalised codes of the bins that stock may be in, though it did not join them.
    fn holdings(
        &self,
        description: &mut Description,
        problems: &mut Vec<Problem>,
    ) -> (HashMap<String, Holding<'a>>, HashSet<String>) {
        let mut in_doubt = HashSet::new();
        let known: HashSet<String> = self.bins.data.iter().map(|&row| self.key_of_bin(row)).collect();
        let converted = ConvertedCodes::in_column(self.stock, self.stock_code);
        let mut holdings = HashMap::new();
        let mut states = Vec::new();
        let mut unlisted = 0;
        let mut unreadable = 0;
        for &row in self
            .stock
            .data
            .iter()
            .filter(|row| self.sites.iter().all(|&(column, value)| row.cell(column).eq_ignore_ascii_case(value)))
        {
            let mut report = |cause| problems.push(Problem { in_stock: true, ..Problem::at(row, cause) });
            let code = row.cell(self.stock_code);
            let key = self.key_of_stock(row);
            if let lost @ 1.. = row.swallowed(self.stock.names.len()) {
                report(text!("row-open-quote", lost));
                unreadable += 1;
            }
            let lacks_site = self.areas.iter().any(|area| row.cell(area.1).is_empty());
            if !known.contains(&key)
                && let Some(near) = self.codes.find(code).filter(|_| lacks_site).or_else(|| self.codes.within(code))
            {
                report(text!("row-stock-near", code = shortened(code)));
                in_doubt.insert(near);
                continue;
            }
            let has_slipped = row.width() > self.stock.header.map_or(usize::MAX, Row::width);
            if !known.contains(&key) {
                let is_unreadable = code.is_empty() || is_error(code) || converted.includes(code) || has_slipped;
                report(if is_unreadable {
                    text!("row-stock-no-bin", code = shortened(code))
                } else {
                    text!("row-stock-unlisted", code = shortened(code))
                });
                *(if is_unreadable { &mut unreadable } else { &mut unlisted }) += 1;
                continue;
            }
            let state = self.occupancy.state(row, self.stock).unwrap_or_else(|cause| {
                report(text!("row-treated-as-blocked", cause));
                State::Blocked
            });
            // It may be the halves of two rows, with a hole between them.
            if has_slipped && (state == State::Blocked || self.stock.may_join_two_rows(row)) {
                unreadable += 1;
            }
            let holding = holdings.entry(key).or_insert(Holding { state, rows: Vec::new() });
            holding.state = holding.state.max(state);
            holding.rows.push(row);
            states.push(state);
        }
        // Stock whose bin is not found leaves a full bin looking open.
        if unreadable > 0 || unlisted > states.len() {
            let answer = option("not in these bins", text!("answer-not-these-bins"), ());
            description.confirm(
                "badRows",
                text!("choice-bad-rows"),
                answer,
                text!("ask-stock-rows", count = unreadable + unlisted),
            );
        }
        other_kinds::doubt_orders(self.stock, states.into_iter(), holdings.len(), description);
        (holdings, in_doubt)
    }
}
