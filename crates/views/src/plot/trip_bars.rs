//! Trip times side by side, each as a bar of its two parts.

use super::{Ink, Pen, Rect, font::Font};
use esa_text::Text;
use plotters::style::text_anchor::HPos;

const ROW_HEIGHT: f64 = 41.0;
const BAR_HEIGHT: f64 = 19.0;

pub(crate) struct TripBar {
    pub name: Text,
    pub ink: Ink,
    /// Each part's time, and its label.
    pub out_and_back: (f64, Text),
    pub empty_leg: (f64, Text),
}

pub(crate) struct TripBars {
    pub bars: Vec<TripBar>,
    /// The time that fills the width. It stays the same during a drag, so that the bars can be compared.
    pub longest: f64,
}

impl TripBars {
    pub(super) fn height(&self) -> f64 {
        ROW_HEIGHT * self.bars.len() as f64
    }

    pub(super) fn alternative(&self) -> Text {
        let bar =
            |bar: &TripBar| Text::joined([bar.name.clone(), bar.out_and_back.1.clone(), bar.empty_leg.1.clone()], ", ");
        Text::joined(self.bars.iter().map(bar).collect::<Vec<_>>(), "; ")
    }

    pub(super) fn draw(&self, pen: &mut Pen, area: Rect) {
        for (bar, row) in self.bars.iter().zip(0..) {
            let top = area.top + f64::from(row) * ROW_HEIGHT;
            self.draw_bar(pen, bar, Rect { top, bottom: top + ROW_HEIGHT - 2.0, ..area });
        }
    }

    fn draw_bar(&self, pen: &mut Pen, bar: &TripBar, row: Rect) {
        let typesetter = pen.typesetter;
        let [name, out_and_back, empty_leg] =
            [&bar.name, &bar.out_and_back.1, &bar.empty_leg.1].map(|text| typesetter.words(text));
        let x = |time: f64| row.left + row.width() * time / self.longest;
        let first_part = Rect { top: row.bottom - BAR_HEIGHT, right: x(bar.out_and_back.0), ..row };
        let second_part =
            Rect { left: first_part.right + 1.0, right: x(bar.out_and_back.0 + bar.empty_leg.0), ..first_part };
        pen.fill(first_part, Ink::DepotLegs);
        pen.fill(second_part, Ink::Between);

        // A bar too short for its label has it beside it.
        let font = Font::plain(Ink::Paper);
        let middle = first_part.centre().1;
        if typesetter.width(&out_and_back, font) + 10.0 <= first_part.width() {
            pen.text(&out_and_back, (first_part.left + 6.0, middle), font);
        } else {
            pen.text(&out_and_back, (second_part.right + 6.0, middle), Font::plain(Ink::DepotLegs));
        }

        let line = format!("{name}   {empty_leg}");
        let name_font = typesetter.fitted(&line, Font::heading(bar.ink), row.width());
        let leg_font = Font { size: name_font.size - 1.0, ..Font::plain(Ink::Between) };
        pen.text(&name, (row.left, row.top + 10.0), name_font);
        pen.text(&empty_leg, (row.right, row.top + 10.0), leg_font.aligned(HPos::Right));
    }
}
