//! Single commands among the dual ones. docs/traffic.md defines the mix.

use super::Policy;
use crate::input::choice;

choice! {
    /// Where nearest-neighbor pairing puts a load that has no retrieval to be paired with.
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "kebab-case")]
    #[non_exhaustive]
    pub enum SingleStorage {
        /// In any open location that is in use.
        Random = "random",
        /// In the open location nearest the depot.
        ClosestOpen = "closest-open",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Mix {
    /// The chance that a cycle is a dual command. The others are a retrieval and a storage in turn.
    pub dual_share: f64,
    pub single_storage: SingleStorage,
}

impl Mix {
    /// The paper's crane.
    pub const ALL_DUAL: Self = Self { dual_share: 1.0, single_storage: SingleStorage::Random };

    pub fn has_singles(self) -> bool {
        self.dual_share < 1.0
    }

    /// The policy by which a single storage finds its slot.
    pub(super) fn storing_under(self, policy: Policy) -> Policy {
        match (policy, self.single_storage) {
            (Policy::NearestNeighbor, SingleStorage::ClosestOpen) => Policy::ClosestOpen,
            _ => policy,
        }
    }
}
