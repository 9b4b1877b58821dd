//! Which column gives the time of a move, among dates of expiry, of orders and of changes.

use super::{form, is_in_order};
use crate::{
    cells::{
        times::{DAY, written},
        words::mentions,
    },
    description::{Guess, Key},
    format::log::TimeForm,
    sniff::{listing::Listing, roles::names_a_time},
};
use esa_text::text;

// These lists are as `mentions` takes them.
const OF_OTHER_THINGS: &str = "expir* exp best before bbd sled due production manufactur* mfg valid planned requested promised \
    mhd verfall* haltbar* herstell* fallig* peremption dluo dlc caducidad vencimiento *有效* *过期* *生产* *保质* *期限*";
const OF_THE_RECORD: &str = "update* modified changed printed exported geandert *更新* *修改*";
/// The time at which a move was asked for. It serves where no other column has a time of day.
pub(super) const OF_THE_REQUEST: &str = "creat* order* shift angelegt erstellt auftrag* schicht* *创建* *下单*";
pub(super) const DURATIONS: &str =
    "processing handling duration elapsed lead cycle wait* travel *dauer duree duracion *时长* *耗时*";

/// A column whose cells are moments.
struct Candidate {
    column: usize,
    /// Of the sampled rows.
    moments: Vec<Option<f64>>,
    has_clock: bool,
    is_in_order: bool,
    is_of_the_move: bool,
    is_of_the_request: bool,
}

impl Candidate {
    fn of(listing: &Listing, column: usize) -> Option<Self> {
        let name = &listing.names[column];
        let cells = || listing.sample().map(|row| row.cell(column));
        let filled: Vec<&str> = cells().filter(|cell| !cell.is_empty()).collect();
        let form = form::of_sample(&filled).filter(|_| 2 * filled.len() > cells().count())?;
        let dates = || filled.iter().filter_map(|cell| written(cell)).filter_map(|time| Some((time.date?, time.clock)));
        // A location's code or an order's number can look like a date, so a name, a clock or a century must confirm it.
        let is_confirmed = dates()
            .any(|(date, clock)| clock.is_some() || date.has_long_year && !date.is_one_number || date.has_named_month);
        let has_date = matches!(form, TimeForm::Count { .. })
            || dates().any(|(date, _)| date.any_day().is_some_and(|day| day.year() > 1904));
        let moments: Vec<Option<f64>> =
            cells().map(|cell| form.moment(cell).map(|(seconds, offset)| seconds + offset)).collect();
        let known: Vec<f64> = moments.iter().flatten().copied().collect();
        (has_date && (is_confirmed || names_a_time(name))).then(|| Self {
            column,
            has_clock: known.iter().any(|seconds| (seconds - known[0]) % DAY != 0.0),
            is_in_order: is_in_order(&known, known.len() / 50),
            is_of_the_move: !mentions(name, OF_OTHER_THINGS) && !mentions(name, OF_THE_RECORD),
            is_of_the_request: mentions(name, OF_THE_REQUEST),
            moments,
        })
    }

    fn varies(&self) -> bool {
        self.moments.iter().flatten().any(|&seconds| Some(&seconds) != self.moments.iter().flatten().next())
    }

    /// Whether most rows are more than a day apart in the two.
    fn differs_from(&self, other: &Self) -> bool {
        let gaps = || self.moments.iter().zip(&other.moments).filter_map(|(&one, &other)| Some((one? - other?).abs()));
        2 * gaps().filter(|&gap| gap > DAY).count() > gaps().count()
    }
}

pub fn guess(listing: &Listing) -> Guess<Option<usize>> {
    let candidates: Vec<Candidate> =
        listing.free_for(Key::Time).filter_map(|column| Candidate::of(listing, column)).collect();
    let is_of_other_things = |column: usize| mentions(&listing.names[column], OF_OTHER_THINGS);
    let merit =
        |one: &Candidate| (one.is_of_the_move, one.varies(), one.has_clock, !one.is_of_the_request, one.is_in_order);
    let likely = || candidates.iter().filter(|candidate| !is_of_other_things(candidate.column));
    if let Some(best) = likely().rev().max_by_key(|candidate| merit(candidate)) {
        let is_a_rival = |other: &Candidate| {
            let is_as_good = other.is_of_the_move >= best.is_of_the_move && other.varies();
            let is_worse = best.is_in_order && !other.is_in_order
                || best.has_clock && !other.has_clock && best.is_in_order >= other.is_in_order;
            is_as_good && !is_worse && other.differs_from(best)
        };
        let guess = Guess::open_if(likely().any(is_a_rival), Some(best.column), text!("ask-log-time"));
        return guess.unless_vouched_for(names_a_time(&listing.names[best.column]));
    }
    // Plain numbers, or times of day, may count from the start of the log.
    let others = || {
        listing
            .free_for(Key::Time)
            .filter(|&column| !is_of_other_things(column) && !mentions(&listing.names[column], DURATIONS))
    };
    let has_clocks = |&column: &usize| {
        2 * listing.sample().filter(|row| written(row.cell(column)).is_some_and(|time| time.clock.is_some())).count()
            > listing.sample().count()
    };
    let mut named = others().filter(|&column| names_a_time(&listing.names[column]));
    match (named.next(), named.next(), others().find(has_clocks)) {
        (Some(first), second, _) => Guess::open_if(second.is_some(), Some(first), text!("ask-log-time")),
        (None, _, Some(clocks)) => Guess::sure(Some(clocks)).unless_vouched_for(false),
        (None, _, None) => Guess::open(candidates.first().map(|candidate| candidate.column), text!("ask-log-time")),
    }
}
