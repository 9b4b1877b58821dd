//! The simulator against an independent simulation, the model and Bozer and White, and the honesty of its intervals.

mod common;

use common::{assert_near, reference};
use esa_explorer::{Parameters, Policy, Simulation, Warehouse};
use serde::Deserialize;

const BASE: Simulation = Simulation {
    columns: 50,
    levels: 30,
    sides: 1,
    utilization: 0.75,
    shape: 0.75,
    block: 20,
    policy: Policy::NearestNeighbor,
    open: 43,
    cycles: 200_000,
    seed: 1,
};

#[derive(Deserialize)]
struct Simulated {
    block: u32,
    policy: String,
    open: u32,
    edc: f64,
}

#[test]
fn reference_simulation() {
    let rows: Vec<Simulated> = reference("simulated.csv");
    assert_eq!(rows.len(), 16);
    for Simulated { block, policy, open, edc } in rows {
        let policy = match policy.as_str() {
            "nearest-neighbor" => Policy::NearestNeighbor,
            "random" => Policy::Random,
            "closest-open" => Policy::ClosestOpen,
            "shortest-leg" => Policy::ShortestLeg,
            "shortest-cycle" => Policy::ShortestCycle,
            other => panic!("unknown policy {other}"),
        };
        let tolerance = if policy == Policy::NearestNeighbor && open == 375 { 0.01 } else { 0.005 };
        assert_near(Simulation { block, policy, open, ..BASE }.run().unwrap().edc / edc, 1.0, tolerance);
    }
}

#[test]
fn the_model_holds_at_the_base_example() {
    let model = Warehouse::new(Parameters::BASE).unwrap().optimize();
    let simulated = BASE.run().unwrap();
    assert_near(simulated.edc / model.edc, 1.0, 0.01);
    assert_near(simulated.esc / model.esc, 1.0, 0.01);
    assert_near(simulated.esc + simulated.etb, simulated.edc, 1e-12);
    assert_near(Simulation { open: 375, ..BASE }.run().unwrap().edc / model.edc_whole_rack, 1.0, 0.01);
}

/// Of 200 honest 95% intervals, 181 to 197 cover the truth 99.5 times in 100.
#[track_caller]
fn assert_honest(simulation: Simulation, truth: f64) {
    let covers = |&seed: &u64| {
        let estimate = Simulation { seed, ..simulation }.run().unwrap();
        (estimate.edc - truth).abs() <= estimate.half_width
    };
    let covered = (0..200).filter(covers).count();
    assert!((181..=197).contains(&covered), "{covered} of 200 intervals cover {truth}");
}

#[test]
fn intervals_cover_bozer_and_white() {
    let random = Simulation { policy: Policy::Random, block: 1, open: 375, cycles: 10_000, ..BASE };
    assert_honest(random, 4.0 / 3.0 + 0.75f64.powi(2) / 2.0 - 0.75f64.powi(3) / 30.0);
}

/// No formula is exact here, so a run 500 times as long stands for the truth.
#[test]
fn intervals_cover_the_slowly_mixing_whole_rack() {
    let whole_rack = Simulation { block: 1, open: 375, cycles: 40_000, ..BASE };
    assert_honest(whole_rack, Simulation { cycles: 20_000_000, seed: 1000, ..whole_rack }.run().unwrap().edc);
}

/// The browser tests hold the wasm to the same file.
#[test]
fn a_seed_fixes_the_run() {
    let run = |seed| Simulation { seed, cycles: 20_000, ..BASE }.run().unwrap().edc;
    assert_eq!(run(7), include_str!("data/seed-7-edc.txt").trim().parse::<f64>().unwrap());
    assert_ne!(run(7), run(8));
}

#[test]
fn runs_past_the_limits_are_refused() {
    let field = |simulation: Simulation| simulation.run().unwrap_err().field().to_owned();
    assert_eq!(field(Simulation { columns: 1000, levels: 251, ..BASE }), "columns");
    assert_eq!(field(Simulation { levels: u32::MAX, ..BASE }), "levels");
    assert_eq!(field(Simulation { cycles: 0, ..BASE }), "cycles");
    assert_eq!(field(Simulation { cycles: 50_000_000, policy: Policy::ShortestCycle, block: 1000, ..BASE }), "cycles");
    assert_eq!(field(Simulation { open: 376, ..BASE }), "open");
    assert_eq!(Simulation { cycles: 1, ..BASE }.run().unwrap().cycles, 200);
}
