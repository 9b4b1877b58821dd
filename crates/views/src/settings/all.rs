//! Every setting. Its key is the link's parameter, the script's option and, in kebab-case, the element's attribute.
//! Its doc comment goes into the npm package's types, and its label is `setting-KEY` in the catalogue.

use super::{
    setting::{Setting, Slider, settings},
    units::{LengthUnit, RampAs, SpeedUnit, TransferUnit, Unit},
};
use crate::homework::Task;
use esa_explorer::{
    Dwell, Method, SingleStorage, StoragePolicy,
    internal::{
        aisle::ranges::{self, quantity},
        input::{Range, choice},
        model, rack, sim, traffic,
    },
};

settings! {
    ON_THE_PAGE:

    /// Storage locations, C_N: 2 to 1,000,000.
    CAPACITY: u32 = Setting::number(model::CAPACITY, "1500").symbol("C_N").slider(Slider::RoundCounts);
    /// The share of locations that hold a load, u. It must leave one load and one open location.
    UTILIZATION: f64 = Setting::number(model::UTILIZATION, "0.75")
        .symbol("u").slider(Slider::Hundredths);
    /// The rack's shorter travel time over its longer, b: 0.01 to 1.
    SHAPE: f64 = Setting::number(model::SHAPE, "0.75").symbol("b").slider(Slider::Hundredths);
    /// Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads.
    BLOCK: u32 = Setting::number(model::BLOCK, "20").symbol("n").slider(Slider::RoundCounts);
    /// Effective open locations, m_e. All of the rack's open locations means no ESA.
    OPEN: u32 = Setting::number(model::OPEN, "").symbol("m_e").slider(Slider::FromResult);

    VIEW: () = Setting::among("view", &["optimize", "sensitivity", "simulate", "rack", "explain", "exercise"]);
    UNIT: TimeUnitName = Setting::choice("unit");
    /// The time along the whole rack, T: 1 unless given. `"area"` is the paper's unit, a rack of area 1.
    TIME_SCALE: f64 = Setting::number(model::TIME_SCALE, "20").symbol("T").script_type(r#"number | "area""#);
    PARTS: bool = Setting::switch("parts");
    WHOLE_RACK: bool = Setting::switch("wholeRack");
    MORE: bool = Setting::switch("more");
    GUESS: Guess = Setting::choice("guess");
    GUESSED: u32 = Setting::number(Range { field: "guessed", ..model::OPEN }, "");
    /// One of the Sensitivity view's questions.
    QUESTION: Question = Setting::choice("question");

    /// How the crane pairs an open location with a retrieval.
    POLICY: sim::Policy = Setting::choice("policy");
    QUEUE: bool = Setting::switch("queue");
    /// The same seed gives the same result.
    SEED: u64 = Setting::number(sim::SEED, "1");
    /// Cycles to measure over all replications.
    CYCLES: u32 = Setting::number(sim::CYCLES, "200000");
    SPEED: () = Setting::among("speed", &["1", "4", "16", "200", "max"]);
    CREATION: () = Setting::among("creation", &["moves", "storing"]);

    TOPIC: () = Setting::among("topic", &["auto", "gain", "cranes", "classes", "moves", "replay"]);
    /// Slots along the aisle.
    COLUMNS: u32 = Setting::number(rack::COLUMNS, "70");
    /// Slots up the rack.
    LEVELS: u32 = Setting::number(rack::LEVELS, "10");
    /// Rack faces that the crane serves: 1 or 2. Where it may be left out, it is 1.
    SIDES: u32 = Setting::number(rack::SIDES, "2");
    LENGTH_UNIT: LengthUnit = Setting::choice("lengthUnit");
    SPEED_UNIT: SpeedUnit = Setting::choice("speedUnit");
    SIZE_OF: SizeOf = Setting::choice("sizeOf");
    SIZE_X: f64 = Setting::number(quantity("sizeX"), "1").unit(Unit::Size);
    SIZE_Y: f64 = Setting::number(quantity("sizeY"), "1.8").unit(Unit::Size);
    /// Driving speed, in m/s.
    SPEED_X: f64 = Setting::number(ranges::SPEED[0], "3").unit(Unit::Speed);
    /// Lifting speed, in m/s.
    SPEED_Y: f64 = Setting::number(ranges::SPEED[1], "1").unit(Unit::Speed);
    /// Driving acceleration, in m/s².
    ACCELERATION_X: f64 = Setting::number(ranges::ACCELERATION[0], "").unit(Unit::Acceleration);
    /// Lifting acceleration, in m/s².
    ACCELERATION_Y: f64 = Setting::number(ranges::ACCELERATION[1], "").unit(Unit::Acceleration);
    /// Seconds for one pick-up or deposit.
    TRANSFER: f64 = Setting::number(ranges::TRANSFER, "").unit(Unit::Time);
    TRANSFER_UNIT: TransferUnit = Setting::choice("transferUnit");
    RAMP_AS: RampAs = Setting::choice("rampAs");
    /// Driving deceleration, in m/s². Unless given, it is the acceleration.
    BRAKING_X: f64 = Setting::number(ranges::BRAKING[0], "").unit(Unit::Acceleration);
    /// Lifting deceleration, in m/s². Unless given, it is the acceleration.
    BRAKING_Y: f64 = Setting::number(ranges::BRAKING[1], "").unit(Unit::Acceleration);
    /// Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack.
    DEPOT_X: f64 = Setting::number(ranges::DEPOT[0], "").unit(Unit::Length);
    /// Where loads come in: metres above the rack's foot.
    DEPOT_Y: f64 = Setting::number(ranges::DEPOT[1], "").unit(Unit::Length);
    /// Where loads go out. Unless given, it is `depotX`.
    EXIT_X: f64 = Setting::number(ranges::EXIT[0], "").unit(Unit::Length);
    /// Where loads go out. Unless given, it is `depotY`.
    EXIT_Y: f64 = Setting::number(ranges::EXIT[1], "").unit(Unit::Length);
    /// 1, or 2 for double-deep lanes, which need a `block` of 1.
    DEPTH: u32 = Setting::number(ranges::DEPTH, "1");
    /// Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`.
    REAR_TRANSFER: f64 = Setting::number(ranges::REAR_TRANSFER, "").unit(Unit::Time);
    /// Seconds that are added to every leg, for the slow approach and the controls. They are no travel.
    POSITIONING: f64 = Setting::number(ranges::POSITIONING, "").unit(Unit::Time);
    TODAY: Practice = Setting::choice("today");
    SINGLES_TODAY: SinglesToday = Setting::choice("singleStorage");
    /// How the single and the dual command are timed.
    METHOD: Method = Setting::choice("method");
    /// The share of cycles that are dual commands: 0 to 1.
    DUAL_SHARE: f64 = Setting::number(ranges::DUAL_SHARE, "1");
    /// The share of the time in which a crane can work. Unless given, it is 1.
    AVAILABILITY: f64 = Setting::number(ranges::AVAILABILITY, "1");
    /// Loads an hour, in and out together.
    DEMAND: f64 = Setting::number(ranges::DEMAND, "");
    SOURCE: Source = Setting::choice("source");
    ABC: bool = Setting::switch("abc");
    /// The share of the retrievals that the fastest 20% of the loads make: 0.2 to 0.99.
    SKEW: f64 = Setting::number(ranges::SKEW, "0.8").slider(Slider::Hundredths);
    CLASS_TABLE: () = Setting::unread(ranges::CLASSES);
    RULE_TODAY: traffic::ComparedRule = Setting::choice("rule");
    AISLES: u32 = Setting::number(Range { field: "aisles", ..traffic::CRANES }, "1");
    /// Where a crane waits after a single storage: at the depot, unless given.
    DWELL: Dwell = Setting::choice("dwell");
    WAIT_LIMIT: f64 = Setting::number(Range::measure("waitLimit", 0.1, 10_000.0), "15");
    FROM_LIST: bool = Setting::switch("fromList");
    MOMENT: f64 = Setting::number(Range::fraction("moment", 0.0, 1.0), "1").slider(Slider::Hundredths);

    /// What the student is to work out.
    TASK: Task = Setting::choice("task");
    /// Any name. Another course gives each student other numbers.
    COURSE: () = Setting::unread("course").script_type("string");
    HEADING: () = Setting::unread("heading");
    PROMPT: () = Setting::unread("prompt");

    EMBED: bool = Setting::switch("embed");
    THEME: () = Setting::among("theme", &["auto", "light", "dark"]);
    // The page finds its languages in www/locales.
    LANG: () = Setting::unread("lang");
    HIDE: () = Setting::unread("hide");
    LOCK: () = Setting::unread("lock");
}

settings! {
    ONLY_IN_SCRIPTS:

    /// From one column to the next, in metres.
    SLOT_WIDTH: f64 = Setting::number(ranges::SLOT[0], "");
    /// From one level to the next, in metres.
    SLOT_HEIGHT: f64 = Setting::number(ranges::SLOT[1], "");
    /// Answers that overrule what is guessed about the file, such as `{ column: "Bay", depot: "the last column" }`.
    MAPPING: () = Setting::unread("mapping").script_type("Record<string, string | number>");
    /// How earlier exports were read, as `plan` gave it or the page saved it. `mapping` overrules it.
    DESCRIPTION: () = Setting::unread("description").script_type("Partial<Description>");
    /// Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals.
    CLASSES: () = Setting::unread(ranges::CLASSES).script_type("DemandClass[]");
    /// Effective open locations: one number, or one for each class. Unless given, all are in use.
    OPEN_BY_CLASS: () = Setting::unread(model::OPEN.field).script_type("number | number[]");
    /// How many classes: 2 to 5.
    CLASS_COUNT: u32 = Setting::number(ranges::CLASS_COUNT, "");
    /// A movement log. It gives each item's class, and the plan then builds the zones.
    LOG: () = Setting::unread("log").script_type("Uint8Array | ArrayBuffer");
    /// Where nearest-neighbor and the ESA put a load that has no retrieval to pair with: anywhere, unless given.
    SINGLE_STORAGE: SingleStorage = Setting::choice("singleStorage");
    /// Where loads are stored: by nearest-neighbor, unless given.
    STORAGE_POLICY: StoragePolicy = Setting::choice("policy");
    /// The open locations to keep in the ESA. Unless given, the model's best at `utilization` and a block size of 1.
    OPEN_IN_ESA: u32 = Setting::number(model::OPEN, "");
    /// Equal aisles, each with its crane: 1 unless given. A bin list, or a log that names cranes, overrules it.
    CRANES: u32 = Setting::number(traffic::CRANES, "");
    /// A bin list, for the aisles and their opening stock. `columns` and `levels` may then be left out.
    BINS: () = Setting::unread("bins").script_type("Uint8Array | ArrayBuffer");
    /// The student's ID. Spaces around it and its letter case do not count.
    STUDENT: () = Setting::unread("student").script_type("string | number");
    /// A second file, with the stock. It is joined to the bins by their codes.
    STOCK: () = Setting::unread("stock").script_type("Uint8Array | ArrayBuffer");
}

/// What a student types into an exercise. It is no part of a link. Only a count can reach a thousand, so `1,002` is a
/// little over 1 in any other answer, in every language.
pub const ANSWER: Setting<f64> = Setting::number(Range::fraction("answer", f64::MIN, f64::MAX), "");
pub const COUNTED_ANSWER: Setting<f64> = Setting::number(Range::count("answer", 0, u32::MAX), "");

choice! {
    pub enum Question {
        Block = "block",
        Capacity = "capacity",
        Shape = "shape",
        Utilization = "utilization",
        MoreOpen = "more-open",
        LargerBlock = "larger-block",
        Rules = "rules",
        WrongOpen = "wrong-open",
        Map = "map",
        Check = "check",
        Cases = "cases",
    }
}

choice! {
    /// Whether the Optimize view keeps its answer back until the student has guessed it.
    pub enum Guess {
        Off = "0",
        Asked = "1",
        Revealed = "revealed",
    }
}

choice! {
    /// How the user's aisle is run today.
    pub enum Practice { NearestNeighbor = "nearest-neighbor", ClosestOpen = "closest-open", Random = "random", }
}

impl Practice {
    pub fn method(self) -> Method {
        match self {
            Self::NearestNeighbor => Method::NearestNeighbor,
            Self::ClosestOpen => Method::ClosestOpen,
            Self::Random => Method::Random,
        }
    }
}

choice! {
    /// Where the user's single storages go today.
    pub enum SinglesToday { Unknown = "none", Random = "random", ClosestOpen = "closest-open", }
}

choice! {
    /// Which warehouse the views other than Your rack show.
    pub enum Source {
        /// The capacity and the shape as given. If they and T are just the aisle's, that aisle.
        Auto = "auto",
        Aisle = "aisle",
        Numbers = "numbers",
    }
}

choice! {
    pub enum TimeUnitName {
        RackArea = "area",
        RackLength = "length",
        Seconds = "seconds",
    }
}

choice! {
    /// What `SIZE_X` and `SIZE_Y` measure.
    pub enum SizeOf {
        Slot = "slot",
        Rack = "rack",
    }
}
