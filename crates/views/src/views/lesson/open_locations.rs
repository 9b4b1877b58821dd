//! Figure 6: more open locations shorten the empty leg, but ever less.

use super::{
    Control, GivenState, Handles, LiveFigure, Scene, Spot, State,
    small_rack::{SQUARE, drawing, named_slot, numbers_of, rack_of, seconds, slot_in, slot_nearest},
};
use crate::plot::{Annotation, Axis, Cell, Chart, Ink, Layer, Panel, Picture, Stroke};
use esa_explorer::internal::{
    rack::{Point, Rack, Slot},
    textbook::mean_empty_leg,
};
use esa_text::{
    table::{Format, Table},
    text,
};

/// With many more, the formula's empty leg would be shorter than the way to the next slot.
const MOST_OPEN: u32 = 40;

#[derive(Clone, Copy)]
pub(super) struct OpenLocations {
    open: u32,
    load: Slot,
}

impl OpenLocations {
    pub fn read(state: GivenState) -> Self {
        Self { open: state.number(0, 1..=MOST_OPEN, 1), load: slot_in(state, 1, SQUARE, (13, 12)) }
    }

    /// They look random, and one more leaves the others where they are.
    fn open_slots(self) -> Vec<Slot> {
        let mut slots: Vec<Slot> = SQUARE.each_slot().filter(|&slot| slot != self.load).collect();
        slots.sort_unstable_by_key(|slot| slot.lot());
        slots.truncate(self.open as usize);
        slots
    }

    fn rack_panel(self, rack: &Rack, open_slots: &[Slot], nearest: Slot) -> Panel {
        let mut drawing = drawing(rack, &|slot| match slot {
            _ if slot == self.load => Cell::Wanted,
            _ if open_slots.contains(&slot) => Cell::Open,
            _ => Cell::Load,
        });
        let points = vec![nearest.centre(), self.load.centre()];
        drawing.annotations = vec![Annotation::Line { points, stroke: Stroke::solid(Ink::Between).width(3.0) }];
        drawing.key = vec![(Cell::Open, text!("lesson-open")), (Cell::Wanted, text!("lesson-waiting"))];
        Panel::Rack(drawing)
    }

    fn chart(self, table: &Table, mean: f64) -> Chart {
        let layers = vec![
            Layer::line(table.points("open", "emptyLeg"), Stroke::solid(Ink::Between)),
            Layer::Dot { at: (self.open.into(), mean), ink: Ink::Between, label: seconds(mean) },
        ];
        let x = Axis::spanning(text!("lesson-axis-open"), Format::Count, &[0.0, MOST_OPEN.into()]);
        let longest = table.values("emptyLeg")[0];
        let y = Axis::spanning(text!("lesson-axis-empty-leg"), Format::Time, &[0.0, longest]).padded(0.0, 0.1);
        Chart::along(x, y, table.values("open"), layers)
    }
}

impl LiveFigure for OpenLocations {
    fn state(&self) -> State {
        [&[self.open][..], &numbers_of(self.load)].concat()
    }

    fn dragged(&self, _: usize, to: Point) -> State {
        Self { load: slot_nearest(SQUARE, to), ..*self }.state()
    }

    fn state_on_paper(&self) -> State {
        Self { open: 5, ..*self }.state()
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(SQUARE);
        let open_slots = self.open_slots();
        let nearest = open_slots.iter().copied().min_by_key(|&slot| rack.grade_between(slot, self.load));
        let nearest = nearest.unwrap_or_default();
        let mean_with = |open: u32| mean_empty_leg(rack.extent(), open, 1);
        let counts: Vec<u32> = (1..=MOST_OPEN).collect();
        let table = Table::with_rows(counts.len())
            .numbers("open", text!("lesson-axis-open"), Format::Count, &|row| counts[row].into())
            .numbers("emptyLeg", text!("lesson-axis-empty-leg"), Format::Time, &|row| mean_with(counts[row]));
        let mean = mean_with(self.open);
        let time = seconds(rack.time_between(nearest, self.load));

        let spot = Spot::to_drag(named_slot(text!("key-wanted"), self.load), self.load.centre());
        let label = text!("lesson-open-count", open = self.open);
        let slider = Control::slider(label, &counts, self.open, &|open| Self { open, ..*self }.state());
        Scene {
            picture: Picture {
                reading: text!("lesson-open-reading", time, open = self.open, mean = seconds(mean)),
                panels: vec![self.rack_panel(&rack, &open_slots, nearest), Panel::Chart(self.chart(&table, mean))],
                table,
                ..Picture::default()
            },
            handles: Handles::new(text!("lesson-add-open"), SQUARE, vec![spot], vec![slider]),
        }
    }
}
