//! A design in words and figures.

use super::{DesignAnswers, Wait};
use crate::{
    settings::all::METHOD,
    views::{
        cautions,
        rack::{answer::crane_parameters, working::hourly_working},
    },
};
use esa_explorer::{Bottleneck, Design, internal::aisle::Cycle};
use esa_text::{Text, format, text};
use serde::Serialize;

/// In metres.
const LONGEST_USUAL_RACK: f64 = 200.0;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct DesignReport {
    pub(super) verdict: Text,
    /// What a reader must know before trusting it.
    pub(super) note: Text,
    /// A column for each design, with the header first.
    pub(super) figures: Vec<Vec<Text>>,
    /// Of the smallest design.
    pub(super) working: Vec<Text>,
    assumptions: Vec<Text>,
}

pub(super) fn design_name(design: &Design) -> Text {
    text!("design-aisles", aisles = design.aisles)
}

impl DesignAnswers {
    pub fn report(&self) -> DesignReport {
        DesignReport {
            verdict: self.verdict(),
            note: self.note(),
            figures: self.figures(),
            working: self.working(),
            assumptions: self.assumptions(),
        }
    }

    fn demand(&self) -> Option<f64> {
        self.inputs.sizing.workload.demand.filter(|&demand| demand > 0.0)
    }

    fn verdict(&self) -> Text {
        let design = self.smallest();
        let reason = match self.found.decided_by {
            Bottleneck::Demand => {
                text!("design-by-demand", busy = format::short_percent(self.inputs.plan.requirements.max_busy))
            }
            Bottleneck::Hall => text!("design-by-hall"),
            _ if self.demand().is_none() => text!("design-without-demand"),
            _ => text!("design-by-stock"),
        };
        let size =
            text!("design-verdict", aisles = design_name(design), columns = design.columns, levels = design.levels);
        Text::sentences([size, reason])
    }

    fn note(&self) -> Text {
        let plan = &self.inputs.plan;
        let sizing = &self.inputs.sizing;
        let equipment = plan.equipment;
        let is_ideal = !equipment.crane.accelerates() || equipment.transfer == 0.0;
        let is_overloaded = self.waits.as_ref().is_some_and(|waits| waits[0] == Wait::Overloaded);
        let is_very_long = plan.requirements.max_length.is_none() && self.smallest().length > LONGEST_USUAL_RACK;
        let [depth, width] = [self.inputs.load_depth, self.inputs.aisle_width].map(|metres| self.length(metres));
        let mut sentences = Vec::new();
        sentences.extend(is_overloaded.then(|| text!("design-cannot-keep-up")));
        sentences.extend(is_very_long.then(|| text!("design-very-long")));
        sentences.push(text!("design-method", method = METHOD.option_label(sizing.method)));
        sentences.push(text!("design-takes-sizes", depth, width, unit = self.inputs.length_unit.clone()));
        sentences.extend(cautions::ignored_by(sizing.method, equipment.crane));
        sentences.extend(is_ideal.then(|| text!("ideal-crane-works-less")));
        sentences.extend(sizing.has_classes.then(|| text!("sizing-ignores-classes")));
        sentences.extend(cautions::limits_of(sizing.method, plan.rack_of(self.smallest()), equipment.crane));
        Text::sentences(sentences)
    }

    fn figures(&self) -> Vec<Vec<Text>> {
        let designs = &self.found.designs;
        let row = |label: Text, cell: &dyn Fn(&Design) -> Text| -> Vec<Text> {
            [label].into_iter().chain(designs.iter().map(cell)).collect()
        };
        let area = |design: &Design| design.length * self.width(design) / self.inputs.metres_in_unit.powi(2);
        let moved_by =
            |cranes: u32, design: &Design| format::count((f64::from(cranes) * design.loads_per_hour).floor());
        let mut rows = vec![
            row(text!("design-heading"), &design_name),
            row(text!("design-size"), &|design| {
                Text::joined([design.columns, design.levels].map(format::count), " × ")
            }),
            row(text!("design-locations"), &|design| format::count(design.locations)),
            row(text!("design-footprint", unit = self.inputs.length_unit.clone()), &|design| {
                format::count(area(design))
            }),
            row(text!("design-hourly"), &|design| moved_by(design.aisles, design)),
            row(text!("design-one-down"), &|design| moved_by(design.aisles - 1, design)),
        ];
        if self.demand().is_some() {
            rows.push(row(text!("design-busy"), &|design| format::percent(design.busy)));
            let wait = |index: usize| match self.waits.as_ref().map(|waits| waits[index]) {
                Some(Wait::Seconds(seconds)) => text!("minutes", time = format::significant(seconds / 60.0, 2)),
                Some(Wait::Overloaded) => text!("design-overloaded"),
                Some(Wait::NotSimulated) => "–".into(),
                None => "…".into(),
            };
            rows.push([text!("design-wait")].into_iter().chain((0..designs.len()).map(wait)).collect());
        }
        rows
    }

    fn working(&self) -> Vec<Text> {
        let plan = &self.inputs.plan;
        let design = self.smallest();
        let rack = plan.rack_of(design);
        let locations = plan.locations();
        let counts = [design.aisles, plan.sides].into_iter().chain((plan.depth > 1).then_some(plan.depth));
        let counts = Text::joined(counts.chain([design.levels]).map(format::count).collect::<Vec<_>>(), " × ");
        let mut lines = vec![
            text!(
                "working-locations",
                loads = plan.requirements.loads,
                utilization = format::short(plan.utilization),
                locations
            ),
            text!("working-levels", most = plan.most_levels(), levels = design.levels),
            text!("working-columns", locations, counts, columns = design.columns),
        ];
        let cycle = Cycle { single: design.single, dual: design.dual, ..plan.equipment.cycle(0.0, 0.0) };
        let formula = plan.formula(rack).ok().flatten();
        lines.extend(hourly_working(rack, plan.equipment, cycle, formula, &self.inputs.sizing));
        lines.extend(self.demand().map(|demand| {
            text!(
                "working-busy",
                demand = format::short(demand),
                aisles = design.aisles,
                hourly = format::significant(design.loads_per_hour, 4),
                busy = format::percent(design.busy)
            )
        }));
        lines
    }

    /// The stock and the hall.
    pub(super) fn requirements(&self) -> Text {
        let requirements = self.inputs.plan.requirements;
        let height = self.length(requirements.max_height);
        let unit = self.inputs.length_unit.clone();
        let hall = match requirements.max_length {
            Some(length) => text!("assumed-hall", length = self.length(length), height, unit),
            None => text!("assumed-hall-height", height, unit),
        };
        let [utilization, busy] = [self.inputs.plan.utilization, requirements.max_busy].map(format::short_percent);
        Text::sentences([text!("assumed-stock", loads = requirements.loads, utilization, busy), hall])
    }

    fn assumptions(&self) -> Vec<Text> {
        let inputs = &self.inputs;
        let equipment = inputs.plan.equipment;
        let [slot, speed, ramps, depot, exit] = crane_parameters(equipment.crane);
        let [transfer, positioning] = [equipment.transfer, equipment.positioning].map(format::short);
        let lacks_a_wait = self.waits.iter().flatten().any(|&wait| wait == Wait::NotSimulated);
        let mut lines = vec![
            self.requirements(),
            text!("assumed-crane", slot, speed, ramps, depot, exit, transfer, positioning),
            text!("assumed-footprint"),
            text!("assumed-equal-aisles"),
        ];
        lines.extend((inputs.plan.block > 1).then(|| text!("assumed-block", block = inputs.plan.block)));
        lines.extend(self.demand().map(|_| {
            Text::sentences([
                text!("assumed-arrivals"),
                if lacks_a_wait { text!("assumed-no-wait") } else { Text::NONE },
            ])
        }));
        lines.push(text!("design-is-ours"));
        lines
    }
}
