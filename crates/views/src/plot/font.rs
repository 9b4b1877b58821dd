//! Text: its look, and how much room it needs.

use super::Ink;
use esa_text::{Language, Text};
use plotters::style::text_anchor::HPos;

pub const FONTS: &str = "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, Arial, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";

#[derive(Clone, Copy)]
pub(super) struct Font {
    pub size: f64,
    pub ink: Ink,
    pub bold: bool,
    pub align: HPos,
    pub upward: bool,
}

impl Font {
    pub fn plain(ink: Ink) -> Self {
        Self { size: 13.0, ink, bold: false, align: HPos::Left, upward: false }
    }

    pub fn heading(ink: Ink) -> Self {
        Self { size: 14.0, bold: true, ..Self::plain(ink) }
    }

    pub fn aligned(self, align: HPos) -> Self {
        Self { align, ..self }
    }
}

/// Puts texts into words, and measures them.
#[derive(Clone, Copy)]
pub struct Typesetter<'a> {
    pub language: Language<'a>,
    /// The width of a letter, plain or bold, in ems.
    pub letter_width: fn(char, bool) -> f64,
}

impl<'a> Typesetter<'a> {
    /// For an SVG file, whose font is not known.
    pub fn estimating(language: Language<'a>) -> Self {
        Self { language, letter_width: estimated_width }
    }

    pub(super) fn words(&self, text: &Text) -> String {
        (self.language)(text)
    }

    pub(super) fn width(&self, words: &str, font: Font) -> f64 {
        words.chars().map(|letter| (self.letter_width)(letter, font.bold)).sum::<f64>() * font.size
    }

    /// `font`, or up to a quarter smaller if that makes `words` fit.
    pub(super) fn fitted(&self, words: &str, font: Font, width: f64) -> Font {
        Font { size: font.size * (width / self.width(words, font)).clamp(0.75, 1.0), ..font }
    }

    /// `words` in lines no wider than `width`, as far as that is possible without breaking a word.
    pub(super) fn wrap(&self, words: &str, font: Font, width: f64) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for word in words.split_inclusive(|letter| letter == ' ' || is_ideograph(letter)) {
            let may_start_a_line = !word.starts_with(['，', '。', '；', '、', '：', '）']);
            match lines.last_mut() {
                Some(line)
                    if !may_start_a_line || self.width(line, font) + self.width(word.trim_end(), font) <= width =>
                {
                    *line += word;
                }
                _ => lines.push(word.to_owned()),
            }
        }
        lines.iter().map(|line| line.trim().to_owned()).collect()
    }
}

/// Chinese, Japanese and Korean letters are square, and a line may break after any of them.
fn is_ideograph(letter: char) -> bool {
    letter >= '\u{2e80}'
}

/// A little wider than Arial.
pub fn estimated_width(letter: char, bold: bool) -> f64 {
    let plain = match letter {
        _ if is_ideograph(letter) => 1.0,
        _ if " .,:;·()’iljtfr\u{a0}\u{202f}".contains(letter) => 0.32,
        _ => 0.58,
    };
    if bold { 1.1 * plain } else { plain }
}
