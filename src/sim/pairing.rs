//! Which waiting retrieval is served next, and with which open slot.
//!
//! Each retrieval keeps a lower bound on the cost of its best pair. A slot that opens can lower the bounds at once;
//! a slot that fills only leaves some too low, and those are mended when they come out on top. So a cycle needs
//! about two searches, not one for every retrieval.

use super::{Policy, open_slots::OpenSlots, random::Random};
use crate::rack::{Rack, Slot};
use std::ops::Range;

#[derive(Clone, Copy)]
pub(super) struct Retrieval {
    pub slot: Slot,
    bound: u32,
    /// If not, no open slot is known to cost as little as the bound.
    is_searched: bool,
}

/// The retrievals of the current block.
#[derive(Clone)]
pub(super) struct Pairing {
    policy: Policy,
    /// In random order, the first come last. Among tied retrievals the first in this list is served.
    pub waiting: Vec<Retrieval>,
    /// Times are compared in whole ticks, so that sums which differ only by rounding still tie.
    ticks_per_time: f64,
    tied: Vec<Slot>,
}

impl Pairing {
    pub fn new(rack: &Rack, policy: Policy) -> Self {
        let longest = (rack.round_trip(rack.slot(rack.grid.slots() - 1)) / 2.0).max(f64::MIN_POSITIVE);
        // Irrational, to keep exact multiples of a slot's pitch off the edge between two ticks.
        let ticks_per_time = std::f64::consts::PI * 1e8 / longest;
        Self { policy, waiting: Vec::new(), ticks_per_time, tied: Vec::new() }
    }

    pub fn add(&mut self, rack: &Rack, open: &OpenSlots, slot: Slot) {
        let bound = if self.policy.reorders() { self.least_cost(rack, open, slot) } else { 0 };
        self.waiting.push(Retrieval { slot, bound, is_searched: true });
    }

    /// As `add`, but the search is put off until a storage needs it: most do not, where there are several zones.
    /// `ranks` are those of the zone.
    pub fn add_unsearched(&mut self, rack: &Rack, ranks: &Range<u32>, slot: Slot) {
        let bound = if self.policy == Policy::NearestNeighbor { rack.least_grade_to(ranks, slot).into() } else { 0 };
        self.waiting.push(Retrieval { slot, bound, is_searched: false });
    }

    /// Drops a retrieval that another zone's storage was paired with.
    pub fn remove(&mut self, slot: Slot) {
        if let Some(index) = self.waiting.iter().position(|retrieval| retrieval.slot == slot) {
            self.waiting.remove(index);
        }
    }

    /// Takes note of a slot that has become open.
    pub fn offer(&mut self, rack: &Rack, opened: Slot) {
        if self.policy == Policy::NearestNeighbor {
            for retrieval in &mut self.waiting {
                retrieval.bound = retrieval.bound.min(rack.grade_between(opened, retrieval.slot).into());
            }
        } else if self.policy.reorders() {
            for index in 0..self.waiting.len() {
                let Retrieval { slot, bound, .. } = self.waiting[index];
                self.waiting[index].bound = bound.min(self.cost(rack, opened, slot));
            }
        }
    }

    /// The next (storage, retrieval). There must be an open slot and a waiting retrieval.
    pub fn take(&mut self, rack: &Rack, open: &OpenSlots, ties: &mut Random) -> (Slot, Slot) {
        if !self.policy.reorders() {
            let retrieval = self.waiting.pop().expect("a retrieval waits").slot;
            return (self.unpaired_storage(rack, open, ties), retrieval);
        }
        loop {
            // The bound in the high half and the index in the low, so that one branch-free minimum finds both.
            let keys = self.waiting.iter().zip(0..).map(|(waiting, index)| u64::from(waiting.bound) << 32 | index);
            let index = keys.min().expect("a retrieval waits") as u32 as usize;
            let Retrieval { slot, bound, is_searched } = self.waiting[index];
            if is_searched {
                self.collect_tied(rack, open, slot, bound);
                if !self.tied.is_empty() {
                    self.waiting.swap_remove(index);
                    return (self.tied[ties.below(self.tied.len())], slot);
                }
            }
            self.waiting[index] = Retrieval { slot, bound: self.least_cost(rack, open, slot), is_searched: true };
        }
    }

    pub fn unpaired_storage(&self, rack: &Rack, open: &OpenSlots, ties: &mut Random) -> Slot {
        unpaired_storage(self.policy, rack, open, ties)
    }

    /// What the policy minimises, for the policies that reorder.
    pub fn cost(&self, rack: &Rack, storage: Slot, retrieval: Slot) -> u32 {
        match self.policy {
            Policy::NearestNeighbor => rack.grade_between(storage, retrieval).into(),
            Policy::ShortestLeg | Policy::ShortestCycle => self.ticks(
                rack.depot_time(storage) + self.way_back(rack, retrieval) + rack.time_between(storage, retrieval),
            ),
            Policy::Random | Policy::ClosestOpen => 0,
        }
    }

    fn least_cost(&self, rack: &Rack, open: &OpenSlots, retrieval: Slot) -> u32 {
        if self.policy == Policy::NearestNeighbor {
            return open.by_place.nearest_grade(rack, retrieval).into();
        }
        // No way through a storage beats the straight way to the retrieval.
        let mut least = u32::MAX;
        let straight = self.cost(rack, retrieval, retrieval);
        for storage in open.ranks().map(|rank| rack.slot(rank)) {
            if least <= straight || self.floor(rack, storage, retrieval) > least {
                break;
            }
            least = least.min(self.cost(rack, storage, retrieval));
        }
        least
    }

    /// The open slots that cost no more than `bound`: by place for nearest-neighbor, otherwise by rank.
    fn collect_tied(&mut self, rack: &Rack, open: &OpenSlots, retrieval: Slot, bound: u32) {
        let mut tied = std::mem::take(&mut self.tied);
        tied.clear();
        if self.policy == Policy::NearestNeighbor {
            open.by_place.each_within(rack, retrieval, bound as u16, |slot| tied.push(slot));
        } else {
            let slots = open.ranks().map(|rank| rack.slot(rank));
            let near = slots.take_while(|&storage| self.floor(rack, storage, retrieval) <= bound);
            tied.extend(near.filter(|&storage| self.cost(rack, storage, retrieval) <= bound));
        }
        self.tied = tied;
    }

    /// No storage of this rank or a later one costs less, which lets a scan by rank stop early.
    fn floor(&self, rack: &Rack, storage: Slot, retrieval: Slot) -> u32 {
        self.ticks(rack.least_depot_time(storage) + self.way_back(rack, retrieval))
    }

    fn way_back(&self, rack: &Rack, retrieval: Slot) -> f64 {
        if self.policy == Policy::ShortestCycle { rack.return_time(retrieval) } else { 0.0 }
    }

    fn ticks(&self, time: f64) -> u32 {
        (time * self.ticks_per_time) as u32
    }
}

/// Where `policy` puts a load that has no retrieval to be paired with.
pub(super) fn unpaired_storage(policy: Policy, rack: &Rack, open: &OpenSlots, ties: &mut Random) -> Slot {
    let choices = match policy {
        Policy::ClosestOpen | Policy::ShortestLeg | Policy::ShortestCycle => {
            let mut slots = open.ranks().map(|rank| rack.slot(rank));
            let closest = slots.next().unwrap_or_default();
            1 + slots.take_while(|&slot| rack.are_as_far(closest, slot)).count()
        }
        Policy::NearestNeighbor | Policy::Random => open.count(),
    };
    rack.slot(open.nth_rank(ties.below(choices)).expect("a slot is open"))
}
