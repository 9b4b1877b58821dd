//! Which open location goes with which waiting load, in a block that is small enough to work by hand.

use crate::{
    rack::{Rack, Slot},
    sim::Trip,
};

/// A block of retrievals, each of which shares a dual command with a storage. There must be an open location.
#[derive(Clone)]
pub struct Pairing<'a> {
    pub rack: &'a Rack,
    pub open: Vec<Slot>,
    /// In the order of their arrival.
    pub waiting: Vec<Slot>,
}

impl Pairing<'_> {
    /// What is left after `trip`. A location whose load has been fetched is open for the trips that follow.
    pub fn after(&self, trip: Trip) -> Self {
        let [storage, retrieval] = trip.stops();
        let open = self.open.iter().map(|&slot| if slot == storage { retrieval } else { slot }).collect();
        let waiting = self.waiting.iter().copied().filter(|&slot| slot != retrieval).collect();
        Self { rack: self.rack, open, waiting }
    }

    pub fn travel(&self, trips: &[Trip]) -> f64 {
        trips.iter().map(|trip| trip.time(self.rack)).sum()
    }

    /// Fetches in the order of arrival, and stores in the open location nearest the depot.
    pub fn first_come(&self) -> Vec<Trip> {
        self.by_rule(|left| {
            let storage = left.open.iter().copied().min_by_key(|&slot| left.rack.rank(slot))?;
            Some(Trip::Dual { storage, retrieval: *left.waiting.first()? })
        })
    }

    /// Always takes the pair with the shortest empty leg, as in Han, McGinnis, Shieh and White (1987).
    pub fn nearest_neighbor(&self) -> Vec<Trip> {
        let empty_leg = |trip: &Trip| trip.legs(self.rack)[1];
        self.by_rule(|left| left.possible_trips().min_by(|a, b| empty_leg(a).total_cmp(&empty_leg(b))))
    }

    /// The least travel, by trying every order and every pairing.
    pub fn best(&self) -> Vec<Trip> {
        let best_from = |first: Trip| [vec![first], self.after(first).best()].concat();
        let routes = self.possible_trips().map(best_from);
        routes.min_by(|a, b| self.travel(a).total_cmp(&self.travel(b))).unwrap_or_default()
    }

    pub fn possible_trips(&self) -> impl Iterator<Item = Trip> {
        let fetching = |&retrieval: &Slot| self.open.iter().map(move |&storage| Trip::Dual { storage, retrieval });
        self.waiting.iter().flat_map(fetching)
    }

    fn by_rule(&self, next_trip: impl Fn(&Self) -> Option<Trip>) -> Vec<Trip> {
        let mut left = self.clone();
        let mut trips = Vec::new();
        while let Some(trip) = next_trip(&left) {
            trips.push(trip);
            left = left.after(trip);
        }
        trips
    }
}
