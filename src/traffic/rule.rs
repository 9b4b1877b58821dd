use crate::{
    input::{Error, choice},
    model::OPEN,
    sim::SingleStorage,
};
use serde::{Deserialize, Serialize};

/// The field that an error about the policy names.
pub(super) const POLICY: &str = "policy";

choice! {
    /// Where a load is stored, in traffic with single commands and a changing stock.
    #[derive(Serialize, Deserialize)]
    #[serde(rename_all = "kebab-case")]
    #[non_exhaustive]
    pub enum StoragePolicy {
        /// In any open location.
        Random = "random",
        /// In the open location nearest the depot.
        ClosestOpen = "closest-open",
        /// In the open location nearest the next retrieval, or else by [`StorageRule::single_storage`].
        NearestNeighbor = "nearest-neighbor",
        /// As nearest-neighbor, among as many locations as the stock and [`StorageRule::open`] together.
        Esa = "esa",
        /// The longer an item's loads have stayed so far, the farther from the depot.
        Turnover = "turnover",
        /// The longer this load will stay, the farther from the depot. That is forecast from the loads of its item that
        /// leave before it, and from how fast the item has left lately. As far as its past forecasts were poor, it
        /// stores as the ESA does.
        DurationOfStay = "duration-of-stay",
        /// In the location that the log names. It is only for a replay of a log that names each row's location.
        AsLogged = "as-logged",
    }
}

/// A policy with its settings. Start from [`StorageRule::new`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StorageRule {
    /// Where a load is stored.
    pub policy: StoragePolicy,
    /// Where nearest-neighbor and the ESA put a load that has no retrieval to pair with: anywhere, unless you set it.
    pub single_storage: SingleStorage,
    /// The open locations to keep inside the ESA. With none, it is the model's best at the aisle's utilization and a
    /// block size of 1.
    pub open: Option<u32>,
    /// For the random choices. The same seed gives the same result on every platform.
    pub seed: u64,
}

impl StorageRule {
    /// The policy with its usual settings.
    pub const fn new(policy: StoragePolicy) -> Self {
        Self { policy, single_storage: SingleStorage::Random, open: None, seed: 1 }
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        self.open.map(|open| OPEN.check(open)).transpose().map(drop)
    }
}
