//! Reading what a design starts from.

use super::{
    Checked, Fault, Form, Patch, Setting, Sizing, Topic, Unit, aisle_inputs::library_defaults, all::*, require_all,
};
use esa_explorer::{
    Aisle, AisleRun, Design, Error, ErrorKind, Method, Requirements, Workload,
    internal::design::{self, DesignPlan},
};
use esa_text::{Text, format, text};

/// For a pallet that is 1.2 m deep, in metres.
const USUAL_LOAD_DEPTH: f64 = 1.3;
const USUAL_AISLE_WIDTH: f64 = 1.6;

pub struct DesignInputs {
    pub plan: DesignPlan,
    pub(crate) sizing: Sizing,
    /// In metres.
    pub(crate) load_depth: f64,
    pub(crate) aisle_width: f64,
    /// The unit in which the user gives lengths, and in which they are shown.
    pub(crate) length_unit: Text,
    pub(crate) metres_in_unit: f64,
}

impl Form {
    pub fn design_inputs(&self) -> Checked<DesignInputs> {
        let aisle = self.unsized_aisle(self.measured_slot());
        let requirements = self.requirements();
        let sizing = self.sizing();
        let load_depth = self.optional(&LOAD_DEPTH);
        let aisle_width = self.optional(&AISLE_WIDTH);
        require_all!(aisle, requirements, sizing, load_depth, aisle_width);
        let mut aisle = aisle;
        if !BLOCK.field.is_used_in(self.place(), self) || self.lanes_overrule_block() {
            aisle.block = 1;
        }
        Ok(DesignInputs {
            plan: DesignPlan::new(&aisle, requirements, &AisleRun::default())
                .map_err(|error| self.in_length_unit(error))?,
            sizing,
            load_depth: load_depth.unwrap_or(USUAL_LOAD_DEPTH),
            aisle_width: aisle_width.unwrap_or(USUAL_AISLE_WIDTH),
            length_unit: self.unit_name(Unit::Length),
            metres_in_unit: self.in_si(Unit::Length),
        })
    }

    fn in_length_unit(&self, error: Error) -> Fault {
        let unit = self.unit_name(Unit::Length);
        let in_unit = |metres: f64| format::short(metres / self.in_si(Unit::Length));
        match error.kind() {
            ErrorKind::HallTooLow { needed } => {
                Fault::new(error.field(), text!("hall-too-low", needed = in_unit(needed), unit))
            }
            ErrorKind::HallTooShort { needed } => {
                Fault::new(error.field(), text!("hall-too-short", needed = in_unit(needed), unit))
            }
            _ => error.into(),
        }
    }

    /// With all but its columns and levels. `slot` is in metres.
    pub(super) fn unsized_aisle(&self, slot: Checked<[f64; 2]>) -> Checked<Aisle> {
        let defaults = library_defaults();
        let equipped = self.equipped_aisle(slot);
        let sides = self.get_or(&SIDES, defaults.sides);
        let depth = self.get_or(&DEPTH, defaults.depth);
        let utilization = self.share_or(&UTILIZATION.within(design::UTILIZATION), defaults.utilization);
        let block = self.get_or(&BLOCK, defaults.block);
        require_all!(equipped, sides, depth, utilization, block);
        let mut aisle = equipped;
        aisle.sides = sides;
        aisle.depth = depth;
        aisle.utilization = utilization;
        aisle.block = block;
        Ok(aisle)
    }

    pub(super) fn requirements(&self) -> Checked<Requirements> {
        let loads = self.get(&LOADS);
        let workload = self.workload();
        let max_height = self.get(&MAX_HEIGHT);
        let max_length = self.optional(&MAX_LENGTH);
        let usual = Requirements::new(1, Workload::new(1.0), 1.0);
        let max_busy = self.share_or(&MAX_BUSY, usual.max_busy);
        let method = self.get_or(&METHOD, usual.method);
        require_all!(loads, workload, max_height, max_length, max_busy, method);
        let mut requirements = Requirements::new(loads, workload, max_height);
        requirements.max_length = max_length;
        requirements.max_busy = max_busy;
        requirements.method = method;
        Ok(requirements)
    }

    /// A first design starts from the aisle that the form had, so that the page has an answer to show.
    pub(super) fn design_like_the_aisle(&self) -> Patch {
        let in_unit = |metres: f64| metres / self.in_si(Unit::Length);
        let mut patch = Patch::new();
        if let Ok(aisle) = self.aisle_inputs() {
            let height = f64::from(aisle.0.grid.levels) * aisle.0.equipment.crane.up.pitch;
            patch.extend([(LOADS.key(), aisle.0.warehouse.loads().to_string()), MAX_HEIGHT.set_to(in_unit(height))]);
        }
        let rounded = |setting: Setting<f64>, metres: f64| (setting.key(), format::plain(in_unit(metres), 3));
        patch.extend([rounded(LOAD_DEPTH, USUAL_LOAD_DEPTH), rounded(AISLE_WIDTH, USUAL_AISLE_WIDTH)]);
        patch.retain(|(key, _)| self.text(key).is_empty());
        // MHI's rule, the question's first method, hardly tells one rack's shape from another's.
        let is_first_design = self.is_blank(&LOADS.field) && self.chosen(&METHOD) == Method::Mhi;
        patch.extend(is_first_design.then(|| METHOD.choose(Method::Random)));
        patch.retain(|(key, _)| !self.is_fixed(key));
        patch
    }

    /// The hall is no part of a preset, so it must keep its size in the length unit that a preset brings `after`.
    pub(super) fn hall_in_the_unit_of(&self, after: &Self) -> Patch {
        let hall = [MAX_HEIGHT, MAX_LENGTH].map(|setting| setting.key());
        let mut patch = self.convert(LENGTH_UNIT.key(), after.text(LENGTH_UNIT.key()));
        patch.retain(|(key, _)| hall.contains(key) && self.text(key) == after.text(key));
        patch
    }

    /// The settings that give the other questions one of a design's aisles, and open the first of them.
    pub fn taking_design(&self, design: &Design, plan: &DesignPlan) -> Patch {
        let mut patch = self.with_rack(plan.rack_of(design), plan.depth, plan.utilization_with_room());
        patch.extend([AISLES.set_to(design.aisles.into()), TOPIC.choose(Topic::Gain)]);
        patch
    }
}
