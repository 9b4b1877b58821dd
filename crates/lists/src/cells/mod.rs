//! What the text of one cell says.

pub mod numbering;
pub mod numbers;
pub mod states;
pub mod times;
pub mod words;
