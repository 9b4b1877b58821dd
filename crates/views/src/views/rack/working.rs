//! How the number of cranes is worked out.

use super::{
    Gain,
    sizing::{checkable, hourly, timed},
};
use crate::settings::{CranesInputs, Sizing};
use esa_explorer::{
    Method,
    internal::{
        aisle::{Cycle, Equipment, Formula, fem_routes, rounded_up},
        rack::{Crane, Grid},
    },
};
use esa_text::{Text, format, text};

/// The chosen method, line by line, as a student would work it out.
pub fn working(gain: &Gain, CranesInputs { sizing, .. }: &CranesInputs) -> Vec<Text> {
    let workload = &sizing.workload;
    let (cycle, formula) = match timed(gain, sizing.method) {
        Ok(timed) => timed,
        Err(reason) => return vec![reason],
    };
    let result = cycle.throughput(workload);
    let hourly = hourly(&result, workload, 4);
    let mut lines = hourly_working(gain.aisle.grid, gain.aisle.equipment, cycle, formula, sizing);
    lines.extend(workload.demand.zip(result.cranes).map(|(demand, cranes)| {
        let ratio = checkable(demand / result.loads_per_hour, 4, |shown| rounded_up(shown) == cranes);
        text!("working-cranes", demand = format::short(demand), hourly, ratio, cranes)
    }));
    lines
}

/// From the rack to one crane's loads an hour. A method with no `formula` has simulated its `cycle`.
pub(super) fn hourly_working(
    grid: Grid,
    equipment: Equipment,
    cycle: Cycle,
    formula: Option<Formula>,
    sizing: &Sizing,
) -> Vec<Text> {
    let Sizing { method, workload, .. } = sizing;
    let unit = sizing.time_unit.clone();
    let seconds = sizing.seconds_in_unit;
    let result = cycle.throughput(workload);
    let time = |time: f64| format::significant(time / seconds, 4);
    let transfer = equipment.transfer;
    let extent = grid.extent(equipment.crane);
    let [along, up] = [extent.along, extent.up].map(time);
    let idea = match method {
        Method::Mhi => text!("working-mhi", along, up, unit),
        Method::BozerWhite => {
            let longer = extent.along.max(extent.up);
            let formulas = text!(
                "working-bozer-white",
                length = time(longer),
                shape = format::significant(extent.along.min(extent.up) / longer, 4),
                unit
            );
            if equipment.crane.is_at_corner() { formulas } else { text!("working-bozer-white-depot") }
        }
        Method::Fem => fem_idea(grid, equipment.crane),
        _ if formula.is_some() => text!("working-random"),
        _ => text!("working-simulated"),
    };
    // What lanes add in transfers stands with the travel.
    let simulated = Formula {
        single: vec![cycle.single - equipment.handling(0.0)],
        single_returns_from_exit: true,
        dual: vec![cycle.dual - equipment.handling(1.0)],
    };
    let formula = formula.unwrap_or(simulated);
    let terms = |travel: &[f64], legs: f64| {
        let mut terms: Vec<Text> = travel.iter().copied().map(time).collect();
        let positioning = [legs, equipment.positioning / seconds].map(format::short);
        terms.extend((equipment.positioning > 0.0).then(|| Text::joined(positioning, " × ")));
        Text::joined(terms, " + ")
    };
    let single_terms = terms(&formula.single, formula.single_legs(&equipment));
    let dual_terms = terms(&formula.dual, equipment.legs(1.0));
    let idea =
        Text::sentences([idea, if equipment.positioning > 0.0 { text!("working-positioning") } else { Text::NONE }]);
    let single = time(cycle.single);
    let dual = time(cycle.dual);
    let transfer = format::short(transfer / seconds);
    let hourly = hourly(&result, workload, 4);
    let [share, availability, hour] = [workload.dual_share, workload.availability, 3600.0 / seconds].map(format::short);
    vec![
        idea,
        text!("working-single", terms = single_terms, transfer, single, unit),
        text!("working-dual", terms = dual_terms, transfer, dual, unit),
        text!("working-hourly-in-words"),
        text!("working-hourly", hour, availability, share, single, dual, hourly),
    ]
}

/// With the test points in metres, unless they are the corner's.
fn fem_idea(grid: Grid, crane: Crane) -> Text {
    if crane.is_at_corner() {
        return text!("working-fem");
    }
    let length = f64::from(grid.columns) * crane.along.pitch;
    let height = f64::from(grid.levels) * crane.up.pitch;
    let point = |(along, up): (f64, f64)| {
        text!("fem-point", along = format::significant(along * length, 4), up = format::significant(up * height, 4))
    };
    let routes = fem_routes(grid, crane).unwrap_or_default();
    let sentence = |(index, &[first, second]): (usize, &[(f64, f64); 2])| {
        let [first, second] = [first, second].map(point);
        if index == 0 {
            text!("working-fem-points", first, second)
        } else {
            text!("working-fem-mirrored", first, second)
        }
    };
    let singles = if routes.len() > 1 { text!("working-fem-opposite-singles") } else { text!("working-fem-singles") };
    Text::sentences(routes.iter().enumerate().map(sentence).chain([singles]).collect::<Vec<_>>())
}
