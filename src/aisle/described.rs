//! An aisle as its user describes it, and what can be asked of it.

use super::{
    CheckedAisle, Equipment, EsaChoice, Operation, Study, StudyPlan,
    class_model::ClassModel,
    demand::DemandCurve,
    depot_model::DepotModel,
    ranges::{self, AxisRanges},
};
use crate::{
    input::{Error, ErrorKind, Range, RangeReason},
    model::OPEN,
    rack::{Axis, COLUMNS, Crane, Grid, LEVELS, SIDES},
    sim::{Mix, Policy, RunSetup, SingleStorage},
};
use serde::{Deserialize, Serialize};

/// A class of loads that are equally likely to be wanted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "DemandClass"))]
pub struct Class {
    /// Its share of the loads.
    pub loads: f64,
    /// Its share of the retrievals.
    pub demand: f64,
}

/// A real aisle, in metres and seconds. Each pair is (along the aisle, up).
///
/// ```
/// use esa_explorer::Aisle;
///
/// let mut aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
/// aisle.sides = 2;
/// aisle.depot = [0.0, 9.0];
/// assert!(aisle.optimize()?.saving > 0.1);
/// # Ok::<(), esa_explorer::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Aisle {
    /// Slots along the aisle.
    pub columns: u32,
    /// Slots up the rack.
    pub levels: u32,
    /// Rack faces that the crane serves: 1, unless you set 2.
    pub sides: u32,
    /// 1, unless you set 2 for double-deep lanes.
    pub depth: u32,
    /// From one column to the next, and from one level to the next.
    pub slot: [f64; 2],
    /// Top speeds.
    pub speed: [f64; 2],
    /// With none, an axis reaches its speed at once.
    pub acceleration: [Option<f64>; 2],
    /// With none, an axis brakes as it speeds up.
    pub braking: [Option<f64>; 2],
    /// Where loads come in, from the rack's lower front corner. It may lie before or after the rack.
    pub depot: [f64; 2],
    /// Where loads go out. With none, that is as for the depot.
    pub exit: [Option<f64>; 2],
    /// One pick-up or deposit: 0 unless you set it.
    pub transfer: f64,
    /// The same at the rear place of a lane. With none, it is `transfer`.
    pub rear_transfer: Option<f64>,
    /// A time that is added to every leg, for the slow approach and the controls: 0 unless you set it.
    pub positioning: f64,
    /// The share of places that hold a load: 0.75 unless you set it.
    pub utilization: f64,
    /// Retrievals that may be served in any order: 1 unless you set it.
    pub block: u32,
    /// Up to five, the fastest first. With none, all loads are equally likely to be wanted.
    pub classes: Vec<Class>,
}

/// How an [`Aisle`] is simulated. Start from `AisleRun::default()`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AisleRun {
    /// Nearest-neighbor, unless you set another.
    pub policy: Policy,
    /// Effective open locations: one number, or one for each class. With none, all are in use.
    pub open: Vec<u32>,
    /// Cycles to measure: 400,000 unless you set them.
    pub cycles: u32,
    /// The same seed gives the same result on every platform.
    pub seed: u64,
    /// The chance that a cycle is a dual command: 1 unless you set it. The other cycles are a retrieval and a storage
    /// in turn. Only [`Aisle::simulate`] takes it.
    pub dual_share: f64,
    /// Where nearest-neighbor pairing puts a single storage: anywhere, unless you set another.
    pub single_storage: SingleStorage,
}

impl Default for AisleRun {
    fn default() -> Self {
        let Mix { dual_share, single_storage } = Mix::ALL_DUAL;
        Self { policy: Policy::NearestNeighbor, open: Vec::new(), cycles: 400_000, seed: 1, dual_share, single_storage }
    }
}

/// The means of a simulated cycle, in seconds. Unless the run has single commands, every cycle is a dual command.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AisleEstimate {
    /// Without transfers and positioning.
    pub travel: f64,
    /// Half of the 95% interval of `travel`.
    pub half_width: f64,
    /// Loads moved aside in a cycle, in double-deep lanes.
    pub relocations: f64,
    /// With transfers and positioning.
    pub cycle: f64,
    /// All travel over all loads moved, in and out.
    pub travel_per_load: f64,
    /// False for a rack that takes years to forget its first layout. The interval then covers both a rack that began
    /// packed and one that began scattered. More `cycles` allow a longer warm-up.
    pub settled: bool,
}

/// An aisle's best ESA, in seconds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AisleOptimum {
    /// Effective open locations, m_e.
    pub open: u32,
    /// The ESA's extent along the aisle, at full speed.
    pub length: f64,
    /// The ESA's extent upward, at full speed.
    pub height: f64,
    /// Travel from the depot, and back to it by the exit.
    pub esc: f64,
    /// Travel between slots, with that of any relocation.
    pub etb: f64,
    /// All travel of a dual command.
    pub edc: f64,
    /// The same on the whole rack, with the same classes.
    pub edc_whole_rack: f64,
    /// The share of travel that is saved.
    pub saving: f64,
    /// A dual command with its transfers and positioning.
    pub cycle: f64,
    /// The same on the whole rack.
    pub cycle_whole_rack: f64,
    /// Each class's part of `open`. Without classes it is just `open`.
    pub open_by_class: Vec<u32>,
    /// Whether these figures are from simulation, and not from the model.
    pub simulated: bool,
    /// False if the rack, with or without the ESA, takes years to forget its first layout. The figures then lie midway
    /// between a rack that began packed and one that began scattered.
    pub settled: bool,
}

impl Aisle {
    /// One face of `columns` × `levels` slots, with the depot in its corner and no ramps.
    pub fn new(columns: u32, levels: u32, slot: [f64; 2], speed: [f64; 2]) -> Self {
        Self {
            columns,
            levels,
            sides: 1,
            depth: 1,
            slot,
            speed,
            acceleration: [None; 2],
            braking: [None; 2],
            depot: [0.0; 2],
            exit: [None; 2],
            transfer: 0.0,
            rear_transfer: None,
            positioning: 0.0,
            utilization: 0.75,
            block: 1,
            classes: Vec::new(),
        }
    }

    /// Simulates the crane, slot by slot.
    pub fn simulate(&self, run: &AisleRun) -> Result<AisleEstimate, Error> {
        let aisle = self.checked()?;
        let mix = Mix { dual_share: run.dual_share, single_storage: run.single_storage };
        let equipment = aisle.equipment;
        let operation = Operation::EsaInMix(mix);
        let setup = run.applied_to(aisle.setup()?)?;
        let report = Study::run(StudyPlan::of_setup(aisle, &setup, vec![operation]))?;
        let measured = report.of(operation);
        let estimate = measured.estimate;
        let relocations = measured.lane_work.relocations;
        Ok(AisleEstimate {
            travel: estimate.edc,
            half_width: estimate.half_width,
            relocations,
            cycle: equipment.mean_cycle(measured),
            travel_per_load: measured.travel_per_load().0,
            settled: measured.is_settled,
        })
    }

    /// The best ESA for nearest-neighbor pairing. With one depot, no ramps, no lanes and no classes it comes from the
    /// model, if the rack has enough slots for that. Otherwise it is searched for by simulation, which takes about a second.
    pub fn optimize(&self) -> Result<AisleOptimum, Error> {
        self.optimize_for(&AisleRun::default())
    }

    /// As `optimize`, for the policy, the cycles and the seed of `run`.
    pub fn optimize_for(&self, run: &AisleRun) -> Result<AisleOptimum, Error> {
        let aisle = self.checked()?;
        if aisle.fits_the_model() && run.policy == Policy::NearestNeighbor {
            return Ok(DepotModel::of(&aisle).optimum(aisle.equipment.handling(1.0)));
        }
        // With fewer cycles, the saving would be mostly noise.
        let setup =
            AisleRun { open: Vec::new(), cycles: run.cycles.max(50_000), ..run.clone() }.applied_to(aisle.setup()?)?;
        let on_whole_rack = Operation::WholeRack(run.policy);
        let plan = StudyPlan::of_setup(aisle.clone(), &setup, vec![Operation::Esa, on_whole_rack]);
        let report = Study::run(StudyPlan { esa: EsaChoice::BestBySearch, ..plan })?;
        let esa = report.of(Operation::Esa);
        let whole_rack = report.of(on_whole_rack);
        let best = setup.with_open(&report.open_by_class);
        let extent = aisle.extent_of(&best);
        let estimate = esa.estimate;
        let edc_whole_rack = whole_rack.estimate.edc;
        Ok(AisleOptimum {
            open: best.open,
            length: extent.along,
            height: extent.up,
            esc: estimate.esc,
            etb: estimate.etb,
            edc: estimate.edc,
            edc_whole_rack,
            saving: 1.0 - estimate.edc / edc_whole_rack,
            cycle: aisle.cycle(esa).dual,
            cycle_whole_rack: aisle.cycle(whole_rack).dual,
            open_by_class: best.open_by_class(),
            simulated: true,
            settled: esa.is_settled && whole_rack.is_settled,
        })
    }

    /// The `count` classes (2 to 5) that shorten the way from and to the depot most, if the fastest `top.loads` of the
    /// loads make `top.demand` of the retrievals, and the demand falls off as a power of the share of loads.
    pub fn suggest_classes(&self, top: Class, count: u32) -> Result<Vec<Class>, Error> {
        let loads = Range::fraction("top.loads", 0.01, 0.99).check(top.loads)?;
        let demand = Range::fraction("top.demand", loads, 0.99).check(top.demand)?;
        let setup = Self { classes: Vec::new(), ..self.clone() }.checked()?.setup()?;
        let count = ranges::CLASS_COUNT.at_most(setup.loads.max(2), RangeReason::LoadsInStock).check(count)?;
        let classes =
            ClassModel::of(&setup).best_classes(&DemandCurve::through(Class { loads, demand }), count as usize);
        Self { classes: classes.clone(), ..self.clone() }.checked().and(Ok(classes))
    }

    pub(crate) fn grid(&self) -> Result<Grid, Error> {
        Ok(Grid {
            columns: COLUMNS.check(self.columns)?,
            levels: LEVELS.check(self.levels)?,
            sides: SIDES.check(self.sides)?,
        })
    }
}

/// What the page asks of an aisle, beyond what its users are promised.
pub trait AisleExt {
    /// The aisle, if its parts fit together.
    fn checked(&self) -> Result<CheckedAisle, Error>;

    /// Its crane and its transfers, if each of their fields is in range.
    fn equipment(&self) -> Result<Equipment, Error>;
}

impl AisleExt for Aisle {
    fn checked(&self) -> Result<CheckedAisle, Error> {
        CheckedAisle::new(
            self.grid()?,
            self.equipment()?,
            ranges::DEPTH.check(self.depth)?,
            (self.utilization, self.block),
            &self.classes,
        )
    }

    fn equipment(&self) -> Result<Equipment, Error> {
        // A length that was given in feet, or for the whole rack, may be smaller here than a script may give.
        let check = |range: Range, value: f64| {
            Range { min: range.min.min(1e-12), ..range }.check(value).map_err(|_| range.error())
        };
        let optional = |range: Range, value: Option<f64>| value.map(|value| check(range, value)).transpose();
        let axis = |index: usize, range_of: fn(AxisRanges) -> Range| -> Result<(Axis, f64, f64), Error> {
            let pitch = check(range_of(ranges::SLOT), self.slot[index])?;
            let speed = check(range_of(ranges::SPEED), self.speed[index])?;
            let acceleration = Axis::one_rate(
                optional(range_of(ranges::ACCELERATION), self.acceleration[index])?,
                optional(range_of(ranges::BRAKING), self.braking[index])?,
            );
            let depot = check(range_of(ranges::DEPOT), self.depot[index])?;
            let exit = optional(range_of(ranges::EXIT), self.exit[index])?.unwrap_or(depot);
            Ok((Axis { pitch, speed, acceleration }, depot / pitch, exit / pitch))
        };
        let (along, depot_x, exit_x) = axis(0, |ranges| ranges.along)?;
        let (up, depot_y, exit_y) = axis(1, |ranges| ranges.up)?;
        let transfer = ranges::TRANSFER.check(self.transfer)?;
        let rear_transfer = optional(ranges::REAR_TRANSFER, self.rear_transfer)?.unwrap_or(transfer);
        Ok(Equipment {
            crane: Crane { along, up, depot: (depot_x, depot_y), exit: (exit_x, exit_y) },
            transfer,
            rear_transfer,
            positioning: ranges::POSITIONING.check(self.positioning)?,
        })
    }
}

impl AisleRun {
    pub(super) fn applied_to(&self, setup: RunSetup) -> Result<RunSetup, Error> {
        let setup = RunSetup { policy: self.policy, cycles: self.cycles, seed: self.seed, ..setup };
        if self.open.is_empty() {
            return Ok(setup.on_whole_rack());
        } else if self.open.len() > 1 && self.open.len() != setup.classes.len() {
            return Err(Error::new(OPEN.field, ErrorKind::OpenForEachClass { classes: setup.classes.len().max(1) }));
        }
        let total = self.open.iter().fold(0, |total: u32, &open| total.saturating_add(open));
        Range::count(OPEN.field, setup.least_open(), setup.all_open())
            .because(RangeReason::OpenLocations)
            .check(total)?;
        Ok(setup.with_open(&self.open))
    }
}
