//! What a movement log has shown. Each function gives `None` while the log has a question or is refused.

use crate::{
    plot::{Axis, Chart, Ink, Layer, Panel, Picture, Stroke},
    settings::{
        Patch,
        all::{CLASS_TABLE, DUAL_SHARE},
        class_table,
    },
    views::answer::{Answer, fact},
};
use esa_explorer::{
    Class,
    internal::{aisle::DemandCurve, input::class_letter},
};
use esa_lists::bin_list::{DUAL_WITHIN, LoggedDemand, MovementLog};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};
use serde::{Deserialize, Serialize};

/// What a movement log has shown.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct LogSummary {
    rows: usize,
    /// The rows that are a storage or a retrieval, with a time and an item.
    rows_used: usize,
    /// The share of the retrievals that the fastest 20% of the loads make.
    skew: f64,
    /// None where the demand is too even for them.
    classes: Vec<Class>,
    /// The share of cycles that are dual commands, or null if the times are too coarse to tell.
    dual_share: Option<f64>,
}

impl LogSummary {
    pub(super) fn of(log: &MovementLog) -> Option<Self> {
        let demand = log.demand.as_ref()?;
        Some(Self {
            rows: log.rows,
            rows_used: demand.storages + demand.retrievals,
            skew: demand.curve.at(DemandCurve::TOP),
            classes: demand.classes.clone(),
            dual_share: demand.dual_share,
        })
    }
}

pub(super) fn answer(log: &MovementLog) -> Option<Answer> {
    let demand = log.demand.as_ref()?;
    let LogSummary { rows, rows_used, skew, classes, dual_share } = LogSummary::of(log)?;
    let evenness = if classes.is_empty() { text!("log-no-classes") } else { Text::NONE };
    let mut facts = vec![
        fact(
            text!("fact-rows-used"),
            text!("some-of-all", open = rows_used, all = rows),
            text!("log-counts", storages = demand.storages, retrievals = demand.retrievals, items = demand.items),
        ),
        fact(
            DUAL_SHARE.label(),
            dual_share.map_or("–".into(), format::percent),
            text!("log-dual", minutes = format::short(DUAL_WITHIN / 60.0)),
        ),
    ];
    facts.extend(classes.iter().enumerate().map(|(class, shares)| {
        let [loads, demand] = [shares.loads, shares.demand].map(format::percent);
        fact(
            text!("key-class", class = class_letter(class)),
            text!("share-of-moves", demand),
            text!("share-of-loads", loads),
        )
    }));
    Some(Answer {
        sentence: Text::sentences([text!("log-answer", skew = format::percent_to(skew, 0)), evenness]),
        facts,
    })
}

/// The settings that take over the log's classes and its mix, where it has them.
pub(super) fn settings(log: &MovementLog) -> Option<Patch> {
    let demand = log.demand.as_ref()?;
    let classes = (!demand.classes.is_empty()).then(|| (CLASS_TABLE.key(), class_table(&demand.classes)));
    Some(
        classes.into_iter().chain(demand.dual_share.map(|share| (DUAL_SHARE.key(), format::plain(share, 3)))).collect(),
    )
}

#[derive(Serialize, Deserialize)]
pub struct DemandSnapshot {
    curve: DemandCurve,
    /// Each class's share of the loads.
    class_loads: Vec<f64>,
}

impl DemandSnapshot {
    pub(super) fn of(demand: &LoggedDemand) -> Self {
        Self { curve: demand.curve.clone(), class_loads: demand.classes.iter().map(|class| class.loads).collect() }
    }

    pub fn picture(&self) -> Picture {
        let table = Table::with_rows(101)
            .numbers("loads", text!("axis-fastest-loads"), Format::Percent, &|row| row as f64 / 100.0)
            .numbers("demand", text!("column-demand"), Format::Percent, &|row| self.curve.at(row as f64 / 100.0));
        let mut layers = vec![
            Layer::Line {
                points: vec![(0.0, 0.0), (1.0, 1.0)],
                stroke: Stroke::dashed(Ink::Muted),
                label: text!("equal-demand"),
            },
            Layer::line(table.points("loads", "demand"), Stroke::solid(Ink::Class(1))),
        ];
        let mut end = 0.0;
        for (class, loads) in self.class_loads.iter().enumerate() {
            end = f64::min(end + loads, 1.0);
            layers.push(Layer::Dot {
                at: (end, self.curve.at(end)),
                ink: Ink::Class(0),
                label: class_letter(class).into(),
            });
        }
        let [x, y] = [text!("axis-fastest-loads"), text!("column-demand")]
            .map(|label| Axis::spanning(label, Format::Percent, &[0.0, 1.0]));
        Picture {
            title: text!("log-curve-title"),
            reading: if self.class_loads.is_empty() { Text::NONE } else { text!("log-curve-reading") },
            parameters: text!("classes-are-ours"),
            panels: vec![Panel::Chart(Chart::along(
                x.padded(0.0, 0.02),
                y.padded(0.0, 0.05),
                table.values("loads"),
                layers,
            ))],
            table,
            ..Picture::default()
        }
    }
}
