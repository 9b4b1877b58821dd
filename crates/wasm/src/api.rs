//! The functions of `esa`, for scripts. www/api-types.ts documents them.

use crate::convert::{english, refuse, script_options, to_js};
use esa_explorer::{
    Outcome, Parameters, Warehouse,
    internal::{aisle::AisleExt, design::DesignSearch, rack::Grid},
};
use esa_text::{
    Text,
    table::{Cells, Table},
};
use esa_views::{
    homework::GivenValue,
    settings::{AisleRunInputs, Function, ThroughputInputs},
    views::{self, cautions},
};
use js_sys::{Array, JsString, Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(unchecked_return_type = "T.Outcome")]
pub fn optimize(given: &JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&script_options(given, Function::Optimize)?.warehouse_inputs().map_err(refuse)?.outcome()))
}

/// `optimize` for plain numbers, in the order of `outcomeNames`; empty if `optimize` would refuse them.
/// Reading and building objects from here costs more than the optimum itself.
#[wasm_bindgen(js_name = optimizeNumbers)]
pub fn optimize_numbers(capacity: f64, utilization: f64, shape: f64, block: f64, time_scale: f64) -> Vec<f64> {
    let whole = |number: f64| (f64::from(number as u32) == number).then_some(number as u32);
    let best = || {
        let parameters = Parameters { capacity: whole(capacity)?, utilization, shape, block: whole(block)? };
        Some(Warehouse::new(parameters).ok()?.with_time_scale(time_scale).ok()?.optimize())
    };
    best().map_or(Vec::new(), |best| named(best).map(|(_, value)| value).into())
}

#[wasm_bindgen(js_name = outcomeNames, unchecked_return_type = "(keyof T.Outcome)[]")]
pub fn outcome_names() -> Result<JsValue, JsValue> {
    Ok(to_js(&named(Warehouse::new(Parameters::BASE).map_err(refuse)?.optimize()).map(|(name, _)| name)))
}

/// Each field under its name in JavaScript.
fn named(outcome: Outcome) -> [(&'static str, f64); 8] {
    [
        ("open", outcome.open.into()),
        ("length", outcome.length),
        ("height", outcome.height),
        ("esc", outcome.esc),
        ("etb", outcome.etb),
        ("edc", outcome.edc),
        ("edcWholeRack", outcome.edc_whole_rack),
        ("saving", outcome.saving),
    ]
}

#[wasm_bindgen(unchecked_return_type = "T.Outcome")]
pub fn evaluate(given: &JsValue) -> Result<JsValue, JsValue> {
    let inputs = script_options(given, Function::Evaluate)?.warehouse_inputs().map_err(refuse)?;
    Ok(to_js(&inputs.warehouse.evaluate(inputs.open.unwrap_or(0)).map_err(refuse)?))
}

#[wasm_bindgen(unchecked_return_type = "T.CurvePoint[]")]
pub fn curve(given: &JsValue) -> Result<Array, JsValue> {
    let inputs = script_options(given, Function::Curve)?.warehouse_inputs().map_err(refuse)?;
    Ok(records(&views::optimize::curve_table(&inputs).0))
}

#[wasm_bindgen(unchecked_return_type = "T.Row[]")]
pub fn sweep(given: &JsValue) -> Result<Array, JsValue> {
    let inputs = script_options(given, Function::Sweep)?.sensitivity_inputs().map_err(refuse)?;
    Ok(records(&views::sensitivity::picture(&inputs).table))
}

#[wasm_bindgen(unchecked_return_type = "T.Estimate")]
pub fn simulate(given: &JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&script_options(given, Function::Simulate)?.simulation().map_err(refuse)?.run().map_err(refuse)?))
}

#[wasm_bindgen(js_name = optimizeAisle, unchecked_return_type = "T.AisleOptimum & { notes: string[] }")]
pub fn optimize_aisle(given: &JsValue) -> Result<JsValue, JsValue> {
    let options = script_options(given, Function::OptimizeAisle)?;
    let AisleRunInputs { aisle, run } = options.aisle_run_inputs().map_err(refuse)?;
    let best = aisle.optimize_for(&run).map_err(refuse)?;
    Ok(with_notes(to_js(&best), cautions::unsettled(best.settled).as_slice()))
}

#[wasm_bindgen(js_name = simulateAisle, unchecked_return_type = "T.AisleEstimate & { notes: string[] }")]
pub fn simulate_aisle(given: &JsValue) -> Result<JsValue, JsValue> {
    let options = script_options(given, Function::SimulateAisle)?;
    let AisleRunInputs { aisle, run } = options.mixed_run_inputs().map_err(refuse)?;
    let estimate = aisle.simulate(&run).map_err(refuse)?;
    Ok(with_notes(to_js(&estimate), cautions::unsettled(estimate.settled).as_slice()))
}

#[wasm_bindgen(unchecked_return_type = "T.Throughput & { notes: string[] }")]
pub fn throughput(given: &JsValue) -> Result<JsValue, JsValue> {
    let options = script_options(given, Function::Throughput)?;
    let ThroughputInputs { aisle, run, method, workload } = options.throughput_inputs().map_err(refuse)?;
    let result = aisle.throughput_for(method, &workload, &run).map_err(refuse)?;
    let crane = aisle.equipment().map_err(refuse)?.crane;
    let grid = Grid { columns: aisle.columns, levels: aisle.levels, sides: aisle.sides };
    let notes = [cautions::ignored_by(method, crane), cautions::limits_of(method, grid, crane)].concat();
    Ok(with_notes(to_js(&result), &notes))
}

#[wasm_bindgen(unchecked_return_type = "T.Designs & { notes: string[] }")]
pub fn design(given: &JsValue) -> Result<JsValue, JsValue> {
    let plan = script_options(given, Function::Design)?.design_plan().map_err(refuse)?;
    let found = DesignSearch::run(plan.clone()).map_err(refuse)?;
    let method = plan.requirements.method;
    let crane = plan.equipment.crane;
    let limits = cautions::limits_of(method, plan.rack_of(&found.designs[0]), crane);
    Ok(with_notes(to_js(&found), &[cautions::ignored_by(method, crane), limits].concat()))
}

fn with_notes(result: JsValue, notes: &[Text]) -> JsValue {
    let sentences: Vec<String> = notes.iter().map(english).collect();
    Reflect::set(&result, &"notes".into(), &to_js(&sentences)).unwrap_throw();
    result
}

#[wasm_bindgen(js_name = suggestClasses, unchecked_return_type = "T.DemandClass[]")]
pub fn suggest_classes(given: &JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&script_options(given, Function::SuggestClasses)?.suggested_classes().map_err(refuse)?))
}

#[wasm_bindgen(unchecked_return_type = "T.Exercise & T.PairingExercise")]
pub fn exercise(given: &JsValue) -> Result<JsValue, JsValue> {
    let numbers = script_options(given, Function::Exercise)?.exercise(fold_name).map_err(refuse)?;
    let value = |given: GivenValue| match given {
        GivenValue::Number(number) | GivenValue::Share(number) => number.into(),
        GivenValue::Places(places) => to_js(&places),
    };
    let given = object(numbers.given.into_iter().map(|given| (given.name, value(given.value))).collect());
    let answers = object(numbers.answers.into_iter().map(|(name, number)| (name, number.into())).collect());
    Ok(object(vec![("given", given), ("answers", answers)]))
}

pub fn fold_name(text: &str) -> String {
    JsString::from(text).normalize("NFKC").to_upper_case().into()
}

fn object(entries: Vec<(&str, JsValue)>) -> JsValue {
    let object = JsValue::from(Object::new());
    for (name, value) in entries {
        Reflect::set(&object, &name.into(), &value).unwrap_throw();
    }
    object
}

/// One plain object a row.
fn records(table: &Table) -> Array {
    let record = |row: usize| {
        let cell = |cells: &Cells| match cells {
            Cells::Numbers(values, _) => values[row].into(),
            Cells::Texts(texts) => english(&texts[row]).into(),
        };
        object(table.columns.iter().map(|column| (column.key, cell(&column.cells))).collect())
    };
    (0..table.rows).map(record).collect()
}
