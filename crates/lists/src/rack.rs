//! One aisle as it was read: its bins in their slots.

pub use crate::cells::states::State;
use esa_explorer::internal::rack::{Grid, Slot};
use std::collections::HashMap;

pub(crate) struct Bin {
    /// As the file writes it.
    pub code: String,
    pub state: State,
    /// How many rows name it. An assumed bin has none.
    pub rows: u32,
    /// Of the fastest of its loads.
    pub class: Option<u8>,
    /// Its number among the items of a log.
    pub item: Option<u32>,
    /// A load stays among the bins of its own kind.
    pub kind: u32,
    /// By the list's watched columns. An assumed bin has none.
    pub values: Vec<BinValue>,
}

impl Bin {
    pub fn assumed(code: String) -> Self {
        Self { code, state: State::Open, rows: 0, class: None, item: None, kind: 0, values: Vec::new() }
    }
}

/// One bin's cell in a watched column. Where a bin has several rows, the greatest counts, so a mark is never lost.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct BinValue {
    pub is_marked: bool,
    pub kind: u32,
    /// Its place among the column's different texts.
    pub text: u32,
}

/// Where a bin is. A single-deep rack has only front ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub slot: Slot,
    pub is_rear: bool,
}

impl From<Slot> for Place {
    fn from(slot: Slot) -> Self {
        Self { slot, is_rear: false }
    }
}

pub struct AisleBins {
    pub name: String,
    pub grid: Grid,
    /// 2 for double-deep lanes.
    pub depth: u32,
    /// By `index`. `None` where the rack has no bin.
    pub(crate) places: Vec<Option<Bin>>,
    /// What the rows say of each code, whatever slot it was given. Plans are checked against this.
    pub listed: HashMap<String, State>,
    /// The same for each code's kind, if loads must stay among the bins of their own kind.
    pub listed_kinds: HashMap<String, u32>,
    /// The codes of each lane that has a rear bin: the front one, or none, and the rear one.
    pub lanes: Vec<(String, String)>,
    /// By class, how often a log has one load wanted. Empty unless the classes are a log's.
    pub(crate) logged_pace: Vec<f64>,
}

impl AisleBins {
    pub(crate) fn empty(name: String, grid: Grid, depth: u32) -> Self {
        Self {
            name,
            grid,
            depth,
            places: (0..depth * grid.slots()).map(|_| None).collect(),
            listed: HashMap::new(),
            listed_kinds: HashMap::new(),
            lanes: Vec::new(),
            logged_pace: Vec::new(),
        }
    }

    /// The front bins by `Grid::index`, then the rear ones.
    pub(crate) fn index(&self, place: Place) -> usize {
        self.grid.index(place.slot) + usize::from(place.is_rear) * self.grid.slots() as usize
    }

    fn bin(&self, place: impl Into<Place>) -> Option<&Bin> {
        self.places.get(self.index(place.into()))?.as_ref()
    }

    /// Every bin, lane by lane.
    pub fn each_bin(&self) -> impl Iterator<Item = Place> {
        self.grid
            .each_slot()
            .flat_map(|slot| [false, true].map(|is_rear| Place { slot, is_rear }))
            .filter(|&place| self.bin(place).is_some())
    }

    pub fn state(&self, place: impl Into<Place>) -> Option<State> {
        self.bin(place).map(|bin| bin.state)
    }

    pub fn code(&self, place: impl Into<Place>) -> &str {
        self.bin(place).map_or("", |bin| &bin.code)
    }

    pub fn is_assumed(&self, place: impl Into<Place>) -> bool {
        self.bin(place).is_some_and(|bin| bin.rows == 0)
    }

    pub fn class(&self, place: impl Into<Place>) -> Option<u8> {
        self.bin(place)?.class
    }

    /// Whether loads must stay among the bins of their own kind.
    pub fn has_kinds(&self) -> bool {
        !self.listed_kinds.is_empty()
    }

    pub(crate) fn kind(&self, place: impl Into<Place>) -> Option<u32> {
        self.bin(place).map(|bin| bin.kind)
    }

    /// In the list's watched column with this index.
    pub(crate) fn value(&self, place: Place, column: usize) -> Option<BinValue> {
        self.bin(place)?.values.get(column).copied()
    }

    pub(crate) fn item(&self, slot: Slot) -> Option<u32> {
        self.bin(slot)?.item
    }

    pub(crate) fn has_plain_codes(&self) -> bool {
        self.places.iter().flatten().all(|bin| bin.code.is_ascii())
    }

    pub fn count(&self, state: State) -> u32 {
        self.places.iter().flatten().filter(|bin| bin.state == state).count() as u32
    }
}
