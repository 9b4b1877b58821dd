//! How good the past forecasts were, by two tests. docs/traffic.md says how the constants do on several logs.
//!
//! The first asks whether the loads that leave are those that were forecast to leave soon. It learns fast. But where
//! the stock fills and drains each day, the closest open slot gets that order for nothing. So the second puts each load
//! into two imagined racks, by its forecast and as near the depot as can be, and compares their travel.

use crate::rack::Rack;
use std::{collections::BTreeSet, ops::Range};

/// Trust grows from none to full over this range of `ForecastRecord::skill`.
const SKILL: Range<f64> = 0.05..0.12;
/// A dual command that aims by the forecast has a longer empty leg, so with only those the skill must be so much higher.
const SKILL_FOR_DUALS: f64 = 0.2;
/// The skill starts from none, as if after so many retrievals.
const PRIOR_RETRIEVALS: f64 = 50.0;
/// Trust also grows over this range of the imagined saving. Good forecasts may lose a little for a while, because a
/// slow load that is stored far out pays only later.
const IMAGINED_SAVING: Range<f64> = -0.06..-0.03;
/// The share of dual commands is that among about so many storages.
const RECENT_STORAGES: f64 = 200.0;

/// Its slots are ranks. It knows only the ones that it has needed.
#[derive(Clone, Default)]
struct ImaginedRack {
    /// The open ranks below `needed`.
    open: BTreeSet<u32>,
    needed: u32,
    /// The round trips to its storages, the older ones faded.
    travel: f64,
}

impl ImaginedRack {
    /// Takes the open rank below `end` that is nearest to `aim`.
    fn take(&mut self, aim: u32, end: u32) -> u32 {
        self.open.extend(self.needed..end);
        self.needed = self.needed.max(end);
        let around = [self.open.range(..aim).next_back(), self.open.range(aim..end).next()];
        let rank =
            *around.into_iter().flatten().min_by_key(|rank| rank.abs_diff(aim)).expect("`end` exceeds the loads");
        self.open.remove(&rank);
        rank
    }
}

#[derive(Clone, Default)]
pub(super) struct ForecastRecord {
    /// 0 if the loads that leave are spread evenly over the forecasts, and 1 if they always have the shortest.
    skill: f64,
    retrievals: f64,
    /// Of the storages.
    dual_share: f64,
    by_forecast: ImaginedRack,
    closest: ImaginedRack,
    /// By a load's real rank, its ranks in those two.
    places: Vec<[u32; 2]>,
    /// The storages before the first retrieval, which may be a stock that was there already.
    opening_loads: f64,
    /// Those that the imagined travel counts.
    counted_storages: u32,
}

impl ForecastRecord {
    pub fn new(slots: u32) -> Self {
        Self { places: vec![[0; 2]; slots as usize], ..Self::default() }
    }

    /// From 0 to 1, with so many `loads` in stock.
    pub fn trust(&self, loads: u32) -> f64 {
        let within =
            |range: Range<f64>, value: f64| ((value - range.start) / (range.end - range.start)).clamp(0.0, 1.0);
        let by_skill = within(SKILL, self.skill - SKILL_FOR_DUALS * self.dual_share);
        if self.counted_storages <= loads {
            return by_skill;
        }
        by_skill.min(within(IMAGINED_SAVING, 1.0 - self.by_forecast.travel / self.closest.travel))
    }

    /// The forecast aims at this `share` of the way through the first `end` ranks, which are more than the other loads.
    pub fn stored(&mut self, rack: &Rack, rank: u32, share: f64, end: u32, is_dual: bool) {
        self.dual_share += (f64::from(u8::from(is_dual)) - self.dual_share) / RECENT_STORAGES;
        let aim = ((share * f64::from(end)) as u32).min(end - 1);
        let places = [self.by_forecast.take(aim, end), self.closest.take(0, end)];
        self.places[rank as usize] = places;
        if self.retrievals == 0.0 {
            self.opening_loads += 1.0;
        }
        // Nothing could be forecast for the opening stock, so the test waits until as many loads have left.
        if self.retrievals < self.opening_loads {
            return;
        }
        self.counted_storages = self.counted_storages.saturating_add(1);
        let kept = 1.0 - 1.0 / self.places.len() as f64;
        for (imagined, place) in [&mut self.by_forecast, &mut self.closest].into_iter().zip(places) {
            imagined.travel = kept * imagined.travel + rack.round_trip(rack.slot(place));
        }
    }

    /// `share` of the stock had a shorter forecast than this load. There is none for an item that has never left.
    pub fn retrieved(&mut self, rank: u32, share: Option<f64>) {
        self.retrievals += 1.0;
        let remembered = PRIOR_RETRIEVALS + self.retrievals.min(self.places.len() as f64);
        self.skill += (1.0 - 2.0 * share.unwrap_or(0.5) - self.skill) / remembered;
        let [by_forecast, closest] = self.places[rank as usize];
        self.by_forecast.open.insert(by_forecast);
        self.closest.open.insert(closest);
    }
}
