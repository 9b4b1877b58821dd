//! Your rack's questions. Each is shown from its inputs and the `Studies` of its aisle.

use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
    studies::Studies,
};
use esa_views::{
    settings,
    views::rack::{self, ClassSweep, MixSweep, MixedGain},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = unusedDualShare, unchecked_return_type = "T.Text")]
pub fn unused_dual_share(form: &Form) -> JsValue {
    to_js(&rack::unused_dual_share(&form.given))
}

#[wasm_bindgen]
pub struct GainInputs {
    inputs: settings::GainInputs,
    language: Language,
}

#[wasm_bindgen]
impl GainInputs {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form) -> Result<Self, JsValue> {
        Ok(Self { inputs: form.given.gain_inputs().map_err(refuse)?, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn note(&self) -> JsValue {
        to_js(&rack::note(&self.inputs))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer | null")]
    pub fn answer(&self, gain: &Studies) -> JsValue {
        to_js(&rack::answer(gain.shown_as(), self.inputs.today))
    }

    #[wasm_bindgen(js_name = hasSingles)]
    pub fn has_singles(&self) -> bool {
        self.inputs.mix.is_some()
    }

    #[wasm_bindgen(js_name = mixedAnswer, unchecked_return_type = "T.Answer | null")]
    pub fn mixed_answer(&self, mixed: &Studies) -> JsValue {
        to_js(&mixed.shown_as::<MixedGain>().answer())
    }

    #[wasm_bindgen(js_name = againstMix)]
    pub fn against_mix(&self, sweep: &Studies) -> Option<Figure> {
        Some(Figure::new(sweep.shown_as::<MixSweep>().picture(self.inputs.mix)?, &self.language))
    }

    pub fn drawing(&self, gain: &Studies) -> Figure {
        Figure::new(rack::aisle_drawing(gain.shown_as(), self.inputs.today), &self.language)
    }

    pub fn curve(&self, gain: &Studies) -> Option<Figure> {
        Some(Figure::new(rack::curve(gain.shown_as())?, &self.language))
    }

    pub fn practices(&self, gain: &Studies) -> Option<Figure> {
        Some(Figure::new(rack::practices(gain.shown_as(), None, self.inputs.today)?, &self.language))
    }
}

#[wasm_bindgen]
pub struct CranesInputs {
    inputs: settings::CranesInputs,
    language: Language,
}

#[wasm_bindgen]
impl CranesInputs {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form) -> Result<Self, JsValue> {
        Ok(Self { inputs: form.given.cranes_inputs().map_err(refuse)?, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn answer(&self, gain: &Studies) -> JsValue {
        to_js(&rack::sizing_answer(gain.shown_as(), &self.inputs))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn note(&self, gain: &Studies) -> JsValue {
        to_js(&rack::sizing_note(gain.shown_as(), &self.inputs))
    }

    pub fn chart(&self, gain: &Studies) -> Figure {
        Figure::new(rack::sizing(gain.shown_as(), &self.inputs), &self.language)
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text[]")]
    pub fn working(&self, gain: &Studies) -> JsValue {
        to_js(&rack::working(gain.shown_as(), &self.inputs))
    }
}

#[wasm_bindgen]
pub struct ClassesInputs {
    inputs: settings::ClassesInputs,
    language: Language,
}

#[wasm_bindgen]
impl ClassesInputs {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form) -> Result<Self, JsValue> {
        Ok(Self { inputs: form.given.classes_inputs().map_err(refuse)?, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self, classes: &Studies) -> JsValue {
        to_js(&rack::class_answer(classes.shown_as()))
    }

    pub fn zones(&self, classes: &Studies) -> Figure {
        Figure::new(rack::zones(classes.shown_as()), &self.language)
    }

    pub fn practices(&self, gain: &Studies, classes: &Studies) -> Option<Figure> {
        let picture = rack::practices(gain.shown_as(), Some(classes.shown_as()), self.inputs.today)?;
        Some(Figure::new(picture, &self.language))
    }

    pub fn sweep(&self, sweep: &Studies) -> Option<Figure> {
        Some(Figure::new(sweep.shown_as::<ClassSweep>().picture()?, &self.language))
    }
}
