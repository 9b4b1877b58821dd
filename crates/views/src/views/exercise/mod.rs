//! The exercise view: a task in words, the marking of its answers, its worked solution, and the teacher's key.

mod class_list;
mod key;
mod marking;
mod questions;
mod solution;
#[cfg(test)]
mod tests;

pub use class_list::ClassList;
pub use key::{ClassReport, class_report, key};
pub use marking::{Marked, Marks, mark, read_answer};
pub use questions::{Asked, Sheet, sheet};
pub use solution::{solution, solution_settings};
