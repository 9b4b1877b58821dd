//! All policies on the same traffic, ranked against today's.

use super::{Dwell, ReplayResult, Scenario, StoragePolicy, StorageRule};
use crate::{
    input::{Choice, choice},
    sim::SingleStorage,
};
use serde::{Deserialize, Serialize};

/// Each policy runs on this many seeds.
const SEEDS: usize = 5;
/// Student's t for a two-sided 95% interval with `SEEDS` − 1 degrees of freedom.
const T_95: f64 = 2.776_445;

choice! {
    /// The rules that a replay compares.
    #[derive(Serialize, Deserialize)]
    pub enum ComparedRule {
        /// What the log shows. As today's rule for a log with no bins, it stands for one that nobody has named.
        AsLogged = "as-logged",
        NearestNeighbor = "nearest-neighbor",
        Random = "random",
        ClosestOpen = "closest-open",
        SinglesClosest = "singles-closest",
        Esa = "esa",
        Turnover = "turnover",
        DurationOfStay = "duration-of-stay",
    }
}

impl ComparedRule {
    /// From the simplest for a control system to the most involved.
    pub const SIMPLEST_FIRST: [Self; Self::ALL.len() - 1] = [
        Self::Random,
        Self::ClosestOpen,
        Self::NearestNeighbor,
        Self::SinglesClosest,
        Self::Esa,
        Self::Turnover,
        Self::DurationOfStay,
    ];

    fn on_seed(self, seed: u64) -> StorageRule {
        let (policy, single_storage) = match self {
            Self::AsLogged => (StoragePolicy::AsLogged, SingleStorage::Random),
            Self::Random => (StoragePolicy::Random, SingleStorage::Random),
            Self::ClosestOpen => (StoragePolicy::ClosestOpen, SingleStorage::Random),
            Self::NearestNeighbor => (StoragePolicy::NearestNeighbor, SingleStorage::Random),
            Self::SinglesClosest => (StoragePolicy::NearestNeighbor, SingleStorage::ClosestOpen),
            Self::Esa => (StoragePolicy::Esa, SingleStorage::ClosestOpen),
            Self::Turnover => (StoragePolicy::Turnover, SingleStorage::Random),
            Self::DurationOfStay => (StoragePolicy::DurationOfStay, SingleStorage::Random),
        };
        StorageRule { single_storage, seed, ..StorageRule::new(policy) }
    }
}

pub struct Comparison {
    dwell: Dwell,
    first_seed: u64,
    /// For each rule in turn, the simplest first, its result on each seed.
    results: Vec<ReplayResult>,
    /// For a log that names its bins. No seed changes it.
    as_logged: Option<ReplayResult>,
}

/// The rules' standings, and what they are judged against.
#[derive(Clone, Serialize, Deserialize)]
pub struct Judgement {
    /// The simplest rule comes first.
    pub standings: Vec<Standing>,
    /// As the log ran, or else under the rule that the user has named, if any.
    pub today: Option<Standing>,
    /// Whether so many rows are missing that the log does not show what happened.
    pub has_many_gaps: bool,
}

/// One rule's means over the seeds.
#[derive(Clone, Serialize, Deserialize)]
pub struct Standing {
    pub rule: ComparedRule,
    /// From 1. A rule that the seeds cannot tell from the best of a group has that one's rank. The log's own run has 0.
    pub rank: u32,
    pub travel_per_load: f64,
    /// Of the 95% interval of `travel_per_load`.
    pub half_width: f64,
    pub dual_share: f64,
    pub crane_hours_per_week: f64,
    pub mean_wait: f64,
    pub wait95: f64,
    /// The busy share of the busiest crane.
    pub busiest: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
    Keep,
    /// `simplest` saves more than half of the travel that `best` saves.
    Change {
        simplest: ComparedRule,
        best: ComparedRule,
    },
}

impl Standing {
    /// The log's own run is a single one, so it may lie as far from a rule's mean as any one seed's would.
    pub fn ties_with(&self, other: &Self) -> bool {
        let is_of_one_run = [self.rule, other.rule].contains(&ComparedRule::AsLogged);
        let spread = if is_of_one_run { (SEEDS as f64 + 1.0).sqrt() } else { 1.0 };
        let noise = spread * (self.half_width + other.half_width) + 1e-9 * self.travel_per_load;
        (self.travel_per_load - other.travel_per_load).abs() <= noise
    }

    /// The share of today's travel that this rule saves.
    pub fn saving(&self, today: &Self) -> f64 {
        1.0 - self.travel_per_load / today.travel_per_load
    }
}

impl Comparison {
    /// A change must save this share of the cranes' working time to be worth making.
    pub const WORTHWHILE: f64 = 0.02;
    /// With fewer measured loads, a log is too short to judge.
    pub const LEAST_LOADS: usize = 500;
    pub const SEEDS: usize = SEEDS;

    pub fn new(dwell: Dwell, first_seed: u64) -> Self {
        Self { dwell, first_seed, results: Vec::new(), as_logged: None }
    }

    pub fn is_finished(&self) -> bool {
        self.results.len() == SEEDS * ComparedRule::SIMPLEST_FIRST.len()
    }

    /// The rule as it ran on the first seed.
    pub fn rule(&self, rule: ComparedRule) -> StorageRule {
        rule.on_seed(self.first_seed)
    }

    /// Replays the log once, and gives the progress. It must not be finished.
    pub fn advance(&mut self, scenario: &Scenario) -> f64 {
        let done = self.results.len();
        if done == 0 && scenario.has_bins {
            self.as_logged = Some(scenario.replay(&self.rule(ComparedRule::AsLogged), self.dwell));
        }
        let rule = ComparedRule::SIMPLEST_FIRST[done / SEEDS].on_seed(self.first_seed + (done % SEEDS) as u64);
        self.results.push(scenario.replay(&rule, self.dwell));
        self.results.len() as f64 / (SEEDS * ComparedRule::SIMPLEST_FIRST.len()) as f64
    }

    /// It must be finished. `named` is today's rule, unless the log shows how it ran.
    pub fn judgement(&self, scenario: &Scenario, named: ComparedRule) -> Judgement {
        let standings = self.standings();
        let logged = self.as_logged.clone().map(|result| standing((&[result], ComparedRule::AsLogged)));
        let today = logged.or_else(|| standings.iter().find(|standing| standing.rule == named).cloned());
        Judgement { standings, today, has_many_gaps: scenario.has_many_gaps() }
    }

    fn standings(&self) -> Vec<Standing> {
        let mut standings: Vec<Standing> =
            self.results.chunks(SEEDS).zip(ComparedRule::SIMPLEST_FIRST).map(standing).collect();
        let mut rank = 1;
        while let Some(best) = fastest(standings.iter().filter(|standing| standing.rank == 0)).cloned() {
            let group = standings.iter_mut().filter(|other| other.rank == 0 && other.ties_with(&best));
            rank += group.map(|standing| standing.rank = rank).count() as u32;
        }
        standings
    }
}

impl Judgement {
    pub fn standing(&self, rule: ComparedRule) -> &Standing {
        self.standings.iter().chain(&self.today).find(|standing| standing.rule == rule).expect("it has been compared")
    }

    /// What a saving is against. Without it there is no saving, and no advice.
    pub fn baseline(&self) -> Option<&Standing> {
        self.today.as_ref().filter(|_| !self.has_many_gaps)
    }

    /// Of those that share the first rank, the simplest.
    pub fn first(&self) -> &Standing {
        self.standings.iter().find(|standing| standing.rank == 1).expect("one rule is the fastest")
    }

    /// The rule whose travel is nearest today's, which is today's own if that is a rule.
    pub fn nearest_to_today(&self) -> Option<&Standing> {
        let today = self.today.as_ref()?;
        let own = self.standings.iter().find(|standing| standing.rule == today.rule);
        let distance = |standing: &Standing| (standing.travel_per_load - today.travel_per_load).abs();
        own.or_else(|| self.standings.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))))
    }

    pub fn advice(&self) -> Option<Advice> {
        let today = self.baseline()?;
        let is_worthwhile = |standing: &&Standing| {
            let time_saved = 1.0 - standing.crane_hours_per_week / today.crane_hours_per_week;
            let is_better = standing.rank != today.rank && standing.saving(today) > 0.0 && !standing.ties_with(today);
            is_better && time_saved >= Comparison::WORTHWHILE
        };
        let worthwhile = || self.standings.iter().filter(is_worthwhile);
        let Some(best) = fastest(worthwhile()) else { return Some(Advice::Keep) };
        // Any other rule is hardly harder to follow than none.
        let will_do = |standing: &&Standing| {
            standing.rule != ComparedRule::Random && 2.0 * standing.saving(today) > best.saving(today)
        };
        let simplest = worthwhile().find(will_do).unwrap_or(best);
        Some(Advice::Change {
            simplest: simplest.rule,
            best: if simplest.rank == best.rank { simplest.rule } else { best.rule },
        })
    }

    /// The rule to change to.
    pub fn advised(&self) -> Option<ComparedRule> {
        match self.advice()? {
            Advice::Keep => None,
            Advice::Change { simplest, .. } => Some(simplest),
        }
    }
}

fn fastest<'a>(standings: impl Iterator<Item = &'a Standing>) -> Option<&'a Standing> {
    standings.min_by(|a, b| a.travel_per_load.total_cmp(&b.travel_per_load))
}

fn standing((results, rule): (&[ReplayResult], ComparedRule)) -> Standing {
    let mean = |of: &dyn Fn(&ReplayResult) -> f64| results.iter().map(of).sum::<f64>() / results.len() as f64;
    let travel_per_load = mean(&|result| result.travel_per_load);
    let mean_square = mean(&|result| (result.travel_per_load - travel_per_load).powi(2));
    Standing {
        rule,
        rank: 0,
        travel_per_load,
        half_width: T_95 * (mean_square / (SEEDS - 1) as f64).sqrt(),
        dual_share: mean(&|result| result.dual_share),
        crane_hours_per_week: mean(&|result| result.crane_hours_per_week),
        mean_wait: mean(&|result| result.mean_wait),
        wait95: mean(&|result| result.wait95),
        busiest: mean(&|result| result.busy_share.iter().copied().fold(0.0, f64::max)),
    }
}
