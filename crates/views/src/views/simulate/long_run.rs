//! The Simulate view's two studies, and the pictures of their reports.

use super::{curve_test, policy_ranking};
use crate::{plot::Picture, settings::SimulateInputs, views::charts::parameters};
use esa_explorer::{
    Estimate, Policy,
    internal::{
        aisle::{CheckedAisle, Operation, StudyPlan, StudyReport},
        input::Choice,
        model::{WarehouseExt, spread},
        sim::EstimateExt,
    },
};
use esa_text::{Text, text};

/// The m_e at which the model's curve is tested.
fn tested_opens(inputs: &SimulateInputs) -> Vec<u32> {
    spread(1..=inputs.model.warehouse.open_locations(), 8, &[inputs.setup.open])
}

/// The chosen policy at several m_e.
pub fn curve_test_plan(inputs: &SimulateInputs) -> StudyPlan {
    plan(inputs, tested_opens(inputs).into_iter().map(Operation::EsaWithOpen).collect())
}

/// Each policy on the whole rack and in the ESA, whichever of them is chosen.
pub fn policy_ranking_plan(inputs: &SimulateInputs) -> StudyPlan {
    let without_and_with = |&policy: &Policy| [Operation::WholeRack(policy), Operation::EsaUnder(policy)];
    let operations = Policy::ALL.iter().flat_map(without_and_with).collect();
    StudyPlan { policy: Policy::NearestNeighbor, ..plan(inputs, operations) }
}

/// The unit of time is no part of a plan, so a report outlasts a change of the unit.
fn plan(inputs: &SimulateInputs, operations: Vec<Operation>) -> StudyPlan {
    let aisle = CheckedAisle { warehouse: inputs.aisle.warehouse.at_unit_length(), ..inputs.aisle.clone() };
    StudyPlan::of_setup(aisle, &inputs.setup, operations)
}

/// `report` is that of `curve_test_plan(inputs)`.
pub fn curve_test_picture(inputs: &SimulateInputs, report: &StudyReport) -> Picture {
    let opens = tested_opens(inputs);
    let estimates: Vec<_> = opens.iter().map(|&open| estimate(inputs, report, Operation::EsaWithOpen(open))).collect();
    with_parameters(curve_test::picture(inputs, &opens, &estimates), inputs, &estimates[0])
}

/// `report` is that of `policy_ranking_plan(inputs)`.
pub fn policy_ranking_picture(inputs: &SimulateInputs, report: &StudyReport) -> Picture {
    let of = |operation: Operation| estimate(inputs, report, operation);
    with_parameters(policy_ranking::picture(inputs, &of), inputs, &of(Operation::NEAREST_NEIGHBOR))
}

/// In the user's unit of time.
fn estimate(inputs: &SimulateInputs, report: &StudyReport, operation: Operation) -> Estimate {
    report.of(operation).estimate.scaled(inputs.time_factor())
}

fn with_parameters(picture: Picture, inputs: &SimulateInputs, any_run: &Estimate) -> Picture {
    let length = text!("run-length", cycles = any_run.cycles, seed = inputs.setup.seed.to_string());
    Picture { parameters: Text::sentences([parameters(&inputs.model), length]), ..picture }
}
