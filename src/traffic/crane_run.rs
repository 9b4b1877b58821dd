//! One crane works through its jobs. Transfers and travel take their time, and jobs queue meanwhile.

use super::{
    Dwell, StoragePolicy,
    placer::{Holds, Placer},
    schedule::{AisleJobs, Job},
};
use crate::{aisle::Equipment, rack::Slot, sim::Random};
use serde::{Deserialize, Serialize};

/// The sums of the cycles that start in the measured time.
#[derive(Default)]
pub(super) struct Tally {
    pub travel: f64,
    pub busy: f64,
    pub cycles: u32,
    pub duals: u32,
    /// When the crane was done.
    pub end: f64,
}

/// An aisle at one moment.
#[derive(Clone, Serialize, Deserialize)]
pub struct Frame {
    pub time: f64,
    pub loads: u32,
    /// The ranks inside the boundary, if the policy has one.
    pub esa_size: Option<u32>,
    /// One bit for each rank: whether it holds a load.
    full: Vec<u8>,
}

impl Frame {
    pub fn is_full(&self, rank: u32) -> bool {
        self.full[rank as usize / 8] >> (rank % 8) & 1 == 1
    }

    /// The ranks within which nine in ten of the loads lie. A few slow loads stay far out under any rule.
    pub fn reach(&self) -> u32 {
        let loaded = (0..8 * self.full.len() as u32).filter(|&rank| self.is_full(rank));
        loaded.take((9 * self.loads).div_ceil(10) as usize).last().map_or(0, |rank| rank + 1)
    }
}

pub(super) struct CraneRun<'a> {
    jobs: &'a AisleJobs,
    equipment: Equipment,
    dwell: Dwell,
    measured_from: f64,
    placer: Placer,
    /// For each load, its rank while it is in the rack.
    ranks: Vec<Option<u32>>,
    /// The jobs that are left.
    storages: &'a [Job],
    retrievals: &'a [Job],
    /// When the crane is next free.
    now: f64,
    /// Where it waits, unless that is the depot.
    stayed_at: Option<Slot>,
    /// It makes single commands, the oldest job first, while this share of its measured cycles are dual ones.
    pub most_dual_share: f64,
    pub tally: Tally,
    /// Of each measured retrieval, from its time in the log until it is delivered.
    pub waits: Vec<f32>,
    /// By rank, the measured stops. They are counted only if this has a place for each rank.
    pub visits: Vec<u32>,
}

impl<'a> CraneRun<'a> {
    /// `placer` has an empty rack. The opening loads that have no slot are scattered over it by `scatter`.
    pub fn new(
        jobs: &'a AisleJobs,
        mut placer: Placer,
        equipment: Equipment,
        dwell: Dwell,
        [start, measured_from]: [f64; 2],
        mut scatter: Random,
    ) -> Self {
        let mut ranks = vec![None; jobs.item_of_load.len()];
        let mut put = |placer: &mut Placer, load: u32, rank: u32| {
            placer.stored(jobs.item_of_load[load as usize], rank, start);
            ranks[load as usize] = Some(rank);
        };
        let mut unplaced = Vec::new();
        for &(load, slot) in &jobs.opening {
            match slot.map(|slot| placer.rack.rank(slot)) {
                Some(rank) => put(&mut placer, load, rank),
                None => unplaced.push(load),
            }
        }
        let is_open = |&rank: &u32| placer.holds[rank as usize] == Holds::Nothing;
        let mut open: Vec<u32> = (0..placer.rack.grid.slots()).filter(is_open).collect();
        scatter.draw(&mut open, unplaced.len());
        unplaced.into_iter().zip(open).for_each(|(load, rank)| put(&mut placer, load, rank));
        Self {
            jobs,
            equipment,
            dwell,
            measured_from,
            placer,
            ranks,
            storages: &jobs.storages,
            retrievals: &jobs.retrievals,
            now: start,
            stayed_at: None,
            most_dual_share: 1.0,
            tally: Tally { end: start, ..Tally::default() },
            waits: Vec::with_capacity(jobs.retrievals.len()),
            visits: Vec::new(),
        }
    }

    /// Makes every cycle that starts by `time`.
    pub fn work_until(&mut self, time: f64) {
        loop {
            let storage = self.storages.first().filter(|job| self.has_room_for(job));
            let retrieval = self.retrievals.first().filter(|job| self.ranks[job.load as usize].is_some());
            let due = |job: Option<&Job>| job.map_or(f64::INFINITY, |job| job.time);
            let start = self.now.max(due(storage).min(due(retrieval)));
            if start > time || start == f64::INFINITY {
                return;
            }
            self.now = start;
            if f64::from(self.tally.duals) < self.most_dual_share * f64::from(self.tally.cycles + 1) {
                self.cycle(due(storage) <= start, due(retrieval) <= start);
            } else {
                let stores = due(storage) <= due(retrieval);
                self.cycle(stores, !stores);
            }
        }
    }

    /// Where the load must go, if the policy is to follow the log.
    fn logged_rank(&self, storage: &Job) -> Option<u32> {
        let follows_the_log = self.placer.policy == StoragePolicy::AsLogged;
        follows_the_log.then(|| self.placer.rack.rank(self.jobs.logged_slots[storage.load as usize]))
    }

    /// Where the log names the bin, the storage waits for that bin under every rule. Otherwise a rule would gain dual
    /// commands that only the log's coarse or late times make possible.
    fn has_room_for(&self, storage: &Job) -> bool {
        let retrievals_done = self.jobs.retrievals.len() - self.retrievals.len();
        let retrievals_before = self.jobs.retrievals_before.get(storage.load as usize);
        self.placer.has_room() && retrievals_before.is_none_or(|&before| before as usize <= retrievals_done)
    }

    /// A crane that has stayed in the rack has no load to store: it fetches one, or else returns.
    fn cycle(&mut self, storage_waits: bool, retrieves: bool) {
        let start = self.now;
        let is_measured = start >= self.measured_from;
        let stores = storage_waits && self.stayed_at.is_none();
        let mut place = self.stayed_at.take();
        let mut travel = 0.0;

        let wanted = self.retrievals.first().filter(|_| retrieves).and_then(|job| self.ranks[job.load as usize]);
        let wanted_slot = wanted.map(|rank| self.placer.rack.slot(rank));
        if stores {
            let slot = self.store(wanted_slot);
            travel += self.drive(self.placer.rack.depot_time(slot));
            self.now += 2.0 * self.equipment.transfer;
            place = Some(slot);
            self.count_visit(slot, is_measured);
        }
        match (wanted.zip(wanted_slot), place) {
            (Some((rank, slot)), _) => {
                let rack = &self.placer.rack;
                let out = place.map_or_else(|| rack.depot_time(slot), |from| rack.time_between(from, slot));
                let to_exit = rack.exit_time(slot);
                let home = rack.exit_to_depot;
                let logged = self.retrieve(rank, start);
                self.count_visit(slot, is_measured);
                travel += self.drive(out) + self.drive(to_exit);
                self.now += 2.0 * self.equipment.transfer;
                self.waits.extend(is_measured.then_some((self.now - logged) as f32));
                if home > 0.0 {
                    travel += self.drive(home);
                }
            }
            (None, Some(slot)) if stores && self.dwell == Dwell::Stay => self.stayed_at = Some(slot),
            (None, Some(slot)) => travel += self.drive(self.placer.rack.depot_time(slot)),
            (None, None) => unreachable!("a job waits"),
        }

        self.tally.end = self.now;
        if is_measured {
            self.tally.travel += travel;
            self.tally.busy += self.now - start;
            self.tally.cycles += u32::from(stores || retrieves);
            self.tally.duals += u32::from(stores && retrieves);
        }
    }

    fn count_visit(&mut self, slot: Slot, is_measured: bool) {
        if is_measured && !self.visits.is_empty() {
            self.visits[self.placer.rack.rank(slot) as usize] += 1;
        }
    }

    /// Takes the time of one leg, and gives its travel.
    fn drive(&mut self, travel: f64) -> f64 {
        self.now += travel + self.equipment.positioning;
        travel
    }

    fn store(&mut self, next_retrieval: Option<Slot>) -> Slot {
        let load = self.storages[0].load as usize;
        let logged_rank = self.logged_rank(&self.storages[0]);
        self.storages = &self.storages[1..];
        let item = self.jobs.item_of_load[load];
        let rank = logged_rank.unwrap_or_else(|| self.placer.choose(item, self.now, next_retrieval));
        self.placer.stored(item, rank, self.now);
        self.ranks[load] = Some(rank);
        self.placer.rack.slot(rank)
    }

    /// Gives the retrieval's time in the log.
    fn retrieve(&mut self, rank: u32, time: f64) -> f64 {
        let Job { time: logged, load } = self.retrievals[0];
        self.retrievals = &self.retrievals[1..];
        self.placer.retrieved(self.jobs.item_of_load[load as usize], rank, time);
        self.ranks[load as usize] = None;
        logged
    }

    pub fn frame(&self, time: f64) -> Frame {
        let bits = |eight: &[Holds]| {
            eight.iter().rfold(0, |bits, holds| bits << 1 | u8::from(matches!(holds, Holds::Item(_))))
        };
        let full = self.placer.holds.chunks(8).map(bits).collect();
        Frame { time, loads: self.placer.loads, esa_size: self.placer.esa_size(), full }
    }
}
