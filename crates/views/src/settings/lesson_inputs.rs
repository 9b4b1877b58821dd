//! Reading and writing what the reader has done in the article's figures: `chebyshev:11,4;mean-trip:1000,0`.

use super::{
    Form, Patch,
    all::{FIGURE_STATE, LessonFigure},
};
use esa_explorer::internal::input::Choice;

/// The state of each figure that has been touched, as whole numbers. Each figure says what its numbers mean, and brings
/// them into range, so no text is a fault.
pub struct LessonInputs {
    states: Vec<(LessonFigure, Vec<u32>)>,
}

impl LessonInputs {
    pub fn state_of(&self, figure: LessonFigure) -> &[u32] {
        self.states.iter().find(|(known, _)| *known == figure).map_or(&[], |(_, state)| state)
    }

    /// Gives one figure another state.
    pub fn change(&self, figure: LessonFigure, state: &[u32]) -> Patch {
        let entry = |&other: &LessonFigure| {
            let numbers = if other == figure { state } else { self.state_of(other) };
            let numbers: Vec<String> = numbers.iter().map(u32::to_string).collect();
            (!numbers.is_empty()).then(|| format!("{}:{}", other.name(), numbers.join(",")))
        };
        vec![(FIGURE_STATE.key(), LessonFigure::ALL.iter().filter_map(entry).collect::<Vec<_>>().join(";"))]
    }
}

impl Form {
    pub fn lesson_inputs(&self) -> LessonInputs {
        /// More than any figure has.
        const MOST_NUMBERS: usize = 16;
        let state = |entry: &str| {
            let (name, numbers) = entry.split_once(':')?;
            let numbers = numbers.split(',').map_while(|number| number.trim().parse().ok());
            Some((LessonFigure::named(name.trim())?, numbers.take(MOST_NUMBERS).collect()))
        };
        LessonInputs { states: self.text(FIGURE_STATE.key()).split(';').filter_map(state).collect() }
    }
}
