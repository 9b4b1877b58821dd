use super::{Field, Setting, typed_number};
use esa_explorer::{Error, internal::input::Choice};
use esa_text::{Text, rule_of, text};
use serde::Serialize;
use std::cell::RefCell;

#[derive(Clone)]
pub enum Value {
    Number(f64),
    Text(String),
    /// From a script: a list of numbers, or of classes as their two shares.
    List(Vec<f64>),
}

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

/// What was given for each setting, on its way to being checked. A reader that returns `None` has recorded why, and
/// carries on where it can, so that the page shows every fault at once.
#[derive(Clone, Default)]
pub struct Form {
    values: Vec<(&'static str, Value)>,
    faults: RefCell<Vec<Fault>>,
}

impl Form {
    pub fn set(&mut self, key: &'static str, value: Value) {
        self.values.retain(|(known, _)| *known != key);
        self.values.push((key, value));
    }

    /// The same values with no faults, for a reading whose faults do not count.
    pub(super) fn without_faults(&self) -> Self {
        Self { values: self.values.clone(), faults: RefCell::default() }
    }

    /// For a script that may leave a setting out.
    pub fn or_else<T>(mut self, setting: &Setting<T>, number: f64) -> Self {
        if self.value(setting.key()).is_none() {
            self.set(setting.key(), Value::Number(number));
        }
        self
    }

    /// Runs a reader, and gives its value or every fault that it met.
    pub fn read<T>(&self, reader: impl FnOnce(&Self) -> Option<T>) -> Result<T, Vec<Fault>> {
        let value = reader(self);
        let faults = self.faults.take();
        value.filter(|_| faults.is_empty()).ok_or(faults)
    }

    pub fn accept<T>(&self, result: Result<T, impl Into<Fault>>) -> Option<T> {
        result.map_err(|error| self.faults.borrow_mut().push(error.into())).ok()
    }

    /// The setting's checked value, in metres and seconds if it has a unit.
    pub fn get<T>(&self, setting: &Setting<T>) -> Option<T> {
        self.accept(setting.read(self))
    }

    /// As `get`, for a setting that may be left out or blank.
    pub fn optional<T>(&self, setting: &Setting<T>) -> Option<Option<T>> {
        if self.is_blank(&setting.field) { Some(None) } else { self.get(setting).map(Some) }
    }

    /// As `get`, but a fault is not recorded.
    pub fn peek<T>(&self, setting: &Setting<T>) -> Option<T> {
        setting.read(self).ok()
    }

    pub(super) fn checked_number(&self, field: &Field) -> Result<f64, Fault> {
        let number = field.range.expect("a number has a range").check(self.unchecked(field))?;
        Ok(number * field.unit.map_or(1.0, |unit| self.in_si(unit)))
    }

    pub(super) fn checked_choice<T: Choice>(&self, field: &Field) -> Result<T, Fault> {
        let rule = || text!("must-be-one-of", options = field.options.join(", "));
        T::named(self.text(field.key)).ok_or_else(|| Fault::new(field.key, rule()))
    }

    pub(super) fn text(&self, key: &str) -> &str {
        match self.value(key) {
            Some(Value::Text(text)) => text.trim(),
            _ => "",
        }
    }

    /// The field's number as it was typed, or NaN if it holds none.
    pub(super) fn unchecked(&self, field: &Field) -> f64 {
        match self.value(field.key) {
            Some(Value::Number(number)) => *number,
            _ => {
                field.range.and_then(|range| typed_number::parse(self.text(field.key), range.kind)).unwrap_or(f64::NAN)
            }
        }
    }

    pub(super) fn list(&self, key: &str) -> Option<&[f64]> {
        if let Some(Value::List(list)) = self.value(key) { Some(list) } else { None }
    }

    pub(super) fn is_blank(&self, field: &Field) -> bool {
        !matches!(self.value(field.key), Some(Value::Number(_) | Value::List(_))) && self.text(field.key).is_empty()
    }

    fn value(&self, key: &str) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == key).map(|(_, value)| value)
    }
}
