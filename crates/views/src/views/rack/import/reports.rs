//! What the page shows of a finished import, and the tables that it saves.

use super::{AisleSnapshot, DemandSnapshot, Importer, log_summary, plan_answer};
use crate::{settings::Patch, views::Answer};
use esa_lists::{bin_list::Findings, moves};
use esa_text::{Text, table::Table};
use serde::{Deserialize, Serialize};

const PROBLEMS_SHOWN: usize = 10;
const MOVES_SHOWN: usize = 8;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ListReport<'a> {
    findings: Findings<'a>,
    /// The index of the aisle on show.
    aisle: usize,
    /// Once no question is open.
    pub(super) plan: Option<PlanReport>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct PlanReport {
    pub(super) answer: Answer,
    /// With their header.
    first_moves: Vec<Vec<Text>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LogReport<'a> {
    findings: Findings<'a>,
    /// Once no question is open.
    answer: Option<Answer>,
    /// The settings that take over the log's classes and its mix.
    #[cfg_attr(test, ts(type = "[Key, string][]"))]
    settings: Patch,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Export {
    Moves,
    Ranking,
    Problems,
}

/// Of two files that come together, the one with such a name is the stock.
pub fn is_stock_name(name: &str) -> bool {
    let name = name.to_lowercase();
    ["stock", "invent", "quant", "bestand", "existenc", "库存"].iter().any(|stem| name.contains(stem))
}

/// Each gives `None` or nothing unless the request has that file.
impl Importer {
    pub fn list_report(&self) -> Option<ListReport<'_>> {
        let reading = self.reading()?;
        let aisle = self.aisle_index();
        let plan = self.plans().get(aisle).map(|plan| PlanReport {
            answer: plan_answer::answer(&reading.aisles[aisle], plan, self.gain()),
            first_moves: moves::move_sheet(&reading.aisles[aisle], plan, MOVES_SHOWN),
        });
        Some(ListReport { findings: reading.findings(PROBLEMS_SHOWN), aisle, plan })
    }

    pub fn aisle_snapshot(&self) -> Option<AisleSnapshot> {
        let aisle = self.aisle_index();
        let bins = self.reading()?.aisles.get(aisle)?;
        Some(AisleSnapshot::of(bins, self.inputs.as_ref()?.equipment.crane, self.plans().get(aisle)))
    }

    pub fn log_report(&self) -> Option<LogReport<'_>> {
        let log = self.log()?;
        let is_settled = log.reading.is_settled();
        Some(LogReport {
            findings: log.reading.findings(PROBLEMS_SHOWN),
            answer: log_summary::answer(log).filter(|_| is_settled),
            settings: log_summary::settings(log).unwrap_or_default(),
        })
    }

    pub fn demand_snapshot(&self) -> Option<DemandSnapshot> {
        self.log()?.demand.as_ref().map(DemandSnapshot::of)
    }

    /// All the moves of the aisle on show, with their header.
    pub fn move_sheet(&self) -> Option<Vec<Vec<Text>>> {
        let aisle = self.aisle_index();
        Some(moves::move_sheet(self.reading()?.aisles.get(aisle)?, self.plans().get(aisle)?, usize::MAX))
    }

    pub fn table(&self, export: Export) -> Table {
        let Some(reading) = self.reading() else { return Table::default() };
        match export {
            Export::Moves => moves::move_list(&reading.aisles, self.plans()),
            Export::Ranking => moves::ranking(&reading.aisles, self.plans()),
            Export::Problems => moves::problem_list(&reading.problems),
        }
    }
}
