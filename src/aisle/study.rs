//! The one way to simulate an aisle: a plan goes in, and a report comes out. The public functions run a study to its
//! end, and the page's worker advances it in steps.

use super::{Cycle, DepotModel, EsaChoice, Formula, Operation, Search, StudyPlan, Timing};
use crate::{
    input::Error,
    sim::{Batch, Measured, Policy, RunSetup, check_size},
};
use serde::{Deserialize, Serialize};

/// What the page can wait for a run, in the units of `RunSetup::effort`.
const QUICK_RUN_EFFORT: f64 = 6e7;
/// Roughly the search's part of a study's time.
const SEARCH_SHARE: f64 = 0.5;

/// All that a study has found.
#[derive(Clone, Serialize, Deserialize)]
pub struct StudyReport {
    /// The ESA's open locations.
    pub open_by_class: Vec<u32>,
    /// Each number of open locations that a search has run, and its result.
    pub tried: Vec<(u32, Cycle)>,
    runs: Vec<(Operation, Measured)>,
    cycles: Vec<(Operation, Cycle)>,
}

impl StudyReport {
    /// The run of an operation that the plan had simulated.
    pub fn of(&self, operation: Operation) -> &Measured {
        let found = self.runs.iter().find(|(simulated, _)| *simulated == operation);
        &found.expect("the plan has this operation").1
    }

    /// `None` for an operation that the rack is too large to simulate.
    pub fn cycle(&self, operation: impl Into<Operation>) -> Option<Cycle> {
        let wanted = operation.into();
        self.cycles.iter().find(|(operation, _)| *operation == wanted).map(|&(_, cycle)| cycle)
    }

    pub fn is_simulated(&self) -> bool {
        !self.runs.is_empty()
    }

    /// Whether every run's rack has forgotten its first layout.
    pub fn is_settled(&self) -> bool {
        self.runs.iter().all(|(_, run)| run.is_settled)
    }
}

/// Finds an aisle's ESA, and then times each operation of its plan. To stop it, drop it.
pub struct Study {
    plan: StudyPlan,
    /// With the best open locations so far.
    esa: RunSetup,
    search: Option<Search>,
    /// The operations that need no run.
    computed: Vec<(Operation, Cycle)>,
    to_simulate: Vec<Operation>,
    /// The runs of `to_simulate`, once the search is over.
    batch: Option<Batch>,
}

impl Study {
    pub fn start(plan: StudyPlan) -> Result<Self, Error> {
        let esa = plan.first_setup();
        let computed = compute_without_runs(&plan, &esa);
        let is_by_the_model = computed.iter().any(|(operation, _)| *operation == Operation::Esa);
        let mut to_simulate = Vec::new();
        for &operation in &plan.operations {
            let is_computed = computed.iter().any(|(other, _)| *other == operation);
            if !is_by_the_model && !is_computed && !to_simulate.contains(&operation) {
                to_simulate.push(operation);
            }
        }
        let is_searched = plan.esa == EsaChoice::BestBySearch;
        let search = is_searched.then(|| Search::start(&plan.aisle, esa.clone())).transpose()?;
        let mut study = Self { plan, esa, search, computed, to_simulate, batch: None };
        // A run that would take too long is refused now, and not after the search.
        let runs = study.start_runs()?;
        study.batch = (!is_searched).then_some(runs);
        Ok(study)
    }

    /// Runs a plan to its end.
    pub fn run(plan: StudyPlan) -> Result<StudyReport, Error> {
        let mut study = Self::start(plan)?;
        while study.advance()? < 1.0 {}
        Ok(study.report())
    }

    /// Works for about a millisecond, and gives the progress: exactly 1 at the end.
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
        Ok(if progress < 1.0 { search_share + (1.0 - search_share) * progress } else { 1.0 })
    }

    /// It is complete once `advance` has given 1.
    pub fn report(&self) -> StudyReport {
        let mut runs = Vec::new();
        let mut cycles = self.computed.clone();
        for (&operation, (setup, measured)) in self.to_simulate.iter().zip(self.batch.iter().flat_map(Batch::results)) {
            if !setup.mix.has_singles() {
                cycles.push((operation, self.plan.aisle.cycle(&measured)));
            }
            runs.push((operation, measured));
        }
        let tried = self.search.iter().flat_map(|search| search.tried.clone()).collect();
        StudyReport { open_by_class: self.esa.open_by_class(), tried, runs, cycles }
    }

    fn start_runs(&self) -> Result<Batch, Error> {
        let cycles = match self.plan.timing {
            Timing::Cycles(cycles) => cycles,
            Timing::Effort(effort) => (effort / self.esa.on_whole_rack().effort()) as u32 + 1,
            Timing::Quick | Timing::Model => (QUICK_RUN_EFFORT / self.esa.effort()) as u32 + 1,
        };
        let esa = RunSetup { cycles, ..self.esa.clone() };
        let setup = |operation: &Operation| match *operation {
            Operation::WholeRack(policy) => RunSetup { policy, ..esa.on_whole_rack() },
            Operation::Esa => esa.clone(),
            Operation::EsaUnder(policy) => RunSetup { policy, ..esa.clone() },
            Operation::EsaWithOpen(open) => esa.with_open(&[open]),
            Operation::WholeRackInMix(policy, mix) => RunSetup { policy, mix, ..esa.on_whole_rack() },
            Operation::EsaInMix(mix) => RunSetup { mix, ..esa.clone() },
        };
        Batch::start(self.to_simulate.iter().map(setup).collect())
    }
}

/// The cycles that a formula or the model gives, as far as the plan's `Timing` allows them.
fn compute_without_runs(plan: &StudyPlan, esa: &RunSetup) -> Vec<(Operation, Cycle)> {
    let aisle = &plan.aisle;
    let is_quick = plan.timing == Timing::Quick;
    let mut cycles = Vec::new();
    let random = Operation::WholeRack(Policy::Random);
    if is_quick && aisle.depth == 1 && plan.operations.contains(&random) {
        cycles.push((random, Formula::random(aisle.grid, aisle.equipment.crane).cycle(&aisle.equipment)));
    }
    let model_may_stand_in = is_quick && aisle.fits_the_model() && plan.operations.contains(&Operation::Esa);
    let is_too_large = || check_size(aisle.grid).and(esa.on_whole_rack().start()).is_err();
    if plan.timing == Timing::Model || model_may_stand_in && is_too_large() {
        let model = DepotModel::of(aisle);
        let all_open = aisle.warehouse.open_locations();
        for (operation, open) in [(Operation::NEAREST_NEIGHBOR, all_open), (Operation::Esa, esa.open)] {
            let outcome = model.outcome(open);
            cycles.push((operation, aisle.equipment.cycle(outcome.esc, outcome.edc)));
        }
    }
    cycles
}
