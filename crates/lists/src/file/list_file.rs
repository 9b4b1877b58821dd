//! One file that the user brought, and its sheets as they are opened.

use super::{
    dialect::Dialect,
    encoding,
    sheet::Sheet,
    workbook::{SheetText, is_workbook},
};
use crate::errors::{FileRole, Refusal};
use std::{cell::RefCell, rc::Rc};

/// A wasm module of its own unpacks workbooks and decodes code pages. A reading can be repeated once that has given
/// the sheet or the code page of this name. Without a name, it is the open sheet or the likeliest code page.
#[derive(Debug)]
pub struct NeededSheet {
    pub file: FileRole,
    pub name: Option<String>,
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

    pub fn cells(&self, dialect: Dialect) -> Result<Rc<Sheet>, Refusal> {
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
    pub fn new(role: FileRole, bytes: &[u8]) -> Result<Self, Refusal> {
        let mut file = Self { role, kind: Kind::Workbook, sheets: Vec::new() };
        if is_workbook(bytes) {
            return Ok(file);
        }
        if is_packed(bytes) {
            return Err(Refusal::Packed);
        }
        let unicode = encoding::unicode_text(bytes)?;
        if is_markup(unicode.as_deref().map_or(bytes, str::as_bytes)) {
            return Err(Refusal::WebPage);
        }
        if unicode.as_deref().is_some_and(is_saved_answers) {
            return Err(Refusal::SavedAnswers);
        }
        file.kind = if unicode.is_some() { Kind::Unicode } else { Kind::CodePage };
        if let Some(text) = unicode {
            file.add_sheet(None, SheetText { names: Vec::new(), name: String::new(), text: text.into_owned() });
        }
        Ok(file)
    }

    /// Answers a `NeededSheet`.
    pub fn add_sheet(&mut self, wanted: Option<String>, sheet: SheetText) {
        if self.kind == Kind::CodePage {
            // Each is the whole file again, so only the likeliest and the last one are kept.
            self.sheets.retain(|(wanted, _)| wanted.is_none());
        }
        self.sheets.push((wanted, OpenSheet::new(sheet)));
    }

    /// See `NeededSheet` for `name`.
    pub(crate) fn sheet(&self, name: Option<&str>) -> Result<Rc<OpenSheet>, NeededSheet> {
        let found = self.sheets.iter().find(|(wanted, sheet)| wanted.as_deref() == name || Some(&*sheet.name) == name);
        found.map(|(_, sheet)| sheet.clone()).ok_or(NeededSheet { file: self.role, name: name.map(str::to_owned) })
    }
}

/// gzip, bzip2, xz, Zstandard, 7-Zip, RAR or tar. A zip archive may be a workbook, whose reader tells them apart.
fn is_packed(bytes: &[u8]) -> bool {
    const SIGNATURES: [&[u8]; 5] = [b"\x1f\x8b", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd", b"7z\xbc\xaf", b"Rar!\x1a"];
    SIGNATURES.iter().any(|signature| bytes.starts_with(signature))
        || bytes.starts_with(b"BZh") && bytes.get(4..10) == Some(b"1AY&SY")
        || bytes.get(257..262) == Some(b"ustar") && bytes[256] == 0
}

fn is_saved_answers(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').trim_start().starts_with('{') && text.contains("\"esa-explorer answers\"")
}

/// Many systems export a web page, or Excel 2003's XML, under the name .xls.
fn is_markup(text: &[u8]) -> bool {
    let head = String::from_utf8_lossy(&text[..text.len().min(20_000)]).to_ascii_lowercase();
    let head = head.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '\u{feff}');
    let has_tags = ["<table", "<html", "<workbook", "<?xml", "<!doctype"].iter().any(|tag| head.contains(tag));
    has_tags && (head.starts_with('<') || head.starts_with("mime-version:"))
}
