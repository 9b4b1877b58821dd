//! Cycle time against effective open locations.

use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke, TripBar, TripBars},
    settings::{OptimizeInputs, TimeUnit, WarehouseInputs, all::OPEN},
    views::charts::{Against, inputs_table, open_axis, parameters, series, time_axis},
};
use esa_explorer::{Outcome, internal::model::WarehouseExt};
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};

/// A trip that is longer than the best by no more than this share is as good.
pub(super) const NEAR_BEST: f64 = 0.01;

/// Under the curve stand the two trip times as bars, or with `parts` a small chart for each part of a trip.
pub fn curve(view: &OptimizeInputs) -> Picture {
    let inputs = &view.model;
    if view.is_guessing {
        return blank_curve(&WarehouseInputs { open: view.chosen_open, ..*inputs });
    }
    let shown = inputs.outcome();
    let (table, current) = curve_table(inputs);
    let mut chart = explained_chart(inputs, &table);
    let names_the_best = !view.hides_answer;
    let reading = if names_the_best { mark_the_best(&mut chart, inputs, view.revealed_guess) } else { Text::NONE };
    let is_best = names_the_best && shown.open == inputs.warehouse.best_open();
    let label = if is_best { text!("best-open", open = shown.open) } else { shown.open.into() };
    chart.layers.push(Layer::Handle { at: (shown.open.into(), shown.edc), label, can_drag: view.can_drag });

    let mut panels = vec![Panel::Chart(chart)];
    if view.shows_parts {
        panels.extend(part_charts(inputs, &table, current).map(Panel::Chart));
    } else {
        panels.push(Panel::Bars(trip_bars(inputs, &table)));
    }
    Picture {
        title: text!("curve-title"),
        reading,
        parameters: parameters(inputs),
        panels,
        has_main_panel: true,
        table,
        picks: vec![OPEN.key()],
        current: Some(current),
        ..Picture::default()
    }
}

/// The curve, with a word at each end of its axis on what gets worse there.
pub(crate) fn explained_chart(inputs: &WarehouseInputs, table: &Table) -> Chart {
    let mut chart = cycle_chart(inputs, table, &[]);
    chart.x.ends = Some([(text!("curve-toward-few"), Ink::Between), (text!("curve-toward-many"), Ink::DepotLegs)]);
    let is_in_seconds = matches!(inputs.unit, TimeUnit::Seconds(_));
    chart.y.label = if is_in_seconds { text!("axis-trip-seconds") } else { time_axis(text!("axis-trip"), inputs.unit) };
    chart
}

/// Adds the range within 1%, the student's guess and the best. Gives the curve's reading.
fn mark_the_best(chart: &mut Chart, inputs: &WarehouseInputs, guess: Option<u32>) -> Text {
    let warehouse = &inputs.warehouse;
    let (from, to) = warehouse.near_best(NEAR_BEST).into_inner();
    let span = if from == to { from.into() } else { Text::joined([from.into(), to.into()], "–") };
    chart.layers.insert(0, Layer::Band { from: from.into(), to: to.into(), label: text!("curve-near-best", span) });
    let squareness = match warehouse.last_square() {
        Some(last) if last < warehouse.open_locations() => text!("curve-partly-square", last),
        Some(_) => text!("curve-always-square"),
        None => text!("curve-never-square"),
    };

    let best = warehouse.best_open();
    let dot = |open: u32, ink, label| Layer::Dot { at: (open.into(), warehouse.outcome(open).edc), ink, label };
    let is_apart = |open: &u32| *open != inputs.outcome().open;
    let guess = guess.filter(|&open| open != best).filter(is_apart);
    chart.layers.extend(guess.map(|open| dot(open, Ink::Text, text!("guess-mark", open))));
    chart.layers.extend(is_apart(&best).then(|| dot(best, Ink::Esa, text!("best-open", open = best))));
    let range = if warehouse.open_locations() > 1 { text!("curve-reading", span) } else { text!("more-open-only-one") };
    Text::sentences([range, squareness])
}

fn trip_bars(inputs: &WarehouseInputs, table: &Table) -> TripBars {
    let time = |time| inputs.unit.show(time);
    let bar = |rack: Text, ink, outcome: Outcome| TripBar {
        name: text!("rack-and-time", rack, time = time(outcome.edc)),
        ink,
        out_and_back: (outcome.esc, text!("bar-out-and-back", time = time(outcome.esc))),
        empty_leg: (outcome.etb, text!("bar-empty-leg", time = time(outcome.etb))),
    };
    let whole_rack = inputs.warehouse.outcome(inputs.warehouse.open_locations());
    TripBars {
        bars: vec![
            bar(text!("whole-rack"), Ink::WholeRack, whole_rack),
            bar(text!("with-esa"), Ink::Esa, inputs.outcome()),
        ],
        longest: table.values("edc").iter().copied().fold(0.0, f64::max),
    }
}

fn part_charts(inputs: &WarehouseInputs, table: &Table, current: usize) -> [Chart; 2] {
    let mut axis = open_axis(Text::NONE, table);
    axis.label = text!("open-in-use");
    let against = Against { table, key: "open", axis, current };
    [("esc", text!("column-esc"), Ink::DepotLegs), ("etb", text!("column-etb"), Ink::Between)].map(
        |(key, heading, ink)| {
            against.chart(heading, Format::Time, &[series(key, Text::NONE, Stroke::solid(ink))], &|time| {
                inputs.unit.show(time)
            })
        },
    )
}

/// The axes and the whole rack's time, for a student to guess on.
fn blank_curve(inputs: &WarehouseInputs) -> Picture {
    let (known, current) = curve_table(inputs);
    let mut chart = explained_chart(inputs, &known);
    chart.layers.truncate(1);
    chart.layers.extend(inputs.open.map(|open| Layer::Upright {
        x: open.into(),
        ink: Ink::Esa,
        label: text!("guess-mark", open),
    }));
    Picture {
        title: text!("curve-title"),
        reading: text!("guess-hidden"),
        parameters: parameters(inputs),
        panels: vec![Panel::Chart(chart)],
        table: Table::with_rows(known.rows)
            .numbers("open", text!("column-open"), Format::Count, &|row| known.values("open")[row]),
        picks: vec![OPEN.key()],
        current: Some(if inputs.open.is_some() { current } else { known.rows - 1 }),
        ..Picture::default()
    }
}

/// The curve's points with the best among them, and the row of the chosen m_e.
pub fn curve_table(inputs: &WarehouseInputs) -> (Table, usize) {
    let warehouse = &inputs.warehouse;
    let shown = inputs.outcome().open;
    let opens = warehouse.open_samples(&[warehouse.best_open(), shown]);
    let outcomes: Vec<_> = opens.iter().map(|&open| inputs.upright(warehouse.outcome(open))).collect();
    let table = inputs_table(&vec![*warehouse; opens.len()], &[])
        .numbers("open", text!("column-open"), Format::Count, &|row| opens[row].into())
        .numbers("length", Text::NONE, Format::Time, &|row| outcomes[row].length)
        .numbers("height", Text::NONE, Format::Time, &|row| outcomes[row].height)
        .numbers("esc", text!("column-esc"), Format::Time, &|row| outcomes[row].esc)
        .numbers("etb", text!("column-etb"), Format::Time, &|row| outcomes[row].etb)
        .numbers("edc", text!("column-edc"), Format::Time, &|row| outcomes[row].edc)
        .numbers("edcWholeRack", Text::NONE, Format::Time, &|row| outcomes[row].edc_whole_rack)
        .numbers("saving", text!("saving"), Format::Percent, &|row| outcomes[row].saving);
    (table, opens.partition_point(|&open| open < shown))
}

/// The whole rack's line and then the curve, with room for `other_times` too.
pub(crate) fn cycle_chart(inputs: &WarehouseInputs, table: &Table, other_times: &[f64]) -> Chart {
    let opens = table.values("open");
    let whole_rack = table.values("edcWholeRack")[0];
    let times = [table.values("edc"), other_times].concat();
    let y = Axis::spanning(time_axis(text!("cycle-time"), inputs.unit), Format::Time, &times).padded(0.14, 0.12);
    let layers = vec![
        Layer::Line {
            points: vec![(1.0, whole_rack), (opens[opens.len() - 1].max(2.0), whole_rack)],
            stroke: Stroke::dashed(Ink::WholeRack),
            label: text!("curve-whole-rack", time = inputs.unit.show(whole_rack)),
        },
        Layer::line(table.points("open", "edc"), Stroke::solid(Ink::Esa).width(3.0)),
    ];
    Chart::along(open_axis(text!("axis-open"), table), y, opens, layers)
}

pub(crate) fn cycle_legend() -> Vec<Key> {
    vec![
        Key::line(text!("key-with-an-esa"), Stroke::solid(Ink::Esa)),
        Key::line(text!("whole-rack"), Stroke::dashed(Ink::WholeRack)),
    ]
}
