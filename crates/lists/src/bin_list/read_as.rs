//! What the import screen shows of a list: the roles that a column can have, and what was made of the first rows.

use super::{State, aisles::AisleRows, layout::Layout, rows::Entry};
use crate::{
    cells::words::shortened,
    listing::{
        Listing,
        preview::{Offer, ROWS},
    },
};
use esa_text::{Text, text};

pub(super) fn roles_of_bins() -> Vec<(Offer, Text)> {
    vec![
        (Offer::Named("location"), text!("choice-location")),
        (Offer::Named("aisle"), text!("choice-aisle")),
        (Offer::Named("side"), text!("choice-side")),
        (Offer::Named("column"), text!("choice-column")),
        (Offer::Named("position"), text!("choice-position")),
        (Offer::Named("level"), text!("choice-level")),
        (Offer::Named("depth"), text!("choice-depth")),
        (Offer::Named("occupancy"), text!("choice-occupancy")),
        (Offer::Bearing("some values block", "blocked"), text!("role-some-block")),
        (Offer::Bearing("any entry blocks", ""), text!("role-any-blocks")),
        (Offer::Bearing("unusual entries block", ""), text!("role-unusual-block")),
        (Offer::Bearing("kinds of bin", ""), text!("role-kinds")),
        (Offer::Bearing("separates racks", "area"), text!("role-separates")),
        (Offer::Named("class"), text!("role-class")),
    ]
}

pub(super) fn roles_of_stock() -> Vec<(Offer, Text)> {
    vec![
        (Offer::Named("location"), text!("choice-location")),
        (Offer::Named("occupancy"), text!("choice-occupancy")),
        (Offer::Named("blocked"), text!("role-some-block")),
        (Offer::Named("class"), text!("role-class")),
    ]
}

/// By their numbers. A row that was left out has none.
pub(super) fn first_rows(listing: &Listing, aisles: &[AisleRows], layout: &Layout) -> Vec<(u32, Text)> {
    let mut numbers: Vec<u32> = listing.data.iter().take(20 * ROWS).map(|row| row.number()).collect();
    // A bin has a row for each row of its stock.
    numbers.dedup();
    let reading = |&number: &u32| {
        // An aisle's entries are in the file's order.
        let (aisle, entry) = aisles.iter().find_map(|aisle| {
            let index = aisle.entries.binary_search_by_key(&number, |entry| entry.row.number()).ok()?;
            Some((aisle, &aisle.entries[index]))
        })?;
        Some((number, read_as(entry, if aisles.len() > 1 { &aisle.name } else { "" }, layout)))
    };
    numbers.iter().take(ROWS).filter_map(reading).collect()
}

fn read_as(entry: &Entry, aisle: &str, layout: &Layout) -> Text {
    let [column, level] = [0, 1].map(|axis| entry.place[axis] - layout.first[axis] + 1);
    let state = match entry.state {
        State::Open => text!("answer-open"),
        State::Occupied => text!("answer-occupied"),
        State::Blocked => text!("answer-blocked"),
    };
    let named = |name: &str, text: Text| if name.is_empty() { Text::NONE } else { text };
    let place = [
        named(aisle, text!("read-as-aisle", name = shortened(aisle))),
        named(&entry.side, text!("read-as-side", name = shortened(&entry.side))),
        text!("read-as-place", column, level),
        if entry.is_rear { text!("read-as-rear") } else { Text::NONE },
    ];
    text!("read-as-bin", place = Text::joined(place, ", "), state)
}
