//! Loads an hour, and cranes.

use super::{Aisle, AisleRun, Cycle, Equipment, Study, StudyPlan, checked::check_shares, formulas::Formula, ranges};
use crate::{
    aisle::AisleExt,
    input::{Error, ErrorKind, choice},
    rack::Grid,
};
use serde::{Deserialize, Serialize};

choice! {
    /// A way to time the single and the dual command.
    #[derive(Serialize, Deserialize)]
    #[non_exhaustive]
    pub enum Method {
        /// MHI's rule of thumb. It leaves out ramps and the depot's place.
        Mhi = "mhi",
        /// Bozer and White's random storage. It leaves out ramps.
        BozerWhite = "bozer-white",
        /// FEM 9.851's test cycle, for the places of depot and exit that it has points for.
        Fem = "fem",
        /// Random storage in the real slots.
        Random = "random",
        /// Simulated, storing in the open location nearest the depot.
        ClosestOpen = "closest-open",
        /// Simulated, with nearest-neighbor pairing on the whole rack.
        NearestNeighbor = "nearest-neighbor",
        /// Simulated, with nearest-neighbor pairing in the best ESA.
        Esa = "esa",
    }
}

/// What is asked of the cranes. Start from [`Workload::new`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Workload {
    /// The share of cycles that are dual commands.
    pub dual_share: f64,
    /// The share of the time in which a crane can work: 1 unless you set it.
    pub availability: f64,
    /// Loads an hour, in and out together.
    pub demand: Option<f64>,
}

/// What one crane does.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Throughput {
    /// A single command with its two transfers and its positioning, in seconds.
    pub single: f64,
    /// A dual command with its four.
    pub dual: f64,
    /// In and out together.
    pub loads_per_hour: f64,
    /// The cranes that the demand needs, if one was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub cranes: Option<u32>,
    /// The share of its time in service in which each of those cranes works.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub busy_share: Option<f64>,
}

impl Workload {
    /// With this share of dual commands, from 0 to 1.
    pub fn new(dual_share: f64) -> Self {
        Self { dual_share, availability: 1.0, demand: None }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        ranges::DUAL_SHARE.check(self.dual_share)?;
        ranges::AVAILABILITY.check(self.availability)?;
        self.demand.map(|demand| ranges::DEMAND.check(demand)).transpose().map(drop)
    }
}

impl Cycle {
    /// What a crane with these times does under `workload`.
    pub fn throughput(self, workload: &Workload) -> Throughput {
        let Self { single, dual, .. } = self;
        let share = workload.dual_share;
        let loads_per_hour = 3600.0 * workload.availability * (1.0 + share) / ((1.0 - share) * single + share * dual);
        let needed = workload.demand.map(|demand| demand / loads_per_hour);
        let cranes = needed.map(rounded_up);
        let busy_share = needed.zip(cranes).map(|(needed, cranes)| (needed / f64::from(cranes.max(1))).min(1.0));
        Throughput { single, dual, loads_per_hour, cranes, busy_share }
    }
}

/// The cranes or the locations that are `needed`. A whole number that just suffices is not rounded up by noise.
pub fn rounded_up(needed: f64) -> u32 {
    (needed * (1.0 - 1e-12)).ceil() as u32
}

impl Formula {
    /// The method's formula, `None` if it is simulated, or why it does not apply.
    pub fn of_method(
        method: Method,
        grid: Grid,
        equipment: &Equipment,
        depth: u32,
        has_classes: bool,
    ) -> Result<Option<Self>, Error> {
        let refuse = |kind| Err(Error::new("method", kind));
        match method {
            Method::Mhi | Method::BozerWhite | Method::Fem if depth > 1 => refuse(ErrorKind::MethodNotForLanes),
            Method::Mhi => Ok(Some(Self::mhi(grid, equipment))),
            Method::BozerWhite => Ok(Some(Self::bozer_white(grid, equipment))),
            Method::Fem => Self::fem(grid, equipment.crane).map_or(refuse(ErrorKind::NoFemPoints), |fem| Ok(Some(fem))),
            Method::Random if depth == 1 && !has_classes && grid.slots() <= 1_000_000 => {
                Ok(Some(Self::random(grid, equipment.crane)))
            }
            Method::Random | Method::ClosestOpen | Method::NearestNeighbor | Method::Esa => Ok(None),
        }
    }
}

impl Aisle {
    /// What one crane moves in an hour by `method`, and how many are needed.
    pub fn throughput(&self, method: Method, workload: &Workload) -> Result<Throughput, Error> {
        self.throughput_for(method, workload, &AisleRun::default())
    }

    /// As `throughput`, with the cycles and the seed of `run`. [`Method::Esa`] also takes its policy and open locations.
    pub fn throughput_for(&self, method: Method, workload: &Workload, run: &AisleRun) -> Result<Throughput, Error> {
        workload.check()?;
        check_shares(&self.classes)?;
        let grid = self.grid()?;
        let equipment = self.equipment()?;
        equipment.check_stations(grid)?;
        if let Some(formula) =
            Formula::of_method(method, grid, &equipment, ranges::DEPTH.check(self.depth)?, self.classes.len() > 1)?
        {
            return Ok(formula.cycle(&equipment).throughput(workload));
        }
        let aisle = self.checked()?;
        let report = Study::run(StudyPlan::of_method(aisle.clone(), method, run)?)?;
        Ok(aisle.cycle(report.of(method.into())).throughput(workload))
    }
}
