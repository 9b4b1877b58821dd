//! Figure 1: the crane drives and lifts at once, so the longer of the two is the trip.

use super::{
    GivenState, Handles, LiveFigure, Scene, Spot, State,
    small_rack::{FIRST, drawing, named_slot, numbers_of, rack_of, seconds, slot_in, slot_nearest},
};
use crate::{
    plot::{Annotation, Cell, Ink, Panel, Picture, Stroke, TimeBar, TimeBars},
    views::journey::{path, repeated},
};
use esa_explorer::internal::{
    rack::{Point, Slot},
    sim::Trip,
};
use esa_text::text;

pub(super) struct Chebyshev {
    load: Slot,
}

impl Chebyshev {
    pub fn read(state: GivenState) -> Self {
        Self { load: slot_in(state, 0, FIRST, (6, 3)) }
    }
}

impl LiveFigure for Chebyshev {
    fn state(&self) -> State {
        numbers_of(self.load).into()
    }

    fn dragged(&self, _: usize, to: Point) -> State {
        Self { load: slot_nearest(FIRST, to) }.state()
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(FIRST);
        let (driving, lifting) = self.load.centre();
        let time = rack.depot_time(self.load);
        let trip = Trip::Retrieval(self.load);

        let mut drawing = drawing(&rack, &|slot| if slot == self.load { Cell::Wanted } else { Cell::Unused });
        let mut way_out = path(&rack, trip);
        way_out.legs.truncate(1);
        drawing.journey = Some(way_out);
        drawing.repeated_trip = Some(repeated(&rack, &[trip]));
        drawing.annotations = line_of_equal_time(time);

        let bar = |name, motion: f64| TimeBar {
            name,
            parts: vec![(motion, if motion == time { Ink::DepotLegs } else { Ink::Neutral })],
            label: seconds(motion),
            is_stressed: motion == time,
        };
        let bars = vec![bar(text!("lesson-driving"), driving), bar(text!("lesson-lifting"), lifting)];
        let reading = if driving > lifting {
            text!("lesson-driving-decides", time = seconds(time), lifting = seconds(lifting))
        } else if lifting > driving {
            text!("lesson-lifting-decides", time = seconds(time), driving = seconds(driving))
        } else {
            text!("lesson-both-decide", time = seconds(time))
        };
        let spot = Spot::to_drag(named_slot(text!("key-wanted"), self.load), self.load.centre());
        Scene {
            picture: Picture {
                reading,
                other_source: Some(text!("lesson-source-textbook")),
                panels: vec![Panel::Rack(drawing), Panel::Times(TimeBars { bars, longest: rack.length() })],
                has_main_panel: true,
                ..Picture::default()
            },
            handles: Handles::new(text!("lesson-drag-load"), FIRST, vec![spot], Vec::new()),
        }
    }
}

/// Two sides of a square, as far as they lie in the rack. The label stands at the line's upper end.
fn line_of_equal_time(time: f64) -> Vec<Annotation> {
    let height = f64::from(FIRST.levels);
    let mut points = vec![(time, 0.0), (time, time.min(height))];
    if time < height {
        points.push((0.0, time));
    }
    let label = text!("lesson-equal-time", time = seconds(time));
    // Above the line, or else just inside the rack, clear of its heading.
    let tag = match time + 2.0 < height {
        true => Annotation::Tag { at: (time, time), rise: 26.0, label, ink: Ink::Esa },
        false => Annotation::Tag { at: (time, time.min(height)), rise: -30.0, label, ink: Ink::Esa },
    };
    vec![Annotation::Line { points, stroke: Stroke::solid(Ink::Esa).width(2.5) }, tag]
}
