//! A bin list's aisle as it was read, and after its moves.

use super::zone_plan;
use crate::{
    plot::{Cell, Ink, Key, Panel, Picture, RackDrawing, Stroke},
    settings::{Form, Patch},
    views::{rack::classes::zone_key, rack_pair::class_legend},
};
use esa_explorer::internal::rack::{Crane, Grid, Rack};
use esa_lists::{
    moves::MovePlan,
    rack::{AisleBins, Place, State},
};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};

/// For each slot by its index in the grid: what it holds, and whether it is inside the ESA's boundary.
type Squares = Vec<(Cell, bool)>;

#[derive(Serialize, Deserialize)]
pub struct AisleSnapshot {
    name: String,
    grid: Grid,
    depth: u32,
    crane: Crane,
    loads: u32,
    open: u32,
    blocked: u32,
    has_assumed_bins: bool,
    before: Squares,
    /// If there are a plan and an ESA: the open locations in it, and the rack after the moves.
    after: Option<(u32, Squares)>,
    /// Each zone's class, loads and open locations.
    zones: Vec<(usize, u32, u32)>,
    /// With zones, the seconds that a cycle saves after each number of moves.
    savings: Vec<f64>,
}

impl AisleSnapshot {
    pub(super) fn of(bins: &AisleBins, crane: Crane, plan: Option<&MovePlan>) -> Self {
        let savings = plan.and_then(|plan| plan.zoning.as_ref()).map(|zoning| zoning.savings()).unwrap_or_default();
        let plan = plan.filter(|plan| plan.open > 0);
        let zones = plan.iter().flat_map(|plan| &plan.zoning).flat_map(|zoning| &zoning.zones);
        let mut scene = Scene::new(bins, crane, plan);
        let before = scene.squares();
        let after = plan.map(|plan| {
            plan.moves.iter().for_each(|step| scene.carry(step.from, step.to));
            (plan.open, scene.squares())
        });
        Self {
            name: bins.name.clone(),
            grid: bins.grid,
            depth: bins.depth,
            crane,
            loads: bins.count(State::Occupied),
            open: bins.count(State::Open),
            blocked: bins.count(State::Blocked),
            has_assumed_bins: bins.grid.each_slot().any(|slot| bins.is_assumed(slot)),
            before,
            after,
            zones: zones.map(|zone| (zone.class, zone.loads, zone.open)).collect(),
            savings,
        }
    }

    /// The rack as it was read, and beside it the rack after the moves.
    pub fn racks(&self) -> Picture {
        let Self { grid, loads, open, blocked, .. } = *self;
        let rack = Rack::new(grid, self.crane);
        let draw = |squares: &Squares| RackDrawing::new(&rack, &|slot| squares[grid.index(slot)]);
        let counts = text!("stock-and-blocked", stock = text!("stock", loads, open), blocked);
        let before = draw(&self.before).titled(text!("as-read"), Ink::Text, counts);
        let size = text!("as-read-size", columns = grid.columns, levels = grid.levels, sides = grid.sides);
        let lanes = if self.depth > 1 { text!("rack-lanes") } else { Text::NONE };
        let reading = Text::sentences([size, before.remark(), lanes]);
        let mut panels = vec![Panel::Rack(before)];
        if let Some((open_inside, squares)) = &self.after {
            let counts = text!("loads-and-open", loads, open = *open_inside);
            let after = draw(squares).titled(text!("after-the-moves"), Ink::Esa, counts);
            panels.push(Panel::Rack(after.with_unused(open - open_inside)));
        }
        let name = self.name.as_str();
        let title = if name.is_empty() { text!("the-aisle") } else { text!("named-aisle", name) };
        Picture { title, reading, legend: self.legend(), panels, ..Picture::default() }
    }

    /// For the sample, which shows what a list would give.
    pub fn racks_as_example(&self) -> Picture {
        Picture { reading: text!("example-reading"), ..self.racks() }
    }

    fn legend(&self) -> Vec<Key> {
        let mut legend =
            class_legend(self.zones.iter().map(|&(class, loads, open)| zone_key(class, loads, open)).collect());
        legend.extend(self.zones.is_empty().then(|| Cell::Stray.key(text!("key-to-move"))));
        legend.push(Key::line(text!("key-esa"), Stroke::solid(Ink::Esa)));
        legend.push(Cell::Blocked.key(text!("key-blocked")));
        legend.extend(self.has_assumed_bins.then(|| Cell::Assumed.key(text!("key-assumed"))));
        legend
    }

    /// `None` without zones, or if there is no saving to draw.
    pub fn saving_curve(&self) -> Option<Picture> {
        zone_plan::saving_curve(&self.savings)
    }

    /// The settings that give the form this aisle's rack and stock.
    pub fn settings(&self, form: &Form) -> Patch {
        form.with_rack(self.grid, self.depth, f64::from(self.loads) / f64::from(self.loads + self.open))
    }
}

/// An aisle while a plan's moves are made in it. Each list is by a slot's index in the grid.
struct Scene<'a> {
    bins: &'a AisleBins,
    has_plan: bool,
    is_inside: Vec<bool>,
    /// The boundary takes in the blocked and missing bins among the others, and draws no ring around each.
    is_enclosed: Vec<bool>,
    loads: Vec<u8>,
    classes: Vec<Option<Cell>>,
}

impl<'a> Scene<'a> {
    fn new(bins: &'a AisleBins, crane: Crane, plan: Option<&MovePlan>) -> Self {
        let grid = bins.grid;
        let slots = grid.slots() as usize;
        let mut scene = Self {
            bins,
            has_plan: plan.is_some(),
            is_inside: vec![false; slots],
            is_enclosed: vec![false; slots],
            loads: vec![0; slots],
            classes: vec![None; slots],
        };
        for place in bins.each_bin().filter(|&place| bins.state(place) == Some(State::Occupied)) {
            scene.loads[grid.index(place.slot)] += 1;
        }
        let Some(plan) = plan else { return scene };
        let rack = Rack::new(grid, crane);
        let inside = &plan.ranked[..plan.esa_size];
        let reach = inside.iter().map(|place| rack.rank(place.slot)).max();
        inside.iter().for_each(|place| scene.is_inside[grid.index(place.slot)] = true);
        for slot in grid.each_slot() {
            scene.is_enclosed[grid.index(slot)] = reach.is_some_and(|reach| rack.rank(slot) <= reach);
            scene.classes[grid.index(slot)] =
                plan.zoning.as_ref().map(|zoning| Cell::of_class(zoning.zone_for(bins, slot), zoning.zones.len()));
        }
        scene
    }

    fn carry(&mut self, from: Place, to: Place) {
        let [from, to] = [from, to].map(|place| self.bins.grid.index(place.slot));
        self.loads[from] -= 1;
        self.loads[to] += 1;
        self.classes[to] = self.classes[from];
    }

    /// A lane is drawn as a load if it holds any.
    fn squares(&self) -> Squares {
        let grid = self.bins.grid;
        let mut squares = vec![(Cell::Absent, false); grid.slots() as usize];
        for slot in grid.each_slot() {
            let index = grid.index(slot);
            let has_load = self.loads[index] > 0;
            let is_in_use = self.is_inside[index] || !self.has_plan;
            let cell = match self.bins.state(slot) {
                None => Cell::Absent,
                Some(State::Blocked) => Cell::Blocked,
                _ if self.bins.is_assumed(slot) && !has_load && is_in_use => Cell::Assumed,
                _ => self.classes[index].filter(|_| has_load).unwrap_or(Cell::holding(has_load, is_in_use)),
            };
            let is_unusable = matches!(cell, Cell::Absent | Cell::Blocked);
            squares[index] = (cell, self.is_inside[index] || is_unusable && self.is_enclosed[index]);
        }
        squares
    }
}
