//! What each of the paper's parameters may be, under the name that an error gives it.

use crate::input::{Range, RangeReason};

pub const CAPACITY: Range = Range::count("capacity", 2, 1_000_000);
/// The capacity narrows this one, and the two together the next.
pub const UTILIZATION: Range = Range::fraction("utilization", 0.000001, 0.999999);
pub const OPEN: Range = Range::count("open", 1, 999_999);
pub const SHAPE: Range = Range::fraction("shape", 0.01, 1.0).because(RangeReason::Shape);
pub const BLOCK: Range = Range::count("block", 1, 10_000);
pub const TIME_SCALE: Range = Range::measure("timeScale", 1e-6, 1e6);
