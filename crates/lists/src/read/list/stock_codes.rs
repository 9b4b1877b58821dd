//! The bins' codes, to be found however a stock list writes them.

use crate::cells::code::normalised;
use std::collections::{HashMap, HashSet};

pub struct Codes {
    normalised: HashSet<String>,
    /// Each code's letters and digits alone, unless two codes have the same.
    by_bare: HashMap<String, Option<String>>,
}

fn bare(code: &str) -> String {
    code.trim_start_matches('0')
        .chars()
        .filter(|letter| letter.is_alphanumeric())
        .map(|letter| letter.to_ascii_uppercase())
        .collect()
}

impl Codes {
    pub fn of<'a>(codes: impl Iterator<Item = &'a str>) -> Self {
        let mut all = Self { normalised: HashSet::new(), by_bare: HashMap::new() };
        for code in codes.filter(|code| !code.is_empty()) {
            let key = normalised(code);
            all.by_bare
                .entry(bare(code))
                .and_modify(|known| _ = known.take_if(|known| *known != key))
                .or_insert_with(|| Some(key.clone()));
            all.normalised.insert(key);
        }
        all
    }

    pub fn count(&self) -> usize {
        self.normalised.len()
    }

    /// The normalised code of the bin that `code` names.
    pub fn find(&self, code: &str) -> Option<String> {
        Some(normalised(code))
            .filter(|key| self.normalised.contains(key))
            .or_else(|| self.by_bare.get(&bare(code))?.clone())
    }

    /// A bin whose code is the start or the end of `code`: `WH/A-07-3`, `A-08-2/1`.
    pub fn within(&self, code: &str) -> Option<String> {
        let key = normalised(code);
        let cuts = key.match_indices('-').take(20).map(|(place, _)| key.split_at(place + 1));
        cuts.flat_map(<[&str; 2]>::from).find(|part| *part != key && self.normalised.contains(*part)).map(str::to_owned)
    }
}
