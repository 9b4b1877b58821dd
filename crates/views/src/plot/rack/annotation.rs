//! Lines, dots and words that explain a rack.

use super::RackDrawing;
use crate::plot::{Ink, Pen, Rect, Stroke, font::Font};
use esa_explorer::internal::{
    rack::{Point, Slot},
    sim::Trip,
};
use esa_text::Text;
use plotters::style::text_anchor::HPos;

/// Its places are in slots from the rack's lower front corner.
#[derive(PartialEq)]
pub(crate) enum Annotation {
    Line {
        points: Vec<Point>,
        stroke: Stroke,
    },
    Dot {
        at: Point,
        ink: Ink,
    },
    /// A letter or a digit on a disc, such as a waiting load's place in the queue.
    Badge {
        at: Point,
        label: String,
        ink: Ink,
    },
    /// Words on a background of their own. They stand `rise` pixels above their place, and stay within the picture.
    Tag {
        at: Point,
        rise: f64,
        label: Text,
        ink: Ink,
    },
}

impl Annotation {
    /// A line that starts with a dot.
    pub fn empty_leg(trip: Trip) -> [Self; 2] {
        let points = trip.stops().map(Slot::centre);
        let stroke = Stroke::solid(Ink::Between).width(3.0);
        [Self::Line { points: points.into(), stroke }, Self::Dot { at: points[0], ink: Ink::Between }]
    }
}

impl RackDrawing {
    pub(super) fn draw_lines_and_dots(&self, pen: &mut Pen, face: Rect) {
        let pixel = |&point: &Point| face.at(self.shares(point));
        for annotation in &self.annotations {
            match annotation {
                Annotation::Line { points, stroke } => {
                    let line: Vec<_> = points.iter().map(pixel).collect();
                    pen.line(&line, Stroke::solid(Ink::Paper).width(1.8 * stroke.width));
                    pen.line(&line, *stroke);
                }
                Annotation::Dot { at, ink } => pen.marker(pixel(at), 4.0, *ink),
                Annotation::Badge { at, label, ink } => {
                    pen.disc(pixel(at), 8.0, *ink);
                    let font = Font { bold: true, ..Font::plain(Ink::Paper) };
                    pen.text(label, pixel(at), font.aligned(HPos::Center));
                }
                Annotation::Tag { .. } => {}
            }
        }
    }

    pub(super) fn draw_tags(&self, pen: &mut Pen, area: Rect) {
        for annotation in &self.annotations {
            let Annotation::Tag { at, rise, label, ink } = annotation else { continue };
            let (x, y) = self.face(area).at(self.shares(*at));
            let words = pen.typesetter.words(label);
            let font = Font { bold: true, ..Font::plain(*ink) };
            let half_width = pen.typesetter.width(&words, font) / 2.0 + 4.0;
            pen.tag(&words, (x.min(area.right - half_width).max(area.left + half_width), y - rise), font);
        }
    }
}
