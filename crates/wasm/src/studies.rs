//! The simulations behind the views: their plans on the page's thread, and their runs in its worker.

use crate::{
    convert::refuse,
    form::Form,
    packed::{pack, unpack},
};
use esa_explorer::internal::{aisle::StudyReport, input::Choice};
use esa_views::views::studies::{self, Subject};
use wasm_bindgen::prelude::*;

/// For `Studies`. Two forms give the same bytes exactly if they lead to the same reports.
#[wasm_bindgen(js_name = studyPlans)]
pub fn study_plans(
    #[wasm_bindgen(unchecked_param_type = "T.Subject")] subject: &str,
    form: &Form,
) -> Result<Vec<u8>, JsValue> {
    let subject = Subject::named(subject).expect("TypeScript has checked the name");
    Ok(pack(&studies::plans(subject, &form.given).map_err(refuse)?))
}

/// From the `Studies.reports` of a subject that has one plan.
pub(crate) fn only_report(reports: &[u8]) -> StudyReport {
    unpack::<Vec<StudyReport>>(reports).swap_remove(0)
}

#[wasm_bindgen]
pub struct Studies(studies::Studies);

#[wasm_bindgen]
impl Studies {
    #[wasm_bindgen(constructor)]
    pub fn new(plans: &[u8]) -> Self {
        Self(studies::Studies::new(unpack(plans)))
    }

    pub fn advance(&mut self) -> Result<f64, JsValue> {
        self.0.advance().map_err(refuse)
    }

    pub fn reports(&self) -> Vec<u8> {
        pack(&self.0.reports)
    }
}
