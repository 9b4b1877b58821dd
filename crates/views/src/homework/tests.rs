use super::{
    hand_in::MOST_LETTERS,
    tasks::{
        cranes::{Cranes, Sizing},
        pairing::ThreeTrips,
        two_classes::TwoClasses,
    },
    *,
};
use esa_explorer::{
    Class, Parameters, Warehouse,
    internal::{input::Choice, rack::Slot},
};
use esa_text::{english, format};
use proptest::{collection::vec, prelude::*, sample::subsequence};
use std::collections::HashSet;

pub const FOLD: Fold = str::to_uppercase;
pub const PHRASE: &str = "blue crane at noon";

pub fn practice(tasks: &[Task], course: &str) -> Assignment {
    Assignment { tasks: tasks.into(), course: course.into(), graded: None }
}

pub fn graded(tasks: &[Task], course: &str) -> Assignment {
    Assignment { graded: Some(PhraseHash::of(PHRASE, FOLD)), ..practice(tasks, course) }
}

fn class(assignment: &Assignment) -> impl Iterator<Item = Box<dyn Exercise>> {
    (0..40).flat_map(|number| assignment.exercises(&format!("s{}", 20_260_000 + number), FOLD))
}

fn given_as_text(exercise: &dyn Exercise) -> String {
    english(&exercise.statement())
}

fn marks_of(exercise: &dyn Exercise, answers: &[f64]) -> Vec<Mark> {
    mark(exercise, &answers.iter().map(f64::to_string).collect::<Vec<_>>())
}

fn verdicts(exercise: &dyn Exercise, answers: &[f64]) -> Vec<Verdict> {
    marks_of(exercise, answers).iter().map(|mark| mark.verdict).take(answers.len()).collect()
}

#[track_caller]
fn assert_hints<const N: usize>(exercise: &dyn Exercise, answers: [f64; N], hints: [&str; N]) {
    for (mark, hint) in marks_of(exercise, &answers).iter().zip(hints) {
        assert!(
            mark.verdict != Verdict::Right && english(&mark.hint).contains(hint),
            "{hint}: {}",
            english(&mark.hint)
        );
    }
}

#[test]
fn in_a_class_of_forty_at_least_thirty_nine_have_numbers_of_their_own() {
    for &task in Task::ALL {
        for assignment in
            (0..25).flat_map(|course| [practice, graded].map(|set| set(&[task], &format!("LOG {course}"))))
        {
            let different: HashSet<String> = class(&assignment).map(|exercise| given_as_text(&*exercise)).collect();
            assert!(different.len() >= 39, "{assignment:?}");
        }
    }
}

#[test]
fn an_id_and_a_course_are_trimmed_and_their_case_is_ignored() {
    let of = |course, id| Task::Area.numbers(&Name::new(course, FOLD), &Name::new(id, FOLD));
    assert!(
        of("A", " Weiß-7\t") == of(" a", "WEISS-7") && of("A", "x") != of("B", "x") && of("AB", "C") != of("A", "BC")
    );
    assert!(of("A", "x") == practice(&[Task::Area, Task::Cranes], "a").exercises("X", FOLD)[0].numbers());
}

/// The total travel under a rule that ranks each pair of an open place and a waiting load. It fails at a tie.
fn paired_by_hand(open: &[[u16; 2]], waiting: &[[u16; 2]], is_first_come: bool) -> f64 {
    let time = |one: [u16; 2], other: [u16; 2]| one[0].abs_diff(other[0]).max(one[1].abs_diff(other[1]));
    let [mut open, mut waiting] = [open.to_vec(), waiting.to_vec()];
    let mut travel = 0;
    while !waiting.is_empty() {
        let loads = if is_first_come { 1 } else { waiting.len() };
        let cost = |place: usize, load: usize| time(open[place], if is_first_come { [0, 0] } else { waiting[load] });
        let mut pairs: Vec<_> =
            (0..3).flat_map(|place| (0..loads).map(move |load| (cost(place, load), place, load))).collect();
        pairs.sort_unstable();
        let (least, place, load) = pairs[0];
        assert!(least < pairs[1].0, "a tie");
        travel += time([0, 0], open[place]) + time(open[place], waiting[load]) + time(waiting[load], [0, 0]);
        open[place] = waiting.remove(load);
    }
    travel.into()
}

/// The answers from the given numbers alone: by the formulas in the task's help, or by trying every value in the tool.
pub fn as_a_student_would(task: Task, exercise: &dyn Exercise) -> Vec<String> {
    let numbers = exercise.numbers().given;
    let given = |wanted: &str| match numbers.iter().find(|given| given.name == wanted).unwrap().value {
        GivenValue::Number(number) | GivenValue::Share(number) => number,
        GivenValue::Places(_) => unreachable!(),
    };
    let tool = |utilization: f64| {
        let [capacity, block] = ["capacity", "block"].map(|name| given(name) as u32);
        Warehouse::new(Parameters { capacity, utilization, shape: given("shape"), block }).unwrap().optimize()
    };
    let answers = match task {
        Task::Area => {
            let area = given("shape") * (given("utilization") + given("open") / given("capacity"));
            let height = area.sqrt().min(given("shape"));
            let length = area / height;
            vec![length, height, length + height * height / (3.0 * length)]
        }
        Task::BestOpen => {
            let best = tool(given("utilization"));
            vec![best.open.into(), 100.0 * best.saving]
        }
        Task::BreakEven => {
            let pays = |percent: &u32| tool(f64::from(*percent) / 100.0).saving >= given("leastSaving");
            vec![(50..100).take_while(pays).last().unwrap().into()]
        }
        Task::Cranes => {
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
        Task::Pairing => {
            let [GivenValue::Places(open), GivenValue::Places(waiting)] = [&numbers[0].value, &numbers[1].value] else {
                unreachable!()
            };
            assert_eq!(open.iter().chain(waiting).collect::<HashSet<_>>().len(), 6);
            [true, false].map(|is_first_come| paired_by_hand(open, waiting, is_first_come)).into()
        }
        Task::TwoClasses => {
            let [time, demand, r] = [given("time"), given("demand"), given("loads").sqrt()];
            let random = 4.0 / 3.0 * time;
            vec![time * r, random, random * (demand * r + (1.0 - demand) * (1.0 - r * r * r) / (1.0 - r * r))]
        }
    };
    answers.into_iter().map(|answer| format::plain(answer, 4)).collect()
}

#[test]
fn every_student_can_get_full_marks_with_four_figures_and_sees_a_solution() {
    for &task in Task::ALL {
        let assignments =
            ["1", "2", "3"].into_iter().flat_map(|course| [practice, graded].map(|set| set(&[task], course)));
        for exercise in assignments.flat_map(|assignment| class(&assignment).collect::<Vec<_>>()) {
            let answers = as_a_student_would(task, &*exercise);
            let scores = [&answers[..], &[]].map(|answers| score(&[mark(&*exercise, answers)], false));
            assert_eq!(scores, [100.0, 0.0], "{}", given_as_text(&*exercise));
            assert_eq!([exercise.numbers().answers.len(), exercise.questions().len()], [answers.len(); 2]);
            // Only a count is read in thousands.
            assert!(mark(&*exercise, &[]).iter().all(|mark| mark.right_answer < 1000.0));
            assert!(exercise.solution().iter().flat_map(|(_, lines)| lines).all(|line| !english(line).is_empty()));
            assert!(exercise.help().iter().all(|line| !english(line).is_empty()));
        }
    }
}

/// Worked by hand. The rack is 30 s long and 24 s high, so by MHI's rule a single command takes 30 + 20 s and a dual
/// one 45 + 40 s. With half of each, a crane moves 3600 × 1.5 / 67.5 = 80 loads an hour.
fn cranes() -> Cranes {
    let [length, height, speed_x, speed_y] = [60.0, 24.0, 120.0, 60.0];
    Cranes::new(Sizing { length, height, speed_x, speed_y, transfer: 10.0, dual_share: 0.5, demand: 300.0 })
}

/// With r = 0.5, zone A's single command takes 20 s, zone B's (40 − 5) / 0.75 s, and their mean 16 + 9.33 s.
fn two_classes() -> TwoClasses {
    TwoClasses::new(30.0, Class { loads: 0.25, demand: 0.8 })
}

#[test]
fn the_usual_slips_get_their_hints() {
    assert_eq!(verdicts(&cranes(), &[50.0, 85.0, 80.0, 4.0]), [Verdict::Right; 4]);
    assert_hints(&cranes(), [30.0, 85.0 / 60.0, 53.3, 6.0], ["takes time too", "looks like minutes", "trips", "trips"]);
    assert_hints(&cranes(), [30.0, 45.0, 53.3, 3.75], ["takes time too", "takes time too", "trips", "whole number"]);
    assert_hints(&cranes(), [40.0, 41.0, 1.333, 3.0], ["Count the", "metres a minute", "in a minute", "Round up"]);

    assert_eq!(verdicts(&two_classes(), &[15.0, 40.0, 25.33]), [Verdict::Right; 3]);
    assert_hints(&two_classes(), [7.5, 20.0, 24.0], ["share of the area", "one way", "whole rack"]);

    // First come takes (5 + 3 + 2) + (2 + 10 + 12) + (8 + 2 + 9), and stores its second load where it fetched the first.
    // Nearest neighbor takes (13 + 1 + 12) + (8 + 2 + 9) + (5 + 3 + 2).
    let places = [(5, 1), (8, 6), (13, 2), (2, 2), (12, 3), (9, 8)];
    let trips = ThreeTrips::new(places.map(|(column, level)| Slot { column, level, side: 0 }).into());
    assert_eq!(verdicts(&trips, &[53.0, 55.0]), [Verdict::Right; 2]);
    assert_hints(&trips, [10.0 + 24.0 + 28.0, 6.0], ["open again", "all three legs"]);
    assert_hints(&trips, [55.0, 32.0 + 34.0 + 14.0], ["this rule", "not their sum"]);
}

#[test]
fn an_answer_that_follows_from_an_earlier_slip_gets_credit_where_it_is_graded() {
    use Verdict::*;
    // The student took T = 24 s: 44 s, 36 + 40 s, 5400 / 60 loads an hour, and 300 / 90 rounded up, which is right.
    assert_eq!(verdicts(&cranes(), &[44.0, 76.0, 90.0, 4.0]), [Wrong, FollowsFromASlip, FollowsFromASlip, Right]);
    assert_eq!(verdicts(&cranes(), &[50.0, 85.0, 53.3, 6.0]), [Right, Right, Wrong, FollowsFromASlip]);
    assert_eq!(verdicts(&cranes(), &[44.0, 70.0, 90.0, 5.0]), [Wrong; 4]);
    assert_eq!(verdicts(&cranes(), &[0.0, 0.0, 0.0, 0.0]), [Wrong; 4]);
    // With r = 0.25, zone A's single command takes 10 s and zone B's 42 s.
    assert_eq!(verdicts(&two_classes(), &[7.5, 40.0, 16.4]), [Wrong, Right, FollowsFromASlip]);
    assert_eq!(verdicts(&two_classes(), &[15.0, 20.0, 12.67]), [Right, Wrong, FollowsFromASlip]);
    assert_eq!(verdicts(&two_classes(), &[30.0, 40.0, 1.0]), [Wrong, Right, Wrong]);
    let [area, best_open] = &practice(&[Task::Area, Task::BestOpen], "").exercises("s1", FOLD)[..] else {
        unreachable!()
    };
    assert_eq!(verdicts(&**area, &[1.2, 1.2, 1.6]), [Wrong, Wrong, FollowsFromASlip]);
    assert_eq!(verdicts(&**area, &[1e-10, 1e-10, 0.0]), [Wrong; 3]);
    assert_eq!(verdicts(&cranes(), &[50.0, 85.0, 99_999.0, 1.0]), [Right, Right, Wrong, Wrong]);
    // Loads a minute are a usual slip, however far off they are.
    assert_eq!(verdicts(&cranes(), &[50.0, 85.0, 1.334, 225.0]), [Right, Right, Wrong, FollowsFromASlip]);
    assert_eq!(verdicts(&**best_open, &[1e9, 0.0]), [Wrong; 2]);

    let tasks = [marks_of(&two_classes(), &[7.5, 40.0, 16.4]), marks_of(&cranes(), &[50.0, 85.0])];
    assert_eq!([true, false].map(|is_graded| score(&tasks, is_graded)), [46.0, 29.0]);
}

#[test]
fn a_phrase_is_known_however_it_is_spaced_and_must_be_hard_to_guess() {
    let assignment = graded(&[Task::Area], "LOG 101");
    let hash = assignment.graded.clone().unwrap();
    let opens = |phrase| assignment.is_opened_by(phrase, FOLD);
    assert_eq!(
        [" Blue Crane  atnoon", "blue crane at moon", "", hash.as_str()].map(opens),
        [true, false, false, false]
    );
    let is_taken = |phrase| PhraseHash::of_new(phrase, "Logistics 101", FOLD).is_ok();
    assert_eq!([PHRASE, "a b c d e", "logistics101", "堆垛机"].map(is_taken), [true, false, false, true]);
}

/// A link that is out, and a hand-in that is made, must stay as they are.
#[test]
fn version_1_keeps_its_hash_its_numbers_and_its_code() {
    const CODE: &str = "ESAWORK1:CAYDOZTCGMYGEOJTGZQTGNZRMJQQOTCPI4QDCMBRAMYDAN4A3HN5SBQCA5YGC2LSNFXGOAQCGYYQAC3UO5XS2Y3MMFZXGZLTAMC\
        DCMROGUCD2MJLGEB6JOEBUFS3CJQ.";
    let assignment = graded(&[Task::Pairing, Task::TwoClasses], "LOG 101");
    assert_eq!(assignment.graded.as_ref().unwrap().as_str(), "07fb30b936a371ba");
    let answers = |assignment: &Assignment| -> Vec<String> {
        let exercises = assignment.exercises("007", FOLD);
        exercises
            .iter()
            .flat_map(|exercise| exercise.numbers().answers)
            .map(|(_, answer)| format::plain(answer, 5))
            .collect()
    };
    assert_eq!(answers(&assignment), ["66", "67", "31.508", "126.67", "73.4"]);
    assert_eq!(answers(&practice(&assignment.tasks, "LOG 101")), ["58", "61", "11.2", "37.333", "18.4"]);
    let answers = [vec!["61", ""], vec!["12.5", "=1+1", "丁"]].map(|task| task.into_iter().map(String::from).collect());
    let hand_in = HandIn { assignment, student: "007".into(), seconds: 1_798_761_600, answers: answers.into() };
    assert_eq!(hand_in.code(), CODE);
    assert_eq!(HandIn::read(CODE), Ok(hand_in));
    assert_eq!(HandIn::read(&CODE.replace("ESAWORK1", "ESAWORK2")), Err(Damage::LaterVersion));
}

fn any_hand_in() -> impl Strategy<Value = HandIn> {
    let trimmed = |pattern: &'static str| pattern.prop_map(|text| text.trim().to_owned());
    let parts = (subsequence(Task::ALL, 1..=6), trimmed("\\PC{0,200}"), trimmed("x\\PC{0,254}"), any::<u32>());
    (parts, vec(vec(trimmed("\\PC{0,24}"), 0..4), 6)).prop_map(|((tasks, course, student, seconds), mut answers)| {
        answers.truncate(tasks.len());
        HandIn { assignment: graded(&tasks, &course), student, seconds, answers }
    })
}

proptest! {
    #![proptest_config(esa_testing::seeded(300))]

    #[test]
    fn a_hand_in_comes_back_whole_through_mail_a_web_page_and_notepad(hand_in in any_hand_in()) {
        let code = hand_in.code();
        let lines: Vec<&str> = code.as_bytes().chunks(60).map(|line| str::from_utf8(line).unwrap()).collect();
        let mail = format!("Hello,\n> {}\nRegards", lines.join("\r\n> "));
        let page = format!("<p dir=\"ltr\">{}</p>", lines.join("<br />").to_lowercase());
        let utf16: Vec<u8> = mail.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let [quoted, rich_text] = ["&nbsp;<br>&gt; ", "\\\n\\par "].map(|line_end| lines.join(line_end));
        for bytes in [mail.as_bytes(), page.as_bytes(), &utf16, quoted.as_bytes(), rich_text.as_bytes()] {
            prop_assert_eq!(codes_in(bytes), [code.clone()]);
        }
        let without_its_stop = code.replace('.', "\nThanks from group 19, Bob");
        prop_assert_eq!(HandIn::read(&codes_in(without_its_stop.as_bytes())[0]), Ok(hand_in.clone()));
        prop_assert_eq!(HandIn::read(&code), Ok(hand_in));
    }

    #[test]
    fn a_code_that_is_changed_or_cut_off_is_never_read_as_another(hand_in in any_hand_in(), place: prop::sample::Index, byte: u8) {
        let mut changed = hand_in.code().into_bytes();
        let place = place.index(changed.len());
        changed[place] = byte;
        for code in codes_in(&changed).iter().chain(&codes_in(&changed[..place])) {
            prop_assert!(HandIn::read(code).ok().is_none_or(|read| read == hand_in));
        }
    }
}

#[test]
fn the_largest_hand_in_is_within_the_limit_and_a_larger_code_is_not_read() {
    let long = "\u{10000}".repeat(10_000);
    let assignment = graded(Task::ALL, &long);
    let exercises = assignment.exercises("", FOLD);
    let answers = exercises.iter().map(|exercise| vec![long.clone(); exercise.questions().len()]).collect();
    let code = HandIn { assignment, student: long, seconds: u32::MAX, answers }.code();
    assert!(code.len() <= MOST_LETTERS && HandIn::read(&code).is_ok());
    let codes = codes_in(format!("ESAWORK1:{}", "A".repeat(5_000_000)).as_bytes());
    assert!(codes[0].len() < MOST_LETTERS + 20 && HandIn::read(&codes[0]) == Err(Damage::Unreadable));
}
