//! A sheet's cells as a person sees them.

use super::damaged;
use crate::{cells::times::DAY, errors::Refusal};
use calamine::{Data, Dimensions, ExcelDateTime, Range};
use std::collections::BTreeMap;

/// Shared strings and merged cells can make a small workbook a vast text.
const MOST_TEXT_MB: usize = 50;
/// Excel's own limits, past which a cell's address is damage.
const LAST_CELL: Place = (1 << 20, 1 << 14);
/// Stands for a formula that was never calculated. It reads as a spreadsheet's error does.
pub(crate) const NO_VALUE: &str = "#NO VALUE!";
/// Goes before a formula's empty text or zero where a writer may have stored that without calculating it.
pub(crate) const PERHAPS_UNCALCULATED: char = '\u{e0f0}';

/// (row, column), from zero.
pub(super) type Place = (u32, u32);

#[derive(Default)]
pub(super) struct Cells {
    texts: BTreeMap<Place, String>,
    bytes: usize,
}

impl Cells {
    /// `formulas` that have no value are unknown.
    pub fn of_range(values: &Range<Data>, formulas: &Range<String>) -> Result<Self, Refusal> {
        let mut cells = Self::default();
        let at = |start: Option<Place>, row: usize, column: usize| {
            start.map_or((0, 0), |start| (start.0 + row as u32, start.1 + column as u32))
        };
        for (row, column, value) in values.used_cells() {
            cells.set(at(values.start(), row, column), shown(value, ""))?;
        }
        for place in formulas.used_cells().map(|(row, column, _)| at(formulas.start(), row, column)) {
            if values.get_value(place).is_none_or(|value| *value == Data::Empty) {
                cells.set(place, NO_VALUE.into())?;
            }
        }
        Ok(cells)
    }

    pub fn set(&mut self, place: Place, text: String) -> Result<(), Refusal> {
        if place.0 > LAST_CELL.0 || place.1 > LAST_CELL.1 {
            return Err(damaged(()));
        }
        if !text.is_empty() {
            // A cell costs more to hold than its few letters.
            self.bytes += text.len() + 4;
            self.texts.insert(place, text);
        }
        check_size(self.bytes)
    }

    pub fn is_uncalculated(&self, place: Place) -> bool {
        self.texts.get(&place).is_some_and(|text| text == NO_VALUE)
    }

    pub fn clear(&mut self, place: Place) {
        self.texts.remove(&place);
    }

    /// A merged cell holds its value in every row. Unless it stands alone, as a title does, also in every column.
    pub fn merge(&mut self, Dimensions { start, end }: Dimensions) -> Result<(), Refusal> {
        let Some(text) = self.texts.get(&start).cloned() else { return Ok(()) };
        let stands_alone = self.texts.range((start.0, 0)..=(start.0, u32::MAX)).nth(1).is_none();
        let last_column = if stands_alone { start.1 } else { end.1 };
        (start.0..=end.0)
            .try_for_each(|row| (start.1..=last_column).try_for_each(|column| self.set((row, column), text.clone())))
    }

    /// Rows are padded to the widest and end in a line break, or one that ends in blanks would look cut short.
    pub fn into_text(self) -> Result<String, Refusal> {
        let mut text = String::from("sep=\t");
        let mut at = (0, 0);
        let widest = self.texts.keys().map(|place| place.1).max().unwrap_or(0);
        let repeat = |text: &mut String, mark: char, count: u32| text.extend(std::iter::repeat_n(mark, count as usize));
        for (place, value) in self.texts {
            if place.0 > at.0 {
                repeat(&mut text, '\t', widest - at.1);
                repeat(&mut text, '\n', place.0 - at.0);
                at.1 = 0;
            }
            repeat(&mut text, '\t', place.1 - at.1);

            let has_marks = value.bytes().any(|byte| matches!(byte, b'\r' | b'\n' | b'\t' | b'"'));
            text += &if has_marks { on_one_line_and_quoted(&value) } else { value };

            at = place;
            check_size(text.len())?;
        }
        repeat(&mut text, '\t', widest - at.1);
        text.push('\n');
        Ok(text)
    }
}

/// Line breaks would shift the row numbers.
fn on_one_line_and_quoted(value: &str) -> String {
    let value = value.replace(['\r', '\n', '\t'], " ");
    if value.contains('"') { format!("\"{}\"", value.replace('"', "\"\"")) } else { value }
}

fn check_size(bytes: usize) -> Result<(), Refusal> {
    if bytes > MOST_TEXT_MB * 1_000_000 {
        Err(Refusal::WorkbookHasTooMuchText { most_mb: MOST_TEXT_MB })
    } else {
        Ok(())
    }
}

/// A value as text. Of number formats, only those that pad with zeros matter to a code.
pub(super) fn shown(value: &Data, format: &str) -> String {
    match value {
        Data::Int(number) => padded(*number as f64, format).unwrap_or_else(|| number.to_string()),
        Data::Float(number) => {
            let number = as_excel_shows(*number);
            padded(number, format).unwrap_or_else(|| number.to_string())
        }
        Data::DateTime(moment) if is_elapsed_time(moment) => hours_and_minutes(moment.as_f64() * DAY),
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, second, milliseconds) = moment.to_ymd_hms_milli();
            let fraction = fraction(milliseconds.into());
            format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}{fraction}")
        }
        Data::DurationIso(time) => seconds_of_duration(time).map_or_else(|| time.clone(), hours_and_minutes),
        // It may be a time of day alone.
        Data::DateTimeIso(day) if !day.contains(['T', ':']) => format!("{day}T00:00:00"),
        Data::String(text) => text.clone(),
        other => other.to_string(),
    }
}

/// A file holds 17 digits, and Excel shows 15: a formula's 2.9999999999999996 is 3. A long whole number may be a code.
fn as_excel_shows(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.14e}").parse().unwrap_or(number) }
}

/// As a date, such a time would meet the 29 February 1900 that Excel counts and that never was. No log is of that year.
fn is_elapsed_time(moment: &ExcelDateTime) -> bool {
    const DAYS_IN_1900: f64 = 366.0;
    moment.as_f64() >= 0.0 && (moment.is_duration() || moment.as_f64() < DAYS_IN_1900)
}

/// `PT06H10M00S`, or `P2DT6H`.
fn seconds_of_duration(text: &str) -> Option<f64> {
    let part = |part: &str| {
        let in_unit = |(unit, seconds): (char, f64)| {
            Some(part.strip_suffix(unit)?.trim_start_matches('T').parse::<f64>().ok()? * seconds)
        };
        [('D', DAY), ('H', 3600.0), ('M', 60.0), ('S', 1.0)].into_iter().find_map(in_unit)
    };
    text.strip_prefix('P')?.split_inclusive(['D', 'H', 'M', 'S']).map(part).sum()
}

/// `06:10:00`, with as many hours as there are.
fn hours_and_minutes(seconds: f64) -> String {
    let milliseconds = (1000.0 * seconds).round() as u64;
    let whole = milliseconds / 1000;
    format!("{:02}:{:02}:{:02}{}", whole / 3600, whole / 60 % 60, whole % 60, fraction(milliseconds % 1000))
}

fn fraction(milliseconds: u64) -> String {
    if milliseconds > 0 { format!(".{milliseconds:03}") } else { String::new() }
}

/// A whole number in a format such as `000000`, `00\-00"-"0` or `[$-409]000000_ `. `None` for any other format.
pub(crate) fn padded(number: f64, format: &str) -> Option<String> {
    if !format.contains('0') || number < 0.0 || number.fract() != 0.0 || number > 1e15 {
        return None;
    }
    // `None` stands for a digit.
    let mut pieces = Vec::new();
    let mut letters = format.chars();
    let mut is_quoted = false;
    while let Some(letter) = letters.next() {
        match letter {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => pieces.push(Some(letter)),
            '\\' => pieces.push(Some(letters.next()?)),
            '0' => pieces.push(None),
            '-' | ' ' | '(' | ')' | ':' => pieces.push(Some(letter)),
            // A locale or a colour, room as wide as the next letter, a filler, and a digit that does not pad.
            '[' => _ = letters.find(|&letter| letter == ']')?,
            '_' | '*' => _ = letters.next(),
            '#' if !pieces.contains(&None) => {}
            ';' => break,
            _ => return None,
        }
    }
    let width = pieces.iter().filter(|piece| piece.is_none()).count();
    let digits = format!("{:0width$}", number as u64);
    // Digits that do not fit go before the first.
    let (first, rest) = digits.split_at(digits.len() + 1 - width.max(1));
    let mut groups = [first].into_iter().chain(rest.split_inclusive(|_| true));
    (width > 0).then(|| {
        pieces
            .into_iter()
            .map(|piece| piece.map_or_else(|| groups.next().unwrap_or_default().to_owned(), String::from))
            .collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use calamine::ExcelDateTimeType;

    #[test]
    fn a_cell_is_read_as_a_person_sees_it() {
        let days = |days: f64, kind| Data::DateTime(ExcelDateTime::new(days, kind, false));
        for (value, expected) in [
            (Data::Float(0.3 / 0.1), "3"),
            (Data::Float(0.1 + 0.2), "0.3"),
            (Data::Float(1_234_567_890_123_456.0), "1234567890123456"),
            (Data::DateTimeIso("08:15:00".into()), "08:15:00"),
            (Data::DateTimeIso("2026-03-01".into()), "2026-03-01T00:00:00"),
            (days(0.25, ExcelDateTimeType::DateTime), "06:00:00"),
            (days(60.5, ExcelDateTimeType::TimeDelta), "1452:00:00"),
            (days(60.5, ExcelDateTimeType::DateTime), "1452:00:00"),
            (days(46_082.5, ExcelDateTimeType::DateTime), "2026-03-01T12:00:00"),
            (Data::DurationIso("PT06H10M00.5S".into()), "06:10:00.500"),
            (Data::DurationIso("P2DT6H".into()), "54:00:00"),
        ] {
            assert_eq!(shown(&value, ""), expected);
        }
    }
}
