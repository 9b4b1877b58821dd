//! The ESA's sides and its ESC, by hand.

use super::warehouse_settings;
use crate::{
    homework::{
        draws::Draws,
        exercise::{Exercise, Given, Numbers, Question, Tolerance, Unit},
    },
    settings::{Patch, all::*},
};
use esa_explorer::{Outcome, Parameters, Warehouse, internal::model::WarehouseExt};
use esa_text::{Text, format, text};

pub struct Area {
    warehouse: Warehouse,
    esa: Outcome,
}

impl Area {
    /// Of the rack's locations.
    fn share(&self) -> f64 {
        f64::from(self.warehouse.loads() + self.esa.open) / f64::from(self.warehouse.parameters().capacity)
    }

    fn is_square(&self) -> bool {
        self.share() < self.warehouse.parameters().shape
    }
}

fn figures(Outcome { length, height, esc, .. }: Outcome) -> [f64; 3] {
    [length, height, esc]
}

/// By the formula in the task's help, whichever side is the longer.
fn figures_with_sides(length: f64, height: f64) -> [f64; 3] {
    [length, height, length + height * height / (3.0 * length)]
}

impl Exercise for Area {
    fn draw(draws: &mut Draws) -> Self {
        let warehouse = draws.warehouse();
        Self { warehouse, esa: warehouse.outcome(draws.between(20, 100, 10)) }
    }

    fn numbers(&self) -> Numbers {
        let Parameters { capacity, utilization, shape, .. } = self.warehouse.parameters();
        Numbers {
            given: vec![
                Given::like(&CAPACITY, capacity),
                Given::like(&UTILIZATION, utilization),
                Given::like(&SHAPE, shape),
                Given::like(&OPEN, self.esa.open),
            ],
            answers: ["length", "height", "esc"].into_iter().zip(figures(self.esa)).collect(),
        }
    }

    fn statement(&self) -> Text {
        let Parameters { capacity, utilization, shape, .. } = self.warehouse.parameters();
        let [utilization, shape] = [utilization, shape].map(format::short);
        text!("task-area", capacity, utilization, shape, open = self.esa.open)
    }

    fn help(&self) -> Vec<Text> {
        vec![text!("help-area-sides"), text!("help-area-esc")]
    }

    fn questions(&self) -> Vec<Question> {
        let warehouse = self.warehouse;
        let shape = warehouse.parameters().shape;
        let share = self.share();
        let square = (share * shape).sqrt();
        let slips = [
            (figures(warehouse.with_loads(warehouse.loads() - 1).outcome(1)), text!("slip-open-forgotten")),
            (figures(warehouse.outcome(warehouse.open_locations())), text!("slip-whole-rack")),
            if self.is_square() {
                (figures_with_sides(share, shape), text!("slip-square-fits"))
            } else {
                (figures_with_sides(square, square), text!("slip-square-too-high"))
            },
            (figures_with_sides(share.sqrt(), share.sqrt()), text!("slip-shape-forgotten")),
        ];
        let question = |index: usize, label: Text, own_slip: (f64, Text)| {
            let slips = slips.iter().map(|(values, hint)| (values[index], hint.clone())).chain([own_slip]).collect();
            Question { label, unit: Unit::Plain, tolerance: Tolerance::Relative(0.005), slips }
        };
        let length = question(0, text!("asked-length"), (self.esa.height, text!("slip-sides-swapped")));
        let mut height = question(1, text!("asked-height"), (self.esa.length, text!("slip-sides-swapped")));
        // An ESA as high as the rack is a wrong shape before it is the whole rack.
        height.slips.swap(1, 2);
        vec![length, height, question(2, text!("asked-esc"), (self.esa.esc / 2.0, text!("slip-one-way")))]
    }

    fn follow_through(&self, index: usize, earlier: &[f64]) -> Option<f64> {
        let &[length, height] = earlier else { return None };
        Some(figures_with_sides(length, height)[index])
    }

    fn solution(&self) -> Vec<(Text, Vec<Text>)> {
        let Parameters { capacity, utilization, shape, .. } = self.warehouse.parameters();
        let [utilization, shape] = [utilization, shape].map(format::short);
        let [length, height, esc] = figures(self.esa).map(|value| format::significant(value, 4));
        let share = format::significant(self.share(), 4);
        let lines = vec![
            text!("solved-share", capacity, utilization, loads = self.warehouse.loads(), open = self.esa.open, share),
            if self.is_square() {
                text!("solved-square", share, shape, length)
            } else {
                text!("solved-full-height", share, shape)
            },
            text!("solved-esc", length, height, esc),
        ];
        vec![(Text::NONE, lines)]
    }

    fn solution_settings(&self) -> Option<Patch> {
        Some([warehouse_settings(self.warehouse), vec![OPEN.set_to(self.esa.open.into())]].concat())
    }
}
