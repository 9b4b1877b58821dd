//! How many cranes?

use super::{Gain, answer::aisle_parameters};
use crate::{
    plot::{Ink, Panel, Picture},
    settings::{CranesInputs, all::METHOD},
    views::charts::{NamedBar, bar_chart},
};
use esa_explorer::{
    ErrorKind, Method, Throughput,
    internal::{
        aisle::{CheckedAisle, Cycle, Formula, fem_routes},
        input::Choice,
        model::WarehouseExt,
    },
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// A method's cycle and its formula, if it has one; or why there is none.
fn timed(gain: &Gain, method: Method) -> Result<(Cycle, Option<Formula>), Text> {
    let aisle = &gain.study.aisle;
    match Formula::of_method(method, aisle.grid, &aisle.equipment, aisle.depth, false) {
        Ok(Some(formula)) => Ok((formula.cycle(&aisle.equipment), Some(formula))),
        Ok(None) => gain.study.cycle(method).map(|cycle| (cycle, None)).ok_or_else(|| text!("sizing-not-simulated")),
        Err(error) if error.kind() == ErrorKind::MethodNotForLanes => Err(text!("sizing-not-for-lanes")),
        Err(_) => Err(text!("sizing-no-fem-points")),
    }
}

/// The chosen method's answer in a sentence, or why it has none.
pub fn sizing_answer(gain: &Gain, inputs: &CranesInputs) -> Text {
    let method = inputs.method;
    let workload = &inputs.workload;
    let result = match timed(gain, method) {
        Ok((cycle, _)) => cycle.throughput(workload),
        Err(reason) => return reason,
    };
    let hourly = format::significant(result.loads_per_hour, 4);
    let method = METHOD.option_label(method);
    match workload.demand.zip(result.cranes) {
        Some((demand, cranes)) => text!("sizing-answer", cranes, demand = format::short(demand), hourly, method),
        None => text!("sizing-without-demand", hourly, method),
    }
}

/// Each method that applies, side by side.
pub fn sizing(gain: &Gain, inputs: &CranesInputs) -> Picture {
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
        let hourly = format::significant(result.loads_per_hour, 3);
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
        parameters: aisle_parameters(&gain.study.aisle),
        table,
        ..Picture::default()
    }
}

/// The chosen method, line by line, as a student would work it out.
pub fn working(gain: &Gain, inputs: &CranesInputs) -> Vec<Text> {
    let method = inputs.method;
    let workload = &inputs.workload;
    let (cycle, formula) = match timed(gain, method) {
        Ok(timed) => timed,
        Err(reason) => return vec![reason],
    };
    let unit = inputs.time_unit.clone();
    let seconds = inputs.seconds_in_unit;
    let result = cycle.throughput(workload);
    let time = |time: f64| format::significant(time / seconds, 4);
    let aisle = &gain.study.aisle;
    let transfer = gain.study.aisle.equipment.transfer;
    let extent = aisle.grid.extent(aisle.equipment.crane);
    let [along, up] = [extent.along, extent.up].map(time);
    let idea = match method {
        Method::Mhi => text!("working-mhi", along, up, unit),
        Method::BozerWhite => {
            let warehouse = aisle.warehouse;
            let formulas = text!(
                "working-bozer-white",
                length = time(warehouse.time_scale()),
                shape = format::significant(warehouse.parameters().shape, 4),
                unit
            );
            if aisle.equipment.crane.is_at_corner() { formulas } else { text!("working-bozer-white-depot") }
        }
        Method::Fem => fem_idea(aisle),
        _ if formula.is_some() => text!("working-random"),
        _ => text!("working-simulated"),
    };
    // What lanes add in transfers stands with the travel.
    let equipment = aisle.equipment;
    let simulated = Formula {
        single: vec![cycle.single - equipment.handling(0.0)],
        dual: vec![cycle.dual - equipment.handling(1.0)],
    };
    let Formula { single, dual } = formula.unwrap_or(simulated);
    let terms = |travel: Vec<f64>, dual_share: f64| {
        let mut terms: Vec<Text> = travel.into_iter().map(time).collect();
        let positioning = [equipment.legs(dual_share), equipment.positioning / seconds].map(format::short);
        terms.extend((equipment.positioning > 0.0).then(|| Text::joined(positioning, " × ")));
        Text::joined(terms, " + ")
    };
    let single_terms = terms(single, 0.0);
    let dual_terms = terms(dual, 1.0);
    let idea =
        Text::sentences([idea, if equipment.positioning > 0.0 { text!("working-positioning") } else { Text::NONE }]);
    let single = time(cycle.single);
    let dual = time(cycle.dual);
    let transfer = format::short(transfer / seconds);
    let hourly = format::significant(result.loads_per_hour, 4);
    let [share, availability, hour] = [workload.dual_share, workload.availability, 3600.0 / seconds].map(format::short);
    let mut lines = vec![
        idea,
        text!("working-single", terms = single_terms, transfer, single, unit),
        text!("working-dual", terms = dual_terms, transfer, dual, unit),
        text!("working-hourly-in-words"),
        text!("working-hourly", hour, availability, share, single, dual, hourly),
    ];
    lines.extend(workload.demand.zip(result.cranes).map(|(demand, cranes)| {
        text!(
            "working-cranes",
            demand = format::short(demand),
            hourly,
            ratio = format::significant(demand / result.loads_per_hour, 4),
            cranes
        )
    }));
    lines
}

/// With the test points in metres, unless they are the corner's.
fn fem_idea(aisle: &CheckedAisle) -> Text {
    let crane = aisle.equipment.crane;
    if crane.is_at_corner() {
        return text!("working-fem");
    }
    let length = f64::from(aisle.grid.columns) * crane.along.pitch;
    let height = f64::from(aisle.grid.levels) * crane.up.pitch;
    let point = |(along, up): (f64, f64)| {
        text!("fem-point", along = format::significant(along * length, 4), up = format::significant(up * height, 4))
    };
    let routes = fem_routes(aisle.grid, crane).unwrap_or_default();
    let sentence = |(index, &[first, second]): (usize, &[(f64, f64); 2])| {
        let [first, second] = [first, second].map(point);
        if index == 0 {
            text!("working-fem-points", first, second)
        } else {
            text!("working-fem-mirrored", first, second)
        }
    };
    Text::sentences(routes.iter().enumerate().map(sentence).chain([text!("working-fem-source")]).collect::<Vec<_>>())
}
