use super::{Patch, all::*};
use esa_text::{Text, text};

/// Each preset's label, and what it sets. docs/your-rack.md says where the cranes' figures come from.
#[rustfmt::skip]
pub fn presets() -> Vec<(Text, Patch)> {
    let patch = |keys: &[&'static str], values: &[&str]| -> Patch {
        keys.iter().zip(values).map(|(&key, &value)| (key, value.to_owned())).collect()
    };
    // Keys that get no value stay as they are.
    let warehouse = |values: &[&str]| {
        patch(&[CAPACITY.key(), UTILIZATION.key(), SHAPE.key(), BLOCK.key(), OPEN.key(), UNIT.key()], values)
    };
    // A preset is a whole aisle, so what it does not give goes back to its default.
    let aisle = |values: &[&str]| {
        let given = patch(&[
            COLUMNS.key(), LEVELS.key(), SIDES.key(), LENGTH_UNIT.key(), SPEED_UNIT.key(), SIZE_OF.key(), SIZE_X.key(),
            SIZE_Y.key(), SPEED_X.key(), SPEED_Y.key(), ACCELERATION_X.key(), ACCELERATION_Y.key(), TRANSFER.key(),
            TRANSFER_UNIT.key(), DEPTH.key(), REAR_TRANSFER.key(),
        ], values);
        let others = [
            TRANSFER_UNIT.field, DEPTH.field, REAR_TRANSFER.field, RAMP_AS.field, BRAKING_X.field, BRAKING_Y.field,
            DEPOT_X.field, DEPOT_Y.field, EXIT_X.field, EXIT_Y.field,
        ];
        let left = others.into_iter().filter(|field| given.iter().all(|(key, _)| *key != field.key));
        [left.map(|field| (field.key, field.default.to_owned())).collect(), given].concat()
    };
    vec![
        (text!("preset-paper"), warehouse(&["1500", "0.75", "0.75", "20", "", "area"])),
        (text!("preset-half-empty"), warehouse(&["1500", "0.5", "0.75", "20", ""])),
        (text!("preset-nearly-full"), warehouse(&["1400", "0.95", "0.75", "1", ""])),
        (text!("preset-long-and-low"), warehouse(&["3000", "0.75", "0.25", "10", ""])),
        (text!("preset-pallets"), aisle(&["70", "10", "2", "m", "m/s", "slot", "1", "1.8", "3", "1", "0.5", "0.5", "6"])),
        (text!("preset-high-bay"), aisle(&["90", "18", "2", "m", "m/min", "slot", "1.1", "2", "160", "60", "0.5", "0.6", "6"])),
        (text!("preset-mini-load"), aisle(&["100", "30", "2", "m", "m/min", "slot", "0.5", "0.4", "180", "70", "2", "2", "3"])),
        (text!("preset-double-deep"), aisle(&["70", "10", "2", "m", "m/min", "slot", "1", "1.8", "160", "50", "0.5", "0.5", "6", "s", "2", "9"])),
        (text!("preset-textbook"), aisle(&["48", "12", "2", "ft", "ft/min", "rack", "240", "60", "300", "60", "", "", "0.3", "min"])),
    ]
}
