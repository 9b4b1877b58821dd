//! Section 6 and Figure 7: what the rules for practice, and a wrong m_e, give up.

use super::sweeps;
use crate::{
    plot::{Chart, Ink, Panel, Picture, Stroke},
    settings::{
        WarehouseInputs,
        all::{BLOCK, OPEN},
    },
    views::{
        answer::amount,
        charts::{Against, Series, inputs_table, legend, open_axis, series},
    },
};
use esa_explorer::internal::model::{Variable, WarehouseExt};
use esa_text::{Text, format, table::Format, text};

pub(super) fn rules(inputs: &WarehouseInputs) -> Picture {
    let (warehouses, current) = sweeps::points(inputs, Variable::Block);
    let [single, thirty] = [1, 30].map(|block| inputs.warehouse.with_block(block));
    let for_one = single.best_open();
    let for_thirty = thirty.best_open();
    let one_at_a_time = single.cycle(for_one);
    let least: Vec<f64> = warehouses.iter().map(|warehouse| warehouse.cycle(warehouse.best_open())).collect();
    let fixed_at = |open, row: usize| warehouses[row].cycle(open) / least[row] - 1.0;
    let table = inputs_table(&warehouses, &[Variable::Block])
        .numbers("rule1", text!("column-rule-1"), Format::Percent, &|row| one_at_a_time / least[row] - 1.0)
        .numbers("rule2", text!("column-rule-2"), Format::Percent, &|row| fixed_at(for_one, row))
        .numbers("fixedForBlock30", text!("column-fixed"), Format::Percent, &|row| fixed_at(for_thirty, row));
    let fixed = text!("key-fixed", open = for_thirty, block = thirty.parameters().block);
    let lines = [
        series("fixedForBlock30", fixed, Stroke::dashed(Ink::Muted)),
        series("rule2", text!("key-rule-2", open = for_one), Stroke::solid(Ink::Esa)),
        series("rule1", text!("key-rule-1"), Stroke::solid(Ink::Text)),
    ];
    let [rule1, rule2] = ["rule1", "rule2"].map(|key| amount(table.values(key)[current]));
    let reading = match inputs.warehouse.parameters().block {
        1 => text!("rules-at-block-1"),
        _ => text!("rules-reading", rule1, open = for_one, rule2),
    };
    Picture {
        title: text!("rules-title"),
        reading,
        legend: legend(&lines),
        panels: vec![Panel::Chart(excess_chart(sweeps::against(&table, Variable::Block, current), &lines))],
        picks: vec![BLOCK.key()],
        current: Some(current),
        table,
        ..Picture::default()
    }
}

pub(super) fn wrong_open(inputs: &WarehouseInputs) -> Picture {
    let warehouse = &inputs.warehouse;
    let best = warehouse.best_open();
    let shown = inputs.outcome().open;
    let opens = warehouse.open_samples(&[best, shown]);
    let yours = warehouse.excess();
    let one_at_a_time = warehouse.with_block(1).excess();
    let table = inputs_table(&vec![*warehouse; opens.len()], &[])
        .numbers("open", text!("column-open"), Format::Count, &|row| opens[row].into())
        .numbers("excess", text!("at-your-block"), Format::Percent, &|row| yours(opens[row]))
        .numbers("excessAtBlock1", text!("at-block-1"), Format::Percent, &|row| one_at_a_time(opens[row]));
    let lines = [
        series("excessAtBlock1", text!("at-block-1"), Stroke::dashed(Ink::Muted)),
        series("excess", text!("at-your-block"), Stroke::solid(Ink::Esa)),
    ];
    let current = opens.partition_point(|&open| open < shown);
    let against = Against { table: &table, key: "open", axis: open_axis(text!("axis-open"), &table), current };
    let others =
        [best.div_ceil(2), (2 * best).min(warehouse.open_locations())].into_iter().filter(|&open| open != best);
    let costs = others.map(|open| text!("wrong-open-cost", open, cost = amount(yours(open))));
    let reading = match warehouse.open_locations() {
        1 => text!("more-open-only-one"),
        _ => Text::sentences([text!("wrong-open-reading", best)].into_iter().chain(costs).collect::<Vec<_>>()),
    };
    Picture {
        title: text!("wrong-open-title"),
        reading,
        legend: legend(&lines),
        panels: vec![Panel::Chart(excess_chart(against, &lines))],
        picks: vec![OPEN.key()],
        current: Some(current),
        table,
        ..Picture::default()
    }
}

fn excess_chart(against: Against, lines: &[Series]) -> Chart {
    against.chart(text!("axis-excess"), Format::Percent, lines, &format::percent)
}
