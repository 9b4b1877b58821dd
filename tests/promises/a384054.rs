//! A program written against release a384054 that uses every item which that release made public, with the answers that
//! it got there. It must go on compiling and passing as it is.

use esa_explorer::{Aisle, AisleEstimate, AisleOptimum, AisleRun, Class, Error, Method, Policy, Throughput, Workload};
use std::fmt::Debug;

/// A formula's result may differ by rounding alone. A simulation's draws may change.
const EXACT: f64 = 1e-9;
const SIMULATED: f64 = 0.01;

#[track_caller]
fn assert_within<const COUNT: usize>(share: f64, values: [f64; COUNT], recorded: [f64; COUNT]) {
    assert!(values.iter().zip(recorded).all(|(now, then)| (now - then).abs() <= share * then), "{values:?}");
}

fn pallet_aisle() -> Aisle {
    let mut aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
    aisle.sides = 2;
    aisle.transfer = 6.0;
    aisle
}

fn closest_open_run() -> AisleRun {
    let mut run = AisleRun::default();
    run.policy = Policy::ClosestOpen;
    run.open = vec![240];
    run.cycles = 200_000;
    run.seed = 3;
    run
}

#[test]
fn the_defaults_stay() {
    let aisle = Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]);
    assert_eq!([aisle.columns, aisle.levels, aisle.sides, aisle.depth, aisle.block], [70u32, 10, 1, 1, 1]);
    assert_eq!([aisle.slot, aisle.speed, aisle.depot], [[1.0f64, 1.8], [3.0, 1.0], [0.0, 0.0]]);
    assert_eq!([aisle.acceleration, aisle.braking, aisle.exit], [[None::<f64>; 2]; 3]);
    assert_eq!((aisle.transfer, aisle.rear_transfer, aisle.utilization), (0.0f64, None::<f64>, 0.75f64));
    assert_eq!(aisle.classes, Vec::<Class>::new());

    let AisleRun { policy, open, cycles, seed, .. } = AisleRun::default();
    assert_eq!((policy, open, cycles, seed), (Policy::NearestNeighbor, Vec::<u32>::new(), 400_000u32, 1u64));
    let Workload { dual_share, availability, demand, .. } = Workload::new(0.4);
    assert_eq!((dual_share, availability, demand), (0.4f64, 1.0f64, None::<f64>));
}

#[test]
fn the_model_gives_the_same_optimum() -> Result<(), Error> {
    let best: AisleOptimum = pallet_aisle().optimize()?;
    assert_eq!((best.open, best.open_by_class.as_slice(), best.simulated), (51u32, &[51u32][..], false));
    assert_within(EXACT, [best.length, best.height, best.esc, best.etb], [18.35, 18.0, 24.2355585831, 1.16777214921]);
    assert_within(EXACT, [best.edc, best.edc_whole_rack, best.saving], [25.4033307323, 28.4544303182, 0.107227575875]);
    assert_within(EXACT, [best.cycle, best.cycle_whole_rack], [49.4033307323, 52.4544303182]);
    Ok(())
}

#[test]
fn classes_are_suggested_and_searched_as_before() -> Result<(), Error> {
    let mut aisle = pallet_aisle();
    let suggested: Vec<Class> = aisle.suggest_classes(Class { loads: 0.2, demand: 0.8 }, 3u32)?;
    assert_within(EXACT, [0, 1, 2].map(|class| suggested[class].loads), [0.01, 0.18, 0.81]);
    assert_within(EXACT, [suggested[0].demand, suggested[1].demand], [0.528087918989, 0.266242939053]);

    aisle.block = 5;
    aisle.classes = vec![Class { loads: 0.2, demand: 0.8 }, Class { loads: 0.8, demand: 0.2 }];
    let best = aisle.optimize_for(&AisleRun::default())?;
    assert!(best.simulated && best.open_by_class.len() == 2);
    assert_within(SIMULATED, [best.edc, best.edc_whole_rack, best.cycle], [16.344, 18.049, 40.344]);
    Ok(())
}

#[test]
fn an_aisle_with_every_option_is_simulated_as_before() -> Result<(), Error> {
    let mut aisle = pallet_aisle();
    aisle.depth = 2;
    aisle.acceleration = [Some(0.5), Some(0.6)];
    aisle.braking = [Some(0.8), None];
    aisle.depot = [-2.0, 3.6];
    aisle.exit = [Some(10.0), None];
    aisle.rear_transfer = Some(9.0);
    aisle.utilization = 0.7;
    let AisleEstimate { travel, half_width, relocations, cycle, .. } = aisle.simulate(&closest_open_run())?;
    assert_within(SIMULATED, [travel, relocations, cycle], [53.091, 0.49527, 86.052]);
    assert!(half_width > 0.0 && half_width < 3.0 * 0.0699);
    Ok(())
}

#[test]
fn each_method_gives_the_same_throughput() -> Result<(), Error> {
    let mut workload = Workload::new(0.4);
    workload.availability = 0.9;
    workload.demand = Some(500.0);
    for (method, share, recorded, recorded_cranes) in [
        (Method::Mhi, EXACT, [35.3333333333, 59.0, 101.25], 5u32),
        (Method::BozerWhite, EXACT, [39.9619047619, 61.6969070295, 93.2260932694], 6),
        (Method::Fem, EXACT, [39.5555555556, 62.4444444444, 93.1204379562], 6),
        (Method::Random, EXACT, [39.9499047619, 61.6740124579, 93.2574458729], 6),
        (Method::ClosestOpen, SIMULATED, [35.667, 55.943, 103.615], 5),
        (Method::NearestNeighbor, SIMULATED, [39.898, 52.151, 101.251], 5),
        (Method::Esa, SIMULATED, [36.193, 49.257, 109.515], 5),
    ] {
        let Throughput { single, dual, loads_per_hour, cranes, .. } = pallet_aisle().throughput(method, &workload)?;
        assert_within(share, [single, dual, loads_per_hour], recorded);
        assert_eq!(cranes, Some(recorded_cranes));
    }
    let chosen = pallet_aisle().throughput_for(Method::Esa, &workload, &closest_open_run())?;
    assert_within(SIMULATED, [chosen.single, chosen.dual], [35.620, 55.885]);
    Ok(())
}

#[test]
fn errors_name_the_same_fields() {
    let mut lanes = pallet_aisle();
    lanes.depth = 2;
    lanes.block = 2;
    let mut too_many_open = AisleRun::default();
    too_many_open.open = vec![351];
    for (error, field) in [
        (lanes.optimize().err(), "block"),
        (pallet_aisle().simulate(&too_many_open).err(), "open"),
        (pallet_aisle().throughput(Method::Mhi, &Workload::new(2.0)).err(), "dualShare"),
        (pallet_aisle().suggest_classes(Class { loads: 0.2, demand: 0.8 }, 6).err(), "count"),
    ] {
        assert_eq!(error.expect(field).field(), field);
    }
}

/// The traits are a promise too, and this stops compiling if one goes.
const _: () = {
    const fn owned<T: Clone + Debug + PartialEq + Send + Sync + Unpin + std::panic::UnwindSafe + 'static>() {}
    const fn copied<T: Copy>() {}
    const fn serializable<T: serde::Serialize>() {}
    const fn equatable<T: Eq>() {}
    owned::<(Aisle, AisleEstimate, AisleOptimum, AisleRun, Class, Method, Throughput, Workload)>();
    copied::<(AisleEstimate, Class, Method, Throughput, Workload)>();
    serializable::<(AisleEstimate, AisleOptimum, Class, Throughput)>();
    equatable::<Method>();
};
