//! A file's description: one decision for each thing that must be known to read it. A decision is set by the user or
//! guessed. A guess that is doubtful, and could change the result, is a question and holds the result back.

mod answers;
mod decision;
mod decisions;
mod key;

pub(crate) use answers::matching;
pub use answers::{Answers, Audience, FileAnswers};
pub(crate) use decision::{Alternative, Guess, numbered, option};
pub use decision::{CodePart, Decision, Doubt};
pub(crate) use decisions::Decisions;
pub use key::Key;
pub(crate) use key::Round;

// These answers are given in more than one place.
pub(crate) const DOES_NOT_MATTER: &str = "does not matter";
pub(crate) const ANY_ENTRY_BLOCKS: &str = "any entry blocks";
pub(crate) const SOME_VALUES_BLOCK: &str = "some values block";
pub(crate) const UNUSUAL_ENTRIES_BLOCK: &str = "unusual entries block";
pub(crate) const KINDS_OF_BIN: &str = "kinds of bin";
pub(crate) const SEPARATES_RACKS: &str = "separates racks";
/// The answers to `Key::Bearing` that may forbid a move.
pub(crate) const RESTRICTIONS: [&str; 5] =
    [ANY_ENTRY_BLOCKS, SOME_VALUES_BLOCK, UNUSUAL_ENTRIES_BLOCK, KINDS_OF_BIN, SEPARATES_RACKS];
/// For a column that only confirms what another says of a bin.
pub(crate) const CROSS_CHECKS: &str = "cross-checks the occupancy";
pub(crate) const IN_AND_OUT: &str = "in and out columns";
pub(crate) const FROM_AND_TO: &str = "from and to locations";
pub(crate) const STOCK_NOW: &str = "stock that is there now";
/// The answer to `Key::UnknownColumns`.
pub const NONE_MATTERS: &str = "do not matter";
