//! One student's assignment. While a graded one lacks its phrase, nothing here gives a mark, a hint or a solution.

use crate::{
    homework::{Assignment, Exercise, Fold, HandIn, Mark, Question, Task, Unit, Verdict, mark, score},
    plot::Picture,
    settings::{Patch, all::*},
};
use esa_text::{Text, format, text};
use serde::Serialize;

pub struct Worksheet {
    assignment: Assignment,
    student: String,
    exercises: Vec<Box<dyn Exercise>>,
    is_open: bool,
}

/// A task as the student reads it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct TaskSheet {
    title: Text,
    statement: Text,
    help: Vec<Text>,
    asked: Vec<Asked>,
    needs_tool: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Asked {
    label: Text,
    tolerance: Text,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Marks {
    /// For the answers of all the tasks, in a row.
    pub(super) each: Vec<Marked>,
    /// How many of them get credit.
    right: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Marked {
    gets_credit: bool,
    /// It never gives the answer away.
    pub(super) remark: Text,
    /// For after the work is finished. A right answer has none.
    solution: Text,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Solution {
    /// Each with its heading, or none, and its lines.
    parts: Vec<(Text, Vec<Text>)>,
    /// With these the tool shows it.
    #[cfg_attr(test, ts(type = "[Key, string][] | null"))]
    settings: Option<Patch>,
}

/// A hand-in's code, and what the teacher will read from it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Receipt {
    pub(super) code: String,
    /// Each with its label. An answer is as a link would hold it.
    entries: Vec<(Text, Text)>,
}

impl Worksheet {
    pub fn new(assignment: Assignment, student: &str, phrase: &str, fold: Fold) -> Self {
        Self {
            exercises: assignment.exercises(student, fold),
            is_open: assignment.is_opened_by(phrase, fold),
            student: student.to_owned(),
            assignment,
        }
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn sheets(&self) -> Vec<TaskSheet> {
        let asked = |question: Question| Asked { label: question.label, tolerance: question.tolerance.in_words() };
        let sheet = |(task, exercise): (Task, &dyn Exercise)| TaskSheet {
            title: TASK.option_label(task),
            statement: exercise.statement(),
            help: exercise.help(),
            asked: exercise.questions().into_iter().map(asked).collect(),
            needs_tool: exercise.needs_tool(),
        };
        self.tasks().map(sheet).collect()
    }

    pub fn statement_picture(&self, task: usize) -> Option<Picture> {
        self.exercises[task].statement_picture()
    }

    /// What was typed for the question at `index`, as a link would hold it. A percent sign only repeats the field's unit.
    pub fn read_answer(&self, index: usize, typed: &str) -> String {
        let question = self.exercises.iter().flat_map(|exercise| exercise.questions()).nth(index);
        let is_count = question.is_some_and(|question| question.unit == Unit::Count);
        let field = if is_count { COUNTED_ANSWER.field } else { ANSWER.field };
        field.typed(typed.trim_end().trim_end_matches(['%', '％']), '.').setting
    }

    /// What can be said of an answer without marking it.
    pub fn complaint(answer: &str) -> Text {
        let is_no_number = !answer.trim().is_empty() && ANSWER.field.number_in(answer).is_none();
        if is_no_number { text!("mark-no-number") } else { Text::NONE }
    }

    /// Here and below, `answers` are those of all the tasks in a row, as a link would hold them.
    pub fn marks(&self, answers: &[String]) -> Option<Marks> {
        let each: Vec<Marked> =
            self.marks_by_task(answers).into_iter().flatten().map(|mark| self.in_words(mark)).collect();
        self.is_open.then(|| Marks { right: each.iter().filter(|marked| marked.gets_credit).count(), each })
    }

    /// From 0 to 100. An LMS is told it even where the student is not.
    pub fn score(&self, answers: &[String]) -> f64 {
        score(&self.marks_by_task(answers), self.is_graded())
    }

    pub fn solution(&self, task: usize) -> Option<Solution> {
        let exercise = &self.exercises[task];
        self.is_open.then(|| Solution { parts: exercise.solution(), settings: exercise.solution_settings() })
    }

    pub fn solution_picture(&self, task: usize) -> Option<Picture> {
        self.exercises[task].solution_picture().filter(|_| self.is_open)
    }

    /// Practice has none. `seconds` count from 1970.
    pub fn receipt(&self, answers: &[String], seconds: u32) -> Option<Receipt> {
        let answers = self.by_task(answers);
        let code =
            HandIn { assignment: self.assignment.clone(), student: self.student.clone(), seconds, answers }.code();
        let HandIn { assignment, student, answers, .. } = HandIn::read(&code).ok()?;
        let mut entries = vec![(text!("student-id"), student.into()), (text!("assignment"), assignment.in_words())];
        let questions = self.exercises.iter().flat_map(|exercise| exercise.questions());
        for (question, answer) in questions.zip(answers.concat()) {
            let complaint = Self::complaint(&answer);
            let answer = if answer.is_empty() { text!("mark-blank") } else { answer.into() };
            entries.push((question.label, Text::joined([answer, complaint], " · ")));
        }
        Some(Receipt { code, entries })
    }

    fn is_graded(&self) -> bool {
        self.assignment.graded.is_some()
    }

    fn tasks(&self) -> impl Iterator<Item = (Task, &dyn Exercise)> {
        self.assignment.tasks.iter().copied().zip(self.exercises.iter().map(Box::as_ref))
    }

    fn by_task(&self, answers: &[String]) -> Vec<Vec<String>> {
        let mut rest = answers.iter().cloned().chain(std::iter::repeat(String::new()));
        self.exercises.iter().map(|exercise| rest.by_ref().take(exercise.numbers().answers.len()).collect()).collect()
    }

    fn marks_by_task(&self, answers: &[String]) -> Vec<Vec<Mark>> {
        self.tasks().zip(self.by_task(answers)).map(|((_, exercise), answers)| mark(exercise, &answers)).collect()
    }

    fn in_words(&self, Mark { verdict, right_answer, hint }: Mark) -> Marked {
        let remark = match verdict {
            Verdict::Right => text!("mark-right"),
            Verdict::FollowsFromASlip if self.is_graded() => text!("mark-follows-with-credit"),
            Verdict::FollowsFromASlip => Text::sentences([text!("mark-wrong"), text!("mark-follows")]),
            Verdict::Wrong => Text::sentences([text!("mark-wrong"), hint]),
            Verdict::Blank => text!("mark-blank"),
            Verdict::NoNumber => text!("mark-no-number"),
        };
        let is_whole = right_answer.fract() == 0.0;
        let value = if is_whole { format::count(right_answer) } else { format::significant(right_answer, 4) };
        let solution = if verdict == Verdict::Right { Text::NONE } else { text!("mark-solution", value) };
        Marked { gets_credit: verdict.gets_credit(self.is_graded()), remark, solution }
    }
}
