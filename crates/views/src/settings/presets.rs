//! The examples that the page offers. docs/your-rack.md says where the cranes' figures come from.

use super::{
    Patch,
    all::*,
    units::{LengthUnit, SpeedUnit, TransferUnit},
};
use esa_explorer::Parameters;
use esa_text::{Text, text};

/// Each preset's label, and what it sets.
pub fn presets() -> Vec<(Text, Patch)> {
    let mut paper = warehouse(Parameters::BASE);
    paper.push(UNIT.reset());
    vec![
        (text!("preset-paper"), paper),
        (text!("preset-half-empty"), warehouse(Parameters { utilization: 0.5, ..Parameters::BASE })),
        (
            text!("preset-nearly-full"),
            warehouse(Parameters { capacity: 1400, utilization: 0.95, shape: 0.75, block: 1 }),
        ),
        (
            text!("preset-long-and-low"),
            warehouse(Parameters { capacity: 3000, utilization: 0.75, shape: 0.25, block: 10 }),
        ),
        (text!("preset-pallets"), PALLETS.patch()),
        (text!("preset-high-bay"), HIGH_BAY.patch()),
        (text!("preset-mini-load"), MINI_LOAD.patch()),
        (text!("preset-double-deep"), DOUBLE_DEEP.patch()),
        (text!("preset-textbook"), TEXTBOOK.patch()),
    ]
}

fn warehouse(parameters: Parameters) -> Patch {
    vec![
        CAPACITY.set_to(parameters.capacity.into()),
        UTILIZATION.set_to(parameters.utilization),
        SHAPE.set_to(parameters.shape),
        BLOCK.set_to(parameters.block.into()),
        OPEN.reset(),
    ]
}

/// An aisle with racks on both sides, in the units of its data sheet. Each pair is (along the aisle, up).
struct AislePreset {
    columns: u32,
    levels: u32,
    depth: u32,
    length_unit: LengthUnit,
    size_of: SizeOf,
    size: [f64; 2],
    /// The depth of a load and the width of the aisle, unless they are a pallet's.
    across: Option<[f64; 2]>,
    speed_unit: SpeedUnit,
    speed: [f64; 2],
    acceleration: Option<[f64; 2]>,
    transfer_unit: TransferUnit,
    transfer: f64,
    rear_transfer: Option<f64>,
}

const PALLETS: AislePreset = AislePreset {
    columns: 70,
    levels: 10,
    depth: 1,
    length_unit: LengthUnit::Metres,
    size_of: SizeOf::Slot,
    size: [1.0, 1.8],
    across: None,
    speed_unit: SpeedUnit::MetresASecond,
    speed: [3.0, 1.0],
    acceleration: Some([0.5, 0.5]),
    transfer_unit: TransferUnit::Seconds,
    transfer: 6.0,
    rear_transfer: None,
};

const HIGH_BAY: AislePreset = AislePreset {
    columns: 90,
    levels: 18,
    size: [1.1, 2.0],
    speed_unit: SpeedUnit::MetresAMinute,
    speed: [160.0, 60.0],
    acceleration: Some([0.5, 0.6]),
    ..PALLETS
};

const MINI_LOAD: AislePreset = AislePreset {
    columns: 100,
    levels: 30,
    size: [0.5, 0.4],
    across: Some([0.7, 0.9]),
    speed_unit: SpeedUnit::MetresAMinute,
    speed: [180.0, 70.0],
    acceleration: Some([2.0, 2.0]),
    transfer: 3.0,
    ..PALLETS
};

const DOUBLE_DEEP: AislePreset = AislePreset {
    depth: 2,
    speed_unit: SpeedUnit::MetresAMinute,
    speed: [160.0, 50.0],
    rear_transfer: Some(9.0),
    ..PALLETS
};

const TEXTBOOK: AislePreset = AislePreset {
    columns: 48,
    levels: 12,
    depth: 1,
    length_unit: LengthUnit::Feet,
    size_of: SizeOf::Rack,
    size: [240.0, 60.0],
    across: None,
    speed_unit: SpeedUnit::FeetAMinute,
    speed: [300.0, 60.0],
    acceleration: None,
    transfer_unit: TransferUnit::Minutes,
    transfer: 0.3,
    rear_transfer: None,
};

impl AislePreset {
    fn patch(&self) -> Patch {
        vec![
            COLUMNS.set_to(self.columns.into()),
            LEVELS.set_to(self.levels.into()),
            SIDES.set_to(2.0),
            DEPTH.set_to(self.depth.into()),
            LENGTH_UNIT.choose(self.length_unit),
            SIZE_OF.choose(self.size_of),
            SIZE_X.set_to(self.size[0]),
            SIZE_Y.set_to(self.size[1]),
            self.across.map_or(LOAD_DEPTH.reset(), |[depth, _]| LOAD_DEPTH.set_to(depth)),
            self.across.map_or(AISLE_WIDTH.reset(), |[_, width]| AISLE_WIDTH.set_to(width)),
            SPEED_UNIT.choose(self.speed_unit),
            SPEED_X.set_to(self.speed[0]),
            SPEED_Y.set_to(self.speed[1]),
            self.acceleration.map_or(ACCELERATION_X.reset(), |[along, _]| ACCELERATION_X.set_to(along)),
            self.acceleration.map_or(ACCELERATION_Y.reset(), |[_, up]| ACCELERATION_Y.set_to(up)),
            TRANSFER_UNIT.choose(self.transfer_unit),
            TRANSFER.set_to(self.transfer),
            self.rear_transfer.map_or(REAR_TRANSFER.reset(), |time| REAR_TRANSFER.set_to(time)),
            POSITIONING.reset(),
            // A preset is a whole aisle, so what it does not give goes back to its default.
            RAMP_AS.reset(),
            BRAKING_X.reset(),
            BRAKING_Y.reset(),
            DEPOT_X.reset(),
            DEPOT_Y.reset(),
            EXIT_X.reset(),
            EXIT_Y.reset(),
        ]
    }
}
