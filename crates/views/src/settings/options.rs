//! What a script has given to a function of `esa`. Each setting's declaration says which functions take it.

use super::{
    Fault, Field, Form, Function, Value,
    all::{ON_THE_PAGE, ONLY_IN_SCRIPTS},
};
use esa_text::text;

/// Its sizes are in metres, and its times in seconds. `script_inputs.rs` checks it.
pub struct Options(pub(super) Form);

impl Function {
    /// The settings that it takes.
    pub(crate) fn fields(self) -> impl Iterator<Item = &'static Field> {
        let all = ON_THE_PAGE.iter().chain(ONLY_IN_SCRIPTS).copied();
        all.filter(move |field| field.needed_by.contains(&self) || field.taken_by.contains(&self))
    }

    /// For a script that gives no object.
    pub fn missing_options(self) -> Fault {
        Fault::new("options", text!("missing-options", keys = self.listed_keys()))
    }

    fn listed_keys(self) -> String {
        self.fields().map(|field| field.key).collect::<Vec<_>>().join(", ")
    }
}

impl Options {
    /// An option with no value, or with a blank one, is left out. If the function needs it, reading it gives its fault.
    pub fn new(function: Function, given: Vec<(String, Option<Value>)>) -> Result<Self, Fault> {
        let mut form = Form::default();
        for field in function.fields().filter(|field| field.needed_by.contains(&function)) {
            form.set(field.key, Value::Text(String::new()));
        }
        for (name, value) in given {
            let Some(field) = function.fields().find(|field| field.key == name) else {
                return Err(Fault::new(&name, text!("unknown-option", keys = function.listed_keys())));
            };
            match value {
                Some(Value::Text(text)) if text.trim().is_empty() => {}
                Some(value) => form.set(field.key, value),
                None => {}
            }
        }
        Ok(Self(form))
    }
}
