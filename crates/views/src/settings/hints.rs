//! Values that are allowed but unlikely, each with what may have been meant.

use super::{
    Fault, Field, Form, Unit,
    all::{BLOCK, ON_THE_PAGE, RAMP_AS, SIZE_OF, SPEED_UNIT, SizeOf},
    units::SpeedUnit,
};
use esa_text::{Text, format, text};

impl Form {
    pub fn hints(&self) -> Vec<Fault> {
        let lanes = || Fault { field: BLOCK.key().to_owned(), rule: text!("lanes-use-block-1") };
        ON_THE_PAGE.iter().filter_map(|field| self.hint(field)).chain(self.lanes_overrule_block().then(lanes)).collect()
    }

    fn hint(&self, field: &Field) -> Option<Fault> {
        let unit = field.unit?;
        let typed = field.range?.check(self.unchecked(field)).ok()?;
        let [(least, too_low), (most, too_high)] = self.usual(unit);
        let value = typed * self.scale(field.key, unit);
        let value = if unit == Unit::Acceleration {
            self.chosen(&RAMP_AS).rate(value, self.speed_for(field.key))
        } else {
            value
        };
        let advice = (value < least).then_some(too_low).or((value > most).then_some(too_high))?;
        let rule = text!("hint", value = format::short(typed), unit = self.unit_name(unit), advice);
        Some(Fault { field: field.key.to_owned(), rule })
    }

    /// The least and the most that real aisles have, in metres and seconds, each with the advice for going past it.
    fn usual(&self, unit: Unit) -> [(f64, Text); 2] {
        match unit {
            Unit::Size if self.chosen(&SIZE_OF) == SizeOf::Rack => {
                [(0.08, text!("hint-small-rack")), (6.0, text!("hint-large-rack"))]
            }
            Unit::Size => [(0.08, text!("hint-small-slot")), (6.0, text!("hint-large-slot"))],
            Unit::Speed if self.chosen(&SPEED_UNIT) == SpeedUnit::MetresASecond => {
                [(0.11, text!("hint-slow")), (10.0, text!("hint-fast-a-second"))]
            }
            Unit::Speed => [(0.11, text!("hint-slow-a-minute")), (10.0, text!("hint-fast"))],
            Unit::Acceleration => [(0.05, text!("hint-gentle")), (10.0, text!("hint-violent"))],
            Unit::Length => [(f64::MIN, Text::NONE), (500.0, text!("hint-large-rack"))],
            Unit::Time => [(0.9, text!("hint-short")), (60.0, text!("hint-long"))],
        }
    }
}
