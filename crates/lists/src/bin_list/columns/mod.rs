//! What each column of a list means.

mod axes;
pub(super) mod cell_words;
pub(super) mod code;
mod code_column;
pub(super) mod dates;
mod digits;
pub(super) mod listing;
pub(super) mod load_class;
pub(super) mod occupancy;
pub(super) mod position;
mod position_rules;
pub(super) mod roles;
mod sampled_codes;
pub(super) mod source;
pub(super) mod word_column;
