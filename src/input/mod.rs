//! What every layer shares about inputs: their ranges, their choices and their errors.

mod choice;
mod english_number;
#[warn(missing_docs)]
mod error;
mod range;

pub use choice::{Choice, choice};
pub use english_number::grouped;
pub use error::{Error, ErrorKind, RangeReason};
pub use range::{Kind, Range};

pub const CLASS_LETTERS: &str = "ABCDE";
pub const MOST_CLASSES: usize = CLASS_LETTERS.len();

/// `A` for the fastest class, which is number 0.
pub fn class_letter(class: usize) -> &'static str {
    &CLASS_LETTERS[class..=class]
}
