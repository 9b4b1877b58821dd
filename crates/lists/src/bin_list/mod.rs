//! A file in, a rack as it stands out: text → `Sheet` → what each column means → a `Reading` of aisles.
//! docs/bin-lists.md describes the files that are understood.

mod aisle_bins;
mod aisles;
mod choices;
mod columns;
mod file;
mod files;
mod layout;
mod load_classes;
mod log;
mod numbering;
mod other_columns;
mod other_kinds;
mod preview;
mod reading;
mod rows;
mod sample;
mod stock;
#[cfg(test)]
mod tests;
mod unlisted;
mod words;

pub use aisle_bins::{AisleBins, Place};
pub use choices::{Decision, is_sometimes_asked};
pub use columns::cell_words::State;
pub use file::{
    list_file::{FileRole, ListFile, Stop},
    sheet::{Sheet, check_bytes},
    workbook::{SheetText, WorkbookReader, write_workbook},
};
pub use files::{read_bins, read_log};
pub use log::{DUAL_WITHIN, LoggedDemand, MovementLog};
pub use reading::{Findings, Reading};
pub use rows::Problem;
pub use sample::{sample, sample_log};

/// Splits a list's text into cells, by the separator that reveals the best header.
pub fn split(text: &str) -> Result<Sheet, esa_text::Text> {
    Sheet::parse(text, columns::roles::recognised)
}
