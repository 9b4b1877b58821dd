//! Homework: each student's own numbers for a task, their marking, and the work that a student hands in.
//!
//! A key that a teacher saved must stay right, so the numbers are a promise: no range, no order of the draws and no
//! hash in this folder may change. A new kind of numbers needs a new task.

mod assignment;
mod draws;
mod exercise;
mod hand_in;
mod marking;
mod tasks;
#[cfg(test)]
pub(crate) mod tests;

pub use assignment::{Assignment, Fold, Name, PhraseHash};
pub(crate) use exercise::{Exercise, Question, Unit};
pub use exercise::{Given, GivenValue, Numbers};
pub use hand_in::{Damage, HandIn, codes_in};
pub(crate) use marking::{Mark, Verdict, mark, score};
pub use tasks::Task;
