//! The answer at large: what the ESA adds to ABC classes, against the skew of demand and the utilization.

use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke},
    settings::{AisleInputs, Form, all::UTILIZATION},
    views::{cautions, studies::Simulated},
};
use esa_explorer::{
    Error, Policy,
    internal::{
        aisle::{CheckedAisle, ClassModel, DemandCurve, DepotModel, Operation, Study},
        sim::{RunSetup, Saving},
    },
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

const UTILIZATIONS: [f64; 4] = [0.55, 0.75, 0.85, 0.95];
const SKEWS: [f64; 5] = [0.2, 0.4, 0.6, 0.8, 0.9];
/// For each run, in the units of `RunSetup::effort`.
const EFFORT: f64 = 3e7;

pub struct ClassSweep {
    aisle: CheckedAisle,
    /// The utilization and the skew of each case that the aisle allows.
    cases: Vec<[f64; 2]>,
    /// For each case, three runs: the whole rack, and the ESAs of two models. A search for each would take a minute.
    studies: Vec<Study>,
}

impl ClassSweep {
    pub fn start(AisleInputs(aisle): AisleInputs) -> Result<Self, Error> {
        let rack = aisle.setup()?.rack;
        let block = aisle.warehouse.parameters().block;
        let mut cases = Vec::new();
        let mut planned = Vec::new();
        for (utilization, skew) in
            UTILIZATIONS.into_iter().flat_map(|utilization| SKEWS.map(|skew| (utilization, skew)))
        {
            let classes = DemandCurve::with_skew(skew).classes(&DemandCurve::USUAL_CLASSES);
            let Ok(case) = CheckedAisle::new(aisle.grid, aisle.equipment, 1, (utilization, block), &classes) else {
                continue;
            };
            let whole_rack = case.setup_in(rack.clone());
            let whole_rack = RunSetup { cycles: (EFFORT / whole_rack.effort()) as u32 + 1, ..whole_rack };
            cases.push([utilization, skew]);
            planned.push((case, whole_rack));
        }
        if let Some((_, slowest)) = planned.first() {
            slowest.check_runs(3 * planned.len() as u32 / 2)?;
        }
        let study = |(case, whole_rack): (CheckedAisle, RunSetup)| {
            let by_class = whole_rack.with_open(&ClassModel::of(&whole_rack).best_open());
            let shared = Operation::EsaWithOpen(DepotModel::of(&case).best_open());
            Study::of_given_esa(
                case,
                by_class,
                &[Operation::WholeRack(Policy::NearestNeighbor), Operation::Esa, shared],
            )
        };
        Ok(Self { aisle, cases, studies: planned.into_iter().map(study).collect::<Result<_, _>>()? })
    }

    /// `None` until the runs are finished, and for a rack too small to have classes.
    pub fn picture(&self) -> Option<Picture> {
        let results: Vec<_> = self.studies.iter().flat_map(Study::runs).collect();
        if results.is_empty() || !self.is_finished() {
            return None;
        }
        let mean = |run: usize| (results[run].1.estimate.edc, results[run].1.estimate.half_width);
        let better = |case: usize| if mean(3 * case + 1) < mean(3 * case + 2) { 3 * case + 1 } else { 3 * case + 2 };
        let saving = |case: usize| Saving::between(mean(3 * case), mean(better(case)));
        let table = Table::with_rows(self.cases.len())
            .numbers("utilization", UTILIZATION.label(), Format::Percent, &|row| self.cases[row][0])
            .numbers("skew", text!("axis-skew"), Format::Percent, &|row| self.cases[row][1])
            .numbers("open", text!("open-in-use"), Format::Count, &|row| results[better(row)].0.open.into())
            .numbers("saving", text!("saving"), Format::Percent, &|row| saving(row).share)
            .numbers("halfWidth", text!("column-half-width"), Format::Points, &|row| saving(row).half_width);

        let rows = table.points("skew", "saving");
        let mut layers = Vec::new();
        let mut legend = Vec::new();
        for (utilization, ink) in
            UTILIZATIONS.into_iter().zip([Ink::Saving(5), Ink::Saving(4), Ink::Saving(3), Ink::Muted])
        {
            let points: Vec<_> =
                (0..rows.len()).filter(|&row| self.cases[row][0] == utilization).map(|row| rows[row]).collect();
            let stroke = Stroke::solid(ink);
            let label = text!("so-full", share = format::short_percent(utilization));
            layers.extend(points.iter().map(|&at| Layer::Dot { at, ink, label: Text::NONE }));
            if !points.is_empty() {
                legend.push(Key::line(label.clone(), stroke));
                layers.push(Layer::Line { points, stroke, label });
            }
        }
        let x = Axis::spanning(text!("axis-skew"), Format::Percent, &SKEWS).padded(0.03, 0.03);
        let y =
            Axis::spanning(text!("axis-further-saving"), Format::Percent, &[table.values("saving"), &[0.0]].concat());
        let margin =
            format::fixed(100.0 * table.values("halfWidth").iter().fold(0.0, |most, &width| width.max(most)), 1);
        let grid = self.aisle.grid;
        let block = self.aisle.warehouse.parameters().block;
        let size = text!("sweep-aisle", columns = grid.columns, levels = grid.levels, sides = grid.sides, block);
        let unsettled = cautions::unsettled(results.iter().all(|(_, run)| run.is_settled)).unwrap_or_default();
        Some(Picture {
            title: text!("class-sweep-title"),
            reading: Text::sentences([text!("class-sweep-reading", margin), unsettled]),
            parameters: Text::sentences([size, text!("classes-are-ours")]),
            legend,
            panels: vec![Panel::Chart(Chart { x, y: y.padded(0.03, 0.15), layers, rows })],
            table,
            ..Picture::default()
        })
    }
}

impl Simulated for ClassSweep {
    /// It does not depend on the aisle's own utilization, classes and transfers.
    fn is_for(&self, form: &Form) -> bool {
        let essence = |aisle: &CheckedAisle| (aisle.grid, aisle.equipment.crane, aisle.warehouse.parameters().block);
        form.aisle_inputs().is_ok_and(|AisleInputs(other)| essence(&other) == essence(&self.aisle))
    }

    fn studies(&self) -> &[Study] {
        &self.studies
    }

    fn studies_mut(&mut self) -> &mut [Study] {
        &mut self.studies
    }
}
