//! One aisle through time, under today's rule and under another.

use super::{ReplaySnapshot, rule_name};
use crate::{
    plot::{Axis, Cell, Chart, Ink, Key, Layer, Panel, Picture, RackDrawing, Stroke},
    settings::all::MOMENT,
    views::rack_pair::rack_legend,
};
use esa_explorer::internal::{
    rack::{Grid, Rack, Slot},
    traffic::{ComparedRule, Frame},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

#[derive(Serialize, Deserialize)]
pub(super) struct Film {
    /// Its index.
    pub aisle: usize,
    pub grid: Grid,
    pub blocked: Vec<Slot>,
    /// Nothing tells what they hold.
    pub unknown: Vec<Slot>,
    /// The ESA's open locations.
    pub open: u32,
    /// The second rule, or else the ESA, with the ranks inside its boundary in each frame.
    pub boundary: (ComparedRule, Vec<u32>),
    /// Two rules, today's first if it is known, each with its frames.
    pub takes: [(ComparedRule, Vec<Frame>); 2],
}

impl Film {
    /// The frame at this share of the log's time.
    fn index(&self, moment: f64) -> usize {
        (moment * (self.takes[0].1.len() - 1) as f64).round() as usize
    }

    /// From the log's first row.
    fn days(&self, index: usize) -> f64 {
        let frames = &self.takes[0].1;
        (frames[index].time - frames[0].time) / 86_400.0
    }
}

impl ReplaySnapshot {
    /// The stock, and how far out each rule has put it.
    pub fn timeline(&self, moment: f64) -> Picture {
        let film = &self.film;
        let [(today, todays), (other, others)] = &film.takes;
        let (bounded, boundary) = &film.boundary;
        let reach_label = |rule: ComparedRule| text!("column-reach", rule = rule_name(rule));
        let boundary_label = text!("column-boundary", rule = rule_name(*bounded));
        let table = Table::with_rows(todays.len())
            .numbers(MOMENT.key(), Text::NONE, Format::Percent, &|row| row as f64 / (todays.len() - 1) as f64)
            .numbers("day", text!("axis-days"), Format::Time, &|row| film.days(row))
            .numbers("loads", text!("column-stock"), Format::Count, &|row| others[row].loads.into())
            .numbers("reachToday", reach_label(*today), Format::Count, &|row| todays[row].reach().into())
            .numbers("reach", reach_label(*other), Format::Count, &|row| others[row].reach().into())
            .numbers("boundary", boundary_label.clone(), Format::Count, &|row| boundary[row].into());
        let lines = [
            ("loads", text!("column-stock"), Stroke::solid(Ink::Text)),
            ("boundary", boundary_label, Stroke::dashed(Ink::Muted)),
            ("reachToday", reach_label(*today), Stroke::solid(Ink::WholeRack)),
            ("reach", reach_label(*other), Stroke::solid(Ink::Esa)),
        ];
        let mut layers: Vec<Layer> =
            lines.iter().map(|(key, _, stroke)| Layer::line(table.points("day", key), *stroke)).collect();
        let current = film.index(moment);
        layers.push(Layer::Handle {
            at: (film.days(current), others[current].loads.into()),
            label: Text::NONE,
            can_drag: true,
        });
        let x = Axis::spanning(text!("axis-days"), Format::Short, table.values("day")).padded(0.0, 0.02);
        let y = Axis::spanning(text!("axis-locations-from-depot"), Format::Count, &[0.0, film.grid.slots().into()]);
        Picture {
            title: text!("timeline-title"),
            reading: text!("timeline-reading"),
            parameters: Text::sentences([self.aisles(), text!("traffic-is-ours")]),
            legend: lines.into_iter().map(|(_, label, stroke)| Key::line(label, stroke)).collect(),
            panels: vec![Panel::Chart(Chart::along(x, y.padded(0.0, 0.05), table.values("day"), layers))],
            table,
            picks: vec![MOMENT.key()],
            current: Some(current),
            ..Picture::default()
        }
    }

    /// The aisle at this share of the log's time, under each of the two rules.
    pub fn racks(&self, moment: f64) -> Picture {
        let film = &self.film;
        let index = film.index(moment);
        let rack = Rack::new(film.grid, self.site.equipment.crane);
        let blocked: HashSet<Slot> = film.blocked.iter().copied().collect();
        let unknown: HashSet<Slot> = film.unknown.iter().copied().collect();
        let drawing = |(rule, frames): &(ComparedRule, Vec<Frame>), ink: Ink| {
            let frame = &frames[index];
            let square = |slot: Slot| {
                let rank = rack.rank(slot);
                let is_inside = frame.esa_size.is_none_or(|size| rank < size);
                let cell = match frame.is_full(rank) {
                    _ if blocked.contains(&slot) => Cell::Blocked,
                    _ if unknown.contains(&slot) => Cell::Absent,
                    true => Cell::Load,
                    false => Cell::holding(false, is_inside),
                };
                (cell, is_inside && frame.esa_size.is_some())
            };
            RackDrawing::new(&rack, &square).titled(rule_name(*rule), ink, text!("loads-in-stock", loads = frame.loads))
        };
        let today = drawing(&film.takes[0], Ink::WholeRack);
        let other = drawing(&film.takes[1], Ink::Esa);
        let table = Table::with_rows(2)
            .texts("rule", text!("column-rule"), &|row| rule_name(film.takes[row].0))
            .numbers("loads", text!("column-stock"), Format::Count, &|row| film.takes[row].1[index].loads.into());
        Picture {
            title: text!("film-title"),
            reading: Text::sentences([
                text!("film-reading", days = format::significant(film.days(index), 3)),
                if unknown.is_empty() { Text::NONE } else { text!("film-unknown-bins") },
                today.remark(),
            ]),
            parameters: Text::sentences([self.aisles(), text!("traffic-is-ours")]),
            legend: rack_legend(),
            panels: vec![Panel::Rack(today), Panel::Rack(other)],
            table,
            ..Picture::default()
        }
    }
}
