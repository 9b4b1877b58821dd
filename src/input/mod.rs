//! What every layer shares about inputs: their ranges, their errors, and numbers as people write them.

mod error;
pub(crate) mod format;
mod range;

pub use error::Error;
pub(crate) use range::{Kind, Range};
