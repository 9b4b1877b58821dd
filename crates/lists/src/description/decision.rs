//! One decision, and the guess that it starts from.

use super::{Audience, Key, Round};
use crate::errors::FileRole;
use esa_text::{Text, text};
use serde::Serialize;

#[derive(Clone)]
pub struct Decision {
    pub file: FileRole,
    pub key: Key,
    pub label: Text,
    /// Each answer with its label. Empty for a number that is typed.
    pub options: Vec<(String, Text)>,
    /// How many of the options an error for a script lists.
    pub usual_options: usize,
    /// While there is a doubt, the answer under which the reading went on.
    pub value: String,
    /// Set while the user must answer before there can be a result.
    pub question: Option<Doubt>,
    /// A doubt that does not hold a script's result back.
    pub note: Option<Text>,
    pub is_set: bool,
    /// Whether it would be a question if the user had not set it.
    pub was_doubtful: bool,
    /// The key of its answer, if that was given in other letters.
    pub given_as: Option<String>,
    /// The header's words, by which a header or a sheet is found again in the next export.
    pub recognised_by: Option<String>,
    /// For `Key::Code`.
    pub code_parts: Vec<CodePart>,
    /// Whether it is about so few rows that the screen folds it away.
    pub is_minor: bool,
}

impl Decision {
    pub fn spelled_key(&self) -> String {
        self.key.spelled_for(self.file)
    }

    /// Until a role or a word has its meaning, the rows say little, and their result is not worth doubting.
    pub(crate) fn waits_for_a_meaning(&self) -> bool {
        let gives_a_meaning = matches!(self.key, Key::Meaning | Key::Word { .. } | Key::Place(_));
        (gives_a_meaning || self.key.round() != Round::Rest)
            && self.question.as_ref().is_some_and(|doubt| doubt.is_open)
    }

    pub(crate) fn raise(&mut self, doubt: Doubt, audience: Audience) {
        self.was_doubtful = true;
        if audience == Audience::Script && !doubt.stops_scripts {
            self.note = Some(doubt.question);
        } else {
            self.question = Some(doubt);
        }
    }
}

/// One part of a sample code, as a control. Each answer is the whole code with all its marks.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CodePart {
    pub text: String,
    /// What other codes have there.
    pub values: Text,
    pub options: Vec<(String, Text)>,
    /// The index of its mark among the options, once it has one.
    pub chosen: Option<usize>,
}

#[derive(Clone)]
pub struct Doubt {
    pub question: Text,
    /// Whether the file gives no reason to prefer an answer, so that none is preselected.
    pub is_open: bool,
    stops_scripts: bool,
}

impl Doubt {
    /// The guess is preselected. That is only for a guess that is safe if nobody reads it.
    pub(crate) fn to_confirm(question: Text) -> Self {
        Self { question, is_open: false, stops_scripts: true }
    }

    pub(crate) fn open(question: Text) -> Self {
        Self { question, is_open: true, stops_scripts: true }
    }

    pub(super) fn is_only_unvouched(&self) -> bool {
        !self.stops_scripts
    }

    /// A script gets its result under the guess, and the question as a note.
    pub(crate) fn or_note(self) -> Self {
        Self { stops_scripts: false, ..self }
    }
}

#[derive(Clone)]
pub(crate) struct Alternative<T> {
    /// What a script gives in `mapping`, so it is the same in every language and never changes.
    pub answer: String,
    pub label: Text,
    pub value: T,
}

pub(crate) fn option<T>(answer: impl Into<String>, label: Text, value: T) -> Alternative<T> {
    Alternative { answer: answer.into(), label, value }
}

pub(crate) fn numbered(number: u32) -> Alternative<u32> {
    option(number.to_string(), number.to_string().into(), number)
}

/// What a rule makes of the file.
pub(crate) struct Guess<T> {
    pub value: T,
    pub doubt: Option<Doubt>,
}

impl<T> Guess<T> {
    pub fn sure(value: T) -> Self {
        Self { value, doubt: None }
    }

    pub fn to_confirm(value: T, question: Text) -> Self {
        Self { value, doubt: Some(Doubt::to_confirm(question)) }
    }

    pub fn open(value: T, question: Text) -> Self {
        Self { value, doubt: Some(Doubt::open(question)) }
    }

    pub fn open_if(is_doubtful: bool, value: T, question: Text) -> Self {
        Self { value, doubt: is_doubtful.then(|| Doubt::open(question)) }
    }

    /// A role is sure only if the header and the values agree on it, and no other column fits.
    pub fn unless_vouched_for(self, is_vouched_for: bool) -> Self {
        Self { doubt: self.doubt.or((!is_vouched_for).then(|| Doubt::open(text!("ask-role")).or_note())), ..self }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Guess<U> {
        Guess { value: change(self.value), doubt: self.doubt }
    }
}

impl<T> Guess<Option<T>> {
    /// Where nothing fits a role that a file need not have, it surely has none.
    pub fn or_none(guess: Option<Guess<T>>) -> Self {
        guess.map_or(Self::sure(None), |guess| guess.map(Some))
    }
}
