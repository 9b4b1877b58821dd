//! How many open locations should an automated warehouse keep in use?
//!
//! A crane stores one load and fetches another on each trip. Yu and de Koster ("Open Location Management in
//! Automated Warehousing Systems") showed that trips get shorter when all loads, and only a few of the open
//! locations, are kept in an *effective storage area* (ESA) near the depot. [`Warehouse`] finds the best one.
//!
//! [`Aisle`] does the same for a real aisle, with its depot, ramps, lanes and demand classes. It also designs
//! a warehouse from its [`Requirements`], and replays a log of real traffic under the rules that a [`Dispatcher`] offers
//! to a control system.
//!
//! ```
//! use esa_explorer::{Parameters, Warehouse};
//!
//! let warehouse = Warehouse::new(Parameters { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 })?;
//! let best = warehouse.optimize();
//! assert_eq!(best.open, 43);
//! println!("keep {} locations open: {:.1}% less travel", best.open, 100.0 * best.saving);
//! # Ok::<(), esa_explorer::Error>(())
//! ```

mod aisle;
mod design;
mod input;
mod model;
mod rack;
mod sim;
mod textbook;
mod traffic;

pub use aisle::{Aisle, AisleEstimate, AisleOptimum, AisleRun, Class, Method, Simulation, Throughput, Workload};
pub use design::{Bottleneck, Design, Designs, Requirements};
pub use input::{Error, ErrorKind, RangeReason};
pub use model::{Area, Outcome, Parameters, Warehouse};
pub use sim::{Estimate, Policy, SingleStorage};
pub use traffic::{
    DispatchError, Dispatcher, Dwell, Location, LogRow, OpeningLoad, Replay, ReplayResult, StoragePolicy, StorageRule,
};

/// What the web page's crates need beyond the items above. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub const VERSION: &str = env!("CARGO_PKG_VERSION");

    pub mod aisle {
        pub use crate::aisle::{
            AisleExt, CheckedAisle, ClassModel, Cycle, DemandCurve, DepotModel, Equipment, EsaChoice, FEM_SHAPES,
            Formula, Operation, Study, StudyPlan, StudyReport, Timing, check_shares, fem_routes, has_station_outside,
            ranges, rounded_up, shape_beyond_fem,
        };
    }
    pub mod design {
        pub use crate::design::{DesignPlan, DesignSearch, LOADS, MAX_BUSY, MAX_HEIGHT, MAX_LENGTH, UTILIZATION};
    }
    pub mod input {
        pub use crate::input::{CLASS_LETTERS, Choice, Kind, MOST_CLASSES, Range, choice, class_letter, grouped};
    }
    pub mod model {
        pub use crate::model::{
            BLOCK, CAPACITY, OPEN, SHAPE, TIME_SCALE, UTILIZATION, Variable, WarehouseExt, block_range, loads_at,
            mean_nearest_distance, paper_cases, spread,
        };
    }
    pub mod rack {
        pub use crate::rack::{
            Axes, Axis, COLUMNS, Crane, Grid, LEVELS, Point, Rack, SIDES, Slot, SlotSet, shared_out,
        };
    }
    pub mod sim {
        pub use crate::sim::{
            CYCLES, ClassZone, DUAL_SHARE, EstimateExt, MOST_SLOTS, Measured, Mix, RackEvent, Random, RunSetup, SEED,
            Saving, Trip, TwinRacks, WorkingRack, check_size,
        };
    }
    pub mod textbook {
        pub use crate::textbook::{
            Pairing, best_dwell_point, class_based_single_command, mean_dual_command, mean_empty_leg,
            mean_single_command, slow_class_single_command, way_to_next_job,
        };
    }
    pub mod traffic {
        pub use crate::traffic::{
            Advice, CRANES, ComparedRule, Comparison, CraneSearch, Frame, Judgement, LOG, ListedAisle, Move,
            RandomArrivals, Scenario, Site, Standing,
        };
    }
}
