//! The columns that give a load's demand class, or its item in a log.

use crate::{
    cells::states::State,
    description::{Decisions, Guess, Key},
    format::list::LoadColumns,
    read::list::{class_letter, entries::Entry},
    sniff::{listing::Listing, roles::Role},
    traffic::SettledLog,
};
use esa_text::text;

/// A class that the open bins have too is the bin's and not the load's, so it counts only if the user says so.
pub(super) fn sniff(
    listing: &Listing,
    bins: &[Entry],
    log: Option<SettledLog>,
    decisions: &mut Decisions,
) -> LoadColumns {
    let open = || bins.iter().filter(|entry| entry.state == State::Open);
    let holds_classes = |&column: &usize| {
        let is_of_loads = 2 * open().filter(|entry| !entry.row.cell(column).is_empty()).count() <= open().count();
        is_of_loads && share_of_others(listing, column) < 0.2
    };
    let guess = Guess::or_none(listing.first_of(listing.columns(Role::Class).filter(holds_classes)));
    let class = listing.pick_column(Key::Class, text!("choice-class"), guess, decisions);
    let item = log.and_then(|log| {
        let matches = |&column: &usize| listing.filled(column).filter(|item| log.traffic.item(item).is_some()).count();
        let named = listing.columns(Role::Item).chain(listing.columns(Role::Carrier));
        let guess = named.max_by_key(matches).filter(|column| matches(column) > 0);
        listing.pick_column(Key::Item, text!("choice-item"), Guess::sure(guess), decisions)
    });
    LoadColumns { class, item }
}

/// The column that holds classes and nothing else.
pub(super) fn only_classes(listing: &Listing, loads: LoadColumns) -> Option<usize> {
    loads.class.filter(|&column| share_of_others(listing, column) == 0.0)
}

/// Of the cells that are not blank, the share that is no class.
fn share_of_others(listing: &Listing, column: usize) -> f64 {
    let filled = || listing.cells(column).filter(|cell| !cell.is_empty());
    filled().filter(|cell| class_letter(cell).is_none()).count() as f64 / filled().count().max(1) as f64
}
