//! Your rack's questions. Each is shown from its form, and from the reports of that form's plans as far as they are
//! known.

use crate::{
    convert::{Language, refuse, to_js},
    figure::Figure,
    form::Form,
    packed::unpack,
    studies::only_report,
};
use esa_explorer::internal::aisle::StudyReport;
use esa_views::{
    settings::{ClassesInputs, CranesInputs, GainInputs},
    views::rack::{self, Gain, class_sweep, mix_sweep, mixed_gain},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = unusedDualShare, unchecked_return_type = "T.Text")]
pub fn unused_dual_share(form: &Form) -> JsValue {
    to_js(&rack::unused_dual_share(&form.given))
}

/// Whether some of the crane's commands are single ones.
#[wasm_bindgen(js_name = hasSingles)]
pub fn has_singles(form: &Form) -> Result<bool, JsValue> {
    Ok(form.given.gain_inputs().map_err(refuse)?.mix.is_some())
}

#[wasm_bindgen]
pub struct GainAnswers {
    inputs: GainInputs,
    gain: Gain,
    language: Language,
}

#[wasm_bindgen]
impl GainAnswers {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form, reports: Option<Vec<u8>>) -> Result<Self, JsValue> {
        let inputs = form.given.gain_inputs().map_err(refuse)?;
        let gain = Gain::of_aisle(&inputs.aisle, reports.as_deref().map(only_report)).map_err(refuse)?;
        Ok(Self { inputs, gain, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn note(&self) -> JsValue {
        to_js(&rack::note(&self.inputs))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer | null")]
    pub fn answer(&self) -> JsValue {
        to_js(&rack::answer(&self.gain, self.inputs.today))
    }

    #[wasm_bindgen(js_name = mixedAnswer, unchecked_return_type = "T.Answer")]
    pub fn mixed_answer(&self, reports: &[u8]) -> Result<JsValue, JsValue> {
        Ok(to_js(&mixed_gain::answer(&self.inputs, &only_report(reports)).map_err(refuse)?))
    }

    #[wasm_bindgen(js_name = againstMix)]
    pub fn against_mix(&self, reports: &[u8]) -> Figure {
        Figure::new(mix_sweep::picture(&self.inputs, &only_report(reports)), &self.language)
    }

    pub fn drawing(&self) -> Figure {
        Figure::new(rack::aisle_drawing(&self.gain, self.inputs.today), &self.language)
    }

    pub fn curve(&self) -> Option<Figure> {
        Some(Figure::new(rack::curve(&self.gain)?, &self.language))
    }

    pub fn practices(&self) -> Option<Figure> {
        Some(Figure::new(rack::practices(&self.gain, None, self.inputs.today)?, &self.language))
    }
}

/// It throws the faults of the workload together with those of the aisle.
#[wasm_bindgen(js_name = checkCranes)]
pub fn check_cranes(form: &Form) -> Result<(), JsValue> {
    form.given.cranes_inputs().map(drop).map_err(refuse)
}

#[wasm_bindgen]
pub struct CranesAnswers {
    inputs: CranesInputs,
    gain: Gain,
    language: Language,
}

#[wasm_bindgen]
impl CranesAnswers {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form, reports: Option<Vec<u8>>) -> Result<Self, JsValue> {
        let inputs = form.given.cranes_inputs().map_err(refuse)?;
        let gain = Gain::of_aisle(&inputs.aisle, reports.as_deref().map(only_report)).map_err(refuse)?;
        Ok(Self { inputs, gain, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn answer(&self) -> JsValue {
        to_js(&rack::sizing_answer(&self.gain, &self.inputs))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text")]
    pub fn note(&self) -> JsValue {
        to_js(&rack::sizing_note(&self.gain, &self.inputs))
    }

    pub fn chart(&self) -> Figure {
        Figure::new(rack::sizing(&self.gain, &self.inputs), &self.language)
    }

    #[wasm_bindgen(unchecked_return_type = "T.Text[]")]
    pub fn working(&self) -> JsValue {
        to_js(&rack::working(&self.gain, &self.inputs))
    }
}

#[wasm_bindgen]
pub struct ClassesAnswers {
    inputs: ClassesInputs,
    gain: Gain,
    language: Language,
}

#[wasm_bindgen]
impl ClassesAnswers {
    #[wasm_bindgen(constructor)]
    pub fn new(form: &Form, reports: Option<Vec<u8>>) -> Result<Self, JsValue> {
        let inputs = form.given.classes_inputs().map_err(refuse)?;
        let gain = Gain::of_classes(&inputs.aisle, reports.as_deref().map(only_report)).map_err(refuse)?;
        Ok(Self { inputs, gain, language: form.language.clone() })
    }

    #[wasm_bindgen(unchecked_return_type = "T.Answer")]
    pub fn answer(&self, without_classes: Option<Vec<u8>>) -> JsValue {
        let plain = without_classes.and_then(|report| self.plain(&report));
        to_js(&rack::class_answer(&self.gain, plain.as_ref()))
    }

    /// The same aisle without classes.
    fn plain(&self, report: &[u8]) -> Option<Gain> {
        Gain::of_aisle(&self.inputs.aisle.without_classes(), Some(only_report(report))).ok()
    }

    pub fn zones(&self) -> Figure {
        Figure::new(rack::zones(&self.gain), &self.language)
    }

    /// Beside the practices of the aisle without classes.
    pub fn practices(&self, without_classes: &[u8]) -> Option<Figure> {
        let plain = self.plain(without_classes)?;
        let picture = rack::practices(&plain, Some(&self.gain), self.inputs.today)?;
        Some(Figure::new(picture, &self.language))
    }

    pub fn sweep(&self, reports: &[u8]) -> Option<Figure> {
        let picture = class_sweep::picture(&self.inputs.aisle, &unpack::<Vec<StudyReport>>(reports))?;
        Some(Figure::new(picture, &self.language))
    }
}
