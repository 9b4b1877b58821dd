//! Whether a row's bin is open, occupied or blocked.

use super::entries::Entry;
use crate::{
    cells::states::{State, flag, is_error, is_no_entry, is_nothing, item_state, quantity_state, state_word},
    errors::{Problem, QuotedCell, RowError},
    file::sheet::Row,
    format::list::{Occupancy, OtherWords, Test, Witness, WordColumn},
    table::Table,
};

impl Occupancy {
    /// An entry whose state cannot be read stays blocked.
    pub fn apply(&self, table: &Table, entries: &mut [Entry], problems: &mut Vec<Problem>) {
        for entry in entries {
            match self.state(entry.row, table) {
                Ok(state) => entry.state = state,
                Err(error) => problems.push(entry.row.problem(error.treated_as_blocked())),
            }
        }
    }

    pub fn state(&self, row: Row, table: &Table) -> Result<State, RowError> {
        for words in &self.blocking {
            let state = words.state(row).ok_or_else(|| unknown(table, row, words.column, RowError::UnknownBlock))?;
            if state == State::Blocked {
                return Ok(State::Blocked);
            }
        }
        let state = self.test.verdict(row, table)?;
        if state == State::Occupied && self.free_quantity.is_some_and(|column| is_no_entry(row.cell(column))) {
            return Ok(State::Blocked);
        }
        // Storing into a full bin is the costly mistake, so "open" must survive the rest of the row.
        if state != State::Open {
            return Ok(state);
        }
        if let Some(width) = self.width.filter(|&width| !row.fits_width(width)) {
            return Err(RowError::Width { cells: row.fields(), width });
        }
        let against = self.witnesses.iter().find(|&&(column, witness)| self.contradicts_open(row, column, witness));
        against.map_or(Ok(State::Open), |&(column, _)| Err(RowError::OpenBut(table.quoted(row, column))))
    }

    fn contradicts_open(&self, row: Row, column: usize, witness: Witness) -> bool {
        let cell = row.cell(column);
        // A bin may be assigned to an item of which it holds none.
        let is_counted = || self.counts.iter().any(|&count| !is_nothing(row.cell(count)));
        match witness {
            _ if is_error(cell) => true,
            Witness::Quantity => quantity_state(cell) == Some(State::Occupied),
            Witness::Item | Witness::Carrier if item_state(cell) == State::Blocked => true,
            Witness::Item if is_counted() => false,
            Witness::Item | Witness::Carrier => item_state(cell) == State::Occupied && !cell.starts_with(['<', '«']),
            Witness::FullFlag => flag(cell) == Some(true) || state_word(cell) == Some(State::Occupied),
            Witness::OpenFlag => flag(cell) != Some(true) && state_word(cell) != Some(State::Open),
            Witness::Status => state_word(cell) == Some(State::Occupied),
        }
    }
}

impl Test {
    pub fn column(&self) -> Option<usize> {
        match *self {
            Self::Listed => None,
            Self::Words(WordColumn { column, .. }) | Self::Quantity(column) => Some(column),
        }
    }

    pub fn verdict(&self, row: Row, table: &Table) -> Result<State, RowError> {
        match *self {
            Self::Listed => Ok(State::Occupied),
            Self::Words(ref words) => {
                words.state(row).ok_or_else(|| unknown(table, row, words.column, RowError::UnknownState))
            }
            Self::Quantity(column) => {
                let cell = Some(row.cell(column)).filter(|cell| !is_error(cell));
                cell.and_then(quantity_state).ok_or_else(|| unknown(table, row, column, RowError::NoQuantity))
            }
        }
    }
}

impl WordColumn {
    /// `None` for a word that is not known, and for a spreadsheet's error.
    pub fn state(&self, row: Row) -> Option<State> {
        let word = Some(row.cell(self.column)).filter(|word| !is_error(word))?;
        match (self.states.iter().find(|(known, _)| known.eq_ignore_ascii_case(word)), self.other_words) {
            (Some(&(_, state)), _) => state,
            (None, OtherWords::AreStates) => state_word(word),
            (None, OtherWords::AreItems) => Some(item_state(word)),
            (None, OtherWords::Block) => Some(if is_no_entry(word) { State::Open } else { State::Blocked }),
        }
    }
}

fn unknown(table: &Table, row: Row, column: usize, otherwise: fn(QuotedCell) -> RowError) -> RowError {
    let cell = table.quoted(row, column);
    if is_error(row.cell(column)) { RowError::ErrorCell(cell) } else { otherwise(cell) }
}
