//! The stages from a log that has been read to its replay under every rule. Like the importer's, each stage's result is
//! kept under the inputs that it depends on.

use crate::{
    Importer, NoReplay, ReplayInputs, ReplayQuestion,
    cache::Cache,
    importer::{LogKey, ReadingKey},
};
use esa_explorer::{
    Dwell, Error, ErrorKind, StoragePolicy,
    internal::{
        rack::Grid,
        traffic::{ComparedRule, Comparison, CraneSearch, Judgement, Scenario, Site},
    },
};
use esa_lists::{
    reading::{MovementLog, Reading},
    replayed::{Dealing, Replayed, Unreplayable},
};
use esa_text::{Text, text};

type FilesKey = (LogKey, Option<ReadingKey>);
type ScenarioKey = (FilesKey, Site, Grid, u32);
type ComparisonKey = (ScenarioKey, Dwell, u64);

pub(crate) struct Prepared {
    pub replayed: Replayed,
    pub scenario: Scenario,
    /// Why a script's replay has done without the bins that its log names.
    pub unused_bins: Option<Unreplayable>,
}

#[derive(Default)]
pub(crate) struct Replaying {
    pub inputs: Option<ReplayInputs>,
    /// Of the last request, if its files are read and have no question.
    files: Option<FilesKey>,
    prepared: Cache<ScenarioKey, Result<Prepared, NoReplay>>,
    comparison: Cache<ComparisonKey, Comparison>,
    /// For the rule that is nearest today's or else the best, and for one that is advised.
    searches: Cache<(ScenarioKey, ReplayInputs), Vec<(ComparedRule, CraneSearch)>>,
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
            let ((log_key, _), ..) = &key;
            let prepared = prepare(&inputs, log, reading, log_key.can_do_without_bins);
            self.prepared.set(key, prepared);
            return Some((text!("replaying"), 0.0));
        };
        let Prepared { replayed, scenario, .. } = prepared.as_ref().ok()?;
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
            let judgement = comparison.judgement(scenario, today);
            let present = judgement.nearest_to_today().unwrap_or(judgement.first()).rule;
            let rules = [present].into_iter().chain(judgement.advised().filter(|&advised| advised != present));
            let search = |rule| CraneSearch::new(inputs.site, scenario, comparison.rule(rule), inputs.dwell, limit);
            rules.map(|rule| (rule, search(rule))).collect()
        };
        let searches = self.searches.get_or_make((key, inputs.clone()), start_searches);
        let done = searches.iter().position(|(_, search)| !search.is_finished())?;
        searches[done].1.advance(&replayed.moves);
        Some((text!("counting-cranes"), done as f64 / searches.len() as f64))
    }

    pub fn uses_bin_list(&self) -> bool {
        self.inputs.as_ref().is_some_and(|inputs| inputs.uses_bin_list)
    }

    /// There is none unless a script has asked for a replay.
    pub fn policy_of_script(&self) -> Option<StoragePolicy> {
        match self.inputs.as_ref()?.question {
            ReplayQuestion::OneRule(rule) => Some(rule.policy),
            ReplayQuestion::AllRules { .. } => None,
        }
    }

    /// `None` while a file has a question.
    pub fn prepared(&self) -> Option<&Result<Prepared, NoReplay>> {
        self.prepared.get(&self.scenario_key()?)
    }

    fn scenario_key(&self) -> Option<ScenarioKey> {
        let inputs = self.inputs.as_ref()?;
        Some((self.files.clone()?, inputs.site, inputs.grid, inputs.cranes))
    }
}

fn prepare(
    inputs: &ReplayInputs,
    log: &MovementLog,
    reading: Option<&Reading>,
    can_do_without_bins: bool,
) -> Result<Prepared, NoReplay> {
    let traffic = log.traffic.as_ref().ok_or(NoReplay::LogWaits)?;
    let with_bins = (!traffic.bins.is_empty()).then(|| match reading {
        Some(reading) => Replayed::in_listed_bins(traffic, &reading.aisles),
        None => Replayed::at_positions(traffic, log.positions.as_ref(), inputs.grid),
    });
    let without_bins = || match reading {
        Some(reading) => Replayed::in_listed_aisles(traffic, &reading.aisles),
        None => Replayed::in_equal_aisles(traffic, inputs.grid, inputs.cranes),
    };
    let (replayed, unused_bins) = match with_bins {
        Some(Err(reason)) if can_do_without_bins => (without_bins(), Some(reason)),
        Some(replayed) => (replayed, None),
        None => (without_bins(), None),
    };
    let replayed = replayed.map_err(NoReplay::Files)?;
    let refuse = |error: Error| match error.kind() {
        ErrorKind::LogOverfillsAisle { aisle, loads, slots, day }
            if reading.is_some() || replayed.dealing == Dealing::ByLog =>
        {
            NoReplay::OverfillsNamedAisle { aisle: replayed.names[aisle].clone(), loads, slots, day }
        }
        _ => NoReplay::Unfit(error),
    };
    let scenario = Scenario::new(inputs.site, &replayed.aisles, &replayed.moves).map_err(refuse)?;
    Ok(Prepared { replayed, scenario, unused_bins })
}

/// A log that has been replayed under every rule.
pub struct ComparedRules<'a> {
    pub inputs: &'a ReplayInputs,
    pub judgement: Judgement,
    pub wait_limit: Option<f64>,
    pub replayed: &'a Replayed,
    pub scenario: &'a Scenario,
    pub comparison: &'a Comparison,
    pub searches: &'a [(ComparedRule, CraneSearch)],
    /// The index of the aisle on show.
    pub aisle: usize,
    pub has_bin_list: bool,
}

impl Importer {
    /// For a finished request of the page's.
    pub fn compared_rules(&self) -> Result<ComparedRules<'_>, NoReplay> {
        let replaying = &self.replaying;
        let is_log_read = self.log().is_some_and(|log| log.demand.is_some());
        let waits = || if is_log_read { NoReplay::ListWaits } else { NoReplay::LogWaits };
        let Prepared { replayed, scenario, .. } =
            replaying.prepared().ok_or_else(waits)?.as_ref().map_err(NoReplay::clone)?;
        let (inputs, key) = replaying.inputs.as_ref().zip(replaying.scenario_key()).ok_or_else(waits)?;
        let ReplayQuestion::AllRules { today, seed, wait_limit } = inputs.question else { return Err(waits()) };
        if let Some(pause) = &replayed.long_pause {
            return Err(NoReplay::LongPause(pause.clone()));
        }
        let (_, loads) = scenario.size();
        let comparison = replaying.comparison.get(&(key.clone(), inputs.dwell, seed));
        let comparison = comparison.ok_or(NoReplay::TooShort { loads })?;
        Ok(ComparedRules {
            inputs,
            judgement: comparison.judgement(scenario, today),
            wait_limit,
            replayed,
            scenario,
            comparison,
            searches: replaying.searches.get(&(key, inputs.clone())).map_or(&[], Vec::as_slice),
            aisle: replayed.names.iter().position(|name| Some(name) == self.request.aisle.as_ref()).unwrap_or(0),
            has_bin_list: self.reading().is_some() && inputs.uses_bin_list,
        })
    }
}
