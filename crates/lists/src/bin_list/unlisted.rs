//! The open bins that a list of stock leaves out: which of them are likely to exist, and what they are called.

use super::{
    columns::{
        code::{self, in_style_of, natural_order},
        position::Position,
        source::Source,
    },
    layout::Layout,
    rows::Entry,
};
use crate::cells::words::{is_digits, shortened};
use esa_explorer::internal::rack::Grid;
use std::ops::Range;

/// A name for a bin that has no code.
pub(super) fn spelled_out(position: &Position, entry: &Entry, labels: [&str; 2]) -> String {
    let without_zeros = |label: &str| {
        label
            .parse::<u32>()
            .ok()
            .filter(|_| is_digits(label))
            .map_or_else(|| shortened(label), |number| number.to_string())
    };
    // The file's own words: the entry's aisle and side may have been worked out from others.
    let names = [position.aisle, position.side]
        .map(|source| position.read(source, entry.row))
        .into_iter()
        .filter(|name| !name.is_empty())
        .map(shortened);
    names
        .chain(
            [labels[0], entry.in_bay, labels[1], entry.depth]
                .into_iter()
                .filter(|label| !label.is_empty())
                .map(without_zeros),
        )
        .collect::<Vec<_>>()
        .join("-")
}

/// One side of an aisle, as far as its rows show it.
pub(super) struct Side<'a, 'b> {
    position: &'b Position,
    layout: &'b Layout,
    /// Whether a place is just the number in its label, so that a label can be made for it.
    is_plain: bool,
    /// For each column and for each level, a row that names it.
    named: [Vec<Option<&'b Entry<'a>>>; 2],
    /// For each column, how many levels it is taken to have.
    heights: Vec<u32>,
    example: &'b Entry<'a>,
    /// The parts of a code that hold the column and the level.
    parts: [Option<usize>; 2],
    /// Whether the column's labels, and the level's, all have one width.
    padded: [bool; 2],
}

impl<'a, 'b> Side<'a, 'b> {
    pub fn new(
        entries: &[&'b Entry<'a>],
        grid: Grid,
        position: &'b Position,
        layout: &'b Layout,
        is_plain: bool,
    ) -> Option<Self> {
        let mut named = [grid.columns, grid.levels].map(|count| vec![None; count as usize]);
        let mut tops = vec![0; grid.columns as usize];
        for &entry in entries {
            let [column, level] = [0, 1].map(|axis| (entry.place[axis] - layout.first[axis]) as usize);
            (named[0][column], named[1][level]) = (Some(entry), Some(entry));
            tops[column] = tops[column].max(level as u32 + 1);
        }
        let split: Vec<_> = entries.iter().map(|&entry| (entry, code::parts(entry.code, position.digits))).collect();
        let find = |axis: usize, source: Source, taken: Option<usize>| {
            let repeats = |&part: &usize| {
                let agrees = |(entry, parts): &(&Entry, Vec<Range<usize>>)| {
                    parts.get(part).is_some_and(|part| same_label(&entry.code[part.clone()], entry.labels[axis]))
                };
                Some(part) != taken && split.iter().all(agrees)
            };
            source.part().or_else(|| (0..split.first()?.1.len()).rfind(repeats))
        };
        let level = find(1, position.level, None);
        let parts = [find(0, position.column, level).filter(|&column| Some(column) != level), level];
        let padded = parts.map(|part| {
            part.is_some_and(|part| split.windows(2).all(|pair| pair[0].1[part].len() == pair[1].1[part].len()))
        });
        Some(Self {
            position,
            layout,
            is_plain,
            named,
            heights: heights(&tops, entries.len()),
            example: entries.first()?,
            parts,
            padded,
        })
    }

    /// The code of the bin at this column and level, counted from zero, if there is reason to assume one.
    /// No column or level is assumed that no row names, unless the user has given the rack's size.
    pub fn assumed_code(&self, column: u32, level: u32) -> Option<String> {
        let [in_column, on_level] = [self.named[0][column as usize], self.named[1][level as usize]];
        let [columns_given, levels_given] = self.layout.size.map(|size| size.is_some());
        let column_exists = in_column.is_some() || columns_given && self.is_plain;
        let is_reached = levels_given || level < self.heights[column as usize] || in_column.is_none();
        if !column_exists || !is_reached || on_level.is_none() && !(levels_given && self.is_plain) {
            return None;
        }
        let base = in_column.unwrap_or(self.example);
        let numbers = [column + self.layout.first[0], level + self.layout.first[1]];
        let named = [in_column, on_level];
        let [Some(column_part), Some(level_part)] = self.parts else {
            let labels = [0, 1].map(|axis| {
                named[axis].map_or_else(
                    || in_style_of(base.labels[axis], numbers[axis], false),
                    |entry| entry.labels[axis].to_owned(),
                )
            });
            return Some(spelled_out(self.position, base, [&labels[0], &labels[1]]));
        };
        let range = |entry: &Entry, part: usize| code::parts(entry.code, self.position.digits).swap_remove(part);
        let mut changes = [(0, column_part), (1, level_part)].map(|(axis, part)| {
            let made_up = || in_style_of(&base.code[range(base, part)], numbers[axis], self.padded[axis]);
            (range(base, part), named[axis].map_or_else(made_up, |entry| entry.code[range(entry, part)].to_owned()))
        });
        // The later part first, so that the earlier one's place still holds.
        changes.sort_by_key(|(range, _)| std::cmp::Reverse(range.start));
        let mut code = base.code.to_owned();
        changes.into_iter().for_each(|(range, text)| code.replace_range(range, &text));
        Some(code)
    }
}

fn same_label(a: &str, b: &str) -> bool {
    natural_order(a, b).is_eq() || code::ordinal(a).is_some_and(|number| code::ordinal(b) == Some(number))
}

/// A column is as high as its highest listed bin. It also has a level that is reached before it and after it, unless
/// so many columns in between lack it that they are hardly all open by chance.
fn heights(tops: &[u32], listed: usize) -> Vec<u32> {
    const LEAST_CHANCE: f64 = 0.001;
    let highest = tops.iter().copied().max().unwrap_or(0);
    let named = tops.iter().filter(|&&top| top > 0).count();
    let share_open = (1.0 - listed as f64 / (f64::from(highest) * named as f64)).max(0.1);
    let longest_gap = (libm::log(LEAST_CHANCE) / libm::log(share_open)) as usize;
    let mut heights = tops.to_vec();
    for level in 1..=highest {
        let reaching: Vec<usize> = (0..tops.len()).filter(|&column| tops[column] >= level).collect();
        for gap in reaching.windows(2).map(|pair| pair[0] + 1..pair[1]) {
            if tops[gap.clone()].iter().filter(|&&top| top > 0).count() <= longest_gap {
                heights[gap].fill(level);
            }
        }
    }
    heights
}
