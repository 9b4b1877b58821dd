//! Double-deep lanes. A slot is a lane of two places, and is open while it has room for a load.

use super::{Random, RunSetup, StockedRack, Trip};
use crate::{rack::Slot, sim::Policy};

/// What lanes add to the plain dual commands.
#[derive(Clone, Copy, Default, serde::Serialize, serde::Deserialize)]
pub struct LaneWork {
    pub relocations: f64,
    /// Their travel, there and back.
    pub travel: f64,
    /// The pick-ups and deposits that are at a rear place.
    pub rear_transfers: f64,
}

#[derive(Clone)]
pub(super) struct Lanes {
    /// By rank: the lane's loads as places in the stock, the rear one first.
    held: Vec<Vec<usize>>,
    /// The place in the stock that a single retrieval has left vacant.
    vacant: Option<usize>,
    relocates_at_random: bool,
    lane_work: LaneWork,
}

impl StockedRack {
    pub(super) fn with_lanes(setup: &RunSetup, packed: bool, random: Random) -> Self {
        let size = (setup.loads + setup.open) / 2;
        let mut stocked = Self::empty(&setup.rack, setup.policy, &[size], random);
        let used = if packed { setup.loads.div_ceil(2) } else { size };
        let mut places: Vec<Slot> = setup.rack.slots()[..used as usize].iter().flat_map(|&lane| [lane; 2]).collect();
        stocked.ties.draw(&mut places, setup.loads as usize);
        stocked.stock = places[..setup.loads as usize].to_vec();
        let mut lanes = Lanes {
            held: vec![Vec::new(); size as usize],
            vacant: None,
            relocates_at_random: setup.policy == Policy::Random,
            lane_work: LaneWork::default(),
        };
        (0..stocked.stock.len()).for_each(|load| stocked.put(&mut lanes, load, places[load]));
        stocked.lanes = Some(Box::new(lanes));
        stocked
    }

    /// What has been dug since the last call.
    pub(in crate::sim) fn take_lane_work(&mut self) -> LaneWork {
        self.lanes.as_mut().map(|lanes| std::mem::take(&mut lanes.lane_work)).unwrap_or_default()
    }

    pub(super) fn cycle_in_lanes(&mut self) -> Trip {
        let mut lanes = self.lanes.take().expect("the rack has lanes");
        let (wanted, retrieval) = self.draw_wanted(&lanes);
        let esa = &mut self.zones[0];
        esa.pairing.add(&self.rack, &esa.open, retrieval);
        let (storage, _) = esa.pairing.take(&self.rack, &esa.open, &mut self.ties);
        // The new load takes the wanted one's place in the stock.
        self.put(&mut lanes, wanted, storage);
        self.dig_out(&mut lanes, wanted, retrieval);
        self.lanes = Some(lanes);
        Trip::Dual { storage, retrieval }
    }

    pub(super) fn single_retrieval_from_lanes(&mut self) -> Slot {
        let mut lanes = self.lanes.take().expect("the rack has lanes");
        let (wanted, retrieval) = self.draw_wanted(&lanes);
        self.dig_out(&mut lanes, wanted, retrieval);
        lanes.vacant = Some(wanted);
        self.lanes = Some(lanes);
        retrieval
    }

    pub(super) fn single_storage_in_lanes(&mut self, lane: Slot) {
        let mut lanes = self.lanes.take().expect("the rack has lanes");
        let vacant = lanes.vacant.take().expect("a single retrieval came first");
        self.put(&mut lanes, vacant, lane);
        self.lanes = Some(lanes);
    }

    /// A load's place in the stock, and its lane. The lane is closed, so that nothing is stored in front of the load.
    fn draw_wanted(&mut self, lanes: &Lanes) -> (usize, Slot) {
        let drawn = self.demand.below(self.stock.len() - usize::from(lanes.vacant.is_some()));
        let wanted = drawn + usize::from(lanes.vacant.is_some_and(|vacant| drawn >= vacant));
        let lane = self.stock[wanted];
        self.mark(lane, true);
        (wanted, lane)
    }

    /// Takes the wanted load out of its lane. A load that stands in front of it is first moved aside.
    fn dig_out(&mut self, lanes: &mut Lanes, wanted: usize, retrieval: Slot) {
        let rank = self.rack.rank(retrieval) as usize;
        if let [rear, in_the_way] = lanes.held[rank][..]
            && rear == wanted
        {
            let esa = &self.zones[0];
            let aside = match lanes.relocates_at_random {
                true => esa.pairing.unpaired_storage(&self.rack, &esa.open, &mut self.ties),
                false => esa.open.any_nearest(&self.rack, retrieval, &mut self.ties),
            };
            lanes.held[rank].pop();
            self.put(lanes, in_the_way, aside);
            lanes.lane_work.relocations += 1.0;
            lanes.lane_work.travel += 2.0 * self.rack.time_between(retrieval, aside);
        }
        lanes.held[rank].pop();
        lanes.lane_work.rear_transfers += f64::from(lanes.held[rank].is_empty());
        self.mark(retrieval, false);
    }

    /// At the deepest open place of `lane`.
    fn put(&mut self, lanes: &mut Lanes, load: usize, lane: Slot) {
        let held = &mut lanes.held[self.rack.rank(lane) as usize];
        lanes.lane_work.rear_transfers += f64::from(held.is_empty());
        held.push(load);
        self.stock[load] = lane;
        self.mark(lane, held.len() == 2);
    }
}
