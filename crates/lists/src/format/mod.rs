//! How a file is read, as plain data. Sniffing finishes a format, and reading only follows it.
//!
//! Every `usize` that is not explained is the index of one of the file's columns.

pub mod list;
pub mod log;
pub mod position;
