//! Location codes such as `A-03-12`, `A1:1:0` and `A0312`.

use crate::cells::numbers::number;
use std::{cmp::Ordering, ops::Range};

/// How many of a run's last digits are the level, and how many before those the column. The rest are the aisle.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Digits {
    pub column: usize,
    pub level: usize,
}

impl Digits {
    pub const USUAL: Self = Self { column: 2, level: 2 };
}

/// Where the parts of `code` are. Marks between parts decide; failing three parts, the change between letters and
/// digits does; and a long run of digits is cut from its end, so that lost leading zeros do no harm.
pub fn parts(code: &str, digits: Digits) -> Vec<Range<usize>> {
    let marked = runs(code, false);
    if marked.len() >= 3 {
        return marked;
    }
    let mut parts = runs(code, true);
    if let Some(run) = glued_digits(code, &parts).filter(|run| run.len() > digits.level) {
        let level = run.end - digits.level;
        let column = level.saturating_sub(digits.column).max(run.start);
        parts.pop();
        parts.extend([run.start..column, column..level, level..run.end].into_iter().filter(|part| !part.is_empty()));
    }
    parts
}

/// The run of digits that holds both column and level, if the code has one.
pub(crate) fn glued(code: &str) -> Option<Range<usize>> {
    glued_digits(code, &runs(code, true)).filter(|_| runs(code, false).len() < 3)
}

fn glued_digits(code: &str, runs: &[Range<usize>]) -> Option<Range<usize>> {
    let is_digits = |run: &Range<usize>| code.as_bytes()[run.start].is_ascii_digit();
    let (last, before) = runs.split_last()?;
    let shortest = if before.iter().any(is_digits) { 4 } else { 3 };
    (is_digits(last) && last.len() >= shortest).then(|| last.clone())
}

/// The same for two ways of writing one code: `a.1.01` and `A-01-1`.
pub(crate) fn normalised(code: &str) -> String {
    let mut key = String::with_capacity(code.len() + 4);
    for run in runs(code, true) {
        key.extend(code[run].trim_start_matches('0').chars().map(|letter| letter.to_ascii_uppercase()));
        key.push('-');
    }
    key
}

fn runs(code: &str, digits_apart: bool) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    let class = |byte: u8| digits_apart && byte.is_ascii_digit();
    for (start, letter) in code.char_indices() {
        let end = start + letter.len_utf8();
        let bytes = code.as_bytes();
        match runs.last_mut() {
            _ if letter.is_ascii() && !letter.is_ascii_alphanumeric()
                || letter.is_whitespace()
                || ('‐'..='―').contains(&letter) => {}
            Some(run) if run.end == start && class(bytes[run.start]) == class(bytes[start]) => run.end = end,
            _ => runs.push(start..end),
        }
    }
    runs
}

/// `G` is the seventh, and `AA` follows `Z`.
pub(crate) fn letter_number(text: &str) -> Option<u32> {
    let is_letters = (1..=2).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_letters
        .then(|| text.bytes().fold(0, |number, letter| 26 * number + u32::from(letter.to_ascii_uppercase() - b'A') + 1))
}

/// The letters before a number: the `B` of `B1`.
pub(crate) fn prefix(text: &str) -> &str {
    &text[..text.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(text.len())]
}

/// A column or level: `07`, `7.0`, `7.0E+00`, `L7`, or `G` for the seventh.
pub(crate) fn ordinal(text: &str) -> Option<u32> {
    if text.len() == 1
        && let Some(number) = letter_number(text)
    {
        return Some(number);
    }
    let text =
        text.trim_start_matches(|letter: char| letter.is_ascii_alphabetic() || matches!(letter, ' ' | '\'' | '+'));
    if text.contains("E+") || text.contains("e+") {
        let with_exponent = number(text).filter(|number| !number.has_unit)?;
        let size = with_exponent.value('.').or(with_exponent.value(','))?;
        return (size >= 0.0 && size.fract() == 0.0).then_some(size as u32);
    }
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    // `1,000` is no 1: three zeros may as well be thousands.
    let is_whole = fraction.bytes().all(|byte| byte == b'0') && fraction.len() != 3;
    let is_number = !whole.is_empty() && whole.bytes().all(|byte| byte.is_ascii_digit());
    (is_whole && is_number).then(|| whole.parse().unwrap_or(u32::MAX))
}

/// `number` written as `example` is: with its letters and its padding.
pub(crate) fn in_style_of(example: &str, number: u32, padded: bool) -> String {
    let letters = example.trim_end_matches(|letter: char| letter.is_ascii_digit());
    match example.len() - letters.len() {
        0 if (1..=26).contains(&number) => char::from(b'A' + number as u8 - 1).to_string(),
        width => format!("{letters}{number:0width$}", width = if padded { width } else { 0 }),
    }
}

/// 2 before 10, whatever the letter case or the leading zeros.
pub(crate) fn natural_order(a: &str, b: &str) -> Ordering {
    fn pieces(text: &str) -> impl Iterator<Item = &[u8]> {
        text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit())
    }
    fn key(piece: &[u8]) -> (u8, usize, &[u8]) {
        let digits = &piece[piece.iter().take_while(|&&byte| byte == b'0').count()..];
        if piece[0].is_ascii_digit() { (b'0', digits.len(), digits) } else { (piece[0].to_ascii_uppercase(), 0, &[]) }
    }
    pieces(a).map(key).cmp(pieces(b).map(key))
}
