//! What each of an aisle's inputs may be, under the name that an error gives it.

use crate::input::{MOST_CLASSES, Range};
pub use crate::sim::DUAL_SHARE;

/// Far wider than any real aisle in any of the units: implausible values get a hint, not a refusal.
pub const fn quantity(key: &'static str) -> Range {
    Range::measure(key, 0.001, 100_000.0)
}

/// One range for each of the crane's two motions.
#[derive(Clone, Copy)]
pub struct AxisRanges {
    pub along: Range,
    pub up: Range,
}

const fn quantities(along: &'static str, up: &'static str) -> AxisRanges {
    AxisRanges { along: quantity(along), up: quantity(up) }
}

/// A station may lie before the rack, but not under it.
const fn station(along: &'static str, up: &'static str) -> AxisRanges {
    AxisRanges { along: Range::measure(along, -100_000.0, 100_000.0), up: Range::measure(up, 0.0, 100_000.0) }
}

pub const SLOT: AxisRanges = quantities("slotWidth", "slotHeight");
pub const SPEED: AxisRanges = quantities("speedX", "speedY");
pub const ACCELERATION: AxisRanges = quantities("accelerationX", "accelerationY");
pub const BRAKING: AxisRanges = quantities("brakingX", "brakingY");
pub const DEPOT: AxisRanges = station("depotX", "depotY");
pub const EXIT: AxisRanges = station("exitX", "exitY");
pub const DEPTH: Range = Range::count("depth", 1, 2);
pub const TRANSFER: Range = Range::measure("transfer", 0.0, 3600.0);
pub const REAR_TRANSFER: Range = Range { field: "rearTransfer", ..TRANSFER };
pub const POSITIONING: Range = Range { field: "positioning", ..TRANSFER };
pub const AVAILABILITY: Range = Range::fraction("availability", 0.01, 1.0);
pub const DEMAND: Range = Range::measure("demand", 0.0, 10_000_000.0);
pub const CLASSES: &str = "classes";
pub const CLASS_COUNT: Range = Range::count("count", 2, MOST_CLASSES as u32);
pub const SKEW: Range = Range::fraction("skew", 0.2, 0.99);
