//! Values that pass between the page's thread and its worker, or between two wasm modules, as bytes that no script reads.

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::UnwrapThrowExt;

pub fn pack(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).unwrap_throw()
}

pub fn unpack<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).unwrap_throw()
}
