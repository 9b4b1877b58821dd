//! One sheet of an .xlsx, .xls or .ods workbook as tab-separated text, row for row; and tables as an .xlsx workbook.

mod cells;
mod ods;
mod write;
mod xls;
mod xlsx;

#[cfg(test)]
pub(crate) use cells::padded;
pub(crate) use cells::{NO_VALUE, PERHAPS_UNCALCULATED};
pub use write::write_workbook;

use super::encoding;
use crate::errors::Refusal;
use calamine::{Sheet, SheetType, SheetVisible};
use std::{
    cell::Cell,
    io::{Cursor, Read},
    pin::Pin,
    rc::Rc,
    task::{Context, Poll, Waker},
};

const MOST_UNPACKED_MB: u32 = 250;

#[derive(serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SheetText {
    /// The workbook's visible worksheets.
    pub names: Vec<String>,
    /// The one that was read.
    pub name: String,
    pub text: String,
}

/// A reading in steps, so that the page can show progress. Calamine's cell reader borrows its workbook, and a future
/// is the safe way to keep such a pair between calls.
pub struct WorkbookReader {
    work: Pin<Box<dyn Future<Output = Result<SheetText, Refusal>>>>,
    progress: Rc<Cell<f64>>,
}

impl WorkbookReader {
    /// Without a `sheet` of that name, it reads the one that was open when the workbook was saved. For a text
    /// file, `sheet` is its code page, which is otherwise guessed.
    pub fn new(bytes: Vec<u8>, sheet: Option<String>) -> Self {
        let progress = Rc::new(Cell::new(0.0));
        Self { work: Box::pin(read(bytes, sheet, progress.clone())), progress }
    }

    /// Works for some milliseconds. It must not be called after it has given its result.
    pub fn step(&mut self) -> Option<Result<SheetText, Refusal>> {
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }

    /// All the steps at once.
    pub fn finish(mut self) -> Result<SheetText, Refusal> {
        loop {
            if let Some(result) = self.step() {
                return result;
            }
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.progress.get()
    }
}

/// .xlsx and .ods are zip archives, and .xls is a compound file.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0])
}

async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

fn damaged<E>(_: E) -> Refusal {
    Refusal::UnreadableWorkbook
}

async fn read(bytes: Vec<u8>, sheet: Option<String>, progress: Rc<Cell<f64>>) -> Result<SheetText, Refusal> {
    if !is_workbook(&bytes) {
        let code_page = sheet.unwrap_or_else(|| encoding::guess_code_page(&bytes).to_owned());
        let text = encoding::code_page_text(&bytes, &code_page).into_owned();
        return Ok(SheetText { names: Vec::new(), name: code_page, text });
    } else if !bytes.starts_with(b"PK") {
        return xls::read(&bytes, sheet);
    }
    let has_merges = unpack_and_find(&bytes, b"mergeCell").await?;
    match packed_text(&bytes, "mimetype") {
        Some(_) if is_encrypted_ods(&bytes) => Err(Refusal::WorkbookWithPassword),
        Some(kind) if kind.contains("opendocument") => ods::read(&bytes, sheet),
        _ => xlsx::read(&bytes, sheet, has_merges, progress).await,
    }
}

/// The visible worksheets, and the one to read: the `wanted` one, or else the `active` one, or else the first.
fn choose_sheet(
    sheets: &[Sheet],
    wanted: Option<String>,
    active: Option<&str>,
) -> Result<(Vec<String>, String), Refusal> {
    let shown =
        sheets.iter().filter(|sheet| sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet);
    let names: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    let named = |name: Option<&str>| names.iter().find(|known| Some(known.as_str()) == name);
    let name = named(wanted.as_deref()).or(named(active)).or(names.first()).ok_or(()).map_err(damaged)?.clone();
    Ok((names, name))
}

/// The manifest says so, whether each part is encrypted or, as newer LibreOffice does it, the whole package.
fn is_encrypted_ods(bytes: &[u8]) -> bool {
    packed_text(bytes, "META-INF/manifest.xml").is_some_and(|manifest| manifest.contains(":encryption-data"))
}

fn packed_text(bytes: &[u8], path: &str) -> Option<String> {
    std::io::read_to_string(zip::ZipArchive::new(Cursor::new(bytes)).ok()?.by_name(path).ok()?).ok()
}

/// Unpacks everything once, because the sizes that an archive declares may be false. Tells whether `word` is in it.
async fn unpack_and_find(bytes: &[u8], word: &[u8]) -> Result<bool, Refusal> {
    let too_large = || Refusal::WorkbookUnpacksTooFar { most_mb: MOST_UNPACKED_MB };
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_of_a_document = |name: &str| name.starts_with("xl/") || ["mimetype", "[Content_Types].xml"].contains(&name);
    if !archive.file_names().flatten().any(|name| is_of_a_document(&name)) {
        return Err(Refusal::Packed);
    }
    let mut room = u64::from(MOST_UNPACKED_MB) * 1_000_000;
    let mut chunk = Vec::new();
    let mut found = false;
    for index in 0..archive.len() {
        let mut file = archive.by_index(index).map_err(damaged)?;
        if file.size() > room {
            return Err(too_large());
        }
        while let read @ 1.. = (&mut file).take(2_000_000).read_to_end(&mut chunk).map_err(damaged)? {
            room = room.checked_sub(read as u64).ok_or_else(too_large)?;
            found |= memchr::memmem::find(&chunk, word).is_some();
            // The word may lie across two chunks.
            chunk.drain(..chunk.len().saturating_sub(word.len()));
            pause().await;
        }
    }
    Ok(found)
}
