//! What a student hands in, as a code that survives an e-mail or an LMS's text box. It holds no marks.
//!
//! This is a stored format: docs/teaching.md describes it, and every later release must read version 1.

use super::{Assignment, PhraseHash, Task};
use data_encoding::BASE32_NOPAD;
use esa_explorer::internal::input::Choice;
use esa_lists::class_list::LONGEST_ID;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

const START: &str = "ESAWORK";
const VERSION: &str = "1";
const END: char = '.';
const CHECK_BYTES: usize = 4;
/// Of a code. The limits on its texts keep every code that we make within it.
pub(super) const MOST_LETTERS: usize = 10_000;
const LONGEST_ANSWER: usize = 30;

#[derive(Clone, Debug, PartialEq)]
pub struct HandIn {
    /// It is graded.
    pub assignment: Assignment,
    pub student: String,
    /// Since 1970, by the student's own clock.
    pub seconds: u32,
    /// For each task, as a link would hold them.
    pub answers: Vec<Vec<String>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Damage {
    /// It was cut off or changed, or it is too long.
    Unreadable,
    LaterVersion,
}

/// In postcard's wire format, so the fields' order counts and their names do not.
#[derive(Serialize, Deserialize)]
struct Version1 {
    phrase_hash: String,
    course: String,
    student: String,
    seconds: u32,
    /// Each task's name and its answers.
    tasks: Vec<(String, Vec<String>)>,
}

fn check_of(bytes: &[u8]) -> Vec<u8> {
    Sha256::digest(bytes)[..CHECK_BYTES].to_vec()
}

impl HandIn {
    pub fn code(&self) -> String {
        let cut = |text: &str, most: usize| text.trim().chars().take(most).collect::<String>();
        let task = |(task, answers): (&Task, &Vec<String>)| {
            (task.name().to_owned(), answers.iter().map(|answer| cut(answer, LONGEST_ANSWER)).collect())
        };
        let stored = Version1 {
            phrase_hash: self.assignment.graded.as_ref().map_or("", PhraseHash::as_str).to_owned(),
            course: cut(&self.assignment.course, Assignment::LONGEST_COURSE),
            student: cut(&self.student, LONGEST_ID),
            seconds: self.seconds,
            tasks: self.assignment.tasks.iter().zip(&self.answers).map(task).collect(),
        };
        let mut bytes = postcard::to_allocvec(&stored).expect("a vector has room");
        bytes.extend(check_of(&bytes));
        format!("{START}{VERSION}:{}{END}", BASE32_NOPAD.encode(&bytes))
    }

    /// `code` is one of `codes_in`.
    pub fn read(code: &str) -> Result<Self, Damage> {
        let (version, letters) =
            code.strip_prefix(START).and_then(|rest| rest.split_once(':')).ok_or(Damage::Unreadable)?;
        if version != VERSION {
            return Err(Damage::LaterVersion);
        }
        let stored = unpack(letters.trim_end_matches(END)).ok_or(Damage::Unreadable)?;
        let (names, answers): (Vec<String>, Vec<Vec<String>>) = stored.tasks.into_iter().unzip();
        let tasks: Vec<Task> =
            names.iter().map(|name| Task::named(name)).collect::<Option<_>>().ok_or(Damage::LaterVersion)?;
        let graded = PhraseHash::parse(&stored.phrase_hash);
        let is_in_order = tasks.is_sorted_by(|&one, &next| (one as u8) < next as u8);
        if graded.is_none() || tasks.is_empty() || !is_in_order || stored.student.trim().is_empty() {
            return Err(Damage::Unreadable);
        }
        let assignment = Assignment { tasks, course: stored.course, graded };
        Ok(Self { assignment, student: stored.student, seconds: stored.seconds, answers })
    }
}

/// Where the full stop was lost, other words follow the code. Its own contents tell where it ends.
fn unpack(letters: &str) -> Option<Version1> {
    let is_base32 = |letter: &u8| matches!(letter, b'A'..=b'Z' | b'2'..=b'7');
    let mut base32: Vec<u8> = letters.bytes().take(MOST_LETTERS).take_while(is_base32).collect();
    base32.resize(base32.len().next_multiple_of(8), b'A');
    let bytes = BASE32_NOPAD.decode(&base32).ok()?;
    let (stored, rest) = postcard::take_from_bytes(&bytes).ok()?;
    rest.starts_with(&check_of(&bytes[..bytes.len() - rest.len()])).then_some(stored)
}

/// Whatever starts like a code in a file's bytes, whole or not, as it was made.
pub fn codes_in(bytes: &[u8]) -> Vec<String> {
    // In UTF-16, each letter of a code has a zero beside it.
    let ascii: Vec<u8> = bytes.iter().filter(|&&byte| byte != 0).map(u8::to_ascii_uppercase).collect();
    let text = String::from_utf8_lossy(&ascii);
    let head_of = |(start, _): (usize, &str)| {
        let digits = text[start + START.len()..].bytes().take(3).take_while(u8::is_ascii_digit).count();
        let colon = start + START.len() + digits;
        (digits > 0 && text[colon..].starts_with(':')).then_some(start..colon + 1)
    };
    let heads: Vec<_> = text.match_indices(START).filter_map(head_of).collect();
    let ends = heads.iter().skip(1).map(|next| next.start).chain([text.len()]);
    let code = |(head, end): (&std::ops::Range<usize>, usize)| {
        format!("{}{}{END}", &text[head.clone()], letters_at_start_of(&text[head.end..end]))
    };
    heads.iter().zip(ends).map(code).collect()
}

/// A mail program or an editor may have broken the code with line ends, quoting marks and markup.
fn letters_at_start_of(text: &str) -> String {
    let mut letters = String::new();
    let mut rest = text.chars();
    while let Some(letter) = rest.next() {
        let mut skip_past = |is_the_end: fn(char) -> bool| rest.any(is_the_end);
        match letter {
            // These begin a tag and an entity of HTML, and a control word of RTF.
            '<' => _ = skip_past(|letter| letter == '>'),
            '&' => _ = skip_past(|letter| letter == ';'),
            '\\' => _ = skip_past(char::is_whitespace),
            // Quoted-printable mail ends a broken line with an equals sign.
            _ if letter.is_whitespace() || letter == '>' || letter == '=' => {}
            _ if letter.is_ascii_alphanumeric() && letters.len() <= MOST_LETTERS => letters.push(letter),
            _ => break,
        }
    }
    letters
}
