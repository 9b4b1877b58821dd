//! From a file's bytes to its text. A byte-order mark decides. A file that is no Unicode has its code page guessed.

use crate::errors::Refusal;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, WINDOWS_1252};
use std::{borrow::Cow, collections::HashMap};

/// What a file that is not Unicode may be in. The first is what Windows uses in western Europe and the Americas.
pub const CODE_PAGES: [&str; 23] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "macintosh",
    "shift_jis",
    "gb18030",
    "big5",
    "euc-jp",
    "euc-kr",
    "ibm866",
    "iso-8859-2",
    "iso-8859-4",
    "iso-8859-5",
    "iso-8859-6",
    "iso-8859-7",
    "koi8-u",
    "windows-874",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
];
/// So many of `CODE_PAGES` are common.
pub const USUAL_CODE_PAGES: usize = 7;
/// The bytes at a file's start that show whether it is text at all.
const HEAD: usize = 2000;
/// The bytes from which a code page is guessed.
const SAMPLE: usize = 200_000;

/// The text if the file is Unicode, or else `None`. A damaged letter becomes `char::REPLACEMENT_CHARACTER`.
pub fn unicode_text(bytes: &[u8]) -> Result<Option<Cow<'_, str>>, Refusal> {
    let head = &bytes[..bytes.len().min(HEAD)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly = |many: usize, few: usize| 4 * many > head.len() && 4 * few < many;
    let controls = head.iter().filter(|&&byte| byte < 9 || (14..26).contains(&byte)).count();
    Ok(match bytes {
        [0xef, 0xbb, 0xbf, ..] => Some(String::from_utf8_lossy(bytes)),
        // A PDF may begin with pages of plain text.
        [b'%', b'P', b'D', b'F', b'-', ..] => return Err(Refusal::NotText),
        [0xff, 0xfe, 0, 0, ..] => return Err(Refusal::NotText),
        [0xff, 0xfe, ..] => Some(utf16(bytes, u16::from_le_bytes).into()),
        [0xfe, 0xff, ..] => Some(utf16(bytes, u16::from_be_bytes).into()),
        _ if mostly(zeros(1), zeros(0)) => Some(utf16(bytes, u16::from_le_bytes).into()),
        _ if mostly(zeros(0), zeros(1)) => Some(utf16(bytes, u16::from_be_bytes).into()),
        _ if controls > 4 && 25 * controls > head.len() => return Err(Refusal::NotText),
        _ => is_utf8_but_for_cuts(bytes).then(|| String::from_utf8_lossy(bytes)),
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(char::REPLACEMENT_CHARACTER as u16, unit));
    char::decode_utf16(units).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// A system that cuts a field at so many bytes may cut a letter in two. No code page gives ten good letters for each.
fn is_utf8_but_for_cuts(bytes: &[u8]) -> bool {
    if std::str::from_utf8(bytes).is_ok() {
        return true;
    }
    let good: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    good >= 10 * bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

/// Only the workbook's wasm module calls this and `guess_code_page`, since it has the large tables already.
pub fn code_page_text<'a>(bytes: &'a [u8], code_page: &str) -> Cow<'a, str> {
    Encoding::for_label(code_page.as_bytes()).unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0
}

/// chardetng's guess, unless another code page gives more rows of one width. A code page with letters of two bytes
/// swallows a `|` that follows one of another code page's letters, and the reverse makes a `|` of half a letter.
pub fn guess_code_page(bytes: &[u8]) -> &'static str {
    let first_special = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let start = bytes[..first_special.saturating_sub(HEAD)].iter().rposition(|&byte| byte == b'\n').unwrap_or(0);
    let sample = &bytes[start..bytes.len().min(start + SAMPLE)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, start + sample.len() == bytes.len());
    let detected = detector.guess(None, Utf8Detection::Deny);
    let name = if detected == GBK { "gb18030" } else { detected.name() };
    let guess = CODE_PAGES.into_iter().find(|known| known.eq_ignore_ascii_case(name)).unwrap_or(CODE_PAGES[0]);
    let candidates = [guess].into_iter().chain(CODE_PAGES.into_iter().take(USUAL_CODE_PAGES));
    candidates.min_by_key(|code_page| ragged_rows(&code_page_text(sample, code_page))).unwrap_or(guess)
}

/// The rows that have not the commonest number of `|`. No code page hides any other separator.
fn ragged_rows(text: &str) -> usize {
    let mut rows_by_width = HashMap::<usize, usize>::new();
    for line in text.split(['\n', '\r']).filter(|line| !line.is_empty()) {
        *rows_by_width.entry(line.matches('|').count()).or_default() += 1;
    }
    rows_by_width.values().sum::<usize>() - rows_by_width.values().max().unwrap_or(&0)
}

#[test]
fn a_pdf_is_no_list() {
    assert_eq!(unicode_text(b"%PDF-1.7\n").err(), Some(Refusal::NotText));
}
