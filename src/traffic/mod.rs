//! Real traffic: a rule that places each load as it comes, and a log replayed under it. docs/traffic.md defines both.

mod comparison;
mod crane_run;
#[warn(missing_docs)]
mod dispatcher;
mod fewest_cranes;
mod forecast_record;
mod item_names;
mod logged_bins;
#[cfg(test)]
mod logged_bins_tests;
mod placer;
mod random_arrivals;
#[warn(missing_docs)]
mod replay;
#[warn(missing_docs)]
mod rule;
mod scenario;
mod schedule;
mod stay_forecast;
#[cfg(test)]
mod tests;
mod turnover;

pub use comparison::{Advice, ComparedRule, Comparison, Judgement, Standing};
pub use crane_run::Frame;
pub use dispatcher::{DispatchError, Dispatcher, Location};
pub use fewest_cranes::CraneSearch;
pub use random_arrivals::RandomArrivals;
pub use replay::{Dwell, LogRow, OpeningLoad, Replay, ReplayResult};
pub use rule::{StoragePolicy, StorageRule};
pub use scenario::{CRANES, LOG, ListedAisle, Scenario, Site};
pub use schedule::Move;
