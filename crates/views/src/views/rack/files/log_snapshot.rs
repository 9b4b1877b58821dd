//! The pictures of a movement log.

use crate::plot::{Axis, Chart, Ink, Key, Layer, Panel, Picture, Stroke};
use esa_explorer::internal::{aisle::DemandCurve, input::class_letter};
use esa_lists::traffic::{LoggedDemand, Traffic};
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};
use serde::{Deserialize, Serialize};

/// A longer log has several days at each point.
const MOST_POINTS: i64 = 400;

#[derive(Serialize, Deserialize)]
pub struct LogSnapshot {
    first_date: Option<String>,
    days_at_a_point: i64,
    storages: Vec<u32>,
    retrievals: Vec<u32>,
    /// With each class's share of the loads.
    demand: Option<(DemandCurve, Vec<f64>)>,
}

impl LogSnapshot {
    pub(super) fn of(traffic: &Traffic, demand: Option<&LoggedDemand>) -> Self {
        let (first_day, last_day) = traffic.days();
        let days_at_a_point = (last_day - first_day) / MOST_POINTS + 1;
        let point = |day: i64| ((day - first_day) / days_at_a_point) as usize;
        let mut storages = vec![0; point(last_day) + 1];
        let mut retrievals = storages.clone();
        for step in &traffic.moves {
            let counts = if step.is_out { &mut retrievals } else { &mut storages };
            counts[point(step.day())] += 1;
        }
        let demand =
            demand.map(|demand| (demand.curve.clone(), demand.classes.iter().map(|class| class.loads).collect()));
        Self { first_date: traffic.date(first_day), days_at_a_point, storages, retrievals, demand }
    }

    pub fn by_day(&self) -> Picture {
        let days = self.days_at_a_point as f64;
        let table = Table::with_rows(self.storages.len())
            .numbers("day", text!("column-day"), Format::Count, &|row| row as f64 * days + 1.0)
            .numbers("storages", text!("column-storages"), Format::Short, &|row| f64::from(self.storages[row]) / days)
            .numbers("retrievals", text!("column-retrievals"), Format::Short, &|row| {
                f64::from(self.retrievals[row]) / days
            });
        let mut layers = Vec::new();
        let mut legend = Vec::new();
        for (column, label, stroke) in [
            ("retrievals", text!("column-retrievals"), Stroke::solid(Ink::Text)),
            ("storages", text!("column-storages"), Stroke::dashed(Ink::Crane)),
        ] {
            let points = table.points("day", column);
            layers.extend((points.len() < 20).then(|| Layer::Scatter { points: points.clone(), ink: stroke.ink }));
            layers.push(Layer::line(points, stroke));
            legend.push(Key::line(label, stroke));
        }
        let day_label = self.first_date.as_deref().map_or(text!("column-day"), |date| text!("axis-day-from", date));
        let x = Axis::spanning(day_label, Format::Count, &[table.values("day"), &[2.0]].concat()).padded(0.03, 0.03);
        let counts = [table.values("storages"), table.values("retrievals"), &[0.0]].concat();
        let y = Axis::spanning(text!("axis-loads-a-day"), Format::Count, &counts).padded(0.0, 0.1);
        Picture {
            title: text!("log-days-title"),
            legend,
            panels: vec![Panel::Chart(Chart::along(x, y, table.values("day"), layers))],
            table,
            ..Picture::default()
        }
    }

    /// `None` while the log has a question.
    pub fn demand_curve(&self) -> Option<Picture> {
        let (curve, class_loads) = self.demand.as_ref()?;
        let table = Table::with_rows(101)
            .numbers("loads", text!("axis-fastest-loads"), Format::Percent, &|row| row as f64 / 100.0)
            .numbers("demand", text!("column-demand"), Format::Percent, &|row| curve.at(row as f64 / 100.0));
        let mut layers = vec![
            Layer::Line {
                points: vec![(0.0, 0.0), (1.0, 1.0)],
                stroke: Stroke::dashed(Ink::Muted),
                label: text!("equal-demand"),
            },
            Layer::line(table.points("loads", "demand"), Stroke::solid(Ink::Class(1))),
        ];
        let mut end = 0.0;
        for (class, loads) in class_loads.iter().enumerate() {
            end = f64::min(end + loads, 1.0);
            layers.push(Layer::Dot { at: (end, curve.at(end)), ink: Ink::Class(0), label: class_letter(class).into() });
        }
        let [x, y] = [text!("axis-fastest-loads"), text!("column-demand")]
            .map(|label| Axis::spanning(label, Format::Percent, &[0.0, 1.0]));
        Some(Picture {
            title: text!("log-curve-title"),
            reading: if class_loads.is_empty() { Text::NONE } else { text!("log-curve-reading") },
            parameters: text!("classes-are-ours"),
            panels: vec![Panel::Chart(Chart::along(
                x.padded(0.0, 0.02),
                y.padded(0.0, 0.05),
                table.values("loads"),
                layers,
            ))],
            table,
            ..Picture::default()
        })
    }
}
