//! What in a log most likely gives the direction.

use super::{Direction, Way, by_sign, has_amount, is_signed, words};
use crate::{
    cells::words::{distinct, mentions},
    description::{Description, Guess},
    listing::{Listing, roles::Role},
};
use esa_text::text;

// These lists are as `mentions` takes them.
const QUANTITIES: &str = "qty quantity *menge quantite cantidad quantita quantidade aantal ilosc количество *数量*";
const BALANCES: &str =
    "balance after before hand onhand remaining running closing opening saldo *bestand* остаток *结存* *库存*";

pub(super) fn way(
    listing: &Listing,
    free: &[usize],
    has_in_and_out: bool,
    has_from_and_to: bool,
    description: &Description,
) -> Guess<Way> {
    let columns = || free.iter().copied().filter(|&column| listing.is_free_for("direction", column));
    let signed_quantity = columns().find(|&column| names_a_quantity(listing, column) && is_signed(listing, column));
    let named = columns().find(|&column| words::names_a_kind(listing, column));
    // Saved answers that say which words are in and out are meant for their column.
    let is_explained = |&column: &usize| {
        let start = format!("{}=", listing.names[column]);
        description.all_set().any(|(key, answer)| key.starts_with(&start) && answer == "out")
    };
    // Only the two locations show whether a "move" leaves the rack.
    let tells_directions = |&column: &usize| {
        words::may_be_directions(listing, column, signed_quantity)
            && !(has_from_and_to && words::has_moves(listing, column))
    };
    let directions_that = |fits: fn(&Listing, usize) -> bool| {
        columns().filter(|&column| fits(listing, column)).find(tells_directions).map(Way::Column)
    };
    let sure = directions_that(words::says_out)
        .or_else(|| {
            signed_quantity.filter(|&column| !has_in_and_out && has_telling_signs(listing, column)).map(Way::Column)
        })
        .or_else(|| named.filter(is_explained).map(Way::Column))
        .or(has_in_and_out.then_some(Way::InAndOut))
        .or_else(|| directions_that(words::has_phrases))
        .or(has_from_and_to.then_some(Way::FromAndTo))
        .or(named.map(Way::Column));
    if let Some(way) = sure {
        return Guess::sure(way);
    }
    let signed = columns().find(|&column| is_signed(listing, column) && has_telling_signs(listing, column));
    let two_words = || {
        columns().find(|&column| {
            let words = distinct(listing.cells(column), 3);
            words.len() == 2 && words.iter().all(|word| has_amount(word).is_none()) && tells_directions(&column)
        })
    };
    Guess::doubted(signed.or_else(two_words).map_or(Way::AllOut, Way::Column), text!("ask-log-direction"))
}

/// Of the amount that a row moves, and not of the stock that it leaves.
pub(super) fn names_a_quantity(listing: &Listing, column: usize) -> bool {
    let name = &listing.names[column];
    (listing.has_role(column, Role::Quantity) || mentions(name, QUANTITIES)) && !mentions(name, BALANCES)
}

/// A few negative amounts may be the returns among order lines, and many zeros may be the storages of another column.
pub(super) fn has_telling_signs(listing: &Listing, column: usize) -> bool {
    let rows = listing.sample().count();
    let count = |direction| listing.sample().filter(|row| by_sign(row.cell(column)) == Some(direction)).count();
    let retrievals = count(Direction::Out);
    let storages = count(Direction::In);
    7 * retrievals >= storages && (storages > 0 || 5 * retrievals >= 4 * rows)
}

/// Two columns of amounts that are named so, of which no row fills both.
pub(super) fn in_and_out_columns(listing: &Listing, free: &[usize]) -> Option<[usize; 2]> {
    let named = |key: &'static str, direction: Direction| {
        let holds_amounts = |column: usize| listing.sample().all(|row| has_amount(row.cell(column)).is_some());
        let fits = move |&column: &usize| {
            listing.is_free_for(key, column)
                && words::in_phrase(&listing.names[column]) == Some(direction)
                && holds_amounts(column)
        };
        free.iter().copied().filter(fits)
    };
    let exclude_each_other = |&[stored, retrieved]: &[usize; 2]| {
        let count = |columns: &[usize]| {
            listing
                .sample()
                .filter(|row| columns.iter().all(|&column| has_amount(row.cell(column)) == Some(true)))
                .count()
        };
        count(&[retrieved]) > 0 && 10 * count(&[stored, retrieved]) < listing.sample().count()
    };
    let mut pairs = named("in", Direction::In)
        .flat_map(|stored| named("out", Direction::Out).map(move |retrieved| [stored, retrieved]));
    pairs.find(exclude_each_other)
}
