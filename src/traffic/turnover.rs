//! The turnover rule's record of each item. It holds only the past.

/// With up to so many items in stock, each storage looks at them all. With more, it looks a `Ranking` up.
const FEW_ITEMS: usize = 256;
const LANES: usize = 4;

/// An item that has had a load in the rack, or all of them together.
#[derive(Clone, Copy, Default)]
struct Item {
    loads: f64,
    retrievals: f64,
    /// Its load-seconds in stock until time t are this plus t times its loads.
    load_seconds_at_zero: f64,
    /// Its place in `Turnover::in_stock`, while it has loads.
    place: usize,
}

/// A time, with the mean stay of all items until then.
#[derive(Clone, Copy, Default)]
struct Moment {
    time: f64,
    mean_stay: f64,
}

/// A few items side by side, so that their stays are computed at once. A lane with no item has no loads.
#[derive(Clone, Copy, Default)]
struct Block {
    loads: [f64; LANES],
    load_seconds_at_zero: [f64; LANES],
    /// One over the item's retrievals + 1.
    weights: [f64; LANES],
}

impl Block {
    fn set(&mut self, lane: usize, item: Item) {
        self.loads[lane] = item.loads;
        self.load_seconds_at_zero[lane] = item.load_seconds_at_zero;
        self.weights[lane] = 1.0 / (item.retrievals + 1.0);
    }

    #[inline(always)]
    fn stays(&self, Moment { time, mean_stay }: Moment) -> [f64; LANES] {
        std::array::from_fn(|lane| {
            (self.load_seconds_at_zero[lane] + time * self.loads[lane] + mean_stay) * self.weights[lane]
        })
    }
}

impl Item {
    fn stay(self, moment: Moment) -> f64 {
        let mut alone = Block::default();
        alone.set(0, self);
        alone.stays(moment)[0]
    }
}

/// The stock by its items' stays at one moment. It serves for an eighth as many storages as it has items, so a storage
/// costs the logarithm of the stock, and not a look at all of it.
#[derive(Clone, Default)]
struct Ranking {
    made: Moment,
    /// Each item's stay, the shortest first, with the loads of this item and of all before it.
    stays: Vec<(f64, f64)>,
    storages_left: usize,
}

impl Ranking {
    fn of(blocks: &[Block], made: Moment) -> Self {
        let mut stays: Vec<(f64, f64)> =
            blocks.iter().flat_map(|block| block.stays(made).into_iter().zip(block.loads)).collect();
        stays.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
        for place in 1..stays.len() {
            stays[place].1 += stays[place - 1].1;
        }
        Self { made, storages_left: stays.len() / 8, stays }
    }

    fn share_staying_shorter(&self, item: Item) -> f64 {
        let own = item.stay(self.made);
        let loads_before = |place: usize| place.checked_sub(1).map_or(0.0, |last| self.stays[last].1);
        let shorter = loads_before(self.stays.partition_point(|&(stay, _)| stay < own));
        let no_longer = loads_before(self.stays.partition_point(|&(stay, _)| stay <= own));
        (shorter + no_longer) / (2.0 * loads_before(self.stays.len()))
    }
}

#[derive(Clone, Default)]
pub(super) struct Turnover {
    items: Vec<Item>,
    /// The numbers of the items that have loads, and those items in the same order.
    in_stock: Vec<u32>,
    blocks: Vec<Block>,
    all: Item,
    ranking: Ranking,
    /// Times count from the first event, so that they keep their precision.
    start: Option<f64>,
}

impl Turnover {
    /// The share of the stock whose item stays shorter than `item`, plus half of the share that stays as long.
    pub fn share_staying_shorter(&mut self, item: u32, time: f64) -> f64 {
        if self.all.loads == 0.0 {
            return 0.5;
        }
        let time = time - self.start.unwrap_or(time);
        let mean_stay = (self.all.load_seconds_at_zero + time * self.all.loads) / (self.all.retrievals + 1.0);
        let now = Moment { time, mean_stay };
        let own = self.items.get(item as usize).copied().unwrap_or_default();
        if self.in_stock.len() <= FEW_ITEMS {
            return self.loads_staying_shorter(own.stay(now), now) / self.all.loads;
        }
        // While the record is young, the stays change fast.
        if self.ranking.storages_left == 0 || time > 1.1 * self.ranking.made.time {
            self.ranking = Ranking::of(&self.blocks, now);
        }
        self.ranking.share_staying_shorter(own)
    }

    /// Those that stay as long count half.
    fn loads_staying_shorter(&self, own_stay: f64, now: Moment) -> f64 {
        let mut halves = [0.0; LANES];
        for block in &self.blocks {
            let stays = block.stays(now);
            for lane in 0..LANES {
                let if_shorter = if stays[lane] < own_stay { block.loads[lane] } else { 0.0 };
                let if_no_longer = if stays[lane] <= own_stay { block.loads[lane] } else { 0.0 };
                halves[lane] += if_shorter + if_no_longer;
            }
        }
        halves.iter().sum::<f64>() / 2.0
    }

    pub fn stored(&mut self, item: u32, time: f64) {
        if self.items.len() <= item as usize {
            self.items.resize(item as usize + 1, Item::default());
        }
        if self.items[item as usize].loads == 0.0 {
            self.items[item as usize].place = self.in_stock.len();
            self.in_stock.push(item);
            self.blocks.resize(self.in_stock.len().div_ceil(LANES), Block::default());
        }
        self.ranking.storages_left = self.ranking.storages_left.saturating_sub(1);
        self.change(item, time, 1.0, 0.0);
    }

    pub fn retrieved(&mut self, item: u32, time: f64) {
        self.change(item, time, -1.0, 1.0);
        let Item { loads, place, .. } = self.items[item as usize];
        if loads > 0.0 {
            return;
        }
        self.in_stock.swap_remove(place);
        self.put(self.in_stock.len(), Item::default());
        if let Some(&moved) = self.in_stock.get(place) {
            self.items[moved as usize].place = place;
            self.put(place, self.items[moved as usize]);
        }
        self.blocks.truncate(self.in_stock.len().div_ceil(LANES));
    }

    /// It has had loads, and has none now.
    pub fn forget(&mut self, item: u32) {
        self.items[item as usize] = Item::default();
    }

    fn change(&mut self, item: u32, time: f64, more_loads: f64, more_retrievals: f64) {
        let time = time - *self.start.get_or_insert(time);
        for record in [&mut self.items[item as usize], &mut self.all] {
            record.loads += more_loads;
            record.retrievals += more_retrievals;
            record.load_seconds_at_zero -= more_loads * time;
        }
        let changed = self.items[item as usize];
        self.put(changed.place, changed);
    }

    fn put(&mut self, place: usize, item: Item) {
        self.blocks[place / LANES].set(place % LANES, item);
    }
}

#[test]
fn among_many_items_the_ranking_is_near_a_look_at_them_all() {
    const ITEMS: u32 = 4 * FEW_ITEMS as u32;
    let mut turnover = Turnover::default();
    let mut random = crate::sim::Random::new(1);
    (0..ITEMS).for_each(|item| turnover.stored(item, 0.0));
    let mut total_error = 0.0;
    for step in 1..=20_000 {
        let time = f64::from(step);
        let item = (f64::from(ITEMS) * random.fraction().powi(3)) as u32;
        turnover.retrieved(item, time);
        let Item { load_seconds_at_zero, loads, retrievals, .. } = turnover.all;
        let now = Moment { time, mean_stay: (load_seconds_at_zero + time * loads) / (retrievals + 1.0) };
        let exact = turnover.loads_staying_shorter(turnover.items[item as usize].stay(now), now) / loads;
        total_error += (turnover.share_staying_shorter(item, time) - exact).abs();
        turnover.stored(item, time);
    }
    assert!(total_error / 20_000.0 < 0.03, "{total_error}");
}
