//! Values that are allowed but unlikely, each with what may have been meant.

use super::{
    Fault, Field, Form, Patch, Setting, Unit,
    all::{BLOCK, LENGTH_UNIT, ON_THE_PAGE, RAMP_AS, SIZE_OF, SPEED_UNIT, SizeOf, TRANSFER_UNIT, designs},
    units::{LengthUnit, SpeedUnit, TransferUnit},
};
use esa_explorer::internal::input::Choice;
use esa_text::{Text, format, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Hint {
    pub doubt: Fault,
    /// A button's label, and the settings under which the number, as it stands, is a usual one.
    #[cfg_attr(test, ts(type = "[label: Text, patch: [Key, string][]] | null"))]
    pub cure: Option<(Text, Patch)>,
}

impl Form {
    pub fn hints(&self) -> Vec<Hint> {
        let lanes = || Hint { doubt: Fault::new(BLOCK.key(), text!("lanes-use-block-1")), cure: None };
        ON_THE_PAGE.iter().filter_map(|field| self.hint(field)).chain(self.lanes_overrule_block().then(lanes)).collect()
    }

    fn hint(&self, field: &Field) -> Option<Hint> {
        let unit = field.unit?;
        let advice = self.advice(field)?;
        let rule = text!("hint", value = format::short(self.unchecked(field)), unit = self.unit_name(unit), advice);
        let is_in_feet = self.chosen(&LENGTH_UNIT) == LengthUnit::Feet;
        let a_minute = if is_in_feet { SpeedUnit::FeetAMinute } else { SpeedUnit::MetresAMinute };
        let cure = match unit {
            Unit::Size if designs(self, self.place()) => None,
            Unit::Size => self.cure(field, &SIZE_OF, SizeOf::ALL),
            Unit::Speed => self.cure(field, &SPEED_UNIT, &[SpeedUnit::MetresASecond, a_minute]),
            Unit::Time => self.cure(field, &TRANSFER_UNIT, TransferUnit::ALL),
            Unit::Length | Unit::Acceleration => None,
        };
        Some(Hint { doubt: Fault::new(field.key, rule), cure })
    }

    /// The numbers are kept. Only one that is usual now, and would not be under the other `option`, is converted.
    fn cure<T: Choice>(&self, field: &Field, setting: &Setting<T>, options: &[T]) -> Option<(Text, Patch)> {
        let under = |option: T| self.patched(&vec![setting.choose(option)]);
        let option = *options.iter().find(|&&option| under(option).advice(field).is_none())?;
        let keeping_all = under(option);
        let would_be_spoilt = |other: &&Field| self.advice(other).is_none() && keeping_all.advice(other).is_some();
        let spoilt: Vec<&str> = ON_THE_PAGE.iter().copied().filter(would_be_spoilt).map(|other| other.key).collect();
        let mut patch = self.convert(setting.key(), option.name());
        patch.retain(|(key, _)| *key == setting.key() || spoilt.contains(key));
        let is_allowed = !patch.iter().any(|(key, _)| self.is_fixed(key));
        is_allowed.then(|| (text!("hint-cure", option = setting.option_label(option)), patch))
    }

    /// There is none for a usual value, and for one that is not allowed.
    fn advice(&self, field: &Field) -> Option<Text> {
        let unit = field.unit?;
        let typed = field.range?.check(self.unchecked(field)).ok()?;
        let [(least, too_low), (most, too_high)] = usual(unit);
        let value = typed * self.scale(field.key, unit);
        let value = if unit == Unit::Acceleration {
            self.chosen(&RAMP_AS).rate(value, self.speed_for(field.key))
        } else {
            value
        };
        (value < least).then_some(too_low).or((value > most).then_some(too_high))
    }
}

/// The least and the most that real aisles have, in metres and seconds, each with the advice for going past it.
fn usual(unit: Unit) -> [(f64, Text); 2] {
    match unit {
        Unit::Size => [(0.08, text!("hint-small")), (6.0, text!("hint-large"))],
        Unit::Speed => [(0.11, text!("hint-slow")), (10.0, text!("hint-fast"))],
        Unit::Acceleration => [(0.05, text!("hint-gentle")), (10.0, text!("hint-violent"))],
        Unit::Length => [(f64::MIN, Text::NONE), (500.0, text!("hint-large"))],
        Unit::Time => [(0.9, text!("hint-short")), (60.0, text!("hint-long"))],
    }
}
