//! The units of a data sheet.

use esa_explorer::internal::input::choice;
use serde::Serialize;

/// What a setting measures. Other settings say in which unit.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Unit {
    /// The length or height of a slot or of the rack, as `sizeOf` says.
    Size,
    Length,
    Speed,
    /// A rate, a distance or a time, as `rampAs` says.
    Acceleration,
    Time,
}

choice! {
    pub enum LengthUnit {
        Metres = "m",
        Feet = "ft",
    }
}

choice! {
    pub enum SpeedUnit {
        MetresASecond = "m/s",
        MetresAMinute = "m/min",
        FeetAMinute = "ft/min",
    }
}

choice! { pub enum TransferUnit { Seconds = "s", Minutes = "min", } }

choice! {
    /// How a data sheet gives a ramp: as a rate, or by the distance or the time from rest to full speed.
    pub enum RampAs { Rate = "rate", Distance = "distance", Time = "time", }
}

impl RampAs {
    /// From a ramp to its rate, in metres and seconds. The same sum leads back.
    pub(super) fn rate(self, ramp: f64, speed: f64) -> f64 {
        match self {
            Self::Rate => ramp,
            Self::Distance => speed * speed / (2.0 * ramp),
            Self::Time => speed / ramp,
        }
    }
}
