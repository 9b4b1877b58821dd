//! The article's nine live figures, one to a file. docs/lesson.md has the prose around them.

mod chebyshev;
mod classes;
mod commands;
mod dwell_point;
mod esa;
mod handles;
mod mean_trip;
mod open_locations;
mod pairing;
mod small_rack;
mod square_in_time;

pub use handles::{Control, Handles, Offer, Spot};

use crate::{
    plot::Picture,
    settings::all::{FIGURE, LessonFigure},
};
use esa_explorer::internal::rack::Point;
use std::ops::RangeInclusive;

/// A figure in one state.
pub struct Scene {
    pub picture: Picture,
    pub handles: Handles,
}

/// A figure's state as a link holds it. Links rest on the order and the meaning of these numbers.
pub type State = Vec<u32>;

/// One figure, with its state.
pub trait LiveFigure {
    fn state(&self) -> State;

    /// Without its title.
    fn scene(&self) -> Scene;

    /// The state after one of its spots has been dragged to a place, in slots from the depot.
    fn dragged(&self, _spot: usize, _to: Point) -> State {
        self.state()
    }

    /// The state after an arrow key. Each direction is −1, 0 or 1.
    fn stepped(&self, spot: usize, (along, up): (i32, i32)) -> State {
        let from = self.scene().handles.spots.get(spot).map(|spot| spot.at).unwrap_or_default();
        self.dragged(spot, (from.0 + f64::from(along), from.1 + f64::from(up)))
    }

    /// What paper shows of a figure that the reader has not touched, and that would be blank until then.
    fn state_on_paper(&self) -> State {
        self.state()
    }
}

/// Numbers that are missing from `state` have their defaults. `All` is no figure, and gives the first.
pub fn live_figure(name: LessonFigure, state: &[u32]) -> Box<dyn LiveFigure> {
    let state = GivenState(state);
    match name {
        LessonFigure::All | LessonFigure::Chebyshev => Box::new(chebyshev::Chebyshev::read(state)),
        LessonFigure::Commands => Box::new(commands::Commands::read(state)),
        LessonFigure::MeanTrip => Box::new(mean_trip::MeanTrip::read(state)),
        LessonFigure::SquareInTime => Box::new(square_in_time::SquareInTime::read(state)),
        LessonFigure::Pairing => Box::new(pairing::PairingGame::read(state)),
        LessonFigure::OpenLocations => Box::new(open_locations::OpenLocations::read(state)),
        LessonFigure::Esa => Box::new(esa::Esa::read(state)),
        LessonFigure::Classes => Box::new(classes::Classes::read(state)),
        LessonFigure::DwellPoint => Box::new(dwell_point::DwellPoint::read(state)),
    }
}

pub fn scene(name: LessonFigure, state: &[u32], is_on_paper: bool) -> Scene {
    let figure = live_figure(name, state);
    let figure = if is_on_paper && state.is_empty() { live_figure(name, &figure.state_on_paper()) } else { figure };
    let mut scene = figure.scene();
    scene.picture.title = FIGURE.option_label(name);
    scene
}

/// A state from a link, not yet checked.
#[derive(Clone, Copy)]
struct GivenState<'a>(&'a [u32]);

impl GivenState<'_> {
    fn number(self, index: usize, range: RangeInclusive<u32>, default: u32) -> u32 {
        self.0.get(index).map_or(default, |&number| number.clamp(*range.start(), *range.end()))
    }

    fn switch(self, index: usize, default: bool) -> bool {
        self.number(index, 0..=1, default.into()) == 1
    }
}

/// The whole number in `range` that is nearest to `value`.
fn nearest_within(value: f64, range: RangeInclusive<u32>) -> u32 {
    (value.round() as u32).clamp(*range.start(), *range.end())
}
