//! What in a movement log names the bin that each row stores in or fetches from.

use super::directions::named_places;
use crate::{
    description::{Decisions, FROM_AND_TO, Guess, Key, option},
    format::log::{BinColumns, Directions, Evidence, Whereabouts},
    sniff::{list::code_column::holds_positions, listing::Listing, roles::Role},
};
use esa_text::text;

/// So many different names are no zones or stations, even if we cannot tell how they are built.
const MANY_NAMES: usize = 40;

/// `taken` are the columns that have another role.
pub(super) fn sniff(
    listing: &Listing,
    directions: &Directions,
    taken: &[usize],
    decisions: &mut Decisions,
) -> Option<BinColumns> {
    let holds_bins = |&column: &usize| {
        listing.varies(column)
            && (holds_positions(listing, column) || listing.values(column, MANY_NAMES).len() == MANY_NAMES)
    };
    let free: Vec<usize> = listing.free_for(Key::Location).filter(|column| !taken.contains(column)).collect();
    let (from_and_to, are_bins) = match &directions.evidence {
        Evidence::Places(places) => {
            let in_the_rack = places.lie.values().filter(|&&lie| lie == Whereabouts::InTheRack).count();
            (Some([places.from, places.to]), in_the_rack > 1)
        }
        _ => {
            let named = named_places(listing, &free);
            (named, named.is_some_and(|columns| columns.iter().all(holds_bins)))
        }
    };
    let from_and_to = from_and_to.map(|[of_retrievals, of_storages]| BinColumns { of_retrievals, of_storages });
    let in_column = |column: usize| BinColumns { of_retrievals: column, of_storages: column };
    let named = free.iter().copied().filter(|&column| listing.has_role(column, Role::Location)).filter(holds_bins);
    let guess = match from_and_to.filter(|_| are_bins) {
        Some(columns) => Guess::sure(Some(columns)),
        None => Guess::or_none(listing.first_of(named).map(|guess| guess.map(in_column))),
    };

    let columns = listing.column_options(option("none", text!("answer-none"), None));
    let mut options: Vec<_> =
        columns.into_iter().map(|each| option(each.answer, each.label, each.value.map(in_column))).collect();
    options.extend(from_and_to.map(|columns| option(FROM_AND_TO, text!("answer-from-and-to"), Some(columns))));
    decisions.pick(Key::Location, text!("choice-log-bin"), &options, guess)
}
