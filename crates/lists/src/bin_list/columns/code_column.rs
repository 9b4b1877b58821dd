//! Which column holds the codes that people call the bins by.

use super::{
    code::{self, Digits},
    converted_codes::is_date,
    sampled_codes::Codes,
};
use crate::{
    cells::words::{distinct, is_digits},
    listing::{Listing, roles::Role},
};

/// A column with a name for it, or else one whose cells look like codes. A database's number comes last.
/// `by_columns` gives the columns of the bins' column and level, if the header names both.
pub(super) fn guess(listing: &Listing, by_columns: Option<[usize; 2]>) -> Option<usize> {
    let sample = |column: usize| listing.sample().map(move |row| row.cell(column));
    let codes = |column: usize| Codes::in_column(listing, Some(column), Digits::USUAL);
    let holds_codes = |&column: &usize| {
        let codes = codes(column);
        let ends_in_numbers = codes.parts >= 2 && (1..=2).all(|back| codes.largest(codes.parts - back).is_some());
        ends_in_numbers && 2 * codes.count() > sample(column).count()
    };
    // A site's name, or a bin number that starts again on each level, is no code.
    let tells_bins_apart = |&column: &usize| {
        by_columns.is_none() || 3 * distinct(sample(column).take(60), 60).len() > sample(column).take(60).count()
    };
    let named =
        [Role::Location, Role::Code].into_iter().flat_map(|role| listing.columns(role)).filter(tells_bins_apart);
    let (numbers, names): (Vec<usize>, Vec<usize>) = named.partition(|&column| sample(column).all(is_digits));

    let repeats_position = |&column: &usize| {
        by_columns.is_none_or(|axes| axes.iter().all(|&axis| codes(column).repeating(axis).is_some()))
    };
    let unnamed = listing.free_for("location").filter(|&column| listing.role(column).is_none());
    let unnamed = unnamed.filter(holds_codes).filter(repeats_position).filter(|&column| !sample(column).all(is_date));
    // An item's number can look like a code too, but seldom has marks between three parts.
    let (glued, marked): (Vec<usize>, Vec<usize>) =
        unnamed.partition(|&column| sample(column).any(|code| code::glued(code).is_some()));

    let is_id = |column: &&usize| listing.names[**column].to_lowercase().ends_with("id");
    let likely = names
        .iter()
        .filter(|column| holds_codes(column))
        .chain(numbers.iter().filter(|column| !is_id(column) && holds_codes(column)));
    likely
        .chain(&marked)
        .chain(names.iter().filter(|_| by_columns.is_some()))
        .chain(&numbers)
        .chain(&names)
        .chain(&glued)
        .next()
        .copied()
}
