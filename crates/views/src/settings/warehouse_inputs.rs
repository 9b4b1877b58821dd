//! Reading the paper's warehouse.

use super::{Checked, Fault, Form, Setting, aisle_inputs::library_defaults, all::*, require_all};
use esa_explorer::{
    Outcome, Parameters, Warehouse,
    internal::{
        model::{self, WarehouseExt, block_range, loads_at},
        rack::{Crane, Grid},
    },
};
use esa_text::{Text, format, text};

/// What a time of 1 means.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TimeUnit {
    RackArea,
    RackLength,
    /// With T in seconds.
    Seconds(f64),
}

impl TimeUnit {
    pub fn apply(self, warehouse: Warehouse) -> Warehouse {
        match self {
            Self::RackArea => warehouse.with_unit_area(),
            Self::RackLength => warehouse,
            Self::Seconds(length) => warehouse.with_time_scale(length).unwrap_or(warehouse),
        }
    }

    /// A time for a sentence or a label.
    pub fn show(self, time: f64) -> Text {
        match self {
            Self::Seconds(_) => text!("seconds", time = format::significant(time, 4)),
            _ if (0.1..1.0).contains(&time) => format::fixed(time, 2),
            _ => format::significant(time, if time < 1.0 { 2 } else { 3 }),
        }
    }
}

/// A warehouse, already in its time unit, and the m_e that the user chose.
#[derive(Clone, Copy)]
pub struct WarehouseInputs {
    pub warehouse: Warehouse,
    pub(crate) unit: TimeUnit,
    pub open: Option<u32>,
    /// The user's own rack and crane, if the warehouse stands for them.
    pub(crate) aisle: Option<(Grid, Crane)>,
}

impl WarehouseInputs {
    /// For the chosen m_e, or else the best.
    pub fn outcome(&self) -> Outcome {
        self.warehouse.outcome(self.open.unwrap_or_else(|| self.warehouse.best_open()))
    }

    /// The model calls the longer side the length. This turns an outcome back for an aisle that is taller in time.
    pub fn upright(&self, mut outcome: Outcome) -> Outcome {
        let is_tall = self.aisle.map(|(grid, crane)| grid.extent(crane)).is_some_and(|extent| extent.up > extent.along);
        if is_tall {
            std::mem::swap(&mut outcome.length, &mut outcome.height);
        }
        outcome
    }

    /// The stops of the m_e slider.
    pub fn open_stops(&self) -> Vec<u32> {
        self.warehouse.open_samples(&[self.warehouse.best_open()])
    }
}

/// For a share that was refused, and looks like a percentage without its sign.
fn with_percent_advice(mut fault: Fault, given: f64) -> Fault {
    if (2.0..100.0).contains(&given) {
        fault.rule = Text::sentences([fault.rule, text!("write-as-percentage", number = format::short(given))]);
    }
    fault
}

impl Form {
    /// As `get`, for a share.
    pub(super) fn share(&self, setting: &Setting<f64>) -> Checked<f64> {
        Ok(setting.read(self).map_err(|fault| with_percent_advice(fault, self.unchecked(&setting.field)))?)
    }

    /// As `share`, but with the library's own `default` where a script has left it out.
    pub(super) fn share_or(&self, setting: &Setting<f64>, default: f64) -> Checked<f64> {
        if self.is_left_out(&setting.field) { Ok(default) } else { self.share(setting) }
    }

    pub fn warehouse_inputs(&self) -> Checked<WarehouseInputs> {
        let Some(aisle) = self.carried_aisle()? else { return self.given_warehouse(self.time_unit()) };
        let in_seconds = aisle.as_warehouse();
        let unit = if self.chosen(&UNIT) == TimeUnitName::Seconds { in_seconds.unit } else { self.time_unit()? };
        let open = self.optional(&OPEN.within(in_seconds.warehouse.open_range()))?;
        Ok(WarehouseInputs { warehouse: unit.apply(in_seconds.warehouse.at_unit_length()), unit, open, ..in_seconds })
    }

    pub(super) fn given_warehouse(&self, unit: Checked<TimeUnit>) -> Checked<WarehouseInputs> {
        let capacity = self.get(&CAPACITY);
        let stock = self.stock(capacity.as_ref().ok().copied());
        let shape = self.get(&SHAPE);
        require_all!(capacity, stock, shape, unit);
        let (utilization, block) = stock;
        let warehouse = Warehouse::new(Parameters { capacity, utilization, shape, block })?;
        let open = self.optional(&OPEN.within(warehouse.open_range()))?;
        Ok(WarehouseInputs { warehouse: unit.apply(warehouse), unit, open, aisle: None })
    }

    fn time_unit(&self) -> Checked<TimeUnit> {
        match self.chosen(&UNIT) {
            TimeUnitName::RackArea => Ok(TimeUnit::RackArea),
            TimeUnitName::RackLength => Ok(TimeUnit::RackLength),
            TimeUnitName::Seconds => self.get(&TIME_SCALE).map(TimeUnit::Seconds),
        }
    }

    /// The utilization and the block size, whose ranges depend on the capacity if that is known.
    pub(super) fn stock(&self, capacity: Option<u32>) -> Checked<(f64, u32)> {
        let defaults = library_defaults();
        let is_left_out = self.is_left_out(&UTILIZATION.field);
        let utilization = if is_left_out { defaults.utilization } else { self.unchecked(&UTILIZATION.field) };
        // Without a capacity, the largest one gives the widest range.
        let loads: Checked<u32> = loads_at(capacity.unwrap_or(model::CAPACITY.max as u32), utilization)
            .map_err(|error| with_percent_advice(error.into(), utilization).into());
        let block_range = match (capacity, &loads) {
            (Some(_), Ok(loads)) => block_range(*loads),
            _ => model::BLOCK,
        };
        let utilization = loads.map(|_| utilization);
        let block = self.get_or(&BLOCK.within(block_range), defaults.block);
        require_all!(utilization, block);
        Ok((utilization, block))
    }
}
