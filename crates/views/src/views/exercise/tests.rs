use super::{questions::questions, *};
use crate::homework::{Exercise, Name, Task};
use esa_explorer::{Parameters, Warehouse, internal::input::Choice};
use esa_text::{english, table::Value};
use std::collections::HashSet;

fn name(written: &str) -> Name {
    Name::new(written, str::to_uppercase)
}

fn key_of(task: Task, class_list: &str) -> key::Sheets {
    key(task, "LOG", &ClassList::read(class_list, None, None), &english, str::to_uppercase)
}

fn summary_of(class_list: &str) -> String {
    english(&class_report(&ClassList::read(class_list, None, None), str::to_uppercase).summary)
}

fn class(task: Task, course: &str) -> impl Iterator<Item = Exercise> {
    (0..40).map(move |number| Exercise::new(task, &name(course), &name(&format!("s{}", 20_260_000 + number))))
}

fn remarks(exercise: &Exercise, answers: &[f64]) -> Vec<String> {
    let answers: Vec<String> = answers.iter().map(f64::to_string).collect();
    mark(exercise, &answers).each.iter().map(|marked| english(&marked.remark)).collect()
}

#[test]
fn in_a_class_of_forty_at_least_thirty_nine_have_numbers_of_their_own() {
    for &task in Task::ALL {
        for course in 0..50 {
            let all: Vec<String> =
                class(task, &format!("LOG {course}")).map(|exercise| format!("{:?}", exercise.given())).collect();
            assert!(all.iter().collect::<HashSet<_>>().len() >= 39, "{task:?} in course {course}");
        }
    }
}

#[test]
fn an_id_and_a_course_are_trimmed_and_their_case_is_ignored() {
    let of = |course, id| Exercise::new(Task::Area, &name(course), &name(id));
    assert!(
        of("A", " Weiß-7\t") == of(" a", "WEISS-7") && of("A", "x") != of("B", "x") && of("AB", "C") != of("A", "BC")
    );
}

/// The answers from the given numbers alone: by the formulas in the task's help, or by trying every value in the tool.
fn as_a_student_would(exercise: &Exercise) -> impl Iterator<Item = f64> {
    let numbers = exercise.given();
    let given = |wanted: &str| numbers.iter().find(|(name, _)| *name == wanted).unwrap().1;
    let tool = |utilization: f64| {
        let [capacity, block] = ["capacity", "block"].map(|name| given(name) as u32);
        Warehouse::new(Parameters { capacity, utilization, shape: given("shape"), block }).unwrap().optimize()
    };
    let answers = match exercise {
        Exercise::Area { .. } => {
            let area = given("shape") * (given("utilization") + given("open") / given("capacity"));
            let height = area.sqrt().min(given("shape"));
            let length = area / height;
            vec![length, height, length + height * height / (3.0 * length)]
        }
        Exercise::BestOpen { .. } => {
            let best = tool(given("utilization"));
            vec![best.open.into(), 100.0 * best.saving]
        }
        Exercise::BreakEven { .. } => {
            let pays = |percent: &u32| tool(f64::from(*percent) / 100.0).saving >= given("leastSaving");
            vec![(50..100).take_while(pays).last().unwrap().into()]
        }
        Exercise::Cranes(_) => {
            let along = 60.0 * given("length") / given("metresPerMinuteX");
            let up = 60.0 * given("height") / given("metresPerMinuteY");
            let b = along.min(up) / along.max(up);
            let by_method = |[single, dual]: [f64; 2]| {
                let single = along.max(up) * single + 2.0 * given("transfer");
                let dual = along.max(up) * dual + 4.0 * given("transfer");
                let share = given("dualShare");
                let hourly = 3600.0 * (1.0 + share) / ((1.0 - share) * single + share * dual);
                [single, dual, hourly, (given("demand") / hourly).ceil()]
            };
            [[1.0, 1.5], [1.0 + b * b / 3.0, 4.0 / 3.0 + b * b / 2.0 - b * b * b / 30.0]].map(by_method).concat()
        }
    };
    answers.into_iter()
}

#[test]
fn every_student_can_get_full_marks_with_four_figures_and_sees_a_solution() {
    for &task in Task::ALL {
        for exercise in (0..5).flat_map(|course| class(task, &course.to_string()).collect::<Vec<_>>()) {
            let answers: Vec<String> =
                as_a_student_would(&exercise).map(|answer| esa_text::format::plain(answer, 4)).collect();
            assert_eq!((mark(&exercise, &answers).score, mark(&exercise, &[]).score), (100, 0));
            assert_eq!(answers.len(), exercise.answers().len());
            assert!(exercise.given().iter().all(|(_, value)| (100.0 * value - (100.0 * value).round()).abs() < 1e-9));
            assert!(solution(&exercise).iter().flat_map(|(_, lines)| lines).all(|line| !english(line).is_empty()));
            assert!(!english(&sheet(&exercise).statement).is_empty());
        }
    }
}

/// Worked by hand. The rack is 30 s long and 24 s high, so by MHI's rule a single command takes 30 + 20 s and a dual
/// one 45 + 40 s. With half of each, a crane moves 3600 × 1.5 / 67.5 = 80 loads an hour.
#[test]
fn the_usual_slips_get_their_hints() {
    let sizing = crate::homework::Sizing {
        length: 60.0,
        height: 24.0,
        speed_x: 120.0,
        speed_y: 60.0,
        transfer: 10.0,
        dual_share: 0.5,
        demand: 300.0,
    };
    let exercise = Exercise::Cranes(sizing);
    assert_eq!(remarks(&exercise, &[50.0, 85.0, 80.0, 4.0])[..4], ["Right."; 4]);
    for (answers, hints) in [
        ([30.0, 85.0 / 60.0, 53.3, 6.0], ["takes time too", "looks like minutes", "trips", "trips"]),
        ([30.0, 45.0, 53.3, 3.75], ["takes time too", "takes time too", "trips", "whole number"]),
        ([40.0, 41.0, 1.333, 3.0], ["Count the", "metres a minute", "in a minute", "Round up"]),
    ] {
        for (remark, hint) in remarks(&exercise, &answers).iter().zip(hints) {
            assert!(remark.starts_with("Not right.") && remark.contains(hint), "{remark}");
        }
    }
    assert_eq!(
        english(&mark(&exercise, &["fifty".into()]).each[0].remark),
        "This is not a number. Write only the number, without its unit."
    );
}

#[test]
fn the_key_has_each_students_row_and_keeps_ids_as_text() {
    let class_list = "007\t=Ada\n\n s2 \r\nS2";
    let sheets = key_of(Task::Area, class_list);
    assert_eq!(summary_of(class_list), "Students: 3. The first ID is “007”. IDs that repeat an earlier one: 1.");
    let rows = &sheets[0].1;
    assert!(matches!(&rows[1][..2], [Value::Text(id), Value::Text(name)] if id == "007" && name == "=Ada"));
    let esc = Exercise::new(Task::Area, &name("LOG"), &name("s2")).answers()[2].1;
    assert!(rows.len() == 4 && matches!(rows[2].last(), Some(Value::Number(value)) if *value == esc));
    assert!(key_of(Task::Area, "a\n\tNo ID").is_empty());
}

#[test]
fn the_key_names_each_given_number_with_its_unit() {
    for &task in Task::ALL {
        let rows = &key_of(task, "s1")[0].1;
        assert_eq!(rows[0].len(), rows[1].len());
    }
    let rows = &key_of(Task::BreakEven, "s1")[0].1;
    assert!(matches!(&rows[0][5], Value::Text(label) if label == "Least saving (%)"));
    assert!(matches!(rows[1][5], Value::Number(2.0..=10.0)));
}

#[test]
fn a_class_list_is_read_as_teachers_paste_it() {
    let ids = |text: &str, id_column, has_header| {
        let list = ClassList::read(text, id_column, has_header);
        list.students().iter().map(|student| student.id).collect::<Vec<_>>().join("|")
    };
    for (text, expected) in [
        ("0012,Jörg Müller\n0013,Ada", "0012|0013"),
        ("0012;Müller, Jörg\n0013;Ada", "0012|0013"),
        ("0012 Jörg Müller\n0013\u{3000}李", "0012|0013"),
        ("0012，李\n0013，王", "0012|0013"),
        ("Student ID\tName\n0012\tJörg\n\t\n0013\tAda", "0012|0013"),
        ("Student,ID\n\"Müller, Jörg\",0012\n\"Lovelace, Ada\",0013", "0012|0013"),
        ("No.\tID\n1\t0012\n2\t0013", "0012|0013"),
        ("Jörg,jm@example.org\nAda,al@example.org", "jm@example.org|al@example.org"),
        ("0012, 0013, 0014", "0012|0013|0014"),
        ("0012,\"Jörg\n0013,Ada", "0012|0013"),
        ("1\tJörg\n2\tAda", "1|2"),
        ("Jörg Müller\nAda Lovelace", "Jörg Müller|Ada Lovelace"),
        ("001 2345\n001 2346", "001 2345|001 2346"),
        (",\n", ""),
    ] {
        assert_eq!(ids(text, None, None), expected, "{text}");
    }
    assert_eq!(ids("Name,Login\nJörg,jm\nAda,al", Some(1), Some(true)), "jm|al");
    assert_eq!(ids("", Some(3), Some(true)), "");
    let warns_of_zeros = |text| summary_of(text).contains("zeros");
    assert_eq!(["12345\n2012345", "0012345\n2012345", "9\n10"].map(warns_of_zeros), [true, false, false]);
}

#[test]
fn only_a_count_is_read_in_thousands() {
    let of = |task| Exercise::new(task, &name(""), &name("s1"));
    assert_eq!(["1,002", "1.002"].map(|typed| read_answer(&of(Task::Area), 2, typed)), ["1.002"; 2]);
    assert_eq!(["1,250", "1.250"].map(|typed| read_answer(&of(Task::BestOpen), 0, typed)), ["1250"; 2]);
    assert_eq!(read_answer(&of(Task::BestOpen), 1, "11,512 %"), "11.512");
    for exercise in Task::ALL.iter().flat_map(|&task| class(task, "LOG")) {
        assert!(questions(&exercise).iter().all(|question| question.answer < 1000.0));
    }
}
