//! Which row is the header.

use super::roles::{Role, names_a_time, role};
use crate::{
    cells::words::{examples, has_digit, is_digits, shape},
    description::{Description, Guess, option},
    file::sheet::Row,
};
use esa_text::text;

/// The header is among so many of the first rows.
pub(super) const TOP_ROWS: usize = 50;

/// Gives the header's place among the `top` rows.
pub(super) fn choose(top: &[Row], description: &mut Description) -> Option<usize> {
    let rows = top.iter().enumerate().map(|(place, row)| {
        let number = row.number().to_string();
        option(&number, text!("answer-header-row", number, cells = examples(row.cells())), Some(place))
    });
    let options: Vec<_> = [option("none", text!("answer-none"), None)].into_iter().chain(rows).collect();
    description.pick_for_file("header", text!("choice-header"), &options, Guess::sure(guess(top)))
}

fn guess(top: &[Row]) -> Option<usize> {
    let best_named = (0..top.len()).rev().max_by_key(|&place| header_merit(top[place]));
    if let Some(place) = best_named.filter(|&place| header_merit(top[place]) > 0) {
        return Some(place);
    }
    // A few rows may have slipped past the table's last column.
    let is_full = |row: &Row| 10 * top.iter().filter(|other| other.width() > row.width()).count() < top.len();
    top.iter().position(is_full).filter(|&place| is_unlike_data(top[place], &top[place + 1..]))
}

/// How many roles the row names, if it could be a header. It then has no number, and a word for a position, or else
/// words for a time and an item.
pub fn header_merit(row: Row) -> usize {
    if row.cells().any(is_digits) {
        return 0;
    }
    let mut roles: Vec<Role> = row.cells().filter_map(role).collect();
    let has_any = |wanted: &[Role]| wanted.iter().any(|role| roles.contains(role));
    // In a row with a code, `X` and `Y` are flags.
    let has_no_digit = !row.cells().any(has_digit);
    let has_axes = roles.iter().filter(|&&role| role == Role::Axis).count() >= 2 && has_no_digit;
    let is_of_log = has_any(&[Role::Item, Role::Carrier]) && has_no_digit && row.cells().any(names_a_time);
    if !has_any(&[Role::Location, Role::Code, Role::Column, Role::Level]) && !has_axes && !is_of_log {
        return 0;
    }
    roles.sort_unstable();
    roles.dedup();
    roles.len()
}

/// In a language that we do not know, a header is told by its form: `Volume m3` has a digit, but is not written like
/// the cells below it.
fn is_unlike_data(row: Row, below: &[Row]) -> bool {
    let is_data = |(column, cell): (usize, &str)| {
        is_digits(cell)
            || has_digit(cell)
                && (below.is_empty() || below.iter().any(|other| shape(other.cell(column)) == shape(cell)))
    };
    !row.cells().enumerate().any(is_data)
}
