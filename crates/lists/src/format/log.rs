//! The format of a movement log.

use crate::cells::times::Order;
use std::collections::HashMap;

pub struct LogFormat {
    pub times: Times,
    pub item: usize,
    pub directions: Directions,
    /// Set if postings that cancel each other are left out.
    pub pairs: Option<Pairs>,
    /// Each column that can leave a row out, with whether each of its words says that the task was done.
    pub statuses: Vec<(usize, HashMap<String, bool>)>,
    pub crane: Option<usize>,
    /// The pallet's own number, beside its item.
    pub load: Option<usize>,
    pub bins: Option<BinColumns>,
}

/// Where a row names its bin. In a log with one column of bins, both are that one.
#[derive(Clone, Copy, PartialEq)]
pub struct BinColumns {
    pub of_retrievals: usize,
    pub of_storages: usize,
}

pub struct Times {
    pub column: usize,
    pub form: TimeForm,
    /// The time of day, where it has a column of its own.
    pub clock: Option<Clock>,
    /// A column that says AM or PM.
    pub half_day: Option<usize>,
    /// Whether the moments count from the start of 1970.
    pub has_dates: bool,
}

#[derive(Clone, Copy)]
pub enum TimeForm {
    Calendar(Order),
    /// Plain numbers, each of so many seconds.
    Count {
        unit: f64,
        decimal_mark: char,
    },
}

#[derive(Clone, Copy)]
pub struct Clock {
    pub column: usize,
    pub form: ClockForm,
    /// Where `column` has only the hour.
    pub minutes: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ClockForm {
    /// `08:15`, `8:15 PM`, or a workbook's time.
    Written,
    /// `815` or `8.15`.
    HoursMinutes,
    /// `81500`.
    HoursMinutesSeconds,
    Hours,
    Seconds,
    /// `0.34375`.
    DayFraction,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    In,
    Out,
    /// Such as a count, or a move within the rack.
    Neither,
}

pub struct Directions {
    pub evidence: Evidence,
    /// A column of words or codes.
    pub kinds: Option<Meanings>,
}

/// What gives a row's direction, unless its kind of movement does.
pub enum Evidence {
    None,
    Sign(usize),
    InAndOut {
        stored: usize,
        retrieved: usize,
    },
    Places(Places),
    /// With a column of quantities, if a few of them are negative. Those are returns.
    AllOut(Option<usize>),
    AllIn,
}

pub struct Meanings {
    pub column: usize,
    pub words: Vec<Meaning>,
    /// A column of signed quantities to check the words by.
    pub quantity: Option<usize>,
}

pub struct Meaning {
    pub word: String,
    /// `None` leaves the direction to the evidence.
    pub direction: Option<Direction>,
    /// What the quantity's sign says in most rows with this word.
    pub usual_sign: Option<Direction>,
}

pub struct Places {
    pub from: usize,
    pub to: usize,
    pub lie: HashMap<String, Whereabouts>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Whereabouts {
    InTheRack,
    Outside,
    /// Only the books know it, as they do the place of a count's differences.
    Nowhere,
}

/// A change of status or of owner books an amount out and in again at once, and moves nothing.
pub struct Pairs {
    /// The columns in which the two halves agree.
    pub alike: Vec<usize>,
    /// The amounts, where words give the direction.
    pub quantity: Option<usize>,
}
