//! The direction from two locations: a load is stored if it comes from outside the rack, and retrieved if it goes there.

use super::{Direction, words::moves_nothing};
use crate::{
    cells::words::{examples, has_digit, mentions, shortened},
    description::{Description, Guess, option},
    file::sheet::Row,
    listing::Listing,
};
use esa_text::text;
use std::collections::HashMap;

// These lists are as `mentions` takes them.
const FROM: &str =
    "from source src origin von vonlager* quell* de desde origen origine da van откуда *源* *起始* *移出*";
const TO: &str =
    "to destination dest dst target nach nachlager* ziel* vers a hacia destino naar куда *目标* *目的* *移入*";
const OUTSIDE: &str = "dock* door* gate* ramp* conveyor* station* stag* receiv* ship* vendor* supplier* customer* production \
    in out inbound outbound io wareneingang warenausgang versand tor quai muelle *站台* *月台* *入库口* *出库口*";
/// The kinds of location that get a decision.
const MOST_KINDS: usize = 30;

/// Two columns with such names that hold neither times nor people.
pub(super) fn named_columns(listing: &Listing, free: &[usize]) -> Option<[usize; 2]> {
    let named = |key: &str, names: &str| {
        let fits = |&column: &usize| {
            let name = &listing.names[column];
            // `de` and `a` stand in many a longer name.
            let is_named =
                mentions(name, names) && (name.split_whitespace().count() < 3 || !mentions(name, "de da a von van"));
            listing.is_free_for(key, column)
                && is_named
                && !mentions(name, "date time valid user *datum")
                && listing.varies(column)
        };
        free.iter()
            .copied()
            .filter(fits)
            .max_by_key(|&column| (listing.values(column, 100).len(), std::cmp::Reverse(column)))
    };
    Some([named("from", FROM)?, named("to", TO)?]).filter(|[from, to]| from != to)
}

pub(super) struct Places<'a> {
    pub from: usize,
    pub to: usize,
    /// `None` for a place that only the books know, such as that of a count's differences.
    is_in_rack: HashMap<&'a str, Option<bool>>,
}

/// The locations that are written alike.
#[derive(Default)]
struct Kind<'a> {
    names: Vec<&'a str>,
    uses: usize,
}

impl<'a> Places<'a> {
    pub fn choose(listing: &Listing<'a>, from: usize, to: usize, description: &mut Description) -> Self {
        let kinds = kinds(listing, from, to);
        let most_names = kinds.iter().map(|(_, kind)| kind.names.len()).max().unwrap_or(0);
        let options = [
            option("in the rack", text!("answer-in-rack"), Some(true)),
            option("outside", text!("answer-outside"), Some(false)),
            option("moves nothing", text!("answer-move-nothing"), None),
        ];
        let mut is_in_rack = HashMap::new();
        for (pattern, Kind { names, .. }) in kinds.iter().take(MOST_KINDS) {
            let is_a_station = names[0].is_empty() || mentions(names[0], OUTSIDE) && names.len() < most_names.max(2);
            let has_bins_elsewhere = most_names >= 5;
            let guess = match names.len() {
                _ if moves_nothing(names[0]) => Guess::sure(None),
                _ if is_a_station => Guess::sure(Some(false)),
                5.. if 3 * names.len() >= most_names => Guess::sure(Some(true)),
                1 if has_bins_elsewhere && pattern == names[0] => Guess::sure(Some(false)),
                count => Guess::doubted(Some(count == most_names), text!("ask-log-place")),
            };
            let label = match names[..] {
                [""] => text!("choice-log-no-place"),
                [name] => text!("choice-log-place", names = shortened(name)),
                _ => text!("choice-log-place", names = examples(names.iter().copied())),
            };
            let meaning = description.pick(&format!("place={pattern}"), label, &options, guess);
            is_in_rack.extend(names.iter().map(|&name| (name, meaning)));
        }
        let places = Self { from, to, is_in_rack };
        let count = |direction| listing.sample().filter(|&row| places.direction(row) == Some(direction)).count();
        if description.is_settled() && count(Direction::Neither) > count(Direction::In) + count(Direction::Out) {
            kinds
                .iter()
                .for_each(|(pattern, _)| description.doubt(&format!("place={pattern}"), text!("ask-log-place")));
        }
        // A kind that only ever gets loads from the rest of the rack may be a pick face.
        for (pattern, Kind { names, .. }) in kinds.iter().take(MOST_KINDS) {
            let is_in_rack = |name: &str| places.is_in_rack.get(name) == Some(&Some(true));
            let is_own = |name: &str| names.binary_search(&name).is_ok();
            let arrivals = listing.sample().filter(|row| is_own(row.cell(to)));
            let (from_rack, from_outside): (Vec<Row>, Vec<Row>) = arrivals.partition(|row| is_in_rack(row.cell(from)));
            if is_in_rack(names[0])
                && from_outside.is_empty()
                && from_rack.iter().filter(|row| !is_own(row.cell(from))).count() >= 5
            {
                description.doubt(&format!("place={pattern}"), text!("ask-log-place"));
            }
        }
        places
    }

    pub fn direction(&self, row: Row) -> Option<Direction> {
        Some(match (self.is_in_rack.get(row.cell(self.from))?, self.is_in_rack.get(row.cell(self.to))?) {
            (Some(false), Some(true)) => Direction::In,
            (Some(true), Some(false)) => Direction::Out,
            _ => Direction::Neither,
        })
    }
}

/// By their patterns, the most used first. A station is used far more often than any bin, and is a kind of its own.
fn kinds<'a>(listing: &Listing<'a>, from: usize, to: usize) -> Vec<(String, Kind<'a>)> {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    listing.cells(from).chain(listing.cells(to)).for_each(|name| *uses.entry(name).or_default() += 1);
    let mut names: Vec<(&str, usize)> = uses.into_iter().collect();
    names.sort_unstable();
    let mean_uses = 2 * listing.data.len() / names.len().max(1);
    let mut kinds: HashMap<String, Kind> = HashMap::new();
    for (name, uses) in names {
        let is_a_station = uses > 3 * mean_uses && 12 * uses > listing.data.len() && uses >= 6;
        let kind = kinds.entry(if is_a_station { shortened(name) } else { pattern(name) }).or_default();
        kind.names.push(name);
        kind.uses += uses;
    }
    let mut kinds: Vec<_> = kinds.into_iter().collect();
    kinds.sort_unstable_by(|a, b| b.1.uses.cmp(&a.1.uses).then_with(|| a.0.cmp(&b.0)));
    kinds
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
