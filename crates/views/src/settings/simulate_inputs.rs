//! Reading the Simulate view's settings.

use super::{Checked, Fault, Form, WarehouseInputs, all::*, require_all};
use esa_explorer::{
    Parameters, Policy,
    internal::{
        aisle::{CheckedAisle, ClassModel},
        model::{self, WarehouseExt},
        rack::Grid,
        sim::{MOST_SLOTS, RunSetup, TwinRacks},
    },
};
use esa_text::{format, text};

/// The Simulate view's warehouse, in a rack of real slots.
pub struct SimulateInputs {
    pub(crate) model: WarehouseInputs,
    pub(crate) aisle: CheckedAisle,
    /// With the ESA in use.
    pub(crate) setup: RunSetup,
    /// The first crane's policy, if it differs from the setup's.
    pub(crate) rival: Option<Policy>,
    pub(crate) follow_queue: bool,
    pub(crate) hides_answer: bool,
    /// The user's capacity. The rack has a few more slots where that fills no rectangle.
    pub(crate) capacity: u32,
}

impl SimulateInputs {
    pub(crate) fn left_policy(&self) -> Policy {
        self.rival.unwrap_or(self.setup.policy)
    }

    /// Whether the paper's model has figures for this race. It has none for classes, or for two policies.
    pub(crate) fn is_modelled(&self) -> bool {
        self.setup.classes.is_empty() && self.rival.is_none()
    }

    /// From the simulator's times to the user's unit. A run does not depend on that unit.
    pub(crate) fn time_factor(&self) -> f64 {
        self.model.warehouse.time_scale() / self.setup.rack.length()
    }
}

impl Form {
    /// The user's own aisle if it was carried over, or else a rack like the warehouse.
    pub fn simulate_inputs(&self) -> Checked<SimulateInputs> {
        let model = self.warehouse_inputs();
        let policy = self.get(&POLICY);
        let cycles = self.get(&CYCLES);
        let seed = self.get(&SEED);
        let aisle = model.clone().and_then(|model| self.simulated_aisle(&model));
        let left_policy = self.get(&LEFT_POLICY);
        require_all!(model, policy, left_policy, cycles, seed, aisle);

        let whole_rack = RunSetup { policy, cycles, seed, ..aisle.unchecked_setup() };
        let open = match model.open {
            Some(open) => vec![open],
            None if aisle.classes.is_empty() => vec![aisle.warehouse.best_open()],
            None => ClassModel::of(&whole_rack).best_open(),
        };
        let setup = whole_rack.with_open(&open);
        TwinRacks::check_block(&setup)?;
        let rival = left_policy.policy().filter(|&left| left != policy);
        if let Some(policy) = rival {
            TwinRacks::check_block(&RunSetup { policy, ..whole_rack })?;
        }
        Ok(SimulateInputs {
            model: WarehouseInputs { warehouse: aisle.warehouse, ..model },
            aisle,
            setup,
            rival,
            follow_queue: self.is_on(&QUEUE),
            hides_answer: self.hides("answer"),
            capacity: model.warehouse.parameters().capacity,
        })
    }

    fn simulated_aisle(&self, model: &WarehouseInputs) -> Checked<CheckedAisle> {
        let Parameters { capacity, shape, .. } = model.warehouse.parameters();
        if model.aisle.is_some() && self.get(&DEPTH)? > 1 {
            let rule = text!("must-be", min = 1u32, reason = text!("reason-watched-lanes"));
            return Err(Fault::new(DEPTH.key(), rule).into());
        }
        if capacity > MOST_SLOTS {
            let min = format::count(model::CAPACITY.min);
            let rule = text!("must-be-whole", min, max = MOST_SLOTS, reason = text!("reason-simulated"));
            return Err(Fault::new(CAPACITY.key(), rule).into());
        }
        let (grid, crane) = model.aisle.unwrap_or_else(|| {
            let grid = Grid::resembling(capacity, shape);
            (grid, grid.crane(1.0, shape))
        });
        let mut aisle = CheckedAisle::of_warehouse(model.warehouse.with_capacity(grid.slots()), grid, crane);
        if model.aisle.is_some() && self.is_on(&ABC) {
            aisle.classes = self.aisle_with_classes()?.0.classes;
        }
        Ok(aisle)
    }
}
