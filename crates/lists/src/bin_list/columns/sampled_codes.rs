use super::code::{self, Digits, letter_number, ordinal};
use crate::{
    cells::words::{among, distinct, simplified},
    file::sheet::Row,
    listing::Listing,
};

/// Sampled codes that have the commonest number of parts.
pub(super) struct Codes<'a> {
    split: Vec<(Row<'a>, Vec<&'a str>)>,
    pub parts: usize,
}

impl<'a> Codes<'a> {
    const MOST_PARTS: usize = 8;

    pub fn in_column(listing: &Listing<'a>, column: Option<usize>, digits: Digits) -> Self {
        let split = |row: Row<'a>| {
            let code = row.cell(column?);
            Some((row, code::parts(code, digits).into_iter().map(|part| &code[part]).collect::<Vec<_>>()))
        };
        let mut split: Vec<_> = listing.sample().filter_map(split).collect();
        let having = |count: usize| split.iter().filter(|(_, parts)| parts.len() == count).count();
        let parts =
            (1..=Self::MOST_PARTS).max_by_key(|&count| having(count)).filter(|&count| having(count) > 0).unwrap_or(0);
        split.retain(|(_, found)| found.len() == parts);
        Self { split, parts }
    }

    pub fn values(&self, part: usize) -> impl Iterator<Item = &'a str> {
        self.split.iter().map(move |(_, parts)| parts[part])
    }

    pub fn count(&self) -> usize {
        self.split.len()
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
