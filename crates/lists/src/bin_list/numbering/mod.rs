//! From the file's labels to columns, levels and sides that count one by one.

mod labels;
mod lanes;
mod sides;

pub(super) use lanes::mark_rear_bins;

use super::{columns::code::natural_order, rows::Entry};
use crate::{
    cells::words::distinct,
    description::{Description, Guess, numbered},
    findings::Problem,
};
use esa_explorer::internal::rack::{COLUMNS, LEVELS};
use esa_text::{Text, format, text};

/// Gives each entry its place, and tells whether that is just the numbers in its labels.
pub(super) fn number(
    entries: &mut Vec<Entry>,
    are_banks: bool,
    description: &mut Description,
    problems: &mut Vec<Problem>,
) -> Result<bool, Text> {
    let are_plain = [
        labels::read(entries, 0, description, problems),
        labels::read(entries, 1, description, problems),
        sides::in_column_numbers(entries, description),
        close_up_steps(entries, 0, description),
        close_up_steps(entries, 1, description),
        spread_bays(entries)?,
    ];
    sides::in_banks(entries, are_banks, description);
    entries.iter().try_for_each(check_place)?;
    Ok(are_plain.iter().all(|&is_plain| is_plain))
}

/// Levels 10, 20, 30 are three levels.
fn close_up_steps(entries: &mut [Entry], axis: usize, description: &mut Description) -> bool {
    let places = || entries.iter().map(|entry| entry.place[axis]);
    let least = places().min().unwrap_or(0);
    let most = places().max().unwrap_or(0);
    let step = places().fold(0, |step, place| greatest_common_divisor(step, place - least));
    if step < 2 || (most - least) / 2 < step {
        return true;
    }
    let (key, first_key, label) = match axis {
        0 => ("columnStep", "firstColumn", text!("choice-column-step")),
        _ => ("levelStep", "firstLevel", text!("choice-level-step")),
    };
    // A few rows may skip every other number by chance.
    let is_likely = (step >= 5 || entries.len() >= 12) && !description.is_answered(first_key);
    if description.pick(key, label, &[1, step].map(numbered), Guess::sure(if is_likely { step } else { 1 })) == 1 {
        return true;
    }
    entries.iter_mut().for_each(|entry| entry.place[axis] = entry.place[axis].div_ceil(step));
    false
}

fn greatest_common_divisor(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}

/// A bay with three pallets side by side is three columns.
fn spread_bays(entries: &mut [Entry]) -> Result<bool, Text> {
    const MOST_PLACES: usize = 20;
    let mut places = distinct(entries.iter().map(|entry| entry.in_bay), MOST_PLACES + 1);
    if places.len() > MOST_PLACES {
        return Err(text!("list-wide-bay", most = MOST_PLACES));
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

fn check_place(entry: &Entry) -> Result<(), Text> {
    let [column, level] = entry.place;
    let row = || entry.row.number().to_string();
    if f64::from(column) > COLUMNS.max {
        return Err(text!("list-past-columns", row = row(), most = format::count(COLUMNS.max)));
    }
    if f64::from(level) > LEVELS.max {
        return Err(text!("list-past-levels", row = row(), most = format::count(LEVELS.max)));
    }
    Ok(())
}
