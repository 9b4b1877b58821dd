//! English outside the browser, for the tests. The page's modules do not link it.

use super::Text;
use esa_explorer::internal::input::grouped;
use fluent_bundle::{
    FluentArgs, FluentResource, FluentValue,
    concurrent::FluentBundle,
    types::{FluentNumber, FluentNumberOptions},
};
use std::sync::LazyLock;

static CATALOGUE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let source = include_str!("../../../www/locales/en.ftl").to_owned();
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().expect("a language")]);
    bundle.add_resource(FluentResource::try_new(source).expect("valid Fluent")).expect("no id stands twice");
    bundle.add_function("LOWERCASE", lowercase).expect("a new name");
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(number) => Some(written(number.value, number.options.minimum_fraction_digits?)),
        _ => None,
    }));
    bundle
});

pub fn english(text: &Text) -> String {
    match text {
        Text::Literal(words) => words.clone(),
        Text::Number { value, places, percent: false } => written(*value, usize::from(*places)),
        Text::Number { value, places, percent: true } => written(100.0 * value, usize::from(*places)) + "%",
        Text::Joined { parts, separator } => {
            parts.iter().map(english).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
        }
        Text::Message { id, values } => {
            let pattern = CATALOGUE.get_message(id).and_then(|message| message.value());
            let arguments: FluentArgs = values.iter().map(|(name, value)| (*name, argument(value))).collect();
            let mut errors = Vec::new();
            let words = pattern.map(|pattern| CATALOGUE.format_pattern(pattern, Some(&arguments), &mut errors));
            debug_assert!(words.is_some() && errors.is_empty(), "{id}: {errors:?}");
            words.unwrap_or_else(|| id.clone()).into_owned()
        }
    }
}

/// A number stays one, so that the message can choose its plural.
fn argument(text: &Text) -> FluentValue<'static> {
    match *text {
        Text::Number { value, places, percent: false } => {
            let options = FluentNumberOptions { minimum_fraction_digits: Some(places.into()), ..Default::default() };
            FluentValue::Number(FluentNumber::new(value, options))
        }
        _ => english(text).into(),
    }
}

fn lowercase<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match arguments {
        [FluentValue::String(words)] => words.to_lowercase().into(),
        _ => FluentValue::Error,
    }
}

fn written(value: f64, places: usize) -> String {
    grouped(&format!("{value:.places$}"))
}
