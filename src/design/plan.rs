//! What is to be designed, checked and as plain data, and the racks that its hall has room for.

use super::{Design, Requirements};
use crate::{
    Aisle, AisleRun, Class, Policy,
    aisle::{AisleExt, CheckedAisle, Cycle, Equipment, Formula, StudyPlan, check_shares, ranges, rounded_up},
    input::{Error, ErrorKind, Range},
    model::BLOCK,
    rack::{COLUMNS, Grid, LEVELS, SIDES},
};
use serde::{Deserialize, Serialize};

pub const LOADS: Range = Range::count("loads", 1, 10_000_000);
pub const UTILIZATION: Range = Range::fraction("utilization", 0.01, 1.0);
pub const MAX_HEIGHT: Range = ranges::quantity("maxHeight");
pub const MAX_LENGTH: Range = ranges::quantity("maxLength");
pub const MAX_BUSY: Range = Range::fraction("maxBusy", 0.01, 1.0);
pub(super) const MOST_AISLES: u32 = 10_000;
const FULLEST: f64 = 0.99;

/// A size that just fits must not be rounded away, even after its unit was converted to six figures.
const ROUNDING: f64 = 1e-5;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DesignPlan {
    pub requirements: Requirements,
    pub equipment: Equipment,
    pub sides: u32,
    pub depth: u32,
    pub utilization: f64,
    /// These are only for a simulated method.
    pub block: u32,
    pub(super) classes: Vec<Class>,
    policy: Policy,
    cycles: u32,
    seed: u64,
}

impl DesignPlan {
    pub fn new(aisle: &Aisle, requirements: Requirements, run: &AisleRun) -> Result<Self, Error> {
        LOADS.check(requirements.loads)?;
        MAX_HEIGHT.check(requirements.max_height)?;
        requirements.max_length.map(|length| MAX_LENGTH.check(length)).transpose()?;
        MAX_BUSY.check(requirements.max_busy)?;
        requirements.workload.check()?;
        check_shares(&aisle.classes)?;
        let plan = Self {
            requirements,
            equipment: aisle.equipment()?,
            sides: SIDES.check(aisle.sides)?,
            depth: ranges::DEPTH.check(aisle.depth)?,
            utilization: UTILIZATION.check(aisle.utilization)?,
            block: BLOCK.check(aisle.block)?,
            classes: aisle.classes.clone(),
            policy: run.policy,
            cycles: run.cycles,
            seed: run.seed,
        };
        plan.check_hall().and(Ok(plan))
    }

    fn check_hall(&self) -> Result<(), Error> {
        let crane = self.equipment.crane;
        let least_levels = (crane.depot.1.max(crane.exit.1) * (1.0 - ROUNDING)).ceil().max(1.0);
        if f64::from(self.most_levels()) < least_levels {
            Err(Error::new(MAX_HEIGHT.field, ErrorKind::HallTooLow { needed: least_levels * crane.up.pitch }))
        } else if self.most_columns() == 0 {
            Err(Error::new(MAX_LENGTH.field, ErrorKind::HallTooShort { needed: crane.along.pitch }))
        } else if self.least_aisles() > MOST_AISLES {
            Err(Error::new(LOADS.field, ErrorKind::TooManyAisles { max: MOST_AISLES }))
        } else {
            Ok(())
        }
    }

    /// The locations that the stock needs.
    pub fn locations(&self) -> u32 {
        rounded_up(f64::from(self.requirements.loads) / self.utilization)
    }

    pub fn most_levels(&self) -> u32 {
        (self.requirements.max_height / self.equipment.crane.up.pitch * (1.0 + ROUNDING)).min(LEVELS.max) as u32
    }

    fn most_columns(&self) -> u32 {
        let length = self.requirements.max_length.unwrap_or(f64::INFINITY);
        (length / self.equipment.crane.along.pitch * (1.0 + ROUNDING)).min(COLUMNS.max) as u32
    }

    /// With fewer, the stock does not fit the hall.
    pub(super) fn least_aisles(&self) -> u32 {
        self.locations().div_ceil(self.most_columns() * self.most_levels() * self.sides * self.depth)
    }

    /// The racks in which so many aisles hold the stock: the fewest columns first, and among those the fewest levels.
    pub(super) fn racks(&self, aisles: u32) -> Vec<Grid> {
        let places_on_a_face = self.locations().div_ceil(aisles * self.sides * self.depth);
        let rack = |levels: u32| Grid { columns: places_on_a_face.div_ceil(levels), levels, sides: self.sides };
        let most_columns = self.most_columns();
        let mut racks: Vec<Grid> =
            (1..=self.most_levels()).map(rack).filter(|rack| rack.columns <= most_columns).collect();
        racks.sort_unstable_by_key(|rack| (rack.columns, rack.levels));
        racks
    }

    /// Whether even the smallest rack has no formula, so that its search takes seconds, and not microseconds.
    pub fn is_simulated(&self) -> bool {
        matches!(self.formula(Grid { columns: 1, levels: 1, sides: 1 }), Ok(None))
    }

    /// `None` if the rack must be simulated.
    pub fn formula(&self, rack: Grid) -> Result<Option<Formula>, Error> {
        Formula::of_method(self.requirements.method, rack, &self.equipment, self.depth, self.classes.len() > 1)
    }

    /// The study that `Aisle::throughput_for` would make of this rack.
    pub(super) fn study_of(&self, rack: Grid) -> Result<StudyPlan, Error> {
        // The utilization's own range would be that of a rack which the user has not chosen.
        let of_the_design = |error: Error| match error.kind() {
            ErrorKind::OutOfRange { .. } if error.field() == UTILIZATION.field => {
                let locations = rack.slots() * self.depth;
                Error::new(UTILIZATION.field, ErrorKind::DesignTooSmallToSimulate { locations })
            }
            _ => error,
        };
        let aisle = CheckedAisle::new(rack, self.equipment, self.depth, (self.utilization, self.block), &self.classes)
            .map_err(of_the_design)?;
        let run = AisleRun { policy: self.policy, cycles: self.cycles, seed: self.seed, ..AisleRun::default() };
        StudyPlan::of_method(aisle, self.requirements.method, &run)
    }

    /// It is `None` if the cranes would be too busy.
    pub(super) fn design(&self, aisles: u32, rack: Grid, cycle: Cycle) -> Option<Design> {
        let Requirements { workload, max_busy, .. } = self.requirements;
        let crane = self.equipment.crane;
        let loads_per_hour = cycle.throughput(&workload).loads_per_hour;
        let busy = workload.demand.unwrap_or(0.0) / (f64::from(aisles) * loads_per_hour);
        (busy <= max_busy * (1.0 + 1e-12)).then(|| Design {
            aisles,
            columns: rack.columns,
            levels: rack.levels,
            locations: aisles * rack.slots() * self.depth,
            length: f64::from(rack.columns) * crane.along.pitch,
            height: f64::from(rack.levels) * crane.up.pitch,
            single: cycle.single,
            dual: cycle.dual,
            loads_per_hour,
            busy,
        })
    }

    /// One single-deep aisle of a design at a block size of 1, with this share of the peak stock and an open location.
    pub fn aisle_of(&self, design: &Design, share_of_the_peak: f64) -> Result<CheckedAisle, Error> {
        let peak = (f64::from(self.requirements.loads) / f64::from(design.locations)).min(FULLEST);
        CheckedAisle::new(self.rack_of(design), self.equipment, 1, (share_of_the_peak * peak, 1), &[])
    }

    /// The utilization for the other questions, which need an open location.
    pub fn utilization_with_room(&self) -> f64 {
        self.utilization.min(FULLEST)
    }

    /// One aisle of a design.
    pub fn rack_of(&self, design: &Design) -> Grid {
        Grid { columns: design.columns, levels: design.levels, sides: self.sides }
    }
}
