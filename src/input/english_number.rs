//! Numbers as the errors write them.

/// `1,500`.
pub(super) fn count(value: u32) -> String {
    grouped(&value.to_string())
}

/// At least `figures` significant figures, with their trailing zeros.
pub(super) fn significant(value: f64, figures: i32) -> String {
    grouped(&rounded(value, figures))
}

/// Up to six significant figures.
pub(super) fn short(value: f64) -> String {
    grouped(without_trailing_zeros(&rounded(value, 6)))
}

pub(super) fn percent(fraction: f64) -> String {
    short(100.0 * fraction) + "%"
}

/// Exact enough to be copied into a program.
pub(super) fn ungrouped(value: f64) -> String {
    without_trailing_zeros(&rounded(value, 12)).to_owned()
}

fn rounded(value: f64, figures: i32) -> String {
    let magnitude = if value == 0.0 { figures } else { libm::log10(value.abs()).floor() as i32 };
    let places = (figures - 1).saturating_sub(magnitude).clamp(0, 18) as usize;
    format!("{value:.places$}")
}

fn without_trailing_zeros(digits: &str) -> &str {
    if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }
}

/// `1234.50` becomes `1,234.50`.
pub fn grouped(digits: &str) -> String {
    let first = usize::from(digits.starts_with('-'));
    let point = digits.find('.').unwrap_or(digits.len());
    let mut grouped = digits.to_owned();
    for place in (first + 1..point).rev().skip(2).step_by(3) {
        grouped.insert(place, ',');
    }
    grouped
}
