//! The wasm module that reads the user's files, plans their moves and replays their logs.

mod convert;
mod dispatcher;
mod importer;
mod packed;

fn main() {
    console_error_panic_hook::set_once();
}
