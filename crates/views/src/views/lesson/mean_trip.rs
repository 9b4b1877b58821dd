//! Figure 3: the mean of many random trips settles on Bozer and White's formula.

use super::{
    Control, GivenState, Handles, LiveFigure, Offer, Scene, State,
    small_rack::{FIRST, drawing, rack_of, seconds},
};
use crate::{
    plot::{Axis, Cell, Chart, Ink, Layer, Panel, Picture},
    views::journey::{path, waiting},
};
use esa_explorer::internal::{
    rack::Rack,
    sim::{Random, Trip},
    textbook::{mean_dual_command, mean_single_command},
};
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};

const MOST_TRIPS: u32 = 20_000;
const SEED: u64 = 3;
/// The histogram's bars, which hold the longest dual command, and the seconds that each covers.
const BINS: usize = 24;
const BIN_SECONDS: f64 = 2.0;

#[derive(Clone, Copy)]
pub(super) struct MeanTrip {
    trips: u32,
    is_dual: bool,
}

impl MeanTrip {
    pub fn read(state: GivenState) -> Self {
        Self { trips: state.number(0, 0..=MOST_TRIPS, 0), is_dual: state.switch(1, false) }
    }

    /// More trips begin with the same ones.
    fn random_trips(self, rack: &Rack) -> Vec<Trip> {
        let mut random = Random::new(SEED);
        let mut slots = rack.slots().to_vec();
        let next = |_| {
            random.draw(&mut slots, 2);
            if self.is_dual { Trip::Dual { storage: slots[1], retrieval: slots[0] } } else { Trip::Retrieval(slots[0]) }
        };
        (0..self.trips).map(next).collect()
    }

    fn controls(self) -> Vec<Control> {
        let send = |more: u32| {
            let trips = self.trips + more;
            Offer::action(
                text!("lesson-times", count = more),
                (trips <= MOST_TRIPS).then(|| Self { trips, ..self }.state()),
            )
        };
        let clear = Offer::action(text!("reset"), (self.trips > 0).then(|| Self { trips: 0, ..self }.state()));
        let kind = |label, is_dual| match is_dual == self.is_dual {
            true => Offer::alternative(label, self.state(), true),
            false => Offer::alternative(label, Self { is_dual, trips: 0 }.state(), false),
        };
        let kinds = vec![kind(text!("lesson-single-commands"), false), kind(text!("lesson-dual-commands"), true)];
        vec![
            Control::Buttons { label: text!("lesson-send-crane"), offers: vec![send(1), send(10), send(1000), clear] },
            Control::Buttons { label: text!("lesson-crane-makes"), offers: kinds },
        ]
    }
}

impl LiveFigure for MeanTrip {
    fn state(&self) -> State {
        vec![self.trips, self.is_dual.into()]
    }

    fn state_on_paper(&self) -> State {
        Self { trips: 1000, ..*self }.state()
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(FIRST);
        let trips = self.random_trips(&rack);
        let times: Vec<f64> = trips.iter().map(|trip| trip.time(&rack)).collect();
        let formula = if self.is_dual { mean_dual_command(rack.extent()) } else { mean_single_command(rack.extent()) };
        let mean = (!times.is_empty()).then(|| times.iter().sum::<f64>() / times.len() as f64);
        let reading = match mean.zip(times.last()) {
            Some((mean, &last)) => {
                let [last, mean, formula] = [last, mean, formula].map(seconds);
                text!("lesson-mean-reading", count = self.trips, last, mean, formula)
            }
            None => text!("lesson-no-trip-yet"),
        };
        let table = counts(&times);
        Scene {
            picture: Picture {
                reading,
                other_source: Some(text!("lesson-source-bozer-white")),
                panels: vec![visits(&rack, &trips), Panel::Chart(histogram(&table, mean, formula))],
                table,
                ..Picture::default()
            },
            handles: Handles::new(text!("lesson-send-hint"), FIRST, Vec::new(), self.controls()),
        }
    }
}

/// The slots that the crane has visited, and its last trip.
fn visits(rack: &Rack, trips: &[Trip]) -> Panel {
    let mut cells = vec![Cell::Unused; rack.slots().len()];
    for slot in trips.iter().flat_map(|trip| trip.stops()) {
        cells[rack.grid.index(slot)] = Cell::Load;
    }
    if let Some(last) = trips.last() {
        let [first_stop, retrieval] = last.stops();
        cells[rack.grid.index(first_stop)] = Cell::Open;
        cells[rack.grid.index(retrieval)] = Cell::Wanted;
    }
    let mut drawing = drawing(rack, &|slot| cells[rack.grid.index(slot)]);
    drawing.journey = Some(trips.last().map_or_else(|| waiting(rack), |&trip| path(rack, trip)));
    Panel::Rack(drawing)
}

/// A trip takes whole seconds, so each bar has the times just above its start, and those at its end.
fn counts(times: &[f64]) -> Table {
    let end = |bin: usize| BIN_SECONDS * (bin + 1) as f64;
    let count = |bin: usize| times.iter().filter(|&&time| end(bin) - BIN_SECONDS < time && time <= end(bin)).count();
    Table::with_rows(BINS).numbers("upTo", text!("lesson-axis-seconds"), Format::Count, &end).numbers(
        "trips",
        text!("lesson-axis-trips"),
        Format::Count,
        &|bin| count(bin) as f64,
    )
}

fn histogram(counts: &Table, mean: Option<f64>, formula: f64) -> Chart {
    /// The bars leave the top of the chart to the labels.
    const HEADROOM: f64 = 1.5;
    let bar = |(end, count): (f64, f64)| {
        let [left, right] = [end - 0.92 * BIN_SECONDS, end];
        Layer::Area { outline: vec![(left, 0.0), (left, count), (right, count), (right, 0.0)], ink: Ink::Neutral }
    };
    let mut layers: Vec<Layer> =
        counts.points("upTo", "trips").into_iter().filter(|bin| bin.1 > 0.0).map(bar).collect();
    let upright = |x: f64, ink, label: Text| Layer::Upright { x, ink, label };
    if let Some(mean) = mean {
        layers.push(upright(formula, Ink::Esa, text!("lesson-formula", time = seconds(formula))));
        layers.push(upright(mean, Ink::Text, text!("lesson-mean", time = seconds(mean))));
    }
    let highest = counts.values("trips").iter().copied().fold(3.0, f64::max);
    let x = Axis::spanning(text!("lesson-axis-seconds"), Format::Count, &[0.0, BIN_SECONDS * BINS as f64]);
    let y = Axis::spanning(text!("lesson-axis-trips"), Format::Count, &[0.0, HEADROOM * highest]);
    Chart::along(x, y, counts.values("upTo"), layers)
}
