//! The wasm module of all the views: all of core.rs, and the others with their simulations and the user's files.

mod aisle_form;
mod api;
mod canvas;
mod convert;
mod design;
mod dispatcher;
mod exercise;
mod explain;
mod figure;
mod form;
mod importer;
mod lesson;
mod letter_widths;
mod optimize;
mod packed;
mod rack;
mod replay;
mod sensitivity;
mod settings;
mod simulate;
mod snapshots;
mod studies;
mod teacher;

fn main() {
    console_error_panic_hook::set_once();
}
