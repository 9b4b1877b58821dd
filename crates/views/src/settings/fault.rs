//! What is wrong with the settings.

use esa_explorer::Error;
use esa_text::{Text, rule_of};
use serde::Serialize;

/// What is wrong with a field, or doubtful about it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Fault {
    pub field: String,
    /// It lacks the argument `field`: the field's label, or for a script its key.
    pub rule: Text,
}

impl Fault {
    pub(crate) fn new(field: &str, rule: Text) -> Self {
        Self { field: field.to_owned(), rule }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::new(error.field(), rule_of(&error))
    }
}

/// One fault or more.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Faults(pub Vec<Fault>);

/// A value, or all that is wrong with the settings that it is read from.
pub type Checked<T> = Result<T, Faults>;

impl Faults {
    /// The faults of those readings that failed. Two readings may rest on one field, whose fault is listed once.
    pub(crate) fn of(readings: &[Option<&Self>]) -> Option<Self> {
        let mut faults = Vec::new();
        for fault in readings.iter().flatten().flat_map(|failed| &failed.0) {
            if !faults.contains(fault) {
                faults.push(fault.clone());
            }
        }
        (!faults.is_empty()).then_some(Self(faults))
    }
}

impl From<Fault> for Faults {
    fn from(fault: Fault) -> Self {
        Self(vec![fault])
    }
}

impl From<Error> for Faults {
    fn from(error: Error) -> Self {
        Fault::from(error).into()
    }
}

/// Like `?` on each of these `Checked` variables, but it returns the faults of all of them, so that the page can show
/// every one at once.
macro_rules! require_all {
    ($($name:ident),+ $(,)?) => {
        if let Some(faults) = $crate::settings::Faults::of(&[$($name.as_ref().err()),+]) {
            return Err(faults);
        }
        $(let $name = $name?;)+
    };
}
pub(crate) use require_all;
