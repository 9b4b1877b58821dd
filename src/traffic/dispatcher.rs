//! A storage rule for a control system to call.

use super::{
    StoragePolicy, StorageRule,
    item_names::ItemNames,
    placer::{Holds, Placer},
    rule::POLICY,
    scenario::Site,
};
use crate::{
    aisle::{Aisle, DepotModel},
    input::{Error, ErrorKind},
    rack::{Grid, Rack, Slot},
    sim::Random,
};
use serde::{Deserialize, Serialize};
use std::{fmt, sync::Arc};

/// A storage location. All three count from 0, at the rack's lower front corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "RackLocation"))]
pub struct Location {
    /// Along the aisle.
    pub column: u32,
    /// Up the rack.
    pub level: u32,
    /// Which of the aisle's faces.
    pub side: u32,
}

/// An event or a question that cannot be. The [`Dispatcher`] that gives one has not changed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum DispatchError {
    /// The rack has no such location.
    OutsideRack(Location),
    /// The location is blocked.
    Blocked(Location),
    /// The location holds a load already.
    Occupied(Location),
    /// The location holds no load to retrieve.
    Empty(Location),
    /// No location is open.
    RackFull,
    /// The time is no number, or lies before that of the last event.
    TimeOutOfOrder {
        /// The time of the last event, if there was one.
        last: Option<f64>,
    },
}

/// Says where each load goes in one single-deep aisle. Tell it every storage and retrieval, in the order of time.
/// [`Aisle::replay`] makes its decisions with the same code. Its memory does not grow with time: it forgets an item with
/// no load once items have run out 10,000 times since, or as often as a larger rack has locations.
///
/// ```
/// use esa_explorer::{Aisle, Dispatcher, StoragePolicy, StorageRule};
///
/// let aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
/// let mut dispatcher = Dispatcher::new(&aisle, &StorageRule::new(StoragePolicy::DurationOfStay))?;
/// let location = dispatcher.choose("SKU-7", 0.0, None)?;
/// dispatcher.stored("SKU-7", location, 20.0)?;
/// dispatcher.retrieved(location, 3600.0)?;
/// assert!(dispatcher.retrieved(location, 3700.0).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Dispatcher {
    placer: Placer,
    items: ItemNames,
    last_time: Option<f64>,
}

impl Dispatcher {
    /// For an empty rack. Tell it of the loads that are there already with `stored`.
    pub fn new(aisle: &Aisle, rule: &StorageRule) -> Result<Self, Error> {
        let aisle = Site::of(aisle)?.aisle(aisle.grid()?)?;
        let rack = Arc::new(Rack::new(aisle.grid, aisle.equipment.crane));
        rule.check()?;
        if rule.policy == StoragePolicy::AsLogged {
            return Err(Error::new(POLICY, ErrorKind::NoLoggedBins));
        }
        let items = ItemNames::new(aisle.grid.slots());
        let open = rule.open.unwrap_or_else(|| DepotModel::of(&aisle).best_open());
        let placer = Placer::new(rack, (rule.policy, rule.single_storage), open, Random::new(rule.seed));
        Ok(Self { placer, items, last_time: None })
    }

    /// Where a load of `item` should go at `time`, in seconds. If the crane goes on to fetch a load, `next_retrieval`
    /// is its location. The answer is not reserved: call `stored` before you ask for the next load.
    pub fn choose(
        &mut self,
        item: &str,
        time: f64,
        next_retrieval: Option<Location>,
    ) -> Result<Location, DispatchError> {
        self.check_time(time)?;
        let retrieval = next_retrieval.map(|location| self.load_at(location)).transpose()?;
        if !self.placer.has_room() {
            return Err(DispatchError::RackFull);
        }
        let retrieval = retrieval.map(|(_, rank)| self.placer.rack.slot(rank));
        let rank = self.placer.choose(self.items.number(item), time, retrieval);
        Ok(location_of(self.placer.rack.slot(rank)))
    }

    /// A load of `item` has been put at `location`, which need not be the one that `choose` gave.
    pub fn stored(&mut self, item: &str, location: Location, time: f64) -> Result<(), DispatchError> {
        self.check_time(time)?;
        let rank = self.open_rank(location)?;
        self.placer.stored(self.items.stored(item), rank, time);
        self.last_time = Some(time);
        Ok(())
    }

    /// The load at `location` has been taken out.
    pub fn retrieved(&mut self, location: Location, time: f64) -> Result<(), DispatchError> {
        self.check_time(time)?;
        let (item, rank) = self.load_at(location)?;
        self.placer.retrieved(item, rank, time);
        if let Some(long_gone) = self.items.retrieved(item) {
            self.placer.forget(long_gone);
        }
        self.last_time = Some(time);
        Ok(())
    }

    /// Takes an open location out of use for good.
    pub fn block(&mut self, location: Location) -> Result<(), DispatchError> {
        let rank = self.open_rank(location)?;
        self.placer.block([rank]);
        Ok(())
    }

    fn check_time(&self, time: f64) -> Result<(), DispatchError> {
        /// Far beyond any clock, and small enough for sums of load-seconds.
        const LATEST: f64 = 1e18;
        let is_in_order = (self.last_time.unwrap_or(-LATEST)..=LATEST).contains(&time);
        if is_in_order { Ok(()) } else { Err(DispatchError::TimeOutOfOrder { last: self.last_time }) }
    }

    fn look_at(&self, location: Location) -> Result<(Holds, u32), DispatchError> {
        let rack = &self.placer.rack;
        let rank = rack.rank(slot_at(location, rack.grid).ok_or(DispatchError::OutsideRack(location))?);
        Ok((self.placer.holds[rank as usize], rank))
    }

    fn open_rank(&self, location: Location) -> Result<u32, DispatchError> {
        match self.look_at(location)? {
            (Holds::Nothing, rank) => Ok(rank),
            (Holds::Item(_), _) => Err(DispatchError::Occupied(location)),
            (Holds::Blocked, _) => Err(DispatchError::Blocked(location)),
        }
    }

    /// The load's item and its rank.
    fn load_at(&self, location: Location) -> Result<(u32, u32), DispatchError> {
        match self.look_at(location)? {
            (Holds::Item(item), rank) => Ok((item, rank)),
            (Holds::Nothing, _) => Err(DispatchError::Empty(location)),
            (Holds::Blocked, _) => Err(DispatchError::Blocked(location)),
        }
    }
}

fn location_of(slot: Slot) -> Location {
    Location { column: slot.column.into(), level: slot.level.into(), side: slot.side.into() }
}

pub(super) fn slot_at(Location { column, level, side }: Location, grid: Grid) -> Option<Slot> {
    let is_inside = column < grid.columns && level < grid.levels && side < grid.sides;
    is_inside.then_some(Slot { column: column as u16, level: level as u16, side: side as u16 })
}

impl DispatchError {
    /// The variant's name, as JavaScript gets it in an error's `code`: `outside-rack`, `rack-full`.
    pub fn code(&self) -> &'static str {
        match self {
            Self::OutsideRack(_) => "outside-rack",
            Self::Blocked(_) => "blocked",
            Self::Occupied(_) => "occupied",
            Self::Empty(_) => "empty",
            Self::RackFull => "rack-full",
            Self::TimeOutOfOrder { .. } => "time-out-of-order",
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "column {}, level {}, side {}", self.column, self.level, self.side)
    }
}

impl fmt::Display for DispatchError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutsideRack(location) => write!(formatter, "The rack has no {location}. All three count from 0."),
            Self::Blocked(location) => write!(formatter, "The location at {location} is blocked."),
            Self::Occupied(location) => {
                write!(formatter, "The location at {location} holds a load. Report its retrieval first.")
            }
            Self::Empty(location) => {
                write!(formatter, "The location at {location} is empty. Report its storage first.")
            }
            Self::RackFull => write!(formatter, "The rack is full. Report a retrieval first."),
            Self::TimeOutOfOrder { last: None } => write!(formatter, "time must be a number of seconds."),
            Self::TimeOutOfOrder { last: Some(last) } => {
                write!(formatter, "time must be a number of seconds, no earlier than the last event's {last}.")
            }
        }
    }
}

impl std::error::Error for DispatchError {}
