//! Which row is the header.

use super::{
    roles::{Role, names_a_time, role},
    totals,
};
use crate::{
    cells::words::{examples, has_digit, is_digits, shape, shortened, simplified},
    description::{Decisions, Doubt, Guess, Key, option},
    file::sheet::{Row, Sheet},
    table::{TOP_ROWS, TableFormat},
};
use esa_text::text;
use std::collections::HashSet;

/// Goes before a header's words where they are remembered.
const WORDS: &str = "words: ";
const BETWEEN_WORDS: &str = " | ";

pub(super) fn sniff(sheet: &Sheet, decisions: &mut Decisions) -> TableFormat {
    let top: Vec<Row> = sheet.rows().take(TOP_ROWS).collect();
    let header = choose(&top, decisions);
    let below: Vec<Row> = sheet.rows().skip(header.map_or(0, |place| place + 1)).collect();
    TableFormat { header, totals: totals::among(&below) }
}

/// How a header is remembered.
pub(super) fn words_of_header(header: Row) -> String {
    let names: Vec<String> = header.cells().filter(|name| !name.is_empty()).map(shortened).collect();
    format!("{WORDS}{}", names.join(BETWEEN_WORDS))
}

pub(super) fn remembered_words<'a>(key: &Key, decisions: &'a Decisions) -> Option<&'a str> {
    decisions.remembered(key)?.strip_prefix(WORDS)
}

/// The place of the row that has most of these words, and not many others.
pub(super) fn find_by_words(top: &[Row], words: &str) -> Option<usize> {
    let wanted: HashSet<String> = words.split(BETWEEN_WORDS).map(simplified).collect();
    let in_common = |&place: &usize| {
        let names: HashSet<String> =
            top[place].cells().filter(|name| !name.is_empty()).map(|name| simplified(&shortened(name))).collect();
        let common = names.intersection(&wanted).count();
        if 2 * common > names.len().max(wanted.len()) { common } else { 0 }
    };
    (0..top.len()).rev().max_by_key(in_common).filter(|place| in_common(place) > 0)
}

/// Gives the header's place among the `top` rows.
fn choose(top: &[Row], decisions: &mut Decisions) -> Option<usize> {
    let words = remembered_words(&Key::Header, decisions).filter(|_| decisions.is_answered(&Key::Header));
    let words = words.map(str::to_owned);
    let found = words.as_ref().and_then(|words| find_by_words(top, words));
    if let Some(place) = found {
        decisions.restate(&Key::Header, &top[place].number().to_string());
    }
    let rows = top.iter().enumerate().map(|(place, row)| {
        let number = row.number().to_string();
        option(&number, text!("answer-header-row", number, cells = examples(row.cells())), Some(place))
    });
    let options: Vec<_> = [option("none", text!("answer-none"), None)].into_iter().chain(rows).collect();
    let place = decisions.pick(Key::Header, text!("choice-header"), &options, Guess::sure(guess(top)));

    let audience = decisions.audience();
    let decision = decisions.last();
    match words.filter(|_| found.is_none()) {
        Some(words) => decision.raise(Doubt::open(text!("ask-again", answer = shortened(&words))).or_note(), audience),
        None => decision.recognised_by = place.filter(|_| decision.is_set).map(|place| words_of_header(top[place])),
    }
    place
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

/// It grows with the roles that the row names, if that could be a header. A header has hardly a number, and a word for
/// a position, or else words for a time and an item.
pub(super) fn header_merit(row: Row) -> usize {
    // A column may be named for a year.
    let is_seldom = |is_so: fn(&str) -> bool| 5 * row.cells().filter(|cell| is_so(cell)).count() <= row.width();
    if !is_seldom(is_digits) {
        return 0;
    }
    let mut roles: Vec<Role> = row.cells().filter_map(role).collect();
    let has_any = |wanted: &[Role]| wanted.iter().any(|role| roles.contains(role));
    // In a row with a code, `X` and `Y` are flags.
    let has_axes = roles.iter().filter(|&&role| role == Role::Axis).count() >= 2 && !row.cells().any(has_digit);
    let is_of_log = has_any(&[Role::Item, Role::Carrier]) && row.cells().any(names_a_time) && is_seldom(is_numeric);
    if !has_any(&[Role::Location, Role::Code, Role::Column, Role::Level]) && !has_axes && !is_of_log {
        return 0;
    }
    roles.sort_unstable();
    roles.dedup();
    match row.cells().any(is_digits) {
        true if roles.len() < 2 => 0,
        true => 2 * roles.len() - 1,
        false => 2 * roles.len(),
    }
}

/// As a date or an amount is.
fn is_numeric(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit())
}

/// In a language that we do not know, a header is told by its form: it has a word above a column of dates or
/// amounts, or no cell that is written like those below it.
fn is_unlike_data(row: Row, below: &[Row]) -> bool {
    let is_data = |(column, cell): (usize, &str)| {
        has_digit(cell) && (below.is_empty() || below.iter().any(|other| shape(other.cell(column)) == shape(cell)))
    };
    let heads_numbers = |(column, cell): (usize, &str)| {
        cell.len() > 2
            && !has_digit(cell)
            && below.len() > 2
            && below.iter().all(|other| is_numeric(other.cell(column)))
    };
    let cells = || row.cells().enumerate();
    !row.cells().any(is_digits) && (!cells().any(is_data) || cells().any(heads_numbers) && !row.cells().any(is_numeric))
}
