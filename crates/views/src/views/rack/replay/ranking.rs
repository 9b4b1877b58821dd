//! The rules, the best first.

use super::{ReplaySnapshot, rule_name};
use crate::{
    plot::{Ink, Key, Mark, Panel, Picture},
    views::charts::{NamedBar, bar_chart},
};
use esa_explorer::internal::{
    input::Choice,
    traffic::{ComparedRule, Comparison, Judgement, Standing},
};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

impl ReplaySnapshot {
    /// Rules of one rank stand with the simplest first, so that their order claims nothing. The log's own run stands
    /// before the first rule that is slower.
    fn ranked(&self) -> Vec<&Standing> {
        let Judgement { standings, today, .. } = &self.judgement;
        let of_rank = |rank: u32| standings.iter().filter(move |standing| standing.rank == rank);
        let mut ranked: Vec<&Standing> = (1..=standings.len() as u32).flat_map(of_rank).collect();
        if let Some(logged) = today.as_ref().filter(|_| self.has_bins()) {
            let slower = ranked.iter().position(|standing| standing.saving(logged) < 0.0);
            ranked.insert(slower.unwrap_or(ranked.len()), logged);
        }
        ranked
    }

    fn is_today(&self, standing: &Standing) -> bool {
        self.judgement.today.as_ref().is_some_and(|today| today.rule == standing.rule)
    }

    /// It is empty for today's rule, and where nothing is known to compare with.
    pub(super) fn against_today(&self, standing: &Standing) -> Text {
        let Some(today) = self.judgement.baseline().filter(|_| !self.is_today(standing)) else { return Text::NONE };
        let share = format::percent_to(standing.saving(today).abs(), 1);
        match standing.saving(today) {
            _ if standing.ties_with(today) => text!("no-clear-difference"),
            0.0.. => text!("travel-less", share),
            _ => text!("travel-more", share),
        }
    }

    pub fn ranking(&self) -> Picture {
        let advised = self.advice().and(self.judgement.advised());
        let bar = |standing: &Standing| {
            let travel = text!("seconds", time = format::significant(standing.travel_per_load, 3));
            NamedBar {
                name: ranked_name(standing),
                value: standing.travel_per_load,
                label: Text::joined([travel, self.against_today(standing)], " · "),
                ink: match standing.rule {
                    _ if self.is_today(standing) => Ink::WholeRack,
                    rule if Some(rule) == advised => Ink::Esa,
                    _ => Ink::Neutral,
                },
            }
        };
        let bars = self.ranked().into_iter().map(bar).collect();
        let mut chart = bar_chart(text!("replay-heading"), text!("axis-load-travel"), bars);
        chart.x = chart.x.padded(0.0, 0.3);
        let mut legend = Vec::new();
        legend.extend(self.judgement.today.as_ref().map(|_| Key::new(text!("key-today"), Mark::Box, Ink::WholeRack)));
        legend.extend(advised.map(|_| Key::new(text!("key-advised"), Mark::Box, Ink::Esa)));
        Picture {
            title: text!("replay-title"),
            parameters: Text::sentences([
                self.aisles(),
                text!("replay-reading", seeds = Comparison::SEEDS),
                text!("traffic-is-ours"),
            ]),
            legend,
            panels: vec![Panel::Chart(chart)],
            table: self.table(),
            ..Picture::default()
        }
    }

    fn table(&self) -> Table {
        let ranked = self.ranked();
        let in_seconds = |label: Text| text!("label-with-unit", label, unit = text!("unit-seconds"));
        let rank =
            |row: usize| if ranked[row].rule == ComparedRule::AsLogged { f64::NAN } else { ranked[row].rank.into() };
        let saving = |row: usize| self.judgement.baseline().map_or(f64::NAN, |today| ranked[row].saving(today));
        Table::with_rows(ranked.len())
            .numbers("rank", text!("column-place"), Format::Count, &rank)
            .texts("rule", Text::NONE, &|row| ranked[row].rule.name().into())
            .texts("name", text!("column-rule"), &|row| rule_name(ranked[row].rule))
            .numbers("travelPerLoad", text!("axis-load-travel"), Format::Time, &|row| ranked[row].travel_per_load)
            .numbers("halfWidth", text!("column-half-width"), Format::Time, &|row| ranked[row].half_width)
            .numbers("saving", text!("column-travel-saved"), Format::Percent, &saving)
            .numbers("craneHoursPerWeek", text!("column-crane-hours"), Format::Time, &|row| {
                ranked[row].crane_hours_per_week
            })
            .numbers("meanWait", in_seconds(text!("column-mean-wait")), Format::Time, &|row| ranked[row].mean_wait)
            .numbers("wait95", in_seconds(text!("column-wait-95")), Format::Time, &|row| ranked[row].wait95)
            .numbers("dualShare", Text::NONE, Format::Percent, &|row| ranked[row].dual_share)
    }

    /// For the printed report, with its header.
    pub(super) fn figures(&self) -> Vec<Vec<Text>> {
        let header = vec![
            text!("column-rule"),
            text!("column-travel-against-today"),
            text!("column-crane-hours"),
            text!("column-mean-wait"),
            text!("column-wait-95"),
        ];
        let row = |standing: &Standing| {
            vec![
                ranked_name(standing),
                if self.is_today(standing) { text!("key-today") } else { self.against_today(standing) },
                format::significant(standing.crane_hours_per_week, 3),
                wait(standing.mean_wait),
                wait(standing.wait95),
            ]
        };
        [header].into_iter().chain(self.ranked().into_iter().map(row)).collect()
    }
}

fn ranked_name(standing: &Standing) -> Text {
    let rule = rule_name(standing.rule);
    if standing.rule == ComparedRule::AsLogged { rule } else { text!("ranked-rule", rank = standing.rank, rule) }
}

fn wait(seconds: f64) -> Text {
    match seconds {
        ..100.0 => text!("seconds", time = format::count(seconds)),
        ..6000.0 => text!("minutes", time = format::fixed(seconds / 60.0, 1)),
        _ => text!("hours", time = format::fixed(seconds / 3600.0, 1)),
    }
}
