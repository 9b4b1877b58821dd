//! Figure 7: the reader guesses the best ESA of the paper's example, and then draws the curve by moving its boundary.

use super::{
    Control, GivenState, Handles, LiveFigure, Offer, Scene, Spot, State, nearest_within,
    small_rack::{seconds, seconds_in_parts},
};
use crate::{
    plot::{Cell, Chart, Ink, Layer, Panel, Picture, Stroke},
    settings::{TimeUnit, WarehouseInputs},
    views::{
        answer::amount,
        journey::path,
        optimize::{curve::explained_chart, curve_table},
        sketch::Sketch,
    },
};
use esa_explorer::{
    Parameters, Warehouse,
    internal::{
        model::{WarehouseExt, spread},
        rack::Point,
    },
};
use esa_text::{Text, text};

const UNIT: TimeUnit = TimeUnit::Seconds(20.0);

fn warehouse() -> Warehouse {
    UNIT.apply(Warehouse::new(Parameters::BASE).expect("the paper's example is valid"))
}

#[derive(Clone, Copy)]
pub(super) struct Esa {
    open: u32,
    /// `None` while the reader is still guessing.
    guess: Option<u32>,
    /// The least and the most open locations since the guess. The curve is drawn between them.
    visited: (u32, u32),
}

impl Esa {
    pub fn read(state: GivenState) -> Self {
        let all = warehouse().open_locations();
        let open = state.number(0, 1..=all, all);
        let guess = Some(state.number(1, 0..=all, 0)).filter(|&guess| guess > 0);
        Self { open, guess, visited: (state.number(2, 1..=open, open), state.number(3, open..=all, open)) }
    }

    fn with_open(self, open: u32) -> Self {
        let (least, most) = if self.guess.is_some() { self.visited } else { (open, open) };
        Self { open, visited: (least.min(open), most.max(open)), ..self }
    }

    fn solved(self) -> Self {
        Self { open: warehouse().best_open(), visited: (1, warehouse().open_locations()), ..self }
    }

    /// The best is named once the curve shows it, with a rise on each side.
    fn has_found_the_best(self) -> bool {
        let best = warehouse().best_open();
        self.guess.is_some() && self.visited.0 <= best / 2 && 2 * best <= self.visited.1
    }

    /// Evenly spaced on the chart's axis, with the best among them.
    fn stops() -> Vec<u32> {
        spread(1..=warehouse().open_locations(), 60, &[warehouse().best_open()])
    }

    fn rack_panel(self, sketch: &Sketch) -> Panel {
        let (cells, trip) = sketch.with_typical_trip(self.open);
        let stock = text!("loads-and-open", loads = warehouse().loads(), open = self.open);
        let unused = warehouse().open_locations() - self.open;
        let mut drawing = sketch.draw(&cells).titled(stock, Ink::Esa, Text::NONE).with_unused(unused);
        drawing.key = vec![(Cell::Load, text!("lesson-load")), (Cell::Open, text!("lesson-open"))];
        drawing.journey = Some(path(&sketch.rack, trip));
        Panel::Rack(drawing)
    }

    fn chart(self) -> Chart {
        let warehouse = warehouse();
        let inputs = WarehouseInputs { warehouse, unit: UNIT, open: Some(self.open), aisle: None };
        let (table, _) = curve_table(&inputs);
        let mut chart = explained_chart(&inputs, &table);
        chart.x.label = text!("lesson-axis-open-in-esa");
        chart.y.label = text!("lesson-axis-mean-trip");
        chart.rows.clear();
        let point = |open: u32| (f64::from(open), warehouse.outcome(open).edc);
        let (_, whole_rack) = point(warehouse.open_locations());
        chart.layers = vec![Layer::Line {
            points: vec![(1.0, whole_rack), point(warehouse.open_locations())],
            stroke: Stroke::dashed(Ink::WholeRack),
            label: text!("curve-whole-rack", time = seconds(whole_rack)),
        }];
        if self.guess.is_none() {
            let label = text!("guess-mark", open = self.open);
            chart.layers.push(Layer::Upright { x: self.open.into(), ink: Ink::Esa, label });
            return chart;
        }
        let drawn = (self.visited.0..=self.visited.1).map(point).collect();
        chart.layers.push(Layer::line(drawn, Stroke::solid(Ink::Esa).width(3.0)));
        let best = warehouse.best_open();
        if self.has_found_the_best() {
            chart.layers.push(Layer::Dot { at: point(best), ink: Ink::Esa, label: text!("best-open", open = best) });
        }
        chart.layers.push(Layer::Dot { at: point(self.open), ink: Ink::Text, label: seconds(point(self.open).1) });
        chart
    }

    fn reading(self) -> Text {
        let warehouse = warehouse();
        let all = warehouse.open_locations();
        let Some(guess) = self.guess else { return text!("guess-ask", all) };
        let outcome = warehouse.outcome(self.open);
        let [time, empty_leg, out_and_back] = seconds_in_parts(outcome.edc, outcome.etb);
        let trip = text!("lesson-esa-reading", open = self.open, time, out_and_back, empty_leg);
        let best = warehouse.optimize();
        let verdict = if !self.has_found_the_best() {
            Text::NONE
        } else if self.open == best.open {
            text!("lesson-esa-best", saving = amount(best.saving))
        } else {
            text!("lesson-esa-excess", excess = amount(outcome.edc / best.edc - 1.0), best = best.open)
        };
        let own = if guess == self.open { Text::NONE } else { text!("lesson-you-guessed", guess) };
        Text::sentences([trip, verdict, own])
    }

    fn next_step(self) -> (Text, Offer) {
        let button = |label, next: Self| Offer::action(label, Some(next.state()));
        if self.guess.is_none() {
            (text!("lesson-drag-boundary"), button(text!("lesson-my-guess"), Self { guess: Some(self.open), ..self }))
        } else if self.has_found_the_best() && self.open == warehouse().best_open() {
            (text!("lesson-try-both-ends"), button(text!("reset"), Self::read(GivenState(&[]))))
        } else {
            (text!("lesson-draw-curve"), button(text!("guess-reveal"), self.solved()))
        }
    }
}

impl LiveFigure for Esa {
    fn state(&self) -> State {
        vec![self.open, self.guess.unwrap_or(0), self.visited.0, self.visited.1]
    }

    /// The ESA of this warehouse is always as high as the rack, so its length gives its slots.
    fn dragged(&self, _: usize, (along, _): Point) -> State {
        let warehouse = warehouse();
        let slots = along * f64::from(Sketch::of_warehouse(&warehouse).rack.grid.levels);
        self.with_open(nearest_within(slots - f64::from(warehouse.loads()), 1..=warehouse.open_locations())).state()
    }

    fn stepped(&self, _: usize, (along, up): (i32, i32)) -> State {
        let mut stops = Self::stops().into_iter();
        let next =
            if along + up > 0 { stops.find(|&stop| stop > self.open) } else { stops.rfind(|&stop| stop < self.open) };
        self.with_open(next.unwrap_or(self.open)).state()
    }

    fn state_on_paper(&self) -> State {
        Self { guess: Some(warehouse().best_open()), ..*self }.solved().state()
    }

    fn scene(&self) -> Scene {
        let warehouse = warehouse();
        let sketch = Sketch::of_warehouse(&warehouse);
        let grid = sketch.rack.grid;
        let levels = f64::from(grid.levels);
        let boundary = (f64::from(warehouse.loads() + self.open) / levels, 0.25 * levels);
        let (hint, button) = self.next_step();
        let label = text!("lesson-open-count", open = self.open);
        let controls = vec![
            Control::slider(label, &Self::stops(), self.open, &|open| self.with_open(open).state()),
            Control::Buttons { label: Text::NONE, offers: vec![button] },
        ];
        Scene {
            picture: Picture {
                reading: self.reading(),
                panels: vec![self.rack_panel(&sketch), Panel::Chart(self.chart())],
                ..Picture::default()
            },
            handles: Handles::new(hint, grid, vec![Spot::to_drag(text!("lesson-boundary"), boundary)], controls),
        }
    }
}
