//! The wasm module of the first load: the Optimize and Sensitivity views, and the functions of `esa`.
//! This crate is the only code that knows the browser. It converts values and holds no rules.

mod api;
mod canvas;
mod convert;
mod figure;
mod form;
mod letter_widths;
mod optimize;
mod sensitivity;
mod settings;

fn main() {
    console_error_panic_hook::set_once();
}
