//! Single commands between the dual ones. A single retrieval takes a load that no block waits for, and the next single
//! command brings a load back, so the stock stays as it is.

use super::{StockedRack, Trip};
use crate::{
    rack::Slot,
    sim::{Mix, Policy, pairing::unpaired_storage},
};

impl StockedRack {
    /// The next cycle of a mix. `block` must be less than the loads.
    pub(in crate::sim) fn mixed_cycle(&mut self, block: u32, policy: Policy, mix: Mix) -> Trip {
        if !mix.has_singles() || self.demand.fraction() <= mix.dual_share {
            return self.cycle(block);
        }
        self.is_one_load_short = !self.is_one_load_short;
        if self.is_one_load_short {
            Trip::Retrieval(self.single_retrieval(block))
        } else {
            Trip::Storage(self.single_storage(mix.storing_under(policy)))
        }
    }

    fn single_retrieval(&mut self, block: u32) -> Slot {
        if self.lanes.is_some() {
            return self.single_retrieval_from_lanes();
        }
        let slot = self.take_load_by_class().unwrap_or_else(|| {
            let in_block = if self.waiting().len() == 0 { 0 } else { block as usize };
            self.stock.swap_remove(in_block + self.demand.below(self.stock.len() - in_block))
        });
        self.empty_slot(slot);
        slot
    }

    fn single_storage(&mut self, policy: Policy) -> Slot {
        if self.classes.is_some() {
            return self.single_storage_by_class(policy);
        }
        let slot = unpaired_storage(policy, &self.rack, &self.zones[0].open, &mut self.ties);
        if self.lanes.is_some() {
            self.single_storage_in_lanes(slot);
        } else {
            self.mark(slot, true);
            self.stock.push(slot);
        }
        slot
    }
}
