//! The stages from a log that has been read to its replay under every rule. Like the importer's, each stage's result is
//! kept under the inputs that it depends on.

use super::{
    Importer,
    cache::Cache,
    importer::{LogKey, ReadingKey},
};
use crate::{
    settings::{ReplayInputs, ReplayQuestion},
    views::rack::replay::{Film, LogFacts, ReplaySnapshot},
};
use esa_explorer::{
    Dwell, Error, ErrorKind,
    internal::{
        rack::Grid,
        traffic::{Advice, ComparedRule, Comparison, CraneSearch, LOG, Scenario, Site, Standing},
    },
};
use esa_lists::{
    bin_list::Reading,
    log::MovementLog,
    replayed::{Dealing, Replayed},
};
use esa_text::{Text, rule_of, text};

/// The racks are shown at each hundredth of the log's time.
const FRAMES: u32 = 101;

type FilesKey = (LogKey, Option<ReadingKey>);
type ScenarioKey = (FilesKey, Site, Grid, u32);
type ComparisonKey = (ScenarioKey, Dwell, u64);

pub(super) struct Prepared {
    pub replayed: Replayed,
    pub scenario: Scenario,
}

#[derive(Default)]
pub(super) struct Replaying {
    pub inputs: Option<ReplayInputs>,
    /// Of the last request, if its files are read and have no question.
    files: Option<FilesKey>,
    prepared: Cache<ScenarioKey, Result<Prepared, Text>>,
    comparison: Cache<ComparisonKey, Comparison>,
    /// For today's rule, and for the one that is advised.
    searches: Cache<(ScenarioKey, ReplayInputs), Vec<CraneSearch>>,
}

/// For the page and for a script alike.
fn refusal(error: &Error) -> Text {
    let field = if error.field() == LOG { text!("the-log") } else { Text::label_of(error.field()) };
    rule_of(error).with("field", field)
}

impl Replaying {
    /// Does the next piece of work, and gives its label and the progress. `None` if nothing was left to do.
    pub fn advance(&mut self, files: FilesKey, log: &MovementLog, reading: Option<&Reading>) -> Option<(Text, f64)> {
        let is_read = log.demand.is_some()
            && reading.is_none_or(|reading| reading.findings.is_settled() && !reading.aisles.is_empty());
        self.files = is_read.then_some(files);
        let key = self.scenario_key()?;
        let inputs = self.inputs.clone()?;
        let Some(prepared) = self.prepared.get(&key) else {
            self.prepared.set(key, prepare(&inputs, log, reading));
            return Some((text!("replaying"), 0.0));
        };
        let Prepared { replayed, scenario } = prepared.as_ref().ok()?;
        let ReplayQuestion::AllRules { today, seed, wait_limit } = inputs.question else { return None };
        if scenario.size().1 < Comparison::LEAST_LOADS || replayed.long_pause.is_some() {
            return None;
        }
        let comparison =
            self.comparison.get_or_make((key.clone(), inputs.dwell, seed), || Comparison::new(inputs.dwell, seed));
        if !comparison.is_finished() {
            return Some((text!("replaying"), comparison.advance(scenario)));
        }

        let limit = wait_limit?;
        let start_searches = || {
            let standings = comparison.standings();
            let rules = [today].into_iter().chain(Advice::of(&standings, Standing::of(today, &standings)).rule());
            rules
                .map(|rule| CraneSearch::new(inputs.site, scenario, comparison.rule(rule), inputs.dwell, limit))
                .collect()
        };
        let searches = self.searches.get_or_make((key, inputs.clone()), start_searches);
        let done = searches.iter().position(|search| !search.is_finished())?;
        searches[done].advance(&replayed.moves);
        Some((text!("counting-cranes"), done as f64 / searches.len() as f64))
    }

    pub fn uses_bin_list(&self) -> bool {
        self.inputs.as_ref().is_some_and(|inputs| inputs.uses_bin_list)
    }

    pub fn is_for_script(&self) -> bool {
        self.inputs.as_ref().is_some_and(|inputs| matches!(inputs.question, ReplayQuestion::OneRule(_)))
    }

    /// `None` while a file has a question.
    pub fn prepared(&self) -> Option<&Result<Prepared, Text>> {
        self.prepared.get(&self.scenario_key()?)
    }

    fn scenario_key(&self) -> Option<ScenarioKey> {
        let inputs = self.inputs.as_ref()?;
        Some((self.files.clone()?, inputs.site, inputs.grid, inputs.cranes))
    }
}

fn prepare(inputs: &ReplayInputs, log: &MovementLog, reading: Option<&Reading>) -> Result<Prepared, Text> {
    let traffic = log.traffic.as_ref().ok_or_else(|| text!("log-no-retrievals"))?;
    let replayed = match reading {
        Some(reading) => Replayed::in_listed_aisles(traffic, &reading.aisles)?,
        None => Replayed::in_equal_aisles(traffic, inputs.grid, inputs.cranes)?,
    };
    let refuse = |error: Error| match error.kind() {
        // More cranes are no cure where the files say which there are.
        ErrorKind::LogOverfillsAisle { aisle, loads, slots, day }
            if reading.is_some() || replayed.dealing == Dealing::ByLog =>
        {
            text!("log-overfills-named", day, loads, aisle = replayed.names[aisle].as_str(), slots)
        }
        _ => refusal(&error),
    };
    let scenario = Scenario::new(inputs.site, &replayed.aisles, &replayed.moves).map_err(refuse)?;
    Ok(Prepared { replayed, scenario })
}

impl Importer {
    /// For a finished request of the page's. `Err` says why the log cannot be judged.
    pub fn replay_snapshot(&self) -> Result<ReplaySnapshot, Text> {
        let replaying = &self.replaying;
        let waits = || {
            if self.log().is_some_and(|log| log.demand.is_some()) {
                text!("replay-list-waits")
            } else {
                text!("replay-waits")
            }
        };
        let Prepared { replayed, scenario } = replaying.prepared().ok_or_else(waits)?.as_ref().map_err(Text::clone)?;
        let (Some(inputs), Some(key), Some(traffic)) =
            (&replaying.inputs, replaying.scenario_key(), self.log().and_then(|log| log.traffic.as_ref()))
        else {
            return Err(waits());
        };
        let ReplayQuestion::AllRules { today, seed, wait_limit } = inputs.question else { return Err(waits()) };
        if let Some(pause) = &replayed.long_pause {
            return Err(pause.clone());
        }
        let (early_retrievals, measured_loads) = scenario.size();
        let too_short = || text!("replay-too-short", loads = measured_loads, least = Comparison::LEAST_LOADS);
        let comparison = replaying.comparison.get(&(key.clone(), inputs.dwell, seed)).ok_or_else(too_short)?;
        let standings = comparison.standings();
        let advice = Advice::of(&standings, Standing::of(today, &standings));

        let aisle = replayed.names.iter().position(|name| Some(name) == self.request.aisle.as_ref()).unwrap_or(0);
        let frames_under =
            |rule: ComparedRule| (rule, scenario.film(aisle, &comparison.rule(rule), inputs.dwell, FRAMES));
        let esa = ComparedRule::Esa;
        let rival = if today == esa { ComparedRule::NearestNeighbor } else { esa };
        let other = frames_under(advice.rule().unwrap_or(rival));
        let bounded = if other.1[0].esa_size.is_some() { other.clone() } else { frames_under(esa) };
        let film = Film {
            aisle,
            grid: scenario.rack(aisle).grid,
            blocked: scenario.blocked(aisle).to_vec(),
            open: scenario.model_open(aisle),
            boundary: (bounded.0, bounded.1.iter().filter_map(|frame| frame.esa_size).collect()),
            takes: [frames_under(today), other],
        };
        let (listed_loads, scattered_loads) = scenario.opening_stock();
        let log = LogFacts {
            dates: replayed.dates.clone(),
            loads: replayed.moves.len(),
            measured_loads,
            early_retrievals,
            listed_loads,
            scattered_loads,
            has_bin_list: self.reading().is_some() && inputs.uses_bin_list,
            names_loads: traffic.moves.iter().any(|step| step.load.is_some()),
            cautions: replayed.cautions.clone(),
            peak_utilization: scenario.peak_utilization(),
            dealing: replayed.dealing,
            aisles: replayed.names.clone(),
        };
        let searches = replaying.searches.get(&(key, inputs.clone())).into_iter().flatten();
        let fewest_cranes = searches.map(CraneSearch::result).collect();
        Ok(ReplaySnapshot {
            site: inputs.site,
            dwell: inputs.dwell,
            today,
            wait_limit,
            standings,
            fewest_cranes,
            log,
            film,
        })
    }
}
