//! A plan that builds the zones of demand classes: what it gains, and when to stop.

use crate::{
    plot::{Axis, Chart, Ink, Layer, Panel, Picture, Stroke},
    views::answer::{Answer, duration, fact},
};
use esa_explorer::internal::{input::class_letter, model::spread};
use esa_lists::moves::{MovePlan, Zoning};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

const MOST_OF_IT: f64 = 0.9;

/// How many moves give most of the saving.
fn enough(savings: &[f64]) -> usize {
    savings.iter().position(|&saving| saving >= MOST_OF_IT * savings[savings.len() - 1]).unwrap_or(0)
}

pub(super) fn answer(plan: &MovePlan, zoning: &Zoning) -> Answer {
    let savings = zoning.savings();
    let moves = plan.moves.len();
    let saved = savings[moves];
    let first = enough(&savings);
    let share = format::percent(saved / zoning.at_first);
    let sentence = match moves {
        0 => text!("zones-already"),
        _ if saved <= 0.0 => text!("zones-no-gain"),
        _ => text!("zones-answer", moves, time = duration(plan.seconds()), share, first),
    };
    let by_class =
        zoning.zones.iter().map(|zone| Text::joined([class_letter(zone.class).into(), zone.open.into()], " "));
    let counts = text!("as-sentence", words = Text::joined(by_class.collect::<Vec<_>>(), " · "));
    let fastest = &zoning.zones[0];
    let loads = zoning.zones.iter().map(|zone| f64::from(zone.loads)).sum::<f64>();
    let assumed = text!(
        "zones-demand",
        class = class_letter(fastest.class),
        loads = format::percent(f64::from(fastest.loads) / loads),
        demand = format::percent(fastest.demand)
    );
    let mut facts = vec![
        fact(text!("fact-keep-open"), plan.open, Text::sentences([counts, text!("open-for-this-list")])),
        fact(text!("fact-moves"), moves, text!("with-transfers", time = duration(plan.seconds()))),
    ];
    if saved > 0.0 {
        let payback = |count: usize| {
            let seconds: f64 = plan.moves[..count].iter().map(|step| step.seconds).sum();
            text!("cycles", count = format::count((seconds / savings[count]).ceil()))
        };
        facts.extend([
            fact(
                text!("fact-saving-out-and-back"),
                text!("seconds-and-share", time = format::fixed(saved, 2), share),
                assumed,
            ),
            fact(text!("fact-payback"), payback(moves), text!("zones-early-payback", payback = payback(first), first)),
        ]);
    }
    Answer { sentence, facts }
}

/// `None` if there is no saving to draw.
pub(super) fn saving_curve(savings: &[f64]) -> Option<Picture> {
    savings.last().filter(|&&saved| saved > 0.0)?;
    let all = savings.len() - 1;
    let first = enough(savings);
    let counts = [vec![0], spread(1..=all as u32, 200, &[first as u32])].concat();
    let table = Table::with_rows(counts.len())
        .numbers("moves", text!("axis-moves-made"), Format::Count, &|row| counts[row].into())
        .numbers("saving", text!("column-saving-so-far"), Format::Time, &|row| savings[counts[row] as usize]);
    let layers = vec![
        Layer::line(table.points("moves", "saving"), Stroke::solid(Ink::Esa)),
        Layer::Dot { at: (first as f64, savings[first]), ink: Ink::Esa, label: text!("zones-enough", first) },
    ];
    let x = Axis::spanning(text!("axis-moves-made"), Format::Count, table.values("moves"));
    let y = Axis::spanning(text!("axis-saving-out-and-back"), Format::Time, table.values("saving")).padded(0.0, 0.15);
    Some(Picture {
        title: text!("zones-curve-title"),
        reading: text!("zones-curve-reading"),
        parameters: text!("classes-are-ours"),
        panels: vec![Panel::Chart(Chart::along(x, y, table.values("moves"), layers))],
        table,
        ..Picture::default()
    })
}
