//! A log's columns, as its description gives them, and its rows as they are read by those.

use super::{
    directions::{Direction, Directions, FROM_AND_TO, IN_AND_OUT},
    statuses::Statuses,
    times::Times,
    traffic::{Movement, Traffic},
};
use crate::{
    cells::{
        numbering::Numbering,
        states::{is_error, is_nothing},
        words::{distinct, is_digits, mentions, shortened},
    },
    description::{Description, Guess, option},
    file::sheet::Row,
    findings::{Findings, Problem},
    listing::{
        Listing,
        preview::{Offer, ROWS},
        roles::Role,
    },
};
use esa_text::{Text, text};
use std::collections::{HashMap, HashSet};

pub(super) fn roles() -> Vec<(Offer, Text)> {
    vec![
        (Offer::Named("time"), text!("choice-log-time")),
        (Offer::Named("clock"), text!("choice-log-clock")),
        (Offer::Named("halfDay"), text!("choice-log-half-day")),
        (Offer::Named("item"), text!("choice-log-item")),
        (Offer::Named("load"), text!("choice-log-load")),
        (Offer::Named("direction"), text!("choice-log-direction")),
        (Offer::NamedWith("in", IN_AND_OUT), text!("choice-log-in")),
        (Offer::NamedWith("out", IN_AND_OUT), text!("choice-log-out")),
        (Offer::NamedWith("from", FROM_AND_TO), text!("choice-log-from")),
        (Offer::NamedWith("to", FROM_AND_TO), text!("choice-log-to")),
        (Offer::Named("kind"), text!("choice-log-kind")),
        (Offer::Named("quantity"), text!("choice-log-quantity")),
        (Offer::Named("status"), text!("choice-log-status")),
        (Offer::Named("crane"), text!("choice-log-crane")),
    ]
}

pub(super) struct Columns<'a> {
    listing: &'a Listing<'a>,
    times: Times,
    item: usize,
    directions: Directions<'a>,
    statuses: Statuses<'a>,
    crane: Option<usize>,
    /// The pallet's own number, beside its item.
    load: Option<usize>,
}

/// Why a row is no move.
enum LeftOut {
    NotDone,
    Neither,
    Paired,
    /// Its time or its direction is written in a way that we cannot read.
    Unreadable(Text),
    Incomplete(Text),
}

/// A row that is a move.
struct ReadRow<'a> {
    seconds: f64,
    offset: f64,
    item: &'a str,
    is_out: bool,
}

impl<'a> Columns<'a> {
    pub fn choose(listing: &'a Listing<'a>, description: &mut Description) -> Result<Self, Text> {
        if listing.data.is_empty() {
            return Err(text!("log-no-retrievals"));
        }
        let times = Times::choose(listing, description);
        let mut taken: Vec<usize> = times.iter().flat_map(Times::columns).collect();
        let named_item = named_item(listing);
        let item_so_far = listing.answered_column("item", description).or(named_item);
        let directions = Directions::choose(listing, &taken, item_so_far, description);
        taken.extend(directions.iter().flat_map(Directions::columns));
        let other = listing.free_for("item").find(|column| !taken.contains(column));
        let guess = Guess::doubted_if(named_item.is_none(), named_item.or(other), text!("ask-log-item"));
        let item = listing.pick_column("item", text!("choice-log-item"), guess, description);
        taken.extend(item);
        let statuses = Statuses::choose(listing, &taken, description);
        let crane = Guess::sure(listing.column(Role::Aisle).or(listing.column(Role::Site)));
        let crane = listing.pick_column("crane", text!("choice-log-crane"), crane, description);
        let carrier = listing.columns(Role::Carrier).find(|&column| {
            !taken.contains(&column)
                && directions.as_ref().is_some_and(|directions| names_loads(listing, column, directions))
        });
        let load = listing.pick_column("load", text!("choice-log-load"), Guess::sure(carrier), description);
        match (times, directions, item) {
            (Some(times), Some(directions), Some(item)) => {
                Ok(Self { listing, times, item, directions, statuses, crane, load })
            }
            _ => Err(text!("log-needs-columns")),
        }
    }

    /// Adds what is left out to `findings`. Many rows that cannot be read are a question.
    pub fn read(&self, findings: &mut Findings, description: &mut Description) -> Traffic {
        let mut traffic = Traffic::default();
        traffic.has_dates = self.times.has_dates;
        let mut items: HashMap<&str, u32> = HashMap::new();
        let mut cranes = Numbering::default();
        let mut loads = Numbering::default();
        let mut not_done = 0usize;
        let mut neither = 0usize;
        let mut paired = 0usize;
        let mut unreadable = 0usize;
        for &row in &self.listing.data {
            match self.read_row(row) {
                Ok(ReadRow { seconds, offset, item, is_out }) => {
                    let item = *items.entry(item).or_insert_with(|| traffic.add_item(item));
                    let crane = self.crane.map_or(0, |column| cranes.number(row.cell(column)));
                    let load = self.load.map(|column| row.cell(column)).filter(|name| !is_nothing(name));
                    let load = load.map(|name| loads.number(name));
                    traffic.moves.push(Movement { seconds, offset: offset as f32, item, crane, load, is_out });
                }
                Err(LeftOut::NotDone) => not_done += 1,
                Err(LeftOut::Neither) => neither += 1,
                Err(LeftOut::Paired) => paired += 1,
                Err(LeftOut::Incomplete(cause)) => findings.problems.push(Problem::at(row, cause)),
                Err(LeftOut::Unreadable(cause)) => {
                    unreadable += 1;
                    findings.problems.push(Problem::at(row, cause));
                }
            }
        }
        let counted = [
            (not_done > 0).then(|| text!("note-log-not-done", rows = not_done)),
            (neither > 0).then(|| text!("note-log-neither", rows = neither)),
            (paired > 0).then(|| text!("note-log-paired", rows = paired)),
        ];
        findings.left_out.extend(counted.into_iter().flatten());
        if unreadable >= 5
            && 20 * unreadable > traffic.moves.len()
            && traffic.retrievals() > 0
            && description.is_settled()
        {
            let answer = option("left out", text!("read-as-left-out"), ());
            description.confirm(
                "badRows",
                text!("choice-bad-rows"),
                answer,
                text!("ask-log-bad-rows", rows = unreadable),
            );
        }
        traffic.cranes = cranes.into_names().into_iter().map(shortened).collect();
        traffic.sort();
        traffic
    }

    /// How the first rows are read, by their numbers.
    pub fn first_rows(&self) -> Vec<(u32, Text)> {
        let reading = |&row: &Row<'a>| {
            let reading = match self.read_row(row) {
                Ok(ReadRow { seconds, offset, item, is_out }) => {
                    let way = if is_out { text!("answer-out") } else { text!("answer-in") };
                    text!("read-as-move", time = self.times.shown(seconds + offset), item = shortened(item), way)
                }
                Err(LeftOut::NotDone) => text!("answer-not-done"),
                Err(LeftOut::Neither | LeftOut::Paired) => text!("read-as-no-move"),
                Err(LeftOut::Unreadable(cause) | LeftOut::Incomplete(cause)) => text!("read-as-bad-row", cause),
            };
            (row.number(), reading)
        };
        self.listing.data.iter().take(ROWS).map(reading).collect()
    }

    fn read_row(&self, row: Row<'a>) -> Result<ReadRow<'a>, LeftOut> {
        if let lost @ 1.. = row.swallowed(self.listing.names.len()) {
            return Err(LeftOut::Unreadable(text!("row-open-quote", lost)));
        }
        let faulty = |columns: Vec<usize>, cause: fn(Text) -> Text| {
            let cells: Vec<Text> = columns.iter().map(|&column| self.listing.quoted(row, column)).collect();
            let cause = cause(Text::joined(cells, ", "));
            let is_blank = columns.iter().all(|&column| is_nothing(row.cell(column)));
            if is_blank { LeftOut::Incomplete(cause) } else { LeftOut::Unreadable(cause) }
        };
        match self.statuses.is_done(row) {
            Ok(true) => {}
            Ok(false) => return Err(LeftOut::NotDone),
            Err(column) => return Err(faulty(vec![column], |cell| text!("row-log-status", cell))),
        }
        let is_out = match self.directions.of(row) {
            Some(Direction::In) => false,
            Some(Direction::Out) => true,
            Some(Direction::Neither) => return Err(LeftOut::Neither),
            None => return Err(faulty(self.directions.columns(), |cell| text!("row-log-direction", cell))),
        };
        if self.directions.is_paired(row) {
            return Err(LeftOut::Paired);
        }
        let time = self.times.moment(row);
        let (seconds, offset) = time.ok_or_else(|| faulty(self.times.columns(), |cell| text!("row-log-time", cell)))?;
        let item = row.cell(self.item);
        if is_nothing(item) || is_error(item) {
            return Err(LeftOut::Incomplete(text!("row-log-item", cell = self.listing.quoted(row, self.item))));
        }
        Ok(ReadRow { seconds, offset, item, is_out })
    }
}

/// In a document's lines, `Item` may only number the line, beside a `Material`.
fn named_item(listing: &Listing) -> Option<usize> {
    let numbers_lines = |&column: &usize| {
        let cells = || listing.sample().map(|row| row.cell(column).trim_start_matches('0'));
        cells().all(|cell| is_digits(cell) && cell.len() <= 3) && distinct(cells(), 12).len() < 12
    };
    let is_a_name = |&column: &usize| mentions(&listing.names[column], "name");
    let items = || listing.columns(Role::Item);
    let best = items().find(|column| !numbers_lines(column) && !is_a_name(column));
    best.or(items().next()).or(listing.column(Role::Carrier))
}

/// Whether the column has many names, and some retrievals repeat that of a storage.
fn names_loads(listing: &Listing, column: usize, directions: &Directions) -> bool {
    let names = |direction| {
        listing.data.iter().filter(move |&&row| directions.of(row) == Some(direction)).map(|row| row.cell(column))
    };
    let stored: HashSet<&str> = names(Direction::In).filter(|name| !is_nothing(name)).collect();
    let has_many = !listing.has_few_words(column) || 2 * stored.len() > names(Direction::In).count();
    has_many && names(Direction::Out).any(|name| stored.contains(name))
}
