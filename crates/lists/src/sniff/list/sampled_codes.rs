//! A sample of the codes, cut into the parts that the rules and a script's answers count.

use crate::{
    cells::{
        code::{Divided, Shape, letter_number, ordinal, runs},
        words::{among, distinct, simplified},
    },
    file::sheet::Row,
    sniff::listing::Listing,
};
use std::ops::Range;

/// How many of a run's last digits are the level, and how many before those the column. The rest are the aisle.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Digits {
    pub column: usize,
    pub level: usize,
}

impl Digits {
    pub const USUAL: Self = Self { column: 2, level: 2 };
}

/// Where the parts of `code` are. Marks between parts decide; failing three parts, the change between letters and
/// digits does; and a long run of digits is cut from its end, so that lost leading zeros do no harm.
pub(super) fn parts(code: &str, digits: Digits) -> Vec<Range<usize>> {
    let marked: Vec<_> = runs(code, false).collect();
    if marked.len() >= 3 {
        return marked;
    }
    let mut parts: Vec<_> = runs(code, true).collect();
    if let Some(run) = glued_digits(code, &parts).filter(|run| run.len() > digits.level) {
        let level = run.end - digits.level;
        let column = level.saturating_sub(digits.column).max(run.start);
        parts.pop();
        parts.extend([run.start..column, column..level, level..run.end].into_iter().filter(|part| !part.is_empty()));
    }
    parts
}

/// The run of digits that holds both column and level, if the code has one.
pub(super) fn glued(code: &str) -> Option<Range<usize>> {
    Divided::of(code)
        .filter(|code| matches!(code.shape, Shape::Runs(_)))
        .and_then(|code| glued_digits(code.code, code.runs()))
}

fn glued_digits(code: &str, runs: &[Range<usize>]) -> Option<Range<usize>> {
    let is_digits = |run: &Range<usize>| code.as_bytes()[run.start].is_ascii_digit();
    let (last, before) = runs.split_last()?;
    let shortest = if before.iter().any(is_digits) { 4 } else { 3 };
    (is_digits(last) && last.len() >= shortest).then(|| last.clone())
}

/// Sampled codes that have the commonest number of parts.
pub(super) struct Codes<'a> {
    split: Vec<(Row<'a>, Vec<&'a str>)>,
    /// With those that have another number of parts.
    sampled: usize,
    are_marked: bool,
    pub parts: usize,
}

impl<'a> Codes<'a> {
    const MOST_PARTS: usize = 8;

    pub fn in_column(listing: &Listing<'a>, column: Option<usize>, digits: Digits, not_bins: &[Shape]) -> Self {
        let split = |row: Row<'a>| {
            let code = Some(row.cell(column?))
                .filter(|code| Divided::of(code).is_none_or(|code| !not_bins.contains(&code.shape)))?;
            Some((row, parts(code, digits).into_iter().map(|part| &code[part]).collect::<Vec<_>>()))
        };
        let mut split: Vec<_> = listing.sample().filter_map(split).collect();
        let sampled = split.len();
        let having = |count: usize| split.iter().filter(|(_, parts)| parts.len() == count).count();
        let parts =
            (1..=Self::MOST_PARTS).max_by_key(|&count| having(count)).filter(|&count| having(count) > 0).unwrap_or(0);
        split.retain(|(_, found)| found.len() == parts);
        let has_marks = |code: &str| runs(code, false).count() >= 3;
        let are_marked = column.is_some_and(|column| split.iter().all(|(row, _)| has_marks(row.cell(column))));
        Self { split, sampled, are_marked, parts }
    }

    pub fn values(&self, part: usize) -> impl Iterator<Item = &'a str> {
        self.split.iter().map(move |(_, parts)| parts[part])
    }

    /// Whether most codes end in what could be a column and a level.
    pub fn hold_positions(&self) -> bool {
        let ends_in_numbers = self.parts >= 2 && (1..=2).all(|back| self.largest(self.parts - back).is_some());
        ends_in_numbers && 2 * self.split.len() > self.sampled
    }

    /// Whether the codes have marks between the parts of a position, and none of those is what the `column` says.
    pub fn contradict(&self, column: usize) -> bool {
        let repeats_it = |part: usize| {
            let others = self.split.iter().filter(|(row, parts)| ordinal(parts[part]) != ordinal(row.cell(column)));
            10 * others.count() <= self.split.len()
        };
        self.are_marked && self.hold_positions() && !(0..self.parts).any(repeats_it)
    }

    /// How many different values the part has, up to ten.
    pub fn variety(&self, part: usize) -> usize {
        distinct(self.values(part), 10).len()
    }

    pub fn varies(&self, part: usize) -> bool {
        self.values(part).any(|value| Some(value) != self.values(part).next())
    }

    pub fn largest(&self, part: usize) -> Option<u32> {
        // Two letters count columns only if they vary: `WH` names a warehouse.
        self.values(part)
            .filter_map(|value| ordinal(value).or(letter_number(value).filter(|_| self.varies(part))))
            .max()
    }

    /// The part that says left or right.
    pub fn side(&self) -> Option<usize> {
        let says_side = |&part: &usize| {
            self.values(part).all(|value| among(&simplified(value), "l r left right li re links rechts 左 右"))
        };
        (0..self.parts).find(says_side).filter(|_| self.parts >= 3)
    }

    /// The part that always repeats the number in `column`.
    pub fn repeating(&self, column: usize) -> Option<usize> {
        (0..self.parts)
            .rfind(|&part| self.split.iter().all(|(row, parts)| ordinal(parts[part]) == ordinal(row.cell(column))))
    }
}
