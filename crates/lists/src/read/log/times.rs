//! When a row of a movement log happened. A moment is its seconds, and by how many its own clock is ahead of them.

use crate::{
    cells::{
        numbers::number,
        times::{DAY, in_half_of_day, is_afternoon, seconds_until, written},
        words::is_digits,
    },
    file::sheet::Row,
    format::log::{Clock, ClockForm, TimeForm, Times},
};

/// The days from a spreadsheet's day zero to the start of 1970.
const SPREADSHEET_DAYS: f64 = 25_569.0;

impl Times {
    pub fn columns(&self) -> Vec<usize> {
        let of_clock = self.clock.into_iter().flat_map(|clock| [Some(clock.column), clock.minutes]);
        [Some(self.column)].into_iter().chain(of_clock).chain([self.half_day]).flatten().collect()
    }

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
}

impl TimeForm {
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

impl Clock {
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
    pub fn read(self, cell: &str) -> Option<(f64, f64)> {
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
