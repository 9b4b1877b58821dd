//! One working rack at one moment of its crane's trip.

use crate::{
    plot::{Cell, RackDrawing},
    views::journey::{journey, waiting},
};
use esa_explorer::internal::sim::WorkingRack;

/// The rack shows its latest trip as done, so the stops that the crane has not reached are drawn as they were.
pub(super) fn crane_drawing(twin: &WorkingRack, elapsed: f64, has_esa: bool, classes: usize) -> RackDrawing {
    let stocked = &twin.stocked;
    let rack = &*twin.stocked.rack;
    let mut pending = vec![None; rack.slots().len()];
    stocked.waiting().for_each(|slot| pending[rack.rank(slot) as usize] = Some(Cell::Wanted));
    if let Some(trip) = twin.trip {
        let [out, between, _] = trip.legs(rack);
        for (stop, _) in trip.stops().into_iter().zip([out, out + between]).filter(|&(_, arrival)| elapsed < arrival) {
            pending[rack.rank(stop) as usize] =
                Some(if trip.changes().0 == Some(stop) { Cell::Open } else { Cell::Wanted });
        }
    }
    let mut drawing = RackDrawing::new(rack, &|slot| {
        let rank = rack.rank(slot);
        let inside = rank < stocked.esa_size();
        let class = stocked.class_at(rank).filter(|_| stocked.is_full(rank));
        let held =
            class.map_or(Cell::holding(stocked.is_full(rank), inside), |class| Cell::of_class(class.into(), classes));
        (pending[rank as usize].unwrap_or(held), inside && has_esa)
    });
    drawing.journey = Some(twin.trip.map_or_else(|| waiting(rack), |trip| journey(rack, trip, elapsed)));
    drawing
}
