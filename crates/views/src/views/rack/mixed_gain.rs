//! What the ESA gains where some cycles are single commands.

use super::{
    answer::esa_facts,
    gain::{WORTHWHILE, share_range},
};
use crate::{
    settings::{
        Form, GainInputs,
        all::{METHOD, Practice},
    },
    views::{
        answer::{Answer, fact},
        studies::Simulated,
    },
};
use esa_explorer::{
    Error, Policy, SingleStorage,
    internal::{
        aisle::{Operation, Study},
        sim::{Measured, Mix, Saving},
    },
};
use esa_text::{Text, format, text};

pub struct MixedGain {
    today: Practice,
    mix: Mix,
    /// Its runs are today's practice, nearest-neighbor with single storages closest, and the same in the ESA.
    study: Study,
}

/// Today's whole rack under `policy`, the whole rack with single storages closest, and the ESA with them.
pub(super) fn three_operations(policy: Policy, mix: Mix) -> [Operation; 3] {
    let closest = Mix { single_storage: SingleStorage::ClosestOpen, ..mix };
    [
        Operation::WholeRackInMix(policy, mix),
        Operation::WholeRackInMix(Policy::NearestNeighbor, closest),
        Operation::EsaInMix(closest),
    ]
}

/// The share of the travel for each load that the second run saves.
pub(super) fn travel_saving(before: &Measured, after: &Measured) -> Saving {
    Saving::between(before.travel_per_load(), after.travel_per_load())
}

impl MixedGain {
    pub fn start(GainInputs { aisle, today, mix }: GainInputs) -> Result<Self, Error> {
        let mix = mix.unwrap_or(Mix::ALL_DUAL);
        let policy = match today {
            Practice::NearestNeighbor => Policy::NearestNeighbor,
            Practice::ClosestOpen => Policy::ClosestOpen,
            Practice::Random => Policy::Random,
        };
        Ok(Self { today, mix, study: Study::of_mixes(aisle.0, &three_operations(policy, mix))? })
    }

    /// `None` until the runs are finished.
    pub fn answer(&self) -> Option<Answer> {
        let runs = self.study.runs();
        let [(_, today), (_, closest), (_, esa)] = &runs[..] else { return None };
        let sentence = self.verdict(today, closest, esa);
        let travel = |run: &Measured| {
            let (time, margin) = run.travel_per_load();
            text!("seconds", time = Text::joined([time, margin].map(|time| format::fixed(time, 2)), " ± "))
        };
        let practice = METHOD.option_label(self.today.method());
        let mut facts = esa_facts(&self.study);
        facts.push(fact(text!("fact-load-travel-with"), travel(esa), text!("method-interval")));
        facts.push(fact(text!("fact-load-travel-today"), travel(today), practice));
        Some(Answer { sentence, facts })
    }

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
        self.study.aisle.equipment.mean_cycle(run) / (1.0 + run.dual_share)
    }

    /// The share of the crane's whole time that the second run saves.
    fn time_saved(&self, before: &Measured, after: &Measured) -> f64 {
        1.0 - self.seconds_a_load(after) / self.seconds_a_load(before)
    }
}

impl Simulated for MixedGain {
    fn is_for(&self, form: &Form) -> bool {
        form.gain_inputs().is_ok_and(|GainInputs { aisle, today, mix }| {
            aisle.0 == self.study.aisle && today == self.today && mix.unwrap_or(Mix::ALL_DUAL) == self.mix
        })
    }

    fn studies(&self) -> &[Study] {
        std::slice::from_ref(&self.study)
    }

    fn studies_mut(&mut self) -> &mut [Study] {
        std::slice::from_mut(&mut self.study)
    }
}
