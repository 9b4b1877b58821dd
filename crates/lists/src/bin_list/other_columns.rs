//! The columns that give neither a position nor a state. Any that could make a move unsafe is a question.

use super::{
    State,
    aisles::{self, AisleRows},
    columns::{
        code::ordinal,
        converted_codes::is_date,
        occupancy::Occupancy,
        position::Position,
        source::Source,
        word_column::{MOST_WORDS, WordColumn, is_no_entry},
    },
    rows::Entry,
};
use crate::{
    cells::{
        numbers::number,
        states::state_word,
        words::{among, distinct, examples, simplified},
    },
    description::{Alternative, Description, Guess, nth_key, option},
    file::sheet::Row,
    listing::{
        Listing,
        preview::DOES_NOT_MATTER,
        roles::{Role, names_a_time_or_user},
    },
};
use esa_text::{Text, text};
use std::collections::HashSet;

/// With the answer `do not matter`, this key settles all the columns that would be asked about.
pub const UNKNOWN_COLUMNS: &str = "unknownColumns";

#[derive(Clone, Copy, PartialEq)]
enum Bearing {
    None,
    AnyEntryBlocks,
    SomeValuesBlock,
    Separates,
}

pub(super) struct OtherColumns<'a, 'b> {
    pub listing: &'b Listing<'a>,
    pub position: &'b Position,
    pub occupancy: &'b Occupancy,
    pub class_column: Option<usize>,
}

impl<'a> OtherColumns<'a, '_> {
    /// Splits the aisles, and blocks bins, as these columns say.
    pub fn apply(
        &self,
        mut aisles: Vec<AisleRows<'a>>,
        description: &mut Description,
    ) -> Result<Vec<AisleRows<'a>>, Text> {
        let listing = self.listing;
        // Cells past the header's end have slipped there, which the occupancy has dealt with.
        let unused = (0..listing.header.map_or(usize::MAX, Row::fields).min(listing.names.len())).filter(|&column| {
            self.class_column != Some(column)
                && !self.position.uses_column(column)
                && !self.occupancy.covers(listing, column)
                && (listing.varies(column) || description.is_answered(&self.key(column)))
        });
        let (areas, rest): (Vec<usize>, Vec<usize>) = unused.partition(|&column| self.names_an_area(column));
        // From the last to the first, because each goes before the aisle's name.
        for (index, &column) in areas.iter().enumerate().rev() {
            let key = nth_key("area", index);
            let is_offered = |source: &&Alternative<Source>| {
                [Source::Nowhere, Source::Column(column)].contains(&source.value)
                    || description.answer(&key).is_some_and(|answer| answer.eq_ignore_ascii_case(&source.answer))
            };
            let options: Vec<_> = self.position.sources.iter().filter(is_offered).cloned().collect();
            let source = description.pick(&key, text!("choice-area"), &options, self.guess_area(&aisles, column));
            if source != Source::Nowhere {
                aisles = aisles::split(aisles, &|entry| self.position.read(source, entry.row))?;
            }
        }
        for column in rest {
            let blocking = match self.choose(column, self.suspicion(&aisles, column), description) {
                Bearing::None => continue,
                Bearing::Separates => {
                    aisles = aisles::split(aisles, &|entry| entry.row.cell(column))?;
                    continue;
                }
                Bearing::AnyEntryBlocks => WordColumn::any_entry_blocks(column),
                Bearing::SomeValuesBlock if description.is_asked(&self.key(column)) => continue,
                Bearing::SomeValuesBlock => WordColumn::blocking(listing, column, description),
            };
            let entries = aisles.iter_mut().flat_map(|aisle| &mut aisle.entries);
            entries
                .filter(|entry| blocking.state(entry.row).is_none_or(|state| state == State::Blocked))
                .for_each(|entry| entry.state = State::Blocked);
        }
        Ok(aisles)
    }

    /// Some systems call a site a "location".
    fn names_an_area(&self, column: usize) -> bool {
        match self.listing.role(column) {
            Some(Role::Site | Role::Zone | Role::Rack) => true,
            Some(Role::Location) => {
                self.listing.values(column, MOST_WORDS).len() < MOST_WORDS.min(self.listing.data.len() / 4)
            }
            _ => false,
        }
    }

    /// Racks on different sites never share a crane. A zone that cuts through an aisle may or may not.
    fn guess_area(&self, aisles: &[AisleRows], column: usize) -> Guess<Source> {
        // Some exports give the site only where there is stock.
        let has_one_name = distinct(self.listing.cells(column).filter(|cell| !cell.is_empty()), 2).len() < 2;
        let splits = !has_one_name && aisles.iter().any(|aisle| varies_within_a_side(aisle, column));
        let is_site =
            self.listing.has_role(column, Role::Site) && !self.listing.values(column, MOST_WORDS).contains(&"");
        match (splits, is_site) {
            (false, _) if !is_site => Guess::sure(Source::Nowhere),
            (_, true) => Guess::sure(Source::Column(column)),
            _ => {
                let question =
                    text!("ask-area", name = self.listing.label(column), values = examples(self.listing.cells(column)));
                Guess::doubted(
                    if splits_repeats(aisles, column) { Source::Column(column) } else { Source::Nowhere },
                    question,
                )
            }
        }
    }

    /// The likeliest bearing of a column that singles out some loads, or some open bins, of one aisle.
    fn suspicion(&self, aisles: &[AisleRows], column: usize) -> Option<Bearing> {
        let entries = || aisles.iter().flat_map(|aisle| &aisle.entries);
        let is_filled = |entry: &Entry| !is_no_entry(entry.row.cell(column));
        if entries()
            .any(|entry| entry.state != State::Blocked && state_word(entry.row.cell(column)) == Some(State::Blocked))
        {
            let few_values = self.listing.values(column, MOST_WORDS).len() < MOST_WORDS;
            return Some(if few_values { Bearing::SomeValuesBlock } else { Bearing::AnyEntryBlocks });
        }
        // A weight or a volume on a few open bins may be a load that is there, or on its way.
        let open = || entries().filter(|entry| entry.state == State::Open);
        let holds_amounts = entries().all(|entry| !is_filled(entry) || number(entry.row.cell(column)).is_some());
        let marked_open = open().filter(|entry| is_filled(entry)).count();
        let is_a_measure = self.listing.has_role(column, Role::Harmless)
            && !names_a_time_or_user(&self.listing.names[column])
            || holds_measures(self.listing, column);
        if is_a_measure && holds_amounts && marked_open > 0 && 2 * marked_open < open().count() {
            return Some(Bearing::AnyEntryBlocks);
        }
        match self.listing.role(column) {
            Some(Role::Harmless | Role::Axis | Role::Side | Role::Column | Role::Level) => return None,
            Some(Role::Class) if entries().all(|entry| entry.row.cell(column).len() <= 2) => return None,
            // It describes loads, so why do some open bins have it and others not?
            Some(Role::LoadDetail) => {
                return (open().any(is_filled) && !open().all(is_filled)).then_some(Bearing::AnyEntryBlocks);
            }
            _ if holds_measures(self.listing, column) => return None,
            _ => {}
        }
        let repeats_label =
            |axis: usize| entries().all(|entry| ordinal(entry.row.cell(column)) == ordinal(entry.labels[axis]));
        let differs_among_like_bins = |kind: &dyn Fn(&'_ str) -> &'_ str| {
            aisles.iter().any(|aisle| {
                [State::Open, State::Occupied].into_iter().any(|state| {
                    let like = aisle.entries.iter().filter(|entry| entry.state == state);
                    distinct(like.map(|entry| kind(entry.row.cell(column))), 2).len() > 1
                })
            })
        };
        let values = distinct(entries().map(|entry| entry.row.cell(column)), MOST_WORDS).len();
        let has_few_values = values < MOST_WORDS && 2 * values <= entries().count();
        if has_few_values && splits_repeats(aisles, column) {
            Some(Bearing::Separates)
        } else if repeats_label(0)
            || repeats_label(1)
            || !aisles.iter().any(|aisle| varies_within_a_side(aisle, column))
        {
            None
        } else if differs_among_like_bins(&|cell| if is_no_entry(cell) { "no" } else { "yes" }) {
            let marked = entries().filter(|entry| is_filled(entry)).count();
            Some(if 3 * marked < entries().count() { Bearing::AnyEntryBlocks } else { Bearing::None })
        } else {
            // Most bins are not blocked, so one value must be the usual one.
            let is_usual = |value: &&str| {
                2 * entries().filter(|entry| entry.row.cell(column) == *value).count() > entries().count()
            };
            let likeliest = if self.listing.values(column, MOST_WORDS).iter().any(is_usual) {
                Bearing::SomeValuesBlock
            } else {
                Bearing::None
            };
            (has_few_values && differs_among_like_bins(&|cell| cell)).then_some(likeliest)
        }
    }

    fn key(&self, column: usize) -> String {
        format!("column:{}", self.listing.names[column])
    }

    fn choose(&self, column: usize, suspicion: Option<Bearing>, description: &mut Description) -> Bearing {
        let options = [
            option(DOES_NOT_MATTER, text!("answer-no-bearing"), Bearing::None),
            option("any entry blocks", text!("answer-any-entry-blocks"), Bearing::AnyEntryBlocks),
            option("some values block", text!("answer-some-values-block"), Bearing::SomeValuesBlock),
            option("separates racks", text!("answer-separates"), Bearing::Separates),
        ];
        let name = self.listing.label(column);
        let question = text!("ask-other-column", name, values = examples(self.listing.cells(column)));
        let guess = match suspicion {
            Some(likeliest) if description.answer(UNKNOWN_COLUMNS) != Some("do not matter") => {
                Guess::doubted(likeliest, question)
            }
            _ => Guess::sure(Bearing::None),
        };
        description.pick(&self.key(column), text!("choice-other-column", name), &options, guess)
    }
}

/// Units, sizes or dates, for most bins. A date on only a few may be the end of a lock.
fn holds_measures(listing: &Listing, column: usize) -> bool {
    const UNITS: &str = "ea each pc pcs piece pieces st stk stuck box boxes case cs ctn carton pal pallet pack pk bag roll \
        set kg g t l m m2 m3 un ud u 个 件 箱 托 台 шт";
    let filled = || listing.sample().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    let is_unit = |cell: &str| among(&simplified(cell), UNITS);
    let is_fraction = |cell: &str| cell.trim_end_matches('0').trim_end_matches(['.', ',']).contains(['.', ',']);
    let are_units = filled().all(is_unit) && filled().any(|cell| cell.len() > 1);
    let are_sizes = filled().all(|cell| number(cell).is_some()) && filled().any(is_fraction);
    3 * filled().count() > listing.sample().count() && (are_units || are_sizes || filled().all(is_date))
}

/// Whether the column differs between bins on one side of the aisle. If not, it only repeats the aisle or the side.
fn varies_within_a_side(aisle: &AisleRows, column: usize) -> bool {
    let sides = distinct(aisle.entries.iter().map(|entry| &*entry.side), 3);
    let on_side = |side| aisle.entries.iter().filter(move |entry| entry.side == side);
    sides.into_iter().any(|side| distinct(on_side(side).map(|entry| entry.row.cell(column)), 2).len() > 1)
}

/// Whether many positions stand twice, and the column tells most of them apart.
fn splits_repeats(aisles: &[AisleRows], column: usize) -> bool {
    let count = |with_column: bool| -> usize {
        let places = |aisle: &AisleRows| {
            aisle
                .entries
                .iter()
                .map(|entry| (entry.place, entry.is_rear, &*entry.side, with_column.then(|| entry.row.cell(column))))
                .collect::<HashSet<_>>()
                .len()
        };
        aisles.iter().map(places).sum()
    };
    4 * count(true) > 5 * count(false)
}
