//! What do I gain?

use super::{
    Gain,
    boundary::boundary,
    gain::{hourly, not_worth_it, saving},
};
use crate::{
    settings::{
        AisleInputs,
        all::{METHOD, Practice},
    },
    views::answer::{Answer, fact},
};
use esa_explorer::{
    Method,
    internal::aisle::{CheckedAisle, Cycle, DepotModel},
};
use esa_text::{Text, format, text};

fn is_ideal(aisle: &CheckedAisle) -> bool {
    !aisle.equipment.crane.accelerates() && aisle.equipment.transfer == 0.0
}

/// What a reader must know before trusting the answer.
pub fn note(AisleInputs(aisle): &AisleInputs) -> Text {
    match (aisle.equipment.crane.accelerates(), aisle.equipment.transfer > 0.0) {
        (false, false) => text!("note-ideal"),
        (false, true) => text!("note-no-ramps"),
        (true, false) => text!("note-no-handling"),
        (true, true) => Text::NONE,
    }
}

pub(super) fn seconds(cycle: Cycle) -> Text {
    let [time, margin] = [cycle.dual, cycle.half_width].map(|time| format::fixed(time, 2));
    text!("seconds", time = if cycle.half_width > 0.0 { Text::joined([time, margin], " ± ") } else { time })
}

/// `None` until `gain` is finished.
pub fn answer(gain: &Gain, today: Practice) -> Option<Answer> {
    let (today, cycles @ [without, with]) = gain.against(today)?;
    let aisle = &gain.study.aisle;
    let practice = METHOD.option_label(today);
    let share = format::percent(saving(cycles).share);
    let crane = if is_ideal(aisle) { text!("this-ideal-crane") } else { text!("this-crane") };
    let sentence = not_worth_it(cycles).unwrap_or_else(|| match (today, hourly(with), hourly(without)) {
        (Method::NearestNeighbor, with, without) => text!("aisle-answer", crane, with, without, share),
        (_, with, without) => text!("aisle-answer-with-pairing", crane, with, without, share, practice),
    });

    let method = if gain.study.is_simulated() { text!("method-interval") } else { text!("method-model") };
    let open = gain.study.esa.open;
    let all = aisle.warehouse.open_locations();
    let area = if open == all { text!("boundary-none") } else { boundary(gain.study.esa.esa()) };
    let found_by = if gain.study.search.is_some() { text!("method-search") } else { text!("method-model") };
    let travel_saving = format::percent(1.0 - with.travel / without.travel);
    let mut facts = vec![
        fact(text!("fact-esa"), area, Text::NONE),
        fact(
            text!("fact-open-inside"),
            text!("some-of-all", open, all),
            text!("open-without-classes", method = found_by),
        ),
        fact(text!("fact-cycle-with"), seconds(with), method),
        fact(text!("fact-cycle-without"), seconds(without), practice),
    ];
    if gain.study.is_simulated() {
        facts.push(fact(text!("fact-travel-simulated"), travel_saving, text!("without-transfers")));
    }
    if aisle.fits_the_model() {
        let modelled = format::percent(DepotModel::of(aisle).outcome(open).saving);
        facts.push(fact(text!("fact-travel-modelled"), modelled, text!("against-nearest-neighbor")));
    }
    Some(Answer { sentence, facts })
}

/// The footer of an export.
pub(super) fn aisle_parameters(aisle: &CheckedAisle) -> Text {
    let grid = aisle.grid;
    let crane = aisle.equipment.crane;
    let parameters = aisle.warehouse.parameters();
    let pair = |values: [f64; 2]| Text::joined(values.map(|value| format::significant(value, 3)), " / ");
    let metres = |point: (f64, f64)| pair([point.0 * crane.along.pitch, point.1 * crane.up.pitch]);
    let ramps = Text::joined(
        [crane.along, crane.up].map(|axis| axis.acceleration.map_or("–".into(), |rate| format::significant(rate, 3))),
        " / ",
    );
    text!(
        "aisle-parameters",
        columns = grid.columns,
        levels = grid.levels,
        sides = grid.sides,
        depth = aisle.depth,
        slot = metres((1.0, 1.0)),
        speed = pair([crane.along.speed, crane.up.speed]),
        ramps,
        depot = metres(crane.depot),
        exit = metres(crane.exit),
        transfer = format::short(aisle.equipment.transfer),
        utilization = format::short(parameters.utilization),
        block = parameters.block
    )
}
