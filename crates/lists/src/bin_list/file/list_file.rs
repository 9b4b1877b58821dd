//! One file that the user brought, and its sheets as they are opened.

use super::{
    encoding,
    sheet::Sheet,
    workbook::{SheetText, is_workbook},
};
use crate::bin_list::split;
use esa_text::Text;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum FileRole {
    Bins,
    Stock,
    Log,
}

/// Why a reading has come to no result.
#[derive(Debug)]
pub enum Stop {
    Refused(Text),
    /// A wasm module of its own unpacks workbooks and decodes code pages. The reading can be repeated once that has
    /// given the sheet of this name, or the text in this code page.
    NeedsSheet(FileRole, Option<String>),
}

impl From<Text> for Stop {
    fn from(reason: Text) -> Self {
        Self::Refused(reason)
    }
}

/// A text file, or one sheet of a workbook.
pub(crate) struct OpenSheet {
    /// The workbook's visible sheets. A text file has none.
    pub names: Vec<String>,
    pub name: String,
    /// Unless the file is Unicode.
    pub code_page: Option<&'static str>,
    pub size: usize,
    pub cells: Result<Sheet, Text>,
}

impl OpenSheet {
    fn new(names: Vec<String>, name: String, code_page: Option<&'static str>, text: &str) -> Rc<Self> {
        Rc::new(Self { names, name, code_page, size: text.len(), cells: split(text) })
    }

    pub fn cells(&self) -> Result<&Sheet, Text> {
        self.cells.as_ref().map_err(Text::clone)
    }
}

pub struct ListFile {
    role: FileRole,
    kind: Kind,
    /// Each sheet that has been unpacked, or each text in a code page, under the name by which it was asked for.
    unpacked: Vec<(Option<String>, Rc<OpenSheet>)>,
}

enum Kind {
    Unicode(Rc<OpenSheet>),
    CodePage { likeliest: &'static str },
    Workbook,
}

impl ListFile {
    pub fn new(role: FileRole, bytes: &[u8]) -> Result<Self, Text> {
        let kind = if is_workbook(bytes) {
            Kind::Workbook
        } else if let Some(text) = encoding::unicode_text(bytes)? {
            Kind::Unicode(OpenSheet::new(Vec::new(), String::new(), None, &text))
        } else {
            Kind::CodePage { likeliest: encoding::likeliest_code_page(bytes) }
        };
        Ok(Self { role, kind, unpacked: Vec::new() })
    }

    /// Answers a `Stop::NeedsSheet`.
    pub fn add_sheet(&mut self, wanted: Option<String>, SheetText { names, name, text }: SheetText) {
        if let Kind::Workbook = self.kind {
            let sheet = OpenSheet::new(names, name.clone(), None, &text);
            self.unpacked.extend([(wanted, sheet.clone()), (Some(name), sheet)]);
        } else {
            let code_page = self.code_page(wanted.as_deref());
            self.unpacked = vec![(wanted, OpenSheet::new(Vec::new(), String::new(), Some(code_page), &text))];
        }
    }

    /// The code page that the user has chosen, or else the likeliest.
    pub(crate) fn code_page(&self, chosen: Option<&str>) -> &'static str {
        let known = encoding::CODE_PAGES.into_iter().find(|&name| Some(name) == chosen);
        known.unwrap_or(if let Kind::CodePage { likeliest } = self.kind { likeliest } else { encoding::CODE_PAGES[0] })
    }

    /// The sheet of that name, or else the one that was open. A text file is one sheet with no name.
    pub(crate) fn open(&self, name: Option<&str>, code_page: &'static str) -> Result<Rc<OpenSheet>, Stop> {
        let name = match &self.kind {
            Kind::Unicode(sheet) => return Ok(sheet.clone()),
            Kind::CodePage { .. } => Some(code_page),
            Kind::Workbook => name,
        };
        let found = self.unpacked.iter().find(|(wanted, _)| wanted.as_deref() == name);
        found.map(|(_, sheet)| sheet.clone()).ok_or(Stop::NeedsSheet(self.role, name.map(str::to_owned)))
    }
}
