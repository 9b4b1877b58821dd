//! The aisle to scale, with its ESA.

use super::{Gain, answer::aisle_parameters, boundary::boundary, gain::loads_an_hour};
use crate::{
    plot::{Cell, Ink, Panel, Picture, RackDrawing},
    settings::all::Practice,
    views::{
        rack_pair::{pair_table, rack_legend},
        sketch::Sketch,
    },
};
use esa_explorer::internal::{
    aisle::{Cycle, DepotModel},
    rack::Rack,
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// While `gain` has no report, with the model's ESA.
pub fn aisle_drawing(gain: &Gain, today: Practice) -> Picture {
    let aisle = &gain.aisle;
    let open = gain.esa.open;
    let grid = aisle.grid;
    let crane = aisle.equipment.crane;
    let warehouse = &aisle.warehouse;
    let sketch = Sketch::of_rack(Rack::new(grid, crane), warehouse);
    let cells = sketch.cells(open);
    let drawing =
        RackDrawing::to_scale(&sketch.rack, &|slot| (cells[grid.index(slot)], cells[grid.index(slot)] != Cell::Unused));
    let stock = text!("loads-and-open", loads = warehouse.loads(), open);
    let extent = grid.extent(crane);
    let [along, up] = [extent.along, extent.up].map(|time| format::significant(time, 3));
    let lanes = if aisle.depth > 1 { text!("rack-lanes") } else { Text::NONE };
    Picture {
        title: text!("aisle-title"),
        reading: Text::sentences([text!("aisle-reading", along, up), drawing.remark(), lanes]),
        parameters: aisle_parameters(aisle),
        legend: rack_legend(),
        panels: vec![Panel::Rack(
            drawing.titled(text!("key-esa"), Ink::Esa, stock).with_unused(warehouse.open_locations() - open),
        )],
        table: table(gain, gain.against(today).map(|(_, cycles)| cycles)),
        ..Picture::default()
    }
}

/// The figures on show. `edc` is the model's travel, which leaves out ramps, the exit and lanes.
fn table(gain: &Gain, cycles: Option<[Cycle; 2]>) -> Table {
    let model = DepotModel::of(&gain.aisle).outcome(gain.esa.open);
    let esa = &gain.esa;
    let of = |measure: fn(Cycle) -> f64| move |row: usize| cycles.map_or(f64::NAN, |cycles| measure(cycles[row]));
    pair_table(&gain.aisle.warehouse, &model, Text::NONE)
        .numbers("cycle", text!("column-cycle"), Format::Time, &of(|cycle| cycle.dual))
        .numbers("halfWidth", text!("column-half-width"), Format::Time, &of(|cycle| cycle.half_width))
        .numbers("travel", text!("column-travel"), Format::Time, &of(|cycle| cycle.travel))
        .numbers("loadsPerHour", text!("column-hourly"), Format::Time, &of(loads_an_hour))
        .texts("boundary", Text::NONE, &|row| if row == 0 { Text::NONE } else { boundary(esa.esa()) })
}
