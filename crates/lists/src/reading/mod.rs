//! The way in: a file is opened, sniffed, read and reviewed.

mod list;
mod log;

pub use list::{ListAnswers, Reading};
pub use log::{LogBins, MovementLog};

use crate::file::list_file::OpenSheet;
use esa_text::{Text, text};

/// What a reader must know of a workbook, of which the sheets `read` were read.
fn workbook_notes(read: &[&OpenSheet]) -> Vec<Text> {
    let first = read[0];
    let is_unread = |name: &&str| read.iter().all(|sheet| sheet.name != *name || sheet.names != first.names);
    let others: Vec<&str> = first.names.iter().map(String::as_str).filter(is_unread).collect();
    let unread = (!others.is_empty()).then(|| text!("note-sheet", name = &*first.name, others = others.join(", ")));
    let hidden_rows = read.iter().any(|sheet| !sheet.names.is_empty()).then(|| text!("note-hidden-rows"));
    unread.into_iter().chain(hidden_rows).collect()
}
