//! Random racks, written out in random styles. Each must come back as it is, or as a question.

use super::*;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug)]
struct Bin {
    aisle: u32,
    side: u32,
    column: u32,
    level: u32,
    state: State,
}

/// Headers, and each bin's cells. The code is the last of them.
type Place = (&'static [&'static str], fn(Bin) -> Vec<String>);

fn letter(number: u32) -> String {
    let one = |number: u32| char::from(b'A' + (number - 1) as u8).to_string();
    if number > 26 { one((number - 1) / 26) + &one((number - 1) % 26 + 1) } else { one(number) }
}

fn side(bin: Bin) -> &'static str {
    ["L", "R"][bin.side as usize]
}

const PLACES: [Place; 11] = [
    (&["Location"], |b| vec![format!("{}-{}-{:02}-{}", letter(b.aisle), side(b), b.column, b.level)]),
    (&["Lagerplatz"], |b| vec![format!("{:02}.{:03}.{:02}.{}", b.aisle, b.column, b.level, side(b))]),
    (&["Bin"], |b| vec![format!("{}-{}{:02}-{}", letter(b.aisle), b.side + 1, b.column, b.level)]),
    (&["Bin"], |b| vec![format!("{}-{}-{}-{}", b.aisle, b.side + 1, b.column, b.level)]),
    (&["Bin"], |b| vec![format!("{}/{}/{}/{}", b.aisle, side(b), letter(b.column), 10 * b.level)]),
    (&["Site", "Bin"], |b| vec![format!("S{}", b.aisle), format!("K-{}-{}-{}", side(b), b.column, b.level)]),
    (&["Oddzial", "Bin"], |b| vec![letter(b.aisle), format!("K-{}-{}-{}", side(b), b.column, b.level)]),
    (&["bin_id", "name"], |b| {
        vec![
            (b.aisle * 7919 + b.column * 131 + b.level * 17 + b.side).to_string(),
            format!("{}-{}-{}-{}", b.aisle, side(b), b.column, b.level),
        ]
    }),
    (&["Aisle", "Side", "Bay", "Tier", "Barcode"], |b| {
        let numbers = [b.aisle, b.side + 1, 2 * b.column + b.side - 1, b.level].map(|number| number.to_string());
        numbers.iter().cloned().chain([numbers.join("_")]).collect()
    }),
    (&["Bank", "Bay", "Level", "Location"], |b| {
        let bank = 2 * b.aisle + b.side - 1;
        vec![
            bank.to_string(),
            b.column.to_string(),
            b.level.to_string(),
            format!("{bank}{:03}{:02}", b.column, b.level),
        ]
    }),
    (&["Aisle", "X", "Y", "Z", "Slot"], |b| {
        let numbers = [b.aisle, b.column, b.side + 1, b.level].map(|number| number.to_string());
        numbers.iter().cloned().chain([numbers.join(":")]).collect()
    }),
];

/// Headers, and the cells for an open, an occupied and a blocked bin.
const CONTENTS: [(&str, [&str; 3]); 9] = [
    ("Status", ["Empty", "FULL", "locked"]),
    ("Zustand", ["leer", "belegt", "gesperrt"]),
    ("Status", ["0", "1", "2"]),
    ("Item|Qty|PB|RB", ["|0||", "P12|3,5||", "P12|1||X"]),
    ("Available|Block movement", ["TRUE|", "FALSE|", "TRUE|Inbound"]),
    ("Material|Blokada", ["<< empty >>|", "7001|", "|tak"]),
    ("Material|Flaga", ["|", "7001|", "7001|!"]),
    ("SKU|Active", ["-|yes", "A-77|yes", "-|no"]),
    ("Pallet", ["", "P1", "#N/A"]),
];

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_rack_comes_back_or_a_question_does(
        (aisles, sides, columns, levels) in (1..=3u32, 1..=2u32, 6..40u32, 2..6u32),
        lots in prop::collection::vec(0..10u8, 97),
        (place, contents) in (0..PLACES.len(), 0..CONTENTS.len()),
        separator in prop::sample::select(&[",", ";", "\t", "|"][..]),
        (title, is_upper_case, stride) in (prop::sample::select(&["", "Stock of 3 March\n\n"][..]), any::<bool>(), prop::sample::select(&[1, 1009][..])),
    ) {
        let bin = |index: u32| Bin {
            side: index % sides,
            level: index / sides % levels + 1,
            column: index / sides / levels % columns + 1,
            aisle: index / sides / levels / columns + 1,
            state: match lots[index as usize % lots.len()] { 0 => State::Blocked, 1..4 => State::Open, _ => State::Occupied },
        };
        let count = aisles * sides * columns * levels;
        let bins: Vec<Bin> = (0..count).map(|index| bin(index * stride % count)).collect();
        // A rack with no open bin looks like a list of stock, and one with no load like nothing at all.
        prop_assume!([State::Open, State::Occupied].iter().all(|&state| bins.iter().filter(|bin| bin.state == state).count() > 1));
        let (headers, cells) = PLACES[place];
        let (more_headers, more_cells) = CONTENTS[contents];
        let line = |first: Vec<String>, rest: &str| {
            first.iter().map(String::as_str).chain(rest.split('|')).map(|cell| format!("\"{cell}\"")).collect::<Vec<_>>().join(separator) + "\r\n"
        };
        let header = line(headers.iter().map(|&name| name.into()).collect(), more_headers);
        let rows: String = bins.iter().map(|&bin| line(cells(bin), more_cells[bin.state as usize])).collect();
        let text = format!("{title}{}{rows}", if is_upper_case { header.to_uppercase() } else { header });

        let mut reading = read(&text, &[]);
        // A move that touched a flagged bin would raise this question.
        if more_headers.ends_with("Flaga") {
            reading = read(&text, &[("column:Flaga", "any entry blocks")]);
        }
        if reading.findings.is_settled() {
            let mut truth: BTreeMap<u32, BTreeMap<String, _>> = BTreeMap::new();
            for &bin in &bins {
                truth.entry(bin.aisle).or_default().insert(cells(bin).pop().unwrap(), (bin.column - 1, bin.level - 1, bin.state));
            }
            let as_read = |bins: &AisleBins| {
                let known = |slot: Slot| Some((bins.code(slot).to_owned(), (slot.column.into(), slot.level.into(), bins.state(slot)?)));
                bins.grid.each_slot().filter_map(known).collect::<BTreeMap<_, _>>()
            };
            let is_right = reading.aisles.iter().map(as_read).eq(truth.into_values());
            let described = list_for(Audience::Page, &text, &whole_description(&reading.findings));
            prop_assert_eq!(letters(&described), letters(&reading));
            prop_assert!(described.findings.decisions.iter().all(|decision| decision.is_set || decision.options.is_empty()));
            prop_assert!(is_right, "{}\n{}", &text[..text.len().min(400)], letters(&reading));
        } else {
            prop_assert!(!questions(&reading).is_empty(), "{:?}", reading.findings.refusal);
        }
    }
}
