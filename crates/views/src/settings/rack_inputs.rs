//! Reading the settings of Your rack's questions.

use super::{AisleInputs, Checked, Form, Unit, all::*, require_all};
use esa_explorer::{Method, SingleStorage, Workload, internal::sim::Mix};
use esa_text::Text;

/// What does my aisle gain?
pub struct GainInputs {
    pub aisle: AisleInputs,
    pub today: Practice,
    /// Today's, if the crane makes single commands.
    pub mix: Option<Mix>,
}

/// How many cranes?
pub struct CranesInputs {
    pub aisle: AisleInputs,
    pub(crate) sizing: Sizing,
}

/// What is asked of the cranes, and how they are timed.
pub(crate) struct Sizing {
    pub(crate) method: Method,
    pub(crate) workload: Workload,
    /// What the user has entered under the other questions, and no method counts.
    pub(crate) has_classes: bool,
    pub(crate) stores_singles_closest: bool,
    /// The unit in which the user gave the transfer time, and in which the working is shown.
    pub(crate) time_unit: Text,
    pub(crate) seconds_in_unit: f64,
}

/// Does the ESA still help with ABC classes?
pub struct ClassesInputs {
    pub aisle: AisleInputs,
    pub today: Practice,
}

impl Form {
    pub fn gain_inputs(&self) -> Checked<GainInputs> {
        let aisle = self.aisle_inputs();
        let mix = self.todays_mix();
        require_all!(aisle, mix);
        Ok(GainInputs { aisle, today: self.chosen(&TODAY), mix })
    }

    /// Where the user has not said where single storages go, the answer is for any open location, and says so.
    fn todays_mix(&self) -> Checked<Option<Mix>> {
        let single_storage = match self.chosen(&SINGLES_TODAY) {
            SinglesToday::Unknown | SinglesToday::Random => SingleStorage::Random,
            SinglesToday::ClosestOpen => SingleStorage::ClosestOpen,
        };
        Ok(Some(Mix { dual_share: self.share(&DUAL_SHARE)?, single_storage }).filter(|mix| mix.has_singles()))
    }

    /// The share of dual commands, if the user has entered one below 1.
    pub fn entered_dual_share(&self) -> Option<f64> {
        self.todays_mix().ok().flatten().map(|mix| mix.dual_share)
    }

    pub fn cranes_inputs(&self) -> Checked<CranesInputs> {
        let aisle = self.aisle_inputs();
        let sizing = self.sizing();
        require_all!(aisle, sizing);
        Ok(CranesInputs { aisle, sizing })
    }

    pub(super) fn sizing(&self) -> Checked<Sizing> {
        let workload = self.workload()?;
        Ok(Sizing {
            method: self.chosen(&METHOD),
            workload,
            has_classes: self.is_on(&ABC),
            stores_singles_closest: workload.dual_share < 1.0
                && self.chosen(&SINGLES_TODAY) == SinglesToday::ClosestOpen,
            time_unit: self.unit_name(Unit::Time),
            seconds_in_unit: self.in_si(Unit::Time),
        })
    }

    pub fn classes_inputs(&self) -> Checked<ClassesInputs> {
        Ok(ClassesInputs { aisle: self.aisle_with_classes()?, today: self.chosen(&TODAY) })
    }

    pub(super) fn workload(&self) -> Checked<Workload> {
        let dual_share = self.share(&DUAL_SHARE);
        let is_always_available = self.is_blank(&AVAILABILITY.field);
        let availability = if is_always_available { Ok(None) } else { self.share(&AVAILABILITY).map(Some) };
        let demand = self.optional(&DEMAND);
        require_all!(dual_share, availability, demand);
        let mut workload = Workload::new(dual_share);
        workload.availability = availability.unwrap_or(workload.availability);
        workload.demand = demand;
        Ok(workload)
    }
}
