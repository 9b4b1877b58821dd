//! Whether a row of a movement log stores a load or retrieves one.

mod guess;
mod pairs;
mod places;
mod words;

use crate::{
    cells::{numbers::number, states::is_nothing},
    description::{Description, Guess, option},
    file::sheet::Row,
    listing::Listing,
};
use esa_text::text;
use places::Places;
use std::collections::HashSet;
use words::Meanings;

pub(super) const IN_AND_OUT: &str = "in and out columns";
pub(super) const FROM_AND_TO: &str = "from and to locations";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Direction {
    In,
    Out,
    /// Such as a count, or a move within the rack.
    Neither,
}

/// The answers to `log.direction`.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Unknown,
    /// It holds words, or quantities with a sign.
    Column(usize),
    InAndOut,
    FromAndTo,
    AllOut,
}

/// What gives a row's direction, unless its kind of movement does.
enum Evidence<'a> {
    None,
    Sign(usize),
    InAndOut {
        stored: usize,
        retrieved: usize,
    },
    Places(Places<'a>),
    /// With a column of quantities, if a few of them are negative. Those are returns.
    AllOut(Option<usize>),
}

pub(super) struct Directions<'a> {
    evidence: Evidence<'a>,
    /// A column of words or codes.
    kinds: Option<Meanings<'a>>,
    /// The rows that cancel each other, by their numbers.
    paired: HashSet<u32>,
}

/// A quantity that is taken out is negative.
fn by_sign(cell: &str) -> Option<Direction> {
    number(cell).map(|number| match number.is_negative {
        _ if number.is_zero() => Direction::Neither,
        true => Direction::Out,
        false => Direction::In,
    })
}

fn is_signed(listing: &Listing, column: usize) -> bool {
    let filled = || listing.sample().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    2 * filled().filter_map(number).count() > filled().count()
        && listing.cells(column).any(|cell| by_sign(cell) == Some(Direction::Out))
}

impl<'a> Directions<'a> {
    /// `times` are the columns of the time.
    pub fn choose(
        listing: &Listing<'a>,
        times: &[usize],
        item: Option<usize>,
        description: &mut Description,
    ) -> Option<Self> {
        let free: Vec<usize> =
            (0..listing.names.len()).filter(|column| !times.contains(column) && Some(*column) != item).collect();
        let in_and_out = guess::in_and_out_columns(listing, &free);
        let from_and_to = places::named_columns(listing, &free);
        let guess = guess::way(listing, &free, in_and_out.is_some(), from_and_to.is_some(), description);
        let columns = listing.column_options(option("none", text!("answer-none"), None));
        let columns = columns
            .into_iter()
            .map(|column| option(column.answer, column.label, column.value.map_or(Way::Unknown, Way::Column)));
        let others = [
            option(IN_AND_OUT, text!("answer-in-and-out"), Way::InAndOut),
            option(FROM_AND_TO, text!("answer-from-and-to"), Way::FromAndTo),
            option("every row is a retrieval", text!("answer-all-out"), Way::AllOut),
        ];
        let options: Vec<_> = columns.chain(others).collect();
        let pick_two = |keys: [&str; 2], labels: [_; 2], guess: Option<[usize; 2]>, description: &mut Description| {
            let mut labels = labels.into_iter();
            let [first, second] = [0, 1].map(|index| {
                let guess = Guess::doubted_if(guess.is_none(), guess.map(|both| both[index]), text!("ask-log-column"));
                listing.pick_column(keys[index], labels.next()?, guess, description)
            });
            first.zip(second)
        };

        let evidence = match description.pick("direction", text!("choice-log-direction"), &options, guess) {
            Way::Unknown => return None,
            Way::Column(column) if is_signed(listing, column) => Evidence::Sign(column),
            Way::Column(column) => {
                let kinds = Meanings::of_directions(listing, column, &free, description);
                let mut directions = Self { evidence: Evidence::None, kinds: Some(kinds), paired: HashSet::new() };
                let pairs = pairs::find(listing, &directions, &free, times, item);
                directions.paired = pairs::choose(listing, &directions, times, &pairs, description);
                return Some(directions);
            }
            Way::InAndOut => {
                let labels = [text!("choice-log-in"), text!("choice-log-out")];
                let (stored, retrieved) = pick_two(["in", "out"], labels, in_and_out, description)?;
                Evidence::InAndOut { stored, retrieved }
            }
            Way::FromAndTo => {
                let labels = [text!("choice-log-from"), text!("choice-log-to")];
                let (from, to) = pick_two(["from", "to"], labels, from_and_to, description)?;
                Evidence::Places(Places::choose(listing, from, to, description))
            }
            Way::AllOut => Evidence::AllOut(free.iter().copied().find(|&column| {
                guess::names_a_quantity(listing, column)
                    && is_signed(listing, column)
                    && !guess::has_telling_signs(listing, column)
            })),
        };
        let mut directions = Self { evidence, kinds: None, paired: HashSet::new() };
        let used = directions.columns();
        let free: Vec<usize> = free.into_iter().filter(|column| !used.contains(column)).collect();
        let pairs = pairs::find(listing, &directions, &free, times, item);
        let in_pairs: HashSet<u32> = pairs.iter().flatten().map(|row| row.number()).collect();
        let evidence = |row: Row| directions.evidence.of(row).filter(|_| !in_pairs.contains(&row.number()));
        directions.kinds = Meanings::of_kinds(listing, &free, &evidence, description);
        directions.paired = pairs::choose(listing, &directions, times, &pairs, description);
        Some(directions)
    }

    pub fn columns(&self) -> Vec<usize> {
        let of_evidence = match self.evidence {
            Evidence::None | Evidence::AllOut(_) => Vec::new(),
            Evidence::Sign(column) => vec![column],
            Evidence::InAndOut { stored, retrieved } => vec![stored, retrieved],
            Evidence::Places(ref places) => vec![places.from, places.to],
        };
        self.kinds.iter().flat_map(Meanings::columns).chain(of_evidence).collect()
    }

    /// `None` if the row does not tell.
    pub fn of(&self, row: Row) -> Option<Direction> {
        match self.kinds.as_ref().and_then(|kinds| kinds.of(row)) {
            Some(direction) => Some(direction),
            None => self.evidence.of(row),
        }
    }

    pub fn is_paired(&self, row: Row) -> bool {
        self.paired.contains(&row.number())
    }
}

impl Evidence<'_> {
    fn of(&self, row: Row) -> Option<Direction> {
        match *self {
            Self::None => None,
            Self::Sign(column) => by_sign(row.cell(column)),
            Self::InAndOut { stored, retrieved } => {
                match (has_amount(row.cell(stored))?, has_amount(row.cell(retrieved))?) {
                    (true, true) => None,
                    (true, false) => by_sign(row.cell(stored)).filter(|&direction| direction == Direction::In),
                    (false, true) => Some(Direction::Out),
                    (false, false) => Some(Direction::Neither),
                }
            }
            Self::Places(ref places) => places.direction(row),
            Self::AllOut(Some(quantity)) if by_sign(row.cell(quantity)) == Some(Direction::Out) => {
                Some(Direction::Neither)
            }
            Self::AllOut(_) => Some(Direction::Out),
        }
    }
}

fn has_amount(cell: &str) -> Option<bool> {
    number(cell).map(|number| !number.is_zero()).or(is_nothing(cell).then_some(false))
}
