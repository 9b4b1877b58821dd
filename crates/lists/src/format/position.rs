//! Which columns, or which parts of the location code, say where a bin is.

use crate::{
    cells::{
        code::{Divided, Shape},
        converted_codes::ConvertedCodes,
    },
    errors::Part,
};
use std::ops::{Index, IndexMut, Range};

#[derive(Clone, Copy, Default)]
pub struct ByPart<T>([T; Part::ALL.len()]);

impl<T> Index<Part> for ByPart<T> {
    type Output = T;

    fn index(&self, part: Part) -> &T {
        &self.0[part as usize]
    }
}

impl<T> IndexMut<Part> for ByPart<T> {
    fn index_mut(&mut self, part: Part) -> &mut T {
        &mut self.0[part as usize]
    }
}

#[derive(Default)]
pub struct Position {
    pub code: Option<usize>,
    pub converted_codes: ConvertedCodes,
    /// A part of the code overrules its column.
    pub columns: ByPart<Option<usize>>,
    /// If there are any, a code that has none of their shapes is a bad row.
    pub patterns: Vec<Pattern>,
    /// The user has said that such codes name other things, such as docks.
    pub not_bins: Vec<Shape>,
    /// Otherwise `NA` stands for "not available".
    pub has_aisle_named_na: bool,
}

impl Position {
    pub fn gives(&self, part: Part) -> bool {
        self.columns[part].is_some() || self.patterns.iter().any(|pattern| pattern.spans[part].is_some())
    }

    pub fn uses_column(&self, column: usize) -> bool {
        self.code == Some(column) || self.columns.0.contains(&Some(column))
    }
}

/// Where the parts are in the codes of one shape.
#[derive(Clone)]
pub struct Pattern {
    pub shape: Shape,
    pub spans: ByPart<Option<Span>>,
}

#[derive(Clone, Copy)]
pub struct Span {
    start: Edge,
    end: Edge,
}

/// A place in one of a code's runs. It counts from the run's end, so that lost leading zeros do no harm.
#[derive(Clone, Copy)]
struct Edge {
    run: usize,
    /// `None` at the run's start.
    letters_after: Option<usize>,
}

impl Span {
    /// The span that is this `range` in this code. `None` unless it begins and ends within runs.
    pub fn of(range: Range<usize>, sample: &Divided) -> Option<Self> {
        let edge = |offset: usize, inside: usize| {
            let run = sample.runs().iter().position(|run| run.contains(&inside))?;
            let Range { start, end } = sample.runs()[run];
            let after = sample.code.get(offset..end)?;
            Some(Edge { run, letters_after: (offset > start).then(|| after.chars().count()) })
        };
        Some(Self { start: edge(range.start, range.start)?, end: edge(range.end, range.end.checked_sub(1)?)? })
    }

    /// The code must have the shape that the span was made for.
    pub fn range_in(self, code: &Divided) -> Range<usize> {
        let offset = |Edge { run, letters_after }| {
            let Range { start, end } = code.runs()[run];
            match letters_after {
                None => start,
                Some(0) => end,
                Some(count) => start + code.code[start..end].char_indices().nth_back(count - 1).map_or(0, |(at, _)| at),
            }
        };
        offset(self.start)..offset(self.end)
    }

    pub fn text_in<'a>(self, code: &Divided<'a>) -> &'a str {
        &code.code[self.range_in(code)]
    }
}
