//! The replay in words: the answer, and all that it rests on.

use super::{ReplaySnapshot, rule_name};
use crate::views::{
    answer::{Answer, Fact, fact},
    rack::answer::crane_parameters,
};
use esa_explorer::{
    Dwell,
    internal::traffic::{Advice, ComparedRule, Comparison},
};
use esa_import::cautions::{nearly_empty, overloaded};
use esa_lists::replayed::Dealing;
use esa_text::{Text, format, text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ReplayReport<'a> {
    pub(crate) answer: Answer,
    /// Why the figures may mislead.
    cautions: Text,
    /// Each rule's, with their header.
    figures: Vec<Vec<Text>>,
    /// What each rule does.
    rules: Vec<Text>,
    /// The inputs, and what was assumed.
    assumptions: Vec<Text>,
    aisles: &'a [String],
    /// The index of the aisle on show.
    aisle: usize,
}

impl ReplaySnapshot {
    pub fn report(&self) -> ReplayReport<'_> {
        ReplayReport {
            answer: Answer { sentence: self.sentence(), facts: self.facts() },
            cautions: self.cautions(),
            figures: self.figures(),
            rules: ComparedRule::SIMPLEST_FIRST.map(|rule| self.explanation(rule)).into(),
            assumptions: self.assumptions(),
            aisles: &self.log.aisles,
            aisle: self.film.aisle,
        }
    }

    fn sentence(&self) -> Text {
        let today = self.today();
        if let Some(overloaded) = overloaded(today.busiest) {
            return overloaded;
        }
        let todays_rule = rule_name(self.today);
        let Advice::Change { simplest, best } = self.advice() else {
            return text!("replay-keep", todays_rule, share = format::short_percent(Comparison::WORTHWHILE));
        };
        let share = |rule: ComparedRule| format::percent_to(self.standing(rule).saving(today), 0);
        let hours = format::significant(today.crane_hours_per_week - self.standing(simplest).crane_hours_per_week, 2);
        let advice = text!("replay-change", todays_rule, rule = rule_name(simplest), share = share(simplest), hours);
        let of_the_best =
            (share(best) != share(simplest)).then(|| text!("replay-best", rule = rule_name(best), share = share(best)));
        Text::sentences([advice, nearly_empty(self.log.peak_utilization).or(of_the_best).unwrap_or_default()])
    }

    fn facts(&self) -> Vec<Fact> {
        let today = self.today();
        let rules = [self.today].into_iter().chain(self.advice().rule());
        let limit = self.wait_limit.map(|seconds| format::short(seconds / 60.0)).unwrap_or_default();
        let of_cranes = |(rule, found): (ComparedRule, &Result<(u32, u32), u32>)| {
            let label = text!("fact-fewest-cranes", limit, rule = rule_name(rule));
            match *found {
                Ok((cranes, columns)) => fact(label, cranes, text!("columns-each", columns)),
                Err(most) => fact(label, "–", text!("not-even-with", most)),
            }
        };
        let mut facts: Vec<Fact> = rules.zip(&self.fewest_cranes).map(of_cranes).collect();
        facts.push(fact(
            text!("fact-peak-stock"),
            format::percent_to(self.log.peak_utilization, 0),
            text!("from-the-log"),
        ));
        facts.push(fact(text!("fact-replayed-dual"), format::percent(today.dual_share), text!("under-todays-rule")));
        facts.push(fact(text!("fact-busiest"), format::percent(today.busiest), text!("under-todays-rule")));
        facts
    }

    fn cautions(&self) -> Text {
        let log = &self.log;
        let equipment = self.site.equipment;
        let cautions = [
            (log.early_retrievals < log.listed_loads + log.scattered_loads).then(|| text!("replay-unsettled")),
            (!equipment.crane.accelerates() || equipment.transfer == 0.0).then(|| text!("ideal-crane-works-less")),
        ];
        let of_the_files = log.cautions.iter().map(|caution| caution.text());
        Text::sentences(of_the_files.chain(cautions.into_iter().flatten()).collect::<Vec<_>>())
    }

    fn explanation(&self, rule: ComparedRule) -> Text {
        let does = match rule {
            ComparedRule::Random => text!("rule-random"),
            ComparedRule::ClosestOpen => text!("rule-closest-open"),
            ComparedRule::NearestNeighbor => text!("rule-nearest-neighbor"),
            ComparedRule::SinglesClosest => text!("rule-singles-closest"),
            ComparedRule::Esa => text!("rule-esa", open = self.film.open),
            ComparedRule::Turnover => text!("rule-turnover"),
            ComparedRule::DurationOfStay => text!("rule-duration-of-stay"),
        };
        text!("rule-explained", rule = rule_name(rule), does)
    }

    pub(super) fn aisles(&self) -> Text {
        let cranes = self.log.aisles.len();
        let grid = self.film.grid;
        match self.log.has_bin_list {
            true => text!("assumed-listed-aisles", cranes),
            false => text!("assumed-aisles", cranes, columns = grid.columns, levels = grid.levels, sides = grid.sides),
        }
    }

    fn crane(&self) -> Text {
        let equipment = self.site.equipment;
        let [slot, speed, ramps, depot, exit] = crane_parameters(equipment.crane);
        let [transfer, positioning] = [equipment.transfer, equipment.positioning].map(format::short);
        text!("assumed-crane", slot, speed, ramps, depot, exit, transfer, positioning)
    }

    fn assumptions(&self) -> Vec<Text> {
        let log = &self.log;
        let span =
            log.dates.as_ref().map(|(first, last)| text!("log-span", first = first.as_str(), last = last.as_str()));
        let dealing =
            if log.dealing == Dealing::ByLog { text!("assumed-named-cranes") } else { text!("assumed-dealing") };
        let scattered = log.scattered_loads;
        let mut lines = vec![
            Text::sentences([
                span.unwrap_or_default(),
                text!("assumed-measured", loads = log.loads, measured = log.measured_loads),
            ]),
            Text::sentences([self.aisles(), if log.aisles.len() > 1 { dealing } else { Text::NONE }]),
            self.crane(),
            text!("assumed-today", rule = rule_name(self.today)),
            match log.has_bin_list {
                true => text!("assumed-listed-stock", listed = log.listed_loads, scattered),
                false => text!("assumed-least-stock", scattered),
            },
            if log.names_loads { text!("assumed-named-loads") } else { text!("assumed-oldest-load") },
            Text::sentences([
                text!("assumed-queue"),
                if self.dwell == Dwell::Stay { text!("assumed-stay") } else { text!("assumed-depot") },
            ]),
        ];
        lines.extend(self.wait_limit.map(|_| text!("assumed-fewest-cranes")));
        lines.push(text!("traffic-is-ours"));
        lines
    }
}
