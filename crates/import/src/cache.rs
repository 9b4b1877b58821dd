/// One value, which is given out only for the inputs that it was made from.
pub(super) struct Cache<Inputs, Value>(Option<(Inputs, Value)>);

impl<Inputs, Value> Default for Cache<Inputs, Value> {
    fn default() -> Self {
        Self(None)
    }
}

impl<Inputs: PartialEq, Value> Cache<Inputs, Value> {
    pub fn get(&self, inputs: &Inputs) -> Option<&Value> {
        self.0.as_ref().filter(|(known, _)| known == inputs).map(|(_, value)| value)
    }

    pub fn get_mut(&mut self, inputs: &Inputs) -> Option<&mut Value> {
        self.0.as_mut().filter(|(known, _)| known == inputs).map(|(_, value)| value)
    }

    pub fn get_or_make(&mut self, inputs: Inputs, make: impl FnOnce() -> Value) -> &mut Value {
        let kept = self.0.take().filter(|(known, _)| *known == inputs);
        &mut self.0.insert(kept.unwrap_or_else(|| (inputs, make()))).1
    }

    pub fn set(&mut self, inputs: Inputs, value: Value) {
        self.0 = Some((inputs, value));
    }
}
