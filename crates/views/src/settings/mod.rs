//! From what people and scripts give to checked values. The page's form, its link and the API all come through here:
//! `all` declares each setting, a `Form` holds what was given, and the `…_inputs` files check it into a struct for
//! each view. `restrictions` says what is hidden, locked or asked, and `changes` what a link, a change or Reset comes to.

mod aisle_inputs;
pub mod all;
mod changes;
mod class_inputs;
mod design_inputs;
mod fault;
mod form;
mod hints;
mod homework_inputs;
mod lesson_inputs;
mod optimize_inputs;
mod options;
mod presets;
mod rack_inputs;
mod replay_inputs;
mod restrictions;
mod script_inputs;
mod sensitivity_inputs;
mod setting;
mod simulate_inputs;
#[cfg(test)]
mod tests;
mod typed;
mod typed_number;
mod unit_conversion;
mod units;
mod users;
mod warehouse_inputs;

pub use aisle_inputs::AisleInputs;
pub use changes::read_link;
pub(crate) use class_inputs::class_table;
pub use design_inputs::DesignInputs;
pub(crate) use fault::require_all;
pub use fault::{Checked, Fault, Faults};
pub use form::{Form, Value};
pub use hints::Hint;
pub use lesson_inputs::LessonInputs;
pub use optimize_inputs::OptimizeInputs;
pub use options::Options;
pub use presets::presets;
pub(crate) use rack_inputs::Sizing;
pub use rack_inputs::{ClassesInputs, CranesInputs, GainInputs};
pub use restrictions::Restrictions;
pub use script_inputs::{AisleRunInputs, ThroughputInputs};
pub use sensitivity_inputs::SensitivityInputs;
pub use setting::{Field, Patch, Setting, Slider};
pub use simulate_inputs::SimulateInputs;
pub use typed::Typed;
pub use units::Unit;
pub use users::{Function, Place, Topic, View};
pub(crate) use warehouse_inputs::TimeUnit;
pub use warehouse_inputs::WarehouseInputs;
