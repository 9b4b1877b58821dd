//! A bin list's aisle as it was read, and its plan.

use super::{
    Gain,
    classes::zone_key,
    gain::{not_worth_it, saving},
    zone_plan,
};
use crate::{
    plot::{Cell, Ink, Key, Panel, Picture, RackDrawing, Stroke},
    settings::all::Practice,
    views::{
        answer::{Answer, Fact, duration, fact},
        rack_pair::class_legend,
    },
};
use esa_explorer::internal::rack::{Crane, Grid, Rack};
use esa_lists::{
    bin_list::{AisleBins, Place, State},
    moves::MovePlan,
};
use esa_text::{Text, format, text};

/// `gain` is the finished one of the plan's aisle, if the aisle has an ESA.
pub(super) fn answer(bins: &AisleBins, plan: &MovePlan, gain: Option<&Gain>) -> Answer {
    let answer =
        plan.zoning.as_ref().map_or_else(|| without_zones(plan, gain), |zoning| zone_plan::answer(plan, zoning));
    match plan.assumed_moves(bins) {
        0 => answer,
        count => Answer { sentence: Text::sentences([answer.sentence, text!("plan-assumed", count)]), ..answer },
    }
}

fn without_zones(plan: &MovePlan, gain: Option<&Gain>) -> Answer {
    let Some((gain, (_, compared))) = gain.and_then(|gain| Some((gain, gain.against(Practice::NearestNeighbor)?)))
    else {
        return without_gain(plan);
    };
    let [without, with] = compared.map(|cycle| cycle.dual);
    let moves = plan.moves.len();
    let time = duration(plan.seconds());
    let cycles = |count: f64| text!("cycles", count = format::count(count));
    let payback = (without > with && moves > 0).then(|| (plan.seconds() / (without - with)).ceil());
    let advice = if moves > 0 { text!("plan-not-advised") } else { Text::NONE };
    let sentence =
        not_worth_it(compared).map(|verdict| Text::sentences([verdict, advice])).unwrap_or_else(|| match payback {
            Some(payback) => text!("plan-answer", moves, time, payback = cycles(payback)),
            None => text!("plan-already"),
        });
    let method = if gain.study.is_simulated() { text!("method-simulated") } else { text!("method-model") };
    let saved = text!(
        "seconds-and-share",
        time = format::fixed(without - with, 2),
        share = format::percent(saving(compared).share)
    );
    let mut facts = size_facts(plan);
    facts.push(fact(text!("fact-saving-a-cycle"), saved, text!("against-scattered", method)));
    if moves > 1 {
        let share = format::percent(plan.seconds_saved / (plan.seconds() + plan.seconds_saved));
        facts.push(fact(
            text!("fact-route"),
            text!("time-and-share", time = duration(plan.seconds_saved), share),
            text!("against-nearest-first"),
        ));
    }
    if let Some(payback) = payback {
        let [most, all] = [moves / 10, 0].map(|left| plan.cycles_to_form(left));
        let at_random = |count: f64| text!("of-random-work", time = duration(count * with));
        facts.extend([
            fact(text!("fact-payback"), cycles(payback), text!("of-work", time = duration(payback * with))),
            fact(text!("fact-mostly-formed"), cycles(most), at_random(most)),
            fact(text!("fact-fully-formed"), cycles(all), at_random(all)),
        ]);
    }
    Answer { sentence, facts }
}

/// The aisle has no ESA, or its saving cannot be simulated. In the second case the moves still stand.
fn without_gain(plan: &MovePlan) -> Answer {
    let sentence = match (&plan.aisle, plan.moves.len()) {
        (Err(reason), _) => return Answer { sentence: reason.clone(), facts: Vec::new() },
        (Ok(_), 0) => text!("plan-already"),
        (Ok(_), moves) => text!("plan-not-simulated", moves, time = duration(plan.seconds())),
    };
    Answer { sentence, facts: size_facts(plan) }
}

fn size_facts(plan: &MovePlan) -> Vec<Fact> {
    vec![
        fact(text!("fact-keep-open"), plan.open, text!("open-for-this-list")),
        fact(text!("fact-moves"), plan.moves.len(), text!("with-transfers", time = duration(plan.seconds()))),
    ]
}

/// The rack as it was read, and beside it the rack after the plan's moves, if there are a plan and an ESA.
pub(super) fn racks(bins: &AisleBins, crane: Crane, plan: Option<&MovePlan>) -> Picture {
    let rack = Rack::new(bins.grid, crane);
    let grid = bins.grid;
    let plan = plan.filter(|plan| plan.open > 0);
    let inside = plan.map_or(&[][..], |plan| &plan.ranked[..plan.esa_size]);
    let mut is_inside = vec![false; rack.slots().len()];
    inside.iter().for_each(|place| is_inside[grid.index(place.slot)] = true);
    // The boundary takes in the blocked and missing bins among the others, and draws no ring around each.
    let reach = inside.iter().map(|place| rack.rank(place.slot)).max();
    let is_enclosed = |slot| reach.is_some_and(|reach| rack.rank(slot) <= reach);
    let zoning = plan.and_then(|plan| plan.zoning.as_ref());
    let mut class_cells = vec![None; rack.slots().len()];
    if let Some(zoning) = zoning {
        grid.each_slot().for_each(|slot| {
            class_cells[grid.index(slot)] = Some(Cell::of_class(zoning.zone_for(bins, slot), zoning.zones.len()))
        });
    }
    // A lane is drawn as a load if it holds any.
    let draw = |loads: &[u8], class_cells: &[Option<Cell>]| {
        RackDrawing::new(&rack, &|slot| {
            let index = grid.index(slot);
            let is_in_use = is_inside[grid.index(slot)] || plan.is_none();
            let cell = match bins.state(slot) {
                None => Cell::Absent,
                Some(State::Blocked) => Cell::Blocked,
                _ if bins.is_assumed(slot) && loads[index] == 0 && is_in_use => Cell::Assumed,
                _ => class_cells[index]
                    .filter(|_| loads[index] > 0)
                    .unwrap_or(Cell::holding(loads[index] > 0, is_in_use)),
            };
            (cell, is_inside[index] || matches!(cell, Cell::Absent | Cell::Blocked) && is_enclosed(slot))
        })
    };
    let [loads, open, blocked] = [State::Occupied, State::Open, State::Blocked].map(|state| bins.count(state));
    let counts = text!("stock-and-blocked", stock = text!("stock", loads, open), blocked);
    let mut held = vec![0; rack.slots().len()];
    let index = |place: Place| grid.index(place.slot);
    bins.each_bin()
        .filter(|&place| bins.state(place) == Some(State::Occupied))
        .for_each(|place| held[index(place)] += 1);
    let before = draw(&held, &class_cells).titled(text!("as-read"), Ink::Text, counts);
    let Grid { columns, levels, sides } = grid;
    let size = text!("as-read-size", columns, levels, sides);
    let reading =
        Text::sentences([size, before.remark(), if bins.depth > 1 { text!("rack-lanes") } else { Text::NONE }]);
    let mut panels = vec![Panel::Rack(before)];
    if let Some(plan) = plan {
        for step in &plan.moves {
            held[index(step.from)] -= 1;
            held[index(step.to)] += 1;
            class_cells[index(step.to)] = class_cells[index(step.from)];
        }
        let counts = text!("loads-and-open", loads, open = plan.open);
        let after = draw(&held, &class_cells).titled(text!("after-the-moves"), Ink::Esa, counts);
        panels.push(Panel::Rack(after.with_unused(open - plan.open)));
    }
    let zones = zoning.iter().flat_map(|zoning| &zoning.zones);
    let mut legend = class_legend(zones.map(|zone| zone_key(zone.class, zone.loads, zone.open)).collect());
    legend.extend(zoning.is_none().then(|| Cell::Stray.key(text!("key-to-move"))));
    legend.push(Key::line(text!("key-esa"), Stroke::solid(Ink::Esa)));
    legend.push(Cell::Blocked.key(text!("key-blocked")));
    legend.extend(grid.each_slot().any(|slot| bins.is_assumed(slot)).then(|| Cell::Assumed.key(text!("key-assumed"))));
    let title = if bins.name.is_empty() { text!("the-aisle") } else { text!("named-aisle", name = bins.name.as_str()) };
    Picture { title, reading, legend, panels, ..Picture::default() }
}
