//! Numbers as people type them.

use esa_explorer::internal::input::Kind;

const GROUP_MARKS: [char; 9] = [',', '.', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’', '_'];

/// What `text` means in a link or a script, which have no language: `1,500` is fifteen hundred slots, but one and a
/// half metres.
pub(super) fn parse(text: &str, kind: Kind) -> Option<f64> {
    let text = half_width(text);
    if let Some(percent) = text.strip_suffix('%').filter(|_| kind == Kind::Fraction) {
        // Shifting the exponent reads 7% as exactly 0.07, which dividing by 100 does not.
        return decimal(&format!("{}e-2", percent.trim_end()));
    }
    match kind {
        Kind::Count => grouped(&text).or_else(|| decimal(&text)),
        Kind::Fraction | Kind::Measure => decimal(&text).or_else(|| grouped(&text)),
    }
    .or_else(|| grouped_with_decimals(&text))
}

/// A number that was typed on the page.
#[derive(Debug, PartialEq)]
pub(super) struct Reading {
    pub value: f64,
    /// What the same text means where the comma and the point have changed roles, if the field could hold that too.
    pub rejected: Option<f64>,
}

/// What `text` means in a language with this decimal mark. Only a number such as `1,200` depends on it.
pub(super) fn parse_in_language(text: &str, kind: Kind, decimal_mark: char) -> Option<Reading> {
    let text = half_width(text);
    let (Some(as_decimal), Some(as_grouped)) = (decimal(&text), grouped(&text)) else {
        return parse(&text, kind).map(|value| Reading { value, rejected: None });
    };
    Some(match kind {
        Kind::Fraction => Reading { value: as_decimal, rejected: None },
        Kind::Count => Reading { value: as_grouped, rejected: None },
        Kind::Measure if text.contains(decimal_mark) => Reading { value: as_decimal, rejected: Some(as_grouped) },
        Kind::Measure => Reading { value: as_grouped, rejected: Some(as_decimal) },
    })
}

/// Trims `text`, and replaces the digits and marks of a Chinese or Japanese keyboard.
pub(super) fn half_width(text: &str) -> String {
    let narrow = |character: char| match character {
        '！'..='～' => char::from_u32(u32::from(character) - u32::from('！') + u32::from('!')).unwrap_or(character),
        '。' => '.',
        '\u{3000}' => ' ',
        '−' => '-',
        '‘' => '’',
        _ => character,
    };
    text.trim().chars().map(narrow).collect()
}

/// `-1.5e3`, with either decimal mark.
fn decimal(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

/// `1,500`, `-1 500`, `1.000.000`: one kind of mark, before each group of three digits.
fn grouped(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let mark = unsigned.chars().find(|character| GROUP_MARKS.contains(character))?;
    let (first, rest) = unsigned.split_once(mark)?;
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let well_formed = (1..=3).contains(&first.len())
        && digits(first)
        && !first.starts_with('0')
        && rest.split(mark).all(|group| group.len() == 3 && digits(group));
    if well_formed { decimal(&text.replace(mark, "")) } else { None }
}

/// `1,500.00` and `1.500,00`.
fn grouped_with_decimals(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_at(text.rfind([',', '.'])?);
    if whole.contains(&fraction[..1]) || grouped(whole).is_none() {
        return None;
    }
    decimal(&(whole.replace(GROUP_MARKS, "") + fraction))
}
