//! A set of slots that finds the ones nearest a given slot without visiting the rest.

use super::{Grid, Rack, Slot};
use std::ops::Range;

/// Empty bits before each level's first slot, so that a window centred on any slot stays inside the level.
const MARGIN: usize = 32;

/// Sets or clears one bit of a row of words, without a branch.
#[inline(always)]
pub fn set_bit(words: &mut [u64], bit: usize, value: bool) {
    let word = &mut words[bit / 64];
    *word = *word & !(1 << (bit % 64)) | u64::from(value) << (bit % 64);
}

/// One bit a slot, one row of words a level, the two sides interleaved.
#[derive(Clone)]
pub struct SlotSet {
    words: Vec<u64>,
    row_words: usize,
    /// 1 where a column takes two bits.
    side_bits: u32,
    /// The words of a row outside which no level has a member.
    span: Range<usize>,
}

impl SlotSet {
    pub fn new(grid: Grid) -> Self {
        let row_words = (grid.columns * grid.sides) as usize / 64 + 3;
        Self {
            words: vec![0; row_words * grid.levels as usize],
            row_words,
            side_bits: grid.sides - 1,
            span: 0..row_words,
        }
    }

    #[inline(always)]
    pub fn set(&mut self, slot: Slot, member: bool) {
        let bit = self.bit(slot.column) + usize::from(slot.side);
        set_bit(&mut self.words, 64 * usize::from(slot.level) * self.row_words + bit, member);
    }

    /// Removes a member from a set that will get no new ones. Searches then skip the emptied ends of the rack, which
    /// would otherwise make a long aisle's plan take quadratic time.
    pub fn remove_for_good(&mut self, slot: Slot) {
        self.set(slot, false);
        let is_empty = |word: usize| self.words[word..].iter().step_by(self.row_words).all(|&bits| bits == 0);
        let start = self.span.clone().find(|&word| !is_empty(word)).unwrap_or(self.span.end);
        self.span = start..(start..self.span.end).rfind(|&word| !is_empty(word)).map_or(start, |last| last + 1);
    }

    /// The member nearest to `from`; of several, the one with the least travel on both axes together.
    pub fn nearest(&self, rack: &Rack, from: Slot) -> Option<Slot> {
        let grade = Some(self.nearest_grade(rack, from)).filter(|&grade| grade != u16::MAX)?;
        let steps = |slot: Slot| slot.column.abs_diff(from.column) + slot.level.abs_diff(from.level);
        let mut best = None;
        self.each_within(rack, from, grade, |slot| {
            if best.is_none_or(|best| steps(slot) < steps(best)) {
                best = Some(slot);
            }
        });
        best
    }

    /// `Rack::grade_between` of `from` and its nearest member, or `u16::MAX` if the set is empty.
    pub(crate) fn nearest_grade(&self, rack: &Rack, from: Slot) -> u16 {
        let centre = self.bit(from.column);
        let along = |columns: usize| rack.between.along_grade.get(columns).copied().unwrap_or(u16::MAX);
        // Nearly always the answer lies in the 64 bits around `from`, which need no loop along the level.
        let horizon = along(MARGIN >> self.side_bits);
        let near = self.search_levels(rack, from, horizon, |below, above, _| {
            let window = self.window(below, centre - MARGIN) | self.window(above, centre - MARGIN);
            let right = (window >> MARGIN) as u32;
            let left = window as u32;
            let columns = (right.trailing_zeros() >> self.side_bits).min((left.leading_zeros() >> self.side_bits) + 1);
            along(columns as usize)
        });
        if near < horizon {
            return near;
        }
        self.search_levels(rack, from, u16::MAX, |below, above, best| {
            let words = self.words_within(rack, centre, best);
            along(self.columns_to_member(below, centre, &words).min(self.columns_to_member(above, centre, &words)))
        })
    }

    /// Visits the members within `grade` of `from`, in the order of `Grid::index`.
    pub(crate) fn each_within(&self, rack: &Rack, from: Slot, grade: u16, mut visit: impl FnMut(Slot)) {
        let (columns, levels) = rack.between.reach[usize::from(grade)];
        let first = self.bit(from.column.saturating_sub(columns)).max(64 * self.span.start);
        let end = self.bit((from.column + columns + 1).min(rack.grid.columns as u16)).min(64 * self.span.end);
        for level in from.level.saturating_sub(levels)..(from.level + levels + 1).min(rack.grid.levels as u16) {
            let mut start = first;
            while start < end {
                let mut members = self.window(level.into(), start) & u64::MAX >> (start + 64).saturating_sub(end);
                while members != 0 {
                    let place = (start - MARGIN) as u16 + members.trailing_zeros() as u16;
                    visit(Slot { column: place >> self.side_bits, level, side: place & self.side_bits as u16 });
                    members &= members - 1;
                }
                start += 64;
            }
        }
    }

    /// Widens a band of levels around `from` until the climb alone takes as long as the best so far.
    #[inline(always)]
    fn search_levels(&self, rack: &Rack, from: Slot, mut best: u16, along: impl Fn(usize, usize, u16) -> u16) -> u16 {
        let level = usize::from(from.level);
        let top = rack.grid.levels as usize - 1;
        for (gap, &up) in rack.between.up_grade.iter().enumerate() {
            if up >= best {
                break;
            }
            // At the floor and the top the last level repeats with a longer climb, which changes nothing.
            best = best.min(up.max(along(level.saturating_sub(gap), top.min(level + gap), best)));
        }
        best
    }

    /// The words of a row that may hold a member within `grade` of bit `centre`.
    fn words_within(&self, rack: &Rack, centre: usize, grade: u16) -> Range<usize> {
        let Some(&(columns, _)) = rack.between.reach.get(usize::from(grade)) else { return self.span.clone() };
        let bits = (usize::from(columns) + 1) << self.side_bits;
        self.span.start.max(centre.saturating_sub(bits) / 64)..self.span.end.min((centre + bits) / 64 + 1)
    }

    /// The columns from bit `centre` to the nearest member in these `words` of `level`, or `usize::MAX`.
    fn columns_to_member(&self, level: usize, centre: usize, words: &Range<usize>) -> usize {
        let row = &self.words[level * self.row_words..][..self.row_words];
        let home = centre / 64;
        let ahead = u64::MAX << (centre % 64);
        let word = |index: usize, mask: u64| (index * 64, if index == home { row[index] & mask } else { row[index] });
        let right = (home.max(words.start)..words.end).map(|index| word(index, ahead)).find(|&(_, bits)| bits != 0);
        let left =
            (words.start..words.end.min(home + 1)).rev().map(|index| word(index, !ahead)).find(|&(_, bits)| bits != 0);
        let columns_to = |bit: usize| (bit >> self.side_bits).abs_diff(centre >> self.side_bits);
        let right = right.map_or(usize::MAX, |(start, bits)| columns_to(start + bits.trailing_zeros() as usize));
        right.min(left.map_or(usize::MAX, |(start, bits)| columns_to(start + bits.ilog2() as usize)))
    }

    fn bit(&self, column: u16) -> usize {
        MARGIN + (usize::from(column) << self.side_bits)
    }

    /// The 64 bits of `level` from bit `start` on.
    #[inline(always)]
    fn window(&self, level: usize, start: usize) -> u64 {
        let pair = &self.words[level * self.row_words + start / 64..][..2];
        pair[0] >> (start % 64) | pair[1] << 1 << (63 - start % 64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shrinking_set_always_gives_a_nearest_member() {
        let grid = Grid { columns: 200, levels: 3, sides: 2 };
        let rack = Rack::new(grid, grid.crane(1.0, 0.3));
        let mut set = SlotSet::new(grid);
        let mut members: Vec<Slot> = grid.each_slot().filter(|slot| slot.lot() >> 30 == 0).collect();
        members.iter().for_each(|&slot| set.set(slot, true));
        for column in [0, 199, 0, 199, 90].into_iter().cycle().take(members.len()) {
            let from = Slot { column, level: 1, side: 0 };
            let found = set.nearest(&rack, from).unwrap();
            assert_eq!(
                members.iter().map(|&slot| rack.grade_between(from, slot)).min(),
                Some(rack.grade_between(from, found))
            );
            members.swap_remove(members.iter().position(|&slot| slot == found).unwrap());
            set.remove_for_good(found);
        }
        assert_eq!(set.nearest(&rack, Slot::default()), None);
    }
}
