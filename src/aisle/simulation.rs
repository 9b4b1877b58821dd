//! The paper's warehouse as a rack of real slots.

use super::{CheckedAisle, Operation, Study, StudyPlan};
use crate::{
    input::Error,
    model::{Parameters, Warehouse, WarehouseExt},
    rack::{COLUMNS, Grid, LEVELS, SIDES},
    sim::{Estimate, Policy, RunSetup, check_size},
};

/// A slot-by-slot simulation of dual command cycles, with times in units of T.
///
/// ```
/// use esa_explorer::{Policy, Simulation};
///
/// let estimate = Simulation {
///     columns: 50, levels: 30, sides: 1, utilization: 0.75, shape: 0.75, block: 20,
///     policy: Policy::NearestNeighbor, open: 43, cycles: 100_000, seed: 1,
/// }
/// .run()?;
/// assert!((estimate.edc - 1.065).abs() < 0.005);
/// # Ok::<(), esa_explorer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simulation {
    /// Slots along the rack, up to 10,000. The whole rack may have up to 250,000.
    pub columns: u32,
    /// Slots up the rack, up to 1,000.
    pub levels: u32,
    /// Rack faces that the crane serves: 1 or 2.
    pub sides: u32,
    /// As in [`Parameters`].
    pub utilization: f64,
    /// The time to climb the rack over the time to cross it, b.
    pub shape: f64,
    /// As in [`Parameters`].
    pub block: u32,
    /// How storages and retrievals are paired.
    pub policy: Policy,
    /// Effective open locations, m_e. All of the rack's open locations, m, means no ESA.
    pub open: u32,
    /// Cycles to measure over all replications, up to 50,000,000; fewer where each one is costly.
    pub cycles: u32,
    /// The same seed gives the same result on every platform.
    pub seed: u64,
}

impl Simulation {
    /// Checks the settings and runs ten independent replications.
    pub fn run(&self) -> Result<Estimate, Error> {
        let Self { columns, levels, sides, utilization, shape, block, policy, open, cycles, seed } = *self;
        let grid = Grid { columns: COLUMNS.check(columns)?, levels: LEVELS.check(levels)?, sides: SIDES.check(sides)? };
        check_size(grid)?;
        let warehouse = Warehouse::new(Parameters { capacity: grid.slots(), utilization, shape, block })?;
        warehouse.open_range().check(open)?;
        let aisle = CheckedAisle::of_warehouse(warehouse, grid, grid.crane(1.0, shape));
        let esa = RunSetup { policy, open, cycles, seed, ..aisle.setup()? };
        Ok(Study::run(StudyPlan::of_setup(aisle, &esa, vec![Operation::Esa]))?.of(Operation::Esa).estimate)
    }
}
