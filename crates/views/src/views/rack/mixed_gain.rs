//! What the ESA gains where some cycles are single commands.

use super::{
    Gain,
    answer::esa_facts,
    gain::{WORTHWHILE, share_range},
};
use crate::{
    settings::{
        GainInputs,
        all::{METHOD, Practice},
    },
    views::answer::{Answer, fact},
};
use esa_explorer::{
    Error, Policy, SingleStorage,
    internal::{
        aisle::{Equipment, Operation, StudyPlan, StudyReport},
        sim::{Measured, Mix, Saving, check_size},
    },
};
use esa_text::{Text, format, text};

/// The ways to run an aisle that are compared in a mix.
pub(super) struct MixedOperations {
    pub today: Operation,
    /// Nearest-neighbor on the whole rack, with single storages in the closest open location.
    pub simple_rule: Operation,
    /// The same in the ESA.
    pub esa: Operation,
}

impl MixedOperations {
    pub fn new(today: Practice, mix: Mix) -> Self {
        let policy = match today {
            Practice::NearestNeighbor => Policy::NearestNeighbor,
            Practice::ClosestOpen => Policy::ClosestOpen,
            Practice::Random => Policy::Random,
        };
        let closest = Mix { single_storage: SingleStorage::ClosestOpen, ..mix };
        Self {
            today: Operation::WholeRackInMix(policy, mix),
            simple_rule: Operation::WholeRackInMix(Policy::NearestNeighbor, closest),
            esa: Operation::EsaInMix(closest),
        }
    }

    pub fn all(&self) -> [Operation; 3] {
        [self.today, self.simple_rule, self.esa]
    }
}

/// The share of the travel for each load that the second run saves.
pub(super) fn travel_saving(before: &Measured, after: &Measured) -> Saving {
    Saving::between(before.travel_per_load(), after.travel_per_load())
}

pub fn plan(inputs: &GainInputs) -> Result<StudyPlan, Error> {
    let aisle = inputs.aisle.0.clone();
    check_size(aisle.grid)?;
    let operations = MixedOperations::new(inputs.today, inputs.mix.unwrap_or(Mix::ALL_DUAL));
    Ok(StudyPlan::quick(aisle, operations.all().into()))
}

/// `report` is that of `plan(inputs)`.
pub fn answer(inputs: &GainInputs, report: &StudyReport) -> Result<Answer, Error> {
    let mix = inputs.mix.unwrap_or(Mix::ALL_DUAL);
    let operations = MixedOperations::new(inputs.today, mix);
    let today = report.of(operations.today);
    let esa = report.of(operations.esa);
    let situation = Situation { today: inputs.today, mix, equipment: inputs.aisle.0.equipment };
    let sentence = situation.verdict(today, report.of(operations.simple_rule), esa);
    let travel = |run: &Measured| {
        let (time, margin) = run.travel_per_load();
        text!("seconds", time = Text::joined([time, margin].map(|time| format::fixed(time, 2)), " ± "))
    };
    let practice = METHOD.option_label(inputs.today.method());
    let mut facts = esa_facts(&Gain::new(plan(inputs)?, Some(report.clone())));
    facts.push(fact(text!("fact-load-travel-with"), travel(esa), text!("method-interval")));
    facts.push(fact(text!("fact-load-travel-today"), travel(today), practice));
    Ok(Answer { sentence, facts })
}

/// What a verdict needs to know besides the runs.
struct Situation {
    today: Practice,
    mix: Mix,
    equipment: Equipment,
}

impl Situation {
    /// Says which to choose: the ESA, the simple rule for single storages, or neither.
    fn verdict(&self, today: &Measured, closest: &Measured, esa: &Measured) -> Text {
        let dual = format::short_percent(self.mix.dual_share);
        let saving = travel_saving(today, esa);
        if !today.is_settled || !esa.is_settled {
            return text!("mix-unsettled", dual, range = share_range(saving));
        }
        let simple_rule = match self.today {
            Practice::NearestNeighbor => text!("simple-rule"),
            _ => text!("simple-rule-with-pairing"),
        };
        let simple_saving = travel_saving(today, closest);
        let simple_rule_gains = simple_saving.is_clear() && simple_saving.share >= WORTHWHILE;
        let share = format::percent(saving.share);
        let simple_share = format::percent(simple_saving.share);
        if simple_rule_gains && closest.is_settled && self.time_saved(closest, esa) < WORTHWHILE {
            return text!("mix-choose-simple-rule", dual, simple_rule, simple_share, share);
        }

        let time_saved = self.time_saved(today, esa);
        if !saving.is_clear() || time_saved <= 0.0 || saving.share <= 0.0 {
            return text!("mix-no-gain", dual);
        } else if time_saved < WORTHWHILE {
            return text!("mix-too-small", dual, share);
        }
        let [without, with] = [today, esa].map(|run| format::significant(3600.0 / self.seconds_a_load(run), 3));
        let against_simple_rule = match closest.is_settled {
            false => text!("mix-simple-rule-is-slow", simple_rule, range = share_range(simple_saving)),
            true if simple_rule_gains => text!("mix-choose-esa", simple_rule, simple_share),
            true => Text::NONE,
        };
        Text::sentences([text!("mix-answer", dual, share, with, without), against_simple_rule])
    }

    /// The share of dual commands that chance gave differs a little from the one that was asked for.
    fn seconds_a_load(&self, run: &Measured) -> f64 {
        self.equipment.mean_cycle(run) / (1.0 + run.dual_share)
    }

    /// The share of the crane's whole time that the second run saves.
    fn time_saved(&self, before: &Measured, after: &Measured) -> f64 {
        1.0 - self.seconds_a_load(after) / self.seconds_a_load(before)
    }
}
