//! What the reader can take hold of in a figure. Whatever can be pressed carries the state that it leads to.

use super::State;
use esa_explorer::internal::rack::{Grid, Point};
use esa_text::Text;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Handles {
    /// What to do next.
    pub hint: Text,
    /// The rack's columns and levels.
    pub(crate) size: (u32, u32),
    pub spots: Vec<Spot>,
    /// At most two.
    pub controls: Vec<Control>,
}

impl Handles {
    pub(super) fn new(hint: Text, grid: Grid, spots: Vec<Spot>, controls: Vec<Control>) -> Self {
        Self { hint, size: (grid.columns, grid.levels), spots, controls }
    }
}

/// A place on the rack to drag or to press.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Spot {
    /// For those who cannot see it.
    pub label: Text,
    /// In slots from the depot.
    pub at: Point,
    /// Without one, the spot is dragged.
    pub pressed: Option<Vec<u32>>,
}

impl Spot {
    pub(super) fn to_drag(label: Text, at: Point) -> Self {
        Self { label, at, pressed: None }
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Control {
    Buttons {
        label: Text,
        offers: Vec<Offer>,
    },
    /// Its label states its value.
    Slider {
        label: Text,
        stops: Vec<Vec<u32>>,
        current: usize,
    },
}

impl Control {
    /// It stands at the first of `values` that is no less than `value`.
    pub(super) fn slider(label: Text, values: &[u32], value: u32, state_at: &dyn Fn(u32) -> State) -> Self {
        let stops = values.iter().map(|&value| state_at(value)).collect();
        Self::Slider { label, stops, current: values.partition_point(|&stop| stop < value) }
    }
}

/// One button.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Offer {
    pub label: Text,
    /// Without one, the button can do nothing now.
    pub pressed: Option<Vec<u32>>,
    /// Given for one of several alternatives.
    pub chosen: Option<bool>,
}

impl Offer {
    pub(super) fn action(label: Text, pressed: Option<State>) -> Self {
        Self { label, pressed, chosen: None }
    }

    pub(super) fn alternative(label: Text, pressed: State, is_chosen: bool) -> Self {
        Self { label, pressed: Some(pressed), chosen: Some(is_chosen) }
    }
}
