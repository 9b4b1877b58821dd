//! The crane, and the path of its trip.

use super::{Cell, FLOOR_GAP, RackDrawing};
use crate::plot::{
    Ink, Pen, Rect, Stroke,
    font::Font,
    geometry::{Xy, distance},
};
use esa_explorer::internal::rack::{Crane, Point};
use esa_text::{Text, text};
use plotters::style::text_anchor::HPos;

/// A trip's path, in slots from the rack's lower front corner.
#[derive(Default, PartialEq)]
pub(crate) struct Journey {
    pub legs: Vec<(Vec<Point>, Stroke)>,
    /// The storage, then the retrieval.
    pub stops: Vec<Point>,
    /// For the first stop, the leg between the stops, and the second stop.
    pub labels: Option<[Text; 3]>,
    pub crane: Option<CranePose>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct CranePose {
    pub at: Point,
    pub is_carrying: bool,
}

/// Trips that the crane repeats, at a pace for watching.
#[derive(PartialEq)]
pub(crate) struct Loop {
    pub crane: Crane,
    /// The first one starts at the depot, and the last one ends there.
    pub legs: Vec<LoopLeg>,
    /// Seconds on the screen for one unit of the crane's time.
    pub pace: f64,
}

#[derive(PartialEq)]
pub(crate) struct LoopLeg {
    pub from: Point,
    pub to: Point,
    pub is_carrying: bool,
    /// What the square at its end shows from then on, if it ends in the rack.
    pub leaves: Option<Cell>,
}

impl Loop {
    /// The share of the loop at which a still picture shows the crane: on its way out.
    pub const STILL: f64 = 0.22;
    /// How long the crane waits at the depot and at each stop, in seconds on the screen.
    const WAIT: f64 = 0.7;

    pub fn seconds(&self) -> f64 {
        self.legs.iter().map(|leg| self.duration(leg)).sum()
    }

    fn duration(&self, leg: &LoopLeg) -> f64 {
        Self::WAIT + self.pace * self.crane.time(leg.from, leg.to)
    }

    /// The legs that are done at this share of the loop, and the crane.
    fn at(&self, share: f64) -> (&[LoopLeg], CranePose) {
        let mut seconds = share * self.seconds();
        for (index, leg) in self.legs.iter().enumerate() {
            if seconds < self.duration(leg) {
                let at = self.crane.position(leg.from, leg.to, (seconds - Self::WAIT).max(0.0) / self.pace);
                return (&self.legs[..index], CranePose { at, is_carrying: leg.is_carrying });
            }
            seconds -= self.duration(leg);
        }
        (&self.legs, CranePose { at: self.crane.depot, is_carrying: false })
    }
}

impl RackDrawing {
    pub(super) fn shares(&self, (along, up): Point) -> Xy {
        (along / f64::from(self.grid.columns), up / f64::from(self.grid.levels))
    }

    pub(super) fn draw_journey(&self, pen: &mut Pen, area: Rect, journey: &Journey) {
        let face = self.face(area);
        let pixel = |&point: &Point| face.at(self.shares(point));
        let lines: Vec<(Vec<Xy>, Stroke)> =
            journey.legs.iter().map(|(points, stroke)| (points.iter().map(pixel).collect(), *stroke)).collect();
        for (line, stroke) in &lines {
            pen.line(line, Stroke::solid(Ink::Paper).width(stroke.width + 2.5));
        }
        lines.iter().for_each(|(line, stroke)| pen.line(line, *stroke));
        if !journey.stops.is_empty() {
            lines.iter().for_each(|(line, stroke)| draw_arrowhead(pen, line, stroke.ink));
        }
        if journey.labels.is_some() {
            // The path ends in the middle of its two squares, which must not be lost under it.
            for (&stop, cell) in journey.stops.iter().zip([Cell::Open, Cell::Wanted]) {
                self.redraw_square(pen, face, stop, cell);
            }
            // The empty leg is short, and the way back may run along it, so it goes on top.
            pen.line(&lines[1].0, lines[1].1);
        }
        if let Some(pose) = journey.crane {
            self.draw_crane(pen, area, pose);
        }
        if self.repeated_trip.is_none() {
            self.draw_leg_labels(pen, area);
        }
    }

    /// The crane at this share of its loop, and the squares that it has changed by then.
    pub(in crate::plot) fn draw_loop(&self, pen: &mut Pen, area: Rect, share: f64) {
        let Some(repeated) = &self.repeated_trip else { return };
        let (done, pose) = repeated.at(share);
        for (stop, cell) in done.iter().filter_map(|leg| Some((leg.to, leg.leaves?))) {
            self.redraw_square(pen, self.face(area), stop, cell);
        }
        self.draw_crane(pen, area, pose);
        self.draw_tags(pen, area);
        // The mast passes behind the labels.
        self.draw_leg_labels(pen, area);
    }

    /// The way out comes from the left and the way back leaves downward, so the labels stand above and to the right. Each
    /// has a thin line to its place.
    fn draw_leg_labels(&self, pen: &mut Pen, area: Rect) {
        let Some(Journey { labels: Some(labels), stops, .. }) = &self.journey else { return };
        let [first, second] = [0, 1].map(|stop| self.face(area).at(self.shares(stops[stop])));
        let size = if area.width() < 420.0 { 11.0 } else { 13.0 };
        let middle = (first.0.midpoint(second.0), first.1.midpoint(second.1));
        let top = first.1.min(second.1);
        let places = [
            (first, Ink::DepotLegs, (first.0 - 12.0, first.1 - 2.0 * size), -1.0),
            (middle, Ink::Between, (middle.0, top - 3.8 * size), 0.0),
            (second, Ink::DepotLegs, (second.0 + 6.0, first.1.max(second.1) + 2.2 * size), 1.0),
        ];
        for (label, (target, ink, (x, y), side)) in labels.iter().zip(places) {
            let words = pen.typesetter.words(label);
            let font = Font { size, bold: true, ..Font::plain(ink) };
            let half_width = pen.typesetter.width(&words, font) / 2.0 + 5.0;
            let centre_x = (x + side * half_width).min(area.right - half_width).max(area.left + half_width);
            let y = y.clamp(area.top + size, area.bottom.max(area.top + 2.0 * size) - size);
            pen.line(
                &[target, (x.clamp(centre_x - half_width, centre_x + half_width), y)],
                Stroke::solid(ink).width(1.0),
            );
            pen.tag(&words, (centre_x, y), font);
        }
    }

    fn redraw_square(&self, pen: &mut Pen, face: Rect, at: Point, cell: Cell) {
        let square = self.squares.square_at(face, self.shares(at));
        pen.fill(square, Ink::Paper);
        cell.draw(pen, square);
    }

    /// A mast on a wheeled base, and a fork that climbs it.
    fn draw_crane(&self, pen: &mut Pen, area: Rect, pose: CranePose) {
        let face = self.face(area);
        let (x, y) = face.at(self.shares(pose.at));
        let load_size = (face.width() / 34.0).clamp(10.0, 20.0);
        let mast_width = (load_size / 2.8).round();
        let mast_x = x + load_size / 2.0 + mast_width / 2.0 + 1.0;
        let floor = face.bottom + FLOOR_GAP;

        let name = pen.typesetter.words(&text!("crane"));
        let font = Font { size: 12.0, bold: true, ..Font::plain(Ink::Paper).aligned(HPos::Center) };
        let base_width = pen.typesetter.width(&name, font) + 14.0;
        // The base keeps clear of the depot.
        let base_x = mast_x.min(area.right - base_width / 2.0).max(face.left + 4.0 + base_width / 2.0);
        let base = Rect::around((base_x, floor - 11.0), base_width, 15.0);
        pen.fill(
            Rect { top: face.top - 5.0, bottom: base.top, ..Rect::around((mast_x, y), mast_width, 0.0) },
            Ink::Crane,
        );
        pen.fill(Rect::around((mast_x, face.top - 5.0), 3.0 * mast_width, 4.0), Ink::Crane);
        for wheel_x in [base.left + 6.0, base.right - 6.0] {
            pen.disc((wheel_x, floor - 4.5), 3.5, Ink::Text);
        }
        pen.fill(base, Ink::Crane);
        pen.text(&name, base.centre(), font);

        // At the depot the fork stays above the base.
        let load = Rect::around((x, y.min(face.bottom - load_size / 2.0 - 2.0)), load_size, load_size);
        pen.fill(
            Rect { left: load.left - 2.0, top: load.bottom, right: mast_x + mast_width, bottom: load.bottom + 4.0 },
            Ink::Crane,
        );
        if pose.is_carrying {
            pen.fill(load, Ink::Pallet);
            pen.frame(load, Ink::Text, 1.5);
        }
    }
}

/// Halfway along a leg that is long enough for one.
fn draw_arrowhead(pen: &mut Pen, line: &[Xy], ink: Ink) {
    const SIZE: f64 = 6.5;
    let [from, to] = match line.get(line.len() / 2..) {
        Some(&[from, to, ..]) if distance(line[0], line[line.len() - 1]) > 8.0 * SIZE => [from, to],
        _ => return,
    };
    let scale = SIZE / distance(from, to).max(f64::MIN_POSITIVE);
    let x = (to.0 - from.0) * scale;
    let y = (to.1 - from.1) * scale;
    pen.polygon(&[(from.0 + x, from.1 + y), (from.0 - x - y, from.1 - y + x), (from.0 - x + y, from.1 - y - x)], ink);
}
