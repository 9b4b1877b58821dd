//! Where one part of a bin's position is written: in a column, or in some parts of the location code.

use crate::file::sheet::Row;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Nowhere,
    Column(usize),
    /// The first and the last of some parts of the code.
    Parts(usize, usize),
}

impl Source {
    /// This source's text in `row`, whose `code` has `parts`.
    pub fn read<'a>(self, row: Row<'a>, code: &'a str, parts: &[Range<usize>]) -> &'a str {
        match self {
            Self::Nowhere => "",
            Self::Column(column) => row.cell(column),
            Self::Parts(first, last) => parts.get(last).map_or("", |last| &code[parts[first].start..last.end]),
        }
    }

    pub fn one_part(part: usize) -> Self {
        Self::Parts(part, part)
    }

    pub fn part(self) -> Option<usize> {
        if let Self::Parts(first, _) = self { Some(first) } else { None }
    }
}
