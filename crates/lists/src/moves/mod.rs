//! A rack as it stands in, a move list out.

mod exports;
mod lane;
mod plan;
mod route;
mod safety;
mod zones;

pub use exports::{move_list, move_sheet, problem_list, ranking};
pub use plan::MovePlan;
pub use zones::Zoning;
