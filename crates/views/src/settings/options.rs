//! The options that each function of `esa` takes.

use super::{Fault, Field, Setting, all::*};
use esa_text::text;

pub struct ScriptOption {
    pub field: &'static Field,
    pub required: bool,
}

const fn needs<T>(setting: &'static Setting<T>) -> ScriptOption {
    ScriptOption { field: &setting.field, required: true }
}

const fn takes<T>(setting: &'static Setting<T>) -> ScriptOption {
    ScriptOption { field: &setting.field, required: false }
}

/// Groups of options, in the order that an error lists them.
pub struct Options(pub &'static [&'static [ScriptOption]]);

const WAREHOUSE: &[ScriptOption] =
    &[needs(&CAPACITY), needs(&UTILIZATION), needs(&SHAPE), needs(&BLOCK), takes(&TIME_SCALE)];
const SLOTS_AND_SPEEDS: &[ScriptOption] = &[needs(&SLOT_WIDTH), needs(&SLOT_HEIGHT), needs(&SPEED_X), needs(&SPEED_Y)];

pub const OPTIMIZE: Options = Options(&[WAREHOUSE]);
pub const EVALUATE: Options = Options(&[WAREHOUSE, &[needs(&OPEN)]]);
pub const CURVE: Options = Options(&[WAREHOUSE, &[takes(&OPEN)]]);
pub const SWEEP: Options = Options(&[WAREHOUSE, &[needs(&QUESTION), takes(&OPEN)]]);
pub const SIMULATE: Options = Options(&[
    &[needs(&COLUMNS), needs(&LEVELS), takes(&SIDES), needs(&UTILIZATION), needs(&SHAPE), needs(&BLOCK)],
    &[needs(&POLICY), needs(&OPEN), needs(&CYCLES), needs(&SEED)],
]);
const GRID: &[ScriptOption] = &[needs(&COLUMNS), needs(&LEVELS), takes(&SIDES), takes(&DEPTH)];
const CRANE: &[ScriptOption] = &[
    takes(&ACCELERATION_X),
    takes(&ACCELERATION_Y),
    takes(&BRAKING_X),
    takes(&BRAKING_Y),
    takes(&DEPOT_X),
    takes(&DEPOT_Y),
    takes(&EXIT_X),
    takes(&EXIT_Y),
    takes(&TRANSFER),
    takes(&REAR_TRANSFER),
    takes(&POSITIONING),
];
const RUN: &[ScriptOption] = &[takes(&CLASSES), takes(&POLICY), takes(&CYCLES), takes(&SEED)];
pub const OPTIMIZE_AISLE: Options =
    Options(&[GRID, SLOTS_AND_SPEEDS, &[needs(&UTILIZATION), needs(&BLOCK)], CRANE, RUN]);
pub const SIMULATE_AISLE: Options = Options(&[
    GRID,
    SLOTS_AND_SPEEDS,
    &[needs(&UTILIZATION), takes(&BLOCK), takes(&OPEN_BY_CLASS)],
    CRANE,
    RUN,
    &[takes(&DUAL_SHARE), takes(&SINGLE_STORAGE)],
]);
pub const THROUGHPUT: Options = Options(&[
    GRID,
    SLOTS_AND_SPEEDS,
    &[needs(&METHOD), needs(&DUAL_SHARE), takes(&AVAILABILITY), takes(&DEMAND)],
    &[takes(&UTILIZATION), takes(&BLOCK), takes(&OPEN_BY_CLASS)],
    CRANE,
    RUN,
]);
pub const PLAN: Options = Options(&[
    SLOTS_AND_SPEEDS,
    CRANE,
    &[takes(&MAPPING), takes(&STOCK), takes(&LOG), takes(&CLASSES), takes(&DESCRIPTION)],
]);
pub const EXERCISE: Options = Options(&[&[needs(&TASK), takes(&COURSE), needs(&STUDENT)]]);
pub const SUGGEST_CLASSES: Options =
    Options(&[GRID, SLOTS_AND_SPEEDS, &[needs(&SKEW), needs(&CLASS_COUNT), takes(&UTILIZATION), takes(&BLOCK)], CRANE]);
/// So that one object can describe an aisle to every function, `block` is taken. No rule uses it.
const STORAGE_RULE: &[ScriptOption] = &[
    takes(&STORAGE_POLICY),
    takes(&SINGLE_STORAGE),
    takes(&OPEN_IN_ESA),
    takes(&SEED),
    takes(&UTILIZATION),
    takes(&BLOCK),
];
pub const DISPATCHER: Options = Options(&[GRID, SLOTS_AND_SPEEDS, CRANE, STORAGE_RULE]);
pub const REPLAY: Options = Options(&[
    &[takes(&COLUMNS), takes(&LEVELS), takes(&SIDES), takes(&DEPTH)],
    SLOTS_AND_SPEEDS,
    CRANE,
    STORAGE_RULE,
    &[takes(&CRANES), takes(&DWELL), takes(&BINS), takes(&STOCK), takes(&MAPPING), takes(&DESCRIPTION)],
]);

impl Options {
    pub fn each(&self) -> impl Iterator<Item = &ScriptOption> {
        self.0.iter().copied().flatten()
    }

    /// The key that a script calls `name`.
    pub fn key(&self, name: &str) -> Result<&'static str, Fault> {
        let rule = || text!("unknown-option", keys = self.listed());
        let found = self.each().map(|option| option.field.key).find(|&key| key == name);
        found.ok_or_else(|| Fault { field: name.to_owned(), rule: rule() })
    }

    pub(super) fn may_leave_out(&self, key: &str) -> bool {
        self.each().any(|option| option.field.key == key && !option.required)
    }

    /// For a script that gives no object.
    pub fn missing(&self) -> Fault {
        Fault { field: "options".into(), rule: text!("missing-options", keys = self.listed()) }
    }

    fn listed(&self) -> String {
        self.each().map(|option| option.field.key).collect::<Vec<_>>().join(", ")
    }
}
