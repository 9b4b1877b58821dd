//! The Your rack view: what the ESA is worth in a real aisle, the cranes that it needs, and the moves that create it.

mod aisle_drawing;
mod answer;
mod boundary;
mod class_sweep;
mod classes;
mod curve;
mod gain;
pub mod import;
mod practices;
mod sizing;

pub use aisle_drawing::aisle_drawing;
pub use answer::{answer, note};
pub use class_sweep::ClassSweep;
pub use classes::{class_answer, zones};
pub use curve::curve;
pub use gain::Gain;
pub use practices::practices;
pub use sizing::{sizing, sizing_answer, working};
