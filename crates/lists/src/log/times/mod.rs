//! When a row of a movement log happened.

mod clock;
mod column;
mod form;

use crate::{
    cells::times::{DAY, day_at, in_half_of_day, is_afternoon},
    description::{Description, Guess},
    file::sheet::Row,
    listing::Listing,
};
use clock::Clock;
use esa_text::{Text, format, text};
use form::Form;

pub(super) struct Times {
    column: usize,
    form: Form,
    /// The time of day, where it has a column of its own.
    clock: Option<Clock>,
    /// A column that says AM or PM.
    half_day: Option<usize>,
    /// Whether the moments count from the start of 1970.
    pub has_dates: bool,
}

impl Times {
    pub fn choose(listing: &Listing, description: &mut Description) -> Option<Self> {
        let column = listing.pick_column("time", text!("choice-log-time"), column::guess(listing), description)?;
        let form = Form::choose(listing, column, description);
        let moments = || listing.sample().filter_map(|row| form.moment(row.cell(column)));
        let times_of_day = || moments().map(|(seconds, offset)| (seconds + offset) % DAY);
        let has_own_clock = times_of_day().any(|time| Some(time) != times_of_day().next());
        let clock = Clock::choose(listing, column, has_own_clock, description);
        let says_half = |&other: &usize| {
            listing.sample().all(|row| is_afternoon(row.cell(other)).is_some() && row.cell(other).len() > 1)
        };
        let guess = Guess::sure(listing.free_for("halfDay").find(says_half));
        let half_day = listing.pick_column("halfDay", text!("choice-log-half-day"), guess, description);
        // A workbook counts a time that has no date from the year 1899 or 1904.
        let has_dates = moments().next().is_some_and(|(seconds, _)| seconds > 3650.0 * DAY);
        let times = Self { column, form, clock, half_day, has_dates };
        if times.wraps_at_midnight(listing) {
            description.doubt("time", text!("ask-log-no-date"));
        }
        if half_day.is_none() && times.lacks_half_of_day(listing) {
            description.doubt("halfDay", text!("ask-log-half-day"));
        }
        Some(times)
    }

    pub fn columns(&self) -> Vec<usize> {
        [
            Some(self.column),
            self.clock.map(|clock| clock.column),
            self.clock.and_then(|clock| clock.minutes),
            self.half_day,
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// The row's seconds, and by how many its own clock is ahead of them.
    pub fn moment(&self, row: Row) -> Option<(f64, f64)> {
        let (seconds, mut offset) = self.form.moment(row.cell(self.column))?;
        let mut time_of_day = (seconds + offset).rem_euclid(DAY);
        let midnight = seconds + offset - time_of_day;
        if let Some(clock) = self.clock {
            (time_of_day, offset) = clock.time_of_day(row)?;
        }
        if let Some(column) = self.half_day {
            time_of_day = in_half_of_day(time_of_day, is_afternoon(row.cell(column))?)?;
        }
        Some((midnight + time_of_day - offset, offset))
    }

    /// A moment by the log's own clock, written in one way for everyone.
    pub fn shown(&self, seconds: f64) -> Text {
        let time_of_day = seconds.rem_euclid(DAY) as u32;
        let clock = format!("{:02}:{:02}:{:02}", time_of_day / 3600, time_of_day / 60 % 60, time_of_day % 60);
        match day_at(seconds).filter(|_| self.has_dates) {
            Some(day) => format!("{}-{:02}-{:02} {clock}", day.year(), day.month(), day.day()).into(),
            None if matches!(self.form, Form::Count { .. }) => text!("seconds", time = format::short(seconds)),
            None => clock.into(),
        }
    }

    /// Hours from 1 to 12 alone, in rows that go back by hours within a day, may be those of a 12-hour clock.
    fn lacks_half_of_day(&self, listing: &Listing) -> bool {
        let moments: Vec<f64> =
            listing.sample().filter_map(|row| self.moment(row)).map(|(seconds, offset)| seconds + offset).collect();
        let is_on_the_dial = |seconds: &f64| (3600.0..13.0 * 3600.0).contains(&seconds.rem_euclid(DAY));
        let days: Vec<f64> = moments.iter().map(|seconds| (seconds / DAY).floor()).collect();
        let has_hours = |hours: std::ops::Range<f64>| {
            moments.iter().any(|seconds| hours.contains(&(seconds.rem_euclid(DAY) / 3600.0)))
        };
        self.has_dates
            && moments.len() >= 20
            && moments.iter().all(is_on_the_dial)
            && has_hours(1.0..5.0)
            && has_hours(9.0..13.0)
            && is_in_order(&days, 0)
            && !is_in_order(&moments, 0)
    }

    /// Times of day alone that fall back by hours belong to several days, which would be read as one.
    fn wraps_at_midnight(&self, listing: &Listing) -> bool {
        if self.has_dates || matches!(self.form, Form::Count { .. }) {
            return false;
        }
        let moments: Vec<f64> = listing.data.iter().filter_map(|&row| Some(self.moment(row)?.0)).collect();
        let jumps = |sign: f64| moments.windows(2).any(|pair| sign * (pair[1] - pair[0]) > DAY / 4.0);
        let first = moments.first().copied().unwrap_or(0.0);
        let is_one_day = moments.iter().all(|seconds| (seconds / DAY).floor() == (first / DAY).floor());
        is_one_day && !is_in_order(&moments, 0) && (jumps(1.0) || jumps(-1.0))
    }
}

/// Whether they rise, or fall, with so many exceptions at most.
fn is_in_order(moments: &[f64], exceptions: usize) -> bool {
    let count = |wanted| moments.windows(2).filter(|pair| pair[0].partial_cmp(&pair[1]) == Some(wanted)).count();
    count(std::cmp::Ordering::Less).min(count(std::cmp::Ordering::Greater)) <= exceptions
}
