//! From what people and scripts give to checked values. The page's form, its link and the API all come through here.

mod aisle;
mod fields;
mod number;
mod reader;
mod scenario;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use aisle::Site;
pub(crate) use fields::{PRESETS, Patch, fields};
pub(crate) use reader::{Form, Value};
pub(crate) use scenario::{Scenario, Trial, Unit};
