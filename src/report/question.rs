use super::{answer::parameters, claims, map, rules, sweeps, whole_rack};
use crate::{
    form::{Form, Scenario, fields},
    model::Variable,
    plot::Picture,
};

/// One of the Sensitivity view's questions.
#[derive(Clone, Copy)]
pub(crate) struct Question(&'static str);

impl Question {
    pub fn all() -> Vec<Self> {
        let field = fields().iter().filter(|field| field.key == "question");
        field.flat_map(|field| &field.options).map(|&(name, _)| Self(name)).collect()
    }

    pub fn read(form: &Form) -> Option<Self> {
        form.choice("question", &Self::all(), |question| question.0)
    }

    pub fn picture(self, scenario: &Scenario) -> Picture {
        let picture = match self.0 {
            "block" => sweeps::sweep(scenario, Variable::Block),
            "capacity" => sweeps::sweep(scenario, Variable::Capacity),
            "shape" => sweeps::sweep(scenario, Variable::Shape),
            "utilization" => sweeps::sweep(scenario, Variable::Utilization),
            "more-open" => whole_rack::more_open(scenario),
            "larger-block" => whole_rack::larger_block(scenario),
            "rules" => rules::rules(scenario),
            "wrong-open" => rules::wrong_open(scenario),
            "map" => map::map(scenario),
            "cases" => map::cases(scenario),
            "check" => claims::check(),
            other => unreachable!("the question {other} has no picture"),
        };
        Picture { parameters: parameters(scenario), ..picture }
    }
}
