//! Which column holds the codes that people call the bins by.

use super::sampled_codes::{Codes, Digits, glued};
use crate::{
    cells::{converted_codes::is_date, words::is_digits},
    description::{Guess, Key},
    sniff::{listing::Listing, roles::Role},
};
use std::collections::HashSet;

/// A code's uniqueness is judged by so many of the first rows.
const ROWS_COMPARED: usize = 1000;

/// `by_columns` gives the columns of the bins' column and level, if the header names both.
pub(super) fn guess(listing: &Listing, by_columns: Option<[usize; 2]>) -> Guess<Option<usize>> {
    let Some(likeliest) = likeliest(listing, by_columns) else {
        return Guess::sure(None).unless_vouched_for(by_columns.is_some());
    };
    // A column that is named for a location beats one that is only named a code.
    let is_a_rival = |other: usize| {
        let is_named = listing.has_role(other, Role::Location) || listing.role(other) == listing.role(likeliest);
        is_named
            && is_nearly_unique(listing, other)
            && (by_columns.is_some() || holds_positions(listing, other) || !holds_positions(listing, likeliest))
            && listing.sample().any(|row| row.cell(other) != row.cell(likeliest))
    };
    let is_vouched_for = matches!(listing.role(likeliest), Some(Role::Location | Role::Code))
        && is_nearly_unique(listing, likeliest)
        && !(0..listing.names.len()).any(is_a_rival);
    Guess::sure(Some(likeliest)).unless_vouched_for(is_vouched_for)
}

/// A bin may have a row for each of its lots, and a code may stand on two sites.
fn is_nearly_unique(listing: &Listing, column: usize) -> bool {
    rows_for_each_value(listing, column) < 3.0
}

fn rows_for_each_value(listing: &Listing, column: usize) -> f64 {
    let different: HashSet<&str> = listing.cells(column).take(ROWS_COMPARED).collect();
    listing.data.len().min(ROWS_COMPARED) as f64 / different.len() as f64
}

pub(in crate::sniff) fn holds_positions(listing: &Listing, column: usize) -> bool {
    Codes::in_column(listing, Some(column), Digits::USUAL, &[]).hold_positions()
}

/// A column with a name for it, or else one whose cells look like codes. A database's number comes last.
fn likeliest(listing: &Listing, by_columns: Option<[usize; 2]>) -> Option<usize> {
    const MOST_ROWS_FOR_A_BIN: f64 = 20.0;
    let sample = |column: usize| listing.sample().map(move |row| row.cell(column));
    let holds_positions = |&column: &usize| holds_positions(listing, column);
    // A site's name, or a bin number that starts again on each level, is no code.
    let tells_bins_apart = |&column: &usize| {
        by_columns.is_none()
            || 3 * sample(column).take(60).collect::<HashSet<_>>().len() > sample(column).take(60).count()
    };
    let named =
        [Role::Location, Role::Code].into_iter().flat_map(|role| listing.columns(role)).filter(tells_bins_apart);
    let (numbers, names): (Vec<usize>, Vec<usize>) = named.partition(|&column| sample(column).all(is_digits));

    let repeats_position = |&column: &usize| {
        let codes = Codes::in_column(listing, Some(column), Digits::USUAL, &[]);
        by_columns.is_none_or(|axes| axes.iter().all(|&axis| codes.repeating(axis).is_some()))
    };
    let unnamed = listing.free_for(Key::Location).filter(|&column| listing.role(column).is_none());
    let unnamed =
        unnamed.filter(holds_positions).filter(repeats_position).filter(|&column| !sample(column).all(is_date));
    // An item's number can look like a code too, but seldom has marks between three parts.
    let (glued, marked): (Vec<usize>, Vec<usize>) =
        unnamed.partition(|&column| sample(column).any(|code| glued(code).is_some()));

    let is_id = |&column: &usize| listing.names[column].to_lowercase().ends_with("id");
    let in_order = [
        names.iter().copied().filter(holds_positions).collect(),
        numbers.iter().copied().filter(|column| !is_id(column) && holds_positions(column)).collect(),
        marked,
        if by_columns.is_some() { names.clone() } else { Vec::new() },
        numbers,
        names,
        glued,
    ]
    .concat();
    // SAP calls a part of the warehouse a storage location, and the bin a storage bin.
    let has_many_values = |column: usize| rows_for_each_value(listing, column) < MOST_ROWS_FOR_A_BIN;
    let first = *in_order.first()?;
    let takes_its_place =
        |&other: &usize| listing.has_role(other, Role::Location) && has_many_values(other) && !is_id(&other);
    Some(if has_many_values(first) { first } else { in_order.into_iter().find(takes_its_place).unwrap_or(first) })
}
