//! Delimited text as rows of trimmed cells.

use crate::errors::{Problem, Refusal, RowError};

const MOST_BYTES: f64 = 50e6;
/// Of data. A title and the header come on top.
pub(crate) const MOST_ROWS: usize = 500_000;
const MOST_OTHER_ROWS: usize = 1000;
const MOST_CELLS_IN_A_ROW: u32 = 250;
const LONGEST_LINE: usize = 100_000;

/// Refuses a file before it is read.
pub fn check_bytes(bytes: f64) -> Result<(), Refusal> {
    if bytes <= MOST_BYTES { Ok(()) } else { Err(Refusal::TooLarge { bytes, most: MOST_BYTES }) }
}

/// The rows of a file that are not empty. All cells share one string, so memory stays near the file's size.
#[derive(Default)]
pub(crate) struct Sheet {
    text: String,
    /// Where each cell starts in `text`, and where the last one ends.
    bounds: Vec<u32>,
    rows: Vec<RowEntry>,
    separator: u8,
    end: End,
    has_line_breaks_in_cells: bool,
}

/// How a file's text ends.
#[derive(Clone, Copy, Default, PartialEq)]
enum End {
    #[default]
    LineBreak,
    InACell,
    InQuotes,
}

impl End {
    fn of(text: &str, separator: u8) -> Self {
        let last_line = text.trim_end_matches(['\0', '\u{1a}', ' ']).rsplit(['\n', '\r']).next().unwrap_or_default();
        let opens_a_cell = |quote: usize| quote == 0 || last_line.as_bytes()[quote - 1] == separator;
        match last_line.rfind('"') {
            _ if last_line.bytes().all(|byte| byte == separator) => Self::LineBreak,
            Some(quote) if opens_a_cell(quote) && last_line.matches('"').count() % 2 == 1 => Self::InQuotes,
            _ => Self::InACell,
        }
    }
}

struct RowEntry {
    number: u32,
    cells: std::ops::Range<u32>,
    fields: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    sheet: &'a Sheet,
    entry: &'a RowEntry,
}

impl<'a> Row<'a> {
    /// The line of the file, from 1.
    pub fn number(self) -> u32 {
        self.entry.number
    }

    pub fn problem(self, error: RowError) -> Problem {
        Problem { row: self.number(), error, in_stock: false }
    }

    /// Without trailing empty cells.
    pub fn width(self) -> usize {
        self.entry.cells.len()
    }

    /// With them.
    pub fn fields(self) -> usize {
        self.entry.fields as usize
    }

    /// Whether it has so many cells, with or without the empty ones at its end.
    pub fn fits_width(self, width: usize) -> bool {
        (self.width()..=self.fields()).contains(&width)
    }

    pub fn cell(self, column: usize) -> &'a str {
        let Some(index) = self.entry.cells.clone().nth(column) else { return "" };
        &self.sheet.text[self.sheet.bounds[index as usize] as usize..self.sheet.bounds[index as usize + 1] as usize]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.width()).map(move |column| self.cell(column))
    }

    /// Whether the file ends in this row, with no line break after it.
    pub fn is_unfinished(self) -> bool {
        self.sheet.end != End::LineBreak && self.sheet.rows.last().is_some_and(|last| std::ptr::eq(last, self.entry))
    }

    /// Whether the file ends inside one of this row's quoted cells.
    pub fn has_open_quote(self) -> bool {
        self.is_unfinished() && self.sheet.end == End::InQuotes
    }

    /// How many further rows a stray quote seems to have drawn into this one, in a table of `width` columns.
    pub fn swallowed(self, width: usize) -> usize {
        if !self.sheet.has_line_breaks_in_cells {
            return 0;
        }
        let is_row = |line: &&str| line.bytes().filter(|&byte| byte == self.sheet.separator).count() * 2 + 2 > width;
        self.cells().filter(|cell| cell.contains('\n')).flat_map(|cell| cell.lines().skip(1)).filter(is_row).count()
    }
}

impl Sheet {
    /// `columns` cuts each row short.
    pub fn parse(text: &str, separator: u8, columns: Option<usize>) -> Result<Self, Refusal> {
        refuse_zeroed_stretch(text)?;
        if text.split(['\n', '\r']).any(|line| line.len() > LONGEST_LINE) {
            return Err(Refusal::LongLine);
        }
        let sheet = Self::split(text, separator, usize::MAX, columns.unwrap_or(usize::MAX))?;
        if sheet.rows.is_empty() {
            return Err(Refusal::Empty);
        }
        Ok(Self { end: End::of(text, separator), ..sheet })
    }

    /// So many of the first rows, to guess from. Cells past the limit are left out.
    pub fn top(text: &str, separator: u8, rows: usize) -> Self {
        Self::split(text, separator, rows, MOST_CELLS_IN_A_ROW as usize).unwrap_or_default()
    }

    pub fn empty() -> Self {
        Self { bounds: vec![0], ..Self::default() }
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.rows.iter().map(|entry| Row { sheet: self, entry })
    }

    fn split(text: &str, separator: u8, wanted: usize, columns: usize) -> Result<Self, Refusal> {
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
                record.iter().take(columns).map(|cell| clean(std::str::from_utf8(cell).unwrap_or_default())).collect();
            sheet.push(&cells, number)?;
        }
        Ok(sheet)
    }

    /// Adds the row with this line number, unless it is empty.
    pub fn push(&mut self, cells: &[&str], number: u32) -> Result<(), Refusal> {
        let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) else { return Ok(()) };
        if last >= MOST_CELLS_IN_A_ROW as usize {
            return Err(Refusal::WideRow { row: number, most: MOST_CELLS_IN_A_ROW });
        }
        if self.rows.len() == MOST_ROWS + MOST_OTHER_ROWS {
            return Err(Refusal::TooManyRows { most: MOST_ROWS });
        }
        let first = self.bounds.len() as u32 - 1;
        for cell in &cells[..=last] {
            self.text += cell;
            self.has_line_breaks_in_cells |= cell.bytes().any(|byte| byte == b'\n');
            self.bounds.push(self.text.len() as u32);
        }
        self.rows.push(RowEntry { number, cells: first..first + last as u32 + 1, fields: cells.len() as u32 });
        Ok(())
    }
}

/// A download that lost a piece leaves zeros in its place. An export that pads its cells with zeros does so in many rows.
fn refuse_zeroed_stretch(text: &str) -> Result<(), Refusal> {
    const STRETCH: &str = "\0\0\0\0\0\0\0\0";
    let text = text.trim_end_matches('\0');
    let Some(start) = text.find(STRETCH) else { return Ok(()) };
    let lines_with_zeros = text.lines().filter(|line| line.contains('\0')).count();
    if lines_with_zeros > 2 && 10 * lines_with_zeros > text.lines().count() {
        return Ok(());
    }
    Err(Refusal::Hole { row: text[..start].matches('\n').count() as u32 + 1 })
}

/// Drops padding, quotes that padding hid from the parser, and the `="007"` by which exports keep leading zeros.
fn clean(cell: &str) -> &str {
    let cell = cell.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\0' | '\u{1a}' | '\u{200b}' | '\u{feff}')
    });
    let quoted = cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    quoted.filter(|inner| !inner.contains('"')).map_or(cell, str::trim)
}

/// Columns that are lined up with spaces all land in the first cell.
pub(crate) fn refuse_fixed_width(sheet: &Sheet) -> Result<(), Refusal> {
    let top = || sheet.rows().take(100);
    let lined_up = top().filter(|row| row.cell(0).contains("  ")).count();
    if 3 * lined_up > top().count() && lined_up > 1 { Err(Refusal::FixedWidth) } else { Ok(()) }
}
