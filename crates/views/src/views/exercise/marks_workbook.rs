//! The workbook of a class's marks.

use super::{
    marked_class::{Entry, MarkedClass},
    pile::Paper,
    workbook::{Row, Sheets, about, row_of, whose_labels},
};
use crate::{
    homework::{Assignment, Exercise, Name, Verdict, score},
    settings::all::TASK,
};
use esa_explorer::internal::input::Choice;
use esa_text::{Language, Text, format, table::Value, text};
use jiff::{Timestamp, tz::Offset};
use std::collections::{HashMap, HashSet};

const BLANK: Value = Value::Number(f64::NAN);

impl MarkedClass {
    /// The marks, what must be looked into, each task's answers, and what it is all about. Without marks it has no sheet.
    pub fn sheets(&self, language: Language) -> Sheets {
        let Some(assignment) = self.assignment() else { return Vec::new() };
        let remarks = self.remarks();
        let mut sheets = vec![
            ("marks", self.marks(assignment, &remarks, language)),
            ("problems", self.problems(&remarks, language)),
        ];
        for (index, (task, example)) in assignment.tasks.iter().zip(assignment.exercises("", self.fold)).enumerate() {
            sheets.push((task.name(), self.answers(index, &*example, language)));
        }
        let rules = [text!("marks-rule-score"), text!("marks-rule-follow-through"), text!("marks-rule-last")];
        let rules = rules.map(|rule| row_of([rule], language));
        sheets.push(("about", about(assignment, language).into_iter().chain(rules).collect()));
        sheets
    }

    /// What must be looked into about each entry.
    fn remarks(&self) -> Vec<Text> {
        // A student may have typed the ID without its zeros, or a spreadsheet may have dropped them from the list.
        let without_zeros = |entry: &Entry| Name::new(entry.student.id.trim_start_matches('0'), self.fold);
        let ids_where = |is_meant: &dyn Fn(&Entry) -> bool| -> HashMap<Name, &str> {
            let entries = self.entries.iter().filter(|entry| is_meant(entry));
            entries.map(|entry| (without_zeros(entry), entry.student.id.as_str())).collect()
        };
        let missing = ids_where(&|entry| entry.papers.is_empty());
        let strangers = ids_where(&|entry| !entry.is_listed);
        let set_aside = self.set_aside.iter().filter_map(|(_, reason)| reason.student());
        let set_aside: HashSet<Name> = set_aside.map(|id| Name::new(id, self.fold)).collect();
        let remark = |entry: &Entry| {
            let Some((last, earlier)) = entry.papers.split_last() else {
                let stranger = strangers.get(&without_zeros(entry)).map(|&id| text!("remark-may-have-typed", id));
                let has_other = set_aside.contains(&Name::new(&entry.student.id, self.fold));
                let clue = stranger.or(has_other.then(|| text!("remark-has-other")));
                return Text::sentences([text!("remark-missing"), clue.unwrap_or_default()]);
            };
            let is_stranger = self.has_class_list && !entry.is_listed;
            let likely = missing.get(&without_zeros(entry)).filter(|_| is_stranger);
            let count = entry.papers.len();
            let are_alike = earlier.iter().all(|paper| paper.hand_in.answers == last.hand_in.answers);
            let scores = Text::joined(entry.scores.iter().map(|&score| format::count(score)).collect::<Vec<_>>(), ", ");
            let twice =
                if are_alike { text!("remark-twice-alike", count) } else { text!("remark-twice", count, scores) };
            let remarks = [
                is_stranger.then(|| text!("remark-not-listed")),
                likely.map(|&id| text!("remark-may-be", id)),
                (count > 1).then_some(twice),
            ];
            let remarks: Vec<Text> = remarks.into_iter().flatten().collect();
            if remarks.is_empty() { Text::NONE } else { Text::sentences(remarks) }
        };
        self.entries.iter().map(remark).collect()
    }

    fn marks(&self, assignment: &Assignment, remarks: &[Text], language: Language) -> Vec<Row> {
        let scores =
            [text!("marks-score")].into_iter().chain(assignment.tasks.iter().map(|&task| TASK.option_label(task)));
        let others = [text!("marks-follow-count"), text!("marks-remark"), text!("marks-time"), text!("marks-file")];
        let labels = whose_labels().into_iter().chain(scores.map(in_percent)).chain(others);
        let row = |(entry, remark): (&Entry, &Text)| {
            let mut row = whose(entry);
            let paper = entry.papers.last();
            if paper.is_some() {
                let scores =
                    [&entry.marks[..]].into_iter().chain(entry.marks.chunks(1)).map(|tasks| score(tasks, true));
                let following = entry.marks.iter().flatten().filter(|mark| mark.verdict == Verdict::FollowsFromASlip);
                row.extend(scores.chain([following.count() as f64]).map(Value::Number));
            } else {
                row.extend((0..assignment.tasks.len() + 2).map(|_| BLANK));
            }
            row.push(Value::Text(language(remark)));
            row.extend(paper.into_iter().flat_map(when_and_where));
            row
        };
        [row_of(labels, language)].into_iter().chain(self.entries.iter().zip(remarks).map(row)).collect()
    }

    /// Each hand-in of a student who has several gets a row.
    fn problems(&self, remarks: &[Text], language: Language) -> Vec<Row> {
        let others =
            [text!("marks-remark"), text!("marks-time"), text!("marks-file"), in_percent(text!("marks-score"))];
        let mut rows = vec![row_of(whose_labels().into_iter().chain(others), language)];
        for (entry, remark) in self.entries.iter().zip(remarks).filter(|(_, remark)| !remark.is_none()) {
            let start = || whose(entry).into_iter().chain(row_of([remark.clone()], language));
            rows.extend(entry.papers.is_empty().then(|| start().collect()));
            let row = |(paper, &score)| start().chain(when_and_where(paper)).chain([Value::Number(score)]).collect();
            rows.extend(entry.papers.iter().zip(&entry.scores).map(row));
        }
        for (file, reason) in &self.set_aside {
            let student = reason.student().unwrap_or_default();
            rows.push(row_of([student.into(), Text::NONE, reason.text(), Text::NONE, file.as_str().into()], language));
        }
        rows
    }

    /// Of the task at `index`: each answer as it was written, the right one and the verdict, and then the student's numbers.
    fn answers(&self, index: usize, example: &dyn Exercise, language: Language) -> Vec<Row> {
        let columns = example
            .questions()
            .into_iter()
            .flat_map(|question| [question.label, text!("marks-right-answer"), text!("marks-verdict-column")]);
        // A class has thousands of verdicts, and putting one into words is slow.
        let verdicts = [
            (Verdict::Right, text!("mark-right")),
            (Verdict::FollowsFromASlip, text!("verdict-follows")),
            (Verdict::Wrong, text!("mark-wrong")),
            (Verdict::Blank, text!("mark-blank")),
            (Verdict::NoNumber, text!("verdict-no-number")),
        ];
        let verdicts = HashMap::from(verdicts.map(|(verdict, words)| (verdict, language(&words))));
        let row = |entry: &Entry| {
            let written = &entry.papers.last()?.hand_in.answers[index];
            let mut row = whose(entry);
            for (place, mark) in entry.marks[index].iter().enumerate() {
                row.push(Value::Text(written.get(place).cloned().unwrap_or_default()));
                row.push(Value::Number(format::to_figures(mark.right_answer, 5)));
                row.push(Value::Text(verdicts[&mark.verdict].clone()));
            }
            row.extend(entry.given[index].iter().cloned());
            Some(row)
        };
        let given = example.numbers().given.into_iter().map(|given| given.label);
        let labels = row_of(whose_labels().into_iter().chain(columns).chain(given), language);
        [labels].into_iter().chain(self.entries.iter().filter_map(row)).collect()
    }
}

fn in_percent(label: Text) -> Text {
    text!("label-with-unit", label, unit = "%")
}

fn whose(entry: &Entry) -> Row {
    vec![Value::Text(entry.student.id.clone()), Value::Text(entry.student.name.clone())]
}

fn when_and_where(paper: &Paper) -> [Value; 2] {
    let moment = Timestamp::from_second(paper.hand_in.seconds.into()).expect("32 bits of seconds are in range");
    let time = Offset::UTC.to_datetime(moment);
    let day = format!("{}-{:02}-{:02}", time.year(), time.month(), time.day());
    [format!("{day} {:02}:{:02}:{:02}", time.hour(), time.minute(), time.second()), paper.file.clone()].map(Value::Text)
}
