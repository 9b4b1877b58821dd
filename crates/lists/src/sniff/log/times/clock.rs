//! A time of day in a column of its own.

use super::column::{DURATIONS, OF_THE_REQUEST};
use crate::{
    cells::{
        numbers::number,
        times::written,
        words::{among, mentions, simplified},
    },
    description::{Decisions, Doubt, Guess, Key, option},
    file::sheet::Row,
    format::log::{Clock, ClockForm},
    sniff::listing::Listing,
};
use esa_text::text;

/// As `mentions` takes them.
const NAMES: &str =
    "*time tm cputm erzet saat tid clock hour *zeit heure hora ora tijd czas godzina время *时间* *时刻* *時刻* *時間*";

/// `date` is the column of the date.
pub(super) fn sniff(listing: &Listing, date: usize, has_own_clock: bool, decisions: &mut Decisions) -> Option<Clock> {
    let guess = if has_own_clock { Guess::sure(None) } else { guess_column(listing, date) };
    let column = listing.pick_column(Key::Clock, text!("choice-log-clock"), guess, decisions)?;
    let options = [
        option("hh:mm:ss", "08:15:00".into(), ClockForm::Written),
        option("hhmm", "0815".into(), ClockForm::HoursMinutes),
        option("hhmmss", "081500".into(), ClockForm::HoursMinutesSeconds),
        option("hours", text!("answer-hours"), ClockForm::Hours),
        option("seconds", text!("answer-seconds"), ClockForm::Seconds),
        option("fraction of a day", text!("answer-day-fraction"), ClockForm::DayFraction),
    ];
    let found = guess_form(listing, column);
    // Numbers that are no hours and minutes may be seconds or minutes from midnight, or no time at all.
    let is_doubtful = matches!(found, None | Some(ClockForm::Seconds));
    let guess = Guess::open_if(is_doubtful, found.unwrap_or(ClockForm::Written), text!("ask-log-clock-form"));
    let form = decisions.pick(Key::ClockForm, text!("choice-log-clock-form"), &options, guess);
    let names_minutes =
        |&other: &usize| among(&simplified(&listing.names[other]), "minute minutes min minuto minuut 分 分钟");
    let minutes = listing.free_for(Key::Clock).find(names_minutes).filter(|_| form == ClockForm::Hours);
    let clock = Clock { column, form, minutes };
    // A task's duration looks like a time just after midnight.
    if listing.sample().filter_map(|row| clock.time_of_day(row)).all(|(seconds, _)| seconds < 3.0 * 3600.0)
        && !is_doubtful
    {
        decisions.doubt(&Key::Clock, Doubt::open(text!("ask-log-clock")));
    }
    Some(clock)
}

/// The first form that fits nearly all cells. A smaller number is likelier to count larger units.
fn guess_form(listing: &Listing, column: usize) -> Option<ClockForm> {
    use ClockForm::*;
    let filled = || listing.sample().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    let fits =
        |&form: &ClockForm| 20 * filled().filter(|cell| form.read(cell).is_some()).count() > 19 * filled().count();
    let has_minutes = filled().any(|cell| cell.len() > 2);
    let forms: &[ClockForm] =
        if has_minutes { &[Written, DayFraction, HoursMinutes, HoursMinutesSeconds, Hours, Seconds] } else { &[Hours] };
    forms.iter().copied().find(fits)
}

/// A column of times of day, of several the nearest to the date. Plain numbers under another name are a question.
fn guess_column(listing: &Listing, date: usize) -> Guess<Option<usize>> {
    let is_named = |column: usize| mentions(&listing.names[column], NAMES);
    let candidates = || {
        let is_other = |&column: &usize| column != date && !mentions(&listing.names[column], DURATIONS);
        listing.free_for(Key::Clock).filter(is_other).filter(|&column| listing.varies(column))
    };
    let holds_clocks = |&column: &usize| {
        let is_time_of_day = |row: &Row| {
            let time = written(row.cell(column)).filter(|time| time.clock.is_some());
            time.is_some_and(|time| time.date.is_none_or(|date| date.any_day().is_some_and(|day| day.year() <= 1904)))
        };
        2 * listing.sample().filter(is_time_of_day).count() > listing.sample().count()
    };
    let distance = |&column: &usize| {
        (!is_named(column), mentions(&listing.names[column], OF_THE_REQUEST), column.abs_diff(date), column < date)
    };
    if let Some(column) = candidates().filter(holds_clocks).min_by_key(distance) {
        return Guess::open_if(!is_named(column), Some(column), text!("ask-log-clock"));
    }
    let has_no_date = |&column: &usize| {
        listing.sample().all(|row| number(row.cell(column)).is_some() || written(row.cell(column)).is_none())
    };
    if let Some(column) = candidates().filter(|&column| is_named(column)).filter(has_no_date).min_by_key(distance) {
        return Guess::sure(Some(column));
    }
    let unnamed = candidates().filter(|&column| looks_like_digits_of_a_clock(listing, column)).min_by_key(distance);
    Guess::open_if(unnamed.is_some(), unnamed, text!("ask-log-clock"))
}

/// Many cells of one length, all valid as `0815` or `081500`, that span some hours.
fn looks_like_digits_of_a_clock(listing: &Listing, column: usize) -> bool {
    let cells = || listing.sample().map(|row| row.cell(column));
    let length = cells().next().map_or(0, str::len);
    let form = if length < 6 { ClockForm::HoursMinutes } else { ClockForm::HoursMinutesSeconds };
    let times: Option<Vec<f64>> =
        cells().map(|cell| Some(form.read(cell).filter(|_| cell.len() == length)?.0)).collect();
    let spans_hours = |times: &[f64]| times.iter().any(|time| (time - times[0]).abs() > 3.0 * 3600.0);
    length >= 4 && times.is_some_and(|times| times.len() >= 20 && spans_hours(&times))
}
