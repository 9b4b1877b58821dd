//! The columns that give neither a position nor a state. Any of them may split an aisle, block bins or divide them into
//! kinds. One that does none of that is watched, so that the plan can be judged against it.

use super::{
    column_values::{ColumnValues, varies_within_a_side},
    occupancy::covers,
    word_column::{self, MOST_STATES},
};
use crate::{
    cells::{
        states::{State, state_word},
        words::{distinct, examples},
    },
    description::{
        ANY_ENTRY_BLOCKS, Alternative, DOES_NOT_MATTER, Decisions, Guess, KINDS_OF_BIN, Key, NONE_MATTERS,
        SEPARATES_RACKS, SOME_VALUES_BLOCK, UNUSUAL_ENTRIES_BLOCK, option,
    },
    errors::{ColumnName, Refusal},
    file::sheet::Row,
    format::{
        list::{Occupancy, OtherColumn},
        position::Position,
    },
    read::list::aisles::{AisleRows, entries},
    sniff::{listing::Listing, roles::Role},
};
use esa_text::text;
use std::collections::HashSet;

#[derive(Clone, Copy, PartialEq)]
enum Bearing {
    None,
    AnyEntryBlocks,
    SomeValuesBlock,
    UnusualEntriesBlock,
    Kinds,
    Separates,
}

/// What to ask if a move breaks a watched column.
pub struct Suspicion {
    pub key: Key,
    pub column: ColumnName,
    /// An answer under which no move breaks it. A column that looks like a mere record of users or dates has none.
    pub safe_answer: Option<&'static str>,
}

pub(super) struct Outcome<'a> {
    /// As the `formats` leave them.
    pub aisles: Vec<AisleRows<'a>>,
    pub formats: Vec<OtherColumn>,
    pub suspicions: Vec<Suspicion>,
    /// The columns that play no part.
    pub unused: Vec<usize>,
}

pub(super) struct OtherColumns<'a, 'b> {
    pub listing: &'b Listing<'a>,
    pub position: &'b Position,
    pub occupancy: &'b Occupancy,
    pub class_column: Option<usize>,
}

impl<'a> OtherColumns<'a, '_> {
    pub fn sniff(&self, aisles: Vec<AisleRows<'a>>, decisions: &mut Decisions) -> Result<Outcome<'a>, Refusal> {
        let listing = self.listing;
        // Cells past the header's end have slipped there, which the occupancy has dealt with.
        let columns = 0..listing.header.map_or(usize::MAX, Row::fields).min(listing.names.len());
        let is_other = |&column: &usize| {
            self.class_column != Some(column)
                && !self.position.uses_column(column)
                && !covers(self.occupancy, listing, column)
        };
        let may_matter = |&column: &usize| listing.varies(column) || decisions.is_answered(&self.key(column));
        let (varied, constant): (Vec<usize>, Vec<usize>) = columns.filter(is_other).partition(may_matter);
        let (areas, rest): (Vec<usize>, Vec<usize>) =
            varied.into_iter().partition(|&column| self.names_an_area(column));

        let mut outcome = Outcome { aisles, formats: Vec::new(), suspicions: Vec::new(), unused: constant };
        // From the last to the first, because each goes before the aisle's name.
        for (index, &column) in areas.iter().enumerate().rev() {
            let area = self.sniff_area(Key::Area(index), column, &outcome.aisles, decisions);
            outcome.unused.extend((area != Some(column)).then_some(column));
            let is_site = area == Some(column) && listing.has_role(column, Role::Site);
            self.add(area.map(|column| OtherColumn::SeparatesRacks { column, is_site }), &mut outcome)?;
        }
        for column in rest {
            let format = self.sniff_bearing(column, &mut outcome, decisions);
            outcome.unused.extend(matches!(format, None | Some(OtherColumn::IsWatched(_))).then_some(column));
            self.add(format, &mut outcome)?;
        }
        outcome.unused.sort_unstable();
        outcome.unused.retain(|&column| listing.cells(column).any(|cell| !cell.is_empty()));
        Ok(outcome)
    }

    /// The next column is guessed from the aisles as this one leaves them.
    fn add(&self, format: Option<OtherColumn>, outcome: &mut Outcome<'a>) -> Result<(), Refusal> {
        if let Some(format) = format {
            outcome.aisles = format.apply(self.listing, std::mem::take(&mut outcome.aisles), &mut Vec::new())?;
            outcome.formats.push(format);
        }
        Ok(())
    }

    /// Some systems call a site a "location".
    fn names_an_area(&self, column: usize) -> bool {
        match self.listing.role(column) {
            Some(Role::Site | Role::Zone | Role::Rack) => true,
            Some(Role::Location) => {
                self.listing.values(column, MOST_STATES).len() < MOST_STATES.min(self.listing.data.len() / 4)
            }
            _ => false,
        }
    }

    /// Racks on different sites never share a crane. A zone that cuts through an aisle may or may not.
    fn sniff_area(&self, key: Key, column: usize, aisles: &[AisleRows], decisions: &mut Decisions) -> Option<usize> {
        let listing = self.listing;
        // Its answer has named a part of the code.
        if decisions.get_mut(&key).is_some() {
            return None;
        }
        // Some exports give the site only where there is stock.
        let has_one_name = distinct(listing.cells(column).filter(|cell| !cell.is_empty()), 2).len() < 2;
        let splits = !has_one_name && aisles.iter().any(|aisle| varies_within_a_side(aisle, column));
        let is_site = listing.has_role(column, Role::Site) && !listing.values(column, MOST_STATES).contains(&"");
        let question = text!("ask-area", name = listing.label(column), values = examples(listing.cells(column)));
        let guess = Guess::open_if(splits && !is_site, (splits || is_site).then_some(column), question);
        let mut options = listing.column_options(option("none", text!("answer-no-area"), None));
        options.retain(|option| {
            option.value.is_none_or(|other| other == column || decisions.answer(&key) == Some(&option.answer))
        });
        decisions.pick(key, text!("choice-area"), &options, guess)
    }

    fn sniff_bearing(
        &self,
        column: usize,
        outcome: &mut Outcome<'a>,
        decisions: &mut Decisions,
    ) -> Option<OtherColumn> {
        let listing = self.listing;
        let key = self.key(column);
        let name = listing.label(column);
        let values = ColumnValues::of(listing, column, &outcome.aisles);
        let is_dismissed = decisions.answer(&Key::UnknownColumns) == Some(NONE_MATTERS);
        let is_answered = decisions.is_answered(&key);
        let is_judged = values.has_kinds || values.marks_some();
        let guess = match self.evident_bearing(&outcome.aisles, column, &values).filter(|_| !is_dismissed) {
            Some(bearing) => {
                Guess::to_confirm(bearing, text!("ask-other-column", name, values = examples(listing.cells(column))))
            }
            None => Guess::sure(Bearing::None),
        };
        let bearing = decisions.pick(key.clone(), text!("choice-other-column", name), &bearings(), guess);
        // Its answer stays in sight while other columns are asked about.
        decisions.last().was_doubtful |= is_judged && is_answered;
        Some(match bearing {
            Bearing::None if is_judged && !is_dismissed && !is_answered => {
                outcome.suspicions.push(Suspicion {
                    key,
                    column: listing.name(column),
                    safe_answer: safe_answer(&values),
                });
                OtherColumn::IsWatched(values.into_watched())
            }
            Bearing::None => return None,
            Bearing::AnyEntryBlocks => OtherColumn::Blocks(word_column::any_entry_blocks(column)),
            Bearing::SomeValuesBlock => OtherColumn::Blocks(word_column::blocking(listing, column, decisions)),
            Bearing::UnusualEntriesBlock => OtherColumn::BlocksTheUnusual(values.into_unusual()),
            Bearing::Kinds => OtherColumn::GivesKinds(values.into_kinds()),
            Bearing::Separates => OtherColumn::SeparatesRacks { column, is_site: false },
        })
    }

    /// The likeliest bearing of a column that would change the rack itself, whatever the plan.
    fn evident_bearing(&self, aisles: &[AisleRows], column: usize, values: &ColumnValues) -> Option<Bearing> {
        let says_blocked: Vec<bool> =
            values.texts.iter().map(|text| state_word(text) == Some(State::Blocked)).collect();
        let blocks_a_usable_bin = entries(aisles)
            .zip(&values.values)
            .any(|(entry, value)| entry.state != State::Blocked && says_blocked[value.text as usize]);
        let has_few_values = values.texts.len() < MOST_STATES;
        if blocks_a_usable_bin {
            return Some(if has_few_values { Bearing::SomeValuesBlock } else { Bearing::AnyEntryBlocks });
        }
        let may_name_racks =
            self.listing.role(column).is_none() && has_few_values && 2 * values.texts.len() <= values.values.len();
        (may_name_racks && splits_repeats(aisles, column)).then_some(Bearing::Separates)
    }

    fn key(&self, column: usize) -> Key {
        Key::Bearing(self.listing.names[column].clone())
    }
}

fn bearings() -> [Alternative<Bearing>; 6] {
    [
        option(DOES_NOT_MATTER, text!("answer-no-bearing"), Bearing::None),
        option(ANY_ENTRY_BLOCKS, text!("answer-any-entry-blocks"), Bearing::AnyEntryBlocks),
        option(SOME_VALUES_BLOCK, text!("answer-some-values-block"), Bearing::SomeValuesBlock),
        option(UNUSUAL_ENTRIES_BLOCK, text!("answer-unusual-entries-block"), Bearing::UnusualEntriesBlock),
        option(KINDS_OF_BIN, text!("answer-kinds"), Bearing::Kinds),
        option(SEPARATES_RACKS, text!("answer-separates"), Bearing::Separates),
    ]
}

fn safe_answer(values: &ColumnValues) -> Option<&'static str> {
    if values.looks_like_a_record() {
        None
    } else if values.looks_like_a_hold() || values.marks_some() && values.marks_every_entry() {
        Some(ANY_ENTRY_BLOCKS)
    } else if values.marks_some() {
        Some(UNUSUAL_ENTRIES_BLOCK)
    } else {
        Some(KINDS_OF_BIN)
    }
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
