//! What each view says at the ends of every range.

use super::asked;
use crate::{
    plot::Picture,
    settings::all::Question,
    testing::form,
    views::{explain, optimize, rack, simulate::Playback},
};
use esa_explorer::internal::input::Choice;
use esa_text::english;

/// Links to warehouses with each parameter at its ends, and at one ordinary value.
fn corners(capacities: &[u32]) -> Vec<String> {
    let mut links = Vec::new();
    for &capacity in capacities {
        for loads in [1, capacity / 2, capacity - 1] {
            let utilization = f64::from(loads) / f64::from(capacity);
            for (shape, unit) in
                [(0.01, "unit=seconds&timeScale=1e-6"), (0.75, "unit=area"), (1.0, "unit=seconds&timeScale=1e6")]
            {
                for block in [1, loads.min(10_000)] {
                    links.push(format!(
                        "capacity={capacity}&utilization={utilization:.9}&shape={shape}&block={block}&{unit}"
                    ));
                }
            }
        }
    }
    links.sort();
    links.dedup();
    links
}

#[track_caller]
fn assert_sound(said: &str, link: &str) {
    let words: Vec<&str> = said.split(' ').map(|word| word.trim_end_matches(['.', ',', ':', ';'])).collect();
    let goes_nowhere = words.windows(4).any(|run| run[0] == "from" && run[2] == "to" && run[1] == run[3]);
    let sentences: Vec<&str> = said.trim_end_matches('.').split(". ").collect();
    let repeats = sentences.windows(2).any(|pair| pair[0] == pair[1]);
    let empty_claims = [
        " 0.0% less",
        " 0.0% more",
        " 0.0% longer",
        " 0.0% shorter",
        "save 0.0%",
        "NaN",
        "inf",
        "first 1 open",
        " -0.0%",
    ];
    assert!(!goes_nowhere && !repeats && !empty_claims.iter().any(|claim| said.contains(claim)), "#{link}: {said}");
}

#[track_caller]
fn assert_readable(picture: &Picture, link: &str) {
    assert_sound(&english(&picture.reading), link);
    for axis in picture.charts().flat_map(|chart| [&chart.x, &chart.y]) {
        let labels: Vec<String> = axis.ticks(10, &english).into_iter().map(|(_, label)| label).collect();
        let distinct = labels.windows(2).all(|pair| pair[0] != pair[1]);
        assert!(distinct && !labels.is_empty(), "#{link}: {}: {labels:?}", english(&axis.label));
    }
}

#[test]
fn optimize_and_the_worked_example() {
    for corner in corners(&[2, 3, 7, 1500, 1_000_000]) {
        for link in ["", "&open=1", "&guessed=1&guess=revealed"].map(|more| format!("{corner}{more}&parts=1")) {
            let form = form(&link);
            assert_sound(&english(&optimize::answer(&form.optimize_inputs().unwrap()).sentence), &link);
            assert_sound(&english(&explain::answer(&form.warehouse_inputs().unwrap()).sentence), &link);
            assert_readable(&optimize::curve(&form.optimize_inputs().unwrap()), &link);
            explain::steps(&form.warehouse_inputs().unwrap())
                .iter()
                .for_each(|step| assert_sound(&english(&step.words), &link));
        }
        for &stage in explain::Stage::ALL {
            super::assert_drawable(&explain::step_picture(&form(&corner).warehouse_inputs().unwrap(), stage));
        }
    }
}

#[test]
fn sensitivity() {
    for corner in corners(&[2, 3, 7, 1500, 1_000_000]) {
        for link in Question::NAMES.iter().map(|question| format!("{corner}&question={question}")) {
            assert_readable(&asked(&link), &link);
        }
    }
}

#[test]
fn simulate() {
    for link in corners(&[2, 4, 7, 60])
        .iter()
        .flat_map(|corner| ["", "&open=1"].map(|more| format!("{corner}{more}&cycles=2000")))
    {
        let inputs = || super::simulate::simulated(&link);
        let mut playback = Playback::new(inputs());
        for _ in 0..3 {
            assert_sound(&english(&playback.answer().sentence), &link);
            assert_readable(&playback.running_means(), &link);
            playback.rush();
        }
        assert_readable(&super::simulate::curve_test(&link), &link);
        assert_readable(&super::simulate::policy_ranking(&link), &link);
    }
}

#[test]
fn your_rack() {
    for (columns, levels) in [(1, 1), (1, 15), (300, 1), (70, 10), (1000, 500)] {
        let slots = f64::from(2 * columns * levels);
        for utilization in [1.0 / slots, 0.5, 1.0 - 1.0 / slots] {
            for more in ["", if slots < 2000.0 { "&transfer=3600&accelerationX=0.001" } else { "&transfer=3600" }] {
                let link = format!("columns={columns}&levels={levels}&utilization={utilization:.9}&block=1{more}");
                let (gain, form) = super::rack::gained(&link);
                assert_sound(
                    &english(&rack::answer(&gain, form.gain_inputs().unwrap().today).unwrap().sentence),
                    &link,
                );
                assert_readable(&rack::curve(&gain).unwrap(), &link);
                assert_readable(&rack::practices(&gain, None, form.gain_inputs().unwrap().today).unwrap(), &link);
            }
        }
    }
}
