//! Which columns say when a row of a movement log happened.

mod clock;
pub mod column;
mod form;

use crate::{
    cells::times::{DAY, is_afternoon},
    description::{Decisions, Doubt, Guess, Key},
    format::log::{TimeForm, Times},
    sniff::listing::Listing,
};
use esa_text::text;

pub(super) fn sniff(listing: &Listing, decisions: &mut Decisions) -> Option<Times> {
    let column = listing.pick_column(Key::Time, text!("choice-log-time"), column::guess(listing), decisions)?;
    let form = form::sniff(listing, column, decisions);
    let moments = || listing.sample().filter_map(|row| form.moment(row.cell(column)));
    let times_of_day = || moments().map(|(seconds, offset)| (seconds + offset) % DAY);
    let has_own_clock = times_of_day().any(|time| Some(time) != times_of_day().next());
    let clock = clock::sniff(listing, column, has_own_clock, decisions);
    let says_half = |&other: &usize| {
        listing.sample().all(|row| is_afternoon(row.cell(other)).is_some() && row.cell(other).len() > 1)
    };
    let guess = Guess::sure(listing.free_for(Key::HalfDay).find(says_half));
    let half_day = listing.pick_column(Key::HalfDay, text!("choice-log-half-day"), guess, decisions);
    // A workbook counts a time that has no date from the year 1899 or 1904.
    let has_dates = moments().next().is_some_and(|(seconds, _)| seconds > 3650.0 * DAY);
    let times = Times { column, form, clock, half_day, has_dates };
    if wraps_at_midnight(&times, listing) {
        decisions.doubt(&Key::Time, Doubt::open(text!("ask-log-no-date")));
    }
    if half_day.is_none() && lacks_half_of_day(&times, listing) {
        decisions.doubt(&Key::HalfDay, Doubt::open(text!("ask-log-half-day")));
    }
    Some(times)
}

/// Hours from 1 to 12 alone, in rows that go back by hours within a day, may be those of a 12-hour clock.
fn lacks_half_of_day(times: &Times, listing: &Listing) -> bool {
    let moments: Vec<f64> =
        listing.sample().filter_map(|row| times.moment(row)).map(|(seconds, offset)| seconds + offset).collect();
    let is_on_the_dial = |seconds: &f64| (3600.0..13.0 * 3600.0).contains(&seconds.rem_euclid(DAY));
    let days: Vec<f64> = moments.iter().map(|seconds| (seconds / DAY).floor()).collect();
    let has_hours =
        |hours: std::ops::Range<f64>| moments.iter().any(|seconds| hours.contains(&(seconds.rem_euclid(DAY) / 3600.0)));
    times.has_dates
        && moments.len() >= 20
        && moments.iter().all(is_on_the_dial)
        && has_hours(1.0..5.0)
        && has_hours(9.0..13.0)
        && is_in_order(&days, 0)
        && !is_in_order(&moments, 0)
}

/// Times of day alone that fall back by hours belong to several days, which would be read as one.
fn wraps_at_midnight(times: &Times, listing: &Listing) -> bool {
    if times.has_dates || matches!(times.form, TimeForm::Count { .. }) {
        return false;
    }
    let moments: Vec<f64> = listing.data.iter().filter_map(|&row| Some(times.moment(row)?.0)).collect();
    let jumps = |sign: f64| moments.windows(2).any(|pair| sign * (pair[1] - pair[0]) > DAY / 4.0);
    let first = moments.first().copied().unwrap_or(0.0);
    let is_one_day = moments.iter().all(|seconds| (seconds / DAY).floor() == (first / DAY).floor());
    is_one_day && !is_in_order(&moments, 0) && (jumps(1.0) || jumps(-1.0))
}

/// Whether they rise, or fall, with so many exceptions at most.
fn is_in_order(moments: &[f64], exceptions: usize) -> bool {
    let count = |wanted| moments.windows(2).filter(|pair| pair[0].partial_cmp(&pair[1]) == Some(wanted)).count();
    count(std::cmp::Ordering::Less).min(count(std::cmp::Ordering::Greater)) <= exceptions
}
