//! The Optimize view: the best ESA of the paper's warehouse.

pub(super) mod curve;
mod racks;

pub use curve::{curve, curve_table};
pub use racks::racks;

use super::answer::{Answer, amount, fact, travel_change};
use crate::settings::{OptimizeInputs, WarehouseInputs};
use esa_explorer::internal::model::WarehouseExt;
use esa_text::{Text, format, text};

/// Below this saving, the best ESA is not worth a recommendation.
pub(super) const TINY_SAVING: f64 = 0.0001;

pub fn answer(view: &OptimizeInputs) -> Answer {
    let inputs = &view.model;
    let all = inputs.warehouse.open_locations();
    if view.is_guessing {
        let sentence = view.chosen_open.map_or(text!("guess-ask", all), |open| text!("guess-made", open, all));
        return Answer { sentence, facts: Vec::new() };
    }

    let best = inputs.warehouse.optimize();
    let shown = inputs.upright(inputs.outcome());
    let names_the_best = shown.open == best.open && !view.hides_answer;
    let sentence = match view.revealed_guess {
        _ if view.hides_answer => Text::NONE,
        Some(guess) => verdict_on_guess(inputs, guess),
        None if names_the_best && best.open == all => text!("optimize-no-gain", all),
        None if names_the_best && best.saving < TINY_SAVING => text!("optimize-tiny-gain"),
        None if names_the_best => text!("optimize-answer", open = best.open, all, change = travel_change(best.saving)),
        None if shown.open == all => text!("optimize-whole-rack", all),
        None => text!("optimize-chosen", open = shown.open, all, change = travel_change(shown.saving)),
    };
    let time = |time| inputs.unit.show(time);
    let starred = |symbol: &str| format!("({symbol}{})", if names_the_best { "*" } else { "" });
    let facts = vec![
        fact(text!("open-in-use"), shown.open, starred("mₑ")),
        fact(text!("esa-length"), time(shown.length), starred("xₑ")),
        fact(text!("esa-height"), time(shown.height), starred("yₑ")),
        fact(text!("cycle-time"), time(shown.edc), starred("EDC")),
        fact(text!("out-and-back"), time(shown.esc), "(ESC)"),
        fact(text!("between-slots"), time(shown.etb), "(ETB)"),
        fact(text!("without-esa"), time(shown.edc_whole_rack), "(EDCᴺᴺ)"),
        fact(text!("saving"), format::percent(shown.saving), Text::NONE),
    ];
    Answer { sentence, facts }
}

fn verdict_on_guess(inputs: &WarehouseInputs, open: u32) -> Text {
    let best = inputs.warehouse.optimize();
    if open == best.open {
        return text!("guess-right", open, change = travel_change(best.saving));
    }
    text!(
        "guess-off",
        open,
        best = best.open,
        cost = amount(inputs.warehouse.cycle(open) / inputs.warehouse.cycle(best.open) - 1.0)
    )
}

/// What the crane does, and then what to drag, or why the dragged number is worse than the best.
pub fn introduction(view: &OptimizeInputs) -> Text {
    let inputs = &view.model;
    let best = inputs.warehouse.best_open();
    let on_the_chart = |advice: Text| if view.hides_chart || !view.can_drag { Text::NONE } else { advice };
    let advice = match inputs.outcome().open {
        _ if view.is_guessing => on_the_chart(text!("intro-guess")),
        open if open == best || view.hides_answer => on_the_chart(text!("intro-drag")),
        open if inputs.warehouse.near_best(curve::NEAR_BEST).contains(&open) => text!("intro-near-best", best),
        open if open < best => text!("intro-too-few", best),
        _ => text!("intro-too-many", best),
    };
    Text::sentences([text!("intro-crane"), advice])
}
