//! What is wanted of the files, and all that they do not say themselves.

use esa_explorer::{
    Dwell, StorageRule,
    internal::{
        aisle::{DemandCurve, Equipment},
        rack::Grid,
        traffic::{ComparedRule, Site},
    },
};
use serde::{Deserialize, Serialize};

/// What is to be made of the files.
#[derive(Serialize, Deserialize)]
pub enum Purpose {
    Plan(PlanInputs),
    Replay(ReplayInputs),
}

/// What a bin list does not say.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PlanInputs {
    pub equipment: Equipment,
    /// For a list that gives each load's class, but not how often it is wanted.
    pub demand: DemandCurve,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReplayInputs {
    pub site: Site,
    /// These two serve unless the files say otherwise.
    pub grid: Grid,
    pub cranes: u32,
    /// Whether a bin list, if there is one, gives the aisles and the opening stock.
    pub uses_bin_list: bool,
    pub dwell: Dwell,
    pub question: ReplayQuestion,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum ReplayQuestion {
    /// A script's.
    OneRule(StorageRule),
    AllRules {
        today: ComparedRule,
        seed: u64,
        /// In seconds.
        wait_limit: Option<f64>,
    },
}
