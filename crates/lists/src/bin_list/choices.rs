//! The decisions made in reading a list. Each is shown, can be overruled, and is a question where the file leaves doubt.

use esa_text::{Text, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Decision {
    pub key: String,
    pub label: Text,
    /// Each answer with its label. Empty for a number that is typed.
    pub options: Vec<(String, Text)>,
    /// While there is a question, the likeliest answer.
    pub value: String,
    /// Set while the user must answer before there can be a plan.
    pub question: Option<Text>,
}

#[derive(Clone)]
pub(crate) struct Alternative<T> {
    /// What a script gives in `mapping`, so it is the same in every language and never changes.
    pub answer: String,
    pub label: Text,
    pub value: T,
}

pub fn option<T>(answer: impl Into<String>, label: Text, value: T) -> Alternative<T> {
    Alternative { answer: answer.into(), label, value }
}

/// The key of the first, second, … decision of one kind: `area`, `area2`.
pub(crate) fn nth_key(key: &str, index: usize) -> String {
    if index == 0 { key.to_owned() } else { format!("{key}{}", index + 1) }
}

/// Whether any list can have a decision with this key. Answers that suit one export of a warehouse do no harm to
/// another that needs none of them, but a misspelt key must not pass unnoticed.
pub fn is_sometimes_asked(key: &str) -> bool {
    const KEYS: &str = "area badRows banks class columns columnDigits columnStep encoding front item levelDigits levels \
        levelStep meaning otherColumns otherLevels repeats rows stockSheet unlisted log.clock log.crane log.direction \
        log.encoding log.item log.order log.sheet log.time log.unit";
    let stem = key.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let is_numbered = stem != key && ["area", "blocked"].contains(&stem);
    is_numbered || key.contains(['=', ':']) || key.starts_with("stock.") || KEYS.split(' ').any(|known| known == key)
}

pub(crate) fn numbered(number: u32) -> Alternative<u32> {
    option(number.to_string(), number.to_string().into(), number)
}

/// What a rule makes of the file.
pub struct Guess<T> {
    pub value: T,
    /// The question to ask, if the file leaves doubt.
    pub doubt: Option<Text>,
}

impl<T> Guess<T> {
    pub fn sure(value: T) -> Self {
        Self { value, doubt: None }
    }

    pub fn doubted(value: T, question: Text) -> Self {
        Self { value, doubt: Some(question) }
    }
}

pub(crate) struct Choices<'a> {
    answers: &'a [(String, String)],
    pub made: Vec<Decision>,
    /// Whether the decisions are about the stock list. Their keys then begin with `stock.`.
    pub about_stock: bool,
}

impl<'a> Choices<'a> {
    pub fn with(answers: &'a [(String, String)]) -> Self {
        Self { answers, made: Vec::new(), about_stock: false }
    }

    /// The user's answer, or else the guess.
    pub fn pick<T: Copy + PartialEq>(
        &mut self,
        key: &str,
        label: Text,
        options: &[Alternative<T>],
        guess: Guess<T>,
    ) -> T {
        let guessed = options.iter().position(|option| option.value == guess.value).unwrap_or(0);
        let (index, question) = match self.answer(key) {
            None => (guessed, guess.doubt),
            Some(answer) => match options.iter().position(|option| option.answer.eq_ignore_ascii_case(answer)) {
                Some(index) => (index, None),
                None => (guessed, Some(text!("ask-again"))),
            },
        };
        let listed = options.iter().map(|option| (option.answer.clone(), option.label.clone())).collect();
        let key = self.full_key(key);
        let label = if self.about_stock { text!("choice-of-stock", label) } else { label };
        self.made.push(Decision { key, label, value: options[index].answer.clone(), options: listed, question });
        options[index].value
    }

    /// As `pick`, for the name of a sheet or a code page, which has been looked up already just as it was written.
    pub fn pick_exactly(&mut self, key: &str, label: Text, options: &[Alternative<&str>], guess: Guess<&str>) {
        let (value, question) = match self.answer(key) {
            None => (guess.value, guess.doubt),
            Some(answer) if options.iter().any(|option| option.answer == answer) => (answer, None),
            Some(_) => (guess.value, Some(text!("ask-one-of"))),
        };
        let options = options.iter().map(|option| (option.answer.clone(), option.label.clone())).collect();
        self.made.push(Decision { key: key.into(), label, options, value: value.into(), question });
    }

    /// Turns an earlier guess into a question, now that its result looks wrong. False if it was the user's answer.
    pub fn reopen(&mut self, key: &str, question: Text, likeliest: Option<String>) -> bool {
        let is_guess = !self.is_answered(key);
        for decision in self.made.iter_mut().filter(|decision| is_guess && decision.key == key) {
            decision.question = Some(question.clone());
            decision.value = likeliest.clone().unwrap_or_else(|| decision.value.clone());
        }
        is_guess
    }

    pub fn is_asked(&self, key: &str) -> bool {
        self.made.iter().any(|decision| decision.key == key && decision.question.is_some())
    }

    pub fn is_answered(&self, key: &str) -> bool {
        self.answer(key).is_some()
    }

    pub fn are_settled(&self) -> bool {
        self.made.iter().all(|choice| choice.question.is_none())
    }

    /// A question with one answer that lets the plan go ahead.
    pub fn confirm(&mut self, key: &str, label: Text, answer: Alternative<()>, question: Text) {
        self.pick(key, label, &[answer], Guess::doubted((), question));
    }

    /// A typed whole number within `range`, whose start is the guess.
    pub fn number(&mut self, key: &str, label: Text, range: std::ops::RangeInclusive<u32>) -> u32 {
        let least = range.start().to_string();
        let most = range.end().to_string();
        let value = self.answer(key).unwrap_or(&least).to_owned();
        let number = value.parse().ok().filter(|number| range.contains(number));
        let question = number.is_none().then(|| text!("ask-number", least, most));
        self.made.push(Decision { key: key.into(), label, options: Vec::new(), value, question });
        number.unwrap_or(*range.start())
    }

    fn full_key(&self, key: &str) -> String {
        if self.about_stock { format!("stock.{key}") } else { key.to_owned() }
    }

    pub fn answer(&self, key: &str) -> Option<&'a str> {
        let key = self.full_key(key);
        self.answers.iter().find(|(asked, _)| *asked == key).map(|(_, answer)| answer.trim())
    }
}
