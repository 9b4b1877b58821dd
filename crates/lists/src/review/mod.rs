//! Doubts that need all the rows, or the plan. A result that looks wrong is no result.

pub mod list;
pub mod log;
pub mod plan;
