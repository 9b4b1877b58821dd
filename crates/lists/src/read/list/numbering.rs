//! From the file's labels to columns, levels and sides that count one by one.
//!
//! An `axis` is 0 for columns and 1 for levels. A stage that gives a `bool` tells whether each place is still just the
//! number in its label.

use super::entries::Entry;
use crate::{
    cells::{
        code::{letter_number, natural_order, ordinal, prefix},
        words::distinct,
    },
    errors::{Part, Problem, Refusal, RowError},
    format::list::{Banks, ColumnNumbers, Labels, Numbering, Others, Prefixes},
};
use esa_explorer::internal::rack::{COLUMNS, LEVELS};
use std::collections::HashMap;

const LETTERS: u32 = 26;
const MOST_PLACES_IN_A_BAY: usize = 20;
const MOST_BANKS: usize = 200;

impl Numbering {
    pub fn apply(&self, entries: &mut Vec<Entry>, problems: &mut Vec<Problem>) -> Result<bool, Refusal> {
        let mut is_plain = true;
        for axis in [0, 1] {
            is_plain &= self.labels[axis].apply(axis, entries, problems);
            if let Some(prefixes) = &self.prefixes[axis] {
                prefixes.apply(axis, entries, problems);
                is_plain = false;
            }
        }
        is_plain &= self.column_numbers.apply(entries);
        is_plain &= close_up_steps(self.steps, entries);
        is_plain &= spread_bays(entries)?;
        self.banks.apply(entries);
        check_limits(entries)?;
        Ok(is_plain)
    }
}

impl Labels {
    pub fn are_letters_in(&self, aisle: &str) -> bool {
        self.are_letters != self.exceptions.binary_search_by(|other| other.as_str().cmp(aisle)).is_ok()
    }

    /// It drops the entries whose label is no number.
    pub fn apply(&self, axis: usize, entries: &mut Vec<Entry>, problems: &mut Vec<Problem>) -> bool {
        let mut is_plain = true;
        entries.retain_mut(|entry| {
            let label = entry.labels[axis];
            let as_letters = letter_number(label);
            let are_letters = self.are_letters_in(&entry.aisle);
            // Unless the aisle counts in letters, a stray `x` is no 24.
            let number = if are_letters { as_letters } else { ordinal(label).filter(|_| as_letters.is_none()) };
            entry.place[axis] = match number {
                Some(number) if are_letters && number > LETTERS => {
                    is_plain = false;
                    self.number_of_two_letters(number)
                }
                Some(number) => number,
                None => {
                    let (axis, label) = (Part::AXES[axis], label.to_owned());
                    let error = if are_letters {
                        RowError::NoLetters { axis, label }
                    } else {
                        RowError::NoNumber { axis, label }
                    };
                    problems.push(entry.row.problem(error));
                    return false;
                }
            };
            true
        });
        is_plain
    }

    fn number_of_two_letters(&self, counted_on: u32) -> u32 {
        let single_letters = if self.letters_begin_at_aa { 0 } else { LETTERS };
        single_letters + if self.letters_double { counted_on / (LETTERS + 1) } else { counted_on - LETTERS }
    }
}

impl Prefixes {
    pub fn apply(&self, axis: usize, entries: &mut Vec<Entry>, problems: &mut Vec<Problem>) {
        let Self { usual, other, others_lie } = self;
        let has = |entry: &Entry, letters: &str| prefix(entry.labels[axis]).eq_ignore_ascii_case(letters);
        let is_left_out =
            |entry: &mut Entry| !has(entry, usual) && (*others_lie == Others::LeftOut || !has(entry, other));
        for entry in entries.extract_if(.., is_left_out) {
            let error = RowError::OtherLetters { axis: Part::AXES[axis], label: entry.labels[axis].into() };
            problems.push(entry.row.problem(error));
        }
        let places = |letters| entries.iter().filter(move |entry| has(entry, letters)).map(|entry| entry.place[axis]);
        let [(first_usual, last_usual), (first_other, last_other)] =
            [usual, other].map(|letters| (places(letters).min().unwrap_or(0), places(letters).max().unwrap_or(0)));
        for entry in entries {
            let number = entry.place[axis];
            entry.place[axis] = match (others_lie, has(entry, other)) {
                (Others::Before, true) => (last_other - number).saturating_add(1),
                (Others::Before, false) => {
                    (number - first_usual).saturating_add(last_other - first_other).saturating_add(2)
                }
                (Others::After, true) => (number - first_other).saturating_add(last_usual).saturating_add(1),
                _ => number,
            };
            if *others_lie == Others::OtherSide {
                entry.side = prefix(entry.labels[axis]).into();
            }
        }
    }
}

impl ColumnNumbers {
    pub fn apply(self, entries: &mut [Entry]) -> bool {
        for entry in entries {
            let number = entry.place[0];
            let (column, side) = match self {
                Self::Plain => return true,
                Self::OddAndEven => (number.div_ceil(2), number % 2),
                Self::HundredsAreSides | Self::HundredsAreRacks => (number % 100, number / 100),
            };
            entry.place[0] = column;
            if self == Self::HundredsAreRacks {
                entry.aisle = format!("{} {side}", entry.aisle).trim().to_owned().into();
            } else if entry.side.is_empty() {
                entry.side = side.to_string().into();
            }
        }
        false
    }
}

pub fn close_up_steps(steps: [u32; 2], entries: &mut [Entry]) -> bool {
    if steps == [1, 1] {
        return true;
    }
    for entry in entries {
        entry.place = [0, 1].map(|axis| entry.place[axis].div_ceil(steps[axis]));
    }
    false
}

/// A bay with three pallets side by side is three columns.
pub fn spread_bays(entries: &mut [Entry]) -> Result<bool, Refusal> {
    let mut places = distinct(entries.iter().map(|entry| entry.in_bay), MOST_PLACES_IN_A_BAY + 1);
    if places.len() > MOST_PLACES_IN_A_BAY {
        return Err(Refusal::WideBay { most: MOST_PLACES_IN_A_BAY });
    }
    places.sort_by(|a, b| natural_order(a, b));
    places.dedup_by(|a, b| natural_order(a, b).is_eq());
    if places.len() < 2 {
        return Ok(true);
    }
    let first_bay = entries.iter().map(|entry| entry.place[0]).min().unwrap_or(1).min(1);
    for entry in entries {
        let within = places.partition_point(|place| natural_order(place, entry.in_bay).is_lt()) as u32;
        entry.place[0] = (entry.place[0] - first_bay).saturating_mul(places.len() as u32).saturating_add(within + 1);
    }
    Ok(false)
}

/// The aisles' names in order, if they could be banks: they are numbered, and have no sides.
pub fn bank_names(entries: &[Entry]) -> Option<Vec<String>> {
    if entries.iter().any(|entry| !entry.side.is_empty()) {
        return None;
    }
    let mut names = distinct(entries.iter().map(|entry| &*entry.aisle), MOST_BANKS);
    // `A1` and `B1` are not neighbours, so all must have the same letters before their number.
    let letters = distinct(names.iter().filter(|name| name.len() > 1).map(|name| prefix(name)), 2);
    let are_numbered = letters.len() < 2 && names.iter().all(|name| ordinal(name).is_some());
    names.sort_by(|a, b| natural_order(a, b));
    (are_numbered && (2..MOST_BANKS).contains(&names.len())).then(|| names.into_iter().map(str::to_owned).collect())
}

impl Banks {
    fn crane_of(self, bank: &str) -> u32 {
        let number = ordinal(bank).unwrap_or(0);
        if self == Self::OneWithTwo { number.div_ceil(2) } else { number / 2 }
    }

    /// Each crane's number, and its name such as `1+2`.
    pub fn cranes(self, banks: &[String]) -> Vec<(u32, String)> {
        let pairs = banks.chunk_by(|a, b| self.crane_of(a) == self.crane_of(b));
        pairs.map(|pair| (self.crane_of(&pair[0]), pair.join("+"))).collect()
    }

    pub fn apply(self, entries: &mut [Entry]) {
        if self == Self::OwnCranes {
            return;
        }
        let Some(banks) = bank_names(entries) else { return };
        let cranes: HashMap<u32, String> = self.cranes(&banks).into_iter().collect();
        for entry in entries {
            let crane = cranes[&self.crane_of(&entry.aisle)].clone();
            entry.side = std::mem::replace(&mut entry.aisle, crane.into());
        }
    }
}

pub fn check_limits(entries: &[Entry]) -> Result<(), Refusal> {
    for entry in entries {
        for (axis, most) in [COLUMNS.max, LEVELS.max].into_iter().enumerate() {
            if f64::from(entry.place[axis]) > most {
                return Err(Refusal::PastTheLimit { row: entry.row.number(), axis: Part::AXES[axis], most });
            }
        }
    }
    Ok(())
}

pub fn mark_rear_bins(front: Option<&str>, entries: &mut [Entry]) {
    if let Some(front) = front {
        entries.iter_mut().for_each(|entry| entry.is_rear = !entry.depth.eq_ignore_ascii_case(front));
    }
}
