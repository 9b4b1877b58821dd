use super::{Measured, RunSetup, run::Run};
use crate::input::Error;

/// Several runs, done one after the other in slices.
pub struct Batch(Vec<Run>);

impl Batch {
    pub fn start(setups: Vec<RunSetup>) -> Result<Self, Error> {
        setups.into_iter().map(RunSetup::start).collect::<Result<_, _>>().map(Self)
    }

    /// See `RunSetup::start_for_a_search`.
    pub fn start_for_a_search(setups: Vec<RunSetup>) -> Result<Self, Error> {
        setups.into_iter().map(RunSetup::start_for_a_search).collect::<Result<_, _>>().map(Self)
    }

    /// Works for about a millisecond, and gives the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> f64 {
        let Some(run) = self.0.iter_mut().find(|run| !run.is_finished()) else { return 1.0 };
        run.advance();
        self.0.iter().map(Run::progress).sum::<f64>() / self.0.len() as f64
    }

    /// The runs that are finished, in their order.
    pub fn results(&self) -> Vec<(&RunSetup, Measured)> {
        self.0.iter().filter_map(|run| Some((&run.setup, run.result()?))).collect()
    }
}
