//! What each decision is about. The spellings are those of a script's `mapping` and of saved files, so they never change.

use crate::errors::FileRole;
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    Encoding,
    Separator,
    Sheet,
    StockSheet,
    Header,
    SideNotes,
    EmptyFormulas,
    BadRows,
    LeftOut,
    /// Only remembered, for answers that were saved before a description recorded its roles.
    Roles,

    Location,
    Aisle,
    Side,
    Column,
    InBay,
    Level,
    Depth,
    Occupancy,
    Class,
    Item,
    /// These count from 0, and are spelled `blocked`, `blocked2` and so on.
    Blocked(usize),
    Area(usize),
    Status(usize),

    /// The parts of the codes that have this shape.
    Code(String),
    LevelDigits,
    ColumnDigits,
    Meaning,
    OtherColumns,
    OtherLevels,
    ColumnLetters,
    LevelLetters,
    Numbering,
    ColumnStep,
    LevelStep,
    Banks,
    Front,
    FirstColumn,
    FirstLevel,
    Depot,
    Unlisted,
    Columns,
    Levels,
    Rows,
    Repeats,
    /// What the column of this name has to do with a move.
    Bearing(String),
    /// Settles all the columns whose bearing would be asked about.
    UnknownColumns,
    /// What one word of a column means.
    Word {
        column: String,
        word: String,
    },

    Time,
    Clock,
    HalfDay,
    Direction,
    In,
    Out,
    From,
    To,
    Kind,
    Quantity,
    Crane,
    Load,
    ClockForm,
    Order,
    Unit,
    DecimalMark,
    Pairs,
    Stock,
    /// Where a group of a log's places lies.
    Place(String),

    StudentId,
    FirstStudent,
}

/// The page asks the questions of one round together, because their answers change those of the next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Round {
    Sheets,
    Roles,
    Rest,
}

type Spellings = &'static [(Key, &'static str)];

const OF_ANY_FILE: Spellings = &[
    (Key::Encoding, "encoding"),
    (Key::Separator, "separator"),
    (Key::Sheet, "sheet"),
    (Key::Header, "header"),
    (Key::SideNotes, "sideNotes"),
    (Key::EmptyFormulas, "emptyFormulas"),
    (Key::BadRows, "badRows"),
    (Key::LeftOut, "leftOut"),
    (Key::Roles, "roles"),
    (Key::Item, "item"),
];

/// Of a list, and of a log that names its bins.
const OF_POSITIONS: Spellings = &[
    (Key::Location, "location"),
    (Key::Aisle, "aisle"),
    (Key::Side, "side"),
    (Key::Column, "column"),
    (Key::InBay, "position"),
    (Key::Level, "level"),
    (Key::Depth, "depth"),
    (Key::Area(0), "area"),
    (Key::LevelDigits, "levelDigits"),
    (Key::ColumnDigits, "columnDigits"),
    (Key::OtherColumns, "otherColumns"),
    (Key::OtherLevels, "otherLevels"),
    (Key::ColumnLetters, "columnLetters"),
    (Key::LevelLetters, "levelLetters"),
    (Key::Numbering, "numbering"),
    (Key::ColumnStep, "columnStep"),
    (Key::LevelStep, "levelStep"),
    (Key::Banks, "banks"),
    (Key::FirstColumn, "firstColumn"),
    (Key::FirstLevel, "firstLevel"),
    (Key::Depot, "depot"),
];

const OF_LISTS: Spellings = &[
    (Key::StockSheet, "stockSheet"),
    (Key::Occupancy, "occupancy"),
    (Key::Class, "class"),
    (Key::Blocked(0), "blocked"),
    (Key::Meaning, "meaning"),
    (Key::Front, "front"),
    (Key::Unlisted, "unlisted"),
    (Key::Columns, "columns"),
    (Key::Levels, "levels"),
    (Key::Rows, "rows"),
    (Key::Repeats, "repeats"),
    (Key::UnknownColumns, "unknownColumns"),
];

const OF_LOGS: Spellings = &[
    (Key::Time, "time"),
    (Key::Clock, "clock"),
    (Key::HalfDay, "halfDay"),
    (Key::Direction, "direction"),
    (Key::In, "in"),
    (Key::Out, "out"),
    (Key::From, "from"),
    (Key::To, "to"),
    (Key::Kind, "kind"),
    (Key::Quantity, "quantity"),
    (Key::Status(0), "status"),
    (Key::Crane, "crane"),
    (Key::Load, "load"),
    (Key::ClockForm, "clockForm"),
    (Key::Order, "order"),
    (Key::Unit, "unit"),
    (Key::DecimalMark, "decimalMark"),
    (Key::Pairs, "pairs"),
    (Key::Stock, "stock"),
];

const OF_CLASS_LISTS: Spellings = &[(Key::StudentId, "id"), (Key::FirstStudent, "firstStudent")];

fn prefix(file: FileRole) -> &'static str {
    match file {
        FileRole::Bins => "",
        FileRole::Stock => "stock.",
        FileRole::Log => "log.",
        FileRole::Students => "students.",
    }
}

impl Key {
    /// The file that a spelled key is about, and the key, unless no such file can have it.
    pub(super) fn parse(spelled: &str) -> (FileRole, Option<Self>) {
        let is_about = |file: FileRole| Some((file, spelled.strip_prefix(prefix(file))?));
        let prefixed = [FileRole::Log, FileRole::Stock, FileRole::Students].into_iter().find_map(is_about);
        let (file, name) = prefixed.unwrap_or((FileRole::Bins, spelled));
        let own = match file {
            FileRole::Bins | FileRole::Stock => OF_LISTS,
            FileRole::Log => OF_LOGS,
            FileRole::Students => OF_CLASS_LISTS,
        };
        let plain = || {
            let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
            let (key, _) = OF_ANY_FILE.iter().chain(OF_POSITIONS).chain(own).find(|(_, spelling)| *spelling == stem)?;
            match &name[stem.len()..] {
                "" => Some(key.clone()),
                number => key.numbered(number.parse::<u8>().ok()?.checked_sub(1)?.into()),
            }
        };
        (file, Self::with_text(name).or_else(plain))
    }

    /// A key that holds words of the file's own.
    fn with_text(name: &str) -> Option<Self> {
        let after = |start: &str| name.strip_prefix(start).map(str::to_owned);
        let word =
            || name.split_once('=').map(|(column, word)| Self::Word { column: column.into(), word: word.into() });
        after("column:")
            .map(Self::Bearing)
            .or(after("code:").map(Self::Code))
            .or(after("place=").map(Self::Place))
            .or_else(word)
    }

    /// It is made as it will be parsed, since a column's name may itself have an `=`.
    pub(crate) fn word(column: &str, word: &str) -> Self {
        Self::with_text(&format!("{column}={word}")).expect("it has an equals sign")
    }

    pub fn spelled_for(&self, file: FileRole) -> String {
        format!("{}{self}", prefix(file))
    }

    /// The key of this kind that has that index, if a file can have several.
    pub(crate) fn numbered(&self, index: usize) -> Option<Self> {
        match self {
            Self::Blocked(_) => Some(Self::Blocked(index)),
            Self::Area(_) => Some(Self::Area(index)),
            Self::Status(_) => Some(Self::Status(index)),
            _ => None,
        }
    }

    /// Whether the two differ at most in their index or their text.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    /// The name of the column that the key itself is about.
    pub(crate) fn column(&self) -> Option<&String> {
        if let Self::Bearing(column) | Self::Word { column, .. } = self { Some(column) } else { None }
    }

    /// Whether its answer gives a column a role.
    pub(crate) fn is_a_role(&self) -> bool {
        use Key::*;
        matches!(self, Location | Aisle | Side | Column | InBay | Level | Depth | Occupancy | Class | Item)
            || matches!(self, Blocked(_) | Area(_) | Status(_))
            || matches!(
                self,
                Time | Clock | HalfDay | Direction | In | Out | From | To | Kind | Quantity | Crane | Load
            )
    }

    pub(super) fn is_about_positions(&self) -> bool {
        matches!(self, Self::Code(_)) || OF_POSITIONS.iter().any(|(key, _)| key.is_like(self))
    }

    pub(crate) fn opens_the_file(&self) -> bool {
        use Key::*;
        matches!(self, Encoding | Separator | Sheet | StockSheet | Header | SideNotes | EmptyFormulas)
    }

    /// Whether an earlier export's guess settles a doubt. That a column was harmless may only mean that it was blank.
    pub(super) fn is_remembered(&self) -> bool {
        use Key::*;
        matches!(self, Clock | ClockForm | Column | DecimalMark | Direction | Front | Level | LevelDigits | Meaning)
            || matches!(self, Order | Time | Unit | Word { .. } | Place(_))
    }

    pub(crate) fn round(&self) -> Round {
        match self {
            Self::Sheet | Self::StockSheet | Self::Header => Round::Sheets,
            Self::Area(_) => Round::Rest,
            Self::Code(_) | Self::LevelDigits | Self::ColumnDigits => Round::Roles,
            _ if self.is_a_role() || self.opens_the_file() => Round::Roles,
            _ => Round::Rest,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let spelling = || {
            let mut all = OF_ANY_FILE.iter().chain(OF_POSITIONS).chain(OF_LISTS).chain(OF_LOGS).chain(OF_CLASS_LISTS);
            all.find(|(key, _)| key.is_like(self)).expect("every plain key has a spelling").1
        };
        match self {
            Self::Code(shape) => write!(out, "code:{shape}"),
            Self::Bearing(column) => write!(out, "column:{column}"),
            Self::Word { column, word } => write!(out, "{column}={word}"),
            Self::Place(group) => write!(out, "place={group}"),
            Self::Blocked(index @ 1..) | Self::Area(index @ 1..) | Self::Status(index @ 1..) => {
                write!(out, "{}{}", spelling(), index + 1)
            }
            _ => out.write_str(spelling()),
        }
    }
}

#[test]
fn a_key_is_spelled_as_it_was_given() {
    for spelled in ["position", "area2", "stock.column:Site", "log.status3", "log.place=@-#", "a=b=c", "code:4 parts"] {
        let (file, key) = Key::parse(spelled);
        assert_eq!(key.unwrap().spelled_for(file), spelled);
    }
    for misspelt in ["depo", "time", "log.front", "header2", "area0"] {
        assert_eq!(Key::parse(misspelt).1, None);
    }
}
