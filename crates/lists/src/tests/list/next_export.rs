//! Last week's answers fit this week's export, or the user is told that they do not.

use super::{
    kinds::{RACK, item, list},
    workbooks::ods_of,
    *,
};
use crate::screen::older_keys;

/// The answers that were set, with all that their reading remembers.
fn saved(bytes: impl AsRef<[u8]>, set: &[(&str, &str)]) -> Answers {
    let reading = list_for(Audience::Page, bytes, &answers(set));
    assert!(reading.findings.is_settled(), "{:?}", questions(&reading));
    let words = |decision: &Decision| Some((decision.spelled_key(), decision.recognised_by.clone()?));
    Answers { remembered: reading.findings.decisions.iter().filter_map(words).collect(), ..answers(set) }
}

#[test]
fn names_and_words_are_matched_as_the_reader_matches_them() {
    let export = |header: &str, [full, empty]: [&str; 2]| {
        list(header, |c, l, is_full| {
            format!("K-{c}-{l},{},{}", if is_full { full } else { empty }, if c == 2 { "QA" } else { "" })
        })
    };
    let set = [
        ("location", "Plats"),
        ("Status=occ", "occupied"),
        ("Status=emp", "open"),
        ("column:Held by", "any entry blocks"),
    ];
    for header in ["PLATS,STATUS,Held By", "plats,Status,HELD_BY"] {
        let reading = list_for(Audience::Page, export(header, ["OCC", "Emp."]), &answers(&set));
        assert_eq!((&*letters(&reading), &reading.findings.unused_answers), ("K:#.xx###..###", &None));
        assert!(older_keys(&reading.findings).iter().any(|(_, older)| older == "column:Held by"));
    }

    let renamed = export("Plats,Status,Extra", ["occ", "emp"]);
    assert_eq!(questions(&list_for(Audience::Page, &renamed, &answers(&set))), ["column:Held by"]);
    assert!(decision(&read(&renamed, &set), "column:Held by").note.is_some());
}

#[test]
fn an_answer_that_has_no_use_is_named() {
    let text = list("Bin,Item", |c, l, full| format!("K-{c}-{l},{}", item(full)));
    let note = read(text, &[("Status=QC", "blocked"), ("depot", "the first column")]).findings.unused_answers.unwrap();
    assert!(english(&note).ends_with(": “Status=QC”."), "{}", english(&note));
}

#[test]
fn a_header_is_found_again_by_its_words() {
    let table = list("Weit,Hoch,Ware", |c, l, full| format!("{c},{l},{}", item(full)));
    let set = [("header", "2"), ("column", "Weit"), ("level", "Hoch"), ("occupancy", "Ware"), ("meaning", "an item")];
    let answers = saved(format!("Bay,Level,Report\n{table}"), &set);
    let longer_title = format!("Bay,Level,Report\nWeek,Twelve\nPrinted,Monday\n{table}");
    assert_eq!(letters(&list_for(Audience::Page, longer_title, &answers)), format!(":{RACK}"));
    let other_words = list_for(Audience::Page, format!("Report\n{}", table.replace("Weit,Hoch", "A,B")), &answers);
    assert_eq!(questions(&other_words)[0], "header");
}

#[test]
fn a_sheet_is_found_again_by_its_header() {
    let workbook = |name: &str| {
        let bins = list("Bin,Item", |c, l, full| format!("K-{c}-{l},{}", item(full)));
        let floor = list("Location,Qty", |c, l, _| format!("F-{c}-{l},{}", c % 2));
        ods_of(&[("Floor", &floor), (name, &bins)])
    };
    let answers = saved(workbook("Week 12"), &[("sheet", "Week 12")]);
    assert_eq!(letters(&list_for(Audience::Page, workbook("Week 13"), &answers)), format!("K:{RACK}"));
    assert_eq!(questions(&read(workbook("Week 13"), &[("sheet", "Week 12")])), ["sheet"]);
}
