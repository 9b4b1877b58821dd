//! What in a movement log says whether a row stores a load or retrieves one.

mod guess;
mod pairs;
mod places;
mod words;

use crate::{
    cells::numbers::number,
    description::{Decisions, FROM_AND_TO, Guess, IN_AND_OUT, Key, option},
    file::sheet::Row,
    format::log::{Direction, Directions, Evidence, Pairs},
    read::log::directions::by_sign,
    sniff::listing::Listing,
};
use esa_text::{Text, text};
use std::collections::HashSet;

/// The answers to `Key::Direction`.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Unknown,
    /// It holds words, or quantities with a sign.
    Column(usize),
    InAndOut,
    FromAndTo,
    AllOut,
    AllIn,
}

fn is_signed(listing: &Listing, column: usize) -> bool {
    2 * listing.filled(column).filter_map(number).count() > listing.filled(column).count()
        && listing.cells(column).any(|cell| by_sign(cell) == Some(Direction::Out))
}

/// With the directions come the pairs of postings to leave out. `times` are the columns of the time.
pub(super) fn sniff(
    listing: &Listing,
    times: &[usize],
    item: Option<usize>,
    decisions: &mut Decisions,
) -> Option<(Directions, Option<Pairs>)> {
    let mut free: Vec<usize> =
        (0..listing.names.len()).filter(|column| !times.contains(column) && Some(*column) != item).collect();
    let in_and_out = guess::in_and_out_columns(listing, &free).map(|both| both.map(Guess::sure));
    let from_and_to = places::named_columns(listing, &free);
    let guess = guess::way(listing, &free, in_and_out.is_some(), from_and_to.is_some(), decisions);
    let way = pick_way(listing, guess, decisions);
    let is_by_words = matches!(way, Way::Column(column) if !is_signed(listing, column));
    let quantity = if is_by_words || decisions.is_answered(&Key::Quantity) {
        listing.pick_column(Key::Quantity, text!("choice-log-quantity"), guess::quantity(listing, &free), decisions)
    } else {
        None
    };

    let mut directions = Directions { evidence: Evidence::None, kinds: None };
    match way {
        Way::Unknown => return None,
        Way::Column(column) if is_by_words => {
            directions.kinds = Some(words::of_directions(listing, column, quantity, decisions))
        }
        Way::Column(column) => directions.evidence = Evidence::Sign(column),
        Way::InAndOut => {
            let keys = [(Key::In, text!("choice-log-in")), (Key::Out, text!("choice-log-out"))];
            let (stored, retrieved) = pick_two(listing, keys, in_and_out, decisions)?;
            directions.evidence = Evidence::InAndOut { stored, retrieved };
        }
        Way::FromAndTo => {
            let keys = [(Key::From, text!("choice-log-from")), (Key::To, text!("choice-log-to"))];
            let (from, to) = pick_two(listing, keys, from_and_to, decisions)?;
            directions.evidence = Evidence::Places(places::sniff(listing, from, to, decisions));
        }
        Way::AllIn => directions.evidence = Evidence::AllIn,
        Way::AllOut => directions.evidence = Evidence::AllOut(guess::column_with_returns(listing, &free)),
    }

    let quantity = free.iter().copied().find(|&column| guess::names_a_quantity(listing, column));
    let pairs = Pairs { alike: item.into_iter().chain(times.iter().copied()).collect(), quantity };
    let mut found = pairs.find(listing, &directions);
    if !is_by_words {
        free.retain(|column| !directions.columns().contains(column));
        let in_pairs: HashSet<u32> = found.iter().flatten().map(|row| row.number()).collect();
        let evidence = |row: Row| directions.evidence.of(row).filter(|_| !in_pairs.contains(&row.number()));
        directions.kinds = words::of_kinds(listing, &free, &evidence, decisions);
        found.retain(|pair| pair.iter().all(|&row| directions.of(row) != Some(Direction::Neither)));
    }
    let are_left_out = pairs::are_left_out(listing, &directions, times, &found, decisions);
    Some((directions, are_left_out.then_some(pairs)))
}

/// The columns that are named as a move's from and its to, whether or not they give its direction.
pub(super) fn named_places(listing: &Listing, free: &[usize]) -> Option<[usize; 2]> {
    places::named_columns(listing, free).map(|both| both.map(|guess| guess.value))
}

fn pick_way(listing: &Listing, guess: Guess<Way>, decisions: &mut Decisions) -> Way {
    let columns = listing.column_options(option("none", text!("answer-none"), None));
    let columns = columns
        .into_iter()
        .map(|column| option(column.answer, column.label, column.value.map_or(Way::Unknown, Way::Column)));
    let others = [
        option(IN_AND_OUT, text!("answer-in-and-out"), Way::InAndOut),
        option(FROM_AND_TO, text!("answer-from-and-to"), Way::FromAndTo),
        option("every row is a retrieval", text!("answer-all-out"), Way::AllOut),
        option("every row is a storage", text!("answer-all-in"), Way::AllIn),
    ];
    decisions.pick(Key::Direction, text!("choice-log-direction"), &columns.chain(others).collect::<Vec<_>>(), guess)
}

fn pick_two(
    listing: &Listing,
    keys: [(Key, Text); 2],
    guesses: Option<[Guess<usize>; 2]>,
    decisions: &mut Decisions,
) -> Option<(usize, usize)> {
    let mut guesses = guesses.into_iter().flatten();
    let [first, second] = keys.map(|(key, label)| {
        let guess = guesses.next().map_or(Guess::open(None, text!("ask-log-column")), |guess| guess.map(Some));
        listing.pick_column(key, label, guess, decisions)
    });
    first.zip(second)
}
