//! What is to be simulated about an aisle, as plain data. Equal plans give equal reports, so a plan is also the key
//! under which its report is kept.

use super::{AisleRun, CheckedAisle, ClassModel, DepotModel, Method};
use crate::{
    input::Error,
    model::WarehouseExt,
    sim::{Mix, Policy, RunSetup, check_size},
};
use serde::{Deserialize, Serialize};

/// A way to run the aisle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Operation {
    WholeRack(Policy),
    /// In the study's ESA, with the policy that the ESA is for.
    Esa,
    /// In the study's ESA, with any policy.
    EsaUnder(Policy),
    /// In an ESA with so many open locations, which classes share like their loads.
    EsaWithOpen(u32),
    /// With single commands among the dual ones. Such a run has no `StudyReport::cycle`.
    WholeRackInMix(Policy, Mix),
    EsaInMix(Mix),
}

impl Operation {
    /// What the paper compares the ESA with.
    pub const NEAREST_NEIGHBOR: Self = Self::WholeRack(Policy::NearestNeighbor);
}

impl From<Method> for Operation {
    fn from(method: Method) -> Self {
        match method {
            // The formulas all assume random storage.
            Method::Mhi | Method::BozerWhite | Method::Fem | Method::Random => Self::WholeRack(Policy::Random),
            Method::ClosestOpen => Self::WholeRack(Policy::ClosestOpen),
            Method::NearestNeighbor => Self::NEAREST_NEIGHBOR,
            Method::Esa => Self::Esa,
        }
    }
}

/// Where a study's ESA comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum EsaChoice {
    /// The open locations: a number for each class, or one that the classes share like their loads.
    Given(Vec<u32>),
    BestByTheModel,
    /// The search starts from the model's best.
    BestBySearch,
}

/// How a study times its operations.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Timing {
    /// By runs of so many cycles.
    Cycles(u32),
    /// By runs that each take about so many nanoseconds, as `RunSetup::effort` counts them.
    Effort(f64),
    /// By runs that a page can wait for. Random storage has a formula instead, and the model stands in for a rack
    /// that fits it and is too large to simulate.
    Quick,
    /// By the model, which knows nearest-neighbor only.
    Model,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StudyPlan {
    pub aisle: CheckedAisle,
    pub esa: EsaChoice,
    /// The policy that the ESA is for.
    pub policy: Policy,
    pub seed: u64,
    pub timing: Timing,
    pub operations: Vec<Operation>,
}

impl StudyPlan {
    /// With the ESA, the policy, the cycles and the seed of `setup`.
    pub fn of_setup(aisle: CheckedAisle, setup: &RunSetup, operations: Vec<Operation>) -> Self {
        let esa = EsaChoice::Given(setup.open_by_class());
        Self { aisle, esa, policy: setup.policy, seed: setup.seed, timing: Timing::Cycles(setup.cycles), operations }
    }

    /// Times one method. `Method::Esa` has the best ESA for the policy of `run`, unless that gives the open locations.
    pub(crate) fn of_method(aisle: CheckedAisle, method: Method, run: &AisleRun) -> Result<Self, Error> {
        let open = if method == Method::Esa { run.open.clone() } else { Vec::new() };
        let setup = AisleRun { open, ..run.clone() }.applied_to(aisle.setup()?)?;
        let is_for_the_model = aisle.fits_the_model() && run.policy == Policy::NearestNeighbor;
        let best = if is_for_the_model { EsaChoice::BestByTheModel } else { EsaChoice::BestBySearch };
        let plan = Self::of_setup(aisle, &setup, vec![method.into()]);
        Ok(if method == Method::Esa && run.open.is_empty() { Self { esa: best, ..plan } } else { plan })
    }

    /// With the best ESA for nearest-neighbor, which is searched for unless the aisle fits the model.
    pub fn quick(aisle: CheckedAisle, operations: Vec<Operation>) -> Self {
        let esa = if aisle.fits_the_model() { EsaChoice::BestByTheModel } else { EsaChoice::BestBySearch };
        Self { aisle, esa, policy: Policy::NearestNeighbor, seed: 1, timing: Timing::Quick, operations }
    }

    /// Compares the best ESA with each usual way to run the whole rack.
    pub fn of_usual_operations(aisle: CheckedAisle) -> Result<Self, Error> {
        if !aisle.fits_the_model() {
            check_size(aisle.grid)?;
        }
        let usual = [Method::Random, Method::ClosestOpen, Method::NearestNeighbor, Method::Esa];
        Ok(Self::quick(aisle, usual.map(Operation::from).into()))
    }

    /// Compares nearest-neighbor in the zones of an aisle's classes, without and with the best ESA.
    pub fn of_classes(aisle: CheckedAisle) -> Result<Self, Error> {
        check_size(aisle.grid)?;
        Ok(Self::quick(aisle, vec![Operation::NEAREST_NEIGHBOR, Operation::Esa]))
    }

    /// For a bin list, whose ESA is given. `None` if the model does not apply and the aisle cannot be simulated.
    pub fn of_listed_aisle(aisle: &CheckedAisle, open: u32) -> Option<Self> {
        let operations = vec![Operation::NEAREST_NEIGHBOR, Operation::Esa];
        if aisle.fits_the_model() {
            let esa = EsaChoice::Given(vec![open.clamp(1, aisle.warehouse.open_locations())]);
            return Some(Self { esa, timing: Timing::Model, ..Self::quick(aisle.clone(), operations) });
        }
        // Blocked bins cannot be simulated, so the whole grid is filled to the same share.
        let places = aisle.grid.slots() * aisle.depth;
        let filled = CheckedAisle { warehouse: aisle.warehouse.with_capacity(places), ..aisle.clone() };
        let setup = filled.setup().ok().filter(|setup| setup.least_open() <= setup.all_open())?;
        let esa = EsaChoice::Given(vec![open.clamp(setup.least_open(), setup.all_open())]);
        Some(Self { esa, ..Self::quick(filled, operations) })
    }

    /// The rack with these open locations in use.
    pub fn setup_with(&self, open: &[u32]) -> RunSetup {
        self.whole_rack().with_open(open)
    }

    /// The rack with the ESA that is known before any search.
    pub fn first_setup(&self) -> RunSetup {
        let whole_rack = self.whole_rack();
        let open = match &self.esa {
            EsaChoice::Given(open) => open.clone(),
            _ if self.aisle.classes.is_empty() => {
                let best = DepotModel::of(&self.aisle).best_open();
                vec![best.max(whole_rack.least_open()).min(whole_rack.all_open())]
            }
            _ => ClassModel::of(&whole_rack).best_open(),
        };
        whole_rack.with_open(&open)
    }

    fn whole_rack(&self) -> RunSetup {
        RunSetup { policy: self.policy, seed: self.seed, ..self.aisle.unchecked_setup() }
    }
}
