//! Class-based storage with two classes, by hand, in a rack that is square in time.

use crate::{
    homework::{
        draws::{Draws, percent},
        exercise::{Exercise, Given, Numbers, Question, Tolerance, Unit},
    },
    plot::{Annotation, Cell, Ink, Panel, Picture, RackDrawing},
};
use esa_explorer::{
    Class,
    internal::{
        rack::{Axes, Grid, Rack, Slot},
        textbook::{class_based_single_command, mean_single_command, slow_class_single_command},
    },
};
use esa_text::{Text, format, text};

pub struct TwoClasses {
    /// The rack's side, in seconds.
    time: f64,
    class_a: Class,
    /// Of class A's zone.
    side: f64,
    random: f64,
    class_based: f64,
}

fn single_command_in_square(side: f64) -> f64 {
    mean_single_command(Axes { along: side, up: side })
}

impl TwoClasses {
    pub fn new(time: f64, class_a: Class) -> Self {
        Self {
            time,
            class_a,
            side: time * class_a.loads.sqrt(),
            random: single_command_in_square(time),
            class_based: class_based_single_command(time, class_a),
        }
    }

    fn shares_in_percent(&self) -> [Text; 2] {
        [self.class_a.loads, self.class_a.demand].map(format::short_percent)
    }
}

impl Exercise for TwoClasses {
    fn draw(draws: &mut Draws) -> Self {
        let time = (draws.between(20, 60, 1) + draws.if_graded(41)).into();
        let loads = percent(draws.between(10, 35, 1));
        let demand = percent(draws.between(60, 90, 1));
        Self::new(time, Class { loads, demand })
    }

    fn numbers(&self) -> Numbers {
        Numbers {
            given: vec![
                Given::number("time", text!("key-rack-side"), self.time),
                Given::share("loads", text!("key-class-loads"), self.class_a.loads),
                Given::share("demand", text!("key-class-demand"), self.class_a.demand),
            ],
            answers: vec![("side", self.side), ("random", self.random), ("classBased", self.class_based)],
        }
    }

    fn statement(&self) -> Text {
        let [loads, demand] = self.shares_in_percent();
        text!("task-two-classes", time = format::short(self.time), loads, demand)
    }

    fn help(&self) -> Vec<Text> {
        vec![text!("help-classes-side"), text!("help-classes-square"), text!("help-classes-mean")]
    }

    fn questions(&self) -> Vec<Question> {
        let Self { time, class_a: Class { loads, demand }, side, random, class_based } = *self;
        let question =
            |label, slips| Question { label, unit: Unit::Plain, tolerance: Tolerance::Relative(0.005), slips };
        let of_the_side =
            vec![(time * loads, text!("slip-share-of-area")), (time * demand.sqrt(), text!("slip-zone-by-demand"))];
        let of_random = vec![(random / 2.0, text!("slip-way-back")), (time, text!("slip-middle-of-rack"))];
        let of_classes = vec![
            (class_based / 2.0, text!("slip-way-back")),
            (random, text!("slip-weighted-by-loads")),
            (demand * single_command_in_square(side) + (1.0 - demand) * random, text!("slip-b-in-whole-rack")),
        ];
        vec![
            question(text!("asked-side"), of_the_side),
            question(text!("asked-random"), of_random),
            question(text!("asked-class-based"), of_classes),
        ]
    }

    /// A single command with classes is a share of one without them, and that share rests on the zone's side.
    fn follow_through(&self, _: usize, earlier: &[f64]) -> Option<f64> {
        let &[side, random] = earlier else { return None };
        let class_a = Class { loads: (side / self.time).powi(2), ..self.class_a };
        (side < self.time).then(|| random / self.random * class_based_single_command(self.time, class_a))
    }

    fn solution(&self) -> Vec<(Text, Vec<Text>)> {
        let in_a = single_command_in_square(self.side);
        let in_b = slow_class_single_command(self.time, self.class_a.loads);
        let [side, random, in_a, in_b, class_based] =
            [self.side, self.random, in_a, in_b, self.class_based].map(|value| format::significant(value, 4));
        let [time, loads, demand] = [self.time, self.class_a.loads, self.class_a.demand].map(format::short);
        let saving = format::percent_to(1.0 - self.class_based / self.random, 0);
        let lines = vec![
            text!("solved-side", time, loads, side),
            text!("solved-random", time, random),
            text!("solved-zones", side, in_a, random, loads, in_b),
            text!("solved-class-based", demand, in_a, in_b, class_based, saving),
        ];
        vec![(Text::NONE, lines)]
    }

    fn solution_picture(&self) -> Option<Picture> {
        let grid = Grid { columns: self.time as u32, levels: self.time as u32, sides: 1 };
        let rack = Rack::new(grid, grid.crane(self.time, 1.0));
        let cell = |slot: Slot| (Cell::of_class(usize::from(rack.depot_time(slot) > self.side), 2), false);
        let mut drawing = RackDrawing::new(&rack, &cell);
        let name = |label: &str, place: f64| Annotation::Tag {
            at: (place, place),
            rise: 0.0,
            label: label.into(),
            ink: Ink::Class(0),
        };
        drawing.annotations = vec![name("A", self.side / 2.0), name("B", self.side.midpoint(self.time))];
        let [loads, moves] = self.shares_in_percent();
        Some(Picture {
            reading: text!("lesson-class-shares", loads, moves),
            other_source: Some(text!("lesson-source-hausman")),
            panels: vec![Panel::Rack(drawing)],
            ..Picture::default()
        })
    }
}
