use super::{random::Random, stocked_rack::StockedRack, *};
use crate::{
    input::Choice,
    model::{Parameters, Warehouse},
    rack::{Axis, Crane, Grid, Rack, Slot},
};
use esa_testing::seeded;
use proptest::prelude::*;
use std::rc::Rc;

/// Small racks of every kind: long, tall, two-sided, with ties between the axes and with acceleration.
fn setups() -> impl Strategy<Value = RunSetup> {
    let axis = || {
        (1..6, prop::option::of(0.1..2.0)).prop_map(|(pitch, acceleration)| Axis {
            pitch: 0.1 * f64::from(pitch),
            speed: 1.0,
            acceleration,
        })
    };
    let station = || prop::sample::select(&[(0.0, 0.0), (0.0, 0.0), (-3.0, 2.0), (9.5, 0.0)][..]);
    let rack = (2..150u32, 1..12u32, 1..=2u32, axis(), axis(), [station(), station()]).prop_map(
        |(columns, levels, sides, along, up, stations)| {
            (
                Grid { columns, levels, sides },
                Crane { depot: stations[0], exit: stations[1], ..Crane::at_corner(along, up) },
            )
        },
    );
    let shares = (0.0..1.0, 0.0..1.0f64, 1..25u32);
    (rack, shares, prop::sample::select(Policy::ALL), any::<u64>()).prop_map(
        |((grid, crane), (fill, room, block), policy, seed)| {
            let loads = 1 + (fill * f64::from(grid.slots() - 1)) as u32;
            let open = f64::from(grid.slots() - loads).powf(room).round() as u32;
            let rack = Rc::new(Rack::new(grid, crane));
            RunSetup {
                rack,
                loads,
                block: block.min(loads),
                policy,
                open,
                cycles: 1,
                seed,
                depth: 1,
                classes: Vec::new(),
                mix: Mix::ALL_DUAL,
            }
        },
    )
}

impl std::fmt::Debug for RunSetup {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        (self.rack.grid, self.rack.crane, self.loads, self.block, self.policy, self.open, self.seed).fmt(f)
    }
}

fn twins(setup: &RunSetup, follow_queue: bool) -> TwinRacks {
    let capacity = setup.rack.grid.slots();
    let utilization = f64::from(setup.loads) / f64::from(capacity);
    let warehouse = Warehouse::new(Parameters { capacity, utilization, shape: 0.75, block: setup.block }).unwrap();
    TwinRacks::new(setup, setup.policy, warehouse, Some(setup.open), follow_queue)
}

fn base_setup() -> RunSetup {
    let grid = Grid { columns: 50, levels: 30, sides: 1 };
    let rack = Rc::new(Rack::new(grid, grid.crane(1.0, 0.75)));
    RunSetup {
        rack,
        loads: 1125,
        block: 20,
        policy: Policy::NearestNeighbor,
        open: 43,
        cycles: 1,
        seed: 1,
        depth: 1,
        classes: Vec::new(),
        mix: Mix::ALL_DUAL,
    }
}

fn fullness(stocked: &StockedRack) -> Vec<bool> {
    (0..stocked.rack.grid.slots()).map(|rank| stocked.is_full(rank)).collect()
}

/// The policies as they are defined: every pair, timed by the crane itself.
fn enumerate(stocked: &StockedRack, policy: Policy) -> Trip {
    let rack = &stocked.rack;
    let depot = |slot: Slot| rack.crane.time(rack.crane.depot, slot.centre());
    let exit = |slot: Slot| rack.crane.time(rack.crane.exit, slot.centre());
    let cost = |storage: Slot, retrieval: Slot| {
        let between = rack.crane.time(storage.centre(), retrieval.centre());
        match policy {
            Policy::NearestNeighbor => between,
            Policy::Random => 0.0,
            Policy::ClosestOpen => depot(storage) + exit(storage),
            Policy::ShortestLeg => depot(storage) + between,
            Policy::ShortestCycle => depot(storage) + between + exit(retrieval),
        }
    };
    let mut open: Vec<_> =
        (0..stocked.esa_size()).filter(|&rank| !stocked.is_full(rank)).map(|r| rack.slot(r)).collect();
    if policy == Policy::NearestNeighbor {
        open.sort_by_key(|&slot| rack.grid.index(slot));
    }
    let waiting: Vec<_> = stocked.waiting().collect();
    let candidates = if policy.reorders() { &waiting[..] } else { &waiting[waiting.len() - 1..] };
    let best_for = |retrieval| open.iter().map(|&storage| cost(storage, retrieval)).fold(f64::INFINITY, f64::min);
    let least = candidates.iter().map(|&retrieval| best_for(retrieval)).fold(f64::INFINITY, f64::min) + 1e-10;
    let retrieval = *candidates.iter().find(|&&retrieval| best_for(retrieval) <= least).unwrap();
    open.retain(|&storage| cost(storage, retrieval) <= least);
    Trip::Dual { storage: open[stocked.ties.clone().below(open.len())], retrieval }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_fast_search_picks_as_enumeration_does(setup in setups()) {
        let RunSetup { rack, loads, block, policy, open, seed, .. } = setup;
        let mut stocked = StockedRack::new(rack.clone(), policy, loads, rack.grid.slots(), Random::new(seed));
        stocked.resize_esa(loads + open);
        for _ in 0..60 {
            stocked.begin_block_if_idle(block);
            let expected = enumerate(&stocked, policy);
            prop_assert_eq!(stocked.cycle(block), expected);
        }
    }

    #[test]
    fn loads_are_conserved_and_stored_only_in_open_slots_of_the_esa(
        setup in setups(),
        follow_queue: bool,
        events in prop::collection::vec((0..5usize, 0..80), 0..6),
    ) {
        use RackEvent::*;
        let mut twins = twins(&setup, follow_queue);
        for (event, steps) in [(None, 50)].into_iter().chain(events.into_iter().map(|(e, steps)| (Some(e), steps))) {
            if let Some(index) = event {
                twins.begin([CreateByMoves, CreateByStoring, Arrivals, Departures, Restore][index]);
            }
            for _ in 0..steps {
                let before = twins.racks.each_ref().map(|twin| (fullness(&twin.stocked), twin.stocked.esa_size()));
                twins.step();
                for (twin, (mut full, size)) in twins.racks.iter().zip(before) {
                    let (filled, emptied) = twin.trip.map_or((None, None), Trip::changes);
                    if let Some(rank) = filled.map(|slot| twin.stocked.rack.rank(slot)) {
                        prop_assert!(rank < size && !std::mem::replace(&mut full[rank as usize], true));
                    }
                    if let Some(rank) = emptied.map(|slot| twin.stocked.rack.rank(slot)) {
                        prop_assert!(std::mem::replace(&mut full[rank as usize], false));
                    }
                    prop_assert_eq!(&full, &fullness(&twin.stocked));
                    prop_assert_eq!(full.iter().filter(|&&full| full).count() as u32, twins.racks[0].stocked.loads());
                    let outside = full[twin.stocked.esa_size() as usize..].iter().filter(|&&full| full).count();
                    prop_assert_eq!(outside as u32, twin.stocked.loads_outside());
                }
            }
        }
    }
}

#[test]
fn both_racks_retrieve_the_same_loads() {
    let mut twins = twins(&base_setup(), false);
    let mut arrival_in = [vec![None; 1500], vec![None; 1500]];
    let mut tracked = 0;
    for block in 0..200 {
        let mut retrieved = [Vec::new(), Vec::new()];
        for cycle in 0..20 {
            twins.step();
            for (side, twin) in twins.racks.iter().enumerate() {
                let [storage, retrieval] = twin.trip.unwrap().stops().map(|slot| twins.rack().rank(slot) as usize);
                retrieved[side].extend(arrival_in[side][retrieval].take());
                arrival_in[side][storage] = Some((block, cycle));
            }
        }
        retrieved.iter_mut().for_each(|loads| loads.sort());
        assert_eq!(retrieved[0], retrieved[1]);
        tracked += retrieved[0].len();
    }
    assert!(tracked > 2000);
}

#[test]
fn the_esa_forms_and_recovers() {
    let mut twins = twins(&base_setup(), false);
    let run = |twins: &mut TwinRacks, event, extra| {
        twins.begin(event);
        (0..twins.trips_left() + extra).for_each(|_| twins.step());
        (twins.event_trips, twins.racks[1].stocked.loads_outside(), twins.racks[1].stocked.esa_size())
    };
    let (_, scattered, _) = run(&mut twins, RackEvent::CreateByStoring, 0);
    assert!((200..300).contains(&scattered));
    assert_eq!(run(&mut twins, RackEvent::CreateByMoves, 0), (scattered, 0, 1168));
    assert_eq!(run(&mut twins, RackEvent::CreateByStoring, 15_000), (0, 0, 1168));
    assert_eq!(run(&mut twins, RackEvent::Arrivals, 0), (150, 0, 1318));
    let (trips, stranded, size) = run(&mut twins, RackEvent::Departures, 0);
    assert!(trips == 150 && stranded > 50 && size == 1168);
    assert_eq!(run(&mut twins, RackEvent::Restore, 0), (stranded, 0, 1168));
}

#[test]
fn a_block_that_follows_the_queue_varies_within_its_limit() {
    let mut twins = twins(&base_setup(), true);
    let blocks: Vec<_> = (0..5000).map(|_| (twins.step(), twins.racks.each_ref().map(|twin| twin.block)).1).collect();
    let whole_rack = || blocks.iter().map(|sizes| sizes[0]);
    assert_eq!((whole_rack().min(), whole_rack().max()), (Some(1), Some(20)));
    assert!(blocks.iter().map(|sizes| sizes[1]).sum::<u32>() < whole_rack().sum(), "the faster crane has less queue");
}

#[test]
fn every_policys_warm_up_is_long_enough_for_a_short_run() {
    let grid = Grid { columns: 50, levels: 30, sides: 1 };
    let rack = Rc::new(Rack::new(grid, grid.crane(1.0, 0.75)));
    for &policy in Policy::ALL {
        let [short, long] = [2000, 100_000].map(|cycles| {
            let setup = RunSetup {
                rack: rack.clone(),
                loads: 1125,
                block: 20,
                policy,
                open: 375,
                cycles,
                seed: 1,
                depth: 1,
                classes: Vec::new(),
                mix: Mix::ALL_DUAL,
            };
            setup.start().unwrap().finish().estimate
        });
        assert!((short.edc - long.edc).abs() < 2.0 * short.half_width, "{policy:?}: {short:?} against {long:?}");
    }
}
