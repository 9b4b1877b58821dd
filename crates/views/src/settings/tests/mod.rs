mod restrictions;

use super::{all::*, typed_number::parse, *};
use crate::testing::form;
use esa_explorer::{Aisle, Parameters, internal::input::Kind::*};
use esa_testing::{assert_near, seeded};
use esa_text::english;
use proptest::prelude::*;

fn said(fault: &Fault) -> String {
    english(&fault.rule.clone().with("field", fault.field.as_str().into()))
}

fn faults(link: &'static str) -> Vec<String> {
    form(link).warehouse_inputs().err().unwrap().0.iter().map(said).collect()
}

fn patched(form: Form, patch: Patch) -> Form {
    form.patched(&patch)
}

#[test]
fn numbers_mean_what_a_person_means_in_the_field() {
    for text in [" 1500 ", "1,500", "1 500", "1.500", "1\u{202f}500", "1'500", "1.5e3", "1500.0", "1,500.00", "+1500"] {
        assert_eq!(parse(text, Count), Some(1500.0), "{text}");
    }
    for text in ["0,75", "75%", "75 %", ".75", "0,750", "75,0%"] {
        assert_eq!(parse(text, Fraction), Some(0.75), "{text}");
    }
    assert_eq!([parse("7%", Fraction), parse("1,500", Measure)], [Some(0.07), Some(1.5)]);
    assert_eq!([parse("1.000.000", Count), parse("1.200,5", Measure)], [Some(1e6), Some(1200.5)]);
    for text in ["", "NaN", "inf", "1e999", "15 00", "1,500,0", "1,5,0", "75%", "0x10", "1500 slots"] {
        assert_eq!(parse(text, Count), None, "{text}");
    }
}

#[test]
fn a_typed_number_is_read_as_the_pages_language_writes_it() {
    for (field, text, with_point, with_comma) in [
        (DEMAND.field, "2,400", "2400", "2.4"),
        (DEMAND.field, "2.400", "2.4", "2400"),
        (SPEED_X.field, "1.250", "1.25", "1250"),
        (DEPOT_X.field, "-1,200", "-1200", "-1.2"),
        (DEMAND.field, "１，２００", "1200", "1.2"),
    ] {
        let [english_way, german_way] = ['.', ','].map(|mark| field.typed(text, mark));
        assert_eq!([&english_way.setting, &german_way.setting], [with_point, with_comma]);
        assert_eq!(english(&english_way.note), format!("This was read as {with_point}, not as {with_comma}."));
    }
    for (field, text, meaning) in [
        (DEMAND.field, "2 400", "2400"),
        (DEMAND.field, "2'400.5", "2400.5"),
        (DEMAND.field, "1.200.000", "1200000"),
        (DEPOT_X.field, "−1.200,5", "-1200.5"),
        (SPEED_X.field, "0,750", "0.75"),
        (SPEED_X.field, "１．５", "1.5"),
        (SPEED_X.field, "1。5", "1.5"),
        (CAPACITY.field, "９５０", "950"),
        (CAPACITY.field, "1.500", "1500"),
        (CAPACITY.field, "2.000", "2000"),
        (CAPACITY.field, "1.1250", "1.1250"),
        (DUAL_SHARE.field, "1,000", "1"),
        (UTILIZATION.field, "７５％", "0.75"),
        (SHAPE.field, "wide", "wide"),
    ] {
        for typed in ['.', ','].map(|mark| field.typed(text, mark)) {
            assert_eq!((typed.setting.as_str(), typed.note.is_none()), (meaning, true), "{text}");
        }
    }
    assert_eq!(form("demand=1,200").workload().unwrap().demand, Some(1.2), "a link keeps its meaning");
}

#[test]
fn the_defaults_are_the_base_example_and_the_pallet_aisle() {
    assert_eq!(form("").warehouse_inputs().unwrap().warehouse.parameters(), Parameters::BASE);
    let mut pallet_aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
    pallet_aisle.sides = 2;
    assert_eq!(form("block=1").aisle().unwrap(), pallet_aisle);
}

#[test]
fn every_fault_is_reported_with_its_range() {
    assert_eq!(
        faults("capacity=1e308&utilization=75&shape=&block=-1"),
        [
            "capacity must be a whole number from 2 to 1,000,000.",
            "utilization must be a number from 0.000001 to 0.999999, to leave at least one load and one open \
             location. For a percentage, write 75%.",
            "block must be a whole number from 1 to 10,000.",
            "shape must be a number from 0.01 to 1: b is the shorter of the rack's two travel times (along and up) \
             divided by the longer.",
        ]
    );
    assert_eq!(faults("capacity=10&block=x"), ["block must be a whole number from 1 to 8, the loads in stock."]);
    assert_eq!(faults("open=376"), ["open must be a whole number from 1 to 375, the open locations in this rack."]);
}

#[test]
fn links_hold_plain_numbers_and_keep_what_is_not_one() {
    let texts = [
        (UTILIZATION.field, "75%"),
        (CAPACITY.field, "1 500"),
        (CAPACITY.field, "1e308"),
        (SHAPE.field, "<b>"),
        (HIDE.field, "1,5"),
    ];
    assert_eq!(texts.map(|(field, text)| field.canonical(text)), ["0.75", "1500", "1e308", "<b>", "1,5"]);
}

#[test]
fn presets_are_valid_and_plausible() {
    for (label, patch) in presets() {
        let form = patched(form(""), patch);
        assert!(form.warehouse_inputs().is_ok() && form.aisle_inputs().is_ok(), "{label:?}");
        assert!(form.hints().iter().all(|hint| hint.doubt.field == "block"), "{label:?}");
    }
}

#[test]
fn a_preset_does_what_its_name_says_and_no_more() {
    let preset = |name: &str| presets().into_iter().find(|(label, _)| english(label) == name).unwrap().1;
    let half_empty = patched(form(""), preset("Half empty")).warehouse_inputs().unwrap().warehouse;
    assert_eq!((half_empty.loads(), half_empty.open_locations()), (750, 750));
    let lanes = patched(form(""), preset("Double-deep"));
    assert_eq!(lanes.warehouse_inputs().unwrap().warehouse.parameters(), Parameters::BASE);
    assert_eq!(lanes.aisle().unwrap().block, 1);
    assert!(said(&lanes.hints()[0].doubt).ends_with("the block size is taken as 1."));
}

#[test]
fn switching_units_keeps_the_aisle_and_comes_back_exactly() {
    let switch = |form: Form, (key, to)| {
        let patch = form.convert(key, to);
        patched(form, patch)
    };
    let there = [("lengthUnit", "ft"), ("speedUnit", "ft/min"), ("sizeOf", "rack")];
    let imperial = there.into_iter().fold(form("accelerationX=0.5"), switch);
    assert_eq!(["sizeX", "speedX", "accelerationX"].map(|key| imperial.text(key)), ["229.659", "590.551", "1.64042"]);
    assert_near(imperial.aisle_inputs().unwrap().outcome().edc_whole_rack, 28.45, 0.005);
    let metric = [("lengthUnit", "m"), ("speedUnit", "m/s"), ("sizeOf", "slot")].into_iter().fold(imperial, switch);
    let keys = ["sizeX", "sizeY", "speedX", "accelerationX", "accelerationY"];
    assert_eq!(keys.map(|key| metric.text(key)), ["1", "1.8", "3", "0.5", ""]);
}

#[test]
fn an_implausible_number_gets_a_hint_whose_cure_keeps_it() {
    assert_eq!(said(&form("speedX=180").hints()[0].doubt), "speedX of 180 m/s is very fast for a crane.");
    let cure = |link: &'static str| {
        let (label, patch) = form(link).hints().swap_remove(0).cure?;
        let changes: Vec<String> = patch.iter().map(|(key, text)| format!("{key}={text}")).collect();
        Some(format!("{} {}", english(&label), changes.join("&")))
    };
    for (link, expected) in [
        ("speedX=200&speedY=60", "Did you mean m/min? speedUnit=m/min"),
        ("speedX=200", "Did you mean m/min? speedUnit=m/min&speedY=60"),
        ("lengthUnit=ft&speedX=400&speedY=80", "Did you mean ft/min? speedUnit=ft/min"),
        ("speedUnit=m/min", "Did you mean m/s? speedUnit=m/s"),
        ("transfer=0.3", "Did you mean min? transferUnit=min"),
        ("sizeX=84&sizeY=20", "Did you mean the rack? sizeOf=rack"),
    ] {
        assert_eq!(cure(link).as_deref(), Some(expected));
    }
    assert_eq!([cure("speedX=9000"), cure("speedX=200&lock=speedUnit")], [None, None]);
}

#[test]
fn a_value_may_have_a_unit_or_be_a_fraction() {
    let in_feet = "lengthUnit=ft&transferUnit=min&speedUnit=ft/min";
    for (link, field, text, setting, reading) in [
        (in_feet, SIZE_X.field, "280 ft", "280", "280 ft"),
        (in_feet, SIZE_X.field, "56 in", "4.66667", "4.66667 ft"),
        (in_feet, SIZE_X.field, "4 1/2\"", "0.375", "0.375 ft"),
        (in_feet, SIZE_X.field, "4 ft 6 in", "4.5", "4.5 ft"),
        (in_feet, SIZE_X.field, "4' 6\"", "4.5", "4.5 ft"),
        ("", TRANSFER.field, "1 min 20 Sek.", "80", "80 s"),
        ("", SPEED_X.field, "120 m / min", "2", "2 m/s"),
        ("", SPEED_X.field, "1 100/200", "1.5", "1.5"),
        (in_feet, TRANSFER.field, "20 s", "0.333333", "0.333333 min"),
        (in_feet, SPEED_X.field, "300 FPM", "300", "300 ft/min"),
        ("", SIZE_X.field, "1400mm", "1.4", "1.4 m"),
        ("", SIZE_X.field, "1,400 mm", "1.4", "1.4 m"),
        ("", DEPOT_X.field, "-2e3 mm", "-2", "-2 m"),
        ("", SPEED_X.field, "200 m/min", "3.33333", "3.33333 m/s"),
        ("", ACCELERATION_X.field, "0.5 m/s2", "0.5", "0.5 m/s²"),
        ("rampAs=distance", ACCELERATION_X.field, "900 cm", "9", "9 m"),
        ("", TRANSFER.field, "1/3 min", "20", "20 s"),
        ("", WAIT_LIMIT.field, "90 s", "1.5", "1.5 min"),
        ("", DUAL_SHARE.field, "1/3", "0.333333", "0.333333"),
        ("", CAPACITY.field, "3000/2", "1500", "1500"),
    ] {
        let typed = form(link).typed(&field, text, '.');
        assert_eq!((typed.setting.as_str(), english(&typed.note)), (setting, format!("This was read as {reading}.")));
    }
    assert_eq!(form("").typed(&SIZE_X.field, "1,4 m", ',').setting, "1.4");
    let wrong_unit = form("").typed(&SIZE_X.field, "20 s", '.');
    assert_eq!(english(&wrong_unit.note), "This field takes the units m, cm, mm, ft, in.");
    for text in ["20 s", "1/0", "1/2/3", "m", "5 m/s", "4 ft x in", "1e999 m", "/"] {
        assert_eq!(form("").typed(&SIZE_X.field, text, '.').setting, text);
    }
}

#[test]
fn a_design_starts_from_the_aisle_and_its_hall_keeps_its_size_under_a_preset() {
    let changed = |form: Form, patch: Patch| form.patched(&form.changes(patch, false));
    let designing = changed(form("view=rack&topic=cranes"), vec![KNOWN.choose(Known::Stock)]);
    assert_eq!(["loads", "maxHeight", "method"].map(|key| designing.text(key)), ["1050", "18", "random"]);
    let in_feet = changed(designing, presets().pop().unwrap().1);
    assert_near(in_feet.design_inputs().unwrap().plan.requirements.max_height, 18.0, 1e-4);
    assert_eq!(["sizeOf", "sizeX", "sizeY"].map(|key| in_feet.text(key)), ["slot", "5", "5"]);
}

#[test]
fn only_the_user_changes_which_warehouse_is_shown() {
    let columns = |form: &Form| form.simulate_inputs().unwrap().setup.rack.grid.columns;
    let carried = patched(form(""), form("").aisle_inputs().unwrap().carried());
    for (key, text, expected) in
        [("unit", "area", 70), ("utilization", "0.5", 70), ("columns", "80", 80), ("source", "numbers", 40)]
    {
        assert_eq!(columns(&patched(carried.clone(), vec![(key, text.into())])), expected, "{key}");
    }
    // A link from before `source` says so by its numbers.
    assert_eq!(columns(&form("capacity=1400&shape=0.771429&timeScale=23.3333&unit=length")), 70);
}

#[test]
fn a_ramp_may_be_a_distance_or_a_time_and_a_transfer_minutes() {
    let plain = form("accelerationX=0.5&brakingY=2&transfer=18");
    for (key, to, expected) in [
        ("rampAs", "distance", ["9", "0.25", "18"]),
        ("rampAs", "time", ["6", "0.5", "18"]),
        ("transferUnit", "min", ["0.5", "2", "0.3"]),
    ] {
        let converted = patched(plain.clone(), plain.convert(key, to));
        assert_eq!(["accelerationX", "brakingY", "transfer"].map(|key| converted.text(key)), expected);
        assert_eq!(converted.aisle(), plain.aisle());
    }
}

#[test]
fn a_simulated_rack_keeps_the_utilization_and_refuses_a_block_that_would_freeze_the_page() {
    let setup = form("capacity=1499&utilization=0.9").simulate_inputs().unwrap().setup;
    assert_eq!((setup.rack.grid.slots(), setup.loads), (1530, 1377));
    let faults = form("capacity=100000&block=10000&policy=shortest-cycle").simulate_inputs().err().unwrap().0;
    assert_eq!(faults[0].field, "block");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_gives_a_value_or_a_reason(
        edits in prop::collection::vec((0..ON_THE_PAGE.len(), "[0-9]{0,4}|[0-9.,e% é-]{0,7}|rack|seconds|ft"), 1..5),
    ) {
        let form = patched(form(""), edits.into_iter().map(|(index, text)| (ON_THE_PAGE[index].key, text)).collect());
        for faults in [form.warehouse_inputs().err(), form.aisle_inputs().err(), form.replay_inputs().err(), form.design_inputs().err()] {
            prop_assert!(faults.is_none_or(|faults| !faults.0.is_empty()));
        }
        prop_assert!(form.hints().len() <= 18 && form.convert("sizeOf", "rack").len() <= 3);
    }
}
