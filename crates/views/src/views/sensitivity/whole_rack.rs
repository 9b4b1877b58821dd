//! Figure 1 and Theorems 3 to 5: what open locations and block size buy without an ESA.

use super::sweeps;
use crate::{
    plot::{Axis, Ink, Panel, Picture, Stroke},
    settings::{
        WarehouseInputs,
        all::{BLOCK, UTILIZATION},
    },
    views::{
        answer::amount,
        charts::{Against, inputs_table, legend, series, time_axis},
    },
};
use esa_explorer::{
    Warehouse,
    internal::model::{Variable, WarehouseExt, mean_nearest_distance, spread},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

pub(super) fn more_open(inputs: &WarehouseInputs) -> Picture {
    let warehouse = &inputs.warehouse;
    let capacity = warehouse.parameters().capacity;
    let here = warehouse.open_locations();
    let most = (capacity - warehouse.parameters().block).min(here.max(capacity / 2));
    let opens = spread(1..=most, 150, &[here]);
    let warehouses: Vec<_> = opens.iter().map(|open| warehouse.with_loads(capacity - open)).collect();
    let table = gains(&warehouses, Variable::Utilization);
    let axis = Axis::spanning(text!("axis-open-locations"), Format::Count, table.values("openLocations"));
    let axis = if most > 2000 { axis.logarithmic() } else { axis };
    let current = opens.partition_point(|&open| open < here);
    let times = table.values("edcWholeRack");
    let gained = |row: usize| times[0] - times[row];
    let enough = opens[(0..opens.len()).find(|&row| gained(row) >= 0.9 * gained(current)).unwrap_or(0)];
    let most_of_it = if enough < here { text!("more-open-enough", enough) } else { Text::NONE };
    let reading =
        Text::sentences([text!("more-open-reading", here, gain = amount(gained(current) / times[0])), most_of_it]);
    let reading = if here > 1 { reading } else { text!("more-open-only-one") };
    let picture = charts(inputs, &Against { table: &table, key: "openLocations", axis, current });
    Picture { title: text!("more-open-title"), reading, picks: vec![UTILIZATION.key()], table, ..picture }
}

pub(super) fn larger_block(inputs: &WarehouseInputs) -> Picture {
    let (warehouses, current) = sweeps::points(inputs, Variable::Block);
    let table = gains(&warehouses, Variable::Block);
    let times = table.values("edcWholeRack");
    let last = table.rows - 1;
    let reading = text!(
        "larger-block-reading",
        block = format::count(table.values("block")[last]),
        gain = amount(1.0 - times[last] / times[0]),
        retrievals =
            format::significant(table.values("gainFromOpen")[current] / table.values("gainFromBlock")[current], 2)
    );
    let reading = if last > 0 { reading } else { text!("larger-block-only-one") };
    let picture = charts(inputs, &sweeps::against(&table, Variable::Block, current));
    Picture { title: text!("larger-block-title"), reading, picks: vec![BLOCK.key()], table, ..picture }
}

/// EDC^NN, and the time that one more open location or one more retrieval would save.
fn gains(warehouses: &[Warehouse], varying: Variable) -> Table {
    let between = |row: usize, more_open: u32, more_block: u32| {
        let warehouse = &warehouses[row];
        let parameters = warehouses[row].parameters();
        let open = warehouse.open_locations() + more_open;
        warehouse.time_scale() * mean_nearest_distance(parameters.shape, open, parameters.block + more_block)
    };
    let whole_rack =
        |row: usize| warehouses[row].time_scale() * warehouses[row].cycle(warehouses[row].open_locations());
    inputs_table(warehouses, &[varying])
        .numbers("openLocations", text!("column-open-locations"), Format::Count, &|row| {
            warehouses[row].open_locations().into()
        })
        .numbers("edcWholeRack", text!("whole-rack"), Format::Time, &whole_rack)
        .numbers("gainFromOpen", text!("column-one-more-open"), Format::Time, &|row| {
            between(row, 0, 0) - between(row, 1, 0)
        })
        .numbers("gainFromBlock", text!("column-one-more-retrieval"), Format::Time, &|row| {
            between(row, 0, 0) - between(row, 0, 1)
        })
}

fn charts(inputs: &WarehouseInputs, against: &Against) -> Picture {
    let unit = inputs.unit;
    let all = [
        series("edcWholeRack", text!("whole-rack"), Stroke::dashed(Ink::WholeRack)),
        series("gainFromOpen", text!("key-one-more-open"), Stroke::solid(Ink::Text)),
        series("gainFromBlock", text!("key-one-more-retrieval"), Stroke::dashed(Ink::Muted)),
    ];
    let mut panels = [
        against.chart(time_axis(text!("cycle-time"), unit), Format::Time, &all[..1], &|time| Format::Time.show(time)),
        against.chart(Text::NONE, Format::Time, &all[1..], &|time| format::significant(time, 2)),
    ];
    let gains = [against.table.values("gainFromOpen"), against.table.values("gainFromBlock")].concat();
    panels[1].y = Axis::spanning(text!("axis-one-more"), Format::Time, &gains).logarithmic().padded(0.1, 0.1);
    Picture {
        legend: legend(&all),
        panels: panels.map(Panel::Chart).into(),
        current: Some(against.current),
        ..Picture::default()
    }
}
