use crate::{
    convert::{read, refuse, to_js},
    figure::Figure,
    inputs::{Inputs, field},
};
use esa_views::{settings::Form, views::rack};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = aisleOutcome, unchecked_return_type = "T.Outcome")]
pub fn aisle_outcome(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, Form::aisle_inputs)?.outcome()))
}

/// Throws every fault of the aisle and of what is asked of its cranes.
#[wasm_bindgen(js_name = checkWorkload)]
pub fn check_workload(inputs: &Inputs) -> Result<(), JsValue> {
    read(&inputs.form, |form| form.aisle_inputs().zip(form.workload())).map(drop)
}

#[wasm_bindgen(js_name = aisleNote, unchecked_return_type = "T.Text")]
pub fn aisle_note(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, rack::note)?))
}

/// `along` and `up` are shares of the rack's sides.
#[wasm_bindgen(js_name = depotAt, unchecked_return_type = "T.Patch")]
pub fn depot_at(inputs: &Inputs, along: f64, up: f64) -> JsValue {
    to_js(&inputs.form.read(|form| form.depot_at([along, up])).unwrap_or_default())
}

#[wasm_bindgen(js_name = depotMoved, unchecked_return_type = "T.Patch")]
pub fn depot_moved(inputs: &Inputs, columns: f64, levels: f64) -> JsValue {
    to_js(&inputs.form.read(|form| form.depot_moved([columns, levels])).unwrap_or_default())
}

/// The settings that carry the aisle to the other views.
#[wasm_bindgen(unchecked_return_type = "T.Patch")]
pub fn carried(inputs: &Inputs) -> Result<JsValue, JsValue> {
    Ok(to_js(&read(&inputs.form, Form::aisle_inputs)?.carried()))
}

#[wasm_bindgen(unchecked_return_type = "T.Patch")]
pub fn convert(inputs: &Inputs, #[wasm_bindgen(unchecked_param_type = "T.Key")] key: &str, to: &str) -> JsValue {
    to_js(&inputs.form.convert(field(key).key, to))
}

#[wasm_bindgen(js_name = unitNames, unchecked_return_type = "[key: T.Key, unit: T.Text][]")]
pub fn unit_names(inputs: &Inputs) -> JsValue {
    to_js(&inputs.form.unit_names())
}

#[wasm_bindgen(unchecked_return_type = "T.Fault[]")]
pub fn hints(inputs: &Inputs) -> JsValue {
    to_js(&inputs.form.hints())
}

#[wasm_bindgen]
pub struct Gain(pub(crate) rack::Gain);

#[wasm_bindgen]
impl Gain {
    #[wasm_bindgen(constructor)]
    pub fn new(inputs: &Inputs) -> Result<Self, JsValue> {
        rack::Gain::start(read(&inputs.form, Form::aisle_inputs)?).map(Self).map_err(refuse)
    }

    #[wasm_bindgen(js_name = isFor)]
    pub fn is_for(&self, inputs: &Inputs) -> Result<bool, JsValue> {
        Ok(self.0.is_for(&read(&inputs.form, Form::aisle_inputs)?))
    }

    pub fn advance(&mut self) -> Result<f64, JsValue> {
        self.0.advance().map_err(refuse)
    }

    #[wasm_bindgen(js_name = isFinished)]
    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self, inputs: &Inputs) -> Result<JsValue, JsValue> {
        Ok(to_js(&read(&inputs.form, |form| rack::answer(&self.0, form))?))
    }

    pub fn drawing(&self, inputs: &Inputs) -> Result<Figure, JsValue> {
        Ok(Figure::new(read(&inputs.form, |form| rack::aisle_drawing(&self.0, form))?, &inputs.language))
    }

    pub fn curve(&self, inputs: &Inputs) -> Option<Figure> {
        rack::curve(&self.0).map(|picture| Figure::new(picture, &inputs.language))
    }

    pub fn practices(&self, inputs: &Inputs) -> Result<Figure, JsValue> {
        Ok(Figure::new(read(&inputs.form, |form| rack::practices(&self.0, None, form))?, &inputs.language))
    }

    #[wasm_bindgen(js_name = sizingAnswer, unchecked_return_type = "T.Text")]
    pub fn sizing_answer(&self, inputs: &Inputs) -> Result<JsValue, JsValue> {
        Ok(to_js(&read(&inputs.form, |form| rack::sizing_answer(&self.0, form))?))
    }

    pub fn sizing(&self, inputs: &Inputs) -> Result<Figure, JsValue> {
        Ok(Figure::new(read(&inputs.form, |form| rack::sizing(&self.0, form))?, &inputs.language))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text[]")]
    pub fn working(&self, inputs: &Inputs) -> Result<JsValue, JsValue> {
        Ok(to_js(&read(&inputs.form, |form| rack::working(&self.0, form))?))
    }
}
