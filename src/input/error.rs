//! Why an input was refused.

use super::{
    class_letter,
    english_number::{count, percent, short, significant, ungrouped},
};
use std::fmt;

/// An input that was refused. It prints as plain English that names the field and the cure.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    field: &'static str,
    kind: ErrorKind,
}

// An error holds limits and totals, and none of those is NaN.
impl Eq for Error {}

/// What is wrong with an [`Error`]'s field. Lengths are in metres, and times in seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The field is outside its range, whose two ends are both allowed.
    OutOfRange {
        /// The least value.
        min: f64,
        /// The greatest value.
        max: f64,
        /// Whether the value must be a whole number.
        whole: bool,
        /// Why the range is so, where that is not plain.
        reason: Option<RangeReason>,
    },
    /// An ESA of the given length does not hold just its loads and its open locations.
    WrongEsaHeight {
        /// The height with which it would.
        needed: f64,
    },
    /// The aisle has too few or too many places for the model.
    AisleSize {
        /// Its places.
        places: u32,
        /// The fewest that the model takes.
        min: u32,
        /// The most that the model takes.
        max: u32,
    },
    /// The rack has too few or too many slots for the simulator.
    SimulatedSize {
        /// Its slots.
        slots: u32,
        /// The most that the simulator takes.
        max: u32,
    },
    /// A run with this block size would take minutes.
    TooSlowToSimulate,
    /// The speeds and the sizes give travel times that no rack has.
    ImplausibleTimes {
        /// The time along the rack.
        along: f64,
        /// The time up the rack.
        up: f64,
        /// How many times as long as the other one of the two may be.
        max_ratio: f64,
    },
    /// The depot or the exit is above the rack.
    StationTooHigh {
        /// The rack's height.
        rack_height: f64,
    },
    /// The depot or the exit is more than ten rack lengths away.
    StationTooFar {
        /// The rack's length.
        rack_length: f64,
    },
    /// Double-deep lanes leave no room to move a load aside.
    NoRoomInLanes,
    /// Classes cannot be used with double-deep lanes.
    ClassesInLanes,
    /// There are too many classes, or a share is not above zero.
    MalformedClasses {
        /// The most classes that there may be.
        max: usize,
    },
    /// The classes' shares do not add up to 1.
    ClassTotals {
        /// The sum of their shares of the loads.
        loads: f64,
        /// The sum of their shares of the demand.
        demand: f64,
    },
    /// A class is slower than the one after it.
    ClassOrder {
        /// That class, counted from 0.
        slower: usize,
    },
    /// A class is too small to get a single load.
    EmptyClass {
        /// That class, counted from 0.
        class: usize,
        /// The loads in the rack.
        loads: u32,
    },
    /// The list of open locations does not have one number for each class.
    OpenForEachClass {
        /// How many classes there are.
        classes: usize,
    },
    /// The method's formulas are for single-deep racks.
    MethodNotForLanes,
    /// FEM 9.851 has no test points for the places of this depot and exit.
    NoFemPoints,
    /// The hall has no room for one level of slots, or for a rack that reaches the depot and the exit.
    HallTooLow {
        /// The least height that has.
        needed: f64,
    },
    /// The hall has no room for one column of slots.
    HallTooShort {
        /// The least length that has.
        needed: f64,
    },
    /// The stock or the demand needs more aisles than a design may have.
    TooManyAisles {
        /// The most that it may have.
        max: u32,
    },
    /// At this utilization, a design's rack has no load or no open location, and its method must simulate it.
    DesignTooSmallToSimulate {
        /// The locations of one of its aisles.
        locations: u32,
    },
    /// A log has fewer than two different times, or a time that is no number.
    LogWithoutTimes,
    /// A log has more loads in an aisle than that aisle has room for.
    LogOverfillsAisle {
        /// That aisle, counted from 0.
        aisle: usize,
        /// The most loads that it has at once.
        loads: u32,
        /// Its locations that can be used.
        slots: u32,
        /// The day of the log on which that is so, counted from 1.
        day: u32,
    },
    /// The policy `as-logged` has no log that names each row's location.
    NoLoggedBins,
    /// A row of a log names a location that the rack does not have.
    LoggedBinOutsideRack {
        /// Its place among the rows, counted from 0.
        index: usize,
    },
    /// A log names more cranes than were given.
    TooFewCranes {
        /// The cranes that it names.
        named: u32,
    },
    /// A load of the opening stock is outside the aisles, or in the location of another.
    MisplacedOpeningLoad {
        /// Its place in the list, counted from 0.
        index: usize,
    },
}

/// Why a field has the range that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RangeReason {
    /// The shape is the shorter travel time over the longer.
    Shape,
    /// The ESA must fit the rack.
    EsaFits,
    /// The rack has no more open locations.
    OpenLocations,
    /// The rack needs a load and an open location.
    LoadAndOpenLocation,
    /// The rack has no more loads.
    LoadsInStock,
    /// A longer run would take minutes.
    RunLength,
    /// A larger block would make each simulated cycle too slow to watch.
    Watchable,
    /// Double-deep lanes have no blocks.
    Lanes,
    /// One block takes all the loads, and leaves none for a single retrieval.
    BlockOfAllLoads,
    /// A replay and a dispatcher have no rule for double-deep lanes.
    NoRuleForLanes,
}

impl Error {
    pub(crate) fn new(field: &'static str, kind: ErrorKind) -> Self {
        Self { field, kind }
    }

    /// The field at fault, spelt as in links and the JavaScript API: `capacity`, `timeScale`.
    pub fn field(&self) -> &str {
        self.field
    }

    /// What is wrong with it, for a program that words its own messages.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.field, self.kind.predicate())
    }
}

impl std::error::Error for Error {}

impl ErrorKind {
    /// What follows the field's name.
    fn predicate(self) -> String {
        match self {
            Self::OutOfRange { min, max, whole, reason } => {
                let reason = reason.map_or("", RangeReason::clause);
                let number = if whole { "a whole number" } else { "a number" };
                if min == max {
                    format!("must be {}{reason}.", short(min))
                } else {
                    format!("must be {number} from {} to {}{reason}.", short(min), short(max))
                }
            }
            Self::WrongEsaHeight { needed } => {
                format!("must be {}, to hold the loads and the open locations.", ungrouped(needed))
            }
            Self::AisleSize { places, min, max } => {
                format!("× levels × sides must be from {} to {}, not {}.", count(min), count(max), count(places))
            }
            Self::SimulatedSize { slots, max } => {
                format!("× levels × sides must be from 2 to {} to be simulated, not {}.", count(max), count(slots))
            }
            Self::TooSlowToSimulate => {
                "is too large to simulate this policy on a rack of this size. Make either smaller.".into()
            }
            Self::ImplausibleTimes { along, up, max_ratio } => format!(
                "makes the rack {} s long and {} s high. Both must be plausible, and one at most {} times the other: \
                 check the sizes, the speeds and their units.",
                significant(along, 3),
                significant(up, 3),
                short(max_ratio)
            ),
            Self::StationTooHigh { rack_height } => {
                format!("must be no higher than the rack, which is {} m high.", short(rack_height))
            }
            Self::StationTooFar { rack_length } => {
                format!(
                    "is more than ten times the rack's length ({} m) away from it. Check its unit.",
                    short(rack_length)
                )
            }
            Self::NoRoomInLanes => {
                "of 2 needs two lanes and two open places, to move a load aside. Lower the utilization.".into()
            }
            Self::ClassesInLanes => {
                "cannot be used with double-deep lanes: a load that is moved aside has no rule for its zone.".into()
            }
            Self::MalformedClasses { max } => {
                format!(
                    "must be 1 to {max} classes, each with its share of the loads and of the demand, both above zero."
                )
            }
            Self::ClassTotals { loads, demand } => {
                format!(
                    "must add up to 100%, not to {} of the loads and {} of the demand.",
                    percent(loads),
                    percent(demand)
                )
            }
            Self::ClassOrder { slower } => format!(
                "must be given with the fastest first. A load of class {} moves more often than a load of class {}, so \
                 swap the two classes.",
                class_letter(slower + 1),
                class_letter(slower)
            ),
            Self::EmptyClass { class, loads } => {
                format!("leave class {} none of the {} loads. Make it larger.", class + 1, count(loads))
            }
            Self::OpenForEachClass { classes } => {
                format!("must be one number, or a list of {classes}: one for each class.")
            }
            Self::MethodNotForLanes => {
                "must be random, closest-open, nearest-neighbor or esa: the formulas are for single-deep racks.".into()
            }
            Self::NoFemPoints => {
                "fem has no test points for this depot and exit. They must share a place on the rack's \
                floor or end, or one must be in a corner and the other above it or in the other corner."
                    .into()
            }
            Self::HallTooLow { needed } => format!(
                "must be at least {} m, to hold one level of slots and to reach the depot and the exit. Raise it, or \
                 check the slot's height.",
                short(needed)
            ),
            Self::HallTooShort { needed } => format!(
                "must be at least {} m, to hold one column of slots. Raise it, or check the slot's length.",
                short(needed)
            ),
            Self::DesignTooSmallToSimulate { locations } => format!(
                "leaves no load or no open location in an aisle of {} locations, so the method cannot simulate it. \
                 Change it, raise the stock, or choose a method that has a formula.",
                count(locations)
            ),
            Self::TooManyAisles { max } => format!(
                "would need more than {} aisles. Lower it, or check the hall's size and the crane's data.",
                count(max)
            ),
            Self::LogWithoutTimes => "must have a time in every row, and not the same time in all.".into(),
            Self::LogOverfillsAisle { aisle, loads, slots, day } => format!(
                "overfills the rack. On day {} it has {} loads in aisle {}, which has room for {}. Give more cranes or \
                 a larger rack, and check that each row is one load.",
                count(day),
                count(loads),
                aisle + 1,
                count(slots)
            ),
            Self::NoLoggedBins => "can be as-logged only in a replay of a log that names each row's bin.".into(),
            Self::LoggedBinOutsideRack { index } => format!("has row {index} in a location outside the rack."),
            Self::TooFewCranes { named } => format!("must be at least {}, as many as the log names.", count(named)),
            Self::MisplacedOpeningLoad { index } => {
                format!("has load {index} outside the aisles, or in the location of an earlier load.")
            }
        }
    }
}

impl RangeReason {
    /// It follows the range, and brings its own punctuation.
    fn clause(self) -> &'static str {
        match self {
            Self::Shape => ": b is the shorter of the rack's two travel times (along and up) divided by the longer",
            Self::EsaFits => ", so that the ESA fits the rack and is no higher than it is long",
            Self::OpenLocations => ", the open locations in this rack",
            Self::LoadAndOpenLocation => ", to leave at least one load and one open location",
            Self::LoadsInStock => ", the loads in stock",
            Self::RunLength => " for this rack, policy and block size",
            Self::Watchable => " to simulate this policy on this rack",
            Self::Lanes => " in double-deep lanes, where a load may have to be dug out",
            Self::BlockOfAllLoads => " while one block takes all the loads",
            Self::NoRuleForLanes => ": these rules are for single-deep racks",
        }
    }
}
