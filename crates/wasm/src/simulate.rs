//! Simulations that the page advances a little at a time.

use crate::{
    convert::{Language, read, refuse, to_js},
    figure::Figure,
    inputs::Inputs,
};
use esa_explorer::internal::{input::Choice, sim::RackEvent};
use esa_views::{settings::Form, views::simulate};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Playback(simulate::Playback);

fn event(name: &str) -> RackEvent {
    RackEvent::named(name).expect("TypeScript has checked the name")
}

#[wasm_bindgen]
impl Playback {
    #[wasm_bindgen(constructor)]
    pub fn new(inputs: &Inputs) -> Result<Self, JsValue> {
        Ok(Self(simulate::Playback::new(read(&inputs.form, Form::simulate_inputs)?)))
    }

    pub fn adopt(&mut self, inputs: &Inputs) -> Result<bool, JsValue> {
        Ok(self.0.adopt(read(&inputs.form, Form::simulate_inputs)?))
    }

    #[wasm_bindgen(js_name = isSettled)]
    pub fn is_settled(&self) -> bool {
        self.0.is_settled()
    }

    #[wasm_bindgen(js_name = hasStarted)]
    pub fn has_started(&self) -> bool {
        self.0.has_started()
    }

    pub fn step(&mut self) {
        self.0.step();
    }

    pub fn travel(&mut self, seconds: f64) -> f64 {
        self.0.travel(seconds)
    }

    pub fn rush(&mut self) {
        self.0.rush();
    }

    #[wasm_bindgen(js_name = canBegin)]
    pub fn can_begin(&self, #[wasm_bindgen(unchecked_param_type = "T.RackEvent")] name: &str) -> bool {
        self.0.can_begin(event(name))
    }

    pub fn begin(&mut self, #[wasm_bindgen(unchecked_param_type = "T.RackEvent")] name: &str) {
        self.0.begin(event(name));
    }

    #[wasm_bindgen(js_name = tripsLeft)]
    pub fn trips_left(&self) -> u32 {
        self.0.trips_left()
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self) -> JsValue {
        to_js(&self.0.answer())
    }

    pub fn racks(&self, language: &Language) -> Figure {
        Figure::new(self.0.racks(), language)
    }

    #[wasm_bindgen(js_name = runningMeans)]
    pub fn running_means(&self, language: &Language) -> Figure {
        Figure::new(self.0.running_means(), language)
    }
}

#[wasm_bindgen]
pub struct LongRun(simulate::LongRun);

#[wasm_bindgen]
impl LongRun {
    #[wasm_bindgen(js_name = curveTest)]
    pub fn curve_test(inputs: &Inputs) -> Result<Self, JsValue> {
        simulate::LongRun::curve_test(read(&inputs.form, Form::simulate_inputs)?).map(Self).map_err(refuse)
    }

    #[wasm_bindgen(js_name = policyRanking)]
    pub fn policy_ranking(inputs: &Inputs) -> Result<Self, JsValue> {
        simulate::LongRun::policy_ranking(read(&inputs.form, Form::simulate_inputs)?).map(Self).map_err(refuse)
    }

    pub fn adopt(&mut self, inputs: &Inputs) -> Result<bool, JsValue> {
        Ok(self.0.adopt(read(&inputs.form, Form::simulate_inputs)?))
    }

    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    pub fn picture(&self, language: &Language) -> Figure {
        Figure::new(self.0.picture(), language)
    }
}
