//! A file's description: one decision for each thing that must be known to read it. A decision is set by the user or
//! guessed. A guess that is doubtful, and could change the result, is a question and holds the result back.

use esa_text::{Text, text};
use serde::{Deserialize, Serialize};

/// What the user brings to a description. Each pair is a decision's key and its answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Answers {
    pub set: Vec<(String, String)>,
    /// What was guessed about an earlier export. It serves only where this one leaves doubt.
    pub remembered: Vec<(String, String)>,
}

impl Answers {
    /// Those about a log, or all the others.
    pub fn about_log(&self, is_wanted: bool) -> Self {
        let part = |all: &[(String, String)]| {
            all.iter().filter(|(key, _)| key.starts_with("log.") == is_wanted).cloned().collect()
        };
        Self { set: part(&self.set), remembered: part(&self.remembered) }
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Decision {
    pub key: String,
    pub label: Text,
    /// Each answer with its label. Empty for a number that is typed.
    pub options: Vec<(String, Text)>,
    /// While there is a question, the likeliest answer.
    pub value: String,
    /// Set while the user must answer before there can be a result.
    pub question: Option<Text>,
    pub is_set: bool,
    /// Whether it would be a question if the user had not set it.
    pub was_doubtful: bool,
    pub part: Part,
    /// How many of the options an error for a script lists.
    #[serde(skip)]
    pub usual_options: usize,
    /// A script that meets this question gets its result all the same, with the question among its notes.
    #[serde(skip)]
    pub is_note_for_scripts: bool,
}

/// Where the import screen shows a decision that is no question.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ScreenPart"))]
#[serde(rename_all = "lowercase")]
pub enum Part {
    File,
    /// As a role above a column.
    Table,
    Details,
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

/// The key of the first, second, … decision of one kind: `area`, `area2`.
pub(crate) fn nth_key(key: &str, index: usize) -> String {
    if index == 0 { key.to_owned() } else { format!("{key}{}", index + 1) }
}

/// From `area2` back to `area`.
pub(crate) fn kind_of_key(key: &str) -> &str {
    key.trim_end_matches(|letter: char| letter.is_ascii_digit())
}

/// Whether any file can have a decision with this key. Answers that suit one export of a warehouse do no harm to
/// another that needs none of them, but a misspelt key must not pass unnoticed.
pub fn is_sometimes_asked(key: &str) -> bool {
    const OF_ANY_FILE: &str = "badRows emptyFormulas encoding header item separator sheet sideNotes";
    const OF_LISTS: &str = "area banks blocked class columnDigits columns columnStep front levelDigits levels levelStep \
        meaning otherColumns otherLevels repeats rows stockSheet unknownColumns unlisted";
    const OF_LOGS: &str = "clock clockForm crane decimalMark direction from halfDay in kind load order out pairs quantity status stock time to unit";
    let (key_in_file, own) = key.strip_prefix("log.").map_or((key, OF_LISTS), |key| (key, OF_LOGS));
    let is_listed = OF_ANY_FILE.split(' ').chain(own.split(' ')).any(|known| known == kind_of_key(key_in_file));
    is_listed || key.contains(['=', ':']) || key.starts_with("stock.")
}

/// Whether an earlier export's guess still holds. That a column was harmless, say, may only mean that it was blank.
fn is_remembered(key: &str) -> bool {
    const FORMATS: &str =
        "clock clockForm column decimalMark direction front level levelDigits meaning order time unit";
    key.contains('=') || FORMATS.split(' ').any(|known| known == key)
}

/// What a rule makes of the file.
pub(crate) struct Guess<T> {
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

    pub fn doubted_if(is_doubtful: bool, value: T, question: Text) -> Self {
        Self { value, doubt: is_doubtful.then_some(question) }
    }
}

/// Which file a decision is about. Its key begins accordingly.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum About {
    Bins,
    Stock,
    Log,
}

/// A description while it is being made. Each stage of a reading adds its decisions, and goes on with their values.
pub(crate) struct Description<'a> {
    answers: &'a Answers,
    pub decisions: Vec<Decision>,
    pub about: About,
}

impl<'a> Description<'a> {
    pub fn new(about: About, answers: &'a Answers) -> Self {
        Self { answers, decisions: Vec::new(), about }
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
        let listed = options.iter().map(|option| (option.answer.clone(), option.label.clone())).collect();
        options[self.decide(key, label, listed, Guess { value: guessed, doubt: guess.doubt })].value
    }

    /// As `pick`, for how the file itself is opened.
    pub fn pick_for_file<T: Copy + PartialEq>(
        &mut self,
        key: &str,
        label: Text,
        options: &[Alternative<T>],
        guess: Guess<T>,
    ) -> T {
        let value = self.pick(key, label, options, guess);
        self.last().part = Part::File;
        value
    }

    /// Works on the options' indices.
    fn decide(&mut self, key: &str, label: Text, options: Vec<(String, Text)>, guess: Guess<usize>) -> usize {
        let find = |answer: &str| {
            let exact = options.iter().position(|(known, _)| known == answer);
            exact.or_else(|| options.iter().position(|(known, _)| known.trim().eq_ignore_ascii_case(answer)))
        };
        let was_doubtful = guess.doubt.is_some();
        let remembered = self.given(&self.answers.remembered, key).filter(|_| was_doubtful && is_remembered(key));
        let (index, question) = match (self.answer(key).map(find), remembered.and_then(find)) {
            (Some(Some(index)), _) | (None, Some(index)) => (index, None),
            (Some(None), _) => (guess.value, Some(text!("ask-again"))),
            (None, None) => (guess.value, guess.doubt),
        };
        let value = options[index].0.clone();
        self.add(key, label, options, value, question);
        self.last().was_doubtful |= was_doubtful;
        index
    }

    /// A question with one answer that lets the reading go ahead.
    pub fn confirm(&mut self, key: &str, label: Text, answer: Alternative<()>, question: Text) {
        self.pick(key, label, &[answer], Guess::doubted((), question));
    }

    /// A typed whole number within `range`, whose start is the guess.
    pub fn number(&mut self, key: &str, label: Text, range: std::ops::RangeInclusive<u32>) -> u32 {
        let least = range.start().to_string();
        let most = range.end().to_string();
        let value = self.answer(key).unwrap_or(&least).to_owned();
        let number = value.parse().ok().filter(|number| range.contains(number));
        self.add(key, label, Vec::new(), value, number.is_none().then(|| text!("ask-number", least, most)));
        number.unwrap_or(*range.start())
    }

    fn add(&mut self, key: &str, label: Text, options: Vec<(String, Text)>, value: String, question: Option<Text>) {
        self.decisions.push(Decision {
            key: self.full_key(key),
            label: if self.about == About::Stock { text!("choice-of-stock", label) } else { label },
            usual_options: options.len(),
            is_note_for_scripts: false,
            options,
            value,
            is_set: self.is_answered(key) && question.is_none(),
            was_doubtful: question.is_some(),
            question,
            part: Part::Details,
        });
    }

    pub fn last(&mut self) -> &mut Decision {
        self.decisions.last_mut().expect("a decision has been made")
    }

    /// Turns an earlier guess into a question, now that its result looks wrong. An answer of the user's stands.
    pub fn doubt(&mut self, key: &str, question: Text) {
        let key = self.full_key(key);
        for decision in self.decisions.iter_mut().filter(|decision| decision.key == key) {
            decision.was_doubtful = true;
            if !decision.is_set {
                decision.question = Some(question.clone());
            }
        }
    }

    /// For a question whose answer may change all the others, which must then not be answered along with it.
    pub fn withdraw_other_questions(&mut self, key: &str) {
        let key = self.full_key(key);
        self.decisions.retain(|decision| decision.key == key || decision.question.is_none());
    }

    pub fn is_asked(&self, key: &str) -> bool {
        let key = self.full_key(key);
        self.decisions.iter().any(|decision| decision.key == key && decision.question.is_some())
    }

    pub fn is_answered(&self, key: &str) -> bool {
        self.answer(key).is_some()
    }

    pub fn is_settled(&self) -> bool {
        self.decisions.iter().all(|decision| decision.question.is_none())
    }

    pub fn answer(&self, key: &str) -> Option<&'a str> {
        self.given(&self.answers.set, key)
    }

    /// A stock list is in the code page that the user has set for the bins, unless it has one of its own.
    pub fn code_page_of_bins(&self) -> Option<&'a str> {
        let set = self.answers.set.iter().find(|(key, _)| key == "encoding" && self.about == About::Stock);
        set.map(|(_, code_page)| code_page.as_str())
    }

    /// Each key that the user has set for this file, without its prefix, and its answer.
    pub fn all_set(&self) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let prefix = self.prefix();
        self.answers.set.iter().filter_map(move |(key, answer)| Some((key.strip_prefix(prefix)?, answer.trim())))
    }

    pub fn full_key(&self, key: &str) -> String {
        format!("{}{key}", self.prefix())
    }

    pub fn prefix(&self) -> &'static str {
        match self.about {
            About::Bins => "",
            About::Stock => "stock.",
            About::Log => "log.",
        }
    }

    fn given(&self, answers: &'a [(String, String)], key: &str) -> Option<&'a str> {
        let key = self.full_key(key);
        answers.iter().find(|(asked, _)| *asked == key).map(|(_, answer)| answer.trim())
    }
}
