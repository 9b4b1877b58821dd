use esa_text::{Text, format, text};
use serde::Serialize;

/// One sentence, and the figures behind it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Answer {
    pub sentence: Text,
    pub facts: Vec<Fact>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Fact {
    pub label: Text,
    pub value: Text,
    /// The paper's symbol, or the method behind the value.
    pub note: Text,
}

pub(super) fn fact(label: Text, value: impl Into<Text>, note: impl Into<Text>) -> Fact {
    Fact { label, value: value.into(), note: note.into() }
}

/// Below this, `format::percent` shows no digit.
const NEXT_TO_NOTHING: f64 = 5e-7;

/// `11.5% less travel`, or `more` for a negative saving.
pub(super) fn travel_change(saving: f64) -> Text {
    let share = format::percent(saving.abs());
    match saving {
        NEXT_TO_NOTHING.. => text!("less-travel", share),
        _ if saving <= -NEXT_TO_NOTHING => text!("more-travel", share),
        _ => text!("same-travel"),
    }
}

/// A share of a cycle that is lost or gained, for a sentence: `0.47%` or `next to nothing`.
pub(super) fn amount(share: f64) -> Text {
    if share.abs() < NEXT_TO_NOTHING { text!("next-to-nothing") } else { format::percent(share) }
}

/// In seconds, minutes or hours, whichever reads best.
pub(super) fn duration(seconds: f64) -> Text {
    match seconds {
        ..120.0 => text!("seconds", time = format::count(seconds)),
        ..7200.0 => text!("minutes", time = format::count(seconds / 60.0)),
        _ => text!("hours", time = format::fixed(seconds / 3600.0, 1)),
    }
}
