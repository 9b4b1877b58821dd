//! Puts each label next to its thing, where it covers the least.

use super::{
    Pen, Rect,
    font::Font,
    geometry::{Xy, distance},
};
use plotters::style::text_anchor::HPos;

/// The room that a label keeps between itself and a line.
const CLEARANCE: f64 = 4.0;

/// Where a label may lie from its anchor, the best first, in units of its own half width and half height.
const SIDES: [Xy; 14] = [
    (0.0, -1.0),
    (0.0, 1.0),
    (1.0, -1.0),
    (-1.0, -1.0),
    (1.0, 1.0),
    (-1.0, 1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (0.0, -2.2),
    (0.0, 2.2),
    (1.0, -2.2),
    (-1.0, -2.2),
    // For dots that crowd on the x axis.
    (-1.6, -1.0),
    (1.6, -1.0),
];

pub(super) struct Labels {
    frame: Rect,
    /// Points along everything that has been drawn.
    drawn: Vec<Xy>,
    placed: Vec<Rect>,
}

impl Labels {
    pub fn within(frame: Rect) -> Self {
        Self { frame, drawn: Vec::new(), placed: Vec::new() }
    }

    pub fn avoid(&mut self, line: &[Xy]) {
        for pair in line.windows(2) {
            let steps = (distance(pair[0], pair[1]) / 6.0).ceil().clamp(1.0, 400.0);
            for share in (0..=steps as u32).map(|step| f64::from(step) / steps) {
                let point = (pair[0].0 + (pair[1].0 - pair[0].0) * share, pair[0].1 + (pair[1].1 - pair[0].1) * share);
                if self.drawn.last().is_none_or(|&last| distance(last, point) >= 4.0) {
                    self.drawn.push(point);
                }
            }
        }
    }

    /// Keeps labels off `rect`.
    pub fn reserve(&mut self, rect: Rect) {
        self.placed.push(rect);
    }

    /// Writes `words` beside one of `anchors`, the earlier the better, and `gap` away from it. They may have several lines.
    pub fn place(&mut self, pen: &mut Pen, words: &str, font: Font, anchors: &[Xy], gap: f64) {
        let line_height = font.size + 2.0;
        let width = words.lines().map(|line| pen.typesetter.width(line, font)).fold(0.0, f64::max);
        let Some(rect) = self.best_place((width, line_height * words.lines().count() as f64), anchors, gap) else {
            return;
        };
        // With no free place, the label clears one.
        let needs_ground = self.drawn.iter().any(|&point| rect.contains(point));
        for (line, row) in words.lines().zip(0..) {
            let centre = (rect.centre().0, rect.top + (f64::from(row) + 0.5) * line_height);
            if needs_ground { pen.tag(line, centre, font) } else { pen.text(line, centre, font.aligned(HPos::Center)) }
        }
        self.placed.push(rect);
    }

    fn best_place(&self, (width, height): Xy, anchors: &[Xy], gap: f64) -> Option<Rect> {
        let candidates = anchors.iter().flat_map(|anchor| SIDES.map(|side| (anchor, side)));
        let rated = candidates.zip(0..).map(|((anchor, side), order)| {
            let wanted = (anchor.0 + side.0 * (width / 2.0 + gap), anchor.1 + side.1 * (height / 2.0 + gap));
            let x = wanted.0.min(self.frame.right - width / 2.0).max(self.frame.left + width / 2.0 + CLEARANCE);
            let y = wanted.1.min(self.frame.bottom - height / 2.0 - 2.0).max(self.frame.top + height / 2.0);
            let rect = Rect::around((x, y), width, height);
            (self.covered(rect) + 0.02 * (distance(wanted, (x, y)) + f64::from(order)), rect)
        });
        rated.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, rect)| rect)
    }

    fn covered(&self, rect: Rect) -> f64 {
        let with_clearance = rect.grown(CLEARANCE);
        let points = self.drawn.iter().filter(|&&point| with_clearance.contains(point)).count();
        let labels = self.placed.iter().filter(|other| other.overlaps(&rect.grown(1.0))).count();
        (points + 100 * labels) as f64
    }
}
