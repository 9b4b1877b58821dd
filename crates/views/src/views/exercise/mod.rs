//! Homework on the page: a student's worksheet, and a teacher's class list, key and marks.

mod class_report;
mod key;
mod marked_class;
mod marks_workbook;
mod pile;
#[cfg(test)]
mod tests;
mod workbook;
mod worksheet;

pub use class_report::ClassReport;
pub use key::AnswerKey;
pub use marked_class::{MarkedClass, MarkingReport, MarkingRequest};
pub use pile::BroughtCodes;
pub use worksheet::{Asked, Marked, Marks, Receipt, Solution, TaskSheet, Worksheet};
