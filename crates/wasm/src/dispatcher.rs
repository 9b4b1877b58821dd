//! The library's `Dispatcher`, for `esa.createDispatcher`. www/api-types.ts documents it.

use crate::convert::{refuse, script_options, to_js};
use esa_explorer::{DispatchError, Location};
use esa_views::settings::Function;
use js_sys::{Error, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Dispatcher(esa_explorer::Dispatcher);

/// The arguments come as they are, so that a wrong one is refused by name and not converted.
#[wasm_bindgen]
impl Dispatcher {
    #[wasm_bindgen(constructor)]
    pub fn new(given: &JsValue) -> Result<Self, JsValue> {
        let (aisle, rule) = script_options(given, Function::CreateDispatcher)?.dispatcher_inputs().map_err(refuse)?;
        esa_explorer::Dispatcher::new(&aisle, &rule).map(Self).map_err(refuse)
    }

    #[wasm_bindgen(unchecked_return_type = "T.RackLocation")]
    pub fn choose(&mut self, item: &JsValue, time: &JsValue, next_retrieval: &JsValue) -> Result<JsValue, JsValue> {
        let has_retrieval = !next_retrieval.is_undefined() && !next_retrieval.is_null();
        let retrieval = has_retrieval.then(|| location_of(next_retrieval)).transpose()?;
        Ok(to_js(&self.0.choose(&item_of(item)?, seconds_of(time)?, retrieval).map_err(refused)?))
    }

    pub fn stored(&mut self, item: &JsValue, location: &JsValue, time: &JsValue) -> Result<(), JsValue> {
        self.0.stored(&item_of(item)?, location_of(location)?, seconds_of(time)?).map_err(refused)
    }

    pub fn retrieved(&mut self, location: &JsValue, time: &JsValue) -> Result<(), JsValue> {
        self.0.retrieved(location_of(location)?, seconds_of(time)?).map_err(refused)
    }

    pub fn block(&mut self, location: &JsValue) -> Result<(), JsValue> {
        self.0.block(location_of(location)?).map_err(refused)
    }
}

fn error_with_code(message: &str, code: &str) -> JsValue {
    let error = JsValue::from(Error::new(message));
    Reflect::set(&error, &"code".into(), &code.into()).unwrap_throw();
    error
}

fn refused(error: DispatchError) -> JsValue {
    error_with_code(&error.to_string(), error.code())
}

fn seconds_of(time: &JsValue) -> Result<f64, JsValue> {
    let seconds = time.as_f64().filter(|seconds| seconds.is_finite());
    seconds.ok_or_else(|| error_with_code("time must be a number of seconds.", "bad-argument"))
}

fn item_of(item: &JsValue) -> Result<String, JsValue> {
    item.as_string().ok_or_else(|| error_with_code("item must be a string.", "bad-argument"))
}

fn location_of(location: &JsValue) -> Result<Location, JsValue> {
    let part = |name: &str| {
        let number = Reflect::get(location, &name.into()).ok().and_then(|value| value.as_f64());
        let whole = number.filter(|&number| f64::from(number as u32) == number).map(|number| number as u32);
        whole.ok_or_else(|| {
            error_with_code(&format!("A location's {name} must be a whole number from 0."), "bad-argument")
        })
    };
    Ok(Location { column: part("column")?, level: part("level")?, side: part("side")? })
}
