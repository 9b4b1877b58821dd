//! One small list for each trait that real exports have.

use super::*;

/// A list of six columns and two levels. `row` writes each bin from its column, its level and whether it is full.
pub(super) fn list(header: &str, row: impl Fn(u32, u32, bool) -> String) -> String {
    let rows = (1..=6).flat_map(|column| [1, 2].map(|level| row(column, level, (column + level) % 3 > 0)));
    [header.to_owned()].into_iter().chain(rows).collect::<Vec<_>>().join("\n")
}

/// How `list` fills its rack.
pub(super) const RACK: &str = "#..####..###";

pub(super) fn item(full: bool) -> &'static str {
    if full { "P77" } else { "" }
}

fn refusal(text: &str) -> String {
    refusal_of(&read(text, &[]))
}

fn with_stock(bins: &str, stock: &str) -> Reading {
    read_with(bins, Some(stock), None)
}

#[test]
fn a_flag_may_mean_open() {
    for (header, yes, no) in
        [("Available", "TRUE", "FALSE"), ("Is free", "1", "0"), ("Frei", "ja", ""), ("空闲", "是", "否")]
    {
        let text = list(&format!("Bin,{header}"), |c, l, full| format!("K-{c}-{l},{}", if full { no } else { yes }));
        assert_eq!(racks(&text, &[]), format!("K:{RACK}"), "{header}");
    }
    let unknown = list("Bin,Wolny", |c, l, full| format!("K-{c}-{l},{}", !full));
    assert_eq!(questions(&read(&unknown, &[("occupancy", "Wolny")])), ["meaning"]);
    // Beside an item, the flag can only take bins away.
    assert_eq!(racks("bin,sku,available\nK-1-1,P1,Y\nK-2-1,P2,N\nK-3-1,,N\nK-4-1,,Y", &[]), "K:#xx.");
    assert_eq!(racks("bin,sku,available\nK-1-1,P1,N\nK-2-1,,N\nK-3-1,,Y", &[]), "K:#x.");
    assert_eq!(racks("bin,sku,full\nK-1-1,P1,Y\nK-2-1,P2,N\nK-3-1,,N", &[]), "K:#x.");
}

#[test]
fn a_bin_that_is_blocked_one_way_is_left_alone() {
    for (header, marks) in [
        ("PB,RB", ["X,", ",X"]),
        ("Einlagersperre,Auslagersperre", [",X", "X,"]),
        ("Block Movement,Weight", ["Outbound,1", "Inbound,2"]),
        ("Reserved qty,Weight", ["3,1", "12,2"]),
    ] {
        let text = format!("bin,sku,{header}\nK-1-1,P1,{}\nK-2-1,,{}\nK-3-1,P2,,\nK-4-1,,,", marks[0], marks[1]);
        assert_eq!(racks(&text, &[]), "K:xx#.", "{header}");
    }
}

#[test]
fn a_site_or_a_storage_type_tells_racks_apart() {
    let twice = |header: &str| {
        list(&format!("{header},Bin,Item"), |c, l, full| {
            format!("N,K-{c}-{l},{}\nS,K-{c}-{l},{}", item(full), item(c > 1))
        })
    };
    let both = format!("N K:{RACK} S K:..##########");
    for header in ["Site", "Storage Type", "Werk"] {
        assert_eq!(racks(&twice(header), &[]), both);
    }
    let asked = read(twice("Oddzial"), &[]);
    assert_eq!(questions(&asked), ["column:Oddzial"]);
    assert_eq!(
        asked.findings.decisions.iter().find(|choice| choice.question.is_some()).unwrap().value,
        "separates racks"
    );
    assert_eq!(racks(&twice("Oddzial"), &[("column:Oddzial", "separates racks")]), both);
}

#[test]
fn an_unknown_column_blocks_bins_as_the_user_says() {
    let with = |cell: &dyn Fn(u32) -> &'static str| {
        list("Bin,Item,Extra", |c, l, full| format!("K-{c}-{l},{},{}", item(full), cell(c)))
    };
    let marked = with(&|c| if c == 2 { "!" } else { "" });
    let kinds = with(&|c| if c < 3 { "low" } else { "high" });
    assert_eq!(racks(&kinds, &[("column:Extra", "unusual entries block")]), "K:xxxx###..###");
    assert_eq!(racks(&marked, &[("column:Extra", "any entry blocks")]), "K:#.xx###..###");
    assert_eq!(
        racks(&kinds, &[("column:Extra", "some values block"), ("Extra=low", "blocked"), ("Extra=high", "usable")]),
        "K:xxxx###..###"
    );
}

#[test]
fn banks_are_paired_as_the_user_says() {
    let text = list("Location,Bank,Bay,Level,Pallet", |c, l, full| {
        (1..=4).map(|bank| format!("{bank}00{c}0{l},{bank},{c},{l},{}", item(full))).collect::<Vec<_>>().join("\n")
    });
    assert_eq!(questions(&read(&text, &[])), ["banks"]);
    let names = |answer| {
        read(&text, &[("banks", answer)])
            .aisles
            .iter()
            .map(|bins| (bins.name.clone(), bins.grid.sides))
            .collect::<Vec<_>>()
    };
    assert_eq!(names("1 and 2 share a crane"), [("1+2".into(), 2), ("3+4".into(), 2)]);
    assert_eq!(names("2 and 3 share a crane"), [("1".into(), 1), ("2+3".into(), 2), ("4".into(), 1)]);
}

#[test]
fn every_way_to_number_one_rack_gives_that_rack() {
    type Row = fn(u32, u32) -> String;
    type Answers = &'static [(&'static str, &'static str)];
    let rows: [(&str, Row, Answers); 8] = [
        ("Bin,Bay,Level,Position", |c, l| format!("K-{0}-{1}-{l},{0},{l},{1}", c.div_ceil(2), 2 - c % 2), &[]),
        (
            "Bin",
            |c, l| format!("K-{}-{l}-{}", c.div_ceil(2), 2 - c % 2),
            &[("side", "none"), ("position", "code part 4")],
        ),
        ("Bin", |c, l| format!("K-A{}-{l}", char::from(64 + c as u8)), &[]),
        ("Bin", |c, l| format!("K-{c}-{}", ["B1", "1"][l as usize - 1]), &[("otherLevels", "before the others")]),
        ("bin_id,name", |c, l| format!("{},K-{c}-{l}", 4100 + 7 * (c * 13 + l) % 50), &[]),
        ("Location,X,Y,Z", |c, l| format!("K{c}/{l},{c},1,{l}"), &[]),
        ("Location,X,Y,Z", |c, l| format!("K{c}/{l},{c},{l},1"), &[]),
        ("Code", |c, l| format!("K/{c:03}/{}", char::from(64 + l as u8)), &[]),
    ];
    for (index, (header, row, answers)) in rows.into_iter().enumerate() {
        let text = list(&format!("{header},Item"), |c, l, full| format!("{},{}", row(c, l), item(full)));
        assert!(racks(&text, answers).ends_with(&format!(":{RACK}")), "{index}: {}", racks(&text, answers));
    }
    assert_eq!(racks("bin,full\nK-1-10,1\nK-1-20,0\nK-1-30,1\nK-4-10,1", &[]), "K:#.#______#__");
    let past_z: String = ["Y", "Z", "AA", "AB"].iter().map(|bay| format!("K,{bay},1,{}\n", bay.len() - 1)).collect();
    assert_eq!(racks(&format!("aisle,bay,level,full\n{past_z}"), &[("firstColumn", "25")]), "K:..##");
}

#[test]
fn sides_may_hide_in_hundreds_in_odd_and_even_or_in_an_axis() {
    let two_sided = |header: &str, row: fn(u32, u32, u32) -> String| {
        list(&format!("{header},Item"), |c, l, full| {
            [1, 2].map(|side| format!("{},{}", row(side, c, l), item(full))).join("\n")
        })
    };
    let doubled: String = RACK.chars().flat_map(|bin| [bin; 2]).collect();
    for (text, answers) in [
        (two_sided("Bin", |s, c, l| format!("K-{s}0{c}-{l}")), &[("numbering", "hundreds are sides")][..]),
        (two_sided("Bin", |s, c, l| format!("K-{}-{l}", 2 * c + s - 2)), &[("numbering", "odd and even sides")]),
        (two_sided("Aisle,Side,Bay,Level", |s, c, l| format!("K,{s},{},{l}", 2 * c + s - 2)), &[]),
        (two_sided("Bin", |s, c, l| format!("K-{}{c}-{l}", ["L", "R"][s as usize - 1])), &[]),
        (two_sided("Aisle,X,Y,Z", |s, c, l| format!("K,{c},{s},{l}")), &[("side", "Y")]),
    ] {
        assert_eq!(racks(&text, answers), format!("K:{doubled}"), "{text}");
    }
}

#[test]
fn digits_are_cut_by_their_pattern_even_with_zeros_lost() {
    for (aisles, code) in [
        ([101, 102], (|a, c, l| format!("{a}{c:03}{l:02}")) as fn(u32, u32, u32) -> String),
        ([9, 10], |a, c, l| format!("{a}{c:02}{l:02}")),
    ] {
        let text = list("Bin,SKU", |c, l, full| {
            aisles.map(|aisle| format!("{},{}", code(aisle, c, l), item(full))).join("\n")
        });
        let reading = read(&text, &[]);
        assert!(reading.aisles.len() == 2 && racks(&text, &[]).ends_with(RACK), "{}", racks(&text, &[]));
    }
    let asked = read("bin,full\n10100101,1\n20704903,0", &[]);
    let question = asked
        .findings
        .decisions
        .iter()
        .find(|choice| choice.spelled_key() == "levelDigits" && choice.question.is_some())
        .unwrap();
    assert!(english(&question.options[1].1).ends_with(", level 03"));
}

#[test]
fn stock_alone_assumes_few_bins_marks_them_and_uses_them_last() {
    // Column 3 is not named, and the first two are lower.
    let text = "bin,qty\nK-1-1,4\nK-2-1,0\nK-4-1,1\nK-4-3,1\nK-5-1,1\nK-6-1,1\nK-6-2,1\nK-6-3,1";
    let open_bins = [("occupancy", "only occupied bins are listed")];
    assert_eq!(racks(text, &open_bins), "K:#__#_____#.##..###");
    let bins = &read(text, &open_bins).aisles[0];
    assert!(
        bins.is_assumed(Slot { column: 3, level: 1, side: 0 })
            && bins.code(Slot { column: 4, level: 2, side: 0 }) == "K-5-3"
    );

    let row = |column: u32| {
        if column == 9 {
            "K-9-1,0\n".to_owned()
        } else {
            format!("K-{column}-2,1\n") + &format!("K-{column}-1,1\n").repeat(usize::from(column > 9))
        }
    };
    let reading = read(format!("bin,qty\n{}", (1..=50).map(row).collect::<String>()), &[("unlisted", "open bins")]);
    let bins = &reading.aisles[0];
    let plan = plan(&reading.aisles[0]);
    assert!(plan.moves.len() > 1 && plan.moves.iter().any(|step| bins.code(step.to) == "K-9-1"));
    assert_eq!(plan.assumed_moves(bins), plan.moves.len() - 1);
}

#[test]
fn bins_and_stock_are_joined_by_code() {
    let bins = list("Bin,Zone", |c, l, _| format!("K-0{c}-{l},HIGH"));
    let stock = list("Item;Qty;Place", |c, l, full| format!("P1;{};k-{c}-{l}", u8::from(full)));
    let reading = with_stock(&bins, &format!("{stock}\nP9;2;DOCK"));
    assert_eq!(letters(&reading), format!("K:{RACK}"));
    let [Problem { row: 14, in_stock: true, error }] = &reading.findings.problems[..] else { panic!("one problem") };
    assert_eq!(english(&error.text()), "its bin “DOCK” is not in the list of bins");

    assert_eq!(questions(&with_stock(&bins, &format!("{stock}\nP9;2;#REF!"))), ["stock.badRows"]);
    assert_eq!(letters(&with_stock(&bins, "Bin,Status\nK-01-1,Available\nK-01-2,Blocked")), "K:#x..........");
    assert_eq!(questions(&with_stock(&bins, "Site,Bin\nN,K-01-1\nS,K-01-2")), ["stock.column:Site"]);
    assert_eq!(questions(&with_stock(&bins, "Location,Bin\nEast,K-01-1\nWest,K-01-2")), ["stock.column:Location"]);
    assert_eq!(letters(&with_stock(&bins, "Bin\nK011\nWH/K-01-2\nK-02-1/1\nK-03-1\nK-03-2")), "K:#xx.##......");
    let sites = list("Site,Bin", |c, l, _| format!("N,K-{c}-{l}\nS,K-{c}-{l}"));
    assert_eq!(letters(&with_stock(&sites, "Site,Bin\nN,K-1-1\nS,K-1-2")), "N K:#........... S K:.#..........");
    assert!(refusal_of(&with_stock(&sites, "Bin\nK-1-1")).contains("does not say which"));
}

#[test]
fn what_is_no_bin_list_is_named() {
    let picks = |header: &str| list(header, |c, l, _| format!("7,P1,K-{c}-{l}\n").repeat(4));
    for header in ["Order no,SKU,Location", "Zlecenie,SKU,Location"] {
        let reading = read(picks(header), &[]);
        assert!(
            english(&reading.findings.decisions[0].question.as_ref().unwrap().question).contains("list of orders"),
            "{header}"
        );
    }
    for date in ["20-Mar", "3/20/2026", "20.03.2026", "2026-03-20T00:00:00", "3月20日", "1.01E+07"] {
        assert!(refusal(&format!("bin,full\n40-3,1\n{date},0")).contains("turned codes into dates"), "{date}");
    }
    assert!(
        refusal(&list("Bin       Item", |c, l, full| format!("K-0{c}-{l}    {}", item(full)))).contains("fixed-width")
    );
}

#[test]
fn an_empty_rack_is_not_called_full_nor_a_blocked_one_empty() {
    let note = |text: &str| english(&plan(&read(text, &[]).aisles[0]).aisle.unwrap_err().text());
    for (header, cell) in [("Available", "TRUE"), ("Item", "<< empty >>"), ("Qty", "0")] {
        assert!(
            note(&list(&format!("Bin,{header}"), |c, l, _| format!("K-{c}-{l},{cell}"))).contains("is empty"),
            "{header}"
        );
    }
    assert_eq!(questions(&read(list("Bin,Item", |c, l, _| format!("K-{c}-{l},pusty")), &[])), ["Item=pusty"]);
    assert!(note("bin,sku,RB\nK-1-1,P1,X\nK-2-1,,").starts_with("No load in this aisle may move"));
}

#[test]
fn a_header_with_a_digit_in_an_unknown_language_is_a_header() {
    let text = list("Polozenie,Towar,Objetosc m3", |c, l, full| {
        format!("K-{c}-{l},{},2", if full { format!("P{c}{l}") } else { String::new() })
    });
    assert_eq!(questions(&read(&text, &[])), ["occupancy"]);
    assert_eq!(racks(&text, &[("occupancy", "Towar")]), format!("K:{RACK}"));
}

#[test]
fn nothing_else_in_a_row_may_speak_against_a_move() {
    for (header, [load, open, doubtful]) in [
        ("Item,Under quarantine", ["P1,N", ",N", "P1,Y"]),
        ("Article,Non bloqué", ["P1,Oui", ",Oui", ",Non"]),
        ("Item,Blocked until", ["P1,", ",", ",2027-01-04"]),
        ("LPN,Qty", ["0034,5", ",0", "0035,0"]),
        ("Item,Qty", ["P1,5", ",0", "BLOCKED,0"]),
        ("Item,On hand,Available", ["P1,5,5", ",0,0", "P1,5,0"]),
    ] {
        assert_eq!(
            racks(&format!("Bin,{header}\nK-1-1,{load}\nK-2-1,{open}\nK-3-1,{doubtful}"), &[]),
            "K:#.x",
            "{header}"
        );
    }
    for (header, [load, open, doubtful], question) in [
        ("Item,Lock", ["P1,", ",disabled", "P1,enabled"], "Lock=enabled"),
        ("Item,Class", ["P1,A", ",A", ",Damaged"], "column:Class"),
        ("Item", ["P1", "", "pillar"], "Item=pillar"),
        ("Item", ["P1", "", "N/A"], "Item=N/A"),
    ] {
        let text = format!("Bin,{header}\nK-1-1,{load}\nK-2-1,{open}\nK-3-1,{doubtful}");
        assert_eq!(questions(&read(&text, &[]))[0], question);
    }
}

#[test]
fn a_list_with_mostly_unreadable_positions_gives_no_plan() {
    let refusal = read("Bay,Level,Item\n1,1,\n,2,P1\n,3,P2\n2,1,\n,2,P3\n,3,P4", &[]).findings.refusal.unwrap();
    assert!(english(&refusal.text(FileRole::Bins)).starts_with("Most rows"));
}

#[test]
fn a_vast_column_number_is_refused() {
    let refusal = read("Bay,Level,Item\n1,1,P1\n88888888888888802,1,", &[]).findings.refusal.unwrap();
    assert!(english(&refusal.text(FileRole::Bins)).starts_with("Row 3 is past the limit"));
}
