//! When a row of a movement log happened, in seconds from any start.

use crate::bin_list::{
    choices::{Choices, Guess, option},
    columns::listing::Listing,
    file::sheet::Row,
    words::{is_digits, simplified},
};
use esa_text::text;

const DAY: f64 = 86_400.0;
/// A name with one of these in it may be that of a time.
const STEMS: &str = "time date second minute zeit datum horodat heure fecha hora 时间 时刻 日期";

/// A date, a time of day or both, with the date's numbers in the order that they are written.
#[derive(Clone, Copy)]
struct Written {
    date: Option<[u32; 3]>,
    clock: Option<f64>,
}

/// `2026-03-01T08:15:00`, `1.3.26 8:15`, `3/1/2026 8:15 PM`, `1-Mar-26`, `20260301`, `08:15:00`. A time zone is left out.
fn written(cell: &str) -> Option<Written> {
    if matches!(cell.len(), 8 | 14) && is_digits(cell) && cell.starts_with("20") {
        let part = |from: usize, to: usize| cell.get(from..to)?.parse::<u32>().ok();
        let clock = part(8, 10).zip(part(10, 12)).zip(part(12, 14));
        let clock = clock.map(|((hour, minute), second)| f64::from(3600 * hour + 60 * minute + second));
        return Some(Written { date: Some([part(0, 4)?, part(4, 6)?, part(6, 8)?]), clock });
    }
    let numbers = |text: &str| -> Option<Vec<u32>> {
        let groups = text.split(|letter: char| !letter.is_ascii_digit()).filter(|group| !group.is_empty());
        groups.take(5).map(|group| group.parse().ok()).collect()
    };
    let (before, after) = cell.split_once(':').unwrap_or((cell, ""));
    let mut date = numbers(before)?;
    let month = named_month(before);
    let mut clock = None;
    if cell.contains(':') {
        let digits = after.split(|letter: char| letter != ':' && !letter.is_ascii_digit()).next()?;
        let hour = in_24_hours(date.pop().filter(|&hour| hour <= 24)?, cell);
        let rest = numbers(digits)?;
        let [minute, second] = [*rest.first()?, rest.get(1).copied().unwrap_or(0)];
        clock = Some((minute < 60 && second <= 60).then(|| f64::from(3600 * hour + 60 * minute + second))?);
    }
    match date[..] {
        // A workbook keeps a time of day on its day zero.
        [] | [1899 | 1900 | 1904, _, _] => clock.map(|_| Written { date: None, clock }),
        [day, year] => Some(Written { date: Some([year % 100 + 2000, month?, day]), clock }),
        [first, second, third] if !cell.starts_with(|letter: char| letter.is_ascii_alphabetic()) => {
            Some(Written { date: Some([first, second, third]), clock })
        }
        _ => None,
    }
}

/// By the first three letters of its English name.
fn named_month(date: &str) -> Option<u32> {
    let name = date.split(|letter: char| !letter.is_ascii_alphabetic()).find_map(|word| word.get(..3))?;
    let mut months = "jan feb mar apr may jun jul aug sep oct nov dec".split(' ').zip(1..);
    months.find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, number)| number)
}

fn in_24_hours(hour: u32, cell: &str) -> u32 {
    let letters: String = cell.to_lowercase().chars().filter(|letter| letter.is_alphabetic()).collect();
    let says = |words: [&str; 2]| words.iter().any(|word| letters.ends_with(word));
    if says(["pm", "下午"]) {
        hour % 12 + 12
    } else if says(["am", "上午"]) {
        hour % 12
    } else {
        hour
    }
}

/// From a column of its own, which may also have it as `081500`.
fn time_of_day(cell: &str) -> Option<f64> {
    match cell.parse::<u32>() {
        Ok(digits) => {
            (digits < 240_000).then(|| f64::from(digits / 10_000 * 3600 + digits / 100 % 100 * 60 + digits % 100))
        }
        Err(_) => written(cell)?.clock,
    }
}

fn number(cell: &str) -> Option<f64> {
    cell.replace(',', ".").parse().ok().filter(|number: &f64| number.abs() < 1e15)
}

/// A running number, if there is such a day. Until 2100 every fourth year is a leap year.
fn day_number([year, month, day]: [u32; 3]) -> Option<f64> {
    let year = if year < 100 { 2000 + year } else { year };
    let lengths = [31, if year % 4 == 0 { 29 } else { 28 }, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    lengths.get(month.checked_sub(1)? as usize).filter(|&&length| (1..=length).contains(&day) && year < 2100)?;
    let before: u32 = lengths[..month as usize - 1].iter().sum();
    Some(f64::from(365 * year + year.div_ceil(4) + before + day))
}

#[derive(Clone, Copy)]
enum Form {
    Calendar {
        day_first: bool,
    },
    /// Plain numbers, each of so many seconds.
    Count(f64),
}

pub(super) struct Times {
    pub column: usize,
    /// The time of day, where it has a column of its own.
    pub clock: Option<usize>,
    form: Form,
}

impl Times {
    pub fn choose(listing: &Listing, choices: &mut Choices) -> Option<Self> {
        let mostly = |column: usize, holds: &dyn Fn(Written) -> bool| {
            2 * listing.sample().filter(|row| written(row.cell(column)).is_some_and(holds)).count()
                > listing.sample().count()
        };
        let first = |holds: &dyn Fn(Written) -> bool| (0..listing.names.len()).find(|&column| mostly(column, holds));
        let is_named = |&column: &usize| STEMS.split(' ').any(|stem| simplified(&listing.names[column]).contains(stem));
        let named = |holds: &dyn Fn(Written) -> bool| {
            (0..listing.names.len()).filter(is_named).find(|&column| mostly(column, holds))
        };
        let is_whole = |time: Written| time.date.is_some() && time.clock.is_some();
        // A location's code can look like a date, so a date alone counts only under its name or with its century.
        let has_century =
            |time: Written| time.date.is_some_and(|date| date.iter().any(|part| (1990..2100).contains(part)));
        let guess =
            named(&is_whole).or(named(&|time| time.date.is_some())).or(first(&is_whole)).or(first(&has_century));
        let guess = guess.or((0..listing.names.len()).find(is_named));
        let guess = guess.or(first(&|time| time.clock.is_some()));
        let guess = Guess { value: guess.or(first(&|_| true)), doubt: guess.is_none().then(|| text!("ask-log-time")) };
        let columns = listing.column_options(option("none", text!("answer-none"), None));
        let column = choices.pick("log.time", text!("choice-log-time"), &columns, guess)?;
        let form = if mostly(column, &|_| true) {
            choose_order(listing, column, choices)
        } else {
            choose_unit(listing, column, choices)
        };
        let has_own_clock = matches!(form, Form::Count(_))
            || listing.cells(column).any(|cell| written(cell).and_then(|time| time.clock) > Some(0.0));
        let holds_clocks =
            |&other: &usize| other != column && listing.sample().any(|row| time_of_day(row.cell(other)).is_some());
        let named = (0..listing.names.len()).filter(is_named).find(holds_clocks);
        let guess = named.or(first(&|time| time.date.is_none())).filter(|_| !has_own_clock);
        let guess = Guess { value: guess, doubt: (guess.is_some() && named.is_none()).then(|| text!("ask-log-clock")) };
        Some(Self { column, clock: choices.pick("log.clock", text!("choice-log-clock"), &columns, guess), form })
    }

    pub fn seconds(&self, row: Row) -> Option<f64> {
        let day_first = match self.form {
            Form::Count(unit) => return Some(unit * number(row.cell(self.column))?),
            Form::Calendar { day_first } => day_first,
        };
        let time = written(row.cell(self.column))?;
        let days = match time.date {
            None => 0.0,
            Some([year, month, day]) if year > 31 => day_number([year, month, day])?,
            Some([day, month, year]) if day_first => day_number([year, month, day])?,
            Some([month, day, year]) => day_number([year, month, day])?,
        };
        let clock = self.clock.map_or(Some(time.clock.unwrap_or(0.0)), |column| time_of_day(row.cell(column)))?;
        Some(DAY * days + clock)
    }
}

fn choose_order(listing: &Listing, column: usize, choices: &mut Choices) -> Form {
    let dates = || listing.cells(column).filter_map(|cell| written(cell)?.date).filter(|date| date[0] < 32);
    if dates().next().is_none() {
        return Form::Calendar { day_first: true };
    }
    let is_day = |place: usize| dates().any(|date| date[place] > 12);
    let has_points = listing.cells(column).all(|cell| !cell.contains(['/', '-']));
    let guess =
        Guess { value: !is_day(1), doubt: (is_day(0) == is_day(1) && !has_points).then(|| text!("ask-log-order")) };
    let orders = [
        option("day first", text!("answer-day-first"), true),
        option("month first", text!("answer-month-first"), false),
    ];
    Form::Calendar { day_first: choices.pick("log.order", text!("choice-log-order"), &orders, guess) }
}

/// A spreadsheet's days and a computer's clock are known by their size.
fn choose_unit(listing: &Listing, column: usize, choices: &mut Choices) -> Form {
    let all_within =
        |from: f64, to: f64| listing.cells(column).filter_map(number).all(|number| (from..to).contains(&number));
    let known = [(40_000.0, 60_000.0, DAY), (1e9, 4e9, 1.0), (1e12, 4e12, 0.001)]
        .into_iter()
        .find(|&(from, to, _)| all_within(from, to));
    let units = [
        option("seconds", text!("answer-seconds"), 1.0),
        option("milliseconds", text!("answer-milliseconds"), 0.001),
        option("minutes", text!("answer-minutes"), 60.0),
        option("hours", text!("answer-hours"), 3600.0),
        option("days", text!("answer-days"), DAY),
    ];
    let guess = known.map_or_else(|| Guess::doubted(1.0, text!("ask-log-unit")), |(_, _, unit)| Guess::sure(unit));
    Form::Count(choices.pick("log.unit", text!("choice-log-unit"), &units, guess))
}
