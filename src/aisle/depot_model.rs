//! The paper's model, carried over to a depot anywhere.
//!
//! At constant speed the places within a given time of the depot form a rectangle, cut off by the rack's edges. That
//! rectangle has the least ESC, and gives ETB by equation 7. That it also has the least EDC is not proved.

use super::{AisleOptimum, CheckedAisle};
use crate::{
    model::{Area, Outcome, Warehouse, golden_section},
    rack::{Axes, Crane, Grid, Point},
};

/// A rack's face and one station, all in travel time at full speed.
#[derive(Clone, Copy)]
pub(crate) struct Face {
    pub size: Axes,
    station: Axes,
}

impl Face {
    pub fn new(grid: Grid, crane: Crane, (column, level): Point) -> Self {
        let size = grid.extent(crane);
        let along = size.along * column / f64::from(grid.columns);
        let up = size.up * level / f64::from(grid.levels);
        Self::around(size, Axes { along, up })
    }

    pub fn around(size: Axes, station: Axes) -> Self {
        Self { size, station }
    }

    /// The sides of the part that is within `time` of the station.
    fn sides(&self, time: f64) -> Axes {
        let side = |station: f64, size: f64| ((station + time).min(size) - (station - time).max(0.0)).max(0.0);
        Axes { along: side(self.station.along, self.size.along), up: side(self.station.up, self.size.up) }
    }

    fn area(&self, time: f64) -> f64 {
        let sides = self.sides(time);
        sides.along * sides.up
    }

    /// The times to the four edges, shortest first.
    fn edges(&self) -> [f64; 4] {
        let Self { size, station } = self;
        let mut edges = [station.along, size.along - station.along, station.up, size.up - station.up].map(f64::abs);
        edges.sort_unstable_by(f64::total_cmp);
        edges
    }

    /// The time within which `share` of the face lies, by bisection.
    pub fn reach(&self, share: f64) -> f64 {
        let mut low = 0.0;
        let mut high = self.edges()[3];
        let wanted = share * self.size.along * self.size.up;
        for _ in 0..60 {
            let middle = f64::midpoint(low, high);
            if self.area(middle) < wanted {
                low = middle;
            } else {
                high = middle;
            }
        }
        high
    }

    /// The mean time from the station to a place within `reach`: the integral of the share that is farther.
    /// From edge to edge the area is a quadratic in the time, for which Simpson's rule is exact.
    pub fn mean_time(&self, reach: f64) -> f64 {
        let mut from = 0.0;
        let mut integral = 0.0;
        for to in self.edges().map(|edge| edge.min(reach)) {
            integral +=
                (to - from) / 6.0 * (self.area(from) + 4.0 * self.area(f64::midpoint(from, to)) + self.area(to));
            from = to;
        }
        reach - integral / self.area(reach)
    }
}

/// The mean travel of a dual command.
struct Legs {
    /// Out from the depot, and back to it.
    esc: f64,
    /// Between the two slots.
    etb: f64,
}

impl Legs {
    fn edc(&self) -> f64 {
        self.esc + self.etb
    }
}

pub struct DepotModel {
    face: Face,
    warehouse: Warehouse,
}

impl DepotModel {
    /// It leaves out the aisle's ramps, exit, lanes and classes.
    pub fn of(aisle: &CheckedAisle) -> Self {
        Self::new(aisle.grid, aisle.equipment.crane, aisle.warehouse)
    }

    pub fn new(grid: Grid, crane: Crane, warehouse: Warehouse) -> Self {
        Self { face: Face::new(grid, crane, crane.depot), warehouse }
    }

    pub fn best_open(&self) -> u32 {
        golden_section(1, self.warehouse.open_locations(), |open| self.legs(open).edc())
    }

    /// Its length is along the aisle, even in a tall rack.
    pub fn outcome(&self, open: u32) -> Outcome {
        let sides = self.face.sides(self.reach(open));
        let legs = self.legs(open);
        let edc = legs.edc();
        let edc_whole_rack = self.legs(self.warehouse.open_locations()).edc();
        let saving = (edc_whole_rack - edc) / edc_whole_rack;
        Outcome {
            open,
            length: sides.along,
            height: sides.up,
            esc: legs.esc,
            etb: legs.etb,
            edc,
            edc_whole_rack,
            saving,
        }
    }

    /// `handling` is the time of a cycle's transfers and positioning.
    pub(super) fn optimum(&self, handling: f64) -> AisleOptimum {
        let Outcome { open, length, height, esc, etb, edc, edc_whole_rack, saving } = self.outcome(self.best_open());
        let cycle = edc + handling;
        let cycle_whole_rack = edc_whole_rack + handling;
        AisleOptimum {
            open,
            length,
            height,
            esc,
            etb,
            edc,
            edc_whole_rack,
            saving,
            cycle,
            cycle_whole_rack,
            open_by_class: vec![open],
            simulated: false,
            settled: true,
        }
    }

    /// The time from the depot to the ESA's boundary.
    fn reach(&self, open: u32) -> f64 {
        self.face.reach(f64::from(self.warehouse.loads() + open) / f64::from(self.warehouse.parameters().capacity))
    }

    fn legs(&self, open: u32) -> Legs {
        let reach = self.reach(open);
        let sides = self.face.sides(reach);
        let etb = Area::with_sides(sides.along, sides.up).travel_between(open, self.warehouse.parameters().block);
        Legs { esc: 2.0 * self.face.mean_time(reach), etb }
    }
}
