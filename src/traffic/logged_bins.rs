//! Each crane's jobs, for a log that names every row's bin. The bin tells which load leaves, and what was in stock at
//! the start. Rows that do not fit their bin's state show a gap in the log, and are left out.

use super::{
    ListedAisle,
    schedule::{AisleJobs, Job, Move, number_items_by_aisle},
};
use crate::rack::Slot;

/// Jobs queue, so a storage may be logged up to so many seconds before the retrieval that opens its bin.
const LONGEST_WAIT_FOR_A_BIN: f64 = 3600.0;

/// What the log has shown of a bin so far.
#[derive(Clone, Copy, PartialEq)]
enum Bin {
    Unnamed,
    /// Since so many retrievals are done.
    Open {
        since: u32,
    },
    Holds {
        load: u32,
    },
    /// It holds that load, and the storage of the next one waits.
    Awaited {
        load: u32,
        next_item: u32,
    },
}

pub(super) struct LoggedJobs {
    pub aisles: Vec<AisleJobs>,
    /// For each aisle, by `Grid::index`, whether the log names the slot.
    pub is_named: Vec<Vec<bool>>,
    /// The storages into a full bin, and the retrievals from an empty one.
    pub gaps: u32,
}

/// `moves` are in the order of time. Each has a crane that is an index of `listed`, and a bin in that aisle.
pub(super) fn schedule(moves: &[Move], listed: &[ListedAisle]) -> LoggedJobs {
    let place = |step: &Move| {
        let aisle = step.crane.unwrap_or(0) as usize;
        let slot = step.bin.expect("every row names its bin");
        (aisle, listed[aisle].grid.index(slot), slot)
    };
    // The next row that names the same bin.
    let mut next_rows: Vec<Option<usize>> = vec![None; moves.len()];
    let mut first_rows: Vec<Vec<Option<usize>>> =
        listed.iter().map(|aisle| vec![None; aisle.grid.slots() as usize]).collect();
    for (row, step) in moves.iter().enumerate().rev() {
        let (aisle, index, _) = place(step);
        next_rows[row] = first_rows[aisle][index].replace(row);
    }
    // If two retrievals follow, nothing is missing: the first takes the load that is there, and the second this one.
    let waits_for_its_bin = |row: usize| {
        let next_retrieval = |row: usize| next_rows[row].filter(|&next| moves[next].is_retrieval);
        let is_soon = |&next: &usize| moves[next].time - moves[row].time <= LONGEST_WAIT_FOR_A_BIN;
        next_retrieval(row).filter(is_soon).and_then(next_retrieval).is_some()
    };

    let mut aisles = vec![AisleJobs::default(); listed.len()];
    let mut bins: Vec<Vec<Bin>> = first_rows.iter().map(|rows| vec![Bin::Unnamed; rows.len()]).collect();
    let mut gaps = 0;
    for (row, step) in moves.iter().enumerate() {
        let (aisle, index, slot) = place(step);
        let jobs = &mut aisles[aisle];
        let bin = &mut bins[aisle][index];
        *bin = match (*bin, step.is_retrieval) {
            (Bin::Unnamed, false) => store(jobs, step.item, slot, step.time, 0),
            (Bin::Open { since }, false) => store(jobs, step.item, slot, step.time, since),
            (Bin::Holds { load }, false) if waits_for_its_bin(row) => Bin::Awaited { load, next_item: step.item },
            (Bin::Unnamed, true) => {
                let load = add_opening_load(jobs, step.item, slot);
                retrieve(jobs, load, step.time)
            }
            (Bin::Holds { load }, true) => retrieve(jobs, load, step.time),
            (Bin::Awaited { load, next_item }, true) => {
                retrieve(jobs, load, step.time);
                store(jobs, next_item, slot, step.time, jobs.retrievals.len() as u32)
            }
            (Bin::Holds { .. } | Bin::Awaited { .. }, false) | (Bin::Open { .. }, true) => {
                gaps += 1;
                *bin
            }
        };
    }

    let is_named: Vec<Vec<bool>> =
        bins.iter().map(|bins| bins.iter().map(|&bin| bin != Bin::Unnamed).collect()).collect();
    let items = moves.iter().map(|step| step.item + 1).max().unwrap_or(0);
    for ((jobs, aisle), is_named) in aisles.iter_mut().zip(listed).zip(&is_named) {
        for &(slot, item) in aisle.loads.iter().filter(|(slot, _)| !is_named[aisle.grid.index(*slot)]) {
            add_opening_load(jobs, item.unwrap_or(items), slot);
        }
        jobs.peak = peak(jobs);
    }
    LoggedJobs { aisles: number_items_by_aisle(aisles, items as usize), is_named, gaps }
}

fn add_load(jobs: &mut AisleJobs, item: u32, slot: Slot, retrievals_before: u32) -> u32 {
    jobs.item_of_load.push(item);
    jobs.retrievals_before.push(retrievals_before);
    jobs.logged_slots.push(slot);
    jobs.item_of_load.len() as u32 - 1
}

fn add_opening_load(jobs: &mut AisleJobs, item: u32, slot: Slot) -> u32 {
    let load = add_load(jobs, item, slot, 0);
    jobs.opening.push((load, Some(slot)));
    load
}

fn store(jobs: &mut AisleJobs, item: u32, slot: Slot, time: f64, retrievals_before: u32) -> Bin {
    let load = add_load(jobs, item, slot, retrievals_before);
    jobs.storages.push(Job { time, load });
    Bin::Holds { load }
}

fn retrieve(jobs: &mut AisleJobs, load: u32, time: f64) -> Bin {
    jobs.retrievals.push(Job { time, load });
    Bin::Open { since: jobs.retrievals.len() as u32 }
}

/// Of jobs at one moment, the retrievals count first.
fn peak(jobs: &AisleJobs) -> (u32, f64) {
    let opening = (jobs.opening.len() as u32, f64::NEG_INFINITY);
    let after = |(storage, stored): (&Job, u32)| {
        let retrieved = jobs.retrievals.partition_point(|retrieval| retrieval.time <= storage.time) as u32;
        ((opening.0 + stored).saturating_sub(retrieved), storage.time)
    };
    jobs.storages.iter().zip(1..).map(after).fold(opening, |peak, now| if now.0 > peak.0 { now } else { peak })
}
