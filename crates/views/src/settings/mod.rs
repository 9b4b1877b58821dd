//! From what people and scripts give to checked values. The page's form, its link and the API all come through here:
//! `all` declares each setting, a `Form` holds what was given, and the `…_inputs` files read it.

mod aisle_inputs;
pub mod all;
mod class_inputs;
mod form;
mod hints;
pub mod options;
mod presets;
mod setting;
mod simulate_inputs;
#[cfg(test)]
mod tests;
mod typed_number;
mod unit_conversion;
mod units;
mod warehouse_inputs;

pub use aisle_inputs::AisleInputs;
pub use class_inputs::PlanInputs;
pub(crate) use class_inputs::class_table;
pub use form::{Fault, Form, Value};
pub use presets::presets;
pub use setting::{Field, Patch, Setting, Slider, Typed};
pub use simulate_inputs::SimulateInputs;
pub use units::Unit;
pub(crate) use warehouse_inputs::TimeUnit;
pub use warehouse_inputs::WarehouseInputs;
