//! The part of the rack or of the curve that each step is about.

use super::Stage;
use crate::{
    plot::{Cell, Ink, Journey, Key, Layer, Mark, Panel, Picture, RackDrawing, Stroke},
    settings::WarehouseInputs,
    views::{
        charts::parameters,
        journey::{labelled_path, leg_keys, path},
        optimize::curve::{curve_table, cycle_chart, cycle_legend},
        rack_pair::rack_legend,
        sketch::Sketch,
    },
};
use esa_explorer::{
    Outcome,
    internal::{model::WarehouseExt, rack::Slot, sim::Trip},
};
use esa_text::{Text, format, text};

/// One dual command whose three legs take the mean times.
pub fn trip(inputs: &WarehouseInputs) -> Picture {
    let scene = Scene::new(inputs);
    let mut drawing = scene.sketch.draw(&scene.cells).with_unused(scene.unused());
    drawing.journey = Some(labelled_path(&scene.sketch.rack, scene.trip));
    let Outcome { esc, etb, .. } = inputs.outcome();
    let times = text!("explain-trip-times", esc = inputs.unit.show(esc), etb = inputs.unit.show(etb));
    let reading = Text::sentences([times, scene.sketch.remarks()]);
    Picture { reading, ..scene.picture(text!("explain-trip-title"), drawing, stock_legend()) }
}

fn stock_legend() -> Vec<Key> {
    rack_legend().into_iter().chain([Key::line(text!("key-esa"), Stroke::solid(Ink::Esa))]).collect()
}

pub fn step_picture(inputs: &WarehouseInputs, stage: Stage) -> Picture {
    match stage {
        Stage::Area => Scene::new(inputs).area(),
        Stage::Sides => Scene::new(inputs).sides(),
        Stage::OutAndBack => Scene::new(inputs).out_and_back(),
        Stage::EmptyLeg => Scene::new(inputs).empty_leg(),
        Stage::Cycle | Stage::Saving => curve(inputs, stage),
    }
}

/// The rack with the ESA on show.
struct Scene<'a> {
    inputs: &'a WarehouseInputs,
    sketch: Sketch<'a>,
    cells: Vec<Cell>,
    trip: Trip,
}

impl<'a> Scene<'a> {
    fn new(inputs: &'a WarehouseInputs) -> Self {
        let sketch = Sketch::of_warehouse(&inputs.warehouse);
        let (cells, trip) = sketch.with_typical_trip(inputs.outcome().open);
        Self { inputs, sketch, cells, trip }
    }

    fn unused(&self) -> u32 {
        self.inputs.warehouse.open_locations() - self.inputs.outcome().open
    }

    fn area(&self) -> Picture {
        self.picture(
            text!("explain-area-title"),
            self.sketch.draw(&self.cells).with_unused(self.unused()),
            stock_legend(),
        )
    }

    fn sides(&self) -> Picture {
        let warehouse = &self.inputs.warehouse;
        let unit = self.inputs.unit;
        let mut drawing = self.sketch.draw(&self.shaded());
        self.sketch.measure(&mut drawing, &self.inputs.outcome(), unit);
        let line = |time: f64| ((time, time / warehouse.parameters().shape), unit.show(time * warehouse.time_scale()));
        drawing.equal_times = [0.2, 0.4, 0.6, 0.9].map(line).into();
        let legend = vec![Key::new(text!("key-equal-time"), Mark::Line, Ink::Text), Cell::Shaded.key(text!("key-esa"))];
        self.picture(text!("explain-sides-title"), drawing, legend)
    }

    fn out_and_back(&self) -> Picture {
        let mut drawing = self.sketch.draw(&self.shaded());
        let mut journey = path(&self.sketch.rack, self.trip);
        journey.legs[1].1 = Stroke::solid(Ink::Muted).width(1.0);
        drawing.journey = Some(journey);
        let [out, _, back] = leg_keys();
        self.picture(text!("explain-esc-title"), drawing, vec![out, back])
    }

    /// A block of wanted loads, each with the leg from its nearest open location.
    fn empty_leg(&self) -> Picture {
        const MOST_SHOWN: usize = 40;
        let rack = &self.sketch.rack;
        let mut wanted = self.holding(Cell::Load).collect::<Vec<_>>();
        wanted.sort_unstable_by_key(|slot| slot.lot());
        wanted.truncate(MOST_SHOWN.min(self.inputs.warehouse.parameters().block as usize));
        let mut cells = self.shaded();
        self.holding(Cell::Open).for_each(|slot| cells[rack.grid.index(slot)] = Cell::Open);
        wanted.iter().for_each(|&slot| cells[rack.grid.index(slot)] = Cell::Wanted);

        let mut drawing = self.sketch.draw(&cells);
        let leg_to = |&retrieval: &Slot| {
            let storage = self.holding(Cell::Open).min_by_key(|&open| rack.grade_between(open, retrieval))?;
            Some(path(rack, Trip::Dual { storage, retrieval }).legs.swap_remove(1))
        };
        let legs = wanted.iter().filter_map(leg_to).map(|(points, stroke)| (points, stroke.width(2.0))).collect();
        drawing.journey = Some(Journey { legs, ..Journey::default() });
        let [_, between, _] = leg_keys();
        let legend = vec![Cell::Open.key(text!("key-open")), Cell::Wanted.key(text!("key-wanted")), between];
        self.picture(text!("explain-etb-title"), drawing, legend)
    }

    fn holding(&self, cell: Cell) -> impl Iterator<Item = Slot> {
        self.sketch.squares.iter().copied().filter(move |&slot| self.cells[self.sketch.rack.grid.index(slot)] == cell)
    }

    fn shaded(&self) -> Vec<Cell> {
        self.cells
            .iter()
            .map(|&cell| if matches!(cell, Cell::Load | Cell::Open) { Cell::Shaded } else { cell })
            .collect()
    }

    fn picture(&self, title: Text, drawing: RackDrawing, legend: Vec<Key>) -> Picture {
        let panels = vec![Panel::Rack(drawing.titled(title.clone(), Ink::Text, Text::NONE))];
        Picture { title, parameters: parameters(self.inputs), legend, panels, ..Picture::default() }
    }
}

fn curve(inputs: &WarehouseInputs, stage: Stage) -> Picture {
    let shown = inputs.outcome();
    let (table, current) = curve_table(inputs);
    let open = f64::from(shown.open);
    let at = (shown.open.into(), shown.edc);
    let mut legend = cycle_legend();
    let mut chart = cycle_chart(inputs, &table, if stage == Stage::Cycle { table.values("esc") } else { &[] });
    let label = if stage == Stage::Cycle {
        let [esc, etb] = [Stroke::solid(Ink::DepotLegs), Stroke::solid(Ink::Between).width(4.0)];
        chart
            .layers
            .extend([Layer::line(table.points("open", "esc"), esc), Layer::line(vec![(open, shown.esc), at], etb)]);
        legend.extend([Key::line(text!("column-esc"), esc), Key::line(text!("column-etb"), etb)]);
        Text::joined(["EDC".into(), inputs.unit.show(shown.edc)], " = ")
    } else {
        chart.layers.push(Layer::line(vec![(open, shown.edc_whole_rack), at], Stroke::solid(Ink::Text).width(3.0)));
        text!("explain-saves", saving = format::percent(shown.saving))
    };
    chart.layers.push(Layer::Dot { at, ink: Ink::Esa, label });
    Picture {
        title: text!("curve-title"),
        parameters: parameters(inputs),
        legend,
        panels: vec![Panel::Chart(chart)],
        table,
        current: Some(current),
        ..Picture::default()
    }
}
