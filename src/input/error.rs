use std::{borrow::Cow, fmt};

/// An input that was refused. It prints as one sentence that names the field and the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    field: Cow<'static, str>,
    rule: String,
}

impl Error {
    /// `rule` continues a sentence that begins with the field's name, so a form can put its label there.
    pub(crate) fn new(field: impl Into<Cow<'static, str>>, rule: impl Into<String>) -> Self {
        Self { field: field.into(), rule: rule.into() }
    }

    /// The field at fault, spelt as in links and the JavaScript API: `capacity`, `timeScale`.
    pub fn field(&self) -> &str {
        &self.field
    }

    pub(crate) fn rule(&self) -> &str {
        &self.rule
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.field(), self.rule())
    }
}

impl std::error::Error for Error {}
