//! The replay in words: the answer, and all that it rests on.

use super::{FewestCranes, ReplaySnapshot, rule_name};
use crate::{
    settings::{Topic, all::TOPIC},
    views::{
        answer::{Answer, Fact, fact},
        rack::answer::crane_parameters,
    },
};
use esa_explorer::{
    Dwell,
    internal::traffic::{Advice, ComparedRule, Comparison, Standing},
};
use esa_import::cautions::{gaps, nearly_empty, overloaded, unknown_bins};
use esa_lists::replayed::{BadBin, Dealing, SampleBin};
use esa_text::{Text, format, text};
use serde::Serialize;

const MORE_BAD_BINS: usize = 9;
/// From this share of bins that no rule may use, that is the assumption that matters most.
const MANY_UNKNOWN_BINS: f64 = 0.1;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ReplayReport<'a> {
    pub(crate) answer: Answer,
    /// Under the chart: the assumption that matters most, and why the figures may mislead.
    pub(crate) note: Text,
    /// Whether the log names its bins, so that nobody need say how they store today.
    has_bins: bool,
    /// What else the rules show.
    findings: Vec<Text>,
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
        let logged = self.has_bins().then_some(ComparedRule::AsLogged);
        ReplayReport {
            answer: Answer { sentence: self.sentence(), facts: self.facts() },
            note: self.note(),
            has_bins: self.has_bins(),
            findings: self.findings(),
            figures: self.figures(),
            rules: logged.into_iter().chain(ComparedRule::SIMPLEST_FIRST).map(|rule| self.explanation(rule)).collect(),
            assumptions: self.assumptions(),
            aisles: &self.log.aisles,
            aisle: self.film.aisle,
        }
    }

    /// The standing whose figures describe the warehouse.
    fn present(&self) -> &Standing {
        self.judgement.today.as_ref().unwrap_or(self.judgement.first())
    }

    /// No rule can be judged on the backlog of a crane that is overloaded.
    pub(super) fn advice(&self) -> Option<Advice> {
        self.judgement.advice().filter(|_| overloaded(self.present().busiest).is_none())
    }

    fn has_many_unknown_bins(&self) -> bool {
        self.log.unknown_share >= MANY_UNKNOWN_BINS
    }

    fn saving(&self, rule: ComparedRule) -> Text {
        format::percent_to(self.judgement.standing(rule).saving(self.present()), 0)
    }

    fn sentence(&self) -> Text {
        let today = self.present();
        if self.judgement.has_many_gaps {
            return text!("replay-no-advice-gaps");
        }
        if let Some(overloaded) = overloaded(today.busiest) {
            return overloaded;
        }
        let todays_rule = rule_name(today.rule);
        let share = format::short_percent(Comparison::WORTHWHILE);
        let simplest = match self.advice() {
            None => return text!("replay-asks", rule = todays_rule),
            Some(Advice::Keep) if self.has_many_unknown_bins() => {
                return text!("replay-keep-in-named-bins", share);
            }
            Some(Advice::Keep) if self.has_bins() => return text!("replay-keep-as-it-ran", share),
            Some(Advice::Keep) => return text!("replay-keep", todays_rule, share),
            Some(Advice::Change { simplest, .. }) => simplest,
        };
        let hours =
            format::significant(today.crane_hours_per_week - self.judgement.standing(simplest).crane_hours_per_week, 2);
        let [rule, share] = [rule_name(simplest), self.saving(simplest)];
        if self.has_many_unknown_bins() {
            text!("replay-change-in-named-bins", rule, share, hours)
        } else if self.has_bins() {
            text!("replay-change-as-it-ran", rule, share, hours)
        } else {
            text!("replay-change", todays_rule, rule, share, hours)
        }
    }

    fn note(&self) -> Text {
        let log = &self.log;
        let nearest =
            self.judgement.nearest_to_today().filter(|_| self.has_bins() && self.judgement.baseline().is_some());
        let assumption = match unknown_bins(log.unknown_share).filter(|_| self.has_many_unknown_bins()) {
            Some(unknown) => {
                Text::sentences([unknown, text!("bring-bin-list", question = TOPIC.option_label(Topic::Moves))])
            }
            None if self.has_bins() => text!("assumed-form-crane"),
            None => Text::sentences([text!("assumed-no-bins"), nearly_empty(log.peak_utilization).unwrap_or_default()]),
        };
        let of_the_nearest = |nearest: &Standing| {
            text!("replay-nearest-rule", rule = rule_name(nearest.rule), difference = self.against_today(nearest))
        };
        let of_the_bins = [
            nearest.map(of_the_nearest),
            Some(assumption),
            log.sample_bin.as_ref().map(SampleBin::text),
            gaps(log.gaps, log.loads),
            Some(log.bad_bins.summary()),
        ];
        let of_the_files = log.cautions.iter().map(|caution| caution.text());
        Text::sentences(of_the_bins.into_iter().flatten().chain(of_the_files).collect::<Vec<_>>())
    }

    fn findings(&self) -> Vec<Text> {
        let log = &self.log;
        let equipment = self.site.equipment;
        let of_the_advice = match self.advice() {
            Some(Advice::Change { simplest, best }) => {
                let gains_more = self.saving(best) != self.saving(simplest);
                let of_the_best =
                    gains_more.then(|| text!("replay-best", rule = rule_name(best), share = self.saving(best)));
                Some(Text::sentences([
                    text!("replay-simplest", rule = rule_name(simplest)),
                    of_the_best.unwrap_or_default(),
                ]))
            }
            _ => None,
        };
        let findings = [
            of_the_advice,
            Some(text!("replay-reading", seeds = Comparison::SEEDS)),
            (log.early_retrievals < log.listed_loads + log.scattered_loads).then(|| text!("replay-unsettled")),
            (!equipment.crane.accelerates() || equipment.transfer == 0.0).then(|| text!("ideal-crane-works-less")),
        ];
        // The note names the first.
        let bad_bins = log.bad_bins.rows.iter().skip(1).take(MORE_BAD_BINS).map(BadBin::text);
        findings.into_iter().flatten().chain(bad_bins).collect()
    }

    fn facts(&self) -> Vec<Fact> {
        let present = self.present();
        let limit = self.wait_limit.map(|seconds| format::short(seconds / 60.0)).unwrap_or_default();
        let of_cranes = |&(rule, found): &FewestCranes| {
            let label = text!("fact-fewest-cranes", limit, rule = rule_name(rule));
            match found {
                Ok((cranes, columns)) => fact(label, cranes, text!("columns-each", columns)),
                Err(most) => fact(label, "–", text!("not-even-with", most)),
            }
        };
        let mut facts: Vec<Fact> = self.fewest_cranes.iter().map(of_cranes).collect();
        facts.push(fact(
            text!("fact-peak-stock"),
            format::percent_to(self.log.peak_utilization, 0),
            text!("from-the-log"),
        ));
        facts.push(fact(text!("fact-replayed-dual"), format::percent(present.dual_share), rule_name(present.rule)));
        facts.push(fact(text!("fact-busiest"), format::percent(present.busiest), rule_name(present.rule)));
        facts.extend(self.has_bins().then(|| fact(text!("fact-gaps"), self.log.gaps, text!("gaps-are"))));
        facts
    }

    fn explanation(&self, rule: ComparedRule) -> Text {
        let does = match rule {
            ComparedRule::AsLogged => text!("rule-as-logged"),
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
        ];
        if self.has_bins() {
            lines.push(text!("assumed-logged-stock", loads = log.listed_loads));
            lines.extend(unknown_bins(log.unknown_share));
        } else {
            let today = self.judgement.today.as_ref();
            lines.extend(today.map(|today| text!("assumed-today", rule = rule_name(today.rule))));
            lines.push(match log.has_bin_list {
                true => text!("assumed-listed-stock", listed = log.listed_loads, scattered),
                false => text!("assumed-least-stock", scattered),
            });
            lines.push(if log.names_loads { text!("assumed-named-loads") } else { text!("assumed-oldest-load") });
        }
        let dwell = if self.dwell == Dwell::Stay { text!("assumed-stay") } else { text!("assumed-depot") };
        lines.push(Text::sentences([text!("assumed-queue"), dwell]));
        lines.extend(self.wait_limit.map(|_| text!("assumed-fewest-cranes")));
        lines.push(text!("traffic-is-ours"));
        lines
    }
}
