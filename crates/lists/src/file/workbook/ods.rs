//! Calamine reads the values of an .ods workbook. Its active sheet, merged cells, padded numbers and formulas that
//! give an empty text are read here.

use super::{
    SheetText,
    cells::{Cells, Place},
    choose_sheet, damaged, packed_text,
};
use crate::errors::Refusal;
use calamine::{Dimensions, Ods, Reader};
use quick_xml::{
    escape::unescape,
    events::{BytesStart, Event},
};
use std::io::Cursor;

pub(super) fn read(bytes: &[u8], wanted: Option<String>) -> Result<SheetText, Refusal> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let settings = packed_text(bytes, "settings.xml").unwrap_or_default();
    let active =
        settings.split_once("\"ActiveTable\"").and_then(|(_, rest)| unescape(rest.split(['>', '<']).nth(1)?).ok());
    let (names, name) = choose_sheet(workbook.sheets_metadata(), wanted, active.as_deref())?;
    let values = workbook.worksheet_range(&name).map_err(damaged)?;
    let formulas = workbook.worksheet_formula(&name).map_err(damaged)?;
    let mut cells = Cells::of_range(&values, &formulas)?;
    let index = workbook.sheets_metadata().iter().position(|sheet| sheet.name == name).unwrap_or(0);
    add_looks(&mut cells, &packed_text(bytes, "content.xml").unwrap_or_default(), index)?;
    Ok(SheetText { names, name, text: cells.into_text()? })
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.to_string())
}

fn count(element: &BytesStart, name: &str) -> u32 {
    attribute(element, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}

/// The file holds each cell's text as it was shown, so no format need be applied.
fn add_looks(cells: &mut Cells, content: &str, sheet: usize) -> Result<(), Refusal> {
    let mut reader = quick_xml::Reader::from_str(content);
    reader.config_mut().expand_empty_elements = true;
    let mut tables = 0;
    let mut merges = Vec::new();
    // The present cell's first place, and the place after its repeats.
    let (mut first, mut next): (Place, Place) = ((0, 0), (0, 0));
    let mut number: Option<String> = None;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) if element.name().as_ref() == "table:table" => tables += 1,
            Event::Eof => break,
            _ if tables != sheet + 1 => {}
            Event::Start(element) if element.name().as_ref() == "table:table-row" => {
                (first, next) =
                    ((next.0, 0), (next.0.saturating_add(count(&element, "table:number-rows-repeated")), 0));
            }
            Event::Start(element) if element.name().as_ref().ends_with("table-cell") => {
                (first.1, next.1) = (next.1, next.1.saturating_add(count(&element, "table:number-columns-repeated")));
                let [rows, columns] =
                    ["table:number-rows-spanned", "table:number-columns-spanned"].map(|name| count(&element, name) - 1);
                let end = (first.0.saturating_add(rows), first.1.saturating_add(columns));
                merges.extend((end != first).then_some(Dimensions { start: first, end }));
                number = attribute(&element, "office:value");
            }
            // A comment is no part of its cell's text.
            Event::Start(element) if element.name().as_ref() == "office:annotation" => {
                reader.read_to_end(element.name()).map_err(damaged)?;
            }
            // A formula that was calculated has a text, if only an empty one.
            Event::Start(element) if element.name().as_ref() == "text:p" && cells.is_uncalculated(first) => {
                let text = reader.read_to_end(element.name()).map_err(damaged)?;
                if text.is_empty() {
                    (first.0..next.0).for_each(|row| (first.1..next.1).for_each(|column| cells.clear((row, column))));
                }
            }
            Event::Text(text) => {
                let shown = text.xml10_content();
                if number.as_ref().is_some_and(|number| is_padding(&shown, number)) {
                    (first.0..next.0).try_for_each(|row| {
                        (first.1..next.1).try_for_each(|column| cells.set((row, column), shown.to_string()))
                    })?;
                }
            }
            _ => {}
        }
    }
    merges.into_iter().try_for_each(|merge| cells.merge(merge))
}

/// Whether `shown` is the whole `number` with zeros before it or dashes in it.
fn is_padding(shown: &str, number: &str) -> bool {
    let digits: String = shown.chars().filter(char::is_ascii_digit).collect();
    shown != number
        && !shown.contains(['.', ','])
        && !digits.is_empty()
        && digits.trim_start_matches('0') == number.trim_start_matches('0')
}
