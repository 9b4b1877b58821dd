//! From a file's bytes to its text.

use encoding_rs::{Encoding, WINDOWS_1252};
use esa_text::{Text, text};
use std::borrow::Cow;

/// What a file that is not Unicode may be in. The first is what Windows uses in western Europe and the Americas.
pub const CODE_PAGES: [&str; 7] =
    ["windows-1252", "windows-1250", "windows-1251", "macintosh", "shift_jis", "gb18030", "big5"];
/// The bytes at a file's start from which its encoding is judged.
const HEAD: usize = 2000;

/// The text if the file is Unicode, or else `None`.
pub fn unicode_text(bytes: &[u8]) -> Result<Option<Cow<'_, str>>, Text> {
    let head = &bytes[..bytes.len().min(HEAD)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly = |many: usize, few: usize| 4 * many > head.len() && 4 * few < many;
    let is_utf32 = bytes.starts_with(&[0xff, 0xfe, 0, 0]);
    if bytes.starts_with(&[0xff, 0xfe]) && !is_utf32 || mostly(zeros(1), zeros(0)) {
        return Ok(Some(utf16(bytes, u16::from_le_bytes).into()));
    }
    if bytes.starts_with(&[0xfe, 0xff]) || mostly(zeros(0), zeros(1)) {
        return Ok(Some(utf16(bytes, u16::from_be_bytes).into()));
    }
    let controls = head.iter().filter(|&&byte| byte < 9 || (14..26).contains(&byte)).count();
    if controls > 4 && 25 * controls > head.len() {
        return Err(text!("not-text"));
    }
    Ok(std::str::from_utf8(bytes).ok().map(Cow::Borrowed))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Only the workbook's wasm module calls this, since it has the large tables of code pages already.
pub fn code_page_text<'a>(bytes: &'a [u8], code_page: &str) -> Cow<'a, str> {
    Encoding::for_label(code_page.as_bytes()).unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0
}

/// A European word has a special letter here and there, but a Chinese one is nothing else.
pub fn likeliest_code_page(bytes: &[u8]) -> &'static str {
    let has_a_run = bytes[..bytes.len().min(HEAD)].windows(4).any(|run| run.iter().all(|&byte| byte > 0xa0));
    if has_a_run { "gb18030" } else { CODE_PAGES[0] }
}
