//! A task worked out with the student's numbers.

use crate::{
    homework::{Exercise, Sizing, break_even, saving_at},
    settings::{Form, Patch, all::*},
    views::rack::{Gain, working},
};
use esa_explorer::{Method, Outcome, Parameters, Warehouse, internal::model::WarehouseExt};
use esa_text::{Text, format, text};

/// Its parts, each with its heading, or none, and its lines.
pub fn solution(exercise: &Exercise) -> Vec<(Text, Vec<Text>)> {
    match *exercise {
        Exercise::Area { warehouse, open } => vec![(Text::NONE, of_area(warehouse, open))],
        Exercise::BestOpen { warehouse } => {
            let Outcome { open, edc, edc_whole_rack, saving, .. } = warehouse.optimize();
            let [with, without] = [edc, edc_whole_rack].map(|time| format::significant(time, 5));
            let best = text!("solved-best-open", all = warehouse.open_locations(), open);
            vec![(
                Text::NONE,
                vec![best, text!("solved-saving", with, without, saving = format::percent_to(saving, 2))],
            )]
        }
        Exercise::Cranes(sizing) => {
            Sizing::METHODS.map(|method| (METHOD.option_label(method), of_cranes(sizing, method))).into()
        }
        Exercise::BreakEven { warehouse, least_saving } => {
            let fullest = break_even(warehouse, least_saving);
            let at = |percent_full: u32| {
                let full = format::short_percent(f64::from(percent_full) / 100.0);
                text!("solved-saving-at", full, saving = format::percent_to(saving_at(warehouse, percent_full), 2))
            };
            vec![(Text::NONE, vec![at(fullest), at(fullest + 1), text!("solved-break-even")])]
        }
    }
}

/// The settings with which the tool shows the solution.
pub fn solution_settings(exercise: &Exercise) -> Patch {
    let of_warehouse = |warehouse: Warehouse| {
        let Parameters { capacity, utilization, shape, block } = warehouse.parameters();
        vec![
            CAPACITY.set_to(capacity.into()),
            UTILIZATION.set_to(utilization),
            SHAPE.set_to(shape),
            BLOCK.set_to(block.into()),
            UNIT.choose(TimeUnitName::RackLength),
        ]
    };
    match *exercise {
        Exercise::Area { warehouse, open } => [of_warehouse(warehouse), vec![OPEN.set_to(open.into())]].concat(),
        Exercise::BestOpen { warehouse } => of_warehouse(warehouse),
        Exercise::Cranes(sizing) => sizing_settings(sizing, Method::Mhi),
        Exercise::BreakEven { warehouse, least_saving } => of_warehouse(
            warehouse.with_loads(warehouse.parameters().capacity / 100 * break_even(warehouse, least_saving)),
        ),
    }
}

fn of_area(warehouse: Warehouse, open: u32) -> Vec<Text> {
    let Parameters { capacity, utilization, shape, .. } = warehouse.parameters();
    let Outcome { length, height, esc, .. } = warehouse.outcome(open);
    let loads = warehouse.loads();
    let share = f64::from(loads + open) / f64::from(capacity);
    let is_square = share < shape;
    let [share, length, height, esc] = [share, length, height, esc].map(|value| format::significant(value, 4));
    let [utilization, shape] = [utilization, shape].map(format::short);
    vec![
        text!("solved-share", capacity, utilization, loads, open, share),
        if is_square {
            text!("solved-square", share, shape, length)
        } else {
            text!("solved-full-height", share, shape)
        },
        text!("solved-esc", length, height, esc),
    ]
}

fn sizing_settings(sizing: Sizing, method: Method) -> Patch {
    vec![
        (VIEW.key(), "rack".into()),
        (SPEED_UNIT.key(), "m/min".into()),
        SIZE_OF.choose(SizeOf::Rack),
        SIZE_X.set_to(sizing.length),
        SIZE_Y.set_to(sizing.height),
        SPEED_X.set_to(sizing.speed_x),
        SPEED_Y.set_to(sizing.speed_y),
        TRANSFER.set_to(sizing.transfer),
        DUAL_SHARE.set_to(sizing.dual_share),
        DEMAND.set_to(sizing.demand),
        METHOD.choose(method),
    ]
}

/// The same lines as Your rack shows.
fn of_cranes(sizing: Sizing, method: Method) -> Vec<Text> {
    let settings = sizing_settings(sizing, method);
    let form = Form::of_page(|field| {
        settings.iter().find(|(key, _)| *key == field.key).map_or(field.default, |(_, text)| text).to_owned()
    });
    let inputs = form.cranes_inputs().expect("a task's numbers are in range");
    working(&Gain::of_aisle(&inputs.aisle, None).expect("a task's rack is small"), &inputs)
}
