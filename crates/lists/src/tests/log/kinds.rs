//! One small log for each trait that real exports have.

use super::*;

/// Twelve moves, in and out in turn, over three days. `row` writes each from its time, its number and whether it is out.
fn log(header: &str, row: impl Fn(&str, u32, bool) -> String) -> String {
    let rows =
        (0..12).map(|n| row(&format!("2026-03-{} {:02}:{:02}:00", 14 + n / 4, 8 + n / 2 % 2, n % 2), n, n % 2 == 1));
    [header.to_owned()].into_iter().chain(rows).collect::<Vec<_>>().join("\n")
}

fn counts(text: &str, answers: &[(&str, &str)]) -> (usize, usize) {
    let traffic = traffic(text, answers);
    (traffic.storages(), traffic.retrievals())
}

#[test]
fn the_direction_as_systems_write_it() {
    for (header, stored, retrieved) in [
        ("Quantity", "1.200,000", "40,000-"),
        ("Menge", "1.2E+03", "(5)"),
        ("In Qty;Out Qty;Incoming rate", "40;0;2", "0;-40;0"),
        ("Zugang;Abgang", "4;", ";4"),
        ("入库数量;出库数量", "4;", ";4"),
        ("from;to", "DOCK;K-NN-1", "K-NN-2;DOCK"),
        ("Source bin;Destination bin", ";01-NN-1", "01-NN-2;GI-ZONE"),
        ("Von Platz;Nach Platz", "900100;1NN001", "1NN002;900200"),
        ("Kind", "Goods receipt", "Goods issue"),
        ("业务", "采购入库", "销售出库"),
    ] {
        let text = log(&format!("time;item;{header}"), |time, n, is_out| {
            format!("{time};P{n};{}", if is_out { retrieved } else { stored }.replace("NN", &(10 + n).to_string()))
        });
        assert_eq!(counts(&text, &[]), (6, 6), "{header}");
    }
}

#[test]
fn order_lines_are_one_question() {
    let text = log("date,order,sku,pieces", |time, n, _| format!("{},{},P{},5", &time[..10], 500 + n, n % 3));
    let with_bins = log_for(Audience::Script, &text, true, &Answers::default());
    assert_eq!(questions(&with_bins), ["log.direction"]);
    let answered = read(&text, &[("log.direction", "every row is a retrieval")]);
    assert_eq!((questions(&answered), answered.traffic.unwrap().retrievals()), (vec!["log.stock".to_owned()], 12));
}

#[test]
fn what_moves_nothing_is_left_out_and_counted() {
    let with = |header: &str, usual: [&str; 2], extra: &[&str]| {
        log(&format!("time,item,{header}"), |time, n, is_out| {
            let more = extra.iter().filter(|_| n % 4 == 0).map(|cells| format!("\n{time},P99,{cells}"));
            format!("{time},P{n},{}{}", usual[usize::from(is_out)], more.collect::<String>())
        })
    };
    for (text, reason) in [
        (with("Movement type,Qty", ["101,5", "201,-5"], &["343,-5", "343,5"]), "6 rows are postings in pairs"),
        (with("Entry type,Qty", ["Purchase,5", "Sale,-5"], &["Negative Adjmt.,-1"]), "3 rows are neither"),
        (with("type,Qty", ["in,5", "out,-5"], &["out,0"]), "3 rows are neither"),
        (with("type,Status", ["in,Done", "out,Done"], &["out,Cancelled"]), "3 rows are tasks"),
        (with("type,Uwagi", ["in,", "out,"], &["out,Anulowane"]), "3 rows are tasks"),
        (with("type,is_cancelled", ["in,0", "out,0"], &["in,1"]), "3 rows are tasks"),
        (with("类型,任务状态", ["入库,已完成", "出库,已完成"], &["出库,已取消"]), "3 rows are tasks"),
    ] {
        assert_eq!(counts(&text, &[]), (6, 6), "{text}");
        let left_out = english(&read(&text, &[]).findings.left_out[0]);
        assert!(left_out.starts_with(reason), "{left_out}");
    }
    for (text, question, answer) in [
        (with("Qty", ["5", "-5"], &["-5", "5"]), "log.pairs", "move nothing"),
        (with("type,Status", ["in,Done", "out,Done"], &["out,X9"]), "log.Status=X9", "left out"),
        (with("Movement type,Qty", ["101,5", "201,-5"], &["102,-5"]), "log.Movement type=102", "neither"),
    ] {
        assert_eq!(questions(&read(&text, &[])), [question]);
        assert_eq!(counts(&text, &[(question, answer)]), (6, 6));
    }
}

#[test]
fn the_time_is_found_among_other_dates_and_read_whole() {
    type Row = fn(&str, &str, u32) -> String;
    let rows: [(&str, Row); 8] = [
        ("Expiry date,Timestamp", |date, clock, n| format!("2027-0{}-11T00:00:00,{date}T{clock}", 1 + n % 9)),
        ("Waznosc,Czas", |date, clock, n| format!("2027-0{}-11,{date} {clock}", 1 + n * 5 % 9)),
        ("Date,Updated by,Time", |date, clock, n| format!("{date},{},{clock}", 1040 + n)),
        ("date,time", |date, clock, _| format!("{date},{}", clock[..5].replace(':', "").trim_start_matches('0'))),
        ("date,duration,time", |date, clock, n| format!("{date}T00:00:00,0:0{}:00,1899-12-31T{clock}", n % 9)),
        ("date,time,half", |date, clock, _| format!("{date},{clock},AM")),
        ("date,time", |date, clock, _| format!("{},{clock}", 46_081 + date[8..].parse::<u32>().unwrap())),
        ("time", |date, clock, _| format!("26/03/{} {clock}", &date[8..])),
    ];
    let cells = |time: &str, n, is_out| format!("{time},P{n},{}", if is_out { "out" } else { "in" });
    let expected = traffic(&log("time,item,type", cells), &[]).moves;
    for (header, row) in rows {
        let text =
            log(&format!("{header},item,type"), |time, n, is_out| cells(&row(&time[..10], &time[11..], n), n, is_out));
        assert_eq!(traffic(&text, &[]).moves, expected, "{header}");
    }
}

#[test]
fn a_time_that_cannot_be_read_whole_is_asked_about() {
    let with = |time: &dyn Fn(&str, u32) -> String| {
        log("time,item,type", |plain, n, is_out| {
            format!("{},P{n},{}", time(plain, n), if is_out { "out" } else { "in" })
        })
    };
    assert_eq!(questions(&read(&with(&|time, _| time[11..].replace("09:", "19:")), &[])), ["log.time"]);
    assert_eq!(
        questions(&read(&with(&|time, n| format!("{time}{}", if n > 5 { " B-Schicht" } else { "" })), &[])),
        ["log.badRows"]
    );
    assert_eq!(
        questions(&read(&with(&|time, n| format!("0{}/03/2026 {}", 1 + n / 4, &time[11..])), &[])),
        ["log.order"]
    );
}

#[test]
fn last_weeks_order_of_the_dates_serves_the_next() {
    let text = "date,item,type\n4/1/2026 8:00,P1,in\n4/2/2026 8:00,P1,out";
    let answers = Answers { set: Vec::new(), remembered: answers(&[("log.order", "month first")]).set };
    let log = log_for(Audience::Script, text, false, &answers);
    let traffic = log.traffic.as_ref().unwrap();
    assert_eq!((questions(&log), traffic.date(traffic.days().1).unwrap()), (vec![], "2026-04-02".into()));
}

#[test]
fn coarse_times_give_no_share_of_dual_commands() {
    let share = |length: usize, ending: &str| {
        let row =
            |time: &str, n, is_out| format!("{}{ending},P{n},{}", &time[..length], if is_out { "out" } else { "in" });
        traffic(&log("time,item,type", row), &[]).dual_share()
    };
    assert_eq!([share(10, ""), share(10, "T00:00:00"), share(13, ":00"), share(16, "")], [None, None, None, Some(1.0)]);
}

#[test]
fn picks_alone_take_their_stock_from_the_bin_list() {
    let items = |n: u32| if !n.is_multiple_of(3) { "FAST1".to_owned() } else { format!("SLOW{}", n / 3 % 8) };
    let picks: String = (0..60).map(|n| format!("\n2026-04-13 08:{n:02},{},-1", items(n))).collect();
    let log = log_for(Audience::Script, &format!("time,item,quantity{picks}"), true, &Answers::default());
    let with = |bins: String| read_with(&bins, None, Some(&log));
    let slow: String = (0..8).map(|n| format!("\nK-{}-1,SLOW{n}", n + 3)).collect();
    let reading = with(format!("bin,item\nK-1-1,FAST1\nK-2-1,{slow}\nK-11-1,IDLE1"));
    assert_eq!(reading.aisles[0].class(esa_explorer::internal::rack::Slot::default()), Some(0));
    assert_near(reading.demand.unwrap().curve.at(0.1), 2.0 / 3.0, 1e-9);
    assert_eq!(crate::tests::questions(&with("bin,full\nK-1-1,1\nK-2-1,0".into()).findings), ["item"]);
}

#[test]
fn a_status_with_many_different_words_still_leaves_out_what_was_not_done() {
    let log = |header: &str, status: &dyn Fn(u32) -> String| {
        let row =
            |row: u32| format!("{},P1,{},{}\n", 1_800_000_000 + 60 * row, ["in", "out"][row as usize % 2], status(row));
        format!("time,item,direction,{header}\n{}", (0..300).map(row).collect::<String>())
    };
    let with =
        |unusual: fn(u32) -> String| move |row: u32| if row.is_multiple_of(3) { unusual(row) } else { "done".into() };
    for header in ["status", "Remark"] {
        assert_eq!(traffic(&log(header, &with(|row| format!("error E{row}"))), &[]).moves.len(), 200, "{header}");
    }
    let unknown = log("status", &with(|row| format!("code {row}")));
    assert_eq!(questions(&read(&unknown, &[])), ["log.status=*"]);
    assert_eq!(traffic(&unknown, &[("log.status=*", "left out"), ("log.status=code 3", "done")]).moves.len(), 201);
    let codes = log("status", &|row| if row.is_multiple_of(3) { 100 + row } else { 0 }.to_string());
    assert!(questions(&read(&codes, &[])).contains(&"log.status=*".to_owned()));
    let state = |row: u32| if row.is_multiple_of(50) { "OK".into() } else { format!("S{}", row % 50) };
    assert_eq!(traffic(&log("State", &state), &[]).moves.len(), 300);
}
