//! The moves that give each demand class its zone in a single-deep aisle, those that gain most first.

use super::lane::Lane;
use crate::rack::AisleBins;
use esa_explorer::internal::{
    aisle::DemandCurve,
    rack::{Rack, Slot, shared_out},
};
use std::collections::{BTreeSet, VecDeque};

pub struct Zone {
    /// As the list has it, from 0 for A.
    pub class: usize,
    pub loads: u32,
    pub open: u32,
    /// Its share of the retrievals.
    pub demand: f64,
}

#[derive(Clone, Copy)]
pub struct ZoneMove {
    /// Ranks among the usable bins.
    from: usize,
    to: usize,
    pub zone: usize,
    /// The seconds that it takes off the mean way out and back. A move that only makes room adds some.
    pub gain: f64,
}

pub struct Zoning {
    pub zones: Vec<Zone>,
    pub moves: Vec<ZoneMove>,
    /// The mean way out and back before the moves.
    pub at_first: f64,
}

impl Zoning {
    /// `lanes` are in rank. Each zone gets one of the `open` locations, and the rest are shared out like the loads.
    /// `None` unless the aisle has two classes, and an open location for each.
    pub(super) fn new(bins: &AisleBins, rack: &Rack, lanes: &[Lane], open: u32, demand: &DemandCurve) -> Option<Self> {
        let loaded = || lanes.iter().filter(|lane| lane.loads > 0);
        let classes: BTreeSet<u8> = loaded().filter_map(|lane| bins.class(lane.slot)).collect();
        let count = classes.len();
        let all_loads = loaded().count();
        if count < 2 || lanes.len() - all_loads < count {
            return None;
        }
        let classes: Vec<usize> = classes.into_iter().map(usize::from).collect();
        let mut loads = vec![0; count];
        loaded().for_each(|lane| loads[zone_among(&classes, bins, lane.slot)] += 1);
        let shares: Vec<f64> = loads.iter().map(|&loads: &u32| f64::from(loads) / all_loads as f64).collect();
        let more = shared_out(open.saturating_sub(count as u32), shares.iter().copied());
        let logged = |&class: &usize| {
            let known = loaded().filter(|lane| bins.class(lane.slot) == Some(class as u8)).count();
            Some(bins.logged_pace.get(class)? * known as f64)
        };
        let by_curve = || demand.classes(&shares).iter().map(|class| class.demand).collect();
        let demands: Vec<f64> = classes.iter().map(logged).collect::<Option<_>>().unwrap_or_else(by_curve);
        let zone = |zone: usize| Zone {
            class: classes[zone],
            loads: loads[zone],
            open: 1 + more[zone],
            demand: demands[zone] / demands.iter().sum::<f64>(),
        };
        let mut zoning = Self { zones: (0..count).map(zone).collect(), moves: Vec::new(), at_first: 0.0 };
        zoning.sort(bins, rack, lanes);
        Some(zoning)
    }

    /// The zone that the load in `slot` belongs in.
    pub fn zone_for(&self, bins: &AisleBins, slot: Slot) -> usize {
        zone_among(&self.zones.iter().map(|zone| zone.class).collect::<Vec<_>>(), bins, slot)
    }

    /// The zone of the usable bin with this rank, or one past the last.
    pub fn zone_at(&self, rank: usize) -> usize {
        let mut end = 0;
        let ends_before = |zone: &&Zone| {
            end += (zone.loads + zone.open) as usize;
            end <= rank
        };
        self.zones.iter().take_while(ends_before).count()
    }

    pub(super) fn stops(&self, lanes: &[Lane]) -> Vec<Slot> {
        self.moves.iter().flat_map(|step| [lanes[step.from].slot, lanes[step.to].slot]).collect()
    }

    /// The gain of the first 0, 1, 2, … moves.
    pub fn savings(&self) -> Vec<f64> {
        let mut savings = vec![0.0];
        self.moves.iter().for_each(|step| savings.push(savings[savings.len() - 1] + step.gain));
        savings
    }

    /// Each load outside its zone moves once. Some zone that awaits a load always has an open bin, because those zones
    /// together have room for all their own loads and more.
    fn sort(&mut self, bins: &AisleBins, rack: &Rack, lanes: &[Lane]) {
        let count = self.zones.len();
        let mut board = Board {
            weights: self.zones.iter().map(|zone| zone.demand / f64::from(zone.loads)).collect(),
            trips: lanes.iter().map(|lane| rack.round_trip(lane.slot)).collect(),
            strays: vec![vec![VecDeque::new(); count + 1]; count],
            free: vec![BTreeSet::new(); count + 1],
        };
        for (rank, lane) in lanes.iter().enumerate() {
            let here = self.zone_at(rank);
            let home = self.zone_for(bins, lane.slot);
            if lane.loads == 0 {
                board.free[here].insert((bins.is_assumed(lane.slot), rank));
                continue;
            }
            self.at_first += board.weights[home] * board.trips[rank];
            if here != home {
                board.strays[home][here].push_back(rank);
            }
        }
        while let Some(steps) = board.best_steps() {
            for step in steps {
                let here = self.zone_at(step.from);
                let strays = &mut board.strays[step.zone][here];
                _ = if strays.back() == Some(&step.from) { strays.pop_back() } else { strays.pop_front() };
                board.free[step.zone].remove(&(bins.is_assumed(lanes[step.to].slot), step.to));
                board.free[here].insert((false, step.from));
                self.moves.push(step);
            }
        }
    }
}

/// A load of no known class counts as one of the slowest.
fn zone_among(classes: &[usize], bins: &AisleBins, slot: Slot) -> usize {
    classes.iter().position(|&class| Some(class) == bins.class(slot).map(usize::from)).unwrap_or(classes.len() - 1)
}

/// The aisle part of the way through the moves. Bins are ranks.
struct Board {
    /// By zone: the chance that a retrieval wants one given load.
    weights: Vec<f64>,
    trips: Vec<f64>,
    /// By the zone that they belong in, then by the zone that they are in: the loads yet to move, the nearest first.
    strays: Vec<Vec<VecDeque<usize>>>,
    /// By zone. Bins that are only assumed come last.
    free: Vec<BTreeSet<(bool, usize)>>,
}

impl Board {
    /// What gains most for each move: a zone's farthest stray goes to its nearest open bin, or to the bin of a load
    /// that is first sent to its own zone.
    fn best_steps(&self) -> Option<Vec<ZoneMove>> {
        let step = |zone: usize, from: usize, to: usize| ZoneMove {
            from,
            to,
            zone,
            gain: self.weights[zone] * (self.trips[from] - self.trips[to]),
        };
        let to_open_bin = |zone: usize, from: usize| Some(step(zone, from, self.free[zone].first()?.1));
        let mut candidates = Vec::new();
        for (zone, strays) in self.strays.iter().enumerate() {
            let Some(&farthest) = strays.iter().rev().find_map(VecDeque::back) else { continue };
            candidates.extend(to_open_bin(zone, farthest).map(|only| vec![only]));
            for (other, strays) in self.strays.iter().enumerate() {
                let making_room = strays[zone].front().and_then(|&in_the_way| to_open_bin(other, in_the_way));
                candidates.extend(making_room.map(|first| vec![first, step(zone, farthest, first.from)]));
            }
        }
        let merit = |steps: &[ZoneMove]| steps.iter().map(|step| step.gain).sum::<f64>() / steps.len() as f64;
        candidates.into_iter().max_by(|a, b| merit(a).total_cmp(&merit(b)))
    }
}
