//! The values of a log's columns must vouch for its header.

use super::*;

/// Forty moves, in and out in turn. `cells` writes each one's further cells from its number.
fn log(header: &str, cells: fn(u32, bool) -> String) -> String {
    let rows: String = (0..40).map(|n| format!("\n2026-03-14 08:{n:02}:00,{}", cells(n, n % 2 == 1))).collect();
    format!("{header}{rows}")
}

fn way(is_out: bool) -> &'static str {
    if is_out { "out" } else { "in" }
}

fn places(n: u32, is_out: bool) -> String {
    if is_out { format!("K-{n}-1,DOCK") } else { format!("DOCK,K-{n}-2") }
}

#[test]
fn a_role_that_is_not_vouched_for_is_a_question_on_the_page_and_a_note_for_a_script() {
    type Cells = fn(u32, bool) -> String;
    let cases: [(&str, Cells, &str); 7] = [
        ("Kiedy,item,direction", |n, out| format!("P{n},{}", way(out)), "log.time"),
        ("time,Pallet,direction", |n, out| format!("{},{}", n % 7 + 1, way(out)), "log.item"),
        ("time,SKU,Product,direction", |n, out| format!("P{n},Q{},{}", n % 3, way(out)), "log.item"),
        (
            "time,Varenr,Pallet,direction",
            |n, out| format!("V{n},{},{}", ["EUR", "IND"][n as usize / 20], way(out)),
            "log.item",
        ),
        ("time,item,Ruch", |n, out| format!("P{n},{}", way(out)), "log.direction"),
        ("time,item,direction,Aisle", |n, out| format!("P{n},{},A-{n}", way(out)), "log.crane"),
        ("time,item,from,to,Target zone", |n, out| format!("P{n},{},Z{}", places(n, out), n % 3), "log.to"),
    ];
    for (header, cells, key) in cases {
        let text = log(header, cells);
        let on_the_page = log_for(Audience::Page, &text, false, &Answers::default());
        assert_eq!((questions(&on_the_page), on_the_page.traffic.is_none()), (vec![key.to_owned()], true), "{header}");
        let for_a_script = read(&text, &[]);
        let noted = for_a_script.findings.decisions.iter().find(|decision| decision.note.is_some()).unwrap();
        assert_eq!((&*noted.spelled_key(), for_a_script.traffic.unwrap().retrievals()), (key, 20));
    }
}

#[test]
fn an_amount_is_no_place_and_a_digit_hides_no_header() {
    for text in [
        log("time,item,from,to,Target", |n, out| format!("P{n},{},{}", places(n, out), n * n)),
        log("time,item,direction,2026,UDF01", |n, out| format!("P{n},{},{n},x", way(out))),
        log("time,item,direction,Ref1", |n, out| format!("P{n},{},PO{n}", way(out))),
    ] {
        let log = log_for(Audience::Page, &text, false, &Answers::default());
        assert_eq!((questions(&log), log.traffic.unwrap().retrievals()), (vec![], 20));
    }
}

#[test]
fn a_group_of_places_can_be_divided_twice() {
    let text = log("time,item,from,to", |n, out| {
        let [bin, floor] = [format!("{}-{n}-{}", 1 + n % 4 / 2, 2 + n % 3), format!("2-{n}-1")];
        if out { format!("P{n},{bin},{floor}") } else { format!("P{n},{floor},{bin}") }
    });
    assert_eq!(questions(&read(&text, &[])), ["log.place=#-#-#"]);
    let mut set = vec![("log.place=#-#-#", "depends on part 1"), ("log.place=#-#-# part 1=1", "in the rack")];
    set.extend([("log.place=#-#-# part 1=2", "depends on part 3"), ("log.place=#-#-# part 1=2 part 3=1", "outside")]);
    assert_eq!(questions(&read(&text, &set))[0], "log.place=#-#-# part 1=2 part 3=*");
    set.push(("log.place=#-#-# part 1=2 part 3=*", "in the rack"));
    let traffic = traffic(&text, &set);
    assert_eq!((traffic.storages(), traffic.retrievals()), (20, 20));
}
