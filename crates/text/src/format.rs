//! How far a number is rounded. The language decides how it is written.

use super::{Text, text};

pub fn fixed(value: f64, places: u8) -> Text {
    Text::Number { value: rounded(value, places), places, percent: false }
}

pub fn count(value: impl Into<f64>) -> Text {
    fixed(value.into(), 0)
}

/// Up to six significant figures, without trailing zeros.
pub fn short(value: f64) -> Text {
    fixed(value, needed_places(value, 6))
}

/// At least `figures` significant figures, trailing zeros kept.
pub fn significant(value: f64, figures: u8) -> Text {
    fixed(value, places_for(value, figures))
}

/// The number that a reader sees in `significant`.
pub fn to_figures(value: f64, figures: u8) -> f64 {
    rounded(value, places_for(value, figures))
}

/// A fraction as a percentage: one decimal, two below 1%, and up to four where fewer would make it 0% or 100%.
pub fn percent(fraction: f64) -> Text {
    let from_an_end = fraction.abs().min((1.0 - fraction).abs());
    let least = if fraction.abs() < 0.00995 { 2 } else { 1 };
    percent_to(fraction, (least..=4).find(|&places| scaled(100.0 * from_an_end, places) > 0).unwrap_or(1))
}

/// The difference between two percentages, such as the margin of a saving: `0.4 percentage points`.
pub fn points(fraction: f64) -> Text {
    text!("percentage-points", points = significant(100.0 * fraction, 2))
}

/// A percentage without trailing zeros.
pub fn short_percent(fraction: f64) -> Text {
    percent_to(fraction, needed_places(100.0 * fraction, 6))
}

pub fn percent_to(fraction: f64, places: u8) -> Text {
    Text::Number { value: rounded(100.0 * fraction, places) / 100.0, places, percent: true }
}

/// Up to `figures` significant figures, for a machine or an input field. It rounds as the numbers on show do.
pub fn plain(value: f64, figures: u8) -> String {
    let places = places_for(value, figures);
    let digits = format!("{:0width$}", scaled(value, places), width = usize::from(places) + 1);
    let (whole, fraction) = digits.split_at(digits.len() - usize::from(places));
    let sign = if rounded(value, places) < 0.0 { "-" } else { "" };
    format!("{sign}{whole}.{}", fraction.trim_end_matches('0')).trim_end_matches('.').to_owned()
}

fn places_for(value: f64, figures: u8) -> u8 {
    const MOST_PLACES: u8 = 18;
    let first_too_long = 10f64.powi(i32::from(figures) - 1);
    (0..MOST_PLACES)
        .find(|&places| value == 0.0 || value.abs() * 10f64.powi(places.into()) >= first_too_long)
        .unwrap_or(MOST_PLACES)
}

/// The places for `figures` significant figures, less those that would be trailing zeros.
pub fn needed_places(value: f64, figures: u8) -> u8 {
    let most = places_for(value, figures);
    (0..most).find(|&places| scaled(value, most).is_multiple_of(10u64.pow((most - places).into()))).unwrap_or(most)
}

/// The digits of `value` to so many places, without its sign or its point.
fn scaled(value: f64, places: u8) -> u64 {
    (value.abs() * 10f64.powi(places.into())).round() as u64
}

fn rounded(value: f64, places: u8) -> f64 {
    let size = scaled(value, places) as f64 / 10f64.powi(places.into());
    if value < 0.0 && size > 0.0 { -size } else { size }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::english;

    #[test]
    fn numbers_read_as_people_write_them() {
        for (text, expected) in [
            (fixed(-1234.5, 2), "-1,234.50"),
            (fixed(-0.0001, 2), "0.00"),
            (text!("cycles", count = 1_000_000u32), "1,000,000 trips"),
            (text!("cycles", count = 1u32), "1 trip"),
            (percent(0.11536), "11.5%"),
            (percent(0.00202), "0.20%"),
            (percent(0.0), "0.0%"),
            (percent(0.9998), "99.98%"),
            (percent(-0.00003), "-0.003%"),
            (significant(1.2333, 3), "1.23"),
            (significant(25.4, 4), "25.40"),
            (short(0.75), "0.75"),
            (short(150.0), "150"),
            (short(0.000001), "0.000001"),
        ] {
            assert_eq!(english(&text), expected);
        }
        assert_eq!([plain(1500.0, 6), plain(-2.0 / 3.0, 4), plain(0.0, 6)], ["1500", "-0.6667", "0"]);
    }
}
