//! What the ESA gains where some cycles are single commands.

use super::{answer::esa_facts, gain::WORTHWHILE};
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
        // The share that chance gave differs a little from the one that was asked for, alike in all three.
        let seconds_a_load = |run: &Measured| self.study.aisle.equipment.mean_cycle(run) / (1.0 + run.dual_share);
        let [without, with] = [today, esa].map(|run| format::significant(3600.0 / seconds_a_load(run), 3));
        let time_saved = 1.0 - seconds_a_load(esa) / seconds_a_load(today);
        let saving = travel_saving(today, esa);
        let share = format::percent(saving.share);
        let dual = format::short_percent(self.mix.dual_share);
        let is_gain = saving.is_clear() && time_saved > 0.0 && saving.share > 0.0;
        let of_the_esa = match time_saved {
            _ if !is_gain => text!("mix-no-gain", dual),
            ..WORTHWHILE => text!("mix-too-small", dual, share),
            _ => text!("mix-answer", dual, share, with, without),
        };
        let simple_saving = travel_saving(today, closest);
        let of_the_simple_rule = match self.today {
            _ if !simple_saving.is_clear() || simple_saving.share < WORTHWHILE => Text::NONE,
            Practice::NearestNeighbor => text!("mix-simple-rule", share = format::percent(simple_saving.share)),
            _ => text!("mix-simple-rule-with-pairing", share = format::percent(simple_saving.share)),
        };

        let travel = |run: &Measured| {
            let (time, margin) = run.travel_per_load();
            text!("seconds", time = Text::joined([time, margin].map(|time| format::fixed(time, 2)), " ± "))
        };
        let practice = METHOD.option_label(self.today.method());
        let mut facts = esa_facts(&self.study);
        facts.push(fact(text!("fact-load-travel-with"), travel(esa), text!("method-interval")));
        facts.push(fact(text!("fact-load-travel-today"), travel(today), practice));
        Some(Answer { sentence: Text::sentences([of_the_esa, of_the_simple_rule]), facts })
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
