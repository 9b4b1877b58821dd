//! Numbers as text. All go through whole-number digits, which keeps std's float printing out of the wasm.

/// `1234.5` to two places is `1,234.50`.
pub(crate) fn fixed(value: f64, places: usize) -> String {
    digits(value, places, ",")
}

/// A whole number with its thousands marked.
pub(crate) fn count(value: impl Into<f64>) -> String {
    fixed(value.into(), 0)
}

/// `1 load`, `1,500 loads`.
pub(crate) fn counted(value: impl Into<f64>, noun: &str) -> String {
    let number = count(value);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// A fraction as a percentage: one decimal, or two below 1%.
pub(crate) fn percent(fraction: f64) -> String {
    let places = if (0.00005..0.00995).contains(&fraction.abs()) { 2 } else { 1 };
    fixed(100.0 * fraction, places) + "%"
}

/// At least `figures` significant figures, trailing zeros kept.
pub(crate) fn significant(value: f64, figures: usize) -> String {
    fixed(value, places_for(value, figures))
}

/// Up to six significant figures, without trailing zeros.
pub(crate) fn short(value: f64) -> String {
    without_trailing_zeros(significant(value, 6))
}

/// Up to `figures` significant figures, for a machine or an input field: no thousands marks.
pub(crate) fn plain(value: f64, figures: usize) -> String {
    without_trailing_zeros(digits(value, places_for(value, figures), ""))
}

fn places_for(value: f64, figures: usize) -> usize {
    const MOST_PLACES: usize = 18;
    let first_too_long = 10f64.powi(figures as i32 - 1);
    (0..MOST_PLACES)
        .find(|&places| value == 0.0 || value.abs() * 10f64.powi(places as i32) >= first_too_long)
        .unwrap_or(MOST_PLACES)
}

fn without_trailing_zeros(text: String) -> String {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

fn digits(value: f64, places: usize, thousands: &str) -> String {
    let scaled = (value.abs() * 10f64.powi(places as i32)).round() as u64;
    let all = format!("{scaled:0width$}", width = places + 1);
    let (whole, fraction) = all.split_at(all.len() - places);
    let mut text = String::from(if value < 0.0 && scaled > 0 { "-" } else { "" });
    for (index, digit) in whole.char_indices() {
        if index > 0 && (whole.len() - index) % 3 == 0 {
            text += thousands;
        }
        text.push(digit);
    }
    if places > 0 {
        text.push('.');
    }
    text + fraction
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_people_write_them() {
        assert_eq!(fixed(1234.5, 2), "1,234.50");
        assert_eq!(fixed(-0.0001, 2), "0.00");
        assert_eq!(counted(1_000_000, "slot"), "1,000,000 slots");
        assert_eq!(counted(1, "slot"), "1 slot");
        assert_eq!([percent(0.11536), percent(0.00202), percent(0.0)], ["11.5%", "0.20%", "0.0%"]);
        assert_eq!([significant(1.2333, 3), significant(25.4, 4)], ["1.23", "25.40"]);
        assert_eq!([short(0.75), short(1500.0), short(0.000001)], ["0.75", "1,500", "0.000001"]);
        assert_eq!([plain(1500.0, 6), plain(-2.0 / 3.0, 4), plain(0.0, 6)], ["1500", "-0.6667", "0"]);
    }
}
