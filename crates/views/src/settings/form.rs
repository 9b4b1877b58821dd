//! What was given for each setting, before it is checked.

use super::{Checked, Fault, Field, Patch, Setting, all::ON_THE_PAGE};
use esa_explorer::internal::input::Choice;
use esa_text::text;

#[derive(Clone)]
pub enum Value {
    Number(f64),
    Text(String),
    /// From a script: a list of numbers, or of classes as their two shares.
    List(Vec<f64>),
}

/// The page's settings, or the values inside a script's `Options`. Each `…_inputs` method checks a form, and gives what
/// one view needs. No view reads the form itself.
#[derive(Clone, Default)]
pub struct Form {
    values: Vec<(&'static str, Value)>,
}

impl Form {
    /// The page has a text for every one of its settings.
    pub fn of_page(text_of: impl Fn(&Field) -> String) -> Self {
        Self { values: ON_THE_PAGE.iter().map(|field| (field.key, Value::Text(text_of(field)))).collect() }
    }

    pub(crate) fn set(&mut self, key: &'static str, value: Value) {
        self.values.retain(|(known, _)| *known != key);
        self.values.push((key, value));
    }

    pub(crate) fn patched(&self, patch: &Patch) -> Self {
        let mut patched = self.clone();
        for (key, text) in patch {
            patched.set(key, Value::Text(text.clone()));
        }
        patched
    }

    /// The setting's checked value, in metres and seconds if it has a unit.
    pub(super) fn get<T>(&self, setting: &Setting<T>) -> Checked<T> {
        Ok(setting.read(self)?)
    }

    /// As `get`, for a setting that may be left out or blank.
    pub(super) fn optional<T>(&self, setting: &Setting<T>) -> Checked<Option<T>> {
        if self.is_blank(&setting.field) { Ok(None) } else { self.get(setting).map(Some) }
    }

    /// As `get`, but with the library's own `default` where a script has left out what it may.
    pub(super) fn get_or<T>(&self, setting: &Setting<T>, default: T) -> Checked<T> {
        if self.is_left_out(&setting.field) { Ok(default) } else { self.get(setting) }
    }

    /// A choice that only the page has, such as a unit. For a script it is the first option.
    pub(super) fn chosen<T: Choice>(&self, setting: &Setting<T>) -> T {
        T::named(self.text(setting.key())).unwrap_or(T::ALL[0])
    }

    pub(super) fn is_on(&self, switch: &Setting<bool>) -> bool {
        switch.read(self) == Ok(true)
    }

    pub(super) fn is_left_out(&self, field: &Field) -> bool {
        self.value(field.key).is_none()
    }

    pub(super) fn checked_number(&self, field: &Field) -> Result<f64, Fault> {
        let number = field.range.expect("a number has a range").check(self.unchecked(field))?;
        Ok(number * field.unit.map_or(1.0, |unit| self.in_si(unit)))
    }

    pub(super) fn checked_choice<T: Choice>(&self, field: &Field) -> Result<T, Fault> {
        T::named(self.text(field.key)).ok_or_else(|| no_such_option(field))
    }

    pub(super) fn text(&self, key: &str) -> &str {
        self.untrimmed(key).trim()
    }

    pub(super) fn untrimmed(&self, key: &str) -> &str {
        match self.value(key) {
            Some(Value::Text(text)) => text,
            _ => "",
        }
    }

    /// The field's number as it was typed, or NaN if it holds none.
    pub(super) fn unchecked(&self, field: &Field) -> f64 {
        match self.value(field.key) {
            Some(Value::Number(number)) => *number,
            _ => field.number_in(self.text(field.key)).unwrap_or(f64::NAN),
        }
    }

    /// A name or an ID, which a script may give as a whole number. It is blank where it was left out.
    pub(super) fn name(&self, field: &Field) -> Result<String, Fault> {
        match self.value(field.key) {
            Some(Value::Number(number)) if number.fract() == 0.0 && number.abs() < 2f64.powi(53) => {
                Ok((*number as i64).to_string())
            }
            Some(Value::Number(_) | Value::List(_)) => Err(Fault::new(field.key, text!("must-be-text"))),
            _ => Ok(self.text(field.key).to_owned()),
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

fn no_such_option(field: &Field) -> Fault {
    Fault::new(field.key, text!("must-be-one-of", options = field.options.join(", ")))
}
