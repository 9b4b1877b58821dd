//! Racks that are slow to forget their first layout. docs/simulator.md gives the method and its evidence.
//!
//! Half of such a run's replications start packed and half scattered. If the two halves disagree, the run is repeated
//! with a longer warm-up. If no warm-up that we can wait for is enough, the interval covers both halves.

use super::{RunSetup, run::MOST_EFFORT, statistics::REPLICATIONS};

/// The warm-up may be this many times as long as the measuring, so a longer run also settles further.
const WARM_UP_FOR_EACH_MEASURED_CYCLE: f64 = 30.0;
/// Any run may warm up this long. A real crane needs a year or more for so many trips.
const CYCLES_IN_A_YEAR: f64 = 400_000.0;

/// How long a slow rack is warmed up, in cycles.
#[derive(Clone, Copy)]
pub(super) struct Settling {
    /// What the rack is expected to need.
    pub expected: u32,
    /// What the run can wait for.
    pub longest: u32,
}

impl Settling {
    /// `None` for a rack that starts close to its steady state.
    pub fn of(setup: &RunSetup) -> Option<Self> {
        let expected = [cycles_to_pack(setup), cycles_to_sort_zones(setup)].into_iter().flatten().reduce(f64::max)?;
        let wanted = CYCLES_IN_A_YEAR.max(WARM_UP_FOR_EACH_MEASURED_CYCLE * f64::from(setup.measured()));
        let affordable = MOST_EFFORT / 2.0 / setup.effort() / f64::from(REPLICATIONS);
        Some(Self { expected: expected as u32, longest: wanted.min(affordable) as u32 })
    }

    pub fn is_cut_short(self) -> bool {
        self.expected > self.longest
    }
}

/// Where only the single storages go to the closest open slot, they pack the rack while the dual commands scatter it.
/// Each of the two makes the first layout fade at a rate of its own.
fn cycles_to_pack(setup: &RunSetup) -> Option<f64> {
    /// After so many time constants, less than 1% of the difference between the two starts is left.
    const TIME_CONSTANTS: f64 = 5.0;
    /// The open slots spread by a random walk, whose time grows with the square of their number.
    const CYCLES_FOR_EACH_SQUARED_OPEN_SLOT: f64 = 3.0;
    let RunSetup { mix, policy, loads, open, .. } = *setup;
    if !mix.has_singles() || mix.storing_under(policy) == policy {
        return None;
    }
    let single_storages_a_cycle = (1.0 - mix.dual_share) / 2.0;
    let packing_rate = single_storages_a_cycle / f64::from(loads);
    let scattering_rate = 1.0 / (CYCLES_FOR_EACH_SQUARED_OPEN_SLOT * f64::from(open) * f64::from(open));
    Some(TIME_CONSTANTS / (packing_rate + scattering_rate))
}

/// A storage is paired with retrievals in other zones too, so each zone's loads drift toward its busier neighbor. That
/// takes some turns of the slowest class's stock.
fn cycles_to_sort_zones(setup: &RunSetup) -> Option<f64> {
    const TURNS: f64 = 2.0;
    let longest_turn = setup.classes.iter().map(|zone| f64::from(zone.loads) / zone.demand).reduce(f64::max)?;
    setup.policy.reorders().then_some(TURNS * longest_turn)
}
