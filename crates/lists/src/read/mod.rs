//! Reads the rows by a finished format. Nothing here guesses, and nothing here knows what the user has answered.

pub mod list;
pub mod log;
