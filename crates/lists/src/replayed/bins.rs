//! Finding a log's bins in the form's rack or in a bin list, and the rows for which that fails.

use crate::{
    cells::{code::normalised, words::shortened},
    rack::AisleBins,
    traffic::{BinPlace, BinPositions, Movement},
};
use esa_explorer::internal::{
    rack::{Grid, Slot},
    traffic::Scenario,
};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// An aisle's index, and a slot in it.
type Found = Result<(u32, Slot), Fault>;
pub(super) type Place<'a> = dyn Fn(&Movement, Option<u32>) -> Found + 'a;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Fault {
    Unreadable,
    OutsideTheRack,
    NotListed,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct BadBin {
    pub row: u32,
    code: String,
    fault: Fault,
}

impl BadBin {
    pub(super) fn new(row: u32, code: &str, fault: Fault) -> Self {
        Self { row, code: shortened(code), fault }
    }

    pub fn cause(&self) -> Text {
        let code = self.code.as_str();
        match self.fault {
            _ if code.is_empty() => text!("bin-missing"),
            Fault::Unreadable => text!("bin-unreadable", code),
            Fault::OutsideTheRack => text!("bin-outside", code),
            Fault::NotListed => text!("bin-not-listed", code),
        }
    }

    pub fn text(&self) -> Text {
        text!("row-problem", row = self.row.to_string(), cause = self.cause())
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct BadBins {
    /// In the file's order.
    pub rows: Vec<BadBin>,
    /// It would hold those that lie outside the rack, if any do.
    pub(super) needed: Option<Grid>,
}

impl BadBins {
    /// Each row that is left out is a gap.
    pub(super) fn are_many(&self, all_rows: usize) -> bool {
        // Even a short log may have one.
        self.rows.len() == all_rows || self.rows.len() > 2 && Scenario::are_many_gaps(self.rows.len() as u32, all_rows)
    }

    /// How many there are, and the first. It is empty if there are none.
    pub fn summary(&self) -> Text {
        let Some(first) = self.rows.first() else { return Text::NONE };
        let size = |Grid { columns, levels, sides }| text!("bins-need-rack", columns, levels, sides);
        Text::sentences([
            text!("bad-bins", rows = self.rows.len()),
            first.text(),
            self.needed.map(size).unwrap_or_default(),
        ])
    }

    pub(super) fn refusal(&self) -> Text {
        let cure = match self.rows[self.rows.len() / 2].fault {
            Fault::Unreadable => text!("cure-unreadable-bins"),
            Fault::OutsideTheRack => text!("cure-outside-bins"),
            Fault::NotListed => text!("cure-unlisted-bins"),
        };
        Text::sentences([self.summary(), cure])
    }
}

/// One of the log's bins, by which a reader can check how all its codes were read.
#[derive(Clone, Serialize, Deserialize)]
pub struct SampleBin {
    code: String,
    slot: Slot,
}

impl SampleBin {
    pub(super) fn new(code: &str, slot: Slot) -> Self {
        Self { code: shortened(code), slot }
    }

    /// Whether it would show that columns were taken for levels.
    pub(super) fn is_telling(&self) -> bool {
        self.slot.column != self.slot.level
    }

    pub fn text(&self) -> Text {
        let [column, level] = [self.slot.column, self.slot.level].map(|index| u32::from(index) + 1);
        text!("bin-read-as", code = self.code.as_str(), column, level)
    }
}

fn fits(place: &BinPlace, grid: Grid) -> bool {
    place.column < grid.columns && place.level < grid.levels && u32::from(place.side) < grid.sides
}

/// For each of the log's codes.
pub(super) fn in_grid(positions: &BinPositions, grid: Grid) -> Vec<Found> {
    // The form's rack may be longer than the real one, whose last column is the depot's.
    let last_column =
        positions.places.iter().flatten().filter(|place| fits(place, grid)).map(|place| place.column).max();
    let found = |place: &Option<BinPlace>| {
        let place = place.as_ref().ok_or(Fault::Unreadable)?;
        let last_column = last_column.filter(|_| fits(place, grid)).ok_or(Fault::OutsideTheRack)?;
        let column = if positions.depot_at_last_column { last_column - place.column } else { place.column };
        Ok((place.aisle, Slot { column: column as u16, level: place.level as u16, side: place.side }))
    };
    positions.places.iter().map(found).collect()
}

/// There is none if `grid` holds them all.
pub(super) fn needed_grid(positions: &BinPositions, grid: Grid) -> Option<Grid> {
    let grow = |grid: Grid, place: &BinPlace| Grid {
        columns: grid.columns.max(place.column.saturating_add(1)),
        levels: grid.levels.max(place.level.saturating_add(1)),
        sides: grid.sides.max(u32::from(place.side) + 1),
    };
    Some(positions.places.iter().flatten().fold(grid, grow)).filter(|&needed| needed != grid)
}

/// For each of the `codes`, the list's bins that have it. Where codes leave the aisle out, that is one in each aisle.
pub(super) fn in_list(codes: &[String], aisles: &[AisleBins]) -> Vec<Vec<(u32, Slot)>> {
    let mut by_code: HashMap<String, Vec<(u32, Slot)>> = HashMap::new();
    for (bins, aisle) in aisles.iter().zip(0..) {
        for place in bins.each_bin() {
            by_code.entry(normalised(bins.code(place))).or_default().push((aisle, place.slot));
        }
    }
    codes.iter().map(|code| by_code.get(&normalised(code)).cloned().unwrap_or_default()).collect()
}

/// The only one of these bins, or else the one in the aisle of the row's `crane`.
pub(super) fn one_of(bins: &[(u32, Slot)], crane: Option<u32>) -> Found {
    match bins {
        &[only] => Ok(only),
        _ => bins.iter().copied().find(|&(aisle, _)| Some(aisle) == crane).ok_or(Fault::NotListed),
    }
}
