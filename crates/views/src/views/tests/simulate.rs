use super::assert_drawable;
use crate::{
    plot::Picture,
    settings::SimulateInputs,
    testing::{form, reports},
    views::{
        simulate::{Playback, long_run},
        studies::Subject,
    },
};
use esa_explorer::internal::sim::RackEvent;
use esa_testing::assert_near;
use esa_text::english;

pub(super) fn simulated(link: &str) -> SimulateInputs {
    form(link).simulate_inputs().unwrap()
}

pub(super) fn curve_test(link: &str) -> Picture {
    long_run::curve_test_picture(&simulated(link), &reports(Subject::CurveTest, &form(link))[0])
}

pub(super) fn policy_ranking(link: &str) -> Picture {
    long_run::policy_ranking_picture(&simulated(link), &reports(Subject::PolicyRanking, &form(link))[0])
}

fn ranking(link: &str) -> String {
    english(&policy_ranking(link).reading)
}

fn settled(link: &str) -> Playback {
    let mut playback = Playback::new(simulated(link));
    while !playback.is_settled() {
        playback.rush();
    }
    playback
}

#[test]
fn the_headline_never_names_the_wrong_winner() {
    // The ESA saves 11.5%, saves 0.5%, loses 4%, and is the whole rack.
    for (link, wrong) in [
        ("", "more (±"),
        ("utilization=0.95", "more (±"),
        ("utilization=0.95&open=2&block=1", "less (±"),
        ("open=375", "(±"),
    ] {
        for seed in 0..100 {
            let mut playback = Playback::new(simulated(&format!("{link}&seed={seed}")));
            for cycle in 0..4000 {
                playback.step();
                if cycle % 20 == 19 {
                    let headline = english(&playback.answer().sentence);
                    assert!(!headline.contains(wrong), "{link}, seed {seed}: {headline}");
                }
            }
        }
    }
}

/// docs/simulator.md says that the 95% hold for all looks at a run together.
#[test]
fn the_interval_holds_at_every_look_in_95_runs_of_100() {
    let ever_misses_zero = |seed: &u32| {
        let mut playback = Playback::new(simulated(&format!("capacity=200&block=5&open=50&seed={seed}")));
        (0..20_000).any(|_| {
            playback.step();
            playback.twins.saving.estimate().is_some_and(|saving| saving.is_clear())
        })
    };
    let misses = (0..200).filter(ever_misses_zero).count();
    assert!(misses <= 10, "{misses}");
}

#[test]
fn a_run_is_too_early_at_first_and_then_settles_near_the_model() {
    let mut playback = Playback::new(simulated(""));
    (0..26).for_each(|_| playback.step());
    assert_eq!(
        english(&playback.answer().sentence),
        "After 26 trips, it is too early to tell. The model predicts that the crane in the ESA travels 11.5% less, compared with the other."
    );
    let table = settled("").running_means().table;
    let savings = table.values("saving");
    let margins = table.values("savingHalfWidth");
    assert_near(savings[table.rows - 1], 0.117, 0.007);
    assert!(margins[table.rows - 1] <= 0.005 && margins[table.rows / 2] > 0.01);
    assert!(english(&settled("open=375").answer().sentence).contains("are equally fast"));
}

#[test]
fn long_runs_agree_with_the_model_and_a_tie_is_a_tie() {
    let points = curve_test("cycles=50000").table;
    assert!(points.rows >= 8 && points.values("difference").iter().all(|difference| difference.abs() < 0.02));
    let base = ranking("cycles=50000");
    assert!(base.starts_with("With the ESA, nearest neighbor is fastest. Without it, shortest leg"), "{base}");
    assert!(ranking("cycles=20000&capacity=4&utilization=0.5&block=1").contains("tie"));
    assert!(ranking("cycles=20000&open=375").starts_with("Every open location is in use, so there is no ESA"));
}

#[test]
fn a_padded_rack_is_named_beside_the_models_figures() {
    let playback = Playback::new(simulated("capacity=7&utilization=0.5&block=1"));
    assert_eq!(english(&playback.answer().facts[3].note), "model for 8 locations: 11.7%");
    for picture in [playback.racks(), playback.running_means()] {
        assert!(english(&picture.reading).contains("Your 7 locations do not fill a rectangle, so 8 are simulated"));
    }
}

#[test]
fn another_unit_rescales_a_run_and_another_rack_ends_it() {
    let mut playback = settled("unit=length");
    let report = reports(Subject::PolicyRanking, &form("unit=length&cycles=2000")).remove(0);
    let times = |playback: &Playback, link: &str| {
        [playback.running_means(), long_run::policy_ranking_picture(&simulated(link), &report)]
            .map(|picture| picture.table.values("edc")[0])
    };
    let before = times(&playback, "unit=length&cycles=2000");
    let in_seconds = "unit=seconds&timeScale=30&cycles=2000";
    assert!(playback.adopt(simulated(in_seconds)));
    for (now, then) in times(&playback, in_seconds).into_iter().zip(before) {
        assert_near(now, 30.0 * then, 1e-9);
    }
    assert!(!playback.adopt(simulated("shape=0.5")));
}

#[test]
fn the_playback_can_be_drawn_at_every_moment() {
    for link in ["", "capacity=2&utilization=0.5&block=1", "capacity=20011&queue=1"] {
        let mut playback = Playback::new(simulated(link));
        for event in [None, Some(RackEvent::CreateByMoves), Some(RackEvent::Departures), Some(RackEvent::Arrivals)] {
            event.into_iter().for_each(|event| playback.begin(event));
            for moment in [Playback::step, |playback: &mut Playback| _ = playback.travel(0.7), Playback::rush] {
                assert_drawable(&playback.racks());
                assert_drawable(&Picture { reading: playback.answer().sentence, ..playback.running_means() });
                moment(&mut playback);
            }
        }
    }
}

/// tests/browser/lesson.test.js checks the key's other figures.
#[test]
fn the_lessons_key_says_when_the_race_is_clear() {
    let mut playback = Playback::new(simulated("speed=16"));
    let mut trips = 0;
    let mut seconds = 0.0;
    while !english(&playback.answer().sentence).contains("has travelled") {
        playback.step();
        trips += 1;
        seconds += (1000.0 - playback.travel(1000.0)) / 16.0;
    }
    let key = include_str!("../../../../../docs/lesson.md").replace("\n  > ", " ");
    let said = format!("clear after {trips} trips, which take about {} seconds", 10.0 * (seconds / 10.0_f64).round());
    assert!(key.contains(&said), "{said}");
}

#[test]
fn the_models_figure_stays_beside_the_settled_answer() {
    let sentence = english(&settled("").answer().sentence);
    assert!(sentence.ends_with("The model predicts a saving of 11.5%."), "{sentence}");
}

#[test]
fn first_come_races_against_nearest_neighbor() {
    let mut race = settled("leftPolicy=random&open=375");
    // Bozer and White's 1.6005 for any pair, against the paper's 1.2073 on the whole rack, at T = 1.
    let expected = 1.0 - 1.2073 / 1.6005;
    assert_near(race.twins.saving.estimate().unwrap().share, expected, 0.01);
    let answer = race.answer();
    assert!(english(&answer.sentence).contains("the second crane has travelled"));
    assert!(answer.facts.iter().all(|fact| fact.note.is_none()), "the model is not about this race");
    assert_eq!([1, 2].map(|index| english(&answer.facts[index].label)), ["Random", "Nearest neighbor"]);

    // The second rack starts again from the first one's stock, and keeps its own policy.
    race.begin(RackEvent::CreateByStoring);
    while !race.is_settled() {
        race.rush();
    }
    assert_near(race.twins.saving.estimate().unwrap().share, expected, 0.01);
    assert!(!race.adopt(simulated("open=375")));
}

#[test]
fn naming_the_same_policy_twice_is_the_usual_race() {
    assert!(settled("").adopt(simulated("leftPolicy=nearest-neighbor")));
}
