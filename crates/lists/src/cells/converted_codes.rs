//! Codes that a spreadsheet has turned into dates or rounded numbers. The code itself is then lost.

use super::{
    times::written,
    words::{is_digits, mentions},
};

/// `20-Mar`, `3/20/2026`, `2026-03-20T00:00:00`, `3月20日`. A code may look like `01-02-03`, `OUT-1` or `MAR-01-02`.
pub fn is_date(text: &str) -> bool {
    let Some(date) = written(text).and_then(|time| time.date) else { return false };
    if date.lacks_year {
        return !mentions(text, "out* set* gen* mag*");
    }
    let is_marked =
        date.has_long_year || date.has_named_month && text.starts_with(|first: char| first.is_ascii_digit());
    is_marked && !date.is_one_number && date.any_day().is_some_and(|day| day.year() < 2050)
}

/// Recognises the codes of one column that a spreadsheet has turned into dates or numbers.
#[derive(Default)]
pub struct ConvertedCodes {
    /// An aisle may be called 2001. Then some of its codes are no valid dates.
    years_are_aisles: bool,
    /// Whether the list writes dashes, so that `01/02/03` is not its own doing.
    has_dashes: bool,
}

impl ConvertedCodes {
    pub fn among<'a>(sample: impl Iterator<Item = &'a str> + Clone) -> Self {
        let codes = || sample.clone();
        let begins_with_year =
            |code: &str| code.get(..4).is_some_and(|year| is_date(&format!("{year}-01-01"))) && !is_digits(code);
        Self {
            years_are_aisles: codes().any(|code| begins_with_year(code) && !is_date(code)),
            has_dashes: codes().any(|code| code.contains('-') && code.split('-').all(is_digits)),
        }
    }

    pub fn includes(&self, code: &str) -> bool {
        if !code.starts_with(|first: char| first.is_ascii_digit()) && code.len() > 7 {
            return false;
        }
        let is_short_date = |mark: char| {
            code.split(mark).count() == 3 && code.split(mark).all(|part| is_digits(part) && part.len() <= 2)
        };
        is_date(code) && (!self.years_are_aisles || code.contains(':'))
            || self.has_dashes && ['/', '.'].into_iter().any(is_short_date)
            || code.contains("E+")
    }
}
