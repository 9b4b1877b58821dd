//! How a column writes its times: as dates in some order, or as plain numbers in some unit.

use super::is_in_order;
use crate::{
    cells::{
        numbers::number,
        times::{DAY, ORDERS, Order, WrittenDate, seconds_until, written},
    },
    description::{Decisions, Guess, Key, option},
    format::log::TimeForm,
    sniff::listing::Listing,
};
use esa_text::text;

pub(super) fn sniff(listing: &Listing, column: usize, decisions: &mut Decisions) -> TimeForm {
    let sample: Vec<&str> = listing.filled(column).collect();
    if is_calendar(&sample) || !is_counted(&sample) {
        return TimeForm::Calendar(choose_order(listing, column, decisions));
    }
    let marks = [option("point", "1,200.5".into(), '.'), option("comma", "1.200,5".into(), ',')];
    let decimal_mark = decisions.pick(Key::DecimalMark, text!("choice-decimal-mark"), &marks, guess_mark(&sample));
    let units = [
        option("seconds", text!("answer-seconds"), 1.0),
        option("milliseconds", text!("answer-milliseconds"), 0.001),
        option("minutes", text!("answer-minutes"), 60.0),
        option("hours", text!("answer-hours"), 3600.0),
        option("days", text!("answer-days"), DAY),
    ];
    let known = known_unit(&sample, decimal_mark);
    let guess = Guess::open_if(known.is_none(), known.unwrap_or(1.0), text!("ask-log-unit"));
    TimeForm::Count { unit: decisions.pick(Key::Unit, text!("choice-log-unit"), &units, guess), decimal_mark }
}

/// The likeliest form of these cells, if they are times beyond doubt.
pub(super) fn of_sample(sample: &[&str]) -> Option<TimeForm> {
    if is_calendar(sample) {
        let dates: Vec<WrittenDate> = sample.iter().filter_map(|cell| written(cell)?.date).collect();
        return Some(TimeForm::Calendar(guess_order(&dates).value));
    }
    let decimal_mark = guess_mark(sample).value;
    Some(TimeForm::Count { unit: known_unit(sample, decimal_mark).filter(|_| is_counted(sample))?, decimal_mark })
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
    Guess::open_if(is_ambiguous, likeliest, text!("ask-decimal-mark"))
}

/// A spreadsheet's days and a computer's clock are known by their size.
fn known_unit(sample: &[&str], decimal_mark: char) -> Option<f64> {
    let values = || sample.iter().filter_map(|cell| number(cell)?.value(decimal_mark));
    let sizes = [(40_000.0..60_000.0, DAY), (1e9..4e9, 1.0), (1e12..4e12, 0.001)];
    sizes.into_iter().find(|(size, _)| values().all(|value| size.contains(&value))).map(|(_, unit)| unit)
}

fn choose_order(listing: &Listing, column: usize, decisions: &mut Decisions) -> Order {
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
    decisions.pick(Key::Order, text!("choice-log-order"), &orders, guess_order(&dates))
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
    Guess::open_if(!readings.iter().all(is_ruled_out), best.order, text!("ask-log-order"))
}
