//! Two racks to watch, without and with an ESA, which work through the same demand trip for trip (Section 6).

use super::{Policy, RunSetup, Saving, Trip, random::Random, running_saving::RunningSaving, stocked_rack::StockedRack};
use crate::{
    input::{Error, RangeReason, choice},
    model::{Area, BLOCK, Outcome, Parameters, Warehouse, WarehouseExt, last_holding},
    rack::Rack,
};

/// A wave brings or takes this share of the rack's capacity.
const WAVE: f64 = 0.1;
/// When the block follows the queue, requests arrive at this share of the whole rack's pace.
const BUSY: f64 = 0.95;

choice! {
    /// A change that the viewer asks for.
    pub enum RackEvent {
        /// The ESA's rack becomes as scattered as the other, and its outer loads are moved in.
        CreateByMoves = "moves",
        /// The same start, but the crane only stores inside from now on.
        CreateByStoring = "storing",
        Arrivals = "arrivals",
        Departures = "departures",
        /// Idle time, used to move in the loads that are outside the boundary.
        Restore = "restore",
    }
}

/// Requests that arrive at random and wait for the next block.
#[derive(Clone)]
struct Queue {
    arrivals: Random,
    mean_gap: f64,
    /// From the crane's present to the earliest unserved request: negative while that request waits.
    next: f64,
}

impl Queue {
    /// Takes the waiting requests, up to `most`. An idle crane waits for one.
    fn take(&mut self, most: u32) -> u32 {
        self.next = self.next.min(0.0);
        let mut taken = 0;
        while self.next <= 0.0 && taken < most {
            self.next += self.mean_gap * self.arrivals.exponential();
            taken += 1;
        }
        taken
    }
}

/// One of the two racks, and its record since the last event.
pub struct WorkingRack {
    pub stocked: StockedRack,
    /// The latest trip. `stocked` already shows its result.
    pub trip: Option<Trip>,
    /// The size of the latest block.
    pub block: u32,
    /// Time in dual commands.
    pub cycle_time: f64,
    /// Time in single commands and relocations.
    pub event_time: f64,
    queue: Option<Queue>,
}

impl WorkingRack {
    /// Gives the cycle's time.
    fn cycle(&mut self, most: u32) -> f64 {
        if self.stocked.waiting().len() == 0 {
            self.block = self.queue.as_mut().map_or(most, |queue| queue.take(most));
        }
        let trip = self.stocked.cycle(self.block);
        let time = trip.time(&self.stocked.rack);
        self.cycle_time += time;
        self.trip = Some(trip);
        if let Some(queue) = &mut self.queue {
            queue.next -= time;
        }
        time
    }

    fn record(&mut self, trip: Trip) {
        self.event_time += trip.time(&self.stocked.rack);
        self.trip = Some(trip);
    }
}

/// The state after some number of cycles.
#[derive(Clone, Copy)]
pub struct Sample {
    pub cycles: f64,
    /// The running means, in the order of the racks.
    pub means: [f64; 2],
    pub saving: Option<Saving>,
    pub loads_outside: u32,
}

pub struct TwinRacks {
    /// The whole rack, then the rack with the ESA.
    pub racks: [WorkingRack; 2],
    pub event: Option<RackEvent>,
    /// The event's trips so far.
    pub event_trips: u32,
    /// Dual commands since the event.
    pub cycles: f64,
    /// Samples since the event, ever further apart.
    pub history: Vec<Sample>,
    /// Of the ESA, since the event.
    pub saving: RunningSaving,
    /// The model of the rack as it was at the start.
    warehouse: Warehouse,
    esa_policy: Policy,
    /// The viewer's m_e; without one, m_e is the best for the stock of the moment.
    fixed_open: Option<u32>,
    singles_left: u32,
    strays: Vec<usize>,
}

impl TwinRacks {
    /// The racks sometimes do a whole block between two frames, so that must be quick.
    pub fn check_block(setup: &RunSetup) -> Result<u32, Error> {
        let quick = |block: u32| f64::from(block) * RunSetup { block, ..setup.clone() }.effort() <= 2.2e8;
        let most = last_holding(1, BLOCK.max as u32, quick);
        BLOCK.at_most(most, RangeReason::Watchable).check(setup.block)
    }

    /// `setup` is that of the rack with the ESA. The other differs only in its `whole_rack_policy`.
    pub fn new(
        setup: &RunSetup,
        whole_rack_policy: Policy,
        warehouse: Warehouse,
        fixed_open: Option<u32>,
        follow_queue: bool,
    ) -> Self {
        let RunSetup { ref rack, policy, seed, .. } = *setup;
        let warehouse = warehouse.at_unit_length();
        let [first, second] = [whole_rack_policy, policy].map(|policy| unsequenced_cycle(rack, &warehouse, policy));
        let queue =
            follow_queue.then(|| Queue { arrivals: Random::new(!seed), mean_gap: first.max(second) / BUSY, next: 0.0 });
        let twin = |setup: &RunSetup| WorkingRack {
            stocked: StockedRack::of(setup, false, Random::new(seed)),
            trip: None,
            block: 0,
            cycle_time: 0.0,
            event_time: 0.0,
            queue: queue.clone(),
        };
        let open = fixed_open.unwrap_or_else(|| planning_model(warehouse, follow_queue).best_open());
        let esa = if setup.classes.is_empty() { setup.with_open(&[open]) } else { setup.clone() };
        let racks = [twin(&RunSetup { policy: whole_rack_policy, ..setup.on_whole_rack() }), twin(&esa)];
        let history = Vec::new();
        let strays = Vec::new();
        Self {
            racks,
            event: None,
            event_trips: 0,
            cycles: 0.0,
            history,
            saving: RunningSaving::new(setup.block),
            warehouse,
            esa_policy: policy,
            fixed_open,
            singles_left: 0,
            strays,
        }
    }

    pub fn rack(&self) -> &Rack {
        &self.racks[0].stocked.rack
    }

    pub fn follows_queue(&self) -> bool {
        self.racks[0].queue.is_some()
    }

    /// The model for the present stock.
    pub fn warehouse(&self) -> Warehouse {
        self.warehouse.with_loads(self.racks[0].stocked.loads())
    }

    /// What the model expects of the present stock and boundary, at T = 1.
    pub fn expected(&self) -> Outcome {
        let stocked = &self.racks[1].stocked;
        planning_model(self.warehouse(), self.follows_queue()).outcome(stocked.esa_size() - stocked.loads())
    }

    /// The trips that the event still needs.
    pub fn trips_left(&self) -> u32 {
        self.singles_left + self.strays.len() as u32
    }

    /// How many trips `event` would take now. `None` if it would do nothing.
    pub fn size_of(&self, event: RackEvent) -> Option<u32> {
        let slots = self.rack().grid.slots();
        let loads = self.racks[0].stocked.loads();
        let wave = (WAVE * f64::from(slots)).ceil() as u32;
        let trips = match event {
            // Zones do not follow the stock.
            _ if self.racks[0].stocked.class_at(0).is_some() => 0,
            RackEvent::CreateByMoves | RackEvent::CreateByStoring => return Some(0),
            RackEvent::Arrivals => wave.min(slots - 1 - loads),
            RackEvent::Departures => wave.min(loads - 1),
            RackEvent::Restore => self.racks[1].stocked.loads_outside(),
        };
        (trips > 0).then_some(trips)
    }

    /// Starts an event in place of any earlier one. A block under way is finished first.
    pub fn begin(&mut self, event: RackEvent) {
        for twin in &mut self.racks {
            while twin.stocked.waiting().len() > 0 {
                twin.cycle(1);
            }
            (twin.trip, twin.cycle_time, twin.event_time) = (None, 0.0, 0.0);
        }
        if matches!(event, RackEvent::CreateByMoves | RackEvent::CreateByStoring) {
            self.racks[1].stocked = self.racks[0].stocked.clone().under(self.esa_policy);
            self.follow_stock();
        }
        let wave = matches!(event, RackEvent::Arrivals | RackEvent::Departures);
        let moves = matches!(event, RackEvent::CreateByMoves | RackEvent::Restore);
        self.singles_left = if wave { self.size_of(event).unwrap_or(0) } else { 0 };
        self.strays = if moves { self.racks[1].stocked.strays() } else { Vec::new() };
        (self.event, self.event_trips, self.cycles) = (Some(event), 0, 0.0);
        self.history.clear();
        self.saving = RunningSaving::new(self.warehouse().parameters().block);
    }

    /// One trip of each crane; only the ESA's crane relocates.
    pub fn step(&mut self) {
        let loads = self.racks[0].stocked.loads();
        if let Some(load) = self.strays.pop() {
            let trip = self.racks[1].stocked.relocate(load);
            self.racks[1].record(trip);
            self.event_trips += 1;
        } else if self.singles_left > 0 {
            let arriving = self.event == Some(RackEvent::Arrivals);
            for twin in &mut self.racks {
                let trip = if arriving { twin.stocked.store_one() } else { twin.stocked.retrieve_one() };
                twin.record(trip);
            }
            self.follow_stock();
            self.singles_left -= 1;
            self.event_trips += 1;
        } else {
            let block = self.warehouse.parameters().block.min(loads);
            self.saving.add(self.racks.each_mut().map(|twin| twin.cycle(block)));
            self.cycles += 1.0;
            if self.history.last().is_none_or(|last| self.cycles >= 1.04 * last.cycles) {
                self.history.push(self.sample());
            }
        }
    }

    /// The present state. There must have been a cycle since the event.
    pub fn sample(&self) -> Sample {
        let means = self.racks.each_ref().map(|twin| twin.cycle_time / self.cycles);
        Sample {
            cycles: self.cycles,
            means,
            saving: self.saving.estimate(),
            loads_outside: self.racks[1].stocked.loads_outside(),
        }
    }

    /// How long the latest trips take: the faster crane waits for the slower.
    pub fn trip_time(&self) -> f64 {
        self.racks.iter().filter_map(|twin| twin.trip).map(|trip| trip.time(self.rack())).fold(0.0, f64::max)
    }

    fn follow_stock(&mut self) {
        let model = planning_model(self.warehouse(), self.follows_queue());
        let open = self.fixed_open.map_or_else(|| model.best_open(), |open| open.min(model.open_locations()));
        self.racks[1].stocked.resize_esa(model.loads() + open);
    }
}

/// Section 6's second rule: while the block follows the queue, m_e stays at its best for n = 1.
fn planning_model(warehouse: Warehouse, follow_queue: bool) -> Warehouse {
    if follow_queue { warehouse.with_block(1) } else { warehouse }
}

/// About what a cycle takes on the whole rack when retrievals come one at a time.
fn unsequenced_cycle(rack: &Rack, warehouse: &Warehouse, policy: Policy) -> f64 {
    let Parameters { shape, .. } = warehouse.parameters();
    let paired = warehouse.with_block(1).cycle(warehouse.open_locations());
    let cycle = if policy.reorders() { paired } else { Area { length: 1.0, height: shape }.random_dual_command() };
    // Across the whole rack the crane is slower than T by what it loses to acceleration.
    cycle * rack.crane.time((0.0, 0.0), (rack.grid.columns.into(), rack.grid.levels.into()))
}
