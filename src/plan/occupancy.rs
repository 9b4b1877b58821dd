//! Whether a row's bin is open, occupied or blocked.

use super::{
    choices::{Choices, column_options, options},
    header::{Listing, Role, among, shortened, simplified},
    sheet::Row,
};

/// Where rows disagree about a bin, the later state here wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum State {
    Open,
    Occupied,
    Blocked,
}

const YES: &str = "1 true t yes y x ja j oui si wahr vrai waar ✓ ✔";
const NO: &str = "0 false f no n nein nee non falsch faux onwaar";
const NOTHING: &str = "none null nil na";
const STATE_WORDS: [(State, &str); 3] = [
    (State::Open, "open empty free vacant available unoccupied leer frei leeg vrij vide libre vacio"),
    (
        State::Occupied,
        "occupied full filled used inuse stored loaded partial belegt voll bezet vol occupe plein ocupado lleno",
    ),
    (
        State::Blocked,
        "blocked locked disabled damaged inactive unavailable outofservice maintenance gesperrt defekt geblokkeerd bloque bloqueado",
    ),
];
/// A column with more different words than this holds no status.
const MOST_WORDS: usize = 16;

/// What a column's values say.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// A flag or a status word, with the state that "yes" stands for.
    Words(State),
    Quantity,
    Item,
}

/// One column, with what each of its different values means.
struct Words {
    column: usize,
    states: Vec<(String, Option<State>)>,
}

enum Test {
    /// The list holds only occupied bins.
    Listed,
    Words(Words),
    Quantity(usize),
    Item(usize),
}

pub(super) struct Occupancy {
    test: Test,
    blocked: Option<Words>,
}

impl Occupancy {
    pub fn choose(listing: &Listing, choices: &mut Choices) -> Self {
        let says = |column: usize, state| distinct(listing, column).iter().any(|word| state_word(word) == Some(state));
        let status = listing.column(Role::Status);
        // A status such as active/blocked says nothing of loads. It serves only where no other column does.
        let unnamed = || (0..listing.names.len()).find(|&column| says(column, State::Occupied));
        let guess = [Role::Occupied, Role::Empty]
            .into_iter()
            .find_map(|role| listing.column(role))
            .or(status.filter(|&column| says(column, State::Occupied)))
            .or([Role::Quantity, Role::Item].into_iter().find_map(|role| listing.column(role)))
            .or(status)
            .or_else(unnamed);
        let doubt = guess.is_none().then(|| {
            "No column says which bins are occupied. Choose one, or confirm that only occupied bins are listed.".into()
        });
        let columns = column_options("only occupied bins are listed", &listing.names);
        let column = choices.pick(("occupancy", "Occupancy"), &columns, guess, doubt);
        let test = column.map_or(Test::Listed, |column| choose_test(listing, column, choices));

        let guess = listing.column(Role::Blocked).or(status.filter(|&status| Some(status) != column));
        let blocked = choices.pick(("blocked", "Blocked"), &column_options("none", &listing.names), guess, None);
        Self { test, blocked: blocked.map(|column| Words::blocking(listing, column, choices)) }
    }

    pub fn lists_only_occupied(&self) -> bool {
        matches!(self.test, Test::Listed)
    }

    /// The state, or the column that cannot be read and what it should hold.
    pub fn state(&self, row: Row) -> Result<State, (usize, &'static str)> {
        if let Some(words) = &self.blocked
            && words.state(row).ok_or((words.column, "a known word for blocked or not"))? == State::Blocked
        {
            return Ok(State::Blocked);
        }
        let occupied = |occupied| if occupied { State::Occupied } else { State::Open };
        match &self.test {
            Test::Listed => Ok(State::Occupied),
            Test::Words(words) => words.state(row).ok_or((words.column, "a known word for occupied, open or blocked")),
            Test::Quantity(column) => {
                is_positive(row.cell(*column)).map(occupied).ok_or((*column, "a quantity of zero or more"))
            }
            Test::Item(column) => {
                let item = simplified(row.cell(*column));
                let nothing = item.is_empty() || item == "0" || among(&item, NOTHING);
                Ok(state_word(&item).unwrap_or(occupied(!nothing)))
            }
        }
    }
}

fn choose_test(listing: &Listing, column: usize, choices: &mut Choices) -> Test {
    let meanings = options(&[
        ("status, or yes = full", Meaning::Words(State::Occupied)),
        ("yes = empty", Meaning::Words(State::Open)),
        ("a quantity", Meaning::Quantity),
        ("an item", Meaning::Item),
    ]);
    let has = |role| listing.columns(role).any(|named| named == column);
    let guess = match () {
        _ if has(Role::Empty) => Meaning::Words(State::Open),
        _ if has(Role::Quantity) => Meaning::Quantity,
        _ if has(Role::Item) => Meaning::Item,
        _ => Meaning::Words(State::Occupied),
    };
    match choices.pick(("meaning", "It holds"), &meanings, guess, None) {
        Meaning::Words(yes) => Test::Words(Words::occupying(listing, column, yes, has(Role::Status), choices)),
        Meaning::Quantity => Test::Quantity(column),
        Meaning::Item => Test::Item(column),
    }
}

impl Words {
    /// In a status column, codes such as 1 or F could mean anything, so they are asked about. In a flag column an
    /// unknown word is a bad row until the user says otherwise.
    fn occupying(listing: &Listing, column: usize, yes: State, is_status: bool, choices: &mut Choices) -> Self {
        let no = if yes == State::Open { State::Occupied } else { State::Open };
        let words = distinct(listing, column);
        // Blank means "no" only where nothing else does.
        let blank = (!words.iter().any(|word| flag(word) == Some(false) || state_word(word) == Some(no))).then_some(no);
        let known = |word: &str| match flag(word) {
            _ if word.is_empty() => blank,
            Some(flag) if !is_status => Some(if flag { yes } else { no }),
            _ => state_word(word),
        };
        let states = [
            ("a bad row", None),
            ("occupied", Some(State::Occupied)),
            ("open", Some(State::Open)),
            ("blocked", Some(State::Blocked)),
        ];
        Self::asking(listing, column, &words, &known, &options(&states), is_status, choices)
    }

    fn blocking(listing: &Listing, column: usize, choices: &mut Choices) -> Self {
        let is_status = listing.column(Role::Status) == Some(column);
        let known = |word: &str| match flag(word) {
            Some(flag) if !is_status => Some(if flag { State::Blocked } else { State::Open }),
            _ if word.is_empty() || among(&simplified(word), "ok active aktiv normal enabled unblocked") => {
                Some(State::Open)
            }
            _ => state_word(word),
        };
        let states = [("a bad row", None), ("usable", Some(State::Open)), ("blocked", Some(State::Blocked))];
        Self::asking(listing, column, &distinct(listing, column), &known, &options(&states), true, choices)
    }

    fn asking(
        listing: &Listing,
        column: usize,
        words: &[&str],
        known: &dyn Fn(&str) -> Option<State>,
        states: &[(String, Option<State>)],
        must_answer: bool,
        choices: &mut Choices,
    ) -> Self {
        let mut ask = |word: &str| {
            let (name, shown) = (&listing.names[column], shortened(word));
            let label = if word.is_empty() { format!("A blank {name} is") } else { format!("{name} “{shown}” is") };
            let doubt = must_answer.then(|| "This value is not one we know. What does it mean?".into());
            choices.pick((&format!("{name}={word}"), &label), states, None, doubt)
        };
        Self {
            column,
            states: words.iter().map(|&word| (word.to_owned(), known(word).or_else(|| ask(word)))).collect(),
        }
    }

    fn state(&self, row: Row) -> Option<State> {
        let word = row.cell(self.column);
        let listed = self.states.iter().find(|(known, _)| known.eq_ignore_ascii_case(word));
        listed.map_or_else(|| state_word(word), |&(_, state)| state)
    }
}

/// The first few different values of a column, from rows that hold a position and so a digit.
fn distinct<'a>(listing: &Listing<'a>, column: usize) -> Vec<&'a str> {
    let mut words: Vec<&str> = Vec::new();
    for &row in &listing.data {
        let word = row.cell(column);
        let is_new = !words.iter().any(|known| known.eq_ignore_ascii_case(word));
        if is_new && row.cells().any(|cell| cell.bytes().any(|byte| byte.is_ascii_digit())) {
            words.push(word);
            if words.len() == MOST_WORDS {
                break;
            }
        }
    }
    words
}

fn state_word(word: &str) -> Option<State> {
    let word = simplified(word);
    STATE_WORDS.iter().find(|(_, words)| among(&word, words)).map(|&(state, _)| state)
}

fn flag(word: &str) -> Option<bool> {
    // A spreadsheet may write 1 as 1.0 or 1,00, and a database true as -1.
    let whole = word.split_once(['.', ',']).filter(|(_, zeros)| zeros.bytes().all(|byte| byte == b'0'));
    let word = whole.map_or(word, |(whole, _)| whole);
    let word = if word.contains(['.', ',']) { String::new() } else { simplified(word) };
    if among(&word, YES) { Some(true) } else { among(&word, NO).then_some(false) }
}

/// Only zero or not matters, so `1.234` needs no guess about its mark. A unit may follow.
fn is_positive(quantity: &str) -> Option<bool> {
    let number = quantity.split(|letter: char| letter.is_ascii_alphabetic()).next().unwrap_or_default();
    let well_formed =
        number.chars().all(|letter| letter.is_ascii_digit() || letter.is_whitespace() || ".,'’+".contains(letter));
    let positive = number.bytes().any(|byte| (b'1'..=b'9').contains(&byte));
    let word = simplified(quantity);
    match () {
        _ if word.is_empty() || among(&word, NOTHING) => Some(false),
        _ => (well_formed && !number.is_empty()).then_some(positive),
    }
}
