//! What would each rule have saved on my log? The importer's worker gives a `ReplaySnapshot`, and the page's thread
//! makes the words and the pictures from it.

mod film;
mod ranking;
mod report;
mod snapshot;

use film::Film;
pub use report::ReplayReport;

use crate::settings::all::RULE_TODAY;
use esa_explorer::{
    Dwell,
    internal::traffic::{Advice, ComparedRule, Site, Standing},
};
use esa_lists::replayed::{Caution, Dealing};
use esa_text::Text;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct ReplaySnapshot {
    site: Site,
    dwell: Dwell,
    today: ComparedRule,
    /// In seconds.
    wait_limit: Option<f64>,
    standings: Vec<Standing>,
    /// Each `CraneSearch::result`: for today's rule, and then for one that is advised.
    fewest_cranes: Vec<Result<(u32, u32), u32>>,
    log: LogFacts,
    film: Film,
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
    pub aisles: Vec<String>,
}

fn rule_name(rule: ComparedRule) -> Text {
    RULE_TODAY.option_label(rule)
}

impl ReplaySnapshot {
    fn today(&self) -> &Standing {
        self.standing(self.today)
    }

    fn standing(&self, rule: ComparedRule) -> &Standing {
        Standing::of(rule, &self.standings)
    }

    fn advice(&self) -> Advice {
        Advice::of(&self.standings, self.today())
    }
}
