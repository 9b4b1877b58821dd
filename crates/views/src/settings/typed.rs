//! What the user types into a field: a number or a fraction, perhaps with a unit. A link gets the plain number.

use super::{
    Field, Form, Unit,
    all::{RAMP_AS, TIME_SCALE, WAIT_LIMIT},
    typed_number::{Reading, half_width, parse_in_language},
    unit_conversion::FOOT,
    units::RampAs,
};
use esa_explorer::internal::input::Kind;
use esa_text::{Text, format, text};
use serde::Serialize;

/// Each unit's names, the usual one first, and its size in metres and seconds.
type Units = &'static [(&'static [&'static str], f64)];

const LENGTHS: Units = &[
    (&["m", "metre", "metres", "meter", "meters", "米"], 1.0),
    (&["cm", "厘米"], 0.01),
    (&["mm", "毫米"], 0.001),
    (&["ft", "foot", "feet", "'", "′", "’"], FOOT),
    (&["in", "inch", "inches", "zoll", "\"", "″", "”"], FOOT / 12.0),
];
const TIMES: Units = &[
    (&["s", "sec", "secs", "second", "seconds", "sek", "sekunden", "segundos", "secondes", "秒"], 1.0),
    (&["min", "mins", "minute", "minutes", "minuten", "minutos", "分钟"], 60.0),
    (&["h", "hour", "hours", "小时"], 3600.0),
];
const SPEEDS: Units = &[
    (&["m/s", "m/sec"], 1.0),
    (&["m/min", "mpm"], 1.0 / 60.0),
    (&["km/h"], 1.0 / 3.6),
    (&["ft/s", "ft/sec", "fps"], FOOT),
    (&["ft/min", "fpm"], FOOT / 60.0),
];
const RATES: Units = &[(&["m/s²", "m/s2", "m/s^2"], 1.0), (&["ft/s²", "ft/s2", "ft/s^2"], FOOT)];

/// A computed number keeps so many figures.
const FIGURES: u8 = 6;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Typed {
    /// The setting's text, which means the same in every language.
    pub setting: String,
    /// How it was read, unless that is plain.
    pub note: Text,
}

/// What a field measures.
struct Measure {
    units: Units,
    /// The field's own unit, and its size in metres and seconds.
    name: Text,
    size: f64,
}

/// Without grouping, a number reads the same to everyone.
fn ungrouped(number: f64, decimal_mark: char) -> String {
    format::plain(number, 15).replace('.', &decimal_mark.to_string())
}

/// `1/3`, or `1 1/2`.
fn fraction(text: &str, decimal_mark: char) -> Option<f64> {
    let number = |text: &str| Some(parse_in_language(text, Kind::Measure, decimal_mark)?.value);
    let (above, below) = text.split_once('/')?;
    let below = number(below)?;
    let mixed = || {
        let (whole, above) = above.trim().split_once(' ')?;
        Some(f64::from(whole.parse::<u32>().ok()?) + f64::from(above.trim().parse::<u32>().ok()?) / below)
    };
    mixed().or_else(|| Some(number(above)? / below)).filter(|value| value.is_finite())
}

impl Field {
    /// Reads a number or a fraction, in a language with this decimal mark.
    pub(crate) fn typed(&self, text: &str, decimal_mark: char) -> Typed {
        let as_it_is = || Typed { setting: text.to_owned(), note: Text::NONE };
        let Some(range) = self.range else { return as_it_is() };
        let Some(Reading { value, rejected }) = parse_in_language(text, range.kind, decimal_mark) else {
            let fraction = fraction(&half_width(text), decimal_mark);
            return fraction.and_then(|value| self.computed(value, Text::NONE, decimal_mark)).unwrap_or_else(as_it_is);
        };
        let note = |rejected: f64| {
            text!(
                "number-read-as",
                value = ungrouped(value, decimal_mark),
                rejected = ungrouped(rejected, decimal_mark)
            )
        };
        Typed {
            setting: self.link_text(value).unwrap_or_else(|| text.to_owned()),
            note: rejected.map_or(Text::NONE, note),
        }
    }

    fn computed(&self, value: f64, unit: Text, decimal_mark: char) -> Option<Typed> {
        let value = if value.fract() == 0.0 { value } else { format::plain(value, FIGURES).parse().ok()? };
        let reading = Text::joined([ungrouped(value, decimal_mark).into(), unit], " ");
        Some(Typed { setting: self.link_text(value)?, note: text!("value-read-as", reading) })
    }
}

impl Form {
    /// Reads what the user typed into `field`, and converts it to the unit that the field has in this form.
    pub fn typed(&self, field: &Field, text: &str, decimal_mark: char) -> Typed {
        let with_unit = self.measure(field).and_then(|measure| with_unit(field, text, &measure, decimal_mark));
        with_unit.unwrap_or_else(|| field.typed(text, decimal_mark))
    }

    fn measure(&self, field: &Field) -> Option<Measure> {
        let units = match field.unit {
            Some(Unit::Size | Unit::Length) => LENGTHS,
            Some(Unit::Speed) => SPEEDS,
            Some(Unit::Time) => TIMES,
            Some(Unit::Acceleration) => match self.chosen(&RAMP_AS) {
                RampAs::Rate => RATES,
                RampAs::Distance => LENGTHS,
                RampAs::Time => TIMES,
            },
            None if field.key == TIME_SCALE.key() => {
                return Some(Measure { units: TIMES, name: "s".into(), size: 1.0 });
            }
            None if field.key == WAIT_LIMIT.key() => {
                return Some(Measure { units: TIMES, name: "min".into(), size: 60.0 });
            }
            None => return None,
        };
        field.unit.map(|unit| Measure { units, name: self.unit_name(unit), size: self.in_si(unit) })
    }
}

impl Measure {
    /// A number with one of its units, in metres and seconds.
    fn amount(&self, text: &str, decimal_mark: char) -> Option<f64> {
        let in_this_unit = |&(names, size): &(&[&str], f64)| {
            Some(size * names.iter().find_map(|name| number(text.trim().strip_suffix(name)?, decimal_mark))?)
        };
        self.units.iter().find_map(in_this_unit)
    }

    /// As `amount`, or the sum of two such as `4 ft 6 in`.
    fn total(&self, text: &str, decimal_mark: char) -> Option<f64> {
        /// It bounds the places at which a text is tried in two.
        const LONGEST_SUM: usize = 30;
        let sum = |(place, _): (usize, char)| {
            let [larger, smaller] = [&text[..place], &text[place..]].map(|part| self.amount(part, decimal_mark));
            Some(larger.filter(|&larger| larger >= 0.0)? + smaller.filter(|&smaller| smaller >= 0.0)?)
        };
        self.amount(text, decimal_mark).or_else(|| text.char_indices().take(LONGEST_SUM).find_map(sum))
    }
}

fn number(text: &str, decimal_mark: char) -> Option<f64> {
    let reading = parse_in_language(text, Kind::Measure, decimal_mark);
    reading.map(|reading| reading.value).or_else(|| fraction(text, decimal_mark))
}

/// It is `None` unless the text is a number with something after it.
fn with_unit(field: &Field, text: &str, measure: &Measure, decimal_mark: char) -> Option<Typed> {
    let plain = half_width(text).to_lowercase().replace(" / ", "/");
    if number(&plain, decimal_mark).is_some() {
        return None;
    }
    if let Some(total) = measure.total(plain.trim_end_matches('.'), decimal_mark) {
        return field.computed(total / measure.size, measure.name.clone(), decimal_mark);
    }
    let has_other_unit =
        plain.starts_with(|letter: char| letter.is_ascii_digit()) && plain.contains(char::is_alphabetic);
    let units = measure.units.iter().map(|(names, _)| names[0]).collect::<Vec<_>>().join(", ");
    has_other_unit.then(|| Typed { setting: text.to_owned(), note: text!("units-of-field", units) })
}
