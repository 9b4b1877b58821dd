//! Figure 2: two single commands against one dual command.

use super::{
    Control, GivenState, Handles, LiveFigure, Offer, Scene, Spot, State,
    small_rack::{FIRST, drawing, named_slot, numbers_of, rack_of, seconds, slot_in, slot_nearest},
};
use crate::{
    plot::{Annotation, Cell, Ink, Journey, Key, Panel, Picture, TimeBar, TimeBars},
    views::journey::{leg_keys, path, repeated},
};
use esa_explorer::internal::{
    rack::{Point, Rack, Slot},
    sim::Trip,
};
use esa_text::{format, text};

#[derive(Clone, Copy)]
pub(super) struct Commands {
    storage: Slot,
    retrieval: Slot,
    is_dual: bool,
}

impl Commands {
    pub fn read(state: GivenState) -> Self {
        let storage = slot_in(state, 0, FIRST, (7, 6));
        let mut retrieval = slot_in(state, 2, FIRST, (12, 2));
        if retrieval == storage {
            retrieval.column = (storage.column + 1) % FIRST.columns as u16;
        }
        Self { storage, retrieval, is_dual: state.switch(4, false) }
    }

    fn single_commands(self) -> [Trip; 2] {
        [Trip::Storage(self.storage), Trip::Retrieval(self.retrieval)]
    }

    fn dual_command(self) -> Trip {
        Trip::Dual { storage: self.storage, retrieval: self.retrieval }
    }

    fn rack_panel(self, rack: &Rack) -> Panel {
        let trips = if self.is_dual { vec![self.dual_command()] } else { self.single_commands().into() };
        let mut drawing = drawing(rack, &|slot| match slot {
            _ if slot == self.storage => Cell::Open,
            _ if slot == self.retrieval => Cell::Wanted,
            _ => Cell::Unused,
        });
        let legs = trips.iter().flat_map(|&trip| path(rack, trip).legs).collect();
        drawing.journey = Some(Journey { legs, ..path(rack, self.dual_command()) });
        drawing.repeated_trip = Some(repeated(rack, &trips));
        // The two labels point away from each other.
        let rise = if self.storage.level >= self.retrieval.level { 30.0 } else { -30.0 };
        drawing.annotations = vec![
            Annotation::Tag { at: self.storage.centre(), rise, label: text!("lesson-store"), ink: Ink::Esa },
            Annotation::Tag {
                at: self.retrieval.centre(),
                rise: -rise,
                label: text!("lesson-fetch"),
                ink: Ink::Wanted,
            },
        ];
        Panel::Rack(drawing)
    }
}

impl LiveFigure for Commands {
    fn state(&self) -> State {
        [&numbers_of(self.storage)[..], &numbers_of(self.retrieval), &[self.is_dual.into()]].concat()
    }

    fn dragged(&self, spot: usize, to: Point) -> State {
        let slot = slot_nearest(FIRST, to);
        let moved = if spot == 0 { Self { storage: slot, ..*self } } else { Self { retrieval: slot, ..*self } };
        if moved.storage == moved.retrieval { self.state() } else { moved.state() }
    }

    fn state_on_paper(&self) -> State {
        Self { is_dual: true, ..*self }.state()
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(FIRST);
        let [out, empty_leg, back] = self.dual_command().legs(&rack);
        let singles: f64 = self.single_commands().iter().map(|trip| trip.time(&rack)).sum();
        let dual = self.dual_command().time(&rack);
        let bars = vec![
            TimeBar {
                name: text!("lesson-two-trips"),
                parts: [out, out, back, back].map(|leg| (leg, Ink::DepotLegs)).into(),
                label: seconds(singles),
                is_stressed: !self.is_dual,
            },
            TimeBar {
                name: text!("lesson-one-trip"),
                parts: vec![(out, Ink::DepotLegs), (empty_leg, Ink::Between), (back, Ink::DepotLegs)],
                label: seconds(dual),
                is_stressed: self.is_dual,
            },
        ];
        let reading = if self.is_dual {
            let saving = format::percent_to(1.0 - dual / singles, 0);
            text!("lesson-dual-reading", time = seconds(dual), empty_leg = seconds(empty_leg), saving)
        } else {
            let [storage, retrieval] = self.single_commands().map(|trip| seconds(trip.time(&rack)));
            text!("lesson-singles-reading", storage, retrieval, time = seconds(singles))
        };

        let spots = vec![
            Spot::to_drag(named_slot(text!("key-open"), self.storage), self.storage.centre()),
            Spot::to_drag(named_slot(text!("key-wanted"), self.retrieval), self.retrieval.centre()),
        ];
        let offer =
            |label, is_dual| Offer::alternative(label, Self { is_dual, ..*self }.state(), is_dual == self.is_dual);
        let offers = vec![offer(text!("lesson-two-trips"), false), offer(text!("lesson-one-trip"), true)];
        let choice = Control::Buttons { label: text!("lesson-crane-makes"), offers };
        let names = [text!("lesson-way-out"), text!("key-leg-between"), text!("lesson-way-back")];
        Scene {
            picture: Picture {
                reading,
                legend: leg_keys().into_iter().zip(names).map(|(key, label)| Key { label, ..key }).collect(),
                other_source: Some(text!("lesson-source-textbook")),
                panels: vec![self.rack_panel(&rack), Panel::Times(TimeBars { bars, longest: 4.0 * rack.length() })],
                has_main_panel: true,
                ..Picture::default()
            },
            handles: Handles::new(text!("lesson-drag-both"), FIRST, spots, vec![choice]),
        }
    }
}
