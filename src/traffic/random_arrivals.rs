//! The replay's queue, for an aisle that has no log yet.

use super::{
    Dwell, ReplayResult, StoragePolicy,
    crane_run::CraneRun,
    placer::Placer,
    schedule::{AisleJobs, Job},
};
use crate::{
    Method, SingleStorage,
    aisle::{CheckedAisle, DepotModel},
    input::Error,
    rack::Rack,
    sim::{Random, check_size},
};
use std::sync::Arc;

/// The first sixth of them is not measured.
const JOBS: usize = 600_000;
/// The stock wanders over this share of its peak.
const STOCK_RANGE: f64 = 0.05;

/// Storages and retrievals come as one Poisson process. A retrieval is for any load in stock.
pub struct RandomArrivals {
    /// Single-deep, with its peak stock.
    pub aisle: CheckedAisle,
    /// In and out together, and above zero.
    pub loads_per_hour: f64,
    /// The crane pairs the jobs that wait, in up to this share of its cycles.
    pub most_dual_share: f64,
    /// The formulas all stand for random storage.
    pub method: Method,
}

impl RandomArrivals {
    pub fn replay(&self, seed: u64) -> Result<ReplayResult, Error> {
        let CheckedAisle { grid, equipment, .. } = self.aisle;
        check_size(grid)?;
        let mut random = Random::new(seed);
        let (jobs, end) = self.jobs(random.split());
        let rule = match self.method {
            Method::Mhi | Method::BozerWhite | Method::Fem | Method::Random => {
                (StoragePolicy::Random, SingleStorage::Random)
            }
            Method::ClosestOpen => (StoragePolicy::ClosestOpen, SingleStorage::ClosestOpen),
            Method::NearestNeighbor => (StoragePolicy::NearestNeighbor, SingleStorage::Random),
            Method::Esa => (StoragePolicy::Esa, SingleStorage::ClosestOpen),
        };
        let open = DepotModel::of(&self.aisle).best_open();
        let placer = Placer::new(Arc::new(Rack::new(grid, equipment.crane)), rule, open, random.split());
        let measured_from = end / 6.0;
        let mut run = CraneRun::new(&jobs, placer, equipment, Dwell::Depot, [0.0, measured_from], random.split());
        run.most_dual_share = self.most_dual_share;
        run.work_until(f64::INFINITY);
        Ok(ReplayResult::of(&[run.tally], run.waits, measured_from..end, 0))
    }

    /// With the time of the last one.
    fn jobs(&self, mut random: Random) -> (AisleJobs, f64) {
        let peak = self.aisle.warehouse.loads();
        let least = (f64::from(peak) * (1.0 - STOCK_RANGE)) as usize;
        let mut stock: Vec<u32> = (0..peak).collect();
        let mut jobs = AisleJobs { opening: stock.iter().map(|&load| (load, None)).collect(), ..AisleJobs::default() };
        let mut loads = peak;
        let mut time = 0.0;
        for _ in 0..JOBS {
            time += 3600.0 / self.loads_per_hour * random.exponential();
            let is_retrieval = stock.len() == peak as usize || stock.len() > least && random.below(2) == 0;
            if is_retrieval {
                jobs.retrievals.push(Job { time, load: stock.swap_remove(random.below(stock.len())) });
            } else {
                jobs.storages.push(Job { time, load: loads });
                stock.push(loads);
                loads += 1;
            }
        }
        jobs.item_of_load = vec![0; loads as usize];
        (jobs, time)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Aisle, aisle::AisleExt};
    use esa_testing::assert_near;

    fn aisle() -> CheckedAisle {
        let plain = Aisle::new(56, 10, [1.0, 1.8], [3.0, 1.0]);
        Aisle { sides: 2, acceleration: [Some(0.5); 2], transfer: 6.0, ..plain }.checked().unwrap()
    }

    /// Pollaczek and Khinchine's formula gives the mean time in the queue. A load is delivered one cycle later.
    #[test]
    fn single_commands_wait_as_in_the_m_g_1_queue() {
        let aisle = aisle();
        let crane = aisle.equipment.crane;
        let cycles: Vec<f64> =
            aisle.grid.each_slot().map(|slot| 2.0 * crane.time(crane.depot, slot.centre()) + 12.0).collect();
        let moment = |power: i32| cycles.iter().map(|cycle| cycle.powi(power)).sum::<f64>() / cycles.len() as f64;
        for busy in [0.3, 0.6, 0.85] {
            let rate = busy / moment(1);
            let arrivals = RandomArrivals {
                aisle: aisle.clone(),
                loads_per_hour: 3600.0 * rate,
                most_dual_share: 0.0,
                method: Method::Random,
            };
            let result = arrivals.replay(1).unwrap();
            let expected = rate * moment(2) / (2.0 * (1.0 - busy)) + moment(1);
            assert_near(result.mean_wait, expected, 0.03 * expected);
            assert_near(result.busy_share[0], busy, 0.005);
            assert_eq!(result.dual_share, 0.0);
        }
    }

    #[test]
    fn a_busy_crane_pairs_as_many_jobs_as_it_may_and_so_shortens_the_wait() {
        let replay = |most_dual_share| {
            RandomArrivals { aisle: aisle(), loads_per_hour: 75.0, most_dual_share, method: Method::Random }
                .replay(1)
                .unwrap()
        };
        let [none, few, all] = [0.0, 0.05, 1.0].map(replay);
        assert_near(few.dual_share, 0.05, 0.001);
        assert!(all.wait95 < few.wait95 && few.wait95 < none.wait95);
    }
}
