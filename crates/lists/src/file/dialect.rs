//! The first decisions about any file: its code page, and how its text is cut into cells.

use super::{
    encoding::{CODE_PAGES, USUAL_CODE_PAGES},
    list_file::{Kind, ListFile, OpenSheet, Stop},
    sheet::{Row, Sheet},
    workbook::{NO_VALUE, PERHAPS_UNCALCULATED},
};
use crate::{
    description::{Description, Guess, option},
    listing::{header_merit, roles::may_forbid_a_move},
};
use esa_text::{Text, text};
use std::{borrow::Cow, rc::Rc};

/// The rows from which a dialect is guessed.
const TOP_ROWS: usize = 100;
/// Notes beside a table end within so many rows.
const LONGEST_SIDE_NOTES: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Dialect {
    separator: u8,
    /// The columns of the table, if notes beside it are left out.
    columns: Option<usize>,
    /// Whether the values that are marked `PERHAPS_UNCALCULATED` count.
    trusts_formulas: bool,
}

impl Dialect {
    pub fn split(self, text: &str) -> Result<Sheet, Text> {
        let mut text = Cow::Borrowed(without_hint(text).1);
        if text.contains(PERHAPS_UNCALCULATED) {
            let unknown =
                || text.replace(&format!("{PERHAPS_UNCALCULATED}0"), NO_VALUE).replace(PERHAPS_UNCALCULATED, NO_VALUE);
            text = if self.trusts_formulas { text.replace(PERHAPS_UNCALCULATED, "") } else { unknown() }.into();
        }
        Sheet::parse(&text, self.separator, self.columns)
    }
}

/// A text file in its code page, or else that sheet of a workbook.
pub(crate) fn open(file: &ListFile, sheet: Option<&str>, description: &mut Description) -> Result<Rc<OpenSheet>, Stop> {
    match file.kind {
        Kind::Unicode => file.sheet(None),
        Kind::Workbook => file.sheet(sheet),
        Kind::CodePage => {
            let likeliest = file.sheet(None)?;
            let guess = Guess::sure(description.code_page_of_bins().unwrap_or(&likeliest.name));
            let options = CODE_PAGES.map(|name| option(name, name.into(), name));
            let code_page = description.pick_for_file("encoding", text!("choice-encoding"), &options, guess);
            description.last().usual_options = USUAL_CODE_PAGES;
            file.sheet(Some(code_page))
        }
    }
}

/// Records which of a workbook's sheets has been opened, if there is a choice.
pub(crate) fn choose_sheet(sheet: &OpenSheet, key: &str, label: Text, description: &mut Description) {
    if sheet.names.len() > 1 {
        let options: Vec<_> = sheet.names.iter().map(|name| option(name, name.as_str().into(), name)).collect();
        description.pick_for_file(key, label, &options, Guess::sure(&sheet.name));
    }
}

/// The workbook's sheet that an answer names, whatever its letter case.
pub(crate) fn named_sheet(file: &ListFile, answer: Option<&str>) -> Result<Option<String>, Stop> {
    let Some(answer) = answer.filter(|_| file.kind == Kind::Workbook) else { return Ok(None) };
    let names = &file.sheet(Some(answer))?.names;
    let found = names.iter().find(|&name| name == answer);
    Ok(found.or_else(|| names.iter().find(|name| name.trim().eq_ignore_ascii_case(answer))).cloned())
}

/// What a reader must know of a workbook, of which the sheets `read` were read.
pub(crate) fn workbook_notes(read: &[&OpenSheet]) -> Vec<Text> {
    let first = read[0];
    let is_unread = |name: &&str| read.iter().all(|sheet| sheet.name != *name || sheet.names != first.names);
    let others: Vec<&str> = first.names.iter().map(String::as_str).filter(is_unread).collect();
    let unread = (!others.is_empty()).then(|| text!("note-sheet", name = &*first.name, others = others.join(", ")));
    let hidden_rows = read.iter().any(|sheet| !sheet.names.is_empty()).then(|| text!("note-hidden-rows"));
    unread.into_iter().chain(hidden_rows).collect()
}

pub(crate) fn cells(sheet: &OpenSheet, description: &mut Description) -> Result<Rc<Sheet>, Text> {
    let (hinted, text) = without_hint(&sheet.text);
    let is_workbook = !sheet.names.is_empty();
    let separator = match hinted {
        Some(separator) if is_workbook => separator,
        _ => choose_separator(hinted.unwrap_or_else(|| guess_separator(text)), description),
    };
    let columns = columns_before_side_notes(&Sheet::top(text, separator, TOP_ROWS)).and_then(|columns| {
        let options = [
            option("left out", text!("read-as-left-out"), Some(columns)),
            option("part of the table", text!("answer-part-of-table"), None),
        ];
        description.pick_for_file("sideNotes", text!("choice-side-notes"), &options, Guess::sure(Some(columns)))
    });
    let trusts_formulas = !text.contains(PERHAPS_UNCALCULATED) || {
        let options = [
            option("never calculated", text!("answer-never-calculated"), false),
            option("really empty", text!("answer-really-empty"), true),
        ];
        let guess = Guess::doubted(false, text!("ask-empty-formulas"));
        description.pick_for_file("emptyFormulas", text!("choice-empty-formulas"), &options, guess)
    };
    sheet.cells(Dialect { separator, columns, trusts_formulas })
}

/// The separator that Excel's `sep=` line names, and the text after that.
fn without_hint(text: &str) -> (Option<u8>, &str) {
    let text = text.trim_start_matches('\u{feff}');
    match text.as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator @ ..128, ..] => (Some(*separator), &text[5..]),
        _ => (None, text),
    }
}

fn choose_separator(guess: u8, description: &mut Description) -> u8 {
    let mut options = vec![
        option("comma", text!("separator-comma"), b','),
        option("semicolon", text!("separator-semicolon"), b';'),
        option("tab", text!("separator-tab"), b'\t'),
        option("bar", "|".into(), b'|'),
    ];
    if options.iter().all(|option| option.value != guess) {
        options.push(option(char::from(guess), char::from(guess).to_string().into(), guess));
    }
    description.pick_for_file("separator", text!("choice-separator"), &options, Guess::sure(guess))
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
