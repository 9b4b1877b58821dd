//! The cranes that the page advances frame by frame, and the pictures of the long runs.

use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
    studies::only_report,
};
use esa_explorer::internal::{input::Choice, sim::RackEvent};
use esa_views::views::simulate::{self, long_run};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Playback(simulate::Playback);

fn event(name: &str) -> RackEvent {
    RackEvent::named(name).expect("TypeScript has checked the name")
}

#[wasm_bindgen]
impl Playback {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form) -> Result<Self, JsValue> {
        Ok(Self(simulate::Playback::new(form.given.simulate_inputs().map_err(refuse)?)))
    }

    pub fn adopt(&mut self, form: &Form) -> Result<bool, JsValue> {
        Ok(self.0.adopt(form.given.simulate_inputs().map_err(refuse)?))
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

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn introduction(&self) -> JsValue {
        to_js(&self.0.introduction())
    }

    pub fn racks(&self, language: &Language) -> Figure {
        Figure::new(self.0.racks(), language)
    }

    #[wasm_bindgen(js_name = runningMeans)]
    pub fn running_means(&self, language: &Language) -> Figure {
        Figure::new(self.0.running_means(), language)
    }
}

#[wasm_bindgen(js_name = curveTestFigure)]
pub fn curve_test_figure(form: &Form, reports: &[u8]) -> Result<Figure, JsValue> {
    let inputs = form.given.simulate_inputs().map_err(refuse)?;
    Ok(Figure::new(long_run::curve_test_picture(&inputs, &only_report(reports)), &form.language))
}

#[wasm_bindgen(js_name = policyRankingFigure)]
pub fn policy_ranking_figure(form: &Form, reports: &[u8]) -> Result<Figure, JsValue> {
    let inputs = form.given.simulate_inputs().map_err(refuse)?;
    Ok(Figure::new(long_run::policy_ranking_picture(&inputs, &only_report(reports)), &form.language))
}
