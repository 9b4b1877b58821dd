//! What a setting is made of.

use super::{Fault, Form, Function, Place, Unit, typed_number};
use esa_explorer::internal::input::{Choice, Range};
use esa_text::{Text, format};
use serde::Serialize;

/// New text for some settings.
pub type Patch = Vec<(&'static str, String)>;

/// A setting whose value is a `T`. Where only the page's script reads it, that is `()`.
#[derive(Clone, Copy)]
pub struct Setting<T> {
    pub field: Field,
    reader: Reader<T>,
}

type Reader<T> = fn(&Form, &Field) -> Result<T, Fault>;

/// What is known of a setting, whatever its type.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Field {
    #[cfg_attr(test, ts(type = "Key"))]
    pub key: &'static str,
    pub default: &'static str,
    /// The values of a choice.
    pub options: &'static [&'static str],
    /// Whether a link may have several of them, with commas between them.
    #[serde(skip)]
    pub(crate) takes_several: bool,
    /// The paper's symbol; `_` starts a subscript.
    symbol: &'static str,
    pub(super) unit: Option<Unit>,
    slider: Option<Slider>,
    /// Where the page shows it as an input.
    #[cfg_attr(test, ts(type = "Place[]"))]
    pub(crate) places: &'static [Place],
    /// Whether such a place uses it under the other settings.
    #[serde(skip)]
    is_in_use: fn(&Form, Place) -> bool,
    #[serde(skip)]
    pub(crate) needed_by: &'static [Function],
    #[serde(skip)]
    pub(crate) taken_by: &'static [Function],
    #[serde(skip)]
    pub(super) range: Option<Range>,
    #[cfg(test)]
    #[serde(skip)]
    pub(crate) for_scripts: ForScripts,
}

/// A setting's part of the TypeScript declarations and of the docs, which a test writes.
#[cfg(test)]
#[derive(Clone, Copy)]
pub(crate) struct ForScripts {
    pub doc: &'static str,
    /// Where it is neither a number nor a choice.
    pub special_type: Option<&'static str>,
}

/// Where a slider stops.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Slider {
    /// Whole numbers of two significant figures, fewer of them toward the top of each decade.
    RoundCounts,
    Hundredths,
    /// The view gives the stops with each result.
    FromResult,
}

/// Declares each setting as a constant, and lists them all under the first name.
macro_rules! settings {
    ($list:ident: $($(#[doc = $doc:literal])* $name:ident: $type:ty = $setting:expr;)*) => {
        $($(#[doc = $doc])* pub const $name: Setting<$type> = $setting.documented(concat!($($doc),*));)*
        pub static $list: &[&super::Field] = &[$(&$name.field),*];
    };
}
pub(super) use settings;

impl<T> Setting<T> {
    const fn new(key: &'static str, reader: Reader<T>) -> Self {
        let field = Field {
            key,
            default: "",
            options: &[],
            takes_several: false,
            symbol: "",
            unit: None,
            slider: None,
            places: &[],
            is_in_use: |_, _| true,
            needed_by: &[],
            taken_by: &[],
            range: None,
            #[cfg(test)]
            for_scripts: ForScripts { doc: "", special_type: None },
        };
        Self { field, reader }
    }

    /// The first option is the default.
    const fn with_options(mut self, options: &'static [&'static str]) -> Self {
        self.field.options = options;
        self.field.default = options[0];
        self
    }

    pub(super) fn read(&self, form: &Form) -> Result<T, Fault> {
        (self.reader)(form, &self.field)
    }

    /// With the range that the other settings leave it.
    pub(crate) const fn within(mut self, range: Range) -> Self {
        self.field.range = Some(range);
        self
    }

    pub(super) const fn symbol(mut self, symbol: &'static str) -> Self {
        self.field.symbol = symbol;
        self
    }

    pub(super) const fn unit(mut self, unit: Unit) -> Self {
        self.field.unit = Some(unit);
        self
    }

    pub(super) const fn slider(mut self, slider: Slider) -> Self {
        self.field.slider = Some(slider);
        self
    }

    /// The places that show it as an input. A view places an input by itself, unless its layout names it.
    pub(super) const fn asked_in(mut self, places: &'static [Place]) -> Self {
        self.field.places = places;
        self
    }

    /// Otherwise the input would do nothing, and is not shown.
    pub(super) const fn only_if(mut self, is_in_use: fn(&Form, Place) -> bool) -> Self {
        self.field.is_in_use = is_in_use;
        self
    }

    pub(super) const fn needed_by(mut self, functions: &'static [Function]) -> Self {
        self.field.needed_by = functions;
        self
    }

    /// These functions also work without it.
    pub(super) const fn taken_by(mut self, functions: &'static [Function]) -> Self {
        self.field.taken_by = functions;
        self
    }

    pub const fn key(&self) -> &'static str {
        self.field.key
    }

    /// A patch's entry that sets a computed number.
    pub(crate) fn set_to(&self, value: f64) -> (&'static str, String) {
        (self.key(), format::plain(value, 6))
    }

    /// A patch's entry that goes back to the default.
    pub(crate) fn reset(&self) -> (&'static str, String) {
        (self.key(), self.field.default.to_owned())
    }

    pub(crate) fn label(&self) -> Text {
        Text::label_of(self.key())
    }
}

impl Setting<()> {
    /// Text that Rust passes on unread.
    pub(super) const fn unread(key: &'static str) -> Self {
        Self::new(key, |_, _| Ok(()))
    }

    pub(super) const fn among(key: &'static str, options: &'static [&'static str]) -> Self {
        Self::unread(key).with_options(options)
    }
}

impl Setting<bool> {
    pub(super) const fn switch(key: &'static str) -> Self {
        Self::new(key, |form, field| Ok(form.text(field.key) == "1")).with_options(&["0", "1"])
    }
}

/// A type that holds every number of its setting's range.
pub trait Number {
    fn from_checked(number: f64) -> Self;
}

impl Number for f64 {
    fn from_checked(number: f64) -> Self {
        number
    }
}

impl Number for u32 {
    fn from_checked(number: f64) -> Self {
        number as Self
    }
}

impl Number for u64 {
    fn from_checked(number: f64) -> Self {
        number as Self
    }
}

impl<T: Number> Setting<T> {
    /// With an empty `default` it may be left blank.
    pub(super) const fn number(range: Range, default: &'static str) -> Self {
        let mut setting = Self::new(range.field, |form, field| form.checked_number(field).map(T::from_checked));
        setting.field.default = default;
        setting.within(range)
    }
}

impl<T: Choice> Setting<T> {
    pub(super) const fn choice(key: &'static str) -> Self {
        Self::new(key, Form::checked_choice).with_options(T::NAMES)
    }

    pub(super) const fn takes_several(mut self) -> Self {
        self.field.takes_several = true;
        self
    }

    /// A patch's entry that chooses `option`.
    pub(crate) fn choose(&self, option: T) -> (&'static str, String) {
        (self.key(), option.name().to_owned())
    }

    pub(crate) fn option_label(&self, option: T) -> Text {
        let id = format!("setting-{}-{}", self.key(), option.name().replace('/', "-"));
        Text::Message { id: id.into(), values: Vec::new() }
    }
}

#[cfg(test)]
impl<T> Setting<T> {
    pub(super) const fn documented(mut self, doc: &'static str) -> Self {
        self.field.for_scripts.doc = doc;
        self
    }

    pub(super) const fn script_type(mut self, special_type: &'static str) -> Self {
        self.field.for_scripts.special_type = Some(special_type);
        self
    }
}

/// The page need not carry these words.
#[cfg(not(test))]
impl<T> Setting<T> {
    pub(super) const fn documented(self, _: &str) -> Self {
        self
    }

    pub(super) const fn script_type(self, _: &str) -> Self {
        self
    }
}

impl Field {
    /// Whether a link may hold this text. Only a choice is checked here.
    pub(super) fn allows(&self, text: &str) -> bool {
        let is_option = |name: &str| self.options.contains(&name);
        let are_options = || text.split(',').map(str::trim).all(is_option);
        self.options.is_empty() || is_option(text) || self.takes_several && are_options()
    }

    /// Whether it is an input of that place, and does something under these settings.
    pub(super) fn is_used_in(&self, place: Place, form: &Form) -> bool {
        self.places.contains(&place) && (self.is_in_use)(form, place)
    }

    /// The values that its slider stops at, if they are fixed.
    pub fn stops(&self) -> Vec<f64> {
        let Some(Range { min, max, .. }) = self.range else { return Vec::new() };
        let next_round = |&value: &u32| {
            let unit = 10u32.pow(value.ilog10().saturating_sub(1));
            Some(value + if value < 50 * unit || unit == 1 { unit } else { 5 * unit })
        };
        let fits = |stop: &f64| *stop <= max;
        match self.slider {
            Some(Slider::RoundCounts) => {
                std::iter::successors(Some(min as u32), next_round).map(f64::from).take_while(fits).collect()
            }
            Some(Slider::Hundredths) => {
                (1..).map(|step| f64::from(step) / 100.0).take_while(fits).filter(|&stop| stop >= min).collect()
            }
            Some(Slider::FromResult) | None => Vec::new(),
        }
    }

    /// Its text as a link should hold it: `75%` as `0.75`. Text that is no ordinary number stays as it is.
    pub fn canonical(&self, text: &str) -> String {
        self.number_in(text).and_then(|number| self.link_text(number)).unwrap_or_else(|| text.to_owned())
    }

    /// The number that a link's text stands for, in range or not.
    pub(crate) fn number_in(&self, text: &str) -> Option<f64> {
        typed_number::parse(text, self.range?.kind)
    }

    /// `None` where the plain text would be read back as another number, as `1.125` is in a count.
    pub(super) fn link_text(&self, number: f64) -> Option<String> {
        let text = format::plain(number, 15);
        (typed_number::parse(&text, self.range?.kind) == Some(number)).then_some(text)
    }
}
