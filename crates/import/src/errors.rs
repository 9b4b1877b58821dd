//! Why an import stops, and why it gives no replay.

use esa_explorer::{
    Error,
    internal::traffic::{Comparison, LOG},
};
use esa_lists::{
    errors::{FileRole, Refusal},
    replayed::{LongPause, Unreplayable},
};
use esa_text::{Text, rule_of, text};

#[derive(Debug)]
pub enum ImportError {
    /// No answer could open it.
    File(FileRole, Refusal),
    Study(Error),
}

impl ImportError {
    pub fn text(&self) -> Text {
        match self {
            Self::File(role, refusal) => refusal.text(*role),
            Self::Study(error) => rule_of(error),
        }
    }
}

#[derive(Clone)]
pub enum NoReplay {
    LogWaits,
    ListWaits,
    Files(Unreplayable),
    /// More cranes are no cure where the files say which there are.
    OverfillsNamedAisle {
        aisle: String,
        loads: u32,
        slots: u32,
        day: u32,
    },
    Unfit(Error),
    LongPause(LongPause),
    TooShort {
        loads: usize,
    },
}

impl NoReplay {
    pub fn text(&self) -> Text {
        match self {
            Self::LogWaits => text!("replay-waits"),
            Self::ListWaits => text!("replay-list-waits"),
            Self::Files(reason) => reason.text(),
            &Self::OverfillsNamedAisle { ref aisle, loads, slots, day } => {
                text!("log-overfills-named", day, loads, aisle = aisle.as_str(), slots)
            }
            Self::Unfit(error) => {
                let field = if error.field() == LOG { text!("the-log") } else { Text::label_of(error.field()) };
                rule_of(error).with("field", field)
            }
            Self::LongPause(pause) => pause.text(),
            &Self::TooShort { loads } => text!("replay-too-short", loads, least = Comparison::LEAST_LOADS),
        }
    }
}
