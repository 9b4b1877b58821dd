//! The decision itself: which open slot gets the next load. Items are numbers here, and slots are ranks.

use super::{StoragePolicy, forecast_record::ForecastRecord, stay_forecast::StayForecast, turnover::Turnover};
use crate::{
    rack::{Rack, Slot},
    sim::{OpenSlots, Random, SingleStorage},
};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    Nothing,
    Item(u32),
    /// The slot cannot be used.
    Blocked,
}

/// What a policy remembers of the past.
#[derive(Clone)]
enum Memory {
    None,
    Turnover(Turnover),
    Stays(Box<StayForecast>, Box<ForecastRecord>),
}

/// A `Dispatcher` is this with names and checks, and a replay runs on it. It trusts its caller.
#[derive(Clone)]
pub(super) struct Placer {
    pub rack: Arc<Rack>,
    pub policy: StoragePolicy,
    single_storage: SingleStorage,
    /// How many more slots than loads lie inside the boundary. With none, the whole rack is in use.
    spare: Option<u32>,
    /// The ESA's m_e.
    esa_open: u32,
    /// Whether the last choice was for a dual command.
    is_for_a_dual: bool,
    /// By rank.
    pub holds: Vec<Holds>,
    pub loads: u32,
    /// The ranks that are not blocked.
    usable: Vec<u32>,
    /// The first rank outside the boundary, as `open` has it.
    end: u32,
    open: OpenSlots,
    memory: Memory,
    ties: Random,
}

impl Placer {
    /// An empty rack. `open` is the ESA's m_e.
    pub fn new(
        rack: Arc<Rack>,
        (policy, single_storage): (StoragePolicy, SingleStorage),
        open: u32,
        ties: Random,
    ) -> Self {
        let slots = rack.grid.slots();
        let holds = vec![Holds::Nothing; slots as usize];
        let usable = (0..slots).collect();
        let (spare, memory) = match policy {
            StoragePolicy::Random
            | StoragePolicy::ClosestOpen
            | StoragePolicy::NearestNeighbor
            | StoragePolicy::AsLogged => (None, Memory::None),
            StoragePolicy::Esa => (Some(open), Memory::None),
            StoragePolicy::Turnover => (Some(2 * open), Memory::Turnover(Turnover::default())),
            StoragePolicy::DurationOfStay => {
                (Some(open), Memory::Stays(Box::new(StayForecast::new(slots)), Box::new(ForecastRecord::new(slots))))
            }
        };
        let esa_open = open;
        let open = OpenSlots::none(&rack);
        Self {
            rack,
            policy,
            single_storage,
            spare,
            esa_open,
            is_for_a_dual: false,
            holds,
            loads: 0,
            usable,
            end: 0,
            open,
            memory,
            ties,
        }
    }

    pub fn has_room(&self) -> bool {
        (self.loads as usize) < self.usable.len()
    }

    /// How many ranks lie inside the boundary, if the policy has one. The boundary follows the stock.
    pub fn esa_size(&self) -> Option<u32> {
        let first_outside = self.usable.get((self.loads + self.spare?) as usize);
        Some(first_outside.copied().unwrap_or(self.rack.grid.slots()))
    }

    /// The rank for a load of `item`, if the crane then fetches from `retrieval`. The rack must have room.
    pub fn choose(&mut self, item: u32, time: f64, retrieval: Option<Slot>) -> u32 {
        self.is_for_a_dual = retrieval.is_some();
        let aim = match &mut self.memory {
            Memory::None => None,
            Memory::Turnover(turnover) => Some(turnover.share_staying_shorter(item, time)),
            Memory::Stays(forecast, record) => {
                let trust = record.trust(self.loads);
                self.spare = Some(if trust > 0.0 { self.esa_open.div_ceil(2) } else { self.esa_open });
                (trust > 0.0).then(|| trust * forecast.share_staying_shorter(item))
            }
        };
        self.move_boundary();
        match aim {
            Some(share) => self.choose_by_stay(share, retrieval),
            None => self.choose_by_travel(retrieval),
        }
    }

    /// The slot must hold nothing.
    pub fn stored(&mut self, item: u32, rank: u32, time: f64) {
        self.set(rank, Holds::Item(item));
        self.loads += 1;
        match &mut self.memory {
            Memory::None => {}
            Memory::Turnover(turnover) => turnover.stored(item, time),
            Memory::Stays(forecast, record) => {
                let end = (self.loads + self.esa_open.div_ceil(2)).min(self.rack.grid.slots());
                let is_dual = std::mem::take(&mut self.is_for_a_dual);
                record.stored(&self.rack, rank, forecast.share_staying_shorter(item), end, is_dual);
                forecast.stored(item, rank);
            }
        }
    }

    /// The slot must hold a load of `item`.
    pub fn retrieved(&mut self, item: u32, rank: u32, time: f64) {
        self.set(rank, Holds::Nothing);
        self.loads -= 1;
        match &mut self.memory {
            Memory::None => {}
            Memory::Turnover(turnover) => turnover.retrieved(item, time),
            Memory::Stays(forecast, record) => {
                record.retrieved(rank, forecast.share_forecast_for(item, rank));
                forecast.retrieved(item, rank);
            }
        }
    }

    /// The slots must hold nothing.
    pub fn block(&mut self, ranks: impl IntoIterator<Item = u32>) {
        ranks.into_iter().for_each(|rank| self.set(rank, Holds::Blocked));
        self.usable.retain(|&rank| self.holds[rank as usize] != Holds::Blocked);
    }

    /// The item has had loads, and has none now. Its number may then be given to a new one.
    pub fn forget(&mut self, item: u32) {
        match &mut self.memory {
            Memory::None => {}
            Memory::Turnover(turnover) => turnover.forget(item),
            Memory::Stays(forecast, _) => forecast.forget(item),
        }
    }

    fn set(&mut self, rank: u32, holds: Holds) {
        self.holds[rank as usize] = holds;
        self.open.set(self.rack.slot(rank), rank, holds == Holds::Nothing && rank < self.end);
    }

    fn move_boundary(&mut self) {
        let end = self.esa_size().unwrap_or(self.rack.grid.slots());
        let crossed = end.min(self.end)..end.max(self.end);
        self.end = end;
        crossed.for_each(|rank| self.set(rank, self.holds[rank as usize]));
    }

    fn choose_by_travel(&mut self, retrieval: Option<Slot>) -> u32 {
        let unpaired = match (self.policy, retrieval) {
            (StoragePolicy::Random, _) => SingleStorage::Random,
            (StoragePolicy::ClosestOpen, _) => SingleStorage::ClosestOpen,
            // It has fallen back on the ESA.
            (StoragePolicy::DurationOfStay, None) => SingleStorage::ClosestOpen,
            (_, None) => self.single_storage,
            (_, Some(retrieval)) => {
                return self.rack.rank(self.open.any_nearest(&self.rack, retrieval, &mut self.ties));
            }
        };
        let rank = match unpaired {
            SingleStorage::Random => self.open.nth_rank(self.ties.below(self.open.count())),
            SingleStorage::ClosestOpen => self.open.first_rank_from(0),
        };
        rank.expect("a slot is open")
    }

    /// Aims at the slot that lies this share of the way through the ESA. The load goes to the open slot with the least
    /// 2 · |its depot time − the aim's| + the empty leg. Where loads leave by an exit, a round trip stands for twice
    /// the depot time.
    fn choose_by_stay(&self, share: f64, retrieval: Option<Slot>) -> u32 {
        let rack = &*self.rack;
        let aim = ((share * f64::from(self.end)) as u32).min(self.end - 1);
        let aimed_trip = rack.round_trip(rack.slot(aim));
        let retrieval = retrieval.map(|slot| (slot, rack.round_trip(slot)));
        let mut least_cost = f64::INFINITY;
        let mut best = None;
        // Says whether a slot farther from the aim could still cost less.
        let mut try_rank = |rank: u32| {
            let slot = rack.slot(rank);
            let trip = rack.round_trip(slot);
            let miss = (trip - aimed_trip).abs();
            // Two slots are at least half the difference of their round trips apart, but for rounding.
            let (leg, least_leg) = retrieval.map_or((0.0, 0.0), |(wanted, its_trip)| {
                (rack.time_between(slot, wanted), 0.499_999 * (trip - its_trip).abs())
            });
            if miss + leg < least_cost {
                least_cost = miss + leg;
                best = Some(rank);
            }
            miss + least_leg < least_cost
        };
        let mut inward = self.open.last_rank_before(aim);
        let mut outward = self.open.first_rank_from(aim);
        while inward.is_some() || outward.is_some() {
            inward = inward.filter(|&rank| try_rank(rank)).and_then(|rank| self.open.last_rank_before(rank));
            outward = outward.filter(|&rank| try_rank(rank)).and_then(|rank| self.open.first_rank_from(rank + 1));
        }
        best.expect("a slot is open")
    }
}
