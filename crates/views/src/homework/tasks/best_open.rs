//! The best number of open locations, from the tool.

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

pub struct BestOpen {
    warehouse: Warehouse,
    best: Outcome,
}

impl Exercise for BestOpen {
    fn draw(draws: &mut Draws) -> Self {
        let warehouse = draws.warehouse();
        Self { warehouse, best: warehouse.optimize() }
    }

    fn numbers(&self) -> Numbers {
        let Parameters { capacity, utilization, shape, block } = self.warehouse.parameters();
        Numbers {
            given: vec![
                Given::like(&CAPACITY, capacity),
                Given::like(&UTILIZATION, utilization),
                Given::like(&SHAPE, shape),
                Given::like(&BLOCK, block),
            ],
            answers: vec![("open", self.best.open.into()), ("saving", self.best.saving)],
        }
    }

    fn statement(&self) -> Text {
        let Parameters { capacity, utilization, shape, block } = self.warehouse.parameters();
        let [utilization, shape] = [utilization, shape].map(format::short);
        text!("task-best-open", capacity, utilization, shape, block)
    }

    fn help(&self) -> Vec<Text> {
        vec![text!("help-best-open")]
    }

    fn needs_tool(&self) -> bool {
        true
    }

    fn questions(&self) -> Vec<Question> {
        let Self { warehouse, best } = *self;
        let with_usual_block = warehouse.with_block(Parameters::BASE.block).optimize();
        vec![
            Question {
                label: text!("asked-open"),
                unit: Unit::Count,
                tolerance: Tolerance::Absolute(1.0),
                slips: vec![
                    (warehouse.open_locations().into(), text!("slip-all-open")),
                    ((warehouse.loads() + best.open).into(), text!("slip-with-loads")),
                    (with_usual_block.open.into(), text!("slip-block")),
                ],
            },
            Question {
                label: text!("asked-saving"),
                unit: Unit::Percent,
                tolerance: Tolerance::Absolute(0.1),
                slips: vec![
                    (best.saving, text!("slip-fraction")),
                    (Unit::Percent.written(with_usual_block.saving), text!("slip-block")),
                ],
            },
        ]
    }

    /// That all the open locations save nothing takes no work to know, and gets no credit.
    fn follow_through(&self, _: usize, earlier: &[f64]) -> Option<f64> {
        let &[open] = earlier else { return None };
        let is_an_esa = open.fract() == 0.0 && open < self.warehouse.open_locations().into();
        is_an_esa.then(|| Unit::Percent.written(self.warehouse.outcome(open as u32).saving))
    }

    fn solution(&self) -> Vec<(Text, Vec<Text>)> {
        let Outcome { open, edc, edc_whole_rack, saving, .. } = self.best;
        let [with, without] = [edc, edc_whole_rack].map(|time| format::significant(time, 5));
        let lines = vec![
            text!("solved-best-open", all = self.warehouse.open_locations(), open),
            text!("solved-saving", with, without, saving = format::percent_to(saving, 2)),
        ];
        vec![(Text::NONE, lines)]
    }

    fn solution_settings(&self) -> Option<Patch> {
        Some(warehouse_settings(self.warehouse))
    }
}
