//! From a file's bytes to rows of cells.

pub(crate) mod dialect;
pub(crate) mod encoding;
pub(crate) mod list_file;
pub(crate) mod sheet;
pub(crate) mod workbook;

pub use list_file::{ListFile, NeededSheet};
pub use sheet::check_bytes;
pub use workbook::{SheetText, WorkbookReader, write_workbook};
