//! What would each rule have saved on my log? The importer's worker gives a `ReplaySnapshot`, and the page's thread
//! makes the words and the pictures from it.

mod film;
mod heat_map;
mod ranking;
mod report;
mod snapshot;

use film::Film;
pub use report::ReplayReport;

use crate::settings::all::RULE_TODAY;
use esa_explorer::{
    Dwell,
    internal::traffic::{ComparedRule, Judgement, Site},
};
use esa_lists::replayed::{BadBins, Caution, Dealing, SampleBin};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};

/// A rule, with its `CraneSearch::result`.
type FewestCranes = (ComparedRule, Result<(u32, u32), u32>);

#[derive(Serialize, Deserialize)]
pub struct ReplaySnapshot {
    site: Site,
    dwell: Dwell,
    /// In seconds.
    wait_limit: Option<f64>,
    judgement: Judgement,
    fewest_cranes: Vec<FewestCranes>,
    log: LogFacts,
    film: Film,
    /// Where the log names its bins: by rank, how often the crane of the film's aisle stopped there.
    logged_visits: Option<Vec<u32>>,
}

#[derive(Serialize, Deserialize)]
struct LogFacts {
    /// The first and the last.
    pub dates: Option<(String, String)>,
    pub loads: usize,
    pub measured_loads: usize,
    /// Before the measured time.
    pub early_retrievals: usize,
    /// The two parts of the opening stock.
    pub listed_loads: usize,
    pub scattered_loads: usize,
    pub has_bin_list: bool,
    pub names_loads: bool,
    pub cautions: Vec<Caution>,
    pub peak_utilization: f64,
    pub dealing: Dealing,
    pub gaps: u32,
    pub bad_bins: BadBins,
    pub sample_bin: Option<SampleBin>,
    /// Of all the bins, those that nothing tells of.
    pub unknown_share: f64,
    pub aisles: Vec<String>,
}

fn rule_name(rule: ComparedRule) -> Text {
    if rule == ComparedRule::AsLogged { text!("as-it-ran") } else { RULE_TODAY.option_label(rule) }
}

impl ReplaySnapshot {
    fn has_bins(&self) -> bool {
        self.logged_visits.is_some()
    }
}
