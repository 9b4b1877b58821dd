//! The saving in the paper's 840 cases, and the user's own among them.

use super::sweeps::optima;
use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Mark, Panel, Picture, Stroke},
    settings::WarehouseInputs,
};
use esa_explorer::{
    Parameters,
    internal::model::{Variable, paper_cases},
};
use esa_text::{format, table::Format, text};

pub(super) fn cases(inputs: &WarehouseInputs) -> Picture {
    let cases: Vec<_> = paper_cases().into_iter().map(|case| inputs.unit.apply(case)).collect();
    let table = optima(&cases, &Variable::ALL);
    let savings = table.values("saving");
    let mean = savings.iter().sum::<f64>() / savings.len() as f64;
    // The cases of one utilization fan out by shape and capacity, so that each can be pointed at.
    let place = |Parameters { capacity, utilization, shape, .. }| {
        utilization + 0.08 * (shape - 0.625) + 6e-6 * (f64::from(capacity) - 1750.0)
    };
    let rows: Vec<_> = cases.iter().map(|case| place(case.parameters())).zip(savings.iter().copied()).collect();
    let here = (inputs.warehouse.parameters().utilization, inputs.warehouse.optimize().saving);
    let left = here.0.min(0.5);
    let right = 1.0;
    let layers = vec![
        Layer::Line {
            points: vec![(left, mean), (right, mean)],
            stroke: Stroke::dashed(Ink::Muted),
            label: text!("cases-mean", mean = format::percent(mean)),
        },
        Layer::Scatter { points: rows.clone(), ink: Ink::Esa },
        Layer::Pin { at: here, label: text!("pin-you", saving = format::percent(here.1)) },
    ];
    let x = Axis::spanning(text!("axis-fanned"), Format::Short, &[left, right]);
    let y = Axis::spanning(text!("saving"), Format::Percent, &[savings, &[here.1]].concat()).padded(0.0, 0.08);
    let below = savings.iter().filter(|&&saving| saving < here.1).count();
    Picture {
        title: text!("cases-title", count = cases.len()),
        reading: text!("cases-reading", mean = format::percent(mean), yours = format::percent(here.1), below),
        legend: vec![
            Key::new(text!("key-case"), Mark::Box, Ink::Esa),
            Key::new(text!("key-your-warehouse"), Mark::Dot, Ink::Text),
        ],
        panels: vec![Panel::Chart(Chart { x, y, layers, rows })],
        picks: Variable::ALL.map(Variable::key).into(),
        table,
        ..Picture::default()
    }
}
