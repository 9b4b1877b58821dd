//! Which of a log's places are in the rack. A load is stored if it comes from outside, and retrieved if it goes there.

use super::{guess::names_a_quantity, words::moves_nothing};
use crate::{
    cells::{
        code::runs,
        numbers::number,
        words::{distinct, examples, has_digit, mentions, shortened},
    },
    description::{Alternative, Decisions, Doubt, Guess, Key, option},
    format::log::{Places, Whereabouts},
    sniff::listing::Listing,
};
use esa_text::{Text, text};
use std::collections::{BTreeMap, HashMap};

// These lists are as `mentions` takes them.
const FROM: &str =
    "from source src origin von vonlager* quell* de desde origen origine da van откуда *源* *起始* *移出*";
const TO: &str =
    "to destination dest dst target nach nachlager* ziel* vers a hacia destino naar куда *目标* *目的* *移入*";
const OUTSIDE: &str = "dock* door* gate* ramp* conveyor* station* stag* receiv* ship* vendor* supplier* customer* production \
    in out inbound outbound io wareneingang warenausgang versand tor quai muelle *站台* *月台* *入库口* *出库口*";
const DEPENDS_ON: &str = "depends on";
/// So many groups get a decision, and a group is divided into no more.
const MOST_GROUPS: usize = 30;
/// So many of a name's first parts can divide a group.
const MOST_PARTS: usize = 8;
/// A group may be divided by its aisle, and one of those by its level.
const MOST_DIVISIONS: usize = 2;

/// Two columns with such names that hold neither times, people nor amounts.
pub(super) fn named_columns(listing: &Listing, free: &[usize]) -> Option<[Guess<usize>; 2]> {
    let named = |key: Key, names: &str| {
        let fits = |&column: &usize| {
            let name = &listing.names[column];
            // `de` and `a` stand in many a longer name.
            let is_named =
                mentions(name, names) && (name.split_whitespace().count() < 3 || !mentions(name, "de da a von van"));
            listing.is_free_for(&key, column)
                && is_named
                && !mentions(name, "date time valid user *datum")
                && !names_a_quantity(listing, column)
                && listing.varies(column)
        };
        let mut columns: Vec<usize> = free.iter().copied().filter(fits).collect();
        let any_holds_places = columns.iter().any(|&column| !holds_amounts(listing, column));
        columns.retain(|&column| !any_holds_places || !holds_amounts(listing, column));
        columns.sort_by_cached_key(|&column| std::cmp::Reverse(listing.values(column, 100).len()));
        Some(listing.first_of(columns.into_iter())?.unless_vouched_for(any_holds_places))
    };
    Some([named(Key::From, FROM)?, named(Key::To, TO)?]).filter(|[from, to]| from.value != to.value)
}

/// Codes that are numbers have one length, but for a lost zero.
fn holds_amounts(listing: &Listing, column: usize) -> bool {
    let lengths = || listing.filled(column).map(str::len);
    let spread = lengths().max().zip(lengths().min()).map_or(0, |(longest, shortest)| longest - shortest);
    spread > 1 && listing.filled(column).all(|cell| number(cell).is_some())
}

/// Places that are written alike.
#[derive(Default)]
struct Group<'a> {
    /// In order.
    names: Vec<&'a str>,
    uses: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Lies(Whereabouts),
    DependsOn(Divider),
}

#[derive(Clone, Copy, PartialEq)]
enum Divider {
    /// From 0.
    Part(usize),
    FirstLetters(usize),
}

impl Divider {
    fn of(self, name: &str) -> &str {
        match self {
            Self::Part(part) => runs(name, true).nth(part).map_or("", |run| &name[run]),
            Self::FirstLetters(count) => name.char_indices().nth(count).map_or(name, |(end, _)| &name[..end]),
        }
    }

    /// In keys and answers.
    fn spelling(self) -> String {
        match self {
            Self::Part(part) => format!("part {}", part + 1),
            Self::FirstLetters(count) => format!("first {count}"),
        }
    }

    fn label(self, values: String) -> Text {
        match self {
            Self::Part(part) => text!("answer-depends-on-part", part = part + 1, values),
            Self::FirstLetters(_) => text!("answer-depends-on-start", values),
        }
    }
}

struct Deciding<'a> {
    uses: HashMap<&'a str, usize>,
    /// The groups that are not divided. One that is a part of another is never guessed, and has no key here.
    decided: Vec<(Option<Key>, Whereabouts, Vec<&'a str>)>,
}

pub(super) fn sniff(listing: &Listing, from: usize, to: usize, decisions: &mut Decisions) -> Places {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    listing.cells(from).chain(listing.cells(to)).for_each(|name| *uses.entry(name).or_default() += 1);
    let is_divided =
        |group: &str| decisions.answer(&Key::Place(group.into())).is_some_and(|answer| answer.starts_with(DEPENDS_ON));
    let groups = groups(&uses, listing.data.len(), is_divided);
    let patterns: Vec<String> = groups.iter().map(|(pattern, _)| pattern.clone()).collect();
    let most_names = groups.iter().map(|(_, group)| group.names.len()).max().unwrap_or(0);
    let mut deciding = Deciding { uses, decided: Vec::new() };
    for (name, group) in groups.into_iter().take(MOST_GROUPS) {
        let mut guess = guess(&name, &group.names, most_names);
        // Only its many uses tell this place from those that are written alike.
        let its_pattern = pattern(group.names[0]);
        if its_pattern != name && patterns.contains(&its_pattern) {
            guess.doubt.get_or_insert(Doubt::open(text!("ask-log-place")).or_note());
        }
        deciding.decide(name, None, group, guess, MOST_DIVISIONS, decisions);
    }
    let named = deciding.decided.iter().flat_map(|(_, lie, names)| names.iter().map(|&name| (name.to_owned(), *lie)));
    let places = Places { from, to, lie: named.collect() };
    deciding.doubt_by_the_moves(listing, &places, decisions);
    places
}

fn guess(pattern: &str, names: &[&str], most_names: usize) -> Guess<Whereabouts> {
    let is_a_station = names[0].is_empty() || mentions(names[0], OUTSIDE) && names.len() < most_names.max(2);
    let has_bins_elsewhere = most_names >= 5;
    match names.len() {
        _ if moves_nothing(names[0]) => Guess::sure(Whereabouts::Nowhere),
        _ if is_a_station => Guess::sure(Whereabouts::Outside),
        5.. if 3 * names.len() >= most_names => Guess::sure(Whereabouts::InTheRack),
        1 if has_bins_elsewhere && pattern == names[0] => Guess::sure(Whereabouts::Outside),
        _ => asked(),
    }
}

fn asked() -> Guess<Whereabouts> {
    Guess::open(Whereabouts::Outside, text!("ask-log-place"))
}

fn whereabouts() -> [Alternative<Whereabouts>; 3] {
    [
        option("in the rack", text!("answer-in-rack"), Whereabouts::InTheRack),
        option("outside", text!("answer-outside"), Whereabouts::Outside),
        option("moves nothing", text!("answer-move-nothing"), Whereabouts::Nowhere),
    ]
}

impl<'a> Deciding<'a> {
    /// A part of a divided group has the `value` that its places share.
    fn decide(
        &mut self,
        name: String,
        value: Option<&str>,
        group: Group<'a>,
        guess: Guess<Whereabouts>,
        divisions: usize,
        decisions: &mut Decisions,
    ) {
        let Group { names, uses } = group;
        let mut options = Vec::from(whereabouts().map(|lie| option(lie.answer, lie.label, Answer::Lies(lie.value))));
        for (divider, values) in dividers(&names).into_iter().filter(|_| divisions > 0) {
            options.push(option(
                format!("{DEPENDS_ON} {}", divider.spelling()),
                divider.label(values),
                Answer::DependsOn(divider),
            ));
        }
        let label = match names[..] {
            [""] => text!("choice-log-no-place", uses),
            [only] => text!("choice-log-place", name = shortened(only), uses),
            _ => text!("choice-log-places", names = examples(names.iter().copied()), places = names.len(), uses),
        };
        let label =
            value.map_or(label.clone(), |value| text!("column-with-values", name = shortened(value), values = label));
        let key = Key::Place(name.clone());
        let divider = match decisions.pick(key.clone(), label, &options, guess.map(Answer::Lies)) {
            Answer::Lies(whereabouts) => {
                return self.decided.push((value.is_none().then_some(key), whereabouts, names));
            }
            Answer::DependsOn(divider) => divider,
        };
        // It stays in sight above the questions that it has raised.
        decisions.last().was_doubtful = true;
        let mut parts: BTreeMap<&str, Group> = BTreeMap::new();
        for place in names {
            let part = parts.entry(divider.of(place)).or_default();
            part.names.push(place);
            part.uses += self.uses[place];
        }
        let name_of = |value: &str| format!("{name} {}={value}", divider.spelling());
        let of_others = Key::Place(name_of("*"));
        let mut usual = None;
        if decisions.is_answered(&of_others)
            || parts.keys().any(|value| !decisions.is_answered(&Key::Place(name_of(value))))
        {
            let lie = decisions.pick(of_others, text!("choice-log-other-places"), &whereabouts(), asked());
            usual = decisions.last().is_set.then_some(lie);
        }
        for (value, part) in parts {
            self.decide(
                name_of(value),
                Some(value),
                part,
                usual.map_or_else(asked, Guess::sure),
                divisions - 1,
                decisions,
            );
        }
    }

    /// The moves must vouch for the guesses: few rows stay within the rack, and every part of it gets loads from outside.
    fn doubt_by_the_moves(&self, listing: &Listing, places: &Places, decisions: &mut Decisions) {
        use Whereabouts::*;
        let count = |wanted: (Whereabouts, Whereabouts)| {
            listing.sample().filter(|&row| places.ends(row) == Some(wanted)).count()
        };
        let rows = listing.sample().filter_map(|row| places.ends(row)).count();
        let moves_mostly_nothing =
            decisions.is_settled() && 2 * (count((Outside, InTheRack)) + count((InTheRack, Outside))) < rows;
        let often_stays_inside = 20 * count((InTheRack, InTheRack)) > rows;
        for (key, whereabouts, names) in &self.decided {
            let Some(key) = key else { continue };
            let is_own = |name: &str| names.binary_search(&name).is_ok();
            let arrivals = || listing.sample().filter(|row| is_own(row.cell(places.to)));
            let may_be_a_pick_face = arrivals().all(|row| places.lie.get(row.cell(places.from)) == Some(&InTheRack))
                && arrivals().filter(|row| !is_own(row.cell(places.from))).count() >= 5;
            let doubt = Doubt::open(text!("ask-log-place"));
            if moves_mostly_nothing || *whereabouts == InTheRack && may_be_a_pick_face {
                decisions.doubt(key, doubt);
            } else if *whereabouts == InTheRack && often_stays_inside {
                decisions.doubt(key, doubt.or_note());
            }
        }
    }
}

/// The ways to divide these places into a few groups, each with examples of its values.
fn dividers(names: &[&str]) -> Vec<(Divider, String)> {
    let with_values = |divider: Divider| {
        let values = distinct(names.iter().map(|name| divider.of(name)), MOST_GROUPS + 1);
        (2..=MOST_GROUPS).contains(&values.len()).then(|| (divider, examples(values)))
    };
    let parts = (0..runs(names[0], true).take(MOST_PARTS).count()).map(Divider::Part);
    let has_a_long_start = Divider::Part(0).of(names[0]).len() > 3 && has_digit(Divider::Part(0).of(names[0]));
    let starts = (1..=3).filter(|_| has_a_long_start).map(Divider::FirstLetters);
    parts.chain(starts).filter_map(with_values).collect()
}

/// By their patterns, the most used first. A station is used far more often than any bin, and is a group of its own,
/// unless the user has divided the places that are written like it.
fn groups<'a>(
    uses: &HashMap<&'a str, usize>,
    rows: usize,
    is_divided: impl Fn(&str) -> bool,
) -> Vec<(String, Group<'a>)> {
    let mut names: Vec<(&str, usize)> = uses.iter().map(|(&name, &uses)| (name, uses)).collect();
    names.sort_unstable();
    let mean_uses = 2 * rows / names.len().max(1);
    let mut groups: BTreeMap<String, Group> = BTreeMap::new();
    for (name, uses) in names {
        let is_a_station = uses > 3 * mean_uses && 12 * uses > rows && uses >= 6 && !is_divided(&pattern(name));
        let group = groups.entry(if is_a_station { shortened(name) } else { pattern(name) }).or_default();
        group.names.push(name);
        group.uses += uses;
    }
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, group)| std::cmp::Reverse(group.uses));
    groups
}

/// `K-06-1` is `@-#-#`, `DOCK2` is `DOCK#`, and `10203` is `#####`.
fn pattern(name: &str) -> String {
    let letters: Vec<char> = name.chars().take(40).collect();
    let is_a_code = has_digit(name);
    let runs =
        letters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit() || a.is_alphabetic() && b.is_alphabetic());
    let piece = |run: &[char]| match run {
        [first, ..] if first.is_ascii_digit() => "#".repeat(if run.len() > 3 { run.len() } else { 1 }),
        [letter] if letter.is_ascii_alphabetic() && is_a_code => "@".to_owned(),
        _ => run.iter().collect(),
    };
    runs.map(piece).collect()
}
