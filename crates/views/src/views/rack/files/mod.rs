//! What the page shows of the user's files. The worker makes the reports. An `AisleSnapshot` and a `LogSnapshot` are
//! plain data, from which the page's thread makes the pictures.

mod aisle_snapshot;
mod log_snapshot;
mod log_summary;
mod plan_answer;
mod reports;
#[cfg(test)]
mod tests;
mod zone_plan;

pub use aisle_snapshot::AisleSnapshot;
pub use log_snapshot::LogSnapshot;
pub use reports::{Export, ListReport, LogReport, PlanReport, Reports, RowProblem, Screen, is_stock_name};
