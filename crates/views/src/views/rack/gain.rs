//! What the ESA gains in an aisle against today's practice, and whether that is worth having.

use crate::settings::{AisleInputs, all::Practice};
use esa_explorer::{
    Error, Method,
    internal::{
        aisle::{CheckedAisle, Cycle, EsaChoice, StudyPlan, StudyReport},
        sim::{RunSetup, Saving},
    },
};
use esa_text::{Text, format, text};

/// Below this share of the whole cycle, the gain is called too small to bother.
pub(super) const WORTHWHILE: f64 = 0.02;

/// What is known of an aisle: from its study's report, or until there is one from the model.
pub struct Gain {
    pub(super) aisle: CheckedAisle,
    /// The rack with its best ESA.
    pub(super) esa: RunSetup,
    pub(super) is_searched: bool,
    pub(super) report: Option<StudyReport>,
}

impl Gain {
    /// `report` is that of the aisle's usual operations.
    pub fn of_aisle(AisleInputs(aisle): &AisleInputs, report: Option<StudyReport>) -> Result<Self, Error> {
        Ok(Self::new(StudyPlan::of_usual_operations(aisle.clone())?, report))
    }

    pub fn of_classes(AisleInputs(aisle): &AisleInputs, report: Option<StudyReport>) -> Result<Self, Error> {
        Ok(Self::new(StudyPlan::of_classes(aisle.clone())?, report))
    }

    pub(super) fn new(plan: StudyPlan, report: Option<StudyReport>) -> Self {
        let esa = match &report {
            Some(report) => plan.setup_with(&report.open_by_class),
            None => plan.first_setup(),
        };
        Self { esa, is_searched: plan.esa == EsaChoice::BestBySearch, aisle: plan.aisle, report }
    }

    /// `None` without a report, and for a method that the rack is too large to simulate.
    pub(super) fn cycle(&self, method: Method) -> Option<Cycle> {
        self.report.as_ref()?.cycle(method)
    }

    pub(super) fn is_simulated(&self) -> bool {
        self.report.as_ref().is_some_and(StudyReport::is_simulated)
    }

    /// The practice to compare with, and the cycles without and with the ESA. `None` without a report.
    pub(super) fn against(&self, today: Practice) -> Option<(Method, [Cycle; 2])> {
        let wanted = today.method();
        let method = if self.cycle(wanted).is_some() { wanted } else { Method::NearestNeighbor };
        Some((method, [self.cycle(method)?, self.cycle(Method::Esa)?]))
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
