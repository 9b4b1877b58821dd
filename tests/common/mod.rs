//! Shared by the integration tests; each uses a part.
#![allow(dead_code)]

use esa_explorer::{Parameters, Warehouse};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};
use serde::de::DeserializeOwned;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

pub fn reference<Row: DeserializeOwned>(name: &str) -> Vec<Row> {
    let path = format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"));
    csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect()
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

/// Warehouses from all over the model's ranges, spread evenly over orders of magnitude.
pub fn warehouses(largest: u32) -> impl Strategy<Value = Warehouse> {
    (0.0..=1.0, 0.0..1.0, 0.0..=1.0, 0.0..=1.0).prop_map(move |(size, fill, slant, batch): (f64, f64, f64, f64)| {
        let capacity = (2.0 * (f64::from(largest) / 2.0).powf(size)).round();
        let loads = (capacity * fill).round().clamp(1.0, capacity - 1.0);
        let block = loads.min(10_000.0).powf(batch) as u32;
        let shape = 0.01f64.powf(slant);
        Warehouse::new(Parameters { capacity: capacity as u32, utilization: loads / capacity, shape, block }).unwrap()
    })
}

/// An m_e from 1 to m, for `position` from 0 to 1.
pub fn open_at(warehouse: &Warehouse, position: f64) -> u32 {
    f64::from(warehouse.open_locations()).powf(position).round() as u32
}
