use super::{curve_test, policy_ranking};
use crate::{
    plot::Picture,
    settings::{Form, SimulateInputs},
    views::{charts::parameters, studies::Simulated},
};
use esa_explorer::{
    Error, Estimate, Policy,
    internal::{
        aisle::{Operation, Study},
        input::Choice,
        model::spread,
        sim::{EstimateExt, Measured, RunSetup},
    },
};
use esa_text::{Text, text};

/// One of the Simulate view's studies, and the picture of its results.
pub struct LongRun {
    study: Study,
    picture: Draw,
}

type Draw = fn(&SimulateInputs, &[(&RunSetup, Estimate)]) -> Picture;

impl LongRun {
    /// The chosen policy at several m_e.
    pub fn curve_test(inputs: &SimulateInputs) -> Result<Self, Error> {
        let opens = spread(1..=inputs.model.warehouse.open_locations(), 8, &[inputs.setup.open]);
        let operations: Vec<_> = opens.into_iter().map(Operation::EsaWithOpen).collect();
        Self::start(inputs, &operations, curve_test::picture)
    }

    /// Each policy on the whole rack, then with the ESA.
    pub fn policy_ranking(inputs: &SimulateInputs) -> Result<Self, Error> {
        let without_and_with = |&policy: &Policy| [Operation::WholeRack(policy), Operation::EsaUnder(policy)];
        let operations: Vec<_> = Policy::ALL.iter().flat_map(without_and_with).collect();
        Self::start(inputs, &operations, policy_ranking::picture)
    }

    fn start(inputs: &SimulateInputs, operations: &[Operation], picture: Draw) -> Result<Self, Error> {
        let study = Study::of_given_esa(inputs.aisle.clone(), inputs.setup.clone(), operations)?;
        Ok(Self { study, picture })
    }

    /// In the unit of `inputs`, which must describe the same runs.
    pub fn picture(&self, inputs: &SimulateInputs) -> Picture {
        let scaled = |(setup, run): (_, Measured)| (setup, run.estimate.scaled(inputs.time_factor()));
        let results: Vec<_> = self.study.runs().into_iter().map(scaled).collect();
        let length = results
            .first()
            .map(|(setup, estimate)| text!("run-length", cycles = estimate.cycles, seed = setup.seed.to_string()));
        let parameters = Text::sentences([parameters(&inputs.model), length.unwrap_or_default()]);
        Picture { parameters, ..(self.picture)(inputs, &results) }
    }
}

impl Simulated for LongRun {
    fn is_for(&self, form: &Form) -> bool {
        form.simulate_inputs().is_ok_and(|inputs| inputs.setup == self.study.esa)
    }

    fn studies(&self) -> &[Study] {
        std::slice::from_ref(&self.study)
    }

    fn studies_mut(&mut self) -> &mut [Study] {
        std::slice::from_mut(&mut self.study)
    }
}
