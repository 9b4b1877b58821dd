use crate::input::choice;

choice! {
    /// How the crane pairs an open location with a retrieval. Ties are broken at random.
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(rename_all = "kebab-case")]
    #[non_exhaustive]
    pub enum Policy {
        /// The pair with the shortest empty leg between them. The paper's model assumes this one.
        NearestNeighbor = "nearest-neighbor",
        /// Any open location, and retrievals first come, first served.
        Random = "random",
        /// The open location nearest the depot, and retrievals first come, first served.
        ClosestOpen = "closest-open",
        /// The pair with the shortest way from the depot through the storage to the retrieval.
        ShortestLeg = "shortest-leg",
        /// The pair with the shortest whole cycle.
        ShortestCycle = "shortest-cycle",
    }
}

impl Policy {
    /// Whether the policy gathers the loads near the depot without being told to. Its runs then start packed.
    pub(crate) fn packs(self) -> bool {
        match self {
            Self::ClosestOpen | Self::ShortestLeg | Self::ShortestCycle => true,
            Self::NearestNeighbor | Self::Random => false,
        }
    }

    /// Whether the policy chooses the order of a block's retrievals.
    pub(crate) fn reorders(self) -> bool {
        match self {
            Self::NearestNeighbor | Self::ShortestLeg | Self::ShortestCycle => true,
            Self::Random | Self::ClosestOpen => false,
        }
    }

    /// Roughly the nanoseconds of one cycle, as `scripts/bench` measures them. It only sizes the slices and the limits.
    pub(super) fn effort(self, slots: u32, open: u32, block: u32) -> f64 {
        let words = f64::from(slots) / 64.0;
        let block = f64::from(block);
        match self {
            Self::NearestNeighbor => 200.0 + 2.0 * block + 8.0 * words / f64::from(open).sqrt(),
            Self::Random | Self::ClosestOpen => 100.0 + 2.0 * words,
            Self::ShortestLeg | Self::ShortestCycle => 300.0 + 12.0 * block + 20.0 * words,
        }
    }

    /// Unmeasured cycles at the start of each replication. The first layout is close to the policy's steady state,
    /// so these need only settle the spacing of the open slots; docs/simulator.md has the evidence.
    pub(super) fn warm_up(self, loads: u32, open: u32) -> u32 {
        match self {
            Self::Random | Self::ClosestOpen => 0,
            Self::NearestNeighbor => (40 * open.min(loads)).min(100_000),
            Self::ShortestLeg | Self::ShortestCycle => (3 * loads).min(30_000),
        }
    }
}
