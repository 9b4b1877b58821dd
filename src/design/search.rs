//! Tries one number of aisles after the other, and for each its racks in their order.

use super::{Bottleneck, Design, DesignPlan, Designs, plan::MOST_AISLES};
use crate::{
    aisle::{Cycle, Study, ranges},
    input::{Error, ErrorKind},
    rack::Grid,
};
use std::collections::BTreeMap;

const WANTED_DESIGNS: usize = 3;

/// What is known of a rack. Many numbers of aisles may come to the same one.
#[derive(Clone, Copy)]
enum Known {
    /// The depot, the method or the simulator does not fit its shape.
    Unfit,
    NoFasterThan(Cycle),
    Timed(Cycle),
}

/// To stop it, drop it.
pub struct DesignSearch {
    plan: DesignPlan,
    aisles: u32,
    /// Those that are left to try for so many aisles, the next one last.
    racks: Vec<Grid>,
    /// By columns and levels.
    known: BTreeMap<(u32, u32), Known>,
    /// Of the next rack.
    study: Option<Study>,
    studies_since_a_design: u32,
    designs: Vec<Design>,
    /// Whether a rack before the first design was too slow.
    was_too_slow: bool,
    first_misfit: Option<Error>,
}

impl DesignSearch {
    pub fn new(plan: DesignPlan) -> Self {
        Self {
            aisles: plan.least_aisles() - 1,
            plan,
            racks: Vec::new(),
            known: BTreeMap::new(),
            study: None,
            studies_since_a_design: 0,
            designs: Vec::new(),
            was_too_slow: false,
            first_misfit: None,
        }
    }

    pub fn run(plan: DesignPlan) -> Result<Designs, Error> {
        let mut search = Self::new(plan);
        while search.advance()? < 1.0 {}
        Ok(search.designs())
    }

    /// Works for about a millisecond at most, and gives the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> Result<f64, Error> {
        let is_at_the_end = self.racks.is_empty() && self.aisles == MOST_AISLES;
        let step = match self.racks.last() {
            _ if self.designs.len() == WANTED_DESIGNS => return Ok(1.0),
            _ if is_at_the_end => Err(self.why_nothing_fits()),
            Some(&rack) => self.try_rack(rack),
            None => {
                self.aisles += 1;
                self.racks = self.plan.racks(self.aisles);
                self.racks.reverse();
                Ok(0.0)
            }
        };
        match step {
            Ok(share_of_study) => {
                // Nobody knows how many studies a design will take, so each covers a part of what is left.
                let left = 1.0 / (1.0 + (f64::from(self.studies_since_a_design) + share_of_study) / 2.0);
                Ok(((self.designs.len() as f64 + 1.0 - left) / WANTED_DESIGNS as f64).min(1.0))
            }
            Err(error) if self.designs.is_empty() => Err(error),
            // More aisles may be too small for a block or a class.
            Err(_) => Ok(1.0),
        }
    }

    /// It has at least one design once `advance` has given 1.
    pub fn designs(&self) -> Designs {
        let has_several_aisles = self.designs.first().is_some_and(|design| design.aisles > 1);
        let decided_by = match self.plan.requirements.max_length {
            _ if self.was_too_slow => Bottleneck::Demand,
            Some(_) if has_several_aisles => Bottleneck::Hall,
            _ => Bottleneck::Stock,
        };
        Designs { designs: self.designs.clone(), decided_by }
    }

    fn why_nothing_fits(&self) -> Error {
        let too_much_demand = Error::new(ranges::DEMAND.field, ErrorKind::TooManyAisles { max: MOST_AISLES });
        self.first_misfit.clone().filter(|_| !self.was_too_slow).unwrap_or(too_much_demand)
    }

    /// Gives the progress of the rack's study, if one is under way.
    fn try_rack(&mut self, rack: Grid) -> Result<f64, Error> {
        if let Some(study) = &mut self.study {
            let progress = study.advance()?;
            if progress < 1.0 {
                return Ok(progress);
            }
            let cycle = study.report().cycle(self.plan.requirements.method).expect("the study has timed its method");
            self.known.insert((rack.columns, rack.levels), Known::Timed(cycle));
            self.study = None;
            self.studies_since_a_design += 1;
        }
        let known = match self.look_at(rack) {
            Err(error) if is_about_the_shape(&error) => {
                self.first_misfit.get_or_insert(error);
                Known::Unfit
            }
            other => other?,
        };
        self.known.insert((rack.columns, rack.levels), known);
        if self.study.is_none() {
            self.judge(rack, known);
        }
        Ok(0.0)
    }

    /// Times the rack only if it may be fast enough. That may start a study.
    fn look_at(&mut self, rack: Grid) -> Result<Known, Error> {
        let least = match self.known.get(&(rack.columns, rack.levels)) {
            Some(&Known::NoFasterThan(least)) => Some(least),
            Some(&known) => return Ok(known),
            None => self.plan.equipment.check_stations(rack).map(|()| self.plan.least_cycle(rack))?,
        };
        if let Some(least) = least.filter(|&least| self.plan.design(self.aisles, rack, least).is_none()) {
            return Ok(Known::NoFasterThan(least));
        }
        match self.plan.formula(rack)? {
            Some(formula) => Ok(Known::Timed(formula.cycle(&self.plan.equipment))),
            None => {
                self.study = Some(Study::start(self.plan.study_of(rack)?)?);
                Ok(least.map_or(Known::Unfit, Known::NoFasterThan))
            }
        }
    }

    fn judge(&mut self, rack: Grid, known: Known) {
        let design = if let Known::Timed(cycle) = known { self.plan.design(self.aisles, rack, cycle) } else { None };
        if let Some(design) = design {
            self.designs.push(design);
            self.racks.clear();
            self.studies_since_a_design = 0;
        } else {
            self.was_too_slow |= self.designs.is_empty() && !matches!(known, Known::Unfit);
            self.racks.pop();
        }
    }
}

fn is_about_the_shape(error: &Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::StationTooHigh { .. }
            | ErrorKind::StationTooFar { .. }
            | ErrorKind::NoFemPoints
            | ErrorKind::AisleSize { .. }
            | ErrorKind::SimulatedSize { .. }
            | ErrorKind::ImplausibleTimes { .. }
    )
}
