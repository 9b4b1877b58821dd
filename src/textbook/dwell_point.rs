//! Where an idle crane should wait. Bozer and White (1984) posed the question.

use crate::{aisle::Face, rack::Axes};

/// The mean way from the dwell point to the next job's pick-up. Each part is weighted by its share of the jobs.
#[derive(Clone, Copy)]
pub struct WayToNextJob {
    /// A storage starts at the depot.
    pub for_storages: f64,
    /// A retrieval starts at a random place.
    pub for_retrievals: f64,
}

impl WayToNextJob {
    pub fn total(self) -> f64 {
        self.for_storages + self.for_retrievals
    }
}

/// `storages` is their share of the jobs.
pub fn way_to_next_job(rack: Axes, dwell_point: Axes, storages: f64) -> WayToNextJob {
    let face = Face::around(rack, dwell_point);
    WayToNextJob {
        for_storages: storages * dwell_point.along.max(dwell_point.up),
        for_retrievals: (1.0 - storages) * face.mean_time(face.reach(1.0)),
    }
}

/// For a rack that is square in time, with the side `time`.
///
/// The best place lies on the diagonal. In a unit square, a random place is 2/3 − d + 4d³/3 away from (d, d) on average,
/// for d up to 1/2. With the share p of storages, the slope of the mean way is p − (1 − p)(1 − 4d²), which is zero at
/// the best d. From p = 1/2 up it is never negative, so the depot is best.
pub fn best_dwell_point(time: f64, storages: f64) -> Axes {
    let share_of_side = if storages < 0.5 { (1.0 - storages / (1.0 - storages)).sqrt() / 2.0 } else { 0.0 };
    Axes { along: time * share_of_side, up: time * share_of_side }
}

#[cfg(test)]
mod tests {
    use super::*;
    use esa_testing::assert_near;

    fn way_from(dwell_point: Axes, storages: f64) -> f64 {
        way_to_next_job(Axes { along: 1.0, up: 1.0 }, dwell_point, storages).total()
    }

    #[test]
    fn the_best_place_moves_from_the_centre_to_the_depot() {
        for (storages, place, way) in [(0.0, 0.5, 0.333), (0.25, 0.41, 0.364), (0.5, 0.0, 0.333), (1.0, 0.0, 0.0)] {
            let best = best_dwell_point(1.0, storages);
            assert_near(best.along, place, 5e-3);
            assert_near(way_from(best, storages), way, 5e-4);
        }
    }

    #[test]
    fn no_place_beats_the_best() {
        let twentieths = || (0..=20).map(|step| f64::from(step) / 20.0);
        for storages in twentieths() {
            let least = way_from(best_dwell_point(1.0, storages), storages);
            let mut places = twentieths().flat_map(|along| twentieths().map(move |up| Axes { along, up }));
            assert!(places.all(|place| way_from(place, storages) >= least - 1e-9), "{storages}");
        }
    }
}
