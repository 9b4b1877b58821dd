//! Whether a row's bin is open, occupied or blocked.

use super::word_column::{MOST_WORDS, WordColumn, is_no_entry};
use crate::{
    cells::{
        states::{State, flag, is_error, is_nothing, item_state, quantity_state, state_word},
        words::{examples, has_digit},
    },
    description::{About, Description, Guess, Part, nth_key, option},
    file::sheet::Row,
    listing::{CROSS_CHECKS, Listing, roles::Role},
};
use esa_text::{Text, text};

/// What a column's values say.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// A flag or a status word, with the state that "yes" stands for.
    Words(State),
    Quantity,
    Item,
}

enum Test {
    /// The list holds only occupied bins.
    Listed,
    Words(WordColumn),
    Quantity(usize),
}

pub(crate) struct Occupancy {
    test: Test,
    /// The column of `test`.
    pub column: Option<usize>,
    blocking: Vec<WordColumn>,
    /// The other columns that tell of loads. Any of them can contradict a verdict of "open".
    witnesses: Vec<(usize, Role)>,
    /// The quantity that is not promised to an order, if the list has one.
    free_quantity: Option<usize>,
    /// The header's width, if nearly every row has it.
    width: Option<usize>,
}

impl Occupancy {
    pub fn choose(listing: &Listing, description: &mut Description) -> Self {
        let guess = guess_column(listing, description.about == About::Stock);
        let columns =
            listing.column_options(option("only occupied bins are listed", text!("answer-only-occupied"), None));
        let column =
            listing.stocked.or_else(|| description.pick("occupancy", text!("choice-occupancy"), &columns, guess));
        let test = column.map_or(Test::Listed, |column| choose_test(listing, column, description));

        let others = (0..listing.names.len())
            .filter(|&other| Some(other) != column)
            .filter_map(|other| Some((other, listing.role(other)?)));
        let is_witness = |&(other, role): &(usize, Role)| match role {
            Role::Quantity | Role::Item | Role::Carrier | Role::Status | Role::Occupied => true,
            Role::Empty | Role::Available => holds_flags(listing, other),
            _ => false,
        };
        let fits = |width: &usize| {
            20 * listing.data.iter().filter(|row| !has_width(**row, *width)).count() < listing.data.len()
        };
        let width = listing.header.map(Row::width).filter(fits);
        let mut occupancy = Self {
            test,
            column,
            blocking: Vec::new(),
            witnesses: others.filter(is_witness).collect(),
            free_quantity: None,
            width,
        };
        let is_free = |column: usize, row: Row| {
            quantity_state(row.cell(column)) == Some(State::Occupied)
                && occupancy.verdict(row, listing) == Ok(State::Occupied)
        };
        occupancy.free_quantity = listing.columns(Role::Available).find(|&other| {
            Some(other) != column && !holds_flags(listing, other) && listing.sample().any(|row| is_free(other, row))
        });
        occupancy.blocking = occupancy.choose_blocking(listing, description);
        for column in occupancy.cross_checks() {
            let options = [option(CROSS_CHECKS, text!("role-cross-check"), ())];
            let name = &listing.names[column];
            description.pick(&format!("column:{name}"), listing.label(column), &options, Guess::sure(()));
            description.last().part = Part::Table;
        }
        occupancy
    }

    pub fn lists_only_occupied(&self) -> bool {
        matches!(self.test, Test::Listed)
    }

    /// Whether the column's meaning has been decided here.
    pub fn covers(&self, listing: &Listing, column: usize) -> bool {
        use Role::*;
        let by_name = matches!(
            listing.role(column),
            Some(Quantity | Item | Carrier | Status | Occupied | Empty | Available | Blocked | Usable)
        );
        by_name || self.column == Some(column) || self.blocking.iter().any(|words| words.column == column)
    }

    /// The columns that can contradict a verdict of "open", and have no other use.
    fn cross_checks(&self) -> impl Iterator<Item = usize> {
        let columns = self.witnesses.iter().map(|&(column, _)| column).chain(self.free_quantity);
        columns.filter(|&column| self.blocking.iter().all(|words| words.column != column))
    }

    /// The state, or why the row gives none.
    pub fn state(&self, row: Row, listing: &Listing) -> Result<State, Text> {
        let cell = |column: usize| listing.quoted(row, column);
        for words in &self.blocking {
            if words.state(row).ok_or_else(|| unknown(listing, row, words.column, true))? == State::Blocked {
                return Ok(State::Blocked);
            }
        }
        let state = self.verdict(row, listing)?;
        if state == State::Occupied && self.free_quantity.is_some_and(|column| is_no_entry(row.cell(column))) {
            return Ok(State::Blocked);
        }
        // Storing into a full bin is the costly mistake, so "open" must survive the rest of the row.
        if state != State::Open {
            return Ok(state);
        }
        if let Some(width) = self.width.filter(|&width| !has_width(row, width)) {
            return Err(text!("row-width", cells = row.fields(), width));
        }
        let witness = self.witnesses.iter().find(|&&(column, role)| self.contradicts_open(row, column, role, listing));
        witness.map_or(Ok(State::Open), |&(column, _)| Err(text!("row-open-but", cell = cell(column))))
    }

    fn verdict(&self, row: Row, listing: &Listing) -> Result<State, Text> {
        match self.test {
            Test::Listed => Ok(State::Occupied),
            Test::Words(ref words) => words.state(row).ok_or_else(|| unknown(listing, row, words.column, false)),
            Test::Quantity(column) if is_error(row.cell(column)) => Err(unknown(listing, row, column, false)),
            Test::Quantity(column) => quantity_state(row.cell(column))
                .ok_or_else(|| text!("row-no-quantity", cell = listing.quoted(row, column))),
        }
    }

    fn contradicts_open(&self, row: Row, column: usize, role: Role, listing: &Listing) -> bool {
        let cell = row.cell(column);
        // A bin may be assigned to an item of which it holds none.
        let is_counted = || listing.columns(Role::Quantity).any(|count| !is_nothing(row.cell(count)));
        match role {
            _ if is_error(cell) => true,
            Role::Quantity => quantity_state(cell) == Some(State::Occupied),
            Role::Item | Role::Carrier if item_state(cell) == State::Blocked => true,
            Role::Item if is_counted() => false,
            Role::Item | Role::Carrier => item_state(cell) == State::Occupied && !cell.starts_with(['<', '«']),
            Role::Occupied => flag(cell) == Some(true) || state_word(cell) == Some(State::Occupied),
            Role::Empty | Role::Available => flag(cell) != Some(true) && state_word(cell) != Some(State::Open),
            _ => state_word(cell) == Some(State::Occupied),
        }
    }

    /// Every column that may block a bin, besides the one that gives the occupancy.
    fn choose_blocking(&self, listing: &Listing, description: &mut Description) -> Vec<WordColumn> {
        // `Available` means "usable" if bins with a load have it too.
        let means_usable = |&column: &usize| {
            let is_available_load =
                |row: Row| flag(row.cell(column)) == Some(true) && self.verdict(row, listing) == Ok(State::Occupied);
            holds_flags(listing, column) && listing.sample().any(is_available_load)
        };
        let named = [Role::Blocked, Role::Usable, Role::Status].into_iter().flat_map(|role| listing.columns(role));
        let mut guesses = named
            .chain(listing.columns(Role::Available).filter(means_usable))
            .filter(|&column| Some(column) != self.column);
        let first = guesses.next();
        let mut blocking = Vec::new();
        for (index, guess) in [first].into_iter().chain(guesses.map(Some)).enumerate() {
            let label = if index == 0 { text!("choice-blocked") } else { text!("choice-also-blocked") };
            let column = listing.pick_column(&nth_key("blocked", index), label, Guess::sure(guess), description);
            blocking.extend(column.map(|column| WordColumn::blocking(listing, column, description)));
        }
        blocking
    }
}

fn unknown(listing: &Listing, row: Row, column: usize, is_block: bool) -> Text {
    let cell = listing.quoted(row, column);
    match is_block {
        _ if is_error(row.cell(column)) => text!("row-error-cell", cell),
        true => text!("row-unknown-block", cell),
        false => text!("row-unknown-state", cell),
    }
}

fn has_width(row: Row, width: usize) -> bool {
    (row.width()..=row.fields()).contains(&width)
}

fn holds_flags(listing: &Listing, column: usize) -> bool {
    let words = listing.values(column, MOST_WORDS);
    let is_flag = |word: &&str| flag(word).is_some();
    words.iter().any(is_flag) && words.iter().all(|word| is_flag(word) || !has_digit(word))
}

/// The column that tells of loads most directly. In a stock list, every row is a load unless a column says not.
fn guess_column(listing: &Listing, is_stock: bool) -> Guess<Option<usize>> {
    let says_occupied = |&column: &usize| {
        listing.values(column, MOST_WORDS).iter().any(|word| state_word(word) == Some(State::Occupied))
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
    let guess = direct
        .or(listing.column(Role::Available))
        .or(status)
        .or_else(|| listing.free_for("occupancy").find(says_occupied));
    match guess {
        None => {
            // A column of flags or of items is likeliest. A block would mark fewer bins than loads do.
            let may_tell_of_loads = |&column: &usize| {
                let marked = listing.sample().filter(|row| !is_no_entry(row.cell(column))).count() * 100
                    / listing.sample().count();
                listing.role(column).is_none()
                    && (25..100).contains(&marked)
                    && (listing.cells(column).any(str::is_empty) || listing.values(column, 3).len() == 2)
            };
            Guess::doubted(listing.free_for("occupancy").find(may_tell_of_loads), text!("ask-occupancy"))
        }
        Some(column) if listing.values(column, 2) == [""] => {
            Guess::doubted(guess, text!("ask-blank-column", name = listing.label(column)))
        }
        Some(_) => Guess::sure(guess),
    }
}

fn choose_test(listing: &Listing, column: usize, description: &mut Description) -> Test {
    if listing.stocked == Some(column) {
        return Test::Words(WordColumn::occupying(listing, column, State::Occupied, description));
    }
    let meanings = [
        option("status, or yes = full", text!("answer-yes-full"), Meaning::Words(State::Occupied)),
        option("yes = empty", text!("answer-yes-empty"), Meaning::Words(State::Open)),
        option("a quantity", text!("answer-quantity"), Meaning::Quantity),
        option("an item", text!("answer-item"), Meaning::Item),
    ];
    match description.pick("meaning", text!("choice-meaning"), &meanings, guess_meaning(listing, column)) {
        Meaning::Words(yes) => Test::Words(WordColumn::occupying(listing, column, yes, description)),
        Meaning::Quantity => Test::Quantity(column),
        Meaning::Item => Test::Words(WordColumn::items(listing, column, description)),
    }
}

/// Under a name that we do not know, a flag or a number could mean full as well as empty.
fn guess_meaning(listing: &Listing, column: usize) -> Guess<Meaning> {
    let words = listing.values(column, MOST_WORDS);
    let doubted = |meaning| {
        Guess::doubted(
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
