//! A real aisle, in metres and seconds. docs/your-rack.md and docs/classes.md give the methods.

mod checked;
mod class_model;
mod demand;
mod depot_model;
#[warn(missing_docs)]
mod described;
mod fem;
mod formulas;
pub mod ranges;
mod search;
#[warn(missing_docs)]
mod simulation;
mod study;
mod study_plan;
#[cfg(test)]
mod tests;
#[warn(missing_docs)]
mod throughput;

pub use checked::{CheckedAisle, Cycle, Equipment, check_shares};
pub use class_model::ClassModel;
pub use demand::DemandCurve;
pub use depot_model::DepotModel;
pub(crate) use depot_model::Face;
pub use described::{Aisle, AisleEstimate, AisleExt, AisleOptimum, AisleRun, Class};
pub use fem::{FEM_SHAPES, fem_routes, has_station_outside, shape_beyond_fem};
pub use formulas::Formula;
use search::Search;
pub use simulation::Simulation;
pub use study::{Study, StudyReport};
pub use study_plan::{EsaChoice, Operation, StudyPlan, Timing};
pub use throughput::{Method, Throughput, Workload, rounded_up};
