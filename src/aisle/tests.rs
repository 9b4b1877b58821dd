use super::{class_model::ClassModel, depot_model::DepotModel, *};
use crate::{
    input::Choice,
    sim::{Policy, SingleStorage},
};
use esa_testing::assert_near;

/// 70 × 10 × 2 slots of 1.0 m × 1.8 m, at 3 m/s and 1 m/s: the real-crane example of docs/simulator.md.
fn pallet_aisle() -> Aisle {
    Aisle { sides: 2, ..Aisle::new(70, 10, [1.0, 1.8], [3.0, 1.0]) }
}

fn travel(aisle: &Aisle, open: &[u32], cycles: u32) -> f64 {
    aisle.simulate(&AisleRun { open: open.into(), cycles, ..AisleRun::default() }).unwrap().travel
}

fn classes(shares: &[f64]) -> Vec<Class> {
    shares.chunks(2).map(|pair| Class { loads: pair[0], demand: pair[1] }).collect()
}

#[test]
fn every_reference_aisle_is_reproduced() {
    for line in include_str!("../../tests/data/aisles.csv").lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let numbers = |column: usize| {
            cells[column].split_whitespace().map(|number| number.parse().unwrap()).collect::<Vec<f64>>()
        };
        let number = |column: usize| numbers(column).first().copied();
        let aisle = Aisle {
            classes: classes(&numbers(2)),
            acceleration: [3, 4].map(number),
            braking: [5, 6].map(number),
            depot: [7, 8].map(|column| number(column).unwrap_or(0.0)),
            exit: [9, 10].map(number),
            depth: number(11).unwrap_or(1.0) as u32,
            block: number(12).unwrap_or(1.0) as u32,
            ..pallet_aisle()
        };
        let open = numbers(1).into_iter().map(|open| open as u32).collect();
        let estimate = aisle
            .simulate(&AisleRun { policy: Policy::named(cells[0]).unwrap(), open, ..AisleRun::default() })
            .unwrap();
        let error = estimate.travel / number(13).unwrap() - 1.0;
        assert!(error.abs() < 0.01, "{line}: {estimate:?}");
        assert_near(estimate.relocations, number(14).unwrap_or(0.0), 0.005);
    }
}

#[test]
fn in_the_corner_the_depot_model_is_the_papers() {
    let tall = Aisle { columns: 10, levels: 70, slot: [1.8, 1.0], speed: [1.0, 3.0], ..pallet_aisle() };
    let [long, tall] =
        [pallet_aisle(), tall].map(|aisle| (aisle.optimize().unwrap(), aisle.checked().unwrap().warehouse.optimize()));
    for (ours, papers) in [&long, &tall] {
        assert_eq!((ours.open, papers.open, ours.simulated), (51, 51, false));
        assert_near(ours.edc, papers.edc, 1e-11);
    }
    assert_near(tall.0.length, long.0.height, 1e-11);
}

/// docs/your-rack.md quotes these two bounds.
#[test]
fn over_a_grid_of_depots_and_shapes_the_model_is_near_simulation() {
    let mut worst_time = 0.0_f64;
    let mut worst_choice = 0.0_f64;
    for (columns, levels) in [(140, 5), (70, 10), (35, 20)] {
        for (along, up) in [(0.0, 0.0), (0.0, 0.25), (0.0, 0.5), (0.5, 0.0), (0.5, 0.5), (-0.1, 0.0)] {
            let aisle = Aisle {
                columns,
                levels,
                depot: [along * f64::from(columns), up * 1.8 * f64::from(levels)],
                ..pallet_aisle()
            };
            let best = aisle.optimize().unwrap();
            let [at_best, others @ ..] = [1.0, 0.5, 0.7, 1.4, 2.0]
                .map(|factor| travel(&aisle, &[(factor * f64::from(best.open)) as u32], 300_000));
            worst_time = worst_time.max((best.edc / at_best - 1.0).abs());
            worst_choice = others.iter().fold(worst_choice, |worst, other| worst.max(at_best / other - 1.0));
        }
    }
    assert!(worst_time < 0.017 && worst_choice < 0.001, "{worst_time} {worst_choice}");
}

/// docs/your-rack.md quotes this bound.
#[test]
fn the_search_comes_as_low_as_long_runs_do() {
    let ramps = Aisle { acceleration: [Some(0.5); 2], transfer: 6.0, ..pallet_aisle() };
    for aisle in [
        Aisle { depth: 2, ..ramps.clone() },
        Aisle { exit: [None, Some(5.4)], ..pallet_aisle() },
        Aisle { exit: [Some(70.0), None], block: 20, ..pallet_aisle() },
        ramps,
    ] {
        let cycle = |open: u32| {
            aisle
                .simulate(&AisleRun { open: vec![open], cycles: 1_000_000, seed: 9, ..AisleRun::default() })
                .unwrap()
                .cycle
        };
        let least = [12, 25, 35, 50, 70, 100, 140, 200, 280, 350].map(cycle).into_iter().fold(f64::INFINITY, f64::min);
        let best = aisle.optimize().unwrap();
        assert!(
            best.simulated && cycle(best.open) < 1.0002 * least,
            "{aisle:?}: {best:?} {}",
            cycle(best.open) / least
        );
    }
}

#[test]
fn a_tight_esa_loses_in_double_deep_lanes() {
    let aisle = Aisle { acceleration: [Some(0.5); 2], transfer: 6.0, depth: 2, ..pallet_aisle() };
    let cycle = |aisle: &Aisle, open: &[u32]| {
        aisle.simulate(&AisleRun { open: open.into(), ..AisleRun::default() }).unwrap().cycle
    };
    for (open, expected) in [(&[][..], 70.0), (&[240], 69.4), (&[75], 70.5)] {
        assert_near(cycle(&aisle, open), expected, 0.25);
    }
    // A cycle has one or two transfers at a rear place, or none.
    let slower = cycle(&Aisle { rear_transfer: Some(7.0), ..aisle.clone() }, &[]) - cycle(&aisle, &[]);
    assert!((1.0..1.3).contains(&slower), "{slower}");
}

#[test]
fn textbook_exercises() {
    const FOOT: f64 = 0.3048;
    let imperial = Aisle {
        transfer: 18.0,
        ..Aisle::new(1, 1, [280.0 * FOOT, 60.0 * FOOT], [200.0 * FOOT / 60.0, 80.0 * FOOT / 60.0])
    };
    let workload = Workload { demand: Some(100.0), ..Workload::new(0.2) };
    let [mhi, random] = [Method::Mhi, Method::BozerWhite].map(|method| imperial.throughput(method, &workload).unwrap());
    for (seconds, minutes) in [(mhi.single, 2.0), (mhi.dual, 3.3), (random.single, 2.134), (random.dual, 3.260)] {
        assert_near(seconds / 60.0, minutes, 0.0005);
    }
    assert_near(random.loads_per_hour, 30.5, 0.05);
    assert_eq!(random.cranes, Some(4));

    let metric = Aisle { acceleration: [Some(0.5); 2], ..Aisle::new(1, 1, [28.25, 7.2], [3.0, 1.0]) };
    assert_near(metric.throughput(Method::Fem, &workload).unwrap().dual, 6.80 + 10.27 + 12.28, 0.01);
    assert_eq!(Aisle { depot: [1.0, 1.0], ..metric }.throughput(Method::Fem, &workload).unwrap_err().field(), "method");
    for (depot, single, dual) in [
        ([0.0, 0.1875], 1.0820, 1.4951),
        ([0.0, 0.375], 1.0469, 1.4599),
        ([0.5, 0.0], 0.8611, 1.2741),
        ([0.5, 0.375], 0.5937, 1.0068),
    ] {
        let times = Aisle { depot, ..Aisle::new(1, 1, [1.0, 0.75], [1.0, 1.0]) }
            .throughput(Method::BozerWhite, &workload)
            .unwrap();
        assert_near(times.single, single, 1e-4);
        assert_near(times.dual, dual, 1e-4);
    }
}

#[test]
fn the_policies_throughput_has_their_cycles_and_ramps() {
    let aisle = Aisle { acceleration: [Some(0.5); 2], transfer: 6.0, ..pallet_aisle() };
    let [random, whole, esa] = [Method::Random, Method::NearestNeighbor, Method::Esa]
        .map(|method| aisle.throughput(method, &Workload::new(1.0)).unwrap());
    for (times, travel) in [(random, 51.7), (whole, 39.24), (esa, 36.68)] {
        assert_near(times.dual, travel + 24.0, 0.2);
    }
    assert_near(whole.single, random.single, 0.5);
    assert!(esa.single < whole.single - 2.0 && random.cranes.is_none());
}

/// Hausman, Schwarz and Graves's table. Their 20% are items, whose stock grows with the root of their demand.
#[test]
fn random_storage_in_the_best_zones_is_the_textbooks() {
    for (top_demand, count, one_way) in [(0.6, 2, 0.5459), (0.6, 3, 0.5176), (0.8, 2, 0.4273), (0.8, 3, 0.3750)] {
        let exponent = f64::ln(top_demand) / f64::ln(0.2);
        let top = Class { loads: 0.2_f64.powf((exponent + 1.0) / 2.0), demand: top_demand };
        let mut aisle = Aisle::new(100, 100, [0.01, 0.01], [1.0, 1.0]);
        aisle.classes = aisle.suggest_classes(top, count).unwrap();
        let single = aisle.throughput(Method::Random, &Workload::new(0.0)).unwrap().single;
        assert_near(single / 2.0, one_way, 0.005 * one_way);
    }
}

/// docs/classes.md quotes the model's error.
#[test]
fn the_best_open_locations_of_classes() {
    for (shares, block, known) in [
        (&[0.2, 0.8, 0.8, 0.2][..], 1, &[8, 32][..]),
        (&[0.2, 0.8, 0.8, 0.2], 20, &[14, 64]),
        (&[0.2, 0.8, 0.3, 0.15, 0.5, 0.05], 1, &[6, 16, 8]),
        (&[0.2, 0.5, 0.8, 0.5], 5, &[10, 40]),
    ] {
        let aisle = Aisle { classes: classes(shares), block, ..pallet_aisle() };
        let best = aisle.optimize().unwrap();
        let long = |open: &[u32]| travel(&aisle, open, 1_500_000);
        let mut neighbours = vec![known.to_vec()];
        for (class, factor) in (0..known.len()).flat_map(|class| [0.5, 2.0].map(|factor| (class, factor))) {
            neighbours.push(best.open_by_class.clone());
            neighbours.last_mut().unwrap()[class] = (factor * f64::from(best.open_by_class[class])).round() as u32;
        }
        let found = long(&best.open_by_class);
        let least = neighbours.iter().map(|open| long(open)).fold(f64::INFINITY, f64::min);
        assert!(found < 1.005 * least && best.open == best.open_by_class.iter().sum::<u32>(), "{best:?}");

        let setup = aisle.checked().unwrap().setup().unwrap();
        let model = ClassModel::of(&setup);
        assert_near(model.travel(&best.open_by_class) / found, 1.0, 0.07);
        assert_near(model.travel(&setup.open_by_class()) / best.edc_whole_rack, 1.0, 0.1);
        assert!(long(&model.best_open()) < 1.012 * found);
    }
}

#[test]
fn what_does_not_fit_together_is_refused_by_its_field() {
    let two = classes(&[0.2, 0.8, 0.8, 0.2]);
    for (aisle, open, field) in [
        (Aisle { depth: 2, block: 5, ..pallet_aisle() }, vec![], "block"),
        (Aisle { depth: 2, ..pallet_aisle() }, vec![1], "open"),
        (Aisle { depth: 2, classes: two.clone(), ..pallet_aisle() }, vec![], "classes"),
        (Aisle { classes: classes(&[0.2, 0.8, 0.5, 0.2]), ..pallet_aisle() }, vec![], "classes"),
        (Aisle { classes: classes(&[0.8, 0.2, 0.2, 0.8]), ..pallet_aisle() }, vec![], "classes"),
        (Aisle { classes: classes(&[f64::NAN, 0.8, 0.8, 0.2]), ..pallet_aisle() }, vec![], "classes"),
        (Aisle { classes: two.clone(), ..pallet_aisle() }, vec![1, 2, 3], "open"),
        (Aisle { classes: two, ..pallet_aisle() }, vec![300, 300], "open"),
        (Aisle { depot: [0.0, 19.0], ..pallet_aisle() }, vec![], "depotY"),
        (Aisle { braking: [Some(0.0), None], ..pallet_aisle() }, vec![], "brakingX"),
    ] {
        assert_eq!(aisle.simulate(&AisleRun { open, ..AisleRun::default() }).unwrap_err().field(), field);
    }
    assert_eq!(
        DepotModel::of(&Aisle { columns: 1, levels: 1, utilization: 0.5, ..pallet_aisle() }.checked().unwrap())
            .best_open(),
        1
    );
}

#[test]
fn a_search_that_would_take_minutes_is_refused_and_so_are_classes_that_cannot_be_used() {
    let vast = Aisle { columns: 700, levels: 100, block: 5000, acceleration: [Some(0.5), None], ..pallet_aisle() };
    assert_eq!(vast.optimize().unwrap_err().field(), "block");
    let top = Class { loads: 0.2, demand: 0.8 };
    assert_eq!(Aisle { depth: 2, ..pallet_aisle() }.suggest_classes(top, 3).unwrap_err().field(), "classes");
    let percent = Aisle { classes: classes(&[20.0, 80.0, 70.0, 20.0]), ..pallet_aisle() };
    assert!(percent.optimize().unwrap_err().to_string().contains("90% of the loads and 100% of"));
}

#[test]
fn in_lanes_the_cycles_interval_includes_the_relocations_transfers() {
    let aisle = Aisle { depth: 2, transfer: 60.0, ..pallet_aisle() }.checked().unwrap();
    let run = crate::sim::RunSetup { cycles: 50_000, ..aisle.setup().unwrap() }.start().unwrap().finish();
    assert!(aisle.cycle(&run).half_width > 1.5 * run.estimate.half_width);
}

/// From a separate plain simulation of the same rules, on three seeds: the share of dual commands, and the travel for
/// each load with single storages anywhere, with them closest, and with them closest in an ESA of 51 open locations.
#[test]
fn every_reference_mix_is_reproduced() {
    for (dual_share, expected) in [
        (1.0, [14.11, 14.11, 12.65]),
        (0.99, [14.17, 13.31, 12.66]),
        (0.9, [14.83, 13.21, 13.14]),
        (0.5, [18.73, 16.25, 16.26]),
        (0.2, [23.36, 19.91, 19.90]),
    ] {
        let rules = [
            (SingleStorage::Random, vec![]),
            (SingleStorage::ClosestOpen, vec![]),
            (SingleStorage::ClosestOpen, vec![51]),
        ];
        for ((single_storage, open), expected) in rules.into_iter().zip(expected) {
            let run = AisleRun { dual_share, single_storage, open, ..AisleRun::default() };
            assert_near(pallet_aisle().simulate(&run).unwrap().travel_per_load, expected, 0.01 * expected);
        }
    }
}

/// Under random storage a command's mean travel does not depend on the commands around it.
#[test]
fn a_mix_works_with_blocks_classes_and_lanes() {
    let changes: [fn(&mut Aisle); 4] = [
        |aisle| aisle.block = 20,
        |aisle| (aisle.block, aisle.classes) = (5, classes(&[0.2, 0.8, 0.8, 0.2])),
        |aisle| aisle.depth = 2,
        |aisle| aisle.exit = [Some(70.0), None],
    ];
    for change in changes {
        let mut aisle = Aisle { transfer: 4.0, positioning: 2.0, ..pallet_aisle() };
        change(&mut aisle);
        let Throughput { single, dual, .. } = aisle.throughput(Method::Random, &Workload::new(1.0)).unwrap();
        let run = AisleRun { policy: Policy::Random, dual_share: 0.3, ..AisleRun::default() };
        let expected = 0.7 * single + 0.3 * dual;
        assert_near(aisle.simulate(&run).unwrap().cycle, expected, 0.01 * expected);
        let in_tight_esa = |policy: Policy| {
            let single_storage = SingleStorage::ClosestOpen;
            aisle.simulate(&AisleRun { policy, open: vec![3], cycles: 20_000, single_storage, ..run.clone() }).unwrap()
        };
        // With so few open locations a policy has little choice, and gains only by the order of the retrievals.
        let at_random = in_tight_esa(Policy::Random).travel_per_load;
        for estimate in Policy::ALL.iter().copied().map(in_tight_esa) {
            assert_near(estimate.travel / estimate.travel_per_load, 1.0 + run.dual_share, 0.02);
            assert!((0.8..1.02).contains(&(estimate.travel_per_load / at_random)), "{estimate:?} {at_random}");
        }
    }
}

/// How many of 20 seeds' intervals cover the mean of a run that is 25 times as long. Honest ones leave it at 16 or more,
/// 997 times in 1,000.
fn covering(aisle: &Aisle, run: AisleRun) -> usize {
    let truth = aisle.simulate(&AisleRun { cycles: 25 * run.cycles, seed: 1000, ..run.clone() }).unwrap().travel;
    let covers = |&seed: &u64| {
        let estimate = aisle.simulate(&AisleRun { seed, ..run.clone() }).unwrap();
        estimate.settled && (estimate.travel - truth).abs() <= estimate.half_width
    };
    (1..=20).filter(covers).count()
}

#[test]
fn intervals_cover_a_rack_that_single_storages_pack() {
    let run = AisleRun { dual_share: 0.9, single_storage: SingleStorage::ClosestOpen, ..AisleRun::default() };
    assert!(covering(&pallet_aisle(), run) >= 16);
}

#[test]
fn intervals_cover_two_classes_on_the_whole_rack() {
    let aisle = Aisle { classes: classes(&[0.2, 0.8, 0.8, 0.2]), block: 20, ..pallet_aisle() };
    assert!(covering(&aisle, AisleRun { cycles: 100_000, ..AisleRun::default() }) >= 16);
}

/// After two million cycles, a packed start takes 77.2 s and is rising, and a scattered one 78.4 s and is falling.
#[test]
fn a_rack_that_takes_years_to_settle_says_so_and_its_interval_covers_both_starts() {
    let run = AisleRun { dual_share: 0.98, single_storage: SingleStorage::ClosestOpen, ..AisleRun::default() };
    let AisleEstimate { travel, half_width, settled, .. } =
        Aisle { columns: 230, levels: 30, ..pallet_aisle() }.simulate(&run).unwrap();
    assert!(!settled && travel - half_width < 77.2 && travel + half_width > 78.4 && half_width < 1.5, "{travel}");
}

/// docs/your-rack.md quotes this bound.
#[test]
fn the_model_is_used_only_where_the_rack_has_enough_slots_for_it() {
    for (columns, levels, lifting, is_simulated) in
        [(30, 1, 0.1, true), (30, 2, 0.2, true), (12, 3, 1.0, true), (30, 10, 1.0, false), (100, 1, 1.0, false)]
    {
        let aisle = Aisle { columns, levels, speed: [3.0, lifting], ..pallet_aisle() };
        let best = aisle.optimize().unwrap();
        assert_eq!(best.simulated, is_simulated, "{columns} × {levels}");
        let simulated_saving = 1.0 - travel(&aisle, &[best.open], 400_000) / travel(&aisle, &[], 400_000);
        assert_near(best.saving, simulated_saving, 0.015);
    }
}

#[test]
fn each_crane_has_its_busy_share() {
    let busy =
        |demand| pallet_aisle().throughput(Method::Mhi, &Workload { demand, ..Workload::new(1.0) }).unwrap().busy_share;
    // A dual command takes 35 s, so 500 loads take 8,750 s of three cranes' hour.
    assert_near(busy(Some(500.0)).unwrap(), 8750.0 / (3.0 * 3600.0), 1e-12);
    assert_eq!([busy(Some(0.0)), busy(None)], [Some(0.0), None]);
}

#[test]
fn positioning_is_added_to_every_leg_and_is_no_travel() {
    for (exit, legs) in [(None, [2.0, 3.0]), (Some(70.0), [2.5, 4.0])] {
        let plain = Aisle { exit: [exit, None], ..pallet_aisle() };
        let slow = Aisle { positioning: 3.0, ..plain.clone() };
        for method in [Method::Mhi, Method::BozerWhite, Method::Fem, Method::Random, Method::ClosestOpen] {
            let [plain, slow] = [&plain, &slow].map(|aisle| aisle.throughput(method, &Workload::new(1.0)).unwrap());
            // FEM's single retrieval starts and ends at the exit.
            assert_near(slow.single - plain.single, 3.0 * if method == Method::Fem { 2.0 } else { legs[0] }, 1e-9);
            assert_near(slow.dual - plain.dual, 3.0 * legs[1], 1e-9);
        }
        let best = slow.optimize().unwrap();
        assert_near(best.cycle - best.edc, 3.0 * legs[1], 1e-9);
    }
    let lanes = Aisle { depth: 2, positioning: 3.0, ..pallet_aisle() }.simulate(&AisleRun::default()).unwrap();
    assert_near(lanes.cycle - lanes.travel, 3.0 * (3.0 + 2.0 * lanes.relocations), 1e-9);
}

/// Worked by hand, for a rack of 60 s by 30 s.
#[test]
fn fem_has_points_for_a_raised_or_moved_depot() {
    let dual = |depot: [f64; 2], exit: [f64; 2]| {
        let aisle = Aisle { depot, exit: exit.map(Some), ..Aisle::new(60, 30, [1.0; 2], [1.0; 2]) };
        aisle.throughput(Method::Fem, &Workload::new(1.0)).map(|result| (result.dual * 1e6).round() / 1e6).ok()
    };
    // Through (12, 20) and (40, 6).
    assert_eq!(dual([0.0, 0.0], [0.0, 0.0]), Some(20.0 + 28.0 + 40.0));
    // Through (12, 23) and (40, 9), and its mirror image.
    assert_eq!([9.0, 21.0].map(|up| dual([0.0, up], [0.0, up])), [Some(14.0 + 28.0 + 40.0); 2]);
    // Through (18, 20) and (46, 6), and its mirror image.
    assert_eq!([18.0, 42.0].map(|along| dual([along, 0.0], [along, 0.0])), [Some(20.0 + 28.0 + 28.0); 2]);
    // Through (12, 22) and (40, 8).
    assert_eq!(dual([0.0, 0.0], [0.0, 12.0]), Some(22.0 + 28.0 + 40.0 + 12.0));
    assert_eq!(dual([0.0, 12.0], [0.0, 0.0]), Some(12.0 + 28.0 + 40.0 + 12.0));
    // The mirrored route is through (48, 20) and (20, 6).
    assert_eq!(dual([0.0, 0.0], [60.0, 0.0]), Some(f64::midpoint(20.0 + 28.0 + 20.0, 48.0 + 28.0 + 40.0) + 60.0));
    // The corner's points, from two seconds before the rack.
    assert_eq!(dual([-2.0, 0.0], [-2.0, 0.0]), Some(20.0 + 28.0 + 42.0));
    for (depot, exit) in [([5.0, 5.0], [5.0, 5.0]), ([0.0, 3.0], [0.0, 6.0]), ([0.0, 0.0], [30.0, 0.0])] {
        assert_eq!(dual(depot, exit), None);
    }
}

/// Worked by hand, for the same rack. Each is the mean of four round trips.
#[test]
fn fems_single_retrieval_starts_and_ends_at_the_exit() {
    let single = |depot: [f64; 2], exit: [f64; 2]| {
        let aisle = Aisle { depot, exit: exit.map(Some), ..Aisle::new(60, 30, [1.0; 2], [1.0; 2]) };
        aisle.throughput(Method::Fem, &Workload::new(0.0)).unwrap().single
    };
    assert_near(single([0.0, 0.0], [0.0, 0.0]), 20.0 + 40.0, 1e-9);
    assert_near(single([0.0, 0.0], [60.0, 0.0]), 20.0 + 40.0, 1e-9);
    assert_near(single([60.0, 0.0], [0.0, 0.0]), 20.0 + 40.0, 1e-9);
    // To (12, 22) and (40, 8), from the corner and from (0, 12).
    assert_near(single([0.0, 0.0], [0.0, 12.0]), (22.0 + 40.0 + 12.0 + 40.0) / 2.0, 1e-9);
    assert_near(single([-2.0, 0.0], [-2.0, 0.0]), 20.0 + 42.0, 1e-9);

    let far_exit = Aisle { exit: [Some(70.0), None], ..pallet_aisle() };
    let result = far_exit.throughput(Method::Fem, &Workload { demand: Some(500.0), ..Workload::new(0.0) }).unwrap();
    assert_eq!((format!("{:.2}", result.single).as_str(), result.cranes), ("27.56", Some(4)));
}
