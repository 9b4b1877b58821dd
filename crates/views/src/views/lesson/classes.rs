//! Figure 8: the loads that move most often get the slots nearest the depot.

use super::{
    Control, GivenState, Handles, LiveFigure, Scene, Spot, State, nearest_within,
    small_rack::{SQUARE, drawing, rack_of, seconds},
};
use crate::plot::{Annotation, Cell, Ink, Panel, Picture, TimeBar, TimeBars};
use esa_explorer::{
    Class,
    internal::{
        aisle::DemandCurve,
        rack::{Point, Rack},
        textbook::{class_based_single_command, mean_single_command},
    },
};
use esa_text::{Text, format, text};
use std::ops::RangeInclusive;

const SIDES: RangeInclusive<u32> = 1..=SQUARE.columns - 1;
const SKEWS: RangeInclusive<u32> = 20..=95;

#[derive(Clone, Copy)]
pub(super) struct Classes {
    /// Of class A's square.
    side: u32,
    /// The percent of the moves that the busiest fifth of the loads make.
    skew: u32,
}

impl Classes {
    pub fn read(state: GivenState) -> Self {
        Self { side: state.number(0, SIDES, 9), skew: state.number(1, SKEWS, 80) }
    }

    fn class_a(self) -> Class {
        let loads = f64::from(self.side * self.side) / f64::from(SQUARE.slots());
        Class { loads, demand: DemandCurve::with_skew(f64::from(self.skew) / 100.0).at(loads) }
    }

    fn trip(self) -> f64 {
        class_based_single_command(SQUARE.columns.into(), self.class_a())
    }

    fn corner(self) -> Point {
        (self.side.into(), self.side.into())
    }

    fn rack_panel(self, rack: &Rack) -> Panel {
        let is_in_a = |column: u16, level: u16| u32::from(column.max(level)) < self.side;
        let mut drawing = drawing(rack, &|slot| Cell::of_class(usize::from(!is_in_a(slot.column, slot.level)), 2));
        let name = |label: &str, place: f64| Annotation::Tag {
            at: (place, place),
            rise: 0.0,
            label: label.into(),
            ink: Ink::Class(0),
        };
        // A zone that is too small for its name has only its key.
        let side = f64::from(self.side);
        drawing.annotations.extend((side >= 5.0).then(|| name("A", side / 2.0 - 0.5)));
        drawing
            .annotations
            .extend((side <= rack.length() - 5.0).then(|| name("B", side.midpoint(rack.length()) + 0.5)));
        drawing.key =
            [0, 1].map(|class| (Cell::of_class(class, 2), text!("key-class", class = ["A", "B"][class]))).into();
        Panel::Rack(drawing)
    }

    fn reading(self, random: f64) -> Text {
        let Class { loads, demand } = self.class_a();
        let [loads, moves] =
            [loads, demand].map(|share| format::percent_to(share, u8::from(!(0.01..=0.99).contains(&share))));
        let saving = 1.0 - self.trip() / random;
        let verdict = if self.skew == *SKEWS.start() {
            text!("lesson-classes-useless")
        } else {
            text!("lesson-classes-save", saving = format::percent_to(saving, 0))
        };
        Text::sentences([text!("lesson-class-shares", loads, moves), verdict])
    }
}

impl LiveFigure for Classes {
    fn state(&self) -> State {
        vec![self.side, self.skew]
    }

    fn dragged(&self, _: usize, (along, up): Point) -> State {
        Self { side: nearest_within(along.midpoint(up), SIDES), ..*self }.state()
    }

    fn stepped(&self, _: usize, (along, up): (i32, i32)) -> State {
        Self { side: nearest_within(f64::from(self.side) + f64::from(along + up), SIDES), ..*self }.state()
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(SQUARE);
        let random = mean_single_command(rack.extent());
        let least = SIDES.map(|side| Self { side, ..*self }.trip()).fold(random, f64::min);
        let bar = |name, time: f64, ink| TimeBar {
            name,
            parts: vec![(time, ink)],
            label: seconds(time),
            is_stressed: ink != Ink::Neutral,
        };
        let bars = vec![
            bar(text!("lesson-random-storage"), random, Ink::Neutral),
            bar(text!("lesson-your-classes"), self.trip(), Ink::Class(0)),
            bar(text!("lesson-best-classes"), least, Ink::Neutral),
        ];
        let skews: Vec<u32> = SKEWS.step_by(5).collect();
        let [top, moves] = [DemandCurve::TOP, f64::from(self.skew) / 100.0].map(format::short_percent);
        let label = text!("lesson-skew", top, moves);
        let slider = Control::slider(label, &skews, self.skew, &|skew| Self { skew, ..*self }.state());
        let spot = Spot::to_drag(text!("lesson-class-corner"), self.corner());
        Scene {
            picture: Picture {
                reading: self.reading(random),
                other_source: Some(text!("lesson-source-hausman")),
                panels: vec![self.rack_panel(&rack), Panel::Times(TimeBars { bars, longest: random })],
                ..Picture::default()
            },
            handles: Handles::new(text!("lesson-drag-class"), SQUARE, vec![spot], vec![slider]),
        }
    }
}
