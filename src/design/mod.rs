//! From loads to hold, loads to move and a hall, to aisles and their size. docs/design.md gives the method.

mod least_cycle;
mod plan;
#[warn(missing_docs)]
mod requirements;
mod search;
#[cfg(test)]
mod tests;

pub use plan::{DesignPlan, LOADS, MAX_BUSY, MAX_HEIGHT, MAX_LENGTH, UTILIZATION};
pub use requirements::{Bottleneck, Design, Designs, Requirements};
pub use search::DesignSearch;
