//! From the user's files to the moves that create the ESA.
//!
//! Every file takes three steps. `sniff` makes all the guesses, and gives a finished `format`. `read` follows that
//! format. `review` doubts a result that looks wrong. A module uses only those that stand above it in this file.
//! docs/bin-lists.md and docs/logs.md say what is understood.

mod cells;

pub mod errors;

pub mod file;

mod table;

pub mod rack;
pub mod traffic;

mod format;

mod read;

pub mod description;
pub mod moves;

mod sniff;

pub mod findings;

mod review;

pub mod class_list;
pub mod reading;
pub mod replayed;
pub mod sample;
pub mod screen;

#[cfg(test)]
mod tests;
