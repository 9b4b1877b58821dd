//! What can be wrong with a file or a row. Each error holds its values, and `words` puts it into words.

mod words;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum FileRole {
    Bins,
    Stock,
    Log,
    /// A teacher's class list.
    Students,
}

/// What a bin's position is made of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    /// Racks in different zones never share a crane.
    Zone,
    Aisle,
    Side,
    Column,
    /// Which of the pallets that stand side by side in a bay.
    InBay,
    Level,
    /// Front or rear, in double-deep lanes.
    Depth,
}

impl Part {
    pub const ALL: [Self; 7] =
        [Self::Zone, Self::Aisle, Self::Side, Self::Column, Self::InBay, Self::Level, Self::Depth];
    /// In the order of every pair that is indexed by an axis.
    pub const AXES: [Self; 2] = [Self::Column, Self::Level];
}

#[derive(Clone, Debug, PartialEq)]
pub enum ColumnName {
    Named(String),
    /// Its number, from 1.
    Unnamed(usize),
    /// The state that a stock list gives each bin.
    Stocked,
    OfStock(Box<ColumnName>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct QuotedCell {
    pub column: ColumnName,
    pub value: String,
}

/// Why a file gives no result.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    TooLarge { bytes: f64, most: f64 },
    TooManyRows { most: usize },
    LongLine,
    WideRow { row: u32, most: u32 },
    Empty,
    NotText,
    Packed,
    WebPage,
    SavedAnswers,
    FixedWidth,
    CutOff { row: u32 },
    Hole { row: u32 },

    UnreadableWorkbook,
    LockedOrDamagedWorkbook,
    WorkbookWithPassword,
    WorkbookUnpacksTooFar { most_mb: u32 },
    WorkbookHasTooMuchText { most_mb: usize },
    TooLongForAWorkbook,

    NoBins,
    IsALog,
    NoPosition,
    ConvertedCodes { row: u32, code: String },
    PastTheLimit { row: u32, axis: Part, most: f64 },
    WideBay { most: usize },
    TooDeep { depths: String },
    TooManyAisles { most: usize },
    TooManyKinds { column: ColumnName, most: usize },
    TooManyPlaces { in_one_aisle: f64, in_all: f64 },
    LanesNeedAllBins,
    NoGoodRow,
    MostlyBadRows,
    Clashes { code: String, other: String },
    OnePositionAnAisle,
    CrowdedBins { rows: usize, bins: usize },

    InTheStockList(Box<Refusal>),
    StockNeedsCodes,
    StockHasOtherCodes { examples: String },
    StockIsAmbiguous,

    TooManyStudents { most: usize },
    LongId { row: u32, most: usize },
    QuoteAmongStudents { row: u32 },

    LogNeedsColumns,
    NoRetrievals { first_problem: Option<Box<Problem>> },
}

impl Refusal {
    pub(crate) fn in_the_stock_list(self) -> Self {
        Self::InTheStockList(Box::new(self))
    }
}

/// Why a row is left out, or its bin is left alone.
#[derive(Clone, Debug, PartialEq)]
pub enum RowError {
    OpenQuote {
        lost_rows: usize,
    },
    Width {
        cells: usize,
        width: usize,
    },
    ErrorCell(QuotedCell),
    /// The row's position is known, so its bin stays in the rack.
    TreatedAsBlocked(Box<RowError>),

    /// Without a part, it is the code.
    Missing(Option<Part>),
    TooLong {
        part: Option<Part>,
        most: usize,
    },
    ErrorInPosition {
        part: Option<Part>,
        value: String,
    },
    DamagedCode(String),
    ConvertedCode(String),
    OtherPattern(String),
    NoAisle(String),
    NoSite(QuotedCell),
    NoNumber {
        axis: Part,
        label: String,
    },
    NoLetters {
        axis: Part,
        label: String,
    },
    OtherLetters {
        axis: Part,
        label: String,
    },
    ThirdSide {
        third: String,
        first: String,
        second: String,
    },
    TwoPositions(String),
    SamePosition {
        code: String,
        other: String,
    },

    UnknownState(QuotedCell),
    UnknownBlock(QuotedCell),
    NoQuantity(QuotedCell),
    OpenBut(QuotedCell),

    NearlyAListedBin(String),
    UnlistedBin(String),
    NoBin(String),

    NoStatus(Vec<QuotedCell>),
    NoDirection(Vec<QuotedCell>),
    NoTime(Vec<QuotedCell>),
    NoItem(QuotedCell),
}

impl RowError {
    pub(crate) fn treated_as_blocked(self) -> Self {
        Self::TreatedAsBlocked(Box::new(self))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub row: u32,
    pub error: RowError,
    /// Whether the row is the stock list's.
    pub in_stock: bool,
}
