//! The columns that give neither a position nor a state. Any that could make a move unsafe is a question.

use super::{
    State,
    aisles::{self, AisleRows},
    choices::{Alternative, Choices, Guess, nth_key, option},
    columns::{
        cell_words::state_word,
        code::ordinal,
        listing::Listing,
        occupancy::Occupancy,
        position::Position,
        roles::Role,
        source::Source,
        word_column::{MOST_WORDS, WordColumn, is_no_entry},
    },
    file::sheet::Row,
    rows::Entry,
    words::{distinct, examples},
};
use esa_text::{Text, text};
use std::collections::HashSet;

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
    pub fn apply(&self, mut aisles: Vec<AisleRows<'a>>, choices: &mut Choices) -> Result<Vec<AisleRows<'a>>, Text> {
        let listing = self.listing;
        // Cells past the header's end have slipped there, which the occupancy has dealt with.
        let unused = (0..listing.header.map_or(usize::MAX, Row::fields).min(listing.names.len())).filter(|&column| {
            self.class_column != Some(column)
                && !self.position.uses_column(column)
                && !self.occupancy.covers(listing, column)
                && listing.varies(column)
        });
        let (areas, rest): (Vec<usize>, Vec<usize>) = unused.partition(|&column| self.names_an_area(column));
        // From the last to the first, because each goes before the aisle's name.
        for (index, &column) in areas.iter().enumerate().rev() {
            let key = nth_key("area", index);
            let is_offered = |source: &&Alternative<Source>| {
                [Source::Nowhere, Source::Column(column)].contains(&source.value)
                    || choices.answer(&key).is_some_and(|answer| answer.eq_ignore_ascii_case(&source.answer))
            };
            let options: Vec<_> = self.position.sources.iter().filter(is_offered).cloned().collect();
            let source = choices.pick(&key, text!("choice-area"), &options, self.guess_area(&aisles, column));
            if source != Source::Nowhere {
                aisles = aisles::split(aisles, &|entry| self.position.read(source, entry.row))?;
            }
        }
        for column in rest {
            let Some(likeliest) = self.suspicion(&aisles, column) else { continue };
            let blocking = match self.ask(column, likeliest, choices) {
                Bearing::None => continue,
                Bearing::Separates => {
                    aisles = aisles::split(aisles, &|entry| entry.row.cell(column))?;
                    continue;
                }
                Bearing::AnyEntryBlocks => WordColumn::any_entry_blocks(column),
                Bearing::SomeValuesBlock if choices.is_asked(&self.key(column)) => continue,
                Bearing::SomeValuesBlock => WordColumn::blocking(listing, column, choices),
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
        match self.listing.role(column) {
            Some(Role::Axis | Role::Side | Role::Column | Role::Level) => return None,
            Some(Role::Class) if entries().all(|entry| entry.row.cell(column).len() <= 2) => return None,
            // It describes loads, so why do some open bins have it and others not?
            Some(Role::Harmless) => {
                let open = || entries().filter(|entry| entry.state == State::Open);
                return (open().any(is_filled) && !open().all(is_filled)).then_some(Bearing::AnyEntryBlocks);
            }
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
            (has_few_values && differs_among_like_bins(&|cell| cell)).then_some(Bearing::SomeValuesBlock)
        }
    }

    fn key(&self, column: usize) -> String {
        format!("column:{}", self.listing.names[column])
    }

    fn ask(&self, column: usize, likeliest: Bearing, choices: &mut Choices) -> Bearing {
        let options = [
            option("does not matter", text!("answer-no-bearing"), Bearing::None),
            option("any entry blocks", text!("answer-any-entry-blocks"), Bearing::AnyEntryBlocks),
            option("some values block", text!("answer-some-values-block"), Bearing::SomeValuesBlock),
            option("separates racks", text!("answer-separates"), Bearing::Separates),
        ];
        let name = self.listing.label(column);
        let question = text!("ask-other-column", name, values = examples(self.listing.cells(column)));
        choices.pick(
            &self.key(column),
            text!("choice-other-column", name),
            &options,
            Guess::doubted(likeliest, question),
        )
    }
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
