use super::{workbook::Sheets, *};
use crate::homework::{
    Assignment, HandIn, PhraseHash, Task, codes_in,
    tests::{FOLD, PHRASE, as_a_student_would, graded, practice},
};
use esa_explorer::internal::input::Choice;
use esa_lists::{
    class_list::{ClassList, Student},
    description::{Answers, Audience},
    errors::FileRole,
    file::ListFile,
};
use esa_text::{english, format, table::Value};

const TASKS: [Task; 2] = [Task::Area, Task::TwoClasses];

fn students(ids: &[&str]) -> Vec<Student> {
    ids.iter().map(|&id| Student { id: id.into(), name: format!("={id}") }).collect()
}

/// Each row's cells with bars between them. A text is in quotes.
fn rows_of(sheets: &Sheets, name: &str) -> Vec<String> {
    let cell = |value: &Value| match value {
        Value::Text(text) => format!("'{text}'"),
        Value::Number(number) if number.is_nan() => String::new(),
        Value::Number(number) => format::plain(*number, 4),
    };
    let (_, rows) = sheets.iter().find(|(known, _)| *known == name).unwrap();
    rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join("|")).collect()
}

fn right_answers(assignment: &Assignment, student: &str) -> Vec<Vec<String>> {
    let exercises = assignment.exercises(student, FOLD);
    assignment.tasks.iter().zip(exercises).map(|(&task, exercise)| as_a_student_would(task, &*exercise)).collect()
}

#[test]
fn graded_work_gives_nothing_away_without_its_phrase() {
    let assignment = graded(Task::ALL, "LOG");
    let answers = right_answers(&assignment, "s1").concat();
    let sealed = Worksheet::new(assignment.clone(), "s1", assignment.graded.as_ref().unwrap().as_str(), FOLD);
    assert!(sealed.marks(&answers).is_none());
    assert!(
        (0..Task::ALL.len()).all(|task| sealed.solution(task).is_none() && sealed.solution_picture(task).is_none())
    );
    assert!(AnswerKey::new(assignment.clone(), "", students(&["s1"]), FOLD).is_none());

    let opened = Worksheet::new(assignment, "s1", PHRASE, FOLD);
    assert!(opened.marks(&answers).unwrap().each.iter().all(|marked| english(&marked.remark) == "Right."));
    assert!(opened.solution(0).is_some());
    let without_hash = Worksheet::new(practice(Task::ALL, "LOG"), "s1", "", FOLD);
    assert!(without_hash.score(&answers) < 20.0 && without_hash.receipt(&answers, 0).is_none());
}

#[test]
fn only_a_count_is_read_in_thousands() {
    let worksheet = Worksheet::new(practice(&[Task::Area, Task::BestOpen], ""), "s1", "", FOLD);
    assert_eq!(["1,002", "1.002"].map(|typed| worksheet.read_answer(2, typed)), ["1.002"; 2]);
    assert_eq!(["1,250", "1.250"].map(|typed| worksheet.read_answer(3, typed)), ["1250"; 2]);
    assert_eq!(worksheet.read_answer(4, "11,512 %"), "11.512");
    assert!(english(&worksheet.marks(&["fifty".into()]).unwrap().each[0].remark).starts_with("This is not a number."));
}

#[test]
fn the_key_has_a_sheet_for_each_task_and_keeps_ids_as_text() {
    let assignment = graded(Task::ALL, "LOG");
    let mut key = AnswerKey::new(assignment.clone(), PHRASE, students(&["007", "s2"]), FOLD).unwrap();
    while key.advance() < 1.0 {}
    let sheets = key.sheets(&english);
    for (task, answers) in Task::ALL.iter().zip(right_answers(&assignment, "007")) {
        let rows = rows_of(&sheets, task.name());
        assert!(
            rows.len() == 3 && rows[1].starts_with("'007'|'=007'|") && rows[1].ends_with(&answers.join("|")),
            "{rows:?}"
        );
        assert_eq!(rows[0].split('|').count(), rows[1].split('|').count());
    }
    assert!(rows_of(&sheets, "break-even")[0].contains("'Least saving (%)'"));
}

#[test]
fn a_class_lists_summary_warns_of_repeats_and_of_lost_zeros() {
    let summary = |text: &str| {
        let file = ListFile::new(FileRole::Students, text.as_bytes()).unwrap();
        let list = ClassList::of_file(&file, &Answers::default().about(FileRole::Students, Audience::Page)).unwrap();
        english(&ClassReport::of(list, FOLD).summary)
    };
    assert_eq!(summary("s7\n\n s2 \r\nS2"), "Students: 3, from “s7” to “S2”. IDs that repeat an earlier one: 1.");
    assert_eq!(
        ["12345\n2012345", "0012345\n2012345", "9\n10"].map(|text| summary(text).contains("zeros")),
        [true, false, false]
    );
}

fn file(name: &str, text: &str) -> BroughtCodes {
    BroughtCodes { file: name.into(), codes: Some(codes_in(text.as_bytes())) }
}

fn code(assignment: &Assignment, student: &str, seconds: u32, answers: Vec<Vec<String>>) -> String {
    HandIn { assignment: assignment.clone(), student: student.into(), seconds, answers }.code()
}

fn marked(brought: Vec<BroughtCodes>, phrase: &str, assignment: Option<Assignment>, ids: &[&str]) -> MarkedClass {
    let mut class =
        MarkedClass::new(MarkingRequest { brought, phrase: phrase.into(), assignment, students: students(ids) }, FOLD);
    while class.advance() < 1.0 {}
    class
}

#[test]
fn a_class_is_marked_and_all_that_is_amiss_is_named() {
    let set = graded(&TASKS, "LOG 101");
    let right = |student| code(&set, student, 60, right_answers(&set, student));
    let with_a_slip = vec![["1.2", "1.2", "1.6"].map(String::from).into(), vec!["=1+1".into()]];
    let last_week = Assignment { graded: Some(PhraseHash::of("another phrase", FOLD)), ..set.clone() };
    let from_the_page =
        Worksheet::new(graded(&TASKS, " log 101"), "ADA", "", FOLD).receipt(&right_answers(&set, "ada").concat(), 0);
    let brought = vec![
        file("ada.txt", &from_the_page.unwrap().code),
        file("bob-2.txt", &code(&set, "bob", 86_400, with_a_slip)),
        file("bob-1.txt", &right("bob")),
        file("bob-1.txt", &right("bob")),
        file("forum.html", &format!("{}, {}", right("7"), &right("cy")[..80])),
        file("di.txt", &code(&last_week, "di", 0, vec![Vec::new(); 2])),
        file("ed.txt", &code(&graded(&TASKS[..1], "LOG 101"), "ed", 0, vec![Vec::new()])),
        file("photo.jpg", "JFIF"),
    ];
    let class = marked(brought, PHRASE, None, &["ada", "bob", "cy", "007"]);
    let report = class.report();
    assert!(english(&report.verdict).starts_with("Students marked: 3, with a mean score of 72%."));
    let findings: Vec<String> = report.findings.iter().map(english).collect();
    let endings = [
        "Missing (2): cy =cy, 007 =007",
        "(1): bob =bob",
        "list (1): 7",
        "(2): di.txt, ed.txt",
        "(2): forum.html #2, photo.jpg",
    ];
    assert!(
        findings.len() == 5 && findings.iter().zip(endings).all(|(finding, end)| finding.ends_with(end)),
        "{findings:?}"
    );

    let sheets = class.sheets(&english);
    assert_eq!(
        rows_of(&sheets, "marks")[1..],
        [
            "'ada'|'=ada'|100|100|100|0|''|'1970-01-01 00:00:00'|'ada.txt'",
            "'bob'|'=bob'|17|33|0|1|'Handed in 2 times, with different answers and the scores 100, 17. The last counts.'|'1970-01-02 00:00:00'|'bob-2.txt'",
            "'cy'|'=cy'|||||'Missing: no hand-in for this assignment has this ID.'",
            "'007'|'=007'|||||'Missing: no hand-in for this assignment has this ID. A hand-in with the ID “7” may be this student’s.'",
            "'7'|''|100|100|100|0|'This ID is not on the class list. It may be “007”, who is missing.'|'1970-01-01 00:01:00'|'forum.html #1'",
        ]
    );
    assert_eq!(rows_of(&sheets, "problems").len(), 1 + 5 + 4);
    assert!(rows_of(&sheets, "area")[2].contains("'Follows from an earlier slip, and gets credit.'"));
    assert!(rows_of(&sheets, "two-classes")[2].starts_with("'bob'|'=bob'|'=1+1'|"));
}

#[test]
fn marks_need_the_phrase_and_the_teacher_chooses_among_its_assignments() {
    let [set, other] = ["LOG 101", "LOG 102"].map(|course| graded(&TASKS, course));
    let brought = || {
        let papers = [(&other, "a"), (&set, "b"), (&set, "c")];
        papers.map(|(assignment, id)| file(id, &code(assignment, id, 0, right_answers(assignment, id)))).into()
    };
    for phrase in ["", "wrong", set.graded.as_ref().unwrap().as_str()] {
        let class = marked(brought(), phrase, Some(set.clone()), &["b"]);
        assert!(
            class.sheets(&english).is_empty() && english(&class.report().verdict).starts_with("Hand-ins found: 3.")
        );
    }
    let rows = |wanted| rows_of(&marked(brought(), PHRASE, wanted, &[]).sheets(&english), "marks").len() - 1;
    assert_eq!([None, Some(other.clone())].map(rows), [2, 1]);
}
