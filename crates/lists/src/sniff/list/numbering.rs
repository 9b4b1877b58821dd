//! How the labels count columns, levels, sides and depths. An `axis` is 0 for columns and 1 for levels.

use crate::{
    cells::{
        code::{letter_number, natural_order, prefix},
        states::State,
        words::{among, distinct, examples, shortened, simplified},
    },
    description::{Decisions, Doubt, Guess, Key, numbered, option},
    errors::{FileRole, Part, Refusal},
    format::list::{Banks, ColumnNumbers, Labels, Numbering, Others, Prefixes},
    read::list::{entries::Entry, numbering as read},
    sniff::{listing::Listing, roles::Role},
};
use esa_text::text;
use std::collections::{BTreeMap, HashMap};

/// It leaves the entries numbered. If it `expects_two_sides` and the entries name none, it asks where they hide.
pub(super) fn sniff(
    listing: &Listing,
    entries: &mut Vec<Entry>,
    expects_two_sides: bool,
    decisions: &mut Decisions,
) -> Result<Numbering, Refusal> {
    // The reading reports these.
    let problems = &mut Vec::new();
    let mut labels = [Labels::default(), Labels::default()];
    let mut prefixes = [None, None];
    for axis in [0, 1] {
        labels[axis] = sniff_labels(entries, axis, decisions);
        labels[axis].apply(axis, entries, problems);
        prefixes[axis] = sniff_prefixes(entries, axis, &labels[axis], decisions);
        prefixes[axis].iter().for_each(|prefixes| prefixes.apply(axis, entries, problems));
    }
    let lacks_sides = expects_two_sides && entries.iter().all(|entry| entry.side.is_empty());
    let column_numbers = sniff_column_numbers(entries, lacks_sides, decisions);
    column_numbers.apply(entries);
    let steps = [0, 1].map(|axis| sniff_step(entries, axis, decisions));
    read::close_up_steps(steps, entries);
    read::spread_bays(entries)?;
    let banks = sniff_banks(listing, entries, lacks_sides, decisions);
    banks.apply(entries);
    Ok(Numbering { labels, prefixes, column_numbers, steps, banks })
}

/// Some lists begin at `AA`, and some go on from `Z` with `AA`, `BB`, `CC`.
fn sniff_labels(entries: &[Entry], axis: usize, decisions: &mut Decisions) -> Labels {
    /// Fewer rows do not show that their aisle counts in its own way.
    const LEAST_ROWS: usize = 5;
    let is_lettered = |entry: &&Entry| letter_number(entry.labels[axis]).is_some();
    let lettered = entries.iter().filter(is_lettered).count();
    let are_letters = 2 * lettered > entries.len();
    let mut rows_by_aisle: BTreeMap<&str, [usize; 2]> = BTreeMap::new();
    for entry in entries.iter().filter(|_| 0 < lettered && lettered < entries.len()) {
        rows_by_aisle.entry(&entry.aisle).or_default()[usize::from(is_lettered(&entry) != are_letters)] += 1;
    }
    rows_by_aisle.retain(|_, &mut [usual, other]| other > usual && other >= LEAST_ROWS);
    if !rows_by_aisle.is_empty() && !count_in_their_own_way(examples(rows_by_aisle.keys().copied()), axis, decisions) {
        rows_by_aisle.clear();
    }
    let mut labels =
        Labels { are_letters, exceptions: rows_by_aisle.into_keys().map(str::to_owned).collect(), ..Labels::default() };

    let counted = entries.iter().filter(is_lettered).filter(|entry| labels.are_letters_in(&entry.aisle));
    let letters: Vec<&[u8]> = counted.map(|entry| entry.labels[axis].as_bytes()).collect();
    labels.letters_double = letters.iter().all(|label| label[0].eq_ignore_ascii_case(&label[label.len() - 1]));
    labels.letters_begin_at_aa = letters.iter().all(|label| label.len() == 2);
    labels
}

/// Aisles that have numbers where the others have letters, or the reverse, may as well be places on the floor.
fn count_in_their_own_way(aisles: String, axis: usize, decisions: &mut Decisions) -> bool {
    let options = [
        option("bins", text!("answer-bins-too"), true),
        option("not in this rack", text!("answer-not-this-rack"), false),
    ];
    let question = text!("ask-letters", name = Part::AXES[axis].text(), aisles);
    let key = if axis == 0 { Key::ColumnLetters } else { Key::LevelLetters };
    let guess = Guess { value: false, doubt: Some(Doubt::open(question).or_note()) };
    decisions.pick(key, text!("choice-letters", aisles), &options, guess)
}

/// `B1` and `1` are different places, and only the user knows which is where.
fn sniff_prefixes(entries: &[Entry], axis: usize, labels: &Labels, decisions: &mut Decisions) -> Option<Prefixes> {
    if labels.are_letters || !labels.exceptions.is_empty() {
        return None;
    }
    let mut prefixes = distinct(entries.iter().map(|entry| prefix(entry.labels[axis])), 8);
    if prefixes.len() < 2 {
        return None;
    }
    let with = |letters: &str| -> Vec<&str> {
        entries
            .iter()
            .map(|entry| entry.labels[axis])
            .filter(|label| prefix(label).eq_ignore_ascii_case(letters))
            .collect()
    };
    prefixes.sort_by_cached_key(|letters| (!letters.is_empty(), std::cmp::Reverse(with(letters).len())));
    let [usual, other] = [prefixes[0], prefixes[1]];
    let usuals = examples(with(usual));
    let others = examples(with(other));
    let mut options = vec![
        option("before the others", text!("answer-before", usuals), Others::Before),
        option("after the others", text!("answer-after", usuals), Others::After),
        option("not in this rack", text!("answer-not-this-rack"), Others::LeftOut),
    ];
    let may_be_sides = axis == 0 && entries.iter().all(|entry| entry.side.is_empty());
    options.extend(may_be_sides.then(|| option("on the other side", text!("answer-other-side"), Others::OtherSide)));
    let guess = if may_be_sides && among(&format!("{usual}{other}").to_ascii_lowercase(), "lr rl") {
        Guess::sure(Others::OtherSide)
    } else {
        Guess::open(Others::After, text!("ask-prefix", name = Part::AXES[axis].text(), others, usuals))
    };
    let key = if axis == 0 { Key::OtherColumns } else { Key::OtherLevels };
    let others_lie = decisions.pick(key, text!("choice-prefix", others), &options, guess);
    Some(Prefixes { usual: usual.to_owned(), other: other.to_owned(), others_lie })
}

/// Sides may hide in a column's hundreds, or in odd and even columns.
fn sniff_column_numbers(entries: &[Entry], lacks_sides: bool, decisions: &mut Decisions) -> ColumnNumbers {
    let options = [
        option("one by one", text!("answer-one-by-one"), ColumnNumbers::Plain),
        option("odd and even sides", text!("answer-odd-and-even"), ColumnNumbers::OddAndEven),
        option("hundreds are sides", text!("answer-hundreds-sides"), ColumnNumbers::HundredsAreSides),
        option("hundreds are racks", text!("answer-hundreds-racks"), ColumnNumbers::HundredsAreRacks),
    ];
    // Whoever says that the columns begin at 101 has taken the numbers as they stand.
    let is_plain = decisions.answer(&Key::FirstColumn).is_some_and(|first| first.len() > 2);
    let guess = match guess_hundreds(entries) {
        _ if is_plain => Guess::sure(ColumnNumbers::Plain),
        Some(guess) => guess,
        None if sides_keep_parity(entries) => Guess::sure(ColumnNumbers::OddAndEven),
        None => Guess::open_if(lacks_sides, ColumnNumbers::Plain, text!("ask-sides-in-columns")),
    };
    decisions.pick(Key::Numbering, text!("choice-numbering"), &options, guess)
}

/// `None` unless the columns start again at each hundred.
fn guess_hundreds(entries: &[Entry]) -> Option<Guess<ColumnNumbers>> {
    let columns = || entries.iter().map(|entry| entry.place[0]);
    if !columns().all(|column| column >= 100 && column % 100 < 90) || columns().all(|column| column % 10 == 0) {
        return None;
    }
    let mut hundreds_by_aisle = HashMap::<_, Vec<u32>>::new();
    for entry in entries {
        let known = hundreds_by_aisle.entry(&*entry.aisle).or_default();
        if known.len() < 3 && !known.contains(&(entry.place[0] / 100)) {
            known.push(entry.place[0] / 100);
        }
    }
    let question = text!("ask-hundreds", least = columns().min()?.to_string(), most = columns().max()?.to_string());
    match hundreds_by_aisle.values().map(Vec::len).max()? {
        1 => None,
        // Where the codes tell aisles apart by something else, the hundreds are within one.
        2 => Some(Guess::open_if(hundreds_by_aisle.len() == 1, ColumnNumbers::HundredsAreSides, question)),
        _ => Some(Guess::open(ColumnNumbers::HundredsAreRacks, question)),
    }
}

/// Whether each side has only odd or only even columns, and some aisle has two sides.
fn sides_keep_parity(entries: &[Entry]) -> bool {
    let mut parities = BTreeMap::new();
    for entry in entries {
        if *parities.entry((&*entry.aisle, &*entry.side)).or_insert(entry.place[0] % 2) != entry.place[0] % 2 {
            return false;
        }
    }
    let has_two_sides = parities.keys().zip(parities.keys().skip(1)).any(|(one, next)| one.0 == next.0);
    has_two_sides && entries.len() >= 4 * parities.len()
}

fn sniff_step(entries: &[Entry], axis: usize, decisions: &mut Decisions) -> u32 {
    let places = || entries.iter().map(|entry| entry.place[axis]);
    let least = places().min().unwrap_or(0);
    let most = places().max().unwrap_or(0);
    let step = places().fold(0, |step, place| if step == 1 { 1 } else { greatest_common_divisor(step, place - least) });
    if step < 2 || (most - least) / 2 < step {
        return 1;
    }
    let (key, first_key, label) = match axis {
        0 => (Key::ColumnStep, Key::FirstColumn, text!("choice-column-step")),
        _ => (Key::LevelStep, Key::FirstLevel, text!("choice-level-step")),
    };
    // A few rows may skip every other number by chance, and the few bins of a log any numbers.
    let is_likely =
        (step >= 5 && decisions.file() != FileRole::Log || entries.len() >= 12) && !decisions.is_answered(&first_key);
    decisions.pick(key, label, &[1, step].map(numbered), Guess::sure(if is_likely { step } else { 1 }))
}

fn greatest_common_divisor(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}

fn sniff_banks(listing: &Listing, entries: &[Entry], lacks_sides: bool, decisions: &mut Decisions) -> Banks {
    let Some(names) = read::bank_names(entries) else { return Banks::OwnCranes };
    let shown = |banks: Banks| {
        text!("answer-banks", pairs = examples(banks.cranes(&names).iter().map(|(_, name)| name.as_str())))
    };
    let options = [
        option("each has its own crane", text!("answer-own-crane"), Banks::OwnCranes),
        option("1 and 2 share a crane", shown(Banks::OneWithTwo), Banks::OneWithTwo),
        option("2 and 3 share a crane", shown(Banks::TwoWithThree), Banks::TwoWithThree),
    ];
    let are_named_banks = listing.column(Role::Aisle).is_none()
        && [Role::Bank, Role::Rack].iter().any(|&role| listing.column(role).is_some());
    let is_up_to_the_user = decisions.is_answered(&Key::Aisle) || decisions.is_asked(&Key::Aisle);
    let is_doubtful = are_named_banks && !is_up_to_the_user || lacks_sides && !decisions.is_asked(&Key::Numbering);
    let question = text!("ask-banks", names = examples(names.iter().map(String::as_str)));
    decisions.pick(Key::Banks, text!("choice-banks"), &options, Guess::open_if(is_doubtful, Banks::OwnCranes, question))
}

/// The depth of a lane's front bin. The entries' states must be known: lanes fill from the rear, which tests the guess.
pub(super) fn sniff_front(entries: &[Entry], decisions: &mut Decisions) -> Result<Option<String>, Refusal> {
    const FRONT: &str = "1 01 f front v vorne vorn avant delante 前 浅";
    let mut labels = distinct(entries.iter().map(|entry| entry.depth), 3);
    labels.sort_by(|a, b| natural_order(a, b));
    let [first, second] = match labels[..] {
        [first, second] => [first, second],
        [_, _, _] => return Err(Refusal::TooDeep { depths: examples(labels) }),
        _ => return Ok(None),
    };
    let at = |label: &'_ str, state| {
        entries.iter().filter(|entry| entry.depth.eq_ignore_ascii_case(label) && entry.state == state).count() as f64
    };
    let fullness =
        |label: &str| at(label, State::Occupied) / (at(label, State::Occupied) + at(label, State::Open)).max(1.0);
    let by_name =
        [first, second].into_iter().find(|label| among(&simplified(label), FRONT)).filter(|_| simplified(first) != "0");
    let guess = match by_name {
        Some(front) if fullness(front) - fullness(first).min(fullness(second)) < 0.1 => Guess::sure(front),
        _ => Guess::open(first, text!("ask-front")),
    };
    let options = [first, second].map(|label| option(label, shortened(label).into(), label));
    Ok(Some(decisions.pick(Key::Front, text!("choice-front"), &options, guess).to_owned()))
}
