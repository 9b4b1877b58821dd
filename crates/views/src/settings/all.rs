//! Every setting, and who uses it. Its key is the link's parameter, the script's option and, in kebab-case, the
//! element's attribute. Its doc comment goes into docs/settings.md and the npm package's types, and its label is
//! `setting-KEY` in the catalogue.

use super::{
    Form,
    setting::{Setting, Slider, settings},
    units::{LengthUnit, RampAs, SpeedUnit, TransferUnit, Unit},
    users::{Function, Function::*, Place, Topic, View},
};
use crate::homework::Task;
use esa_explorer::{
    Dwell, Method, Policy, SingleStorage, StoragePolicy,
    internal::{
        aisle::ranges::{self, quantity},
        design,
        input::{Choice, Range, choice},
        model, rack, sim, traffic,
    },
};

const PAPERS_VIEWS: &[Place] = &[Place::Optimize, Place::Sensitivity, Place::Simulate, Place::Explain];
const YOUR_RACK: &[Place] = &[Place::Gain, Place::Cranes, Place::Classes, Place::Moves, Place::Replay];
/// A bin list and a log bring their own stock.
const WITH_STOCK: &[Place] =
    &[Place::Optimize, Place::Sensitivity, Place::Simulate, Place::Explain, Place::Gain, Place::Cranes, Place::Classes];
/// A bin list brings its own slots.
const WITH_SLOTS: &[Place] = &[Place::Gain, Place::Cranes, Place::Classes, Place::Replay];

const OF_THE_PAPER: &[Function] = &[Optimize, Evaluate, Curve, Sweep];
const OF_A_GRID: &[Function] = &[Simulate, OptimizeAisle, SimulateAisle, Throughput, SuggestClasses, CreateDispatcher];
const OF_A_CRANE: &[Function] =
    &[OptimizeAisle, SimulateAisle, Throughput, Design, SuggestClasses, Plan, Replay, CreateDispatcher];
const OF_A_RUN: &[Function] = &[OptimizeAisle, SimulateAisle, Throughput, Design];
const OF_A_STORAGE_RULE: &[Function] = &[Replay, CreateDispatcher];

/// A number that describes the crane or its stations, and may be left blank.
const fn of_the_crane(range: Range, unit: Unit) -> Setting<f64> {
    Setting::number(range, "").unit(unit).asked_in(YOUR_RACK).taken_by(OF_A_CRANE)
}

const fn length_in_a_design(range: Range) -> Setting<f64> {
    Setting::number(range, "").unit(Unit::Length).asked_in(&[Place::Cranes]).only_if(designs)
}

settings! {
    ON_THE_PAGE:

    /// Storage locations, C_N: 2 to 1,000,000.
    CAPACITY: u32 = Setting::number(model::CAPACITY, "1500").symbol("C_N").slider(Slider::RoundCounts)
        .asked_in(PAPERS_VIEWS).only_if(is_about_the_users_warehouse).needed_by(OF_THE_PAPER);
    /// The share of locations that hold a load, u. It must leave one load and one open location.
    UTILIZATION: f64 = Setting::number(model::UTILIZATION, "0.75").symbol("u").slider(Slider::Hundredths)
        .asked_in(WITH_STOCK).only_if(is_about_the_users_warehouse)
        .needed_by(&[Optimize, Evaluate, Curve, Sweep, Simulate, OptimizeAisle, SimulateAisle])
        .taken_by(&[Throughput, Design, SuggestClasses, Replay, CreateDispatcher]);
    /// The rack's shorter travel time over its longer, b: 0.01 to 1.
    SHAPE: f64 = Setting::number(model::SHAPE, "0.75").symbol("b").slider(Slider::Hundredths)
        .asked_in(PAPERS_VIEWS).only_if(is_about_the_users_warehouse)
        .needed_by(&[Optimize, Evaluate, Curve, Sweep, Simulate]);
    // No storage rule uses it. Those functions take it so that one object can describe an aisle to all.
    /// Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads.
    BLOCK: u32 = Setting::number(model::BLOCK, "20").symbol("n").slider(Slider::RoundCounts)
        .asked_in(WITH_STOCK).only_if(uses_the_block)
        .needed_by(&[Optimize, Evaluate, Curve, Sweep, Simulate, OptimizeAisle])
        .taken_by(&[SimulateAisle, Throughput, Design, SuggestClasses, Replay, CreateDispatcher]);
    /// Effective open locations, m_e. All of the rack's open locations means no ESA. Unless given, it is the best.
    OPEN: u32 = Setting::number(model::OPEN, "").symbol("m_e").slider(Slider::FromResult)
        .asked_in(PAPERS_VIEWS).only_if(|form, _| form.sensitivity_question().is_none_or(|asked| asked == Question::WrongOpen))
        .needed_by(&[Evaluate, Simulate]).taken_by(&[Curve, Sweep]);

    /// The view. `explain` is How it works, `exercise` is [homework](teaching.md#homework), and `lesson` is the article.
    VIEW: View = Setting::choice("view");
    /// The unit of time: a rack of area 1, a rack whose length T is 1, or seconds.
    UNIT: TimeUnitName = Setting::choice("unit").asked_in(PAPERS_VIEWS).only_if(shows_times);
    /// The time along the whole rack, T. A link uses it where its `unit` is `seconds`. For a script it is 1 unless
    /// given, and `"area"` is the paper's unit, a rack of area 1.
    TIME_SCALE: f64 = Setting::number(model::TIME_SCALE, "20").symbol("T").script_type(r#"number | "area""#)
        .asked_in(PAPERS_VIEWS).only_if(|form, place| shows_times(form, place) && form.chosen(&UNIT) == TimeUnitName::Seconds)
        .taken_by(OF_THE_PAPER);
    /// Charts the two parts of a trip, ESC and ETB, in place of Optimize's bars.
    PARTS: bool = Setting::switch("parts").asked_in(&[Place::Optimize]).only_if(|form, _| !form.is_guessing());
    /// Shows Optimize's rack without an ESA.
    WHOLE_RACK: bool = Setting::switch("wholeRack").asked_in(&[Place::Optimize]);
    /// Unfolds the details under the view's first screen.
    MORE: bool = Setting::switch("more");
    /// `1` hides Optimize's answer and the other views until the student has guessed. It then becomes `revealed`, and
    /// Reset makes it `1` again.
    GUESS: Guess = Setting::choice("guess");
    /// The guess that a `revealed` answer is compared with. Unless given, it is the link's `open`.
    GUESSED: u32 = Setting::number(Range { field: "guessed", ..model::OPEN }, "");
    /// One of the Sensitivity view's questions.
    QUESTION: Question = Setting::choice("question").needed_by(&[Sweep]);

    /// How the crane pairs an open location with a retrieval.
    POLICY: Policy = Setting::choice("policy").asked_in(&[Place::Simulate]).needed_by(&[Simulate]).taken_by(OF_A_RUN);
    /// The policy of Simulate's first crane, which has no ESA. With `same` it is `policy`.
    LEFT_POLICY: LeftPolicy = Setting::choice("leftPolicy").asked_in(&[Place::Simulate]);
    /// Lets Simulate's block size [follow the queue](simulator.md#the-two-racks-in-the-simulate-view).
    QUEUE: bool = Setting::switch("queue").asked_in(&[Place::Simulate]);
    /// The same seed gives the same result.
    SEED: u64 = Setting::number(sim::SEED, "1").asked_in(&[Place::Simulate, Place::Replay])
        .needed_by(&[Simulate]).taken_by(&[OptimizeAisle, SimulateAisle, Throughput, Design, Replay, CreateDispatcher]);
    /// Cycles to measure over all replications of a run.
    CYCLES: u32 = Setting::number(sim::CYCLES, "200000").asked_in(&[Place::Simulate]).needed_by(&[Simulate]).taken_by(OF_A_RUN);
    /// The pace of Simulate's cranes.
    SPEED: () = Setting::among("speed", &["1", "4", "16", "200", "max"]).asked_in(&[Place::Simulate]);
    /// How Simulate creates the ESA from scratch: by moves of the outer loads, or by storing only inside it.
    CREATION: () = Setting::among("creation", &["moves", "storing"]).asked_in(&[Place::Simulate]);

    /// Your rack's question. With `auto`, [the link's other settings decide](embedding.md#settings).
    TOPIC: Topic = Setting::choice("topic");
    /// Slots along the aisle.
    COLUMNS: u32 = Setting::number(rack::COLUMNS, "70").asked_in(YOUR_RACK).only_if(counts_slots)
        .needed_by(OF_A_GRID).taken_by(&[Replay]);
    /// Slots up the rack.
    LEVELS: u32 = Setting::number(rack::LEVELS, "10").asked_in(YOUR_RACK).only_if(counts_slots)
        .needed_by(OF_A_GRID).taken_by(&[Replay]);
    /// Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1.
    SIDES: u32 = Setting::number(rack::SIDES, "2").asked_in(WITH_SLOTS)
        .taken_by(&[Simulate, OptimizeAisle, SimulateAisle, Throughput, Design, SuggestClasses, Replay, CreateDispatcher]);
    /// The unit of a link's sizes and places.
    LENGTH_UNIT: LengthUnit = Setting::choice("lengthUnit").asked_in(YOUR_RACK);
    /// The unit of a link's speeds.
    SPEED_UNIT: SpeedUnit = Setting::choice("speedUnit").asked_in(YOUR_RACK);
    /// What `sizeX` and `sizeY` measure.
    SIZE_OF: SizeOf = Setting::choice("sizeOf").asked_in(YOUR_RACK)
        .only_if(|form, place| !designs(form, place) || form.chosen(&SIZE_OF) == SizeOf::Rack);
    /// The length of a slot or of the rack.
    SIZE_X: f64 = Setting::number(quantity("sizeX"), "1").unit(Unit::Size).asked_in(YOUR_RACK);
    /// The height of a slot or of the rack.
    SIZE_Y: f64 = Setting::number(quantity("sizeY"), "1.8").unit(Unit::Size).asked_in(YOUR_RACK);
    /// Driving speed, in m/s.
    SPEED_X: f64 = Setting::number(ranges::SPEED.along, "3").unit(Unit::Speed).asked_in(YOUR_RACK).needed_by(OF_A_CRANE);
    /// Lifting speed, in m/s.
    SPEED_Y: f64 = Setting::number(ranges::SPEED.up, "1").unit(Unit::Speed).asked_in(YOUR_RACK).needed_by(OF_A_CRANE);
    /// Driving acceleration, in m/s².
    ACCELERATION_X: f64 = of_the_crane(ranges::ACCELERATION.along, Unit::Acceleration);
    /// Lifting acceleration, in m/s².
    ACCELERATION_Y: f64 = of_the_crane(ranges::ACCELERATION.up, Unit::Acceleration);
    /// Seconds for one pick-up or deposit.
    TRANSFER: f64 = of_the_crane(ranges::TRANSFER, Unit::Time);
    /// The unit of a link's transfer and positioning times.
    TRANSFER_UNIT: TransferUnit = Setting::choice("transferUnit").asked_in(YOUR_RACK);
    /// Whether a link gives an acceleration or a braking as a rate in `lengthUnit`/s², as a distance, or in seconds.
    RAMP_AS: RampAs = Setting::choice("rampAs").asked_in(YOUR_RACK);
    /// Driving deceleration, in m/s². Unless given, it is the acceleration.
    BRAKING_X: f64 = of_the_crane(ranges::BRAKING.along, Unit::Acceleration);
    /// Lifting deceleration, in m/s². Unless given, it is the acceleration.
    BRAKING_Y: f64 = of_the_crane(ranges::BRAKING.up, Unit::Acceleration);
    /// Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack.
    DEPOT_X: f64 = of_the_crane(ranges::DEPOT.along, Unit::Length);
    /// Where loads come in: metres above the rack's foot.
    DEPOT_Y: f64 = of_the_crane(ranges::DEPOT.up, Unit::Length);
    /// Where loads go out. Unless given, it is `depotX`.
    EXIT_X: f64 = of_the_crane(ranges::EXIT.along, Unit::Length);
    /// Where loads go out. Unless given, it is `depotY`.
    EXIT_Y: f64 = of_the_crane(ranges::EXIT.up, Unit::Length);
    /// 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored.
    DEPTH: u32 = Setting::number(ranges::DEPTH, "1").asked_in(WITH_SLOTS)
        .taken_by(&[OptimizeAisle, SimulateAisle, Throughput, Design, SuggestClasses, Replay, CreateDispatcher]);
    /// Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`.
    REAR_TRANSFER: f64 = of_the_crane(ranges::REAR_TRANSFER, Unit::Time)
        .only_if(|form, place| place == Place::Moves || form.get(&DEPTH) == Ok(2));
    /// Seconds that are added to every leg, for the slow approach and the controls. They are no travel.
    POSITIONING: f64 = of_the_crane(ranges::POSITIONING, Unit::Time);
    /// The practice that the ESA is compared with.
    TODAY: Practice = Setting::choice("today").asked_in(&[Place::Gain]);
    /// Where single storages go today. With `none` they are taken to go to any open location, and the answer says so.
    SINGLES_TODAY: SinglesToday = Setting::choice("singleStorage")
        .asked_in(&[Place::Gain]).only_if(|form, _| form.entered_dual_share().is_some());
    /// How the single and the dual command are timed. Where `design` is given none, it is `random`.
    METHOD: Method = Setting::choice("method").asked_in(&[Place::Cranes]).needed_by(&[Throughput]).taken_by(&[Design]);
    /// The share of cycles that are dual commands: 0 to 1.
    DUAL_SHARE: f64 = Setting::number(ranges::DUAL_SHARE, "1").asked_in(&[Place::Gain, Place::Cranes])
        .needed_by(&[Throughput, Design]).taken_by(&[SimulateAisle]);
    /// The share of the time in which a crane can work. Unless given, it is 1.
    AVAILABILITY: f64 = Setting::number(ranges::AVAILABILITY, "1").asked_in(&[Place::Cranes]).taken_by(&[Throughput, Design]);
    /// Loads an hour, in and out together.
    DEMAND: f64 = Setting::number(ranges::DEMAND, "").asked_in(&[Place::Cranes]).taken_by(&[Throughput, Design]);
    /// Whether *How many cranes?* starts from the aisle, or makes [a design](design.md) from the stock and the hall.
    KNOWN: Known = Setting::choice("known").asked_in(&[Place::Cranes]).only_if(may_design);
    /// The most loads in stock, in all the aisles of a design together.
    LOADS: u32 = Setting::number(design::LOADS, "").asked_in(&[Place::Cranes]).only_if(designs).needed_by(&[Design]);
    /// The room for a design's racks: their height, in metres.
    MAX_HEIGHT: f64 = length_in_a_design(design::MAX_HEIGHT).needed_by(&[Design]);
    /// The room for a design's racks: their length, in metres. Unless given, it has no limit.
    MAX_LENGTH: f64 = length_in_a_design(design::MAX_LENGTH).taken_by(&[Design]);
    /// The share of its time in service in which a design's crane may be busy. Unless given, it is 0.85.
    MAX_BUSY: f64 = Setting::number(design::MAX_BUSY, "0.85").asked_in(&[Place::Cranes]).only_if(designs).taken_by(&[Design]);
    /// For a design's footprint: the depth of a load with its clearance. Unless given, it is 1.3 m.
    LOAD_DEPTH: f64 = length_in_a_design(quantity("loadDepth"));
    /// For a design's footprint: the width of the crane's aisle. Unless given, it is 1.6 m.
    AISLE_WIDTH: f64 = length_in_a_design(quantity("aisleWidth"));
    /// What the views other than Your rack show: your aisle, or the paper's numbers. `auto` shows the aisle if the
    /// capacity, the shape and T equal the aisle's.
    SOURCE: Source = Setting::choice("source");
    /// Opens Your rack on the [classes](classes.md), and shows them in Simulate.
    ABC: bool = Setting::switch("abc")
        .asked_in(&[Place::Simulate]).only_if(|form, _| matches!(form.carried_aisle(), Ok(Some(_))));
    /// The share of the retrievals that the fastest 20% of the loads make: 0.2 to 0.99.
    SKEW: f64 = Setting::number(ranges::SKEW, "0.8").slider(Slider::Hundredths)
        .asked_in(&[Place::Classes]).needed_by(&[SuggestClasses]);
    /// A table that overrules the skew, such as `20:80,80:20`: each class's percent of the loads and of the moves, the
    /// fastest class first.
    CLASS_TABLE: () = Setting::unread(ranges::CLASSES).asked_in(&[Place::Classes]);
    /// How loads are stored today. A log that names its bins overrules it. With `as-logged`, one that names none gets no saving.
    RULE_TODAY: traffic::ComparedRule = Setting::choice("rule").asked_in(&[Place::Replay]);
    /// The replay's aisles, each with its crane.
    AISLES: u32 = Setting::number(Range { field: "aisles", ..traffic::CRANES }, "1").asked_in(&[Place::Replay]);
    /// Where a crane waits after a single storage: at the depot, unless given.
    DWELL: Dwell = Setting::choice("dwell").asked_in(&[Place::Replay]).taken_by(&[Replay]);
    /// The minutes within which 95% of the retrievals are to be delivered.
    WAIT_LIMIT: f64 = Setting::number(Range::measure("waitLimit", 0.1, 10_000.0), "15").asked_in(&[Place::Replay]);
    /// Starts the replay from the user's bin list.
    FROM_LIST: bool = Setting::switch("fromList").asked_in(&[Place::Replay]);
    /// The share of the log's time at which the replay's racks are shown.
    MOMENT: f64 = Setting::number(Range::fraction("moment", 0.0, 1.0), "1").slider(Slider::Hundredths).asked_in(&[Place::Replay]);

    /// One of [the article's figures](teaching.md#the-article), which the view `lesson` then shows alone.
    FIGURE: LessonFigure = Setting::choice("figure");
    /// What the reader has done in the article's figures. The page writes it, so take it from the address or from Share.
    FIGURE_STATE: () = Setting::unread("figureState");

    /// What the student is to work out. A link may name several tasks, with commas between them.
    TASK: Task = Setting::choice("task").takes_several().needed_by(&[Exercise]);
    /// The course's name. Another name gives each student other numbers. Its letter case does not count.
    COURSE: () = Setting::unread("course").script_type("string").taken_by(&[Exercise]);
    /// Makes [the homework graded](teaching.md#1-set-the-homework). It is the hash of the teacher's phrase, which Share computes.
    GRADED: () = Setting::unread("graded");
    /// A title of your own, shown as plain text above the view.
    HEADING: () = Setting::unread("heading");
    /// A question of your own, shown as plain text under the title.
    PROMPT: () = Setting::unread("prompt");

    /// Shows one view, without the header.
    EMBED: bool = Setting::switch("embed");
    /// Fits the view into [a slide](embedding.md#slides) of 960 × 600: its picture alone, with one control, or with all.
    SLIDE: Slide = Setting::choice("slide");
    /// The colours. `auto` follows the device.
    THEME: () = Setting::among("theme", &["auto", "light", "dark"]);
    /// The tag of [a language](languages.md), such as `de`. Unless given, the page is in English.
    LANG: () = Setting::unread("lang");
    /// Inputs and [panels](embedding.md#settings) to hide, separated by commas.
    HIDE: () = Setting::unread("hide");
    /// Inputs that cannot be changed, separated by commas. Presets that would change one are not shown.
    LOCK: () = Setting::unread("lock");
}

settings! {
    ONLY_IN_SCRIPTS:

    /// From one column to the next, in metres.
    SLOT_WIDTH: f64 = Setting::number(ranges::SLOT.along, "").needed_by(OF_A_CRANE);
    /// From one level to the next, in metres.
    SLOT_HEIGHT: f64 = Setting::number(ranges::SLOT.up, "").needed_by(OF_A_CRANE);
    /// Answers that overrule what is guessed about the file, such as `{ column: "Bay", depot: "the last column" }`.
    MAPPING: () = Setting::unread("mapping").script_type("Record<string, string | number>").taken_by(&[Plan, Replay]);
    /// How earlier exports were read, as `plan` gave it or the page saved it. `mapping` overrules it.
    DESCRIPTION: () = Setting::unread("description").script_type("Partial<Description>").taken_by(&[Plan, Replay]);
    /// Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals.
    CLASSES: () = Setting::unread(ranges::CLASSES).script_type("DemandClass[]")
        .taken_by(&[OptimizeAisle, SimulateAisle, Throughput, Design, Plan]);
    /// Effective open locations: one number, or one for each class. Unless given, all are in use.
    OPEN_BY_CLASS: () = Setting::unread(model::OPEN.field).script_type("number | number[]").taken_by(&[SimulateAisle, Throughput]);
    /// How many classes: 2 to 5.
    CLASS_COUNT: u32 = Setting::number(ranges::CLASS_COUNT, "").needed_by(&[SuggestClasses]);
    /// A movement log. It gives each item's class, and the plan then builds the zones.
    LOG: () = Setting::unread("log").script_type("Uint8Array | ArrayBuffer").taken_by(&[Plan]);
    /// Where nearest-neighbor and the ESA put a load that has no retrieval to pair with: anywhere, unless given.
    SINGLE_STORAGE: SingleStorage = Setting::choice("singleStorage").taken_by(&[SimulateAisle, Replay, CreateDispatcher]);
    /// Where loads are stored: by nearest-neighbor, unless given. `as-logged` is for a replay of a log that names its bins.
    STORAGE_POLICY: StoragePolicy = Setting::choice("policy").taken_by(OF_A_STORAGE_RULE);
    /// The open locations to keep in the ESA. Unless given, the model's best at `utilization` and a block size of 1.
    OPEN_IN_ESA: u32 = Setting::number(model::OPEN, "").taken_by(OF_A_STORAGE_RULE);
    /// Equal aisles, each with its crane: 1 unless given. A bin list, or a log that names cranes, overrules it.
    CRANES: u32 = Setting::number(traffic::CRANES, "").taken_by(&[Replay]);
    /// A bin list, for the aisles and their opening stock. `columns` and `levels` may then be left out.
    BINS: () = Setting::unread("bins").script_type("Uint8Array | ArrayBuffer").taken_by(&[Replay]);
    /// The student's ID. Spaces around it and its letter case do not count.
    STUDENT: () = Setting::unread("student").script_type("string | number").needed_by(&[Exercise]);
    /// A second file, with the stock. It is joined to the bins by their codes.
    STOCK: () = Setting::unread("stock").script_type("Uint8Array | ArrayBuffer").taken_by(&[Plan, Replay]);
}

/// Sensitivity's check of the paper is about the paper's own warehouses.
fn is_about_the_users_warehouse(form: &Form, _: Place) -> bool {
    form.sensitivity_question() != Some(Question::Check)
}

fn shows_times(form: &Form, _: Place) -> bool {
    !matches!(form.sensitivity_question(), Some(Question::Rules | Question::WrongOpen | Question::Check))
}

/// A bin list and a design bring their own slots. Their number is still needed to get a slot's size from the rack's.
fn counts_slots(form: &Form, place: Place) -> bool {
    place != Place::Moves && !designs(form, place) || form.chosen(&SIZE_OF) == SizeOf::Rack
}

pub(super) fn designs(form: &Form, place: Place) -> bool {
    place == Place::Cranes && form.chosen(&KNOWN) == Known::Stock
}

/// A teacher who has fixed the rack's size wants no design of another.
fn may_design(form: &Form, place: Place) -> bool {
    designs(form, place) || !form.is_fixed(COLUMNS.key()) && !form.is_fixed(LEVELS.key())
}

/// A design uses one method, and only two of them choose among the retrievals that wait.
fn uses_the_block(form: &Form, place: Place) -> bool {
    let pairs = matches!(form.chosen(&METHOD), Method::NearestNeighbor | Method::Esa);
    is_about_the_users_warehouse(form, place) && (pairs || !designs(form, place))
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
    /// What the user starts from, to learn how many cranes they need.
    pub enum Known { Aisle = "aisle", Stock = "stock", }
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
    pub enum LeftPolicy {
        Same = "same",
        NearestNeighbor = "nearest-neighbor",
        Random = "random",
        ClosestOpen = "closest-open",
        ShortestLeg = "shortest-leg",
        ShortestCycle = "shortest-cycle",
    }
}

impl LeftPolicy {
    /// `None` for the same as the other crane's.
    pub fn policy(self) -> Option<Policy> {
        Policy::named(self.name())
    }
}

choice! {
    /// How much of a view a slide shows.
    pub enum Slide { Off = "off", Picture = "picture", Control = "control", All = "all", }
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

choice! {
    /// The article's figures, in their order.
    pub enum LessonFigure {
        All = "all",
        Chebyshev = "chebyshev",
        Commands = "commands",
        MeanTrip = "mean-trip",
        SquareInTime = "square-in-time",
        Pairing = "pairing",
        OpenLocations = "open-locations",
        Esa = "esa",
        Classes = "classes",
        DwellPoint = "dwell-point",
    }
}
