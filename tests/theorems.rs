//! The paper's lemmas, theorems and constraints, and our accuracy, as seeded properties.

mod common;

use common::{open_at, seeded, warehouses};
use esa_explorer::{Area, Outcome, Parameters, Warehouse};
use proptest::prelude::*;

/// Room for rounding and quadrature error where two times are compared.
const NOISE: f64 = 1e-11;

/// The whole of a rack that has `open` open locations.
fn whole_rack(shape: f64, open: u32, block: u32) -> Outcome {
    let capacity = 20_000;
    let utilization = 1.0 - f64::from(open) / f64::from(capacity);
    Warehouse::new(Parameters { capacity, utilization, shape, block }).unwrap().evaluate(open).unwrap()
}

/// The ESA of the same size, stretched from its best shape (0) to the rack's full length (1).
fn stretched(warehouse: &Warehouse, open: u32, stretch: f64) -> Outcome {
    let best = warehouse.evaluate(open).unwrap();
    let length = best.length + stretch * (1.0 - best.length);
    warehouse.evaluate_area(Area { length, height: best.length * best.height / length }, open).unwrap()
}

/// Equations 7 to 10 as printed, sum and all, by Simpson's rule on panels that shrink toward zero.
fn equation_7(area: Area, open: u32, block: u32) -> f64 {
    let b = area.height / area.length;
    let integrand = |z: f64| {
        let r = (z / b).min(1.0);
        let cdf = (2.0 * z - z * z) * r * (2.0 - r);
        let pdf = 2.0 * (1.0 - z) * r * (2.0 - r) + z * (2.0 - z) * (2.0 / b) * (1.0 - r);
        let mut survival = if open == 1 { 1.0 } else { (f64::from(open - 1) * (-cdf.min(1.0)).ln_1p()).exp() };
        let mut sum = 0.0;
        for k in open..open + block {
            sum += f64::from(k) * survival;
            survival *= 1.0 - cdf;
            if survival < 1e-40 {
                break;
            }
        }
        z * sum * pdf
    };
    let simpson = |from: f64, to: f64| {
        const STEPS: u32 = 600;
        let step = (to - from) / f64::from(STEPS);
        let inner = (1..STEPS).map(|i| f64::from(2 + 2 * (i % 2)) * integrand(from + step * f64::from(i)));
        (integrand(from) + inner.sum::<f64>() + integrand(to)) * step / 3.0
    };
    let mut edges: Vec<f64> = (0..24).map(|halvings| 0.5f64.powi(halvings)).chain([0.0, b]).collect();
    edges.sort_by(f64::total_cmp);
    area.length / f64::from(block) * edges.windows(2).map(|edge| simpson(edge[0], edge[1])).sum::<f64>()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn travel_between_is_equation_7(warehouse in warehouses(1_000_000), position in 0.0..=1.0, stretch in 0.0..=1.0) {
        let open = open_at(&warehouse, position);
        for ours in [warehouse.evaluate(open).unwrap(), stretched(&warehouse, open, stretch)] {
            let printed = equation_7(Area { length: ours.length, height: ours.height }, open, warehouse.parameters().block);
            prop_assert!((ours.etb / printed - 1.0).abs() < 1e-10, "{} against {printed}", ours.etb);
        }
    }

    #[test]
    fn lemma_1_one_more_candidate_shortens_the_empty_leg(shape in 0.01..=1.0, k in 1..5000u32) {
        prop_assert!(whole_rack(shape, k + 1, 1).etb < whole_rack(shape, k, 1).etb);
    }

    #[test]
    fn lemma_2_and_theorem_1_squarer_is_faster(
        warehouse in warehouses(1_000_000), position in 0.0..=1.0, less in 0.0..=1.0, more in 0.0..=1.0f64,
    ) {
        let open = open_at(&warehouse, position);
        let [squarer, longer] = [less * more, more].map(|stretch| stretched(&warehouse, open, stretch).edc);
        prop_assert!(squarer <= longer + NOISE);
        prop_assert!(warehouse.evaluate(open).unwrap().edc <= squarer + NOISE);
    }

    #[test]
    fn theorem_1_shapes_meet_constraints_2_to_5(warehouse in warehouses(1_000_000), position in 0.0..=1.0) {
        let Parameters { capacity, shape, .. } = warehouse.parameters();
        for esa in [warehouse.optimize(), warehouse.evaluate(open_at(&warehouse, position)).unwrap()] {
            let share = f64::from(warehouse.loads() + esa.open) / f64::from(capacity);
            prop_assert!((esa.length * esa.height - share * shape).abs() < 1e-14);
            prop_assert!(0.0 < esa.length && esa.length <= 1.0);
            prop_assert!(0.0 < esa.height && esa.height <= shape.min(esa.length));
            prop_assert!((1..=warehouse.open_locations()).contains(&esa.open));
            prop_assert_eq!(esa.height, if share <= shape { esa.length } else { shape });
        }
    }

    #[test]
    fn theorem_2_search_finds_the_one_minimum_of_enumeration(warehouse in warehouses(30_000)) {
        let curve: Vec<_> = (1..=warehouse.open_locations()).map(|open| warehouse.evaluate(open).unwrap()).collect();
        let (falling, rising) = curve.split_at(warehouse.optimize().open as usize - 1);
        prop_assert!(falling.iter().chain(&rising[..1]).is_sorted_by(|a, b| a.edc > b.edc - NOISE));
        prop_assert!(rising.is_sorted_by(|a, b| a.edc < b.edc + NOISE));
        prop_assert_eq!(rising.last().unwrap().saving, 0.0);
    }

    #[test]
    fn theorems_3_to_5_diminishing_returns(shape in 0.01..=1.0, m in 1..1000u32, n in 1..1000u32, more in 1..50u32) {
        let edc = |m, n| whole_rack(shape, m, n).edc;
        let [now, one_open, two_open] = [m, m + 1, m + 2].map(|m| edc(m, n));
        prop_assert!(now - one_open > one_open - two_open && one_open > two_open);
        let [one_retrieval, two_retrievals] = [n + 1, n + 2].map(|n| edc(m, n));
        prop_assert!(now - one_retrieval > one_retrieval - two_retrievals && one_retrieval > two_retrievals);
        prop_assert!(edc(m + more, n) < edc(m, n + more));
    }

    #[test]
    fn theorem_6_a_larger_block_lowers_the_optimum(warehouse in warehouses(1_000_000)) {
        let parameters = warehouse.parameters();
        if let Ok(larger) = Warehouse::new(Parameters { block: parameters.block + 1, ..parameters }) {
            prop_assert!(larger.optimize().edc < warehouse.optimize().edc + NOISE);
        }
    }
}
