//! The one way to ask about an aisle. The public functions run a study to its end, and the page's worker advances it
//! in steps.

use super::{CheckedAisle, Cycle, DepotModel, Formula, Method, Search};
use crate::{
    input::Error,
    model::WarehouseExt,
    sim::{Batch, Measured, Mix, Parts, Policy, RunSetup, check_size},
};
use serde::{Deserialize, Serialize};

/// What the page can wait for a run, in the units of `RunSetup::effort`.
const QUICK_RUN_EFFORT: f64 = 6e7;
/// Roughly the search's part of a study's time.
const SEARCH_SHARE: f64 = 0.7;

/// A way to run the aisle.
#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    WholeRack(Policy),
    /// In the study's ESA, with the policy that the ESA is for.
    Esa,
    /// In the study's ESA, with any policy.
    EsaUnder(Policy),
    /// In an ESA with so many open locations, which classes share like their loads.
    EsaWithOpen(u32),
    /// With single commands among the dual ones. Such a run has no `Study::cycle`.
    WholeRackInMix(Policy, Mix),
    EsaInMix(Mix),
}

impl From<Method> for Operation {
    fn from(method: Method) -> Self {
        match method {
            // The formulas all assume random storage.
            Method::Mhi | Method::BozerWhite | Method::Fem | Method::Random => Self::WholeRack(Policy::Random),
            Method::ClosestOpen => Self::WholeRack(Policy::ClosestOpen),
            Method::NearestNeighbor => Self::WholeRack(Policy::NearestNeighbor),
            Method::Esa => Self::Esa,
        }
    }
}

const NEAREST_NEIGHBOR: Operation = Operation::WholeRack(Policy::NearestNeighbor);

#[derive(Clone, Copy)]
enum RunLength {
    /// The cycles that the caller asked for.
    Given,
    /// As many cycles as `QUICK_RUN_EFFORT` pays for.
    Quick,
}

/// Finds an aisle's best ESA, and then the cycle of each operation that was asked for. To stop it, drop it.
pub struct Study {
    pub aisle: CheckedAisle,
    /// With the best open locations so far.
    pub esa: RunSetup,
    /// Where the ESA is neither given nor known from the model.
    pub search: Option<Search>,
    /// What `batch` runs, once the search is over.
    to_simulate: Vec<Operation>,
    run_length: RunLength,
    batch: Option<Batch>,
    cycles: Vec<(Operation, Cycle)>,
}

/// All that a finished study has simulated, for its twin on another thread.
#[derive(Serialize, Deserialize)]
pub struct StudyResults {
    open_by_class: Vec<u32>,
    tried: Vec<(u32, Cycle)>,
    means: Vec<Vec<Parts>>,
}

impl Study {
    /// Simulates `operations`, with the ESA, the cycles and the seed of `esa`.
    pub fn of_given_esa(aisle: CheckedAisle, esa: RunSetup, operations: &[Operation]) -> Result<Self, Error> {
        let mut study = Self::new(aisle, esa, operations);
        study.batch = Some(study.start_runs()?);
        Ok(study)
    }

    fn new(aisle: CheckedAisle, esa: RunSetup, operations: &[Operation]) -> Self {
        Self {
            aisle,
            esa,
            search: None,
            to_simulate: operations.to_vec(),
            run_length: RunLength::Given,
            batch: None,
            cycles: Vec::new(),
        }
    }

    /// Searches for the best ESA under the policy of `setup`, and then simulates `operations`.
    pub(super) fn of_best_esa(aisle: CheckedAisle, setup: RunSetup, operations: &[Operation]) -> Result<Self, Error> {
        let search = Search::start(&aisle, setup)?;
        let first_guess = search.best.clone();
        Ok(Self { search: Some(search), ..Self::new(aisle, first_guess, operations) })
    }

    /// Compares the best ESA with each usual way to run the whole rack, quickly.
    pub fn of_usual_operations(aisle: CheckedAisle) -> Result<Self, Error> {
        let mut study = Self::quick_at(DepotModel::of(&aisle).best_open(), aisle);
        let aisle = &study.aisle;
        if aisle.depth == 1 {
            study.cycles.push((Method::Random.into(), Formula::random(&study.esa.rack).cycle(&aisle.equipment)));
        }
        if !aisle.fits_the_model() {
            study.search = Some(Search::start(aisle, aisle.setup()?)?);
        } else if check_size(aisle.grid).and(study.esa.on_whole_rack().start()).is_err() {
            return Ok(study.by_the_model());
        }
        let usual = [Method::Random, Method::ClosestOpen, Method::NearestNeighbor, Method::Esa].map(Operation::from);
        study.to_simulate = usual.into_iter().filter(|&operation| study.cycle(operation).is_none()).collect();
        Ok(study)
    }

    /// Simulates `operations` quickly, with the ESA that `of_usual_operations` finds.
    pub fn of_mixes(aisle: CheckedAisle, operations: &[Operation]) -> Result<Self, Error> {
        aisle.setup()?;
        let mut study = Self::of_usual_operations(aisle)?;
        study.to_simulate = operations.to_vec();
        // A mix that cannot be simulated is refused now, and not after the search.
        study.start_runs().and(Ok(study))
    }

    /// Compares nearest-neighbor in the zones of an aisle's classes, without and with the best ESA, quickly.
    pub fn of_classes(aisle: CheckedAisle) -> Result<Self, Error> {
        let setup = aisle.setup()?;
        let study = Self::of_best_esa(aisle, setup, &[NEAREST_NEIGHBOR, Operation::Esa])?;
        Ok(Self { run_length: RunLength::Quick, ..study })
    }

    /// For a bin list, whose ESA is given. `None` if the model does not apply and the aisle cannot be simulated.
    pub fn of_plan(aisle: &CheckedAisle, open: u32) -> Option<Self> {
        if aisle.fits_the_model() {
            return Some(Self::quick_at(open, aisle.clone()).by_the_model());
        }
        // Blocked bins cannot be simulated, so the whole grid is filled to the same share.
        let places = aisle.grid.slots() * aisle.depth;
        let filled = CheckedAisle { warehouse: aisle.warehouse.with_capacity(places), ..aisle.clone() };
        filled.setup().ok().filter(|setup| setup.least_open() <= setup.all_open())?;
        let mut study = Self { to_simulate: vec![NEAREST_NEIGHBOR, Operation::Esa], ..Self::quick_at(open, filled) };
        study.batch = Some(study.start_runs().ok()?);
        Some(study)
    }

    fn quick_at(open: u32, aisle: CheckedAisle) -> Self {
        let setup = aisle.unchecked_setup();
        let esa = setup.with_open(&[open.max(setup.least_open()).min(setup.all_open())]);
        Self { run_length: RunLength::Quick, ..Self::new(aisle, esa, &[]) }
    }

    fn by_the_model(mut self) -> Self {
        let model = DepotModel::of(&self.aisle);
        let all_open = self.aisle.warehouse.open_locations();
        for (operation, open) in [(NEAREST_NEIGHBOR, all_open), (Operation::Esa, self.esa.open)] {
            let outcome = model.outcome(open);
            self.cycles.push((operation, self.aisle.equipment.cycle(outcome.esc, outcome.edc)));
        }
        self
    }

    /// Works for about a millisecond, and gives the progress. At 1 the cycles can be read.
    pub fn advance(&mut self) -> Result<f64, Error> {
        let search_share = if self.search.is_some() { SEARCH_SHARE } else { 0.0 };
        if let Some(search) = self.search.as_mut().filter(|_| self.batch.is_none()) {
            let progress = search.advance()?;
            self.esa = search.best.clone();
            if progress < 1.0 {
                return Ok(search_share * progress);
            }
        }
        let batch = match &mut self.batch {
            Some(batch) => batch,
            None => self.batch.insert(self.start_runs()?),
        };
        let progress = batch.advance();
        if progress < 1.0 {
            return Ok(search_share + (1.0 - search_share) * progress);
        }
        for (operation, (setup, measured)) in self.to_simulate.drain(..).zip(batch.results()) {
            self.cycles.extend((!setup.mix.has_singles()).then(|| (operation, self.aisle.cycle(&measured))));
        }
        Ok(1.0)
    }

    /// Runs to the end, and gives what was measured for each operation, in their order.
    pub(super) fn finish(&mut self) -> Result<Vec<Measured>, Error> {
        while self.advance()? < 1.0 {}
        Ok(self.runs().into_iter().map(|(_, measured)| measured).collect())
    }

    /// The operations that have been simulated so far, in their order.
    pub fn runs(&self) -> Vec<(&RunSetup, Measured)> {
        self.batch.iter().flat_map(Batch::results).collect()
    }

    pub fn is_finished(&self) -> bool {
        self.to_simulate.is_empty()
    }

    pub fn results(&self) -> StudyResults {
        StudyResults {
            open_by_class: self.esa.open_by_class(),
            tried: self.search.iter().flat_map(|search| search.tried.clone()).collect(),
            means: self.batch.iter().flat_map(Batch::means).collect(),
        }
    }

    /// Ends at once, with the results of a study that was made from the same inputs.
    pub fn adopt(&mut self, results: StudyResults) -> Result<(), Error> {
        if self.is_finished() {
            return Ok(());
        }
        if let Some(search) = &mut self.search {
            self.esa = self.esa.with_open(&results.open_by_class);
            search.tried = results.tried;
        }
        let mut batch = self.start_runs()?;
        batch.adopt(results.means);
        self.batch = Some(batch);
        self.advance().map(drop)
    }

    fn start_runs(&self) -> Result<Batch, Error> {
        let cycles = match self.run_length {
            RunLength::Given => self.esa.cycles,
            RunLength::Quick => (QUICK_RUN_EFFORT / self.esa.effort()) as u32 + 1,
        };
        let setup = |operation: &Operation| match *operation {
            Operation::WholeRack(policy) => RunSetup { policy, cycles, ..self.esa.on_whole_rack() },
            Operation::Esa => RunSetup { cycles, ..self.esa.clone() },
            Operation::EsaUnder(policy) => RunSetup { policy, cycles, ..self.esa.clone() },
            Operation::EsaWithOpen(open) => RunSetup { cycles, ..self.esa.with_open(&[open]) },
            Operation::WholeRackInMix(policy, mix) => RunSetup { policy, cycles, mix, ..self.esa.on_whole_rack() },
            Operation::EsaInMix(mix) => RunSetup { cycles, mix, ..self.esa.clone() },
        };
        Batch::start(self.to_simulate.iter().map(setup).collect())
    }

    /// `None` until it is known, and for an operation that the rack is too large to simulate.
    pub fn cycle(&self, operation: impl Into<Operation>) -> Option<Cycle> {
        let wanted = operation.into();
        self.cycles.iter().find(|(operation, _)| *operation == wanted).map(|&(_, cycle)| cycle)
    }

    pub fn is_simulated(&self) -> bool {
        !self.runs().is_empty()
    }
}
