//! Reading the options of the functions that have no view of their own. What a script leaves out keeps the library's
//! default.

use super::{Checked, Fault, Form, all::*, require_all};
use crate::homework::{Exercise, Fold, Name};
use esa_explorer::{
    Aisle, AisleRun, Class, Method, Parameters, Simulation, Warehouse, Workload,
    internal::{
        input::Range,
        model::{self, WarehouseExt},
        rack::Grid,
        sim::check_size,
    },
};
use esa_text::text;

pub struct AisleRunInputs {
    pub aisle: Aisle,
    pub run: AisleRun,
}

pub struct ThroughputInputs {
    pub aisle: Aisle,
    pub run: AisleRun,
    pub method: Method,
    pub workload: Workload,
}

impl Form {
    /// For `esa.simulate`.
    pub fn simulation(&self) -> Checked<Simulation> {
        let sides = self.get_or(&SIDES, super::aisle_inputs::library_defaults().sides)?;
        let columns = self.get(&COLUMNS)?;
        let levels = self.get(&LEVELS)?;
        let grid = Grid { columns, levels, sides };
        check_size(grid)?;
        let capacity = grid.slots();
        let (utilization, block) = self.stock(Some(capacity))?;
        let shape = self.get(&SHAPE)?;
        let warehouse = Warehouse::new(Parameters { capacity, utilization, shape, block })?;
        let policy = self.get(&POLICY)?;
        let open = self.get(&OPEN.within(warehouse.open_range()))?;
        let cycles = self.get(&CYCLES)?;
        let seed = self.get(&SEED)?;
        Ok(Simulation { columns, levels, sides, utilization, shape, block, policy, open, cycles, seed })
    }

    /// For `esa.simulateAisle`.
    pub fn mixed_run_inputs(&self) -> Checked<AisleRunInputs> {
        let usual = AisleRun::default();
        let inputs = self.aisle_run_inputs();
        let dual_share =
            if self.is_left_out(&DUAL_SHARE.field) { Ok(usual.dual_share) } else { self.share(&DUAL_SHARE) };
        let single_storage = self.get_or(&SINGLE_STORAGE, usual.single_storage);
        require_all!(inputs, dual_share, single_storage);
        let AisleRunInputs { aisle, mut run } = inputs;
        run.dual_share = dual_share;
        run.single_storage = single_storage;
        Ok(AisleRunInputs { aisle, run })
    }

    /// For `esa.optimizeAisle`.
    pub fn aisle_run_inputs(&self) -> Checked<AisleRunInputs> {
        let aisle = self.aisle();
        let run = self.aisle_run();
        require_all!(aisle, run);
        Ok(AisleRunInputs { aisle, run })
    }

    /// For `esa.throughput`.
    pub fn throughput_inputs(&self) -> Checked<ThroughputInputs> {
        let AisleRunInputs { aisle, run } = self.aisle_run_inputs()?;
        let method = self.get(&METHOD);
        let workload = self.workload();
        require_all!(method, workload);
        Ok(ThroughputInputs { aisle, run, method, workload })
    }

    /// For `esa.exercise`.
    pub fn exercise(&self, fold: Fold) -> Checked<Exercise> {
        let student = self.name(&STUDENT.field)?;
        if student.is_empty() {
            return Err(Fault::new(STUDENT.key(), text!("must-be-text")).into());
        }
        let course = self.name(&COURSE.field)?;
        Ok(Exercise::new(self.get(&TASK)?, &Name::new(&course, fold), &Name::new(&student, fold)))
    }

    /// For `esa.suggestClasses`.
    pub fn suggested_classes(&self) -> Checked<Vec<Class>> {
        self.best_classes(self.get(&CLASS_COUNT)?)
    }

    fn aisle_run(&self) -> Checked<AisleRun> {
        let of_one_class = |&open: &f64| Ok(Range { min: 0.0, ..model::OPEN }.check(open)? as u32);
        let open = match self.list(OPEN.key()) {
            Some(list) => list.iter().map(of_one_class).collect(),
            None => self.optional(&OPEN).map(Vec::from_iter),
        };
        let mut run = AisleRun::default();
        let policy = self.get_or(&POLICY, run.policy);
        let cycles = self.get_or(&CYCLES, run.cycles);
        let seed = self.get_or(&SEED, run.seed);
        require_all!(open, policy, cycles, seed);
        run.open = open;
        run.policy = policy;
        run.cycles = cycles;
        run.seed = seed;
        Ok(run)
    }
}
