//! Cycle times and the number of cranes, by hand, by MHI's rule and by Bozer and White.

use crate::{
    homework::{
        draws::{Draws, percent},
        exercise::{Exercise, Given, Numbers, Question, Tolerance, Unit, with_unit},
    },
    settings::{Form, Patch, all::*},
    views::rack::{Gain, working},
};
use esa_explorer::{Aisle, Method, Workload};
use esa_text::{Text, format, text};

const METHODS: [Method; 2] = [Method::Mhi, Method::BozerWhite];
const ANSWER_NAMES: [[&str; 4]; 2] = [
    ["mhiSingle", "mhiDual", "mhiLoadsPerHour", "mhiCranes"],
    ["bozerWhiteSingle", "bozerWhiteDual", "bozerWhiteLoadsPerHour", "bozerWhiteCranes"],
];

/// The single command, the dual command, the loads an hour and the cranes.
type Figures = [f64; 4];

/// A rack and its cranes, in the units of a data sheet.
#[derive(Clone, Copy)]
pub struct Sizing {
    /// In metres.
    pub length: f64,
    pub height: f64,
    /// In metres a minute.
    pub speed_x: f64,
    pub speed_y: f64,
    /// In seconds.
    pub transfer: f64,
    pub dual_share: f64,
    /// Loads an hour.
    pub demand: f64,
}

impl Sizing {
    fn by(self, method: Method) -> Figures {
        let mut aisle = Aisle::new(1, 1, [self.length, self.height], [self.speed_x / 60.0, self.speed_y / 60.0]);
        aisle.transfer = self.transfer;
        let mut workload = Workload::new(self.dual_share);
        workload.demand = Some(self.demand);
        let result = aisle.throughput(method, &workload).expect("all are in range");
        [result.single, result.dual, result.loads_per_hour, result.cranes.map_or(0.0, f64::from)]
    }

    fn settings(self, method: Method) -> Patch {
        vec![
            (VIEW.key(), "rack".into()),
            (SPEED_UNIT.key(), "m/min".into()),
            SIZE_OF.choose(SizeOf::Rack),
            SIZE_X.set_to(self.length),
            SIZE_Y.set_to(self.height),
            SPEED_X.set_to(self.speed_x),
            SPEED_Y.set_to(self.speed_y),
            TRANSFER.set_to(self.transfer),
            DUAL_SHARE.set_to(self.dual_share),
            DEMAND.set_to(self.demand),
            METHOD.choose(method),
        ]
    }

    /// The same lines as Your rack shows.
    fn working(self, method: Method) -> Vec<Text> {
        let form = Form::of_page(|field| field.default.to_owned()).patched(&self.settings(method));
        let inputs = form.cranes_inputs().expect("a task's numbers are in range");
        working(&Gain::of_aisle(&inputs.aisle, None).expect("a task's rack is small"), &inputs)
    }

    fn questions(self, method: Method, [single, dual, loads_per_hour, cranes]: Figures) -> Vec<Question> {
        let cycles_per_hour = loads_per_hour / (1.0 + self.dual_share);
        let in_metres_a_second = Self { speed_x: 60.0 * self.speed_x, speed_y: 60.0 * self.speed_y, ..self };
        let of_every_figure = [
            (Self { transfer: 0.0, ..self }.by(method), text!("slip-no-transfers")),
            (Self { transfer: self.transfer / 2.0, ..self }.by(method), text!("slip-half-the-transfers")),
            (in_metres_a_second.by(method), text!("slip-speeds")),
        ];
        let question = |index: usize, label: Text, own_slips: [(f64, Text); 2]| {
            let common_slips = of_every_figure.iter().map(|(values, hint)| (values[index], hint.clone()));
            let slips = own_slips.into_iter().chain(common_slips).collect();
            Question { label, unit: Unit::Plain, tolerance: Tolerance::Relative(0.01), slips }
        };
        let of_a_command = |time: f64| {
            [(time / 60.0, text!("slip-minutes")), (time - self.transfer, text!("slip-half-the-transfers"))]
        };
        let of_the_hour = [(cycles_per_hour, text!("slip-cycles")), (loads_per_hour / 60.0, text!("slip-a-minute"))];
        let of_the_cranes = [
            (cranes - 1.0, text!("slip-rounded-down")),
            ((self.demand / cycles_per_hour).ceil(), text!("slip-cycles")),
        ];
        let method = METHOD.option_label(method);
        vec![
            question(0, text!("asked-single", method), of_a_command(single)),
            question(1, text!("asked-dual", method), of_a_command(dual)),
            question(2, text!("asked-hourly", method), of_the_hour),
            Question {
                unit: Unit::Count,
                tolerance: Tolerance::Absolute(0.0),
                ..question(3, text!("asked-cranes", method), of_the_cranes)
            },
        ]
    }
}

pub struct Cranes {
    sizing: Sizing,
    /// By each of `METHODS`.
    figures: [Figures; 2],
}

impl Cranes {
    pub fn new(sizing: Sizing) -> Self {
        Self { sizing, figures: METHODS.map(|method| sizing.by(method)) }
    }

    /// Whether a student who rounds on the way might come to another number of cranes.
    fn is_on_an_edge(&self) -> bool {
        let needed = self.figures.map(|[_, _, loads_per_hour, _]| self.sizing.demand / loads_per_hour);
        needed.iter().any(|cranes| (cranes - cranes.round()).abs() < 0.01 * cranes)
    }
}

impl Exercise for Cranes {
    fn draw(draws: &mut Draws) -> Self {
        let mut drawn = Self::new(Sizing {
            length: draws.between(40, 120, 10).into(),
            height: draws.between(12, 30, 3).into(),
            speed_x: draws.among(&[120, 150, 180, 240]).into(),
            speed_y: draws.among(&[30, 45, 60]).into(),
            transfer: (draws.among(&[6, 8, 10, 12, 15]) + draws.if_graded(1)).into(),
            dual_share: percent(draws.among(&[20, 25, 40, 50, 60, 80])),
            demand: draws.between(150, 450, 10).into(),
        });
        while drawn.is_on_an_edge() {
            drawn = Self::new(Sizing { demand: drawn.sizing.demand + 10.0, ..drawn.sizing });
        }
        drawn
    }

    fn numbers(&self) -> Numbers {
        let Sizing { length, height, speed_x, speed_y, transfer, dual_share, demand } = self.sizing;
        let in_metres = |label| with_unit(label, text!("setting-lengthUnit-m"));
        let in_metres_a_minute = |label| with_unit(label, text!("setting-speedUnit-m-min"));
        Numbers {
            given: vec![
                Given::number("length", in_metres(SIZE_X.label()), length),
                Given::number("height", in_metres(SIZE_Y.label()), height),
                Given::number("metresPerMinuteX", in_metres_a_minute(SPEED_X.label()), speed_x),
                Given::number("metresPerMinuteY", in_metres_a_minute(SPEED_Y.label()), speed_y),
                Given::number("transfer", with_unit(TRANSFER.label(), text!("unit-seconds")), transfer),
                Given::share("dualShare", DUAL_SHARE.label(), dual_share),
                Given::like(&DEMAND, demand),
            ],
            answers: ANSWER_NAMES.into_iter().flatten().zip(self.figures.into_iter().flatten()).collect(),
        }
    }

    fn statement(&self) -> Text {
        let Sizing { length, height, speed_x, speed_y, transfer, dual_share, demand } = self.sizing;
        let [length, height, driving, lifting, transfer, demand] =
            [length, height, speed_x, speed_y, transfer, demand].map(format::short);
        text!(
            "task-cranes",
            length,
            height,
            driving,
            lifting,
            transfer,
            dual = format::short_percent(dual_share),
            demand
        )
    }

    fn help(&self) -> Vec<Text> {
        vec![
            text!("help-cranes-commands"),
            text!("help-cranes-mhi"),
            text!("help-cranes-bozer-white"),
            text!("help-cranes-hourly"),
        ]
    }

    fn questions(&self) -> Vec<Question> {
        METHODS.into_iter().zip(self.figures).flat_map(|(method, right)| self.sizing.questions(method, right)).collect()
    }

    /// By the formulas in the task's help.
    fn follow_through(&self, index: usize, earlier: &[f64]) -> Option<f64> {
        let Sizing { transfer, dual_share, demand, .. } = self.sizing;
        let method = METHODS[index / 4];
        match earlier[index / 4 * 4..] {
            // Only by MHI's rule does the single command tell all that the dual command rests on.
            [single] if method == Method::Mhi => Some(1.5 * (single - 2.0 * transfer) + 4.0 * transfer),
            [single, dual] => Some(3600.0 * (1.0 + dual_share) / ((1.0 - dual_share) * single + dual_share * dual)),
            [_, _, loads_per_hour] => Some((demand / loads_per_hour).ceil()),
            _ => None,
        }
    }

    fn solution(&self) -> Vec<(Text, Vec<Text>)> {
        METHODS.map(|method| (METHOD.option_label(method), self.sizing.working(method))).into()
    }

    fn solution_settings(&self) -> Option<Patch> {
        Some(self.sizing.settings(Method::Mhi))
    }
}
