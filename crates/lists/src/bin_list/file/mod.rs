//! From a file's text or workbook to rows of cells.

pub(super) mod sheet;
pub(super) mod workbook;
