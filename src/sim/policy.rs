/// How the crane pairs an open location with a retrieval. Ties are broken at random.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Policy {
    /// The pair with the shortest empty leg between them. The paper's model assumes this one.
    NearestNeighbor,
    /// Any open location, and retrievals first come, first served.
    Random,
    /// The open location nearest the depot, and retrievals first come, first served.
    ClosestOpen,
    /// The pair with the shortest way from the depot through the storage to the retrieval.
    ShortestLeg,
    /// The pair with the shortest whole cycle.
    ShortestCycle,
}

impl Policy {
    pub(crate) const ALL: [Self; 5] =
        [Self::NearestNeighbor, Self::Random, Self::ClosestOpen, Self::ShortestLeg, Self::ShortestCycle];

    /// The name in links and the JavaScript API.
    pub(crate) fn name(self) -> &'static str {
        self.words().0
    }

    pub(crate) fn label(self) -> &'static str {
        self.words().1
    }

    /// Whether the policy gathers the loads near the depot without being told to.
    pub(crate) fn packs(self) -> bool {
        matches!(self, Self::ClosestOpen | Self::ShortestLeg | Self::ShortestCycle)
    }

    /// Whether the policy chooses the order of a block's retrievals.
    pub(crate) fn reorders(self) -> bool {
        !matches!(self, Self::Random | Self::ClosestOpen)
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::NearestNeighbor => ("nearest-neighbor", "Nearest neighbor"),
            Self::Random => ("random", "Random"),
            Self::ClosestOpen => ("closest-open", "Closest open"),
            Self::ShortestLeg => ("shortest-leg", "Shortest leg"),
            Self::ShortestCycle => ("shortest-cycle", "Shortest cycle"),
        }
    }
}
