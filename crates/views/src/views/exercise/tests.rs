use super::{questions::questions, *};
use crate::homework::{Exercise, Student, Task};
use esa_explorer::internal::input::Choice;
use esa_text::{english, table::Value};
use std::collections::HashSet;

fn student(id: &str) -> Student {
    Student::new(id, str::to_uppercase)
}

fn class(task: Task, course: &str) -> impl Iterator<Item = Exercise> {
    (0..40).map(move |number| Exercise::new(task, course, &student(&format!("s{}", 20_260_000 + number))))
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
fn an_id_is_trimmed_and_its_case_is_ignored() {
    let of = |course, id| Exercise::new(Task::Area, course, &student(id));
    assert!(
        of("A", " Weiß-7\t") == of(" A", "WEISS-7") && of("A", "x") != of("B", "x") && of("AB", "C") != of("A", "BC")
    );
}

#[test]
fn every_student_can_get_full_marks_with_four_figures_and_sees_a_solution() {
    for &task in Task::ALL {
        for exercise in (0..5).flat_map(|course| class(task, &course.to_string()).collect::<Vec<_>>()) {
            let answers: Vec<String> =
                questions(&exercise).iter().map(|question| esa_text::format::plain(question.answer, 4)).collect();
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
    let Key { summary, sheets } = key(Task::Area, "LOG", "007\t=Ada\n\n s2 \r\nS2", &english, str::to_uppercase);
    assert_eq!(english(&summary), "Students: 3. The first ID is “007”. IDs that repeat an earlier one: 1.");
    let rows = &sheets[0].1;
    assert!(matches!(&rows[1][..2], [Value::Text(id), Value::Text(name)] if id == "007" && name == "=Ada"));
    let esc = Exercise::new(Task::Area, "LOG", &student("s2")).answers()[2].1;
    assert!(rows.len() == 4 && matches!(rows[2].last(), Some(Value::Number(value)) if *value == esc));
    assert!(key(Task::Area, "LOG", "a\n\tNo ID", &english, str::to_uppercase).sheets.is_empty());
}
