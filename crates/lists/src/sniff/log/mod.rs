//! The format of a movement log.

mod bins;
mod directions;
mod statuses;
mod times;

use super::{listing::Listing, roles::Role};
use crate::{
    cells::{states::is_nothing, words::mentions},
    description::{Decisions, Guess, Key},
    errors::{FileRole, Refusal},
    format::log::{Direction, Directions, Evidence, LogFormat, Times},
    read,
    table::Table,
};
use esa_text::text;
use std::collections::HashSet;

/// Only a replay has a use for the bins.
pub fn sniff(table: &Table, reads_bins: bool, decisions: &mut Decisions) -> Result<LogFormat, Refusal> {
    let listing = &Listing::new(table, decisions);
    let times = times::sniff(listing, decisions);
    let mut taken: Vec<usize> = times.iter().flat_map(Times::columns).collect();
    let other = listing.free_for(Key::Item).find(|column| !taken.contains(column));
    let named_item = named_item(listing);
    let is_named = named_item.is_some() || decisions.is_answered(&Key::Item);
    // A column whose name we do not know may hold the items that a pallet carries.
    let may_be_items = |column: usize| {
        !taken.contains(&column) && listing.role(column).is_none() && listing.values(column, 5).len() == 5
    };
    let guess = named_item.map_or(Guess::open(other, text!("ask-log-item")), |guess| {
        let has_rival = listing.has_role(guess.value, Role::Carrier) && listing.free_for(Key::Item).any(may_be_items);
        guess.map(Some).unless_vouched_for(!has_rival)
    });
    let item = listing.pick_column(Key::Item, text!("choice-log-item"), guess, decisions);

    let directions = directions::sniff(listing, &taken, item.filter(|_| is_named), decisions);
    taken.extend(directions.iter().flat_map(|(directions, _)| directions.columns()).chain(item));
    let statuses = statuses::sniff(listing, &taken, decisions);
    let crane = listing.pick_column(Key::Crane, text!("choice-log-crane"), guess_crane(listing), decisions);
    let carriers = listing.columns(Role::Carrier).filter(|&column| {
        let names_loads = |(directions, _): &(Directions, _)| names_loads(listing, column, directions);
        !taken.contains(&column) && directions.as_ref().is_some_and(names_loads)
    });
    let guess = Guess::or_none(listing.first_of(carriers));
    let load = listing.pick_column(Key::Load, text!("choice-log-load"), guess, decisions);
    match (times, directions, item) {
        (Some(times), Some((directions, pairs)), Some(item)) => {
            taken.extend(crane.into_iter().chain(load));
            let bins = reads_bins.then(|| bins::sniff(listing, &directions, &taken, decisions)).flatten();
            Ok(LogFormat { times, item, directions, pairs, statuses, crane, load, bins })
        }
        _ => Err(Refusal::LogNeedsColumns),
    }
}

/// Whether a table that was brought as a bin list has a time, an item and a direction in nearly every row.
pub fn is_a_log(table: &Table) -> bool {
    let mut decisions = Decisions::for_a_trial(FileRole::Log);
    let listing = Listing::new(table, &mut decisions);
    if named_item(&listing).is_none() || times::column::guess(&listing).value.is_none() {
        return false;
    }
    let Ok(format) = sniff(table, false, &mut decisions) else { return false };
    let has_its_direction = decisions.get_mut(&Key::Direction).is_some_and(|direction| !direction.was_doubtful);
    let rows = read::log::read(&format, table);
    let goes_both_ways = rows.traffic.storages() > 0 && rows.traffic.retrievals() > 0;
    let has_moves = goes_both_ways || matches!(format.directions.evidence, Evidence::Places(_));
    has_its_direction && has_moves && 20 * rows.problems.len() < table.data.len()
}

/// An item is no small count.
fn named_item(listing: &Listing) -> Option<Guess<usize>> {
    let numbers_lines = |column: usize| listing.holds_small_counts(column) && listing.values(column, 12).len() < 12;
    let is_a_name = |column: usize| mentions(&listing.names[column], "name");
    let codes = listing.columns(Role::Item).filter(|&column| !numbers_lines(column) && !is_a_name(column));
    let guess = listing.first_of(codes).or_else(|| listing.first_of(listing.columns(Role::Item)));
    let guess = guess.or_else(|| listing.first_of(listing.columns(Role::Carrier)))?;
    let is_vouched_for = !listing.holds_small_counts(guess.value);
    Some(guess.unless_vouched_for(is_vouched_for))
}

/// A crane makes many of the moves.
fn guess_crane(listing: &Listing) -> Guess<Option<usize>> {
    let named = [Role::Aisle, Role::Site].into_iter().find_map(|role| listing.first_of(listing.columns(role)));
    let repeats = |column: usize| {
        let different: HashSet<&str> = listing.filled(column).collect();
        different.len() <= (listing.sample().count() / 2).max(10)
    };
    Guess::or_none(named.map(|guess| {
        let is_vouched_for = repeats(guess.value);
        guess.unless_vouched_for(is_vouched_for)
    }))
}

/// Whether the column has many names, and some retrievals repeat that of a storage.
fn names_loads(listing: &Listing, column: usize, directions: &Directions) -> bool {
    let names = |direction| {
        listing.data.iter().filter(move |&&row| directions.of(row) == Some(direction)).map(|row| row.cell(column))
    };
    let stored: HashSet<&str> = names(Direction::In).filter(|name| !is_nothing(name)).collect();
    let has_many = !listing.has_few_words(column) || 2 * stored.len() > names(Direction::In).count();
    has_many && names(Direction::Out).any(|name| stored.contains(name))
}
