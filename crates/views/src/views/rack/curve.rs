//! A real aisle's cycle against its open locations in use.

use super::{Gain, answer::aisle_parameters};
use crate::{
    plot::{Axis, Chart, Ink, Layer, Panel, Picture, Stroke},
    views::{charts::open_axis, optimize::curve::cycle_legend},
};
use esa_explorer::{
    Method,
    internal::{
        aisle::{Cycle, DepotModel},
        model::spread,
    },
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// The model's curve, or else the search's points. `None` until that search is over.
pub fn curve(gain: &Gain) -> Option<Picture> {
    let aisle = &gain.aisle;
    let best = gain.esa.open;
    let (points, reading) = if gain.is_searched { searched(gain)? } else { modelled(gain) };
    let table = Table::with_rows(points.len())
        .numbers("open", text!("column-open"), Format::Count, &|row| points[row].0.into())
        .numbers("cycle", text!("column-cycle"), Format::Time, &|row| points[row].1.dual)
        .numbers(
            "halfWidth",
            if gain.is_searched { text!("column-half-width") } else { Text::NONE },
            Format::Time,
            &|row| points[row].1.half_width,
        )
        .numbers(
            "relocations",
            if aisle.depth > 1 { text!("column-relocations") } else { Text::NONE },
            Format::Time,
            &|row| points[row].1.relocations,
        );

    let line = table.points("open", "cycle");
    let current = points.partition_point(|point| point.0 < best);
    let first = line[0];
    let last = line[line.len() - 1];
    let mut layers = vec![
        Layer::Line {
            points: vec![(first.0, last.1), last],
            stroke: Stroke::dashed(Ink::WholeRack),
            label: Text::NONE,
        },
        Layer::line(line.clone(), Stroke::solid(Ink::Esa)),
    ];
    let mut times = table.values("cycle").to_vec();
    for (&at, (_, cycle)) in line.iter().zip(&points).filter(|(_, point)| point.1.half_width > 0.0) {
        let ends = [-1.0, 1.0].map(|side| (at.0, at.1 + side * cycle.half_width));
        times.extend(ends.map(|end| end.1));
        layers.push(Layer::Interval { at, ends, ink: Ink::Esa, label: Text::NONE });
    }
    layers.push(Layer::Dot { at: line[current], ink: Ink::Esa, label: text!("best-open", open = best) });
    let y = Axis::spanning(text!("axis-cycle-seconds"), Format::Time, &times).padded(0.15, 0.1);
    Some(Picture {
        title: text!("curve-title"),
        reading,
        parameters: aisle_parameters(aisle),
        legend: cycle_legend(),
        panels: vec![Panel::Chart(Chart::along(
            open_axis(text!("axis-open"), &table),
            y,
            table.values("open"),
            layers,
        ))],
        table,
        current: Some(current),
        ..Picture::default()
    })
}

fn modelled(gain: &Gain) -> (Vec<(u32, Cycle)>, Text) {
    let aisle = &gain.aisle;
    let model = DepotModel::of(&gain.aisle);
    let point = |open: u32| (open, aisle.equipment.cycle(0.0, model.outcome(open).edc));
    let reading =
        if aisle.equipment.crane.is_at_corner() { text!("aisle-curve-paper") } else { text!("aisle-curve-extended") };
    (spread(1..=aisle.warehouse.open_locations(), 80, &[gain.esa.open]).into_iter().map(point).collect(), reading)
}

fn searched(gain: &Gain) -> Option<(Vec<(u32, Cycle)>, Text)> {
    let all = gain.aisle.warehouse.open_locations();
    let whole_rack = gain.cycle(Method::NearestNeighbor)?;
    let mut points: Vec<(u32, Cycle)> = vec![(gain.esa.open, gain.cycle(Method::Esa)?), (all, whole_rack)];
    // Of two runs at one number, the later was the longer.
    points.extend(gain.report.iter().flat_map(|report| report.tried.iter().rev()));
    points.sort_by_key(|point| point.0);
    points.dedup_by_key(|point| point.0);
    let loses = |(_, cycle): &&(u32, Cycle)| cycle.dual - cycle.half_width > whole_rack.dual + whole_rack.half_width;
    let loss = points.iter().take_while(loses).last().map(|&(open, cycle)| {
        let share = format::percent(cycle.dual / whole_rack.dual - 1.0);
        if gain.aisle.depth > 1 {
            text!("aisle-curve-lanes-lose", open, share)
        } else {
            text!("aisle-curve-loses", open, share)
        }
    });
    Some((points, Text::sentences([text!("aisle-curve-simulated"), loss.unwrap_or_default()])))
}
