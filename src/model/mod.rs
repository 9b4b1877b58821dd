//! The paper's Model M. Inside this module times are in units of T, the travel time along the whole rack.

mod area;
mod search;
mod sweep;
mod travel_between;
mod warehouse;

pub use area::Area;
pub(crate) use search::last_holding;
pub(crate) use sweep::{Variable, paper_cases, spread};
pub(crate) use warehouse::{BLOCK, CAPACITY, SHAPE, TIME_SCALE, block_range, loads_at};
pub use warehouse::{Outcome, Parameters, Warehouse};
