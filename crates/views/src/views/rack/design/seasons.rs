//! What the ESA means for a design: its trips while the stock is below its peak.

use super::DesignAnswers;
use crate::plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke};
use esa_explorer::{Outcome, internal::aisle::DepotModel};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

const SHARES_OF_THE_PEAK: [f64; 8] = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0];
/// The reading is about half of the peak.
const HALF: usize = 2;

impl DesignAnswers {
    /// The smallest design's best ESA at a block size of 1, if the model applies to its rack.
    fn outcome_at(&self, share_of_the_peak: f64) -> Option<Outcome> {
        let plan = &self.inputs.plan;
        let aisle = plan.aisle_of(self.smallest(), share_of_the_peak).ok()?;
        let model = DepotModel::of(&aisle);
        (plan.depth == 1 && aisle.has_enough_slots_for_the_model()).then(|| model.outcome(model.best_open()))
    }

    pub fn seasons(&self) -> Option<Picture> {
        let outcomes: Vec<Outcome> =
            SHARES_OF_THE_PEAK.iter().map(|&share| self.outcome_at(share)).collect::<Option<_>>()?;
        let table = Table::with_rows(outcomes.len())
            .numbers("shareOfPeak", text!("axis-share-of-peak"), Format::Percent, &|row| SHARES_OF_THE_PEAK[row])
            .numbers("edcWholeRack", text!("seasons-without-esa"), Format::Time, &|row| outcomes[row].edc_whole_rack)
            .numbers("edc", text!("key-with-an-esa"), Format::Time, &|row| outcomes[row].edc);
        let lines = [
            ("edcWholeRack", text!("seasons-without-esa"), Stroke::dashed(Ink::WholeRack)),
            ("edc", text!("key-with-an-esa"), Stroke::solid(Ink::Esa)),
        ];
        let layers = lines.iter().map(|(column, _, stroke)| Layer::line(table.points("shareOfPeak", column), *stroke));
        let times = [table.values("edcWholeRack"), table.values("edc"), &[0.0]].concat();
        let x = Axis::spanning(text!("axis-share-of-peak"), Format::Percent, &SHARES_OF_THE_PEAK).padded(0.0, 0.02);
        let y = Axis::spanning(text!("axis-dual-travel"), Format::Time, &times).padded(0.0, 0.1);
        let chart = Chart::along(x, y, &SHARES_OF_THE_PEAK, layers.collect());
        let [with, without] =
            [outcomes[HALF].edc, outcomes[HALF].edc_whole_rack].map(|time| format::significant(time, 3));
        Some(Picture {
            title: text!("seasons-title"),
            reading: Text::sentences([text!("seasons-reading", with, without), text!("seasons-model")]),
            parameters: self.requirements(),
            legend: lines.map(|(_, label, stroke)| Key::line(label, stroke)).into(),
            panels: vec![Panel::Chart(chart)],
            table,
            ..Picture::default()
        })
    }
}
