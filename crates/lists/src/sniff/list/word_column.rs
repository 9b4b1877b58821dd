//! What each flag or status word of a column means. A bin whose word is asked about is blocked until the user says.

use crate::{
    cells::{
        states::{State, flag, is_error, is_nothing, item_state, quantity_state, state_word},
        words::{among, distinct, has_digit, simplified},
    },
    description::{Alternative, Decisions, Guess, option},
    format::list::{OtherWords, WordColumn},
    sniff::{listing::Listing, roles::Role},
};
use esa_text::text;

/// A column with more different words than this holds no status.
pub(super) const MOST_STATES: usize = 16;

const USABLE: &str = "ok good normal unblocked unrestricted released none 正常";
/// Of a bin these mean usable, but of a lock the opposite.
const SWITCHED_ON: &str = "active aktiv enabled";
/// A bin that is blocked one way is left alone altogether.
const BLOCKED_ONE_WAY: &str = "inbound outbound in out all both putaway removal pick picking eingehend ausgehend alle einlagerung \
    auslagerung entrant sortant tous entrada salida todos 入库 出库";

pub(super) fn states(column: usize) -> WordColumn {
    WordColumn { column, states: Vec::new(), other_words: OtherWords::AreStates }
}

pub(super) fn any_entry_blocks(column: usize) -> WordColumn {
    WordColumn { column, states: Vec::new(), other_words: OtherWords::Block }
}

/// In a status column, codes such as 1 or F could mean anything, so they are asked about. In a flag column an
/// unknown word is a bad row until the user says otherwise, unless no word there is known.
pub(super) fn occupying(listing: &Listing, column: usize, yes: State, decisions: &mut Decisions) -> WordColumn {
    let no = if yes == State::Open { State::Occupied } else { State::Open };
    let is_status = listing.has_role(column, Role::Status);
    let words = listing.values(column, MOST_STATES);
    // Blank means "no" only where nothing else does, and where it can be told what "yes" is.
    let says = |state: State| {
        words
            .iter()
            .any(|word| !is_error(word) && (flag(word) == Some(state == yes) || state_word(word) == Some(state)))
    };
    let known = |word: &str| match flag(word) {
        _ if word.is_empty() => (!says(no) && (says(yes) || words.len() == 1)).then_some(no),
        Some(flag) if !is_status => Some(if flag { yes } else { no }),
        _ => state_word(word),
    };
    let is_missing = |state| !words.iter().any(|word| known(word) == Some(state));
    let must_answer = is_status || is_missing(State::Occupied) || is_missing(State::Open);
    let guess = |word: &str| match known(word) {
        None if must_answer => asked(),
        state => Guess::sure(state),
    };
    WordColumn { states: decide(listing, column, &words, &state_options(), guess, decisions), ..states(column) }
}

/// Any item is a load. But a word among numbered items, or one or two words in all the bins, may stand for "empty" or
/// "broken".
pub(super) fn items(listing: &Listing, column: usize, decisions: &mut Decisions) -> WordColumn {
    let is_a_load = |item: &&str| !is_error(item) && state_word(item).is_none() && item_state(item) == State::Occupied;
    let none_is_open = listing.cells(column).all(|item| item_state(item) != State::Open);
    let mut words = distinct(listing.cells(column).filter(|item| !has_digit(item)).filter(is_a_load), MOST_STATES);
    let is_one_flag = words.len() == 1 || words.len() == 2 && listing.data.len() > 4;
    let has_numbered_items = listing.cells(column).filter(is_a_load).any(has_digit);
    let are_exceptions = words.len() <= MOST_STATES / 2 && (has_numbered_items || none_is_open && is_one_flag);
    words.retain(|word| are_exceptions || word.starts_with(['<', '(', '[', '«', '*']));
    // Where open bins are blank, `N/A` may mean something else.
    if listing.cells(column).any(str::is_empty) {
        let nothings = listing.cells(column).filter(|item| is_nothing(item) && item.contains(char::is_alphabetic));
        words.extend(distinct(nothings, MOST_STATES));
    }
    let states = decide(listing, column, &words, &state_options(), |_| asked(), decisions);
    WordColumn { column, states, other_words: OtherWords::AreItems }
}

/// Its state is `Blocked` for the bins to leave alone.
pub(super) fn blocking(listing: &Listing, column: usize, decisions: &mut Decisions) -> WordColumn {
    let role = listing.role(column);
    let blocks = role == Some(Role::Blocked);
    let allows = matches!(role, Some(Role::Usable | Role::Available));
    let words = listing.values(column, MOST_STATES);
    // A reserved quantity, or a reason in free text.
    if blocks && (words.len() == MOST_STATES || words.iter().all(|word| quantity_state(word).is_some())) {
        return any_entry_blocks(column);
    }
    let is_blocked = |word: &str| match flag(word) {
        // Where only "yes" is written, a blank is "no".
        _ if word.is_empty() => Some(allows && !words.iter().any(|word| flag(word) == Some(false)) && words.len() > 1),
        Some(flag) if blocks || allows => Some(flag != allows),
        _ if among(&simplified(word), USABLE) || blocks && is_nothing(word) => Some(false),
        _ if among(&simplified(word), SWITCHED_ON) => (!blocks).then_some(false),
        _ if blocks && simplified(word).contains("active") => None,
        _ if blocks && among(&simplified(word), BLOCKED_ONE_WAY) => Some(true),
        _ => state_word(word).map(|state| state == State::Blocked),
    };
    let is_mostly_blank = 2 * listing.filled(column).count() < listing.sample().count();
    let guess = |word: &str| match is_blocked(word) {
        Some(is_blocked) => Guess::sure(Some(if is_blocked { State::Blocked } else { State::Open })),
        // Where most bins have no entry, a lock's reason or date needs no question.
        None if blocks && is_mostly_blank => Guess::sure(Some(State::Blocked)),
        None => asked(),
    };
    let options = [
        option("a bad row", text!("answer-bad-row"), None),
        option("usable", text!("answer-usable"), Some(State::Open)),
        option("blocked", text!("answer-blocked"), Some(State::Blocked)),
    ];
    WordColumn { states: decide(listing, column, &words, &options, guess, decisions), ..states(column) }
}

/// Each word is a decision.
fn decide(
    listing: &Listing,
    column: usize,
    words: &[&str],
    options: &[Alternative<Option<State>>],
    guess: impl Fn(&str) -> Guess<Option<State>>,
    decisions: &mut Decisions,
) -> Vec<(String, Option<State>)> {
    let meaning = |word: &&str| (word.to_string(), listing.pick_meaning(column, word, options, guess(word), decisions));
    words.iter().filter(|word| !is_error(word)).map(meaning).collect()
}

fn asked() -> Guess<Option<State>> {
    Guess::open(Some(State::Blocked), text!("ask-word"))
}

fn state_options() -> [Alternative<Option<State>>; 4] {
    [
        option("a bad row", text!("answer-bad-row"), None),
        option("occupied", text!("answer-occupied"), Some(State::Occupied)),
        option("open", text!("answer-open"), Some(State::Open)),
        option("blocked", text!("answer-blocked"), Some(State::Blocked)),
    ]
}
