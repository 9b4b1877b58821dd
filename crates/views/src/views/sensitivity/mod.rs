//! The Sensitivity view: one picture for each question.

mod cases;
mod claims;
mod map;
mod rules;
mod sweeps;
mod whole_rack;

use super::charts::parameters;
use crate::{
    plot::Picture,
    settings::{SensitivityInputs, all::Question},
};
use esa_explorer::internal::model::Variable;

pub fn picture(view: &SensitivityInputs) -> Picture {
    let inputs = &view.model;
    let picture = match view.question {
        Question::Block => sweeps::sweep(inputs, Variable::Block),
        Question::Capacity => sweeps::sweep(inputs, Variable::Capacity),
        Question::Shape => sweeps::sweep(inputs, Variable::Shape),
        Question::Utilization => sweeps::sweep(inputs, Variable::Utilization),
        Question::MoreOpen => whole_rack::more_open(inputs),
        Question::LargerBlock => whole_rack::larger_block(inputs),
        Question::Rules => rules::rules(inputs),
        Question::WrongOpen => rules::wrong_open(inputs),
        Question::Map => map::map(inputs),
        Question::Check => claims::check(),
        Question::Cases => cases::cases(inputs),
    };
    let picture = Picture { parameters: parameters(inputs), ..picture };
    if view.hides_answer { picture.without_answer() } else { picture }
}
