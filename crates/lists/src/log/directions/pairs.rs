//! Postings in pairs. A change of status or of owner books an amount out and in again at once, and moves nothing.

use super::{Direction, Directions, Evidence, guess::names_a_quantity};
use crate::{
    cells::numbers::number,
    description::{Description, Guess, option},
    file::sheet::Row,
    listing::{Listing, roles::Role},
};
use esa_text::text;
use std::collections::HashSet;

/// The halves of a pair stand within so many rows.
const REACH: usize = 6;

/// Gives the numbers of the rows that are left out.
pub(super) fn choose(
    listing: &Listing,
    directions: &Directions,
    times: &[usize],
    pairs: &[[Row; 2]],
    description: &mut Description,
) -> HashSet<u32> {
    let kind = directions.kinds.as_ref().map(|kinds| kinds.column());
    let is_a_move = |row: &Row| directions.of(*row) != Some(Direction::Neither);
    let pairs: Vec<[Row; 2]> = pairs.iter().copied().filter(|pair| pair.iter().all(is_a_move)).collect();
    if pairs.is_empty() {
        return HashSet::new();
    }
    let mut places =
        [Role::Location, Role::Site, Role::Zone, Role::Aisle].into_iter().flat_map(|role| listing.columns(role));
    let changes_place = places.any(|column| pairs.iter().any(|[out, back]| out.cell(column) != back.cell(column)));
    let has_clock = pairs.iter().any(|[row, _]| {
        times.len() > 1
            || times.iter().any(|&column| row.cell(column).contains(':') && !row.cell(column).contains("00:00:00"))
    });
    let guess = match kind {
        // A type whose rows all cancel each other can be neither a storage nor a retrieval.
        Some(kind) if fills_its_types(listing, kind, &pairs) => {
            Guess::doubted_if(changes_place, true, text!("ask-log-pairs", rows = 2 * pairs.len()))
        }
        // With dates alone, a load that came and went on one day looks the same.
        _ if !has_clock || 40 * pairs.len() < listing.data.len() => Guess::sure(false),
        _ => Guess::doubted(true, text!("ask-log-pairs", rows = 2 * pairs.len())),
    };
    let options = [
        option("move nothing", text!("answer-move-nothing"), true),
        option("are moves", text!("answer-are-moves"), false),
    ];
    let are_left_out = description.pick("pairs", text!("choice-log-pairs"), &options, guess);
    pairs.iter().flatten().filter(|_| are_left_out).map(|row| row.number()).collect()
}

/// Rows of one item at one time that move the same amount in opposite directions.
pub(super) fn find<'a>(
    listing: &Listing<'a>,
    directions: &Directions,
    free: &[usize],
    times: &[usize],
    item: Option<usize>,
) -> Vec<[Row<'a>; 2]> {
    let alike: Vec<usize> = item.into_iter().chain(times.iter().copied()).collect();
    let quantity = free.iter().copied().find(|&column| names_a_quantity(listing, column));
    let amount = |row: Row<'a>| match directions.evidence {
        Evidence::Sign(column) => number(row.cell(column)),
        Evidence::InAndOut { stored, retrieved } => {
            let amounts = [stored, retrieved].map(|column| number(row.cell(column)).filter(|amount| !amount.is_zero()));
            amounts[0].or(amounts[1].map(|amount| amount.negative()))
        }
        Evidence::None => {
            let amount = number(row.cell(quantity?))?;
            let turns_sign = amount.is_negative != (directions.of(row)? == Direction::Out);
            Some(if turns_sign { amount.negative() } else { amount })
        }
        Evidence::Places(_) | Evidence::AllOut(_) => None,
    };
    let mut pairs = Vec::new();
    let mut waiting: Vec<Row> = Vec::new();
    for &row in
        listing.data.iter().filter(|&&row| amount(row).is_some() && directions.of(row) != Some(Direction::Neither))
    {
        let is_its_half = |&other: &Row<'a>| {
            alike.iter().all(|&column| row.cell(column) == other.cell(column))
                && amount(row).zip(amount(other)).is_some_and(|(one, other)| one.cancels(other))
        };
        match waiting.iter().rposition(is_its_half) {
            Some(index) => pairs.push([waiting.remove(index), row]),
            None => waiting.push(row),
        }
        waiting.drain(..waiting.len().saturating_sub(REACH));
    }
    pairs
}

/// Whether the pairs are nearly all the rows of their types.
fn fills_its_types(listing: &Listing, kind: usize, pairs: &[[Row; 2]]) -> bool {
    let types: HashSet<&str> = pairs.iter().flatten().map(|row| row.cell(kind)).collect();
    let rows = listing.cells(kind).filter(|cell| types.contains(cell)).count();
    20 * pairs.len() >= 9 * rows && rows < listing.data.len()
}
