//! The decisions about one file while they are being made.

use super::{
    Alternative, Audience, DOES_NOT_MATTER, Decision, Doubt, FileAnswers, Guess, Key, RESTRICTIONS,
    answers::{Answer, find},
    option,
};
use crate::{cells::words::shortened, errors::FileRole};
use esa_text::{Text, text};
use std::ops::RangeInclusive;

pub(crate) struct Decisions {
    answers: FileAnswers,
    pub made: Vec<Decision>,
}

impl Decisions {
    pub fn new(answers: &FileAnswers) -> Self {
        Self { answers: answers.clone(), made: Vec::new() }
    }

    /// To try whether a sheet could be read at all.
    pub fn for_a_trial(file: FileRole) -> Self {
        Self::new(&super::Answers::default().about(file, Audience::Script))
    }

    pub fn file(&self) -> FileRole {
        self.answers.file
    }

    pub fn audience(&self) -> Audience {
        self.answers.audience
    }

    /// `names` are how the answers would name the file's columns today.
    pub fn fit_to(&mut self, names: &[String]) {
        self.answers.fit_to(names);
    }

    /// The user's answer, or else the guess.
    pub fn pick<T: Copy + PartialEq>(
        &mut self,
        key: Key,
        label: Text,
        options: &[Alternative<T>],
        guess: Guess<T>,
    ) -> T {
        let guess = guess.map(|value| options.iter().position(|option| option.value == value).unwrap_or(0));
        let listed = options.iter().map(|option| (option.answer.clone(), option.label.clone())).collect();
        options[self.decide(key, label, listed, guess)].value
    }

    /// Works on the options' indices.
    fn decide(&mut self, key: Key, label: Text, options: Vec<(String, Text)>, guess: Guess<usize>) -> usize {
        let find = |answer: &str| {
            let exact = options.iter().position(|(known, _)| known == answer);
            exact.or_else(|| options.iter().position(|(known, _)| known.trim().to_lowercase() == answer.to_lowercase()))
        };
        let was_doubtful = guess.doubt.is_some();
        let earlier_guess = self.remembered(&key).and_then(find);
        let remembered = match &guess.doubt {
            Some(_) if key.is_remembered() && earlier_guess.is_some() => earlier_guess,
            // The user has seen this role in a result, and has saved it.
            Some(doubt) if key.is_a_role() && doubt.is_only_unvouched() => {
                let was_seen = earlier_guess == Some(guess.value) || self.remembered(&Key::Roles).is_some();
                was_seen.then_some(guess.value)
            }
            _ => None,
        };
        let (index, doubt) = match (self.answer(&key), remembered) {
            (Some(answer), _) => match find(answer) {
                Some(index) => (index, None),
                None => (guess.value, Some(Doubt::open(text!("ask-again", answer = shortened(answer))))),
            },
            (None, Some(index)) => (index, None),
            (None, None) => (guess.value, guess.doubt),
        };
        let value = options[index].0.clone();
        self.add(key, label, options, value, doubt).was_doubtful |= was_doubtful;
        index
    }

    /// A question with one answer that lets the reading go ahead.
    pub fn insist(&mut self, key: Key, label: Text, answer: Alternative<()>, doubt: Doubt) {
        self.pick(key, label, &[answer], Guess { value: (), doubt: Some(doubt) });
    }

    /// A typed whole number within `range`, whose start is the guess.
    pub fn number(&mut self, key: Key, label: Text, range: RangeInclusive<u32>) -> u32 {
        let least = range.start().to_string();
        let most = range.end().to_string();
        let value = self.answer(&key).unwrap_or(&least).to_owned();
        let number = value.parse().ok().filter(|number| range.contains(number));
        let doubt = number.is_none().then(|| Doubt::to_confirm(text!("ask-number", least, most)));
        self.add(key, label, Vec::new(), value, doubt);
        number.unwrap_or(*range.start())
    }

    /// Records a decision whose value has been worked out already.
    pub fn add(
        &mut self,
        key: Key,
        label: Text,
        options: Vec<(String, Text)>,
        value: String,
        doubt: Option<Doubt>,
    ) -> &mut Decision {
        let file = self.answers.file;
        let given_as = find(&self.answers.set, &key).map(|answer| answer.given_as.clone());
        let mut decision = Decision {
            file,
            label: if file == FileRole::Stock { text!("choice-of-stock", label) } else { label },
            usual_options: options.len(),
            options,
            value,
            question: None,
            note: None,
            is_set: given_as.is_some() && doubt.is_none(),
            was_doubtful: false,
            given_as: given_as.filter(|given| *given != key.spelled_for(file)),
            key,
            recognised_by: None,
            code_parts: Vec::new(),
            is_minor: false,
        };
        if let Some(doubt) = doubt {
            decision.raise(doubt, self.audience());
        }
        self.made.push(decision);
        self.last()
    }

    pub fn last(&mut self) -> &mut Decision {
        self.made.last_mut().expect("a decision has been made")
    }

    pub fn get_mut(&mut self, key: &Key) -> Option<&mut Decision> {
        self.made.iter_mut().find(|decision| decision.key == *key)
    }

    /// Turns an earlier guess into a question, now that its result looks wrong. An answer of the user's stands.
    pub fn doubt(&mut self, key: &Key, doubt: Doubt) {
        let audience = self.audience();
        let Some(decision) = self.get_mut(key) else { return };
        decision.was_doubtful = true;
        if !decision.is_set {
            decision.raise(doubt, audience);
        }
    }

    /// Turns an earlier guess into a question that has another answer preselected.
    pub fn propose(&mut self, key: &Key, answer: &str, question: Text) {
        self.get_mut(key).into_iter().for_each(|decision| decision.value = answer.to_owned());
        self.doubt(key, Doubt::to_confirm(question));
    }

    pub fn is_asked(&self, key: &Key) -> bool {
        self.made.iter().any(|decision| decision.key == *key && decision.question.is_some())
    }

    pub fn is_answered(&self, key: &Key) -> bool {
        self.answer(key).is_some()
    }

    pub fn is_settled(&self) -> bool {
        self.made.iter().all(|decision| decision.question.is_none())
    }

    pub fn waits_for_meanings(&self) -> bool {
        self.made.iter().any(Decision::waits_for_a_meaning)
    }

    pub fn is_remembered(&self, key: &Key) -> bool {
        key.is_remembered() && self.remembered(key).is_some()
    }

    pub fn answer(&self, key: &Key) -> Option<&str> {
        find(&self.answers.set, key).map(|answer| answer.value.as_str())
    }

    pub fn remembered(&self, key: &Key) -> Option<&str> {
        find(&self.answers.remembered, key).map(|answer| answer.value.as_str())
    }

    pub fn all_set(&self) -> impl Iterator<Item = (&Key, &str)> {
        self.answers.set.iter().map(|answer| (&answer.key, answer.value.as_str()))
    }

    /// Puts another answer in the place of one that was set.
    pub fn restate(&mut self, key: &Key, value: &str) {
        self.answers.set.iter_mut().filter(|answer| answer.key == *key).for_each(|answer| answer.value = value.into());
    }

    /// Asks about each column that restricted the moves in an earlier export, and is not among the `names` now.
    pub fn ask_about_lost_columns(&mut self, names: &[String]) {
        let restricts = |answer: &&Answer| RESTRICTIONS.contains(&answer.value.to_lowercase().as_str());
        let keys: Vec<Key> = self.answers.set.iter().filter(restricts).map(|answer| answer.key.clone()).collect();
        for key in keys {
            let Key::Bearing(column) = &key else { continue };
            if names.contains(column) {
                continue;
            }
            let name = shortened(column);
            let Alternative { answer, label, .. } = option(DOES_NOT_MATTER, text!("answer-column-gone"), ());
            let doubt = Doubt::open(text!("ask-lost-column", name)).or_note();
            self.add(key, text!("choice-other-column", name), vec![(answer.clone(), label)], answer, Some(doubt));
        }
    }

    /// The keys of the answers that no decision has used.
    pub fn unused_answers(&self) -> impl Iterator<Item = &str> {
        let is_used = |answer: &Answer| {
            let uses_it = |decision: &Decision| {
                decision.key == answer.key || decision.given_as.as_ref() == Some(&answer.given_as)
            };
            // These only keep a question from being asked.
            let is_a_waiver = answer.key == Key::UnknownColumns || answer.value == DOES_NOT_MATTER;
            // Only a replay reads a log's bins.
            let is_for_a_replay = self.file() == FileRole::Log && answer.key.is_about_positions();
            is_a_waiver || is_for_a_replay || self.made.iter().any(uses_it)
        };
        self.answers.set.iter().filter(move |answer| !is_used(answer)).map(|answer| answer.given_as.as_str())
    }
}
