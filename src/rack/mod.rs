//! A rack of real slots: where they are, how long the crane takes between them, and which of them form the ESA.

mod crane;
mod grid;
mod ranked;
mod slot_set;
mod timetable;

pub use crane::{Axes, Axis, Crane, Point};
pub use grid::{COLUMNS, Grid, LEVELS, SIDES, Slot};
pub use ranked::Rack;
pub use slot_set::{SlotSet, set_bit};

/// Whole numbers that add up to `total`, in the ratio of `shares`: the running totals are rounded.
pub fn shared_out(total: u32, shares: impl Iterator<Item = f64> + Clone) -> Vec<u32> {
    let whole = shares.clone().sum::<f64>();
    let mut running = 0.0;
    let mut given = 0;
    let next = |share: f64| {
        running += share;
        let so_far = (f64::from(total) * running / whole).round() as u32;
        so_far - std::mem::replace(&mut given, so_far)
    };
    shares.map(next).collect()
}
