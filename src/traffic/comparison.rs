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
    pub const SIMPLEST_FIRST: [Self; Self::ALL.len()] = [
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
}

/// One rule's means over the seeds.
#[derive(Clone, Serialize, Deserialize)]
pub struct Standing {
    pub rule: ComparedRule,
    /// From 1. A rule that the seeds cannot tell from the best of a group has that one's rank.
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
    pub fn of(rule: ComparedRule, standings: &[Self]) -> &Self {
        standings.iter().find(|standing| standing.rule == rule).expect("every rule is compared")
    }

    pub fn ties_with(&self, other: &Self) -> bool {
        let noise = self.half_width + other.half_width + 1e-9 * self.travel_per_load;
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
        Self { dwell, first_seed, results: Vec::new() }
    }

    pub fn is_finished(&self) -> bool {
        self.results.len() == SEEDS * ComparedRule::ALL.len()
    }

    /// The rule as it ran on the first seed.
    pub fn rule(&self, rule: ComparedRule) -> StorageRule {
        rule.on_seed(self.first_seed)
    }

    /// Replays the log once, and gives the progress. It must not be finished.
    pub fn advance(&mut self, scenario: &Scenario) -> f64 {
        let done = self.results.len();
        let rule = ComparedRule::SIMPLEST_FIRST[done / SEEDS].on_seed(self.first_seed + (done % SEEDS) as u64);
        self.results.push(scenario.replay(&rule, self.dwell));
        self.results.len() as f64 / (SEEDS * ComparedRule::ALL.len()) as f64
    }

    /// The simplest rule comes first. It must be finished.
    pub fn standings(&self) -> Vec<Standing> {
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

impl Advice {
    /// The rule to change to.
    pub fn rule(self) -> Option<ComparedRule> {
        match self {
            Self::Keep => None,
            Self::Change { simplest, .. } => Some(simplest),
        }
    }

    pub fn of(standings: &[Standing], today: &Standing) -> Self {
        let is_worthwhile = |standing: &&Standing| {
            let time_saved = 1.0 - standing.crane_hours_per_week / today.crane_hours_per_week;
            standing.rank < today.rank && !standing.ties_with(today) && time_saved >= Comparison::WORTHWHILE
        };
        let worthwhile = || standings.iter().filter(is_worthwhile);
        let Some(best) = fastest(worthwhile()) else { return Self::Keep };
        let simplest = worthwhile().find(|standing| 2.0 * standing.saving(today) > best.saving(today)).unwrap_or(best);
        Self::Change {
            simplest: simplest.rule,
            best: if simplest.rank == best.rank { simplest.rule } else { best.rule },
        }
    }
}

fn fastest<'a>(standings: impl Iterator<Item = &'a Standing>) -> Option<&'a Standing> {
    standings.min_by(|a, b| a.travel_per_load.total_cmp(&b.travel_per_load))
}

fn standing((results, rule): (&[ReplayResult], ComparedRule)) -> Standing {
    let mean = |of: &dyn Fn(&ReplayResult) -> f64| results.iter().map(of).sum::<f64>() / SEEDS as f64;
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
