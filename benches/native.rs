//! The native build's side of `scripts/bench`: seconds for one optimum and for one simulated cycle, as JSON.

use esa_explorer::{Parameters, Policy, Simulation, Warehouse};
use std::{hint::black_box, time::Instant};

/// The fastest of five rounds, for each of `units` that a round does.
fn seconds(units: u32, round: impl Fn()) -> f64 {
    let timed = |_| {
        let start = Instant::now();
        round();
        start.elapsed().as_secs_f64()
    };
    (0..5).map(timed).fold(f64::INFINITY, f64::min) / f64::from(units)
}

fn optimum(parameters: Parameters) -> f64 {
    const CALLS: u32 = 20_000;
    seconds(CALLS, || (0..CALLS).for_each(|_| _ = black_box(Warehouse::new(black_box(parameters)).unwrap().optimize())))
}

fn cycle(open: u32) -> f64 {
    let policy = Policy::NearestNeighbor;
    let cycles = 2_000_000;
    let simulation = Simulation {
        columns: 50,
        levels: 30,
        sides: 1,
        utilization: 0.75,
        shape: 0.75,
        block: 20,
        policy,
        open,
        cycles,
        seed: 1,
    };
    seconds(cycles, || _ = black_box(simulation.run().unwrap()))
}

fn main() {
    let large = optimum(Parameters { capacity: 1_000_000, block: 10_000, ..Parameters::BASE });
    let base = optimum(Parameters::BASE);
    let esa = cycle(43);
    let whole = cycle(375);
    println!(r#"{{"base": {base}, "large": {large}, "esa": {esa}, "whole": {whole}}}"#);
}
