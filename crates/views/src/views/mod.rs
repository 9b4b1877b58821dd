//! What each of the page's views shows, as sentences, figures and pictures. www/views has the same names.

mod answer;
pub mod cautions;
mod charts;
pub mod exercise;
pub mod explain;
mod journey;
pub mod lesson;
pub mod optimize;
pub mod rack;
mod rack_pair;
pub mod sensitivity;
pub mod simulate;
mod sketch;
pub mod studies;
#[cfg(test)]
mod tests;

pub use answer::{Answer, Fact};
