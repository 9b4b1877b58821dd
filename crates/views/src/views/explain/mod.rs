//! The How it works view: the paper's calculation, step by step, with the user's numbers.

mod math;
mod pictures;
mod steps;

pub use math::Math;
pub use pictures::{step_picture, trip};
pub use steps::{Equation, Step, steps};

use super::{
    answer::{Answer, travel_change},
    optimize::TINY_SAVING,
};
use crate::settings::WarehouseInputs;
use esa_explorer::internal::input::choice;
use esa_text::text;

choice! {
    /// The steps, in their order.
    pub enum Stage {
        Area = "area",
        Sides = "sides",
        OutAndBack = "out-and-back",
        EmptyLeg = "empty-leg",
        Cycle = "cycle",
        Saving = "saving",
    }
}

pub fn answer(inputs: &WarehouseInputs) -> Answer {
    let shown = inputs.outcome();
    let all = inputs.warehouse.open_locations();
    let sentence = if inputs.warehouse.optimize().saving < TINY_SAVING && shown.saving > -TINY_SAVING {
        text!("explain-no-gain", all)
    } else {
        text!("explain-answer", open = shown.open, all, change = travel_change(shown.saving))
    };
    Answer { sentence, facts: Vec::new() }
}
