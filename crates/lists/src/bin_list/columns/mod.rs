//! What each column of a list means.

mod axes;
pub(super) mod code;
mod code_column;
pub(super) mod converted_codes;
mod digits;
pub(super) mod occupancy;
pub(super) mod position;
mod position_rules;
mod sampled_codes;
pub(super) mod source;
pub(super) mod word_column;
