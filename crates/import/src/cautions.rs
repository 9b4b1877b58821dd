//! Why a replay's figures may say little, for the page and for a script alike.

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
