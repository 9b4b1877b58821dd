//! Postings in pairs. A change of status or of owner books an amount out and in again at once, and moves nothing.

use crate::{
    description::{Decisions, Guess, Key, option},
    file::sheet::Row,
    format::log::Directions,
    sniff::{listing::Listing, roles::Role},
};
use esa_text::text;
use std::collections::HashSet;

pub(super) fn are_left_out(
    listing: &Listing,
    directions: &Directions,
    times: &[usize],
    pairs: &[[Row; 2]],
    decisions: &mut Decisions,
) -> bool {
    let kind = directions.kinds.as_ref().map(|kinds| kinds.column);
    if pairs.is_empty() {
        return false;
    }
    let mut places =
        [Role::Location, Role::Site, Role::Zone, Role::Aisle].into_iter().flat_map(|role| listing.columns(role));
    let changes_place = places.any(|column| pairs.iter().any(|[out, back]| out.cell(column) != back.cell(column)));
    let has_clock = pairs.iter().any(|[row, _]| {
        times.len() > 1
            || times.iter().any(|&column| row.cell(column).contains(':') && !row.cell(column).contains("00:00:00"))
    });
    // A type whose rows all cancel each other can be neither a storage nor a retrieval.
    let is_a_type = kind.is_some_and(|kind| fills_its_types(listing, kind, pairs));
    let guess = match is_a_type {
        true if !changes_place => Guess::sure(true),
        // With dates alone, a load that came and went on one day looks the same.
        false if !has_clock || 40 * pairs.len() < listing.data.len() => Guess::sure(false),
        _ => Guess::open(true, text!("ask-log-pairs", rows = 2 * pairs.len())),
    };
    let options = [
        option("move nothing", text!("answer-move-nothing"), true),
        option("are moves", text!("answer-are-moves"), false),
    ];
    decisions.pick(Key::Pairs, text!("choice-log-pairs"), &options, guess)
}

/// Whether the pairs are nearly all the rows of their types.
fn fills_its_types(listing: &Listing, kind: usize, pairs: &[[Row; 2]]) -> bool {
    let types: HashSet<&str> = pairs.iter().flatten().map(|row| row.cell(kind)).collect();
    let rows = listing.cells(kind).filter(|cell| types.contains(cell)).count();
    20 * pairs.len() >= 9 * rows && rows < listing.data.len()
}
