use super::{Axes, Axis, Crane, Grid, Point, Slot, timetable::Timetable};
use std::ops::Range;

/// A grid and its crane. A slot's *rank* is its place in the order of the way from the depot through it to the exit, so
/// an ESA of any size is the ranks below that size.
pub struct Rack {
    pub grid: Grid,
    pub crane: Crane,
    pub(super) between: Timetable,
    depot: TimesFrom,
    exit: TimesFrom,
    pub exit_to_depot: f64,
    by_rank: Vec<Slot>,
    ranks: Vec<u32>,
}

/// The time from one point to each column, and to each level.
struct TimesFrom {
    along: Vec<f64>,
    up: Vec<f64>,
}

impl TimesFrom {
    fn new(point: Point, grid: Grid, crane: &Crane) -> Self {
        let times = |axis: Axis, slots: u32, from: f64| {
            (0..slots).map(|slot| axis.time(f64::from(slot) + 0.5 - from)).collect()
        };
        Self { along: times(crane.along, grid.columns, point.0), up: times(crane.up, grid.levels, point.1) }
    }

    /// The slower axis's time, then the faster one's.
    #[inline(always)]
    fn both(&self, slot: Slot) -> (f64, f64) {
        let along = self.along[usize::from(slot.column)];
        let up = self.up[usize::from(slot.level)];
        if along > up { (along, up) } else { (up, along) }
    }
}

/// All the rest follows from the grid and the crane.
impl PartialEq for Rack {
    fn eq(&self, other: &Self) -> bool {
        (self.grid, self.crane) == (other.grid, other.crane)
    }
}

impl Rack {
    pub fn new(grid: Grid, crane: Crane) -> Self {
        let [depot, exit] = [crane.depot, crane.exit].map(|point| TimesFrom::new(point, grid, &crane));
        let by_rank = nearest_first(grid, &depot, &exit);
        let mut ranks = vec![0; by_rank.len()];
        for (rank, &slot) in by_rank.iter().enumerate() {
            ranks[grid.index(slot)] = rank as u32;
        }
        let between = Timetable::new(grid, &crane);
        let exit_to_depot = crane.time(crane.exit, crane.depot);
        Self { grid, crane, between, depot, exit, exit_to_depot, by_rank, ranks }
    }

    /// Every slot, nearest the depot first.
    pub fn slots(&self) -> &[Slot] {
        &self.by_rank
    }

    pub fn slot(&self, rank: u32) -> Slot {
        self.by_rank[rank as usize]
    }

    #[inline(always)]
    pub fn rank(&self, slot: Slot) -> u32 {
        self.ranks[self.grid.index(slot)]
    }

    #[inline(always)]
    pub fn depot_time(&self, slot: Slot) -> f64 {
        self.depot.both(slot).0
    }

    #[inline(always)]
    pub(crate) fn exit_time(&self, slot: Slot) -> f64 {
        self.exit.both(slot).0
    }

    /// To the exit, and from there to the depot.
    #[inline(always)]
    pub(crate) fn return_time(&self, slot: Slot) -> f64 {
        self.exit_time(slot) + self.exit_to_depot
    }

    /// Out to the slot and back by the exit. It grows with the rank.
    pub fn round_trip(&self, slot: Slot) -> f64 {
        self.depot_time(slot) + self.return_time(slot)
    }

    /// Whether two slots are equally far, but for rounding.
    pub fn are_as_far(&self, a: Slot, b: Slot) -> bool {
        (self.round_trip(a) - self.round_trip(b)).abs() <= 1e-9 * self.round_trip(a)
    }

    /// No slot of this rank or a later one is nearer the depot than this.
    pub(crate) fn least_depot_time(&self, slot: Slot) -> f64 {
        self.round_trip(slot) / 2.0 - self.exit_to_depot
    }

    #[inline(always)]
    pub fn time_between(&self, a: Slot, b: Slot) -> f64 {
        self.between.time(a.column.abs_diff(b.column), a.level.abs_diff(b.level))
    }

    /// Orders pairs as `time_between` does, with exact ties.
    #[inline(always)]
    pub fn grade_between(&self, a: Slot, b: Slot) -> u16 {
        self.between.grade(a.column.abs_diff(b.column), a.level.abs_diff(b.level))
    }

    /// No slot of these ranks is nearer to `slot` than this grade. By the triangle inequality, two slots are at least
    /// half the difference of their round trips apart.
    pub(crate) fn least_grade_to(&self, ranks: &Range<u32>, slot: Slot) -> u16 {
        let rank = self.rank(slot);
        if ranks.is_empty() || ranks.contains(&rank) {
            return 0;
        }
        let nearest_rank = if rank < ranks.start { ranks.start } else { ranks.end - 1 };
        let gap = (self.round_trip(slot) - self.round_trip(self.slot(nearest_rank))).abs() / 2.0;
        // The ranks follow the round trips only to within their rounding.
        let rounding = 1e-6 * self.round_trip(self.slot(self.grid.slots() - 1));
        self.between.least_grade(gap - rounding)
    }

    /// The times along the face and up it, at full speed.
    pub fn extent(&self) -> Axes {
        self.grid.extent(self.crane)
    }

    /// The paper's T: the longer side of the face, in time.
    pub fn length(&self) -> f64 {
        let Axes { along, up } = self.extent();
        along.max(up)
    }

    /// The face's height over its length, in time. Above 1 for a tall rack.
    pub fn aspect(&self) -> f64 {
        let Axes { along, up } = self.extent();
        up / along
    }
}

/// Of slots that are as far as each other, the one that is nearer on its other axis comes first.
fn nearest_first(grid: Grid, depot: &TimesFrom, exit: &TimesFrom) -> Vec<Slot> {
    // A rack is built for each redraw, and plain numbers sort several times faster than tuples. So a slot's place in
    // the order is one number: 23 bits of the slower axes' time, 20 of the faster axes', and 21 of the slot's number.
    let longest = |times: &TimesFrom| times.along.iter().chain(&times.up).copied().fold(0.0, f64::max);
    // An irrational factor keeps equal times off the edge between two steps, where rounding would part them.
    let scale = std::f64::consts::FRAC_PI_4 / (longest(depot) + longest(exit)).max(f64::MIN_POSITIVE);
    let steps = |time: f64, bits: u32| (time * scale * f64::from(1 << bits)) as u64;
    let key = |(slot, number): (Slot, u64)| {
        let out = depot.both(slot);
        let back = exit.both(slot);
        steps(out.0 + back.0, 23) << 41 | steps(out.1 + back.1, 20) << 21 | number
    };
    let mut keys: Vec<u64> = grid.each_slot().zip(0..).map(key).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| grid.nth_slot(key as u32 % (1 << 21))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_slot_of_a_zone_is_nearer_than_its_least_grade() {
        let grid = Grid { columns: 20, levels: 9, sides: 2 };
        let ramped = Axis { pitch: 1.0, speed: 3.0, acceleration: Some(0.5) };
        for crane in [grid.crane(1.0, 0.75), Crane { along: ramped, up: ramped, depot: (-2.0, 3.0), exit: (15.0, 0.0) }]
        {
            let rack = Rack::new(grid, crane);
            let zone = 100..160;
            let nearest = |slot| zone.clone().map(|rank| rack.grade_between(slot, rack.slot(rank))).min().unwrap();
            assert!(grid.each_slot().all(|slot| rack.least_grade_to(&zone, slot) <= nearest(slot)));
            assert!(rack.least_grade_to(&zone, rack.slot(grid.slots() - 1)) > 0);
        }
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
