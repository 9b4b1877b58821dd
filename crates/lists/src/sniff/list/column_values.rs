//! What the values of an unused column say of each bin: its kind, and whether it stands out from the others.
//!
//! A column with entries for most open bins describes the bins, and may divide them into kinds. Any other column can
//! only mark some bins out.

use crate::{
    cells::{
        code::ordinal,
        numbering::Numbering,
        numbers::number,
        states::{State, flag, is_no_entry},
        times::{Written, written},
        words::{among, distinct, has_digit, simplified},
    },
    format::list::ValueKinds,
    rack::BinValue,
    read::list::{aisles::AisleRows, entries::Entry},
    sniff::{
        listing::{Listing, MOST_WORDS},
        roles::{Role, names_a_time_or_user},
    },
};
use std::collections::HashSet;

/// The kind of a bin that has no entry.
const NO_ENTRY: u32 = 0;
const UNITS: &str = "ea each pc pcs piece pieces st stk stuck box boxes case cs ctn carton pal pallet pack pk bag roll \
    set kg g t l m m2 m3 un ud u 个 件 箱 托 台 шт";

pub(super) struct ColumnValues<'a, 'b> {
    listing: &'b Listing<'a>,
    column: usize,
    aisles: &'b [AisleRows<'a>],
    /// Each different cell.
    pub texts: Vec<&'a str>,
    /// For the entries of all aisles, in their order.
    pub values: Vec<BinValue>,
    /// Whether a move between bins of different kinds may be forbidden.
    pub has_kinds: bool,
    kind_by_text: Vec<u32>,
    /// The kind that an open bin usually has, and one with a load.
    usual: [Option<u32>; 2],
}

impl<'a, 'b> ColumnValues<'a, 'b> {
    pub fn of(listing: &'b Listing<'a>, column: usize, aisles: &'b [AisleRows<'a>]) -> Self {
        let mut texts = Numbering::default();
        let entries = aisles.iter().flat_map(|aisle| &aisle.entries);
        let values =
            entries.map(|entry| BinValue { text: texts.number(entry.row.cell(column)), ..BinValue::default() });
        let values = values.collect();
        let mut all = Self {
            listing,
            column,
            aisles,
            texts: texts.into_names(),
            values,
            has_kinds: false,
            kind_by_text: Vec::new(),
            usual: [None; 2],
        };
        all.sort_into_kinds(value_or_date);
        // An ID, a count or a bin's own description differs from bin to bin. What is left without its numbers may not.
        if !all.has_few_kinds(None) && !all.has_stretches_of_one_kind() {
            all.sort_into_kinds(words_alone);
        }
        all.has_kinds = all.describes_kinds_of_bins();
        all.mark_the_unusual();
        all
    }

    pub fn into_watched(self) -> ValueKinds {
        let [usual_when_open, usual_with_a_load] = self.usual;
        let texts = self.texts.iter().map(|&text| text.to_owned()).zip(self.kind_by_text).collect();
        ValueKinds { column: self.column, texts, usual_when_open, usual_with_a_load, has_kinds: self.has_kinds }
    }

    /// For a user who says that the column gives the kinds. Where we found none, each value is a kind.
    pub fn into_kinds(mut self) -> ValueKinds {
        if self.kinds_with_entries() < 2 {
            self.sort_into_kinds(str::to_lowercase);
        }
        self.into_watched()
    }

    /// For a user who says that unusual entries block. Where we marked none, all but the commonest are unusual.
    pub fn into_unusual(mut self) -> ValueKinds {
        if !self.marks_some() {
            self.usual = [self.census(None).commonest(); 2];
        }
        self.into_watched()
    }

    /// Whether just the bins that have an entry are marked.
    pub fn marks_every_entry(&self) -> bool {
        self.usable().all(|(_, value)| value.is_marked != is_no_entry(self.texts[value.text as usize]))
    }

    /// Whether it names a user or gives a date for some bins, and leaves the others blank.
    pub fn looks_like_a_hold(&self) -> bool {
        let has_blanks = self.census(None).0[NO_ENTRY as usize] > 0;
        self.has_kinds && has_blanks && names_a_time_or_user(&self.listing.names[self.column])
    }

    pub fn marks_some(&self) -> bool {
        self.values.iter().any(|value| value.is_marked)
    }

    /// Whether it looks like a record of who last handled each bin, or when: dates lie scattered over most of
    /// the rack, or the names of users over all of it.
    pub fn looks_like_a_record(&self) -> bool {
        let has_only_dates = self.texts.iter().all(|text| is_no_entry(text) || is_a_time(text));
        // Names on only some of the bins may say who holds them.
        let is_on_every_bin = self.census(None).0[NO_ENTRY as usize] == 0;
        let has_users = names_a_time_or_user(&self.listing.names[self.column]) && is_on_every_bin && !self.marks_some();
        self.has_kinds && (has_only_dates || has_users) && !self.has_stretches_of_one_kind()
    }

    fn sort_into_kinds(&mut self, name_of_kind: fn(&str) -> String) {
        let mut kinds = Numbering::default();
        kinds.number(None);
        // Where the cells are blank or say "no", the "no" is what someone entered.
        let says_only_no = self.texts.iter().all(|text| is_no_entry(text));
        let is_entry = |text: &str| !is_no_entry(text) || says_only_no && !has_digit(text) && flag(text).is_some();
        let kind_of = |text: &&str| kinds.number(is_entry(text).then(|| name_of_kind(text)));
        self.kind_by_text = self.texts.iter().map(kind_of).collect();
        self.values.iter_mut().for_each(|value| value.kind = self.kind_by_text[value.text as usize]);
    }

    fn entries(&self) -> impl Iterator<Item = &'b Entry<'a>> + use<'a, 'b> {
        self.aisles.iter().flat_map(|aisle| &aisle.entries)
    }

    /// No move touches the other bins.
    fn usable(&self) -> impl Iterator<Item = (&Entry<'a>, BinValue)> {
        self.entries().zip(self.values.iter().copied()).filter(|(entry, _)| entry.state != State::Blocked)
    }

    /// How many bins are of each kind, among those in this state or among all.
    fn census(&self, state: Option<State>) -> Census {
        let mut counts = vec![0; self.texts.len() + 1];
        for (_, value) in self.usable().filter(|(entry, _)| state.is_none_or(|state| entry.state == state)) {
            counts[value.kind as usize] += 1;
        }
        Census(counts)
    }

    fn kinds_with_entries(&self) -> usize {
        self.census(None).0[1..].iter().filter(|&&count| count > 0).count()
    }

    fn has_few_kinds(&self, state: Option<State>) -> bool {
        let census = self.census(state);
        census.kinds() <= 2 || census.kinds() < MOST_WORDS && 2 * census.kinds() <= census.bins()
    }

    /// Whether a bin is of its neighbor's kind far more often than by chance, as in a rack that was built so.
    fn has_stretches_of_one_kind(&self) -> bool {
        let mut values = self.values.iter();
        let mut along_the_levels = Vec::with_capacity(self.values.len());
        for (number, aisle) in self.aisles.iter().enumerate() {
            for (entry, value) in aisle.entries.iter().zip(&mut values) {
                let [column, level] = entry.place;
                along_the_levels.push(((number, &*entry.side, level), column, value.kind));
            }
        }
        along_the_levels.sort_unstable();
        let neighbors = || along_the_levels.windows(2).filter(|pair| pair[0].0 == pair[1].0);
        let alike =
            neighbors().filter(|pair| pair[0].2 == pair[1].2).count() as f64 / neighbors().count().max(1) as f64;
        let by_chance = self.census(None).chance_of_one_kind();
        alike - by_chance > (1.0 - by_chance) / 3.0
    }

    fn describes_kinds_of_bins(&self) -> bool {
        let open = self.census(Some(State::Open));
        let loads = self.census(Some(State::Occupied));
        let describes_bins = match open.commonest() {
            // A list of stock alone has no open bin to tell by.
            None => !self.listing.has_role(self.column, Role::LoadDetail) && self.has_stretches_of_one_kind(),
            Some(_) if 2 * open.0[NO_ENTRY as usize] > open.bins() => false,
            // A word that only open bins have, such as `Empty`, tells of their state.
            Some(usual) => loads.0[usual as usize] > 0 || self.holds_numbers(),
        };
        describes_bins
            && self.census(None).kinds() > 1
            && (self.has_few_kinds(None) || self.has_stretches_of_one_kind())
            && !self.repeats_the_position()
    }

    fn holds_numbers(&self) -> bool {
        self.texts.iter().all(|text| is_no_entry(text) || number(text).is_some() || is_a_time(text))
    }

    /// A coordinate, or a part of the code. A value for each level or side may as well be a height, so there the name
    /// must agree.
    fn repeats_the_position(&self) -> bool {
        let cells = || self.usable().map(|(entry, value)| (entry, self.texts[value.text as usize]));
        let is_label = |axis: usize| cells().all(|(entry, cell)| ordinal(cell) == ordinal(entry.labels[axis]));
        let is_named_so =
            matches!(self.listing.role(self.column), Some(Role::Axis | Role::Level | Role::Side | Role::Bank));
        let is_short = self.texts.iter().all(|text| text.trim_start_matches('0').len() <= 1);
        let has_one_value_a_side = || self.aisles.iter().all(|aisle| !varies_within_a_side(aisle, self.column));
        is_label(0)
            || is_label(1)
            || cells().all(|(entry, cell)| !cell.is_empty() && entry.code.contains(cell))
            || self.census(None).kinds() > 3 && self.has_a_value_for_each(0)
            || is_named_so && self.has_a_value_for_each(1)
            || (is_named_so || is_short) && has_one_value_a_side()
    }

    /// Whether each column (axis 0) or level (axis 1) has one value, which no other has.
    fn has_a_value_for_each(&self, axis: usize) -> bool {
        let pairs: HashSet<_> = self.usable().map(|(entry, value)| (entry.place[axis], value.kind)).collect();
        let places: HashSet<_> = pairs.iter().map(|&(place, _)| place).collect();
        pairs.len() == self.census(None).kinds() && places.len() == pairs.len()
    }

    fn mark_the_unusual(&mut self) {
        self.usual = match self.has_kinds {
            true => [self.usual_word(None); 2],
            false => [self.usual_among_open_bins(), self.usual_among_loads()],
        };
        let [usual_when_open, usual_with_a_load] = self.usual;
        for (entry, value) in self.entries().zip(&mut self.values) {
            let usual = match entry.state {
                State::Open => usual_when_open,
                State::Occupied => usual_with_a_load,
                State::Blocked => None,
            };
            value.is_marked = usual.is_some_and(|usual| value.kind != usual);
        }
    }

    /// The word that two bins in three have. A size that is rare makes a bin another kind, but does not mark it out.
    fn usual_word(&self, state: Option<State>) -> Option<u32> {
        let census = self.census(state);
        let is_usual = |&kind: &u32| 3 * census.0[kind as usize] >= 2 * census.bins();
        census.commonest().filter(is_usual).filter(|_| !self.holds_numbers())
    }

    fn usual_among_open_bins(&self) -> Option<u32> {
        let open = self.census(Some(State::Open));
        let loads = self.census(Some(State::Occupied));
        let blank_open_bins = open.0[NO_ENTRY as usize];
        let is_blank_for_loads = loads.commonest() == Some(NO_ENTRY);
        if 2 * blank_open_bins > open.bins() || is_blank_for_loads && 10 * blank_open_bins > open.bins() {
            return Some(NO_ENTRY);
        }
        let tells_of_the_state = |&usual: &u32| loads.0[usual as usize] == 0;
        let has_few_words = self.has_few_kinds(Some(State::Open)) && !self.holds_numbers();
        open.commonest().filter(tells_of_the_state).filter(|_| has_few_words)
    }

    /// Loads differ in their lots, their units and their users, and none of that holds one back.
    fn usual_among_loads(&self) -> Option<u32> {
        let loads = self.census(Some(State::Occupied));
        let role = self.listing.role(self.column);
        let has_marked_open_bins = self.census(Some(State::Open)).0[1..].iter().any(|&count| count > 0);
        if 2 * loads.0[NO_ENTRY as usize] >= loads.bins() {
            let has_remarks = self.texts.iter().any(|text| text.contains(' ') && !has_digit(text));
            return (role != Some(Role::LoadDetail) || has_marked_open_bins || has_remarks).then_some(NO_ENTRY);
        }
        let holds_units = self.texts.iter().all(|text| text.is_empty() || among(&simplified(text), UNITS));
        let may_hold_loads_back = role.is_none() && !holds_units && self.has_few_kinds(Some(State::Occupied));
        self.usual_word(Some(State::Occupied)).filter(|_| may_hold_loads_back)
    }
}

/// Whether the column differs between bins on one side. If not, it may only repeat the aisle or the side.
pub(super) fn varies_within_a_side(aisle: &AisleRows, column: usize) -> bool {
    let sides = distinct(aisle.entries.iter().map(|entry| &*entry.side), 3);
    let on_side = |side| aisle.entries.iter().filter(move |entry| entry.side == side);
    sides.into_iter().any(|side| distinct(on_side(side).map(|entry| entry.row.cell(column)), 2).len() > 1)
}

/// By kind, how many bins are of it.
struct Census(Vec<usize>);

impl Census {
    fn bins(&self) -> usize {
        self.0.iter().sum()
    }

    fn kinds(&self) -> usize {
        self.0.iter().filter(|&&count| count > 0).count()
    }

    /// `None` if there is no bin.
    fn commonest(&self) -> Option<u32> {
        (0..self.0.len())
            .rev()
            .filter(|&kind| self.0[kind] > 0)
            .max_by_key(|&kind| self.0[kind])
            .map(|kind| kind as u32)
    }

    /// That two bins drawn at random are of one kind.
    fn chance_of_one_kind(&self) -> f64 {
        let bins = self.bins().max(1) as f64;
        self.0.iter().map(|&count| (count as f64 / bins).powi(2)).sum()
    }
}

fn is_a_time(cell: &str) -> bool {
    let is_valid = |time: Written| time.date.is_none_or(|date| date.any_day().is_some());
    // Eight digits may be a date, but fewer are a plain number.
    (number(cell).is_none() || cell.len() >= 8) && written(cell).is_some_and(is_valid)
}

/// One date is as good as another.
fn value_or_date(cell: &str) -> String {
    if is_a_time(cell) { String::new() } else { cell.to_lowercase() }
}

/// Of `Bin A-07-3`, just `bin` is left. A letter or two are likelier to be part of a code than a word.
fn words_alone(cell: &str) -> String {
    let is_word = |word: &&str| word.len() > 2 && !has_digit(word);
    // Chinese and Japanese write no space between a code and a word.
    let is_ideograph = |letter: char| letter >= '\u{2e80}';
    let words = cell.split(|letter: char| letter.is_whitespace() || letter == '_' || is_ideograph(letter));
    let all_words = words.filter(is_word).chain(cell.matches(is_ideograph));
    if is_a_time(cell) { String::new() } else { all_words.collect::<String>().to_lowercase() }
}
