//! What the crane may do in one slot of a bin list. A single-deep slot is a lane of one bin.

use crate::rack::{AisleBins, Place, State};
use esa_explorer::internal::rack::Slot;

#[derive(Clone, Copy)]
pub(super) struct Lane {
    pub slot: Slot,
    /// The bins that the crane can get at, the deepest first, are the last `usable` of (rear, front).
    pub usable: u8,
    /// The deepest so many of them hold a load.
    pub loads: u8,
}

impl Lane {
    pub fn at(bins: &AisleBins, slot: Slot) -> Option<Self> {
        use State::{Occupied, Open};
        let (usable, loads) = match (bins.state(slot)?, bins.state(Place { slot, is_rear: true })) {
            (Open, None) => (1, 0),
            (Open, Some(Open)) => (2, 0),
            (Open, Some(Occupied)) => (2, 1),
            (Occupied, Some(Occupied)) => (2, 2),
            // What is behind this load stays out of reach, or in doubt.
            (Occupied, _) => (1, 1),
            _ => return None,
        };
        // The planner counts a lane's loads, and does not tell them apart.
        let is_of_one_kind = usable == 1 || bins.kind(slot) == bins.kind(Place { slot, is_rear: true });
        is_of_one_kind.then_some(Self { slot, usable, loads })
    }

    /// Its usable bins, the deepest first.
    pub fn places(self) -> impl Iterator<Item = Place> {
        (0..self.usable).map(move |index| self.place(index))
    }

    fn place(self, index: u8) -> Place {
        Place { slot: self.slot, is_rear: self.usable == 2 && index == 0 }
    }

    pub fn room(self) -> u8 {
        self.usable - self.loads
    }

    /// The foremost load.
    pub fn take(&mut self) -> Place {
        self.loads -= 1;
        self.place(self.loads)
    }

    /// The deepest open bin.
    pub fn put(&mut self) -> Place {
        self.loads += 1;
        self.place(self.loads - 1)
    }
}
