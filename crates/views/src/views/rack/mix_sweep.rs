//! The ESA's gain against the share of dual commands, for both places that single storages may go to today.

use super::{
    answer::aisle_parameters,
    mixed_gain::{MixedOperations, travel_saving},
};
use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke},
    settings::{
        GainInputs,
        all::{DUAL_SHARE, Practice},
    },
    views::cautions,
};
use esa_explorer::{
    Error,
    internal::{
        aisle::{CheckedAisle, StudyPlan, StudyReport},
        sim::{Mix, check_size},
    },
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// They crowd toward 1, where a few single storages change the gain most.
const SHARES: [f64; 8] = [0.0, 0.2, 0.5, 0.8, 0.9, 0.97, 0.99, 1.0];

/// Today's rule is nearest-neighbor, with single storages in any open location.
fn operations_at(dual_share: f64) -> MixedOperations {
    MixedOperations::new(Practice::NearestNeighbor, Mix { dual_share, ..Mix::ALL_DUAL })
}

pub fn plan(aisle: CheckedAisle) -> Result<StudyPlan, Error> {
    check_size(aisle.grid)?;
    Ok(StudyPlan::quick(aisle, SHARES.into_iter().flat_map(|share| operations_at(share).all()).collect()))
}

pub fn picture(inputs: &GainInputs, report: &StudyReport) -> Picture {
    let operations = SHARES.map(operations_at);
    let against_random = operations.each_ref().map(|at| travel_saving(report.of(at.today), report.of(at.esa)));
    let against_closest = operations.each_ref().map(|at| travel_saving(report.of(at.simple_rule), report.of(at.esa)));
    let table = Table::with_rows(SHARES.len())
        .numbers("dualShare", DUAL_SHARE.label(), Format::Percent, &|row| SHARES[row])
        .numbers("savingAgainstRandom", text!("singles-anywhere"), Format::Percent, &|row| against_random[row].share)
        .numbers("savingAgainstClosest", text!("singles-closest"), Format::Percent, &|row| against_closest[row].share);
    let mut layers = Vec::new();
    let mut legend = Vec::new();
    for (column, label, stroke) in [
        ("savingAgainstRandom", text!("singles-anywhere"), Stroke::solid(Ink::Esa)),
        ("savingAgainstClosest", text!("singles-closest"), Stroke::dashed(Ink::Text)),
    ] {
        layers.push(Layer::line(table.points("dualShare", column), stroke));
        legend.push(Key::line(label, stroke));
    }
    layers.extend(inputs.mix.map(|mix| Layer::Upright {
        x: mix.dual_share,
        ink: Ink::Muted,
        label: text!("key-today"),
    }));
    let savings = [table.values("savingAgainstRandom"), table.values("savingAgainstClosest"), &[0.0]].concat();
    let x = Axis::spanning(DUAL_SHARE.label(), Format::Percent, &SHARES).padded(0.0, 0.02);
    let y = Axis::spanning(text!("axis-mix-saving"), Format::Percent, &savings).padded(0.05, 0.1);
    let widest = against_random.iter().chain(&against_closest).map(|saving| saving.half_width).fold(0.0, f64::max);
    let reading = text!("mix-reading", margin = format::fixed(100.0 * widest, 1));
    let unsettled = cautions::unsettled(report.is_settled()).unwrap_or_default();
    Picture {
        title: text!("mix-title"),
        reading: Text::sentences([reading, unsettled]),
        parameters: Text::sentences([aisle_parameters(&inputs.aisle.0), text!("traffic-is-ours")]),
        legend,
        panels: vec![Panel::Chart(Chart::along(x, y, &SHARES, layers))],
        table,
        ..Picture::default()
    }
}
