//! Why a replay's figures may say little, for the page and for a script alike.

use esa_explorer::internal::traffic::Scenario;
use esa_text::{Text, format, text};

/// A crane that works more of the time than this hardly catches up, and no rule can be judged on its backlog.
const OVERLOADED: f64 = 0.98;
/// In a rack that is never as full as this, packing the loads gains far more than in a working one.
const NEARLY_EMPTY: f64 = 0.6;

pub fn nearly_empty(peak_utilization: f64) -> Option<Text> {
    (peak_utilization < NEARLY_EMPTY)
        .then(|| text!("replay-nearly-empty", full = format::percent_to(peak_utilization, 0)))
}

/// `busiest` is the busy share of the busiest crane.
pub fn overloaded(busiest: f64) -> Option<Text> {
    (busiest > OVERLOADED).then(|| text!("replay-overloaded"))
}

/// Among so many `rows` of a log that names its bins.
pub fn gaps(gaps: u32, rows: usize) -> Option<Text> {
    match gaps {
        0 => None,
        _ if Scenario::are_many_gaps(gaps, rows) => Some(text!("replay-many-gaps", gaps, rows)),
        _ => Some(text!("replay-gaps", gaps, rows)),
    }
}

/// Nothing tells what this `share` of the bins holds.
pub fn unknown_bins(share: f64) -> Option<Text> {
    (share >= 0.005).then(|| text!("replay-unknown-bins", share = format::percent_to(share, 0)))
}
