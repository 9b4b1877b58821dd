//! What the user has said, and how it is fitted to a file whose words differ a little from last week's.

use super::Key;
use crate::{
    cells::words::{has_digit, simplified},
    errors::FileRole,
};
use serde::{Deserialize, Serialize};

/// About all files, as a script or a saved file spells them. Each pair is a key and its answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Answers {
    pub set: Vec<(String, String)>,
    /// What was guessed about an earlier export. It serves only where this one leaves doubt.
    pub remembered: Vec<(String, String)>,
}

/// Who would be asked. A script cannot be, so some doubts are only notes beside its result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Audience {
    #[default]
    Page,
    Script,
}

#[derive(Clone, PartialEq)]
pub struct FileAnswers {
    pub(super) file: FileRole,
    pub(super) audience: Audience,
    pub(super) set: Vec<Answer>,
    pub(super) remembered: Vec<Answer>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Answer {
    pub key: Key,
    /// The key as it was given, before it was fitted to the file.
    pub given_as: String,
    pub value: String,
}

impl Answers {
    pub fn about(&self, file: FileRole, audience: Audience) -> FileAnswers {
        let parsed = |(spelled, value): &(String, String)| {
            let (about, key) = Key::parse(spelled);
            let key = key.filter(|_| about == file)?;
            Some(Answer { key, given_as: spelled.clone(), value: value.trim().to_owned() })
        };
        let [set, remembered] = [&self.set, &self.remembered].map(|pairs| pairs.iter().filter_map(parsed).collect());
        FileAnswers { file, audience, set, remembered }
    }

    /// A key that no file can have. An answer that suits only another export of the warehouse does no harm.
    pub fn misspelt_key(&self) -> Option<&str> {
        let is_misspelt = |spelled: &&str| match Key::parse(spelled) {
            (FileRole::Bins | FileRole::Log, None) => !spelled.contains(':'),
            _ => false,
        };
        self.set.iter().map(|(spelled, _)| spelled.as_str()).find(is_misspelt)
    }
}

impl FileAnswers {
    /// Gives each answer that names a column that column's present name.
    pub(super) fn fit_to(&mut self, names: &[String]) {
        let present = |name: &str| matching(names, name).map(|column| names[column].clone());
        for answers in [&mut self.set, &mut self.remembered] {
            let keys: Vec<Key> = answers.iter().map(|answer| answer.key.clone()).collect();
            for Answer { key, value, .. } in answers {
                let fitted = match &key {
                    Key::Bearing(column) => present(column).map(Key::Bearing),
                    Key::Word { column, word } => present(column).map(|column| Key::word(&column, word)),
                    _ => None,
                };
                if let Some(fitted) = fitted.filter(|fitted| !keys.contains(fitted)) {
                    *key = fitted;
                }
                if let Some(name) = present(value).filter(|_| key.is_a_role() && !value.eq_ignore_ascii_case("none")) {
                    *value = name;
                }
            }
        }
    }
}

/// The answer under that key. A word's letter case, spaces and points do not count.
pub(super) fn find<'a>(answers: &'a [Answer], key: &Key) -> Option<&'a Answer> {
    let exact = answers.iter().rfind(|answer| answer.key == *key);
    exact.or_else(|| answers.iter().rfind(|answer| are_written_alike(&answer.key, key)))
}

/// A sign or a remark in brackets may reverse a word's meaning, and a point may change a number.
fn are_written_alike(one: &Key, other: &Key) -> bool {
    fn letters(word: &str) -> impl Iterator<Item = char> {
        let has_digits = has_digit(word);
        let counts = move |letter: &char| has_digits || !letter.is_whitespace() && !matches!(letter, '_' | '.');
        word.trim().chars().filter(counts).flat_map(char::to_lowercase)
    }
    let are_alike = |one: &str, other: &str| letters(one).next().is_some() && letters(one).eq(letters(other));
    match (one, other) {
        (Key::Word { column, word }, Key::Word { column: its_column, word: its_word }) => {
            column == its_column && are_alike(word, its_word)
        }
        (Key::Place(one), Key::Place(other)) => are_alike(one, other),
        _ => false,
    }
}

/// Which of the names is meant: the same one, or else the only one that the reader takes for the same.
pub(crate) fn matching(names: &[String], wanted: &str) -> Option<usize> {
    let only_one = |fold: fn(&str) -> String| {
        let wanted = Some(fold(wanted)).filter(|wanted| !wanted.is_empty())?;
        let mut alike = (0..names.len()).filter(|&index| fold(&names[index]) == wanted);
        alike.next().filter(|_| alike.next().is_none())
    };
    let exact = names.iter().position(|name| name == wanted);
    exact.or_else(|| only_one(|name| name.trim().to_lowercase())).or_else(|| only_one(simplified))
}
