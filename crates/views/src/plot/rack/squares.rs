//! The squares of a rack's face, and the ESA's boundary around them.

use super::{Cell, cell::LEAST_DETAILED};
use crate::plot::{Ink, Pen, Rect, geometry::Xy};
use esa_explorer::internal::rack::{Grid, Slot};

/// A rack with more slots than this is drawn as an even sample of them, with at most so many columns and rows.
const MOST_SLOTS: u32 = 16_000;
const MOST_COLUMNS: u32 = 160;
const MOST_ROWS: u32 = 100;

/// A corner of the squares: its column and its row, from the lower left.
type Corner = (usize, usize);

#[derive(PartialEq)]
pub(super) struct Squares {
    columns: usize,
    rows: usize,
    /// What each holds, and whether it is inside the ESA. They run row by row from the floor.
    squares: Vec<(Cell, bool)>,
}

impl Squares {
    /// The two sides of an aisle share a place, which is split across its longer side.
    pub fn new(grid: Grid, aspect: f64, square: &dyn Fn(Slot) -> (Cell, bool)) -> Self {
        let has_tall_places = aspect / f64::from(grid.levels) >= 1.0 / f64::from(grid.columns);
        let (across, up) = if has_tall_places { (1, grid.sides) } else { (grid.sides, 1) };
        let all_columns = grid.columns * across;
        let all_rows = grid.levels * up;
        let is_sampled = grid.slots() > MOST_SLOTS;
        let columns = if is_sampled { all_columns.min(MOST_COLUMNS) } else { all_columns };
        let rows = if is_sampled { all_rows.min(MOST_ROWS) } else { all_rows };
        let at = |index: u32| {
            let x = index % columns * all_columns / columns;
            let y = index / columns * all_rows / rows;
            square(Slot { column: (x / across) as u16, level: (y / up) as u16, side: (x % across + y % up) as u16 })
        };
        Self { columns: columns as usize, rows: rows as usize, squares: (0..columns * rows).map(at).collect() }
    }

    pub fn len(&self) -> usize {
        self.squares.len()
    }

    #[cfg(test)]
    pub fn count(&self, cell: Cell) -> usize {
        self.squares.iter().filter(|square| square.0 == cell).count()
    }

    pub fn is_far_corner_unused(&self) -> bool {
        self.squares.last().is_some_and(|square| square.0 == Cell::Unused)
    }

    /// The share of the face's length up to its last column that has a slot.
    pub fn built_share(&self) -> f64 {
        let built_in_row = |row: &[(Cell, bool)]| row.iter().rposition(|square| square.0 != Cell::Absent);
        let last_column = self.squares.chunks(self.columns).filter_map(built_in_row).max();
        last_column.map_or(1.0, |column| (column + 1) as f64 / self.columns as f64)
    }

    /// The square that holds the point at these shares of the face's length and height.
    pub fn square_at(&self, face: Rect, (along, up): Xy) -> Rect {
        let column = ((along * self.columns as f64) as usize).min(self.columns - 1);
        let row = ((up * self.rows as f64) as usize).min(self.rows - 1);
        self.run(face, (column, row), 1)
    }

    /// The smallest rectangle that holds the ESA.
    pub fn esa_bounds(&self, face: Rect) -> Option<Rect> {
        let inside = || (0..self.len()).filter(|&index| self.squares[index].1);
        let columns = || inside().map(|index| index % self.columns);
        let (left, bottom) = self.pixel(face, (columns().min()?, inside().next()? / self.columns));
        let (right, top) = self.pixel(face, (columns().max()? + 1, inside().next_back()? / self.columns + 1));
        Some(Rect { left, top, right, bottom })
    }

    pub fn draw(&self, pen: &mut Pen, face: Rect) {
        pen.fill(face, Ink::Paper);
        let square = self.run(face, (0, 0), 1);
        let is_detailed = square.width().min(square.height()) >= LEAST_DETAILED;
        for (row, squares) in self.squares.chunks(self.columns).enumerate() {
            let mut column = 0;
            // Plain patches are joined into runs, which keeps an SVG small.
            for run in squares.chunk_by(|a, b| !is_detailed && a.0 == b.0) {
                let rect = self.run(face, (column, row), run.len());
                if is_detailed {
                    run[0].0.draw(pen, rect)
                } else {
                    pen.fill(rect, run[0].0.ink())
                }
                column += run.len();
            }
        }
    }

    pub fn draw_boundary(&self, pen: &mut Pen, face: Rect) {
        let width = (face.width() / 160.0).clamp(2.0, 3.0);
        for [from, to] in self.boundary() {
            pen.rule(self.pixel(face, from), self.pixel(face, to), Ink::Esa, width);
        }
    }

    /// Every straight stretch of edge between a square inside the ESA and one outside. The boundary follows the
    /// squares, and not the model's rectangle, so that no load is drawn on its wrong side.
    fn boundary(&self) -> Vec<[Corner; 2]> {
        let is_inside = |column: Option<usize>, row: Option<usize>| {
            let place = column.zip(row).filter(|&(column, row)| column < self.columns && row < self.rows);
            place.is_some_and(|(column, row)| self.squares[row * self.columns + column].1)
        };
        let mut edges = Vec::new();
        for row in 0..=self.rows {
            let parts = |column| is_inside(Some(column), Some(row)) != is_inside(Some(column), row.checked_sub(1));
            edges.extend(stretches(self.columns, &parts).map(|ends| ends.map(|column| (column, row))));
        }
        for column in 0..=self.columns {
            let parts = |row| is_inside(Some(column), Some(row)) != is_inside(column.checked_sub(1), Some(row));
            edges.extend(stretches(self.rows, &parts).map(|ends| ends.map(|row| (column, row))));
        }
        edges
    }

    /// The loads that lie outside the boundary as it is drawn: a ray from such a square crosses it an even number of times.
    #[cfg(test)]
    pub fn loads_outside_boundary(&self) -> usize {
        let boundary = self.boundary();
        let is_outside = |index: &usize| {
            let column = index % self.columns;
            let row = index / self.columns;
            let crosses = |[from, to]: &&[Corner; 2]| from.0 <= column && (from.1..to.1).contains(&row);
            boundary.iter().filter(crosses).count() % 2 == 0
        };
        (0..self.len()).filter(|&index| self.squares[index].0 == Cell::Load).filter(is_outside).count()
    }

    fn pixel(&self, face: Rect, (column, row): Corner) -> Xy {
        face.at((column as f64 / self.columns as f64, row as f64 / self.rows as f64))
    }

    fn run(&self, face: Rect, (column, row): Corner, length: usize) -> Rect {
        let (left, bottom) = self.pixel(face, (column, row));
        let (right, top) = self.pixel(face, (column + length, row + 1));
        Rect { left, top, right, bottom }
    }
}

/// The start and the end of each run of places below `count` for which `holds` is true.
fn stretches(count: usize, holds: &dyn Fn(usize) -> bool) -> impl Iterator<Item = [usize; 2]> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let start = (next..count).find(|&place| holds(place))?;
        next = (start..count).find(|&place| !holds(place)).unwrap_or(count);
        Some([start, next])
    })
}
