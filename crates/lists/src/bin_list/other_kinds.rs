//! Files that look like a list of bins, but are something else.

use super::State;
use crate::{
    description::{Description, option},
    listing::{Listing, roles::Role},
};
use esa_text::text;

/// Orders and movements name bins too, again and again, and never an open one. They do not say what is there now.
pub(super) fn doubt_orders(
    listing: &Listing,
    states: impl Iterator<Item = State>,
    bins: usize,
    description: &mut Description,
) {
    let (rows, open) = states.fold((0, 0), |(rows, open), state| (rows + 1, open + usize::from(state == State::Open)));
    // A list of bins may name the order that a few of them wait for.
    let is_in_most_rows =
        |&column: &usize| 10 * listing.cells(column).filter(|cell| !cell.is_empty()).count() > 9 * listing.data.len();
    let question = match listing.columns(Role::Order).find(is_in_most_rows) {
        Some(column) => text!("ask-orders-by-name", name = listing.label(column)),
        None if 50 * open < rows && rows >= 3 * bins && rows >= 20 => text!("ask-orders", rows, bins),
        None => return,
    };
    description.confirm(
        "rows",
        text!("choice-rows"),
        option("stock that is there now", text!("answer-stock-now"), ()),
        question,
    );
    // No other question matters until this one is answered.
    description.decisions.rotate_right(1);
}
