//! The teacher's key for a class.

use super::workbook::{Row, Sheets, about, given_cell, row_of, whose_labels};
use crate::homework::{Assignment, Exercise, Fold, Numbers};
use esa_explorer::internal::input::Choice;
use esa_lists::class_list::Student;
use esa_text::{Language, table::Value};

/// It is worked out one student at a time.
pub struct AnswerKey {
    assignment: Assignment,
    students: Vec<Student>,
    fold: Fold,
    /// For each student so far, a row for each task.
    rows: Vec<Vec<Row>>,
}

impl AnswerKey {
    /// There is none without the assignment's phrase.
    pub fn new(assignment: Assignment, phrase: &str, students: Vec<Student>, fold: Fold) -> Option<Self> {
        assignment.is_opened_by(phrase, fold).then_some(Self { assignment, students, fold, rows: Vec::new() })
    }

    /// Gives the share that is done.
    pub fn advance(&mut self) -> f64 {
        let Some(student) = self.students.get(self.rows.len()) else { return 1.0 };
        let exercises = self.assignment.exercises(&student.id, self.fold);
        self.rows.push(exercises.iter().map(|exercise| row(student, &**exercise)).collect());
        self.rows.len() as f64 / self.students.len() as f64
    }

    /// A sheet for each task, and one about them all.
    pub fn sheets(&self, language: Language) -> Sheets {
        let heading = |exercise: &dyn Exercise| {
            let given = exercise.numbers().given.into_iter().map(|given| given.label);
            let asked = exercise.questions().into_iter().map(|question| question.label);
            row_of(whose_labels().into_iter().chain(given).chain(asked), language)
        };
        let examples = self.assignment.tasks.iter().zip(self.assignment.exercises("", self.fold));
        let mut sheets: Sheets = examples.map(|(task, example)| (task.name(), vec![heading(&*example)])).collect();
        for rows in &self.rows {
            sheets.iter_mut().zip(rows).for_each(|((_, sheet), row)| sheet.push(row.clone()));
        }
        sheets.push(("about", about(&self.assignment, language)));
        sheets
    }
}

fn row(student: &Student, exercise: &dyn Exercise) -> Row {
    let Numbers { given, answers } = exercise.numbers();
    let given = given.into_iter().map(given_cell);
    let questions = exercise.questions();
    let answers =
        questions.iter().zip(answers).map(|(question, (_, answer))| Value::Number(question.unit.written(answer)));
    [student.id.clone(), student.name.clone()].map(Value::Text).into_iter().chain(given).chain(answers).collect()
}
