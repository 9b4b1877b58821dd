//! Reading a real aisle.

use super::{Checked, Form, Patch, Setting, TimeUnit, Unit, WarehouseInputs, all::*, require_all};
use esa_explorer::{
    Aisle, Outcome,
    internal::{
        aisle::{AisleExt, CheckedAisle, DepotModel},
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

    pub fn without_classes(&self) -> Self {
        Self(CheckedAisle { classes: Vec::new(), ..self.0.clone() })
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
        let is_the_papers = self.0.has_the_models_crane() && crane.is_at_corner();
        let size = text!("carried-aisle", columns = grid.columns, levels = grid.levels, sides = grid.sides);
        let left_out = if is_the_papers { Text::NONE } else { text!("carried-beyond-model") };
        Text::sentences([size, left_out, if self.0.depth > 1 { text!("lanes-use-block-1") } else { Text::NONE }])
    }
}

/// An aisle of one slot, whose other fields are what a script gets if it leaves them out.
pub(super) fn library_defaults() -> Aisle {
    Aisle::new(1, 1, [1.0; 2], [1.0; 2])
}

/// Both values, along the aisle and up, or the faults of both.
pub(super) fn pair<T>([along, up]: [Checked<T>; 2]) -> Checked<[T; 2]> {
    require_all!(along, up);
    Ok([along, up])
}

impl Form {
    pub fn aisle_inputs(&self) -> Checked<AisleInputs> {
        Ok(AisleInputs(self.aisle()?.checked()?))
    }

    /// The aisle, if the views other than Your rack are to show it.
    pub fn carried_aisle(&self) -> Checked<Option<AisleInputs>> {
        let has_its_numbers = |aisle: &AisleInputs| aisle.numbers().iter().all(|(key, text)| self.text(key) == text);
        match self.chosen(&SOURCE) {
            Source::Aisle => self.aisle_inputs().map(Some),
            Source::Auto => Ok(self.aisle_inputs().ok().filter(has_its_numbers)),
            Source::Numbers => Ok(None),
        }
    }

    /// Double-deep lanes have no blocks. The page's other views share the block size, so it keeps its value there.
    pub(super) fn lanes_overrule_block(&self) -> bool {
        self.get(&DEPTH) == Ok(2) && self.get(&BLOCK).is_ok_and(|block| block > 1)
    }

    /// The page's aisle. Each field is checked, but not yet whether they fit together.
    pub(super) fn aisle(&self) -> Checked<Aisle> {
        let mut aisle = self.stocked_aisle(self.measured_slot())?;
        if self.lanes_overrule_block() {
            aisle.block = 1;
        }
        Ok(aisle)
    }

    /// A slot's length and height in metres, whatever the page's form measures.
    pub(super) fn measured_slot(&self) -> Checked<[f64; 2]> {
        pair([SIZE_X, SIZE_Y].map(|size| Ok(self.get(&size)? / self.slots_measured_by(size.key())?)))
    }

    /// `slot` is in metres: the page and a script give it in different ways, and all the rest alike.
    pub(super) fn stocked_aisle(&self, slot: Checked<[f64; 2]>) -> Checked<Aisle> {
        let empty = self.empty_aisle(slot);
        let places = self.counts().ok().and_then(|counts| model::CAPACITY.check(counts.iter().product::<u32>()).ok());
        let stock = self.stock(places);
        require_all!(empty, stock);
        let mut aisle = empty;
        (aisle.utilization, aisle.block) = stock;
        Ok(aisle)
    }

    /// With all that a log does not say.
    pub(super) fn empty_aisle(&self, slot: Checked<[f64; 2]>) -> Checked<Aisle> {
        let counts = self.counts();
        let equipped = self.equipped_aisle(slot);
        require_all!(counts, equipped);
        let mut aisle = equipped;
        [aisle.columns, aisle.levels, aisle.sides, aisle.depth] = counts;
        Ok(aisle)
    }

    /// The columns, the levels, the sides and the depth.
    fn counts(&self) -> Checked<[u32; 4]> {
        let defaults = library_defaults();
        let columns = self.get(&COLUMNS);
        let levels = self.get(&LEVELS);
        let sides = self.get_or(&SIDES, defaults.sides);
        let depth = self.get_or(&DEPTH, defaults.depth);
        require_all!(columns, levels, sides, depth);
        Ok([columns, levels, sides, depth])
    }

    /// An aisle of one slot, with all that a bin list does not say.
    pub(super) fn equipped_aisle(&self, slot: Checked<[f64; 2]>) -> Checked<Aisle> {
        let speed = pair([SPEED_X, SPEED_Y].map(|speed| self.get(&speed)));
        let acceleration = pair([ACCELERATION_X, ACCELERATION_Y].map(|ramp| self.ramp_rate(&ramp)));
        let braking = pair([BRAKING_X, BRAKING_Y].map(|ramp| self.ramp_rate(&ramp)));
        let depot = pair([DEPOT_X, DEPOT_Y].map(|place| self.optional(&place)));
        let exit = pair([EXIT_X, EXIT_Y].map(|place| self.optional(&place)));
        let transfer = self.optional(&TRANSFER);
        let rear_transfer = self.optional(&REAR_TRANSFER);
        let positioning = self.optional(&POSITIONING);
        require_all!(slot, speed, acceleration, braking, depot, exit, transfer, rear_transfer, positioning);
        let mut aisle = Aisle::new(1, 1, slot, speed);
        aisle.acceleration = acceleration;
        aisle.braking = braking;
        aisle.depot = [0, 1].map(|axis| depot[axis].unwrap_or(aisle.depot[axis]));
        aisle.exit = exit;
        aisle.transfer = transfer.unwrap_or(aisle.transfer);
        aisle.rear_transfer = rear_transfer;
        aisle.positioning = positioning.unwrap_or(aisle.positioning);
        Ok(aisle)
    }

    /// In metres and seconds, however the ramp was given.
    fn ramp_rate(&self, ramp: &Setting<f64>) -> Checked<Option<f64>> {
        Ok(self.optional(ramp)?.map(|value| self.chosen(&RAMP_AS).rate(value, self.speed_for(ramp.key()))))
    }

    /// The settings of a rack with this grid and stock. A slot keeps its size, even where the form measures the rack.
    pub(crate) fn with_rack(&self, grid: Grid, depth: u32, utilization: f64) -> Patch {
        let counts = [(COLUMNS, grid.columns), (LEVELS, grid.levels), (SIDES, grid.sides), (DEPTH, depth)];
        let mut patch: Patch = counts.iter().map(|(setting, count)| setting.set_to(f64::from(*count))).collect();
        // A rack that is full or empty has no ESA, and leaves the utilization as it is.
        patch.extend((utilization > 0.0 && utilization < 1.0).then(|| UTILIZATION.set_to(utilization)));
        if self.chosen(&SIZE_OF) == SizeOf::Rack {
            for (size, slots) in [(SIZE_X, grid.columns), (SIZE_Y, grid.levels)] {
                let pitch = self.unchecked(&size.field) / self.slots_or_nan(size.key());
                patch.push(size.set_to(pitch * f64::from(slots)));
            }
        }
        patch
    }

    /// The settings that move the depot by so many columns and levels.
    pub fn depot_moved(&self, steps: [f64; 2]) -> Checked<Patch> {
        let aisle = self.aisle()?;
        let share = |axis: usize, slots: u32| (aisle.depot[axis] / aisle.slot[axis] + steps[axis]) / f64::from(slots);
        self.depot_at([share(0, aisle.columns), share(1, aisle.levels)])
    }

    /// The settings that put the depot at these shares of the rack's length and height, to the nearest half slot.
    pub fn depot_at(&self, shares: [f64; 2]) -> Checked<Patch> {
        let aisle = self.aisle()?;
        let place = |axis: usize, setting: Setting<f64>, slots: u32| {
            let metres = (2.0 * shares[axis].clamp(0.0, 1.0) * f64::from(slots)).round() / 2.0 * aisle.slot[axis];
            (setting.key(), format::plain(metres / self.in_si(Unit::Length), 6))
        };
        Ok(vec![place(0, DEPOT_X, aisle.columns), place(1, DEPOT_Y, aisle.levels)])
    }
}
