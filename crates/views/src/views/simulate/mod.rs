//! The Simulate view: two cranes to watch, and long runs that test the model.

mod crane_drawing;
mod curve_test;
pub mod long_run;
mod playback;
mod policy_ranking;
mod running_means;
mod verdict;

pub use playback::Playback;

use crate::settings::SimulateInputs;
use esa_explorer::{Policy, internal::sim::RunSetup};
use esa_text::{Text, text};

/// Why the model's figures may be far off, or differ from the Optimize view's.
fn model_caveat(inputs: &SimulateInputs) -> Text {
    let unmodelled = match (inputs.setup.policy == Policy::NearestNeighbor, is_beyond_model(&inputs.setup)) {
        _ if !inputs.setup.classes.is_empty() => text!("caveat-classes"),
        (true, false) => Text::NONE,
        (true, true) => text!("caveat-acceleration"),
        (false, _) => text!("caveat-policy"),
    };
    Text::sentences([unmodelled, padding(inputs)])
}

fn padding(inputs: &SimulateInputs) -> Text {
    let capacity = inputs.capacity;
    let slots = inputs.setup.rack.grid.slots();
    if slots == capacity { Text::NONE } else { text!("padded-rack", capacity, slots) }
}

fn is_beyond_model(setup: &RunSetup) -> bool {
    setup.rack.crane.accelerates() || !setup.rack.crane.is_at_corner()
}
