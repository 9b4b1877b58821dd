//! How a column writes its times: as dates in some order, or as plain numbers in some unit.

use super::is_in_order;
use crate::{
    cells::{
        numbers::number,
        times::{DAY, ORDERS, Order, WrittenDate, seconds_until, written},
    },
    description::{Description, Guess, option},
    listing::Listing,
};
use esa_text::text;

/// The days from a spreadsheet's day zero to the start of 1970.
const SPREADSHEET_DAYS: f64 = 25_569.0;

#[derive(Clone, Copy)]
pub(super) enum Form {
    Calendar(Order),
    /// Plain numbers, each of so many seconds.
    Count {
        unit: f64,
        decimal_mark: char,
    },
}

impl Form {
    pub fn choose(listing: &Listing, column: usize, description: &mut Description) -> Self {
        let sample: Vec<&str> = listing.sample().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
        if is_calendar(&sample) || !is_counted(&sample) {
            return Self::Calendar(choose_order(listing, column, description));
        }
        let marks = [option("point", "1,200.5".into(), '.'), option("comma", "1.200,5".into(), ',')];
        let decimal_mark = description.pick("decimalMark", text!("choice-decimal-mark"), &marks, guess_mark(&sample));
        let units = [
            option("seconds", text!("answer-seconds"), 1.0),
            option("milliseconds", text!("answer-milliseconds"), 0.001),
            option("minutes", text!("answer-minutes"), 60.0),
            option("hours", text!("answer-hours"), 3600.0),
            option("days", text!("answer-days"), DAY),
        ];
        let known = known_unit(&sample, decimal_mark);
        let guess = Guess::doubted_if(known.is_none(), known.unwrap_or(1.0), text!("ask-log-unit"));
        Self::Count { unit: description.pick("unit", text!("choice-log-unit"), &units, guess), decimal_mark }
    }

    /// The likeliest form of these cells, if they are times beyond doubt.
    pub fn of_sample(sample: &[&str]) -> Option<Self> {
        if is_calendar(sample) {
            let dates: Vec<WrittenDate> = sample.iter().filter_map(|cell| written(cell)?.date).collect();
            return Some(Self::Calendar(guess_order(&dates).value));
        }
        let decimal_mark = guess_mark(sample).value;
        Some(Self::Count { unit: known_unit(sample, decimal_mark).filter(|_| is_counted(sample))?, decimal_mark })
    }

    /// The cell's seconds, and by how many its own clock is ahead of them.
    pub fn moment(self, cell: &str) -> Option<(f64, f64)> {
        match self {
            Self::Calendar(order) => {
                let time = written(cell)?;
                let midnight = time.date.map_or(Some(0.0), |date| date.day(order).map(seconds_until))?;
                Some((midnight + time.clock.unwrap_or(0.0) - time.offset, time.offset))
            }
            Self::Count { unit, decimal_mark } => {
                let count = number(cell).filter(|number| !number.has_unit)?.value(decimal_mark)?;
                let start = if unit == DAY && count > SPREADSHEET_DAYS { SPREADSHEET_DAYS } else { 0.0 };
                // A day's fraction does not hit a second exactly.
                Some((((count - start) * unit * 1000.0).round() / 1000.0, 0.0))
            }
        }
    }
}

/// Most of them are dates or times of day. Plain numbers such as `260301` are dates only if nearly all can be.
fn is_calendar(sample: &[&str]) -> bool {
    let is_time =
        |cell: &&&str| written(cell).is_some_and(|time| time.date.is_none_or(|date| date.any_day().is_some()));
    let times = sample.iter().filter(is_time).count();
    if is_counted(sample) { 20 * times > 19 * sample.len() } else { 2 * times > sample.len() }
}

fn is_counted(sample: &[&str]) -> bool {
    let is_plain = |cell: &&&str| {
        number(cell).is_some_and(|number| !number.has_unit && number.value('.').or(number.value(',')).is_some())
    };
    2 * sample.iter().filter(is_plain).count() > sample.len()
}

fn guess_mark(sample: &[&str]) -> Guess<char> {
    let values = |mark: char| -> Vec<f64> { sample.iter().filter_map(|cell| number(cell)?.value(mark)).collect() };
    let with_point = values('.');
    let with_comma = values(',');
    let is_ambiguous = with_point.len() == with_comma.len() && with_point != with_comma;
    let likeliest = if with_comma.len() > with_point.len() { ',' } else { '.' };
    Guess::doubted_if(is_ambiguous, likeliest, text!("ask-decimal-mark"))
}

/// A spreadsheet's days and a computer's clock are known by their size.
fn known_unit(sample: &[&str], decimal_mark: char) -> Option<f64> {
    let values = || sample.iter().filter_map(|cell| number(cell)?.value(decimal_mark));
    let sizes = [(40_000.0..60_000.0, DAY), (1e9..4e9, 1.0), (1e12..4e12, 0.001)];
    sizes.into_iter().find(|(size, _)| values().all(|value| size.contains(&value))).map(|(_, unit)| unit)
}

fn choose_order(listing: &Listing, column: usize, description: &mut Description) -> Order {
    let tell_their_order =
        listing.sample().filter_map(|row| written(row.cell(column))?.date).all(WrittenDate::tells_its_order);
    if tell_their_order {
        return Order::DayMonthYear;
    }
    let dates: Vec<WrittenDate> = listing.cells(column).filter_map(|cell| written(cell)?.date).collect();
    let orders = [
        option("day first", text!("answer-day-first"), Order::DayMonthYear),
        option("month first", text!("answer-month-first"), Order::MonthDayYear),
        option("year first", text!("answer-year-first"), Order::YearMonthDay),
    ];
    description.pick("order", text!("choice-log-order"), &orders, guess_order(&dates))
}

/// The days that some dates are in one order.
struct Reading {
    order: Order,
    days: Vec<f64>,
}

impl Reading {
    fn span(&self) -> f64 {
        let (first, last) =
            self.days.iter().fold((f64::MAX, f64::MIN), |(first, last), &day| (first.min(day), last.max(day)));
        last - first
    }
}

/// Of the orders that make the most dates valid, the one that gives the shortest log. A rival is ruled out if it
/// scatters the log over years, or if it alone breaks the order of the rows.
fn guess_order(dates: &[WrittenDate]) -> Guess<Order> {
    let has_long_years = dates.iter().all(|date| date.has_long_year);
    let has_points = dates.iter().all(|date| date.has_points);
    let read =
        |order| Reading { order, days: dates.iter().filter_map(|date| date.day(order)).map(seconds_until).collect() };
    let mut readings: Vec<Reading> =
        ORDERS.into_iter().filter(|&order| order != Order::YearMonthDay || !has_long_years).map(read).collect();
    let most_valid = readings.iter().map(|reading| reading.days.len()).max().unwrap_or(0);
    readings.retain(|reading| reading.days.len() == most_valid);
    // Where dates have points, the month never comes first unless it must.
    if has_points && readings[0].order == Order::DayMonthYear {
        readings.retain(|reading| reading.order != Order::MonthDayYear);
    }
    let best = readings.iter().min_by(|a, b| a.span().total_cmp(&b.span())).expect("one order makes the most valid");
    let is_ruled_out = |rival: &Reading| {
        let moves_the_year = [best.order, rival.order].contains(&Order::YearMonthDay);
        let is_scattered = rival.span() >= 365.0 * DAY && rival.span() > 20.0 * best.span();
        let is_one_day = rival.span() == 0.0;
        let breaks_order = is_in_order(&best.days, 0) && !is_in_order(&rival.days, 0);
        rival.days == best.days || breaks_order || moves_the_year && (is_scattered || is_one_day)
    };
    Guess::doubted_if(!readings.iter().all(is_ruled_out), best.order, text!("ask-log-order"))
}
