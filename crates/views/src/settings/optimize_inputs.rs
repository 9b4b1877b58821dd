//! Reading the Optimize view's settings.

use super::{Checked, Form, WarehouseInputs, all::*};

pub struct OptimizeInputs {
    /// While the best ESA is kept back, the whole rack is in use until the user chooses an m_e.
    pub(crate) model: WarehouseInputs,
    pub(crate) chosen_open: Option<u32>,
    /// Whether a student has yet to guess the answer.
    pub(crate) is_guessing: bool,
    /// The student's guess once the answer is shown, if it fits the warehouse.
    pub(crate) revealed_guess: Option<u32>,
    pub(crate) hides_answer: bool,
    pub(crate) hides_chart: bool,
    /// False if a teacher has locked or hidden m_e.
    pub(crate) can_drag: bool,
    pub(crate) shows_whole_rack: bool,
    pub(crate) shows_parts: bool,
}

impl OptimizeInputs {
    /// The m_e on show while the best is kept back.
    pub fn open_instead_of_best(&self) -> Option<u32> {
        self.model.open.filter(|_| self.hides_answer || self.is_guessing)
    }
}

impl Form {
    pub fn optimize_inputs(&self) -> Checked<OptimizeInputs> {
        let mut model = self.warehouse_inputs()?;
        let all_open = model.warehouse.open_locations();
        let chosen_open = model.open;
        let guess = self.chosen(&GUESS);
        let is_guessing = guess == Guess::Asked;
        let hides_answer = self.hides("answer");
        if hides_answer || is_guessing {
            model.open.get_or_insert(all_open);
        }
        Ok(OptimizeInputs {
            model,
            chosen_open,
            is_guessing,
            revealed_guess: self.get(&GUESSED).ok().filter(|&open| guess == Guess::Revealed && open <= all_open),
            hides_answer,
            hides_chart: self.hides("chart"),
            can_drag: !self.is_fixed(OPEN.key()),
            shows_whole_rack: self.is_on(&WHOLE_RACK),
            shows_parts: self.is_on(&PARTS),
        })
    }
}
