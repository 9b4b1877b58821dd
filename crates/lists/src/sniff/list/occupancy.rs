//! Which columns say whether a bin is open, occupied or blocked.

use super::word_column::{self, MOST_STATES};
use crate::{
    cells::{
        states::{State, flag, quantity_state, state_word},
        words::{examples, has_digit},
    },
    description::{CROSS_CHECKS, Decisions, Guess, Key, option},
    errors::FileRole,
    file::sheet::Row,
    format::list::{Occupancy, Test, Witness, WordColumn},
    sniff::{listing::Listing, roles::Role},
};
use esa_text::text;

/// What a column's values say.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// A flag or a status word, with the state that "yes" stands for.
    Words(State),
    Quantity,
    Item,
}

pub(super) fn sniff(listing: &Listing, decisions: &mut Decisions) -> Occupancy {
    let column = listing.stocked.or_else(|| {
        let options =
            listing.column_options(option("only occupied bins are listed", text!("answer-only-occupied"), None));
        let guess = guess_column(listing, decisions.file() == FileRole::Stock);
        decisions.pick(Key::Occupancy, text!("choice-occupancy"), &options, guess)
    });
    let test = column.map_or(Test::Listed, |column| sniff_test(listing, column, decisions));

    let witness = |other: usize| match listing.role(other).filter(|_| Some(other) != column)? {
        Role::Quantity => Some(Witness::Quantity),
        Role::Item => Some(Witness::Item),
        Role::Carrier => Some(Witness::Carrier),
        Role::Status => Some(Witness::Status),
        Role::Occupied => Some(Witness::FullFlag),
        Role::Empty | Role::Available => holds_flags(listing, other).then_some(Witness::OpenFlag),
        _ => None,
    };
    let witnesses: Vec<_> = (0..listing.names.len()).filter_map(|other| Some((other, witness(other)?))).collect();
    let loads = || listing.sample().filter(|&row| test.verdict(row, listing) == Ok(State::Occupied));
    let free_quantity = listing.columns(Role::Available).find(|&other| {
        let has_free_stock = || loads().any(|row| quantity_state(row.cell(other)) == Some(State::Occupied));
        Some(other) != column && !holds_flags(listing, other) && has_free_stock()
    });
    // `Available` means "usable" if bins with a load have it too.
    let means_usable =
        |&other: &usize| holds_flags(listing, other) && loads().any(|row| flag(row.cell(other)) == Some(true));
    let named = [Role::Blocked, Role::Usable, Role::Status].into_iter().flat_map(|role| listing.columns(role));
    let guesses =
        named.chain(listing.columns(Role::Available).filter(means_usable)).filter(|&other| Some(other) != column);
    let labels = [text!("choice-blocked"), text!("choice-also-blocked")];
    let blocking = listing.pick_columns(Key::Blocked(0), labels, &guesses.collect::<Vec<_>>(), decisions);

    for other in
        witnesses.iter().map(|&(other, _)| other).chain(free_quantity).filter(|other| !blocking.contains(other))
    {
        let options = [option(CROSS_CHECKS, text!("role-cross-check"), ())];
        decisions.pick(Key::Bearing(listing.names[other].clone()), listing.label(other), &options, Guess::sure(()));
    }
    let is_usual =
        |&width: &usize| 20 * listing.data.iter().filter(|row| !row.fits_width(width)).count() < listing.data.len();
    Occupancy {
        blocking: blocking.into_iter().map(|other| word_column::blocking(listing, other, decisions)).collect(),
        witnesses,
        counts: listing.columns(Role::Quantity).collect(),
        free_quantity,
        width: listing.header.map(Row::width).filter(is_usual),
        test,
    }
}

/// Whether the column's meaning has been decided with the occupancy.
pub(super) fn covers(occupancy: &Occupancy, listing: &Listing, column: usize) -> bool {
    listing.role(column).is_some_and(Role::tells_of_loads)
        || occupancy.test.column() == Some(column)
        || occupancy.blocking.iter().any(|words: &WordColumn| words.column == column)
}

fn holds_flags(listing: &Listing, column: usize) -> bool {
    let words = listing.values(column, MOST_STATES);
    let is_flag = |word: &&str| flag(word).is_some();
    words.iter().any(is_flag) && words.iter().all(|word| is_flag(word) || !has_digit(word))
}

/// The column that tells of loads most directly. Others that tell of them are no rivals, since they cross-check it.
/// In a stock list, every row is a load unless a column says not.
fn guess_column(listing: &Listing, is_stock: bool) -> Guess<Option<usize>> {
    let says_occupied = |&column: &usize| {
        listing.values(column, MOST_STATES).iter().any(|word| state_word(word) == Some(State::Occupied))
    };
    let [occupied, empty, quantity, item, status] =
        [Role::Occupied, Role::Empty, Role::Quantity, Role::Item, Role::Status].map(|role| listing.column(role));
    // A bin that is not "full" may still hold something, so "empty" is the better flag.
    let direct = (occupied.filter(|_| empty.is_none()).or(status.filter(says_occupied)))
        .or(quantity)
        .or(empty)
        .or(item)
        .or(listing.column(Role::Carrier));
    if is_stock {
        return Guess::sure(direct);
    }
    // A status such as active/blocked says nothing of loads. It serves only where no other column does.
    match direct.or(listing.column(Role::Available)).or(status) {
        Some(column) if listing.values(column, 2) == [""] => {
            Guess::open(Some(column), text!("ask-blank-column", name = listing.label(column)))
        }
        Some(column) => {
            let numbers_lines = listing.has_role(column, Role::Item)
                && listing.holds_small_counts(column)
                && listing.filled(column).count() == listing.sample().count();
            Guess::sure(Some(column)).unless_vouched_for(!numbers_lines)
        }
        None => match listing.free_for(Key::Occupancy).find(says_occupied) {
            Some(column) => Guess::sure(Some(column)).unless_vouched_for(false),
            None => Guess::open(None, text!("ask-occupancy")),
        },
    }
}

fn sniff_test(listing: &Listing, column: usize, decisions: &mut Decisions) -> Test {
    if listing.stocked == Some(column) {
        return Test::Words(word_column::states(column));
    }
    let meanings = [
        option("status, or yes = full", text!("answer-yes-full"), Meaning::Words(State::Occupied)),
        option("yes = empty", text!("answer-yes-empty"), Meaning::Words(State::Open)),
        option("a quantity", text!("answer-quantity"), Meaning::Quantity),
        option("an item", text!("answer-item"), Meaning::Item),
    ];
    match decisions.pick(Key::Meaning, text!("choice-meaning"), &meanings, guess_meaning(listing, column)) {
        Meaning::Words(yes) => Test::Words(word_column::occupying(listing, column, yes, decisions)),
        Meaning::Quantity => Test::Quantity(column),
        Meaning::Item => Test::Words(word_column::items(listing, column, decisions)),
    }
}

/// Under a name that we do not know, a flag or a number could mean full as well as empty.
fn guess_meaning(listing: &Listing, column: usize) -> Guess<Meaning> {
    let words = listing.values(column, MOST_STATES);
    let doubted = |meaning| {
        Guess::open(
            meaning,
            text!("ask-meaning", name = listing.label(column), values = examples(words.iter().copied())),
        )
    };
    let is_numbers = !holds_flags(listing, column)
        && words.iter().any(|word| has_digit(word))
        && words.iter().all(|word| quantity_state(word).is_some());
    match listing.role(column) {
        Some(Role::Empty | Role::Available) if is_numbers => doubted(Meaning::Quantity),
        Some(Role::Empty | Role::Available) => Guess::sure(Meaning::Words(State::Open)),
        Some(Role::Occupied) if is_numbers => Guess::sure(Meaning::Quantity),
        Some(Role::Occupied | Role::Status) => Guess::sure(Meaning::Words(State::Occupied)),
        Some(Role::Quantity) => Guess::sure(Meaning::Quantity),
        Some(Role::Item | Role::Carrier) => Guess::sure(Meaning::Item),
        _ if holds_flags(listing, column) => doubted(Meaning::Words(State::Occupied)),
        _ if is_numbers => doubted(Meaning::Quantity),
        _ if words.len() > 4 && words.iter().all(|word| state_word(word) != Some(State::Occupied)) => {
            Guess::sure(Meaning::Item)
        }
        _ => Guess::sure(Meaning::Words(State::Occupied)),
    }
}
