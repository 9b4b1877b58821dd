//! The Your rack view: what the ESA is worth in a real aisle, the cranes that it needs, the moves that create it, and
//! what each rule would have saved on a log.

mod aisle_drawing;
mod answer;
mod boundary;
pub mod class_sweep;
mod classes;
mod curve;
pub mod design;
pub mod files;
mod gain;
pub mod mix_sweep;
pub mod mixed_gain;
mod practices;
pub mod replay;
mod sizing;
mod working;

pub use aisle_drawing::aisle_drawing;
pub use answer::{answer, note, unused_dual_share};
pub use classes::{class_answer, zones};
pub use curve::curve;
pub use gain::Gain;
pub use practices::practices;
pub use sizing::{sizing, sizing_answer, sizing_note};
pub use working::working;
