//! A program written against release dab085f that uses every public item, with the answers that it got there. It must
//! go on compiling and passing as it is. Each later release adds a module for the items that it made public.

#[path = "promises/a384054.rs"]
mod a384054;
#[path = "promises/77eb1b7.rs"]
mod release_77eb1b7;

use esa_explorer::{Area, Error, Estimate, Outcome, Parameters, Policy, Simulation, Warehouse};
use std::fmt::Debug;

const PARAMETERS: Parameters = Parameters { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 };

const SIMULATION: Simulation = Simulation {
    columns: 50,
    levels: 30,
    sides: 1,
    utilization: 0.75,
    shape: 0.75,
    block: 20,
    policy: Policy::NearestNeighbor,
    open: 43,
    cycles: 40_000,
    seed: 7,
};

#[track_caller]
fn assert_outcome(outcome: Outcome, open: u32, recorded: [f64; 7]) {
    let Outcome { length, height, esc, etb, edc, edc_whole_rack, saving, .. } = outcome;
    let values = [length, height, esc, etb, edc, edc_whole_rack, saving];
    assert_eq!(outcome.open, open);
    assert!(values.iter().zip(recorded).all(|(now, then)| (now - then).abs() <= 1e-9 * then.abs()), "{values:?}");
}

#[test]
fn a_warehouse_gives_the_same_answers() -> Result<(), Error> {
    let warehouse = Warehouse::new(Parameters::BASE)?;
    let Parameters { capacity, utilization, shape, block } = warehouse.parameters();
    assert_eq!(Parameters { capacity, utilization, shape, block }, PARAMETERS);
    assert_eq!((warehouse.loads(), warehouse.open_locations(), warehouse.density(125)), (1125u32, 375u32, 0.1f64));
    assert_outcome(
        warehouse.optimize(),
        43,
        [0.778666666667, 0.75, 1.01946289954, 0.0486088064251, 1.06807170597, 1.20734691806, 0.115356414972],
    );
    assert_outcome(
        warehouse.with_unit_area().optimize(),
        43,
        [0.899126819218, 0.866025403784, 1.17717435896, 0.0561286149491, 1.23330297391, 1.3941241363, 0.115356414972],
    );
    assert_outcome(
        warehouse.with_time_scale(20.0)?.evaluate(100)?,
        100,
        [16.3333333333, 15.0, 20.925170068, 0.680241945707, 21.6054120137, 24.1469383613, 0.105252529721],
    );
    let Area { length, height } = Area { length: 1.0, height: 0.625 };
    assert_outcome(
        warehouse.evaluate_area(Area { length, height }, 125)?,
        125,
        [1.0, 0.625, 1.13020833333, 0.0309424390254, 1.16115077236, 1.20734691806, 0.0382625283697],
    );
    Ok(())
}

#[test]
fn a_simulation_stays_within_its_interval() -> Result<(), Error> {
    // The mean and the half-width of the cycle, of its depot legs, and of the leg between.
    for (policy, recorded) in [
        (Policy::NearestNeighbor, [(1.06729, 0.00339), (1.02081, 0.00350), (0.04649, 0.00026)]),
        (Policy::Random, [(1.37851, 0.00405), (1.02080, 0.00287), (0.35771, 0.00232)]),
        (Policy::ClosestOpen, [(1.35185, 0.00511), (1.00054, 0.00352), (0.35131, 0.00218)]),
        (Policy::ShortestLeg, [(1.10733, 0.00376), (1.00374, 0.00408), (0.10360, 0.00060)]),
        (Policy::ShortestCycle, [(1.12276, 0.00498), (0.99961, 0.00557), (0.12315, 0.00080)]),
    ] {
        let Estimate { edc, half_width, esc, esc_half_width, etb, etb_half_width, cycles, .. } =
            Simulation { policy, ..SIMULATION }.run()?;
        for (now, then) in [(edc, half_width), (esc, esc_half_width), (etb, etb_half_width)].into_iter().zip(recorded) {
            assert!((now.0 - then.0).abs() <= now.1 + then.1 && now.1 < 3.0 * then.1, "{policy:?}: {now:?}");
        }
        assert_eq!(cycles, 40_000u32);
    }
    Ok(())
}

#[test]
fn errors_name_the_same_fields() -> Result<(), Error> {
    let warehouse = Warehouse::new(PARAMETERS)?;
    let errors = [
        Warehouse::new(Parameters { capacity: 1, ..PARAMETERS }).err(),
        Warehouse::new(Parameters { utilization: 1.0, ..PARAMETERS }).err(),
        Warehouse::new(Parameters { shape: 2.0, ..PARAMETERS }).err(),
        Warehouse::new(Parameters { block: 1126, ..PARAMETERS }).err(),
        warehouse.with_time_scale(0.0).err(),
        warehouse.evaluate(376).err(),
        warehouse.evaluate_area(Area { length: 2.0, height: 0.625 }, 125).err(),
        warehouse.evaluate_area(Area { length: 1.0, height: 0.7 }, 125).err(),
        Simulation { sides: 3, ..SIMULATION }.run().err(),
        Simulation { columns: 5000, levels: 500, ..SIMULATION }.run().err(),
        Simulation { cycles: 0, ..SIMULATION }.run().err(),
    ];
    let recorded = "capacity utilization shape block timeScale open length height sides columns cycles";
    for (error, field) in errors.into_iter().zip(recorded.split(' ')) {
        assert_eq!(error.expect(field).field(), field);
    }
    Ok(())
}

/// The traits are a promise too, and this stops compiling if one goes.
const _: () = {
    const fn plain<T: Copy + Debug + PartialEq + Send + Sync + Unpin + std::panic::UnwindSafe + 'static>() {}
    const fn serializable<T: serde::Serialize>() {}
    const fn equatable<T: Eq>() {}
    const fn error<T: std::error::Error + Clone + Eq + Send + Sync + std::panic::UnwindSafe + 'static>() {}
    plain::<(Area, Estimate, Outcome, Parameters, Policy, Simulation, Warehouse)>();
    serializable::<(Estimate, Outcome)>();
    equatable::<Policy>();
    error::<Error>();
};
