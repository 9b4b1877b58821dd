//! Codes that a spreadsheet has turned into dates or rounded numbers. The code itself is then lost.

use super::listing::Listing;
use crate::bin_list::words::{among, is_digits, shortened, simplified};
use esa_text::{Text, text};

const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec mrz mai okt dez mrt mei janv fevr mars avr juin juil aout sept \
    ene abr ago dic";

/// `20-Mar`, `3/20/2026`, `2026-03-20T00:00:00`, `3月20日`.
pub(crate) fn is_date(text: &str) -> bool {
    let day =
        text.split_once(':').map_or(text, |(before, _)| before.rsplit_once(['T', ' ']).map_or(text, |(day, _)| day));
    let parts: Vec<&str> = day.split(['-', '/', '.', ' ']).filter(|part| !part.is_empty()).collect();
    let within = |part: &str, least: u32, most: u32| {
        is_digits(part) && part.parse().is_ok_and(|number| (least..=most).contains(&number))
    };
    let is_year = |part: &str| part.len() == 4 && within(part, 1899, 2049);
    let is_month = |part: &str| part.len() >= 3 && among(&simplified(part), MONTHS);
    match parts[..] {
        [year, month, day] if is_year(year) => within(month, 1, 12) && within(day, 1, 31),
        [first, second, year] if is_year(year) => within(first, 1, 31) && (within(second, 1, 31) || is_month(second)),
        [day, month] | [day, month, _] if is_month(month) => within(day, 1, 31),
        [month, number] => is_month(month) && is_digits(number),
        _ => text.contains('月') && text.ends_with('日'),
    }
}

/// Recognises the codes of one column that a spreadsheet has turned into dates or numbers.
pub(crate) struct ConvertedCodes {
    /// An aisle may be called 2001. Then some of its codes are no valid dates.
    years_are_aisles: bool,
    /// Whether the list writes dashes, so that `01/02/03` is not its own doing.
    has_dashes: bool,
}

impl ConvertedCodes {
    pub fn in_column(listing: &Listing, column: usize) -> Self {
        let codes = || listing.sample().map(|row| row.cell(column));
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

    /// Refuses a list in which more than a few codes are converted.
    pub fn check(&self, listing: &Listing, column: usize) -> Result<(), Text> {
        let converted: Vec<_> = listing.sample().filter(|row| self.includes(row.cell(column))).collect();
        match converted.first() {
            Some(row) if 10 * converted.len() > listing.sample().count() => {
                Err(text!("list-dates", row = row.number().to_string(), code = shortened(row.cell(column))))
            }
            _ => Ok(()),
        }
    }
}
