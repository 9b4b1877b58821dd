//! A picture with its title, reading, legend, parameters and source, to take away.

use super::{
    Ink, Key, Mark, OVERSAMPLING, Pen, Picture, Rect, Stroke, Theme, Typesetter, font::Font, geometry::Xy, rack::Loop,
};
use esa_explorer::internal::VERSION;
use esa_text::{Language, Text, text};
use plotters::prelude::SVGBackend;

/// 16:9. A PNG has twice as many pixels each way.
pub const SLIDE: Xy = (960.0, 540.0);
const MARGIN: f64 = 28.0;
/// The font that shows an SVG file may be so much wider than we estimate.
const WIDEST_FONT: f64 = 1.1;

impl Picture {
    pub fn draw_slide(&self, pen: &mut Pen) {
        let typesetter = pen.typesetter;
        pen.fill(Rect::sized(SLIDE), Ink::Paper);
        let mut area = Rect::sized(SLIDE).inset(MARGIN, MARGIN, MARGIN, MARGIN / 2.0);
        for (text, font) in [
            (&self.title, Font { size: 20.0, ..Font::heading(Ink::Text) }),
            (&self.reading, Font { size: 14.0, ..Font::plain(Ink::Text) }),
        ] {
            for line in typesetter.wrap(&typesetter.words(text), font, area.width() / WIDEST_FONT) {
                pen.text(&line, (area.left, area.top), font);
                area.top += 1.35 * font.size;
            }
        }
        let small = Font::plain(Ink::Muted);
        let footer = Text::sentences([self.parameters.clone(), self.source(), text!("made-with", version = VERSION)]);
        for line in typesetter.wrap(&typesetter.words(&footer), small, area.width() / WIDEST_FONT).iter().rev() {
            pen.text(line, (area.left, area.bottom - 4.0), small);
            area.bottom -= 16.0;
        }
        let legend = flow(&self.legend, area.width(), typesetter);
        area.bottom -= 18.0 * legend.last().map_or(0.0, |(_, (_, row))| row + 1.0) + 8.0;
        for (key, (x, row)) in legend {
            draw_key(pen, key, (area.left + x, area.bottom + 14.0 + 18.0 * row));
        }
        self.draw(pen, area, None, None);
        self.draw_loop(pen, area, Loop::STILL);
    }

    pub fn svg(&self, language: Language) -> String {
        const RATIO: f64 = 2.0;
        let size = |scale: f64| ((SLIDE.0 * scale) as u32, (SLIDE.1 * scale) as u32);
        let mut svg = String::new();
        {
            let mut backend = SVGBackend::with_string(&mut svg, size(RATIO * OVERSAMPLING));
            let mut pen = Pen::new(&mut backend, Theme::Light, Typesetter::estimating(language), RATIO);
            pen.font_shrink = 1.24;
            self.draw_slide(&mut pen);
        }
        // The view box keeps the fine coordinates, and the image gets its true size.
        let attributes = |(width, height)| format!("width=\"{width}\" height=\"{height}\"");
        svg.replacen(&attributes(size(RATIO * OVERSAMPLING)), &attributes(size(1.0)), 1)
    }
}

/// Each key with its offset and its row.
fn flow<'a>(legend: &'a [Key], width: f64, typesetter: Typesetter) -> Vec<(&'a Key, Xy)> {
    let mut x = 0.0;
    let mut row = 0.0;
    let place = |Key { label, .. }: &Key| {
        let needed = WIDEST_FONT * typesetter.width(&typesetter.words(label), Font::plain(Ink::Text)) + 40.0;
        if x + needed > width {
            (x, row) = (0.0, row + 1.0);
        }
        x += needed;
        (x - needed, row)
    };
    legend.iter().zip(legend.iter().map(place)).collect()
}

fn draw_key(pen: &mut Pen, key: &Key, (x, y): Xy) {
    match key.mark {
        Mark::Line => pen.line(&[(x, y), (x + 18.0, y)], Stroke::solid(key.ink)),
        Mark::Dashes => pen.line(&[(x, y), (x + 18.0, y)], Stroke::dashed(key.ink)),
        Mark::Dot => pen.disc((x + 12.0, y), 4.5, key.ink),
        Mark::Box => pen.fill(Rect::around((x + 12.0, y), 12.0, 12.0), key.ink),
        Mark::Frame => pen.frame(Rect::around((x + 12.0, y), 12.0, 12.0), key.ink, 1.5),
    }
    pen.text(&pen.typesetter.words(&key.label), (x + 23.0, y), Font::plain(Ink::Text));
}
