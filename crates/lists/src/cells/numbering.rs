use std::{collections::HashMap, hash::Hash};

/// Numbers names from 0, as they first appear.
pub(crate) struct Numbering<Name>(HashMap<Name, u32>);

impl<Name> Default for Numbering<Name> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<Name: Eq + Hash> Numbering<Name> {
    pub fn number(&mut self, name: Name) -> u32 {
        let next = self.0.len() as u32;
        *self.0.entry(name).or_insert(next)
    }

    /// By their numbers.
    pub fn into_names(self) -> Vec<Name> {
        let mut numbered: Vec<(Name, u32)> = self.0.into_iter().collect();
        numbered.sort_unstable_by_key(|&(_, number)| number);
        numbered.into_iter().map(|(name, _)| name).collect()
    }
}
