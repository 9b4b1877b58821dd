//! Converts a form's values between a data sheet's units. Everything past the form is in metres and seconds.

use super::{
    Checked, Form, Patch, Value,
    all::*,
    typed_number,
    units::{LengthUnit, RampAs, SpeedUnit, TransferUnit, Unit},
};
use esa_explorer::internal::input::Kind;
use esa_text::{Text, format, text};

pub(super) const FOOT: f64 = 0.3048;

impl Form {
    /// The top speed of the axis that a ramp's key names, or NaN.
    pub(super) fn speed_for(&self, key: &str) -> f64 {
        self.get(if key.ends_with('X') { &SPEED_X } else { &SPEED_Y }).unwrap_or(f64::NAN)
    }

    /// One of the chosen unit, in metres and seconds. Scripts choose none.
    pub(super) fn in_si(&self, unit: Unit) -> f64 {
        match unit {
            Unit::Acceleration if self.chosen(&RAMP_AS) == RampAs::Time => 1.0,
            Unit::Time if self.chosen(&TRANSFER_UNIT) == TransferUnit::Minutes => 60.0,
            Unit::Size | Unit::Length | Unit::Acceleration if self.chosen(&LENGTH_UNIT) == LengthUnit::Feet => FOOT,
            Unit::Speed if self.chosen(&SPEED_UNIT) == SpeedUnit::MetresAMinute => 1.0 / 60.0,
            Unit::Speed if self.chosen(&SPEED_UNIT) == SpeedUnit::FeetAMinute => FOOT / 60.0,
            _ => 1.0,
        }
    }

    pub(super) fn unit_name(&self, unit: Unit) -> Text {
        let length = LENGTH_UNIT.option_label(self.chosen(&LENGTH_UNIT));
        match unit {
            Unit::Size | Unit::Length => length,
            Unit::Speed => SPEED_UNIT.option_label(self.chosen(&SPEED_UNIT)),
            Unit::Acceleration => match self.chosen(&RAMP_AS) {
                RampAs::Rate => text!("unit-acceleration", length),
                RampAs::Distance => length,
                RampAs::Time => text!("unit-seconds"),
            },
            Unit::Time => TRANSFER_UNIT.option_label(self.chosen(&TRANSFER_UNIT)),
        }
    }

    /// The key of each setting that has a unit, and that unit's name.
    pub fn unit_names(&self) -> Vec<(&'static str, Text)> {
        ON_THE_PAGE.iter().filter_map(|field| Some((field.key, self.unit_name(field.unit?)))).collect()
    }

    /// How many slots a setting measures: more than one only for the size of the rack.
    pub(super) fn slots_measured_by(&self, key: &str) -> Checked<f64> {
        let count = [(SIZE_X, COLUMNS), (SIZE_Y, LEVELS)].into_iter().find(|(size, _)| size.key() == key);
        match count {
            Some((_, count)) if self.chosen(&SIZE_OF) == SizeOf::Rack => self.get(&count).map(f64::from),
            _ => Ok(1.0),
        }
    }

    /// As `slots_measured_by`, for hints and conversions, which pass over a number that is not known.
    pub(super) fn slots_or_nan(&self, key: &str) -> f64 {
        self.slots_measured_by(key).unwrap_or(f64::NAN)
    }

    /// What one of a setting's unit is for one slot, in metres and seconds.
    pub(super) fn scale(&self, key: &str, unit: Unit) -> f64 {
        self.in_si(unit) / self.slots_or_nan(key)
    }

    /// Sets a unit, `sizeOf` or `rampAs`, and converts the numbers so that the aisle stays the same.
    pub fn convert(&self, key: &'static str, to: &str) -> Patch {
        let mut after = self.clone();
        after.set(key, Value::Text(to.to_owned()));
        let converted = ON_THE_PAGE.iter().filter_map(|field| {
            let unit = field.unit?;
            let before = self.unchecked(field);
            let in_si = self.unchecked(field) * self.in_si(unit);
            let number = match unit {
                _ if key == SIZE_OF.key() => before * after.slots_or_nan(field.key) / self.slots_or_nan(field.key),
                Unit::Acceleration if key == RAMP_AS.key() => {
                    let speed = self.speed_for(field.key);
                    after.chosen(&RAMP_AS).rate(self.chosen(&RAMP_AS).rate(in_si, speed), speed) / after.in_si(unit)
                }
                _ => in_si / after.in_si(unit),
            };
            let has_changed = (number - before).abs() > 1e-9 * before.abs();
            (has_changed && number.abs() < 1e12).then(|| (field.key, converted_text(number)))
        });
        [(key, to.to_owned())].into_iter().chain(converted).collect()
    }
}

/// Drops the last figures where they are only the rounding of an earlier conversion, so there and back is exact.
fn converted_text(value: f64) -> String {
    let round = format::plain(value, 4);
    let close =
        typed_number::parse(&round, Kind::Measure).is_some_and(|round| (round - value).abs() <= 6e-6 * value.abs());
    if close { round } else { format::plain(value, 6) }
}
