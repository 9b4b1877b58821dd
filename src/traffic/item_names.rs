//! A dispatcher's numbers for the items' names. It forgets those that are long gone, so that it can run for years.

use std::collections::{HashMap, VecDeque};

/// An item with no load is forgotten once items have run out so many times since, or as often as the rack has slots.
const LEAST_REMEMBERED: usize = 10_000;

#[derive(Clone, Default)]
struct Item {
    name: String,
    loads: u32,
    /// How often it stands in `ItemNames::run_out`.
    times_run_out: u32,
}

#[derive(Clone)]
pub(super) struct ItemNames {
    numbers: HashMap<String, u32>,
    items: Vec<Item>,
    /// The numbers of forgotten items, which new ones get.
    free: Vec<u32>,
    /// The items whose last load has left, the latest at the back.
    run_out: VecDeque<u32>,
    remembered: usize,
}

impl ItemNames {
    pub fn new(slots: u32) -> Self {
        let remembered = LEAST_REMEMBERED.max(slots as usize);
        Self { numbers: HashMap::new(), items: Vec::new(), free: Vec::new(), run_out: VecDeque::new(), remembered }
    }

    /// A new item has the number that its first storage would give it.
    pub fn number(&self, name: &str) -> u32 {
        self.numbers.get(name).or(self.free.last()).copied().unwrap_or(self.items.len() as u32)
    }

    /// Gives the item's number.
    pub fn stored(&mut self, name: &str) -> u32 {
        let number = self.number(name);
        if !self.numbers.contains_key(name) {
            if self.free.pop().is_none() {
                self.items.push(Item::default());
            }
            self.numbers.insert(name.to_owned(), number);
            self.items[number as usize].name = name.to_owned();
        }
        self.items[number as usize].loads += 1;
        number
    }

    /// Gives the number of an item that is now forgotten, if there is one.
    pub fn retrieved(&mut self, number: u32) -> Option<u32> {
        let item = &mut self.items[number as usize];
        item.loads -= 1;
        if item.loads == 0 {
            item.times_run_out += 1;
            self.run_out.push_back(number);
        }
        if self.run_out.len() <= self.remembered {
            return None;
        }
        let oldest = self.run_out.pop_front()?;
        let item = &mut self.items[oldest as usize];
        item.times_run_out -= 1;
        if item.loads > 0 || item.times_run_out > 0 {
            return None;
        }
        self.numbers.remove(&std::mem::take(&mut item.name));
        self.free.push(oldest);
        Some(oldest)
    }
}

#[test]
fn only_items_that_are_long_gone_are_forgotten() {
    let mut names = ItemNames::new(100);
    let [stays, recurs] = ["stays", "recurs"].map(|name| names.stored(name));
    for round in 0..5 * LEAST_REMEMBERED {
        let number = names.stored(&round.to_string());
        names.retrieved(number);
        if round % 4000 == 0 {
            names.retrieved(recurs);
            assert_eq!(names.stored("recurs"), recurs);
        }
    }
    assert_eq!(names.number("stays"), stays);
    assert!(names.numbers.len().max(names.items.len()) <= LEAST_REMEMBERED + 3 && !names.numbers.contains_key("7"));
}
