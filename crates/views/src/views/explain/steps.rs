//! Each step's words and equations.

use super::{Stage, math::*};
use crate::{
    settings::{TimeUnit, WarehouseInputs},
    views::answer::travel_change,
};
use esa_explorer::{
    Outcome, Parameters,
    internal::{input::Choice, model::WarehouseExt},
};
use esa_text::{Text, format, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Step {
    pub(crate) heading: Text,
    pub(crate) words: Text,
    pub(crate) equations: Vec<Equation>,
}

/// Each of its two lines is a chain of equal things.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Equation {
    /// Where the paper has it.
    source: Text,
    in_symbols: Vec<Math>,
    pub(crate) in_numbers: Vec<Math>,
}

pub fn steps(inputs: &WarehouseInputs) -> Vec<Step> {
    let example = Example { inputs: *inputs, shown: inputs.outcome(), parameters: inputs.warehouse.parameters() };
    let step = |stage: &Stage| match stage {
        Stage::Area => example.area(),
        Stage::Sides => example.sides(),
        Stage::OutAndBack => example.out_and_back(),
        Stage::EmptyLeg => example.empty_leg(),
        Stage::Cycle => example.cycle(),
        Stage::Saving => example.saving(),
    };
    Stage::ALL.iter().map(step).collect()
}

struct Example {
    inputs: WarehouseInputs,
    shown: Outcome,
    parameters: Parameters,
}

/// With enough figures that a reader who repeats a line gets its result.
fn figure(value: f64) -> Math {
    number(format::significant(value, 4))
}

fn equation(paper_number: u32, in_symbols: impl Into<Vec<Math>>, in_numbers: impl Into<Vec<Math>>) -> Equation {
    Equation {
        source: text!("explain-equation", number = paper_number),
        in_symbols: in_symbols.into(),
        in_numbers: in_numbers.into(),
    }
}

/// ḡ_k, with the paper's f_e written as the derivative that it is.
fn nearest_density() -> Equation {
    let all_others_farther = power(bracketed(minus(number(1u32), applied("F_e", "z"))), minus(name("k"), number(1u32)));
    Equation {
        source: text!("explain-density-source"),
        in_symbols: vec![applied("ḡ_k", "z"), row([name("k"), all_others_farther, applied("F′_e", "z")])],
        in_numbers: Vec::new(),
    }
}

/// Both cases of equation 9 in one line: past the kink, r is 1.
fn distance_distribution() -> Equation {
    let within = |share: &str| times(name(share), bracketed(minus(number(2u32), name(share))));
    Equation {
        source: text!("explain-distribution-source"),
        in_symbols: vec![applied("F_e", "z"), times(within("z"), within("r"))],
        in_numbers: Vec::new(),
    }
}

impl Example {
    /// The share of the rack that the ESA covers, in symbols and in numbers.
    fn share(&self) -> [Math; 2] {
        let loads = number(self.inputs.warehouse.loads());
        [
            over(plus(name("m_e"), times(name("C_N"), name("u"))), name("C_N")),
            over(plus(number(self.shown.open), loads), number(self.parameters.capacity)),
        ]
    }

    /// The paper's equations are for a rack of length 1. In any other unit a length is T times as much.
    fn in_unit(&self, [symbols, numbers]: [Math; 2], dimensions: u32) -> [Math; 2] {
        let raised = |base: Math| if dimensions == 1 { base } else { power(base, number(dimensions)) };
        match self.inputs.unit {
            TimeUnit::RackLength => [symbols, numbers],
            _ => [
                times(symbols, raised(name("T"))),
                times(numbers, raised(number(format::significant(self.inputs.warehouse.time_scale(), 5)))),
            ],
        }
    }

    fn shape(&self) -> Math {
        number(format::short(self.parameters.shape))
    }

    fn area(&self) -> Step {
        let warehouse = &self.inputs.warehouse;
        let open = self.shown.open;
        let [symbols, numbers] = self.share();
        let capacity = self.parameters.capacity;
        let loads = warehouse.loads();
        let share = format::percent(f64::from(loads + open) / f64::from(capacity));
        let all = warehouse.open_locations();
        let shape = format::short(self.parameters.shape);
        let scale = format::significant(warehouse.time_scale(), 5);
        let unit = match self.inputs.unit {
            TimeUnit::RackLength => Text::NONE,
            TimeUnit::RackArea => text!("explain-unit-area", scale),
            TimeUnit::Seconds(_) => text!("explain-unit-seconds", scale),
        };
        let [symbols, numbers] = self.in_unit([times(symbols, name("b")), times(numbers, self.shape())], 2);
        Step {
            heading: text!("explain-area-heading"),
            words: Text::sentences([text!("explain-area", capacity, loads, all, open, share, shape), unit]),
            equations: vec![equation(
                2,
                [times(name("x_e"), name("y_e")), symbols],
                [numbers, figure(self.shown.length * self.shown.height)],
            )],
        }
    }

    fn sides(&self) -> Step {
        let side = |paper_number: u32, names: &[&str], formula: [Math; 2], value: f64| {
            let [symbols, numbers] = self.in_unit(formula, 1);
            equation(
                paper_number,
                names.iter().map(|symbol| name(symbol)).chain([symbols]).collect::<Vec<_>>(),
                [numbers, figure(value)],
            )
        };
        let Outcome { open, length, height, .. } = self.shown;
        let [symbols, numbers] = self.share();
        let (case, equations) = if self.inputs.warehouse.last_square().is_some_and(|last| open <= last) {
            let formula = [root(times(symbols, name("b"))), root(times(numbers, self.shape()))];
            (text!("explain-square"), vec![side(11, &["x_e", "y_e"], formula, length)])
        } else {
            let sides = vec![
                side(12, &["x_e"], [symbols, numbers], length),
                side(13, &["y_e"], [name("b"), self.shape()], height),
            ];
            (text!("explain-full-height"), sides)
        };
        Step {
            heading: text!("explain-sides-heading"),
            words: Text::sentences([text!("explain-sides"), case]),
            equations,
        }
    }

    fn out_and_back(&self) -> Step {
        let formula = |x: Math, y: Math| plus(over(power(y, number(2u32)), times(number(3u32), x.clone())), x);
        let Outcome { length, height, esc, .. } = self.shown;
        Step {
            heading: text!("explain-esc-heading"),
            words: text!("explain-esc"),
            equations: vec![equation(
                6,
                [name("ESC"), formula(name("x_e"), name("y_e"))],
                [formula(figure(length), figure(height)), figure(esc)],
            )],
        }
    }

    fn empty_leg(&self) -> Step {
        let Outcome { open, length, etb, .. } = self.shown;
        let block = self.parameters.block;
        let density = row([name("z"), applied("ḡ_k", "z"), name("d"), name("z")]);
        let mean_distances = |first: Math, last: Math| {
            sum(row([name("k"), sign("="), first]), last, integral(number(0u32), number(1u32), density.clone()))
        };
        let last = minus(plus(name("n"), name("m_e")), number(1u32));
        let factor = || over(figure(length), number(block));
        let in_numbers = [
            row([factor(), mean_distances(number(open), number(open + block - 1))]),
            times(factor(), figure(etb * f64::from(block) / length)),
            figure(etb),
        ];
        Step {
            heading: text!("explain-etb-heading"),
            words: text!("explain-etb", block),
            equations: vec![
                equation(
                    7,
                    [name("ETB"), row([over(name("x_e"), name("n")), mean_distances(name("m_e"), last)])],
                    in_numbers,
                ),
                nearest_density(),
                distance_distribution(),
            ],
        }
    }

    fn cycle(&self) -> Step {
        let Outcome { esc, etb, edc, .. } = self.shown;
        Step {
            heading: text!("explain-edc-heading"),
            words: text!("explain-edc", best = self.inputs.warehouse.best_open()),
            equations: vec![equation(
                1,
                [name("EDC"), plus(name("ESC"), name("ETB"))],
                [plus(figure(esc), figure(etb)), figure(edc)],
            )],
        }
    }

    fn saving(&self) -> Step {
        let Outcome { edc, edc_whole_rack, saving, .. } = self.shown;
        let formula = |whole_rack: Math, esa: Math| over(minus(whole_rack.clone(), esa), whole_rack);
        let all = self.inputs.warehouse.open_locations();
        let time = self.inputs.unit.show(edc_whole_rack);
        Step {
            heading: text!("explain-saving-heading"),
            words: text!("explain-saving", all, time, change = travel_change(saving)),
            equations: vec![Equation {
                source: text!("claim-section", number = "5.2"),
                in_symbols: vec![formula(power(name("EDC"), name("NN")), name("EDC"))],
                in_numbers: vec![formula(figure(edc_whole_rack), figure(edc)), number(format::percent(saving))],
            }],
        }
    }
}
