//! The ways to time a crane that need no simulation.

use super::{Cycle, Equipment, depot_model::Face};
use crate::{
    model::Area,
    rack::{Axes, Axis, Crane, Grid, Point},
};

/// The travel of a single and of a dual command, each as the sum of the terms that a student would write down.
pub struct Formula {
    pub single: Vec<f64>,
    /// Whether the crane goes back to the depot after it has brought a single retrieval to a separate exit.
    pub single_returns_from_exit: bool,
    pub dual: Vec<f64>,
}

impl Formula {
    /// MHI's rule of thumb: to the rack's middle and back, and to three quarters of it and back. No ramps.
    pub fn mhi(grid: Grid, equipment: &Equipment) -> Self {
        let Axes { along, up } = grid.extent(equipment.crane);
        let longer = along.max(up);
        Self { single: vec![longer / 2.0; 2], single_returns_from_exit: true, dual: vec![0.75 * longer; 2] }
    }

    /// Bozer and White (1984): random storage on a continuous face. No ramps.
    pub(crate) fn bozer_white(grid: Grid, equipment: &Equipment) -> Self {
        let crane = equipment.crane.at_constant_speed();
        let mean_time = |station: Point| {
            let face = Face::new(grid, crane, station);
            face.mean_time(face.reach(1.0))
        };
        let Axes { along, up } = grid.extent(crane);
        let area = Area::with_sides(along, up);
        Self::of_legs(
            mean_time(crane.depot),
            area.random_dual_command() - area.single_command(),
            mean_time(crane.exit) + crane.time(crane.exit, crane.depot),
        )
    }

    /// The mean over the real slots, with ramps. A dual command visits two different ones.
    /// It takes time for the columns and for the levels, and not for each slot.
    pub fn random(grid: Grid, crane: Crane) -> Self {
        let slots = f64::from(grid.slots());
        let sides = f64::from(grid.sides);
        let mean_from = |(along, up): Point| {
            let times = |axis: Axis, count: u32, from: f64| -> Vec<(f64, f64)> {
                (0..count).map(|slot| (axis.time(f64::from(slot) + 0.5 - from), 1.0)).collect()
            };
            sides * total_of_the_longer(times(crane.along, grid.columns, along), times(crane.up, grid.levels, up))
                / slots
        };
        // Each gap's time, and how many ordered pairs of columns, or of levels, lie that far apart.
        let gaps = |axis: Axis, count: u32| -> Vec<(f64, f64)> {
            let pairs = |gap: u32| f64::from(count - gap) * if gap == 0 { 1.0 } else { 2.0 };
            (0..count).map(|gap| (axis.time(gap.into()), pairs(gap))).collect()
        };
        let total = total_of_the_longer(gaps(crane.along, grid.columns), gaps(crane.up, grid.levels));
        let between = total * sides * sides / (slots * (slots - 1.0)).max(1.0);
        Self::of_legs(mean_from(crane.depot), between, mean_from(crane.exit) + crane.time(crane.exit, crane.depot))
    }

    /// A storage returns as it came, and a retrieval by the exit.
    pub(crate) fn of_legs(out: f64, between: f64, back: f64) -> Self {
        Self { single: vec![out, out.midpoint(back)], single_returns_from_exit: true, dual: vec![out, between, back] }
    }

    /// The mean legs of a single command, each of which has its positioning.
    pub fn single_legs(&self, equipment: &Equipment) -> f64 {
        if self.single_returns_from_exit { equipment.legs(0.0) } else { 2.0 }
    }

    pub fn cycle(&self, equipment: &Equipment) -> Cycle {
        let cycle = equipment.cycle(self.single.iter().sum(), self.dual.iter().sum());
        let spared_legs = equipment.legs(0.0) - self.single_legs(equipment);
        Cycle { single: cycle.single - spared_legs * equipment.positioning, ..cycle }
    }
}

/// Each list has times, with how often each occurs. This is the sum, over all pairs of one from each, of the longer.
fn total_of_the_longer(along: Vec<(f64, f64)>, up: Vec<(f64, f64)>) -> f64 {
    let of_axis = |axis: usize, times: Vec<(f64, f64)>| times.into_iter().map(move |(time, count)| (time, count, axis));
    let mut times: Vec<(f64, f64, usize)> = of_axis(0, along).chain(of_axis(1, up)).collect();
    times.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
    let mut shorter = [0.0; 2];
    let mut total = 0.0;
    for (time, count, axis) in times {
        total += time * count * shorter[1 - axis];
        shorter[axis] += count;
    }
    total
}
