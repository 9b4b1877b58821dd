//! The simulations behind the views. The page starts one to show what is known so far. Its worker starts the same one,
//! runs it to the end, and hands over the results.

use super::{
    rack::{ClassSweep, Gain, MixSweep, MixedGain},
    simulate::LongRun,
};
use crate::settings::{Checked, Form};
use esa_explorer::{
    Error,
    internal::{
        aisle::{Study, StudyResults},
        input::choice,
    },
};
use std::any::Any;

choice! {
    /// What a simulation is about.
    pub enum Subject {
        Gain = "gain",
        MixedGain = "mixed-gain",
        MixSweep = "mix-sweep",
        Classes = "classes",
        ClassSweep = "class-sweep",
        CurveTest = "curve-test",
        PolicyRanking = "policy-ranking",
    }
}

/// Something that is shown once its studies are finished.
pub trait Simulated: Any {
    /// Whether `form` would start the same studies.
    fn is_for(&self, form: &Form) -> bool;

    fn studies(&self) -> &[Study];

    fn studies_mut(&mut self) -> &mut [Study];

    fn is_finished(&self) -> bool {
        self.studies().iter().all(Study::is_finished)
    }

    /// Works for about a millisecond, and gives the progress: exactly 1 at the end.
    fn advance(&mut self) -> Result<f64, Error> {
        let studies = self.studies_mut();
        let Some(done) = studies.iter().position(|study| !study.is_finished()) else { return Ok(1.0) };
        Ok((done as f64 + studies[done].advance()?) / studies.len() as f64)
    }

    fn results(&self) -> Vec<StudyResults> {
        self.studies().iter().map(Study::results).collect()
    }

    /// Ends at once, with the `results` of one that was started from the same form.
    fn adopt_results(&mut self, results: Vec<StudyResults>) -> Result<(), Error> {
        self.studies_mut().iter_mut().zip(results).try_for_each(|(study, results)| study.adopt(results))
    }
}

pub fn start(subject: Subject, form: &Form) -> Checked<Box<dyn Simulated>> {
    Ok(match subject {
        Subject::Gain => Box::new(Gain::start(form.aisle_inputs()?)?),
        Subject::MixedGain => Box::new(MixedGain::start(form.gain_inputs()?)?),
        Subject::MixSweep => Box::new(MixSweep::start(form.aisle_inputs()?)?),
        Subject::Classes => Box::new(Gain::of_classes(form.aisle_with_classes()?)?),
        Subject::ClassSweep => Box::new(ClassSweep::start(form.aisle_inputs()?)?),
        Subject::CurveTest => Box::new(LongRun::curve_test(&form.simulate_inputs()?)?),
        Subject::PolicyRanking => Box::new(LongRun::policy_ranking(&form.simulate_inputs()?)?),
    })
}
