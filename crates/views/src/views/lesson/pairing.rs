//! Figure 5: the reader pairs open locations with waiting loads, and then sees what three rules do.

use super::{
    Control, GivenState, Handles, LiveFigure, Offer, Scene, Spot, State,
    small_rack::{drawing, named_slot, rack_of, seconds},
};
use crate::{
    plot::{Annotation, Cell, Ink, Journey, Panel, Picture, TimeBar, TimeBars},
    views::journey::{journey, waiting},
};
use esa_explorer::internal::{
    rack::{Grid, Rack, Slot},
    sim::Trip,
    textbook::Pairing,
};
use esa_text::{Text, text};

const GRID: Grid = Grid { columns: 10, levels: 6, sides: 1 };
/// Columns and levels. Here neither rule meets a tie, and nearest neighbor lies between first come and the best.
const OPEN: [(u16, u16); 3] = [(4, 2), (3, 0), (7, 0)];
const WAITING: [(u16, u16); 5] = [(9, 3), (8, 5), (1, 5), (9, 1), (4, 3)];
/// No route takes longer.
const LONGEST_SECONDS: f64 = 130.0;

#[derive(Clone, Copy, PartialEq)]
enum Planner {
    Reader,
    FirstCome,
    NearestNeighbor,
    Best,
}

impl Planner {
    const ALL: [Self; 4] = [Self::Reader, Self::FirstCome, Self::NearestNeighbor, Self::Best];

    fn name(self) -> Text {
        match self {
            Self::Reader => text!("lesson-you"),
            Self::FirstCome => text!("lesson-first-come"),
            Self::NearestNeighbor => text!("setting-policy-nearest-neighbor"),
            Self::Best => text!("lesson-best-possible"),
        }
    }
}

#[derive(Clone)]
pub(super) struct PairingGame {
    on_show: Planner,
    /// The reader's stops: an open location and a waiting load in turn.
    stops: Vec<Slot>,
}

fn start(rack: &Rack) -> Pairing<'_> {
    let slot = |(column, level)| Slot { column, level, side: 0 };
    Pairing { rack, open: OPEN.map(slot).into(), waiting: WAITING.map(slot).into() }
}

impl PairingGame {
    /// A state holds each stop as its number in the rack. They count as far as they can be made.
    pub fn read(state: GivenState) -> Self {
        let rack = rack_of(GRID);
        let mut game = Self { on_show: Planner::ALL[state.number(0, 0..=3, 0) as usize], stops: Vec::new() };
        for &number in state.0.iter().skip(1) {
            let stop = game.possible_stops(&rack).into_iter().find(|&slot| GRID.index(slot) == number as usize);
            let Some(stop) = stop else { break };
            game.stops.push(stop);
        }
        game
    }

    fn route(&self, planner: Planner, rack: &Rack) -> Vec<Trip> {
        match planner {
            Planner::Reader => {
                self.stops.chunks_exact(2).map(|pair| Trip::Dual { storage: pair[0], retrieval: pair[1] }).collect()
            }
            Planner::FirstCome => start(rack).first_come(),
            Planner::NearestNeighbor => start(rack).nearest_neighbor(),
            Planner::Best => start(rack).best(),
        }
    }

    /// What the reader's whole trips have left to do.
    fn left<'a>(&self, rack: &'a Rack) -> Pairing<'a> {
        self.route(Planner::Reader, rack).into_iter().fold(start(rack), |left, trip| left.after(trip))
    }

    /// Where the crane stands, if it has stored a load and has yet to fetch one.
    fn halfway(&self) -> Option<Slot> {
        self.stops.chunks_exact(2).remainder().first().copied()
    }

    fn is_finished(&self) -> bool {
        self.stops.len() == 2 * WAITING.len()
    }

    fn is_playing(&self) -> bool {
        self.on_show == Planner::Reader && !self.is_finished()
    }

    fn possible_stops(&self, rack: &Rack) -> Vec<Slot> {
        let left = self.left(rack);
        match self.halfway() {
            _ if self.is_finished() => Vec::new(),
            Some(_) => left.waiting,
            None => left.open,
        }
    }

    /// A route is drawn as its empty legs. A whole one lies on the rack as it was at the start.
    fn rack_panel(&self, rack: &Rack, route: &[Trip]) -> Panel {
        let stock = if self.is_playing() { self.left(rack) } else { start(rack) };
        let crane_at = self.halfway().filter(|_| self.is_playing());
        let mut drawing = drawing(rack, &|slot| match slot {
            _ if stock.waiting.contains(&slot) => Cell::Wanted,
            _ if stock.open.contains(&slot) && Some(slot) != crane_at => Cell::Open,
            _ => Cell::Load,
        });
        drawing.annotations.extend(route.iter().flat_map(|&trip| Annotation::empty_leg(trip)));
        let still_waiting =
            start(rack).waiting.into_iter().zip(1u32..).filter(|(slot, _)| stock.waiting.contains(slot));
        let number = |(slot, number): (Slot, u32)| Annotation::Badge {
            at: slot.centre(),
            label: number.to_string(),
            ink: Ink::Wanted,
        };
        drawing.annotations.extend(still_waiting.map(number));
        drawing.key = vec![(Cell::Open, text!("lesson-open")), (Cell::Wanted, text!("lesson-waiting"))];
        drawing.journey = Some(match crane_at {
            Some(slot) => journey(rack, Trip::Storage(slot), rack.depot_time(slot)),
            None if self.is_playing() => waiting(rack),
            None => Journey::default(),
        });
        Panel::Rack(drawing)
    }

    /// The rules' times stay hidden while the reader plays.
    fn bar(&self, planner: Planner, rack: &Rack) -> TimeBar {
        let name = planner.name();
        let is_stressed = planner == self.on_show;
        if self.is_playing() && planner != Planner::Reader {
            return TimeBar { name, parts: Vec::new(), label: "?".into(), is_stressed };
        }
        let (travel, empty_legs) = times_of(&self.route(planner, rack), rack);
        let is_partial = planner == Planner::Reader && !self.is_finished();
        TimeBar {
            name,
            parts: vec![(travel - empty_legs, Ink::DepotLegs), (empty_legs, Ink::Between)],
            label: Text::sentences([seconds(travel), if is_partial { "…".into() } else { Text::NONE }]),
            is_stressed,
        }
    }

    fn reading(&self, route: &[Trip], rack: &Rack) -> Text {
        let (travel, empty_legs) = times_of(route, rack);
        let [time, empty_legs] = [travel, empty_legs].map(seconds);
        let rule = match self.on_show {
            Planner::Reader if self.is_playing() => {
                return text!("lesson-trips-so-far", done = route.len(), all = WAITING.len(), time);
            }
            Planner::Reader => text!("lesson-your-route"),
            Planner::FirstCome => text!("lesson-first-come-rule"),
            Planner::NearestNeighbor => text!("lesson-nearest-rule"),
            Planner::Best => text!("lesson-best-rule"),
        };
        Text::sentences([rule, text!("lesson-route-time", time, empty_legs)])
    }

    fn handles(&self, rack: &Rack) -> Handles {
        let (hint, stop_name) = match self.halfway() {
            _ if !self.is_playing() => (text!("lesson-compare-routes"), Text::NONE),
            Some(_) => (text!("lesson-choose-load"), text!("key-wanted")),
            None => (text!("lesson-choose-open"), text!("key-open")),
        };
        let with_stops = |stops: &[Slot]| Self { on_show: Planner::Reader, stops: stops.to_vec() }.state();
        let spot = |slot: Slot| Spot {
            label: named_slot(stop_name.clone(), slot),
            at: slot.centre(),
            pressed: Some(with_stops(&[&self.stops[..], &[slot]].concat())),
        };
        let spots = self.possible_stops(rack).into_iter().filter(|_| self.is_playing()).map(spot).collect();
        let offer = |on_show: Planner| {
            Offer::alternative(on_show.name(), Self { on_show, ..self.clone() }.state(), on_show == self.on_show)
        };
        let earlier_stops = self.stops.split_last().map(|(_, earlier)| earlier);
        let corrections = vec![
            Offer::action(text!("lesson-undo"), earlier_stops.map(with_stops)),
            Offer::action(text!("reset"), earlier_stops.map(|_| with_stops(&[]))),
        ];
        let controls = vec![
            Control::Buttons { label: text!("lesson-show-route"), offers: Planner::ALL.map(offer).into() },
            Control::Buttons { label: Text::NONE, offers: corrections },
        ];
        Handles::new(hint, GRID, spots, controls)
    }
}

/// All of a route's travel, and its empty legs.
fn times_of(route: &[Trip], rack: &Rack) -> (f64, f64) {
    (start(rack).travel(route), route.iter().map(|trip| trip.legs(rack)[1]).sum())
}

impl LiveFigure for PairingGame {
    fn state(&self) -> State {
        let stops = self.stops.iter().map(|&slot| GRID.index(slot) as u32);
        [self.on_show as u32].into_iter().chain(stops).collect()
    }

    fn state_on_paper(&self) -> State {
        vec![Planner::NearestNeighbor as u32]
    }

    fn scene(&self) -> Scene {
        let rack = rack_of(GRID);
        let route = self.route(self.on_show, &rack);
        let bars =
            TimeBars { bars: Planner::ALL.map(|planner| self.bar(planner, &rack)).into(), longest: LONGEST_SECONDS };
        Scene {
            picture: Picture {
                reading: self.reading(&route, &rack),
                other_source: Some(text!("lesson-source-han")),
                panels: vec![self.rack_panel(&rack, &route), Panel::Times(bars)],
                has_main_panel: true,
                ..Picture::default()
            },
            handles: self.handles(&rack),
        }
    }
}
