//! What would a rule have done with this traffic?

use super::{
    CRANES, LOG, ListedAisle, Location, Move, Scenario, Site, StorageRule, crane_run::Tally, dispatcher::slot_at,
};
use crate::{
    aisle::Aisle,
    input::{Error, ErrorKind, choice},
};
use serde::{Deserialize, Serialize};
use std::collections::{HashMap, HashSet};

const WEEK: f64 = 7.0 * 86_400.0;

choice! {
    /// What a crane does after a single storage.
    #[derive(Serialize, Deserialize)]
    #[serde(rename_all = "kebab-case")]
    #[non_exhaustive]
    pub enum Dwell {
        /// It returns to the depot.
        Depot = "depot",
        /// It stays. It goes straight to a retrieval from there, and returns first if only a storage waits.
        Stay = "stay",
    }
}

/// One load that went in or out. Start from [`LogRow::storage`] or [`LogRow::retrieval`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LogRow<'a> {
    /// In seconds, from any start.
    pub time: f64,
    /// What the load holds.
    pub item: &'a str,
    /// Whether the load went out.
    pub is_retrieval: bool,
    /// The load's own name. With none, an item's oldest load leaves first.
    pub load: Option<&'a str>,
    /// The crane, counted from 0. Unless every row has one, the loads are dealt over the cranes in turn.
    pub crane: Option<u32>,
    /// The bin, in its crane's aisle. If every row has one, the bins tell which load leaves and what is in stock at the
    /// start, and [`StoragePolicy::AsLogged`](super::StoragePolicy::AsLogged) follows them. A row with no crane is then
    /// the first crane's.
    pub location: Option<Location>,
}

impl<'a> LogRow<'a> {
    /// A load of `item` comes in.
    pub fn storage(time: f64, item: &'a str) -> Self {
        Self { time, item, is_retrieval: false, load: None, crane: None, location: None }
    }

    /// A load of `item` is asked for.
    pub fn retrieval(time: f64, item: &'a str) -> Self {
        Self { is_retrieval: true, ..Self::storage(time, item) }
    }
}

/// A load that is in the rack when the log starts.
#[derive(Clone, Debug, PartialEq)]
pub struct OpeningLoad {
    /// Its aisle, counted from 0.
    pub crane: u32,
    /// Its place in that aisle.
    pub location: Location,
    /// What it holds.
    pub item: String,
}

/// How a log is replayed. Start from [`Replay::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Replay {
    /// Where loads are stored. Its seed also scatters the opening stock.
    pub rule: StorageRule,
    /// Equal aisles, each with its crane: 1 unless you set it.
    pub cranes: u32,
    /// The depot, unless you set another.
    pub dwell: Dwell,
    /// The loads that the log needs beyond these are scattered over the rack. Where the log names its bins, it overrules
    /// this for those bins. A bin that it never names can then be used only if there is an opening stock, which shows
    /// that bin to be open.
    pub opening_stock: Vec<OpeningLoad>,
}

impl Replay {
    /// One crane under `rule`, with the least opening stock that the log needs.
    pub fn new(rule: StorageRule) -> Self {
        Self { rule, cranes: 1, dwell: Dwell::Depot, opening_stock: Vec::new() }
    }
}

/// What the cranes did after the first third of the log's time. Times are in seconds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReplayResult {
    /// All travel over all loads moved, in and out. Transfers and positioning are no travel.
    pub travel_per_load: f64,
    /// The share of cycles that were dual commands.
    pub dual_share: f64,
    /// From a retrieval's time in the log until its load is delivered. It is 0 if no retrieval was measured.
    pub mean_wait: f64,
    /// The wait that 95% of the retrievals do not exceed.
    pub wait95: f64,
    /// For each crane, the share of the time in which it worked.
    pub busy_share: Vec<f64>,
    /// The hours that all cranes together work for one week of the log.
    pub crane_hours_per_week: f64,
    /// The loads that these figures count, in and out.
    pub loads: u32,
    /// Where the log names its bins, the storages into a full bin and the retrievals from an empty one. They show that
    /// rows are missing, and are left out.
    pub gaps: u32,
}

impl ReplayResult {
    /// The log's last row is always measured, so no count is zero.
    pub(super) fn of(tallies: &[Tally], mut waits: Vec<f32>, measured: std::ops::Range<f64>, gaps: u32) -> Self {
        let sum = |of: fn(&Tally) -> f64| tallies.iter().map(of).sum::<f64>();
        let cycles = sum(|tally| tally.cycles.into());
        let duals = sum(|tally| tally.duals.into());
        let total_wait: f64 = waits.iter().copied().map(f64::from).sum();
        let mean_wait = total_wait / waits.len().max(1) as f64;
        let wait95 = match (waits.len() * 95).div_ceil(100) {
            0 => 0.0,
            count => *waits.select_nth_unstable_by(count - 1, f32::total_cmp).1,
        };
        Self {
            travel_per_load: sum(|tally| tally.travel) / (cycles + duals),
            dual_share: duals / cycles,
            mean_wait,
            wait95: wait95.into(),
            busy_share: tallies
                .iter()
                .map(|tally| tally.busy / (tally.end.max(measured.end) - measured.start))
                .collect(),
            crane_hours_per_week: sum(|tally| tally.busy) / 3600.0 * WEEK / (measured.end - measured.start),
            loads: (cycles + duals) as u32,
            gaps,
        }
    }
}

/// Numbers names from 0, as they first appear.
#[derive(Default)]
struct Numbering<'a>(HashMap<&'a str, u32>);

impl<'a> Numbering<'a> {
    fn number(&mut self, name: &'a str) -> u32 {
        let next = self.0.len() as u32;
        *self.0.entry(name).or_insert(next)
    }
}

impl Aisle {
    /// Replays `rows` in the order of time, in single-deep aisles like this one. The log gives the stock and the order
    /// of the work, so the block size and the classes play no part.
    ///
    /// ```
    /// use esa_explorer::{Aisle, LogRow, Replay, StoragePolicy, StorageRule};
    ///
    /// let aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
    /// let rows = [LogRow::storage(0.0, "SKU-7"), LogRow::retrieval(600.0, "SKU-7")];
    /// let result = aisle.replay(&rows, &Replay::new(StorageRule::new(StoragePolicy::ClosestOpen)))?;
    /// assert_eq!(result.travel_per_load, 1.8);
    /// # Ok::<(), esa_explorer::Error>(())
    /// ```
    pub fn replay(&self, rows: &[LogRow], replay: &Replay) -> Result<ReplayResult, Error> {
        if rows.iter().any(|row| !row.time.is_finite()) {
            return Err(Error::new(LOG, ErrorKind::LogWithoutTimes));
        }
        let names_bins = rows.iter().all(|row| row.location.is_some());
        let names_cranes = names_bins || rows.iter().all(|row| row.crane.is_some());
        let named_cranes = rows
            .iter()
            .filter_map(|row| row.crane)
            .filter(|_| names_cranes)
            .max()
            .map_or(0, |last| last.saturating_add(1));
        let cranes = CRANES.check(replay.cranes)?;
        if named_cranes > cranes {
            return Err(Error::new(CRANES.field, ErrorKind::TooFewCranes { named: named_cranes }));
        }
        let mut items = Numbering::default();
        let mut loads = Numbering::default();
        let mut moves: Vec<Move> = Vec::with_capacity(rows.len());
        let grid = self.grid()?;
        for (index, row) in rows.iter().enumerate() {
            let outside = || Error::new(LOG, ErrorKind::LoggedBinOutsideRack { index });
            let location = row.location.filter(|_| names_bins);
            moves.push(Move {
                time: row.time,
                item: items.number(row.item),
                load: row.load.map(|load| loads.number(load)),
                crane: row.crane.filter(|_| names_cranes),
                bin: location.map(|location| slot_at(location, grid).ok_or_else(outside)).transpose()?,
                is_retrieval: row.is_retrieval,
            });
        }
        moves.sort_by(|a, b| a.time.total_cmp(&b.time));

        let is_listed = !replay.opening_stock.is_empty();
        let mut aisles = vec![ListedAisle { is_listed, ..ListedAisle::empty(grid) }; cranes as usize];
        let mut taken = HashSet::new();
        for (index, load) in replay.opening_stock.iter().enumerate() {
            let slot = slot_at(load.location, grid).filter(|_| taken.insert((load.crane, load.location)));
            let Some((aisle, slot)) = aisles.get_mut(load.crane as usize).zip(slot) else {
                return Err(Error::new("openingStock", ErrorKind::MisplacedOpeningLoad { index }));
            };
            // An item that no row moves gets a number too, so that its loads are not taken for another's.
            aisle.loads.push((slot, Some(items.number(&load.item))));
        }
        let scenario = Scenario::new(Site::of(self)?, &aisles, &moves)?;
        scenario.check_rule(&replay.rule)?;
        Ok(scenario.replay(&replay.rule, replay.dwell))
    }
}
