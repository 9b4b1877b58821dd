//! Simulated points on the model's curve.

use super::model_caveat;
use crate::{
    plot::{Ink, Key, Layer, Mark, Panel, Picture},
    settings::SimulateInputs,
    views::optimize::curve::{curve_table, cycle_chart, cycle_legend},
};
use esa_explorer::{
    Estimate,
    internal::{model::WarehouseExt, sim::EstimateExt},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

pub(super) fn picture(simulated: &SimulateInputs, opens: &[u32], estimates: &[Estimate]) -> Picture {
    let inputs = &simulated.model;
    let model = |row: usize| inputs.warehouse.outcome(opens[row]).edc;
    let table = Table::with_rows(opens.len())
        .numbers("open", text!("column-open"), Format::Count, &|row| opens[row].into())
        .numbers("edc", text!("column-simulated"), Format::Time, &|row| estimates[row].edc)
        .numbers("halfWidth", text!("column-half-width"), Format::Time, &|row| estimates[row].half_width)
        .numbers("esc", text!("out-and-back"), Format::Time, &|row| estimates[row].esc)
        .numbers("etb", text!("between-slots"), Format::Time, &|row| estimates[row].etb)
        .numbers("model", text!("column-model"), Format::Time, &model)
        .numbers("difference", text!("column-difference"), Format::Percent, &|row| {
            estimates[row].edc / model(row) - 1.0
        });
    let ends: Vec<f64> = estimates.iter().flat_map(Estimate::interval).collect();
    let mut chart = cycle_chart(inputs, &curve_table(inputs).0, &ends);
    chart.rows = table.points("open", "edc");
    for (&at, estimate) in chart.rows.iter().zip(estimates) {
        let ends = estimate.interval().map(|end| (at.0, end));
        chart.layers.push(Layer::Interval { at, ends, ink: Ink::Text, label: Text::NONE });
    }
    let differences = table.values("difference");
    let widest = (0..table.rows).max_by(|&a, &b| differences[a].abs().total_cmp(&differences[b].abs()));
    let reading = widest.map(|row| {
        let gap = format::percent(differences[row].abs());
        let open = opens[row];
        let margin = format::points(estimates[row].half_width / model(row));
        Text::sentences([text!("curve-test-reading", gap, margin, open), model_caveat(simulated)])
    });
    let mut legend = cycle_legend();
    legend.push(Key::new(text!("key-simulated"), Mark::Dot, Ink::Text));
    Picture {
        title: text!("curve-test-title"),
        reading: reading.unwrap_or_default(),
        legend,
        panels: vec![Panel::Chart(chart)],
        table,
        ..Picture::default()
    }
}
