//! What do I gain?

use super::{
    Gain,
    boundary::boundary,
    gain::{hourly, not_worth_it, saving},
};
use crate::{
    settings::{
        Form, GainInputs,
        all::{METHOD, Practice},
    },
    views::answer::{Answer, Fact, fact},
};
use esa_explorer::{
    Method, SingleStorage,
    internal::{
        aisle::{CheckedAisle, Cycle, DepotModel},
        rack::Crane,
    },
};
use esa_text::{Text, format, text};

fn is_ideal(aisle: &CheckedAisle) -> bool {
    !aisle.equipment.crane.accelerates() && aisle.equipment.transfer == 0.0
}

/// What a reader must know before trusting the answer.
pub fn note(inputs: &GainInputs) -> Text {
    let equipment = inputs.aisle.0.equipment;
    let crane = match (equipment.crane.accelerates(), equipment.transfer > 0.0) {
        (false, false) => text!("note-ideal"),
        (false, true) => text!("note-no-ramps"),
        (true, false) => text!("note-no-handling"),
        (true, true) => Text::NONE,
    };
    let commands = if inputs.mix.is_some() { text!("note-mix") } else { text!("note-all-dual") };
    let stores_anywhere = inputs.today == Practice::NearestNeighbor
        && inputs.mix.is_some_and(|mix| mix.single_storage == SingleStorage::Random);
    let singles = if stores_anywhere { text!("note-singles-anywhere") } else { Text::NONE };
    Text::sentences([commands, singles, crane])
}

/// For the questions whose figures are for dual commands alone.
pub fn unused_dual_share(form: &Form) -> Text {
    form.entered_dual_share()
        .map_or(Text::NONE, |share| text!("dual-share-unused", dual = format::short_percent(share)))
}

pub(super) fn seconds(cycle: Cycle) -> Text {
    let [time, margin] = [cycle.dual, cycle.half_width].map(|time| format::fixed(time, 2));
    text!("seconds", time = if cycle.half_width > 0.0 { Text::joined([time, margin], " ± ") } else { time })
}

/// `None` until `gain` has its report.
pub fn answer(gain: &Gain, today: Practice) -> Option<Answer> {
    let (today, cycles @ [without, with]) = gain.against(today)?;
    let aisle = &gain.aisle;
    let practice = METHOD.option_label(today);
    let share = format::percent(saving(cycles).share);
    let crane = if is_ideal(aisle) { text!("this-ideal-crane") } else { text!("this-crane") };
    let sentence = not_worth_it(cycles).unwrap_or_else(|| match (today, hourly(with), hourly(without)) {
        (Method::NearestNeighbor, with, without) => text!("aisle-answer", crane, with, without, share),
        (_, with, without) => text!("aisle-answer-with-pairing", crane, with, without, share, practice),
    });

    let method = if gain.is_simulated() { text!("method-interval") } else { text!("method-model") };
    let open = gain.esa.open;
    let travel_saving = format::percent(1.0 - with.travel / without.travel);
    let mut facts = esa_facts(gain);
    facts.push(fact(text!("fact-cycle-with"), seconds(with), method));
    facts.push(fact(text!("fact-cycle-without"), seconds(without), practice));
    if gain.is_simulated() {
        facts.push(fact(text!("fact-travel-simulated"), travel_saving, text!("without-transfers")));
    }
    if aisle.fits_the_model() {
        let modelled = format::percent(DepotModel::of(aisle).outcome(open).saving);
        facts.push(fact(text!("fact-travel-modelled"), modelled, text!("against-nearest-neighbor")));
    }
    Some(Answer { sentence, facts })
}

/// Where the ESA ends, and its open locations.
pub(super) fn esa_facts(gain: &Gain) -> Vec<Fact> {
    let open = gain.esa.open;
    let all = gain.aisle.warehouse.open_locations();
    let area = if open == all { text!("boundary-none") } else { boundary(gain.esa.esa()) };
    let found_by = if gain.is_searched { text!("method-search") } else { text!("method-model") };
    vec![
        fact(text!("fact-esa"), area, Text::NONE),
        fact(
            text!("fact-open-inside"),
            text!("some-of-all", open, all),
            text!("open-without-classes", open, method = found_by),
        ),
    ]
}

/// The footer of an export.
pub(super) fn aisle_parameters(aisle: &CheckedAisle) -> Text {
    let grid = aisle.grid;
    let parameters = aisle.warehouse.parameters();
    let [slot, speed, ramps, depot, exit] = crane_parameters(aisle.equipment.crane);
    let positioning = aisle.equipment.positioning;
    let positioning =
        if positioning > 0.0 { text!("with-positioning", time = format::short(positioning)) } else { Text::NONE };
    let sizes = text!(
        "aisle-parameters",
        columns = grid.columns,
        levels = grid.levels,
        sides = grid.sides,
        depth = aisle.depth,
        slot,
        speed,
        ramps,
        depot,
        exit,
        transfer = format::short(aisle.equipment.transfer),
        utilization = format::short(parameters.utilization),
        block = parameters.block
    );
    Text::sentences([sizes, positioning])
}

/// The slot, the speeds, the accelerations, the depot and the exit, each along and up.
pub(super) fn crane_parameters(crane: Crane) -> [Text; 5] {
    let pair = |values: [f64; 2]| Text::joined(values.map(|value| format::significant(value, 3)), " / ");
    let metres = |point: (f64, f64)| pair([point.0 * crane.along.pitch, point.1 * crane.up.pitch]);
    let rates =
        [crane.along, crane.up].map(|axis| axis.acceleration.map_or("–".into(), |rate| format::significant(rate, 3)));
    let speed = pair([crane.along.speed, crane.up.speed]);
    [metres((1.0, 1.0)), speed, Text::joined(rates, " / "), metres(crane.depot), metres(crane.exit)]
}
