//! The crane at work, slot by slot. docs/simulator.md defines what is simulated.

mod demo;
mod open_slots;
mod pairing;
mod policy;
mod random;
mod run;
mod simulation;
mod statistics;
mod store;
#[cfg(test)]
mod tests;

pub(crate) use demo::{Demo, Event, Lane};
pub use policy::Policy;
pub(crate) use run::{CYCLES, Experiment, MOST_SLOTS, Run, SEED, check_size};
pub use simulation::Simulation;
pub use statistics::Estimate;
pub(crate) use statistics::Saving;
pub(crate) use store::Trip;
