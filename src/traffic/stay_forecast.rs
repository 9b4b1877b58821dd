//! The duration-of-stay rule's forecast, from the past alone. docs/traffic.md gives the method and how it was tuned.
//!
//! An item's loads leave in turn, so a new load stays for about (the loads ahead of it + a few) × (the gap between two
//! retrievals of the item). Gaps are counted in retrievals of the whole aisle, so that nights and weekends do not count.

/// A retrieval's weight in the gaps falls to 1/e once this share of the rack's slots have been retrieved since.
const MEMORY: f64 = 0.125;
/// Counted on top of the loads ahead.
const EXTRA_LOADS: f64 = 4.0;
/// Each item is taken to have had this many retrievals more, each after `PRIOR_GAP` times the mean gap of all items.
const PRIOR_RETRIEVALS: f64 = 0.3;
const PRIOR_GAP: f64 = 3.0;
/// Forecasts are compared in steps, four to each doubling.
const STEPS: usize = 128;

/// Instead of every old weight falling, each new one is larger. All are scaled back when they reach this size.
const LARGEST_WEIGHT: f64 = 1e100;

#[derive(Clone, Copy, Default)]
struct Item {
    loads: u32,
    /// The weights of its own retrievals.
    retrieved: f64,
    /// The weights of all retrievals that were made while it was in stock, until `counted_to`.
    offered: f64,
    counted_to: f64,
}

#[derive(Clone)]
pub(super) struct StayForecast {
    items: Vec<Item>,
    items_in_stock: u32,
    /// Of the latest retrieval, and of all so far.
    weight: f64,
    total_weight: f64,
    growth: f64,
    /// By rank, the step that was forecast for the load that is there.
    step_at: Vec<u8>,
    loads_by_step: [u32; STEPS],
}

impl StayForecast {
    pub fn new(slots: u32) -> Self {
        Self {
            items: Vec::new(),
            items_in_stock: 0,
            weight: 1.0,
            total_weight: 0.0,
            growth: 1.0 + 1.0 / (MEMORY * f64::from(slots)),
            step_at: vec![0; slots as usize],
            loads_by_step: [0; STEPS],
        }
    }

    /// The share of the stock whose forecast was shorter than that of a new load of `item`, plus half of the share
    /// whose forecast was the same.
    pub fn share_staying_shorter(&self, item: u32) -> f64 {
        self.share_below(self.step(item))
    }

    /// The same for the load of `item` that is at `rank`, if a retrieval of that item has informed any forecast.
    pub fn share_forecast_for(&self, item: u32, rank: u32) -> Option<f64> {
        let is_known = self.items[item as usize].retrieved > 0.0;
        is_known.then(|| self.share_below(self.step_at[rank as usize].into()))
    }

    fn share_below(&self, step: usize) -> f64 {
        let shorter: u32 = self.loads_by_step[..step].iter().sum();
        let others: u32 = self.loads_by_step[step..].iter().sum();
        f64::from(2 * shorter + self.loads_by_step[step]) / f64::from(2 * (shorter + others).max(1))
    }

    pub fn stored(&mut self, item: u32, rank: u32) {
        let step = self.step(item);
        self.step_at[rank as usize] = step as u8;
        self.loads_by_step[step] += 1;
        let item = self.up_to_date(item);
        item.loads += 1;
        self.items_in_stock += u32::from(item.loads == 1);
    }

    pub fn retrieved(&mut self, item: u32, rank: u32) {
        self.loads_by_step[usize::from(self.step_at[rank as usize])] -= 1;
        if self.weight > LARGEST_WEIGHT {
            self.scale_back();
        }
        self.weight *= self.growth;
        self.total_weight += self.weight;
        let weight = self.weight;
        let item = self.up_to_date(item);
        item.retrieved += weight;
        item.loads -= 1;
        self.items_in_stock -= u32::from(item.loads == 0);
    }

    /// It has had loads, and has none now.
    pub fn forget(&mut self, item: u32) {
        self.items[item as usize] = Item::default();
    }

    fn step(&self, item: u32) -> usize {
        let item = self.items.get(item as usize).copied().unwrap_or_default();
        let prior = PRIOR_RETRIEVALS * self.weight;
        let mean_gap = f64::from(self.items_in_stock.max(1));
        let gap = (item.offered_until(self.total_weight) + prior * PRIOR_GAP * mean_gap) / (item.retrieved + prior);
        let stay = (f64::from(item.loads) + EXTRA_LOADS) * gap;
        // A float's exponent and the two bits after it are its logarithm in such steps, alike on every platform.
        let step = (stay.max(1.0).to_bits() - 1f64.to_bits()) >> 50;
        (step as usize).min(STEPS - 1)
    }

    fn up_to_date(&mut self, item: u32) -> &mut Item {
        if self.items.len() <= item as usize {
            self.items.resize(item as usize + 1, Item::default());
        }
        let item = &mut self.items[item as usize];
        item.offered = item.offered_until(self.total_weight);
        item.counted_to = self.total_weight;
        item
    }

    fn scale_back(&mut self) {
        for Item { retrieved, offered, counted_to, .. } in &mut self.items {
            [retrieved, offered, counted_to].into_iter().for_each(|weights| *weights /= self.weight);
        }
        self.total_weight /= self.weight;
        self.weight = 1.0;
    }
}

impl Item {
    fn offered_until(&self, total_weight: f64) -> f64 {
        self.offered + if self.loads > 0 { total_weight - self.counted_to } else { 0.0 }
    }
}
