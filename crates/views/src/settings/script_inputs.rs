//! Reading the options of each function of `esa`. What a script leaves out keeps the library's default.

use super::{
    Checked, Fault, Options, SensitivityInputs, TimeUnit, WarehouseInputs,
    aisle_inputs::{library_defaults, pair},
    all::*,
    class_inputs::plan_inputs,
    replay_inputs::replay_inputs,
    require_all,
};
use crate::homework::{Fold, Name, Numbers};
use esa_explorer::{
    Aisle, AisleRun, Class, Method, Parameters, Replay, Simulation, StoragePolicy, StorageRule, Warehouse, Workload,
    internal::{
        aisle::{DemandCurve, check_shares},
        design::DesignPlan,
        input::{MOST_CLASSES, Range},
        model::{self, WarehouseExt},
        rack::Grid,
        sim::check_size,
    },
};
use esa_import::{PlanInputs, ReplayInputs, ReplayQuestion};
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

impl Options {
    /// For `esa.optimize`, `esa.evaluate` and `esa.curve`.
    pub fn warehouse_inputs(&self) -> Checked<WarehouseInputs> {
        let unit = match self.0.text(TIME_SCALE.key()) {
            "area" => Ok(TimeUnit::RackArea),
            _ => self.0.optional(&TIME_SCALE).map(|length| length.map_or(TimeUnit::RackLength, TimeUnit::Seconds)),
        };
        self.0.given_warehouse(unit)
    }

    /// For `esa.sweep`.
    pub fn sensitivity_inputs(&self) -> Checked<SensitivityInputs> {
        let model = self.warehouse_inputs();
        let question = self.0.get(&QUESTION);
        require_all!(model, question);
        Ok(SensitivityInputs { model, question, hides_answer: false })
    }

    /// For `esa.plan`.
    pub fn plan_inputs(&self) -> Checked<PlanInputs> {
        let aisle = self.0.equipped_aisle(self.slot());
        let classes = self.classes();
        require_all!(aisle, classes);
        plan_inputs(&aisle, &classes, DemandCurve::USUAL_SKEW)
    }

    /// For `esa.simulate`.
    pub fn simulation(&self) -> Checked<Simulation> {
        let sides = self.0.get_or(&SIDES, library_defaults().sides)?;
        let columns = self.0.get(&COLUMNS)?;
        let levels = self.0.get(&LEVELS)?;
        let grid = Grid { columns, levels, sides };
        check_size(grid)?;
        let capacity = grid.slots();
        let (utilization, block) = self.0.stock(Some(capacity))?;
        let shape = self.0.get(&SHAPE)?;
        let warehouse = Warehouse::new(Parameters { capacity, utilization, shape, block })?;
        let policy = self.0.get(&POLICY)?;
        let open = self.0.get(&OPEN.within(warehouse.open_range()))?;
        let cycles = self.0.get(&CYCLES)?;
        let seed = self.0.get(&SEED)?;
        Ok(Simulation { columns, levels, sides, utilization, shape, block, policy, open, cycles, seed })
    }

    /// For `esa.simulateAisle`.
    pub fn mixed_run_inputs(&self) -> Checked<AisleRunInputs> {
        let usual = AisleRun::default();
        let inputs = self.aisle_run_inputs();
        let dual_share = self.0.share_or(&DUAL_SHARE, usual.dual_share);
        let single_storage = self.0.get_or(&SINGLE_STORAGE, usual.single_storage);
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
        let method = self.0.get(&METHOD);
        let workload = self.0.workload();
        require_all!(method, workload);
        Ok(ThroughputInputs { aisle, run, method, workload })
    }

    /// For `esa.design`.
    pub fn design_plan(&self) -> Checked<DesignPlan> {
        let aisle = self.0.unsized_aisle(self.slot());
        let classes = self.classes();
        let requirements = self.0.requirements();
        let run = self.aisle_run();
        require_all!(aisle, classes, requirements, run);
        let mut aisle = aisle;
        aisle.classes = classes;
        Ok(DesignPlan::new(&aisle, requirements, &run)?)
    }

    /// For `esa.exercise`.
    pub fn exercise(&self, fold: Fold) -> Checked<Numbers> {
        let student = self.0.name(&STUDENT.field)?;
        if student.is_empty() {
            return Err(Fault::new(STUDENT.key(), text!("must-be-text")).into());
        }
        let course = self.0.name(&COURSE.field)?;
        Ok(self.0.get(&TASK)?.numbers(&Name::new(&course, fold), &Name::new(&student, fold)))
    }

    /// For `esa.suggestClasses`.
    pub fn suggested_classes(&self) -> Checked<Vec<Class>> {
        self.0.best_classes(self.aisle(), self.0.get(&CLASS_COUNT)?)
    }

    /// Each field is checked, but not yet whether they fit together.
    fn aisle(&self) -> Checked<Aisle> {
        let stocked = self.0.stocked_aisle(self.slot());
        let classes = self.classes();
        require_all!(stocked, classes);
        let mut aisle = stocked;
        aisle.classes = classes;
        Ok(aisle)
    }

    fn slot(&self) -> Checked<[f64; 2]> {
        pair([SLOT_WIDTH, SLOT_HEIGHT].map(|size| self.0.get(&size)))
    }

    fn classes(&self) -> Checked<Vec<Class>> {
        if self.0.is_blank(&CLASSES.field) {
            return Ok(Vec::new());
        }
        let Some(shares) = self.0.list(CLASSES.key()).filter(|shares| shares.len() % 2 == 0) else {
            return Err(Fault::new(CLASSES.key(), text!("classes-form", most = MOST_CLASSES)).into());
        };
        let classes: Vec<Class> = shares.chunks(2).map(|pair| Class { loads: pair[0], demand: pair[1] }).collect();
        check_shares(&classes)?;
        Ok(classes)
    }

    fn aisle_run(&self) -> Checked<AisleRun> {
        let of_one_class = |&open: &f64| Ok(Range { min: 0.0, ..model::OPEN }.check(open)? as u32);
        let open = match self.0.list(OPEN.key()) {
            Some(list) => list.iter().map(of_one_class).collect(),
            None => self.0.optional(&OPEN).map(Vec::from_iter),
        };
        let mut run = AisleRun::default();
        let policy = self.0.get_or(&POLICY, run.policy);
        let cycles = self.0.get_or(&CYCLES, run.cycles);
        let seed = self.0.get_or(&SEED, run.seed);
        require_all!(open, policy, cycles, seed);
        run.open = open;
        run.policy = policy;
        run.cycles = cycles;
        run.seed = seed;
        Ok(run)
    }

    /// For `esa.replay`.
    pub fn replay_inputs(&self) -> Checked<ReplayInputs> {
        let has_bin_list = !self.0.is_blank(&BINS.field);
        let aisle = if has_bin_list { self.listed_aisle() } else { self.aisle() };
        let rule = self.storage_rule();
        let usual = Replay::new(StorageRule::new(StoragePolicy::NearestNeighbor));
        let cranes = self.0.get_or(&CRANES, usual.cranes);
        let dwell = self.0.get_or(&DWELL, usual.dwell);
        require_all!(aisle, rule, cranes, dwell);
        let inputs = replay_inputs(&aisle, cranes, dwell, ReplayQuestion::OneRule(rule))?;
        if !has_bin_list {
            inputs.site.aisle(inputs.grid)?;
        }
        Ok(inputs)
    }

    /// For `esa.createDispatcher`.
    pub fn dispatcher_inputs(&self) -> Checked<(Aisle, StorageRule)> {
        let aisle = self.aisle();
        let rule = self.storage_rule();
        require_all!(aisle, rule);
        Ok((aisle, rule))
    }

    /// All but the grid, which a bin list gives.
    fn listed_aisle(&self) -> Checked<Aisle> {
        let mut aisle = self.0.equipped_aisle(self.slot())?;
        (aisle.utilization, _) = self.0.stock(None)?;
        Ok(aisle)
    }

    fn storage_rule(&self) -> Checked<StorageRule> {
        let mut rule = StorageRule::new(StoragePolicy::NearestNeighbor);
        let policy = self.0.get_or(&STORAGE_POLICY, rule.policy);
        let single_storage = self.0.get_or(&SINGLE_STORAGE, rule.single_storage);
        let open = self.0.optional(&OPEN_IN_ESA);
        let seed = self.0.get_or(&SEED, rule.seed);
        require_all!(policy, single_storage, open, seed);
        rule.policy = policy;
        rule.single_storage = single_storage;
        rule.open = open;
        rule.seed = seed;
        Ok(rule)
    }
}
