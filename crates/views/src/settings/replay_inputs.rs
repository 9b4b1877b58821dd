//! Reading what a replay of a log, or a dispatcher, is to do.

use super::{Checked, Fault, Form, all::*, require_all};
use esa_explorer::{
    Aisle, Dwell, Replay, StoragePolicy, StorageRule,
    internal::{
        rack::Grid,
        traffic::{ComparedRule, Site},
    },
};
use esa_text::text;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReplayInputs {
    pub(crate) site: Site,
    /// These two serve unless the files say otherwise.
    pub(crate) grid: Grid,
    pub(crate) cranes: u32,
    /// Whether a bin list, if there is one, gives the aisles and the opening stock.
    pub(crate) uses_bin_list: bool,
    pub(crate) dwell: Dwell,
    pub(crate) question: ReplayQuestion,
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

impl Form {
    /// For the page.
    pub fn replay_inputs(&self) -> Checked<ReplayInputs> {
        // The depth's own field is far down the form, so this stands above the view.
        if self.get(&DEPTH) == Ok(2) {
            return Err(Fault::new(TOPIC.key(), text!("replay-single-deep")).into());
        }
        let aisle = self.aisle();
        let cranes = self.get(&AISLES);
        let seed = self.get(&SEED);
        let wait_limit = self.optional(&WAIT_LIMIT);
        require_all!(aisle, cranes, seed, wait_limit);
        let today = self.chosen(&RULE_TODAY);
        let question = ReplayQuestion::AllRules { today, seed, wait_limit: wait_limit.map(|minutes| 60.0 * minutes) };
        let inputs = ReplayInputs::new(&aisle, cranes, self.chosen(&DWELL), question)?;
        inputs.site.aisle(inputs.grid)?;
        Ok(ReplayInputs { uses_bin_list: self.is_on(&FROM_LIST), ..inputs })
    }

    /// The share of the log's time at which the racks are shown.
    pub fn moment(&self) -> Checked<f64> {
        self.share(&MOMENT)
    }

    /// For `esa.replay`.
    pub fn script_replay_inputs(&self) -> Checked<ReplayInputs> {
        let has_bin_list = !self.is_blank(&BINS.field);
        let aisle = if has_bin_list { self.listed_aisle() } else { self.aisle() };
        let rule = self.storage_rule();
        let usual = Replay::new(StorageRule::new(StoragePolicy::NearestNeighbor));
        let cranes = self.get_or(&CRANES, usual.cranes);
        let dwell = self.get_or(&DWELL, usual.dwell);
        require_all!(aisle, rule, cranes, dwell);
        let inputs = ReplayInputs::new(&aisle, cranes, dwell, ReplayQuestion::OneRule(rule))?;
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
        let mut aisle = self.equipped_aisle()?;
        (aisle.utilization, _) = self.stock(None)?;
        Ok(aisle)
    }

    fn storage_rule(&self) -> Checked<StorageRule> {
        let mut rule = StorageRule::new(StoragePolicy::NearestNeighbor);
        let policy = self.get_or(&STORAGE_POLICY, rule.policy);
        let single_storage = self.get_or(&SINGLE_STORAGE, rule.single_storage);
        let open = self.optional(&OPEN_IN_ESA);
        let seed = self.get_or(&SEED, rule.seed);
        require_all!(policy, single_storage, open, seed);
        rule.policy = policy;
        rule.single_storage = single_storage;
        rule.open = open;
        rule.seed = seed;
        Ok(rule)
    }
}

impl ReplayInputs {
    fn new(aisle: &Aisle, cranes: u32, dwell: Dwell, question: ReplayQuestion) -> Checked<Self> {
        let grid = Grid { columns: aisle.columns, levels: aisle.levels, sides: aisle.sides };
        Ok(Self { site: Site::of(aisle)?, grid, cranes, uses_bin_list: true, dwell, question })
    }
}
