//! The moves that create the ESA in one aisle.

use super::{
    lane::Lane,
    route,
    safety::{self, Order},
    zones::Zoning,
};
use crate::rack::{AisleBins, Place, State};
use esa_explorer::{
    Error,
    internal::{
        aisle::{CheckedAisle, DemandCurve, DepotModel, Equipment},
        input::class_letter,
        rack::{Rack, Slot},
    },
};
use esa_text::{Text, rule_of, text};
use std::collections::BTreeMap;

/// Packed lanes cause relocations, so they do best with about this many times the model's open locations.
const MORE_OPEN_IN_LANES: u32 = 3;

pub struct Move {
    pub from: Place,
    pub to: Place,
    /// The empty run to the load, the loaded run, their positioning and both transfers. The last move includes the way home.
    pub seconds: f64,
}

pub struct MovePlan {
    pub equipment: Equipment,
    /// The bins that the crane can use, nearest the depot first.
    pub ranked: Vec<Place>,
    /// The ESA is this many of `ranked`.
    pub esa_size: usize,
    /// The usable bins at n = 1, or why the aisle has no ESA.
    pub aisle: Result<CheckedAisle, NoPlan>,
    /// The open locations in the ESA, or 0 where there is none.
    pub open: u32,
    pub moves: Vec<Move>,
    /// The time that the local search took off the route.
    pub seconds_saved: f64,
    /// If the loads have classes. It has an entry for each of `moves`.
    pub zoning: Option<Zoning>,
    /// If each load stays among the bins of its own kind. Each kind then has an ESA of its own.
    pub by_kind: Option<OutAndBack>,
}

/// Why an aisle has no ESA.
#[derive(Debug)]
pub enum NoPlan {
    NoLoads,
    NoFreeLoads { blocked: u32 },
    Full,
    NoFreeBins { blocked: u32 },
    UnfitSpeed(Error),
    UnfitStation(Error),
    UnsafeMove { from: String, to: String },
}

impl NoPlan {
    pub fn text(&self) -> Text {
        let impossible =
            |error: &Error, field: Text| text!("plan-impossible", fault = rule_of(error).with("field", field));
        match self {
            Self::NoLoads => text!("plan-no-loads"),
            Self::NoFreeLoads { blocked } => text!("plan-no-free-loads", blocked = *blocked),
            Self::Full => text!("plan-full"),
            Self::NoFreeBins { blocked } => text!("plan-no-free-bins", blocked = *blocked),
            Self::UnfitSpeed(error) => impossible(error, text!("the-speed")),
            Self::UnfitStation(error) => impossible(error, Text::label_of(error.field())),
            Self::UnsafeMove { from, to } => text!("plan-unsafe", from = from.as_str(), to = to.as_str()),
        }
    }
}

/// The mean way from the depot to a load and back, in seconds.
#[derive(Clone, Copy)]
pub struct OutAndBack {
    pub at_first: f64,
    /// What the moves take off it.
    pub saved: f64,
}

impl OutAndBack {
    fn of(rack: &Rack, lanes: &[Lane], moves: &[Move]) -> Self {
        let loads: f64 = lanes.iter().map(|lane| f64::from(lane.loads)).sum();
        let at_first: f64 = lanes.iter().map(|lane| f64::from(lane.loads) * rack.round_trip(lane.slot)).sum();
        let saved: f64 = moves.iter().map(|step| rack.round_trip(step.from.slot) - rack.round_trip(step.to.slot)).sum();
        Self { at_first: at_first / loads, saved: saved / loads }
    }
}

impl MovePlan {
    pub fn new(bins: &AisleBins, equipment: Equipment, demand: &DemandCurve) -> Self {
        let rack = Rack::new(bins.grid, equipment.crane);
        let mut lanes: Vec<Lane> = rack.slots().iter().filter_map(|&slot| Lane::at(bins, slot)).collect();
        let [loads, capacity]: [u32; 2] = [
            lanes.iter().map(|lane| u32::from(lane.loads)).sum(),
            lanes.iter().map(|lane| u32::from(lane.usable)).sum(),
        ];
        let ranked = |lanes: &[Lane]| lanes.iter().flat_map(|lane| lane.places()).collect();
        let no_plan = |lanes: &[Lane], reason| Self {
            equipment,
            ranked: ranked(lanes),
            esa_size: capacity as usize,
            aisle: Err(reason),
            open: 0,
            moves: Vec::new(),
            seconds_saved: 0.0,
            zoning: None,
            by_kind: None,
        };
        let aisle = match usable_aisle(bins, equipment, loads, capacity) {
            Ok(aisle) => aisle,
            Err(reason) => return no_plan(&lanes, reason),
        };
        let wanted = DepotModel::of(&aisle).best_open() * if bins.depth > 1 { MORE_OPEN_IN_LANES } else { 1 };
        let zoning = if bins.has_kinds() { None } else { Zoning::new(bins, &rack, &lanes, wanted, demand) };
        let Route { esa_size, stops, seconds_saved } = match &zoning {
            Some(zoning) => Route {
                esa_size: zoning.zones.iter().map(|zone| (zone.loads + zone.open) as usize).sum(),
                stops: zoning.stops(&lanes),
                seconds_saved: 0.0,
            },
            None if bins.has_kinds() => {
                Route::inward_by_kind(bins, &rack, &mut lanes, f64::from(wanted) / f64::from(loads))
            }
            None => Route::inward(bins, &rack, &mut lanes, loads + wanted),
        };
        let moves = moves(&rack, equipment, &lanes, &stops);

        let orders = moves.iter().map(|step| Order {
            from: bins.code(step.from),
            to: bins.code(step.to),
            is_assumed: bins.is_assumed(step.to),
        });
        match safety::check(&bins.listed, &bins.listed_kinds, &bins.lanes, orders) {
            Ok(()) => Self {
                equipment,
                ranked: ranked(&lanes),
                esa_size,
                aisle: Ok(aisle),
                open: esa_size as u32 - loads,
                by_kind: bins.has_kinds().then(|| OutAndBack::of(&rack, &lanes, &moves)),
                moves,
                seconds_saved,
                zoning,
            },
            Err(Order { from, to, .. }) => no_plan(&lanes, NoPlan::UnsafeMove { from: from.into(), to: to.into() }),
        }
    }

    /// The letter of the class that the move with this index takes, if there are zones.
    pub fn class_moved(&self, index: usize) -> Option<&'static str> {
        self.zoning.as_ref().map(|zoning| class_letter(zoning.zones[zoning.moves[index].zone].class))
    }

    pub fn assumed_moves(&self, bins: &AisleBins) -> usize {
        self.moves.iter().filter(|step| bins.is_assumed(step.to)).count()
    }

    pub fn seconds(&self) -> f64 {
        self.moves.iter().fold(0.0, |total, step| total + step.seconds)
    }

    /// With no moves, the expected cycles until no more than `left` loads are outside. Each cycle retrieves a random
    /// load, so with k outside the next of them leaves after loads / k cycles.
    pub fn cycles_to_form(&self, left: usize) -> f64 {
        let loads = self.esa_size as f64 - f64::from(self.open);
        (left + 1..=self.moves.len()).fold(0.0, |cycles, outside| cycles + loads / outside as f64).round()
    }
}

struct Route {
    esa_size: usize,
    stops: Vec<Slot>,
    seconds_saved: f64,
}

impl Route {
    /// Brings every load into the first lanes that have `places` bins.
    fn inward(bins: &AisleBins, rack: &Rack, lanes: &mut [Lane], places: u32) -> Self {
        put_loads_first_on_the_boundary(lanes, lanes_holding(lanes, places), rack);
        let (inside, outside) = lanes.split_at(lanes_holding(lanes, places));
        // Bins that are only assumed come after all that a row names.
        let rooms = [false, true]
            .map(|assumed| inside.iter().copied().filter(|lane| bins.is_assumed(lane.slot) == assumed).collect());
        let mut stops = route::nearest_first(rack, outside, &rooms);
        let at_first: f64 = route::legs(rack, &stops).sum();
        route::shorten(rack, &mut stops);
        let seconds_saved = at_first - route::legs(rack, &stops).sum::<f64>();
        Self { esa_size: inside.iter().map(|lane| usize::from(lane.usable)).sum(), stops, seconds_saved }
    }

    /// As `inward`, for one kind of bin after the other. It leaves the lanes of all their ESAs at the start of `lanes`.
    fn inward_by_kind(bins: &AisleBins, rack: &Rack, lanes: &mut Vec<Lane>, open_for_each_load: f64) -> Self {
        let mut by_kind: BTreeMap<Option<u32>, Vec<Lane>> = BTreeMap::new();
        lanes.drain(..).for_each(|lane| by_kind.entry(bins.kind(lane.slot)).or_default().push(lane));
        let mut whole = Self { esa_size: 0, stops: Vec::new(), seconds_saved: 0.0 };
        let mut outside = Vec::new();
        for mut of_kind in by_kind.into_values() {
            let loads: u32 = of_kind.iter().map(|lane| u32::from(lane.loads)).sum();
            if loads > 0 {
                let open = ((open_for_each_load * f64::from(loads)).round() as u32).max(1);
                let route = Self::inward(bins, rack, &mut of_kind, loads + open);
                lanes.extend(of_kind.drain(..lanes_holding(&of_kind, route.esa_size as u32)));
                whole.esa_size += route.esa_size;
                whole.stops.extend(route.stops);
                whole.seconds_saved += route.seconds_saved;
            }
            outside.extend(of_kind);
        }
        lanes.sort_by_key(|lane| rack.rank(lane.slot));
        outside.sort_by_key(|lane| rack.rank(lane.slot));
        lanes.extend(outside);
        whole
    }
}

fn usable_aisle(bins: &AisleBins, equipment: Equipment, loads: u32, capacity: u32) -> Result<CheckedAisle, NoPlan> {
    let grid = bins.grid;
    let blocked = bins.each_bin().count() as u32 - capacity;
    let warehouse = match (loads, blocked) {
        (0, 0) => Err(NoPlan::NoLoads),
        (0, _) => Err(NoPlan::NoFreeLoads { blocked }),
        _ if loads == capacity && bins.count(State::Occupied) as usize == bins.each_bin().count() => Err(NoPlan::Full),
        _ if loads == capacity => Err(NoPlan::NoFreeBins { blocked }),
        _ => {
            equipment.warehouse(grid, capacity, (f64::from(loads) / f64::from(capacity), 1)).map_err(NoPlan::UnfitSpeed)
        }
    };
    equipment.check_stations(grid).map_err(NoPlan::UnfitStation)?;
    Ok(CheckedAisle { grid, equipment, depth: bins.depth, warehouse: warehouse?, classes: Vec::new() })
}

/// How many of the first lanes have `places` bins between them, or all.
fn lanes_holding(lanes: &[Lane], places: u32) -> usize {
    let mut so_far = 0;
    let completes = |lane: &Lane| {
        so_far += u32::from(lane.usable);
        so_far >= places
    };
    lanes.iter().position(completes).map_or(lanes.len(), |last| last + 1)
}

/// Lanes that are as far as the ESA's last one serve equally well, so taking the fullest ones saves moves.
fn put_loads_first_on_the_boundary(lanes: &mut [Lane], size: usize, rack: &Rack) {
    let last = lanes[size - 1].slot;
    let is_tied = |lane: &&Lane| rack.are_as_far(last, lane.slot);
    let tied = size - lanes[..size].iter().rev().take_while(is_tied).count()
        ..size + lanes[size..].iter().take_while(is_tied).count();
    lanes[tied].sort_by_key(|lane| lane.room());
}

/// Each visit to a lane takes its foremost load, or fills its deepest open bin.
fn moves(rack: &Rack, equipment: Equipment, lanes: &[Lane], stops: &[Slot]) -> Vec<Move> {
    let mut by_slot: Vec<Option<Lane>> = vec![None; rack.slots().len()];
    lanes.iter().for_each(|&lane| by_slot[rack.grid.index(lane.slot)] = Some(lane));
    let mut visit = |slot: Slot, act: fn(&mut Lane) -> Place| {
        act(by_slot[rack.grid.index(slot)].as_mut().expect("a stop is a lane"))
    };
    let legs: Vec<f64> = route::legs(rack, stops).map(|travel| travel + equipment.positioning).collect();
    let transfer = |place: Place| if place.is_rear { equipment.rear_transfer } else { equipment.transfer };
    let step = |(stops, legs): (&[Slot], &[f64])| {
        let from = visit(stops[0], Lane::take);
        let to = visit(stops[1], Lane::put);
        Move { from, to, seconds: legs[0] + legs[1] + transfer(from) + transfer(to) }
    };
    let mut moves: Vec<Move> = stops.chunks(2).zip(legs.chunks(2)).map(step).collect();
    if let Some(last) = moves.last_mut() {
        last.seconds += legs[stops.len()];
    }
    moves
}
