//! The open bins that a list of stock leaves out: which of them are taken to exist, and what they are called.

use super::{aisles::AisleRows, entries::Entry};
use crate::{
    cells::{
        code::{Divided, in_style_of, normalised},
        words::{is_digits, shortened},
    },
    errors::Part,
    format::{list::Layout, position::Position},
    rack::{AisleBins, Bin},
};
use esa_explorer::internal::rack::Grid;
use std::{collections::HashSet, ops::Range};

/// `is_plain` if a place is just the number in its label, so that a label can be made for it.
pub(super) fn assume_open_bins(
    bins: &mut AisleBins,
    aisle: &AisleRows,
    layout: &Layout,
    position: &Position,
    is_plain: bool,
) {
    let grid = bins.grid;
    let mut taken: HashSet<String> = bins.listed.keys().map(|code| normalised(code)).collect();
    for side_index in 0..grid.sides as u16 {
        let entries: Vec<&Entry> = aisle.entries.iter().filter(|entry| aisle.side_of(entry) == side_index).collect();
        let Some(side) = Side::new(&entries, grid, position, layout, is_plain) else { continue };
        for (column, level) in (0..grid.columns).flat_map(|column| (0..grid.levels).map(move |level| (column, level))) {
            let slot = layout.slot(grid, side_index, [column + layout.first[0], level + layout.first[1]]);
            let place = &mut bins.places[grid.index(slot)];
            if place.is_none() {
                *place =
                    side.assumed_code(column, level).filter(|code| taken.insert(normalised(code))).map(Bin::assumed);
            }
        }
    }
}

/// A name for a bin that has no code.
pub(super) fn spelled_out(position: &Position, entry: &Entry, labels: [&str; 2]) -> String {
    let without_zeros = |label: &str| match label.parse::<u32>() {
        Ok(number) if is_digits(label) => number.to_string(),
        _ => shortened(label),
    };
    // These are the file's own words. The entry's aisle and side may have been worked out from others.
    let parts = position.parts_of(entry.row);
    let names = [Part::Zone, Part::Aisle, Part::Side].into_iter().filter_map(|part| parts.get(part)).map(shortened);
    let numbers = [labels[0], entry.in_bay, labels[1], entry.depth].into_iter().map(without_zeros);
    names.chain(numbers).filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join("-")
}

/// One side of an aisle, as far as its rows show it.
struct Side<'a, 'b> {
    position: &'b Position,
    layout: &'b Layout,
    is_plain: bool,
    /// For each column and for each level, a row that names it.
    named: [Vec<Option<&'b Entry<'a>>>; 2],
    /// For each column, how many levels it is taken to have.
    heights: Vec<u32>,
    example: &'b Entry<'a>,
    /// Whether the column's labels in the codes, and the level's, all have one width.
    padded: [bool; 2],
}

impl<'a, 'b> Side<'a, 'b> {
    fn new(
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
        let padded = [0, 1].map(|axis| {
            let mut widths =
                named[axis].iter().flatten().map(|entry| label_in_code(layout, entry, axis).map(|at| at.len()));
            let first = widths.next();
            widths.all(|width| Some(width) == first)
        });
        let heights = heights(&tops, entries.len());
        Some(Self { position, layout, is_plain, named, heights, example: entries.first()?, padded })
    }

    /// The code of the bin at this column and level, counted from zero, if there is reason to assume one.
    /// No column or level is assumed that no row names, unless the user has given the rack's size.
    fn assumed_code(&self, column: u32, level: u32) -> Option<String> {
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
        self.in_the_lists_pattern(base, named, numbers).or_else(|| {
            let [column, level] = [0, 1].map(|axis| match named[axis] {
                Some(entry) => entry.labels[axis].to_owned(),
                None => in_style_of(base.labels[axis], numbers[axis], false),
            });
            Some(spelled_out(self.position, base, [&column, &level]))
        })
    }

    /// The code of `base` with another column and level. `None` if the codes do not show those.
    fn in_the_lists_pattern(&self, base: &Entry, named: [Option<&Entry>; 2], numbers: [u32; 2]) -> Option<String> {
        let change = |axis: usize| {
            let range = label_in_code(self.layout, base, axis)?;
            let label = match named[axis] {
                Some(entry) => entry.code[label_in_code(self.layout, entry, axis)?].to_owned(),
                None => in_style_of(&base.code[range.clone()], numbers[axis], self.padded[axis]),
            };
            Some((range, label))
        };
        let mut changes = [change(0)?, change(1)?];
        changes.sort_by_key(|(range, _)| range.start);
        let [(first, first_label), (second, second_label)] = changes;
        let between = base.code.get(first.end..second.start)?;
        Some([&base.code[..first.start], &first_label, between, &second_label, &base.code[second.end..]].concat())
    }
}

fn label_in_code(layout: &Layout, entry: &Entry, axis: usize) -> Option<Range<usize>> {
    let code = Divided::of(entry.code)?;
    let pattern = layout.naming.iter().find(|pattern| pattern.shape == code.shape)?;
    Some(pattern.spans[Part::AXES[axis]]?.range_in(&code))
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
