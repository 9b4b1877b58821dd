//! A rack with its loads. `classes` and `lanes` add the rules for demand classes and for double-deep lanes, and
//! `singles` those for a mix of commands.

mod classes;
mod lanes;
mod singles;

pub use classes::ClassZone;
pub use lanes::LaneWork;

use super::{Policy, RunSetup, Trip, open_slots::OpenSlots, pairing::Pairing, random::Random};
use crate::rack::{Rack, Slot};
use classes::Classes;
use lanes::Lanes;
use std::rc::Rc;

/// A stretch of ranks, whose open slots a storage is paired among. Without classes the ESA is the only one.
#[derive(Clone)]
pub(super) struct Zone {
    /// The first rank past it.
    end: u32,
    pub open: OpenSlots,
    pub pairing: Pairing,
}

/// Everything but `cycle` and `mixed_cycle` happens between blocks, and only in a rack with no classes and no lanes.
#[derive(Clone)]
pub struct StockedRack {
    pub rack: Rc<Rack>,
    /// From the depot outward. The whole rack is an ESA too.
    pub(super) zones: Vec<Zone>,
    /// By rank: whether the slot has no room.
    full: Vec<bool>,
    /// Each load's slot. A block's retrievals are drawn to the front, and its k-th storage takes the k-th place, so
    /// racks with the same seed retrieve the same loads wherever they keep them.
    stock: Vec<Slot>,
    stored_in_block: usize,
    /// In a mix, between a single retrieval and the next single storage.
    is_one_load_short: bool,
    classes: Option<Box<Classes>>,
    lanes: Option<Box<Lanes>>,
    demand: Random,
    pub(super) ties: Random,
}

impl StockedRack {
    /// The loads scattered over the setup's ESA, or `packed` at the start of it.
    pub(super) fn of(setup: &RunSetup, packed: bool, random: Random) -> Self {
        let size = setup.loads + setup.open;
        if setup.depth > 1 {
            return Self::with_lanes(setup, packed, random);
        } else if !setup.classes.is_empty() {
            return Self::with_classes(setup, packed, random);
        }
        let mut stocked =
            Self::new(setup.rack.clone(), setup.policy, setup.loads, if packed { setup.loads } else { size }, random);
        stocked.resize_esa(size);
        stocked
    }

    /// `loads` loads scattered over the `spread` slots nearest the depot, with no ESA yet.
    pub(super) fn new(rack: Rc<Rack>, policy: Policy, loads: u32, spread: u32, random: Random) -> Self {
        let mut stocked = Self::empty(&rack, policy, &[rack.grid.slots()], random);
        stocked.stock = stocked.scatter(&rack.slots()[..spread as usize], loads);
        stocked
    }

    fn empty(rack: &Rc<Rack>, policy: Policy, zone_ends: &[u32], mut random: Random) -> Self {
        let demand = random.split();
        let ties = random.split();
        let full = vec![false; rack.slots().len()];
        let zones = zone_ends
            .iter()
            .map(|&end| Zone { end, open: OpenSlots::none(rack), pairing: Pairing::new(rack, policy) })
            .collect();
        let mut stocked = Self {
            rack: rack.clone(),
            zones,
            full,
            stock: Vec::new(),
            stored_in_block: 0,
            is_one_load_short: false,
            classes: None,
            lanes: None,
            demand,
            ties,
        };
        rack.slots()[..stocked.esa_size() as usize].iter().for_each(|&slot| _ = stocked.mark(slot, false));
        stocked
    }

    /// Fills a random choice of `slots`, and gives them.
    fn scatter(&mut self, slots: &[Slot], loads: u32) -> Vec<Slot> {
        let mut chosen = slots.to_vec();
        self.ties.draw(&mut chosen, loads as usize);
        chosen.truncate(loads as usize);
        chosen.iter().for_each(|&slot| _ = self.mark(slot, true));
        chosen
    }

    pub fn loads(&self) -> u32 {
        self.classes.as_ref().map_or(self.stock.len() as u32, |classes| classes.loads)
    }

    pub fn esa_size(&self) -> u32 {
        self.zones.last().map_or(0, |zone| zone.end)
    }

    pub fn is_full(&self, rank: u32) -> bool {
        self.full[rank as usize]
    }

    pub fn loads_outside(&self) -> u32 {
        self.zones.iter().map(|zone| zone.open.count() as u32).sum::<u32>() + self.loads() - self.esa_size()
    }

    /// The way out to a load and back, on average over the loads as they are wanted. Not for lanes.
    pub(super) fn mean_round_trip(&self) -> f64 {
        match &self.classes {
            Some(classes) => classes.mean_round_trip(&self.rack),
            None => mean_round_trip(&self.rack, &self.stock),
        }
    }

    /// The slots whose loads this block has yet to retrieve.
    pub fn waiting(&self) -> impl ExactSizeIterator<Item = Slot> {
        self.zones[0].pairing.waiting.iter().map(|retrieval| retrieval.slot)
    }

    /// The same stock, with a crane that follows `policy`.
    pub(super) fn under(mut self, policy: Policy) -> Self {
        self.zones[0].pairing = Pairing::new(&self.rack, policy);
        self
    }

    /// Moves the boundary. `size` must exceed the loads, which guarantees an open slot inside.
    pub(super) fn resize_esa(&mut self, size: u32) {
        let esa = &mut self.zones[0];
        for rank in size.min(esa.end)..size.max(esa.end) {
            esa.open.set(self.rack.slot(rank), rank, rank < size && !self.full[rank as usize]);
        }
        esa.end = size;
    }

    pub(super) fn begin_block_if_idle(&mut self, block: u32) {
        let esa = &mut self.zones[0];
        if esa.pairing.waiting.is_empty() {
            self.demand.draw(&mut self.stock, block as usize);
            for &slot in self.stock[..block as usize].iter().rev() {
                esa.pairing.add(&self.rack, &esa.open, slot);
            }
            self.stored_in_block = 0;
        }
    }

    /// The next dual command. If no block is under way, one of `block` retrievals starts.
    pub(super) fn cycle(&mut self, block: u32) -> Trip {
        if self.classes.is_some() {
            return self.cycle_with_classes(block);
        } else if self.lanes.is_some() {
            return self.cycle_in_lanes();
        }
        self.begin_block_if_idle(block);
        let (storage, retrieval) = self.pair_in(0);
        self.stock[self.stored_in_block] = storage;
        self.stored_in_block += 1;
        Trip::Dual { storage, retrieval }
    }

    /// Stores in `zone`, and retrieves the load that the policy pairs with that.
    #[inline(always)]
    fn pair_in(&mut self, zone: usize) -> (Slot, Slot) {
        let Zone { open, pairing, .. } = &mut self.zones[zone];
        let (storage, retrieval) = pairing.take(&self.rack, open, &mut self.ties);
        self.mark(storage, true);
        self.empty_slot(retrieval);
        (storage, retrieval)
    }

    /// Empties a slot, and offers it to the retrievals that wait.
    #[inline(always)]
    fn empty_slot(&mut self, slot: Slot) {
        if let Some(zone) = self.mark(slot, false) {
            self.zones[zone].pairing.offer(&self.rack, slot);
        }
    }

    pub(super) fn store_one(&mut self) -> Trip {
        let slot = self.zones[0].pairing.unpaired_storage(&self.rack, &self.zones[0].open, &mut self.ties);
        self.mark(slot, true);
        self.stock.push(slot);
        Trip::Storage(slot)
    }

    pub(super) fn retrieve_one(&mut self) -> Trip {
        let slot = self.stock.swap_remove(self.demand.below(self.stock.len()));
        self.mark(slot, false);
        Trip::Retrieval(slot)
    }

    /// The loads outside the ESA, as arguments for `relocate`.
    pub(super) fn strays(&self) -> Vec<usize> {
        (0..self.stock.len()).filter(|&load| self.rack.rank(self.stock[load]) >= self.esa_size()).collect()
    }

    /// Moves a load to the open slot of the ESA that is nearest to it.
    pub(super) fn relocate(&mut self, load: usize) -> Trip {
        let from = self.stock[load];
        let to = self.zones[0].open.by_place.nearest(&self.rack, from).expect("the ESA has an open slot");
        self.mark(to, true);
        self.mark(from, false);
        self.stock[load] = to;
        Trip::Relocation { from, to }
    }

    /// Fills or empties a slot, and gives its zone unless it lies outside the ESA.
    #[inline(always)]
    fn mark(&mut self, slot: Slot, full: bool) -> Option<usize> {
        let rank = self.rack.rank(slot);
        self.full[rank as usize] = full;
        let zone = self.zones.iter().position(|zone| rank < zone.end)?;
        self.zones[zone].open.set(slot, rank, !full);
        Some(zone)
    }
}

fn mean_round_trip(rack: &Rack, loads: &[Slot]) -> f64 {
    loads.iter().map(|&slot| rack.round_trip(slot)).sum::<f64>() / loads.len() as f64
}
