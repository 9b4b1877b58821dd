//! Giving each load its demand class, from the list itself or from its stock list.

use super::{
    LoggedDemand, State,
    choices::Choices,
    columns::{listing::Listing, load_class::LoadClass},
    file::sheet::Row,
    rows::Entry,
};
use esa_text::{Text, text};
use std::collections::HashMap;

pub(super) struct LoadClasses<'a> {
    log: Option<&'a LoggedDemand>,
    are_logged: bool,
    /// By the number of the bin's row.
    pub of_stock: HashMap<u32, u8>,
    /// If the classes are the log's: each one's share of the retrievals, over its loads in all aisles.
    pub logged_pace: Vec<f64>,
}

impl<'a> LoadClasses<'a> {
    pub fn with(log: Option<&'a LoggedDemand>) -> Self {
        Self { log, are_logged: false, of_stock: HashMap::new(), logged_pace: Vec::new() }
    }

    /// The first list that has classes gives them all.
    pub fn choose(&mut self, listing: &Listing, open: &[Row], choices: &mut Choices) -> LoadClass<'a> {
        let source = if self.of_stock.is_empty() {
            LoadClass::choose(listing, open, self.log, choices)
        } else {
            LoadClass::Unknown
        };
        self.are_logged |= matches!(source, LoadClass::Logged { .. });
        source
    }

    /// Gives the column that held the classes.
    pub fn apply(
        &mut self,
        listing: &Listing,
        entries: &mut [Entry],
        choices: &mut Choices,
        notes: &mut Vec<Text>,
    ) -> Option<usize> {
        let open: Vec<_> = entries.iter().filter(|entry| entry.state == State::Open).map(|entry| entry.row).collect();
        let source = self.choose(listing, &open, choices);
        let has_lanes = entries.iter().any(|entry| entry.is_rear);
        let mut known = Vec::new();
        let mut count = 0usize;
        for entry in entries.iter_mut().filter(|entry| entry.state == State::Occupied) {
            let class = source.of(entry.row).or_else(|| self.of_stock.get(&entry.row.number()).copied());
            known.extend(class);
            count += usize::from(class.is_none());
            entry.class = class.filter(|_| !has_lanes);
        }
        if let Some(log) = self.log.filter(|_| self.are_logged) {
            let loads = |class: u8| known.iter().filter(|&&other| other == class).count().max(1) as f64;
            self.logged_pace =
                log.classes.iter().zip(0..).map(|(shares, class)| shares.demand / loads(class)).collect();
        }
        notes.extend(match known.len() {
            0 => self.log.map(|_| text!("note-no-class")),
            _ if has_lanes => Some(text!("note-classes-in-lanes")),
            _ => (count > 0).then(|| text!("note-class-missing", count)),
        });
        source.explains(listing)
    }
}
