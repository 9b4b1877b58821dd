//! How a sheet's text is cut into cells.

use super::{header::header_merit, roles::may_forbid_a_move};
use crate::{
    description::{Decisions, Guess, Key, option},
    file::{
        dialect::{Dialect, without_hint},
        list_file::OpenSheet,
        sheet::{Row, Sheet},
        workbook::PERHAPS_UNCALCULATED,
    },
};
use esa_text::text;

/// The rows from which a dialect is guessed.
const TOP_ROWS: usize = 100;
/// Notes beside a table end within so many rows.
const LONGEST_SIDE_NOTES: usize = 20;

/// Of a workbook's sheet.
pub(super) fn top_rows(text: &str) -> Sheet {
    Sheet::top(without_hint(text).1, b'\t', TOP_ROWS)
}

pub(super) fn sniff(sheet: &OpenSheet, decisions: &mut Decisions) -> Dialect {
    let (hinted, text) = without_hint(&sheet.text);
    let is_workbook = !sheet.names.is_empty();
    let separator = match hinted {
        Some(separator) if is_workbook => separator,
        _ => choose_separator(hinted.unwrap_or_else(|| guess_separator(text)), decisions),
    };
    let columns = columns_before_side_notes(&Sheet::top(text, separator, TOP_ROWS)).and_then(|columns| {
        let options = [
            option("left out", text!("read-as-left-out"), Some(columns)),
            option("part of the table", text!("answer-part-of-table"), None),
        ];
        decisions.pick(Key::SideNotes, text!("choice-side-notes"), &options, Guess::sure(Some(columns)))
    });
    let trusts_formulas = !text.contains(PERHAPS_UNCALCULATED) || {
        let options = [
            option("never calculated", text!("answer-never-calculated"), false),
            option("really empty", text!("answer-really-empty"), true),
        ];
        let guess = Guess::to_confirm(false, text!("ask-empty-formulas"));
        decisions.pick(Key::EmptyFormulas, text!("choice-empty-formulas"), &options, guess)
    };
    Dialect { separator, columns, trusts_formulas }
}

fn choose_separator(guess: u8, decisions: &mut Decisions) -> u8 {
    let mut options = vec![
        option("comma", text!("separator-comma"), b','),
        option("semicolon", text!("separator-semicolon"), b';'),
        option("tab", text!("separator-tab"), b'\t'),
        option("bar", "|".into(), b'|'),
    ];
    if options.iter().all(|option| option.value != guess) {
        options.push(option(char::from(guess), char::from(guess).to_string().into(), guess));
    }
    decisions.pick(Key::Separator, text!("choice-separator"), &options, Guess::sure(guess))
}

/// The separator that reveals the best header, or failing that splits the most rows into the most cells.
fn guess_separator(text: &str) -> u8 {
    let merit = |&separator: &u8| {
        let sheet = Sheet::top(text, separator, TOP_ROWS);
        let widths = || sheet.rows().map(Row::width);
        (sheet.rows().map(header_merit).max(), widths().filter(|&width| width > 1).count(), widths().sum::<usize>())
    };
    b",|;\t".iter().copied().max_by_key(merit).unwrap_or(b',')
}

/// A legend or a little sum may stand beside a table's first rows, past an empty column.
fn columns_before_side_notes(top: &Sheet) -> Option<usize> {
    let width = top.rows().map(Row::width).max()?;
    let is_empty = |column: usize| top.rows().all(|row| row.cell(column).is_empty());
    let first_filled = (0..width).find(|&column| !is_empty(column))?;
    let ends_early = |&gap: &usize| {
        let last = top.rows().enumerate().filter(|(_, row)| row.width() > gap).map(|(index, _)| index).last();
        last.is_some_and(|last| last < LONGEST_SIDE_NOTES && 2 * last < top.rows().len())
    };
    // A column of locks may be filled in only a few rows.
    let has_heading = |gap: usize| {
        let header = top.rows().find(|row| row.cells().take(gap).filter(|cell| !cell.is_empty()).count() > 1);
        header.is_some_and(|header| header.cells().skip(gap).any(may_forbid_a_move))
    };
    (first_filled..width).filter(|&column| is_empty(column)).find(ends_early).filter(|&gap| !has_heading(gap))
}
