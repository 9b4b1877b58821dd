//! What each of an aisle's inputs may be, under the name that an error gives it.

use crate::input::{MOST_CLASSES, Range};
pub use crate::sim::DUAL_SHARE;

/// Far wider than any real aisle in any of the units: implausible values get a hint, not a refusal.
pub const fn quantity(key: &'static str) -> Range {
    Range::measure(key, 0.001, 100_000.0)
}

pub const SLOT: [Range; 2] = [quantity("slotWidth"), quantity("slotHeight")];
pub const SPEED: [Range; 2] = [quantity("speedX"), quantity("speedY")];
pub const ACCELERATION: [Range; 2] = [quantity("accelerationX"), quantity("accelerationY")];
pub const BRAKING: [Range; 2] = [quantity("brakingX"), quantity("brakingY")];
pub const DEPOT: [Range; 2] =
    [Range::measure("depotX", -100_000.0, 100_000.0), Range::measure("depotY", 0.0, 100_000.0)];
pub const EXIT: [Range; 2] = [Range { field: "exitX", ..DEPOT[0] }, Range { field: "exitY", ..DEPOT[1] }];
pub const DEPTH: Range = Range::count("depth", 1, 2);
pub const TRANSFER: Range = Range::measure("transfer", 0.0, 3600.0);
pub const REAR_TRANSFER: Range = Range { field: "rearTransfer", ..TRANSFER };
pub const POSITIONING: Range = Range { field: "positioning", ..TRANSFER };
pub const AVAILABILITY: Range = Range::fraction("availability", 0.01, 1.0);
pub const DEMAND: Range = Range::measure("demand", 0.0, 10_000_000.0);
pub const CLASSES: &str = "classes";
pub const CLASS_COUNT: Range = Range::count("count", 2, MOST_CLASSES as u32);
pub const SKEW: Range = Range::fraction("skew", 0.2, 0.99);
