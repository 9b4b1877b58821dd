//! The two working racks of the Simulate view, in time.

use super::{crane_drawing::crane_drawing, padding};
use crate::{
    plot::{Cell, Ink, Key, Panel, Picture, RackDrawing},
    settings::{SimulateInputs, all::POLICY},
    views::{charts::parameters, journey::leg_keys},
};
use esa_explorer::internal::{
    input::class_letter,
    sim::{RackEvent, RunSetup, TwinRacks},
};
use esa_text::{Text, text};

/// At normal speed, the seconds in which the crane crosses the rack.
const SECONDS_ACROSS: f64 = 2.0;

pub struct Playback {
    pub(in crate::views) twins: TwinRacks,
    pub(super) inputs: SimulateInputs,
    /// How far the latest trips have come.
    elapsed: f64,
}

impl Playback {
    pub fn new(inputs: SimulateInputs) -> Self {
        let twins = TwinRacks::new(
            &inputs.setup,
            inputs.left_policy(),
            inputs.model.warehouse,
            inputs.model.open,
            inputs.follow_queue,
        );
        Self { twins, inputs, elapsed: 0.0 }
    }

    /// In the order of `TwinRacks::racks`. Cranes that follow different policies are named with them.
    pub(super) fn twin_names(&self) -> [(Text, Ink); 2] {
        let Some(rival) = self.inputs.rival else {
            return [(text!("whole-rack"), Ink::WholeRack), (text!("with-esa"), Ink::Esa)];
        };
        let has_esa = self.twins.racks[1].stocked.esa_size() < self.twins.rack().grid.slots();
        let own = POLICY.option_label(self.inputs.setup.policy);
        let second = if has_esa { text!("policy-in-esa", policy = own) } else { own };
        [(POLICY.option_label(rival), Ink::WholeRack), (second, Ink::Esa)]
    }

    pub fn introduction(&self) -> Text {
        if self.inputs.rival.is_some() { text!("race-start") } else { text!("simulate-start") }
    }

    /// Carries on under `inputs` if they describe the same run, in another unit say. Tells whether they do.
    pub fn adopt(&mut self, inputs: SimulateInputs) -> bool {
        let run = |inputs: &SimulateInputs| {
            (RunSetup { cycles: 0, ..inputs.setup.clone() }, inputs.rival, inputs.model.open, inputs.follow_queue)
        };
        let same = run(&inputs) == run(&self.inputs);
        if same {
            self.inputs = inputs;
        }
        same
    }

    pub fn has_started(&self) -> bool {
        self.twins.racks.iter().any(|twin| twin.trip.is_some())
    }

    /// Sets off on the next trip.
    pub fn step(&mut self) {
        self.twins.step();
        self.elapsed = 0.0;
    }

    /// Moves the cranes on by `seconds` at normal speed, and gives the seconds left over once they are both home.
    pub fn travel(&mut self, seconds: f64) -> f64 {
        let pace = self.twins.rack().length() / SECONDS_ACROSS;
        let trip = self.twins.trip_time();
        let reached = self.elapsed + seconds * pace;
        self.elapsed = reached.min(trip);
        (reached - self.elapsed) / pace
    }

    /// About a millisecond's worth of whole trips.
    pub fn rush(&mut self) {
        let left = RunSetup { policy: self.inputs.left_policy(), ..self.inputs.setup.clone() };
        let effort = self.inputs.setup.effort().max(left.effort());
        (0..=(5e5 / effort) as u32).for_each(|_| self.twins.step());
        self.elapsed = self.twins.trip_time();
    }

    pub fn can_begin(&self, event: RackEvent) -> bool {
        self.twins.size_of(event).is_some()
    }

    pub fn begin(&mut self, event: RackEvent) {
        self.twins.begin(event);
    }

    /// The trips that the event still needs.
    pub fn trips_left(&self) -> u32 {
        self.twins.trips_left()
    }

    pub fn racks(&self) -> Picture {
        let classes = self.inputs.setup.classes.len();
        let drawings = [0, 1].map(|index| self.drawing(index));
        let mut legend: Vec<Key> = match classes {
            0 => vec![Cell::Load.key(text!("key-load"))],
            _ => (0..classes)
                .map(|class| Cell::of_class(class, classes).key(text!("key-class", class = class_letter(class))))
                .collect(),
        };
        legend.extend([Cell::Open.key(text!("key-open")), Cell::Wanted.key(text!("key-wanted"))]);
        legend.extend(leg_keys().into_iter().nth(1));
        legend.extend(self.twins.event.map(|_| Cell::Stray.key(text!("key-outside"))));
        let grid = self.twins.rack().grid;
        let size = text!("cranes-reading", columns = grid.columns, levels = grid.levels, slots = grid.slots());
        Picture {
            title: text!("cranes-title"),
            reading: Text::sentences([size, padding(&self.inputs), drawings[0].remark()]),
            parameters: parameters(&self.inputs.model),
            legend,
            panels: drawings.map(Panel::Rack).into(),
            ..Picture::default()
        }
    }

    /// The whole rack at index 0, and the rack with the ESA at 1.
    fn drawing(&self, index: usize) -> RackDrawing {
        let twin = &self.twins.racks[index];
        let (rack, ink) = self.twin_names()[index].clone();
        let loads = twin.stocked.loads();
        let open = twin.stocked.esa_size() - loads + twin.stocked.loads_outside();
        let unused = self.twins.rack().grid.slots() - loads - open;
        let mut stock = text!("loads-and-open", loads, open);
        if self.twins.follows_queue() {
            stock = text!("stock-and-block", stock, block = twin.block);
        }
        let heading = match self.twins.cycles {
            0.0 => rack,
            _ if self.inputs.hides_answer => rack,
            cycles => text!("rack-and-mean", rack, time = self.time(twin.cycle_time / cycles)),
        };
        crane_drawing(twin, self.elapsed, index == 1, self.inputs.setup.classes.len())
            .titled(heading, ink, stock)
            .with_unused(unused)
    }
}
