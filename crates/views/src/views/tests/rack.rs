use super::{assert_drawable, values};
use crate::{
    settings::{Form, all::Practice},
    testing::{form, reports},
    views::{
        optimize,
        rack::{self, Gain},
        studies::{Subject, plans},
    },
};
use esa_testing::assert_near;
use esa_text::english;

pub(super) fn gained(link: &str) -> (Gain, Form) {
    let form = form(link);
    (Gain::of_aisle(&form.aisle_inputs().unwrap(), reports(Subject::Gain, &form).pop()).unwrap(), form)
}

fn said(link: &str) -> Vec<String> {
    let (gain, form) = gained(link);
    let answer = rack::answer(&gain, form.gain_inputs().unwrap().today).unwrap();
    [vec![english(&answer.sentence)], values(&answer)].concat()
}

#[test]
fn the_default_crane_is_called_ideal_and_compared_with_todays_practice() {
    let (gain, form) = gained("block=1");
    let bars = rack::practices(&gain, None, form.gain_inputs().unwrap().today).unwrap();
    for (cycle, expected) in bars.table.values("cycle").iter().zip([37.7, 32.0, 28.2, 25.3]) {
        assert_near(*cycle, expected, 0.15);
    }
    assert_drawable(&bars);
    assert!(said("block=1")[0].starts_with("With the ESA, this ideal crane moves 285 loads an hour"));
    assert!(said("block=1&today=closest-open")[0].contains("instead of 225"));
    assert!(said("transfer=6&utilization=0.92")[0].contains("too small to be worth it"));
}

#[test]
fn an_export_holds_the_figures_on_show() {
    let link = "accelerationX=0.5&accelerationY=0.5&transfer=6";
    let (gain, _) = gained(link);
    let table = rack::aisle_drawing(&gain, Practice::NearestNeighbor).table;
    for (shown, row) in said(link)[3..5].iter().zip([1, 0]) {
        assert!(shown.starts_with(&format!("{:.2} ±", table.values("cycle")[row])), "{shown}");
    }
    assert_near(table.values("edc")[0], 28.448, 0.001);
}

#[test]
fn the_boundary_can_be_set_in_a_warehouse_system() {
    let boundary = &said("columns=20&levels=6&utilization=0.86")[1];
    assert!(boundary.starts_with("levels 1–5, columns 1–20; level 6, columns 1–"), "{boundary}");
    assert_eq!(said("depotX=35&block=1")[1], "levels 1–7, columns 1–70; level 8, columns 4–66");
}

#[test]
fn the_curve_says_that_a_tight_esa_loses_in_lanes() {
    let (gain, _) = gained("accelerationX=0.5&accelerationY=0.5&transfer=6&depth=2&block=1");
    let curve = rack::curve(&gain).unwrap();
    assert!(english(&curve.reading).contains("packed lanes"));
    assert_drawable(&curve);
}

#[test]
fn the_working_is_the_textbooks() {
    let (gain, form) = gained(
        "lengthUnit=ft&speedUnit=ft/min&sizeOf=rack&sizeX=280&sizeY=60&speedX=200&speedY=80&transferUnit=min&transfer=0.3&method=mhi&dualShare=0.2&demand=100",
    );
    let lines: Vec<String> = rack::working(&gain, &form.cranes_inputs().unwrap()).iter().map(english).collect();
    assert_eq!(
        lines[1..],
        [
            "Single command = 0.7000 + 0.7000 + 2 × 0.3 = 2.000 min",
            "Dual command = 1.050 + 1.050 + 4 × 0.3 = 3.300 min",
            "Loads an hour = one hour × share of time in service × mean loads on a trip / mean time of a trip",
            "Loads an hour = 60 × 1 × (1 + 0.2) / ((1 − 0.2) × 2.000 + 0.2 × 3.300) = 31.86",
            "Cranes = 100 / 31.86 = 3.139, rounded up to 4",
        ]
    );
    assert_eq!(rack::sizing(&gain, &form.cranes_inputs().unwrap()).table.rows, 7);
}

/// The headline and the note under it.
fn about_cranes(link: &str) -> [String; 2] {
    let form = form(link);
    let gain = Gain::of_aisle(&form.aisle_inputs().unwrap(), None).unwrap();
    let inputs = form.cranes_inputs().unwrap();
    [rack::sizing_answer(&gain, &inputs), rack::sizing_note(&gain, &inputs)].map(|text| english(&text))
}

#[test]
fn a_count_of_cranes_names_what_its_method_ignores_and_gives_the_count_with_that() {
    let real = "accelerationX=0.5&accelerationY=0.5&transfer=6&demand=1200";
    let [by_mhi, note] = about_cranes(real);
    assert!(by_mhi.starts_with("You need 10 cranes for 1,200 loads an hour, each busy 98.3% of the time."), "{by_mhi}");
    assert!(by_mhi.ends_with(
        "ignores the acceleration that you entered. With that counted, you need 13 cranes (method: Random)."
    ));
    assert!(note.ends_with("With one crane more, each is busy 89.4% of the time."), "{note}");
    assert!(
        about_cranes("depotX=35")[0]
            .contains("ignores where your depot and exit are. With that counted, one crane moves")
    );
    for link in ["demand=500", "method=bozer-white&depotX=35", &format!("{real}&method=fem")] {
        assert!(!about_cranes(link)[0].contains("ignores"), "{link}");
    }
}

#[test]
fn the_note_on_a_count_of_cranes_says_why_it_may_mislead() {
    let real = "accelerationX=0.5&transfer=6";
    assert_eq!(about_cranes(&format!("{real}&demand=100"))[1], "");
    for (link, said) in [
        ("demand=100".to_owned(), "a real one works longer"),
        (format!("{real}&abc=1"), "do not count your ABC classes"),
        (format!("{real}&method=fem"), "second-hand"),
        (format!("{real}&method=fem&columns=200&levels=4"), "Here it is 0.108 times"),
        (format!("{real}&method=fem&depotX=-1.5"), "our own extension"),
    ] {
        assert!(about_cranes(&link)[1].contains(said), "{link}");
    }
}

/// One crane moves 205.714 loads an hour, so 823 loads need a little more than four.
#[test]
fn a_reader_who_divides_by_the_figures_on_show_gets_the_same_cranes() {
    let (gain, form) = gained("demand=823");
    let inputs = form.cranes_inputs().unwrap();
    assert!(rack::sizing(&gain, &inputs).svg(&english).contains("205.7 → 5 cranes"));
    assert_eq!(english(rack::working(&gain, &inputs).last().unwrap()), "Cranes = 823 / 205.7 = 4.001, rounded up to 5");
}

fn in_a_mix(link: &str) -> String {
    let form = form(link);
    let report = reports(Subject::MixedGain, &form).remove(0);
    english(&rack::mixed_gain::answer(&form.gain_inputs().unwrap(), &report).unwrap().sentence)
}

#[test]
fn a_share_of_dual_commands_counts_by_itself_and_the_verdict_says_which_rule_to_choose() {
    for (link, said) in [
        ("block=1&dualShare=0.5", "choose a simple rule and no ESA"),
        ("block=1&dualShare=0.99", "Choose the ESA, because"),
        ("block=1&dualShare=0.5&singleStorage=closest-open", "an ESA is not worth it"),
        (
            "block=1&dualShare=0.999&singleStorage=closest-open",
            "this rack takes years to settle. The ESA saves between",
        ),
    ] {
        let sentence = in_a_mix(link);
        assert!(sentence.contains(said), "{link}: {sentence}");
    }
    assert!(english(&rack::note(&form("dualShare=0.5").gain_inputs().unwrap())).contains("go to any open location"));
    assert!(english(&rack::unused_dual_share(&form("dualShare=0.4"))).contains("do not use the 40% that you entered"));
    assert!(rack::unused_dual_share(&form("")).is_none());
}

#[test]
fn a_carried_aisle_keeps_its_length_and_its_height() {
    let tall = form("source=aisle&unit=seconds&columns=10&levels=40");
    assert_eq!(values(&optimize::answer(&tall.optimize_inputs().unwrap()))[1], "3.333 s");
    let long = optimize::racks(&form("source=aisle&columns=300&levels=2").optimize_inputs().unwrap());
    assert_eq!(english(&long.reading), "The picture stretches the rack’s shorter side.");
    let watched =
        crate::views::simulate::Playback::new(super::simulate::simulated("source=aisle&columns=300&levels=2")).racks();
    assert!(english(&watched.reading).contains("stretches") && !english(&watched.reading).contains("too large"));
}

#[test]
fn classes_have_a_quick_answer_then_a_simulated_one_with_two_more_bars() {
    let link = "block=1&classes=20:80,80:20";
    let (plain, form) = gained(link);
    let aisle = form.aisle_with_classes().unwrap();
    assert!(english(&rack::class_answer(&Gain::of_classes(&aisle, None).unwrap(), None).sentence).contains("about"));
    let gain = Gain::of_classes(&aisle, reports(Subject::Classes, &form).pop()).unwrap();
    let bars = rack::practices(&plain, Some(&gain), form.gain_inputs().unwrap().today).unwrap();
    assert_near(bars.table.values("cycle")[4], 19.81, 0.15);
    assert_near(bars.table.values("cycle")[5], 17.7, 0.15);
    let zones = rack::zones(&gain);
    assert_eq!(zones.table.values("loads"), [210.0, 840.0]);
    assert_drawable(&zones);
}

#[test]
fn the_further_saving_falls_as_the_rack_fills() {
    let form = form("block=1");
    let picture =
        rack::class_sweep::picture(&form.aisle_inputs().unwrap(), &reports(Subject::ClassSweep, &form)).unwrap();
    let savings = picture.table.values("saving");
    assert!((0..15).all(|row| savings[row] > savings[row + 5]), "{savings:?}");
    assert_near(savings[8], 0.115, 0.015);
    assert_drawable(&picture);
}

#[test]
fn a_faulty_class_table_is_named() {
    for table in ["20:80", "80:20,20:80", "20:80,x:20", "20:80,70:20", "1:1,1:1,1:1,1:1,1:1,95:95", "0:80,100:20"] {
        let faults = form(&format!("classes={table}")).aisle_with_classes().err().unwrap().0;
        assert_eq!(faults[0].field, "classes");
    }
    assert_eq!(form("").class_table().unwrap(), "20:80,30:10.8,50:9.16");
}

#[test]
fn simulate_shows_the_classes_at_work() {
    let mut playback = crate::views::simulate::Playback::new(super::simulate::simulated("source=aisle&abc=1&block=1"));
    while !playback.is_settled() {
        playback.rush();
    }
    assert!(english(&playback.answer().sentence).contains("% less"));
    assert_eq!(english(&playback.racks().legend[2].label), "Class C");
    assert_drawable(&playback.running_means());
}

#[test]
fn a_plan_changes_with_just_the_inputs_that_its_report_depends_on() {
    for (subject, is_kept, is_dropped) in [
        (Subject::Gain, "today=random&demand=5&unit=length", "transfer=6"),
        (Subject::MixedGain, "demand=5", "dualShare=0.5"),
        (Subject::MixSweep, "dualShare=0.5&today=random", "block=1"),
        (Subject::Classes, "dualShare=0.5", "skew=0.7"),
        (Subject::ClassSweep, "skew=0.7&utilization=0.6&transfer=6", "columns=60"),
        (Subject::CurveTest, "unit=seconds&speed=max", "policy=random"),
        (Subject::PolicyRanking, "unit=seconds&policy=random", "seed=2"),
    ] {
        let plans_for = |link: &str| plans(subject, &form(link)).unwrap();
        assert_eq!(plans_for(is_kept), plans_for(""), "{subject:?}");
        assert_ne!(plans_for(is_dropped), plans_for(""), "{subject:?}");
    }
}
