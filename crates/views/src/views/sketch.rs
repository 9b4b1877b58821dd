use crate::{
    plot::{Cell, RackDrawing},
    settings::{TimeUnit, WarehouseInputs},
};
use esa_explorer::{
    Outcome, Parameters, Warehouse,
    internal::{
        model::WarehouseExt,
        rack::{Crane, Grid, Rack, Slot},
        sim::Trip,
    },
};
use esa_text::{Text, format, text};

/// A rack with its loads scattered as if at random. A square may stand for several slots.
pub(super) struct Sketch<'a> {
    pub rack: Rack,
    warehouse: &'a Warehouse,
    /// The squares, nearest the depot first.
    pub squares: Vec<Slot>,
}

impl<'a> Sketch<'a> {
    /// Up to this many slots, each has a square of its own.
    const MOST_SQUARES: u32 = 4000;
    /// A larger warehouse is drawn with this many. More would show nothing new, and slow a drag.
    const GROUPED_SQUARES: u32 = 2000;

    pub fn of_warehouse(warehouse: &'a Warehouse) -> Self {
        let Parameters { capacity, shape, .. } = warehouse.parameters();
        let count = if capacity <= Self::MOST_SQUARES { capacity } else { Self::GROUPED_SQUARES };
        let grid = Grid::resembling(count, shape.max(RackDrawing::FLATTEST));
        let rack = Rack::new(grid, grid.crane(1.0, shape));
        // The grid's spare squares are the top of its last column.
        let exists = |slot: &Slot| u32::from(slot.column) * grid.levels + u32::from(slot.level) < count;
        Self { squares: rack.slots().iter().copied().filter(exists).collect(), rack, warehouse }
    }

    /// The user's own rack with the paper's depot and crane, if the warehouse stands for it.
    pub fn of_inputs(inputs: &'a WarehouseInputs) -> Self {
        let Some((grid, crane)) = inputs.aisle.filter(|(grid, _)| grid.slots() <= 5 * Self::MOST_SQUARES) else {
            return Self::of_warehouse(&inputs.warehouse);
        };
        let Crane { along, up, .. } = crane.at_constant_speed();
        Self::of_rack(Rack::new(grid, Crane::at_corner(along, up)), &inputs.warehouse)
    }

    pub fn of_rack(rack: Rack, warehouse: &'a Warehouse) -> Self {
        Self { squares: rack.slots().to_vec(), rack, warehouse }
    }

    /// What each square holds while `open` open locations are in use, in the order of `Grid::index`.
    pub fn cells(&self, open: u32) -> Vec<Cell> {
        self.cells_in_order(open, &|_| 0)
    }

    /// As `cells`, with a dual command whose legs take the model's mean times, as nearly as the squares allow. As far
    /// as the loads suffice, its storage is the open location nearest to its retrieval.
    pub fn with_typical_trip(&self, open: u32) -> (Vec<Cell>, Trip) {
        let [storage, retrieval] = self.typical_stops(open);
        let empty_leg = self.rack.grade_between(storage, retrieval);
        let order = |slot: Slot| match slot {
            _ if slot == retrieval => 0,
            _ if slot == storage => 3,
            _ if self.rack.grade_between(slot, retrieval) < empty_leg => 1,
            _ => 2,
        };
        (self.cells_in_order(open, &order), Trip::Dual { storage, retrieval })
    }

    /// Both stops lie so far along the rack's longer side that this side alone decides each leg's time.
    fn typical_stops(&self, open: u32) -> [Slot; 2] {
        /// How far up the stops lie, as a share of what they could. Any share below 1 gives the same times.
        const RISE: f64 = 0.6;
        let Outcome { esc, etb, height, .. } = self.warehouse.at_unit_length().outcome(open);
        let crane = self.rack.crane;
        // A square's place along the longer side and up the shorter one, in the model's times.
        let place = |slot: Slot| {
            let (column, level) = slot.centre();
            let [along, up] = [crane.along.time(column), crane.up.time(level)].map(|time| time / self.rack.length());
            if self.is_tall() { (up, along) } else { (along, up) }
        };
        let in_use = &self.squares[..self.sizes(open).1];
        let nearest = |goal: (f64, f64), taken: Option<Slot>| {
            let away = |slot: &Slot| (place(*slot).0 - goal.0).abs() + (place(*slot).1 - goal.1).abs();
            let free = in_use.iter().copied().filter(|&slot| Some(slot) != taken);
            free.min_by(|a, b| away(a).total_cmp(&away(b))).unwrap_or_default()
        };
        let way_out = (esc - etb) / 2.0;
        let storage = nearest((way_out, RISE * way_out.min(height)), None);
        let (out, rise) = place(storage);
        [storage, nearest((out + etb, (rise + RISE * etb).min(0.9 * height)), Some(storage))]
    }

    /// The squares that hold a load, and all that are in use.
    fn sizes(&self, open: u32) -> (usize, usize) {
        let count = self.squares.len();
        let scaled =
            |slots: u32, most: usize| ((f64::from(slots) / self.slots_a_square()).round() as usize).clamp(1, most);
        let loads = scaled(self.warehouse.loads(), count - 1);
        (loads, if open == self.warehouse.open_locations() { count } else { loads + scaled(open, count - loads) })
    }

    /// The squares that come first in `order` hold the loads. Among equals the lowest lots do, so a small change of
    /// the inputs changes only a few squares.
    fn cells_in_order(&self, open: u32, order: &dyn Fn(Slot) -> u8) -> Vec<Cell> {
        let grid = self.rack.grid;
        let (loads, in_use) = self.sizes(open);
        let mut cells = vec![Cell::Absent; self.rack.slots().len()];
        self.squares.iter().for_each(|&slot| cells[grid.index(slot)] = Cell::Unused);
        let mut lots: Vec<_> =
            self.squares[..in_use].iter().map(|&slot| (order(slot), slot.lot(), grid.index(slot))).collect();
        lots.select_nth_unstable(loads);
        for (place, (_, _, index)) in lots.into_iter().enumerate() {
            cells[index] = if place < loads { Cell::Load } else { Cell::Open };
        }
        cells
    }

    /// With a boundary around the squares in use.
    pub fn draw(&self, cells: &[Cell]) -> RackDrawing {
        RackDrawing::new(&self.rack, &|slot| {
            let cell = cells[self.rack.grid.index(slot)];
            (cell, !matches!(cell, Cell::Unused | Cell::Absent))
        })
    }

    /// The far corner of the model's ESA, as shares of the rack's sides. The squares come only close to it.
    fn model_corner(&self, open: u32) -> (f64, f64) {
        let area = self.warehouse.area(open);
        let long = area.length;
        let short = area.height / self.warehouse.parameters().shape;
        if self.is_tall() { (short, long) } else { (long, short) }
    }

    /// Marks the sides of the model's rectangle in a drawing.
    pub fn measure(&self, drawing: &mut RackDrawing, outcome: &Outcome, unit: TimeUnit) {
        let corner = self.model_corner(outcome.open);
        let measured = |symbol: &str, time| Text::joined([symbol.into(), unit.show(time)], " = ");
        let sides = if self.is_tall() { [outcome.height, outcome.length] } else { [outcome.length, outcome.height] };
        drawing.dimensions = Some([(corner.0, measured("xₑ", sides[0])), (corner.1, measured("yₑ", sides[1]))]);
    }

    /// Where the drawing departs from the warehouse.
    pub fn remarks(&self) -> Text {
        let slots = format::short((self.slots_a_square() * 10.0).round() / 10.0);
        let grouped = (self.slots_a_square() >= 1.05).then(|| text!("racks-grouped", slots));
        let stretched = (self.warehouse.parameters().shape < RackDrawing::FLATTEST).then(|| text!("racks-stretched"));
        Text::sentences([grouped, stretched].map(Option::unwrap_or_default))
    }

    fn is_tall(&self) -> bool {
        self.rack.aspect() > 1.0 + 1e-9
    }

    fn slots_a_square(&self) -> f64 {
        f64::from(self.warehouse.parameters().capacity) / self.squares.len() as f64
    }
}
