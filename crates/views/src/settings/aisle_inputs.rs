//! Reading a real aisle.

use super::{Form, Patch, Setting, TimeUnit, Unit, WarehouseInputs, all::*};
use esa_explorer::{
    Aisle, AisleRun, Outcome, Workload,
    internal::{
        aisle::{AisleExt, CheckedAisle, DepotModel, Equipment},
        input::Range,
        model::{self, WarehouseExt},
        rack::Grid,
    },
};
use esa_text::{Text, format, text};

/// An aisle with its stock.
#[derive(Clone, PartialEq)]
pub struct AisleInputs(pub(crate) CheckedAisle);

impl AisleInputs {
    /// The model's best ESA, with its length along the aisle.
    pub fn outcome(&self) -> Outcome {
        let model = DepotModel::of(&self.0);
        model.outcome(model.best_open())
    }

    pub(crate) fn as_warehouse(&self) -> WarehouseInputs {
        let warehouse = self.0.warehouse;
        WarehouseInputs {
            warehouse,
            unit: TimeUnit::Seconds(warehouse.time_scale()),
            open: None,
            aisle: Some((self.0.grid, self.0.equipment.crane)),
        }
    }

    /// The settings that show this aisle in the other views.
    pub fn carried(&self) -> Patch {
        let unit = UNIT.choose(TimeUnitName::Seconds);
        [self.numbers(), vec![unit, (OPEN.key(), String::new()), SOURCE.choose(Source::Aisle)]].concat()
    }

    /// The paper's parameters that the aisle decides.
    pub fn numbers(&self) -> Patch {
        let warehouse = self.0.warehouse;
        let parameters = self.0.warehouse.parameters();
        vec![
            (CAPACITY.key(), parameters.capacity.to_string()),
            SHAPE.set_to(parameters.shape),
            TIME_SCALE.set_to(warehouse.time_scale()),
        ]
    }

    /// Which warehouse the other views show, and what their model leaves out of it.
    pub fn description(&self) -> Text {
        let grid = self.0.grid;
        let crane = self.0.equipment.crane;
        let is_the_papers = self.0.fits_the_model() && crane.is_at_corner();
        let size = text!("carried-aisle", columns = grid.columns, levels = grid.levels, sides = grid.sides);
        let left_out = if is_the_papers { Text::NONE } else { text!("carried-beyond-model") };
        Text::sentences([size, left_out, if self.0.depth > 1 { text!("lanes-use-block-1") } else { Text::NONE }])
    }
}

impl Form {
    pub fn aisle_inputs(&self) -> Option<AisleInputs> {
        self.accept(self.aisle()?.checked()).map(AisleInputs)
    }

    /// The aisle, if the views other than Your rack are to show it.
    pub fn carried_aisle(&self) -> Option<Option<AisleInputs>> {
        let has_its_numbers = |aisle: &AisleInputs| aisle.numbers().iter().all(|(key, text)| self.text(key) == text);
        match self.peek(&SOURCE) {
            Some(Source::Aisle) => self.aisle_inputs().map(Some),
            Some(Source::Auto) => Some(self.without_faults().read(Self::aisle_inputs).ok().filter(has_its_numbers)),
            Some(Source::Numbers) | None => Some(None),
        }
    }

    /// Only the page says what its sizes measure.
    pub(super) fn is_the_pages(&self) -> bool {
        self.peek(&SIZE_OF).is_some()
    }

    /// Double-deep lanes have no blocks. The page's other views share the block size, so it keeps its value there.
    pub(super) fn lanes_overrule_block(&self) -> bool {
        self.is_the_pages() && self.peek(&DEPTH) == Some(2) && self.peek(&BLOCK).is_some_and(|block| block > 1)
    }

    /// Each field is checked, but not yet whether they fit together.
    pub fn aisle(&self) -> Option<Aisle> {
        let columns = self.get(&COLUMNS);
        let levels = self.get(&LEVELS);
        // Only a script may leave these out.
        let or_one = |setting: &Setting<u32>| {
            if self.is_the_pages() { self.get(setting) } else { self.optional(setting).map(|count| count.unwrap_or(1)) }
        };
        let sides = or_one(&SIDES);
        let depth = or_one(&DEPTH);
        let equipped = self.equipped_aisle();
        let classes = self.script_classes();
        let places = [columns, levels, sides, depth].into_iter().product::<Option<u32>>();
        let (utilization, block) = self.stock(places.and_then(|places| model::CAPACITY.check(places).ok()))?;
        let block = if self.lanes_overrule_block() { 1 } else { block };
        let mut aisle = equipped?;
        aisle.columns = columns?;
        aisle.levels = levels?;
        aisle.sides = sides?;
        aisle.depth = depth?;
        aisle.utilization = utilization;
        aisle.block = block;
        aisle.classes = classes?;
        Some(aisle)
    }

    pub(super) fn equipment(&self) -> Option<Equipment> {
        self.accept(self.equipped_aisle()?.equipment())
    }

    /// An aisle of one slot, with all that a bin list does not say.
    fn equipped_aisle(&self) -> Option<Aisle> {
        let sizes = if self.is_the_pages() { [SIZE_X, SIZE_Y] } else { [SLOT_WIDTH, SLOT_HEIGHT] };
        // A faulty count of slots is reported where the grid is read.
        let [width, height] = sizes.map(|size| {
            self.get(&size).map(|length| length / self.slots_measured_by(size.key())).filter(|pitch| !pitch.is_nan())
        });
        let [speed_x, speed_y] = [SPEED_X, SPEED_Y].map(|speed| self.get(&speed));
        let rate = |ramp: Setting<f64>| {
            Some(self.optional(&ramp)?.map(|value| self.ramp_as().rate(value, self.speed_for(ramp.key()))))
        };
        let [up_x, up_y, down_x, down_y] = [ACCELERATION_X, ACCELERATION_Y, BRAKING_X, BRAKING_Y].map(rate);
        let [depot_x, depot_y, exit_x, exit_y, transfer, rear_transfer] =
            [DEPOT_X, DEPOT_Y, EXIT_X, EXIT_Y, TRANSFER, REAR_TRANSFER].map(|setting| self.optional(&setting));
        let mut aisle = Aisle::new(1, 1, [width?, height?], [speed_x?, speed_y?]);
        aisle.acceleration = [up_x?, up_y?];
        aisle.braking = [down_x?, down_y?];
        aisle.depot = [depot_x?, depot_y?].map(|place| place.unwrap_or(0.0));
        aisle.exit = [exit_x?, exit_y?];
        aisle.transfer = transfer?.unwrap_or(0.0);
        aisle.rear_transfer = rear_transfer?;
        Some(aisle)
    }

    /// A script's choice of a run.
    pub fn aisle_run(&self) -> Option<AisleRun> {
        let open = match self.list(OPEN.key()) {
            Some(list) => list
                .iter()
                .map(|&open| self.accept(Range { min: 0.0, ..model::OPEN }.check(open)).map(|open| open as u32))
                .collect(),
            None => self.optional(&OPEN).map(Vec::from_iter),
        };
        let policy = self.optional(&POLICY);
        let cycles = self.optional(&CYCLES);
        let seed = self.optional(&SEED);
        let mut run = AisleRun::default();
        run.open = open?;
        run.policy = policy?.unwrap_or(run.policy);
        run.cycles = cycles?.unwrap_or(run.cycles);
        run.seed = seed?.unwrap_or(run.seed);
        Some(run)
    }

    pub fn workload(&self) -> Option<Workload> {
        let dual_share = self.share(&DUAL_SHARE);
        let availability = if self.is_blank(&AVAILABILITY.field) { Some(1.0) } else { self.share(&AVAILABILITY) };
        let demand = self.optional(&DEMAND);
        let mut workload = Workload::new(dual_share?);
        workload.availability = availability?;
        workload.demand = demand?;
        Some(workload)
    }

    /// The settings of a rack with this grid and stock. A slot keeps its size, even where the form measures the rack.
    pub(crate) fn with_rack(&self, grid: Grid, depth: u32, utilization: f64) -> Patch {
        let counts = [(COLUMNS, grid.columns), (LEVELS, grid.levels), (SIDES, grid.sides), (DEPTH, depth)];
        let mut patch: Patch = counts.iter().map(|(setting, count)| setting.set_to(f64::from(*count))).collect();
        // A rack that is full or empty has no ESA, and leaves the utilization as it is.
        patch.extend((utilization > 0.0 && utilization < 1.0).then(|| UTILIZATION.set_to(utilization)));
        if self.peek(&SIZE_OF) == Some(SizeOf::Rack) {
            for (size, slots) in [(SIZE_X, grid.columns), (SIZE_Y, grid.levels)] {
                let pitch = self.unchecked(&size.field) / self.slots_measured_by(size.key());
                patch.push(size.set_to(pitch * f64::from(slots)));
            }
        }
        patch
    }

    /// The settings that move the depot by so many columns and levels.
    pub fn depot_moved(&self, steps: [f64; 2]) -> Option<Patch> {
        let aisle = self.aisle()?;
        let share = |axis: usize, slots: u32| (aisle.depot[axis] / aisle.slot[axis] + steps[axis]) / f64::from(slots);
        self.depot_at([share(0, aisle.columns), share(1, aisle.levels)])
    }

    /// The settings that put the depot at these shares of the rack's length and height, to the nearest half slot.
    pub fn depot_at(&self, shares: [f64; 2]) -> Option<Patch> {
        let aisle = self.aisle()?;
        let place = |axis: usize, setting: Setting<f64>, slots: u32| {
            let metres = (2.0 * shares[axis].clamp(0.0, 1.0) * f64::from(slots)).round() / 2.0 * aisle.slot[axis];
            (setting.key(), format::plain(metres / self.in_si(Unit::Length), 6))
        };
        Some(vec![place(0, DEPOT_X, aisle.columns), place(1, DEPOT_Y, aisle.levels)])
    }
}
