//! The format of a bin list, and of the stock list that is joined to it.

use super::position::{Pattern, Position};
use crate::cells::{converted_codes::ConvertedCodes, states::State};

/// Its fields are in the order in which they are applied. Those after `stock` are about the joined table.
pub struct ListFormat {
    pub position: Position,
    pub stock: Option<StockFormat>,
    pub numbering: Numbering,
    pub occupancy: Occupancy,
    /// The depth of a lane's front bin, if the list has two.
    pub front: Option<String>,
    pub loads: LoadColumns,
    pub other_columns: Vec<OtherColumn>,
    pub layout: Layout,
}

pub struct StockFormat {
    pub join: Join,
    pub converted_codes: ConvertedCodes,
    /// The stock's sites that the bins do not have, each with the value that is theirs.
    pub sites: Vec<(usize, String)>,
    pub occupancy: Occupancy,
    pub loads: LoadColumns,
    /// The columns that are added to the bins' own, because they may forbid a move.
    pub carried: Vec<usize>,
}

/// Each pair is a column of the bins and one of the stock.
pub struct Join {
    pub codes: (usize, usize),
    /// They tell bins with one code apart.
    pub areas: Vec<(usize, usize)>,
}

/// From the file's labels to columns, levels and sides that count one by one. Pairs are by `Part::AXES`.
pub struct Numbering {
    pub labels: [Labels; 2],
    pub prefixes: [Option<Prefixes>; 2],
    pub column_numbers: ColumnNumbers,
    /// Levels 10, 20, 30 have a step of 10.
    pub steps: [u32; 2],
    pub banks: Banks,
}

#[derive(Default)]
pub struct Labels {
    pub are_letters: bool,
    /// The aisles that count the other way, in order.
    pub exceptions: Vec<String>,
    /// Whether `Z` is followed by `AA`, `BB`, `CC`.
    pub letters_double: bool,
    pub letters_begin_at_aa: bool,
}

/// Labels with other letters than usual: `B1` among `1`, `2`, `3`.
pub struct Prefixes {
    pub usual: String,
    pub other: String,
    pub others_lie: Others,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Others {
    /// Counting away from the usual ones, as basements do.
    Before,
    After,
    OtherSide,
    LeftOut,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnNumbers {
    Plain,
    HundredsAreSides,
    HundredsAreRacks,
    OddAndEven,
}

/// Whether what names the aisles are single faces of racking, of which two share a crane.
#[derive(Clone, Copy, PartialEq)]
pub enum Banks {
    OwnCranes,
    OneWithTwo,
    TwoWithThree,
}

/// Whether a row's bin is open, occupied or blocked.
pub struct Occupancy {
    pub test: Test,
    pub blocking: Vec<WordColumn>,
    /// The other columns that tell of loads. Any of them can contradict a verdict of "open".
    pub witnesses: Vec<(usize, Witness)>,
    /// All the columns with quantities.
    pub counts: Vec<usize>,
    /// The quantity that is not promised to an order, if the list has one.
    pub free_quantity: Option<usize>,
    /// The header's width, if nearly every row has it.
    pub width: Option<usize>,
}

pub enum Test {
    /// The list holds only occupied bins.
    Listed,
    Words(WordColumn),
    Quantity(usize),
}

/// What a column that is not the occupancy's holds.
#[derive(Clone, Copy)]
pub enum Witness {
    Quantity,
    Item,
    Carrier,
    FullFlag,
    OpenFlag,
    Status,
}

/// A column of flags or status words, with what each of them means. `None` makes a bad row.
pub struct WordColumn {
    pub column: usize,
    pub states: Vec<(String, Option<State>)>,
    pub other_words: OtherWords,
}

#[derive(Clone, Copy)]
pub enum OtherWords {
    AreStates,
    AreItems,
    Block,
}

/// The columns of one list that tell of its loads.
#[derive(Clone, Copy, Default)]
pub struct LoadColumns {
    pub class: Option<usize>,
    pub item: Option<usize>,
}

/// What a column does that gives neither a position nor a state.
pub enum OtherColumn {
    /// Bins with no site or crane may belong to any, so no load may move among them.
    SeparatesRacks {
        column: usize,
        is_site: bool,
    },
    Blocks(WordColumn),
    BlocksTheUnusual(ValueKinds),
    GivesKinds(ValueKinds),
    /// The plan is to be judged against it.
    IsWatched(ValueKinds),
}

/// A column's values, sorted into kinds.
pub struct ValueKinds {
    pub column: usize,
    /// Each different cell, with its kind.
    pub texts: Vec<(String, u32)>,
    /// A bin of another kind than its usual one is marked out.
    pub usual_when_open: Option<u32>,
    pub usual_with_a_load: Option<u32>,
    /// Whether a move between bins of different kinds may be forbidden.
    pub has_kinds: bool,
}

/// How the file's numbers lie in the rack. Pairs are by `Part::AXES`.
pub struct Layout {
    /// The numbers of the first column and level.
    pub first: [u32; 2],
    pub depot_at_last_column: bool,
    /// Whether the list leaves out its open bins.
    pub lists_only_stock: bool,
    /// The columns and the levels of every aisle, where the user has given them for such a list.
    pub size: [Option<u32>; 2],
    /// Where the codes have their column and level, so that an assumed bin can be written as they are.
    pub naming: Vec<Pattern>,
}
