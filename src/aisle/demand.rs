//! How unevenly the loads are wanted.

use super::Class;

/// The share of the retrievals that a share of the fastest loads makes.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum DemandCurve {
    /// The share of the loads to this power, as in Hausman, Schwarz and Graves (1976).
    Power(f64),
    /// Straight lines between these points, which run from (0, 0) to (1, 1).
    Through(Vec<(f64, f64)>),
}

impl DemandCurve {
    /// The share of the loads that a skew speaks of: "20% of the loads make 80% of the moves".
    pub const TOP: f64 = 0.2;
    pub const USUAL_SKEW: f64 = 0.8;
    /// The textbook's classes A, B and C.
    pub const USUAL_CLASSES: [f64; 3] = [0.2, 0.3, 0.5];

    pub fn through(top: Class) -> Self {
        Self::Power(libm::log(top.demand) / libm::log(top.loads))
    }

    pub fn with_skew(skew: f64) -> Self {
        Self::through(Class { loads: Self::TOP, demand: skew })
    }

    /// From groups of loads, the fastest first, in any units.
    pub fn of_groups(groups: &[Class]) -> Self {
        let mut points = vec![(0.0, 0.0)];
        for group in groups {
            let (loads, demand) = points[points.len() - 1];
            points.push((loads + group.loads, demand + group.demand));
        }
        let all = points[groups.len()];
        Self::Through(points.into_iter().map(|(loads, demand)| (loads / all.0, demand / all.1)).collect())
    }

    pub fn at(&self, share: f64) -> f64 {
        match self {
            Self::Power(exponent) => libm::pow(share, *exponent),
            Self::Through(points) => {
                let next = points.partition_point(|point| point.0 < share).clamp(1, points.len() - 1);
                let from = points[next - 1];
                let to = points[next];
                from.1 + (to.1 - from.1) * (share - from.0) / (to.0 - from.0)
            }
        }
    }

    /// The classes that have these shares of the loads.
    pub fn classes(&self, shares: &[f64]) -> Vec<Class> {
        let mut start = 0.0;
        let class = |&loads: &f64| {
            let before = self.at(start);
            start += loads;
            Class { loads, demand: self.at(start) - before }
        };
        shares.iter().map(class).collect()
    }
}
