//! Delimited text as rows of trimmed cells.

use esa_text::{Text, format, text};

const MOST_BYTES: f64 = 50e6;
const MOST_ROWS: u32 = 500_000;
const MOST_CELLS_IN_A_ROW: u32 = 250;
const LONGEST_LINE: usize = 100_000;
const SEPARATORS: [u8; 4] = *b",|;\t";

/// Refuses a file before it is read.
pub fn check_bytes(bytes: f64) -> Result<(), Text> {
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    let found = format::fixed(bytes / 1e6, 1);
    let most = format::count(MOST_BYTES / 1e6);
    Err(text!("list-too-large", found, most))
}

/// The rows of a file that are not empty. All cells share one string, so memory stays near the file's size.
#[derive(Default)]
pub struct Sheet {
    text: String,
    /// Where each cell starts in `text`, and where the last one ends.
    bounds: Vec<u32>,
    rows: Vec<RowEntry>,
    separator: u8,
}

struct RowEntry {
    number: u32,
    cells: std::ops::Range<u32>,
    fields: u32,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    sheet: &'a Sheet,
    entry: &'a RowEntry,
}

impl<'a> Row<'a> {
    /// The line of the file, from 1.
    pub fn number(self) -> u32 {
        self.entry.number
    }

    /// Without trailing empty cells.
    pub fn width(self) -> usize {
        self.entry.cells.len()
    }

    /// With them.
    pub fn fields(self) -> usize {
        self.entry.fields as usize
    }

    pub fn cell(self, column: usize) -> &'a str {
        let Some(index) = self.entry.cells.clone().nth(column) else { return "" };
        &self.sheet.text[self.sheet.bounds[index as usize] as usize..self.sheet.bounds[index as usize + 1] as usize]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.width()).map(move |column| self.cell(column))
    }

    /// How many further rows a stray quote seems to have drawn into this one, in a table of `width` columns.
    pub fn swallowed(self, width: usize) -> usize {
        let is_row = |line: &&str| line.bytes().filter(|&byte| byte == self.sheet.separator).count() * 2 + 2 > width;
        self.cells().filter(|cell| cell.contains('\n')).flat_map(|cell| cell.lines().skip(1)).filter(is_row).count()
    }
}

impl Sheet {
    /// `header_merit` says how much a row looks like the header, which helps to find the separator.
    pub fn parse(text: &str, header_merit: fn(Row) -> usize) -> Result<Self, Text> {
        check_bytes(text.len() as f64)?;
        let text = text.trim_start_matches('\u{feff}');
        if text.split(['\n', '\r']).any(|line| line.len() > LONGEST_LINE) {
            return Err(text!("list-long-line"));
        }
        // Excel's hint, which it does not show as a row.
        let (separator, hint) = match text.as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator @ ..128, ..] => (*separator, 5),
            _ => (guess_separator(text, header_merit), 0),
        };
        let sheet = Self::split(&text[hint..], separator, usize::MAX)?;
        if sheet.rows.is_empty() {
            return Err(text!("list-empty"));
        }
        Ok(sheet)
    }

    pub fn empty() -> Self {
        Self { bounds: vec![0], ..Self::default() }
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.rows.iter().map(|entry| Row { sheet: self, entry })
    }

    fn split(text: &str, separator: u8, wanted: usize) -> Result<Self, Text> {
        let bytes = text.as_bytes();
        let mut reader =
            csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(bytes);
        let mut sheet = Self { separator, ..Self::empty() };
        let mut record = csv::ByteRecord::new();
        let mut counted = 0;
        let mut number = 1;
        // A flexible reader of bytes in memory has no way to fail.
        while sheet.rows.len() < wanted && reader.read_byte_record(&mut record).unwrap_or(false) {
            // The reader's own line count lags behind blank lines and CRLF.
            let start = record.position().map_or(0, |position| position.byte() as usize);
            while counted < start || matches!(bytes.get(counted), Some(b'\r' | b'\n')) {
                number += u32::from(
                    bytes[counted] == b'\n' || bytes[counted] == b'\r' && bytes.get(counted + 1) != Some(&b'\n'),
                );
                counted += 1;
            }
            let cells: Vec<&str> =
                record.iter().map(|cell| clean(std::str::from_utf8(cell).unwrap_or_default())).collect();
            sheet.push(&cells, number)?;
        }
        Ok(sheet)
    }

    /// Adds the row with this line number, unless it is empty.
    pub fn push(&mut self, cells: &[&str], number: u32) -> Result<(), Text> {
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else { return Ok(()) };
        if last >= MOST_CELLS_IN_A_ROW as usize {
            return Err(text!("list-wide-row", row = number.to_string(), most = MOST_CELLS_IN_A_ROW));
        }
        if self.rows.len() == MOST_ROWS as usize {
            return Err(text!("list-many-rows", most = MOST_ROWS));
        }
        let first = self.bounds.len() as u32 - 1;
        for cell in &cells[..=last] {
            self.text += cell;
            self.bounds.push(self.text.len() as u32);
        }
        self.rows.push(RowEntry { number, cells: first..first + last as u32 + 1, fields: cells.len() as u32 });
        Ok(())
    }
}

/// Drops padding, quotes that padding hid from the parser, and the `="007"` by which exports keep leading zeros.
fn clean(cell: &str) -> &str {
    let cell = cell.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\0' | '\u{1a}' | '\u{200b}' | '\u{feff}')
    });
    let quoted = cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    quoted.filter(|inner| !inner.contains('"')).map_or(cell, str::trim)
}

/// The separator that reveals the best header, or failing that splits the most rows into the most cells.
fn guess_separator(text: &str, header_merit: fn(Row) -> usize) -> u8 {
    let merit = |&separator: &u8| {
        let sheet = Sheet::split(text, separator, 100).unwrap_or_default();
        let widths = || sheet.rows().map(Row::width);
        (sheet.rows().map(header_merit).max(), widths().filter(|&width| width > 1).count(), widths().sum::<usize>())
    };
    SEPARATORS.into_iter().max_by_key(merit).unwrap_or(b',')
}
