//! The fullest rack in which the ESA still saves so much, from the tool.

use super::warehouse_settings;
use crate::{
    homework::{
        draws::{Draws, percent},
        exercise::{Exercise, Given, Numbers, Question, Tolerance, Unit},
    },
    settings::{Patch, all::*},
};
use esa_explorer::{Parameters, Warehouse, internal::model::WarehouseExt};
use esa_text::{Text, format, text};

pub struct BreakEven {
    warehouse: Warehouse,
    least_saving: f64,
    /// In whole percent.
    fullest: u32,
}

fn filled(warehouse: Warehouse, percent_full: u32) -> Warehouse {
    warehouse.with_loads(warehouse.parameters().capacity / 100 * percent_full)
}

impl Exercise for BreakEven {
    fn draw(draws: &mut Draws) -> Self {
        let warehouse = draws.warehouse();
        let least_saving = percent(draws.among(&[2, 3, 4, 5, 6, 8, 10]));
        let pays = |&percent_full: &u32| filled(warehouse, percent_full).optimize().saving >= least_saving;
        Self { warehouse, least_saving, fullest: (50..99).rfind(pays).expect("a half-empty rack saves more") }
    }

    fn numbers(&self) -> Numbers {
        let Parameters { capacity, shape, block, .. } = self.warehouse.parameters();
        Numbers {
            given: vec![
                Given::like(&CAPACITY, capacity),
                Given::like(&SHAPE, shape),
                Given::like(&BLOCK, block),
                Given::share("leastSaving", text!("key-least-saving"), self.least_saving),
            ],
            answers: vec![("utilization", percent(self.fullest))],
        }
    }

    fn statement(&self) -> Text {
        let Parameters { capacity, shape, block, .. } = self.warehouse.parameters();
        let least = format::short_percent(self.least_saving);
        text!("task-break-even", capacity, shape = format::short(shape), block, least)
    }

    fn help(&self) -> Vec<Text> {
        vec![text!("help-break-even")]
    }

    fn needs_tool(&self) -> bool {
        true
    }

    fn questions(&self) -> Vec<Question> {
        vec![Question {
            label: text!("asked-utilization"),
            unit: Unit::Percent,
            tolerance: Tolerance::Absolute(1.0),
            slips: vec![((100 - self.fullest).into(), text!("slip-empty-share"))],
        }]
    }

    fn solution(&self) -> Vec<(Text, Vec<Text>)> {
        let at = |percent_full: u32| {
            let saving = format::percent_to(filled(self.warehouse, percent_full).optimize().saving, 2);
            text!("solved-saving-at", full = format::short_percent(percent(percent_full)), saving)
        };
        vec![(Text::NONE, vec![at(self.fullest), at(self.fullest + 1), text!("solved-break-even")])]
    }

    fn solution_settings(&self) -> Option<Patch> {
        Some(warehouse_settings(filled(self.warehouse, self.fullest)))
    }
}
