//! The paper's numbers, to the digits of an independent recomputation, and the reference tables.

mod common;

use common::{assert_near, reference};
use esa_explorer::{Area, Parameters, Warehouse};
use serde::Deserialize;

const BASE: Parameters = Parameters::BASE;

fn warehouse(parameters: Parameters) -> Warehouse {
    Warehouse::new(parameters).unwrap()
}

#[test]
fn base_example() {
    let best = warehouse(BASE).with_unit_area().optimize();
    assert_eq!(best.open, 43);
    assert_near(best.length, 0.8991, 5e-5);
    assert_near(best.height, 0.8660, 5e-5);
    assert_near(best.edc, 1.23330, 5e-6);
    assert_near(best.edc_whole_rack, 1.39412, 5e-6);
    assert_near(best.saving, 0.11536, 5e-6);
    assert_near(best.esc + best.etb, best.edc, 1e-15);
}

#[test]
fn observations_of_section_5() {
    assert_eq!([1, 30, 100].map(|block| warehouse(Parameters { block, ..BASE }).optimize().open), [52, 39, 21]);
    for (capacity, saving, density) in [(500, 0.10457, 0.0434), (3000, 0.12215, 0.0318)] {
        let warehouse = warehouse(Parameters { capacity, ..BASE });
        assert_near(warehouse.optimize().saving, saving, 5e-6);
        assert_near(warehouse.density(warehouse.optimize().open), density, 5e-5);
    }
    for (utilization, saving) in [(0.55, 0.23495), (0.65, 0.17247), (0.85, 0.05714), (0.95, 0.00468)] {
        assert_near(warehouse(Parameters { utilization, ..BASE }).optimize().saving, saving, 5e-6);
    }
}

#[derive(Deserialize)]
struct Optimum {
    capacity: u32,
    utilization: f64,
    shape: f64,
    block: u32,
    open: u32,
    length: f64,
    height: f64,
    edc: f64,
    edc_whole_rack: f64,
}

#[test]
fn reference_optima() {
    for (table, rows) in [("paper-grid.csv", 840), ("edge-cases.csv", 13)] {
        let optima: Vec<Optimum> = reference(table);
        assert_eq!(optima.len(), rows);
        for row in optima {
            let Optimum { capacity, utilization, shape, block, .. } = row;
            let best = warehouse(Parameters { capacity, utilization, shape, block }).optimize();
            assert_eq!(best.open, row.open);
            assert_near(best.length / row.length, 1.0, 1e-11);
            assert_near(best.height / row.height, 1.0, 1e-11);
            assert_near(best.edc / row.edc, 1.0, 1e-10);
            assert_near(best.edc_whole_rack / row.edc_whole_rack, 1.0, 1e-10);
        }
    }
}

/// With nothing to choose from, the cycle is Bozer and White's dual command.
#[test]
fn closed_form_for_one_open_location_and_one_retrieval() {
    for shape in [0.01, 0.1, 0.5, 0.75, 1.0] {
        let only = warehouse(Parameters { capacity: 100, utilization: 0.99, shape, block: 1 }).optimize();
        assert_near(only.edc, 4.0 / 3.0 + shape.powi(2) / 2.0 - shape.powi(3) / 30.0, 1e-14);
    }
}

#[test]
fn refusals_name_the_field_and_the_range() {
    let refusal = |parameters| Warehouse::new(parameters).unwrap_err().to_string();
    assert_eq!(refusal(Parameters { capacity: 1, ..BASE }), "capacity must be a whole number from 2 to 1,000,000.");
    for utilization in [0.0, 1.0, 0.9999, -1.0, f64::NAN, 1e308] {
        assert!(refusal(Parameters { utilization, ..BASE }).starts_with("utilization must be a number from 0.0007 to"));
    }
    assert!(refusal(Parameters { shape: 1.5, ..BASE }).contains("divided by the longer"));
    assert!(refusal(Parameters { block: 1126, ..BASE }).contains("from 1 to 1,125, the loads in stock"));

    let base = warehouse(BASE);
    assert_eq!(base.evaluate(376).unwrap_err().field(), "open");
    assert_eq!(base.with_time_scale(0.0).unwrap_err().field(), "timeScale");
    let field = |length, height| base.evaluate_area(Area { length, height }, 75).unwrap_err().field().to_owned();
    assert_eq!([field(1.2, 0.5), field(0.6, 1.0), field(f64::NAN, 0.6)], ["length"; 3]);
    assert_eq!([field(1.0, 0.5), field(1.0, f64::NAN)], ["height"; 2]);
}
