//! What a log's moves say of the demand. docs/classes.md gives the method and its limits.

use esa_explorer::{
    Aisle, Class,
    internal::aisle::{AisleExt, ClassModel, DemandCurve},
};
use std::collections::{BTreeMap, HashMap};

/// A retrieval that follows a storage within so many seconds makes a dual command with it.
pub const DUAL_WITHIN: f64 = 180.0;
const CLASSES: usize = 3;
/// The first class must be wanted this many times as often, load for load, as the last.
const LEAST_CONTRAST: f64 = 1.5;

pub(super) struct Movement<'a> {
    pub seconds: f64,
    pub item: String,
    pub is_out: bool,
    pub crane: &'a str,
}

#[derive(Clone)]
pub struct LoggedDemand {
    pub storages: usize,
    pub retrievals: usize,
    pub items: usize,
    pub curve: DemandCurve,
    /// None where the demand is too even for them.
    pub classes: Vec<Class>,
    /// The share of cycles that are dual commands, if the times are fine enough to tell.
    pub dual_share: Option<f64>,
    class_of: HashMap<String, u8>,
}

/// One item's stock through the log. Its balance starts at zero.
#[derive(Default)]
struct ItemHistory {
    retrievals: f64,
    balance: f64,
    lowest: f64,
    /// Of the balance at each moment, over the whole log.
    mean: f64,
}

impl LoggedDemand {
    /// `moves` are in the order of time, and one at least is a retrieval.
    pub(super) fn of(moves: &[Movement]) -> Self {
        let (names, items): (Vec<&str>, Vec<Class>) = fastest_first(moves).into_iter().unzip();
        let curve = DemandCurve::of_groups(&items);
        let (classes, members) = classes(&items, &curve);
        let retrievals = moves.iter().filter(|step| step.is_out).count();
        Self {
            storages: moves.len() - retrievals,
            retrievals,
            items: items.len(),
            curve,
            classes,
            dual_share: dual_share(moves),
            class_of: names.into_iter().map(str::to_owned).zip(members).collect(),
        }
    }

    /// Exports differ in letter case and in leading zeros.
    pub(super) fn key(item: &str) -> String {
        item.trim_start_matches('0').to_lowercase()
    }

    pub(crate) fn class_of(&self, item: &str) -> Option<u8> {
        self.class_of.get(&Self::key(item)).copied()
    }
}

/// Each item's loads and retrievals. Its loads are the least mean stock that its moves need, and at least one.
fn fastest_first<'a>(moves: &'a [Movement]) -> Vec<(&'a str, Class)> {
    let start = moves[0].seconds;
    let end = moves[moves.len() - 1].seconds;
    let mut histories: BTreeMap<&str, ItemHistory> = BTreeMap::new();
    for step in moves {
        let history = histories.entry(&step.item).or_default();
        let change = if step.is_out { -1.0 } else { 1.0 };
        history.retrievals += f64::from(step.is_out);
        history.balance += change;
        history.lowest = history.lowest.min(history.balance);
        history.mean += change * (end - step.seconds) / (end - start).max(f64::MIN_POSITIVE);
    }
    let shares =
        |history: &ItemHistory| Class { loads: (history.mean - history.lowest).max(1.0), demand: history.retrievals };
    let mut items: Vec<_> = histories.iter().map(|(&name, history)| (name, shares(history))).collect();
    items.sort_by(|(_, a), (_, b)| (b.demand / b.loads).total_cmp(&(a.demand / a.loads)));
    items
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

fn dual_share(moves: &[Movement]) -> Option<f64> {
    let moments = 1 + moves.windows(2).filter(|pair| pair[0].seconds < pair[1].seconds).count();
    let mut last_storage: HashMap<&str, f64> = HashMap::new();
    let mut duals = 0.0;
    for step in moves {
        if !step.is_out {
            last_storage.insert(step.crane, step.seconds);
        } else if last_storage.remove(step.crane).is_some_and(|stored| step.seconds - stored <= DUAL_WITHIN) {
            duals += 1.0;
        }
    }
    // Dates alone, or times by the hour, do not give the order of the moves.
    (4 * moments > moves.len()).then_some(duals / (moves.len() as f64 - duals))
}
