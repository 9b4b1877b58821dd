//! What a teacher sets: some tasks, for a course, graded or not.

use super::{Exercise, Task, draws::Draws};
use esa_explorer::internal::input::Choice;
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// The one spelling of a student's ID, a course's name or a teacher's phrase.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Name(pub String);

/// Makes alike the ways to write one name: capitals and small letters, `ß` and `SS`, full-width and plain digits, and
/// an accent as one character or two. The page passes the browser's functions, because Rust's tables are too large for
/// its first load.
pub type Fold = fn(&str) -> String;

impl Name {
    pub fn new(written: &str, fold: Fold) -> Self {
        Self(fold(written.trim()))
    }
}

/// What a graded link holds in place of the teacher's phrase. The numbers are drawn from it, but only the phrase opens
/// a key, marks or a solution.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PhraseHash(String);

impl PhraseHash {
    const DIGITS: usize = 16;
    /// A student can try phrases on the page.
    const SHORTEST_PHRASE: usize = 8;

    /// The start of its SHA-256, in hexadecimal digits. Letter case and spaces do not count.
    pub fn of(phrase: &str, fold: Fold) -> Self {
        let letters: String = fold(phrase).split_whitespace().collect();
        let digest = Sha256::digest(format!("esa-explorer phrase:{letters}"));
        Self(data_encoding::HEXLOWER.encode(&digest[..Self::DIGITS / 2]))
    }

    /// For a phrase that a teacher has just chosen.
    pub fn of_new(phrase: &str, course: &str, fold: Fold) -> Result<Self, Text> {
        let hash = Self::of(phrase, fold);
        // A Chinese character is worth about three letters, and takes three bytes.
        if phrase.split_whitespace().map(str::len).sum::<usize>() < Self::SHORTEST_PHRASE {
            Err(text!("phrase-too-short", least = Self::SHORTEST_PHRASE))
        } else if hash == Self::of(course, fold) {
            Err(text!("phrase-is-course"))
        } else {
            Ok(hash)
        }
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        let is_whole = text.len() == Self::DIGITS && text.bytes().all(|byte| byte.is_ascii_hexdigit());
        is_whole.then(|| Self(text.to_ascii_lowercase()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Assignment {
    /// One or more, in the order of `Task::ALL`.
    pub tasks: Vec<Task>,
    pub course: String,
    /// Practice has none.
    pub graded: Option<PhraseHash>,
}

impl Assignment {
    /// Of a graded assignment's course. Each hand-in holds that name.
    pub(crate) const LONGEST_COURSE: usize = 200;

    /// One for each task.
    pub(crate) fn exercises(&self, student: &str, fold: Fold) -> Vec<Box<dyn Exercise>> {
        let [course, student] = [&self.course, student].map(|name| Name::new(name, fold).0);
        let hash = self.graded.as_ref().map(PhraseHash::as_str);
        self.tasks.iter().map(|task| task.draw(&mut Draws::new([task.name(), &course, &student], hash))).collect()
    }

    /// Practice needs no phrase.
    pub fn is_opened_by(&self, phrase: &str, fold: Fold) -> bool {
        self.graded.as_ref().is_none_or(|hash| *hash == PhraseHash::of(phrase, fold))
    }

    /// The course and the tasks, for a teacher to know it by.
    pub fn in_words(&self) -> Text {
        let tasks = self.tasks.iter().map(|&task| crate::settings::all::TASK.option_label(task));
        Text::joined([self.course.as_str().into()].into_iter().chain(tasks).collect::<Vec<_>>(), " · ")
    }
}
