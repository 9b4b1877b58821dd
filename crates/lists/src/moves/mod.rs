//! A rack as it stands in, a move list out.

mod exports;
mod lane;
mod plan;
mod route;
mod safety;
mod zones;

pub use exports::{move_list, move_sheet, problem_list, ranking};
pub use plan::{Move, MovePlan, NoPlan, OutAndBack};
pub use zones::Zoning;
