//! The rack, with a crane that repeats a typical trip.

use crate::{
    plot::{Cell, Ink, Panel, Picture, RackDrawing},
    settings::{OptimizeInputs, TimeUnit},
    views::{
        charts::parameters,
        journey::{labelled_path, repeated},
        rack_pair::pair_table,
        sketch::Sketch,
    },
};
use esa_text::{Text, table::Table, text};

pub fn racks(view: &OptimizeInputs) -> Picture {
    let inputs = &view.model;
    let warehouse = &inputs.warehouse;
    let shown = inputs.outcome();
    let has_esa = !view.shows_whole_rack;
    let open = if has_esa { shown.open } else { warehouse.open_locations() };

    let sketch = Sketch::of_inputs(inputs);
    let (cells, trip) = sketch.with_typical_trip(open);
    let stock = text!("loads-and-open", loads = warehouse.loads(), open);
    let mut drawing = if has_esa {
        sketch.draw(&cells).titled(text!("key-esa"), Ink::Esa, stock).with_unused(warehouse.open_locations() - open)
    } else {
        let square = |slot| (cells[sketch.rack.grid.index(slot)], false);
        RackDrawing::new(&sketch.rack, &square).titled(text!("whole-rack-no-esa"), Ink::WholeRack, stock)
    };
    drawing.key = vec![(Cell::Load, text!("key-load")), (Cell::Open, text!("key-open"))];
    drawing.journey = Some(labelled_path(&sketch.rack, trip));
    drawing.repeated_trip = Some(repeated(&sketch.rack, &[trip]));

    let travel_alone =
        if matches!(inputs.unit, TimeUnit::Seconds(_)) { text!("racks-travel-alone") } else { Text::NONE };
    Picture {
        title: text!("racks-title"),
        reading: Text::sentences([sketch.remarks(), travel_alone]),
        parameters: parameters(inputs),
        panels: vec![Panel::Rack(drawing)],
        table: if view.is_guessing {
            Table::default()
        } else {
            pair_table(warehouse, &shown, text!("column-model-cycle"))
        },
        ..Picture::default()
    }
}
