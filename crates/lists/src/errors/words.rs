//! The errors in words.

use super::{ColumnName, FileRole, Part, QuotedCell, Refusal, RowError};
use crate::cells::words::shortened;
use esa_text::{Text, format, text};

impl Refusal {
    /// The cure depends on what the file is for.
    pub fn text(&self, file: FileRole) -> Text {
        let (less, rows) = match file {
            FileRole::Bins | FileRole::Stock => (text!("cure-fewer-aisles"), text!("cure-row-a-bin")),
            FileRole::Log => (text!("cure-shorter-period"), text!("cure-row-a-move")),
            FileRole::Students => (text!("cure-one-class"), text!("cure-row-a-student")),
        };
        let export_less = |fault: Text| Text::sentences([fault, less]);
        let needs_rows = |fault: Text| Text::sentences([fault, rows]);
        match self {
            Self::TooLarge { bytes, most } => export_less(text!(
                "file-too-large",
                found = format::fixed(bytes / 1e6, 1),
                most = format::count(most / 1e6)
            )),
            Self::TooManyRows { most } => export_less(text!("file-many-rows", most = *most)),
            Self::LongLine => needs_rows(text!("file-long-line")),
            Self::WideRow { row, most } => text!("file-wide-row", row = row.to_string(), most = *most),
            Self::Empty => needs_rows(text!("file-empty")),
            Self::NotText => text!("not-text"),
            Self::Packed => text!("file-packed"),
            Self::WebPage => text!("list-web-page"),
            Self::SavedAnswers => text!("file-is-answers"),
            Self::FixedWidth => text!("list-fixed-width"),
            Self::CutOff { row } => text!("file-cut-off", row = row.to_string()),
            Self::Hole { row } => text!("file-has-hole", row = row.to_string()),

            Self::UnreadableWorkbook => text!("workbook-unreadable"),
            Self::LockedOrDamagedWorkbook => text!("workbook-locked"),
            Self::WorkbookWithPassword => text!("workbook-has-password"),
            Self::WorkbookUnpacksTooFar { most_mb } => text!("workbook-too-large", most = *most_mb),
            Self::WorkbookHasTooMuchText { most_mb } => export_less(text!("workbook-much-text", most = *most_mb)),
            Self::TooLongForAWorkbook => text!("workbook-too-long"),

            Self::NoBins => text!("list-no-bins"),
            Self::IsALog => text!("list-is-a-log"),
            Self::NoPosition => text!("list-no-position"),
            Self::ConvertedCodes { row, code } => text!("list-dates", row = row.to_string(), code = shortened(code)),
            Self::PastTheLimit { row, axis: Part::Column, most } => {
                text!("list-past-columns", row = row.to_string(), most = format::count(*most))
            }
            Self::PastTheLimit { row, most, .. } => {
                text!("list-past-levels", row = row.to_string(), most = format::count(*most))
            }
            Self::WideBay { most } => text!("list-wide-bay", most = *most),
            Self::TooDeep { depths } => text!("list-too-deep", values = depths.as_str()),
            Self::TooManyAisles { most } => text!("list-many-aisles", most = *most),
            Self::TooManyKinds { column, most } => text!("list-many-kinds", name = column.text(), most = *most),
            Self::TooManyPlaces { in_one_aisle, in_all } => {
                text!("list-many-places", one = format::count(*in_one_aisle), all = format::count(*in_all))
            }
            Self::LanesNeedAllBins => text!("list-lanes-need-bins"),
            Self::NoGoodRow => text!("list-no-good-row"),
            Self::MostlyBadRows => text!("list-mostly-bad"),
            Self::Clashes { code, other } => text!("list-clashes", code = shortened(code), other = shortened(other)),
            Self::OnePositionAnAisle => text!("list-one-position"),
            Self::CrowdedBins { rows, bins } => text!("list-crowded-bins", rows = *rows, bins = *bins),

            Self::InTheStockList(refusal) => text!("choice-of-stock", label = refusal.text(FileRole::Stock)),
            Self::StockNeedsCodes => text!("stock-needs-codes"),
            Self::StockHasOtherCodes { examples } => text!("stock-no-match", codes = examples.as_str()),
            Self::StockIsAmbiguous => text!("stock-ambiguous"),

            Self::TooManyStudents { most } => text!("key-too-many", most = *most),
            Self::LongId { row, most } => text!("key-long-id", row = row.to_string(), most = *most),
            Self::QuoteAmongStudents { row } => text!("key-open-quote", row = row.to_string()),

            Self::LogNeedsColumns => text!("log-needs-columns"),
            Self::NoRetrievals { first_problem } => {
                let example = first_problem
                    .as_ref()
                    .map(|problem| text!("first-bad-row", row = problem.row.to_string(), cause = problem.error.text()));
                Text::sentences([text!("log-no-retrievals"), example.unwrap_or_default()])
            }
        }
    }
}

impl RowError {
    pub fn text(&self) -> Text {
        let name_of = |part: &Option<Part>| part.map_or(text!("part-code"), Part::text);
        let all = |cells: &[QuotedCell]| Text::joined(cells.iter().map(QuotedCell::text).collect::<Vec<_>>(), ", ");
        match self {
            Self::OpenQuote { lost_rows } => text!("row-open-quote", lost = *lost_rows),
            Self::Width { cells, width } => text!("row-width", cells = *cells, width = *width),
            Self::ErrorCell(cell) => text!("row-error-cell", cell = cell.text()),
            Self::TreatedAsBlocked(error) => text!("row-treated-as-blocked", cause = error.text()),

            Self::Missing(part) => text!("row-missing", name = name_of(part)),
            Self::TooLong { part, most } => text!("row-too-long", name = name_of(part), most = *most),
            Self::ErrorInPosition { part, value } => {
                text!("row-error-cell", cell = text!("quoted-cell", name = name_of(part), value = shortened(value)))
            }
            Self::DamagedCode(code) => text!("row-damaged-code", code = shortened(code)),
            Self::ConvertedCode(code) => text!("row-date", code = shortened(code)),
            Self::OtherPattern(code) => text!("row-other-pattern", code = shortened(code)),
            Self::NoAisle(value) => text!("row-placeholder", name = Part::Aisle.text(), value = shortened(value)),
            Self::NoSite(cell) => text!("row-placeholder", name = cell.column.text(), value = cell.value.as_str()),
            Self::NoNumber { axis, label } => text!("row-no-number", name = axis.text(), value = shortened(label)),
            Self::NoLetters { axis, label } => text!("row-no-letters", name = axis.text(), value = shortened(label)),
            Self::OtherLetters { axis, label } => {
                text!("row-other-letters", name = axis.text(), value = shortened(label))
            }
            Self::ThirdSide { third, first, second } => {
                text!("row-third-side", third = shortened(third), first = shortened(first), second = shortened(second))
            }
            Self::TwoPositions(code) => text!("row-two-positions", code = shortened(code)),
            Self::SamePosition { code, other } => {
                text!("row-same-position", code = shortened(code), other = shortened(other))
            }

            Self::UnknownState(cell) => text!("row-unknown-state", cell = cell.text()),
            Self::UnknownBlock(cell) => text!("row-unknown-block", cell = cell.text()),
            Self::NoQuantity(cell) => text!("row-no-quantity", cell = cell.text()),
            Self::OpenBut(cell) => text!("row-open-but", cell = cell.text()),

            Self::NearlyAListedBin(code) => text!("row-stock-near", code = shortened(code)),
            Self::UnlistedBin(code) => text!("row-stock-unlisted", code = shortened(code)),
            Self::NoBin(code) => text!("row-stock-no-bin", code = shortened(code)),

            Self::NoStatus(cells) => text!("row-log-status", cell = all(cells)),
            Self::NoDirection(cells) => text!("row-log-direction", cell = all(cells)),
            Self::NoTime(cells) => text!("row-log-time", cell = all(cells)),
            Self::NoItem(cell) => text!("row-log-item", cell = cell.text()),
        }
    }
}

impl Part {
    pub fn text(self) -> Text {
        match self {
            Self::Zone => text!("part-zone"),
            Self::Aisle => text!("part-aisle"),
            Self::Side => text!("part-side"),
            Self::Column => text!("part-column"),
            Self::InBay => text!("part-position"),
            Self::Level => text!("part-level"),
            Self::Depth => text!("part-depth"),
        }
    }
}

impl ColumnName {
    pub fn text(&self) -> Text {
        match self {
            Self::Named(name) => name.as_str().into(),
            Self::Unnamed(number) => text!("unnamed-column", number = *number),
            Self::Stocked => text!("in-the-stock-list"),
            Self::OfStock(name) => text!("choice-of-stock", label = name.text()),
        }
    }
}

impl QuotedCell {
    fn text(&self) -> Text {
        text!("quoted-cell", name = self.column.text(), value = self.value.as_str())
    }
}
