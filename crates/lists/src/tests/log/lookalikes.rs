//! Columns that only look as if they told of the move, and rows that only look like moves.

use super::*;

/// Forty moves, in and out in turn, over two days. `cells` writes each one's further cells from its number.
fn log(header: &str, cells: impl Fn(u32, bool) -> String) -> String {
    let row = |n: u32| {
        format!("2026-03-{} {:02}:{:02}:00,P{},{}", 14 + n / 20, 6 + n % 20 / 2, n % 2 * 7, n % 9, cells(n, n % 2 == 1))
    };
    [format!("time,item,{header}")].into_iter().chain((0..40).map(row)).collect::<Vec<_>>().join("\n")
}

fn signed(is_out: bool) -> &'static str {
    if is_out { "-5" } else { "5" }
}

#[test]
fn a_column_that_says_nothing_of_the_move_changes_nothing() {
    let expected = traffic(&log("qty", |_, is_out| signed(is_out).into()), &[]).moves;
    for (name, values) in [
        ("Description", ["Void fill paper", "Noise cancelling headset", "Tape"]),
        ("Item name", ["Adjustable wrench", "Aspirin 100 count", "Tape"]),
        ("Remark", ["", "label error and reprinted", ""]),
        ("Error count", ["0", "1", "2"]),
        ("Error code", ["OK", "OK", "OK"]),
        ("Status", ["Not cancelled", "Not cancelled", "Done"]),
        ("Ship-to state", ["CA", "TX", "NY"]),
        ("On hand qty", ["300", "-2", "0"]),
        ("Zone", ["Pick", "Storage", "Pick"]),
    ] {
        let text = log(&format!("{name},qty"), |n, is_out| format!("{},{}", values[n as usize % 3], signed(is_out)));
        assert_eq!(traffic(&text, &[]).moves, expected, "{name}");
    }
}

#[test]
fn rows_that_may_be_no_moves_are_asked_about() {
    for (name, usual, other, question) in [
        ("Status", ["Done", "Done"], "On hold", "log.Status=On hold"),
        ("Status", ["Stored", "Picked"], "To be picked", "log.Status=To be picked"),
        ("Posted", ["Yes", "Yes"], "No", "log.Posted=No"),
        ("Läge", ["Klar", "Klar"], "Väntar", "log.Läge=Väntar"),
        ("Type", ["Purchase", "Sale"], "Physical inventory", "log.Type=Physical inventory"),
    ] {
        let word = |n: u32, is_out: bool| if n.is_multiple_of(7) { other } else { usual[usize::from(is_out)] };
        let text = log(&format!("{name},qty"), |n, is_out| format!("{},{}", word(n, is_out), signed(is_out)));
        assert_eq!(questions(&read(&text, &[])), [question]);
        let no_move = if name == "Type" { "neither" } else { "left out" };
        assert_eq!(traffic(&text, &[(question, no_move)]).moves.len(), 34);
    }
}

#[test]
fn signs_that_do_not_tell_the_direction_are_asked_about() {
    let with_returns = log("qty", |n, _| signed(n.is_multiple_of(10)).into());
    assert_eq!(questions(&read(&with_returns, &[])), ["log.direction"]);
    let as_order_lines = read(&with_returns, &[("log.direction", "every row is a retrieval")]).traffic.unwrap();
    assert_eq!((as_order_lines.storages(), as_order_lines.retrievals()), (0, 36));
    let in_two_columns = log("Qty A,Qty B", |_, is_out| if is_out { "0,-5" } else { "5,0" }.into());
    assert_eq!(questions(&read(&in_two_columns, &[])), ["log.direction"]);
}

#[test]
fn the_halves_of_a_pair_may_have_two_types_and_no_sign() {
    for (header, [stored, retrieved], pair) in [
        ("type,qty", ["RCT,5", "ISS,-5"], ["STS-,-3", "STS+,3"]),
        ("code,direction,qty", ["101,in,5", "261,out,5"], ["343,out,3", "343,in,3"]),
    ] {
        let with_pair = |n: u32, is_out: bool| {
            let halves =
                pair.iter().filter(|_| n.is_multiple_of(8)).map(|half| format!("\n2026-03-14 20:{n:02}:00,P1,{half}"));
            format!("{}{}", if is_out { retrieved } else { stored }, halves.collect::<String>())
        };
        assert_eq!(read(&log(header, with_pair), &[]).traffic.unwrap().moves.len(), 40, "{header}");
    }
}

#[test]
fn a_time_of_day_is_neither_invented_nor_lost() {
    let answered = |name: &str, cell: fn(u32, u32) -> String, set: &[(&str, &str)]| {
        let row = |n: u32| {
            format!("\n2026-03-14,{},P1,{}", cell(6 + n / 4, n % 4 * 7), if n % 2 == 1 { "out" } else { "in" })
        };
        read(&format!("date,{name},item,type{}", (0..40).map(row).collect::<String>()), set)
    };
    let with = |name, cell| answered(name, cell, &[]);
    let moves = |log: MovementLog| log.traffic.unwrap().moves;
    let expected = moves(with("time", |hour, minute| format!("{hour}:{minute:02}")));
    assert_eq!(moves(with("hour,minute", |hour, minute| format!("{hour},{minute}"))), expected);
    assert_eq!(
        moves(with("Shift start time,Confirm time", |hour, minute| format!("{}:00,{hour}:{minute:02}", hour / 8 * 8))),
        expected
    );
    let unnamed = |hour, minute| format!("{hour:02}{minute:02}00");
    assert_eq!(questions(&with("ZZ1", unnamed)), ["log.clock"]);
    assert_eq!(moves(answered("ZZ1", unnamed, &[("log.clock", "ZZ1")])), expected);
    assert_eq!(questions(&with("Pick time (s)", |hour, minute| (100 + hour + minute).to_string())), ["log.clock"]);
    assert_eq!(
        questions(&with("time", |hour, minute| format!("{}:{minute:02}", (hour + 11) % 12 + 1))),
        ["log.halfDay"]
    );
}

#[test]
fn a_pick_face_is_asked_about_and_a_counts_place_moves_nothing() {
    let with = |goal: fn(u32) -> String| {
        read(
            &log("from,to", |n, is_out| if is_out { format!("K-{n}-1,{}", goal(n)) } else { format!("DOCK,K-{n}-2") }),
            &[],
        )
    };
    assert_eq!(questions(&with(|n| format!("PF{n:03}"))).len(), 1);
    let counted = with(|n| if n % 4 == 1 { "Inventory adjustment" } else { "DOCK" }.into());
    assert_eq!((questions(&counted).len(), counted.traffic.unwrap().retrievals()), (0, 10));
}
