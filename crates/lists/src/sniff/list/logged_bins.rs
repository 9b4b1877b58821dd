//! Where the bins lie that a log names. Their codes are read as a list of one column would be.

use super::{axes::NamedAxes, gives_both_axes, layout, numbering, position};
use crate::{
    cells::code::natural_order,
    description::{Decisions, Key},
    file::sheet::Sheet,
    read::list::{
        aisles::{self, AisleRows},
        entries::{self, Entry},
    },
    sniff::listing::Listing,
    table::{Table, TableFormat},
    traffic::{BinPlace, BinPositions},
};

/// A code that cannot be read has no place. If none can, none has.
pub fn sniff(codes: &[String], expects_two_sides: bool, decisions: &mut Decisions) -> BinPositions {
    let mut positions = BinPositions { places: vec![None; codes.len()], ..BinPositions::default() };
    place(codes, expects_two_sides, &mut positions, decisions);
    positions
}

fn place(
    codes: &[String],
    expects_two_sides: bool,
    positions: &mut BinPositions,
    decisions: &mut Decisions,
) -> Option<()> {
    let mut in_order: Vec<(&String, u32)> = codes.iter().zip(0..).collect();
    in_order.sort_by(|(one, _), (other, _)| natural_order(one, other));
    // A row's number is its code's place among `codes`.
    let mut sheet = Sheet::empty();
    for (code, number) in in_order {
        sheet.push(&[code], number).ok()?;
    }
    let table = Some(Table::new(&sheet, &TableFormat::default())).filter(|table| !table.data.is_empty())?;
    let listing = Listing::new(&table, decisions);
    let position =
        position::with_code(&listing, Some(0), NamedAxes::of(&listing), decisions).ok().filter(gives_both_axes)?;

    // The replay reports the rows whose codes these leave out.
    let problems = &mut Vec::new();
    let mut entries = entries::read(&position, &listing, problems, &mut 0);
    part_sides_from_aisles(&mut entries);
    numbering::sniff(&listing, &mut entries, expects_two_sides, decisions).ok()?;
    positions.has_lanes = entries.iter().any(|entry| entry.depth != entries[0].depth);
    let mut aisles = aisles::gather(entries).ok()?;
    drop_strays(&mut aisles, decisions);
    aisles::settle_sides(&mut aisles, problems);
    let (first, depot_at_last_column) = layout::sniff_corner(&aisles, decisions);
    positions.depot_at_last_column = depot_at_last_column;
    for (aisle, index) in aisles.iter().zip(0..) {
        for entry in &aisle.entries {
            let [column, level] = [0, 1].map(|axis| entry.place[axis] - first[axis]);
            let place = BinPlace { aisle: index, side: aisle.side_of(entry), column, level };
            positions.places[entry.row.number() as usize] = Some(place);
        }
    }
    positions.aisles = aisles.into_iter().map(|aisle| aisle.name).collect();
    Some(())
}

/// `A2L` and `A2R` are the two sides of one aisle, and have one crane.
fn part_sides_from_aisles(entries: &mut [Entry]) {
    let side_of = |entry: &Entry| match entry.aisle.as_bytes() {
        [.., b'0'..=b'9', side @ (b'L' | b'R')] if entry.side.is_empty() => Some(*side),
        _ => None,
    };
    let count = |side: u8| entries.iter().filter(|entry| side_of(entry) == Some(side)).count();
    if 4 * count(b'L').min(count(b'R')) < entries.len() {
        return;
    }
    for entry in entries.iter_mut().filter(|entry| side_of(entry).is_some()) {
        let side_starts_at = entry.aisle.len() - 1;
        entry.side = entry.aisle.to_mut().split_off(side_starts_at).into();
    }
}

/// A mistyped code or a dummy bin must not add a crane, nor make every column or level count from 0.
fn drop_strays(aisles: &mut Vec<AisleRows>, decisions: &Decisions) {
    const MOST_STRAYS: usize = 2;
    const TIMES_AS_MANY: usize = 10;
    let is_stray = |count: usize, usual: usize| count <= MOST_STRAYS && TIMES_AS_MANY * count <= usual;
    let largest = aisles.iter().map(|aisle| aisle.entries.len()).max().unwrap_or(0);
    aisles.retain(|aisle| !is_stray(aisle.entries.len(), largest));
    for (axis, key) in [Key::FirstColumn, Key::FirstLevel].into_iter().enumerate() {
        let entries = || aisles.iter().flat_map(|aisle| &aisle.entries);
        let numbered = |number: u32| entries().filter(|entry| entry.place[axis] == number).count();
        if is_stray(numbered(0), numbered(1)) && !decisions.is_answered(&key) {
            aisles.iter_mut().for_each(|aisle| aisle.entries.retain(|entry| entry.place[axis] > 0));
        }
    }
    aisles.retain(|aisle| !aisle.entries.is_empty());
}
