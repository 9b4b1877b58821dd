//! No move goes where the list forbids it: a plan is judged against the columns that were not used.

use super::*;
use crate::moves::Move;

/// A bin of `aisle`, for the cells that are added to its row.
#[derive(Clone, Copy)]
struct Bin {
    column: u32,
    level: u32,
    is_left: bool,
    is_full: bool,
}

impl Bin {
    fn code(self) -> String {
        format!("K-{}-{:02}-{}", if self.is_left { "L" } else { "R" }, self.column, self.level)
    }

    /// A number below `count` that looks random.
    fn scattered(self, count: u32) -> u32 {
        (Slot { column: self.column as u16, level: self.level as u16, side: self.is_left.into() }.lot() >> 12) % count
    }
}

fn bins() -> impl Iterator<Item = Bin> {
    (0..24 * 4 * 2).map(|index| {
        let (column, level) = (index / 8 + 1, index / 2 % 4 + 1);
        Bin { column, level, is_left: index % 2 == 0, is_full: (index * 7 + column) % 5 < 3 }
    })
}

type Cell = fn(Bin) -> String;

fn aisle(header: &str, cell: Cell) -> String {
    let rows: String = bins().map(|bin| format!("{},{},{}\n", bin.code(), u8::from(bin.is_full), cell(bin))).collect();
    format!("location,occupied,{header}\n{rows}")
}

fn plans(reading: &Reading) -> Vec<MovePlan> {
    reading.aisles.iter().map(plan).collect()
}

/// The doubts that a settled list's plan raises.
fn raised(reading: &Reading) -> Vec<Decision> {
    assert!(reading.findings.is_settled(), "{:?}", questions(reading));
    let decisions = reading.review(&plans(reading)).map(|findings| findings.decisions).unwrap_or_default();
    decisions.into_iter().filter(|decision| decision.question.is_some() || decision.note.is_some()).collect()
}

/// The moves once the likeliest answer to the one question has been confirmed, and that answer.
#[track_caller]
fn confirmed(text: &str) -> (Vec<[Bin; 2]>, String) {
    let [Decision { key, value, question: Some(_), .. }] = &raised(&read(text, &[]))[..] else {
        panic!("not one question about {}", text.lines().next().unwrap())
    };
    let reading = read(text, &[(&key.to_string(), value)]);
    assert!(raised(&reading).is_empty() && reading.aisles.len() == 1);
    let bin = |place: Place| bins().find(|bin| bin.code() == reading.aisles[0].code(place)).unwrap();
    let moves: Vec<_> = plans(&reading)[0].moves.iter().map(|step| [step.from, step.to].map(bin)).collect();
    assert!(moves.len() > 5, "{}", moves.len());
    (moves, value.clone())
}

fn is_held(bin: Bin) -> bool {
    bin.level == 2 && !bin.column.is_multiple_of(3)
}

fn if_held(bin: Bin, entry: &str, otherwise: &str) -> String {
    if is_held(bin) { entry } else { otherwise }.to_owned()
}

#[test]
fn no_move_touches_a_bin_that_a_column_marks_out_whatever_its_header() {
    let columns: [(&str, Cell); 14] = [
        ("Held by", |bin| if_held(bin, "QA", "")),
        ("Held by", |bin| if_held(bin, "QA", "nobody")),
        ("Hold date", |bin| if_held(bin, &format!("2026-03-{:02}", bin.column), "")),
        ("Out of service date", |bin| if_held(bin, "30.03.2026", "-")),
        ("Max weight", |bin| if_held(bin, "300", "")),
        ("Description", |bin| if_held(bin, "Out of order", "Pallet bin")),
        ("Description", |bin| if_held(bin, "Out of order", &format!("Bin {}", bin.code()))),
        ("Description", |bin| if_held(bin, "Out of order", "")),
        ("Extra", |bin| if_held(bin, "!", "")),
        ("Hold date", |bin| if_held(bin, "2026-03-30", "1900-01-01")),
        ("Held by", |bin| ["ana", "bo", ""][bin.scattered(if is_held(bin) { 2 } else { 3 }) as usize].into()),
        ("In service", |bin| if_held(bin, "N", "")),
        ("Extra", |bin| format!("货位{}{}", bin.code(), if_held(bin, "维修中", ""))),
        ("Extra", |bin| bin.code() + &if_held(bin, "_DEFECT", "")),
    ];
    for (header, cell) in columns {
        let (moves, answer) = confirmed(&aisle(header, cell));
        assert!(moves.iter().flatten().all(|&bin| !is_held(bin)), "{header}: {answer}");
    }
}

#[test]
fn a_mark_on_loads_alone_or_on_open_bins_alone_counts_too() {
    let columns: [(&str, Cell, bool); 6] = [
        ("Description", |bin| if bin.is_full { if_held(bin, "Out of order", "") } else { String::new() }, true),
        (
            "Extra",
            |bin| if !bin.is_full && (is_held(bin) || bin.scattered(2) == 0) { "Sprinkler work" } else { "" }.into(),
            false,
        ),
        ("Held by", |bin| if bin.is_full { if_held(bin, "QA", "") } else { String::new() }, true),
        ("Stage", |bin| if bin.is_full { if_held(bin, "Inspection", "Sold") } else { String::new() }, true),
        (
            "Stock kg",
            |bin| if bin.is_full { format!("{}.5", 300 + bin.scattered(90)) } else { if_held(bin, "412.5", "0.0") },
            false,
        ),
        (
            "Description",
            |bin| {
                if bin.is_full {
                    format!("Bolt M{}", bin.scattered(90))
                } else {
                    if_held(bin, "Out of order", "No stock here")
                }
            },
            false,
        ),
    ];
    for (header, cell, marks_loads) in columns {
        let (moves, answer) = confirmed(&aisle(header, cell));
        assert!(moves.iter().flatten().all(|&bin| !is_held(bin) || bin.is_full != marks_loads), "{header}: {answer}");
    }
}

#[test]
fn no_move_joins_two_kinds_of_bin_whatever_their_header() {
    let columns: [(&str, Cell); 9] = [
        ("Bin height (m)", |bin| if bin.level < 3 { "1.2" } else { "2.1" }.into()),
        ("Height", |bin| if bin.is_left { "1200" } else { "2100" }.into()),
        ("Height (in)", |bin| if bin.is_left { "48" } else { "84" }.into()),
        ("Max weight", |bin| (1500 - 250 * bin.level).to_string()),
        ("Max weight", |bin| (500 + 500 * bin.scattered(2)).to_string()),
        ("Unit type", |bin| ["EUR", "IND"][bin.scattered(2) as usize].into()),
        ("Unit", |bin| if bin.level < 3 { "BOX" } else { "PAL" }.into()),
        ("Served by", |bin| if bin.level < 3 { "Truck" } else { "Lift" }.into()),
        ("Class", |bin| if bin.level < 3 { "H" } else { "S" }.into()),
    ];
    for (header, cell) in columns {
        let (moves, answer) = confirmed(&aisle(header, cell));
        assert_eq!(answer, "kinds of bin", "{header}");
        assert!(moves.iter().all(|&[from, to]| cell(from) == cell(to)), "{header}");
    }
}

#[test]
fn the_question_shows_a_move_of_the_plan() {
    let reading = read(aisle("Height", |bin| if bin.level < 3 { "1.2" } else { "2.1" }.into()), &[]);
    let question = english(raised(&reading)[0].question.as_ref().map(|doubt| &doubt.question).unwrap());
    let code = |place: Place| reading.aisles[0].code(place);
    let is_shown = |step: &Move| question.contains(&format!("in {} to {}.", code(step.from), code(step.to)));
    assert!(plans(&reading)[0].moves.iter().any(is_shown), "{question}");
    assert!(question.contains("“Height”, the first bin has “2.1” and the second has “1.2”"), "{question}");
}

#[test]
fn a_column_that_no_move_breaks_is_named_and_not_asked_about() {
    let columns: [(&str, Cell); 10] = [
        ("Extra", |_| "7".into()),
        ("Extra", |bin| if bin.is_full { "PAL" } else { "" }.into()),
        ("Extra", |bin| format!("x{}-{}", bin.code(), bin.level)),
        ("Extra", |bin| bin.level.to_string()),
        ("Metres along", |bin| (1.35 * f64::from(bin.column)).to_string()),
        ("Check code", |bin| bin.scattered(100).to_string()),
        ("Last count", |bin| format!("2026-03-0{}", 1 + bin.scattered(3))),
        ("Pack unit", |bin| if bin.is_full { ["BOX", "EA", "EA", "EA"][bin.scattered(4) as usize] } else { "" }.into()),
        ("Lot", |bin| if bin.is_full && bin.scattered(4) == 0 { "L77" } else { "" }.into()),
        // A load that stays where it is.
        ("Held by", |bin| if bin.is_full && bin.column == 1 && bin.level == 1 { "QA" } else { "" }.into()),
    ];
    for (header, cell) in columns {
        let reading = read(aisle(header, cell), &[]);
        assert!(raised(&reading).is_empty(), "{header}");
        assert!(english(reading.findings.unused_columns.as_ref().unwrap()).contains(&format!("“{header}”")));
    }
    let coordinates: Cell = |bin| format!("{},{},{}", bin.column, 1 + u8::from(bin.is_left), bin.level);
    assert!(raised(&read(aisle("X,Y,Z", coordinates), &[])).is_empty());
    assert!(read(sample(), &[]).findings.unused_columns.is_none());
}

#[test]
fn a_record_of_users_or_dates_is_asked_about_but_does_not_stop_a_script() {
    let columns: [(&str, Cell); 2] = [
        ("Changed by", |bin| ["ana", "bo", "sys"][bin.scattered(3) as usize].into()),
        ("Last count date", |bin| if bin.scattered(4) > 0 { "31.01.27" } else { "" }.into()),
    ];
    for (header, cell) in columns {
        let text = aisle(header, cell);
        assert!(matches!(raised(&read(&text, &[]))[..], [Decision { note: Some(_), question: None, .. }]), "{header}");
        assert!(raised(&read(&text, &[("unknownColumns", "do not matter")])).is_empty());
    }
}

#[test]
fn a_hold_in_the_stock_list_counts() {
    let master: String = bins().map(|bin| bin.code() + "\n").collect();
    let row = |bin: Bin| format!("{},P1,{},L7\n", bin.code(), if_held(bin, "QA", ""));
    let stock: String = bins().filter(|bin| bin.is_full).map(row).collect();
    let reading = read_with(&format!("Bin\n{master}"), Some(&format!("Bin,Item,Held by,Lot\n{stock}")), None);
    assert_eq!(raised(&reading)[0].spelled_key(), "column:Stock list: Held by");
    assert!(english(reading.findings.unused_columns.as_ref().unwrap()).contains("“Stock list: Lot”"));
}

#[test]
fn each_kind_gets_an_esa_of_its_own() {
    let row = |column: u32| {
        format!("K-{column}-1,{},{}\n", u8::from(column > 26), if column.is_multiple_of(2) { "low" } else { "high" })
    };
    let text = format!("Bin,Full,Size\n{}", (1..=30).map(row).collect::<String>());
    let reading = read(text, &[("column:Size", "kinds of bin")]);
    let plan = plan(&reading.aisles[0]);
    // Each kind has two loads and one open bin, so the first six columns are inside.
    assert_eq!((plan.esa_size, plan.open, plan.moves.len()), (6, 2, 4));
    assert!(plan.ranked[..6].iter().all(|place| place.slot.column < 6));
    assert_near(plan.by_kind.unwrap().at_first, 2.0 * 28.0 / 3.0, 1e-9);

    let each_its_own: String = (1..=300).map(|column| format!("K-{column}-1,{},{column}\n", column % 2)).collect();
    let refusal =
        read(format!("Bin,Full,Serial\n{each_its_own}"), &[("column:Serial", "kinds of bin")]).findings.refusal;
    assert!(english(&refusal.unwrap().text(FileRole::Bins)).contains("more than 200 kinds"));
}

#[test]
fn a_placeholder_is_no_aisle_and_no_crane() {
    for header in ["aisle", "crane"] {
        for placeholder in ["NULL", "n/a", "-", "?", "NaN", "(null)", "\\N"] {
            let rows = format!("1,1,1,1\n1,2,1,0\n2,1,1,1\n2,2,1,0\n{placeholder},3,1,0\n{placeholder},9,1,1\n");
            let reading = read(format!("{header},bay,level,full\n{rows}"), &[]);
            let usable = |bins: &AisleBins| bins.count(State::Open) + bins.count(State::Occupied);
            assert_eq!(reading.aisles.iter().map(usable).sum::<u32>(), 4, "{placeholder}");
            assert_eq!(reading.findings.problems.len(), 2, "{placeholder}");
        }
    }
    assert_eq!(racks("aisle,bay,level,full\nN,1,1,1\nNA,1,1,0\nNB,1,1,1", &[]), "N:# NA:. NB:#");
    assert_eq!(racks("aisle,bay,level,full\n1,1,1,1\n2,1,1,0\nNA,1,1,1", &[]), "1:# 2:.");
    assert_eq!(racks("bin,aisle,full\n1-01-1,NULL,1\n2-01-1,NULL,0\n2-02-1,NULL,1", &[]), "1:# 2:.#");
}

#[test]
fn a_list_that_is_cut_off_or_has_a_hole_gives_no_plan() {
    let master = format!("Bin\n{}", bins().map(|bin| bin.code() + "\n").collect::<String>());
    let rows: String = bins().filter(|bin| bin.is_full).map(|bin| format!("{},\"P 1\",40\n", bin.code())).collect();
    let stock = format!("Bin,Item,Quantity\n{rows}");
    let refusal = |stock: &str| {
        read_with(&master, Some(stock), None).findings.refusal.map(|refusal| english(&refusal.text(FileRole::Bins)))
    };
    let row_start = stock.match_indices('\n').nth(40).unwrap().0 + 1;
    let row = stock[row_start..].lines().next().unwrap();
    for kept in 1..row.len() {
        let said = refusal(&stock[..row_start + kept]).unwrap_or_else(|| panic!("a plan after {}", &row[..kept]));
        assert!(said.contains("row 42") && said.contains("Export it again"), "{said}");
    }
    let [before, after] = [&stock[..row_start + 4], &stock[row_start + 10 * (row.len() + 1) - 3..]];
    for hole in ["", &"\0".repeat(40)] {
        assert!(refusal(&format!("{before}{hole}{after}")).unwrap().contains("missing at row 42"));
    }
    for whole in
        [stock.trim_end().to_owned(), format!("{stock}(115 rows affected)"), format!("{stock}\0\0\0\0\0\0\0\0\0")]
    {
        assert_eq!(refusal(&whole), None);
    }
    let list = aisle("Item", |_| "P1".into());
    assert!(refusal_of(&read(&list[..list.len() - 8], &[])).contains("cut off"));
}

#[test]
fn a_cut_or_a_hole_is_found_whatever_the_order_of_the_columns() {
    let master = format!("Bin\n{}", bins().map(|bin| bin.code() + "\n").collect::<String>());
    let gives_a_plan = |stock: &str| read_with(&master, Some(stock), None).findings.is_settled();
    let stock_with = |header: &str, row: Cell| {
        format!("{header}\n{}", bins().filter(|bin| bin.is_full).map(|bin| row(bin) + "\n").collect::<String>())
    };
    let name_first = stock_with("Item,Quantity,Bin", |bin| format!("Bolt,40,{}", bin.code()));
    let blank_first = stock_with("Lot,Item,Bin,Quantity", |bin| format!(",P1,{},40", bin.code()));
    let bin_first = stock_with("Bin,Item,Quantity", |bin| format!("{},P1,40", bin.code()));
    let damaged = [
        format!("{name_first}Nu"),
        format!("{name_first}Nut,4"),
        format!("{}Nut,40,K-R-24", &name_first[..=name_first.match_indices('\n').nth(40).unwrap().0]),
        format!("{blank_first},P2,K-R"),
        format!("{bin_first}K-R-02-1,P1,4,P2,45\n"),
        format!("{bin_first}K-R-02-P2,45\n"),
    ];
    for stock in damaged {
        assert!(!gives_a_plan(&stock), "{}", stock.lines().last().unwrap());
    }
    let ragged = stock_with("Bin,Item,Lot", |bin| bin.code() + if bin.column == 7 { ",P1" } else { ",P1,L7" });
    for stock in [format!("{name_first}END"), format!("{name_first}Total,4600"), ragged] {
        let refusal = read_with(&master, Some(&stock), None).findings.refusal;
        assert!(refusal.is_none(), "{}", stock.lines().last().unwrap());
    }
}
