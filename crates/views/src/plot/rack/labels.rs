//! The words on and around a rack.

use super::{FLOOR_GAP, RackDrawing};
use crate::plot::{Ink, MENU_WIDTH, Pen, Rect, Stroke, font::Font, geometry::Xy};
use esa_text::{Text, text};
use plotters::style::text_anchor::HPos;

/// A narrower drawing has its note under its heading, and not beside it.
const LEAST_FOR_ONE_LINE: f64 = 520.0;
const LINE_HEIGHT: f64 = 17.0;

impl RackDrawing {
    pub(super) fn heading_height(&self, area: Rect) -> f64 {
        let lines = if self.note.is_none() || area.width() >= LEAST_FOR_ONE_LINE { 1.0 } else { 2.0 };
        lines * LINE_HEIGHT + 12.0
    }

    /// It starts above the rack's front, or as far left of that as it must.
    pub(super) fn draw_heading(&self, pen: &mut Pen, area: Rect) {
        let typesetter = pen.typesetter;
        let face = self.face(area);
        let [heading, note] = [&self.heading, &self.note].map(|text| typesetter.words(text));
        let top = face.top - self.heading_height(area) + 10.0;
        let room = area.width() - MENU_WIDTH;
        let start = |width: f64| face.left.min(area.left + room - width).max(area.left);
        let heading_font = Font::heading(self.ink);
        let note_font = Font::plain(self.ink);
        if area.width() < LEAST_FOR_ONE_LINE {
            let x = start(typesetter.width(&heading, heading_font).max(typesetter.width(&note, note_font)));
            pen.text(&heading, (x, top), typesetter.fitted(&heading, heading_font, room));
            pen.text(&note, (x, top + LINE_HEIGHT), typesetter.fitted(&note, note_font, area.width()));
            return;
        }
        let heading_width = typesetter.width(&heading, heading_font) + 10.0;
        let note_font = typesetter.fitted(&note, note_font, room - heading_width);
        let x = start(heading_width + typesetter.width(&note, note_font));
        pen.text(&heading, (x, top), heading_font);
        pen.text(&note, (x + heading_width, top), note_font);
    }

    /// In the strip beyond the ESA or the one above it, or else in the rack's far corner.
    pub(super) fn draw_unused_label(&self, pen: &mut Pen, face: Rect) {
        let Some(esa) = self.squares.esa_bounds(face).filter(|_| !self.unused_label.is_none()) else { return };
        let typesetter = pen.typesetter;
        let words = typesetter.words(&self.unused_label);
        let font = Font { size: if face.width() < 320.0 { 11.0 } else { 14.0 }, ..Font::plain(Ink::Muted) };
        let width = typesetter.width(&words, font) + 10.0;
        let beyond = Rect { left: esa.right + 2.0, ..face };
        let above = Rect { bottom: esa.top - 2.0, ..face };
        let lines = typesetter.wrap(&words, font, beyond.width() - 10.0);
        let lines_fit = lines.iter().all(|line| typesetter.width(line, font) <= beyond.width() - 10.0);
        if lines_fit && LINE_HEIGHT * lines.len() as f64 <= beyond.height() {
            let (x, _) = beyond.centre();
            let top = (face.top + 0.12 * face.height()).min(face.bottom - LINE_HEIGHT * lines.len() as f64);
            for (line, row) in lines.iter().zip(0..) {
                pen.tag(line, (x, top + (f64::from(row) + 0.5) * LINE_HEIGHT), font);
            }
        } else if above.height() >= LINE_HEIGHT {
            pen.tag(&words, above.centre(), font);
        } else if beyond.width() >= LINE_HEIGHT && width <= beyond.height() {
            pen.tag(&words, (beyond.centre().0, face.top + width / 2.0 + 2.0), Font { upward: true, ..font });
        } else if self.squares.is_far_corner_unused() {
            pen.tag(&format!("{words} →"), (face.right - width / 2.0 - 22.0, face.top + 13.0), font);
        }
    }

    /// Under the floor, at its far end. A remark stands before it if there is room beside the depot's name.
    pub(super) fn draw_key(&self, pen: &mut Pen, area: Rect, least_x: f64) {
        /// The room for an entry's square, and the gap before it.
        const SQUARE_WIDTH: f64 = 34.0;
        if self.key.is_empty() {
            return;
        }
        let typesetter = pen.typesetter;
        let face = self.face(area);
        let y = face.bottom + FLOOR_GAP + 14.0;
        let entries: Vec<_> = self.key.iter().map(|(cell, label)| (cell, typesetter.words(label))).collect();
        let all_words: String = entries.iter().map(|(_, words)| words.as_str()).collect();
        let squares_width = SQUARE_WIDTH * entries.len() as f64;
        let font = typesetter.fitted(&all_words, Font::plain(Ink::Muted), area.right - least_x - squares_width);
        let start = (face.right - squares_width - typesetter.width(&all_words, font)).max(least_x);

        let remark = typesetter.words(&text!("rack-from-the-side"));
        if least_x + typesetter.width(&remark, font) + 32.0 <= start {
            pen.text(&remark, (least_x.midpoint(start) + 8.0, y), font.aligned(HPos::Center));
        }
        let mut x = start;
        for (cell, words) in &entries {
            x += SQUARE_WIDTH;
            cell.draw(pen, Rect::around((x - 12.0, y - 1.0), 14.0, 15.0));
            pen.text(words, (x, y), font);
            x += typesetter.width(words, font);
        }
    }
}

/// Its name is under the floor if it stands there, and otherwise beside it. Gives the right end of a name under the floor.
pub(super) fn draw_station(pen: &mut Pen, area: Rect, face: Rect, station: Xy, name: &Text) -> f64 {
    let (x, y) = face.at(station);
    let name = pen.typesetter.words(name);
    let font = Font { bold: true, ..Font::plain(Ink::Text) };
    let width = pen.typesetter.width(&name, font);
    let mut name_end = area.left;
    if face.bottom - y < 8.0 {
        let floor = face.bottom + FLOOR_GAP;
        let conveyor = Rect { left: x - 24.0, top: face.bottom + 1.0, right: x, bottom: face.bottom + 5.0 };
        pen.fill(conveyor, Ink::Text);
        for leg_x in [conveyor.left + 3.0, conveyor.right - 3.0] {
            pen.rule((leg_x, conveyor.bottom), (leg_x, floor - 1.0), Ink::Text, 2.0);
        }
        let left = (x - 12.0 - width / 2.0).min(area.right - width).max(area.left);
        pen.text(&name, (left, floor + 14.0), font);
        name_end = left + width;
    } else {
        let away = width / 2.0 + 14.0;
        pen.tag(&name, (if x - away - width / 2.0 >= area.left - 2.0 { x - away } else { x + away }, y), font);
    }
    pen.marker((x, y), 5.0, Ink::Text);
    name_end
}

pub(super) fn draw_equal_time(pen: &mut Pen, face: Rect, corner: Xy, time: &Text) {
    let (x, y) = face.at((corner.0, corner.1.min(1.0)));
    let line = [(x, face.bottom), (x, y), (face.left, y)];
    pen.line(&line[..if corner.1 < 1.0 { 3 } else { 2 }], Stroke::solid(Ink::Text).width(1.0));
    pen.tag(&pen.typesetter.words(time), (x, y + 14.0), Font::plain(Ink::Text));
}

pub(super) fn draw_dimensions(pen: &mut Pen, face: Rect, [length, height]: &[(f64, Text); 2]) {
    let font = Font::plain(Ink::Esa).aligned(HPos::Center);
    let (right, top) = face.at((length.0, height.0));
    let x = face.left - 8.0;
    let y = face.bottom + 9.0;
    for (from, to) in [
        ((face.left, y), (right, y)),
        ((right, y - 3.0), (right, y + 3.0)),
        ((x, face.bottom), (x, top)),
        ((x - 3.0, top), (x + 3.0, top)),
    ] {
        pen.rule(from, to, Ink::Esa, 1.0);
    }
    let [length, height] = [&length.1, &height.1].map(|text| pen.typesetter.words(text));
    let along = face.left.midpoint(right).max(face.left + 40.0 + pen.typesetter.width(&length, font) / 2.0);
    pen.text(&length, (along, face.bottom + FLOOR_GAP + 14.0), font);
    let up = face.bottom.midpoint(top).min(face.bottom - pen.typesetter.width(&height, font) / 2.0);
    pen.text(&height, (x - 11.0, up), Font { upward: true, ..font });
}
