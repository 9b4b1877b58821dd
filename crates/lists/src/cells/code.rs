//! Location codes such as `A-03-12`, `A1:1:0` and `A0312`, and the labels of columns and levels.

use super::{
    numbers::number,
    words::{in_half_width, is_digits},
};
use std::{cmp::Ordering, fmt, ops::Range};

/// A code with more runs than this has no shape.
const MOST_RUNS: usize = 12;
/// With so many parts between marks, the marks alone divide a code.
const LEAST_MARKED_PARTS: usize = 3;

/// The stretches of a code between its marks. With `digits_apart`, also those between its letters and its digits.
pub fn runs(code: &str, digits_apart: bool) -> impl Iterator<Item = Range<usize>> {
    let is_mark = |letter: char| match letter {
        '\0'..='\x7f' => !letter.is_ascii_alphanumeric(),
        _ => letter.is_whitespace() || ('‐'..='―').contains(&letter),
    };
    let mut letters = code.char_indices().peekable();
    std::iter::from_fn(move || {
        let (start, first) = letters.find(|&(_, letter)| !is_mark(letter))?;
        let goes_on = |&(_, letter): &(usize, char)| {
            !is_mark(letter) && (!digits_apart || letter.is_ascii_digit() == first.is_ascii_digit())
        };
        while letters.next_if(goes_on).is_some() {}
        Some(start..letters.peek().map_or(code.len(), |&(end, _)| end))
    })
}

/// What the codes have in common that one pattern can read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Shape {
    /// So many parts with marks between them, whatever they hold.
    Marked(usize),
    Runs([Option<RunKind>; MOST_RUNS]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum RunKind {
    Letters,
    OneOrTwoDigits,
    Digits(u8),
}

/// It is part of a key, so it never changes: `4 parts`, or `A-99999-A-#` for `HB31091A01`.
impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let spelled = |kind: &RunKind| match *kind {
            RunKind::Letters => "A".to_owned(),
            RunKind::OneOrTwoDigits => "#".to_owned(),
            RunKind::Digits(count) => "9".repeat(count.into()),
        };
        match self {
            Self::Marked(parts) => write!(out, "{parts} parts"),
            Self::Runs(kinds) => out.write_str(&kinds.iter().flatten().map(spelled).collect::<Vec<_>>().join("-")),
        }
    }
}

/// A code with its runs found. It allocates nothing, because every row has one.
pub struct Divided<'a> {
    pub code: &'a str,
    pub shape: Shape,
    runs: [Range<usize>; MOST_RUNS],
    count: usize,
}

impl<'a> Divided<'a> {
    /// `None` for a code with no run, or with too many.
    pub fn of(code: &'a str) -> Option<Self> {
        let mut divided = Self::at(code, false)?;
        if divided.count >= LEAST_MARKED_PARTS {
            return Some(divided);
        }
        divided = Self::at(code, true)?;
        let kind = |run: &Range<usize>| match run.len() {
            _ if !code.as_bytes()[run.start].is_ascii_digit() => RunKind::Letters,
            ..=2 => RunKind::OneOrTwoDigits,
            length => RunKind::Digits(length.try_into().unwrap_or(u8::MAX)),
        };
        divided.shape = Shape::Runs(std::array::from_fn(|index| divided.runs().get(index).map(kind)));
        Some(divided)
    }

    fn at(code: &'a str, digits_apart: bool) -> Option<Self> {
        let mut found = [const { 0..0 }; MOST_RUNS];
        let mut count = 0;
        for run in runs(code, digits_apart) {
            *found.get_mut(count)? = run;
            count += 1;
        }
        (count > 0).then_some(Self { code, shape: Shape::Marked(count), runs: found, count })
    }

    pub fn runs(&self) -> &[Range<usize>] {
        &self.runs[..self.count]
    }
}

/// The same for two ways of writing one code: `a.1.01` and `A-01-1`.
pub fn normalised(code: &str) -> String {
    let code = in_half_width(code);
    let mut key = String::with_capacity(code.len() + 4);
    for run in runs(&code, true) {
        key.extend(code[run].trim_start_matches('0').chars().map(|letter| letter.to_ascii_uppercase()));
        key.push('-');
    }
    key
}

/// `G` is the seventh, and `AA` follows `Z`.
pub fn letter_number(text: &str) -> Option<u32> {
    let is_letters = (1..=2).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_letters
        .then(|| text.bytes().fold(0, |number, letter| 26 * number + u32::from(letter.to_ascii_uppercase() - b'A') + 1))
}

/// The letters before a number: the `B` of `B1`.
pub fn prefix(text: &str) -> &str {
    &text[..text.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(text.len())]
}

/// A column or level: `07`, `7.0`, `7.0E+00`, `L7`, or `G` for the seventh.
pub fn ordinal(text: &str) -> Option<u32> {
    if is_digits(text) {
        return Some(text.parse().unwrap_or(u32::MAX));
    }
    let text = &*in_half_width(text);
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
pub fn in_style_of(example: &str, number: u32, padded: bool) -> String {
    let letters = example.trim_end_matches(|letter: char| letter.is_ascii_digit());
    match example.len() - letters.len() {
        0 if (1..=26).contains(&number) => char::from(b'A' + number as u8 - 1).to_string(),
        width => format!("{letters}{number:0width$}", width = if padded { width } else { 0 }),
    }
}

/// 2 before 10, whatever the letter case or the leading zeros.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    fn pieces(text: &str) -> impl Iterator<Item = &[u8]> {
        text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit())
    }
    fn key(piece: &[u8]) -> (u8, usize, &[u8]) {
        let digits = &piece[piece.iter().take_while(|&&byte| byte == b'0').count()..];
        if piece[0].is_ascii_digit() { (b'0', digits.len(), digits) } else { (piece[0].to_ascii_uppercase(), 0, &[]) }
    }
    if a == b {
        return Ordering::Equal;
    }
    pieces(a).map(key).cmp(pieces(b).map(key))
}
