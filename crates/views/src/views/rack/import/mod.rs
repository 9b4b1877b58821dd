//! The user's files on their way to a plan. An `Importer` works in the page's worker and gives reports. Their
//! `AisleSnapshot` and `LogSnapshot` are plain data, from which the page's thread makes the pictures.

mod aisle_snapshot;
mod cache;
mod importer;
mod log_snapshot;
mod log_summary;
mod plan_answer;
mod replaying;
mod reports;
mod saved_description;
mod script_plan;
mod script_replay;
#[cfg(test)]
mod tests;
mod zone_plan;

pub use aisle_snapshot::AisleSnapshot;
pub use importer::{ImportRequest, ImportStep, Importer, Purpose};
pub use log_snapshot::LogSnapshot;
pub use log_summary::LogSummary;
pub use reports::{Export, ListReport, LogReport, PlanReport, Screen, is_stock_name};
pub use saved_description::SavedDescription;
pub use script_plan::{AislePlan, NamedMove, Plan, ScriptProblem};
pub use script_replay::ScriptReplay;
