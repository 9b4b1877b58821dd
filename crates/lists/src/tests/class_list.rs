use crate::{
    class_list::ClassList,
    description::{Answers, Audience},
    errors::{FileRole, Refusal},
    file::ListFile,
};

fn read(text: &str, answers: &[(&str, &str)]) -> ClassList {
    let set = answers.iter().map(|(key, answer)| (format!("students.{key}"), answer.to_string())).collect();
    let answers = Answers { set, remembered: Vec::new() }.about(FileRole::Students, Audience::Page);
    ClassList::of_file(&ListFile::new(FileRole::Students, text.as_bytes()).unwrap(), &answers).unwrap()
}

/// Each answer must have been asked for, and there is no student before the last one.
#[track_caller]
fn assert_ids(text: &str, answers: &[(&str, &str)], expected: &str) {
    for (given, (key, _)) in answers.iter().enumerate() {
        let list = read(text, &answers[..given]);
        let asked: Vec<String> = list.findings.questions().map(|decision| decision.key.to_string()).collect();
        assert!(list.students.is_empty() && asked == [*key], "{text}: {asked:?}");
    }
    let ids: Vec<String> = read(text, answers).students.into_iter().map(|student| student.id).collect();
    assert_eq!(ids.join("|"), expected, "{text}");
}

#[test]
fn a_plain_list_needs_no_answer() {
    assert_ids("0012\n0013\n", &[], "0012|0013");
    assert_ids("Matrikel\n0012\n0013", &[], "0012|0013");
    assert_ids("s1\r\n\r\ns22", &[], "s1|s22");
    assert_ids("E-mail\nal@example.org\nb.k@example.org", &[], "al@example.org|b.k@example.org");
}

#[test]
fn the_teacher_says_where_the_ids_are() {
    assert_ids("0012345 Ada Lovelace\n0012346 Martin King, Jr.", &[("id", "1 first")], "0012345|0012346");
    assert_ids("0012345 Lovelace, Ada", &[("id", "1 first")], "0012345");
    assert_ids("Ada Lovelace 0012345\nMartin L. King 0012346", &[("id", "1 last")], "0012345|0012346");
    assert_ids("Class of spring\nAda Lovelace\t0012345\nBob King\t0012346", &[("id", "2")], "0012345|0012346");
    assert_ids("Müller, Anna (0012345)\nKing, Bo <0012346>", &[("id", "2 last")], "0012345|0012346");
    assert_ids("01, 02, 03\n04, 05, 06", &[("id", "all")], "01|02|03|04|05|06");
    assert_ids("0012;Müller, Jörg\n0013;Ada", &[("id", "1")], "0012|0013");
    assert_ids("0012，李\n0013\u{3000}王", &[("id", "1 first")], "0012|0013");
    assert_ids("001 2345\n001 2346", &[("id", "1")], "001 2345|001 2346");
}

#[test]
fn a_row_that_may_be_a_header_or_a_student_is_asked_about() {
    assert_ids("alovelace\nbking2\neng", &[("firstStudent", "1")], "alovelace|bking2|eng");
    assert_ids("alovelace\nbking2\ncdoe3", &[("firstStudent", "1")], "alovelace|bking2|cdoe3");
    let logins = "bking2 Bob King\nalovelace Ada Lovelace";
    assert_ids(logins, &[("id", "1 first"), ("firstStudent", "1")], "bking2|alovelace");
    let gradebook =
        "Student,ID 2026,Quiz 1\n    Points Possible,,10\n\"Lovelace, Ada\",0012,7\n\"Student, Test\",,0\nKing,0013,8";
    assert_ids(gradebook, &[("id", "2"), ("firstStudent", "3")], "0012|0013");
    assert_ids(&gradebook.replace(" 2026", ""), &[("id", "2")], "0012|0013");
    let list = read(gradebook, &[("id", "2"), ("firstStudent", "3")]);
    assert_eq!(list.students[0].name, "Lovelace, Ada");
    assert!(esa_text::english(&list.findings.left_out[0]).ends_with("1 (row 4)."));
}

#[test]
fn a_list_that_would_lose_students_is_refused() {
    let refusal = |text: &str| read(text, &[]).findings.refusal;
    assert_eq!(refusal("0011,Bo\n0012,\"Jörg\n0013,Ada"), Some(Refusal::QuoteAmongStudents { row: 2 }));
    assert_eq!(refusal("0011\n\"0012\n0013\n"), Some(Refusal::QuoteAmongStudents { row: 2 }));
    assert_eq!(refusal(&"7\n".repeat(5001)), Some(Refusal::TooManyStudents { most: 5000 }));
    assert_eq!(refusal(&"7".repeat(256)), Some(Refusal::LongId { row: 1, most: 255 }));
    assert_eq!(refusal(" \n"), Some(Refusal::Empty));
}
