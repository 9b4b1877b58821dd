//! An aisle whose parts fit together.

use super::{Class, ranges};
use crate::{
    input::{Error, ErrorKind, MOST_CLASSES, Range, RangeReason},
    model::{Area, BLOCK, CAPACITY, Parameters, SHAPE, TIME_SCALE, Warehouse, WarehouseFields},
    rack::{Axes, COLUMNS, Crane, Grid, Rack, Slot, shared_out},
    sim::{ClassZone, LaneWork, Measured, Mix, Policy, RunSetup, check_size},
};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Equally fast classes may seem to differ by this factor once their shares are rounded.
const ROUNDING_OF_SHARES: f64 = 1.05;

/// The model is used where the rack's longer side takes so many of the longest steps from one slot to the next.
/// docs/your-rack.md gives its error there.
const LEAST_STEPS: f64 = 10.0;

/// What a bin list does not say about its aisles.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equipment {
    pub crane: Crane,
    /// One pick-up or deposit.
    pub transfer: f64,
    pub rear_transfer: f64,
    /// What each leg takes besides its travel.
    pub positioning: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedAisle {
    pub grid: Grid,
    pub equipment: Equipment,
    pub depth: u32,
    /// The paper's warehouse with as many places and the same sides, in seconds.
    #[serde(with = "WarehouseFields")]
    pub warehouse: Warehouse,
    /// None, or two and more.
    pub classes: Vec<ClassZone>,
}

/// Mean times with their transfers and positioning.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Cycle {
    /// Half of the single commands store, and half retrieve.
    pub single: f64,
    pub dual: f64,
    /// The part of `dual` that is neither a transfer nor positioning.
    pub travel: f64,
    /// Of the 95% interval of `dual`; zero where nothing was simulated.
    pub half_width: f64,
    pub relocations: f64,
    /// See `Measured::is_settled`.
    pub is_settled: bool,
}

impl Equipment {
    /// The mean legs of a cycle, if this share of the cycles are dual commands. A load that goes out by a separate exit
    /// costs one more.
    pub fn legs(&self, dual_share: f64) -> f64 {
        let retrievals = (1.0 + dual_share) / 2.0;
        2.0 + dual_share + if self.crane.exit == self.crane.depot { 0.0 } else { retrievals }
    }

    /// The mean time that a cycle spends on transfers and positioning, if this share of the cycles are dual commands.
    pub fn handling(&self, dual_share: f64) -> f64 {
        2.0 * (1.0 + dual_share) * self.transfer + self.legs(dual_share) * self.positioning
    }

    /// What double-deep lanes add to `handling`.
    fn handling_in_lanes(&self, lane_work: LaneWork) -> f64 {
        2.0 * lane_work.relocations * (self.transfer + self.positioning)
            + lane_work.rear_transfers * (self.rear_transfer - self.transfer)
    }

    /// The mean time of the cycles of a run, single and dual commands alike.
    pub fn mean_cycle(&self, measured: &Measured) -> f64 {
        measured.estimate.edc + self.handling(measured.dual_share) + self.handling_in_lanes(measured.lane_work)
    }

    /// From the travel of the two commands.
    pub fn cycle(&self, single: f64, dual: f64) -> Cycle {
        Cycle {
            single: single + self.handling(0.0),
            dual: dual + self.handling(1.0),
            travel: dual,
            half_width: 0.0,
            relocations: 0.0,
            is_settled: true,
        }
    }

    /// The paper's warehouse for `capacity` places in `grid`, with times in seconds.
    pub fn warehouse(&self, grid: Grid, capacity: u32, (utilization, block): (f64, u32)) -> Result<Warehouse, Error> {
        if CAPACITY.check(capacity).is_err() {
            return Err(Error::new(
                COLUMNS.field,
                ErrorKind::AisleSize { places: capacity, min: CAPACITY.min as u32, max: CAPACITY.max as u32 },
            ));
        }
        let Axes { along, up } = grid.extent(self.crane);
        let Area { length, height } = Area::with_sides(along, up);
        if height / length < SHAPE.min || TIME_SCALE.check(length).is_err() {
            let faster_axis = if along >= up { ranges::SPEED.up } else { ranges::SPEED.along };
            return Err(Error::new(
                faster_axis.field,
                ErrorKind::ImplausibleTimes { along, up, max_ratio: 1.0 / SHAPE.min },
            ));
        }
        Warehouse::new(Parameters { capacity, utilization, shape: height / length, block })?.with_time_scale(length)
    }

    /// A depot or an exit may lie before or after the rack, but not above it.
    pub fn check_stations(&self, grid: Grid) -> Result<(), Error> {
        let Crane { along, up, depot, exit } = self.crane;
        for (point, range) in [(depot, ranges::DEPOT), (exit, ranges::EXIT)] {
            let columns = f64::from(grid.columns);
            let levels = f64::from(grid.levels);
            if point.1 > levels * (1.0 + 1e-5) {
                return Err(Error::new(range.up.field, ErrorKind::StationTooHigh { rack_height: levels * up.pitch }));
            } else if !(-10.0 * columns..=11.0 * columns).contains(&point.0) {
                return Err(Error::new(
                    range.along.field,
                    ErrorKind::StationTooFar { rack_length: columns * along.pitch },
                ));
            }
        }
        Ok(())
    }
}

impl CheckedAisle {
    pub fn new(
        grid: Grid,
        equipment: Equipment,
        depth: u32,
        (utilization, block): (f64, u32),
        classes: &[Class],
    ) -> Result<Self, Error> {
        equipment.check_stations(grid)?;
        let warehouse = equipment.warehouse(grid, grid.slots() * depth, (utilization, block))?;
        if depth > 1 {
            Range::count(BLOCK.field, 1, 1).because(RangeReason::Lanes).check(block)?;
            if classes.len() > 1 {
                return Err(Error::new(ranges::CLASSES, ErrorKind::ClassesInLanes));
            } else if warehouse.open_locations() < 2 || grid.slots() < 2 {
                return Err(Error::new(ranges::DEPTH.field, ErrorKind::NoRoomInLanes));
            }
        }
        Ok(Self { grid, equipment, depth, warehouse, classes: zones(classes, warehouse.loads())? })
    }

    /// The paper's warehouse in single-deep slots, with no transfers and no classes.
    pub fn of_warehouse(warehouse: Warehouse, grid: Grid, crane: Crane) -> Self {
        let equipment = Equipment { crane, transfer: 0.0, rear_transfer: 0.0, positioning: 0.0 };
        Self { grid, equipment, depth: 1, warehouse, classes: Vec::new() }
    }

    /// Whether the paper's model carries over to it.
    pub fn fits_the_model(&self) -> bool {
        self.has_the_models_crane() && self.has_enough_slots_for_the_model()
    }

    /// Constant speeds, one depot, single-deep slots and no classes.
    pub fn has_the_models_crane(&self) -> bool {
        let crane = self.equipment.crane;
        !crane.accelerates() && crane.depot == crane.exit && self.depth == 1 && self.classes.is_empty()
    }

    /// The model's rack is a smooth face, which a few large steps from slot to slot are not.
    pub fn has_enough_slots_for_the_model(&self) -> bool {
        let crane = self.equipment.crane;
        let longer = |Axes { along, up }: Axes| along.max(up);
        let longest_step = longer(Grid { columns: 1, levels: 1, sides: 1 }.extent(crane));
        (longer(self.grid.extent(crane)) / longest_step).round() >= LEAST_STEPS
    }

    /// Nearest-neighbor on the whole rack.
    pub fn setup(&self) -> Result<RunSetup, Error> {
        check_size(self.grid)?;
        Ok(self.unchecked_setup())
    }

    /// As `setup`, for an aisle that may be too large to simulate.
    pub fn unchecked_setup(&self) -> RunSetup {
        self.setup_in(Rc::new(Rack::new(self.grid, self.equipment.crane)))
    }

    /// As `setup`, in a rack that has been ranked already.
    pub(crate) fn setup_in(&self, rack: Rc<Rack>) -> RunSetup {
        let setup = RunSetup {
            rack,
            loads: self.warehouse.loads(),
            block: self.warehouse.parameters().block,
            policy: Policy::NearestNeighbor,
            open: 0,
            cycles: 1,
            seed: 1,
            depth: self.depth,
            classes: self.classes.clone(),
            mix: Mix::ALL_DUAL,
        };
        setup.on_whole_rack()
    }

    /// From a run of dual commands.
    pub fn cycle(&self, measured: &Measured) -> Cycle {
        let lane_work = measured.lane_work;
        let handling = |lane_work: LaneWork| self.equipment.handling_in_lanes(lane_work);
        let in_lanes = handling(lane_work);
        // One storage and one retrieval on their own do the work of one dual command.
        let storage = 2.0 * measured.out;
        let retrieval = measured.estimate.esc + lane_work.travel;
        let plain = self.equipment.cycle(storage.midpoint(retrieval), measured.estimate.edc);
        Cycle {
            single: plain.single + in_lanes / 2.0,
            dual: plain.dual + in_lanes,
            half_width: measured.half_width_with(&handling),
            relocations: lane_work.relocations,
            is_settled: measured.is_settled,
            ..plain
        }
    }

    /// The times along and up the ESA of `setup`, at full speed.
    pub(crate) fn extent_of(&self, setup: &RunSetup) -> Axes {
        let span = |of: fn(&Slot) -> u16| {
            let places = || setup.esa().iter().map(of);
            u32::from(places().max().unwrap_or(0) - places().min().unwrap_or(0)) + 1
        };
        Grid { columns: span(|slot| slot.column), levels: span(|slot| slot.level), sides: 1 }
            .extent(self.equipment.crane)
    }
}

/// No classes are fine too. The shares may be fractions or percentages.
pub fn check_shares(classes: &[Class]) -> Result<(), Error> {
    let refuse = |kind| Err(Error::new(ranges::CLASSES, kind));
    if classes.len() > MOST_CLASSES || !classes.iter().all(|class| class.loads > 0.0 && class.demand > 0.0) {
        return refuse(ErrorKind::MalformedClasses { max: MOST_CLASSES });
    }
    let totals: [f64; 2] =
        [classes.iter().map(|class| class.loads).sum(), classes.iter().map(|class| class.demand).sum()];
    let totals = totals.map(|total| if total > MOST_CLASSES as f64 { total / 100.0 } else { total });
    if !classes.is_empty() && totals.iter().any(|total| (total - 1.0).abs() >= 0.011) {
        let [loads, demand] = totals.map(|total| total.min(1e6));
        return refuse(ErrorKind::ClassTotals { loads, demand });
    }
    let turnover = |class: &Class| class.demand / class.loads;
    let is_out_of_order = |pair: &[Class]| turnover(&pair[1]) > ROUNDING_OF_SHARES * turnover(&pair[0]);
    if let Some(slower) = classes.windows(2).position(is_out_of_order) {
        return refuse(ErrorKind::ClassOrder { slower });
    }
    Ok(())
}

/// Each class's loads.
fn zones(classes: &[Class], loads: u32) -> Result<Vec<ClassZone>, Error> {
    check_shares(classes)?;
    let all_demand: f64 = classes.iter().map(|class| class.demand).sum();
    let counts = shared_out(loads, classes.iter().map(|class| class.loads));
    if let Some(empty) = counts.iter().position(|&count| count == 0) {
        return Err(Error::new(ranges::CLASSES, ErrorKind::EmptyClass { class: empty, loads }));
    }
    let zone = |(class, loads): (&Class, u32)| ClassZone { loads, open: 0, demand: class.demand / all_demand };
    Ok(if classes.len() == 1 { Vec::new() } else { classes.iter().zip(counts).map(zone).collect() })
}
