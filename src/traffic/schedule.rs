//! From a log's rows to each crane's jobs: which load each row moves, in which aisle, and what is in stock at the start.

use crate::rack::Slot;
use std::collections::{HashMap, HashSet, VecDeque};

/// A row of a log. Its item, load and crane are numbered from 0, with no large gaps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    pub time: f64,
    pub item: u32,
    /// Where the log names the load.
    pub load: Option<u32>,
    /// Where the log names the crane. Either all rows do, or none.
    pub crane: Option<u32>,
    /// Where the log names the bin, in its crane's aisle. Either all rows do, or none.
    pub bin: Option<Slot>,
    pub is_retrieval: bool,
}

/// A load that a bin list has in the rack.
#[derive(Clone, Copy)]
pub(super) struct ListedLoad {
    pub aisle: u32,
    pub slot: Slot,
    /// With none, the list does not name an item that the log moves.
    pub item: Option<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Job {
    pub time: f64,
    /// Its place in `AisleJobs::item_of_load`.
    pub load: u32,
}

/// One crane's work, in the order of time.
#[derive(Clone, Default)]
pub(super) struct AisleJobs {
    /// Items are numbered within the aisle.
    pub item_of_load: Vec<u32>,
    /// For each load, the bin that the log names. It is empty for a log that names none.
    pub logged_slots: Vec<Slot>,
    /// For each load of such a log, how many of the retrievals are done once its bin is open.
    pub retrievals_before: Vec<u32>,
    /// The loads at the start, and their slots where a bin list or the log gives them.
    pub opening: Vec<(u32, Option<Slot>)>,
    pub storages: Vec<Job>,
    pub retrievals: Vec<Job>,
    /// The most loads that the log has in the aisle at once, and the first time that it has.
    pub peak: (u32, f64),
}

#[derive(Clone, Copy)]
struct Load {
    aisle: u32,
    number: u32,
}

/// The loads of one item that leave first in, first out: those of all aisles, or of one where the log names cranes.
#[derive(Default)]
struct Queue {
    item: u32,
    crane: Option<u32>,
    /// The fewest loads that must be there at the start for the retrievals that name no load.
    needed: u32,
    /// The retrievals that name a load that no earlier row stored.
    named_unknown: u32,
    loads: VecDeque<Load>,
    /// Opening loads that are kept for the retrievals that `named_unknown` counts.
    reserved: Vec<Load>,
}

/// Which load a row moves.
#[derive(Clone, Copy, PartialEq)]
enum Identity {
    /// A new load at the end of its queue, or the one at the front.
    InTurn,
    /// A storage of a load that a later row names.
    Named,
    /// A retrieval of the load that this row stored.
    StoredBy(usize),
    /// A retrieval of a named load from before the log.
    FromBefore,
}

struct Dealer {
    aisles: Vec<AisleJobs>,
    /// For each item of the log, its number in the order of first appearance plus the loads that it has had.
    turns: Vec<u32>,
}

/// `moves` are in the order of time. Any crane that they name is below `cranes`.
pub(super) fn schedule(moves: &[Move], cranes: u32, listed: &[ListedLoad]) -> Vec<AisleJobs> {
    let identities = identities(moves);
    let (mut queues, queue_of_row) = queues(moves, &identities);
    let mut dealer = Dealer::new(moves, cranes);
    dealer.open(&mut queues, listed);

    let mut named_loads: HashMap<usize, Load> = HashMap::new();
    let mut stock: Vec<u32> = dealer.aisles.iter().map(|aisle| aisle.opening.len() as u32).collect();
    for (row, step) in moves.iter().enumerate() {
        let queue = &mut queues[queue_of_row[row] as usize];
        let load = match identities[row] {
            Identity::InTurn if step.is_retrieval => queue.loads.pop_front().expect("the opening stock suffices"),
            Identity::InTurn => {
                let load = dealer.deal(step.item, step.crane);
                queue.loads.push_back(load);
                load
            }
            Identity::Named => *named_loads.entry(row).or_insert(dealer.deal(step.item, step.crane)),
            Identity::StoredBy(storage) => named_loads.remove(&storage).expect("the storage came first"),
            Identity::FromBefore => queue.reserved.pop().expect("a load was kept for it"),
        };
        let aisle = &mut dealer.aisles[load.aisle as usize];
        let stock = &mut stock[load.aisle as usize];
        let job = Job { time: step.time, load: load.number };
        if step.is_retrieval {
            aisle.retrievals.push(job);
            *stock -= 1;
        } else {
            aisle.storages.push(job);
            *stock += 1;
        }
        if *stock > aisle.peak.0 {
            aisle.peak = (*stock, step.time);
        }
    }
    number_items_by_aisle(dealer.aisles, dealer.turns.len())
}

/// A list does not say which load is the oldest. Taken in its own order, an item's loads would all leave one aisle first,
/// while new ones are dealt over all. So each item's first load in every aisle comes first, then its second, and so on.
fn in_turn_over_aisles(listed: &[ListedLoad]) -> impl Iterator<Item = ListedLoad> {
    let mut counts: HashMap<(Option<u32>, u32), u64> = HashMap::new();
    let turn_and_index = |(load, index): (&ListedLoad, u64)| {
        let count = counts.entry((load.item, load.aisle)).or_default();
        *count += 1;
        *count << 32 | index
    };
    let mut order: Vec<u64> = listed.iter().zip(0..).map(turn_and_index).collect();
    order.sort_unstable();
    order.into_iter().map(|key| listed[key as u32 as usize])
}

fn identities(moves: &[Move]) -> Vec<Identity> {
    let mut identities = vec![Identity::InTurn; moves.len()];
    let mut last_storage: HashMap<(u32, Option<u32>), usize> = HashMap::new();
    for (row, step) in moves.iter().enumerate() {
        let Some(load) = step.load else { continue };
        if !step.is_retrieval {
            last_storage.insert((load, step.crane), row);
        } else if let Some(storage) = last_storage.remove(&(load, step.crane)) {
            identities[storage] = Identity::Named;
            identities[row] = Identity::StoredBy(storage);
        } else {
            identities[row] = Identity::FromBefore;
        }
    }
    identities
}

/// The queues with what each needs at the start, and each row's queue.
fn queues(moves: &[Move], identities: &[Identity]) -> (Vec<Queue>, Vec<u32>) {
    let items = moves.iter().map(|step| step.item as usize + 1).max().unwrap_or(0);
    let mut queues_of_item: Vec<Vec<u32>> = vec![Vec::new(); items];
    let mut queues: Vec<Queue> = Vec::new();
    let mut lengths: Vec<u32> = Vec::new();
    let mut queue_of_row = Vec::with_capacity(moves.len());
    for (step, &identity) in moves.iter().zip(identities) {
        let known = &mut queues_of_item[step.item as usize];
        let index =
            known.iter().copied().find(|&index| queues[index as usize].crane == step.crane).unwrap_or_else(|| {
                known.push(queues.len() as u32);
                queues.push(Queue { item: step.item, crane: step.crane, ..Queue::default() });
                lengths.push(0);
                queues.len() as u32 - 1
            });
        queue_of_row.push(index);
        let queue = &mut queues[index as usize];
        let length = &mut lengths[index as usize];
        match identity {
            Identity::InTurn if !step.is_retrieval => *length += 1,
            Identity::InTurn if *length > 0 => *length -= 1,
            Identity::InTurn => queue.needed += 1,
            Identity::FromBefore => queue.named_unknown += 1,
            Identity::Named | Identity::StoredBy(_) => {}
        }
    }
    (queues, queue_of_row)
}

impl Dealer {
    /// Stands for the item of a listed load that the log never moves.
    const IDLE: u32 = u32::MAX;

    fn new(moves: &[Move], cranes: u32) -> Self {
        let items = moves.iter().map(|step| step.item as usize + 1).max().unwrap_or(0);
        let mut turns = vec![None; items];
        let mut next_number = 0..;
        for step in moves {
            turns[step.item as usize].get_or_insert_with(|| next_number.next().unwrap_or(0));
        }
        let turns = turns.into_iter().map(Option::unwrap_or_default).collect();
        Self { aisles: vec![AisleJobs::default(); cranes as usize], turns }
    }

    /// Load k of item j goes to aisle (k + j) mod the cranes, unless its aisle is known.
    fn deal(&mut self, item: u32, aisle: Option<u32>) -> Load {
        let turn = self.turns.get_mut(item as usize).map_or(0, |turn| std::mem::replace(turn, *turn + 1));
        let aisle = aisle.unwrap_or(turn % self.aisles.len() as u32);
        let item_of_load = &mut self.aisles[aisle as usize].item_of_load;
        item_of_load.push(item);
        Load { aisle, number: item_of_load.len() as u32 - 1 }
    }

    fn deal_opening(&mut self, item: u32, aisle: Option<u32>, slot: Option<Slot>) -> Load {
        let load = self.deal(item, aisle);
        self.aisles[load.aisle as usize].opening.push((load.number, slot));
        load
    }

    /// Gives each queue its listed loads. If those are too few, it takes listed loads of no known item, and then new ones.
    fn open(&mut self, queues: &mut [Queue], listed: &[ListedLoad]) {
        let names_cranes = queues.iter().any(|queue| queue.crane.is_some());
        let mut by_queue: HashMap<(Option<u32>, Option<u32>), Vec<ListedLoad>> = HashMap::new();
        for load in in_turn_over_aisles(listed) {
            by_queue.entry((load.item, names_cranes.then_some(load.aisle))).or_default().push(load);
        }
        let mut is_dealt = HashSet::new();
        for queue in queues {
            let mut own = by_queue.remove(&(Some(queue.item), queue.crane)).unwrap_or_default();
            let least = (queue.needed + queue.named_unknown) as usize;
            if let Some(unnamed) = by_queue.get_mut(&(None, queue.crane)) {
                own.extend(unnamed.drain(unnamed.len().saturating_sub(least.saturating_sub(own.len()))..));
            }
            for index in 0..least.max(own.len()) {
                let listed = own.get(index);
                is_dealt.extend(listed.map(|load| (load.aisle, load.slot)));
                let aisle = listed.map(|load| load.aisle).or(queue.crane);
                queue.loads.push_back(self.deal_opening(queue.item, aisle, listed.map(|load| load.slot)));
            }
            queue.reserved = queue.loads.drain(..queue.named_unknown as usize).collect();
        }
        for load in listed.iter().filter(|load| !is_dealt.contains(&(load.aisle, load.slot))) {
            self.deal_opening(load.item.unwrap_or(Self::IDLE), Some(load.aisle), Some(load.slot));
        }
        for aisle in &mut self.aisles {
            aisle.peak = (aisle.opening.len() as u32, f64::NEG_INFINITY);
        }
    }
}

/// So that a crane keeps no record of another's items. Every item from `idle` up is one that the log never moves.
pub(super) fn number_items_by_aisle(mut aisles: Vec<AisleJobs>, idle: usize) -> Vec<AisleJobs> {
    let mut numbers: Vec<Option<u32>> = vec![None; idle + 1];
    for aisle in &mut aisles {
        let mut met = Vec::new();
        for item in &mut aisle.item_of_load {
            let index = idle.min(*item as usize);
            *item = *numbers[index].get_or_insert_with(|| {
                met.push(index);
                met.len() as u32 - 1
            });
        }
        met.into_iter().for_each(|index| numbers[index] = None);
    }
    aisles
}
