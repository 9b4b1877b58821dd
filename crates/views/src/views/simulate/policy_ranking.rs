//! The pairing policies, without and with the ESA.

use super::padding;
use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Mark, Panel, Picture},
    settings::{SimulateInputs, all::POLICY},
    views::{answer::travel_change, charts::time_axis},
};
use esa_explorer::{
    Estimate, Policy,
    internal::{aisle::Operation, input::Choice, sim::EstimateExt},
};
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};

/// How far each of a policy's two marks stands from the middle of its row.
const PAIR_OFFSET: f64 = 0.2;

struct Ranked {
    policy: Policy,
    whole_rack: Estimate,
    esa: Estimate,
}

pub(super) fn picture(simulated: &SimulateInputs, estimate_of: &dyn Fn(Operation) -> Estimate) -> Picture {
    let inputs = &simulated.model;
    let ranked = fastest_first(estimate_of);
    let table = Table::with_rows(ranked.len())
        .texts("policy", Text::NONE, &|row| ranked[row].policy.name().into())
        .numbers("edcWholeRack", text!("whole-rack"), Format::Time, &|row| ranked[row].whole_rack.edc)
        .numbers("halfWidthWholeRack", text!("column-half-width"), Format::Time, &|row| {
            ranked[row].whole_rack.half_width
        })
        .numbers("edc", text!("with-esa"), Format::Time, &|row| ranked[row].esa.edc)
        .numbers("halfWidth", text!("column-half-width"), Format::Time, &|row| ranked[row].esa.half_width)
        .numbers("saving", text!("saving"), Format::Percent, &|row| {
            1.0 - ranked[row].esa.edc / ranked[row].whole_rack.edc
        })
        .texts("name", text!("column-policy"), &|row| POLICY.option_label(ranked[row].policy));
    let mut layers = Vec::new();
    let mut rows = Vec::new();
    for (Ranked { whole_rack, esa, .. }, row) in ranked.iter().zip((0..).map(f64::from)) {
        rows.push((esa.edc, row + PAIR_OFFSET));
        for (estimate, y, ink) in [(whole_rack, row - PAIR_OFFSET, Ink::WholeRack), (esa, row + PAIR_OFFSET, Ink::Esa)]
        {
            let at = (estimate.edc, y);
            let label = inputs.unit.show(estimate.edc);
            layers.push(Layer::Interval { at, ends: estimate.interval().map(|end| (end, y)), ink, label });
        }
    }
    let ends: Vec<f64> =
        ranked.iter().flat_map(|row| [row.whole_rack, row.esa]).flat_map(|run| run.interval()).collect();
    let x = Axis::spanning(time_axis(text!("cycle-time"), inputs.unit), Format::Time, &ends).padded(0.25, 0.25);
    let y = Axis::naming(text!("axis-policies"), ranked.iter().map(|row| POLICY.option_label(row.policy)).collect());
    let has_esa = simulated.setup.open < inputs.warehouse.open_locations();
    Picture {
        title: text!("ranking-title"),
        reading: Text::sentences([reading(&ranked, has_esa).unwrap_or_default(), padding(simulated)]),
        legend: vec![
            Key::new(text!("key-upper"), Mark::Dot, Ink::WholeRack),
            Key::new(text!("key-lower"), Mark::Dot, Ink::Esa),
        ],
        panels: vec![Panel::Chart(Chart { x, y, layers, rows })],
        table,
        ..Picture::default()
    }
}

fn reading(ranked: &[Ranked], has_esa: bool) -> Option<Text> {
    let (with, with_sentence) = leaders(ranked, |row| row.esa)?;
    let (without, without_sentence) = leaders(ranked, |row| row.whole_rack)?;
    if !has_esa {
        return Some(text!("ranking-no-esa", without = without_sentence));
    }
    let comparison = match with.ties_with(&without) {
        true => text!("ranking-best-tie"),
        false => text!("ranking-best", change = travel_change(1.0 - with.edc / without.edc)),
    };
    Some(Text::sentences([text!("ranking-reading", with = with_sentence, without = without_sentence), comparison]))
}

/// The least mean, and a clause that names every policy whose interval overlaps that one's.
fn leaders(ranked: &[Ranked], estimate: fn(&Ranked) -> Estimate) -> Option<(Estimate, Text)> {
    let best = ranked.iter().map(estimate).min_by(|a, b| a.edc.total_cmp(&b.edc))?;
    let tied = ranked.iter().filter(|row| estimate(row).ties_with(&best));
    let mut names: Vec<Text> = tied.map(|row| POLICY.option_label(row.policy)).collect();
    let last = names.pop()?;
    let clause = match names.len() + 1 {
        1 => text!("ranking-winner", policy = last),
        count if count == ranked.len() => text!("ranking-all-tie"),
        _ => text!("ranking-tie", others = Text::joined(names, ", "), last),
    };
    Some((best, clause))
}

/// By the time with the ESA.
fn fastest_first(estimate_of: &dyn Fn(Operation) -> Estimate) -> Vec<Ranked> {
    let row = |&policy: &Policy| Ranked {
        policy,
        whole_rack: estimate_of(Operation::WholeRack(policy)),
        esa: estimate_of(Operation::EsaUnder(policy)),
    };
    let mut ranked: Vec<Ranked> = Policy::ALL.iter().map(row).collect();
    ranked.sort_by(|a, b| a.esa.edc.total_cmp(&b.esa.edc));
    ranked
}
