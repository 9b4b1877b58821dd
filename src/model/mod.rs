//! The paper's Model M. Inside this module times are in units of T, the travel time along the whole rack.

#[warn(missing_docs)]
mod area;
mod ranges;
mod search;
mod sweep;
mod travel_between;
#[warn(missing_docs)]
mod warehouse;
mod warehouse_ext;

pub use area::Area;
pub use ranges::{BLOCK, CAPACITY, OPEN, SHAPE, TIME_SCALE, UTILIZATION};
pub use search::{golden_section, last_holding, spread};
pub use sweep::{Variable, paper_cases};
pub use travel_between::mean_nearest_distance;
pub(crate) use warehouse::WarehouseFields;
pub use warehouse::{Outcome, Parameters, Warehouse, block_range, loads_at};
pub use warehouse_ext::WarehouseExt;
