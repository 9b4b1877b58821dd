//! Sorts all that a teacher has brought: the hand-ins for one assignment, and the rest with a reason for each.

use crate::homework::{Assignment, Damage, Fold, HandIn, Name, PhraseHash, Task};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};
use std::{cmp::Reverse, collections::HashSet};

/// A file, an entry of a zip archive, or pasted text.
#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct BroughtCodes {
    pub file: String,
    /// `None` if it was too large or could not be opened.
    pub codes: Option<Vec<String>>,
}

pub struct Paper {
    pub file: String,
    pub hand_in: HandIn,
}

pub enum Reason {
    Unopened,
    NoCode,
    Damaged(Damage),
    OtherPhrase(HandIn),
    OtherAssignment(HandIn),
}

impl Reason {
    /// The ID of its student, if that can be read.
    pub fn student(&self) -> Option<&str> {
        match self {
            Self::OtherPhrase(hand_in) | Self::OtherAssignment(hand_in) => Some(&hand_in.student),
            Self::Unopened | Self::NoCode | Self::Damaged(_) => None,
        }
    }

    pub fn text(&self) -> Text {
        match self {
            Self::Unopened => text!("hand-in-unopened"),
            Self::NoCode => text!("hand-in-no-code"),
            Self::Damaged(Damage::Unreadable) => text!("hand-in-damaged"),
            Self::Damaged(Damage::LaterVersion) => text!("hand-in-later-version"),
            Self::OtherPhrase(hand_in) => text!("hand-in-other-phrase", assignment = hand_in.assignment.in_words()),
            Self::OtherAssignment(hand_in) => {
                text!("hand-in-other-assignment", assignment = hand_in.assignment.in_words())
            }
        }
    }
}

pub struct Pile {
    /// Those that have the teacher's phrase, each with its number of hand-ins. The most frequent comes first.
    pub assignments: Vec<(Assignment, usize)>,
    /// The place of the one that is marked.
    pub chosen: usize,
    pub papers: Vec<Paper>,
    /// Each with its file's name.
    pub set_aside: Vec<(String, Reason)>,
}

/// It is the same for two assignments that give the same numbers.
type Identity = (Vec<Task>, Name, Option<PhraseHash>);

fn identity(assignment: &Assignment, fold: Fold) -> Identity {
    (assignment.tasks.clone(), Name::new(&assignment.course, fold), assignment.graded.clone())
}

impl Pile {
    /// `wanted` is the teacher's choice among `assignments`.
    pub fn sort(brought: &[BroughtCodes], phrase: &str, wanted: Option<&Assignment>, fold: Fold) -> Self {
        let (readable, mut set_aside) = read(brought);
        let hash = Some(PhraseHash::of(phrase, fold));
        let identities: Vec<Identity> =
            readable.iter().map(|paper| identity(&paper.hand_in.assignment, fold)).collect();

        let mut found: Vec<(&Identity, &Assignment, usize)> = Vec::new();
        for (paper, identity) in readable.iter().zip(&identities).filter(|(_, identity)| identity.2 == hash) {
            match found.iter_mut().find(|(known, ..)| *known == identity) {
                Some((.., count)) => *count += 1,
                None => found.push((identity, &paper.hand_in.assignment, 1)),
            }
        }
        found.sort_by_key(|&(.., count)| Reverse(count));
        let wanted = wanted.map(|assignment| identity(assignment, fold));
        let chosen = found.iter().position(|(known, ..)| Some(*known) == wanted.as_ref()).unwrap_or(0);
        let marked = found.get(chosen).map(|&(identity, ..)| identity);
        let assignments = found.iter().map(|&(_, assignment, count)| (assignment.clone(), count)).collect();

        let mut papers = Vec::new();
        for (Paper { file, hand_in }, identity) in readable.into_iter().zip(&identities) {
            if Some(identity) == marked {
                papers.push(Paper { file, hand_in });
            } else if hand_in.assignment.graded == hash {
                set_aside.push((file, Reason::OtherAssignment(hand_in)));
            } else {
                set_aside.push((file, Reason::OtherPhrase(hand_in)));
            }
        }
        Self { assignments, chosen, papers, set_aside }
    }
}

/// A file that was brought twice counts once.
fn read(brought: &[BroughtCodes]) -> (Vec<Paper>, Vec<(String, Reason)>) {
    let mut papers = Vec::new();
    let mut set_aside = Vec::new();
    let mut seen = HashSet::new();
    for BroughtCodes { file, codes } in brought.iter().filter(|brought| seen.insert((&brought.file, &brought.codes))) {
        let Some(codes) = codes.as_ref().filter(|codes| !codes.is_empty()) else {
            set_aside.push((file.clone(), if codes.is_some() { Reason::NoCode } else { Reason::Unopened }));
            continue;
        };
        for (code, number) in codes.iter().zip(1..) {
            let file = if codes.len() > 1 { format!("{file} #{number}") } else { file.clone() };
            match HandIn::read(code) {
                Ok(hand_in) => papers.push(Paper { file, hand_in }),
                Err(damage) => set_aside.push((file, Reason::Damaged(damage))),
            }
        }
    }
    (papers, set_aside)
}
