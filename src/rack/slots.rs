use super::{Axis, Crane, Point};
use crate::input::Range;

pub(crate) const COLUMNS: Range = Range::count("columns", 1, 10_000);
pub(crate) const LEVELS: Range = Range::count("levels", 1, 1_000);
pub(crate) const SIDES: Range = Range::count("sides", 1, 2);

/// A storage location, counted from zero at the depot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Slot {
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
        let place = u32::from(self.column) << 16 | u32::from(self.level) << 1 | u32::from(self.side);
        (0..3).fold(place + 1, |mixed, _| (mixed ^ mixed >> 15).wrapping_mul(0x9e37_79b1))
    }
}

/// How many slots a rack has each way, within `COLUMNS`, `LEVELS` and `SIDES`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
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
        (0..self.slots()).map(move |index| {
            let (place, side) = (index / self.sides, (index % self.sides) as u16);
            Slot { column: (place / self.levels) as u16, level: (place % self.levels) as u16, side }
        })
    }

    /// A number below `slots()`, level by level.
    pub fn index(self, slot: Slot) -> usize {
        ((u32::from(slot.level) * self.columns + u32::from(slot.column)) * self.sides + u32::from(slot.side)) as usize
    }

    /// The constant-speed crane that crosses this grid in `length` and climbs it in `length` · `shape`.
    pub fn crane(self, length: f64, shape: f64) -> Crane {
        Crane { along: Axis::crossing(self.columns, length), up: Axis::crossing(self.levels, length * shape) }
    }
}

/// Travel times by number of slots along each axis. A time's *grade* is its place among all the distinct ones, so
/// that ties between the axes are exact whatever the rounding.
pub(super) struct Timetable {
    along: Vec<f64>,
    up: Vec<f64>,
    pub along_grade: Vec<u16>,
    pub up_grade: Vec<u16>,
    /// For each grade, the most columns and levels that the crane covers in that time.
    pub reach: Vec<(u16, u16)>,
}

impl Timetable {
    fn new(grid: Grid, crane: &Crane, offset: f64) -> Self {
        let times = |axis: Axis, slots| (0..slots).map(|gap| axis.time(f64::from(gap) + offset)).collect::<Vec<_>>();
        let (along, up) = (times(crane.along, grid.columns), times(crane.up, grid.levels));
        let (mut along_grade, mut up_grade, mut reach) = (Vec::new(), Vec::new(), Vec::new());
        while along_grade.len() < along.len() || up_grade.len() < up.len() {
            let next = |times: &[f64], graded: &[u16]| times.get(graded.len()).copied().unwrap_or(f64::INFINITY);
            let (horizontal, vertical) = (next(&along, &along_grade), next(&up, &up_grade));
            let least = horizontal.min(vertical) * (1.0 + 1e-9);
            for (time, grades) in [(horizontal, &mut along_grade), (vertical, &mut up_grade)] {
                if time <= least {
                    grades.push(reach.len() as u16);
                }
            }
            reach.push((along_grade.len().saturating_sub(1) as u16, up_grade.len().saturating_sub(1) as u16));
        }
        Self { along, up, along_grade, up_grade, reach }
    }

    fn time(&self, columns: u16, levels: u16) -> f64 {
        let (along, up) = (self.along[usize::from(columns)], self.up[usize::from(levels)]);
        if along > up { along } else { up }
    }

    fn grade(&self, columns: u16, levels: u16) -> u16 {
        self.along_grade[usize::from(columns)].max(self.up_grade[usize::from(levels)])
    }
}

/// A grid and its crane. A slot's *rank* is its place in the order of travel time from the depot, so an ESA of any
/// size is the ranks below that size.
pub(crate) struct Rack {
    pub grid: Grid,
    pub crane: Crane,
    pub(super) between: Timetable,
    depot: Timetable,
    by_rank: Vec<Slot>,
    ranks: Vec<u32>,
}

impl Rack {
    pub fn new(grid: Grid, crane: Crane) -> Self {
        let depot = Timetable::new(grid, &crane, 0.5);
        // Among slots as far as each other, the one that is nearer on its other axis comes first.
        let mut keys = Vec::with_capacity(grid.slots() as usize);
        for (column, &along) in depot.along_grade.iter().enumerate() {
            for (level, &up) in depot.up_grade.iter().enumerate() {
                let distance = u64::from(along.max(up)) << 48 | u64::from(along.min(up)) << 32;
                let place = (column << 16 | level << 1) as u64;
                keys.extend((0..u64::from(grid.sides)).map(|side| distance | place | side));
            }
        }
        keys.sort_unstable();
        let unpack = |&key: &u64| Slot { column: (key >> 16) as u16, level: key as u16 >> 1, side: key as u16 & 1 };
        let by_rank: Vec<Slot> = keys.iter().map(unpack).collect();
        let mut ranks = vec![0; by_rank.len()];
        for (rank, &slot) in by_rank.iter().enumerate() {
            ranks[grid.index(slot)] = rank as u32;
        }
        Self { grid, crane, between: Timetable::new(grid, &crane, 0.0), depot, by_rank, ranks }
    }

    /// Every slot, nearest the depot first.
    pub fn slots(&self) -> &[Slot] {
        &self.by_rank
    }

    pub fn slot(&self, rank: u32) -> Slot {
        self.by_rank[rank as usize]
    }

    pub fn rank(&self, slot: Slot) -> u32 {
        self.ranks[self.grid.index(slot)]
    }

    pub fn depot_time(&self, slot: Slot) -> f64 {
        self.depot.time(slot.column, slot.level)
    }

    pub fn time_between(&self, a: Slot, b: Slot) -> f64 {
        self.between.time(a.column.abs_diff(b.column), a.level.abs_diff(b.level))
    }

    /// Orders slots as `depot_time` does, with exact ties.
    pub fn depot_grade(&self, slot: Slot) -> u16 {
        self.depot.grade(slot.column, slot.level)
    }

    /// Orders pairs as `time_between` does, with exact ties.
    pub fn grade_between(&self, a: Slot, b: Slot) -> u16 {
        self.between.grade(a.column.abs_diff(b.column), a.level.abs_diff(b.level))
    }

    /// The face's height over its length, in time at full speed. Above 1 for a tall rack.
    pub fn aspect(&self) -> f64 {
        let crane = self.crane.at_constant_speed();
        crane.up.time(self.grid.levels.into()) / crane.along.time(self.grid.columns.into())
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

    #[test]
    fn ranks_follow_travel_time_and_ties_across_axes_are_exact() {
        let grid = Grid { columns: 50, levels: 30, sides: 2 };
        let rack = Rack::new(grid, grid.crane(1.0, 0.75));
        assert!(rack.slots().is_sorted_by(|&a, &b| rack.depot_time(a) <= rack.depot_time(b) + 1e-12));
        assert!((0..grid.slots()).all(|rank| rack.rank(rack.slot(rank)) == rank));
        let grade = |column, level| rack.grade_between(Slot::default(), Slot { column, level, side: 1 });
        assert!((1..7).all(|step| grade(5 * step, 0) == grade(0, 4 * step)));
    }
}
