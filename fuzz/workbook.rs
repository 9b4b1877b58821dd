//! A workbook. XML is packed first, since hardly any changed archive would pass its checksums. Form feeds part an
//! .xlsx's sheet, styles and workbook.
#![no_main]

use esa_lists::file::WorkbookReader;
use std::{
    io::{Cursor, Write},
    panic,
};

const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn packed(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, text) in files {
        archive.start_file(*name, stored).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn workbook(xml: &str) -> Vec<u8> {
    if xml.contains("office:") {
        let kind = "application/vnd.oasis.opendocument.spreadsheet";
        return packed(&[("mimetype", kind), ("META-INF/manifest.xml", ""), ("content.xml", xml)]);
    }
    let relation = |kind, target| {
        format!(r#"<Relationships><Relationship Id="r1" Type="{KINDS}/{kind}" Target="{target}"/></Relationships>"#)
    };
    let mut parts = xml.split('\u{c}');
    packed(&[
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/1.xml")),
        ("xl/worksheets/1.xml", parts.next().unwrap_or_default()),
        ("xl/styles.xml", parts.next().unwrap_or("<styleSheet></styleSheet>")),
        (
            "xl/workbook.xml",
            parts.next().unwrap_or(r#"<workbook><sheets><sheet name="Bins" r:id="r1"/></sheets></workbook>"#),
        ),
    ])
}

/// The page survives a panic of calamine's, and calls the workbook damaged. Only our own are findings.
fn let_calamine_panic() {
    let abort = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !info.location().is_some_and(|place| place.file().contains("calamine")) {
            abort(info);
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: let_calamine_panic(), |bytes: &[u8]| {
    _ = panic::catch_unwind(|| {
        let mut reader = WorkbookReader::new(str::from_utf8(bytes).map_or(bytes.to_vec(), workbook), None);
        while reader.step().is_none() {}
    });
});
