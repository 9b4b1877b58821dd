//! A log, and perhaps a bin list, as the moves and the aisles of a replay.

mod bins;
mod stray_rows;

pub use bins::{BadBin, BadBins, SampleBin};

use crate::{
    cells::states::is_placeholder,
    rack::{AisleBins, State},
    traffic::{BinPositions, Movement, Traffic, item_key},
};
use esa_explorer::internal::{
    rack::{Grid, Slot},
    traffic::{CRANES, ListedAisle, Move},
};
use esa_text::{Text, text};
use std::collections::HashSet;
use stray_rows::{long_pause, without_strays};

/// What says how many aisles there are, and which load goes to which.
#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Dealing {
    /// The loads are dealt over the aisles in turn.
    InTurn,
    /// The log names each row's crane, or its bin.
    ByLog,
}

/// Why a replay's figures may mislead.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub enum Caution {
    CoarseTimes,
    BlankCrane,
    NoListedItems,
    /// The bins' codes give another number of aisles than the log names cranes.
    OtherCranes {
        aisles: usize,
        cranes: usize,
    },
    /// The bins' codes give no side, although the rack has two.
    NoSides,
    /// So many rows move a load from one bin to another.
    Relocations(usize),
    /// So many rows were left out, because they lie days before or after all the others.
    StrayRows(usize),
}

impl Caution {
    pub fn text(self) -> Text {
        match self {
            Self::CoarseTimes => text!("replay-coarse"),
            Self::BlankCrane => text!("replay-blank-crane"),
            Self::NoListedItems => text!("replay-no-listed-items"),
            Self::OtherCranes { aisles, cranes } => text!("replay-other-cranes", aisles, cranes),
            Self::NoSides => text!("replay-no-sides"),
            Self::Relocations(rows) => text!("replay-relocations", rows),
            Self::StrayRows(rows) => text!("replay-stray-rows", rows),
        }
    }
}

/// Between these two days.
#[derive(Clone)]
pub struct LongPause {
    from: String,
    to: String,
}

impl LongPause {
    pub fn text(&self) -> Text {
        text!("replay-long-pause", from = self.from.as_str(), to = self.to.as_str())
    }
}

/// Why the files give no replay.
#[derive(Clone)]
pub enum Unreplayable {
    Lanes,
    NoTimes,
    NoStorages,
    TooManyCranes(usize),
    UnknownCrane(String),
    /// The log names bins, but too many of them are of no use.
    BadBins(BadBins),
    /// A script would have had to answer a question about their codes.
    UndecidedBins,
}

impl Unreplayable {
    pub fn text(&self) -> Text {
        match self {
            Self::Lanes => text!("replay-listed-lanes"),
            Self::NoTimes => text!("replay-no-times"),
            Self::NoStorages => text!("replay-no-storages"),
            Self::TooManyCranes(cranes) => text!("replay-too-many-cranes", cranes = *cranes, most = CRANES.max as u32),
            Self::UnknownCrane(crane) => text!("replay-unknown-crane", crane = crane.as_str()),
            Self::BadBins(bad) => bad.refusal(),
            Self::UndecidedBins => text!("replay-undecided-bins"),
        }
    }
}

pub struct Replayed {
    pub moves: Vec<Move>,
    /// Of the first and the last of them, if the log has dates.
    pub dates: Option<(String, String)>,
    pub aisles: Vec<ListedAisle>,
    pub names: Vec<String>,
    pub dealing: Dealing,
    pub cautions: Vec<Caution>,
    /// Set if one pause takes most of the log's time. Hours a week and busy shares then say nothing.
    pub long_pause: Option<LongPause>,
    /// The few rows that are left out because of their bin.
    pub bad_bins: BadBins,
    /// Set if the log names its bins.
    pub sample_bin: Option<SampleBin>,
}

impl Replayed {
    /// In equal aisles: one for each crane that the log names, or else `cranes`.
    pub fn in_equal_aisles(traffic: &Traffic, grid: Grid, cranes: u32) -> Result<Self, Unreplayable> {
        let names = match named_cranes(traffic) {
            // A column with one value, such as the warehouse's name, tells no cranes apart.
            named if named.len() < 2 => (1..=cranes).map(|number| number.to_string()).collect(),
            named => named,
        };
        let dealing = if named_cranes(traffic).len() < 2 { Dealing::InTurn } else { Dealing::ByLog };
        Self::new(traffic, vec![ListedAisle::empty(grid); names.len()], names, dealing)
    }

    /// For a log that names its bins, in equal aisles. `positions` are those of their codes.
    pub fn at_positions(traffic: &Traffic, positions: Option<&BinPositions>, grid: Grid) -> Result<Self, Unreplayable> {
        let positions = positions.ok_or(Unreplayable::UndecidedBins)?;
        if positions.has_lanes {
            return Err(Unreplayable::Lanes);
        }
        let names_aisles = positions.aisles.iter().any(|name| !name.is_empty());
        let mut without_bins = if names_aisles {
            let aisles = vec![ListedAisle::empty(grid); positions.aisles.len()];
            Self::new(traffic, aisles, positions.aisles.clone(), Dealing::InTurn)?
        } else {
            Self::in_equal_aisles(traffic, grid, 1)?
        };
        let aisles = without_bins.aisles.len();
        let cranes = named_cranes(traffic).len();
        let lacks_sides = grid.sides > 1 && positions.places.iter().flatten().all(|place| place.side == 0);
        let cautions = [
            (cranes > 1 && cranes != aisles).then_some(Caution::OtherCranes { aisles, cranes }),
            lacks_sides.then_some(Caution::NoSides),
        ];
        without_bins.cautions.extend(cautions.into_iter().flatten());
        let slots = bins::in_grid(positions, grid);
        let place = |step: &Movement, crane: Option<u32>| {
            let (aisle, slot) = slots[step.bin as usize]?;
            Ok((if names_aisles { aisle } else { crane.unwrap_or(0) }, slot))
        };
        without_bins.with_bins(traffic, &place, bins::needed_grid(positions, grid))
    }

    /// For a log that names its bins by the list's codes.
    pub fn in_listed_bins(traffic: &Traffic, aisles: &[AisleBins]) -> Result<Self, Unreplayable> {
        // The bins overrule a crane whose name the list does not know.
        let mut listed = Self::from_list(traffic, aisles, Dealing::ByLog)
            .or_else(|_| Self::from_list(traffic, aisles, Dealing::InTurn))?;
        listed.cautions.retain(|caution| !matches!(caution, Caution::NoListedItems));
        let slots = bins::in_list(&traffic.bins, aisles);
        let place = |step: &Movement, crane: Option<u32>| bins::one_of(&slots[step.bin as usize], crane);
        listed.with_bins(traffic, &place, None)
    }

    /// `place` gives a row's aisle and slot, from the row and the aisle of its crane. `needed` is a grid that would hold
    /// the bins outside the present one.
    fn with_bins(mut self, traffic: &Traffic, place: &bins::Place, needed: Option<Grid>) -> Result<Self, Unreplayable> {
        let rows = without_strays(&traffic.moves);
        let mut bad_bins = BadBins { rows: Vec::new(), needed };
        let mut moves = Vec::with_capacity(rows.len());
        let mut sample_bin = None;
        for (row, step) in rows.iter().zip(&self.moves) {
            let code = &traffic.bins[row.bin as usize];
            match place(row, step.crane) {
                Ok((aisle, slot)) => {
                    moves.push(Move { crane: Some(aisle), bin: Some(slot), ..*step });
                    sample_bin = sample_bin.filter(SampleBin::is_telling).or_else(|| Some(SampleBin::new(code, slot)));
                }
                Err(fault) => bad_bins.rows.push(BadBin::new(row.row, code, fault)),
            }
        }
        bad_bins.rows.sort_by_key(|bad| bad.row);
        if bad_bins.are_many(rows.len()) {
            return Err(Unreplayable::BadBins(bad_bins));
        }
        self.cautions.retain(|caution| !matches!(caution, Caution::BlankCrane));
        Ok(Self { moves, dealing: Dealing::ByLog, bad_bins, sample_bin, ..self })
    }

    pub fn in_listed_aisles(traffic: &Traffic, aisles: &[AisleBins]) -> Result<Self, Unreplayable> {
        let dealing = match &named_cranes(traffic)[..] {
            [] => Dealing::InTurn,
            [only] if aisles.iter().all(|bins| item_key(&bins.name) != item_key(only)) => Dealing::InTurn,
            _ => Dealing::ByLog,
        };
        Self::from_list(traffic, aisles, dealing)
    }

    fn from_list(traffic: &Traffic, aisles: &[AisleBins], dealing: Dealing) -> Result<Self, Unreplayable> {
        if aisles.iter().any(|bins| bins.depth > 1) {
            return Err(Unreplayable::Lanes);
        }
        // In a list that names items, a load whose item the log lacks stays where it is.
        let names_items = aisles.iter().any(|bins| bins.grid.each_slot().any(|slot| bins.item(slot).is_some()));
        let idle_item = names_items.then_some(traffic.items.len() as u32);
        let listed = |bins: &AisleBins| {
            let in_state = |state: Option<State>| bins.grid.each_slot().filter(move |&slot| bins.state(slot) == state);
            let with_item = |slot: Slot| (slot, bins.item(slot).or(idle_item));
            ListedAisle {
                grid: bins.grid,
                blocked: in_state(None).chain(in_state(Some(State::Blocked))).collect(),
                loads: in_state(Some(State::Occupied)).map(with_item).collect(),
                is_listed: true,
            }
        };
        let names: Vec<String> = aisles.iter().map(|bins| bins.name.clone()).collect();
        let mut replayed = Self::new(traffic, aisles.iter().map(listed).collect(), names, dealing)?;
        replayed.cautions.extend((!names_items).then_some(Caution::NoListedItems));
        Ok(replayed)
    }

    fn new(
        traffic: &Traffic,
        aisles: Vec<ListedAisle>,
        names: Vec<String>,
        dealing: Dealing,
    ) -> Result<Self, Unreplayable> {
        if traffic.has_dates_alone() {
            return Err(Unreplayable::NoTimes);
        } else if traffic.storages() == 0 {
            return Err(Unreplayable::NoStorages);
        } else if CRANES.check(aisles.len() as u32).is_err() {
            return Err(Unreplayable::TooManyCranes(aisles.len()));
        }
        let aisle_of = |crane: &String| {
            let found = names.iter().position(|name| name == crane);
            let found = found.or_else(|| names.iter().position(|name| item_key(name) == item_key(crane)));
            found.map(|aisle| aisle as u32).ok_or_else(|| Unreplayable::UnknownCrane(crane.clone()))
        };
        let named = traffic.cranes.iter().filter(|_| dealing == Dealing::ByLog);
        let aisle_of_crane: Vec<u32> = named.map(aisle_of).collect::<Result<_, _>>()?;
        let as_move = |&Movement { seconds, item, crane, load, is_out, .. }: &Movement| Move {
            time: seconds,
            item,
            load,
            crane: aisle_of_crane.get(crane as usize).copied(),
            bin: None,
            is_retrieval: is_out,
        };
        let has_blank_crane = traffic.cranes.len() > 1 && traffic.cranes.iter().any(|name| is_placeholder(name));
        let moves = without_strays(&traffic.moves);
        let strays = traffic.moves.len() - moves.len();
        let cautions = [
            (strays > 0).then_some(Caution::StrayRows(strays)),
            (traffic.relocations > 0).then_some(Caution::Relocations(traffic.relocations)),
            traffic.has_coarse_times().then_some(Caution::CoarseTimes),
            has_blank_crane.then_some(Caution::BlankCrane),
        ];
        Ok(Self {
            moves: moves.iter().map(as_move).collect(),
            dates: traffic.date(moves[0].day()).zip(traffic.date(moves[moves.len() - 1].day())),
            aisles,
            names,
            dealing,
            cautions: cautions.into_iter().flatten().collect(),
            long_pause: long_pause(traffic, moves),
            bad_bins: BadBins::default(),
            sample_bin: None,
        })
    }
}

/// Each once, so `1` and `01` are one crane. None unless every row names its crane.
fn named_cranes(traffic: &Traffic) -> Vec<String> {
    if traffic.cranes.iter().any(|name| is_placeholder(name)) {
        return Vec::new();
    }
    let mut seen = HashSet::new();
    traffic.cranes.iter().filter(|name| seen.insert(item_key(name))).cloned().collect()
}
