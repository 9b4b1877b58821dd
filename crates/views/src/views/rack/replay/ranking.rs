//! The rules, the best first.

use super::{ReplaySnapshot, rule_name};
use crate::{
    plot::{Ink, Key, Mark, Panel, Picture},
    views::charts::{NamedBar, bar_chart},
};
use esa_explorer::internal::{
    input::Choice,
    traffic::{Comparison, Standing},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

impl ReplaySnapshot {
    /// Rules of one rank stand with the simplest first, so that their order claims nothing.
    fn ranked(&self) -> Vec<&Standing> {
        let of_rank = |rank: u32| self.standings.iter().filter(move |standing| standing.rank == rank);
        (1..=self.standings.len() as u32).flat_map(of_rank).collect()
    }

    pub fn ranking(&self) -> Picture {
        let advised = self.advice().rule();
        let bar = |standing: &Standing| {
            let travel = text!("seconds", time = format::significant(standing.travel_per_load, 3));
            let hours = text!("hours-a-week", time = format::significant(standing.crane_hours_per_week, 3));
            NamedBar {
                name: text!("ranked-rule", rank = standing.rank, rule = rule_name(standing.rule)),
                value: standing.travel_per_load,
                label: Text::joined([travel, hours, text!("waits-for", time = wait(standing.mean_wait))], " · "),
                ink: match standing.rule {
                    rule if rule == self.today => Ink::WholeRack,
                    rule if Some(rule) == advised => Ink::Esa,
                    _ => Ink::Neutral,
                },
            }
        };
        let bars = self.ranked().into_iter().map(bar).collect();
        let mut chart = bar_chart(text!("replay-heading"), text!("axis-load-travel"), bars);
        chart.x = chart.x.padded(0.0, 0.3);
        let mut legend = vec![Key::new(text!("key-today"), Mark::Box, Ink::WholeRack)];
        legend.extend(advised.map(|_| Key::new(text!("key-advised"), Mark::Box, Ink::Esa)));
        Picture {
            title: text!("replay-title"),
            reading: text!("replay-reading", seeds = Comparison::SEEDS),
            parameters: Text::sentences([self.aisles(), text!("traffic-is-ours")]),
            legend,
            panels: vec![Panel::Chart(chart)],
            table: self.table(),
            ..Picture::default()
        }
    }

    fn table(&self) -> Table {
        let ranked = self.ranked();
        Table::with_rows(ranked.len())
            .numbers("rank", text!("column-place"), Format::Count, &|row| ranked[row].rank.into())
            .texts("rule", Text::NONE, &|row| ranked[row].rule.name().into())
            .texts("name", text!("column-rule"), &|row| rule_name(ranked[row].rule))
            .numbers("travelPerLoad", text!("axis-load-travel"), Format::Time, &|row| ranked[row].travel_per_load)
            .numbers("halfWidth", text!("column-half-width"), Format::Time, &|row| ranked[row].half_width)
            .numbers("saving", text!("column-travel-saved"), Format::Percent, &|row| ranked[row].saving(self.today()))
            .numbers("craneHoursPerWeek", text!("column-crane-hours"), Format::Time, &|row| {
                ranked[row].crane_hours_per_week
            })
            .numbers("meanWait", Text::NONE, Format::Time, &|row| ranked[row].mean_wait)
            .numbers("wait95", Text::NONE, Format::Time, &|row| ranked[row].wait95)
            .numbers("dualShare", Text::NONE, Format::Percent, &|row| ranked[row].dual_share)
    }

    /// With its header.
    pub(super) fn figures(&self) -> Vec<Vec<Text>> {
        let header = vec![
            text!("column-rule"),
            text!("column-travel-saved"),
            text!("column-crane-hours"),
            text!("column-mean-wait"),
            text!("column-wait-95"),
        ];
        let row = |standing: &Standing| {
            let saving = match standing.rule {
                rule if rule == self.today => text!("key-today"),
                _ if standing.ties_with(self.today()) => text!("no-clear-difference"),
                _ => format::percent_to(standing.saving(self.today()), 1),
            };
            vec![
                text!("ranked-rule", rank = standing.rank, rule = rule_name(standing.rule)),
                saving,
                format::significant(standing.crane_hours_per_week, 3),
                wait(standing.mean_wait),
                wait(standing.wait95),
            ]
        };
        [header].into_iter().chain(self.ranked().into_iter().map(row)).collect()
    }
}

fn wait(seconds: f64) -> Text {
    match seconds {
        ..100.0 => text!("seconds", time = format::count(seconds)),
        ..6000.0 => text!("minutes", time = format::fixed(seconds / 60.0, 1)),
        _ => text!("hours", time = format::fixed(seconds / 3600.0, 1)),
    }
}
