//! What the page shows of a finished import, and the tables that it saves.

use super::{AisleSnapshot, Importer, LogSnapshot, SavedDescription, log_summary, plan_answer};
use crate::{settings::Patch, views::Answer};
use esa_lists::{
    description::Decision,
    findings::{Findings, Preview, Problem},
    moves,
};
use esa_text::{Text, table::Table};
use serde::{Deserialize, Serialize};

const PROBLEMS_SHOWN: usize = 10;
const MOVES_SHOWN: usize = 8;

/// What the import screen shows of one file.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Screen<'a> {
    decisions: &'a [Decision],
    previews: &'a [Preview],
    /// The first of them.
    problems: &'a [Problem],
    problem_count: usize,
    left_out: &'a [Text],
    notes: &'a [Text],
    refusal: &'a Option<Text>,
    is_settled: bool,
    /// Of all the request's files.
    description: SavedDescription,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ListReport<'a> {
    screen: Screen<'a>,
    aisles: Vec<&'a str>,
    /// The index of the aisle on show.
    aisle: usize,
    /// Whether there is a log that is not used, because it has a question or is refused.
    log_waits: bool,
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
    /// Names the list's columns that the moves take no account of.
    unused_columns: Text,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LogReport<'a> {
    screen: Screen<'a>,
    /// The log's span and size, and a table of the items that are wanted most.
    overview: Option<(Text, Vec<Vec<Text>>)>,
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
            unused_columns: reading.findings.unused_columns.clone().unwrap_or_default(),
        });
        let aisles = reading.aisles.iter().map(|bins| bins.name.as_str()).collect();
        let log_waits = self.log().is_some_and(|log| log.demand.is_none());
        Some(ListReport { screen: self.screen(self.list_findings()?), aisles, aisle, log_waits, plan })
    }

    pub fn aisle_snapshot(&self) -> Option<AisleSnapshot> {
        let aisle = self.aisle_index();
        let bins = self.reading()?.aisles.get(aisle)?;
        Some(AisleSnapshot::of(bins, self.inputs.as_ref()?.equipment.crane, self.plans().get(aisle)))
    }

    pub fn log_report(&self) -> Option<LogReport<'_>> {
        let log = self.log()?;
        let summary = self.log_summary();
        Some(LogReport {
            screen: self.screen(&log.findings),
            overview: log.traffic.as_ref().map(log_summary::overview),
            answer: summary.as_ref().map(log_summary::answer),
            settings: summary.as_ref().map(log_summary::settings).unwrap_or_default(),
        })
    }

    pub fn log_snapshot(&self) -> Option<LogSnapshot> {
        Some(LogSnapshot::of(self.log()?.traffic.as_ref()?, self.demand()))
    }

    fn screen<'a>(&self, findings: &'a Findings) -> Screen<'a> {
        let Findings { decisions, previews, problems, left_out, notes, refusal, .. } = findings;
        Screen {
            decisions,
            previews,
            problems: &problems[..problems.len().min(PROBLEMS_SHOWN)],
            problem_count: problems.len(),
            left_out,
            notes,
            refusal,
            is_settled: findings.is_settled(),
            description: self.description(),
        }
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
            Export::Problems => moves::problem_list(&reading.findings.problems),
        }
    }
}
