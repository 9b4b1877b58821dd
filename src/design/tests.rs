use super::*;
use crate::{Aisle, AisleRun, Class, ErrorKind, Method, Workload, input::Choice};
use esa_testing::{assert_near, seeded};
use proptest::prelude::*;

fn pallet_aisle() -> Aisle {
    let plain = Aisle::new(1, 1, [1.0, 1.8], [3.0, 1.0]);
    Aisle { sides: 2, acceleration: [Some(0.5); 2], transfer: 6.0, utilization: 0.9, ..plain }
}

fn usual_requirements() -> Requirements {
    let workload = Workload { dual_share: 0.5, availability: 0.95, demand: Some(180.0) };
    Requirements { max_length: Some(150.0), ..Requirements::new(9000, workload, 24.0) }
}

fn changed(change: impl FnOnce(&mut Aisle, &mut Requirements)) -> Result<Designs, crate::Error> {
    let mut aisle = pallet_aisle();
    let mut requirements = usual_requirements();
    change(&mut aisle, &mut requirements);
    aisle.design(&requirements)
}

fn sizes(designs: &Designs) -> Vec<[u32; 3]> {
    designs.designs.iter().map(|design| [design.aisles, design.columns, design.levels]).collect()
}

/// The expected values are from an independent program, which tries every rack with means over all pairs of slots.
#[test]
fn six_designs_agree_with_an_independent_search() {
    let check = |designs: Result<Designs, _>, expected: [[u32; 3]; 3], hourly: f64, decided_by: Bottleneck| {
        let designs = designs.unwrap();
        assert_eq!((sizes(&designs), designs.decided_by), (expected.into(), decided_by));
        assert_near(designs.designs[0].loads_per_hour, hourly, 1e-5);
    };
    let with_demand = |demand: f64| changed(|_, wanted| wanted.workload.demand = Some(demand));
    check(with_demand(180.0), [[4, 97, 13], [5, 77, 13], [6, 65, 13]], 68.953_331, Bottleneck::Demand);
    check(with_demand(500.0), [[7, 55, 13], [8, 49, 13], [9, 43, 13]], 84.419_283, Bottleneck::Demand);
    check(with_demand(40.0), [[3, 129, 13], [4, 97, 13], [5, 77, 13]], 59.689_055, Bottleneck::Hall);
    let low_hall = changed(|_, wanted| wanted.max_height = 12.0);
    check(low_hall, [[6, 139, 6], [7, 120, 6], [8, 105, 6]], 58.879_668, Bottleneck::Hall);
    let slow_lift = changed(|aisle, wanted| {
        aisle.speed[1] = 0.5;
        wanted.max_height = 40.0;
        wanted.workload.demand = Some(300.0);
    });
    check(slow_lift, [[6, 60, 14], [7, 40, 18], [8, 29, 22]], 59.865_117, Bottleneck::Demand);
    let single_commands = changed(|_, wanted| {
        wanted.loads = 2500;
        wanted.workload.dual_share = 0.0;
        wanted.max_busy = 0.7;
    });
    check(single_commands, [[4, 27, 13], [5, 22, 13], [6, 18, 13]], 80.403_849, Bottleneck::Demand);
}

#[test]
fn a_small_stock_decides_alone_and_a_size_that_just_fits_is_kept() {
    let designs = changed(|aisle, wanted| {
        aisle.slot = [1.1, 0.1];
        aisle.utilization = 0.7;
        (wanted.loads, wanted.max_height, wanted.max_length, wanted.workload.demand) = (21, 0.3, Some(5.5), None);
    });
    let designs = designs.unwrap();
    assert_eq!((sizes(&designs)[0], designs.decided_by), ([1, 5, 3], Bottleneck::Stock));
}

#[test]
fn a_hall_in_which_nothing_fits_names_the_limit_in_the_way() {
    let refusal = |change: fn(&mut Aisle, &mut Requirements)| {
        let error = changed(change).unwrap_err();
        (error.field().to_owned(), error.kind())
    };
    let too_many = ErrorKind::TooManyAisles { max: 10_000 };
    for (refused, field, kind) in [
        (refusal(|_, wanted| wanted.max_height = 1.0), "maxHeight", ErrorKind::HallTooLow { needed: 1.8 }),
        (refusal(|aisle, _| aisle.depot[1] = 26.0), "maxHeight", ErrorKind::HallTooLow { needed: 27.0 }),
        (refusal(|_, wanted| wanted.max_length = Some(0.5)), "maxLength", ErrorKind::HallTooShort { needed: 1.0 }),
        (refusal(|_, wanted| (wanted.loads, wanted.max_length) = (9_000_000, Some(2.0))), "loads", too_many),
        (refusal(|_, wanted| wanted.workload.demand = Some(1e7)), "demand", too_many),
        (
            refusal(|_, wanted| (wanted.loads, wanted.workload.demand, wanted.method) = (3, None, Method::Esa)),
            "utilization",
            ErrorKind::DesignTooSmallToSimulate { locations: 4 },
        ),
        (
            refusal(|aisle, wanted| (aisle.depth, wanted.method) = (2, Method::Mhi)),
            "method",
            ErrorKind::MethodNotForLanes,
        ),
    ] {
        assert_eq!(refused, (field.to_owned(), kind));
    }
}

/// Times every rack with `throughput_for`, until three numbers of aisles have one that is fast enough.
fn by_trying_all(aisle: &Aisle, wanted: &Requirements, run: &AisleRun) -> Vec<[u32; 3]> {
    let locations = (f64::from(wanted.loads) / aisle.utilization).ceil() as u32;
    let best_for = |aisles: u32| {
        let size = |levels: u32| (locations.div_ceil(aisles * aisle.sides * aisle.depth * levels), levels);
        let is_fast_enough = |&(columns, levels): &(u32, u32)| {
            let result =
                Aisle { columns, levels, ..aisle.clone() }.throughput_for(wanted.method, &wanted.workload, run);
            let most = |hourly: f64| wanted.max_busy * f64::from(aisles) * hourly;
            result.is_ok_and(|result| wanted.workload.demand.unwrap() <= most(result.loads_per_hour))
        };
        let fits = |&(columns, _): &(u32, u32)| f64::from(columns) * aisle.slot[0] <= wanted.max_length.unwrap();
        let sizes = (1..=(wanted.max_height / aisle.slot[1]) as u32).map(size).filter(fits);
        sizes.filter(is_fast_enough).min().map(|(columns, levels)| [aisles, columns, levels])
    };
    (1..200).filter_map(best_for).take(3).collect()
}

#[test]
fn a_simulated_method_skips_no_rack_that_would_do() {
    let classes = vec![Class { loads: 0.2, demand: 0.8 }, Class { loads: 0.8, demand: 0.2 }];
    let ideal = Aisle { acceleration: [None; 2], transfer: 0.0, utilization: 0.5, ..pallet_aisle() };
    let run = AisleRun { cycles: 5000, ..AisleRun::default() };
    for (method, aisle) in [
        (Method::Esa, Aisle { block: 20, ..ideal.clone() }),
        (Method::ClosestOpen, Aisle { depth: 2, ..ideal.clone() }),
        (Method::NearestNeighbor, Aisle { classes, ..ideal.clone() }),
    ] {
        let workload = Workload { demand: Some(700.0), ..Workload::new(1.0) };
        let wanted = Requirements { loads: 600, workload, max_height: 9.1, method, ..usual_requirements() };
        assert_eq!(
            sizes(&aisle.design_for(&wanted, &run).unwrap()),
            by_trying_all(&aisle, &wanted, &run),
            "{method:?}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_search_finds_what_trying_every_rack_finds(
        (loads, demand, dual_share) in (200..5000u32, 0.0..900.0, 0.0..=1.0),
        (max_height, max_length) in (4.0..30.0, 30.0..200.0),
        (speed, transfer, has_ramps) in ([0.5..4.0, 0.2..2.0], 0.0..9.0, any::<bool>()),
        (depot, exit) in ([-5.0..20.0, 0.0..3.0], prop::option::of(0.0..60.0)),
        method in prop::sample::select(&Method::ALL[..4]),
    ) {
        let acceleration = [has_ramps.then_some(0.5); 2];
        let stations = if method == Method::Fem { ([0.0, depot[1]], None) } else { (depot, exit) };
        let aisle = Aisle { speed, transfer, acceleration, utilization: 0.75, depot: stations.0, exit: [stations.1, None], ..pallet_aisle() };
        let workload = Workload { demand: Some(demand), ..Workload::new(dual_share) };
        let wanted = Requirements { max_length: Some(max_length), method, ..Requirements::new(loads, workload, max_height) };
        let expected = by_trying_all(&aisle, &wanted, &AisleRun::default());
        prop_assert_eq!(aisle.design(&wanted).map(|designs| sizes(&designs)).unwrap_or_default(), expected);
    }
}
