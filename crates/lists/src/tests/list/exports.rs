//! The description of a list: how its file is opened, and the roles of its columns.

use super::{
    kinds::{RACK, item, list},
    workbooks::ods,
    *,
};

fn rack() -> String {
    format!("K:{RACK}")
}

fn value<'a>(reading: &'a Reading, key: &str) -> &'a str {
    &decision(reading, key).value
}

#[test]
fn a_code_page_never_swallows_a_separator_or_makes_one() {
    for (encoding, names) in [
        (encoding_rs::WINDOWS_1251, ["Гайка", "Болт"]),
        (encoding_rs::WINDOWS_1253, ["Βίδα", "Παξιμάδι"]),
        (encoding_rs::WINDOWS_1252, ["Café", "Maß"]),
        (encoding_rs::SHIFT_JIS, ["ポンプ部品", "ポリ袋の箱"]),
        (encoding_rs::GBK, ["螺栓", "螺母垫"]),
    ] {
        let text = list("bin|name|qty|reserved", |c, l, full| {
            format!("K-{c}-{l}|{}|{}|0", if full { names[c as usize % 2] } else { "" }, 5 * u8::from(full))
        });
        let reading = read(encoding.encode(&text).0, &[("column:name", "does not matter")]);
        assert_eq!(letters(&reading), rack(), "{}", value(&reading, "encoding"));
    }
}

#[test]
fn a_byte_order_mark_decides_and_a_damaged_code_is_a_bad_row() {
    let text =
        list("\u{feff}货位,物料,描述", |c, l, full| format!("K-{c}-{l},{}", if full { "P1,螺栓" } else { "," }));
    let cut = &text.as_bytes()[..text.len() - 1];
    assert_eq!(letters(&read(cut, &[])), rack());
    assert_eq!(letters(&read(&cut[3..], &[])), rack());
    let damaged = read([text.as_bytes(), b"\n\xe8-7-1,,"].concat(), &[]);
    assert!(english(&damaged.findings.problems[0].error.text()).contains("damaged letter"));
}

#[test]
fn a_web_page_is_refused_with_its_cure() {
    for text in ["\u{feff} <div><TABLE><tr><td>bin", "<?xml version=\"1.0\"?><Workbook>", "MIME-Version: 1.0\n\n<html>"]
    {
        assert_eq!(ListFile::new(FileRole::Bins, text.as_bytes()).err(), Some(Refusal::WebPage));
    }
}

#[test]
fn in_ods_an_empty_result_is_no_error_and_a_comment_no_value() {
    let text = |words: &str| {
        format!(r#"<table:table-cell office:value-type="string"><text:p>{words}</text:p></table:table-cell>"#)
    };
    let comment = "<office:annotation><text:p>01</text:p></office:annotation>";
    let cells = [
        format!(
            r#"<table:table-cell office:value-type="float" office:value="1">{comment}<text:p>1</text:p></table:table-cell>"#
        ),
        r#"<table:table-cell table:formula="of:=A9"><text:p/></table:table-cell>"#.into(),
        r#"<table:table-cell table:formula="of:=A9"/>"#.into(),
        format!(r#"<table:table-cell office:value-type="string">{comment}<text:p>0</text:p></table:table-cell>"#),
    ];
    let rows = cells.iter().zip(1..).map(|(cell, column)| text(&format!("K-{column}-1")) + cell);
    let bytes = ods(&[text("bin") + &text("qty")].into_iter().chain(rows).collect::<Vec<_>>());
    let reading = read(bytes, &[]);
    assert_eq!(letters(&reading), "K:#.x.");
    assert_eq!(previews(&reading.findings)[0].rows[0].cells[1], "1");
}

/// tests/data/README.md says what the file holds.
#[test]
fn formulas_that_all_give_nothing_are_asked_about() {
    let bytes = std::fs::read(format!("{}/../../tests/data/bin-uncalc.xls", env!("CARGO_MANIFEST_DIR"))).unwrap();
    assert_eq!(questions(&read(&bytes, &[])), ["emptyFormulas"]);
    let count = |answer, state| read(&bytes, &[("emptyFormulas", answer)]).aisles[0].count(state);
    assert_eq!(count("really empty", State::Blocked), 0);
    assert_eq!(
        count("never calculated", State::Open) + count("never calculated", State::Blocked),
        count("really empty", State::Open)
    );
    assert!(count("never calculated", State::Blocked) > 0);
}

#[test]
fn a_name_does_not_make_a_role_that_the_cells_deny() {
    let codes = list("bin,Full code", |c, l, _| format!("0R-{c}-{l},0R-{c}-{l}"));
    assert_eq!(questions(&read(codes, &[])), ["occupancy"]);
    let flags = list("bin,qty,Pallet", |c, l, full| {
        format!("K-{c}-{l},{},{}", u8::from(full), if full && l == 1 { "TRUE" } else { "FALSE" })
    });
    assert_eq!(racks(&flags, &[]), rack());
}

#[test]
fn a_column_that_the_user_gives_a_role_loses_the_one_we_guessed() {
    let text =
        list("Nivel,Fila,Posición,Disponible", |c, l, full| format!("{l},{},{},{}", c.div_ceil(2), 2 - c % 2, !full));
    assert_eq!(racks(&text, &[("column", "Fila"), ("aisle", "none"), ("position", "Posición")]), format!(":{RACK}"));
    let locked = list("Bin,Item,Locked", |c, l, full| format!("K-{c}-{l},{},Y", item(full)));
    assert_eq!(racks(&locked, &[("column:Locked", "does not matter")]), rack());
}

#[test]
fn every_role_on_the_screen_gives_the_column_that_role() {
    let text = list("Bin,Aisle,Bay,Level,Item,Qty,Locked,Extra", |c, l, full| {
        format!("K-{c}-{l},K,{c},{l},{},{},,{}", item(full), u8::from(full), c % 2)
    });
    let first = read(&text, &[]);
    for (column, shown) in previews(&first.findings)[0].columns.iter().enumerate() {
        for wanted in &shown.options {
            let set: Vec<_> =
                wanted.changes.iter().filter_map(|(key, answer)| Some((key.as_str(), answer.as_deref()?))).collect();
            let after = &read(&text, &set).findings;
            let now = &previews(after)[0].columns[column];
            assert!(after.refusal.is_some() || now.options[now.chosen].label == wanted.label, "{set:?}");
        }
    }
}

#[test]
fn the_header_and_the_separator_can_be_set() {
    let text = format!("Bin;Level;Item\n{}", list("a;b,c", |c, l, full| format!("K-{c}-{l};x,{}", item(full))));
    let set =
        [("separator", "comma"), ("header", "2"), ("location", "a;b"), ("occupancy", "c"), ("meaning", "an item")];
    let reading = read(text.replace(";x", ""), &set);
    assert_eq!(letters(&reading), rack());
    assert!(english(&reading.findings.left_out[0]).contains("row 2"));
}

#[test]
fn a_legend_beside_the_table_does_not_hide_the_header() {
    let text = list("Polozenie,Towar,,1.1,1.2", |c, l, full| {
        format!("K-{c}-{l},{},,{}", item(full), if c == 1 { "a,3" } else { "," })
    });
    let reading = read(&text, &[("occupancy", "Towar"), ("meaning", "an item")]);
    assert_eq!((letters(&reading), value(&reading, "header")), (rack(), "1"));
    let lock =
        list("Bin,Item,,Locked", |c, l, full| format!("K-{c}-{l},{},,{}", item(full), if c == 1 { "X" } else { "" }));
    assert!(racks(&lock, &[]).starts_with("K:xx."));
}

#[test]
fn a_rack_may_be_one_bay() {
    let text: String =
        (0..36).map(|n| format!("\n{},{},{},{}", n / 6 + 1, n / 2 % 3 + 1, n % 2 + 1, n % 3 % 2)).collect();
    let reading = read(format!("rack,level,position,occupied{text}"), &[]);
    assert_eq!((questions(&reading), value(&reading, "column")), (vec!["column".to_owned()], "rack"));
    assert_eq!((reading.aisles.len(), reading.aisles[0].grid.columns), (1, 12));
}

#[test]
fn a_level_is_not_assumed_across_a_long_gap() {
    let assumed = |gap: std::ops::Range<u32>| {
        let bins = (1..=18).flat_map(|column| (1..=3).map(move |level| (column, level)));
        let rows: String =
            bins.filter(|(c, l)| *l < 3 || !gap.contains(c)).map(|(c, l)| format!("\nK-{c}-{l},P1")).collect();
        read(format!("bin,item{rows}"), &[("unlisted", "open bins")]).aisles[0].count(State::Open)
    };
    assert_eq!([assumed(5..8), assumed(3..17)], [3, 0]);
}

#[test]
fn an_earlier_guess_settles_a_format_but_never_says_that_a_column_is_harmless() {
    let text = list("Bin,Status,Extra", |c, l, full| {
        format!("K-{c}-{l},{},{}", if full { "full" } else { "puste" }, if c == 2 { "damaged" } else { "" })
    });
    let remembered =
        answers(&[("Status=puste", "open"), ("Status=full", "open"), ("column:Extra", "does not matter")]).set;
    let answers = Answers { set: Vec::new(), remembered };
    let reading = list_for(Audience::Script, text, &answers);
    assert_eq!((questions(&reading), value(&reading, "Status=full")), (vec!["column:Extra".to_owned()], "occupied"));
}

#[test]
fn a_position_may_have_an_exponent() {
    assert_eq!(racks("bay,level,qty\n1.0E+00,1,1.2E+03\n2.0E+00,1,0.0E+00", &[]), ":#.");
}
