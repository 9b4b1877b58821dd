//! The exercise view: a task in words, the marking of its answers, its worked solution, and the teacher's key.

mod key;
mod marking;
mod questions;
mod solution;
#[cfg(test)]
mod tests;

pub use key::{Key, key};
pub use marking::{Marked, Marks, mark};
pub use questions::{Asked, Sheet, sheet};
pub use solution::{solution, solution_settings};
