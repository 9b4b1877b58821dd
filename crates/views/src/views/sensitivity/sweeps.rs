//! Figures 3 to 6: the optimum against one parameter.

use super::map::fullest_worthwhile;
use crate::{
    plot::{Axis, Ink, Panel, Picture, Stroke},
    settings::WarehouseInputs,
    views::charts::{Against, inputs_table, legend, series, time_axis, variable_format, variable_label},
};
use esa_explorer::{Warehouse, internal::model::Variable};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

pub(super) fn sweep(inputs: &WarehouseInputs, variable: Variable) -> Picture {
    let (warehouses, current) = points(inputs, variable);
    let table = optima(&warehouses, &[variable]);
    let against = against(&table, variable, current);
    let unit = inputs.unit;
    let esa = Stroke::solid(Ink::Esa);
    let cycles = [
        series("edc", text!("key-best-esa"), esa),
        series("edcWholeRack", text!("whole-rack"), Stroke::dashed(Ink::WholeRack)),
    ];
    let panels = [
        against.chart(time_axis(text!("cycle-time"), unit), Format::Time, &cycles, &|time| unit.show(time)),
        against.chart(text!("saving"), Format::Percent, &[series("saving", Text::NONE, esa)], &format::percent),
        against.chart(text!("axis-best-open"), Format::Count, &[series("open", Text::NONE, esa)], &format::count),
        against.chart(text!("axis-density"), Format::Percent, &[series("density", Text::NONE, esa)], &format::percent),
    ];
    let name = variable_label(variable);
    let course = |key, show: fn(f64) -> Text| {
        let values: Vec<Text> = table.values(key).iter().copied().map(show).collect();
        let [first, last] = [0, table.rows - 1].map(|row| values[row].clone());
        match (first == last, values.iter().all(|value| *value == first)) {
            (false, _) => text!("goes-from-to", first, last),
            (true, false) => text!("starts-and-ends-at", first),
            (true, true) => text!("stays-at", first),
        }
    };
    let span = course(variable.key(), format::short);
    let saving = course("saving", format::percent);
    let reading = match table.rows {
        1 => text!("sweep-one-point", name),
        _ => Text::sentences([verdict(inputs, &table, variable), text!("sweep-reading", name, span, saving)]),
    };
    Picture {
        title: text!("sweep-title", name),
        reading,
        legend: legend(&cycles),
        panels: panels.map(Panel::Chart).into(),
        picks: vec![variable.key()],
        current: Some(current),
        table,
        ..Picture::default()
    }
}

/// The answer to the question that the sweep is listed under.
fn verdict(inputs: &WarehouseInputs, table: &Table, variable: Variable) -> Text {
    /// A smaller difference, in trip time or in saving, is said to hardly matter.
    const MATTERS: f64 = 0.02;
    let ends = |key| [0, table.rows - 1].map(|row| table.values(key)[row]);
    let [first_saving, last_saving] = ends("saving");
    match variable {
        Variable::Block => {
            let [first_time, last_time] = ends("edc");
            let gain = 1.0 - last_time / first_time;
            let matters = if gain < MATTERS { text!("block-hardly-matters") } else { text!("block-matters") };
            let most = format::count(ends("block")[1]);
            Text::sentences([matters, text!("block-gain", most, gain = format::percent(gain.max(0.0)))])
        }
        Variable::Capacity => match last_saving - first_saving {
            MATTERS.. => text!("larger-racks-gain-more"),
            0.001.. => text!("larger-racks-gain-a-little"),
            _ => text!("larger-racks-gain-no-more"),
        },
        Variable::Shape => {
            let savings = table.values("saving").iter().copied();
            let spread = savings.clone().fold(f64::MIN, f64::max) - savings.fold(f64::MAX, f64::min);
            if spread < MATTERS { text!("shape-hardly-matters") } else { text!("shape-matters") }
        }
        Variable::Utilization => fullest_worthwhile(inputs),
    }
}

/// A sweep in the chosen time unit, and the user's own place in it.
pub(super) fn points(inputs: &WarehouseInputs, variable: Variable) -> (Vec<Warehouse>, usize) {
    let points: Vec<_> = variable.sweep(&inputs.warehouse).into_iter().map(|point| inputs.unit.apply(point)).collect();
    let current = points.partition_point(|point| variable.of(point) < variable.of(&inputs.warehouse));
    (points, current)
}

pub(super) fn against(table: &Table, variable: Variable, current: usize) -> Against<'_> {
    let values = table.values(variable.key());
    let axis = Axis::spanning(variable_label(variable), variable_format(variable), values);
    // Past the paper's ranges a count spans orders of magnitude.
    let vast = variable_format(variable) == Format::Count && values[values.len() - 1] > 100.0 * values[0];
    Against { table, key: variable.key(), axis: if vast { axis.logarithmic() } else { axis }, current }
}

pub(super) fn optima(warehouses: &[Warehouse], varying: &[Variable]) -> Table {
    let best: Vec<_> = warehouses.iter().map(Warehouse::optimize).collect();
    inputs_table(warehouses, varying)
        .numbers("open", text!("column-best-open"), Format::Count, &|row| best[row].open.into())
        .numbers("density", text!("column-density"), Format::Percent, &|row| warehouses[row].density(best[row].open))
        .numbers("edc", text!("with-esa"), Format::Time, &|row| best[row].edc)
        .numbers("edcWholeRack", text!("whole-rack"), Format::Time, &|row| best[row].edc_whole_rack)
        .numbers("saving", text!("saving"), Format::Percent, &|row| best[row].saving)
}
