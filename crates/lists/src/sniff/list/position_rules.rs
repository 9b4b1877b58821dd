//! The rules that guess each part of a position. A column with a name for it always beats a part of the code.

use super::{
    axes::NamedAxes,
    sampled_codes::{Codes, glued},
};
use crate::{
    cells::{code::ordinal, words::has_digit},
    description::Guess,
    sniff::{
        listing::Listing,
        roles::{Role, names_a_place_in_a_bay},
    },
};
use esa_text::text;

/// Where one part of a bin's position is written.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Source {
    #[default]
    Nowhere,
    Column(usize),
    /// The first and the last of some parts of the code.
    Parts(usize, usize),
}

impl Source {
    pub fn one_part(part: usize) -> Self {
        Self::Parts(part, part)
    }

    pub fn part(self) -> Option<usize> {
        if let Self::Parts(first, _) = self { Some(first) } else { None }
    }

    pub fn column(self) -> Option<usize> {
        if let Self::Column(column) = self { Some(column) } else { None }
    }
}

pub(super) struct Rules<'a> {
    pub listing: &'a Listing<'a>,
    pub code: Option<usize>,
    pub codes: Codes<'a>,
    pub axes: NamedAxes,
}

impl Rules<'_> {
    /// A part that says left or right. A long code, or a third axis, may hide the side in a number.
    pub fn side(&self) -> Guess<Source> {
        // Beside an aisle, the banks or rack rows are its sides.
        let banks = || self.named(Role::Aisle).and(self.named(Role::Bank));
        let in_code = self.codes.side().map(|part| Guess::sure(Source::one_part(part)));
        if let Some(side) = self.named(Role::Side).or(in_code).or_else(banks) {
            return side;
        }
        let parts = self.codes.parts;
        let has_two_valued_part = (1..parts).any(|part| self.codes.variety(part) == 2);
        match self.axes.across.filter(|&across| self.listing.values(across, 3).len() == 2) {
            Some(across) => {
                Guess::open(Source::Column(across), text!("ask-side-column", name = self.listing.label(across)))
            }
            None if has_two_valued_part && self.axes.both().is_none() && parts > 3 => {
                Guess::open(Source::Nowhere, text!("ask-side", parts))
            }
            _ => Guess::sure(Source::Nowhere),
        }
    }

    /// A column of that name with a few short values. One with a size in it gives a bin's dimension.
    pub fn depth(&self) -> Guess<Source> {
        let counts_places = |&column: &usize| {
            self.listing.varies(column)
                && self
                    .listing
                    .sample()
                    .all(|row| row.cell(column).trim_start_matches('0').len() < 2 || !has_digit(row.cell(column)))
        };
        Guess::sure(self.listing.columns(Role::Depth).find(counts_places).map_or(Source::Nowhere, Source::Column))
    }

    /// A column that says so, with a few numbers or first letters in it. In a code, a bay is followed by two small
    /// numbers, and only the user knows which is the level.
    pub fn in_bay(&self, side: Source, is_told: bool) -> Guess<Source> {
        let counts_places = |&column: &usize| {
            let values: Vec<&str> = self.listing.sample().map(|row| row.cell(column)).collect();
            let is_small = |value: &&str| {
                ordinal(value)
                    .is_some_and(|number| number <= if value.starts_with(char::is_alphabetic) { 4 } else { 9 })
            };
            Some(column) != self.code
                && names_a_place_in_a_bay(&self.listing.names[column])
                && self.listing.varies(column)
                && 10 * values.iter().copied().filter(is_small).count() >= 9 * values.len()
        };
        if let Some(column) = (0..self.listing.names.len()).find(counts_places).filter(|_| self.axes.both().is_some()) {
            return Guess::sure(Source::Column(column));
        }
        let largest = |part: usize| self.codes.largest(part).unwrap_or(0);
        match self.numbers_from_the_end(&[side])[..] {
            [last, middle, bay, ..]
                if !is_told
                    && self.axes.both().is_none()
                    // A first part is the aisle, unless that would make many aisles of a few columns each.
                    && (bay > 0 || largest(middle) <= 6 && self.codes.variety(bay) >= 7)
                    && largest(bay) > largest(middle).max(largest(last)) =>
            {
                let smaller = if largest(middle) < largest(last) { middle } else { last };
                Guess::open(Source::one_part(smaller), text!("ask-position"))
            }
            _ => Guess::sure(Source::Nowhere),
        }
    }

    /// The last number but one. Racks are seldom taller than long, so one that would be is doubted.
    pub fn column(&self, taken: [Source; 3]) -> Guess<Source> {
        match (self.axes.column, &self.numbers_from_the_end(&taken)[..]) {
            (Some(column), _) => Guess::open_if(self.axes.is_rack_a_bay, Source::Column(column), text!("ask-column"))
                .unless_vouched_for(self.has_no_rival(Role::Column, column)),
            (None, &[level, column, ..])
                if self.codes.largest(level) > self.codes.largest(column) && !self.counts_in_tens(level) =>
            {
                Guess::open(Source::one_part(level), text!("ask-column-or-level"))
            }
            (None, &[_, column, ..]) => Guess::sure(Source::one_part(column)),
            (None, _) => Guess::open(Source::Nowhere, text!("ask-column")),
        }
    }

    fn counts_in_tens(&self, part: usize) -> bool {
        self.codes.variety(part) > 2 && self.codes.values(part).all(|value| value.ends_with('0'))
    }

    /// Whichever of the last two numbers the column has left.
    pub fn level(&self, taken: [Source; 3], column: Source) -> Guess<Source> {
        match (self.axes.level, &self.numbers_from_the_end(&taken)[..]) {
            (Some(level), _) => {
                Guess::sure(Source::Column(level)).unless_vouched_for(self.has_no_rival(Role::Level, level))
            }
            (None, &[last, before, ..]) => {
                let level = if column.part() == Some(last) { before } else { last };
                // With more aisles than levels, the code may as well begin with the level and end in the aisle.
                let may_be_reversed = before > 0 && self.codes.variety(0) > self.codes.variety(level);
                Guess::sure(Source::one_part(level)).unless_vouched_for(!may_be_reversed)
            }
            (None, _) => Guess::open(Source::Nowhere, text!("ask-level")),
        }
    }

    /// Whatever the code says before the position. Failing that, anything that may be the aisle is asked about.
    pub fn aisle(&self, side: Source, column: Source, level: Source) -> Guess<Source> {
        if let Some(aisle) = self.named(Role::Aisle).or(self.named(Role::Bank).filter(|bank| bank.value != side)) {
            return aisle;
        }
        let start = self.where_the_position_starts(column, level);
        // Beside named columns, a run of digits was cut by habit and not by its pattern.
        let is_cut_blindly = self.axes.both().is_some()
            && self.code.is_some_and(|code| self.listing.sample().any(|row| glued(row.cell(code)).is_some()));
        if let Some(aisle) = self.parts_before(start, side) {
            let is_doubtful = is_cut_blindly
                && self.codes.varies(start - 1)
                && self.codes.values(start - 1).all(|part| part.starts_with(|first: char| first.is_ascii_digit()));
            return Guess::open_if(is_doubtful, aisle, text!("ask-aisle-part"));
        }
        let is_unused = |&vague: &usize| ![side, column, level].contains(&Source::Column(vague));
        let across = self.axes.across.filter(|&across| self.listing.values(across, 3).len() > 2);
        match across
            .into_iter()
            .chain(self.listing.columns(Role::Rack))
            .chain(self.listing.columns(Role::Zone))
            .find(is_unused)
        {
            Some(vague) if self.listing.varies(vague) => {
                Guess::open(Source::Column(vague), text!("ask-aisle-column", name = self.listing.label(vague)))
            }
            _ if start == 0 && self.codes_begin_differently() => {
                Guess::open(Source::one_part(0), text!("ask-aisle-part"))
            }
            _ => Guess::sure(Source::Nowhere),
        }
    }

    fn named(&self, role: Role) -> Option<Guess<Source>> {
        Some(self.listing.first_of(self.listing.columns(role))?.map(Source::Column))
    }

    /// Whether no other column has that role, and the code does not give another position than this column.
    fn has_no_rival(&self, role: Role, column: usize) -> bool {
        self.named(role).is_none_or(|guess| guess.doubt.is_none()) && !self.codes.contradict(column)
    }

    /// By convention a code ends in column, then level.
    fn numbers_from_the_end(&self, taken: &[Source]) -> Vec<usize> {
        let is_number = |&part: &usize| !taken.contains(&Source::one_part(part)) && self.codes.largest(part).is_some();
        (0..self.codes.parts).rev().filter(is_number).collect()
    }

    /// The first part of the code that gives or repeats the column or the level; 0 unless it has both.
    fn where_the_position_starts(&self, column: Source, level: Source) -> usize {
        let part =
            |source| if let Source::Column(column) = source { self.codes.repeating(column) } else { source.part() };
        part(column).zip(part(level)).map_or(0, |(column, level)| column.min(level))
    }

    /// The parts before `end`, less the side and what follows it.
    fn parts_before(&self, end: usize, side: Source) -> Option<Source> {
        let side_part = if let Source::Column(column) = side {
            self.codes.repeating(column).filter(|&part| self.codes.varies(part))
        } else {
            side.part()
        };
        let parts = match self.codes.side().or(side_part) {
            Some(0) => 1..end,
            side => 0..side.unwrap_or(end).min(end),
        };
        (!parts.is_empty()).then(|| Source::Parts(parts.start, parts.end - 1))
    }

    fn codes_begin_differently(&self) -> bool {
        self.axes.both().is_some() && self.codes.parts >= 3 && self.codes.side() != Some(0) && self.codes.varies(0)
    }
}
