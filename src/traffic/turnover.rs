//! The turnover rule's record of each item. It holds only the past.

/// An item that has had a load in the rack.
#[derive(Clone, Copy, Default)]
struct Item {
    retrievals: f64,
    /// Its load-seconds in stock until time t are this plus t times its loads.
    load_seconds_at_zero: f64,
    /// Its place in `InStock`, while it has loads.
    place: Option<usize>,
}

/// The items that have loads, as columns of plain numbers: every storage runs through all of them.
#[derive(Clone, Default)]
struct InStock {
    items: Vec<u32>,
    /// Twice, because a sum of whole numbers can be made several at a time, and one of floats cannot.
    loads: Vec<f64>,
    whole_loads: Vec<u64>,
    load_seconds_at_zero: Vec<f64>,
    /// One over the item's retrievals + 1.
    weights: Vec<f64>,
}

#[derive(Clone, Default)]
pub(super) struct Turnover {
    items: Vec<Item>,
    in_stock: InStock,
    /// All items together.
    all: Item,
    all_loads: f64,
    /// Times count from the first event, so that they keep their precision.
    start: Option<f64>,
}

impl Turnover {
    /// The share of the stock whose item stays shorter than `item`, plus half of the share that stays as long.
    pub fn share_staying_shorter(&self, item: u32, time: f64) -> f64 {
        if self.all_loads == 0.0 {
            return 0.5;
        }
        let now = time - self.start.unwrap_or(time);
        let mean_stay = (self.all.load_seconds_at_zero + now * self.all_loads) / (self.all.retrievals + 1.0);
        let stay = |at_zero: f64, loads: f64, weight: f64| (at_zero + now * loads + mean_stay) * weight;
        let InStock { loads, whole_loads, load_seconds_at_zero, weights, .. } = &self.in_stock;
        let own = self.items.get(item as usize).copied().unwrap_or_default();
        let own_loads = own.place.map_or(0.0, |place| loads[place]);
        let own_stay = stay(own.load_seconds_at_zero, own_loads, 1.0 / (own.retrievals + 1.0));

        let stays = loads
            .iter()
            .zip(load_seconds_at_zero)
            .zip(weights)
            .map(|((&loads, &at_zero), &weight)| stay(at_zero, loads, weight));
        let halves = |(other, &loads): (f64, &u64)| {
            let if_shorter = if other < own_stay { loads } else { 0 };
            let if_no_longer = if other <= own_stay { loads } else { 0 };
            if_shorter + if_no_longer
        };
        stays.zip(whole_loads).map(halves).sum::<u64>() as f64 / (2.0 * self.all_loads)
    }

    pub fn stored(&mut self, item: u32, time: f64) {
        self.change(item, time, 1.0);
    }

    pub fn retrieved(&mut self, item: u32, time: f64) {
        self.items[item as usize].retrievals += 1.0;
        self.all.retrievals += 1.0;
        self.change(item, time, -1.0);
    }

    fn change(&mut self, number: u32, time: f64, more_loads: f64) {
        let now = time - *self.start.get_or_insert(time);
        self.all.load_seconds_at_zero -= more_loads * now;
        self.all_loads += more_loads;

        if self.items.len() <= number as usize {
            self.items.resize(number as usize + 1, Item::default());
        }
        let item = &mut self.items[number as usize];
        item.load_seconds_at_zero -= more_loads * now;
        let place = *item.place.get_or_insert_with(|| self.in_stock.add(number));
        self.in_stock.loads[place] += more_loads;
        self.in_stock.whole_loads[place] = self.in_stock.loads[place] as u64;
        self.in_stock.load_seconds_at_zero[place] = item.load_seconds_at_zero;
        self.in_stock.weights[place] = 1.0 / (item.retrievals + 1.0);
        if self.in_stock.loads[place] == 0.0 {
            item.place = None;
            if let Some(moved) = self.in_stock.remove(place) {
                self.items[moved as usize].place = Some(place);
            }
        }
    }
}

impl InStock {
    /// Gives the item's place.
    fn add(&mut self, item: u32) -> usize {
        self.items.push(item);
        self.whole_loads.push(0);
        for column in [&mut self.loads, &mut self.load_seconds_at_zero, &mut self.weights] {
            column.push(0.0);
        }
        self.items.len() - 1
    }

    /// Gives the item that takes the place, if any does.
    fn remove(&mut self, place: usize) -> Option<u32> {
        self.items.swap_remove(place);
        self.whole_loads.swap_remove(place);
        for column in [&mut self.loads, &mut self.load_seconds_at_zero, &mut self.weights] {
            column.swap_remove(place);
        }
        self.items.get(place).copied()
    }
}
