//! Demand classes, each with a zone of its own.

use super::{Random, RunSetup, StockedRack, Trip, mean_round_trip};
use crate::{
    rack::{Rack, Slot, shared_out},
    sim::{Policy, pairing::unpaired_storage},
};
use std::collections::VecDeque;

/// One class, and the room that it gets.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct ClassZone {
    pub loads: u32,
    pub open: u32,
    /// Its share of the retrievals.
    pub demand: f64,
}

#[derive(Clone)]
pub(super) struct Classes {
    pub loads: u32,
    demands: Vec<f64>,
    /// Each class's loads that no retrieval waits for.
    stock: Vec<Vec<Slot>>,
    /// By rank: the class of the load that is there, or was last.
    class_at: Vec<u8>,
    /// The classes of the storages to come: what was taken out comes back a block later.
    arriving: VecDeque<u8>,
}

impl Classes {
    /// A class by its share of the demand, among those that `may_be` it.
    fn draw(&self, random: &mut Random, may_be: impl Fn(usize) -> bool) -> usize {
        let candidates = || (0..self.demands.len()).filter(|&class| may_be(class));
        let mut left = random.fraction() * candidates().map(|class| self.demands[class]).sum::<f64>();
        let is_drawn = |&class: &usize| {
            left -= self.demands[class];
            left <= 0.0
        };
        candidates().find(is_drawn).or(candidates().next_back()).expect("a block is no larger than the stock")
    }

    /// A class whose loads all wait for their retrieval is left out.
    pub fn mean_round_trip(&self, rack: &Rack) -> f64 {
        let in_stock = || self.stock.iter().zip(&self.demands).filter(|(loads, _)| !loads.is_empty());
        let weighted: f64 = in_stock().map(|(loads, demand)| demand * mean_round_trip(rack, loads)).sum();
        weighted / in_stock().map(|(_, demand)| demand).sum::<f64>()
    }

    /// Takes the next wanted load out of the stock.
    fn take_wanted(&mut self, random: &mut Random) -> Slot {
        let class = self.draw(random, |class| !self.stock[class].is_empty());
        let load = random.below(self.stock[class].len());
        self.stock[class].swap_remove(load)
    }
}

impl StockedRack {
    pub(super) fn with_classes(setup: &RunSetup, packed: bool, random: Random) -> Self {
        let zone_end = |end: &mut u32, zone: &ClassZone| {
            *end += zone.loads + zone.open;
            Some(*end)
        };
        let rack = &setup.rack;
        let ends: Vec<u32> = setup.classes.iter().scan(0, zone_end).collect();
        let mut stocked = Self::empty(rack, setup.policy, &ends, random);
        let demands = setup.classes.iter().map(|zone| zone.demand).collect();
        let mut classes = Classes {
            loads: setup.loads,
            demands,
            stock: Vec::new(),
            class_at: vec![0; rack.slots().len()],
            arriving: VecDeque::new(),
        };
        for (class, (zone, end)) in setup.classes.iter().zip(ends).enumerate() {
            let ranks = (end - zone.loads - zone.open) as usize..(end - if packed { zone.open } else { 0 }) as usize;
            classes.class_at[ranks.clone()].fill(class as u8);
            classes.stock.push(stocked.scatter(&rack.slots()[ranks], zone.loads));
        }
        // The first block's storages are as near to the shares of the demand as whole numbers come. Drawn at random,
        // they would shift each class's stock for good.
        let counts = shared_out(setup.block, classes.demands.iter().copied());
        let mut first: Vec<u8> =
            counts.into_iter().zip(0..).flat_map(|(count, class)| vec![class; count as usize]).collect();
        stocked.demand.draw(&mut first, setup.block as usize);
        classes.arriving = first.into();
        stocked.classes = Some(Box::new(classes));
        stocked
    }

    /// The class of the load at `rank`, if the rack has classes.
    pub fn class_at(&self, rank: u32) -> Option<u8> {
        Some(self.classes.as_ref()?.class_at[rank as usize])
    }

    pub(super) fn cycle_with_classes(&mut self, block: u32) -> Trip {
        let mut classes = self.classes.take().expect("the rack has classes");
        if self.zones[0].pairing.waiting.is_empty() {
            for _ in 0..block {
                let slot = classes.take_wanted(&mut self.demand);
                let mut start = 0;
                for zone in &mut self.zones {
                    zone.pairing.add_unsearched(&self.rack, &(start..zone.end), slot);
                    start = zone.end;
                }
            }
        }
        let class = classes.arriving.pop_front().expect("each retrieval leaves a storage");
        let zone = self.zone_for(class);
        let (storage, retrieval) = self.pair_in(zone);
        (0..self.zones.len())
            .filter(|&other| other != zone)
            .for_each(|other| self.zones[other].pairing.remove(retrieval));
        classes.arriving.push_back(classes.class_at[self.rack.rank(retrieval) as usize]);
        classes.class_at[self.rack.rank(storage) as usize] = class;
        classes.stock[usize::from(class)].push(storage);
        self.classes = Some(classes);
        Trip::Dual { storage, retrieval }
    }

    /// The load of a single retrieval, if the rack has classes.
    pub(super) fn take_load_by_class(&mut self) -> Option<Slot> {
        let classes = self.classes.as_mut()?;
        let slot = classes.take_wanted(&mut self.demand);
        classes.arriving.push_back(classes.class_at[self.rack.rank(slot) as usize]);
        Some(slot)
    }

    pub(super) fn single_storage_by_class(&mut self, policy: Policy) -> Slot {
        let mut classes = self.classes.take().expect("the rack has classes");
        let class = classes.arriving.pop_front().expect("each retrieval leaves a storage");
        let zone = self.zone_for(class);
        let slot = unpaired_storage(policy, &self.rack, &self.zones[zone].open, &mut self.ties);
        self.mark(slot, true);
        classes.class_at[self.rack.rank(slot) as usize] = class;
        classes.stock[usize::from(class)].push(slot);
        self.classes = Some(classes);
        slot
    }

    fn zone_for(&self, class: u8) -> usize {
        let mut own_then_outward_then_inward = (usize::from(class)..self.zones.len()).chain((0..class.into()).rev());
        let start_of = |zone: usize| zone.checked_sub(1).map_or(0, |inner| self.zones[inner].end);
        let has_room = |&zone: &usize| self.zones[zone].open.first_rank_from(start_of(zone)).is_some();
        own_then_outward_then_inward.find(has_room).expect("the ESA has an open slot")
    }
}
