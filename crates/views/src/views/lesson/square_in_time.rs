//! Figure 4: of all racks with the same number of slots, the one that is square in time has the shortest trips.

use super::{
    GivenState, Handles, LiveFigure, Scene, Spot, State, nearest_within,
    small_rack::{drawing, rack_of, rack_size, seconds},
};
use crate::plot::{Annotation, Axis, Cell, Chart, Ink, Key, Layer, Panel, Picture, Stroke};
use esa_explorer::internal::{
    rack::{Axes, Grid, Point, Slot},
    textbook::mean_single_command,
};
use esa_text::{
    format,
    table::{Format, Table},
    text,
};
use std::ops::RangeInclusive;

/// The side of the rack that is square.
const SIDE: u32 = 12;
const SLOTS: u32 = SIDE * SIDE;
/// The room for the longest rack and the highest.
const HALL: Grid = Grid { columns: 24, levels: 16, sides: 1 };
const LENGTHS: RangeInclusive<u32> = SLOTS / HALL.levels..=HALL.columns;

#[derive(Clone, Copy)]
pub(super) struct SquareInTime {
    length: u32,
}

impl SquareInTime {
    pub fn read(state: GivenState) -> Self {
        Self { length: state.number(0, LENGTHS, *LENGTHS.end()) }
    }

    /// A top level that is partly built counts as a part of a level.
    fn sides(self) -> Axes {
        Axes { along: self.length.into(), up: f64::from(SLOTS) / f64::from(self.length) }
    }

    fn corner(self) -> Point {
        (self.sides().along, self.sides().up)
    }

    fn trip(self) -> f64 {
        mean_single_command(self.sides())
    }

    fn cell(self, slot: Slot) -> Cell {
        let [column, level] = [slot.column, slot.level].map(u32::from);
        let is_built = column < self.length && level * self.length + column < SLOTS;
        let is_in_the_square = column < SIDE && level < SIDE;
        match (is_built, is_in_the_square) {
            (true, true) => Cell::Load,
            (true, false) => Cell::Stray,
            (false, true) => Cell::Unused,
            (false, false) => Cell::Absent,
        }
    }

    fn rack_panel(self) -> Panel {
        let side = f64::from(SIDE);
        let mut drawing = drawing(&rack_of(HALL), &|slot| self.cell(slot));
        drawing.heading = rack_size(self.sides().along, self.sides().up);
        drawing.annotations = vec![
            Annotation::Line { points: vec![(side, 0.0), (side, side), (0.0, side)], stroke: Stroke::solid(Ink::Esa) },
            Annotation::Dot { at: self.corner(), ink: Ink::Text },
        ];
        Panel::Rack(drawing)
    }

    fn chart(self, table: &Table) -> Chart {
        let layers = vec![
            Layer::line(table.points("length", "trip"), Stroke::solid(Ink::DepotLegs)),
            Layer::Upright { x: SIDE.into(), ink: Ink::Esa, label: text!("lesson-square") },
            Layer::Dot { at: (self.length.into(), self.trip()), ink: Ink::Text, label: seconds(self.trip()) },
        ];
        let x = Axis::spanning(text!("lesson-axis-length"), Format::Count, table.values("length"));
        let y = Axis::spanning(text!("lesson-axis-mean-trip"), Format::Time, table.values("trip")).padded(0.25, 0.1);
        Chart::along(x, y, table.values("length"), layers)
    }
}

impl LiveFigure for SquareInTime {
    fn state(&self) -> State {
        vec![self.length]
    }

    fn dragged(&self, _: usize, to: Point) -> State {
        let away = |rack: &Self| (rack.corner().0 - to.0).powi(2) + (rack.corner().1 - to.1).powi(2);
        let nearest = LENGTHS.map(|length| Self { length }).min_by(|a, b| away(a).total_cmp(&away(b)));
        nearest.unwrap_or(*self).state()
    }

    fn stepped(&self, _: usize, (along, up): (i32, i32)) -> State {
        vec![nearest_within(f64::from(self.length) + f64::from(along - up), LENGTHS)]
    }

    fn scene(&self) -> Scene {
        let racks: Vec<Self> = LENGTHS.map(|length| Self { length }).collect();
        let table = Table::with_rows(racks.len())
            .numbers("length", text!("lesson-axis-length"), Format::Count, &|row| racks[row].length.into())
            .numbers("trip", text!("lesson-axis-mean-trip"), Format::Time, &|row| racks[row].trip());
        let time = seconds(self.trip());
        let reading = if self.length == SIDE {
            text!("lesson-square-reading", time)
        } else {
            let count = HALL.each_slot().filter(|&slot| self.cell(slot) == Cell::Stray).count();
            let excess = format::percent(self.trip() / Self { length: SIDE }.trip() - 1.0);
            text!("lesson-oblong-reading", time, excess, count)
        };
        let spot = Spot::to_drag(text!("lesson-corner"), self.corner());
        Scene {
            picture: Picture {
                reading,
                legend: vec![
                    Key::line(text!("lesson-equal-time", time = seconds(SIDE.into())), Stroke::solid(Ink::Esa)),
                    Cell::Stray.key(text!("lesson-beyond-line")),
                ],
                other_source: Some(text!("lesson-source-bozer-white")),
                panels: vec![self.rack_panel(), Panel::Chart(self.chart(&table))],
                table,
                ..Picture::default()
            },
            handles: Handles::new(text!("lesson-drag-corner", slots = SLOTS), HALL, vec![spot], Vec::new()),
        }
    }
}
