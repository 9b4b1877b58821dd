//! One file that the user brought, and its sheets as they are opened.

use super::{
    dialect::Dialect,
    encoding,
    sheet::Sheet,
    workbook::{SheetText, is_workbook},
};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};
use std::{cell::RefCell, rc::Rc};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum FileRole {
    Bins,
    Stock,
    Log,
}

/// Why a file could not be opened.
#[derive(Debug)]
pub enum Stop {
    Refused(Text),
    /// A wasm module of its own unpacks workbooks and decodes code pages. The reading can be repeated once that has
    /// given the sheet or the code page of this name. Without a name, it is the open sheet or the likeliest code page.
    NeedsSheet(FileRole, Option<String>),
}

impl From<Text> for Stop {
    fn from(reason: Text) -> Self {
        Self::Refused(reason)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Unicode,
    CodePage,
    Workbook,
}

/// A workbook's sheet, or a text file in one code page.
pub(crate) struct OpenSheet {
    /// The workbook's visible sheets. A text file has none.
    pub names: Vec<String>,
    /// Of the sheet, or of the code page.
    pub name: String,
    pub text: String,
    /// In the dialect that was last asked for.
    cells: RefCell<Option<(Dialect, Rc<Sheet>)>>,
}

impl OpenSheet {
    fn new(SheetText { names, name, text }: SheetText) -> Rc<Self> {
        Rc::new(Self { names, name, text, cells: RefCell::default() })
    }

    pub fn cells(&self, dialect: Dialect) -> Result<Rc<Sheet>, Text> {
        let cells = match self.cells.take() {
            Some((used, cells)) if used == dialect => cells,
            _ => Rc::new(dialect.split(&self.text)?),
        };
        self.cells.replace(Some((dialect, cells.clone())));
        Ok(cells)
    }
}

pub struct ListFile {
    role: FileRole,
    pub(crate) kind: Kind,
    /// Each under the name by which it was asked for.
    sheets: Vec<(Option<String>, Rc<OpenSheet>)>,
}

impl ListFile {
    pub fn new(role: FileRole, bytes: &[u8]) -> Result<Self, Text> {
        let mut file = Self { role, kind: Kind::Workbook, sheets: Vec::new() };
        if is_workbook(bytes) {
            return Ok(file);
        }
        let unicode = encoding::unicode_text(bytes)?;
        if is_markup(unicode.as_deref().map_or(bytes, str::as_bytes)) {
            return Err(text!("list-web-page"));
        }
        file.kind = if unicode.is_some() { Kind::Unicode } else { Kind::CodePage };
        if let Some(text) = unicode {
            file.add_sheet(None, SheetText { names: Vec::new(), name: String::new(), text: text.into_owned() });
        }
        Ok(file)
    }

    /// Answers a `Stop::NeedsSheet`.
    pub fn add_sheet(&mut self, wanted: Option<String>, sheet: SheetText) {
        if self.kind == Kind::CodePage {
            // Each is the whole file again, so only the likeliest and the last one are kept.
            self.sheets.retain(|(wanted, _)| wanted.is_none());
        }
        self.sheets.push((wanted, OpenSheet::new(sheet)));
    }

    /// See `Stop::NeedsSheet` for `name`.
    pub(crate) fn sheet(&self, name: Option<&str>) -> Result<Rc<OpenSheet>, Stop> {
        let found = self.sheets.iter().find(|(wanted, sheet)| wanted.as_deref() == name || Some(&*sheet.name) == name);
        found.map(|(_, sheet)| sheet.clone()).ok_or(Stop::NeedsSheet(self.role, name.map(str::to_owned)))
    }
}

/// Many systems export a web page, or Excel 2003's XML, under the name .xls.
fn is_markup(text: &[u8]) -> bool {
    let head = String::from_utf8_lossy(&text[..text.len().min(20_000)]).to_ascii_lowercase();
    let head = head.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '\u{feff}');
    let has_tags = ["<table", "<html", "<workbook", "<?xml", "<!doctype"].iter().any(|tag| head.contains(tag));
    has_tags && (head.starts_with('<') || head.starts_with("mime-version:"))
}
