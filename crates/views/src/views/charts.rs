//! The parts that the views' charts are made of.

use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Mark, Stroke},
    settings::{TimeUnit, WarehouseInputs, all},
};
use esa_explorer::{
    Parameters, Warehouse,
    internal::model::{Variable, WarehouseExt},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// The share of its top value that a y axis spans at the least. A change of 1% then takes a twentieth of the height.
const LEAST_SPAN: f64 = 0.2;

/// The footer of an export.
pub(super) fn parameters(inputs: &WarehouseInputs) -> Text {
    let Parameters { capacity, utilization, shape, block } = inputs.warehouse.parameters();
    let [utilization, shape] = [utilization, shape].map(format::short);
    let unit = match inputs.unit {
        TimeUnit::Seconds(length) => text!("time-unit-with-length", length = format::short(length)),
        unit => unit_name(unit),
    };
    text!("parameters", capacity, utilization, shape, block, unit)
}

fn unit_name(unit: TimeUnit) -> Text {
    match unit {
        TimeUnit::RackArea => text!("time-unit-area"),
        TimeUnit::RackLength => text!("time-unit-length"),
        TimeUnit::Seconds(_) => text!("time-unit-seconds"),
    }
}

pub(super) fn time_axis(label: Text, unit: TimeUnit) -> Text {
    text!("label-with-unit", label, unit = unit_name(unit))
}

/// The m_e of a table's rows.
pub(super) fn open_axis(label: Text, table: &Table) -> Axis {
    Axis::spanning(label, Format::Count, table.values("open")).logarithmic()
}

pub(super) fn variable_label(variable: Variable) -> Text {
    match variable {
        Variable::Capacity => all::CAPACITY.label(),
        Variable::Utilization => all::UTILIZATION.label(),
        Variable::Shape => all::SHAPE.label(),
        Variable::Block => all::BLOCK.label(),
    }
}

pub(super) fn variable_format(variable: Variable) -> Format {
    if matches!(variable, Variable::Capacity | Variable::Block) { Format::Count } else { Format::Short }
}

/// A table that starts with each row's inputs, so that a file explains itself. The page shows the `varying` ones.
pub(super) fn inputs_table(warehouses: &[Warehouse], varying: &[Variable]) -> Table {
    let table = Variable::ALL.into_iter().fold(Table::with_rows(warehouses.len()), |table, variable| {
        let label = if varying.contains(&variable) { variable_label(variable) } else { Text::NONE };
        table.numbers(variable.key(), label, variable_format(variable), &|row| variable.of(&warehouses[row]))
    });
    table.numbers("timeScale", Text::NONE, Format::Short, &|row| warehouses[row].time_scale())
}

/// A table's column, and how to draw it.
pub(super) struct Series {
    pub key: &'static str,
    pub label: Text,
    pub stroke: Stroke,
}

pub(super) fn series(key: &'static str, label: Text, stroke: Stroke) -> Series {
    Series { key, label, stroke }
}

/// Charts of a table's columns against one of them, with the present inputs marked.
pub(super) struct Against<'a> {
    pub table: &'a Table,
    pub key: &'static str,
    pub axis: Axis,
    pub current: usize,
}

impl Against<'_> {
    pub fn chart(&self, label: Text, format: Format, series: &[Series], show: &dyn Fn(f64) -> Text) -> Chart {
        let values: Vec<f64> = series.iter().flat_map(|series| self.table.values(series.key)).copied().collect();
        let points = |series: &Series| self.table.points(self.key, series.key);
        let lines = series.iter().map(|series| Layer::line(points(series), series.stroke));
        let dots = series.iter().map(|series| {
            let at = points(series)[self.current];
            Layer::Dot { at, ink: series.stroke.ink, label: show(at.1) }
        });
        let y = Axis::spanning(label, format, &values).spanning_at_least(LEAST_SPAN).padded(0.15, 0.15);
        Chart::along(self.axis.clone(), y, self.table.values(self.key), lines.chain(dots).collect())
    }
}

pub(super) fn legend(series: &[Series]) -> Vec<Key> {
    let lines = series.iter().map(|series| Key::line(series.label.clone(), series.stroke));
    lines.chain([Key::new(text!("key-your-dots"), Mark::Dot, Ink::Muted)]).collect()
}

pub(super) struct NamedBar {
    pub name: Text,
    pub value: f64,
    /// Stands at the bar's end.
    pub label: Text,
    pub ink: Ink,
}

/// Bars from zero, the first on top.
pub(super) fn bar_chart(heading: Text, measure: Text, bars: Vec<NamedBar>) -> Chart {
    const HALF_THICKNESS: f64 = 0.34;
    let values: Vec<f64> = bars.iter().map(|bar| bar.value).chain([0.0]).collect();
    let x = Axis::spanning(measure, Format::Time, &values).padded(0.0, 0.35);
    let y = Axis::naming(heading, bars.iter().map(|bar| bar.name.clone()).collect());
    let rows: Vec<(f64, f64)> = bars.iter().zip(0..).map(|(bar, row)| (bar.value, f64::from(row))).collect();
    let layers = bars.into_iter().zip(&rows).flat_map(|(bar, &(value, row))| {
        let [top, bottom] = [row - HALF_THICKNESS, row + HALF_THICKNESS];
        let outline = vec![(0.0, top), (value, top), (value, bottom), (0.0, bottom)];
        [Layer::Area { outline, ink: bar.ink }, Layer::Beside { at: (value, row), label: bar.label }]
    });
    Chart { x, y, layers: layers.collect(), rows }
}
