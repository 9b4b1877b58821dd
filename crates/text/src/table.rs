//! Named columns of numbers or text: the one form behind charts, tables on the page, CSV files and `esa.sweep`.

use crate::{Language, Text, format};

/// How a number reads to a person. Files and scripts get it in full.
#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Count,
    Short,
    Time,
    Percent,
    /// A difference between two percentages.
    Points,
}

impl Format {
    pub fn show(self, value: f64) -> Text {
        match self {
            _ if value.is_nan() => Text::NONE,
            Self::Count => format::count(value),
            Self::Short => format::short(value),
            Self::Time => format::significant(value, 5),
            Self::Percent => format::percent(value),
            Self::Points => format::points(value),
        }
    }
}

pub enum Cells {
    /// NaN is an empty cell.
    Numbers(Vec<f64>, Format),
    Texts(Vec<Text>),
}

/// A workbook's cell. NaN is an empty one.
#[derive(Clone, serde::Serialize, serde::Deserialize)]
#[serde(untagged)]
pub enum Value {
    Number(f64),
    Text(String),
}

pub struct Column {
    /// The name in files and scripts.
    pub key: &'static str,
    /// The name on the page. Without one, the column is only in files and scripts.
    pub label: Text,
    pub cells: Cells,
}

impl Column {
    pub fn show(&self, row: usize) -> Text {
        match &self.cells {
            Cells::Numbers(values, format) => format.show(values[row]),
            Cells::Texts(texts) => texts[row].clone(),
        }
    }
}

#[derive(Default)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: usize,
}

impl Table {
    pub fn with_rows(rows: usize) -> Self {
        Self { columns: Vec::new(), rows }
    }

    pub fn numbers(mut self, key: &'static str, label: Text, format: Format, of: &dyn Fn(usize) -> f64) -> Self {
        self.columns.push(Column { key, label, cells: Cells::Numbers((0..self.rows).map(of).collect(), format) });
        self
    }

    pub fn texts(mut self, key: &'static str, label: Text, of: &dyn Fn(usize) -> Text) -> Self {
        self.columns.push(Column { key, label, cells: Cells::Texts((0..self.rows).map(of).collect()) });
        self
    }

    /// The numbers under `key`, which must be a numeric column.
    pub fn values(&self, key: &str) -> &[f64] {
        match self.columns.iter().find(|column| column.key == key).map(|column| &column.cells) {
            Some(Cells::Numbers(values, _)) => values,
            _ => panic!("no numeric column {key}"),
        }
    }

    pub fn points(&self, x: &str, y: &str) -> Vec<(f64, f64)> {
        self.values(x).iter().copied().zip(self.values(y).iter().copied()).collect()
    }

    /// A row's `name` comes first here, wherever a file has it.
    pub fn shown(&self) -> impl Iterator<Item = &Column> {
        let labelled = |is_name: bool| {
            self.columns.iter().filter(move |column| !column.label.is_none() && (column.key == "name") == is_name)
        };
        labelled(true).chain(labelled(false))
    }

    /// For people: the labels, then at most `most` rows.
    pub fn shown_rows(&self, most: usize) -> Vec<Vec<Text>> {
        let labels = self.shown().map(|column| column.label.clone()).collect();
        let rows = (0..self.rows.min(most)).map(|row| self.shown().map(|column| column.show(row)).collect());
        [labels].into_iter().chain(rows).collect()
    }

    /// The keys, then the rows, for a workbook.
    pub fn cells(&self, language: Language) -> Vec<Vec<Value>> {
        let keys = self.columns.iter().map(|column| Value::Text(column.key.to_owned())).collect();
        let cell = |column: &Column, row: usize| match &column.cells {
            Cells::Numbers(values, _) => Value::Number(values[row]),
            Cells::Texts(texts) => Value::Text(language(&texts[row])),
        };
        let rows = (0..self.rows).map(|row| self.columns.iter().map(|column| cell(column, row)).collect());
        [keys].into_iter().chain(rows).collect()
    }

    /// CSV for a spreadsheet. With `decimal_comma`, the `separator` must be another mark.
    pub fn csv(&self, separator: char, decimal_comma: bool, language: Language) -> String {
        const BYTE_ORDER_MARK: char = '\u{feff}'; // without it Excel misreads UTF-8
        let mut lines = vec![self.columns.iter().map(|column| column.key.to_owned()).collect::<Vec<_>>()];
        lines.extend((0..self.rows).map(|row| {
            let cell = |column: &Column| match &column.cells {
                Cells::Numbers(values, _) if values[row].is_nan() => String::new(),
                Cells::Numbers(values, _) if decimal_comma => format::plain(values[row], 12).replace('.', ","),
                Cells::Numbers(values, _) => format::plain(values[row], 12),
                Cells::Texts(texts) => text_cell(&language(&texts[row])),
            };
            self.columns.iter().map(cell).collect()
        }));

        lines.iter().fold(BYTE_ORDER_MARK.to_string(), |csv, cells| csv + &cells.join(&separator.to_string()) + "\r\n")
    }
}

/// Excel's East Asian editions also start a formula at the full-width signs.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Text that stays text: an apostrophe stops a formula, and quotes stop any separator that a spreadsheet may assume.
fn text_cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(FORMULA_SIGNS) { "'" } else { "" };
    if text.contains([',', ';', '\t', '"', '\r', '\n']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::english;

    #[test]
    fn csv_keeps_text_as_text_and_numbers_as_numbers() {
        let table = Table::with_rows(3)
            .texts("code", Text::NONE, &|row| ["=1+1", "a;\"b\"", "Größe"][row].into())
            .numbers("value", Text::NONE, Format::Time, &|row| [-1234.5, f64::NAN, 1.0 / 3.0][row]);
        assert_eq!(
            table.csv(',', false, &english),
            "\u{feff}code,value\r\n'=1+1,-1234.5\r\n\"a;\"\"b\"\"\",\r\nGröße,0.333333333333\r\n"
        );
        assert!(table.csv(';', true, &english).contains("\r\n'=1+1;-1234,5\r\n"));
        assert_eq!(["＝1", "＋1", "－1", "\u{3000}＠A"].map(text_cell), ["'＝1", "'＋1", "'－1", "'\u{3000}＠A"]);
    }
}
