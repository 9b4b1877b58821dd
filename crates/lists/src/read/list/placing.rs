//! Putting one aisle's entries into their slots.

use super::{aisles::AisleRows, entries::Entry, unlisted::spelled_out};
use crate::{
    cells::{code::natural_order, states::State},
    errors::{Problem, RowError},
    format::{list::Layout, position::Position},
    rack::{AisleBins, Bin, Place},
};
use esa_explorer::internal::rack::{Grid, Slot};
use std::collections::HashMap;

/// Rows that share a position with an earlier one.
#[derive(Default)]
pub struct Repeats {
    /// For the same bin.
    pub rows: usize,
    /// Of those, the ones where one row says open and another occupied.
    pub disagreeing: usize,
    /// The most rows that one bin has, and its code.
    pub fullest: (u32, String),
    /// Under another code.
    pub clashes: usize,
    pub first_clash: Option<[String; 2]>,
}

impl Layout {
    pub fn grid(&self, aisle: &AisleRows) -> Grid {
        let seen = extent(aisle.entries.iter(), self.first);
        let [columns, levels] = [0, 1].map(|axis| self.size[axis].unwrap_or(seen[axis]));
        Grid { columns, levels, sides: aisle.sides.len() as u32 }
    }

    pub(super) fn slot(&self, grid: Grid, side: u16, place: [u32; 2]) -> Slot {
        let column = place[0] - self.first[0];
        let level = place[1] - self.first[1];
        let column = if self.depot_at_last_column { grid.columns - 1 - column } else { column };
        Slot { column: column as u16, level: level as u16, side }
    }
}

/// The columns and the levels that the entries reach, counted from the `first` ones.
pub fn extent<'a>(entries: impl Iterator<Item = &'a Entry<'a>>, first: [u32; 2]) -> [u32; 2] {
    entries.fold([1, 1], |size, entry| [0, 1].map(|axis| size[axis].max(entry.place[axis] - first[axis] + 1)))
}

pub(super) fn place(
    aisle: &AisleRows,
    layout: &Layout,
    position: &Position,
    repeats: &mut Repeats,
    problems: &mut Vec<Problem>,
) -> AisleBins {
    let grid = layout.grid(aisle);
    let depth = 1 + u32::from(aisle.entries.iter().any(|entry| entry.is_rear));
    let mut bins = AisleBins::empty(aisle.name.clone(), grid, depth);
    bins.listed.reserve(aisle.entries.len());
    let mut homes: HashMap<&str, usize> = HashMap::with_capacity(aisle.entries.len());
    for entry in &aisle.entries {
        let slot = layout.slot(grid, aisle.side_of(entry), entry.place);
        let index = bins.index(Place { slot, is_rear: entry.is_rear });
        let has_codes = position.code.is_some();
        let code = if has_codes { entry.code.to_owned() } else { spelled_out(position, entry, entry.labels) };
        let known = bins.listed.entry(code.clone()).or_insert(entry.state);
        *known = entry.state.max(*known);
        if entry.kind > 0 {
            bins.listed_kinds.entry(code.clone()).or_insert(entry.kind);
        }
        add(&mut bins, index, code, entry, repeats, problems);

        // A crane that is told a code must know where to go.
        let home = if has_codes { *homes.entry(entry.code).or_insert(index) } else { index };
        let error = match entry.code {
            "" if has_codes => RowError::Missing(None).treated_as_blocked(),
            code if home != index => RowError::TwoPositions(code.into()),
            _ => continue,
        };
        problems.push(entry.row.problem(error));
        for index in [home, index] {
            bins.places[index].iter_mut().for_each(|bin| bin.state = State::Blocked);
        }
    }
    if depth > 1 {
        let lane = |slot: Slot| {
            let rear = Place { slot, is_rear: true };
            bins.state(rear).map(|_| (bins.code(slot).to_owned(), bins.code(rear).to_owned()))
        };
        bins.lanes = grid.each_slot().filter_map(lane).collect();
    }
    bins
}

fn add(
    bins: &mut AisleBins,
    index: usize,
    code: String,
    entry: &Entry,
    repeats: &mut Repeats,
    problems: &mut Vec<Problem>,
) {
    match &mut bins.places[index] {
        Some(bin) if natural_order(&bin.code, &code).is_eq() => {
            let states = [bin.state, entry.state];
            repeats.rows += 1;
            repeats.disagreeing += usize::from(states.contains(&State::Open) && states.contains(&State::Occupied));
            bin.rows += 1;
            if bin.rows > repeats.fullest.0 {
                repeats.fullest = (bin.rows, code);
            }
            // Rows that disagree about a bin's kind leave no load that is sure to fit it.
            bin.state = if bin.kind == entry.kind { bin.state.max(entry.state) } else { State::Blocked };
            bin.values.iter_mut().zip(&entry.values).for_each(|(known, &value)| *known = value.max(*known));
            bin.class = bin.class.into_iter().chain(entry.class).min();
            bin.item = bin.item.or(entry.item);
            bins.listed.entry(bin.code.clone()).and_modify(|known| *known = entry.state.max(*known));
        }
        Some(bin) => {
            repeats.clashes += 1;
            repeats.first_clash.get_or_insert_with(|| [bin.code.clone(), code.clone()]);
            problems.push(entry.row.problem(RowError::SamePosition { code, other: bin.code.clone() }));
            bin.state = State::Blocked;
        }
        place => {
            let Entry { state, class, item, kind, .. } = *entry;
            *place = Some(Bin { code, state, rows: 1, class, item, kind, values: entry.values.clone() });
        }
    }
}
