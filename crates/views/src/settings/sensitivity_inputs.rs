//! Reading the Sensitivity view's settings.

use super::{Checked, Form, WarehouseInputs, all::*, require_all};

pub struct SensitivityInputs {
    pub(crate) model: WarehouseInputs,
    pub(crate) question: Question,
    pub(crate) hides_answer: bool,
}

impl Form {
    pub fn sensitivity_inputs(&self) -> Checked<SensitivityInputs> {
        let model = self.warehouse_inputs();
        let question = self.get(&QUESTION);
        require_all!(model, question);
        Ok(SensitivityInputs { model, question, hides_answer: self.hides("answer") })
    }
}
