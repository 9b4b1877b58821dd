use super::*;
use crate::testing::form;
use esa_testing::assert_near;
use esa_text::english;

fn answers(link: &'static str) -> DesignAnswers {
    let inputs = form(link).design_inputs().unwrap();
    let mut study = DesignStudy::new(inputs.plan.clone());
    while study.advance().unwrap() < 1.0 {}
    DesignAnswers::new(inputs, study.studied).unwrap().unwrap()
}

fn first_column(answers: &DesignAnswers) -> Vec<String> {
    answers.report().figures.iter().map(|row| english(&row[1])).collect()
}

#[test]
fn a_design_has_its_footprint_its_reserve_and_its_wait() {
    let found = answers("loads=4200&maxHeight=18&demand=500&transfer=6&method=random&loadDepth=1.2&aisleWidth=1.6");
    let report = found.report();
    assert!(english(&report.verdict).starts_with("You need 5 aisles of 56 columns and 10 levels. The demand sets"));
    let hourly = found.smallest().loads_per_hour;
    let [all, one_down] = [5.0, 4.0].map(|cranes: f64| (cranes * hourly).floor().to_string());
    // 56 m × 5 × (1.6 + 2 × 1.2) m
    assert_eq!(first_column(&found)[..6], ["5 aisles", "56 × 10", "5,600", "1,120", &all, &one_down]);
    let seconds = |wait: &Wait| if let Wait::Seconds(seconds) = *wait { seconds } else { f64::NAN };
    let waits: Vec<f64> = found.waits.iter().flatten().map(seconds).collect();
    assert!(waits[0] > waits[1] && waits[1] > waits[2] && waits[2] > found.smallest().single);
    assert_eq!(english(&report.working[2]), "Columns = 5,600 / (5 × 2 × 10), rounded up = 56");
}

#[test]
fn lanes_have_no_wait_and_no_model() {
    let found = answers("loads=400&maxHeight=9&demand=20&depth=2&method=random");
    assert_eq!(first_column(&found).last().unwrap(), "–");
    assert!(found.seasons().is_none());
}

/// The expected times are from an independent program. The rack has 105 columns, and is half full at its peak.
#[test]
fn with_an_esa_a_rack_that_is_too_large_is_no_slower() {
    let at_the_peak = |link: &'static str| {
        let table = answers(link).seasons().unwrap().table;
        ["edcWholeRack", "edc"].map(|column| *table.values(column).last().unwrap())
    };
    let [without, with] = at_the_peak("loads=1050&utilization=0.5&maxHeight=18");
    assert_near(without, 38.4, 0.05);
    assert_near(with, 25.4, 0.05);
    assert_near(at_the_peak("loads=1050&utilization=0.75&maxHeight=18")[1], with, 0.01);
}

#[test]
fn a_design_that_only_a_rule_of_thumb_allows_is_said_not_to_keep_up() {
    let found = answers(
        "loads=9000&utilization=0.9&maxHeight=24&demand=540&dualShare=0.5&transfer=6&accelerationX=0.5&accelerationY=0.5&method=mhi",
    );
    assert!(english(&found.report().note).starts_with("In our simulation these cranes do not keep up"));
}

#[test]
fn a_hall_that_is_too_low_gets_its_cure_in_the_forms_unit() {
    let faults = form("loads=900&lengthUnit=ft&sizeY=5&maxHeight=3").design_inputs().err().unwrap();
    assert!(english(&faults.0[0].rule.clone().with("field", "It".into())).starts_with("It must be at least 5 ft,"));
}
