use crate::{
    convert::{Language, english, read, script_form, to_js},
    figure::Figure,
    inputs::Inputs,
    log::MovementLog,
    rack::Gain,
};
use esa_lists::bin_list;
use esa_text::table::Table;
use esa_views::{
    settings::{self, Form, options},
    views::rack::BinListJob,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "#refusal")]
extern "C" {
    pub fn refusal(reason: JsValue) -> JsValue;
}

#[wasm_bindgen(js_name = checkBytes)]
pub fn check_bytes(bytes: f64) -> Result<(), JsValue> {
    bin_list::check_bytes(bytes).map_err(|reason| refusal(to_js(&reason)))
}

#[wasm_bindgen(js_name = sampleList)]
pub fn sample_list() -> String {
    bin_list::sample()
}

#[wasm_bindgen]
pub struct PlanInputs(settings::PlanInputs);

#[wasm_bindgen]
impl PlanInputs {
    #[wasm_bindgen(js_name = fromInputs)]
    pub fn from_inputs(inputs: &Inputs) -> Result<Self, JsValue> {
        read(&inputs.form, Form::plan_inputs).map(Self)
    }

    #[wasm_bindgen(js_name = fromOptions)]
    pub fn from_options(given: &JsValue) -> Result<Self, JsValue> {
        read(&script_form(given, &options::PLAN)?, Form::plan_inputs).map(Self)
    }
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Export {
    Moves,
    Ranking,
    Problems,
}

#[wasm_bindgen]
pub struct BinList(BinListJob);

#[wasm_bindgen]
impl BinList {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Result<Self, JsValue> {
        BinListJob::new(text).map(Self).map_err(|reason| refusal(to_js(&reason)))
    }

    #[wasm_bindgen(js_name = setStock)]
    pub fn set_stock(&mut self, text: Option<String>) -> Result<(), JsValue> {
        self.0.set_stock(text.as_deref()).map_err(|reason| refusal(to_js(&reason)))
    }

    #[wasm_bindgen(js_name = setLog)]
    pub fn set_log(&mut self, log: &MovementLog) {
        self.0.set_log(Some(&log.0));
    }

    #[wasm_bindgen(js_name = dropLog)]
    pub fn drop_log(&mut self) {
        self.0.set_log(None);
    }

    /// Reads the rows into aisles, with the user's answers to the choices named by `keys`.
    #[wasm_bindgen(unchecked_return_type = "T.Findings")]
    pub fn read(&mut self, keys: Vec<String>, answers: Vec<String>, most_problems: usize) -> JsValue {
        self.0.read(&keys.into_iter().zip(answers).collect::<Vec<_>>());
        to_js(&self.0.reading.findings(most_problems))
    }

    pub fn plan(&mut self, aisle: usize, inputs: &PlanInputs) {
        self.0.plan(aisle, &inputs.0);
    }

    pub fn racks(&self, aisle: usize, inputs: &PlanInputs, language: &Language) -> Figure {
        Figure::new(self.0.racks(aisle, &inputs.0), language)
    }

    pub fn example(inputs: &PlanInputs, language: &Language) -> Option<Figure> {
        BinListJob::example(&inputs.0).map(|picture| Figure::new(picture, language))
    }

    #[wasm_bindgen(js_name = rackSettings, unchecked_return_type = "T.Patch")]
    pub fn rack_settings(&self, aisle: usize, inputs: &Inputs) -> JsValue {
        to_js(&self.0.rack_settings(aisle, &inputs.form))
    }

    #[wasm_bindgen(js_name = savingCurve)]
    pub fn saving_curve(&self, aisle: usize, language: &Language) -> Option<Figure> {
        self.0.saving_curve(aisle).map(|picture| Figure::new(picture, language))
    }

    pub fn gain(&self, aisle: usize) -> Option<Gain> {
        self.0.gain(aisle).map(Gain)
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self, aisle: usize, gain: Option<Gain>) -> JsValue {
        to_js(&self.0.answer(aisle, gain.as_ref().map(|gain| &gain.0)))
    }

    #[wasm_bindgen(js_name = moveSheet, unchecked_return_type = "T.Text[][]")]
    pub fn move_sheet(&self, aisle: usize, most: usize) -> JsValue {
        to_js(&self.0.move_sheet(aisle, most))
    }

    pub fn csv(&self, export: Export, separator: char, decimal_comma: bool, language: &Language) -> String {
        self.table(export).csv(separator, decimal_comma, &|text| language.render(text))
    }

    #[wasm_bindgen(unchecked_return_type = "(string | number)[][]")]
    pub fn cells(&self, export: Export, language: &Language) -> JsValue {
        to_js(&self.table(export).cells(&|text| language.render(text)))
    }

    fn table(&self, export: Export) -> Table {
        match export {
            Export::Moves => self.0.move_list(),
            Export::Ranking => self.0.ranking(),
            Export::Problems => self.0.problem_list(),
        }
    }

    #[wasm_bindgen(unchecked_return_type = "T.AislePlan[]")]
    pub fn plans(&self) -> JsValue {
        to_js(&self.0.aisle_plans(&english))
    }
}
