//! The file's first rows, each with what was made of it, so that a wrong reading is seen at a glance.

use super::{State, aisles::AisleRows, columns::listing::Listing, layout::Layout, words::shortened};
use esa_text::{Text, text};

const ROWS: usize = 8;
const COLUMNS: usize = 12;

/// The header and the rows.
pub(super) fn first_rows(listing: &Listing) -> Vec<Vec<Text>> {
    let columns = || 0..listing.names.len().min(COLUMNS);
    let rows =
        listing.data.iter().take(ROWS).map(|row| columns().map(|column| shortened(row.cell(column)).into()).collect());
    [columns().map(|column| listing.label(column)).collect()].into_iter().chain(rows).collect()
}

/// Puts each row's reading before its cells, and its `first` cells before the others.
pub(super) fn add_readings(
    preview: &mut [Vec<Text>],
    listing: &Listing,
    aisles: &[AisleRows],
    layout: &Layout,
    first: &[usize],
) {
    for cells in preview.iter_mut() {
        let order = first.iter().copied().chain((0..cells.len()).filter(|column| !first.contains(column)));
        *cells = order.filter_map(|column| cells.get(column).cloned()).collect();
    }
    preview[0].insert(0, text!("read-as"));
    for (cells, row) in preview[1..].iter_mut().zip(&listing.data) {
        // An aisle's entries are in the file's order, so the first rows are among its first.
        let found = aisles.iter().find_map(|aisle| {
            Some((aisle, aisle.entries.iter().take(ROWS).find(|entry| entry.row.number() == row.number())?))
        });
        let reading = found.map_or(text!("read-as-left-out"), |(aisle, entry)| {
            let [column, level] = [0, 1].map(|axis| entry.place[axis] - layout.first[axis] + 1);
            let state = match entry.state {
                State::Open => text!("answer-open"),
                State::Occupied => text!("answer-occupied"),
                State::Blocked => text!("answer-blocked"),
            };
            let named = |name: &str, text: Text| if name.is_empty() { Text::NONE } else { text };
            let place = [
                named(
                    if aisles.len() > 1 { &aisle.name } else { "" },
                    text!("read-as-aisle", name = shortened(&aisle.name)),
                ),
                named(&entry.side, text!("read-as-side", name = shortened(&entry.side))),
                text!("read-as-place", column, level),
                if entry.is_rear { text!("read-as-rear") } else { Text::NONE },
            ];
            text!("read-as-bin", place = Text::joined(place, ", "), state)
        });
        cells.insert(0, reading);
    }
}
