//! What the page shows of a finished import, and the tables that it saves.

use super::{AisleSnapshot, LogSnapshot, log_summary, plan_answer};
use crate::{
    settings::Patch,
    views::{Answer, rack::Gain},
};
use esa_import::{Importer, SavedDescription};
use esa_lists::{
    errors::{FileRole, Problem, Refusal},
    findings::Findings,
    moves,
    screen::{self, Preview, ScreenField},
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
    fields: Vec<ScreenField>,
    /// Each key whose answer was saved in other letters, with that spelling.
    older_keys: Vec<(String, String)>,
    previews: Vec<Preview>,
    /// The first of them.
    problems: Vec<RowProblem>,
    problem_count: usize,
    left_out: Vec<&'a Text>,
    notes: &'a [Text],
    refusal: Option<Text>,
    /// Whether a bin list is refused because it is a movement log.
    is_a_log: bool,
    /// Until it has, the refusal rests on guesses that the user has not seen.
    has_its_roles: bool,
    is_settled: bool,
    /// Of all the request's files.
    description: SavedDescription,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct RowProblem {
    row: u32,
    cause: Text,
    /// Whether the row is the stock list's.
    in_stock: bool,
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

/// Of a finished request. Each gives `None` or nothing unless the request has that file.
#[derive(Clone, Copy)]
pub struct Reports<'a>(pub &'a Importer);

impl<'a> Reports<'a> {
    pub fn list_report(self) -> Option<ListReport<'a>> {
        let reading = self.0.reading()?;
        let aisle = self.0.aisle_index();
        let gain = self.0.gain().map(|(plan, report)| Gain::new(plan.clone(), Some(report.clone())));
        let plan = self.0.plans().get(aisle).map(|plan| PlanReport {
            answer: plan_answer::answer(&reading.aisles[aisle], plan, gain.as_ref()),
            first_moves: moves::move_sheet(&reading.aisles[aisle], plan, MOVES_SHOWN),
            unused_columns: reading.findings.unused_columns.clone().unwrap_or_default(),
        });
        let aisles =
            reading.aisles.iter().filter(|_| reading.findings.has_its_roles()).map(|bins| bins.name.as_str()).collect();
        let log_waits = self.0.log().is_some_and(|log| log.demand.is_none());
        Some(ListReport {
            screen: self.screen(self.0.list_findings()?, FileRole::Bins),
            aisles,
            aisle,
            log_waits,
            plan,
        })
    }

    pub fn aisle_snapshot(self) -> Option<AisleSnapshot> {
        let aisle = self.0.aisle_index();
        let bins = self.0.reading().filter(|reading| reading.findings.has_its_roles())?.aisles.get(aisle)?;
        Some(AisleSnapshot::of(bins, self.0.plan_inputs()?.equipment.crane, self.0.plans().get(aisle)))
    }

    pub fn log_report(self) -> Option<LogReport<'a>> {
        let log = self.0.log()?;
        let summary = self.0.log_summary();
        Some(LogReport {
            screen: self.screen(&log.findings, FileRole::Log),
            overview: log.traffic.as_ref().map(log_summary::overview),
            answer: summary.as_ref().map(log_summary::answer),
            settings: summary.as_ref().map(log_summary::settings).unwrap_or_default(),
        })
    }

    pub fn log_snapshot(self) -> Option<LogSnapshot> {
        Some(LogSnapshot::of(self.0.log()?.traffic.as_ref()?, self.0.demand()))
    }

    fn screen(self, findings: &'a Findings, file: FileRole) -> Screen<'a> {
        let has_its_roles = findings.has_its_roles();
        let problems = if has_its_roles { &findings.problems[..] } else { &[] };
        let in_words = |&Problem { row, ref error, in_stock }| RowProblem { row, cause: error.text(), in_stock };
        Screen {
            fields: screen::fields(findings),
            older_keys: screen::older_keys(findings),
            previews: screen::previews(findings),
            problems: problems.iter().take(PROBLEMS_SHOWN).map(in_words).collect(),
            problem_count: problems.len(),
            left_out: findings.unused_answers.iter().chain(&findings.left_out).collect(),
            notes: if has_its_roles { &findings.notes } else { &[] },
            refusal: findings.refusal.as_ref().map(|refusal| refusal.text(file)),
            is_a_log: findings.refusal == Some(Refusal::IsALog),
            has_its_roles,
            is_settled: findings.is_settled(),
            description: self.0.description(),
        }
    }

    /// All the moves of the aisle on show, with their header.
    pub fn move_sheet(self) -> Option<Vec<Vec<Text>>> {
        let aisle = self.0.aisle_index();
        Some(moves::move_sheet(self.0.reading()?.aisles.get(aisle)?, self.0.plans().get(aisle)?, usize::MAX))
    }

    pub fn table(self, export: Export) -> Table {
        let Some(reading) = self.0.reading() else { return Table::default() };
        match export {
            Export::Moves => moves::move_list(&reading.aisles, self.0.plans()),
            Export::Ranking => moves::ranking(&reading.aisles, self.0.plans()),
            Export::Problems => moves::problem_list(&reading.findings.problems),
        }
    }
}
