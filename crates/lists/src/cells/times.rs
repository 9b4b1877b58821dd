//! The one recogniser of dates and times. It accounts for every word and number in a cell, or gives nothing.

use super::words::{among, simplified};
use jiff::civil::Date;

pub const DAY: f64 = 86_400.0;

/// In which order a date's three numbers stand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

pub const ORDERS: [Order; 3] = [Order::DayMonthYear, Order::MonthDayYear, Order::YearMonthDay];

/// A date, a time of day or both.
#[derive(Clone, Copy, Debug, Default)]
pub struct Written {
    pub date: Option<WrittenDate>,
    /// Seconds from midnight. Without a date it may run past a day.
    pub clock: Option<f64>,
    /// The seconds by which the clock is ahead of a fixed time, where the cell has a time zone.
    pub offset: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct WrittenDate {
    numbers: [u32; 3],
    /// Where a long year or a month's name tells it.
    order: Option<Order>,
    pub has_long_year: bool,
    pub has_named_month: bool,
    pub has_points: bool,
    /// Such as `20260301`, which may as well be a plain number.
    pub is_one_number: bool,
    /// Such as `20-Mar`, which a spreadsheet makes of a code. It is no day of any order.
    pub lacks_year: bool,
}

impl WrittenDate {
    /// `order` counts only where the cell itself does not tell.
    pub fn day(self, order: Order) -> Option<Date> {
        let [first, second, third] = self.numbers;
        let [year, month, day] = match self.order.unwrap_or(order) {
            _ if self.lacks_year => return None,
            Order::DayMonthYear => [third, second, first],
            Order::MonthDayYear => [third, first, second],
            Order::YearMonthDay => [first, second, third],
        };
        let year = match year {
            _ if self.has_long_year => Some(year).filter(|year| (1899..2200).contains(year))?,
            ..69 => 2000 + year,
            _ => 1900 + year,
        };
        Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()
    }

    pub fn tells_its_order(self) -> bool {
        self.order.is_some()
    }

    pub fn any_day(self) -> Option<Date> {
        ORDERS.into_iter().find_map(|order| self.day(order))
    }
}

/// From the start of 1970.
pub fn seconds_until(day: Date) -> f64 {
    day.duration_since(Date::constant(1970, 1, 1)).as_secs_f64()
}

/// The reverse of `seconds_until`, for any moment of the day.
pub fn day_at(seconds: f64) -> Option<Date> {
    let days = jiff::SignedDuration::from_hours(24 * (seconds / DAY).floor().clamp(-1e6, 1e6) as i64);
    Date::constant(1970, 1, 1).checked_add(days).ok()
}

/// Each month's names in English, German, French, Spanish, Italian, Dutch and Portuguese. Three letters of one suffice.
const MONTHS: [&str; 12] = [
    "january januar janner janvier enero gennaio januari janeiro",
    "february februar fevrier febrero febbraio februari fevereiro",
    "march marz mrz mars marzo maart mrt marco",
    "april avril abril aprile",
    "may mai mayo maggio mei maio",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember decembre diciembre dicembre dezembro",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag \
    freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes \
    sabado domingo";
/// The zones of summer time that do not end in `DT`. In any other name, such as `AEST`, the `S` is for "standard".
const SUMMER_ZONES: &str = "BST CEST EEST WEST MEST MESZ OESZ WESZ AZOST BRST CLST PYST UYST WGST EGST";
/// Words that say nothing more. A Chinese, Japanese or Korean letter is a word of its own.
const FILLERS: &str = "t at kl klo of de del um uhr a las om er st nd rd th m 日 号 일 午 오 星 期 周 一 二 三 四 五 六 天 火 水 木 金 土 曜";

/// Whether the word says that the time is after noon, or before it.
pub fn is_afternoon(word: &str) -> Option<bool> {
    let word = simplified(word);
    if among(&word, "pm p μμ nachm 下 下午 後 午後 후 오후") {
        Some(true)
    } else {
        among(&word, "am πμ vorm 上 上午 前 午前 전 오전").then_some(false)
    }
}

/// From a clock of 12 hours to one of 24.
pub fn in_half_of_day(clock: f64, is_afternoon: bool) -> Option<f64> {
    match clock {
        ..46_800.0 => Some(clock % 43_200.0 + if is_afternoon { 43_200.0 } else { 0.0 }),
        _ => is_afternoon.then_some(clock),
    }
}

/// `2026-03-01T08:15:00Z`, `1.3.26 8:15`, `8:15 PM 3/1/2026`, `01-MAR-26 08.15.00.000000 AM`, `20260301T081500`.
pub fn written(cell: &str) -> Option<Written> {
    // A browser adds the zone's name in brackets.
    let cell = match cell.split_once(['(', '[']) {
        Some((before, name)) if !name.contains(|letter: char| letter.is_ascii_digit()) => before,
        _ => cell,
    };
    // A database adds it as `Europe/Berlin`.
    let is_a_region = |name: &str| {
        name.split_once('/')
            .is_some_and(|(continent, _)| among(&simplified(continent), "africa america asia australia europe pacific"))
    };
    let cell = cell.rsplit_once(' ').filter(|(_, name)| is_a_region(name)).map_or(cell, |(before, _)| before);
    let mut parser = Parser { rest: cell, ..Parser::default() };
    if cell.len() > 70 {
        return None;
    }
    while let Some(next) = parser.rest.chars().next() {
        match next {
            '0'..='9' => parser.read_number()?,
            _ if next.is_alphabetic() => parser.read_word()?,
            ' ' | '\u{a0}' | '\u{202f}' | ',' | '.' | '/' | '-' | '+' | '_' | ':' => parser.read_mark(next)?,
            _ => return None,
        }
    }
    parser.finish()
}

#[derive(Default)]
struct Parser<'a> {
    rest: &'a str,
    time: Written,
    /// The date's numbers so far, as they are written.
    numbers: [&'a str; 3],
    count: usize,
    /// A month's number, and how many numbers stood before its name.
    month: Option<(u32, usize)>,
    date: WrittenDate,
    is_afternoon: Option<bool>,
    /// Whether the last number was the clock's, so that an offset may follow.
    is_after_clock: bool,
}

fn value(digits: &str) -> Option<u32> {
    digits.parse().ok()
}

impl<'a> Parser<'a> {
    fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        self.rest = rest;
        digits
    }

    /// The digits after one of these marks, if they come next.
    fn digits_after(&mut self, marks: &[char]) -> Option<&'a str> {
        self.rest =
            self.rest.strip_prefix(marks).filter(|rest| rest.starts_with(|next: char| next.is_ascii_digit()))?;
        Some(self.digits())
    }

    fn has_date(&self) -> bool {
        self.count + usize::from(self.month.is_some()) >= 3
    }

    fn read_number(&mut self) -> Option<()> {
        const AFTER_HOUR: [char; 7] = [':', '：', 'h', '时', '時', '点', '시'];
        let digits = self.digits();
        let is_first = self.count == 0 && self.month.is_none();
        // `01/Mar/2026:08:15:00` has a colon after its year.
        let is_hour = self.rest.starts_with(AFTER_HOUR) && (digits.len() < 4 || is_first);
        self.is_after_clock = false;
        match digits.len() {
            _ if is_hour => self.read_clock(digits, &[&AFTER_HOUR[..], &['m', '分', '분']].concat()),
            1 | 2 if self.has_date() && self.count < 3 && self.rest.starts_with(['/', '-']) => self.push(digits),
            // `08-15` is a time, but in `08.15-05` the dash begins an offset.
            1 | 2 if self.has_date() && self.rest.starts_with('-') => self.read_clock(digits, &['.', '-']),
            1 | 2 if self.has_date() => self.read_clock(digits, &['.']),
            4 if self.month.is_some() && self.count == 2 && self.time.clock.is_none() && self.rest.contains(':') => {
                self.push(digits)
            }
            4 | 6 if self.has_date() => self.set_compact_clock(digits),
            6 | 8 | 12 | 14 | 17 if is_first => self.read_compact(digits),
            1 | 2 | 4 => self.push(digits),
            _ => None,
        }
    }

    fn push(&mut self, digits: &'a str) -> Option<()> {
        *self.numbers.get_mut(self.count)? = digits;
        self.count += 1;
        Some(())
    }

    fn read_compact(&mut self, digits: &'a str) -> Option<()> {
        let begins_with_year = matches!(&digits[..2], "19" | "20") && value(&digits[4..6])? <= 12;
        let [first, second, end] = match digits.len() {
            6 => [2, 4, 6],
            _ if begins_with_year => [4, 6, 8],
            _ => [2, 4, 8],
        };
        self.numbers = [&digits[..first], &digits[first..second], &digits[second..end]];
        self.count = 3;
        self.date.is_one_number = true;
        if digits.len() > end { self.set_compact_clock(&digits[end..]) } else { Some(()) }
    }

    fn set_compact_clock(&mut self, digits: &'a str) -> Option<()> {
        let fraction = digits.get(6..).filter(|rest| !rest.is_empty()).or_else(|| self.digits_after(&['.', ',']));
        self.set_clock([&digits[..2], &digits[2..4], digits.get(4..6).unwrap_or("0")], fraction)
    }

    fn read_clock(&mut self, hour: &'a str, marks: &[char]) -> Option<()> {
        let minute = self.digits_after(marks);
        let second = minute.and_then(|_| self.digits_after(marks));
        let fraction = second.and_then(|_| self.digits_after(&['.', ',', ':']));
        self.rest = self.rest.trim_start_matches(['时', '時', '点', '分', '秒', '분', '초']);
        self.set_clock([hour, minute.unwrap_or("0"), second.unwrap_or("0")], fraction)
    }

    fn set_clock(&mut self, [hour, minute, second]: [&str; 3], fraction: Option<&str>) -> Option<()> {
        let hour = f64::from(value(hour)?);
        let minute = f64::from(value(minute).filter(|&minute| minute < 60)?);
        let second = f64::from(value(second).filter(|&second| second <= 60)?);
        let digits = fraction.unwrap_or_default().bytes().rev();
        let fraction = digits.fold(0.0, |rest, digit| (f64::from(digit - b'0') + rest) / 10.0);
        self.is_after_clock = true;
        self.time.clock.replace(3600.0 * hour + 60.0 * minute + second + fraction).is_none().then_some(())
    }

    fn read_mark(&mut self, mark: char) -> Option<()> {
        self.date.has_points |= mark == '.' && self.count == 1;
        let Some(digits) = self.is_after_clock.then(|| self.digits_after(&['+', '-'])).flatten() else {
            self.rest = &self.rest[mark.len_utf8()..];
            return (mark != '+').then_some(());
        };
        let (hours, minutes) = match digits.len() {
            4 => digits.split_at(2),
            _ => (digits, self.digits_after(&[':']).unwrap_or("0")),
        };
        let size = 3600.0 * f64::from(value(hours).filter(|&hours| hours <= 14)?) + 60.0 * f64::from(value(minutes)?);
        self.time.offset = if mark == '-' { -size } else { size };
        self.is_after_clock = false;
        Some(())
    }

    fn read_word(&mut self) -> Option<()> {
        let is_european = |letter: char| letter.is_alphabetic() && letter < '\u{530}';
        let first_letter = self.rest.chars().next()?.len_utf8();
        let length = self.rest.find(|letter| !is_european(letter)).unwrap_or(self.rest.len()).max(first_letter);
        let (word, rest) = self.rest.split_at(length);
        self.rest = rest;
        if matches!(word, "T" | "Z") {
            return Some(());
        }
        let plain = simplified(word);
        let begins =
            |names: &str, least: usize| plain.len() >= least && names.split(' ').any(|name| name.starts_with(&plain));
        // `mar.` is Tuesday before a whole date.
        let is_weekday = begins(WEEKDAYS, 2)
            && (plain != "mar"
                || self.count == 0 && rest.matches(['/', '-']).count() > 1 && rest.starts_with(['.', ' ', ',']));
        if let Some(is_afternoon) = is_afternoon(word).or((plain == "a" && self.is_after_clock).then_some(false)) {
            self.is_afternoon = Some(is_afternoon);
        } else if let Some(month) = MONTHS.iter().position(|names| begins(names, 3)).filter(|_| !is_weekday) {
            return self.month.replace((month as u32 + 1, self.count)).is_none().then_some(());
        } else if among(&plain, "年 月 년 월") {
            self.date.order = Some(Order::YearMonthDay);
        } else if self.time.clock.is_some() && is_zone(word) {
            // Only the change between summer and winter matters to the order of a log.
            let is_summer = word.ends_with("DT") || among(word, SUMMER_ZONES);
            self.time.offset += if is_summer && self.time.offset == 0.0 { 3600.0 } else { 0.0 };
        } else if !is_weekday && !among(&plain, FILLERS) {
            return None;
        }
        Some(())
    }

    fn finish(mut self) -> Option<Written> {
        if let Some(is_afternoon) = self.is_afternoon {
            self.time.clock = Some(in_half_of_day(self.time.clock?, is_afternoon)?);
        }
        if self.count == 0 && self.month.is_none() {
            return self.time.clock.map(|_| self.time);
        }
        let mut date = self.date;
        let long_year = self.numbers.iter().position(|digits| digits.len() == 4);
        let [first, second, third] = self.numbers.map(|digits| value(digits).unwrap_or(0));
        date.has_long_year = long_year.is_some();
        date.has_named_month = self.month.is_some();
        date.numbers = match (self.month, self.count) {
            (None, 3) => [first, second, third],
            (Some((month, _)), 2) => [first, month, second],
            (Some(_), 1) => return self.without_year(),
            (None, 2) if date.order.is_some() => return self.without_year(),
            _ => return None,
        };
        date.order = match long_year {
            Some(0) => Some(Order::YearMonthDay),
            _ if date.has_named_month => Some(Order::DayMonthYear),
            _ => date.order,
        };
        self.time.date = Some(date);
        self.time.clock.is_none_or(|clock| clock <= DAY).then_some(self.time)
    }

    fn without_year(self) -> Option<Written> {
        Some(Written { date: Some(WrittenDate { lacks_year: true, ..self.date }), ..self.time })
    }
}

/// `UTC`, `GMT`, `EDT`, `CEST`, `MEZ`.
fn is_zone(word: &str) -> bool {
    let is_short_name = (2..=5).contains(&word.len()) && word.bytes().all(|byte| byte.is_ascii_uppercase());
    is_short_name && (word.ends_with(['T', 'Z']) || matches!(word, "UTC" | "MSK" | "WIB"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn moment(cell: &str, order: Order) -> Option<f64> {
        let time = written(cell)?;
        Some(seconds_until(time.date?.day(order)?) + time.clock? - time.offset)
    }

    #[test]
    fn one_moment_in_many_forms() {
        let expected = moment("2026-03-09 18:05:00", Order::DayMonthYear);
        assert_eq!(expected, Some(1_773_079_500.0));
        for cell in [
            "2026-03-09T18:05:00.000Z",
            "2026-03-09T19:05+01:00",
            "2026-03-09 13:05:00 -0500",
            "2026-03-09-18.05.00.000000",
            "20260309T180500Z",
            "20260309180500",
            "20260309 1805",
            "09032026 18:05",
            "9.3.26 18.05",
            "09.03.2026, 18:05 Uhr",
            "18:05:00 09/03/2026",
            "6:05 PM 9/3/2026",
            "9/3/2026 6:05:00 p. m.",
            "09/03/2026 07:05:00 PM EDT",
            "09/03/2026 18h05",
            "09-MAR-26 06.05.00.000000 PM",
            "09/Mar/2026:18:05:00 +0000",
            "Mon, 09 Mar 2026 18:05:00 GMT",
            "Mon Mar 09 2026 19:05:00 GMT+0100 (Central European Standard Time)",
            "Mon Mar  9 18:05:00 UTC 2026",
            "March 9th, 2026 at 6:05 pm",
            "9. März 2026 18:05",
            "9 de marzo de 2026 18:05",
            "2026年3月9日 下午6:05",
            "2026年03月09日 18时05分00秒",
            "2026. 3. 9. 오후 6:05:00",
        ] {
            assert_eq!(moment(cell, Order::DayMonthYear), expected, "{cell}");
        }
        assert_eq!(moment("26/03/09 18:05", Order::YearMonthDay), expected);
        assert_eq!(moment("3/9/26 18:05", Order::MonthDayYear), expected);
    }

    #[test]
    fn summer_time_is_an_hour_ahead_in_both_hemispheres() {
        for (winter, summer) in [("CET", "CEST"), ("EST", "EDT"), ("AEST", "AEDT"), ("NZST", "NZDT"), ("AKST", "AKDT")]
        {
            let in_winter = moment(&format!("2026-04-05 02:30 {winter}"), Order::YearMonthDay).unwrap();
            assert_eq!(moment(&format!("2026-04-05 03:30 {summer}"), Order::YearMonthDay), Some(in_winter), "{summer}");
        }
    }

    #[test]
    fn a_time_is_read_whole_or_not_at_all() {
        for cell in [
            "2026-03-09 18:05 shift B",
            "2026-03-09 18:05 19:10",
            "2026-03-09 18:65",
            "2026-03-09 25:00",
            "2026-02-29 18:05",
            "2026-03-09 18:05 AM",
            "2026-03-09 1805 7",
            "9 Mar 18:05",
            "05:00.0",
        ] {
            assert_eq!(moment(cell, Order::DayMonthYear), None, "{cell}");
        }
        assert_eq!(written("30:10:00").unwrap().clock, Some(108_600.0));
    }
}
