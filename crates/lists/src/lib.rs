//! From the user's files to the moves that create the ESA.
//!
//! Every file takes one path. `file` makes rows of cells, and `listing` tells the header from the data. `bin_list` or
//! `log` then guesses each entry of the file's `description` that the user has not set, and reads the rows by those
//! entries alone. docs/bin-lists.md and docs/logs.md say what is understood.

pub mod bin_list;
mod cells;
pub mod description;
pub mod file;
pub mod findings;
mod listing;
pub mod log;
pub mod moves;
pub mod replayed;
pub mod sample;
#[cfg(test)]
mod testing;
