use crate::rack::{Rack, Slot};

/// One job of the crane, from the depot back to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trip {
    Dual { storage: Slot, retrieval: Slot },
    Storage(Slot),
    Retrieval(Slot),
    Relocation { from: Slot, to: Slot },
}

impl Trip {
    /// The slot that the trip fills and the one it empties.
    pub fn changes(self) -> (Option<Slot>, Option<Slot>) {
        match self {
            Self::Dual { storage: to, retrieval: from } | Self::Relocation { from, to } => (Some(to), Some(from)),
            Self::Storage(slot) => (Some(slot), None),
            Self::Retrieval(slot) => (None, Some(slot)),
        }
    }

    /// The two stops in order; a single command has the same one twice.
    pub fn stops(self) -> [Slot; 2] {
        match self {
            Self::Dual { storage, retrieval } => [storage, retrieval],
            Self::Relocation { from, to } => [from, to],
            Self::Storage(slot) | Self::Retrieval(slot) => [slot; 2],
        }
    }

    /// Such a trip returns by the exit.
    pub fn brings_a_load(self) -> bool {
        matches!(self, Self::Dual { .. } | Self::Retrieval(_))
    }

    /// The times out, between the stops, and back.
    #[inline(always)]
    pub fn legs(self, rack: &Rack) -> [f64; 3] {
        let [first, second] = self.stops();
        let back = if self.brings_a_load() { rack.return_time(second) } else { rack.depot_time(second) };
        [rack.depot_time(first), rack.time_between(first, second), back]
    }

    pub fn time(self, rack: &Rack) -> f64 {
        self.legs(rack).iter().sum()
    }
}
