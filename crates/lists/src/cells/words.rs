//! Comparing and quoting a file's words.

use std::borrow::Cow;

pub const BRACKETS: [char; 3] = ['(', '[', '（'];

/// Lower-case letters and digits without accents, up to any bracket: `Qty. on hand (pcs)` is `qtyonhand`.
pub fn simplified(text: &str) -> String {
    let plain = |letter: char| match letter {
        'à'..='å' | 'À'..='Å' => 'a',
        'è'..='ë' | 'È'..='Ë' => 'e',
        'ì'..='ï' | 'Ì'..='Ï' => 'i',
        'ò'..='ö' | 'Ò'..='Ö' => 'o',
        'ù'..='ü' | 'Ù'..='Ü' => 'u',
        'ç' | 'Ç' => 'c',
        'ñ' | 'Ñ' => 'n',
        _ => letter.to_lowercase().next().unwrap_or(letter),
    };
    let text = text.trim_start_matches(BRACKETS).split(BRACKETS).next().unwrap_or(text);
    let kept = |letter: &char| {
        letter.is_ascii_alphanumeric()
            || !letter.is_ascii()
                && !letter.is_whitespace()
                && !"«»".contains(*letter)
                && !('\u{300}'..'\u{370}').contains(letter)
    };
    text.chars().take(80).map(half_width).map(plain).filter(kept).collect()
}

/// `１` is `1`. Chinese and Japanese keyboards type both.
pub fn in_half_width(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { text.chars().map(half_width).collect::<String>().into() }
}

fn half_width(letter: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = 0xfee0;
    match letter {
        '！'..='～' => char::from_u32(u32::from(letter) - FULL_WIDTH_OFFSET).unwrap_or(letter),
        _ => letter,
    }
}

/// Whether `word` is in a list that is separated by spaces.
pub fn among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == word)
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// How a cell is written: each run of digits becomes `9`, and each run of letters `a`.
pub fn shape(cell: &str) -> Vec<char> {
    let kind = |letter: char| match letter {
        '0'..='9' => '9',
        _ if letter.is_alphabetic() => 'a',
        _ => letter,
    };
    let mut shape: Vec<char> = cell.chars().map(kind).collect();
    shape.dedup();
    shape
}

/// The first `most` different texts, whatever their letter case.
pub fn distinct<'a>(texts: impl IntoIterator<Item = &'a str>, most: usize) -> Vec<&'a str> {
    let mut found: Vec<&str> = Vec::new();
    let mut previous = None;
    for text in texts {
        if found.len() == most {
            break;
        }
        if previous.replace(text) != Some(text) && !found.iter().any(|known| known.eq_ignore_ascii_case(text)) {
            found.push(text);
        }
    }
    found
}

/// A few different values, to show in a question.
pub fn examples<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let mut found: Vec<String> =
        distinct(texts.into_iter().filter(|text| !text.is_empty()), 4).into_iter().map(shortened).collect();
    if let Some(fourth) = found.get_mut(3) {
        *fourth = "…".into();
    }
    found.join(", ")
}

/// A user's text at a length that a message can quote.
pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// The words of a name or a phrase, each `simplified`: `InQty` and `in_qty` have `in` and `qty`.
pub fn words_of(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut was_lowercase = false;
    for letter in text.chars().take(80) {
        if letter.is_uppercase() && was_lowercase {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphanumeric() { letter } else { ' ' });
        was_lowercase = letter.is_lowercase();
    }
    spaced.split_whitespace().map(simplified).collect()
}

/// Whether a word of `text` is in the list. One that ends in `*` need only begin a word, and one that begins so need
/// only end it. Scripts that write no spaces need both.
pub fn mentions(text: &str, list: &str) -> bool {
    let matches = |word: &str, known: &str| match (known.starts_with('*'), known.ends_with('*')) {
        (true, true) => word.contains(known.trim_matches('*')),
        (true, false) => word.ends_with(&known[1..]),
        (false, true) => word.starts_with(known.trim_matches('*')),
        (false, false) => word == known,
    };
    words_of(text).iter().any(|word| list.split_ascii_whitespace().any(|known| matches(word, known)))
}
