//! A log's moves, in the order of time.

mod demand;

pub use demand::LoggedDemand;
pub(crate) use demand::{ListedStock, Stock};

use crate::cells::times::{DAY, day_at};
use std::collections::HashMap;

/// A retrieval that follows a storage within so many seconds makes a dual command with it.
pub const DUAL_WITHIN: f64 = 180.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    /// From the start of 1970 if the log has dates, and otherwise from its own start.
    pub seconds: f64,
    /// What the log's own clock is ahead of `seconds`, where it gives time zones.
    pub offset: f32,
    /// Its place among `Traffic::items`.
    pub item: u32,
    /// Its place among `Traffic::cranes`, or 0 if there are none.
    pub crane: u32,
    /// Where the log names the load: its number, from 0 as they first appear.
    pub load: Option<u32>,
    /// Its place among `Traffic::bins`, or 0 if there are none.
    pub bin: u32,
    /// The line of the file.
    pub row: u32,
    pub is_out: bool,
}

/// Where a log's bins lie, as far as their codes tell.
#[derive(Default)]
pub struct BinPositions {
    /// For each of `Traffic::bins`.
    pub(crate) places: Vec<Option<BinPlace>>,
    /// Where the codes name no aisle, there is one, with no name.
    pub(crate) aisles: Vec<String>,
    pub(crate) depot_at_last_column: bool,
    pub(crate) has_lanes: bool,
}

/// All count from 0. It may lie outside any rack.
#[derive(Clone, Copy)]
pub(crate) struct BinPlace {
    pub aisle: u32,
    pub side: u16,
    pub column: u32,
    pub level: u32,
}

impl Movement {
    /// By the log's own clock, counted from the same start as `seconds`.
    pub fn day(&self) -> i64 {
        ((self.seconds + f64::from(self.offset)) / DAY).floor() as i64
    }
}

#[derive(Default)]
pub struct Traffic {
    pub moves: Vec<Movement>,
    /// As the log first writes each.
    pub items: Vec<String>,
    /// None if the log has no column for them.
    pub cranes: Vec<String>,
    /// Their codes. There are none if the log names no bins, or if they were not read.
    pub bins: Vec<String>,
    /// So many rows move a load from bin to bin. Each is among the `moves` as a retrieval and a storage, but only if the
    /// bins were read.
    pub(crate) relocations: usize,
    pub(crate) has_dates: bool,
    items_by_key: HashMap<String, u32>,
}

/// What a bin list needs of a log that has no question.
#[derive(Clone, Copy)]
pub(crate) struct SettledLog<'a> {
    pub traffic: &'a Traffic,
    pub demand: &'a LoggedDemand,
    /// Whether the bin list is to say how many loads each item has. Until it has, `demand` takes one for each.
    pub needs_listed_stock: bool,
}

/// Exports differ in letter case and in leading zeros.
pub(crate) fn item_key(name: &str) -> String {
    name.trim_start_matches('0').to_lowercase()
}

impl Traffic {
    /// The item's number. An item that is new gets the next one.
    pub(crate) fn add_item(&mut self, name: &str) -> u32 {
        *self.items_by_key.entry(item_key(name)).or_insert_with(|| {
            self.items.push(name.to_owned());
            self.items.len() as u32 - 1
        })
    }

    pub(crate) fn item(&self, name: &str) -> Option<usize> {
        self.items_by_key.get(&item_key(name)).map(|&item| item as usize)
    }

    /// Rows of one moment keep their order in time, also in a log that has the newest first.
    pub(crate) fn sort(&mut self) {
        if self.moves.first().zip(self.moves.last()).is_some_and(|(first, last)| first.seconds > last.seconds) {
            self.moves.reverse();
        }
        self.moves.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    }

    /// Those of the file that its moves come from.
    pub fn rows(&self) -> usize {
        self.moves.len() - self.relocations
    }

    pub fn retrievals(&self) -> usize {
        self.moves.iter().filter(|step| step.is_out).count()
    }

    pub fn storages(&self) -> usize {
        self.moves.len() - self.retrievals()
    }

    /// The first and the last `Movement::day`.
    pub fn days(&self) -> (i64, i64) {
        let days = || self.moves.iter().map(Movement::day);
        (days().min().unwrap_or(0), days().max().unwrap_or(0))
    }

    /// Such as `2026-03-01`, if the log has dates.
    pub fn date(&self, day_number: i64) -> Option<String> {
        let day = day_at(day_number as f64 * DAY).filter(|_| self.has_dates)?;
        Some(format!("{}-{:02}-{:02}", day.year(), day.month(), day.day()))
    }

    /// The share of cycles that are dual commands. `None` if the log cannot show it.
    pub fn dual_share(&self) -> Option<f64> {
        let mut last_storage: HashMap<u32, f64> = HashMap::new();
        let mut duals = 0.0;
        for step in &self.moves {
            if !step.is_out {
                last_storage.insert(step.crane, step.seconds);
            } else if last_storage.remove(&step.crane).is_some_and(|stored| step.seconds - stored <= DUAL_WITHIN) {
                duals += 1.0;
            }
        }
        (self.storages() > 0 && !self.has_coarse_times()).then(|| duals / (self.moves.len() as f64 - duals))
    }

    /// Dates alone, or times by the hour, do not show which moves followed each other closely.
    pub fn has_coarse_times(&self) -> bool {
        let gaps = || self.moves.windows(2).map(|pair| pair[1].seconds - pair[0].seconds);
        let ties = gaps().filter(|&gap| gap == 0.0).count();
        let shortest_gap = gaps().filter(|&gap| gap > 0.0).fold(f64::INFINITY, f64::min);
        self.has_dates_alone()
            || shortest_gap >= DAY - 3600.0
            || ties > 0 && shortest_gap > DUAL_WITHIN
            || 4 * (self.moves.len() - ties) <= self.moves.len()
    }

    /// Whether many rows have no time of day, or all have the same one.
    pub fn has_dates_alone(&self) -> bool {
        let times_of_day = || self.moves.iter().map(|step| (step.seconds + f64::from(step.offset)) % DAY);
        let at_midnight = times_of_day().filter(|&time| time == 0.0).count();
        let first = times_of_day().next();
        at_midnight > 2 && 5 * at_midnight > self.moves.len() || times_of_day().all(|time| Some(time) == first)
    }
}
