//! The user's files on their way to a plan or a replay. An `Importer` works in the page's worker, or for a script. It
//! draws nothing: `esa-views` makes the words and pictures of what it has found.

mod cache;
pub mod cautions;
mod errors;
mod importer;
mod inputs;
mod log_summary;
mod replaying;
mod saved_description;
mod script_faults;
mod script_plan;
mod script_replay;

pub use errors::{ImportError, NoReplay};
pub use importer::{ImportRequest, ImportStep, Importer};
pub use inputs::{PlanInputs, Purpose, ReplayInputs, ReplayQuestion};
pub use log_summary::LogSummary;
pub use replaying::ComparedRules;
pub use saved_description::SavedDescription;
pub use script_faults::ScriptProblem;
pub use script_plan::{AislePlan, NamedMove, Plan};
pub use script_replay::ScriptReplay;
