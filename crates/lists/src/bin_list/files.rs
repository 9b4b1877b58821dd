//! Which sheet of each file is read, and in which code page.

use super::{
    AisleBins, LoggedDemand, MovementLog, Reading,
    choices::{Alternative, Choices, Guess, option},
    file::{
        encoding::CODE_PAGES,
        list_file::{ListFile, OpenSheet, Stop},
    },
};
use esa_text::{Text, text};
use std::rc::Rc;

const NO_SHEET: &str = "none";

pub fn read_log(file: &ListFile, answers: &[(String, String)]) -> Result<MovementLog, Stop> {
    let mut choices = Choices::with(answers);
    let code_page = file.code_page(choices.answer("log.encoding"));
    let sheet = file.open(choices.answer("log.sheet"), code_page)?;
    let mut log = MovementLog::of(sheet.cells()?, answers);
    let mut notes = Vec::new();
    if sheet.names.len() > 1 {
        choose(&mut choices, "log.sheet", text!("choice-sheet"), &sheet.names, Guess::sure(&sheet.name));
        notes.extend(unread_sheets(&sheet, None));
    }
    if sheet.code_page.is_some() {
        choose(&mut choices, "log.encoding", text!("choice-encoding"), &CODE_PAGES, Guess::sure(code_page));
    }
    notes.extend((!sheet.name.is_empty()).then(|| text!("note-hidden-rows")));
    log.reading.choices.splice(..0, choices.made);
    log.reading.notes.splice(..0, notes);
    Ok(log)
}

/// The stock may be in a file of its own, or on another sheet of the bins' workbook.
pub fn read_bins(
    file: &ListFile,
    stock_file: Option<&ListFile>,
    log: Option<&LoggedDemand>,
    answers: &[(String, String)],
) -> Result<Reading, Stop> {
    let mut choices = Choices::with(answers);
    let code_page = file.code_page(choices.answer("encoding"));
    let stock_name = choices.answer("stockSheet");
    let stock_sheet_in_file = stock_name.filter(|_| stock_file.is_none());
    let bins = bins_sheet(file, choices.answer("sheet"), stock_sheet_in_file, code_page)?;
    let is_in_workbook = bins.names.iter().any(|name| Some(name.as_str()) == stock_name);
    let stock_source = stock_file.or(is_in_workbook.then_some(file));
    let stock = stock_source.map(|file| file.open(stock_name, code_page)).transpose()?;
    let mut reading = Reading::of(bins.cells()?, stock.as_deref().map(OpenSheet::cells).transpose()?, log, answers);

    let sheets = || [Some(&bins), stock.as_ref()].into_iter().flatten();
    if sheets().any(|sheet| sheet.code_page.is_some()) {
        let guess = Guess { value: code_page, doubt: depends_on_code_page(&reading).then(|| text!("ask-encoding")) };
        choose(&mut choices, "encoding", text!("choice-encoding"), &CODE_PAGES, guess);
    }
    let mut notes = Vec::new();
    if bins.names.len() > 1 {
        choose(&mut choices, "sheet", text!("choice-sheet"), &bins.names, Guess::sure(&bins.name));
        notes.extend(unread_sheets(&bins, stock.as_deref().filter(|_| stock_file.is_none())));
    }
    match &stock {
        Some(stock) if stock_file.is_some() && stock.names.len() > 1 => {
            choose(&mut choices, "stockSheet", text!("choice-stock-sheet"), &stock.names, Guess::sure(&stock.name));
        }
        _ if stock_file.is_none() && bins.names.len() > 1 => offer_stock_sheet(file, &bins, &reading, &mut choices)?,
        _ => {}
    }
    notes.extend(sheets().any(|sheet| !sheet.name.is_empty()).then(|| text!("note-hidden-rows")));
    reading.choices.splice(..0, choices.made);
    reading.notes.splice(..0, notes);
    Ok(reading)
}

/// The chosen sheet, or else the one that was open, unless that is the stock's or has no bins.
fn bins_sheet(
    file: &ListFile,
    chosen: Option<&str>,
    stock_sheet: Option<&str>,
    code_page: &'static str,
) -> Result<Rc<OpenSheet>, Stop> {
    let sheet = file.open(chosen, code_page)?;
    if chosen.is_some() || sheet.names.len() < 2 || stock_sheet != Some(&sheet.name) && holds_bins(&sheet) {
        return Ok(sheet);
    }
    Ok(other_with_bins(file, &sheet)?.unwrap_or(sheet))
}

fn holds_bins(sheet: &OpenSheet) -> bool {
    sheet.cells().is_ok_and(|cells| Reading::of(cells, None, None, &[]).refusal.is_none())
}

/// Of the other sheets of a workbook, the largest in which bins are found.
fn other_with_bins(file: &ListFile, sheet: &OpenSheet) -> Result<Option<Rc<OpenSheet>>, Stop> {
    let others = sheet.names.iter().filter(|&name| *name != sheet.name);
    let mut others: Vec<_> = others.map(|name| file.open(Some(name), CODE_PAGES[0])).collect::<Result<_, _>>()?;
    others.sort_by_key(|other| std::cmp::Reverse(other.size));
    Ok(others.into_iter().find(|other| holds_bins(other)))
}

/// A sheet that lacks its loads or its open bins may be one half of a pair.
fn offer_stock_sheet(file: &ListFile, bins: &OpenSheet, reading: &Reading, choices: &mut Choices) -> Result<(), Stop> {
    let asks = |key: &str| reading.choices.iter().any(|choice| choice.key == key && choice.question.is_some());
    let is_half = !choices.is_answered("stockSheet") && (asks("occupancy") || asks("unlisted"));
    let other = if is_half { other_with_bins(file, bins)? } else { None };
    let guess = match &other {
        Some(other) => {
            let likeliest = if asks("occupancy") { &other.name } else { &bins.name };
            Guess::doubted(likeliest.as_str(), text!("ask-stock-sheet"))
        }
        None => Guess::sure(NO_SHEET),
    };
    let none = option(NO_SHEET, text!("answer-none"), NO_SHEET);
    let options: Vec<_> = [none].into_iter().chain(bins.names.iter().map(|name| named(name))).collect();
    choices.pick_exactly("stockSheet", text!("choice-stock-sheet"), &options, guess);
    Ok(())
}

/// A code page matters only if it changes a location code, or the words of a question.
fn depends_on_code_page(reading: &Reading) -> bool {
    let is_foreign = |cell: &Text| matches!(cell, Text::Literal(words) if !words.is_ascii());
    let is_garbled = !reading.is_settled() && reading.preview.iter().flatten().any(is_foreign);
    is_garbled || !reading.aisles.iter().all(AisleBins::has_plain_codes)
}

fn unread_sheets(read: &OpenSheet, also_read: Option<&OpenSheet>) -> Option<Text> {
    let is_unread = |name: &&str| *name != read.name && also_read.is_none_or(|other| *name != other.name);
    let others: Vec<&str> = read.names.iter().map(String::as_str).filter(is_unread).collect();
    (!others.is_empty()).then(|| text!("note-sheet", name = read.name.as_str(), others = others.join(", ")))
}

fn named(name: &str) -> Alternative<&str> {
    option(name, name.into(), name)
}

fn choose(choices: &mut Choices, key: &str, label: Text, names: &[impl AsRef<str>], guess: Guess<&str>) {
    let options: Vec<_> = names.iter().map(|name| named(name.as_ref())).collect();
    choices.pick_exactly(key, label, &options, guess);
}
