//! A log's jobs in their aisles, ready to be replayed under any rule.

use super::{
    Dwell, Frame, ReplayResult, StoragePolicy, StorageRule,
    crane_run::CraneRun,
    logged_bins::{self, LoggedJobs},
    placer::Placer,
    rule::POLICY,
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
/// With gaps at a larger share of its rows, a log gives no advice.
const MOST_GAPS: f64 = 0.03;

/// An aisle as a bin list has it.
#[derive(Clone, PartialEq)]
pub struct ListedAisle {
    pub grid: Grid,
    /// The slots that the rack lacks, or that cannot be used.
    pub blocked: Vec<Slot>,
    /// Each with its item, if that is known and the log moves it.
    pub loads: Vec<(Slot, Option<u32>)>,
    /// Whether a list shows its other slots to be open. Otherwise any of them may hold a load that never moves.
    pub is_listed: bool,
}

struct ScheduledAisle {
    model_open: u32,
    rack: Arc<Rack>,
    blocked: Vec<Slot>,
    /// The slots that neither a log with bins nor a list tells of. No rule may use them.
    unknown: Vec<Slot>,
    jobs: AisleJobs,
}

pub struct Scenario {
    aisles: Vec<ScheduledAisle>,
    pub equipment: Equipment,
    /// The times of the log's first and last row.
    pub start: f64,
    pub end: f64,
    /// Whether the log names each row's bin.
    pub has_bins: bool,
    /// The rows that are left out because they do not fit their bin's state.
    pub gaps: u32,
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
        Self { grid, blocked: Vec::new(), loads: Vec::new(), is_listed: false }
    }
}

fn listed_loads(listed: &[ListedAisle]) -> Vec<ListedLoad> {
    let loads_of = |(listed, aisle): (&ListedAisle, u32)| {
        listed.loads.iter().map(|&(slot, item)| ListedLoad { aisle, slot, item }).collect::<Vec<_>>()
    };
    listed.iter().zip(0..).flat_map(loads_of).collect()
}

impl Scenario {
    /// `moves` are in the order of time. A crane that they name is an index of `listed`.
    pub fn new(site: Site, listed: &[ListedAisle], moves: &[Move]) -> Result<Self, Error> {
        let cranes = CRANES.check(listed.len() as u32)?;
        for aisle in listed {
            site.aisle(aisle.grid)?;
        }
        let (Some(first), Some(last)) = (moves.first(), moves.last()) else {
            return Err(Error::new(LOG, ErrorKind::LogWithoutTimes));
        };
        if !(first.time < last.time && (last.time - first.time).is_finite()) {
            return Err(Error::new(LOG, ErrorKind::LogWithoutTimes));
        }
        let has_bins = first.bin.is_some();
        let (jobs, is_named, gaps) = if has_bins {
            let LoggedJobs { aisles, is_named, gaps } = logged_bins::schedule(moves, listed);
            (aisles, Some(is_named), gaps)
        } else {
            (schedule(moves, cranes, &listed_loads(listed)), None, 0)
        };

        let mut aisles: Vec<ScheduledAisle> = Vec::new();
        for (index, (ListedAisle { grid, blocked, is_listed, .. }, jobs)) in listed.iter().zip(jobs).enumerate() {
            let model_open = DepotModel::of(&site.aisle(*grid)?).best_open();
            let twin = aisles.iter().find(|other| other.rack.grid == *grid).map(|other| other.rack.clone());
            let rack = twin.unwrap_or_else(|| Arc::new(Rack::new(*grid, site.equipment.crane)));
            let is_named = |slot: &Slot| is_named.as_ref().is_some_and(|named| named[index][grid.index(*slot)]);
            // A bin that the log uses may have been blocked only later.
            let blocked = blocked.iter().copied().filter(|slot| !is_named(slot)).collect();
            let unknown = grid.each_slot().filter(|slot| has_bins && !is_listed && !is_named(slot)).collect();
            aisles.push(ScheduledAisle { model_open, rack, blocked, unknown, jobs });
        }
        // Rows that are left out must not stretch the measured time, or leave it without a job.
        let last_jobs = aisles.iter().flat_map(|aisle| [aisle.jobs.storages.last(), aisle.jobs.retrievals.last()]);
        let end = last_jobs.flatten().map(|job| job.time).fold(first.time, f64::max);
        if end == first.time {
            return Err(Error::new(LOG, ErrorKind::LogWithoutTimes));
        }
        let scenario = Self { aisles, equipment: site.equipment, start: first.time, end, has_bins, gaps };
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

    pub(crate) fn usable_slots(&self, aisle: usize) -> u32 {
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

    pub fn unknown(&self, aisle: usize) -> &[Slot] {
        &self.aisles[aisle].unknown
    }

    /// The share of all slots that no rule may use, because nothing tells what they hold.
    pub fn unknown_share(&self) -> f64 {
        self.aisles.iter().map(|aisle| aisle.unknown.len()).sum::<usize>() as f64
            / f64::from(self.all_usable_slots().max(1))
    }

    pub(super) fn has_many_gaps(&self) -> bool {
        let jobs: usize = self.aisles.iter().map(|aisle| aisle.jobs.storages.len() + aisle.jobs.retrievals.len()).sum();
        Self::are_many_gaps(self.gaps, jobs + self.gaps as usize)
    }

    /// Among so many rows.
    pub fn are_many_gaps(gaps: u32, rows: usize) -> bool {
        f64::from(gaps) > MOST_GAPS * rows as f64
    }

    pub fn check_rule(&self, rule: &StorageRule) -> Result<(), Error> {
        if rule.policy == StoragePolicy::AsLogged && !self.has_bins {
            return Err(Error::new(POLICY, ErrorKind::NoLoggedBins));
        }
        rule.check()
    }

    pub(crate) fn measured_from(&self) -> f64 {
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
        ReplayResult::of(&tallies, waits, self.measured_from()..self.end, self.gaps)
    }

    /// By rank, how often the crane of one aisle stops there in the measured time.
    pub fn visits(&self, aisle: usize, rule: &StorageRule, dwell: Dwell) -> Vec<u32> {
        let mut run = self.start_run(aisle, rule, dwell);
        run.visits = vec![0; self.rack(aisle).grid.slots() as usize];
        run.work_until(f64::INFINITY);
        run.visits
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
        let ScheduledAisle { rack, blocked, unknown, jobs, .. } = &self.aisles[index];
        let mut seeds = Random::new(rule.seed);
        (0..index).for_each(|_| _ = seeds.split());
        let mut random = seeds.split();
        let open = rule.open.unwrap_or(self.model_open(index));
        let mut placer = Placer::new(rack.clone(), (rule.policy, rule.single_storage), open, random.split());
        placer.block(blocked.iter().chain(unknown).map(|&slot| rack.rank(slot)));
        CraneRun::new(jobs, placer, self.equipment, dwell, [self.start, self.measured_from()], random.split())
    }
}
