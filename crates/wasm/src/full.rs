//! The whole engine: all of core.rs, the other views, and `esa.plan`.

mod api;
mod bin_list;
mod canvas;
mod classes;
mod convert;
mod explain;
mod figure;
mod inputs;
mod letter_widths;
mod log;
mod optimize;
mod rack;
mod sensitivity;
mod simulate;

fn main() {
    console_error_panic_hook::set_once();
}
