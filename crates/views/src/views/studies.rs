//! The simulations behind the views. The page makes the plans, its worker turns them into reports, and the page draws
//! from those.

use super::{
    rack::{class_sweep, mix_sweep, mixed_gain},
    simulate::long_run,
};
use crate::settings::{AisleInputs, Checked, Form};
use esa_explorer::{
    Error,
    internal::{
        aisle::{Study, StudyPlan, StudyReport},
        input::choice,
    },
};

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

/// Two forms give the same plans exactly if they lead to the same reports.
pub fn plans(subject: Subject, form: &Form) -> Checked<Vec<StudyPlan>> {
    let aisle = || form.aisle_inputs().map(|AisleInputs(aisle)| aisle);
    Ok(match subject {
        Subject::Gain => vec![StudyPlan::of_usual_operations(aisle()?)?],
        Subject::MixedGain => vec![mixed_gain::plan(&form.gain_inputs()?)?],
        Subject::MixSweep => vec![mix_sweep::plan(aisle()?)?],
        Subject::Classes => vec![StudyPlan::of_classes(form.aisle_with_classes()?.0)?],
        Subject::ClassSweep => class_sweep::plans(&aisle()?)?,
        Subject::CurveTest => vec![long_run::curve_test_plan(&form.simulate_inputs()?)],
        Subject::PolicyRanking => vec![long_run::policy_ranking_plan(&form.simulate_inputs()?)],
    })
}

/// Runs plans one after the other.
pub struct Studies {
    plans: Vec<StudyPlan>,
    under_way: Option<Study>,
    /// One for each plan, once `advance` has given 1.
    pub reports: Vec<StudyReport>,
}

impl Studies {
    pub fn new(plans: Vec<StudyPlan>) -> Self {
        Self { plans, under_way: None, reports: Vec::new() }
    }

    /// Works for about a millisecond, and gives the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> Result<f64, Error> {
        let done = self.reports.len();
        let Some(plan) = self.plans.get(done) else { return Ok(1.0) };
        let mut study = self.under_way.take().map_or_else(|| Study::start(plan.clone()), Ok)?;
        let progress = study.advance()?;
        if progress < 1.0 {
            self.under_way = Some(study);
        } else {
            self.reports.push(study.report());
        }
        Ok((done as f64 + progress) / self.plans.len() as f64)
    }
}
