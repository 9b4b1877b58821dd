//! What the simulator and the page ask of a warehouse, beyond what its users are promised.

use super::{Area, OPEN, Outcome, Parameters, Warehouse, block_range, golden_section, last_holding, loads_at, spread};
use crate::input::{Range, RangeReason};
use std::ops::RangeInclusive;

/// Its results without checks, the same warehouse with one thing changed, and the landmarks of its curve.
pub trait WarehouseExt {
    fn open_range(&self) -> Range;

    fn best_open(&self) -> u32;

    /// As `evaluate`, for an `open` that is known to be in range.
    fn outcome(&self, open: u32) -> Outcome;

    /// Theorem 1's ESA at T = 1.
    fn area(&self, open: u32) -> Area;

    /// EDC at T = 1.
    fn cycle(&self, open: u32) -> f64;

    fn time_scale(&self) -> f64;

    fn at_unit_length(self) -> Self;

    /// The same warehouse with another block size, as near to `block` as the range allows.
    fn with_block(self, block: u32) -> Self;

    /// The same rack with a stock of 1 to capacity − 1 loads, and a block that fits it.
    fn with_loads(self, loads: u32) -> Self;

    /// A rack that is at least as large, and as full.
    fn with_capacity(self, capacity: u32) -> Self;

    /// For any m_e, how much longer its cycle is than the best, as a fraction.
    fn excess(self) -> impl Fn(u32) -> f64;

    /// The m_e to draw a curve through: all of them in a small rack, and always those in `marked`.
    fn open_samples(&self, marked: &[u32]) -> Vec<u32>;

    /// The m_e whose cycle is at most `excess` (a fraction) longer than the best.
    fn near_best(&self, excess: f64) -> RangeInclusive<u32>;

    /// The largest m_e whose ESA is square in time (Theorem 1a), if any is.
    fn last_square(&self) -> Option<u32>;
}

impl WarehouseExt for Warehouse {
    fn open_range(&self) -> Range {
        Range::count(OPEN.field, 1, self.open_locations()).because(RangeReason::OpenLocations)
    }

    fn best_open(&self) -> u32 {
        golden_section(1, self.open_locations(), |open| self.cycle(open))
    }

    fn outcome(&self, open: u32) -> Outcome {
        self.outcome_in(self.area(open), open)
    }

    fn area(&self, open: u32) -> Area {
        Area::covering(f64::from(self.loads + open) / f64::from(self.parameters.capacity), self.parameters.shape)
    }

    fn cycle(&self, open: u32) -> f64 {
        let area = self.area(open);
        area.single_command() + area.travel_between(open, self.parameters.block)
    }

    fn time_scale(&self) -> f64 {
        self.time_scale
    }

    fn at_unit_length(self) -> Self {
        Self { time_scale: 1.0, ..self }
    }

    fn with_block(self, block: u32) -> Self {
        let block = block.clamp(1, block_range(self.loads).max as u32);
        Self { parameters: Parameters { block, ..self.parameters }, ..self }
    }

    fn with_loads(self, loads: u32) -> Self {
        let utilization = f64::from(loads) / f64::from(self.parameters.capacity);
        Self { parameters: Parameters { utilization, ..self.parameters }, loads, ..self }
            .with_block(self.parameters.block)
    }

    fn with_capacity(self, capacity: u32) -> Self {
        let loads = loads_at(capacity, self.parameters.utilization).unwrap_or(self.loads);
        Self { parameters: Parameters { capacity, ..self.parameters }, ..self }.with_loads(loads)
    }

    fn excess(self) -> impl Fn(u32) -> f64 {
        let least = self.cycle(self.best_open());
        move |open| self.cycle(open) / least - 1.0
    }

    fn open_samples(&self, marked: &[u32]) -> Vec<u32> {
        spread(1..=self.open_locations(), 400, marked)
    }

    fn near_best(&self, excess: f64) -> RangeInclusive<u32> {
        let best = self.best_open();
        let limit = self.cycle(best) * (1.0 + excess);
        let edge = |far| last_holding(best, far, |open| self.cycle(open) <= limit);
        edge(1)..=edge(self.open_locations())
    }

    fn last_square(&self) -> Option<u32> {
        let square = |open| self.area(open).length <= self.area(open).height + 1e-12;
        square(1).then(|| last_holding(1, self.open_locations(), square))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn landmarks_of_the_curve_match_enumeration() {
        let warehouse = Warehouse::new(Parameters { utilization: 0.7, ..Parameters::BASE }).unwrap();
        let near = (1..=450).filter(|&open| warehouse.cycle(open) <= 1.01 * warehouse.optimize().edc);
        assert!(warehouse.near_best(0.01).eq(near));
        assert_eq!(warehouse.last_square(), Some(75));
        assert_eq!(Warehouse::new(Parameters::BASE).unwrap().last_square(), None);
    }
}
