//! The racks of the figures, in which the crane passes one slot a second each way. So a place in slots is also a
//! place in seconds.

use super::GivenState;
use crate::plot::{Cell, Ink, RackDrawing};
use esa_explorer::internal::rack::{Grid, Point, Rack, Slot};
use esa_text::{Text, format, text};

/// The rack of the first three figures.
pub(super) const FIRST: Grid = Grid { columns: 16, levels: 9, sides: 1 };
/// The textbooks' results on open locations, classes and dwell points are for a rack that is square in time.
pub(super) const SQUARE: Grid = Grid { columns: 20, levels: 20, sides: 1 };

pub(super) fn rack_of(grid: Grid) -> Rack {
    let length = f64::from(grid.columns);
    Rack::new(grid, grid.crane(length, f64::from(grid.levels) / length))
}

/// With the rack's size as its heading.
pub(super) fn drawing(rack: &Rack, cell: &dyn Fn(Slot) -> Cell) -> RackDrawing {
    let size = rack_size(rack.grid.columns.into(), rack.grid.levels.into());
    RackDrawing::new(rack, &|slot| (cell(slot), false)).titled(size, Ink::Muted, Text::NONE)
}

pub(super) fn rack_size(length: f64, height: f64) -> Text {
    text!("lesson-rack-size", length = seconds(length), height = seconds(height))
}

/// To a tenth of a second, with no trailing zero.
pub(super) fn seconds(time: f64) -> Text {
    text!("lesson-seconds", time = format::short(in_tenths(time)))
}

fn in_tenths(time: f64) -> f64 {
    (10.0 * time).round() / 10.0
}

pub(super) fn slot_nearest(grid: Grid, (along, up): Point) -> Slot {
    Slot {
        column: (along as u16).min(grid.columns as u16 - 1),
        level: (up as u16).min(grid.levels as u16 - 1),
        side: 0,
    }
}

/// A state holds a slot as its column and its level, from 0.
pub(super) fn slot_in(state: GivenState, index: usize, grid: Grid, default: (u32, u32)) -> Slot {
    let column = state.number(index, 0..=grid.columns - 1, default.0);
    let level = state.number(index + 1, 0..=grid.levels - 1, default.1);
    Slot { column: column as u16, level: level as u16, side: 0 }
}

pub(super) fn numbers_of(slot: Slot) -> [u32; 2] {
    [slot.column.into(), slot.level.into()]
}

/// For those who cannot see it.
pub(super) fn named_slot(name: Text, slot: Slot) -> Text {
    let [column, level] = numbers_of(slot).map(|number| number + 1);
    text!("lesson-slot", name, column, level)
}

/// A time and its two parts, rounded so that they add up as they are written.
pub(super) fn seconds_in_parts(total: f64, first_part: f64) -> [Text; 3] {
    let [total, first_part] = [total, first_part].map(in_tenths);
    [total, first_part, total - first_part].map(seconds)
}
