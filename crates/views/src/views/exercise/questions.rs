//! What a task asks, and the slips that students often make in it.

use crate::homework::{Exercise, Sizing, break_even, figures};
use esa_explorer::{Method, Outcome, Parameters, Warehouse, internal::model::WarehouseExt};
use esa_text::{Text, format, text};
use serde::Serialize;

#[derive(Clone, Copy)]
pub(super) enum Tolerance {
    /// A share of the right answer.
    Relative(f64),
    Absolute(f64),
}

pub(super) struct Question {
    pub label: Text,
    /// As the student is to write it, so a share is in percent.
    pub answer: f64,
    pub is_count: bool,
    pub tolerance: Tolerance,
    /// What each usual slip gives, and the hint for it. The first that fits is shown.
    pub slips: Vec<(f64, Text)>,
}

/// A task as the student reads it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "TaskSheet"))]
#[serde(rename_all = "camelCase")]
pub struct Sheet {
    pub(super) statement: Text,
    /// The formulas, or how to use the tool.
    help: Vec<Text>,
    pub(super) asked: Vec<Asked>,
    /// Whether the answers are read from the tool.
    needs_tool: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Asked {
    pub(super) label: Text,
    pub(super) tolerance: Text,
}

impl Tolerance {
    pub fn allows(self, given: f64, right: f64) -> bool {
        let limit = match self {
            Self::Relative(share) => share * right.abs(),
            Self::Absolute(limit) => limit,
        };
        (given - right).abs() <= limit + 1e-9
    }

    fn in_words(self) -> Text {
        match self {
            Self::Relative(share) => text!("tolerance-within", limit = format::short_percent(share)),
            Self::Absolute(0.0) => text!("tolerance-exact"),
            Self::Absolute(limit) => text!("tolerance-within", limit = format::short(limit)),
        }
    }
}

pub fn sheet(exercise: &Exercise) -> Sheet {
    let (statement, help) = match *exercise {
        Exercise::Area { warehouse, open } => {
            let Parameters { capacity, utilization, shape, .. } = warehouse.parameters();
            let [utilization, shape] = [utilization, shape].map(format::short);
            (
                text!("task-area", capacity, utilization, shape, open),
                vec![text!("help-area-sides"), text!("help-area-esc")],
            )
        }
        Exercise::BestOpen { warehouse } => {
            let Parameters { capacity, utilization, shape, block } = warehouse.parameters();
            let [utilization, shape] = [utilization, shape].map(format::short);
            (text!("task-best-open", capacity, utilization, shape, block), vec![text!("help-best-open")])
        }
        Exercise::Cranes(Sizing { length, height, speed_x, speed_y, transfer, dual_share, demand }) => {
            let [length, height, driving, lifting, transfer, demand] =
                [length, height, speed_x, speed_y, transfer, demand].map(format::short);
            let dual = format::short_percent(dual_share);
            let help = vec![
                text!("help-cranes-commands"),
                text!("help-cranes-mhi"),
                text!("help-cranes-bozer-white"),
                text!("help-cranes-hourly"),
            ];
            (text!("task-cranes", length, height, driving, lifting, transfer, dual, demand), help)
        }
        Exercise::BreakEven { warehouse, least_saving } => {
            let Parameters { capacity, shape, block, .. } = warehouse.parameters();
            let least = format::short_percent(least_saving);
            (
                text!("task-break-even", capacity, shape = format::short(shape), block, least),
                vec![text!("help-break-even")],
            )
        }
    };
    let asked = |question: Question| Asked { label: question.label, tolerance: question.tolerance.in_words() };
    let needs_tool = matches!(exercise, Exercise::BestOpen { .. } | Exercise::BreakEven { .. });
    Sheet { statement, help, asked: questions(exercise).into_iter().map(asked).collect(), needs_tool }
}

/// In the order of `Exercise::answers`.
pub(super) fn questions(exercise: &Exercise) -> Vec<Question> {
    match *exercise {
        Exercise::Area { warehouse, open } => of_area(warehouse, open),
        Exercise::BestOpen { warehouse } => of_best_open(warehouse),
        Exercise::Cranes(sizing) => Sizing::METHODS.into_iter().flat_map(|method| of_cranes(sizing, method)).collect(),
        Exercise::BreakEven { warehouse, least_saving } => {
            let answer = f64::from(break_even(warehouse, least_saving));
            let slips = vec![(100.0 - answer, text!("slip-empty-share"))];
            vec![Question {
                label: text!("asked-utilization"),
                answer,
                is_count: false,
                tolerance: Tolerance::Absolute(1.0),
                slips,
            }]
        }
    }
}

fn of_area(warehouse: Warehouse, open: u32) -> Vec<Question> {
    let Parameters { capacity, shape, .. } = warehouse.parameters();
    let share = f64::from(warehouse.loads() + open) / f64::from(capacity);
    let sides = |Outcome { length, height, esc, .. }: Outcome| [length, height, esc];
    let with_sides = |length: f64, height: f64| [length, height, length + height * height / (3.0 * length)];
    let right = sides(warehouse.outcome(open));
    let square = (share * shape).sqrt();
    let slips = [
        (sides(warehouse.with_loads(warehouse.loads() - 1).outcome(1)), text!("slip-open-forgotten")),
        (sides(warehouse.outcome(warehouse.open_locations())), text!("slip-whole-rack")),
        if share < shape {
            (with_sides(share, shape), text!("slip-square-fits"))
        } else {
            (with_sides(square, square), text!("slip-square-too-high"))
        },
        (with_sides(share.sqrt(), share.sqrt()), text!("slip-shape-forgotten")),
    ];
    let labels = [text!("asked-length"), text!("asked-height"), text!("asked-esc")];
    let question = |(index, label): (usize, Text)| {
        let slips = slips.iter().map(|(values, hint)| (values[index], hint.clone())).collect();
        Question { label, answer: right[index], is_count: false, tolerance: Tolerance::Relative(0.005), slips }
    };
    let mut questions: Vec<Question> = labels.into_iter().enumerate().map(question).collect();
    // An ESA as high as the rack is a wrong shape before it is the whole rack.
    questions[1].slips.swap(1, 2);
    questions[0].slips.push((right[1], text!("slip-sides-swapped")));
    questions[1].slips.push((right[0], text!("slip-sides-swapped")));
    questions[2].slips.push((right[2] / 2.0, text!("slip-one-way")));
    questions
}

fn of_best_open(warehouse: Warehouse) -> Vec<Question> {
    let best = warehouse.optimize();
    let with_usual_block = warehouse.with_block(Parameters::BASE.block).optimize();
    vec![
        Question {
            label: text!("asked-open"),
            answer: best.open.into(),
            is_count: true,
            tolerance: Tolerance::Absolute(1.0),
            slips: vec![
                (warehouse.open_locations().into(), text!("slip-all-open")),
                ((warehouse.loads() + best.open).into(), text!("slip-with-loads")),
                (with_usual_block.open.into(), text!("slip-block")),
            ],
        },
        Question {
            label: text!("asked-saving"),
            answer: 100.0 * best.saving,
            is_count: false,
            tolerance: Tolerance::Absolute(0.1),
            slips: vec![(best.saving, text!("slip-fraction")), (100.0 * with_usual_block.saving, text!("slip-block"))],
        },
    ]
}

fn of_cranes(sizing: Sizing, method: Method) -> Vec<Question> {
    let right = figures(sizing.by(method));
    let [single, dual, loads_per_hour, cranes] = right;
    let cycles_per_hour = loads_per_hour / (1.0 + sizing.dual_share);
    let in_metres_a_second = Sizing { speed_x: 60.0 * sizing.speed_x, speed_y: 60.0 * sizing.speed_y, ..sizing };
    let of_every_figure = [
        (figures(Sizing { transfer: 0.0, ..sizing }.by(method)), text!("slip-no-transfers")),
        (figures(Sizing { transfer: sizing.transfer / 2.0, ..sizing }.by(method)), text!("slip-half-the-transfers")),
        (figures(in_metres_a_second.by(method)), text!("slip-speeds")),
    ];
    let of_one_figure = [
        vec![(single / 60.0, text!("slip-minutes")), (single - sizing.transfer, text!("slip-half-the-transfers"))],
        vec![(dual / 60.0, text!("slip-minutes")), (dual - sizing.transfer, text!("slip-half-the-transfers"))],
        vec![(cycles_per_hour, text!("slip-cycles")), (loads_per_hour / 60.0, text!("slip-a-minute"))],
        vec![
            (cranes - 1.0, text!("slip-rounded-down")),
            ((sizing.demand / cycles_per_hour).ceil(), text!("slip-cycles")),
        ],
    ];
    let method = crate::settings::all::METHOD.option_label(method);
    let labels = [
        text!("asked-single", method),
        text!("asked-dual", method),
        text!("asked-hourly", method),
        text!("asked-cranes", method),
    ];
    let question = |(index, (label, mut slips)): (usize, (Text, Vec<(f64, Text)>))| {
        slips.extend(of_every_figure.iter().map(|(values, hint)| (values[index], hint.clone())));
        let is_count = index == 3;
        let tolerance = if is_count { Tolerance::Absolute(0.0) } else { Tolerance::Relative(0.01) };
        Question { label, answer: right[index], is_count, tolerance, slips }
    };
    labels.into_iter().zip(of_one_figure).enumerate().map(question).collect()
}
