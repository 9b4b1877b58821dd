//! The order of the moves, and which load goes where. A route is its stops: a source, a target, a source, and so on.

use super::lane::Lane;
use esa_explorer::internal::rack::{Rack, Slot, SlotSet};

/// The local search looks this many stops ahead, so its time stays linear in the moves. On the sample, looking further
/// or making more passes adds a hundredth to its gain.
const REACH: usize = 64;
const PASSES: usize = 2;

/// From the depot to the nearest load, with it to the nearest room, and so on. Each list of `rooms` is used up before
/// the next, and together they must hold all `sources`' loads.
pub(super) fn nearest_first(rack: &Rack, sources: &[Lane], rooms: &[Vec<Lane>]) -> Vec<Slot> {
    let mut left = vec![0; rack.slots().len()];
    let mut set_of = |lanes: &[Lane], count: fn(Lane) -> u8| {
        let mut set = SlotSet::new(rack.grid);
        for &lane in lanes {
            left[rack.grid.index(lane.slot)] = count(lane);
            set.set(lane.slot, count(lane) > 0);
        }
        set
    };
    let mut loads = [set_of(sources, |lane| lane.loads)];
    let mut rooms: Vec<SlotSet> = rooms.iter().map(|lanes| set_of(lanes, Lane::room)).collect();
    let mut visit = |sets: &mut [SlotSet], from: Slot| {
        let (slot, set) = sets.iter_mut().find_map(|set| Some((set.nearest(rack, from)?, set)))?;
        left[rack.grid.index(slot)] -= 1;
        if left[rack.grid.index(slot)] == 0 {
            set.remove_for_good(slot);
        }
        Some(slot)
    };
    let mut stops = Vec::new();
    while let Some(source) = visit(&mut loads, stops.last().copied().unwrap_or(rack.slot(0))) {
        stops.extend([source, visit(&mut rooms, source).expect("the ESA has room for every load")]);
    }
    stops
}

/// The travel before each stop, and then that back to the depot.
pub(super) fn legs(rack: &Rack, stops: &[Slot]) -> impl Iterator<Item = f64> {
    (0..=stops.len()).map(|stop| leg(rack, stop.checked_sub(1).map(|before| stops[before]), stops.get(stop).copied()))
}

/// `None` is the depot.
fn leg(rack: &Rack, from: Option<Slot>, to: Option<Slot>) -> f64 {
    match (from, to) {
        (Some(from), Some(to)) => rack.time_between(from, to),
        _ => from.or(to).map_or(0.0, |slot| rack.depot_time(slot)),
    }
}

/// Exchanges two sources or two targets, or reverses the stretch between them, wherever that saves travel. Sources
/// and targets still take turns afterwards.
pub(super) fn shorten(rack: &Rack, stops: &mut [Slot]) {
    for first in (0..stops.len()).cycle().take(PASSES * stops.len()) {
        for last in (first + 2..stops.len().min(first + REACH)).step_by(2) {
            let before = first.checked_sub(1).map(|before| stops[before]);
            let after = stops.get(last + 1).copied();
            let [a, next, previous, b] = [first, first + 1, last - 1, last].map(|stop| Some(stops[stop]));
            let time = |from, to| leg(rack, from, to);
            let outer_gain = time(before, a) + time(b, after) - time(before, b) - time(a, after);
            let inner_gain = time(a, next) + time(previous, b) - time(b, next) - time(previous, a);
            if inner_gain > 0.0 && outer_gain + inner_gain > 1e-9 {
                stops.swap(first, last);
            } else if outer_gain > 1e-9 {
                stops[first..=last].reverse();
            }
        }
    }
}
