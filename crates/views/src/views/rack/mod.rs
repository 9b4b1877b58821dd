//! The Your rack view: what the ESA is worth in a real aisle, the cranes that it needs, and the moves that create it.

mod aisle_drawing;
mod answer;
mod bin_list_job;
mod boundary;
mod class_sweep;
mod classes;
mod curve;
mod gain;
mod log_summary;
mod move_plan;
mod practices;
mod sizing;
mod zone_plan;

pub use aisle_drawing::aisle_drawing;
pub use answer::{answer, note};
pub use bin_list_job::{AislePlan, BinListJob, NamedMove};
pub use class_sweep::ClassSweep;
pub use classes::{class_answer, zones};
pub use curve::curve;
pub use gain::Gain;
pub use log_summary::{LogSummary, log_answer, log_curve, log_settings};
pub use practices::practices;
pub use sizing::{sizing, sizing_answer, working};
