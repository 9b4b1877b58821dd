//! The wasm module that reads the user's files and plans their moves.

mod convert;
mod importer;
mod packed;

fn main() {
    console_error_panic_hook::set_once();
}
