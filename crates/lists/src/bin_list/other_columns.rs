//! The columns that give neither a position nor a state. Any of them may split an aisle, block bins or divide them into
//! kinds. One that does none of that is kept, so that the plan can be judged against it.

use super::{
    State, UnusedColumn,
    aisles::{self, AisleRows},
    column_values::ColumnValues,
    columns::{
        occupancy::Occupancy,
        position::Position,
        source::Source,
        word_column::{MOST_WORDS, WordColumn},
    },
    rows::Entry,
};
use crate::{
    cells::{
        numbering::Numbering,
        states::{is_placeholder, state_word},
        words::{distinct, examples, shortened},
    },
    description::{Alternative, Description, Guess, nth_key, option},
    file::sheet::Row,
    findings::Problem,
    listing::{Listing, preview::DOES_NOT_MATTER, roles::Role},
};
use esa_text::{Text, text};
use std::collections::HashSet;

/// In one aisle. Each kind is planned on its own.
const MOST_KINDS: usize = 200;

/// With the answer `do not matter`, this key settles all the columns that would be asked about.
pub const UNKNOWN_COLUMNS: &str = "unknownColumns";

#[derive(Clone, Copy, PartialEq)]
enum Bearing {
    None,
    AnyEntryBlocks,
    SomeValuesBlock,
    UnusualEntriesBlock,
    Kinds,
    Separates,
}

/// The aisles as the other columns leave them.
pub(super) struct Outcome<'a> {
    pub aisles: Vec<AisleRows<'a>>,
    /// The columns that play no part.
    pub unused: Vec<usize>,
    /// Those of them that the plan is to be judged against.
    pub to_judge: Vec<UnusedColumn>,
}

pub(super) struct OtherColumns<'a, 'b> {
    pub listing: &'b Listing<'a>,
    pub position: &'b Position,
    pub occupancy: &'b Occupancy,
    pub class_column: Option<usize>,
}

impl<'a> OtherColumns<'a, '_> {
    /// Splits the aisles, blocks bins and gives them their kinds, as these columns say.
    pub fn apply(
        &self,
        aisles: Vec<AisleRows<'a>>,
        description: &mut Description,
        problems: &mut Vec<Problem>,
    ) -> Result<Outcome<'a>, Text> {
        let listing = self.listing;
        // Cells past the header's end have slipped there, which the occupancy has dealt with.
        let columns = 0..listing.header.map_or(usize::MAX, Row::fields).min(listing.names.len());
        let is_other = |&column: &usize| {
            self.class_column != Some(column)
                && !self.position.uses_column(column)
                && !self.occupancy.covers(listing, column)
        };
        let may_matter = |&column: &usize| listing.varies(column) || description.is_answered(&self.key(column));
        let (varied, constant): (Vec<usize>, Vec<usize>) = columns.filter(is_other).partition(may_matter);
        let (areas, rest): (Vec<usize>, Vec<usize>) =
            varied.into_iter().partition(|&column| self.names_an_area(column));

        let mut outcome = Outcome { aisles, unused: constant, to_judge: Vec::new() };
        // From the last to the first, because each goes before the aisle's name.
        for (index, &column) in areas.iter().enumerate().rev() {
            self.split_by_area(&nth_key("area", index), column, &mut outcome, description, problems)?;
        }
        for column in rest {
            self.apply_column(column, &mut outcome, description)?;
        }
        outcome.unused.sort_unstable();
        outcome.unused.retain(|&column| listing.cells(column).any(|cell| !cell.is_empty()));
        Ok(outcome)
    }

    fn split_by_area(
        &self,
        key: &str,
        column: usize,
        outcome: &mut Outcome<'a>,
        description: &mut Description,
        problems: &mut Vec<Problem>,
    ) -> Result<(), Text> {
        let is_offered = |source: &&Alternative<Source>| {
            [Source::Nowhere, Source::Column(column)].contains(&source.value)
                || description.answer(key).is_some_and(|answer| answer.eq_ignore_ascii_case(&source.answer))
        };
        let options: Vec<_> = self.position.sources.iter().filter(is_offered).cloned().collect();
        let source = description.pick(key, text!("choice-area"), &options, self.guess_area(&outcome.aisles, column));
        if source != Source::Column(column) {
            outcome.unused.push(column);
        }
        if source == Source::Nowhere {
            return Ok(());
        }
        // Bins with no site or crane may belong to any, so no load may move among them.
        if source == Source::Column(column) && self.listing.has_role(column, Role::Site) {
            for entry in entries_of(&mut outcome.aisles).filter(|entry| is_placeholder(entry.row.cell(column))) {
                let value = shortened(entry.row.cell(column));
                let cause = text!("row-placeholder", name = self.listing.label(column), value);
                problems.push(Problem::at(entry.row, text!("row-treated-as-blocked", cause)));
                entry.state = State::Blocked;
            }
        }
        let whole = std::mem::take(&mut outcome.aisles);
        outcome.aisles = aisles::split(whole, &|entry| self.position.read(source, entry.row))?;
        Ok(())
    }

    fn apply_column(
        &self,
        column: usize,
        outcome: &mut Outcome<'a>,
        description: &mut Description,
    ) -> Result<(), Text> {
        let key = self.key(column);
        let values = ColumnValues::of(self.listing, column, &outcome.aisles);
        let is_dismissed = description.answer(UNKNOWN_COLUMNS) == Some("do not matter");
        let suspicion = if is_dismissed { None } else { self.suspicion(&outcome.aisles, column, &values) };
        let is_judged = values.has_kinds || values.marks_some();
        let bearing = self.choose(column, suspicion, description);
        // Its answer stays in sight while other columns are asked about.
        description.last().was_doubtful |= is_judged && description.is_answered(&key);
        let block_by = |words: WordColumn, aisles: &mut [AisleRows]| {
            let is_blocked = |entry: &&mut Entry| words.state(entry.row).is_none_or(|state| state == State::Blocked);
            entries_of(aisles).filter(is_blocked).for_each(|entry| entry.state = State::Blocked);
        };
        match bearing {
            Bearing::None if is_judged && !is_dismissed && !description.is_answered(&key) => {
                let own_column = Some(column).filter(|&column| self.listing.stocked.is_none_or(|first| column < first));
                let likeliest = answer_for(likeliest_bearing(&values));
                outcome.to_judge.push(UnusedColumn::new(
                    key,
                    self.listing.label(column),
                    own_column,
                    &values,
                    likeliest,
                ));
                outcome.unused.push(column);
                let values = values.values;
                entries_of(&mut outcome.aisles).zip(values).for_each(|(entry, value)| entry.values.push(value));
            }
            Bearing::None => outcome.unused.push(column),
            Bearing::AnyEntryBlocks => block_by(WordColumn::any_entry_blocks(column), &mut outcome.aisles),
            Bearing::SomeValuesBlock if description.is_asked(&key) => {}
            Bearing::SomeValuesBlock => {
                block_by(WordColumn::blocking(self.listing, column, description), &mut outcome.aisles);
            }
            Bearing::UnusualEntriesBlock => {
                let is_unusual = values.into_unusual();
                let unusual = entries_of(&mut outcome.aisles).zip(is_unusual).filter(|&(_, is_unusual)| is_unusual);
                unusual.for_each(|(entry, _)| entry.state = State::Blocked);
            }
            Bearing::Kinds => {
                let kinds = values.into_kinds();
                self.divide_into_kinds(column, kinds, &mut outcome.aisles)?;
            }
            Bearing::Separates => {
                let whole = std::mem::take(&mut outcome.aisles);
                outcome.aisles = aisles::split(whole, &|entry| entry.row.cell(column))?;
            }
        }
        Ok(())
    }

    /// Bins stay of one kind only if they are alike in this column too.
    fn divide_into_kinds(&self, column: usize, kinds: Vec<u32>, aisles: &mut [AisleRows]) -> Result<(), Text> {
        let mut kinds = kinds.into_iter();
        for aisle in aisles {
            let mut combined = Numbering::default();
            for (entry, kind) in aisle.entries.iter_mut().zip(&mut kinds) {
                // An assumed bin is of the kind 0, so no load goes there.
                entry.kind = 1 + combined.number((entry.kind, kind));
                if entry.kind as usize > MOST_KINDS {
                    return Err(text!("list-many-kinds", name = self.listing.label(column), most = MOST_KINDS));
                }
            }
        }
        Ok(())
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
        let splits = !has_one_name && aisles.iter().any(|aisle| aisle.varies_within_a_side(column));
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

    /// The likeliest bearing of a column that would change the rack itself, whatever the plan.
    fn suspicion(&self, aisles: &[AisleRows], column: usize, values: &ColumnValues) -> Option<Bearing> {
        let entries = || aisles.iter().flat_map(|aisle| &aisle.entries);
        let says_blocked: Vec<bool> =
            values.texts.iter().map(|text| state_word(text) == Some(State::Blocked)).collect();
        let blocks_a_usable_bin = entries()
            .zip(&values.values)
            .any(|(entry, value)| entry.state != State::Blocked && says_blocked[value.text as usize]);
        let has_few_values = values.texts.len() < MOST_WORDS;
        if blocks_a_usable_bin {
            return Some(if has_few_values { Bearing::SomeValuesBlock } else { Bearing::AnyEntryBlocks });
        }
        let may_name_racks =
            self.listing.role(column).is_none() && has_few_values && 2 * values.texts.len() <= entries().count();
        (may_name_racks && splits_repeats(aisles, column)).then_some(Bearing::Separates)
    }

    fn key(&self, column: usize) -> String {
        format!("column:{}", self.listing.names[column])
    }

    fn choose(&self, column: usize, suspicion: Option<Bearing>, description: &mut Description) -> Bearing {
        let name = self.listing.label(column);
        let question = || text!("ask-other-column", name, values = examples(self.listing.cells(column)));
        let guess = suspicion.map_or(Guess::sure(Bearing::None), |likeliest| Guess::doubted(likeliest, question()));
        description.pick(&self.key(column), text!("choice-other-column", name), &bearings(), guess)
    }
}

fn bearings() -> [Alternative<Bearing>; 6] {
    [
        option(DOES_NOT_MATTER, text!("answer-no-bearing"), Bearing::None),
        option("any entry blocks", text!("answer-any-entry-blocks"), Bearing::AnyEntryBlocks),
        option("some values block", text!("answer-some-values-block"), Bearing::SomeValuesBlock),
        option("unusual entries block", text!("answer-unusual-entries-block"), Bearing::UnusualEntriesBlock),
        option("kinds of bin", text!("answer-kinds"), Bearing::Kinds),
        option("separates racks", text!("answer-separates"), Bearing::Separates),
    ]
}

fn answer_for(bearing: Bearing) -> String {
    bearings().into_iter().find(|option| option.value == bearing).map(|option| option.answer).unwrap_or_default()
}

/// Unless the column is a mere record, no move breaks it under this bearing.
fn likeliest_bearing(values: &ColumnValues) -> Bearing {
    if values.looks_like_a_record() {
        Bearing::None
    } else if values.looks_like_a_hold() {
        Bearing::AnyEntryBlocks
    } else if !values.marks_some() {
        Bearing::Kinds
    } else if values.marks_every_entry() {
        Bearing::AnyEntryBlocks
    } else {
        Bearing::UnusualEntriesBlock
    }
}

fn entries_of<'a, 'b>(aisles: &'b mut [AisleRows<'a>]) -> impl Iterator<Item = &'b mut Entry<'a>> {
    aisles.iter_mut().flat_map(|aisle| &mut aisle.entries)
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
