mod exports;
mod forbidden_moves;
mod kinds;
mod next_export;
mod styles;
mod vouching;
mod workbooks;
mod zones;

use super::{answers, list_for, read_log, read_with, whole_description};
use crate::{
    cells::code::natural_order,
    description::{Answers, Audience, Decision},
    errors::{FileRole, Problem, Refusal},
    file::{ListFile, WorkbookReader, check_bytes, write_workbook},
    moves::{MovePlan, move_list, ranking},
    rack::{AisleBins, Place, State},
    reading::Reading,
    sample::{sample, sample_log},
    screen::previews,
};
use esa_explorer::{
    Aisle,
    internal::{
        aisle::{AisleExt, DemandCurve, Equipment},
        rack::Slot,
    },
};
use esa_testing::{assert_near, seeded};
use esa_text::english;
use proptest::prelude::*;
use workbooks::{SHEET_DATA, workbook, workbook_text};

/// Slots of 1.0 m × 1.8 m and a crane of 3 m/s and 1 m/s: the real-crane example of docs/simulator.md.
fn pallet_crane(depot: [f64; 2], transfer: f64) -> Equipment {
    let mut aisle = Aisle::new(1, 1, [1.0, 1.8], [3.0, 1.0]);
    aisle.depot = depot;
    aisle.transfer = transfer;
    aisle.equipment().unwrap()
}

const HEADER: &str = "location,aisle,side,column,level,occupied\n";

fn read(text: impl AsRef<[u8]>, set: &[(&str, &str)]) -> Reading {
    list_for(Audience::Script, text, &answers(set))
}

fn refusal_of(reading: &Reading) -> String {
    english(&reading.findings.refusal.as_ref().unwrap().text(FileRole::Bins))
}

fn decision<'a>(reading: &'a Reading, key: &str) -> &'a Decision {
    reading.findings.decisions.iter().find(|decision| decision.spelled_key() == key).unwrap()
}

fn questions(reading: &Reading) -> Vec<String> {
    crate::tests::questions(&reading.findings)
}

/// Each aisle as `name:` and a letter a slot, column by column: `#` occupied, `.` open, `x` blocked, `_` no bin.
#[track_caller]
fn racks(text: &str, answers: &[(&str, &str)]) -> String {
    letters(&read(text, answers))
}

#[track_caller]
fn letters(reading: &Reading) -> String {
    assert_eq!((questions(reading), &reading.findings.refusal), (vec![], &None));
    let letter = |state| match state {
        Some(State::Occupied) => '#',
        Some(State::Open) => '.',
        Some(State::Blocked) => 'x',
        None => '_',
    };
    let rack = |bins: &AisleBins| bins.grid.each_slot().map(|slot| letter(bins.state(slot))).collect::<String>();
    reading.aisles.iter().map(|bins| format!("{}:{}", bins.name, rack(bins))).collect::<Vec<_>>().join(" ")
}

fn plan(bins: &AisleBins) -> MovePlan {
    MovePlan::new(bins, pallet_crane([0.0, 0.0], 6.0), &DemandCurve::with_skew(0.8))
}

#[test]
fn files_as_systems_and_spreadsheets_save_them() {
    for text in [
        "column,level,occupied\n1,1,1\n2,1,0\n3,1,1",
        "\u{feff}Stock, 1 March\r\n\r\n BAY ; Tier ;Weight; Is Full \r\n 01 ; 1 ;1,5; YES \r\n;;;\r\n2;1;0,0;no\r\n3.0;1;2,5;Yes\r\n",
        "sep=|\nx|y|Empty\n0|0|\n1|0|X\n2|0|\n",
        "Spalte\tEbene\tMenge\r1\t1\t1.234,5\r2\t1\t0,00\r3\t1\t2 St\r",
        "\"Bay No.\", \"Level\", \"Item Code\"\n1, A, \"a1, b\"\n2, A, -\nBay No.,Level,Item Code\n3, A, =\"007\"\n",
        "col,lvl,qty\n1,1,0\n1,1,4\n2,1,\n3,1,2\n3,1,0",
        "1-1,full\n2-1,empty\n3-1,full",
    ] {
        assert_eq!(racks(text, &[]), ":#.#", "{text}");
    }
}

#[test]
fn positions_come_from_codes() {
    for (codes, expected) in [
        (["A-01-01", "A-02-01", "A-03-02"], "A:#_.__#"),
        (["01-001-01", "01-002-01", "01-003-02"], "01:#_.__#"),
        (["A1:0:0", "A1:1:0", "A1:2:1"], "A1:#_.__#"),
        (["A0101", "A0201", "A0302"], "A:#_.__#"),
        (["a01-1", "A02-1", "A03-2"], "a:#_.__#"),
        (["A1.C1.L1", "A1.C2.L1", "A1.C3.L2"], "A1:#_.__#"),
        (["L-01-1", "R-01-1", "L-02-1"], ":#.#_"),
        (["7-01-1-L", "7-01-1-R", "7-02-1-L"], "7:#.#_"),
        (["10-1-1", "2-1-1", "02-2-1"], "2:.# 10:#"),
    ] {
        let [a, b, c] = codes;
        assert_eq!(racks(&format!("Bin,Status\n{a},Occupied\n{b},FREE\n{c},occupied"), &[]), expected);
    }
}

#[test]
fn blocked_bins_come_from_a_status_or_a_flag() {
    assert_eq!(racks("bin,status\nA-1-1,full\nA-2-1,Locked\nA-3-1,empty", &[]), "A:#x.");
    assert_eq!(racks("bin,status,qty\nA-1-1,active,3\nA-2-1,blocked,1\nA-3-1,active,0", &[]), "A:#x.");
    assert_eq!(racks("bin,sku,blocked\nA-1-1,a,\nA-2-1,,Y\nA-3-1,,N", &[("depot", "the last column")]), "A:.x#");
}

#[test]
fn a_bin_is_open_only_if_its_whole_row_agrees() {
    for (header, open, doubtful, reported) in [
        ("qty,status,locked", "0,ok,N", "0,Damaged,N", false),
        ("qty,Putaway blocked", "0,N", "0,Y", false),
        ("qty,active", "0,Y", "0,N", false),
        ("status", "Empty", "Empty (blocked)", false),
        ("qty,full", "0,N", "5,N", true),
        ("sku,qty", "P1,0", "P1,n/a", true),
        ("desc,qty", "Bolt,0", "Bolt M6,0,5", true),
        ("desc,qty", "Bolt,0", "Bolt", true),
        ("qty", "0", "####", true),
    ] {
        let rows: String = (1..=24).map(|bay| format!("A-{bay}-1,{open}\n")).collect();
        let text = format!("bin,{header}\n{rows}A-25-1,{doubtful}\n");
        assert_eq!(racks(&text, &[]), format!("A:{}x", ".".repeat(24)), "{doubtful}");
        assert_eq!(read(&text, &[]).findings.problems.len(), usize::from(reported), "{doubtful}");
    }
}

#[test]
fn only_what_names_a_bin_is_taken_for_its_code() {
    let first_code = |text| read(text, &[]).aisles[0].code(Slot::default()).to_owned();
    assert_eq!(first_code("location,bay,level,qty\nMAIN,1,1,0\nMAIN,2,1,1\nMAIN,3,1,1"), "1-1");
    assert_eq!(first_code("Code,Location,Qty\nP-1-1,A-01-01,0\nP-2-1,A-02-01,5"), "A-01-01");
    let same_part = [("column", "code part 2"), ("unlisted", "open bins"), ("columns", "10"), ("levels", "10")];
    // One part cannot hold both the column and the level, so an assumed bin's code is spelled out.
    let reading = read("location,level,sku\nA-10,10,P1\nA-2,2,P2", &same_part);
    assert!(reading.findings.is_settled());
    let bins = &reading.aisles[0];

    assert!(bins.each_bin().any(|place| bins.is_assumed(place) && bins.code(place) == "A-2-10"));
}

#[test]
fn a_flag_in_unknown_words_is_asked_about() {
    let list = |header: &str, cells: [&str; 6]| {
        let rows = cells.iter().zip(1..).map(|(cells, column)| format!("\nA-{column}-1;{cells}"));
        read(format!("bin;{header}{}", rows.collect::<String>()), &[])
    };
    assert_eq!(questions(&list("pallet", ["ANO", "ANO", "NE", "ANO", "NE", "NE"])), ["pallet=ANO", "pallet=NE"]);
}

#[test]
fn what_is_ambiguous_is_asked() {
    for (text, answers, expected) in [
        ("bin,status\nA-1-1,full\nA-2-1,QC\nA-3-1,empty", [("status=QC", "blocked")], "A:#x."),
        ("bin,full\nA-1-1,1\nA-1-2,0\nA-1-3,1", [("column", "code part 3")], "A:#.#"),
        ("bin,full\nA00101,1\nA00901,0", [("levelDigits", "2")], "A:#_______."),
        ("bin,full\nA-1-2-1,1\nA-2-2-1,0", [("side", "code part 2")], "A:__#."),
        ("row,bay,level,full\n1,1,1,1\n2,1,1,0", [("aisle", "row")], "1:# 2:."),
        ("zone,aisle,bay,level,full\nCold,1,1,1,0\nDry,1,2,1,1", [("area", "zone")], "Cold 1:. Dry 1:_#"),
        ("bin,bay,level,full\nA-7-1,1,1,0\nB-8-1,2,1,1", [("aisle", "code part 1")], "A:. B:_#"),
        ("lane,bay,level,full\n1,1,1,0\n2,1,1,1", [("repeats", "the same bin")], ":#"),
        ("bay,level,full\n1,1,\n2,1,", [("occupancy", "full")], ":.."),
        ("bay,level,full\n101,1,1\n102,1,0", [("firstColumn", "101")], ":#."),
        ("bin,sku\nA-1-1,a\nA-3-1,b", [("unlisted", "open bins")], "A:#_#"),
        ("A-1-1\nA-3-1", [("occupancy", "only occupied bins are listed")], "A:#_#"),
    ] {
        assert_eq!(questions(&read(text, &[])), [answers[0].0], "{text}");
        assert_eq!(racks(text, &answers), expected);
    }
}

#[test]
fn unlisted_bins_are_named_in_the_lists_pattern() {
    let answers = [("occupancy", "only occupied bins are listed"), ("columns", "12"), ("levels", "3")];
    for (text, expected) in [
        ("A-01-1\nA-03-2", "A-10-3"),
        ("B0101\nB0302", "B1003"),
        ("C.1.A\nC.11.B", "C.10.C"),
        ("bin,bay,level\nW/002/1,2,1\nW/003/2,3,2", "W/010/3"),
        ("aisle,bay,level\nA,2,1\nA,3,2", "A-10-3"),
    ] {
        assert_eq!(read(text, &answers).aisles[0].code(Slot { column: 9, level: 2, side: 0 }), expected);
    }
}

#[test]
fn bad_rows_are_reported_by_number_and_cause() {
    let rows = "a,A,L,1,1,1\r\n\r\nb,A,R,x,1,0\r\nc,A,R,2,,0\r\nd,A,R,2,1,maybe\r\ne,A,M,3,1,0\r\nf,A,L,1,1,0\r\n\
                g,A,L,4,1,0\r\nh,A,L,5,1,0,\"12 inch\r\ni,A,L,6,1,0,\r\nj,A,L,7,1,0,\r\n";
    let reading = read(format!("{}{rows}", HEADER.replace('\n', ",note\n")), &[]);
    let problems: Vec<_> = reading
        .findings
        .problems
        .iter()
        .map(|problem| format!("{}: {}", problem.row, english(&problem.error.text())))
        .collect();
    assert_eq!(
        problems,
        [
            "4: column “x” is not a whole number from 0 up",
            "5: the level is missing",
            "6: occupied “maybe” is not a known word for occupied, open or blocked, so the bin is treated as blocked",
            "7: side “M” is a third one, after “L” and “R”",
            "8: “f” has the same position as “a”, so both are left alone",
            "10: a quote (\") is left open, which hides the next 2 rows",
        ]
    );
}

#[test]
fn lists_past_the_limits_are_refused() {
    let refusal = |rows: &str| refusal_of(&read(format!("{HEADER}{rows}"), &[]));
    assert!(refusal("a,A,L,99999999999,1,1").starts_with("Row 2 is past the limit of 10,000 columns"));
    assert!(refusal("a,A,L,1,1,0\nb,A,L,9000,900,1").contains("1,000,000 places"));
    let whole = |text: &str| refusal_of(&read(text, &[]));
    let with_header = |bins: usize| whole(&format!("bin\n{}", "x\n".repeat(bins)));
    assert!(with_header(500_001).contains("500,000 rows") && !with_header(500_000).contains("500,000"));
    for separator in [",", ";", "\t"] {
        assert!(whole(&vec!["x"; 251].join(separator)).contains("more than 250 cells"), "{separator}");
    }
    assert!(whole(" \n\n").starts_with("The file is empty"));
    assert!(
        check_bytes(50e6).is_ok() && english(&check_bytes(51e6).unwrap_err().text(FileRole::Bins)).contains("50 MB")
    );
}

#[test]
fn full_and_empty_aisles_have_no_plan() {
    let reading = read(format!("{HEADER}a,A,L,1,1,1\nb,A,L,2,1,1\nc,B,L,1,1,0"), &[]);
    let [full, empty] = [0, 1].map(|aisle| plan(&reading.aisles[aisle]));
    assert!(full.moves.is_empty() && english(&full.aisle.unwrap_err().text()).contains("nothing to gain"));
    assert!(english(&empty.aisle.unwrap_err().text()).contains("no loads"));
}

#[test]
fn a_plan_that_can_be_checked_by_hand() {
    let rows = (1..=30).map(|column| format!("={column},A,L,{column},1,{}\n", u8::from(column == 2 || column > 28)));
    let reading = read(format!("{HEADER}{}", rows.collect::<String>()), &[]);
    let plans = [plan(&reading.aisles[0])];
    // Three loads and one open bin make columns 1 to 4 the ESA; a column takes a third of a second.
    assert_eq!(plans[0].esa_size, 4);
    assert_near(plans[0].seconds(), (28.5 + 25.0 + 26.0 + 27.0) / 3.0 + 0.9 + 4.0 * 6.0, 1e-9);
    assert_eq!(plans[0].cycles_to_form(0), (3.0f64 / 2.0 + 3.0).round());
    let moves = move_list(&reading.aisles, &plans).csv(',', false, &english);
    assert_eq!(moves, "\u{feff}aisle,move,from,to,seconds,assumed\r\nA,1,'=29,'=4,29.8,0\r\nA,2,'=30,'=3,30.6,0\r\n");
    let ranked = ranking(&reading.aisles, &plans).csv(',', false, &english);
    assert!(ranked.contains("\r\nA,4,'=4,1,open,1.2,0\r\nA,5,'=5,0,open,1.5,0\r\n") && ranked.lines().count() == 31);
}

#[test]
fn the_sample_reads_unaided_and_the_local_search_shortens_its_route() {
    let reading = read(sample(), &[]);
    assert!(reading.findings.is_settled() && reading.findings.problems.is_empty());
    let plan = MovePlan::new(&reading.aisles[0], pallet_crane([0.0, 0.0], 0.0), &DemandCurve::with_skew(0.8));
    assert!(plan.moves.len() > 200 && plan.seconds_saved > 0.003 * plan.seconds());
}

#[test]
fn codes_sort_naturally() {
    assert!(["1", "2", "10", "a2", "A10", "A10-2", "b"].is_sorted_by(|a, b| natural_order(a, b).is_lt()));
}

fn read_and_plan(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    if ListFile::new(FileRole::Bins, text.as_bytes()).is_err() {
        return true;
    }
    [&[][..], &[("occupancy", "only occupied bins are listed")]].into_iter().all(|answers| {
        let reading = read(&*text, answers);
        let plans: Vec<_> = reading.aisles.iter().map(plan).collect();
        reading.findings.refusal.is_some() == (ranking(&reading.aisles, &plans).rows == 0)
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_fewest_moves_keep_every_load_and_leave_all_inside(
        states in prop::collection::vec(prop::sample::select(&["1", "1", "1", "0", "0", "blocked", "absent"]), 2..400),
        levels in 1..9usize,
        sides in 1..=2usize,
    ) {
        let row = |(index, state)| format!("b{index},A,{},{},{},{state}\n", index % sides, index / sides / levels, index / sides % levels);
        let rows: String = states.into_iter().enumerate().filter(|(_, state)| *state != "absent").map(row).collect();
        for bins in &read(format!("{HEADER}{rows}"), &[]).aisles {
            let plan = plan(bins);
            let mut states: Vec<_> = bins.grid.each_slot().map(|slot| (slot, bins.state(slot))).collect();
            for step in &plan.moves {
                for (slot, before, after) in [(step.from, State::Occupied, State::Open), (step.to, State::Open, State::Occupied)] {
                    let place = states.iter_mut().find(|place| place.0 == slot.slot).unwrap();
                    prop_assert_eq!(place.1.replace(after), Some(before));
                }
            }
            let (inside, outside) = plan.ranked.split_at(plan.esa_size);
            let loads_inside = states.iter().filter(|(slot, state)| *state == Some(State::Occupied) && inside.contains(&(*slot).into()));
            prop_assert_eq!(loads_inside.count() as u32, bins.count(State::Occupied));

            let time = |place: &Place| plan.equipment.crane.time((0.0, 0.0), place.slot.centre());
            let boundary = inside.iter().map(time).fold(0.0, f64::max);
            prop_assert!(outside.iter().all(|slot| time(slot) > boundary - 1e-9));
            // No move could be saved by swapping a load on the boundary for an open bin on it.
            let on_boundary = |slots: &[Place], state| slots.iter().any(|slot| time(slot) > boundary - 1e-9 && time(slot) < boundary + 1e-9 && bins.state(*slot) == Some(state));
            prop_assert!(!(on_boundary(inside, State::Open) && on_boundary(outside, State::Occupied)));
        }
    }

    #[test]
    fn lanes_are_planned_safely_from_any_depot(
        states in prop::collection::vec(prop::sample::select(&["1", "1", "1", "0", "0", "0", "blocked", "absent"]), 200..400),
        depot in prop::sample::select(&[[0.0, 0.0], [20.0, 3.0]][..]),
    ) {
        let row = |(index, state)| format!("b{index},{},{},{},{state}\n", index / 6, index / 2 % 3, index % 2 + 1);
        let rows: String = states.into_iter().enumerate().filter(|(_, state)| *state != "absent").map(row).collect();
        let reading = read(format!("bin,bay,level,depth,occupied\n{rows}"), &[("front", "1")]);
        let plan = MovePlan::new(&reading.aisles[0], pallet_crane(depot, 0.0), &DemandCurve::with_skew(0.8));
        // A plan that failed the safety check would have no aisle.
        prop_assert!(reading.findings.is_settled() && plan.aisle.is_ok());
        let inside = &plan.ranked[..plan.esa_size];
        prop_assert!(plan.moves.iter().all(|step| inside.contains(&step.to) && !inside.contains(&step.from)));
        let outer_loads = plan.ranked[plan.esa_size..].iter().filter(|&&place| reading.aisles[0].state(place) == Some(State::Occupied));
        prop_assert_eq!(outer_loads.count(), plan.moves.len());
    }

    #[test] fn no_bytes_make_the_reader_panic(
        noise: Vec<u8>,
        listlike in "(bin,status\n|x;y;qty\n|sep=.)?(([A-Cé]?[0-9]{0,2}[-:,;\t\" ]){0,5}(full|empty|L|é[0-9]{3,4})?\r?\n){0,8}",
        damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..6),
    ) {
        let damaged = |mut bytes: Vec<u8>| {
            for (place, byte) in &damage {
                *place.get_mut(&mut bytes) = *byte;
            }
            bytes
        };
        prop_assert!(read_and_plan(&noise) && read_and_plan(listlike.as_bytes()));
        prop_assert!(read_and_plan(&damaged(sample().as_bytes()[..400].to_vec())));
        let cells = String::from_utf8_lossy(&damaged(SHEET_DATA.into())).into_owned();
        for bytes in [noise, damaged(workbook(SHEET_DATA)), workbook(&cells)] {
            prop_assert!(workbook_text(bytes).map_or_else(|refusal| refusal.contains("damaged") || refusal.contains("MB"), |text| read_and_plan(text.as_bytes())));
        }
    }
}
