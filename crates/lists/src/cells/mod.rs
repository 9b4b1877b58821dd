//! What the text of one cell says.

pub mod code;
pub mod converted_codes;
pub mod numbering;
pub mod numbers;
pub mod states;
pub mod times;
pub mod words;
