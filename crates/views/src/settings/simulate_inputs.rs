//! Reading a simulation.

use super::{Fault, Form, WarehouseInputs, all::*};
use esa_explorer::{
    Parameters, Simulation, Warehouse,
    internal::{
        aisle::ClassModel,
        model::{self, WarehouseExt},
        rack::{Grid, Rack},
        sim::{MOST_SLOTS, RunSetup, TwinRacks, check_size},
    },
};
use esa_text::{format, text};
use std::rc::Rc;

/// The Simulate view's warehouse, in a rack of real slots.
pub struct SimulateInputs {
    pub(crate) model: WarehouseInputs,
    pub(crate) setup: RunSetup,
    pub(crate) follow_queue: bool,
    pub(crate) hides_answer: bool,
    /// The user's capacity. The rack has a few more slots where that fills no rectangle.
    pub(crate) capacity: u32,
}

impl SimulateInputs {
    /// From the simulator's times to the user's unit. A run does not depend on that unit.
    pub(crate) fn time_factor(&self) -> f64 {
        self.model.warehouse.time_scale() / self.setup.rack.length()
    }
}

impl Form {
    /// The options of `esa.simulate`.
    pub fn simulation(&self) -> Option<Simulation> {
        let sides = self.optional(&SIDES)?.unwrap_or(1);
        let columns = self.get(&COLUMNS)?;
        let levels = self.get(&LEVELS)?;
        let grid = Grid { columns, levels, sides };
        self.accept(check_size(grid))?;
        let capacity = grid.slots();
        let (utilization, block) = self.stock(Some(grid.slots()))?;
        let shape = self.get(&SHAPE)?;
        let warehouse = self.accept(Warehouse::new(Parameters { capacity, utilization, shape, block }))?;
        let policy = self.get(&POLICY)?;
        let open = self.get(&OPEN.within(warehouse.open_range()))?;
        let cycles = self.get(&CYCLES)?;
        let seed = self.get(&SEED)?;
        Some(Simulation { columns, levels, sides, utilization, shape, block, policy, open, cycles, seed })
    }

    /// The user's own aisle if it was carried over, or else a rack like the warehouse.
    pub fn simulate_inputs(&self) -> Option<SimulateInputs> {
        let model = self.warehouse_inputs();
        let policy = self.get(&POLICY);
        let cycles = self.get(&CYCLES);
        let seed = self.get(&SEED);
        let model @ WarehouseInputs { warehouse, open, aisle, .. } = model?;
        let Parameters { capacity, shape, block, .. } = warehouse.parameters();
        if aisle.is_some() && self.get(&DEPTH)? > 1 {
            let rule = text!("must-be", min = 1u32, reason = text!("reason-watched-lanes"));
            return self.accept(Err(Fault::new(DEPTH.key(), rule)));
        }
        if capacity > MOST_SLOTS {
            let min = format::count(model::CAPACITY.min);
            let rule = text!("must-be-whole", min, max = MOST_SLOTS, reason = text!("reason-simulated"));
            return self.accept(Err(Fault::new(CAPACITY.key(), rule)));
        }
        let rack = match aisle {
            Some((grid, crane)) => Rack::new(grid, crane),
            None => {
                let grid = Grid::resembling(capacity, shape);
                Rack::new(grid, grid.crane(1.0, shape))
            }
        };

        let warehouse = warehouse.with_capacity(rack.grid.slots());
        let mut setup = RunSetup {
            rack: Rc::new(rack),
            loads: warehouse.loads(),
            block,
            policy: policy?,
            open: open.unwrap_or_else(|| warehouse.best_open()),
            cycles: cycles?,
            seed: seed?,
            depth: 1,
            classes: Vec::new(),
        };
        if aisle.is_some() && self.get(&ABC)? {
            setup.classes = self.class_inputs()?.0.classes;
            let whole_rack = setup.on_whole_rack();
            setup = setup.with_open(&open.map_or_else(|| ClassModel::of(&whole_rack).best_open(), |open| vec![open]));
        }
        self.accept(TwinRacks::check_block(&setup))?;
        Some(SimulateInputs {
            model: WarehouseInputs { warehouse, ..model },
            setup,
            follow_queue: self.get(&QUEUE)?,
            hides_answer: self.hides_answer(),
            capacity,
        })
    }
}
