//! The worker's part of a design: the search, and then each design's wait.

use esa_explorer::{
    Design, Designs, Error,
    internal::{
        design::{DesignPlan, DesignSearch},
        traffic::RandomArrivals,
    },
};
use esa_import::cautions::overloaded;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Wait {
    /// Within which 95% of the retrievals are delivered.
    Seconds(f64),
    /// The queue's crane has ramps and no block, whatever the method assumes.
    Overloaded,
    NotSimulated,
}

#[derive(Serialize, Deserialize)]
pub struct Studied {
    pub(super) found: Designs,
    pub(super) waits: Vec<Wait>,
}

/// To stop it, drop it.
pub struct DesignStudy {
    plan: DesignPlan,
    search: DesignSearch,
    /// From the end of the search. It is complete once `advance` has given 1.
    pub studied: Option<Studied>,
}

impl DesignStudy {
    pub fn new(plan: DesignPlan) -> Self {
        Self { search: DesignSearch::new(plan.clone()), plan, studied: None }
    }

    /// Gives the progress: exactly 1 at the end.
    pub fn advance(&mut self) -> Result<f64, Error> {
        let search_share = if self.plan.is_simulated() { 0.8 } else { 0.0 };
        let Some(Studied { found, waits }) = &mut self.studied else {
            let progress = self.search.advance()?;
            self.studied = (progress == 1.0).then(|| Studied { found: self.search.designs(), waits: Vec::new() });
            return Ok(search_share * progress);
        };
        waits.extend(
            found.designs.get(waits.len()).map(|design| wait(&self.plan, design).unwrap_or(Wait::NotSimulated)),
        );
        Ok(1.0 - (1.0 - search_share) * (1.0 - waits.len() as f64 / found.designs.len() as f64))
    }
}

/// The demand falls into the time in which the cranes are in service, as it does for their busy share.
fn wait(plan: &DesignPlan, design: &Design) -> Option<Wait> {
    let workload = plan.requirements.workload;
    let demand = workload.demand.filter(|&demand| demand > 0.0 && plan.depth == 1)?;
    let arrivals = RandomArrivals {
        aisle: plan.aisle_of(design, 1.0).ok()?,
        loads_per_hour: demand / (f64::from(design.aisles) * workload.availability),
        most_dual_share: workload.dual_share,
        method: plan.requirements.method,
    };
    let result = arrivals.replay(1).ok()?;
    Some(if overloaded(result.busy_share[0]).is_some() { Wait::Overloaded } else { Wait::Seconds(result.wait95) })
}
