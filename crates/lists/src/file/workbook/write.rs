//! The least .xlsx workbook that holds text and numbers. rust_xlsxwriter 0.106 in its place adds 582 KB to the wasm
//! module, or 203 KB gzipped, and every copy of the one file carries that module.

use crate::errors::Refusal;
use esa_text::table::Value;
use quick_xml::escape::escape;
use std::{
    io::{Cursor, Write},
    ops::RangeInclusive,
};
use zip::{ZipWriter, result::ZipResult, write::SimpleFileOptions};

const MOST_ROWS: usize = 1 << 20;
const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const TYPES: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/// The second style has the number format for text, with which a code stays text even after it is edited. The third is
/// that in bold, wrapped, for a header.
const STYLES: &str = r#"<fonts><font/><font><b/></font></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment wrapText="1"/></xf></cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#;
const FROZEN_HEADER: &str = r#"<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>"#;
/// In letters. A column is as wide as its longest text among so many of the first rows.
const WIDTHS: RangeInclusive<usize> = 18..=70;
const ROWS_MEASURED: usize = 1000;

/// Each sheet's name and rows, of which the first is its header. Texts become text cells, so that no spreadsheet makes a date or a formula of a code.
pub fn write_workbook(sheets: &[(String, Vec<Vec<Value>>)]) -> Result<Vec<u8>, Refusal> {
    let fits = sheets.iter().all(|(_, rows)| rows.len() <= MOST_ROWS);
    fits.then(|| pack(sheets).ok()).flatten().ok_or(Refusal::TooLongForAWorkbook)
}

fn pack(sheets: &[(String, Vec<Vec<Value>>)]) -> ZipResult<Vec<u8>> {
    let each_sheet = |write: &dyn Fn(usize, &str) -> String| -> String {
        sheets.iter().zip(1..).map(|((name, _), number)| write(number, name)).collect()
    };
    let part =
        |path: &str, kind: &str| format!(r#"<Override PartName="/xl/{path}.xml" ContentType="{TYPES}.{kind}+xml"/>"#);
    let relation = |id: &str, kind: &str, path: &str| {
        format!(
            r#"<Relationship Id="{id}" Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{path}.xml"/>"#
        )
    };
    let root = |name: &str, schema: &str, inside: &str| {
        format!(r#"<?xml version="1.0" encoding="UTF-8"?><{name} xmlns="{SCHEMAS}/{schema}">{inside}</{name}>"#)
    };
    let relations = |inside: &str| root("Relationships", "package/2006/relationships", inside);
    let main = |name: &str, inside: &str| root(name, "spreadsheetml/2006/main", inside);

    let parts = [
        r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"#
            .to_owned(),
        part("workbook", "sheet.main"),
        part("styles", "styles"),
        each_sheet(&|number, _| part(&format!("worksheets/sheet{number}"), "worksheet")),
    ];
    let sheet_list =
        each_sheet(&|number, name| format!(r#"<sheet name="{}" sheetId="{number}" r:id="s{number}"/>"#, escape(name)));
    let sheet_relations =
        each_sheet(&|number, _| relation(&format!("s{number}"), "worksheet", &format!("worksheets/sheet{number}")));
    let fixed = [
        ("[Content_Types].xml", root("Types", "package/2006/content-types", &parts.concat())),
        ("_rels/.rels", relations(&relation("book", "officeDocument", "xl/workbook"))),
        (
            "xl/workbook.xml",
            main(
                "workbook",
                &format!(
                    r#"<bookViews><workbookView/></bookViews><sheets xmlns:r="{SCHEMAS}/officeDocument/2006/relationships">{sheet_list}</sheets>"#
                ),
            ),
        ),
        ("xl/_rels/workbook.xml.rels", relations(&(sheet_relations + &relation("styles", "styles", "styles")))),
        ("xl/styles.xml", main("styleSheet", STYLES)),
    ];
    let worksheets = sheets
        .iter()
        .zip(1..)
        .map(|((_, rows), number)| (format!("xl/worksheets/sheet{number}.xml"), main("worksheet", &worksheet(rows))));

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, xml) in fixed.into_iter().map(|(path, xml)| (path.to_owned(), xml)).chain(worksheets) {
        archive.start_file(path, SimpleFileOptions::default())?;
        archive.write_all(xml.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

fn worksheet(rows: &[Vec<Value>]) -> String {
    let mut xml = format!("{FROZEN_HEADER}{}<sheetData>", column_widths(rows));
    for (cells, row) in rows.iter().zip(1..) {
        xml += &format!(r#"<row r="{row}">"#);
        for (cell, column) in cells.iter().zip(column_names()) {
            xml += &match cell {
                Value::Number(number) if number.is_nan() => continue,
                Value::Number(number) => format!(r#"<c r="{column}{row}"><v>{number}</v></c>"#),
                Value::Text(text) => {
                    let text = cell_text(text);
                    let style = if row == 1 { 2 } else { 1 };
                    format!(
                        r#"<c r="{column}{row}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>"#
                    )
                }
            };
        }
        xml += "</row>";
    }
    xml + "</sheetData>"
}

fn column_widths(rows: &[Vec<Value>]) -> String {
    let width = |column: usize| {
        let texts = rows.iter().skip(1).take(ROWS_MEASURED).filter_map(|row| match row.get(column)? {
            Value::Text(text) => Some(text.chars().count() + 2),
            Value::Number(_) => None,
        });
        let width = texts.max().unwrap_or(0).clamp(*WIDTHS.start(), *WIDTHS.end());
        format!(r#"<col min="{0}" max="{0}" width="{width}" customWidth="1"/>"#, column + 1)
    };
    format!("<cols>{}</cols>", (0..rows.first().map_or(1, |header| header.len().max(1))).map(width).collect::<String>())
}

/// From A to Z, and on from AA to ZZ.
fn column_names() -> impl Iterator<Item = String> {
    let letters = || 'A'..='Z';
    let pairs = letters().flat_map(move |first| letters().map(move |second| format!("{first}{second}")));
    letters().map(String::from).chain(pairs)
}

/// A workbook reads `_x0041_` as the letter A, so an underscore that could start such a code is itself written as one.
fn cell_text(text: &str) -> String {
    let is_forbidden_in_xml = |letter: char| letter < ' ' || matches!(letter, '\u{fffe}' | '\u{ffff}');
    escape(text.replace(is_forbidden_in_xml, " ").replace("_x", "_x005F_x")).into_owned()
}
