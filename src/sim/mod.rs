//! The crane at work, slot by slot. docs/simulator.md defines what is simulated.

mod batch;
mod mix;
mod open_slots;
mod pairing;
#[warn(missing_docs)]
mod policy;
mod random;
mod run;
mod running_saving;
mod settling;
#[warn(missing_docs)]
mod statistics;
mod stocked_rack;
#[cfg(test)]
mod tests;
mod trip;
mod twin_racks;

pub use batch::Batch;
pub use mix::{Mix, SingleStorage};
pub(crate) use open_slots::OpenSlots;
pub use policy::Policy;
pub use random::Random;
pub use run::{CYCLES, DUAL_SHARE, MOST_SLOTS, RunSetup, SEED, check_size};
pub use statistics::{Estimate, EstimateExt, Measured, Saving};
pub use stocked_rack::{ClassZone, LaneWork};
pub use trip::Trip;
pub use twin_racks::{RackEvent, TwinRacks, WorkingRack};
