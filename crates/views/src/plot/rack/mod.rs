//! A rack seen from the side: its slots, the floor, the depot, the ESA's boundary and the crane.

mod annotation;
mod cell;
mod journey;
mod labels;
mod squares;

pub(crate) use annotation::Annotation;
pub(crate) use cell::Cell;
pub(crate) use journey::{CranePose, Journey, Loop, LoopLeg};

use super::{Ink, Pen, Rect, geometry::Xy};
use esa_explorer::internal::rack::{Grid, Point, Rack, Slot};
use esa_text::{Text, text};
use labels::{draw_dimensions, draw_equal_time, draw_station};
use squares::Squares;

/// From the lowest level down to the floor, where the crane's base runs.
const FLOOR_GAP: f64 = 20.0;

#[derive(PartialEq)]
pub(crate) struct RackDrawing {
    pub heading: Text,
    pub ink: Ink,
    pub note: Text,
    /// Stands on the part of the rack outside the ESA.
    pub unused_label: Text,
    /// Says under the floor what the squares mean, for a picture without a legend.
    pub key: Vec<(Cell, Text)>,
    /// The length and the height to mark, each as a share of the rack's and as text.
    pub dimensions: Option<[(f64, Text); 2]>,
    /// Lines of equal travel time from the depot, each by its corner in such shares. A corner may lie above the rack.
    pub equal_times: Vec<(Xy, Text)>,
    pub journey: Option<Journey>,
    pub repeated_trip: Option<Loop>,
    pub annotations: Vec<Annotation>,
    /// In shares of the rack's length and height.
    depot: Xy,
    exit: Xy,
    is_stretched: bool,
    grid: Grid,
    aspect: f64,
    squares: Squares,
}

impl RackDrawing {
    /// Racks are drawn in travel time, but no flatter than this, and no narrower than its inverse.
    pub const FLATTEST: f64 = 0.2;

    /// `square` gives what a slot holds, and whether it is inside an ESA.
    pub fn new(rack: &Rack, square: &dyn Fn(Slot) -> (Cell, bool)) -> Self {
        Self::shaped(rack, rack.aspect(), Self::FLATTEST, square)
    }

    /// As `new`, but in metres and not in travel time.
    pub fn to_scale(rack: &Rack, square: &dyn Fn(Slot) -> (Cell, bool)) -> Self {
        let length = f64::from(rack.grid.columns) * rack.crane.along.pitch;
        let height = f64::from(rack.grid.levels) * rack.crane.up.pitch;
        Self::shaped(rack, height / length, 0.1, square)
    }

    fn shaped(rack: &Rack, true_aspect: f64, flattest: f64, square: &dyn Fn(Slot) -> (Cell, bool)) -> Self {
        let grid = rack.grid;
        let aspect = true_aspect.clamp(flattest, 1.0 / flattest);
        // A station outside the rack is drawn just beside it.
        let station = |(along, up): Point| {
            ((along / f64::from(grid.columns)).clamp(-0.01, 1.01), (up / f64::from(grid.levels)).min(1.0))
        };
        Self {
            heading: Text::NONE,
            ink: Ink::Text,
            note: Text::NONE,
            unused_label: Text::NONE,
            key: Vec::new(),
            dimensions: None,
            equal_times: Vec::new(),
            journey: None,
            repeated_trip: None,
            annotations: Vec::new(),
            depot: station(rack.crane.depot),
            exit: station(rack.crane.exit),
            is_stretched: aspect != true_aspect,
            grid,
            aspect,
            squares: Squares::new(grid, aspect, square),
        }
    }

    pub fn titled(self, heading: Text, ink: Ink, note: Text) -> Self {
        Self { heading, ink, note, ..self }
    }

    /// Labels the part outside the ESA with its number of locations, if it has any.
    pub fn with_unused(self, count: u32) -> Self {
        Self { unused_label: if count > 0 { text!("stay-empty", count) } else { Text::NONE }, ..self }
    }

    /// What a reader must know to read the squares, as the end of a caption.
    pub fn remark(&self) -> Text {
        let squares = match (self.squares.len() < self.grid.slots() as usize, self.grid.sides) {
            (true, _) => text!("rack-sampled"),
            (false, 2) => text!("rack-two-sides"),
            (false, _) => Text::NONE,
        };
        Text::sentences([if self.is_stretched { text!("racks-stretched") } else { Text::NONE }, squares])
    }

    #[cfg(test)]
    pub fn count(&self, cell: Cell) -> usize {
        self.squares.count(cell)
    }

    #[cfg(test)]
    pub fn loads_outside_boundary(&self) -> usize {
        self.squares.loads_outside_boundary()
    }

    pub(super) fn alternative(&self) -> Text {
        Text::joined([self.heading.clone(), self.note.clone(), self.unused_label.clone()], ", ")
    }

    /// Where the slots are drawn: as large as fits, in the middle of `area`.
    pub(super) fn face(&self, area: Rect) -> Rect {
        let left = if self.dimensions.is_some() { 36.0 } else { 26.0 };
        let room = area.inset(left, self.heading_height(area), 6.0, FLOOR_GAP + 24.0);
        let width = room.width().min(room.height() / self.aspect);
        Rect::around(room.centre(), width, width * self.aspect)
    }

    pub(super) fn depot(&self, area: Rect) -> Xy {
        self.face(area).at(self.depot)
    }

    pub(super) fn draw(&self, pen: &mut Pen, area: Rect) {
        let face = self.face(area);
        pen.as_one_image(face, &|pen| self.squares.draw(pen, face));
        draw_floor(pen, area, face, self.squares.built_share());
        self.squares.draw_boundary(pen, face);
        self.draw_heading(pen, area);
        self.draw_unused_label(pen, face);
        self.equal_times.iter().for_each(|(corner, time)| draw_equal_time(pen, face, *corner, time));
        if let Some(dimensions) = &self.dimensions {
            draw_dimensions(pen, face, dimensions);
        }
        if self.exit != self.depot {
            draw_station(pen, area, face, self.exit, &text!("exit"));
        }
        let depot_name_end = draw_station(pen, area, face, self.depot, &text!("depot"));
        self.draw_key(pen, area, depot_name_end);
        self.draw_lines_and_dots(pen, face);
        if let Some(journey) = &self.journey {
            self.draw_journey(pen, area, journey);
        }
        if self.repeated_trip.is_none() {
            self.draw_tags(pen, area);
        }
    }
}

/// The floor, and the feet on which the rack stands. It takes `built_share` of the face's length.
fn draw_floor(pen: &mut Pen, area: Rect, face: Rect, built_share: f64) {
    let floor = face.bottom + FLOOR_GAP;
    let bays = (built_share * face.width() / 90.0).ceil().max(1.0);
    for foot in 0..=bays as u32 {
        let (x, _) = face.inset(1.0, 0.0, 1.0, 0.0).at((built_share * f64::from(foot) / bays, 0.0));
        pen.rule((x, face.bottom + 1.0), (x, floor - 1.0), Ink::Shelf, 3.0);
    }
    pen.rule(((face.left - 26.0).max(area.left), floor), (face.right + 5.0, floor), Ink::Muted, 2.0);
}
