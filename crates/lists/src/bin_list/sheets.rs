//! From files to a reading: which sheet holds the bins, and which the stock.

use super::{AisleBins, Reading};
use crate::{
    description::{About, Answers, Description, Guess, option},
    file::{ListFile, Stop, dialect, list_file::OpenSheet},
    findings::Findings,
    log::MovementLog,
};
use esa_text::{Text, text};
use std::rc::Rc;

impl Reading {
    /// The stock may be in a file of its own, or on another sheet of the bins' workbook. It stops only for a sheet.
    pub fn of_files(
        file: &ListFile,
        stock_file: Option<&ListFile>,
        log: Option<&MovementLog>,
        answers: &Answers,
    ) -> Result<Self, Stop> {
        let mut description = Description::new(About::Bins, answers);
        let mut reading = match read(file, stock_file, log, &mut description) {
            Err(Stop::Refused(reason)) => Self::refused(reason),
            reading => reading?,
        };
        reading.findings.decisions = description.decisions;
        Ok(reading)
    }
}

fn read(
    file: &ListFile,
    stock_file: Option<&ListFile>,
    log: Option<&MovementLog>,
    description: &mut Description,
) -> Result<Reading, Stop> {
    let stock_source = stock_file.unwrap_or(file);
    let stock_answer = description.answer("stockSheet").filter(|&answer| answer != "none");
    let stock_name = dialect::named_sheet(stock_source, stock_answer)?;
    let bins = bins_sheet(file, stock_name.as_deref().filter(|_| stock_file.is_none()), description)?;
    dialect::choose_sheet(&bins, "sheet", text!("choice-sheet"), description);
    let cells = dialect::cells(&bins, description)?;

    description.about = About::Stock;
    let has_stock = stock_file.is_some() || stock_name.is_some();
    let stock = has_stock.then(|| dialect::open(stock_source, stock_name.as_deref(), description)).transpose()?;
    description.about = About::Bins;
    if let Some(stock) = stock.as_ref().filter(|_| stock_file.is_some()) {
        dialect::choose_sheet(stock, "stockSheet", text!("choice-stock-sheet"), description);
    }
    description.about = About::Stock;
    let stock_cells = stock.as_ref().map(|stock| dialect::cells(stock, description)).transpose()?;
    description.about = About::Bins;

    let mut reading = Reading::of(&cells, stock_cells.as_deref(), log, description);
    if stock_file.is_none() && bins.names.len() > 1 {
        offer_stock_sheet(file, &bins, description)?;
    }
    if depends_on_code_page(&reading, description) {
        description.doubt("encoding", text!("ask-encoding"));
    }
    let sheets: Vec<&OpenSheet> = [Some(&*bins), stock.as_deref()].into_iter().flatten().collect();
    reading.findings.notes.splice(..0, dialect::workbook_notes(&sheets));
    Ok(reading)
}

/// The chosen sheet, or else the one that was open, unless that is the stock's or has no bins.
fn bins_sheet(file: &ListFile, stock_name: Option<&str>, description: &mut Description) -> Result<Rc<OpenSheet>, Stop> {
    let chosen = dialect::named_sheet(file, description.answer("sheet"))?;
    let sheet = dialect::open(file, chosen.as_deref(), description)?;
    if chosen.is_some() || sheet.names.len() < 2 || stock_name != Some(&sheet.name) && holds_bins(&sheet) {
        return Ok(sheet);
    }
    Ok(other_with_bins(file, &sheet)?.unwrap_or(sheet))
}

fn holds_bins(sheet: &OpenSheet) -> bool {
    let no_answers = Answers::default();
    let mut description = Description::new(About::Bins, &no_answers);
    let cells = dialect::cells(sheet, &mut description);
    cells.is_ok_and(|cells| Reading::of(&cells, None, None, &mut description).findings.refusal.is_none())
}

/// Of the other sheets of a workbook, the largest in which bins are found.
fn other_with_bins(file: &ListFile, sheet: &OpenSheet) -> Result<Option<Rc<OpenSheet>>, Stop> {
    let others = sheet.names.iter().filter(|&name| *name != sheet.name);
    let others: Vec<_> = others.map(|name| file.sheet(Some(name))).collect::<Result<_, _>>()?;
    Ok(others.into_iter().rev().filter(|other| holds_bins(other)).max_by_key(|other| other.text.chars().count()))
}

/// A sheet that lacks its loads or its open bins may be one half of a pair.
fn offer_stock_sheet(file: &ListFile, bins: &OpenSheet, description: &mut Description) -> Result<(), Stop> {
    let lacks_loads = description.is_asked("occupancy");
    let is_half = !description.is_answered("stockSheet") && (lacks_loads || description.is_asked("unlisted"));
    let other = if is_half { other_with_bins(file, bins)? } else { None };
    let guess = match &other {
        Some(other) => {
            Guess::doubted(Some(if lacks_loads { &other.name } else { &bins.name }), text!("ask-stock-sheet"))
        }
        None => Guess::sure(None),
    };
    let sheets = bins.names.iter().map(|name| option(name, name.as_str().into(), Some(name)));
    let options: Vec<_> = [option("none", text!("answer-none"), None)].into_iter().chain(sheets).collect();
    description.pick_for_file("stockSheet", text!("choice-stock-sheet"), &options, guess);
    // What was asked about one half alone does not hold for the pair.
    if description.is_asked("stockSheet") {
        description.withdraw_other_questions("stockSheet");
    }
    Ok(())
}

/// A code page matters only if it changes a location code, or the words of a question.
fn depends_on_code_page(reading: &Reading, description: &Description) -> bool {
    let Findings { previews, refusal, .. } = &reading.findings;
    let is_foreign = |name: &Text| matches!(name, Text::Literal(words) if !words.is_ascii());
    let has_foreign_words = previews.iter().any(|preview| {
        preview.columns.iter().any(|column| is_foreign(&column.name))
            || preview.rows.iter().flat_map(|row| &row.cells).any(|cell| !cell.is_ascii())
    });
    let is_unsettled = refusal.is_some() || !description.is_settled();
    has_foreign_words && is_unsettled || !reading.aisles.iter().all(AisleBins::has_plain_codes)
}
