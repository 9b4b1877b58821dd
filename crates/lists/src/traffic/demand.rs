//! What a log's moves say of the demand. docs/classes.md gives the method and its limits.

use super::{Traffic, item_key};
use esa_explorer::{
    Aisle, Class,
    internal::aisle::{AisleExt, ClassModel, DemandCurve},
};
use std::collections::HashMap;

const CLASSES: usize = 3;
/// The first class must be wanted this many times as often, load for load, as the last.
const LEAST_CONTRAST: f64 = 1.5;

#[derive(Clone)]
pub struct LoggedDemand {
    pub curve: DemandCurve,
    /// None where the demand is too even for them.
    pub classes: Vec<Class>,
    /// By the item's number. It is empty if there are no classes.
    item_classes: Vec<u8>,
}

/// The loads that a bin list has.
#[derive(Default)]
pub(crate) struct ListedStock {
    /// By the item's number in the log.
    pub loads: HashMap<usize, u32>,
    /// Of items that the log does not have.
    pub idle_loads: u32,
}

/// How many loads each item has. It has at least one.
#[derive(Clone, Copy)]
pub(crate) enum Stock<'a> {
    /// The least mean stock that its moves need.
    ByMoves,
    OneEach,
    Listed(&'a ListedStock),
}

/// One item's stock through the log. Its balance starts at zero.
#[derive(Clone, Default)]
struct ItemHistory {
    retrievals: f64,
    balance: f64,
    lowest: f64,
    /// Of the balance at each moment, over the whole log.
    mean: f64,
}

impl LoggedDemand {
    /// One move at least must be a retrieval.
    pub(crate) fn of(traffic: &Traffic, stock: Stock) -> Self {
        let items = loads_and_retrievals(traffic, stock);
        let pace = |item: usize| items[item].demand / items[item].loads;
        let keys: Vec<String> = traffic.items.iter().map(|name| item_key(name)).collect();
        let mut fastest_first: Vec<usize> = (0..items.len()).collect();
        fastest_first.sort_unstable_by(|&a, &b| pace(b).total_cmp(&pace(a)).then_with(|| keys[a].cmp(&keys[b])));
        let mut groups: Vec<Class> = fastest_first.iter().map(|&item| items[item]).collect();
        if let Stock::Listed(&ListedStock { idle_loads: loads @ 1.., .. }) = stock {
            groups.push(Class { loads: loads.into(), demand: 0.0 });
        }
        let curve = DemandCurve::of_groups(&groups);
        let (classes, members) = classes(&groups, &curve);
        let mut item_classes = vec![0; items.len().min(members.len())];
        fastest_first.into_iter().zip(members).for_each(|(item, class)| item_classes[item] = class);
        Self { curve, classes, item_classes }
    }

    pub(crate) fn class_of(&self, item: usize) -> Option<u8> {
        self.item_classes.get(item).copied()
    }
}

/// By the item's number.
fn loads_and_retrievals(traffic: &Traffic, stock: Stock) -> Vec<Class> {
    let start = traffic.moves[0].seconds;
    let end = traffic.moves[traffic.moves.len() - 1].seconds;
    let mut histories = vec![ItemHistory::default(); traffic.items.len()];
    for step in &traffic.moves {
        let history = &mut histories[step.item as usize];
        let change = if step.is_out { -1.0 } else { 1.0 };
        history.retrievals += f64::from(step.is_out);
        history.balance += change;
        history.lowest = history.lowest.min(history.balance);
        history.mean += change * (end - step.seconds) / (end - start).max(f64::MIN_POSITIVE);
    }
    let shares = |(item, history): (usize, &ItemHistory)| {
        let loads = match stock {
            Stock::ByMoves => history.mean - history.lowest,
            Stock::OneEach => 1.0,
            Stock::Listed(listed) => listed.loads.get(&item).map_or(0.0, |&loads| loads.into()),
        };
        Class { loads: loads.max(1.0), demand: history.retrievals }
    };
    histories.iter().enumerate().map(shares).collect()
}

/// The classes, and each item's. The best boundaries hardly depend on the rack, so they are those of a square one.
fn classes(items: &[Class], curve: &DemandCurve) -> (Vec<Class>, Vec<u8>) {
    let square = Aisle::new(40, 40, [1.0; 2], [1.0; 2]).checked().expect("a valid aisle").unchecked_setup();
    let wanted = ClassModel::of(&square).best_classes(curve, CLASSES);
    let all = items.iter().fold([0.0; 2], |[loads, demand], item| [loads + item.loads, demand + item.demand]);
    let mut classes = Vec::<Class>::new();
    let mut members = Vec::new();
    let mut start = 0.0;
    let mut pace = f64::INFINITY;
    for item in items {
        let end_of_class: f64 = wanted.iter().take(classes.len()).map(|class| class.loads).sum();
        // Items that are wanted equally often stay together, and a class needs some demand.
        let is_slower = item.demand / item.loads < pace && item.demand > 0.0;
        if start >= end_of_class && is_slower && classes.len() < CLASSES {
            classes.push(Class { loads: 0.0, demand: 0.0 });
        }
        let last = classes.len() - 1;
        classes[last].loads += item.loads / all[0];
        classes[last].demand += item.demand / all[1];
        members.push(last as u8);
        (start, pace) = (start + item.loads / all[0], item.demand / item.loads);
    }
    let [first, last] = [classes[0], classes[classes.len() - 1]].map(|class| class.demand / class.loads);
    if first >= LEAST_CONTRAST * last { (classes, members) } else { (Vec::new(), Vec::new()) }
}
