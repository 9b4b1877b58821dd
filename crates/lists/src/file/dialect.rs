//! How a file's text is cut into cells.

use super::{
    sheet::Sheet,
    workbook::{NO_VALUE, PERHAPS_UNCALCULATED},
};
use crate::errors::Refusal;
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Dialect {
    pub separator: u8,
    /// The columns of the table, if notes beside it are left out.
    pub columns: Option<usize>,
    /// Whether the values that are marked `PERHAPS_UNCALCULATED` count.
    pub trusts_formulas: bool,
}

impl Dialect {
    pub fn split(self, text: &str) -> Result<Sheet, Refusal> {
        let mut text = Cow::Borrowed(without_hint(text).1);
        if text.contains(PERHAPS_UNCALCULATED) {
            let unknown =
                || text.replace(&format!("{PERHAPS_UNCALCULATED}0"), NO_VALUE).replace(PERHAPS_UNCALCULATED, NO_VALUE);
            text = if self.trusts_formulas { text.replace(PERHAPS_UNCALCULATED, "") } else { unknown() }.into();
        }
        Sheet::parse(&text, self.separator, self.columns)
    }
}

/// The separator that Excel's `sep=` line names, and the text after that.
pub(crate) fn without_hint(text: &str) -> (Option<u8>, &str) {
    let text = text.trim_start_matches('\u{feff}');
    match text.as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator @ ..128, ..] => (Some(*separator), &text[5..]),
        _ => (None, text),
    }
}
