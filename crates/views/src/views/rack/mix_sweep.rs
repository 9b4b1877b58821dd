//! The ESA's gain against the share of dual commands, for both places that single storages may go to today.

use super::{
    answer::aisle_parameters,
    mixed_gain::{three_operations, travel_saving},
};
use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke},
    settings::{AisleInputs, Form, all::DUAL_SHARE},
    views::{cautions, studies::Simulated},
};
use esa_explorer::{
    Error, Policy,
    internal::{aisle::Study, sim::Mix},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

/// They crowd toward 1, where a few single storages change the gain most.
const SHARES: [f64; 8] = [0.0, 0.2, 0.5, 0.8, 0.9, 0.97, 0.99, 1.0];

pub struct MixSweep {
    /// For each share, the runs of `three_operations`.
    study: Study,
}

impl MixSweep {
    pub fn start(AisleInputs(aisle): AisleInputs) -> Result<Self, Error> {
        let operations =
            SHARES.map(|dual_share| three_operations(Policy::NearestNeighbor, Mix { dual_share, ..Mix::ALL_DUAL }));
        Ok(Self { study: Study::of_mixes(aisle, operations.as_flattened())? })
    }

    /// `None` until the runs are finished.
    pub fn picture(&self, today: Option<Mix>) -> Option<Picture> {
        let runs = Some(self.study.runs()).filter(|_| self.is_finished())?;
        let saving = |row: usize, whole_rack: usize| travel_saving(&runs[3 * row + whole_rack].1, &runs[3 * row + 2].1);
        let table = Table::with_rows(SHARES.len())
            .numbers("dualShare", DUAL_SHARE.label(), Format::Percent, &|row| SHARES[row])
            .numbers("savingAgainstRandom", text!("singles-anywhere"), Format::Percent, &|row| saving(row, 0).share)
            .numbers("savingAgainstClosest", text!("singles-closest"), Format::Percent, &|row| saving(row, 1).share);
        let mut layers = Vec::new();
        let mut legend = Vec::new();
        for (column, label, stroke) in [
            ("savingAgainstRandom", text!("singles-anywhere"), Stroke::solid(Ink::Esa)),
            ("savingAgainstClosest", text!("singles-closest"), Stroke::dashed(Ink::Text)),
        ] {
            layers.push(Layer::line(table.points("dualShare", column), stroke));
            legend.push(Key::line(label, stroke));
        }
        layers.extend(today.map(|mix| Layer::Upright {
            x: mix.dual_share,
            ink: Ink::Muted,
            label: text!("key-today"),
        }));
        let savings = [table.values("savingAgainstRandom"), table.values("savingAgainstClosest"), &[0.0]].concat();
        let x = Axis::spanning(DUAL_SHARE.label(), Format::Percent, &SHARES).padded(0.0, 0.02);
        let y = Axis::spanning(text!("axis-mix-saving"), Format::Percent, &savings).padded(0.05, 0.1);
        let widest =
            (0..SHARES.len()).map(|row| saving(row, 0).half_width.max(saving(row, 1).half_width)).fold(0.0, f64::max);
        let reading = text!("mix-reading", margin = format::fixed(100.0 * widest, 1));
        let unsettled = cautions::unsettled(runs.iter().all(|(_, run)| run.is_settled)).unwrap_or_default();
        Some(Picture {
            title: text!("mix-title"),
            reading: Text::sentences([reading, unsettled]),
            parameters: Text::sentences([aisle_parameters(&self.study.aisle), text!("traffic-is-ours")]),
            legend,
            panels: vec![Panel::Chart(Chart::along(x, y, &SHARES, layers))],
            table,
            ..Picture::default()
        })
    }
}

impl Simulated for MixSweep {
    fn is_for(&self, form: &Form) -> bool {
        form.aisle_inputs().is_ok_and(|AisleInputs(aisle)| aisle == self.study.aisle)
    }

    fn studies(&self) -> &[Study] {
        std::slice::from_ref(&self.study)
    }

    fn studies_mut(&mut self) -> &mut [Study] {
        std::slice::from_mut(&mut self.study)
    }
}
