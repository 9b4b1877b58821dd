//! The columns that give neither a position nor a state: they split aisles, block bins or divide them into kinds.

use super::{
    aisles::{self, AisleRows},
    entries::Entry,
};
use crate::{
    cells::{
        numbering::Numbering,
        states::{State, is_placeholder},
    },
    errors::{Problem, Refusal, RowError},
    format::list::{OtherColumn, ValueKinds},
    rack::BinValue,
    table::Table,
};
use std::collections::HashMap;

/// In one aisle. Each kind is planned on its own.
const MOST_KINDS: usize = 200;

impl OtherColumn {
    pub fn apply<'a>(
        &self,
        table: &Table,
        mut aisles: Vec<AisleRows<'a>>,
        problems: &mut Vec<Problem>,
    ) -> Result<Vec<AisleRows<'a>>, Refusal> {
        let entries = aisles.iter_mut().flat_map(|aisle| &mut aisle.entries);
        let block = |entry: &mut Entry| entry.state = State::Blocked;
        match self {
            &Self::SeparatesRacks { column, is_site } => {
                for entry in entries.filter(|entry| is_site && is_placeholder(entry.row.cell(column))) {
                    let error = RowError::NoSite(table.quoted(entry.row, column));
                    problems.push(entry.row.problem(error.treated_as_blocked()));
                    block(entry);
                }
                return aisles::split_by_column(aisles, column);
            }
            Self::Blocks(words) => {
                entries
                    .filter(|entry| words.state(entry.row).is_none_or(|state| state == State::Blocked))
                    .for_each(block);
            }
            Self::BlocksTheUnusual(kinds) => {
                let value_of = kinds.reader();
                entries.filter(|entry| value_of(entry).is_marked).for_each(block);
            }
            Self::GivesKinds(kinds) => divide_into_kinds(kinds, table, &mut aisles)?,
            Self::IsWatched(kinds) => {
                let value_of = kinds.reader();
                entries.for_each(|entry| entry.values.push(value_of(entry)));
            }
        }
        Ok(aisles)
    }
}

impl ValueKinds {
    /// It takes the entries from which the kinds were sniffed.
    fn reader(&self) -> impl Fn(&Entry) -> BinValue {
        let numbered = self.texts.iter().zip(0..).map(|((text, kind), number)| (text.as_str(), (number, *kind)));
        let by_text: HashMap<&str, (u32, u32)> = numbered.collect();
        move |entry| {
            let (text, kind) = by_text[entry.row.cell(self.column)];
            let usual = match entry.state {
                State::Open => self.usual_when_open,
                State::Occupied => self.usual_with_a_load,
                State::Blocked => None,
            };
            BinValue { is_marked: usual.is_some_and(|usual| kind != usual), kind, text }
        }
    }
}

/// Bins stay of one kind only if they are alike in this column too.
fn divide_into_kinds(kinds: &ValueKinds, table: &Table, aisles: &mut [AisleRows]) -> Result<(), Refusal> {
    let value_of = kinds.reader();
    for aisle in aisles {
        let mut combined = Numbering::default();
        for entry in &mut aisle.entries {
            // An assumed bin is of the kind 0, so no load goes there.
            entry.kind = 1 + combined.number((entry.kind, value_of(entry).kind));
            if entry.kind as usize > MOST_KINDS {
                return Err(Refusal::TooManyKinds { column: table.name(kinds.column), most: MOST_KINDS });
            }
        }
    }
    Ok(())
}
