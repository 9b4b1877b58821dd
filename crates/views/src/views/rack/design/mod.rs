//! How many cranes, for someone who knows the stock and the hall.

mod drawing;
mod report;
mod seasons;
mod study;
#[cfg(test)]
mod tests;

pub use report::DesignReport;
use study::Wait;
pub use study::{DesignStudy, Studied};

use crate::settings::DesignInputs;
use esa_explorer::{Design, Designs, Error, internal::design::DesignSearch};
use esa_text::{Text, format};

pub struct DesignAnswers {
    pub inputs: DesignInputs,
    pub found: Designs,
    /// Once the study has ended.
    waits: Option<Vec<Wait>>,
}

impl DesignAnswers {
    /// A formula needs no study for its designs, but only for their waits. A simulated method has no answer without one.
    pub fn new(inputs: DesignInputs, studied: Option<Studied>) -> Result<Option<Self>, Error> {
        Ok(match studied {
            Some(Studied { found, waits }) => Some(Self { inputs, found, waits: Some(waits) }),
            None if inputs.plan.is_simulated() => None,
            None => Some(Self { found: DesignSearch::run(inputs.plan.clone())?, inputs, waits: None }),
        })
    }

    fn smallest(&self) -> &Design {
        &self.found.designs[0]
    }

    /// Of the racks on one side of an aisle, in metres.
    fn rack_depth(&self) -> f64 {
        f64::from(self.inputs.plan.depth) * self.inputs.load_depth
    }

    /// Across all its racks and aisles, in metres.
    fn width(&self, design: &Design) -> f64 {
        f64::from(design.aisles) * (self.inputs.aisle_width + f64::from(self.inputs.plan.sides) * self.rack_depth())
    }

    /// In the user's unit, without its name.
    fn length(&self, metres: f64) -> Text {
        format::short(format::to_figures(metres / self.inputs.metres_in_unit, 4))
    }
}
