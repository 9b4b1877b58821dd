//! A measured run that can be advanced in slices.

use super::{
    ClassZone, LaneWork, Measured, Mix, Policy, Trip,
    random::Random,
    settling::Settling,
    statistics::{Parts, REPLICATIONS, starts_disagree, starts_packed},
    stocked_rack::StockedRack,
};
use crate::{
    input::{Error, ErrorKind, Range, RangeReason},
    model::BLOCK,
    rack::{COLUMNS, Grid, Rack, Slot, shared_out},
};
use std::rc::Rc;

pub const CYCLES: Range = Range::count("cycles", 1, 50_000_000);
pub const DUAL_SHARE: Range = Range::fraction("dualShare", 0.0, 1.0);
pub const SEED: Range = Range { max: ((1u64 << 53) - 1) as f64, ..Range::count("seed", 0, 0) };
pub const MOST_SLOTS: u32 = 250_000;
/// In the units of `RunSetup::effort`: some tens of seconds.
pub(super) const MOST_EFFORT: f64 = 3e10;
/// A slow rack whose two starts disagree gets so many times the warm-up.
const LONGER_WARM_UP: u32 = 4;
/// How often a search looks where the loads stand, in as many cycles as there are loads.
const STOCK_SAMPLES_IN_A_TURN: u32 = 4;

/// Refuses a rack that is too large to simulate, or has no room for a load and an open slot.
pub fn check_size(grid: Grid) -> Result<(), Error> {
    if (2..=MOST_SLOTS).contains(&grid.slots()) {
        return Ok(());
    }
    Err(Error::new(COLUMNS.field, ErrorKind::SimulatedSize { slots: grid.slots(), max: MOST_SLOTS }))
}

/// What to simulate. The block must not exceed the loads, nor `open` the rack's open slots.
#[derive(Clone, PartialEq)]
pub struct RunSetup {
    pub rack: Rc<Rack>,
    pub loads: u32,
    pub block: u32,
    pub policy: Policy,
    pub open: u32,
    pub cycles: u32,
    pub seed: u64,
    /// Places in a slot: 2 for double-deep lanes.
    pub depth: u32,
    /// None, or zones that add up to `loads` and `open`.
    pub classes: Vec<ClassZone>,
    pub mix: Mix,
}

impl RunSetup {
    pub fn all_open(&self) -> u32 {
        self.depth * self.rack.grid.slots() - self.loads
    }

    /// In lanes a cycle may need one place to store in and another to move a load to, and the ESA has whole lanes.
    pub(crate) fn least_open(&self) -> u32 {
        if self.depth > 1 { 2 + self.loads % 2 } else { 1 }
    }

    pub fn open_by_class(&self) -> Vec<u32> {
        if self.classes.is_empty() { vec![self.open] } else { self.classes.iter().map(|zone| zone.open).collect() }
    }

    /// The slots of the ESA.
    pub fn esa(&self) -> &[Slot] {
        &self.rack.slots()[..((self.loads + self.open) / self.depth) as usize]
    }

    pub fn on_whole_rack(&self) -> Self {
        self.with_open(&[self.all_open()])
    }

    /// With a number for each class, or with one that is shared out like the loads.
    pub fn with_open(&self, open: &[u32]) -> Self {
        let mut setup = self.clone();
        let total = open.iter().sum();
        let shared = shared_out(total, self.classes.iter().map(|zone| zone.loads.into()));
        let each = if open.len() == self.classes.len() { open } else { &shared };
        setup.classes.iter_mut().zip(each).for_each(|(zone, &open)| zone.open = open);
        Self { open: total, ..setup }
    }

    /// Refuses a run that would take too long.
    pub fn start(self) -> Result<Run, Error> {
        let settling = Settling::of(&self);
        self.start_with(settling)
    }

    /// As `start`, for dual commands that are only compared with each other. A slow rack is not left to settle, so the
    /// interval may miss.
    pub fn start_for_a_search(self) -> Result<Run, Error> {
        // The trips to a lane also depend on the loads in front.
        let samples_stock = self.depth == 1;
        // With classes, a search runs many racks, and shows none of their intervals.
        let keeps_its_rack = !self.classes.is_empty();
        Ok(Run { samples_stock, keeps_its_rack, ..self.start_with(None)? })
    }

    fn start_with(self, settling: Option<Settling>) -> Result<Run, Error> {
        DUAL_SHARE.check(self.mix.dual_share)?;
        if self.block == self.loads {
            Range { min: 1.0, ..DUAL_SHARE }.because(RangeReason::BlockOfAllLoads).check(self.mix.dual_share)?;
        }
        let warm_up = f64::from(REPLICATIONS * self.warm_up());
        let room = MOST_EFFORT / self.effort() - warm_up;
        if room < f64::from(self.block * REPLICATIONS) {
            let kind = ErrorKind::TooSlowToSimulate;
            return Err(Error::new(BLOCK.field, kind));
        }
        CYCLES.at_most(room as u32, RangeReason::RunLength).check(self.cycles)?;
        let random = Random::new(self.seed);
        let to_settle = settling.map_or(0, |settling| settling.expected.min(settling.longest));
        let warm_up = self.warm_up().max(to_settle.next_multiple_of(self.block));
        Ok(Run {
            setup: self,
            settling,
            warm_up,
            samples_stock: false,
            keeps_its_rack: false,
            random,
            stocked: None,
            done: 0,
            sums: Parts::default(),
            next_stock_sample: u32::MAX,
            stock_samples: Vec::new(),
            means: Vec::new(),
        })
    }

    /// Refuses so many runs if their warm-ups alone would take too long.
    pub fn check_runs(&self, runs: u32) -> Result<(), Error> {
        let effort = f64::from(runs) * f64::from(REPLICATIONS * (self.warm_up() + self.block)) * self.effort();
        if effort <= 2.0 * MOST_EFFORT { Ok(()) } else { Err(Error::new(BLOCK.field, ErrorKind::TooSlowToSimulate)) }
    }

    /// Roughly the nanoseconds of one cycle.
    pub fn effort(&self) -> f64 {
        let zones = self.classes.len().max(1) as f64;
        self.policy.effort(self.rack.grid.slots(), self.open, self.block) * zones.sqrt()
    }

    /// For a rack that starts close to its steady state.
    fn warm_up(&self) -> u32 {
        // Under any policy, lanes take a few turns of the stock to fill as they will.
        let lanes = if self.depth > 1 { (4 * self.loads).min(100_000) } else { 0 };
        self.policy.warm_up(self.loads, self.open).max(lanes).next_multiple_of(self.block)
    }

    /// Whole blocks, because a policy serves a block's easy pairs first.
    pub(super) fn measured(&self) -> u32 {
        self.cycles.div_ceil(REPLICATIONS).next_multiple_of(self.block)
    }
}

pub struct Run {
    pub setup: RunSetup,
    /// For a rack that is slow to settle.
    settling: Option<Settling>,
    /// The cycles of each replication that are not measured.
    warm_up: u32,
    /// Whether the way out and back is taken from where the loads stand, and not from the trips. Both have the same
    /// mean, but the stock's is free of the luck of which loads were wanted, which is most of a run's noise.
    samples_stock: bool,
    /// Whether each replication goes on in the rack of the last, and so needs no warm-up.
    keeps_its_rack: bool,
    random: Random,
    stocked: Option<StockedRack>,
    /// Cycles of the current replication, warm-up included.
    done: u32,
    sums: Parts,
    /// The cycle at which the stock is sampled next, and the samples of the current replication.
    next_stock_sample: u32,
    stock_samples: Vec<f64>,
    /// Of each replication so far.
    pub(super) means: Vec<Parts>,
}

impl Run {
    /// Works for about a millisecond. The result does not depend on how the work is sliced.
    pub fn advance(&mut self) {
        if self.is_finished() {
            return;
        }
        let setup = &self.setup;
        let warm_up = self.warm_up;
        let measured = setup.measured();
        let is_packed = if self.settling.is_some() { starts_packed(self.means.len()) } else { setup.policy.packs() };
        let stocked = self.stocked.get_or_insert_with(|| StockedRack::of(setup, is_packed, self.random.split()));
        let end = warm_up + measured;
        let stop = (self.done + 1 + (1e6 / setup.effort()) as u32).min(end);
        for cycle in self.done..stop {
            if cycle == warm_up {
                stocked.take_lane_work();
                self.next_stock_sample = if self.samples_stock { cycle } else { u32::MAX };
            }
            if cycle == self.next_stock_sample {
                self.stock_samples.push(stocked.mean_round_trip());
                self.next_stock_sample += setup.loads.div_ceil(STOCK_SAMPLES_IN_A_TURN);
            }
            let trip = stocked.mixed_cycle(setup.block, setup.policy, setup.mix);
            if cycle >= warm_up {
                let [out, between, back] = trip.legs(&setup.rack);
                self.sums.esc += out + back;
                self.sums.etb += between;
                self.sums.out += out;
                self.sums.duals += f64::from(matches!(trip, Trip::Dual { .. }));
            }
        }
        self.done = stop;
        if stop == end {
            let lane_work = stocked.take_lane_work();
            self.end_replication(lane_work);
        }
    }

    fn end_replication(&mut self, lane_work: LaneWork) {
        let mut means = std::mem::take(&mut self.sums).with(lane_work).over(self.setup.measured());
        if self.samples_stock {
            let samples = std::mem::take(&mut self.stock_samples);
            means.esc = samples.iter().sum::<f64>() / samples.len() as f64;
        }
        self.means.push(means);
        self.next_stock_sample = u32::MAX;
        if self.keeps_its_rack && !self.is_finished() {
            self.done = self.warm_up;
        } else {
            (self.stocked, self.done) = (None, 0);
        }
        self.start_over_if_unsettled();
    }

    fn start_over_if_unsettled(&mut self) {
        let Some(Settling { longest, .. }) = self.settling else { return };
        if self.is_finished() && self.warm_up < longest && starts_disagree(&self.means) {
            self.warm_up = (LONGER_WARM_UP * self.warm_up.max(1)).min(longest).next_multiple_of(self.setup.block);
            self.means.clear();
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let length = self.warm_up + self.setup.measured();
        (self.means.len() as f64 + f64::from(self.done) / f64::from(length)) / f64::from(REPLICATIONS)
    }

    pub fn is_finished(&self) -> bool {
        self.means.len() == REPLICATIONS as usize
    }

    /// `None` until the run is finished.
    pub fn result(&self) -> Option<Measured> {
        if !self.is_finished() {
            return None;
        }
        let is_settled = self.settling.is_none_or(|settling| !settling.is_cut_short() && !starts_disagree(&self.means));
        Some(Measured::of(&self.means, REPLICATIONS * self.setup.measured(), is_settled))
    }

    #[cfg(test)]
    pub fn finish(mut self) -> Measured {
        loop {
            match self.result() {
                Some(measured) => return measured,
                None => self.advance(),
            }
        }
    }
}
