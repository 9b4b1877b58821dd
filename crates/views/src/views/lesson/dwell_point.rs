//! Figure 9: where the idle crane should wait depends on what comes next.

use super::{
    Control, GivenState, Handles, LiveFigure, Scene, Spot, State, nearest_within,
    small_rack::{SQUARE, drawing, rack_of, seconds, seconds_in_parts},
};
use crate::plot::{Annotation, Cell, CranePose, Ink, Journey, Key, Mark, Panel, Picture, Stroke, TimeBar, TimeBars};
use esa_explorer::internal::{
    rack::{Axes, Point, Rack, Slot},
    textbook::{best_dwell_point, way_to_next_job},
};
use esa_text::{format, text};
use std::ops::RangeInclusive;

const PLACES: RangeInclusive<u32> = 0..=SQUARE.columns;
/// The best place is marked once the reader has moved the crane from here.
const START: (u32, u32) = (15, 11);
/// The columns and levels of a few loads, which stand for all that might be wanted next.
const SAMPLES: [(u16, u16); 8] = [(1, 7), (3, 17), (6, 2), (8, 12), (11, 18), (13, 4), (16, 14), (18, 8)];

#[derive(Clone, Copy)]
pub(super) struct DwellPoint {
    along: u32,
    up: u32,
    /// Their percent of the jobs.
    storages: u32,
}

impl DwellPoint {
    pub fn read(state: GivenState) -> Self {
        Self {
            along: state.number(0, PLACES, START.0),
            up: state.number(1, PLACES, START.1),
            storages: state.number(2, 0..=100, 25),
        }
    }

    fn place(self) -> Point {
        (self.along.into(), self.up.into())
    }

    fn share_of_storages(self) -> f64 {
        f64::from(self.storages) / 100.0
    }

    /// Each kind of job has its lines, as thick as it is likely.
    fn rack_panel(self, rack: &Rack, best: Axes) -> Panel {
        let storages = self.share_of_storages();
        let samples = SAMPLES.map(|(column, level)| Slot { column, level, side: 0 });
        let wanted: &[Slot] = if storages < 1.0 { &samples } else { &[] };
        let mut drawing = drawing(rack, &|slot| if wanted.contains(&slot) { Cell::Wanted } else { Cell::Unused });
        let line = |to: Point, ink, width: f64| Annotation::Line {
            points: vec![self.place(), to],
            stroke: Stroke::solid(ink).width(width),
        };
        drawing.annotations.extend(wanted.iter().map(|slot| line(slot.centre(), Ink::Wanted, 2.2 - 1.4 * storages)));
        drawing
            .annotations
            .extend((storages > 0.0).then(|| line(rack.crane.depot, Ink::DepotLegs, 1.0 + 6.0 * storages)));
        let has_tried = (self.along, self.up) != START;
        drawing.annotations.extend(has_tried.then_some(Annotation::Dot { at: (best.along, best.up), ink: Ink::Esa }));
        let crane = Some(CranePose { at: self.place(), is_carrying: false });
        drawing.journey = Some(Journey { crane, ..Journey::default() });
        Panel::Rack(drawing)
    }
}

impl LiveFigure for DwellPoint {
    fn state(&self) -> State {
        vec![self.along, self.up, self.storages]
    }

    fn state_on_paper(&self) -> State {
        Self { up: START.1 + 1, ..*self }.state()
    }

    fn dragged(&self, _: usize, (along, up): Point) -> State {
        Self { along: nearest_within(along, PLACES), up: nearest_within(up, PLACES), ..*self }.state()
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(SQUARE);
        let storages = self.share_of_storages();
        let best = best_dwell_point(rack.length(), storages);
        let way_from = |(along, up): Point| way_to_next_job(rack.extent(), Axes { along, up }, storages);
        let bar = |name, place: Point, is_stressed| {
            let way = way_from(place);
            let parts = vec![(way.for_storages, Ink::DepotLegs), (way.for_retrievals, Ink::Wanted)];
            TimeBar { name, parts, label: seconds(way.total()), is_stressed }
        };
        let bars = vec![
            bar(text!("lesson-your-place"), self.place(), true),
            bar(text!("lesson-at-depot"), rack.crane.depot, false),
            bar(text!("lesson-best-place"), (best.along, best.up), false),
        ];
        let own = way_from(self.place());
        let [time, to_depot, to_loads] = seconds_in_parts(own.total(), own.for_storages);

        let shares: Vec<u32> = (0..=100).step_by(5).collect();
        let label = text!("lesson-storage-share", share = format::short_percent(storages));
        let slider = Control::slider(label, &shares, self.storages, &|storages| Self { storages, ..*self }.state());
        let name = text!("lesson-idle-crane", along = seconds(self.along.into()), up = seconds(self.up.into()));
        Scene {
            picture: Picture {
                reading: text!("lesson-dwell-reading", time, to_depot, to_loads),
                legend: vec![
                    Key::line(text!("lesson-to-storage"), Stroke::solid(Ink::DepotLegs)),
                    Key::line(text!("lesson-to-retrieval"), Stroke::solid(Ink::Wanted)),
                    Key::new(text!("lesson-best-place"), Mark::Dot, Ink::Esa),
                ],
                other_source: Some(text!("lesson-source-textbook")),
                panels: vec![self.rack_panel(&rack, best), Panel::Times(TimeBars { bars, longest: rack.length() })],
                ..Picture::default()
            },
            handles: Handles::new(
                text!("lesson-drag-crane"),
                SQUARE,
                vec![Spot::to_drag(name, self.place())],
                vec![slider],
            ),
        }
    }
}
