//! From a file's bytes to rows of cells.

pub(super) mod encoding;
pub(super) mod list_file;
pub(super) mod sheet;
pub(super) mod workbook;
