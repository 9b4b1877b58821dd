//! Where a run of digits such as `10100101` is cut into aisle, column and level.

use super::{
    position::Asking,
    sampled_codes::{Digits, glued},
};
use crate::{
    cells::words::shortened,
    description::{Guess, Key, option},
    sniff::listing::Listing,
};
use esa_text::text;
use std::collections::HashMap;

/// Enough rows to see the pattern of any rack.
const MOST_CODES: usize = 5000;

/// A way to cut the codes, and how much like a rack its result is.
struct Cut {
    digits: Digits,
    aisles: usize,
    /// The share of the places that it implies which have a bin.
    fill: f64,
    most_columns: u32,
    /// Whether it leaves only zeros for the aisle.
    has_aisle_zero: bool,
}

/// The right cut gives a few well-filled racks. A wrong one gives vast empty ones, or many small ones.
pub(super) fn sniff(listing: &Listing, column: usize, asking: &mut Asking) -> Digits {
    let Some(codes) = glued_codes(listing, column) else { return Digits::USUAL };
    let (example, longest) =
        codes.iter().map(|&(_, digits)| (digits, digits.len())).max_by_key(|code| code.1).unwrap_or_default();
    let all = (1..=3.min(longest - 1))
        .flat_map(|level| (1..=4.min(longest - level)).map(move |column| Digits { column, level }));
    let cuts: Vec<Cut> = all.map(|digits| Cut::of(&codes, digits)).collect();
    let shown = |digits: Digits| {
        let (rest, level) = example.split_at(longest - digits.level.min(longest));
        let (aisle, column) = rest.split_at(rest.len().saturating_sub(digits.column));
        let [aisle, column, level] = [aisle, column, level].map(shortened);
        if aisle.is_empty() {
            text!("answer-split", column, level)
        } else {
            text!("answer-split-with-aisle", aisle, column, level)
        }
    };
    let with_level = |level: usize| best(cuts.iter().filter(move |cut| cut.digits.level == level));

    let (guess, is_sure) = best(cuts.iter());
    let levels =
        [1, 2, 3].map(|level| option(level.to_string(), shown(Digits { level, ..with_level(level).0 }), level));
    let guess = Guess::open_if(!is_sure, guess.level, text!("ask-digits", code = shortened(example)));
    let guess = asking.about_the_code(&Key::LevelDigits, guess);
    let level = asking.decisions.pick(Key::LevelDigits, text!("choice-level-digits"), &levels, guess);
    // The user's answer showed a whole cut, so the column's digits need no second question.
    let columns = [1, 2, 3, 4].map(|column| option(column.to_string(), shown(Digits { column, level }), column));
    let column = asking.decisions.pick(
        Key::ColumnDigits,
        text!("choice-column-digits"),
        &columns,
        Guess::sure(with_level(level).0.column),
    );
    Digits { column, level }
}

/// Each code as what precedes its digits, and those digits; if most codes are of that kind.
fn glued_codes<'a>(listing: &Listing<'a>, column: usize) -> Option<Vec<(&'a str, &'a str)>> {
    let cut = |code: &'a str| glued(code).filter(|run| run.len() < 16).map(|run| (&code[..run.start], &code[run]));
    if listing.filled(column).all(|code| cut(code).is_none()) {
        return None;
    }
    let mut codes: Vec<_> = listing.cells(column).filter_map(cut).collect();
    if 2 * codes.len() <= listing.data.len() {
        return None;
    }
    // The lowest codes are whole columns of the first racks, in whatever order the file has them.
    codes.sort_unstable_by_key(|&(before, digits)| (before, digits.len(), digits));
    codes.dedup();
    codes.truncate(MOST_CODES);
    Some(codes)
}

/// Of the cuts that fill their racks well, the one with the fewest aisles; and whether it is beyond doubt.
fn best<'a>(cuts: impl Iterator<Item = &'a Cut> + Clone) -> (Digits, bool) {
    // A cut too far to the right makes an aisle of every column.
    let is_racklike = |cut: &Cut| cut.aisles <= cut.most_columns as usize;
    let any_racklike = cuts.clone().any(is_racklike);
    let cuts = cuts.filter(move |cut| is_racklike(cut) || !any_racklike);
    let fullest = cuts.clone().map(|cut| cut.fill).fold(0.0, f64::max);
    let rank =
        |cut: &Cut| (cut.aisles, ((1.0 - cut.fill) * 1e6) as u32, cut.has_aisle_zero, cut.digits.column.abs_diff(2));
    let Some(best) = cuts.clone().filter(|cut| cut.fill >= 0.6 * fullest).min_by_key(|cut| rank(cut)) else {
        return (Digits::USUAL, false);
    };
    let has_rival = cuts
        .into_iter()
        .any(|cut| cut.digits.level != best.digits.level && cut.aisles <= best.aisles && cut.fill >= 0.7 * best.fill);
    (best.digits, best.fill >= 0.3 && any_racklike && !has_rival)
}

impl Cut {
    fn of(codes: &[(&str, &str)], digits: Digits) -> Self {
        let mut extents: HashMap<(&str, u64), [u32; 2]> = HashMap::new();
        // Levels 10, 20, 30 are three.
        let step = if digits.level > 1 && codes.iter().all(|code| code.1.ends_with('0')) { 10 } else { 1 };
        for &(before, run) in codes {
            let number = run.parse::<u64>().unwrap_or(0);
            let [columns, levels] = [digits.column, digits.level].map(|count| 10u64.pow(count as u32));
            let extent = extents.entry((before, number / levels / columns)).or_insert([1, 1]);
            *extent =
                [extent[0].max((number / levels % columns) as u32), extent[1].max((number % levels / step) as u32)];
        }
        let places: u64 = extents.values().map(|extent| u64::from(extent[0] * extent[1])).sum();
        let most_columns = extents.values().map(|extent| extent[0]).max().unwrap_or(0);
        let has_aisle_zero = extents.keys().all(|key| key.1 == 0)
            && codes.iter().any(|code| code.1.len() > digits.column + digits.level);
        Self {
            digits,
            has_aisle_zero,
            aisles: extents.len(),
            fill: (codes.len() as f64 / places as f64).min(1.0),
            most_columns,
        }
    }
}
