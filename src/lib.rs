//! How many open locations should an automated warehouse keep in use?
//!
//! A crane stores one load and fetches another on each trip. Yu and de Koster ("Open Location Management in
//! Automated Warehousing Systems") showed that trips get shorter when all loads, and only a few of the open
//! locations, are kept in an *effective storage area* (ESA) near the depot. [`Warehouse`] finds the best one.
//!
//! [`Aisle`] does the same for a real aisle, with its depot, ramps, lanes and demand classes. It also replays
//! a log of real traffic, under the rules that a [`Dispatcher`] offers to a control system.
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
mod input;
mod model;
mod rack;
mod sim;
mod textbook;
mod traffic;

pub use aisle::{Aisle, AisleEstimate, AisleOptimum, AisleRun, Class, Method, Simulation, Throughput, Workload};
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
        pub use crate::aisle::*;
    }
    pub mod input {
        pub use crate::input::*;
    }
    pub mod model {
        pub use crate::model::*;
    }
    pub mod rack {
        pub use crate::rack::*;
    }
    pub mod sim {
        pub use crate::sim::*;
    }
    pub mod textbook {
        pub use crate::textbook::*;
    }
    pub mod traffic {
        pub use crate::traffic::*;
    }
}
