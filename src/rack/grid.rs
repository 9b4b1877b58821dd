use super::{Axes, Axis, Crane, Point};
use crate::input::Range;

pub const COLUMNS: Range = Range::count("columns", 1, 10_000);
pub const LEVELS: Range = Range::count("levels", 1, 1_000);
pub const SIDES: Range = Range::count("sides", 1, 2);

/// A storage location, counted from zero at the rack's lower front corner. In a double-deep rack it is a lane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Slot {
    pub column: u16,
    pub level: u16,
    pub side: u16,
}

impl Slot {
    pub fn centre(self) -> Point {
        (f64::from(self.column) + 0.5, f64::from(self.level) + 0.5)
    }

    /// A fixed, random-looking number, to scatter things that must stay put when the rack around them changes.
    pub fn lot(self) -> u32 {
        // The three side by side in one number, then three rounds of multiplicative hashing.
        let number = u32::from(self.column) << 16 | u32::from(self.level) << 1 | u32::from(self.side);
        (0..3).fold(number + 1, |mixed, _| (mixed ^ mixed >> 15).wrapping_mul(0x9e37_79b1))
    }
}

/// How many slots a rack has each way, within `COLUMNS`, `LEVELS` and `SIDES`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Grid {
    pub columns: u32,
    pub levels: u32,
    pub sides: u32,
}

impl Grid {
    /// One face of at least `slots` slots that are about square in time. Only the last column has any to spare.
    fn holding(slots: u32, shape: f64) -> Self {
        let levels = ((f64::from(slots) * shape).sqrt().round() as u32).max(1);
        Self { columns: slots.div_ceil(levels), levels, sides: 1 }
    }

    /// One face of exactly `slots` slots where they can be nearly square in time, and otherwise `holding`.
    pub fn resembling(slots: u32, shape: f64) -> Self {
        let rough = Self::holding(slots, shape);
        (rough.levels - rough.levels / 4..=(rough.levels + rough.levels / 4).min(LEVELS.max as u32))
            .filter(|&levels| slots.is_multiple_of(levels) && f64::from(slots / levels) <= COLUMNS.max)
            .min_by_key(|levels| levels.abs_diff(rough.levels))
            .map_or(rough, |levels| Self { columns: slots / levels, levels, sides: 1 })
    }

    pub fn slots(self) -> u32 {
        self.columns * self.levels * self.sides
    }

    /// Every slot, column by column.
    pub fn each_slot(self) -> impl Iterator<Item = Slot> {
        (0..self.slots()).map(move |number| self.nth_slot(number))
    }

    /// In the order of `each_slot`.
    pub(crate) fn nth_slot(self, number: u32) -> Slot {
        let place = number / self.sides;
        let side = (number % self.sides) as u16;
        Slot { column: (place / self.levels) as u16, level: (place % self.levels) as u16, side }
    }

    /// A number below `slots()`, level by level.
    pub fn index(self, slot: Slot) -> usize {
        ((u32::from(slot.level) * self.columns + u32::from(slot.column)) * self.sides + u32::from(slot.side)) as usize
    }

    /// The times in which `crane` crosses and climbs this grid at full speed.
    pub fn extent(self, crane: Crane) -> Axes {
        let crane = crane.at_constant_speed();
        Axes { along: crane.along.time(self.columns.into()), up: crane.up.time(self.levels.into()) }
    }

    /// The constant-speed crane that crosses this grid in `length` and climbs it in `length` · `shape`.
    pub fn crane(self, length: f64, shape: f64) -> Crane {
        Crane::at_corner(Axis::crossing(self.columns, length), Axis::crossing(self.levels, length * shape))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn grids_fit_their_capacity() {
        assert_eq!(Grid::resembling(1500, 0.75), Grid { columns: 50, levels: 30, sides: 1 });
        assert_eq!(Grid::resembling(1499, 0.75), Grid { columns: 45, levels: 34, sides: 1 });
        assert_eq!(Grid::resembling(2, 0.01).slots(), 2);
    }
}
