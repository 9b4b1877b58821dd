//! What in a log most likely gives the direction.

use super::{Way, is_signed, words};
use crate::{
    cells::words::mentions,
    description::{Decisions, Guess, Key},
    format::log::Direction,
    read::log::directions::{by_sign, has_amount},
    sniff::{listing::Listing, roles::Role},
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
    decisions: &Decisions,
) -> Guess<Way> {
    let columns = || free.iter().copied().filter(|&column| listing.is_free_for(&Key::Direction, column));
    // A column that the user calls the quantity counts as if its name said so.
    let is_called_so =
        |column: usize| listing.is_claimed_for(&Key::Quantity, column) && !is_named_quantity(listing, column);
    let quantities = free.iter().copied().filter(|&column| is_called_so(column));
    let mut quantities = quantities.chain(columns().filter(|&column| is_named_quantity(listing, column)));
    let signed_quantity = quantities.find(|&column| is_signed(listing, column));
    let named = columns().find(|&column| words::names_a_kind(listing, column));
    // Saved answers that say which words are in and out are meant for their column.
    let is_explained = |&column: &usize| {
        decisions.all_set().any(|(key, answer)| key.column() == Some(&listing.names[column]) && answer == "out")
    };
    // Only the two locations show whether a "move" leaves the rack.
    let tells_directions = |&column: &usize| {
        words::may_be_directions(listing, column, signed_quantity)
            && !(has_from_and_to && words::has_moves(listing, column))
    };
    let directions_that = |fits: fn(&Listing, usize) -> bool| {
        let mut fitting = columns().filter(|&column| fits(listing, column)).filter(tells_directions);
        let first = fitting.next()?;
        let has_no_rival = fitting.all(|other| words::agree(listing, first, other));
        Some(Guess::sure(Way::Column(first)).unless_vouched_for(words::may_name_a_kind(listing, first) && has_no_rival))
    };
    let signs = signed_quantity.filter(|&column| !has_in_and_out && has_telling_signs(listing, column));
    directions_that(words::says_out)
        .or_else(|| signs.or(named.filter(is_explained)).map(Way::Column).map(Guess::sure))
        .or(has_in_and_out.then(|| Guess::sure(Way::InAndOut)))
        .or_else(|| directions_that(words::has_phrases))
        .or(has_from_and_to.then(|| Guess::sure(Way::FromAndTo)))
        .or(named.map(|column| Guess::sure(Way::Column(column)).unless_vouched_for(false)))
        .unwrap_or(Guess::open(Way::AllOut, text!("ask-log-direction")))
}

/// A column of signed amounts to check a direction's words by. One that only its values suggest is asked about.
pub(super) fn quantity(listing: &Listing, free: &[usize]) -> Guess<Option<usize>> {
    let signed = || {
        free.iter().copied().filter(|&column| listing.is_free_for(&Key::Quantity, column) && is_signed(listing, column))
    };
    let may_be_one = |column: usize| !mentions(&listing.names[column], BALANCES) && has_telling_signs(listing, column);
    match signed().find(|&column| names_a_quantity(listing, column)) {
        Some(column) => Guess::sure(Some(column)),
        None => Guess::sure(None).unless_vouched_for(!signed().any(may_be_one)),
    }
}

/// Among order lines, a column of quantities of which a few are negative.
pub(super) fn column_with_returns(listing: &Listing, free: &[usize]) -> Option<usize> {
    let has_returns = |column: usize| is_signed(listing, column) && !has_telling_signs(listing, column);
    free.iter().copied().find(|&column| names_a_quantity(listing, column) && has_returns(column))
}

/// Whether the user or the header says that the column has the amount that a row moves.
pub(super) fn names_a_quantity(listing: &Listing, column: usize) -> bool {
    listing.is_claimed_for(&Key::Quantity, column) || is_named_quantity(listing, column)
}

/// The stock that a row leaves is none.
fn is_named_quantity(listing: &Listing, column: usize) -> bool {
    let name = &listing.names[column];
    (listing.has_role(column, Role::Quantity) || mentions(name, QUANTITIES)) && !mentions(name, BALANCES)
}

/// A few negative amounts may be the returns among order lines, and many zeros may be the storages of another column.
fn has_telling_signs(listing: &Listing, column: usize) -> bool {
    let rows = listing.sample().count();
    let count = |direction| listing.sample().filter(|row| by_sign(row.cell(column)) == Some(direction)).count();
    let retrievals = count(Direction::Out);
    let storages = count(Direction::In);
    7 * retrievals >= storages && (storages > 0 || 5 * retrievals >= 4 * rows)
}

/// Two columns of amounts that are named so, of which no row fills both.
pub(super) fn in_and_out_columns(listing: &Listing, free: &[usize]) -> Option<[usize; 2]> {
    let named = |key: Key, direction: Direction| {
        let holds_amounts = |column: usize| listing.sample().all(|row| has_amount(row.cell(column)).is_some());
        let fits = move |&column: &usize| {
            listing.is_free_for(&key, column)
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
    let mut pairs = named(Key::In, Direction::In)
        .flat_map(|stored| named(Key::Out, Direction::Out).map(move |retrieved| [stored, retrieved]));
    pairs.find(exclude_each_other)
}
