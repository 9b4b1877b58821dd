//! What a planner starts from, and what comes of it.

use super::{DesignPlan, DesignSearch};
use crate::{Aisle, AisleRun, Error, Method, Workload};
use serde::{Deserialize, Serialize};

/// What a warehouse must hold and move, and the room for its racks, in metres. Start from [`Requirements::new`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Requirements {
    /// The most loads in stock.
    pub loads: u32,
    /// Of all the cranes together. Without a demand, only the stock and the hall count.
    pub workload: Workload,
    /// The room for the rack's height.
    pub max_height: f64,
    /// The room for the rack's length: no limit, unless you set one.
    pub max_length: Option<f64>,
    /// The share of its time in service in which a crane may be busy: 0.85 unless you set it.
    pub max_busy: f64,
    /// How a crane is timed: by random storage in the real slots, unless you set another.
    pub method: Method,
}

/// Equal aisles, each with its crane.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Design {
    /// There are as many cranes.
    pub aisles: u32,
    /// Slots along each aisle.
    pub columns: u32,
    /// Slots up each rack.
    pub levels: u32,
    /// Of all the aisles together.
    pub locations: u32,
    /// The rack's length, in metres.
    pub length: f64,
    /// The rack's height, in metres.
    pub height: f64,
    /// A single command with its transfers and positioning, in seconds.
    pub single: f64,
    /// The same for a dual command.
    pub dual: f64,
    /// What one crane can move, in and out together.
    pub loads_per_hour: f64,
    /// The share of its time in service in which each crane works.
    pub busy: f64,
}

/// What keeps the smallest design from being smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Bottleneck {
    /// The rack is just large enough for the stock, and neither the cranes nor the hall's length call for more aisles.
    Stock,
    /// The cranes of a smaller design would be too busy.
    Demand,
    /// Fewer aisles would be too long for the hall.
    Hall,
}

/// The designs with the fewest aisles.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Designs {
    /// One for each of the three smallest numbers of aisles that have a design, the smallest first.
    pub designs: Vec<Design>,
    /// Why the first has no fewer aisles or columns.
    pub decided_by: Bottleneck,
}

impl Requirements {
    /// In a hall that has room for racks of `max_height`, and of any length.
    pub fn new(loads: u32, workload: Workload, max_height: f64) -> Self {
        Self { loads, workload, max_height, max_length: None, max_busy: 0.85, method: Method::Random }
    }
}

impl Aisle {
    /// How many aisles like this one meet `requirements`, and how long and high they are. This aisle's own columns and
    /// levels play no part, and its utilization is the share of the locations that the stock may fill.
    ///
    /// ```
    /// use esa_explorer::{Aisle, Requirements, Workload};
    ///
    /// let mut aisle = Aisle::new(1, 1, [1.0, 1.8], [3.0, 1.0]);
    /// aisle.sides = 2;
    /// aisle.transfer = 6.0;
    /// let mut workload = Workload::new(1.0);
    /// workload.demand = Some(500.0);
    /// let smallest = aisle.design(&Requirements::new(4200, workload, 18.0))?.designs[0];
    /// assert_eq!((smallest.aisles, smallest.columns, smallest.levels), (5, 56, 10));
    /// # Ok::<(), esa_explorer::Error>(())
    /// ```
    pub fn design(&self, requirements: &Requirements) -> Result<Designs, Error> {
        self.design_for(requirements, &AisleRun::default())
    }

    /// As `design`. A simulated method has the policy, the cycles and the seed of `run`, and takes some seconds.
    pub fn design_for(&self, requirements: &Requirements, run: &AisleRun) -> Result<Designs, Error> {
        DesignSearch::run(DesignPlan::new(self, *requirements, run)?)
    }
}
