//! What the ESA gains in an aisle against today's practice, and whether that is worth having.

use crate::{
    settings::{AisleInputs, Form, all::Practice},
    views::studies::Simulated,
};
use esa_explorer::{
    Error, Method,
    internal::{
        aisle::{Cycle, Study},
        sim::Saving,
    },
};
use esa_text::{Text, format, text};

/// Below this share of the whole cycle, the gain is called too small to bother.
pub(super) const WORTHWHILE: f64 = 0.02;

/// The study that Your rack shows.
pub struct Gain {
    pub(super) study: Study,
}

impl Gain {
    pub fn start(AisleInputs(aisle): AisleInputs) -> Result<Self, Error> {
        Ok(Self { study: Study::of_usual_operations(aisle)? })
    }

    pub fn of_classes(AisleInputs(aisle): AisleInputs) -> Result<Self, Error> {
        Ok(Self { study: Study::of_classes(aisle)? })
    }

    /// The practice to compare with, and the cycles without and with the ESA. `None` until they are known.
    pub(super) fn against(&self, today: Practice) -> Option<(Method, [Cycle; 2])> {
        let wanted = today.method();
        let method = if self.study.cycle(wanted).is_some() { wanted } else { Method::NearestNeighbor };
        Some((method, [self.study.cycle(method)?, self.study.cycle(Method::Esa)?]))
    }
}

impl Simulated for Gain {
    fn is_for(&self, form: &Form) -> bool {
        let aisle = if self.study.aisle.classes.is_empty() { form.aisle_inputs() } else { form.aisle_with_classes() };
        aisle.is_ok_and(|AisleInputs(aisle)| aisle == self.study.aisle)
    }

    fn studies(&self) -> &[Study] {
        std::slice::from_ref(&self.study)
    }

    fn studies_mut(&mut self) -> &mut [Study] {
        std::slice::from_mut(&mut self.study)
    }
}

/// The share of the whole cycle that the second saves.
pub(super) fn saving([without, with]: [Cycle; 2]) -> Saving {
    Saving::between((without.dual, without.half_width), (with.dual, with.half_width))
}

/// The sentence to say if the gain is not worth having.
pub(super) fn not_worth_it(cycles: [Cycle; 2]) -> Option<Text> {
    let saving = saving(cycles);
    let [without, with] = cycles.map(hourly);
    match saving.share {
        _ if !saving.is_clear() => Some(text!("gain-none")),
        ..0.0 => Some(text!("gain-loss", share = format::percent(-saving.share), with, without)),
        ..WORTHWHILE => Some(text!("gain-too-small", share = format::percent(saving.share), with, without)),
        _ => None,
    }
}

/// With nothing but dual commands, each of which moves two loads.
pub(super) fn loads_an_hour(cycle: Cycle) -> f64 {
    7200.0 / cycle.dual
}

pub(super) fn hourly(cycle: Cycle) -> Text {
    format::significant(loads_an_hour(cycle), 3)
}

/// The two ends of a saving's interval, for a rack that has not settled.
pub(super) fn share_range(Saving { share, half_width }: Saving) -> Text {
    let [least, most] = [share - half_width, share + half_width].map(|end| format::percent(end.max(0.0)));
    text!("from-share-to-share", least, most)
}
