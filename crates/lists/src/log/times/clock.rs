//! A time of day in a column of its own.

use super::column::{DURATIONS, OF_THE_REQUEST};
use crate::{
    cells::{
        numbers::number,
        times::{DAY, written},
        words::{among, is_digits, mentions, simplified},
    },
    description::{Description, Guess, option},
    file::sheet::Row,
    listing::Listing,
};
use esa_text::text;

/// As `mentions` takes them.
const NAMES: &str =
    "*time tm cputm erzet saat tid clock hour *zeit heure hora ora tijd czas godzina время *时间* *时刻* *時刻* *時間*";

#[derive(Clone, Copy, PartialEq)]
enum ClockForm {
    /// `08:15`, `8:15 PM`, or a workbook's time.
    Written,
    /// `815` or `8.15`.
    HoursMinutes,
    /// `81500`.
    HoursMinutesSeconds,
    Hours,
    Seconds,
    /// `0.34375`.
    DayFraction,
}

#[derive(Clone, Copy)]
pub(super) struct Clock {
    pub column: usize,
    form: ClockForm,
    /// Where `column` has only the hour.
    pub minutes: Option<usize>,
}

impl Clock {
    /// `date` is the column of the date.
    pub fn choose(listing: &Listing, date: usize, has_own_clock: bool, description: &mut Description) -> Option<Self> {
        let guess = if has_own_clock { Guess::sure(None) } else { guess_column(listing, date) };
        let column = listing.pick_column("clock", text!("choice-log-clock"), guess, description)?;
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
        let guess = Guess::doubted_if(is_doubtful, found.unwrap_or(ClockForm::Written), text!("ask-log-clock-form"));
        let form = description.pick("clockForm", text!("choice-log-clock-form"), &options, guess);
        let names_minutes =
            |&other: &usize| among(&simplified(&listing.names[other]), "minute minutes min minuto minuut 分 分钟");
        let minutes = listing.free_for("clock").find(names_minutes).filter(|_| form == ClockForm::Hours);
        let clock = Self { column, form, minutes };
        // A task's duration looks like a time just after midnight.
        if listing.sample().filter_map(|row| clock.time_of_day(row)).all(|(seconds, _)| seconds < 3.0 * 3600.0)
            && !is_doubtful
        {
            description.doubt("clock", text!("ask-log-clock"));
        }
        Some(clock)
    }

    /// The seconds from midnight, and the time zone's offset.
    pub fn time_of_day(self, row: Row) -> Option<(f64, f64)> {
        let (seconds, offset) = self.form.read(row.cell(self.column))?;
        let minutes = self
            .minutes
            .map_or(Some(0), |column| row.cell(column).parse::<u8>().ok().filter(|&minutes| minutes < 60))?;
        Some((seconds + 60.0 * f64::from(minutes), offset))
    }
}

impl ClockForm {
    fn read(self, cell: &str) -> Option<(f64, f64)> {
        let in_digits = |places: u32| {
            let digits = cell.replace('.', "");
            let has_whole_pairs = cell.split('.').skip(1).all(|pair| pair.len() == 2);
            let all = digits
                .parse::<u32>()
                .ok()
                .filter(|_| is_digits(&digits) && has_whole_pairs)?
                .checked_mul(100u32.pow(3 - places))?;
            let [hour, minute, second] = [all / 10_000, all / 100 % 100, all % 100];
            (minute < 60 && second < 60).then(|| f64::from(3600 * hour + 60 * minute + second))
        };
        let plain = || number(cell).and_then(|number| number.value('.').or(number.value(',')));
        let seconds = match self {
            Self::Written => {
                let time = written(cell)?;
                return Some((time.clock.filter(|&clock| clock <= DAY)?, time.offset));
            }
            Self::HoursMinutes => in_digits(2)?,
            Self::HoursMinutesSeconds => in_digits(3)?,
            Self::Hours => 3600.0 * plain()?,
            Self::Seconds => plain()?,
            Self::DayFraction => (DAY * plain()?).round(),
        };
        (0.0..=DAY).contains(&seconds).then_some((seconds, 0.0))
    }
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
        listing.free_for("clock").filter(is_other).filter(|&column| listing.varies(column))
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
        return Guess::doubted_if(!is_named(column), Some(column), text!("ask-log-clock"));
    }
    let has_no_date = |&column: &usize| {
        listing.sample().all(|row| number(row.cell(column)).is_some() || written(row.cell(column)).is_none())
    };
    if let Some(column) = candidates().filter(|&column| is_named(column)).filter(has_no_date).min_by_key(distance) {
        return Guess::sure(Some(column));
    }
    let unnamed = candidates().filter(|&column| looks_like_digits_of_a_clock(listing, column)).min_by_key(distance);
    Guess::doubted_if(unnamed.is_some(), unnamed, text!("ask-log-clock"))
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
