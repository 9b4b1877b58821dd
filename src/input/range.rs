use super::{Error, ErrorKind, RangeReason};

/// What a field holds, which decides what `1,500` or `75%` means in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Count,
    Fraction,
    Measure,
}

/// The values that a numeric field allows, both ends included.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub field: &'static str,
    pub kind: Kind,
    pub min: f64,
    pub max: f64,
    pub reason: Option<RangeReason>,
}

impl Range {
    pub const fn count(field: &'static str, min: u32, max: u32) -> Self {
        Self { field, kind: Kind::Count, min: min as f64, max: max as f64, reason: None }
    }

    pub const fn fraction(field: &'static str, min: f64, max: f64) -> Self {
        Self { field, kind: Kind::Fraction, min, max, reason: None }
    }

    pub const fn measure(field: &'static str, min: f64, max: f64) -> Self {
        Self { field, kind: Kind::Measure, min, max, reason: None }
    }

    pub const fn because(self, reason: RangeReason) -> Self {
        Self { reason: Some(reason), ..self }
    }

    /// Narrows the range to a limit that another field sets, if that limit is the tighter one.
    pub(crate) fn at_most(self, max: u32, reason: RangeReason) -> Self {
        let max = f64::from(max);
        if max < self.max { Self { max, ..self }.because(reason) } else { self }
    }

    pub fn check<T: Copy + Into<f64>>(&self, value: T) -> Result<T, Error> {
        let number: f64 = value.into();
        let whole_enough = self.kind != Kind::Count || number.fract() == 0.0;
        if (self.min..=self.max).contains(&number) && whole_enough { Ok(value) } else { Err(self.error()) }
    }

    #[cold]
    pub fn error(&self) -> Error {
        let Self { field, min, max, reason, kind } = *self;
        Error::new(field, ErrorKind::OutOfRange { min, max, whole: kind == Kind::Count, reason })
    }
}
