//! The ways to time a crane that need no simulation.

use super::{Cycle, Equipment, depot_model::Face};
use crate::{
    model::Area,
    rack::{Axes, Grid, Point, Rack},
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
    pub fn bozer_white(grid: Grid, equipment: &Equipment) -> Self {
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
    pub fn random(rack: &Rack) -> Self {
        let Grid { columns, levels, sides } = rack.grid;
        let slots = f64::from(rack.grid.slots());
        let mean = |time: &dyn Fn(_) -> f64| rack.slots().iter().copied().map(time).sum::<f64>() / slots;
        // How many ordered pairs of columns, or of levels, lie `gap` apart.
        let pairs = |count: u32, gap: u32| f64::from(count - gap) * if gap == 0 { 1.0 } else { 2.0 };
        let gaps = (0..columns).flat_map(|along| (0..levels).map(move |up| (along, up)));
        let total: f64 = gaps
            .map(|(along, up)| {
                pairs(columns, along) * pairs(levels, up) * rack.crane.time((0.0, 0.0), (along.into(), up.into()))
            })
            .sum();
        let between = total * f64::from(sides * sides) / (slots * (slots - 1.0)).max(1.0);
        Self::of_legs(mean(&|slot| rack.depot_time(slot)), between, mean(&|slot| rack.return_time(slot)))
    }

    /// A storage returns as it came, and a retrieval by the exit.
    fn of_legs(out: f64, between: f64, back: f64) -> Self {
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
