//! How many cranes?

use super::{Gain, answer::aisle_parameters};
use crate::{
    plot::{Ink, Panel, Picture},
    settings::{CranesInputs, all::METHOD},
    views::{
        cautions,
        charts::{NamedBar, bar_chart},
    },
};
use esa_explorer::{
    ErrorKind, Method, Throughput, Workload,
    internal::{
        aisle::{Cycle, Formula, rounded_up},
        input::Choice,
    },
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// With random arrivals, the mean wait at this busy share is over four times a cycle, and it doubles again at 95%.
const VERY_BUSY: f64 = 0.9;

/// A method's cycle and its formula, if it has one; or why there is none.
pub(super) fn timed(gain: &Gain, method: Method) -> Result<(Cycle, Option<Formula>), Text> {
    let aisle = &gain.aisle;
    match Formula::of_method(method, aisle.grid, &aisle.equipment, aisle.depth, false) {
        Ok(Some(formula)) => Ok((formula.cycle(&aisle.equipment), Some(formula))),
        Ok(None) => gain.cycle(method).map(|cycle| (cycle, None)).ok_or_else(|| text!("sizing-not-simulated")),
        Err(error) if error.kind() == ErrorKind::MethodNotForLanes => Err(text!("sizing-not-for-lanes")),
        Err(_) => Err(text!("sizing-no-fem-points")),
    }
}

/// `value` to at least so many figures, and to more where a reader who goes on by hand from it would get another count.
pub(super) fn checkable(value: f64, least_figures: u8, gives_the_count: impl Fn(f64) -> bool) -> Text {
    const MOST_FIGURES: u8 = 12;
    let is_enough = |&figures: &u8| gives_the_count(format::to_figures(value, figures));
    format::significant(value, (least_figures..MOST_FIGURES).find(is_enough).unwrap_or(MOST_FIGURES))
}

pub(super) fn hourly(result: &Throughput, workload: &Workload, least_figures: u8) -> Text {
    let gives_the_count = |shown: f64| workload.demand.map(|demand| rounded_up(demand / shown)) == result.cranes;
    checkable(result.loads_per_hour, least_figures, gives_the_count)
}

/// The chosen method's answer, or why it has none. If the method ignores something that was entered, the answer of a
/// method that counts it follows.
pub fn sizing_answer(gain: &Gain, CranesInputs { sizing: inputs, .. }: &CranesInputs) -> Text {
    let workload = &inputs.workload;
    let result = match timed(gain, inputs.method) {
        Ok((cycle, _)) => cycle.throughput(workload),
        Err(reason) => return reason,
    };
    let hourly = hourly(&result, workload, 4);
    let method = METHOD.option_label(inputs.method);
    let answer = match (workload.demand, result.cranes, result.busy_share) {
        (Some(demand), Some(cranes), Some(busy)) => {
            let demand = format::short(demand);
            text!("sizing-answer", cranes, demand, busy = format::percent(busy), hourly, method)
        }
        _ => text!("sizing-without-demand", hourly, method),
    };
    let ignored = cautions::ignored_by(inputs.method, gain.aisle.equipment.crane);
    let counted = if ignored.is_empty() { None } else { counting_all(gain, workload) };
    Text::sentences([answer, Text::sentences(ignored), counted.unwrap_or_default()])
}

/// Random storage in the real slots assumes what the formulas do, and counts all that was entered about the crane.
fn counting_all(gain: &Gain, workload: &Workload) -> Option<Text> {
    let result = timed(gain, Method::Random).ok()?.0.throughput(workload);
    let method = METHOD.option_label(Method::Random);
    Some(match result.cranes {
        Some(cranes) => text!("sizing-counted-cranes", cranes, method),
        None => text!("sizing-counted-hourly", hourly = hourly(&result, workload, 4), method),
    })
}

/// What a reader must know before trusting the answer.
pub fn sizing_note(gain: &Gain, CranesInputs { sizing: inputs, .. }: &CranesInputs) -> Text {
    let aisle = &gain.aisle;
    let equipment = aisle.equipment;
    let result = timed(gain, inputs.method).ok().map(|(cycle, _)| cycle.throughput(&inputs.workload));
    let very_busy =
        result.and_then(|result| result.cranes.zip(result.busy_share)).filter(|&(_, busy)| busy > VERY_BUSY);
    let with_one_more = |(cranes, busy): (u32, f64)| format::percent(busy * f64::from(cranes) / f64::from(cranes + 1));
    let ignores_singles_rule = inputs.stores_singles_closest && inputs.method == Method::NearestNeighbor;
    let several_cranes = result.and_then(|result| result.cranes).filter(|&cranes| cranes > 1);
    let slots = |cranes: u32| format::count(f64::from(cranes) * f64::from(aisle.grid.slots() * aisle.depth));
    let notes = [
        several_cranes.map(|cranes| text!("sizing-slots", cranes, slots = slots(cranes))),
        very_busy.map(|count| text!("sizing-very-busy", busy = with_one_more(count))),
        (!equipment.crane.accelerates() || equipment.transfer == 0.0).then(|| text!("ideal-crane-works-less")),
        inputs.has_classes.then(|| text!("sizing-ignores-classes")),
        ignores_singles_rule.then(|| text!("sizing-ignores-singles-rule")),
    ];
    let of_the_method = cautions::limits_of(inputs.method, aisle.grid, equipment.crane);
    Text::sentences(notes.into_iter().flatten().chain(of_the_method).collect::<Vec<_>>())
}

/// Each method that applies, side by side.
pub fn sizing(gain: &Gain, CranesInputs { sizing: inputs, .. }: &CranesInputs) -> Picture {
    let workload = &inputs.workload;
    let unit = inputs.time_unit.clone();
    let seconds = inputs.seconds_in_unit;
    let result = |&method: &Method| Some((method, timed(gain, method).ok()?.0.throughput(workload)));
    let rows: Vec<(Method, Throughput)> = Method::ALL.iter().filter_map(result).collect();
    let in_unit = |label: Text| text!("label-with-unit", label, unit);
    let table = Table::with_rows(rows.len())
        .texts("method", Text::NONE, &|row| rows[row].0.name().into())
        .texts("name", METHOD.label(), &|row| METHOD.option_label(rows[row].0))
        .numbers("single", in_unit(text!("column-single")), Format::Time, &|row| rows[row].1.single / seconds)
        .numbers("dual", in_unit(text!("column-dual")), Format::Time, &|row| rows[row].1.dual / seconds)
        .numbers("loadsPerHour", text!("column-hourly"), Format::Time, &|row| rows[row].1.loads_per_hour)
        .numbers("cranes", workload.demand.map_or(Text::NONE, |_| text!("column-cranes")), Format::Count, &|row| {
            rows[row].1.cranes.map_or(f64::NAN, f64::from)
        })
        .texts("unit", Text::NONE, &|_| unit.clone());
    let chosen = inputs.method;
    let bar = |&(method, result): &(Method, Throughput)| {
        let hourly = hourly(&result, workload, 3);
        NamedBar {
            name: METHOD.option_label(method),
            value: result.loads_per_hour,
            label: result.cranes.map_or(hourly.clone(), |cranes| text!("hourly-and-cranes", hourly, cranes)),
            ink: if method == chosen { Ink::Crane } else { Ink::Shelf },
        }
    };
    let chart = bar_chart(text!("sizing-title"), text!("axis-hourly"), rows.iter().map(bar).collect());
    Picture {
        title: text!("sizing-title"),
        reading: text!("sizing-reading"),
        panels: vec![Panel::Chart(chart)],
        parameters: aisle_parameters(&gain.aisle),
        table,
        ..Picture::default()
    }
}
