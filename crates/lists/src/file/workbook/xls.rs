//! Calamine reads the values of an .xls workbook. Its active sheet and number formats come from its records here.
//! Their layout is in Microsoft's [MS-XLS].

use super::{
    SheetText,
    cells::{Cells, PERHAPS_UNCALCULATED, Place, padded},
    choose_sheet, damaged,
};
use crate::errors::Refusal;
use calamine::{DataType, Reader, Xls};
use std::{
    collections::HashMap,
    io::{Cursor, Read},
};

const WINDOW: u16 = 0x003d;
const SHEET: u16 = 0x0085;
const FORMAT: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const END: u16 = 0x000a;
/// A number, a short number and a formula: each begins with its row, column and style.
const NUMBERS: [u16; 3] = [0x0203, 0x027e, FORMULA];
/// After those come eight bytes of its result.
const FORMULA: u16 = 0x0006;
/// A row, a first column, and then a style and four bytes for each cell.
const SHORT_NUMBERS: u16 = 0x00bd;

pub(super) fn read(bytes: &[u8], wanted: Option<String>) -> Result<SheetText, Refusal> {
    let mut workbook = Xls::new(Cursor::new(bytes)).map_err(|_| Refusal::LockedOrDamagedWorkbook)?;
    let stream = stream(bytes).unwrap_or_default();
    let active = records(&stream)
        .find(|record| record.0 == WINDOW)
        .and_then(|(_, data)| workbook.sheets_metadata().get(usize::from(word(data, 10))));
    let (names, name) = choose_sheet(workbook.sheets_metadata(), wanted, active.map(|sheet| sheet.name.as_str()))?;

    let values = workbook.worksheet_range(&name).map_err(damaged)?;
    // The format has a value for every formula.
    let mut cells = Cells::of_range(&values, &calamine::Range::empty())?;
    let index = workbook.sheets_metadata().iter().position(|sheet| sheet.name == name).unwrap_or(0);
    let formats = formats_by_style(&stream);
    for (place, style) in styled_numbers(&stream, index) {
        let number =
            values.get_value(place).and_then(|value| value.get_float().or(value.get_int().map(|number| number as f64)));
        if let Some(text) =
            number.zip(formats.get(usize::from(style))).and_then(|(number, format)| padded(number, format))
        {
            cells.set(place, text)?;
        }
    }
    for (place, result) in formulas_with_no_result(&stream, index) {
        cells.set(place, format!("{PERHAPS_UNCALCULATED}{result}"))?;
    }
    workbook.merge_cells_by_sheet_name(&name).map_err(damaged)?.into_iter().try_for_each(|merge| cells.merge(merge))?;
    Ok(SheetText { names, name, text: cells.into_text()? })
}

fn stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut stream = Vec::new();
    cfb::CompoundFile::open(Cursor::new(bytes))
        .ok()?
        .open_stream("Workbook")
        .ok()?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .ok()?;
    Some(stream)
}

/// The two bytes at `offset`, or zero past the end.
fn word(data: &[u8], offset: usize) -> u16 {
    data.get(offset..offset + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]))
}

/// Each record's kind and data, up to the end of the workbook's own part or of a sheet.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let kind = word(stream, 0);
        let (data, rest) = stream.get(4..)?.split_at_checked(word(stream, 2).into())?;
        stream = rest;
        (kind != END).then_some((kind, data))
    })
}

fn formats_by_style(stream: &[u8]) -> Vec<String> {
    let code = |data: &[u8]| -> String {
        let letters = data.get(5..).unwrap_or_default();
        let is_wide = data.get(4).is_some_and(|flags| flags & 1 == 1);
        letters.iter().step_by(if is_wide { 2 } else { 1 }).map(|&byte| char::from(byte)).collect()
    };
    let codes: HashMap<u16, String> =
        records(stream).filter(|record| record.0 == FORMAT).map(|(_, data)| (word(data, 0), code(data))).collect();
    records(stream)
        .filter(|record| record.0 == STYLE)
        .map(|(_, data)| codes.get(&word(data, 2)).cloned().unwrap_or_default())
        .collect()
}

fn sheet_records(stream: &[u8], sheet: usize) -> impl Iterator<Item = (u16, &[u8])> {
    let start = records(stream)
        .filter(|record| record.0 == SHEET)
        .nth(sheet)
        .map(|(_, data)| usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16);
    records(start.and_then(|start| stream.get(start..)).unwrap_or_default())
}

/// Some writers store an empty text or a zero for every formula. It gives none if any formula has another result.
fn formulas_with_no_result(stream: &[u8], sheet: usize) -> Vec<(Place, &'static str)> {
    let without_result = |(_, data): (u16, &[u8])| {
        let result = match data.get(6..14)? {
            [3, .., 0xff, 0xff] => "",
            [0, 0, 0, 0, 0, 0, 0, 0] => "0",
            _ => return None,
        };
        Some(((word(data, 0).into(), word(data, 2).into()), result))
    };
    let formulas = sheet_records(stream, sheet).filter(|record| record.0 == FORMULA);
    formulas.map(without_result).collect::<Option<_>>().unwrap_or_default()
}

fn styled_numbers(stream: &[u8], sheet: usize) -> Vec<(Place, u16)> {
    let mut found = Vec::new();
    for (kind, data) in sheet_records(stream, sheet) {
        let count =
            if kind == SHORT_NUMBERS { data.len().saturating_sub(6) / 6 } else { usize::from(NUMBERS.contains(&kind)) };
        found
            .extend((0..count).map(|cell| {
                ((word(data, 0).into(), u32::from(word(data, 2)) + cell as u32), word(data, 4 + 6 * cell))
            }));
    }
    found
}
