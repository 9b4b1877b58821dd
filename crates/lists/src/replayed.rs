//! A log, and perhaps a bin list, as the moves and the aisles of a replay.

use crate::{
    bin_list::{AisleBins, State},
    log::{Movement, Traffic, item_key},
};
use esa_explorer::internal::{
    rack::{Grid, Slot},
    traffic::{CRANES, ListedAisle, Move},
};
use esa_text::{Text, text};

/// What says how many aisles there are, and which load goes to which.
#[derive(Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Dealing {
    /// The loads are dealt over the aisles in turn.
    InTurn,
    /// The log names each row's crane.
    ByLog,
}

pub struct Replayed {
    pub moves: Vec<Move>,
    pub aisles: Vec<ListedAisle>,
    pub names: Vec<String>,
    pub dealing: Dealing,
    pub has_coarse_times: bool,
}

impl Replayed {
    /// In equal aisles: one for each crane that the log names, or else `cranes`.
    pub fn in_equal_aisles(traffic: &Traffic, grid: Grid, cranes: u32) -> Result<Self, Text> {
        let names = match traffic.cranes.len() {
            0 | 1 => (1..=cranes).map(|number| number.to_string()).collect(),
            _ => traffic.cranes.clone(),
        };
        Self::new(traffic, vec![ListedAisle::empty(grid); names.len()], names)
    }

    pub fn in_listed_aisles(traffic: &Traffic, aisles: &[AisleBins]) -> Result<Self, Text> {
        if aisles.iter().any(|bins| bins.depth > 1) {
            return Err(text!("replay-listed-lanes"));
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
            }
        };
        Self::new(traffic, aisles.iter().map(listed).collect(), aisles.iter().map(|bins| bins.name.clone()).collect())
    }

    fn new(traffic: &Traffic, aisles: Vec<ListedAisle>, names: Vec<String>) -> Result<Self, Text> {
        if traffic.has_dates_alone() {
            return Err(text!("replay-no-times"));
        } else if traffic.storages() == 0 {
            return Err(text!("replay-no-storages"));
        } else if CRANES.check(aisles.len() as u32).is_err() {
            return Err(text!("replay-too-many-cranes", cranes = aisles.len(), most = CRANES.max as u32));
        }
        // A column with one value, such as the warehouse's name, tells no cranes apart.
        let dealing = if traffic.cranes.len() > 1 { Dealing::ByLog } else { Dealing::InTurn };
        let aisle_of = |crane: &String| {
            let found = names.iter().position(|name| name == crane);
            let found = found.or_else(|| names.iter().position(|name| item_key(name) == item_key(crane)));
            found.map(|aisle| aisle as u32).ok_or_else(|| text!("replay-unknown-crane", crane = crane.as_str()))
        };
        let named = traffic.cranes.iter().filter(|_| dealing == Dealing::ByLog);
        let aisle_of_crane: Vec<u32> = named.map(aisle_of).collect::<Result<_, _>>()?;
        let as_move = |&Movement { seconds, item, crane, load, is_out, .. }: &Movement| Move {
            time: seconds,
            item,
            load,
            crane: aisle_of_crane.get(crane as usize).copied(),
            is_retrieval: is_out,
        };
        Ok(Self {
            moves: traffic.moves.iter().map(as_move).collect(),
            aisles,
            names,
            dealing,
            has_coarse_times: traffic.has_coarse_times(),
        })
    }
}
