//! One aisle as it was read: its bins in their slots.

use super::{
    State,
    aisles::AisleRows,
    column_values::BinValue,
    columns::{code, position::Position},
    layout::Layout,
    rows::Entry,
    unlisted::{Side, spelled_out},
};
use crate::{cells::words::shortened, findings::Problem};
use esa_explorer::internal::rack::{Grid, Slot};
use esa_text::text;
use std::collections::{HashMap, HashSet};

struct Bin {
    /// As the file writes it.
    code: String,
    state: State,
    /// No row names it.
    is_assumed: bool,
    /// Of the fastest of its loads.
    class: Option<u8>,
    /// Its number among the items of a log.
    item: Option<u32>,
    /// A load stays among the bins of its own kind.
    kind: u32,
    /// By the list's `UnusedColumn`s. An assumed bin has none.
    values: Vec<BinValue>,
}

impl Bin {
    fn assumed(code: String) -> Self {
        Self { code, state: State::Open, is_assumed: true, class: None, item: None, kind: 0, values: Vec::new() }
    }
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
    places: Vec<Option<Bin>>,
    /// What the rows say of each code, whatever slot it was given. Plans are checked against this.
    pub listed: HashMap<String, State>,
    /// The same for each code's kind, if loads must stay among the bins of their own kind.
    pub listed_kinds: HashMap<String, u32>,
    /// The codes of each lane that has a rear bin: the front one, or none, and the rear one.
    pub lanes: Vec<(String, String)>,
    /// By class, how often a log has one load wanted. Empty unless the classes are a log's.
    pub(crate) logged_pace: Vec<f64>,
}

/// Rows that share a position with an earlier one.
#[derive(Default)]
pub(super) struct Repeats {
    /// For the same bin.
    pub rows: usize,
    /// Of those, the ones where one row says open and another occupied.
    pub disagreeing: usize,
    /// Under another code.
    pub clashes: Vec<[String; 2]>,
}

impl AisleBins {
    pub(super) fn place(
        aisle: &AisleRows,
        layout: &Layout,
        position: &Position,
        repeats: &mut Repeats,
        problems: &mut Vec<Problem>,
    ) -> Self {
        let grid = layout.grid(aisle);
        let depth = 1 + u32::from(aisle.entries.iter().any(|entry| entry.is_rear));
        let places = (0..depth * grid.slots()).map(|_| None).collect();
        let mut bins = Self {
            name: aisle.name.clone(),
            grid,
            depth,
            places,
            listed: HashMap::new(),
            listed_kinds: HashMap::new(),
            lanes: Vec::new(),
            logged_pace: Vec::new(),
        };
        let mut homes: HashMap<&str, usize> = HashMap::with_capacity(aisle.entries.len());
        for entry in &aisle.entries {
            let index = bins
                .index(Place { slot: layout.slot(grid, aisle.side_of(entry), entry.place), is_rear: entry.is_rear });
            let code = if position.code.is_none() {
                spelled_out(position, entry, entry.labels)
            } else {
                entry.code.to_owned()
            };
            let known = bins.listed.entry(code.clone()).or_insert(entry.state);
            *known = entry.state.max(*known);
            if entry.kind > 0 {
                bins.listed_kinds.entry(code.clone()).or_insert(entry.kind);
            }
            bins.add(index, code, entry, repeats, problems);
            // A crane that is told a code must know where to go.
            let home = if position.code.is_some() { *homes.entry(entry.code).or_insert(index) } else { index };
            if home != index || position.code.is_some() && entry.code.is_empty() {
                let cause = if entry.code.is_empty() {
                    text!("row-treated-as-blocked", cause = text!("row-missing", name = text!("part-code")))
                } else {
                    text!("row-two-positions", code = shortened(entry.code))
                };
                problems.push(Problem::at(entry.row, cause));
                [home, index]
                    .into_iter()
                    .for_each(|index| bins.places[index].iter_mut().for_each(|bin| bin.state = State::Blocked));
            }
        }
        let lane =
            |slot: Slot| Some((bins.code(slot).to_owned(), bins.bin(Place { slot, is_rear: true })?.code.clone()));
        bins.lanes = grid.each_slot().filter_map(lane).collect();
        bins
    }

    fn add(&mut self, index: usize, code: String, entry: &Entry, repeats: &mut Repeats, problems: &mut Vec<Problem>) {
        match &mut self.places[index] {
            Some(bin) if code::natural_order(&bin.code, &code).is_eq() => {
                repeats.rows += 1;
                repeats.disagreeing += usize::from(
                    bin.state.min(entry.state) == State::Open && bin.state.max(entry.state) == State::Occupied,
                );
                // Rows that disagree about a bin's kind leave no load that is sure to fit it.
                bin.state = if bin.kind == entry.kind { bin.state.max(entry.state) } else { State::Blocked };
                bin.values.iter_mut().zip(&entry.values).for_each(|(known, &value)| *known = value.max(*known));
                bin.class = bin.class.into_iter().chain(entry.class).min();
                bin.item = bin.item.or(entry.item);
                self.listed.entry(bin.code.clone()).and_modify(|known| *known = entry.state.max(*known));
            }
            Some(bin) => {
                let [code, other] = [&code, &bin.code].map(|code| shortened(code));
                problems.push(Problem::at(entry.row, text!("row-same-position", code, other)));
                repeats.clashes.push([other, code]);
                bin.state = State::Blocked;
            }
            place => {
                let Entry { state, class, item, kind, .. } = *entry;
                *place = Some(Bin { code, state, is_assumed: false, class, item, kind, values: entry.values.clone() })
            }
        }
    }

    /// Adds the open bins that a list of stock leaves out.
    pub(super) fn assume_open_bins(&mut self, aisle: &AisleRows, layout: &Layout, position: &Position, is_plain: bool) {
        let grid = self.grid;
        let mut taken: HashSet<String> = self.listed.keys().map(|code| code::normalised(code)).collect();
        for side_index in 0..grid.sides as u16 {
            let entries: Vec<&Entry> =
                aisle.entries.iter().filter(|entry| aisle.side_of(entry) == side_index).collect();
            let Some(side) = Side::new(&entries, grid, position, layout, is_plain) else { continue };
            for (column, level) in
                (0..grid.columns).flat_map(|column| (0..grid.levels).map(move |level| (column, level)))
            {
                let place = &mut self.places
                    [grid.index(layout.slot(grid, side_index, [column + layout.first[0], level + layout.first[1]]))];
                if place.is_none() {
                    let code = side.assumed_code(column, level).filter(|code| taken.insert(code::normalised(code)));
                    *place = code.map(Bin::assumed);
                }
            }
        }
    }

    /// The front bins by `Grid::index`, then the rear ones.
    fn index(&self, place: Place) -> usize {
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
        self.bin(place).is_some_and(|bin| bin.is_assumed)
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

    /// In the list's unused column with this index.
    pub(crate) fn value(&self, place: Place, column: usize) -> Option<BinValue> {
        self.bin(place)?.values.get(column).copied()
    }

    pub(crate) fn item(&self, slot: Slot) -> Option<u32> {
        self.bin(slot)?.item
    }

    pub(super) fn has_plain_codes(&self) -> bool {
        self.places.iter().flatten().all(|bin| bin.code.is_ascii())
    }

    pub fn count(&self, state: State) -> u32 {
        self.places.iter().flatten().filter(|bin| bin.state == state).count() as u32
    }
}
