//! A quick model of class-based storage with an ESA. It is ours, and rough: docs/classes.md gives its error.
//!
//! The way from and to the depot is exact, zone by zone. The empty leg within a zone is equation 7. A leg from one zone
//! to another is the gap between them, and on to the first open location.

use super::{Class, demand::DemandCurve};
use crate::{
    model::{Area, golden_section},
    rack::Axes,
    sim::RunSetup,
};

pub struct ClassModel<'a> {
    setup: &'a RunSetup,
    /// For each rank, the round trips of all the slots before it.
    trips_before: Vec<f64>,
}

impl<'a> ClassModel<'a> {
    pub fn of(setup: &'a RunSetup) -> Self {
        let mut trips_before = vec![0.0];
        for &slot in setup.rack.slots() {
            trips_before.push(trips_before[trips_before.len() - 1] + setup.rack.round_trip(slot));
        }
        Self { setup, trips_before }
    }

    /// The mean round trip to these ranks.
    fn round_trip(&self, start: usize, end: usize) -> f64 {
        (self.trips_before[end] - self.trips_before[start]) / (end - start) as f64
    }

    /// The travel of a dual command, with these open locations for each class.
    pub fn travel(&self, open: &[u32]) -> f64 {
        let classes = &self.setup.classes;
        let block = self.setup.block;
        let mut edges = vec![0];
        classes
            .iter()
            .zip(open)
            .for_each(|(zone, open)| edges.push(edges[edges.len() - 1] + (zone.loads + open) as usize));
        let middle = |zone: usize| self.round_trip(edges[zone], edges[zone + 1]) / 2.0;
        let edge = |zone: usize| self.setup.rack.round_trip(self.setup.rack.slot(edges[zone].max(1) as u32 - 1)) / 2.0;
        let mut travel = 0.0;
        for (zone, class) in classes.iter().enumerate() {
            let own_block = (f64::from(block) * class.demand).round().max(1.0) as u32;
            let within = self.leg_within(edges[zone + 1] - edges[zone], open[zone].max(1), own_block);
            let to_first_open = (edge(zone + 1) - edge(zone)) / f64::from(open[zone] + 1);
            let detour = |other: usize| {
                let gap = if other < zone { edge(zone) - middle(other) } else { middle(other) - edge(zone + 1) };
                classes[other].demand * (gap + to_first_open - within).max(0.0)
            };
            // A block lets most storages be paired within their zone. The rest fall as the root of its size.
            let detours: f64 = (0..classes.len()).filter(|&other| other != zone).map(detour).sum();
            travel += class.demand * (2.0 * middle(zone) + within + detours / f64::from(block).sqrt());
        }
        travel
    }

    /// Equation 7 for an area of so many slots, and the time that the crane's ramps make of that distance.
    fn leg_within(&self, slots: usize, open: u32, block: u32) -> f64 {
        let rack = &self.setup.rack;
        let Axes { along, up } = rack.extent();
        let whole = Area::with_sides(along, up);
        let area = Area::covering(slots as f64 / rack.slots().len() as f64, whole.height / whole.length);
        rack.crane.along.time(whole.length * area.travel_between(open, block) / along * f64::from(rack.grid.columns))
    }

    /// Each class's best in turn, a few times over.
    pub fn best_open(&self) -> Vec<u32> {
        let mut open = vec![0; self.setup.classes.len()];
        for class in (0..open.len()).cycle().take(3 * open.len()) {
            open[class] = 0;
            let room = self.setup.all_open() - open.iter().sum::<u32>();
            open[class] = golden_section(room.min(1), room, |count| {
                let mut tried = open.clone();
                tried[class] = count;
                self.travel(&tried)
            });
        }
        open
    }

    /// The classes, in whole percents of the loads, with the least way from and to the depot.
    pub fn best_classes(&self, curve: &DemandCurve, count: usize) -> Vec<Class> {
        const STEPS: usize = 100;
        let share = |step: usize| step as f64 / STEPS as f64;
        let rank = |step: usize| (share(step) * (self.trips_before.len() - 1) as f64).round() as usize;
        let demands: Vec<f64> = (0..=STEPS).map(|step| curve.at(share(step))).collect();
        let loads = |step: usize| (share(step) * f64::from(self.setup.loads)).round();
        // For each step, the least cost of the classes so far that end there, and where each of them ends.
        let mut best: Vec<Option<(f64, Vec<usize>)>> = vec![None; STEPS + 1];
        best[0] = Some((0.0, vec![0]));
        for _ in 0..count.min(self.setup.loads as usize) {
            let ending_at = |end: usize| {
                let starts = (0..end).filter(|&start| loads(start) < loads(end) && rank(start) < rank(end));
                let cost = |start: usize| {
                    Some((
                        best[start].as_ref()?.0
                            + (demands[end] - demands[start]) * self.round_trip(rank(start), rank(end)),
                        start,
                    ))
                };
                let (cost, start) = starts.filter_map(cost).min_by(|a, b| a.0.total_cmp(&b.0))?;
                Some((cost, [&best[start].as_ref()?.1[..], &[end]].concat()))
            };
            best = (0..=STEPS).map(ending_at).collect();
        }
        let ends = best.swap_remove(STEPS).map_or(vec![0, STEPS], |(_, ends)| ends);
        ends.windows(2)
            .map(|pair| Class { loads: share(pair[1] - pair[0]), demand: demands[pair[1]] - demands[pair[0]] })
            .collect()
    }
}
