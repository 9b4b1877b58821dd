//! From files to tables: the code page, and which sheet holds the bins, the stock or the log.

use super::{
    dialect,
    header::{self, find_by_words, remembered_words, words_of_header},
    list::{self, ListDecisions},
};
use crate::{
    description::{Decisions, Guess, Key, matching, option},
    errors::{FileRole, Refusal},
    file::{
        ListFile, NeededSheet,
        encoding::{CODE_PAGES, USUAL_CODE_PAGES},
        list_file::{Kind, OpenSheet},
        sheet::{Row, Sheet, refuse_fixed_width},
    },
    table::{Table, TableFormat},
};
use esa_text::{Text, text};
use std::rc::Rc;

pub enum Stop {
    Refused(Refusal),
    Needs(NeededSheet),
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<NeededSheet> for Stop {
    fn from(sheet: NeededSheet) -> Self {
        Self::Needs(sheet)
    }
}

/// A sheet, cut into cells.
pub struct Opened {
    pub sheet: Rc<OpenSheet>,
    cells: Rc<Sheet>,
    format: TableFormat,
}

impl Opened {
    fn new(sheet: Rc<OpenSheet>, decisions: &mut Decisions) -> Result<Self, Refusal> {
        let cells = sheet.cells(dialect::sniff(&sheet, decisions))?;
        Ok(Self { format: header::sniff(&cells, decisions), cells, sheet })
    }

    pub fn table(&self) -> Table<'_> {
        Table::new(&self.cells, &self.format)
    }

    /// Refuses a table that no answer about its columns could make readable.
    pub fn check(&self, table: &Table) -> Result<(), Refusal> {
        refuse_fixed_width(&self.cells)?;
        table.check_size()
    }

    /// A workbook's sheet may be named by its week, so the next export's is found by its header.
    fn remember_under(&self, key: &Key, decisions: &mut Decisions) {
        let header = self.format.header.and_then(|place| self.cells.rows().nth(place));
        if let Some(decision) = decisions.get_mut(key).filter(|decision| decision.value == self.sheet.name) {
            decision.recognised_by = header.map(words_of_header);
        }
    }
}

/// For a file of which one sheet is read.
fn chosen_sheet(file: &ListFile, decisions: &mut Decisions) -> Result<Rc<OpenSheet>, NeededSheet> {
    let name = wanted_sheet(file, &Key::Sheet, decisions)?;
    let sheet = open(file, name.as_deref(), None, decisions)?;
    record_sheet(&sheet, Key::Sheet, text!("choice-sheet"), decisions);
    Ok(sheet)
}

pub fn of_log(file: &ListFile, decisions: &mut Decisions) -> Result<Opened, Stop> {
    let opened = Opened::new(chosen_sheet(file, decisions)?, decisions)?;
    opened.remember_under(&Key::Sheet, decisions);
    Ok(opened)
}

/// Only its cells. A header is told by its words for bins and moves, and a class list has none of those.
pub fn of_class_list(file: &ListFile, decisions: &mut Decisions) -> Result<Rc<Sheet>, Stop> {
    let sheet = chosen_sheet(file, decisions)?;
    Ok(sheet.cells(dialect::sniff(&sheet, decisions))?)
}

/// The bins, and the stock. That may be in a file of its own, or on another sheet of the bins' workbook.
pub fn of_list(
    file: &ListFile,
    stock_file: Option<&ListFile>,
    decisions: &mut ListDecisions,
) -> Result<(Opened, Option<Opened>), Stop> {
    let ListDecisions { bins: about_bins, stock: about_stock } = decisions;
    let stock_source = stock_file.unwrap_or(file);
    let has_stock_sheet = about_bins.answer(&Key::StockSheet).is_some_and(|answer| answer != "none");
    let has_stock = stock_file.is_some() || has_stock_sheet;
    let stock_name = if has_stock { wanted_sheet(stock_source, &Key::StockSheet, about_bins)? } else { None };

    let sheet = sheet_of_bins(file, stock_name.as_deref().filter(|_| stock_file.is_none()), about_bins)?;
    record_sheet(&sheet, Key::Sheet, text!("choice-sheet"), about_bins);
    if stock_file.is_none() && (sheet.names.len() > 1 || has_stock_sheet && file.kind == Kind::Workbook) {
        let sheets = sheet.names.iter().map(|name| option(name, name.as_str().into(), ()));
        let options: Vec<_> = [option("none", text!("answer-none"), ())].into_iter().chain(sheets).collect();
        about_bins.pick(Key::StockSheet, text!("choice-stock-sheet"), &options, Guess::sure(()));
    }
    let bins = Opened::new(sheet, about_bins)?;
    bins.remember_under(&Key::Sheet, about_bins);
    if stock_file.is_none() && stock_name.is_none() {
        return Ok((bins, None));
    }

    let sheet = open(stock_source, stock_name.as_deref(), about_bins.answer(&Key::Encoding), about_stock)?;
    if stock_file.is_some() {
        record_sheet(&sheet, Key::StockSheet, text!("choice-stock-sheet"), about_bins);
    }
    let stock = Opened::new(sheet, about_stock).map_err(Refusal::in_the_stock_list)?;
    stock.remember_under(&Key::StockSheet, about_bins);
    Ok((bins, Some(stock)))
}

/// A sheet that lacks its loads or its open bins may be one half of a pair.
pub fn offer_stock_sheet(file: &ListFile, bins: &OpenSheet, decisions: &mut Decisions) -> Result<(), NeededSheet> {
    let lacks_loads = decisions.is_asked(&Key::Occupancy);
    if decisions.is_answered(&Key::StockSheet) || !lacks_loads && !decisions.is_asked(&Key::Unlisted) {
        return Ok(());
    }
    let Some(other) = other_with_bins(file, bins)? else { return Ok(()) };
    let likeliest = if lacks_loads { &other.name } else { &bins.name };
    decisions.propose(&Key::StockSheet, likeliest, text!("ask-stock-sheet"));
    Ok(())
}

/// A text file in its code page, or else that sheet of a workbook. `usual_code_page` serves unless one is set.
fn open(
    file: &ListFile,
    sheet: Option<&str>,
    usual_code_page: Option<&str>,
    decisions: &mut Decisions,
) -> Result<Rc<OpenSheet>, NeededSheet> {
    match file.kind {
        Kind::Unicode => file.sheet(None),
        Kind::Workbook => file.sheet(sheet),
        Kind::CodePage => {
            let likeliest = file.sheet(None)?;
            let guess = Guess::sure(usual_code_page.unwrap_or(&likeliest.name));
            let options = CODE_PAGES.map(|name| option(name, name.into(), name));
            let code_page = decisions.pick(Key::Encoding, text!("choice-encoding"), &options, guess);
            decisions.last().usual_options = USUAL_CODE_PAGES;
            file.sheet(Some(code_page))
        }
    }
}

/// Records which of a workbook's sheets has been opened, if there is a choice.
fn record_sheet(sheet: &OpenSheet, key: Key, label: Text, decisions: &mut Decisions) {
    if sheet.names.len() > 1 {
        let options: Vec<_> = sheet.names.iter().map(|name| option(name, name.as_str().into(), name)).collect();
        decisions.pick(key, label, &options, Guess::sure(&sheet.name));
    }
}

/// The workbook's sheet that the answer names, unless just one other sheet has the header that is remembered.
fn wanted_sheet(file: &ListFile, key: &Key, decisions: &mut Decisions) -> Result<Option<String>, NeededSheet> {
    if file.kind != Kind::Workbook {
        return Ok(None);
    }
    let answer = decisions.answer(key);
    let names = &file.sheet(answer)?.names;
    let mut wanted = answer.and_then(|answer| matching(names, answer)).map(|index| &names[index]);
    if let Some(words) = remembered_words(key, decisions).filter(|_| names.len() > 1) {
        let has_header = |name: Option<&str>| {
            let top = dialect::top_rows(&file.sheet(name)?.text);
            Ok(find_by_words(&top.rows().collect::<Vec<Row>>(), words).is_some())
        };
        let is_lost = answer.is_some() && wanted.is_none();
        if is_lost || !has_header(wanted.map(String::as_str))? {
            let mut alike = Vec::new();
            for name in names {
                alike.extend(has_header(Some(name))?.then_some(name));
            }
            wanted = if let [only] = alike[..] { Some(only) } else { wanted };
        }
    }
    if let Some(name) = wanted {
        decisions.restate(key, name);
    }
    Ok(wanted.cloned())
}

/// The wanted sheet, or else the one that was open, unless that is the stock's or has no bins.
fn sheet_of_bins(
    file: &ListFile,
    stock_name: Option<&str>,
    decisions: &mut Decisions,
) -> Result<Rc<OpenSheet>, NeededSheet> {
    let wanted = wanted_sheet(file, &Key::Sheet, decisions)?;
    let sheet = open(file, wanted.as_deref(), None, decisions)?;
    if wanted.is_some() || sheet.names.len() < 2 || stock_name != Some(&sheet.name) && holds_bins(&sheet) {
        return Ok(sheet);
    }
    Ok(other_with_bins(file, &sheet)?.unwrap_or(sheet))
}

fn holds_bins(sheet: &Rc<OpenSheet>) -> bool {
    let mut decisions = Decisions::for_a_trial(FileRole::Bins);
    Opened::new(sheet.clone(), &mut decisions).is_ok_and(|opened| list::holds_bins(&opened.table(), &mut decisions))
}

/// Of the other sheets of a workbook, the largest in which bins are found.
fn other_with_bins(file: &ListFile, sheet: &OpenSheet) -> Result<Option<Rc<OpenSheet>>, NeededSheet> {
    let others = sheet.names.iter().filter(|&name| *name != sheet.name);
    let others: Vec<_> = others.map(|name| file.sheet(Some(name))).collect::<Result<_, _>>()?;
    Ok(others.into_iter().rev().filter(holds_bins).max_by_key(|other| other.text.chars().count()))
}
