//! What a plan's moves cost and gain.

use super::zone_plan;
use crate::{
    settings::all::Practice,
    views::{
        answer::{Answer, Fact, duration, fact},
        rack::gain::{Gain, not_worth_it, saving},
    },
};
use esa_lists::{
    moves::{MovePlan, OutAndBack},
    rack::AisleBins,
};
use esa_text::{Text, format, text};

/// `gain` is the finished one of the plan's aisle, if the aisle has an ESA.
pub(super) fn answer(bins: &AisleBins, plan: &MovePlan, gain: Option<&Gain>) -> Answer {
    let answer = match (&plan.zoning, plan.by_kind) {
        (Some(zoning), _) => zone_plan::answer(plan, zoning),
        (None, Some(way)) => by_kind(plan, way),
        (None, None) => without_zones(plan, gain),
    };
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
    let method = if gain.is_simulated() { text!("method-simulated") } else { text!("method-model") };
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

/// Neither the model nor the simulator has kinds of bin, so only the way out and back is known.
fn by_kind(plan: &MovePlan, OutAndBack { at_first, saved }: OutAndBack) -> Answer {
    let mut facts = size_facts(plan);
    if plan.moves.is_empty() {
        return Answer { sentence: text!("kinds-no-moves"), facts };
    }
    let share = format::percent(saved / at_first);
    let seconds = text!("seconds-and-share", time = format::fixed(saved, 2), share);
    facts.push(fact(text!("fact-saving-out-and-back"), seconds, text!("without-empty-leg")));
    Answer { sentence: text!("kinds-answer", moves = plan.moves.len(), time = duration(plan.seconds()), share), facts }
}

/// The aisle has no ESA, or its saving cannot be simulated. In the second case the moves still stand.
fn without_gain(plan: &MovePlan) -> Answer {
    let sentence = match (&plan.aisle, plan.moves.len()) {
        (Err(reason), _) => return Answer { sentence: reason.text(), facts: Vec::new() },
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
