//! A column of flags or status words, with what each of them means.

use crate::{
    cells::{
        states::{State, flag, is_error, is_nothing, item_state, quantity_state, state_word},
        words::{among, distinct, has_digit, simplified},
    },
    description::{Alternative, Description, Guess, option},
    file::sheet::Row,
    listing::{Listing, roles::Role},
};
use esa_text::text;

/// A column with more different words than this holds no status.
pub(crate) const MOST_WORDS: usize = 16;

const USABLE: &str = "ok good normal unblocked unrestricted released none 正常";
/// Of a bin these mean usable, but of a lock the opposite.
const SWITCHED_ON: &str = "active aktiv enabled";
/// A bin that is blocked one way is left alone altogether.
const BLOCKED_ONE_WAY: &str = "inbound outbound in out all both putaway removal pick picking eingehend ausgehend alle einlagerung \
    auslagerung entrant sortant tous entrada salida todos 入库 出库";

pub(crate) struct WordColumn {
    pub column: usize,
    states: Vec<(String, Option<State>)>,
    /// For the words that are not listed.
    otherwise: fn(&str) -> Option<State>,
}

impl WordColumn {
    /// In a status column, codes such as 1 or F could mean anything, so they are asked about. In a flag column an
    /// unknown word is a bad row until the user says otherwise, unless no word there is known.
    pub fn occupying(listing: &Listing, column: usize, yes: State, description: &mut Description) -> Self {
        let no = if yes == State::Open { State::Occupied } else { State::Open };
        let is_status = listing.has_role(column, Role::Status);
        let words = listing.values(column, MOST_WORDS);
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
        let missing = |state| !words.iter().any(|word| known(word) == Some(state));
        let must_answer = is_status || missing(State::Occupied) || missing(State::Open);
        // Most bins of a working rack hold a load, so the commonest word is likeliest to say that.
        let mut unknown: Vec<&str> = words.iter().copied().filter(|word| known(word).is_none()).collect();
        unknown.sort_by_cached_key(|word| {
            std::cmp::Reverse(listing.sample().filter(|row| row.cell(column) == *word).count())
        });
        let likeliest = |word: &str| {
            let place = unknown.iter().position(|other| *other == word)?;
            let mut unclaimed = [State::Occupied, State::Open].into_iter().filter(|&state| missing(state));
            must_answer.then(|| unclaimed.nth(place).unwrap_or(State::Blocked))
        };
        let mut read = Self { column, states: Vec::new(), otherwise: state_word };
        for word in words.iter().filter(|word| !is_error(word)) {
            read.add(
                listing,
                word,
                known(word),
                &state_options(),
                likeliest(word).map_or(Guess::sure(None), asked),
                description,
            );
        }
        read
    }

    /// Any item is a load. But a word among numbered items, or one or two words in all the bins, may stand for "empty" or "broken".
    pub fn items(listing: &Listing, column: usize, description: &mut Description) -> Self {
        let loads = || {
            listing
                .cells(column)
                .filter(|item| !is_error(item) && state_word(item).is_none() && item_state(item) == State::Occupied)
        };
        let none_is_open = listing.cells(column).all(|item| item_state(item) != State::Open);
        let words = distinct(loads().filter(|item| !has_digit(item)), MOST_WORDS);
        let is_one_flag = words.len() == 1 || words.len() == 2 && listing.data.len() > 4;
        let are_exceptions = words.len() <= MOST_WORDS / 2 && (loads().any(has_digit) || none_is_open && is_one_flag);
        let likeliest = |word: &str| match none_is_open {
            true if flag(word) == Some(true) => State::Occupied,
            true => State::Open,
            false => State::Blocked,
        };
        let mut read = Self { column, states: Vec::new(), otherwise: |item| Some(item_state(item)) };
        for word in words.into_iter().filter(|word| are_exceptions || word.starts_with(['<', '(', '[', '«', '*'])) {
            read.add(listing, word, None, &state_options(), asked(likeliest(word)), description);
        }
        // Where open bins are blank, `N/A` may mean something else.
        if listing.cells(column).any(str::is_empty) {
            for word in distinct(
                listing.cells(column).filter(|item| is_nothing(item) && item.contains(char::is_alphabetic)),
                MOST_WORDS,
            ) {
                read.add(listing, word, None, &state_options(), asked(State::Open), description);
            }
        }
        read
    }

    /// Its state is `Blocked` for the bins to leave alone.
    pub fn blocking(listing: &Listing, column: usize, description: &mut Description) -> Self {
        let role = listing.role(column);
        let blocks = role == Some(Role::Blocked);
        let allows = matches!(role, Some(Role::Usable | Role::Available));
        let words = listing.values(column, MOST_WORDS);
        // A reserved quantity, or a reason in free text.
        if blocks && (words.len() == MOST_WORDS || words.iter().all(|word| quantity_state(word).is_some())) {
            return Self::any_entry_blocks(column);
        }
        let known = |word: &str| match flag(word) {
            // Where only "yes" is written, a blank is "no".
            _ if word.is_empty() => {
                Some(if allows && !words.iter().any(|word| flag(word) == Some(false)) && words.len() > 1 {
                    State::Blocked
                } else {
                    State::Open
                })
            }
            Some(flag) if blocks || allows => Some(if flag == allows { State::Open } else { State::Blocked }),
            _ if among(&simplified(word), USABLE) || blocks && is_nothing(word) => Some(State::Open),
            _ if among(&simplified(word), SWITCHED_ON) => (!blocks).then_some(State::Open),
            _ if blocks && simplified(word).contains("active") => None,
            _ if blocks && among(&simplified(word), BLOCKED_ONE_WAY) => Some(State::Blocked),
            _ => state_word(word),
        };
        let options = [
            option("a bad row", text!("answer-bad-row"), None),
            option("usable", text!("answer-usable"), Some(State::Open)),
            option("blocked", text!("answer-blocked"), Some(State::Blocked)),
        ];
        let mut read = Self { column, states: Vec::new(), otherwise: state_word };
        let is_mostly_blank =
            2 * listing.sample().filter(|row| row.cell(column).is_empty()).count() > listing.sample().count();
        for word in words.iter().filter(|word| !is_error(word)) {
            let is_usual =
                2 * listing.sample().filter(|row| row.cell(column) == *word).count() > listing.sample().count();
            // Where most bins have no entry, a lock's reason or date needs no question.
            let guess = match blocks && is_mostly_blank {
                true => Guess::sure(Some(State::Blocked)),
                false => asked(if is_usual { State::Open } else { State::Blocked }),
            };
            read.add(listing, word, known(word), &options, guess, description);
        }
        read
    }

    pub fn any_entry_blocks(column: usize) -> Self {
        let otherwise = |entry: &str| Some(if is_no_entry(entry) { State::Open } else { State::Blocked });
        Self { column, states: Vec::new(), otherwise }
    }

    /// `None` for a word that is not known, and for a spreadsheet's error.
    pub fn state(&self, row: Row) -> Option<State> {
        let word = Some(row.cell(self.column)).filter(|word| !is_error(word))?;
        let listed = self.states.iter().find(|(known, _)| known.eq_ignore_ascii_case(word));
        listed.map_or_else(|| (self.otherwise)(word), |&(_, state)| state)
    }

    /// Each word is a decision. `guess` is for one that is not `known`.
    fn add(
        &mut self,
        listing: &Listing,
        word: &str,
        known: Option<State>,
        options: &[Alternative<Option<State>>],
        guess: Guess<Option<State>>,
        description: &mut Description,
    ) {
        // A column that blocks has no option for a load.
        let is_offered = |state: &State| options.iter().any(|option| option.value == Some(*state));
        let guess = known.map_or(guess, |state| Guess::sure(Some(state).filter(is_offered).or(Some(State::Open))));
        let is_the_stocks = listing.stocked == Some(self.column);
        let state =
            if is_the_stocks { known } else { listing.pick_meaning(self.column, word, options, guess, description) };
        self.states.push((word.to_owned(), state));
    }
}

fn asked(likeliest: State) -> Guess<Option<State>> {
    Guess::doubted(Some(likeliest), text!("ask-word"))
}

/// Blank, zero or "no".
pub(crate) fn is_no_entry(cell: &str) -> bool {
    !is_error(cell)
        && (is_nothing(cell)
            || is_no_date(cell)
            || flag(cell) == Some(false)
            || quantity_state(cell) == Some(State::Open) && !cell.contains(char::is_alphabetic))
}

/// What a database writes for a date that was never set.
fn is_no_date(cell: &str) -> bool {
    const FIRST_DAYS: [&str; 8] =
        ["1900-01-01", "01.01.1900", "01/01/1900", "1/1/1900", "1899-12-30", "30.12.1899", "1753-01-01", "1970-01-01"];
    FIRST_DAYS.iter().any(|day| cell.starts_with(day))
}

fn state_options() -> [Alternative<Option<State>>; 4] {
    [
        option("a bad row", text!("answer-bad-row"), None),
        option("occupied", text!("answer-occupied"), Some(State::Occupied)),
        option("open", text!("answer-open"), Some(State::Open)),
        option("blocked", text!("answer-blocked"), Some(State::Blocked)),
    ]
}
