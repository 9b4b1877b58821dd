//! Each student's own numbers for a task, and their answers.
//!
//! A key that a teacher saved must stay right, so the numbers are a promise: no range, no order of the draws and no
//! hash below may change. A new kind of numbers needs a new task.

use esa_explorer::{
    Aisle, Method, Outcome, Parameters, Throughput, Warehouse, Workload,
    internal::{
        input::{Choice, choice},
        model::WarehouseExt,
        sim::Random,
    },
};

choice! {
    pub enum Task {
        Area = "area",
        BestOpen = "best-open",
        Cranes = "cranes",
        BreakEven = "break-even",
    }
}

/// Each number under its name in JavaScript and in the key.
pub type Named = Vec<(&'static str, f64)>;

#[derive(Clone, Copy, PartialEq)]
pub enum Exercise {
    /// The ESA's sides and its ESC, by hand.
    Area {
        warehouse: Warehouse,
        open: u32,
    },
    BestOpen {
        warehouse: Warehouse,
    },
    Cranes(Sizing),
    /// The fullest rack, in whole percent, in which the ESA saves `least_saving`.
    BreakEven {
        warehouse: Warehouse,
        least_saving: f64,
    },
}

/// A rack and its cranes, in the units of a data sheet.
#[derive(Clone, Copy, PartialEq)]
pub struct Sizing {
    /// In metres.
    pub length: f64,
    pub height: f64,
    /// In metres a minute.
    pub speed_x: f64,
    pub speed_y: f64,
    /// In seconds.
    pub transfer: f64,
    pub dual_share: f64,
    /// Loads an hour.
    pub demand: f64,
}

/// The one spelling of a student's ID or a course's name.
#[derive(PartialEq, Eq, Hash)]
pub struct Name(pub String);

/// Makes alike the ways to write one name: capitals and small letters, `ß` and `SS`, full-width and plain digits, and
/// an accent as one character or two. The page passes the browser's functions, because Rust's tables are too large for
/// its first load.
pub type Fold = fn(&str) -> String;

impl Name {
    pub fn new(written: &str, fold: Fold) -> Self {
        Self(fold(written.trim()))
    }
}

struct Draws(Random);

impl Draws {
    /// Seeded by the 64-bit FNV-1a hash of the three texts. UTF-8 has no byte 0xff, so that parts them.
    fn new(texts: [&str; 3]) -> Self {
        let bytes = texts.into_iter().flat_map(|text| text.bytes().chain([0xff]));
        Self(Random::new(
            bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)),
        ))
    }

    fn between(&mut self, least: u32, most: u32, step: u32) -> u32 {
        least + step * self.0.below(((most - least) / step + 1) as usize) as u32
    }

    fn among(&mut self, values: &[u32]) -> u32 {
        values[self.0.below(values.len())]
    }

    fn warehouse(&mut self) -> Warehouse {
        let capacity = self.between(1000, 5000, 100);
        let utilization = percent(self.between(50, 85, 5));
        let shape = percent(self.between(40, 100, 5));
        let block = self.among(&[1, 2, 5, 10, 15, 20, 25, 30, 40, 50]);
        Warehouse::new(Parameters { capacity, utilization, shape, block }).expect("all are in range")
    }

    fn sizing(&mut self) -> Sizing {
        let mut sizing = Sizing {
            length: self.between(40, 120, 10).into(),
            height: self.between(12, 30, 3).into(),
            speed_x: self.among(&[120, 150, 180, 240]).into(),
            speed_y: self.among(&[30, 45, 60]).into(),
            transfer: self.among(&[6, 8, 10, 12, 15]).into(),
            dual_share: percent(self.among(&[20, 25, 40, 50, 60, 80])),
            demand: self.between(150, 450, 10).into(),
        };
        // A student who rounds on the way must still come to the same number of cranes.
        let is_on_an_edge = |sizing: &Sizing, method| {
            let cranes = sizing.demand / sizing.by(method).loads_per_hour;
            (cranes - cranes.round()).abs() < 0.01 * cranes
        };
        while Sizing::METHODS.iter().any(|&method| is_on_an_edge(&sizing, method)) {
            sizing.demand += 10.0;
        }
        sizing
    }
}

fn percent(count: u32) -> f64 {
    f64::from(count) / 100.0
}

impl Exercise {
    pub fn new(task: Task, course: &Name, student: &Name) -> Self {
        let mut draws = Draws::new([task.name(), &course.0, &student.0]);
        match task {
            Task::Area => Self::Area { warehouse: draws.warehouse(), open: draws.between(20, 100, 10) },
            Task::BestOpen => Self::BestOpen { warehouse: draws.warehouse() },
            Task::Cranes => Self::Cranes(draws.sizing()),
            Task::BreakEven => Self::BreakEven {
                warehouse: draws.warehouse(),
                least_saving: percent(draws.among(&[2, 3, 4, 5, 6, 8, 10])),
            },
        }
    }

    pub fn given(&self) -> Named {
        match *self {
            Self::Area { warehouse, open } => {
                let Parameters { capacity, utilization, shape, .. } = warehouse.parameters();
                vec![
                    ("capacity", capacity.into()),
                    ("utilization", utilization),
                    ("shape", shape),
                    ("open", open.into()),
                ]
            }
            Self::BestOpen { warehouse } => {
                let Parameters { capacity, utilization, shape, block } = warehouse.parameters();
                vec![
                    ("capacity", capacity.into()),
                    ("utilization", utilization),
                    ("shape", shape),
                    ("block", block.into()),
                ]
            }
            Self::Cranes(Sizing { length, height, speed_x, speed_y, transfer, dual_share, demand }) => vec![
                ("length", length),
                ("height", height),
                ("metresPerMinuteX", speed_x),
                ("metresPerMinuteY", speed_y),
                ("transfer", transfer),
                ("dualShare", dual_share),
                ("demand", demand),
            ],
            Self::BreakEven { warehouse, least_saving } => {
                let Parameters { capacity, shape, block, .. } = warehouse.parameters();
                vec![
                    ("capacity", capacity.into()),
                    ("shape", shape),
                    ("block", block.into()),
                    ("leastSaving", least_saving),
                ]
            }
        }
    }

    pub fn answers(&self) -> Named {
        match *self {
            Self::Area { warehouse, open } => {
                let Outcome { length, height, esc, .. } = warehouse.outcome(open);
                vec![("length", length), ("height", height), ("esc", esc)]
            }
            Self::BestOpen { warehouse } => {
                let best = warehouse.optimize();
                vec![("open", best.open.into()), ("saving", best.saving)]
            }
            Self::Cranes(sizing) => {
                let names = [
                    ["mhiSingle", "mhiDual", "mhiLoadsPerHour", "mhiCranes"],
                    ["bozerWhiteSingle", "bozerWhiteDual", "bozerWhiteLoadsPerHour", "bozerWhiteCranes"],
                ];
                let values = Sizing::METHODS.map(|method| figures(sizing.by(method)));
                names.into_iter().flatten().zip(values.into_iter().flatten()).collect()
            }
            Self::BreakEven { warehouse, least_saving } => {
                vec![("utilization", percent(break_even(warehouse, least_saving)))]
            }
        }
    }
}

impl Sizing {
    pub const METHODS: [Method; 2] = [Method::Mhi, Method::BozerWhite];

    pub fn by(&self, method: Method) -> Throughput {
        let mut aisle = Aisle::new(1, 1, [self.length, self.height], [self.speed_x / 60.0, self.speed_y / 60.0]);
        aisle.transfer = self.transfer;
        let mut workload = Workload::new(self.dual_share);
        workload.demand = Some(self.demand);
        aisle.throughput(method, &workload).expect("all are in range")
    }
}

/// The single command, the dual command, the loads an hour and the cranes.
pub fn figures(result: Throughput) -> [f64; 4] {
    [result.single, result.dual, result.loads_per_hour, result.cranes.map_or(0.0, f64::from)]
}

/// The best saving in the same rack when it is so many percent full.
pub fn saving_at(warehouse: Warehouse, percent_full: u32) -> f64 {
    warehouse.with_loads(warehouse.parameters().capacity / 100 * percent_full).optimize().saving
}

/// In whole percent.
pub fn break_even(warehouse: Warehouse, least_saving: f64) -> u32 {
    (50..99)
        .rfind(|&percent_full| saving_at(warehouse, percent_full) >= least_saving)
        .expect("a half-empty rack saves more")
}
