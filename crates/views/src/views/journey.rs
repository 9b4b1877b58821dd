//! A trip of the crane, as it is drawn on a rack.

use crate::plot::{Cell, CranePose, Ink, Journey, Key, Loop, LoopLeg, Stroke};
use esa_explorer::internal::{
    rack::{Point, Rack},
    sim::Trip,
};
use esa_text::text;

fn leg_strokes() -> [Stroke; 3] {
    [
        Stroke::solid(Ink::DepotLegs).width(2.5),
        Stroke::solid(Ink::Between).width(3.5),
        Stroke::dashed(Ink::DepotLegs).width(2.5),
    ]
}

/// The way out, the empty leg and the way back.
pub(super) fn leg_keys() -> [Key; 3] {
    let [out, between, back] = leg_strokes();
    [
        Key::line(text!("key-leg-out"), out),
        Key::line(text!("key-leg-between"), between),
        Key::line(text!("key-leg-back"), back),
    ]
}

/// The whole path of `trip`, without the crane.
pub(super) fn path(rack: &Rack, trip: Trip) -> Journey {
    Journey { crane: None, ..journey(rack, trip, f64::INFINITY) }
}

/// As `path`, with the three steps of a dual command named.
pub(super) fn labelled_path(rack: &Rack, trip: Trip) -> Journey {
    Journey { labels: Some([text!("step-store"), text!("step-empty-leg"), text!("step-fetch")]), ..path(rack, trip) }
}

/// The crane at the depot, before any trip.
pub(super) fn waiting(rack: &Rack) -> Journey {
    Journey { crane: Some(CranePose { at: rack.crane.depot, is_carrying: false }), ..Journey::default() }
}

/// The crane makes `trips` again and again. They are no relocations, and end at the depot.
pub(super) fn repeated(rack: &Rack, trips: &[Trip]) -> Loop {
    /// The seconds on the screen in which the crane crosses the rack.
    const SECONDS_ACROSS: f64 = 4.0;
    let depot = rack.crane.depot;
    let mut legs = Vec::new();
    let mut from = depot;
    let mut go = |to: Point, is_carrying: bool, leaves: Option<Cell>| {
        legs.push(LoopLeg { from, to, is_carrying, leaves });
        from = to;
    };
    for trip in trips {
        let (filled, emptied) = trip.changes();
        if let Some(slot) = filled {
            go(slot.centre(), true, Some(Cell::Load));
        }
        if let Some(slot) = emptied {
            go(slot.centre(), false, Some(Cell::Open));
        }
        go(depot, trip.brings_a_load(), None);
    }
    Loop { crane: rack.crane, legs, pace: SECONDS_ACROSS / rack.length() }
}

/// The part of `trip` that is done after `elapsed`.
pub(super) fn journey(rack: &Rack, trip: Trip, elapsed: f64) -> Journey {
    const BENDS: u32 = 24;
    let stops = trip.stops().map(|slot| slot.centre());
    let depot = rack.crane.depot;
    let route: [Point; 5] =
        [depot, stops[0], stops[1], if trip.brings_a_load() { rack.crane.exit } else { depot }, depot];
    let loaded = match trip {
        Trip::Dual { .. } => [true, false, true],
        Trip::Storage(_) => [true, false, false],
        Trip::Retrieval(_) => [false, false, true],
        Trip::Relocation { .. } => [false, true, false],
    };
    let mut journey = Journey { stops: stops.into(), ..waiting(rack) };
    let mut left = elapsed;
    for leg in 0..route.len() - 1 {
        let duration = rack.crane.time(route[leg], route[leg + 1]);
        let at = |time| rack.crane.position(route[leg], route[leg + 1], time);
        let done = left.clamp(0.0, duration);
        journey.legs.push((
            (0..=BENDS).map(|bend| at(done * f64::from(bend) / f64::from(BENDS))).collect(),
            leg_strokes()[leg.min(2)],
        ));
        if left < duration {
            journey.crane = Some(CranePose { at: at(done), is_carrying: loaded.get(leg) == Some(&true) });
            break;
        }
        left -= duration;
    }
    journey
}
