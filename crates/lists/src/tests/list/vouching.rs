//! The values must vouch for the header, and the result for both.

use super::{
    kinds::{RACK, item, list},
    *,
};
use crate::screen::{ScreenPart, fields};

fn on_the_page(text: &str, set: &[(&str, &str)]) -> Reading {
    list_for(Audience::Page, text, &answers(set))
}

/// Each question on the screen, with the answer that is preselected.
fn asked(reading: &Reading) -> Vec<(String, Option<String>)> {
    let questions = fields(&reading.findings).into_iter().filter(|field| field.question.is_some());
    questions
        .inspect(|field| assert_eq!(field.part, ScreenPart::Questions))
        .map(|field| (field.key, field.value))
        .collect()
}

fn open_questions(keys: &[&str]) -> Vec<(String, Option<String>)> {
    keys.iter().map(|&key| (key.to_owned(), None)).collect()
}

#[test]
fn a_role_that_is_not_vouched_for_is_a_question_on_the_page_and_a_note_for_a_script() {
    type Row = fn(u32, u32) -> String;
    let cases: [(&str, Row, &str); 5] = [
        ("Plats", |c, l| format!("K-{c}-{l}"), "location"),
        ("Bin,Location", |c, l| format!("K-{c}-{l},Z-{}-{l}", 7 - c), "location"),
        ("Bay,Stack,Level", |c, l| format!("{c},{},{l}", c % 2 + 1), "column"),
        ("Bin,Bay,Level", |c, l| format!("K-{c}-{},{c},{l}", 3 - l), "level"),
        ("Aisle,Gang,Bay,Level", |c, l| format!("K,{l},{c},{l}"), "aisle"),
    ];
    for (header, row, key) in cases {
        let text = list(&format!("{header},Item"), |c, l, full| format!("{},{}", row(c, l), item(full)));
        assert_eq!(asked(&on_the_page(&text, &[])), open_questions(&[key]), "{header}");
        let for_a_script = read(&text, &[]);
        assert!(letters(&for_a_script).ends_with(RACK) && decision(&for_a_script, key).note.is_some(), "{header}");
    }
}

#[test]
fn a_column_whose_values_deny_its_name_gives_way() {
    let with_store = list("Storage Location,Storage Bin,Item", |c, l, full| format!("000{l},K-{c}-{l},{}", item(full)));
    let reading = on_the_page(&with_store, &[("area", "none")]);
    assert_eq!((letters(&reading), &*decision(&reading, "location").value), (format!("K:{RACK}"), "Storage Bin"));
    let drawn = list("X,Y,Name,Item", |c, l, full| format!("-{c},{l}.5,K-{c}-{l},{}", item(full)));
    assert_eq!(letters(&on_the_page(&drawn, &[])), format!("K:{RACK}"));
}

#[test]
fn a_code_with_more_aisles_than_levels_may_be_the_other_way_round() {
    let text = list("Bin,Item", |c, l, full| {
        ["A", "B", "C"].map(|first| format!("{first}-{c}-{l},{}", item(full))).join("\n")
    });
    assert_eq!(asked(&on_the_page(&text, &[])), open_questions(&["code:3 parts"]));
    assert_eq!(on_the_page(&text, &[("code:3 parts", "[level A]-[column 1]-[aisle 1]")]).aisles.len(), 2);
    assert_eq!(read(&text, &[]).aisles.len(), 3);
}

#[test]
fn the_roles_are_asked_first_and_then_all_the_rest() {
    let text =
        list("Plats,Item,Zone", |c, l, _| format!("K-{}-{l},P{c},{}", 20 + 2 * c + l, ["a", "b"][c as usize % 2]));
    assert_eq!(asked(&on_the_page(&text, &[])), open_questions(&["location"]));
    let then = asked(&on_the_page(&text, &[("location", "Plats")]));
    assert_eq!(then.iter().map(|(key, _)| key).collect::<Vec<_>>(), ["area", "firstColumn", "unlisted"]);
}

#[test]
fn a_result_that_looks_wrong_is_none() {
    let refusal = |text: String| read(text, &[]).findings.refusal;
    let rows = |count: u32, row: fn(u32) -> String| (0..count).map(row).collect::<String>();
    let one_place_each = rows(9, |n| format!("\n{n},1,1,{}", n % 2));
    assert_eq!(refusal(format!("aisle,bay,level,full{one_place_each}")), Some(Refusal::OnePositionAnAisle));
    let three_bins = rows(500, |n| format!("\nK-{}-1,{}", n % 3 + 1, n % 2));
    assert_eq!(refusal(format!("bin,full{three_bins}")), Some(Refusal::CrowdedBins { rows: 500, bins: 3 }));

    let one_crowded = rows(400, |n| format!("\nK-{}-1,{}", n.min(250) + 1, u8::from(n % 4 > 0 || n >= 250)));
    assert_eq!(asked(&on_the_page(&format!("bin,full{one_crowded}"), &[])), open_questions(&["repeats"]));
    let mostly_errors = rows(40, |n| format!("\nK-{}-1,{}", n + 1, ["1", "0", "#N/A", "#N/A", "#N/A"][n as usize % 5]));
    assert_eq!(asked(&on_the_page(&format!("bin,full{mostly_errors}"), &[])), open_questions(&["leftOut"]));
}

#[test]
fn totals_and_full_width_digits_make_no_aisle() {
    let clean = list("bin,aisle,bay,level,qty", |c, l, full| format!("1-{c}-{l},1,{c},{l},{}", 5 * u8::from(full)));
    for text in [
        format!("{clean}\nTotal,12,42,18,40"),
        format!("{clean}\nGrand total,,,,40"),
        format!("{clean}\n,,,,40"),
        clean.replace("1-2-1,1,2,1", "1-2-1,１,２,1"),
    ] {
        let reading = on_the_page(&text, &[]);
        assert_eq!((letters(&reading), reading.findings.problems.len()), (format!("1:{RACK}"), 0), "{text}");
    }
}

#[test]
fn an_item_or_a_site_may_be_called_total() {
    let bins = list("Bin", |c, l, _| format!("100{c}0{l}"));
    for item in ["Colgate Total", "Total"] {
        let stock = list("Item,Bin,Qty", |c, l, full| {
            format!("{},100{c}0{l},{}", if c % 3 == 0 { item } else { "P1" }, u8::from(full))
        });
        assert!(letters(&read_with(&bins, Some(&stock), None)).ends_with(RACK), "{item}");
    }
    let site = list("Aisle,Bay,Level,Full", |c, l, full| format!("SUM,{c},{l},{}", u8::from(full)));
    assert_eq!(racks(&site, &[]), format!("SUM:{RACK}"));
}

#[test]
fn a_scripts_plan_stands_where_only_the_page_would_ask() {
    let across = list("x,y,z,full", |c, l, full| format!("{c},{l},0.5,{}", u8::from(full)));
    let serial_numbers = list("ID,Location,Qty", |c, l, full| {
        let rows = (0..if full { 200 } else { 1 }).map(|n| format!("{c}{l}{n:04},K-{c}-{l},{}", u8::from(full)));
        rows.collect::<Vec<_>>().join("\n")
    });
    let lettered = list("Bin,Full", |c, l, full| format!("01.{c}.{},{}", char::from(64 + l as u8), u8::from(full)));
    let with_floor = lettered + &(1..=6).map(|place| format!("\nFLOOR.9.{place},1")).collect::<String>();
    for text in [across, serial_numbers, with_floor] {
        assert!(racks(&text, &[("rows", "stock that is there now")]).ends_with(&format!(":{RACK}")), "{}", &text[..30]);
    }
}

#[test]
fn marks_read_each_shape_of_code_in_its_own_way() {
    let text = list("Bin,Item", |c, l, full| {
        format!("11{c:03}{},{1}\n12{c:03}{l},{1}\nDOCK,P1", char::from(64 + l as u8), item(full))
    });
    let marks = [
        ("code:99999-A", "[aisle 11][column 001][level A]"),
        ("code:999999", "[aisle 12][column 001][level 1]"),
        ("code:A", "not bins"),
        ("levelLetters", "bins"),
    ];
    assert_eq!(letters(&on_the_page(&text, &marks)), format!("11:{RACK} 12:{RACK}"));
    assert_eq!(asked(&on_the_page(&text, &marks[..3])), open_questions(&["levelLetters"]));
    assert_eq!(asked(&on_the_page(&text, &marks[..2])), open_questions(&["code:A"]));
    for unfit in
        ["[aisle 12][? 001][level 1]", "[aisle 1][column 2001][aisle 1]", "[column 1]-[level 1]", "[]", "aisle"]
    {
        assert_eq!(questions(&read(&text, &[marks[0], ("code:999999", unfit), marks[2]])), ["code:999999"], "{unfit}");
    }
}

#[test]
fn every_control_of_a_code_gives_an_answer_that_fits() {
    let text = list("Bin,Item", |c, l, full| format!("货K{c:02}{l}-Ä1,{}", item(full)));
    let code_of =
        |reading: &Reading| fields(&reading.findings).into_iter().find(|field| !field.code_parts.is_empty()).unwrap();
    let first = code_of(&on_the_page(&text, &[]));
    for (answer, _) in first.code_parts.iter().flat_map(|part| &part.options) {
        assert_eq!(&decision(&on_the_page(&text, &[(&first.key, answer)]), &first.key).value, answer);
    }
}

#[test]
fn a_log_is_told_from_a_list_unless_the_user_insists() {
    let log = list("Time,Item,Direction,Bin", |c, l, _| {
        format!("2026-03-14 08:{l}{c},P{c},{},K-{}-{l}", ["in", "out"][l as usize - 1], c * c)
    });
    let reading = on_the_page(&log, &[]);
    assert_eq!((&reading.findings.refusal, asked(&reading)), (&Some(Refusal::IsALog), vec![]));
    assert_eq!(on_the_page(&log, &[("rows", "stock that is there now")]).findings.refusal, None);
}
