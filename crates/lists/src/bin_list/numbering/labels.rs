//! From a column's or level's label to its number: `07`, `AB`, `B1`.

use crate::{
    bin_list::{
        columns::code::{letter_number, ordinal, prefix},
        rows::Entry,
    },
    cells::words::{among, distinct, examples, shortened},
    description::{Description, Guess, option},
    findings::Problem,
};
use esa_text::{Text, text};

/// Where the labels with other letters than usual lie: `B1` among `1`, `2`, `3`.
#[derive(Clone, Copy, PartialEq)]
enum Others {
    /// Counting away from the usual ones, as basements do.
    Before,
    After,
    OtherSide,
    LeftOut,
}

/// Sets each entry's place on `axis` (0 for columns, 1 for levels), and drops the entries that have none.
/// Tells whether each place is just the number in its label.
pub(super) fn read(
    entries: &mut Vec<Entry>,
    axis: usize,
    description: &mut Description,
    problems: &mut Vec<Problem>,
) -> bool {
    let lettered = entries.iter().filter(|entry| letter_number(entry.labels[axis]).is_some()).count();
    let is_lettered = 2 * lettered > entries.len();
    // Unless the list counts in letters, a stray `x` is no 24.
    let number = |label: &str| {
        if is_lettered { letter_number(label) } else { ordinal(label).filter(|_| letter_number(label).is_none()) }
    };
    entries.retain_mut(|entry| {
        let found = number(entry.labels[axis]);
        if found.is_none() {
            let name = axis_name(axis);
            let value = shortened(entry.labels[axis]);
            problems.push(Problem::at(
                entry.row,
                if is_lettered { text!("row-no-letters", name, value) } else { text!("row-no-number", name, value) },
            ));
        }
        entry.place[axis] = found.unwrap_or(0);
        found.is_some()
    });
    if is_lettered { close_up_letters(entries, axis) } else { order_prefixes(entries, axis, description, problems) }
}

fn axis_name(axis: usize) -> Text {
    if axis == 0 { text!("part-column") } else { text!("part-level") }
}

/// Some lists begin at `AA`, and some go on from `Z` with `AA`, `BB`, `CC`.
fn close_up_letters(entries: &mut [Entry], axis: usize) -> bool {
    let pairs = || entries.iter().map(|entry| entry.labels[axis].as_bytes()).filter(|label| label.len() == 2);
    let count = pairs().count();
    let are_doubled = pairs().all(|label| label[0].eq_ignore_ascii_case(&label[1]));
    let singles = if count == entries.len() { 0 } else { 26 };
    for entry in entries.iter_mut().filter(|entry| entry.labels[axis].len() == 2) {
        entry.place[axis] = singles + if are_doubled { entry.place[axis] / 27 } else { entry.place[axis] - 26 };
    }
    count == 0
}

/// `B1` and `1` are different places, and only the user knows which is where.
fn order_prefixes(
    entries: &mut Vec<Entry>,
    axis: usize,
    description: &mut Description,
    problems: &mut Vec<Problem>,
) -> bool {
    let mut prefixes = distinct(entries.iter().map(|entry| prefix(entry.labels[axis])), 8);
    let has = |entry: &Entry, letters: &str| prefix(entry.labels[axis]).eq_ignore_ascii_case(letters);
    prefixes.sort_by_cached_key(|letters| {
        (!letters.is_empty(), std::cmp::Reverse(entries.iter().filter(|entry| has(entry, letters)).count()))
    });
    let [usual, other, ..] = prefixes[..] else { return true };

    let labels =
        |letters: &str| examples(entries.iter().filter(|entry| has(entry, letters)).map(|entry| entry.labels[axis]));
    let name = axis_name(axis);
    let others = labels(other);
    let usuals = labels(usual);
    let mut options = vec![
        option("before the others", text!("answer-before", usuals), Others::Before),
        option("after the others", text!("answer-after", usuals), Others::After),
        option("not in this rack", text!("answer-not-this-rack"), Others::LeftOut),
    ];
    let may_be_sides = axis == 0 && entries.iter().all(|entry| entry.side.is_empty());
    options.extend(may_be_sides.then(|| option("on the other side", text!("answer-other-side"), Others::OtherSide)));
    let question = text!("ask-prefix", name, others, usuals);
    let guess = match other.to_ascii_lowercase() {
        _ if may_be_sides && among(&format!("{usual}{other}").to_ascii_lowercase(), "lr rl") => {
            Guess::sure(Others::OtherSide)
        }
        _ if may_be_sides => Guess::doubted(Others::OtherSide, question),
        letters => Guess::doubted(if among(&letters, "b u ug k") { Others::Before } else { Others::After }, question),
    };
    let key = ["otherColumns", "otherLevels"][axis];
    let choice = description.pick(key, text!("choice-prefix", others), &options, guess);

    let left_out =
        entries.extract_if(.., |entry| !has(entry, usual) && (choice == Others::LeftOut || !has(entry, other)));
    problems.extend(
        left_out.map(|entry| {
            Problem::at(entry.row, text!("row-other-letters", name, value = shortened(entry.labels[axis])))
        }),
    );
    let places = |letters| entries.iter().filter(move |entry| has(entry, letters)).map(|entry| entry.place[axis]);
    let [usual_ends, other_ends] =
        [usual, other].map(|letters| (places(letters).min().unwrap_or(0), places(letters).max().unwrap_or(0)));
    for entry in entries {
        let is_other = has(entry, other);
        let number = entry.place[axis];
        entry.place[axis] = match (choice, is_other) {
            (Others::Before, true) => (other_ends.1 - number).saturating_add(1),
            (Others::Before, false) => {
                (number - usual_ends.0).saturating_add(other_ends.1 - other_ends.0).saturating_add(2)
            }
            (Others::After, true) => (number - other_ends.0).saturating_add(usual_ends.1).saturating_add(1),
            _ => number,
        };
        if choice == Others::OtherSide {
            entry.side = prefix(entry.labels[axis]).into();
        }
    }
    false
}
