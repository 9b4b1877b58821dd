//! A program written against release 77eb1b7 that uses the items which that release made public, with the answers that
//! it got there. It must go on compiling and passing as it is.

use esa_explorer::{
    Aisle, AisleRun, DispatchError, Dispatcher, Dwell, Error, ErrorKind, Location, LogRow, OpeningLoad, RangeReason,
    Replay, ReplayResult, SingleStorage, StoragePolicy, StorageRule,
};
use std::fmt::Debug;

const CORNER: Location = Location { column: 0, level: 0, side: 0 };

fn small_aisle() -> Aisle {
    Aisle::new(12, 3, [1.0, 1.8], [3.0, 1.0])
}

/// Three items in turn. Each load leaves five storages after it came.
fn log() -> Vec<LogRow<'static>> {
    let item = |load: u32| ["a", "b", "c"][load as usize % 3];
    let rows = |load: u32| {
        let time = 100.0 * f64::from(load);
        [LogRow::storage(time, item(load + 5)), LogRow::retrieval(time + 50.0 * f64::from(load % 2), item(load))]
    };
    (0..60).flat_map(rows).collect()
}

#[test]
fn the_defaults_stay() {
    let AisleRun { dual_share, single_storage, .. } = AisleRun::default();
    assert_eq!((dual_share, single_storage, small_aisle().positioning), (1.0f64, SingleStorage::Random, 0.0f64));
    let Replay { rule, cranes, dwell, opening_stock, .. } = Replay::new(StorageRule::new(StoragePolicy::Esa));
    assert_eq!((cranes, dwell, opening_stock), (1u32, Dwell::Depot, Vec::<OpeningLoad>::new()));
    let StorageRule { policy, single_storage, open, seed, .. } = rule;
    assert_eq!((policy, single_storage, open, seed), (StoragePolicy::Esa, SingleStorage::Random, None::<u32>, 1u64));
    let LogRow { time, item, is_retrieval, load, crane, .. } = LogRow::retrieval(5.0, "a");
    assert_eq!((time, item, is_retrieval, load, crane), (5.0f64, "a", true, None::<&str>, None::<u32>));
}

#[test]
fn a_mix_with_positioning_is_simulated_as_before() -> Result<(), Error> {
    let mut aisle = small_aisle();
    aisle.positioning = 2.0;
    let mut run = AisleRun::default();
    run.dual_share = 0.5;
    run.single_storage = SingleStorage::ClosestOpen;
    let estimate = aisle.simulate(&run)?;
    for (now, then) in [(estimate.travel_per_load, 4.0128), (estimate.cycle, 11.023)] {
        assert!((now / then - 1.0).abs() < 0.01, "{estimate:?}");
    }
    Ok(())
}

#[test]
fn a_log_is_replayed_as_before() -> Result<(), Error> {
    let mut replay = Replay::new(StorageRule::new(StoragePolicy::ClosestOpen));
    replay.dwell = Dwell::Stay;
    replay.opening_stock = vec![OpeningLoad { crane: 0, location: CORNER, item: String::from("a") }];
    let result: ReplayResult = small_aisle().replay(&log(), &replay)?;
    let ReplayResult { travel_per_load, dual_share, mean_wait, wait95, crane_hours_per_week, loads, .. } = result;
    let figures = [travel_per_load, dual_share, mean_wait, wait95, crane_hours_per_week, result.busy_share[0]];
    let recorded = [1.12083333, 0.33333333, 1.79166672, 2.4666667, 3.79764706, 0.022598016];
    assert!(figures.iter().zip(recorded).all(|(now, then)| (now - then).abs() <= 1e-6 * then), "{figures:?}");
    assert_eq!(loads, 80u32);
    Ok(())
}

#[test]
fn a_dispatcher_chooses_and_refuses_as_before() -> Result<(), Box<dyn std::error::Error>> {
    let mut dispatcher = Dispatcher::new(&small_aisle(), &StorageRule::new(StoragePolicy::ClosestOpen))?;
    let first: Location = dispatcher.choose("a", 0.0, None)?;
    assert_eq!((first.level, first.side), (0, 0));
    dispatcher.stored("a", first, 10.0)?;
    let blocked = Location { column: 11, ..CORNER };
    dispatcher.block(blocked)?;
    let outside = Location { level: 3, ..CORNER };
    let open = Location { level: 2, ..CORNER };
    for (error, recorded, code) in [
        (dispatcher.stored("a", outside, 20.0), DispatchError::OutsideRack(outside), "outside-rack"),
        (dispatcher.stored("a", blocked, 20.0), DispatchError::Blocked(blocked), "blocked"),
        (dispatcher.stored("a", first, 20.0), DispatchError::Occupied(first), "occupied"),
        (dispatcher.retrieved(open, 20.0), DispatchError::Empty(open), "empty"),
        (dispatcher.retrieved(first, 5.0), DispatchError::TimeOutOfOrder { last: Some(10.0) }, "time-out-of-order"),
    ] {
        assert_eq!((error, recorded.code()), (Err(recorded), code));
    }
    assert_eq!(DispatchError::RackFull.code(), "rack-full");
    Ok(())
}

#[test]
fn errors_have_the_same_fields_and_kinds() {
    let replay = Replay::new(StorageRule::new(StoragePolicy::Random));
    let mut lanes = small_aisle();
    lanes.depth = 2;
    let mut on_second_crane = log();
    on_second_crane.iter_mut().for_each(|row| row.crane = Some(1));
    let only_single_deep =
        ErrorKind::OutOfRange { min: 1.0, max: 1.0, whole: true, reason: Some(RangeReason::NoRuleForLanes) };
    for (result, field, kind) in [
        (lanes.replay(&log(), &replay), "depth", only_single_deep),
        (small_aisle().replay(&log()[..1], &replay), "log", ErrorKind::LogWithoutTimes),
        (small_aisle().replay(&on_second_crane, &replay), "cranes", ErrorKind::TooFewCranes { named: 2 }),
    ] {
        let error = result.expect_err(field);
        assert_eq!((error.field(), error.kind()), (field, kind));
    }
}

/// The traits are a promise too, and this stops compiling if one goes.
const _: () = {
    const fn owned<T: Clone + Send + Sync + Unpin + 'static>() {}
    const fn compared<T: Debug + PartialEq>() {}
    const fn copied<T: Copy>() {}
    const fn stored<T: serde::Serialize + serde::de::DeserializeOwned>() {}
    const fn key<T: Eq + std::hash::Hash + std::fmt::Display>() {}
    owned::<(Dispatcher, OpeningLoad, Replay, ReplayResult)>();
    compared::<(DispatchError, Dwell, ErrorKind, LogRow, OpeningLoad, Replay, ReplayResult, StorageRule)>();
    copied::<(DispatchError, Dwell, ErrorKind, Location, LogRow, RangeReason, SingleStorage, StorageRule)>();
    stored::<(Dwell, Location, ReplayResult, SingleStorage, StoragePolicy, StorageRule)>();
    key::<Location>();
};
