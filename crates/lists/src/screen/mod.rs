//! What the import screen shows of a file's findings.

mod fields;
mod preview;

pub use fields::{ScreenField, ScreenPart, fields, older_keys};
pub use preview::{ColumnRole, Preview, PreviewRow, RoleOption, previews};
