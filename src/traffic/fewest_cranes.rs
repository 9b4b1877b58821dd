//! How few cranes would have kept the wait under a limit?
//!
//! Fewer aisles of the same size could not hold the stock. So the warehouse keeps its locations, and they are shared out
//! over fewer and longer aisles, or more and shorter ones.

use super::{CRANES, Dwell, ListedAisle, Move, Scenario, Site, StorageRule};
use crate::rack::Grid;

/// Looks for the least number of cranes whose 95% wait is within the limit. It doubles the number and then bisects, so
/// it takes the wait to fall as cranes are added.
pub struct CraneSearch {
    rule: StorageRule,
    dwell: Dwell,
    limit: f64,
    /// The most cranes that are known to be too few, and the fewest that are known to do.
    too_few: u32,
    enough: Option<u32>,
    most: u32,
    /// The warehouse as it is.
    site: Site,
    first_grid: Grid,
    cranes: u32,
    usable_slots: u32,
}

impl CraneSearch {
    /// No search tries more than this many times the present cranes.
    const MOST_GROWTH: u32 = 8;

    pub fn new(site: Site, scenario: &Scenario, rule: StorageRule, dwell: Dwell, limit: f64) -> Self {
        let cranes = scenario.cranes() as u32;
        let most = (Self::MOST_GROWTH * cranes).min(CRANES.max as u32);
        let usable_slots = scenario.all_usable_slots();
        let first_grid = scenario.rack(0).grid;
        Self { rule, dwell, limit, too_few: 0, enough: None, most, site, first_grid, cranes, usable_slots }
    }

    fn next_try(&self) -> Option<u32> {
        match self.enough {
            None if self.too_few == 0 => Some(self.cranes),
            None => (self.too_few < self.most).then(|| self.most.min(2 * self.too_few)),
            Some(enough) => (enough > self.too_few + 1).then(|| self.too_few.midpoint(enough)),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.next_try().is_none()
    }

    /// Replays the log once. Any cranes and bins that it names are ignored.
    pub fn advance(&mut self, moves: &[Move]) {
        let Some(cranes) = self.next_try() else { return };
        let dealt: Vec<Move> = moves.iter().map(|&step| Move { crane: None, bin: None, ..step }).collect();
        let grid = self.grid_for(cranes);
        let scenario = Scenario::new(self.site_with(grid), &vec![ListedAisle::empty(grid); cranes as usize], &dealt);
        // An aisle that is overfilled, or too long to simulate, does not do either.
        match scenario.map(|scenario| scenario.replay(&self.rule, self.dwell)) {
            Ok(result) if result.wait95 <= self.limit => self.enough = Some(cranes),
            _ => self.too_few = cranes,
        }
    }

    /// The cranes and the columns of each aisle, or else the most cranes that were tried.
    pub fn result(&self) -> Result<(u32, u32), u32> {
        self.enough.map(|cranes| (cranes, self.grid_for(cranes).columns)).ok_or(self.most)
    }

    fn grid_for(&self, cranes: u32) -> Grid {
        let Grid { levels, sides, .. } = self.first_grid;
        Grid { columns: self.usable_slots.div_ceil(cranes * levels * sides), levels, sides }
    }

    /// A depot or an exit keeps its share of the way along the rack, or its distance from the nearer end.
    fn site_with(&self, grid: Grid) -> Site {
        let old_length = f64::from(self.first_grid.columns);
        let growth = f64::from(grid.columns) / old_length - 1.0;
        let mut site = self.site;
        for (along, _) in [&mut site.equipment.crane.depot, &mut site.equipment.crane.exit] {
            *along += along.clamp(0.0, old_length) * growth;
        }
        site
    }
}
