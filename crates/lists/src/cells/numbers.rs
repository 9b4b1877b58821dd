//! Numbers as systems write them: `1.200,000`, `40,000-`, `(5)`, `1.2E+03`, `12 pcs`.

/// A number whose decimal mark need not be known yet. Its sign, and whether it is zero, do not depend on that.
#[derive(Clone, Copy, PartialEq)]
pub struct Number<'a> {
    pub is_negative: bool,
    /// With their marks.
    digits: &'a str,
    exponent: i32,
    pub has_unit: bool,
}

fn is_group_mark(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\'' | '’')
}

/// `None` unless the whole cell is a number, with a unit at most.
pub fn number(cell: &str) -> Option<Number<'_>> {
    const MINUS: [char; 3] = ['-', '−', '–'];
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let signed = bracketed.or(cell.strip_prefix(MINUS));
    let text = signed.or(cell.strip_prefix('+')).unwrap_or(cell).trim_start();
    let is_in_number = |letter: char| letter.is_ascii_digit() || matches!(letter, '.' | ',') || is_group_mark(letter);
    let (digits, mut rest) = text.split_at(text.find(|letter| !is_in_number(letter)).unwrap_or(text.len()));
    let mut exponent = 0;
    if let Some(power) = rest.strip_prefix(['e', 'E']).and_then(|power| power.parse().ok()) {
        exponent = power;
        rest = "";
    }
    let after_minus = rest.strip_prefix(MINUS).filter(|_| signed.is_none());
    let unit = after_minus.or(rest.strip_prefix('+')).unwrap_or(rest).trim_start();
    // `m3` is a unit, but `R-01-02` is the rest of a code, and so is `-A`.
    let is_in_unit =
        |letter: char| letter.is_alphabetic() || matches!(letter, '%' | '.' | '/' | '(' | ')' | ' ' | '²' | '³');
    let is_unit = unit.trim_end_matches(['2', '3']).chars().all(is_in_unit) && !unit.starts_with(['2', '3', '/']);
    let is_glued_to_sign = after_minus.is_some_and(|after| !after.is_empty() && !after.starts_with(' '));
    (is_unit && !is_glued_to_sign && digits.contains(|letter: char| letter.is_ascii_digit())).then_some(Number {
        is_negative: signed.is_some() || after_minus.is_some(),
        digits: digits.trim_end(),
        exponent,
        has_unit: !unit.is_empty(),
    })
}

impl Number<'_> {
    pub fn is_zero(self) -> bool {
        !self.digits.contains(|letter| matches!(letter, '1'..='9'))
    }

    pub fn negative(self) -> Self {
        Self { is_negative: true, ..self }
    }

    /// Whether two numbers of one column differ in nothing but their signs.
    pub fn cancels(self, other: Self) -> bool {
        Self { is_negative: !other.is_negative, ..other } == self
    }

    /// `None` if it cannot be read with this decimal mark.
    pub fn value(self, decimal_mark: char) -> Option<f64> {
        let (whole, fraction) = self.digits.split_once(decimal_mark).unwrap_or((self.digits, ""));
        let mut groups = whole.split(|letter: char| !letter.is_ascii_digit());
        let first = groups.next()?;
        let is_grouped = first.len() < whole.len();
        let groups_are_threes = (1..=3).contains(&first.len()) && first != "0" && groups.all(|group| group.len() == 3);
        if is_grouped && !groups_are_threes || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let whole = whole.replace(|letter: char| !letter.is_ascii_digit(), "");
        let size: f64 = format!("0{whole}.{fraction}0e{}", self.exponent).parse().ok()?;
        (size < 1e15).then_some(if self.is_negative { -size } else { size })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_with_either_mark_where_they_can_be() {
        for (cell, with_point, with_comma) in [
            ("1.200,000", None, Some(1200.0)),
            ("40,000-", Some(-40_000.0), Some(-40.0)),
            ("1.2E+03", Some(1200.0), None),
            ("(1,234.5)", Some(-1234.5), None),
            ("−1 200,5 kg", None, Some(-1200.5)),
            ("5- ST", Some(-5.0), Some(-5.0)),
            ("0,750", None, Some(0.75)),
            ("12 EA", Some(12.0), Some(12.0)),
        ] {
            assert_eq!(['.', ','].map(|mark| number(cell).unwrap().value(mark)), [with_point, with_comma], "{cell}");
        }
        for cell in ["", "-", "0R-01-01", "1-2", "7-A", "P12", "1/2", "12:30"] {
            assert!(number(cell).is_none(), "{cell}");
        }
    }
}
