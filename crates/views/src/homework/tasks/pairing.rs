//! Three dual commands by hand, first come and by nearest neighbor.

use crate::{
    homework::{
        draws::Draws,
        exercise::{Exercise, Given, GivenValue, Numbers, Question, Tolerance, Unit},
    },
    plot::{Annotation, Cell, Ink, Panel, Picture, RackDrawing},
};
use esa_explorer::internal::{
    rack::{Crane, Grid, Rack, Slot},
    sim::Trip,
    textbook::Pairing,
};
use esa_text::{Text, format, text};

const GRID: Grid = Grid { columns: 16, levels: 10, sides: 1 };
const TRIPS: usize = 3;
const OPEN_NAMES: [&str; TRIPS] = ["A", "B", "C"];

#[derive(Clone, Copy)]
enum Rule {
    FirstCome,
    NearestNeighbor,
}

impl Rule {
    const BOTH: [Self; 2] = [Self::FirstCome, Self::NearestNeighbor];

    fn name(self) -> Text {
        match self {
            Self::FirstCome => text!("lesson-first-come"),
            Self::NearestNeighbor => text!("setting-policy-nearest-neighbor"),
        }
    }

    fn route(self, start: &Pairing) -> Vec<Trip> {
        match self {
            Self::FirstCome => start.first_come(),
            Self::NearestNeighbor => start.nearest_neighbor(),
        }
    }

    /// Whether the rule could as well have chosen another trip than `chosen`.
    fn is_tied(self, left: &Pairing, chosen: Trip) -> bool {
        let [out, empty_leg, _] = chosen.legs(left.rack);
        let equally_good = match self {
            Self::FirstCome => left.open.iter().filter(|&&slot| left.rack.depot_time(slot) == out).count(),
            Self::NearestNeighbor => left.possible_trips().filter(|trip| trip.legs(left.rack)[1] == empty_leg).count(),
        };
        equally_good > 1
    }

    /// The route of a student who does not use a place again once its load has been fetched.
    fn route_without_reuse(self, start: &Pairing) -> Vec<Trip> {
        let mut left = start.clone();
        let next_trip = |_| {
            let trip = self.route(&left)[0];
            left.open.retain(|slot| !trip.stops().contains(slot));
            left.waiting.retain(|slot| !trip.stops().contains(slot));
            trip
        };
        (0..TRIPS).map(next_trip).collect()
    }
}

pub struct ThreeTrips {
    rack: Rack,
    /// The open places, and then the waiting loads in the order of their arrival.
    places: Vec<Slot>,
    /// Under each of `Rule::BOTH`.
    routes: [Vec<Trip>; 2],
}

/// The depot is at the first slot's centre, and the crane passes one slot a second each way. So a slot's column and
/// level are its driving and lifting time.
fn rack() -> Rack {
    let length = f64::from(GRID.columns);
    let depot = Slot::default().centre();
    Rack::new(GRID, Crane { depot, exit: depot, ..GRID.crane(length, f64::from(GRID.levels) / length) })
}

fn pairing_of<'a>(rack: &'a Rack, places: &[Slot]) -> Pairing<'a> {
    Pairing { rack, open: places[..TRIPS].into(), waiting: places[TRIPS..].into() }
}

impl ThreeTrips {
    pub fn new(places: Vec<Slot>) -> Self {
        let rack = rack();
        let routes = Rule::BOTH.map(|rule| rule.route(&pairing_of(&rack, &places)));
        Self { rack, places, routes }
    }

    fn start(&self) -> Pairing<'_> {
        pairing_of(&self.rack, &self.places)
    }

    fn travel(&self) -> [f64; 2] {
        self.routes.each_ref().map(|route| self.start().travel(route))
    }

    /// No choice on the way is a tie, and the rules differ in their travel.
    fn is_fit_to_set(&self) -> bool {
        let meets_a_tie = |(rule, route): (Rule, &Vec<Trip>)| {
            let mut left = self.start();
            route.iter().any(|&trip| {
                let is_tied = rule.is_tied(&left, trip);
                left = left.after(trip);
                is_tied
            })
        };
        let [first_come, nearest_neighbor] = self.travel();
        first_come != nearest_neighbor && !Rule::BOTH.into_iter().zip(&self.routes).any(meets_a_tie)
    }

    /// Such as `A (3, 7)`. A waiting load is named by its place in the queue.
    fn named(&self, slot: Slot) -> Text {
        let index = self.places.iter().position(|&place| place == slot).expect("a route keeps to the task's places");
        let name = OPEN_NAMES.get(index).map_or_else(|| (index + 1 - TRIPS).to_string(), |&letter| letter.to_owned());
        format!("{name}\u{a0}({},\u{a0}{})", slot.column, slot.level).into()
    }

    fn drawing(&self, route: &[Trip]) -> RackDrawing {
        let Pairing { open, waiting, .. } = self.start();
        let cell = |slot: Slot| match slot {
            _ if waiting.contains(&slot) => Cell::Wanted,
            _ if open.contains(&slot) => Cell::Open,
            _ => Cell::Load,
        };
        let mut drawing = RackDrawing::new(&self.rack, &|slot| (cell(slot), false));
        drawing.annotations.extend(route.iter().flat_map(|&trip| Annotation::empty_leg(trip)));
        let names = open.iter().zip(OPEN_NAMES.map(str::to_owned)).map(|(slot, name)| (slot, name, Ink::Text));
        let numbers = waiting.iter().zip(1..).map(|(slot, number)| (slot, u32::to_string(&number), Ink::Wanted));
        let badges = names.chain(numbers).map(|(slot, label, ink)| Annotation::Badge { at: slot.centre(), label, ink });
        drawing.annotations.extend(badges);
        drawing
    }
}

impl Exercise for ThreeTrips {
    fn draw(draws: &mut Draws) -> Self {
        loop {
            let mut places = Vec::new();
            while places.len() < 2 * TRIPS {
                let column = draws.between(1, GRID.columns - 1, 1) as u16;
                let level = draws.between(1, GRID.levels - 1, 1) as u16;
                let slot = Slot { column, level, side: 0 };
                if !places.contains(&slot) {
                    places.push(slot);
                }
            }
            let drawn = Self::new(places);
            if drawn.is_fit_to_set() {
                return drawn;
            }
        }
    }

    fn numbers(&self) -> Numbers {
        let given = |name, label, slots: &[Slot]| Given {
            name,
            label,
            value: GivenValue::Places(slots.iter().map(|slot| [slot.column, slot.level]).collect()),
        };
        let Pairing { open, waiting, .. } = self.start();
        Numbers {
            given: vec![
                given("open", text!("key-open-places"), &open),
                given("retrievals", text!("key-waiting"), &waiting),
            ],
            answers: ["firstCome", "nearestNeighbor"].into_iter().zip(self.travel()).collect(),
        }
    }

    fn statement(&self) -> Text {
        let listed =
            |slots: Vec<Slot>| Text::joined(slots.iter().map(|&slot| self.named(slot)).collect::<Vec<_>>(), ", ");
        let Pairing { open, waiting, .. } = self.start();
        let task = text!("task-pairing", open = listed(open), waiting = listed(waiting));
        Text::sentences([task, text!("task-pairing-first-come"), text!("task-pairing-nearest")])
    }

    fn help(&self) -> Vec<Text> {
        vec![text!("help-pairing-legs")]
    }

    fn questions(&self) -> Vec<Question> {
        let start = self.start();
        let question = |index: usize| {
            let rule = Rule::BOTH[index];
            let route = &self.routes[index];
            let total = |time: &dyn Fn(Trip) -> f64| route.iter().map(|&trip| time(trip)).sum::<f64>();
            let slips = vec![
                (start.travel(&rule.route_without_reuse(&start)), text!("slip-place-not-reused")),
                (total(&driving_plus_lifting), text!("slip-times-added")),
                (total(&|trip| trip.legs(&self.rack)[1]), text!("slip-leg-forgotten")),
                (total(&|trip| trip.legs(&self.rack)[..2].iter().sum()), text!("slip-leg-forgotten")),
                (total(&|trip| trip.time(&self.rack) - trip.legs(&self.rack)[1]), text!("slip-leg-forgotten")),
                (self.travel()[1 - index], text!("slip-other-rule")),
            ];
            let label = text!("asked-travel", rule = rule.name());
            Question { label, unit: Unit::Count, tolerance: Tolerance::Absolute(0.0), slips }
        };
        vec![question(0), question(1)]
    }

    fn solution(&self) -> Vec<(Text, Vec<Text>)> {
        let trip_line = |(trip, number): (&Trip, usize)| {
            let [storage, retrieval] = trip.stops().map(|slot| self.named(slot));
            let [out, empty_leg, back] = trip.legs(&self.rack).map(format::short);
            let time = format::short(trip.time(&self.rack));
            text!("solved-trip", number, storage, retrieval, out, empty_leg, back, time)
        };
        let part = |index: usize| {
            let total = text!("solved-travel", time = format::short(self.travel()[index]));
            (Rule::BOTH[index].name(), self.routes[index].iter().zip(1..).map(trip_line).chain([total]).collect())
        };
        let mut parts: Vec<(Text, Vec<Text>)> = vec![part(0), part(1)];
        let [first_come, nearest_neighbor] = self.travel();
        parts[1].1.extend((nearest_neighbor > first_come).then(|| text!("solved-nearest-is-slower")));
        parts
    }

    fn statement_picture(&self) -> Option<Picture> {
        let panels = vec![Panel::Rack(self.drawing(&[]))];
        let other_source = Some(text!("lesson-source-han"));
        Some(Picture { reading: text!("pairing-picture"), other_source, panels, ..Picture::default() })
    }

    fn solution_picture(&self) -> Option<Picture> {
        let panel = |(rule, route): (Rule, &Vec<Trip>)| {
            Panel::Rack(self.drawing(route).titled(rule.name(), Ink::Text, Text::NONE))
        };
        let panels = Rule::BOTH.into_iter().zip(&self.routes).map(panel).collect();
        Some(Picture { reading: text!("pairing-solution-picture"), panels, ..self.statement_picture()? })
    }
}

/// The trip's time for a crane that would first drive and then lift.
fn driving_plus_lifting(trip: Trip) -> f64 {
    let [storage, retrieval] = trip.stops();
    let stops = [Slot::default(), storage, retrieval, Slot::default()];
    let leg = |ends: &[Slot]| ends[0].column.abs_diff(ends[1].column) + ends[0].level.abs_diff(ends[1].level);
    stops.windows(2).map(leg).sum::<u16>().into()
}
