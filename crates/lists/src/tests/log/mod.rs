mod kinds;
mod lookalikes;
mod styles;
mod vouching;

use super::{answers, log_for, read_log as read, read_with, whole_description};
use crate::{
    description::{Answers, Audience},
    reading::MovementLog,
    sample::sample_log,
    traffic::Traffic,
};
use esa_testing::assert_near;
use esa_text::english;

fn questions(log: &MovementLog) -> Vec<String> {
    crate::tests::questions(&log.findings)
}

/// The moves of a log that has no question and no bad row.
#[track_caller]
fn traffic(text: &str, answers: &[(&str, &str)]) -> Traffic {
    let log = read(text, answers);
    let problems: Vec<String> = log.findings.problems.iter().map(|problem| english(&problem.error.text())).collect();
    assert_eq!((questions(&log), problems), (vec![], vec![]), "{text}");
    log.traffic.expect(text)
}

/// A dual command, a single retrieval an hour later, and a single storage on the next day.
#[test]
fn times_and_directions_as_systems_write_them() {
    for (header, times, [stored, fetched]) in [
        (
            "time,item,direction",
            ["2026-02-28T23:59:30Z", "2026-03-01T00:00:30Z", "2026-03-01 01:00", "2026-03-02 01:00"],
            ["IN", "out"],
        ),
        (
            "Zeitpunkt,Artikel,Art",
            ["28.02.26 23:59", "1.3.26 0:01", "1.3.26 1:00", "2.3.26 1:00"],
            ["Einlagerung", "Auslagerung"],
        ),
        (
            "Posted,SKU,Qty",
            ["2/28/2026 11:59 PM", "3/1/2026 12:01 AM", "3/1/2026 1:00 AM", "3/2/2026 1:00 AM"],
            ["5", "5-"],
        ),
        (
            "日期,time,物料,类型",
            ["2026/2/28,23:59", "2026/3/1,00:01", "2026/3/1,01:00", "2026/3/2,01:00"],
            ["入库", "出库"],
        ),
        (
            "duration,time,item,type",
            [
                "0:09:00,2026-03-01 08:00",
                "0:01:00,2026-03-01 08:01",
                "0:01:10,2026-03-01 09:00",
                "0:02:00,2026-03-02 09:00",
            ],
            ["in", "out"],
        ),
        (
            "Datum,Uhrzeit,Artikel,Art",
            ["20260301,081500", "20260301,81630", "20260301,091500", "20260302,091500"],
            ["ein", "aus"],
        ),
        (
            "fecha,articulo,tipo",
            [
                "28/2/2026 12:59:00 p. m.",
                "28/2/2026 1:01:00 p. m.",
                "28/2/2026 2:00:00 p. m.",
                "1/3/2026 1:00:00 a. m.",
            ],
            ["entrada", "salida"],
        ),
        (
            "时间,物料,类型",
            ["2026/3/1 下午12:59:00", "2026/3/1 下午1:01:00", "2026/3/1 下午2:00:00", "2026/3/2 上午1:00:00"],
            ["入库", "出库"],
        ),
        (
            "Posting Date,Time of Entry,Material,type",
            ["28.02.2028,23:59:00", "29.02.2028,00:01:00", "29.02.2028,01:00:00", "01.03.2028,00:00:30"],
            ["in", "out"],
        ),
        (
            "time,item,type",
            ["28-FEB-26 23:59", "1 Mar 2026 00:01", "March 1 2026 1:00", "2-Mar-26 01:00"],
            ["in", "out"],
        ),
        ("date,pallet,type", ["46081.9995", "46082.0005", "46082.04", "46083.04"], ["put-away", "pick"]),
        (
            "timestamp,load,sens",
            ["20260228235930", "20260301000030", "20260301010000", "20260302010000"],
            ["entrée", "sortie"],
        ),
    ] {
        let mut rows: Vec<String> = times
            .iter()
            .zip([stored, fetched, fetched, stored])
            .map(|(time, way)| format!("{time},P1,{way}"))
            .collect();
        for _ in 0..2 {
            let traffic = traffic(&format!("{header}\n{}", rows.join("\n")), &[]);
            assert_eq!(
                (traffic.storages(), traffic.retrievals(), traffic.dual_share()),
                (2, 2, Some(1.0 / 3.0)),
                "{header}"
            );
            rows.reverse();
        }
    }
}

#[test]
fn what_is_ambiguous_is_asked_and_what_is_left_out_is_counted() {
    let text = "date,item,type\n1/2/2026,P1,101\n1/3/2026,P1,261\n0/3/2026,P1,261\n1/4/2026,,261\n1/4/2026,P2,count\n1/4/2026,P2,#N/A";
    assert_eq!(questions(&read(text, &[])), ["log.order", "log.type=101", "log.type=261"]);
    let log = read(text, &[("log.order", "month first"), ("log.type=101", "in"), ("log.type=261", "out")]);
    assert_eq!(log.findings.problems.iter().map(|problem| problem.row).collect::<Vec<_>>(), [4, 5, 7]);
    assert!(english(&log.findings.left_out[0]).starts_with("1 row is neither"));
    let counted = "t,item,dir\n0,P1,in\n50,P1,out";
    assert_eq!(questions(&read(counted, &[])), ["log.time"]);
    assert_eq!(questions(&read(counted, &[("log.time", "t")])), ["log.unit"]);

    assert_eq!(read("date,item,dir\n28.02.2026,P1,out\n29.02.2026,P1,out", &[]).findings.problems.len(), 1);
    assert!(read("time,item,direction\n08:00,P1,in", &[]).findings.refusal.is_some());
}

#[test]
fn demand_is_counted_for_each_load_and_not_for_each_item() {
    // Ten loads of the first item and one of the second are each fetched once.
    let rows = ["08:00,many,in"; 10].join("\n") + "\n08:00,one,in\n" + &["18:00,many,out"; 10].join("\n");
    let demand = read(&format!("time,item,direction\n{rows}\n18:00,one,out"), &[]).demand.unwrap();
    assert_near(demand.curve.at(0.2), 0.2, 1e-9);
    assert!(demand.classes.is_empty());
}

#[test]
fn the_sample_gives_three_classes_and_its_mix() {
    let log = read(&sample_log(), &[]);
    let demand = log.demand.as_ref().unwrap();
    let class_of = |name| demand.class_of(log.traffic.as_ref()?.item(name)?);
    assert_eq!((demand.classes.len(), class_of("sku-1000"), class_of("SKU-1299")), (3, Some(0), Some(2)));
    assert!(demand.classes.is_sorted_by(|a, b| a.demand / a.loads > b.demand / b.loads));
    assert_near(log.traffic.unwrap().dual_share().unwrap(), 0.6, 0.03);
}
