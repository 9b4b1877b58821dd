//! Sides that hide in other numbers: in a column's hundreds, in odd and even columns, in pairs of banks.

use crate::{
    bin_list::{
        columns::code::{natural_order, ordinal, prefix},
        rows::Entry,
    },
    cells::words::{distinct, examples},
    description::{Description, Guess, option},
};
use esa_text::text;
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Plain,
    HundredsAreSides,
    HundredsAreRacks,
    OddAndEven,
}

/// Tells whether the columns' numbers stay as they are.
pub(super) fn in_column_numbers(entries: &mut [Entry], description: &mut Description) -> bool {
    let options = [
        option("one by one", text!("answer-one-by-one"), Numbers::Plain),
        option("odd and even sides", text!("answer-odd-and-even"), Numbers::OddAndEven),
        option("hundreds are sides", text!("answer-hundreds-sides"), Numbers::HundredsAreSides),
        option("hundreds are racks", text!("answer-hundreds-racks"), Numbers::HundredsAreRacks),
    ];
    // Whoever says that the columns begin at 101 has taken the numbers as they stand.
    let is_plain = description.answer("firstColumn").is_some_and(|first| first.len() > 2);
    let guess = if is_plain { Guess::sure(Numbers::Plain) } else { guess_numbers(entries) };
    let numbers = description.pick("numbering", text!("choice-numbering"), &options, guess);
    for entry in entries {
        let number = entry.place[0];
        let (column, side) = match numbers {
            Numbers::Plain => return true,
            Numbers::OddAndEven => (number.div_ceil(2), number % 2),
            Numbers::HundredsAreSides | Numbers::HundredsAreRacks => (number % 100, number / 100),
        };
        entry.place[0] = column;
        if numbers == Numbers::HundredsAreRacks {
            entry.aisle = format!("{} {side}", entry.aisle).trim().to_owned().into();
        } else if entry.side.is_empty() {
            entry.side = side.to_string().into();
        }
    }
    false
}

fn guess_numbers(entries: &[Entry]) -> Guess<Numbers> {
    let columns = || entries.iter().map(|entry| entry.place[0]);
    // Each aisle's hundreds, and each side's remainders by two.
    let mut hundreds = HashMap::<_, Vec<u32>>::new();
    let mut parities = HashMap::new();
    let mut sides_keep_parity = true;
    for entry in entries {
        let known = hundreds.entry(&*entry.aisle).or_default();
        let hundred = entry.place[0] / 100;
        if known.len() < 3 && !known.contains(&hundred) {
            known.push(hundred);
        }
        sides_keep_parity &=
            *parities.entry((&*entry.aisle, &*entry.side)).or_insert(entry.place[0] % 2) == entry.place[0] % 2;
    }
    let most_hundreds = hundreds.values().map(Vec::len).max().unwrap_or(0);
    let skips_to_each_hundred = most_hundreds > 1
        && columns().all(|column| column % 100 < 90)
        && columns().min() > Some(99)
        && columns().any(|column| column % 10 > 0);
    let question = || {
        text!(
            "ask-hundreds",
            least = columns().min().unwrap_or(0).to_string(),
            most = columns().max().unwrap_or(0).to_string()
        )
    };
    match most_hundreds {
        // Where the codes tell aisles apart by something else, the hundreds are within one.
        2 if skips_to_each_hundred && hundreds.len() > 1 => Guess::sure(Numbers::HundredsAreSides),
        2 if skips_to_each_hundred => Guess::doubted(Numbers::HundredsAreSides, question()),
        _ if skips_to_each_hundred => Guess::doubted(Numbers::HundredsAreRacks, question()),
        _ if sides_keep_parity && parities.len() > hundreds.len() && entries.len() >= 4 * parities.len() => {
            Guess::sure(Numbers::OddAndEven)
        }
        _ => Guess::sure(Numbers::Plain),
    }
}

/// Joins the racks that face one crane. `are_banks` if the header hints that what names the aisles are single faces.
pub(super) fn in_banks(entries: &mut [Entry], are_banks: bool, description: &mut Description) {
    let mut names: Vec<String> =
        distinct(entries.iter().map(|entry| &*entry.aisle), 200).into_iter().map(str::to_owned).collect();
    // `A1` and `B1` are not neighbours, so all must have the same letters before their number.
    let letters = distinct(names.iter().filter(|name| name.len() > 1).map(|name| prefix(name)), 2);
    let are_numbered = letters.len() < 2 && names.iter().all(|name| ordinal(name).is_some());
    if names.len() < 2 || names.len() == 200 || !are_numbered || entries.iter().any(|entry| !entry.side.is_empty()) {
        return;
    }
    names.sort_by(|a, b| natural_order(a, b));
    // With a shift of 1, banks 1 and 2 have the same half; with none, banks 2 and 3.
    let crane = |name: &str, shift: u32| ordinal(name).unwrap_or(0).saturating_add(shift) / 2;
    let pairs = |shift: u32| -> Vec<String> {
        names.chunk_by(|a, b| crane(a, shift) == crane(b, shift)).map(|pair| pair.join("+")).collect()
    };
    let shown = |shift: u32| text!("answer-banks", pairs = examples(pairs(shift).iter().map(String::as_str)));
    let options = [
        option("each has its own crane", text!("answer-own-crane"), None),
        option("1 and 2 share a crane", shown(1), Some(1)),
        option("2 and 3 share a crane", shown(0), Some(0)),
    ];
    let question = text!("ask-banks", names = examples(names.iter().map(String::as_str)));
    let guess = if are_banks && !description.is_answered("aisle") && !description.is_asked("aisle") {
        Guess::doubted(Some(1), question)
    } else {
        Guess::sure(None)
    };
    let Some(shift) = description.pick("banks", text!("choice-banks"), &options, guess) else { return };
    let pair_of: HashMap<u32, String> = names
        .chunk_by(|a, b| crane(a, shift) == crane(b, shift))
        .map(|pair| (crane(&pair[0], shift), pair.join("+")))
        .collect();
    for entry in entries {
        let pair = pair_of[&crane(&entry.aisle, shift)].clone();
        entry.side = std::mem::replace(&mut entry.aisle, pair.into());
    }
}
