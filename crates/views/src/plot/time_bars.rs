//! A few named times, one to a line.

use super::{Ink, Pen, Rect, font::Font};
use esa_text::Text;
use plotters::style::text_anchor::HPos;

const ROW_HEIGHT: f64 = 25.0;
const BAR_HEIGHT: f64 = 17.0;
const GAP: f64 = 7.0;
/// The room for the label after the longest bar.
const LABEL_WIDTH: f64 = 54.0;

pub(crate) struct TimeBar {
    pub name: Text,
    /// From left to right.
    pub parts: Vec<(f64, Ink)>,
    /// Stands at the bar's end.
    pub label: Text,
    /// Whether it is the one to look at.
    pub is_stressed: bool,
}

pub(crate) struct TimeBars {
    pub bars: Vec<TimeBar>,
    /// The time that fills the width. It stays the same during a drag, so that the bars can be compared.
    pub longest: f64,
}

impl TimeBars {
    pub(super) fn height(&self) -> f64 {
        ROW_HEIGHT * self.bars.len() as f64
    }

    pub(super) fn alternative(&self) -> Text {
        let bar = |bar: &TimeBar| Text::joined([bar.name.clone(), bar.label.clone()], ", ");
        Text::joined(self.bars.iter().map(bar).collect::<Vec<_>>(), "; ")
    }

    /// They stand in the middle of the area's height.
    pub(super) fn draw(&self, pen: &mut Pen, area: Rect) {
        let typesetter = pen.typesetter;
        let bold = Font { bold: true, ..Font::plain(Ink::Text) };
        let name_width = |bar: &TimeBar| typesetter.width(&typesetter.words(&bar.name), bold);
        let names_width = self.bars.iter().map(name_width).fold(0.0, f64::max).min(0.45 * area.width());
        let track = area.inset(names_width + GAP, 0.0, LABEL_WIDTH, 0.0);
        let mut middle = area.centre().1 - (self.height() - ROW_HEIGHT) / 2.0;
        for bar in &self.bars {
            let font = if bar.is_stressed { bold } else { Font::plain(Ink::Muted) };
            let name = typesetter.words(&bar.name);
            pen.text(
                &name,
                (track.left - GAP, middle),
                typesetter.fitted(&name, font, names_width).aligned(HPos::Right),
            );
            let mut left = track.left;
            for &(time, ink) in bar.parts.iter().filter(|part| part.0 > 0.0) {
                let width = track.width() * time / self.longest;
                pen.fill(Rect::around((left + width / 2.0, middle), width - 1.0, BAR_HEIGHT), ink);
                left += width;
            }
            pen.text(&typesetter.words(&bar.label), (left + GAP - 2.0, middle), font);
            middle += ROW_HEIGHT;
        }
    }
}
