//! A teacher's class list. A wrong ID gives a wrong key and no other sign, so the teacher is asked where the IDs are.

use crate::{
    cells::words::{examples, has_digit, is_digits, shape, shortened},
    description::{Decisions, FileAnswers, Guess, Key, option},
    errors::{ColumnName, Refusal},
    file::{
        ListFile, NeededSheet,
        sheet::{Row, Sheet},
    },
    findings::Findings,
    sniff::sheets::{self, Stop},
    table::{ROWS_SHOWN, TOP_ROWS},
};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};

const MOST_STUDENTS: usize = 5000;
/// As in SCORM 1.2.
pub const LONGEST_ID: usize = 255;
/// A gradebook has many other columns.
const MOST_NAME_CELLS: usize = 2;
const MOST_CELLS_IN_A_TYPED_LIST: usize = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Student {
    pub id: String,
    pub name: String,
}

#[derive(Default)]
pub struct ClassList {
    pub findings: Findings,
    /// With their labels as the first row, and once no question is open with the ID that each one gives.
    pub first_rows: Vec<Vec<Text>>,
    /// There are none until then.
    pub students: Vec<Student>,
}

/// Where a row has its ID. Each number is a column.
#[derive(Clone, Copy, PartialEq)]
enum IdPlace {
    Cell(usize),
    FirstWord(usize),
    LastWord(usize),
    EveryCell,
}

/// An ID may stand in brackets, and Chinese text has its own comma and semicolon.
fn parts_words(letter: char) -> bool {
    letter.is_whitespace() || "()[]<>（），；".contains(letter)
}

fn words(cell: &str) -> impl DoubleEndedIterator<Item = &str> {
    cell.split(parts_words).filter(|word| !word.is_empty())
}

impl IdPlace {
    fn ids(self, row: Row<'_>) -> Vec<&str> {
        let ids = match self {
            Self::Cell(column) => vec![row.cell(column)],
            Self::FirstWord(column) => words(row.cell(column)).take(1).collect(),
            Self::LastWord(column) => words(row.cell(column)).rev().take(1).collect(),
            Self::EveryCell => row.cells().collect(),
        };
        ids.into_iter().filter(|id| !id.is_empty()).collect()
    }

    /// The row's first other cells that are words.
    fn name(self, row: Row, id: &str) -> String {
        let (Self::Cell(id_column) | Self::FirstWord(id_column) | Self::LastWord(id_column)) = self else {
            return String::new();
        };
        let without_id = |(column, cell): (usize, &str)| {
            if column == id_column {
                cell.replacen(id, "", 1).trim_matches(parts_words).to_owned()
            } else {
                cell.to_owned()
            }
        };
        let is_words = |cell: &String| cell.contains(char::is_alphabetic) && !has_digit(cell) && !cell.contains('@');
        let cells = row.cells().enumerate().map(without_id).filter(is_words).take(MOST_NAME_CELLS);
        cells.map(|cell| shortened(&cell)).collect::<Vec<_>>().join(" ")
    }
}

impl ClassList {
    pub fn of_file(file: &ListFile, answers: &FileAnswers) -> Result<Self, NeededSheet> {
        let mut list = Self::default();
        let mut decisions = Decisions::new(answers);
        let read = match sheets::of_class_list(file, &mut decisions) {
            Err(Stop::Needs(sheet)) => return Err(sheet),
            Err(Stop::Refused(refusal)) => Err(refusal),
            Ok(sheet) => list.read(&sheet, &mut decisions),
        };
        list.findings.refusal = read.err();
        list.findings.close(vec![decisions]);
        Ok(list)
    }

    fn read(&mut self, sheet: &Sheet, decisions: &mut Decisions) -> Result<(), Refusal> {
        let rows: Vec<Row> = sheet.rows().collect();
        let width = rows.iter().take(TOP_ROWS).map(|row| row.width()).max().unwrap_or(0);
        self.first_rows = first_rows(&rows, width);
        if let Some(row) = rows.iter().find(|row| row.has_open_quote() || row.swallowed(width) > 0) {
            return Err(Refusal::QuoteAmongStudents { row: row.number() });
        }
        let place = choose_id_place(&rows, width, decisions);
        if decisions.is_asked(&Key::StudentId) {
            return Ok(());
        }
        let first = choose_first_student(&rows, place, decisions);
        if !decisions.is_settled() {
            return Ok(());
        }

        self.first_rows[0].insert(1, text!("student-id"));
        for (index, (shown, &row)) in self.first_rows[1..].iter_mut().zip(&rows).enumerate() {
            let ids = if index < first { String::new() } else { examples(place.ids(row)) };
            shown.insert(1, if ids.is_empty() { text!("read-as-left-out") } else { ids.into() });
        }
        let rows = &rows[first..];
        let without_id: Vec<String> =
            rows.iter().filter(|&&row| place.ids(row).is_empty()).map(|row| row.number().to_string()).collect();
        if !without_id.is_empty() {
            let rows = examples(without_id.iter().map(String::as_str));
            self.findings.left_out.push(text!("key-rows-without-id", count = without_id.len(), rows));
        }
        self.students = students(rows, place)?;
        Ok(())
    }
}

fn students(rows: &[Row], place: IdPlace) -> Result<Vec<Student>, Refusal> {
    let mut students = Vec::new();
    for &row in rows {
        for id in place.ids(row) {
            if id.chars().count() > LONGEST_ID {
                return Err(Refusal::LongId { row: row.number(), most: LONGEST_ID });
            }
            if students.len() == MOST_STUDENTS {
                return Err(Refusal::TooManyStudents { most: MOST_STUDENTS });
            }
            students.push(Student { id: id.to_owned(), name: place.name(row, id) });
        }
    }
    Ok(students)
}

fn first_rows(rows: &[Row], width: usize) -> Vec<Vec<Text>> {
    let labels = [text!("column-row")].into_iter().chain((0..width).map(column_name)).collect();
    let cells = |row: &Row| {
        let cells = (0..width).map(|column| shortened(row.cell(column)));
        [row.number().to_string()].into_iter().chain(cells).map(Text::from).collect()
    };
    [labels].into_iter().chain(rows.iter().take(ROWS_SHOWN).map(cells)).collect()
}

fn column_name(column: usize) -> Text {
    ColumnName::Unnamed(column + 1).text()
}

/// It is sure only where each row is one word. Each answer shows the IDs that it would give.
fn choose_id_place(rows: &[Row], width: usize, decisions: &mut Decisions) -> IdPlace {
    let top = || rows.iter().copied().take(TOP_ROWS);
    let offer = |answer: String, name: Text, place: IdPlace| {
        let values = examples(top().flat_map(|row| place.ids(row)));
        option(answer, text!("column-with-values", name, values), place)
    };
    let columns = || (0..width).filter(|&column| top().any(|row| !row.cell(column).is_empty()));
    let mut options: Vec<_> =
        columns().map(|column| offer(format!("{}", column + 1), column_name(column), IdPlace::Cell(column))).collect();
    for column in columns().filter(|&column| top().any(|row| row.cell(column).contains(parts_words))) {
        let name = column_name(column);
        // An export has its IDs in a column of their own, unless a name is joined to a number or an address.
        let may_be_ids = |place: IdPlace| {
            let plain = top().flat_map(|row| place.ids(row)).filter(|id| has_digit(id) || id.contains('@'));
            width <= MOST_CELLS_IN_A_TYPED_LIST || 2 * plain.count() >= top().count()
        };
        let by_word = [
            offer(format!("{} first", column + 1), text!("id-first-word", name), IdPlace::FirstWord(column)),
            offer(format!("{} last", column + 1), text!("id-last-word", name), IdPlace::LastWord(column)),
        ];
        options.extend(by_word.into_iter().filter(|option| may_be_ids(option.value)));
    }
    if columns().count() > 1 {
        options.push(offer("all".into(), text!("id-every-cell"), IdPlace::EveryCell));
    }
    let guess = Guess::open_if(options.len() > 1, options[0].value, text!("ask-student-id"));
    decisions.pick(Key::StudentId, text!("choice-student-id"), &options, guess)
}

/// Gives the place of that row. The rows above it are a title or a header.
fn choose_first_student(rows: &[Row], place: IdPlace, decisions: &mut Decisions) -> usize {
    let ids: Vec<&str> = rows.iter().map(|&row| place.ids(row).first().copied().unwrap_or("")).collect();
    let offer = |index: usize| {
        let number = rows[index].number().to_string();
        option(&number, text!("answer-header-row", number, cells = shortened(ids[index])), index)
    };
    let options: Vec<_> = (0..ids.len()).filter(|&index| !ids[index].is_empty()).take(TOP_ROWS).map(offer).collect();
    let sure = plain_first_student(&ids).filter(|&index| options.iter().any(|option| option.value == index));
    let guess = Guess::open_if(sure.is_none(), sure.unwrap_or(0), text!("ask-first-student"));
    decisions.pick(Key::FirstStudent, text!("choice-first-student"), &options, guess)
}

/// Only numbers and e-mail addresses can be told from a header's words. A login name cannot.
fn plain_first_student(ids: &[&str]) -> Option<usize> {
    let first = ids.iter().position(|id| has_digit(id) || id.contains('@'))?;
    let from_there = || ids[first..].iter().filter(|id| !id.is_empty());
    let are_plain = from_there().all(|id| is_digits(id)) || from_there().all(|id| id.contains('@'));
    let has_no_header =
        ids[..first].iter().all(|id| id.is_empty()) && from_there().all(|id| shape(id) == shape(ids[first]));
    (are_plain || has_no_header).then_some(first)
}
