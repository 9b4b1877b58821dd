//! What a user reads, before it is put into a language. The words are in www/locales.

#[cfg(any(test, feature = "english"))]
mod english;
mod errors;
pub mod format;
pub mod table;

#[cfg(any(test, feature = "english"))]
pub use english::english;
pub use errors::rule_of;
use std::borrow::Cow;

/// A message, a number or a user's own words. On the page, www/language.ts turns it into a string.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Text {
    /// The same in every language: a symbol, a location code.
    Literal(String),
    /// Already rounded to `places`. A percentage is held as its fraction.
    Number { value: f64, places: u8, percent: bool },
    /// An entry of the catalogue, and its arguments.
    Message { id: Cow<'static, str>, values: Vec<(&'static str, Text)> },
    /// Those of `parts` that are not empty.
    Joined { parts: Vec<Text>, separator: &'static str },
}

/// `text!` takes a message's id and its arguments, each as `name = value` or as a variable of that name.
#[macro_export]
macro_rules! text {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Text::message($id)$(.with(stringify!($name), $crate::text!(@value $name $($value)?)))*
    };
    (@value $name:ident) => { Clone::clone(&$name).into() };
    (@value $name:ident $value:expr) => { $value.into() };
}

impl Text {
    pub const NONE: Self = Self::Literal(String::new());

    // Not inlining these two keeps hundreds of calls small, and with them the page's first load.
    #[inline(never)]
    pub fn message(id: &'static str) -> Self {
        Self::Message { id: id.into(), values: Vec::new() }
    }

    /// The label of the setting with this key.
    pub fn label_of(key: &str) -> Self {
        Self::Message { id: format!("setting-{key}").into(), values: Vec::new() }
    }

    /// Gives a message one more argument. Of joined messages, the first takes it.
    #[inline(never)]
    pub fn with(mut self, name: &'static str, value: Self) -> Self {
        match &mut self {
            Self::Message { values, .. } => values.push((name, value)),
            Self::Joined { parts, .. } => parts[0] = std::mem::take(&mut parts[0]).with(name, value),
            Self::Literal(_) | Self::Number { .. } => {}
        }
        self
    }

    pub fn joined(parts: impl Into<Vec<Self>>, separator: &'static str) -> Self {
        Self::Joined { parts: parts.into(), separator }
    }

    pub fn sentences(parts: impl Into<Vec<Self>>) -> Self {
        Self::joined(parts, " ")
    }

    pub fn is_none(&self) -> bool {
        matches!(self, Self::Literal(words) if words.is_empty())
    }
}

/// Puts a text into a language.
pub type Language<'a> = &'a dyn Fn(&Text) -> String;

impl Default for Text {
    fn default() -> Self {
        Self::NONE
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self::Literal(words)
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        Self::Literal(words.to_owned())
    }
}

impl From<u32> for Text {
    fn from(number: u32) -> Self {
        format::count(number)
    }
}

impl From<usize> for Text {
    fn from(number: usize) -> Self {
        format::count(number as f64)
    }
}
