//! All the guessing. Each stage takes the user's answer or else its own guess, and records that as a decision. What
//! comes out is a finished format.

mod dialect;
mod header;
pub mod list;
mod listing;
pub mod log;
mod roles;
pub mod sheets;
mod totals;
