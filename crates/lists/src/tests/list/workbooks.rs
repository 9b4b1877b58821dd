use super::*;
use crate::file::sheet::Sheet;
use std::io::{Cursor, Write};

pub(super) fn workbook(sheet_data: &str) -> Vec<u8> {
    workbook_with(sheet_data, "")
}

fn workbook_with(sheet_data: &str, after: &str) -> Vec<u8> {
    let relations = |kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationships><Relationship Id="r1" Type="{kinds}/{kind}" Target="{target}"/></Relationships>"#)
    };
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in [
        ("_rels/.rels", relations("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="Bins" r:id="r1"/></sheets></workbook>"#.to_owned()),
        ("xl/_rels/workbook.xml.rels", relations("worksheet", "worksheets/1.xml")),
        ("xl/worksheets/1.xml", format!("<worksheet><sheetData>{sheet_data}</sheetData>{after}</worksheet>")),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each row is the XML of its cells.
pub(super) fn ods(rows: &[String]) -> Vec<u8> {
    packed_ods(&ods_table("Bins", rows))
}

/// Each sheet is its name, and its cells as CSV.
pub(super) fn ods_of(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| {
        format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#)
    };
    let rows = |csv: &str| -> Vec<String> { csv.lines().map(|line| line.split(',').map(cell).collect()).collect() };
    packed_ods(&sheets.iter().map(|(name, csv)| ods_table(name, &rows(csv))).collect::<String>())
}

fn ods_table(name: &str, rows: &[String]) -> String {
    let rows: String = rows.iter().map(|cells| format!("<table:table-row>{cells}</table:table-row>")).collect();
    format!(r#"<table:table table:name="{name}">{rows}</table:table>"#)
}

fn packed_ods(tables: &str) -> Vec<u8> {
    let content = format!("<office:document-content>{tables}</office:document-content>");
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    for (name, contents) in [("mimetype", kind), ("META-INF/manifest.xml", ""), ("content.xml", &content)] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(contents.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn formats_that_pad_keep_a_codes_zeros() {
    for format in ["000000", "000000_ ", "[$-409]000000", "[Blue]#000000;-0", "* 000000"] {
        assert_eq!(crate::file::workbook::padded(10_203.0, format).as_deref(), Some("010203"), "{format}");
    }
}

fn split(text: &str) -> Result<Sheet, Refusal> {
    Sheet::parse(text.trim_start_matches("sep=\t"), b'\t', None)
}

pub(super) const SHEET_DATA: &str = r#"<row r="2"><c r="B2" t="inlineStr"><is><t>a "b"
c</t></is></c><c r="D2"><v>3</v></c></row><row r="4"><c r="A4" t="b"><v>1</v></c></row>"#;

pub(super) fn workbook_text(bytes: Vec<u8>) -> Result<String, String> {
    WorkbookReader::new(bytes, None)
        .finish()
        .map(|sheet| sheet.text)
        .map_err(|refusal| english(&refusal.text(FileRole::Bins)))
}

#[test]
fn a_workbook_keeps_its_rows_and_columns() {
    let sheet = split(&workbook_text(workbook(SHEET_DATA)).unwrap()).unwrap();
    let rows: Vec<_> = sheet.rows().map(|row| (row.number(), row.cells().collect::<Vec<_>>())).collect();
    assert_eq!(rows, [(2, vec!["", "a \"b\" c", "", "3"]), (4, vec!["true"])]);
}

#[test]
fn a_workbook_that_unpacks_too_far_is_refused() {
    assert!(workbook_text(workbook(&" ".repeat(251_000_000))).unwrap_err().contains("more than 250 MB"));
}

#[test]
fn a_merged_cell_fills_its_rows_and_what_has_no_value_is_unknown() {
    let text = |cell: &str, value: &str| format!(r#"<c r="{cell}" t="inlineStr"><is><t>{value}</t></is></c>"#);
    let items = [
        text("B2", "P1"),
        String::new(),
        r#"<c r="B4" t="e"><v>#N/A</v></c>"#.into(),
        r#"<c r="B5"><f>Z9</f><v/></c>"#.into(),
        r#"<c r="B6" t="str"><f>""</f><v></v></c>"#.into(),
        r#"<c r="B7"/>"#.into(),
    ];
    let row = |(item, row): (&String, u32)| {
        format!("<row r=\"{row}\">{}{item}</row>", text(&format!("A{row}"), &format!("K-{}-1", row - 1)))
    };
    let rows: String = items.iter().zip(2..).map(row).collect();
    let sheet = format!("<row r=\"1\">{}{}</row>{rows}", text("A1", "Bin"), text("B1", "Item"));
    let bytes = workbook_with(&sheet, r#"<mergeCells><mergeCell ref="B2:B3"/></mergeCells>"#);
    assert_eq!(racks(&workbook_text(bytes).unwrap(), &[]), "K:##xx..");
}

#[test]
fn an_ods_workbook_with_a_password_is_not_called_damaged() {
    let manifest = r#"<manifest:manifest><manifest:file-entry manifest:full-path="content.xml">
        <manifest:encryption-data/></manifest:file-entry></manifest:manifest>"#;
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", manifest),
        ("content.xml", "not readable"),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(contents.as_bytes()).unwrap();
    }
    let refusal = workbook_text(archive.finish().unwrap().into_inner()).unwrap_err();
    assert!(refusal.starts_with("The workbook has a password. Save a copy"), "{refusal}");
}

#[test]
fn a_hidden_row_is_read() {
    let rows = r#"<row r="1"><c r="A1"><v>1</v></c></row><row r="2" hidden="1"><c r="A2"><v>2</v></c></row>"#;
    assert_eq!(split(&workbook_text(workbook(rows)).unwrap()).unwrap().rows().count(), 2);
}

/// tests/data/README.md says what these hold.
#[test]
fn each_format_gives_the_open_sheet_with_its_merges_errors_and_padding() {
    for format in ["xlsx", "xls", "ods"] {
        let bytes = std::fs::read(format!("{}/../../tests/data/bins.{format}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let text = workbook_text(bytes).unwrap();
        assert_eq!(racks(&text, &[]), "01:##.x#.#.", "{format}: {text}");
        assert_eq!(read(&text, &[]).aisles[0].code(Slot::default()), "010101", "{format}");
    }
}

#[test]
fn another_library_reads_our_workbooks_codes_as_text() {
    use calamine::{Data, Reader};
    use esa_text::table::Value;
    let codes = ["20-3", "0102", "=1<&", "A_x0041_", "_x005F_x0042_", " padded "];
    let row = codes.map(|code| Value::Text(code.into())).into_iter().chain([Value::Number(1.5)]).collect();
    let bytes = write_workbook(&[("moves".into(), vec![row])]).unwrap();
    let sheet = calamine::Xlsx::new(Cursor::new(bytes)).unwrap().worksheet_range("moves").unwrap();
    let expected: Vec<Data> =
        codes.map(|code| Data::String(code.into())).into_iter().chain([Data::Float(1.5)]).collect();
    assert_eq!(sheet.rows().next().unwrap(), expected);
}
