//! The figures of a movement log.

use crate::Importer;
use esa_explorer::{Class, internal::aisle::DemandCurve};
use serde::Serialize;

/// What a movement log has shown.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct LogSummary {
    pub rows: usize,
    /// The rows that are a storage or a retrieval, with a time and an item.
    pub rows_used: usize,
    /// The share of the retrievals that the fastest 20% of the loads make.
    pub skew: f64,
    /// None where the demand is too even for them.
    pub classes: Vec<Class>,
    /// The share of cycles that are dual commands, or null if the log cannot show it.
    pub dual_share: Option<f64>,
}

impl Importer {
    /// `None` while the log has a question or is refused.
    pub fn log_summary(&self) -> Option<LogSummary> {
        let log = self.log()?;
        let traffic = log.traffic.as_ref()?;
        let demand = self.demand()?;
        Some(LogSummary {
            rows: log.rows,
            rows_used: traffic.rows(),
            skew: demand.curve.at(DemandCurve::TOP),
            classes: demand.classes.clone(),
            dual_share: traffic.dual_share(),
        })
    }
}
