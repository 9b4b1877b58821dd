//! The paper's model, carried over to a depot anywhere.
//!
//! At constant speed the places within a given time of the depot form a rectangle, cut off by the rack's edges. That
//! rectangle has the least ESC, and gives ETB by equation 7. That it also has the least EDC is not proved.

use super::{AisleOptimum, CheckedAisle};
use crate::{
    model::{Area, Outcome, Warehouse, golden_section},
    rack::{Crane, Grid, Point},
};

/// A rack's face and one station, all in travel time at full speed.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub size: [f64; 2],
    station: [f64; 2],
}

impl Face {
    pub fn new(grid: Grid, crane: Crane, station: Point) -> Self {
        let size: [f64; 2] = grid.extent(crane).into();
        Self {
            size,
            station: [size[0] * station.0 / f64::from(grid.columns), size[1] * station.1 / f64::from(grid.levels)],
        }
    }

    /// The sides of the part that is within `time` of the station.
    fn sides(&self, time: f64) -> [f64; 2] {
        [0, 1].map(|axis| {
            ((self.station[axis] + time).min(self.size[axis]) - (self.station[axis] - time).max(0.0)).max(0.0)
        })
    }

    fn area(&self, time: f64) -> f64 {
        self.sides(time).iter().product()
    }

    /// The times to the four edges, shortest first.
    fn edges(&self) -> [f64; 4] {
        let [[left, right], [bottom, top]] =
            [0, 1].map(|axis| [self.station[axis].abs(), (self.size[axis] - self.station[axis]).abs()]);
        let mut edges = [left, right, bottom, top];
        for (a, b) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
            (edges[a], edges[b]) = (edges[a].min(edges[b]), edges[a].max(edges[b]));
        }
        edges
    }

    /// The time within which `share` of the face lies, by bisection.
    pub fn reach(&self, share: f64) -> f64 {
        let mut low = 0.0;
        let mut high = self.edges()[3];
        let wanted = share * self.size[0] * self.size[1];
        for _ in 0..60 {
            let middle = f64::midpoint(low, high);
            *(if self.area(middle) < wanted { &mut low } else { &mut high }) = middle;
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
        golden_section(1, self.warehouse.open_locations(), |open| self.legs(open).1.iter().sum())
    }

    /// Its length is along the aisle, even in a tall rack.
    pub fn outcome(&self, open: u32) -> Outcome {
        let ([length, height], [esc, etb]) = self.legs(open);
        let whole_rack = self.legs(self.warehouse.open_locations()).1;
        let edc = esc + etb;
        let edc_whole_rack = whole_rack[0] + whole_rack[1];
        Outcome { open, length, height, esc, etb, edc, edc_whole_rack, saving: (edc_whole_rack - edc) / edc_whole_rack }
    }

    /// `handling` is the time of a cycle's transfers.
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
        }
    }

    /// The ESA's sides, and [ESC, ETB].
    fn legs(&self, open: u32) -> ([f64; 2], [f64; 2]) {
        let parameters = self.warehouse.parameters();
        let reach = self.face.reach(f64::from(self.warehouse.loads() + open) / f64::from(parameters.capacity));
        let [along, up] = self.face.sides(reach);
        (
            [along, up],
            [2.0 * self.face.mean_time(reach), Area::with_sides(along, up).travel_between(open, parameters.block)],
        )
    }
}
