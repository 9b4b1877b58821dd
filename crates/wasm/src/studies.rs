//! The simulations behind the views, on the page's thread and in its worker.

use crate::{
    convert::refuse,
    form::Form,
    packed::{pack, unpack},
};
use esa_explorer::internal::input::Choice;
use esa_views::views::studies::{self, Simulated, Subject};
use std::any::Any;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Studies(Box<dyn Simulated>);

impl Studies {
    /// What a view has started for its own subject.
    pub(crate) fn shown_as<T: Simulated>(&self) -> &T {
        (&*self.0 as &dyn Any).downcast_ref().expect("the page passes the studies of this subject")
    }
}

#[wasm_bindgen]
impl Studies {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "T.Subject")] subject: &str,
        form: &Form,
    ) -> Result<Self, JsValue> {
        let subject = Subject::named(subject).expect("TypeScript has checked the name");
        studies::start(subject, &form.given).map(Self).map_err(refuse)
    }

    #[wasm_bindgen(js_name = isFor)]
    pub fn is_for(&self, form: &Form) -> bool {
        self.0.is_for(&form.given)
    }

    #[wasm_bindgen(js_name = isFinished)]
    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    pub fn advance(&mut self) -> Result<f64, JsValue> {
        self.0.advance().map_err(refuse)
    }

    pub fn results(&self) -> Vec<u8> {
        pack(&self.0.results())
    }

    pub fn adopt(&mut self, results: &[u8]) -> Result<(), JsValue> {
        self.0.adopt_results(unpack(results)).map_err(refuse)
    }
}
