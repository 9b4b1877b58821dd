use super::{curve_test, policy_ranking};
use crate::{plot::Picture, settings::SimulateInputs, views::charts::parameters};
use esa_explorer::{
    Error, Estimate, Policy,
    internal::{
        input::Choice,
        model::spread,
        sim::{Batch, EstimateExt, Measured, RunSetup},
    },
};
use esa_text::{Text, text};

/// Simulations that advance in slices, and the picture of their results.
pub struct LongRun {
    inputs: SimulateInputs,
    batch: Batch,
    picture: fn(&SimulateInputs, &[(&RunSetup, Estimate)]) -> Picture,
}

impl LongRun {
    /// The chosen policy at several m_e.
    pub fn curve_test(inputs: SimulateInputs) -> Result<Self, Error> {
        let opens = spread(1..=inputs.model.warehouse.open_locations(), 8, &[inputs.setup.open]);
        let batch = Batch::start(opens.into_iter().map(|open| inputs.setup.with_open(&[open])).collect())?;
        Ok(Self { inputs, batch, picture: curve_test::picture })
    }

    /// Each policy on the whole rack, then with the ESA.
    pub fn policy_ranking(inputs: SimulateInputs) -> Result<Self, Error> {
        let with_esa = Policy::ALL.iter().map(|&policy| RunSetup { policy, ..inputs.setup.clone() });
        let batch = Batch::start(with_esa.flat_map(|esa| [esa.on_whole_rack(), esa]).collect())?;
        Ok(Self { inputs, batch, picture: policy_ranking::picture })
    }

    /// Carries on under `inputs` if they describe the same runs, in another unit say. Tells whether they do.
    pub fn adopt(&mut self, inputs: SimulateInputs) -> bool {
        let same = inputs.setup == self.inputs.setup;
        if same {
            self.inputs = inputs;
        }
        same
    }

    /// Works for about a millisecond, and gives the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        self.batch.advance()
    }

    pub fn picture(&self) -> Picture {
        let scaled = |(setup, run): (_, Measured)| (setup, run.estimate.scaled(self.inputs.time_factor()));
        let results: Vec<_> = self.batch.results().into_iter().map(scaled).collect();
        let length = results
            .first()
            .map(|(setup, estimate)| text!("run-length", cycles = estimate.cycles, seed = setup.seed.to_string()));
        let parameters = Text::sentences([parameters(&self.inputs.model), length.unwrap_or_default()]);
        Picture { parameters, ..(self.picture)(&self.inputs, &results) }
    }
}
