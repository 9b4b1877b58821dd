//! A log's jobs in their aisles, ready to be replayed under any rule.

use super::{
    Dwell, Frame, ReplayResult, StorageRule,
    crane_run::CraneRun,
    placer::Placer,
    schedule::{AisleJobs, Job, ListedLoad, Move, schedule},
};
use crate::{
    aisle::{Aisle, AisleExt, CheckedAisle, DepotModel, Equipment, ranges},
    input::{Error, ErrorKind, Range, RangeReason},
    rack::{COLUMNS, Grid, Rack, Slot},
    sim::{Random, check_size},
};
use std::sync::Arc;

pub const CRANES: Range = Range::count("cranes", 1, 200);
/// The field that an error about the log names.
pub const LOG: &str = "log";
/// This share of the log's time is run and not measured, so that the rack can settle.
const WARM_UP: f64 = 1.0 / 3.0;

/// An aisle as a bin list has it.
#[derive(Clone, PartialEq)]
pub struct ListedAisle {
    pub grid: Grid,
    /// The slots that the rack lacks, or that cannot be used.
    pub blocked: Vec<Slot>,
    /// Each with its item, if that is known and the log moves it.
    pub loads: Vec<(Slot, Option<u32>)>,
}

struct ScheduledAisle {
    model_open: u32,
    rack: Arc<Rack>,
    blocked: Vec<Slot>,
    jobs: AisleJobs,
}

pub struct Scenario {
    aisles: Vec<ScheduledAisle>,
    pub equipment: Equipment,
    /// The times of the log's first and last row.
    pub start: f64,
    pub end: f64,
}

/// What the aisles of a replay have in common.
#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Site {
    pub equipment: Equipment,
    /// Only for the model's open locations. The stock comes from the log.
    pub utilization: f64,
}

impl Site {
    pub fn of(aisle: &Aisle) -> Result<Self, Error> {
        Range { max: 1.0, ..ranges::DEPTH }.because(RangeReason::NoRuleForLanes).check(aisle.depth)?;
        Ok(Self { equipment: aisle.equipment()?, utilization: aisle.utilization })
    }

    /// One of its aisles, at a block size of 1.
    pub fn aisle(&self, grid: Grid) -> Result<CheckedAisle, Error> {
        COLUMNS.check(grid.columns)?;
        check_size(grid)?;
        CheckedAisle::new(grid, self.equipment, 1, (self.utilization, 1), &[])
    }
}

impl ListedAisle {
    pub fn empty(grid: Grid) -> Self {
        Self { grid, blocked: Vec::new(), loads: Vec::new() }
    }
}

impl Scenario {
    /// `moves` are in the order of time. A crane that they name is an index of `listed`.
    pub fn new(site: Site, listed: &[ListedAisle], moves: &[Move]) -> Result<Self, Error> {
        let cranes = CRANES.check(listed.len() as u32)?;
        let (Some(first), Some(last)) = (moves.first(), moves.last()) else {
            return Err(Error::new(LOG, ErrorKind::LogWithoutTimes));
        };
        if !(first.time < last.time && (last.time - first.time).is_finite()) {
            return Err(Error::new(LOG, ErrorKind::LogWithoutTimes));
        }
        let loads_of = |(listed, aisle): (&ListedAisle, u32)| {
            listed.loads.iter().map(|&(slot, item)| ListedLoad { aisle, slot, item }).collect::<Vec<_>>()
        };
        let listed_loads: Vec<ListedLoad> = listed.iter().zip(0..).flat_map(loads_of).collect();
        let jobs = schedule(moves, cranes, &listed_loads);

        let mut aisles: Vec<ScheduledAisle> = Vec::new();
        for (ListedAisle { grid, blocked, .. }, jobs) in listed.iter().zip(jobs) {
            let model_open = DepotModel::of(&site.aisle(*grid)?).best_open();
            let twin = aisles.iter().find(|other| other.rack.grid == *grid).map(|other| other.rack.clone());
            let rack = twin.unwrap_or_else(|| Arc::new(Rack::new(*grid, site.equipment.crane)));
            aisles.push(ScheduledAisle { model_open, rack, blocked: blocked.clone(), jobs });
        }
        let scenario = Self { aisles, equipment: site.equipment, start: first.time, end: last.time };
        scenario.check_room().and(Ok(scenario))
    }

    /// Names the aisle that is overfilled most.
    fn check_room(&self) -> Result<(), Error> {
        let excess = |aisle: &usize| self.aisles[*aisle].jobs.peak.0.saturating_sub(self.usable_slots(*aisle));
        let Some(aisle) = (0..self.cranes()).rev().max_by_key(excess).filter(|aisle| excess(aisle) > 0) else {
            return Ok(());
        };
        let (loads, time) = self.aisles[aisle].jobs.peak;
        let day = ((time - self.start).max(0.0) / 86_400.0) as u32 + 1;
        Err(Error::new(LOG, ErrorKind::LogOverfillsAisle { aisle, loads, slots: self.usable_slots(aisle), day }))
    }

    pub fn usable_slots(&self, aisle: usize) -> u32 {
        self.rack(aisle).grid.slots() - self.blocked(aisle).len() as u32
    }

    pub(super) fn all_usable_slots(&self) -> u32 {
        (0..self.cranes()).map(|aisle| self.usable_slots(aisle)).sum()
    }

    pub fn cranes(&self) -> usize {
        self.aisles.len()
    }

    pub fn rack(&self, aisle: usize) -> &Rack {
        &self.aisles[aisle].rack
    }

    pub fn blocked(&self, aisle: usize) -> &[Slot] {
        &self.aisles[aisle].blocked
    }

    pub fn measured_from(&self) -> f64 {
        self.start + WARM_UP * (self.end - self.start)
    }

    /// The loads at the start: those that a bin list gave, and those that were added because the log needs them.
    pub fn opening_stock(&self) -> (usize, usize) {
        let slots = || self.aisles.iter().flat_map(|aisle| &aisle.jobs.opening).map(|(_, slot)| slot);
        (slots().filter(|slot| slot.is_some()).count(), slots().filter(|slot| slot.is_none()).count())
    }

    /// The share of all locations that hold a load, with each aisle at its fullest.
    pub fn peak_utilization(&self) -> f64 {
        let loads: u32 = self.aisles.iter().map(|aisle| aisle.jobs.peak.0).sum();
        f64::from(loads) / f64::from(self.all_usable_slots().max(1))
    }

    /// The retrievals before the measured time, and the loads that are moved in it.
    pub fn size(&self) -> (usize, usize) {
        let from = self.measured_from();
        let early = |jobs: &[Job]| jobs.partition_point(|job| job.time < from);
        let mut early_retrievals = 0;
        let mut measured = 0;
        for AisleJobs { storages, retrievals, .. } in self.aisles.iter().map(|aisle| &aisle.jobs) {
            early_retrievals += early(retrievals);
            measured += storages.len() - early(storages) + retrievals.len() - early(retrievals);
        }
        (early_retrievals, measured)
    }

    /// The ESA's open locations, unless a rule gives its own.
    pub fn model_open(&self, aisle: usize) -> u32 {
        self.aisles[aisle].model_open
    }

    /// `rule` has been checked.
    pub fn replay(&self, rule: &StorageRule, dwell: Dwell) -> ReplayResult {
        let mut tallies = Vec::new();
        let mut waits = Vec::new();
        for aisle in 0..self.aisles.len() {
            let mut run = self.start_run(aisle, rule, dwell);
            run.work_until(f64::INFINITY);
            waits.append(&mut run.waits);
            tallies.push(run.tally);
        }
        ReplayResult::of(&tallies, waits, self.measured_from()..self.end)
    }

    /// One aisle at `count` moments, evenly spaced from the log's first row to its last.
    pub fn film(&self, aisle: usize, rule: &StorageRule, dwell: Dwell, count: u32) -> Vec<Frame> {
        let mut run = self.start_run(aisle, rule, dwell);
        let frame = |index: u32| {
            let time = self.start + (self.end - self.start) * f64::from(index) / f64::from(count - 1);
            // The first frame is the opening stock.
            if index > 0 {
                run.work_until(time);
            }
            run.frame(time)
        };
        (0..count).map(frame).collect()
    }

    /// The scatter of the opening stock depends on the seed and the aisle alone, so every policy starts from one rack.
    fn start_run(&self, index: usize, rule: &StorageRule, dwell: Dwell) -> CraneRun<'_> {
        let ScheduledAisle { rack, blocked, jobs, .. } = &self.aisles[index];
        let mut seeds = Random::new(rule.seed);
        (0..index).for_each(|_| _ = seeds.split());
        let mut random = seeds.split();
        let open = rule.open.unwrap_or(self.model_open(index));
        let mut placer = Placer::new(rack.clone(), (rule.policy, rule.single_storage), open, random.split());
        // The farthest first, because the ranks beyond a blocked one move up in a list.
        let mut ranks: Vec<u32> = blocked.iter().map(|&slot| rack.rank(slot)).collect();
        ranks.sort_unstable();
        ranks.into_iter().rev().for_each(|rank| placer.block(rank));
        CraneRun::new(jobs, placer, self.equipment, dwell, [self.start, self.measured_from()], random.split())
    }
}
