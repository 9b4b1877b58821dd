//! Marks a class's hand-ins, one student at a time, and says what the teacher must look into.

use super::{
    pile::{BroughtCodes, Paper, Pile, Reason},
    workbook::{Row, given_cell},
};
use crate::homework::{Assignment, Fold, Mark, Name, mark, score};
use esa_lists::class_list::Student;
use esa_text::{Text, format, text};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// So many of each kind of finding are named on the page. The workbook names all.
const MOST_NAMED: usize = 8;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct MarkingRequest {
    pub brought: Vec<BroughtCodes>,
    pub phrase: String,
    /// The one to mark, if the hand-ins with that phrase are for several.
    pub assignment: Option<Assignment>,
    /// It is empty if the teacher has brought no class list.
    pub students: Vec<Student>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct MarkingReport {
    pub(super) verdict: Text,
    pub(super) findings: Vec<Text>,
    /// All that the phrase opens, each with its label.
    assignments: Vec<(Assignment, Text)>,
    chosen: usize,
    has_marks: bool,
}

/// A student who is on the class list, or has handed in, or both.
pub(super) struct Entry {
    pub student: Student,
    pub is_listed: bool,
    /// The last one counts.
    pub papers: Vec<Paper>,
    /// Once it is marked: each paper's score, and for each task the last paper's marks and the student's numbers.
    pub scores: Vec<f64>,
    pub marks: Vec<Vec<Mark>>,
    pub given: Vec<Row>,
}

impl Entry {
    fn label(&self) -> String {
        format!("{} {}", self.student.id, self.student.name).trim_end().to_owned()
    }
}

pub struct MarkedClass {
    /// See `Pile`.
    assignments: Vec<(Assignment, usize)>,
    chosen: usize,
    pub(super) set_aside: Vec<(String, Reason)>,
    pub(super) entries: Vec<Entry>,
    pub(super) has_class_list: bool,
    has_phrase: bool,
    pub(super) fold: Fold,
    marked: usize,
}

impl MarkedClass {
    pub fn new(MarkingRequest { brought, phrase, assignment, students }: MarkingRequest, fold: Fold) -> Self {
        let Pile { assignments, chosen, mut papers, set_aside } =
            Pile::sort(&brought, &phrase, assignment.as_ref(), fold);
        let has_class_list = !students.is_empty();
        let mut entries: Vec<Entry> = Vec::new();
        let mut places = HashMap::new();
        let mut place_of = |student: Student, is_listed: bool, entries: &mut Vec<Entry>| {
            *places.entry(Name::new(&student.id, fold)).or_insert_with(|| {
                entries.push(Entry {
                    student,
                    is_listed,
                    papers: Vec::new(),
                    scores: Vec::new(),
                    marks: Vec::new(),
                    given: Vec::new(),
                });
                entries.len() - 1
            })
        };
        for student in students {
            place_of(student, true, &mut entries);
        }
        papers.sort_by(|one, other| (&one.hand_in.student, &one.file).cmp(&(&other.hand_in.student, &other.file)));
        for paper in papers {
            let place =
                place_of(Student { id: paper.hand_in.student.clone(), name: String::new() }, false, &mut entries);
            entries[place].papers.push(paper);
        }
        for entry in &mut entries {
            entry.papers.sort_by_key(|paper| paper.hand_in.seconds);
        }
        let has_phrase = !phrase.trim().is_empty();
        Self { assignments, chosen, set_aside, entries, has_class_list, has_phrase, fold, marked: 0 }
    }

    /// Gives the share that is done.
    pub fn advance(&mut self) -> f64 {
        let Some(entry) = self.entries.get_mut(self.marked) else { return 1.0 };
        if let Some(Paper { hand_in, .. }) = entry.papers.last() {
            let exercises = hand_in.assignment.exercises(&hand_in.student, self.fold);
            entry.given = exercises
                .iter()
                .map(|exercise| exercise.numbers().given.into_iter().map(given_cell).collect())
                .collect();
            for Paper { hand_in, .. } in &entry.papers {
                entry.marks = exercises
                    .iter()
                    .zip(&hand_in.answers)
                    .map(|(exercise, answers)| mark(&**exercise, answers))
                    .collect();
                entry.scores.push(score(&entry.marks, true));
            }
        }
        self.marked += 1;
        self.marked as f64 / self.entries.len() as f64
    }

    /// There is none if the phrase opens no hand-in.
    pub(super) fn assignment(&self) -> Option<&Assignment> {
        self.assignments.get(self.chosen).map(|(assignment, _)| assignment)
    }

    pub fn report(&self) -> MarkingReport {
        let choice = |(assignment, count): &(Assignment, usize)| {
            (assignment.clone(), text!("assignment-with-count", assignment = assignment.in_words(), count = *count))
        };
        MarkingReport {
            verdict: self.verdict(),
            findings: self.findings(),
            assignments: self.assignments.iter().map(choice).collect(),
            chosen: self.chosen,
            has_marks: self.assignment().is_some(),
        }
    }

    fn verdict(&self) -> Text {
        let readable = self.set_aside.iter().filter(|(_, reason)| reason.student().is_some()).count();
        let Some(assignment) = self.assignment() else {
            return match readable {
                0 => text!("marks-no-hand-in"),
                count if self.has_phrase => text!("marks-wrong-phrase", count),
                count => text!("marks-need-phrase", count),
            };
        };
        let scores: Vec<f64> = self.entries.iter().filter_map(|entry| entry.scores.last().copied()).collect();
        let mean = format::percent_to(scores.iter().sum::<f64>() / scores.len() as f64 / 100.0, 0);
        text!("marks-verdict", count = scores.len(), assignment = assignment.in_words(), mean)
    }

    fn findings(&self) -> Vec<Text> {
        let has_marks = self.assignment().is_some();
        let students = |is_meant: &dyn Fn(&Entry) -> bool| {
            named(self.entries.iter().filter(|entry| has_marks && is_meant(entry)).map(Entry::label))
        };
        let files = |is_meant: &dyn Fn(&Reason) -> bool| {
            named(self.set_aside.iter().filter(|(_, reason)| is_meant(reason)).map(|(file, _)| file.clone()))
        };
        let findings = [
            students(&|entry| entry.papers.is_empty()).map(|(count, names)| text!("marks-missing", count, names)),
            students(&|entry| entry.papers.len() > 1).map(|(count, names)| text!("marks-twice", count, names)),
            students(&|entry| self.has_class_list && !entry.is_listed)
                .map(|(count, names)| text!("marks-not-listed", count, names)),
            files(&|reason| has_marks && reason.student().is_some())
                .map(|(count, names)| text!("marks-other-assignment", count, names)),
            files(&|reason| reason.student().is_none()).map(|(count, names)| text!("marks-unreadable", count, names)),
            (has_marks && !self.has_class_list).then(|| text!("marks-no-class-list")),
        ];
        findings.into_iter().flatten().collect()
    }
}

/// How many there are, and the first of them. It is `None` if there are none.
fn named(names: impl Iterator<Item = String>) -> Option<(usize, Text)> {
    let names: Vec<String> = names.collect();
    let first = names.iter().take(MOST_NAMED).map(|name| name.as_str().into());
    let listed: Vec<Text> = first.chain((names.len() > MOST_NAMED).then(|| "…".into())).collect();
    (!names.is_empty()).then(|| (names.len(), Text::joined(listed, ", ")))
}
