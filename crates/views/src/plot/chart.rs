//! The one routine that draws every chart.

use super::{
    Axis, Ink, Key, Layer, MENU_WIDTH, Mark, Pen, Rect, Typesetter,
    font::Font,
    geometry::{Xy, distance},
    labels::Labels,
};
use esa_text::Text;
use plotters::style::text_anchor::HPos;

pub(crate) struct Chart {
    pub x: Axis,
    /// Its label is the chart's heading.
    pub y: Axis,
    /// From back to front.
    pub layers: Vec<Layer>,
    /// Where each row of the picture's table is. With a y of NaN, a row is the whole height at its x.
    pub rows: Vec<Xy>,
}

/// A chart's place on the canvas, and with it the mapping from data to pixels.
pub(super) struct Frame<'a> {
    chart: &'a Chart,
    pub plot: Rect,
    y_ticks: Vec<(f64, String)>,
}

impl Frame<'_> {
    pub fn pixel(&self, (x, y): Xy) -> Xy {
        let Self { chart, plot, .. } = self;
        (plot.left + chart.x.share(x) * plot.width(), plot.bottom - chart.y.share(y) * plot.height())
    }

    pub fn x(&self, x: f64) -> f64 {
        self.pixel((x, self.chart.y.min)).0
    }

    /// As many as fit side by side.
    fn x_ticks(&self, typesetter: Typesetter) -> Vec<(f64, String)> {
        let width = |tick: &(f64, String)| typesetter.width(&tick.1, Font::plain(Ink::Muted));
        let collide =
            |a: &(f64, String), b: &(f64, String)| self.x(b.0) - self.x(a.0) < width(a).midpoint(width(b)) + 8.0;
        let mut ticks = self.chart.x.ticks((self.plot.width() / 50.0).min(10.0) as usize, typesetter.language);
        while ticks.windows(2).any(|pair| collide(&pair[0], &pair[1])) {
            ticks = ticks.into_iter().step_by(2).collect();
        }
        if let Some(end) = self.chart.x.end_tick(typesetter.language) {
            // The last label moves left to stay in the picture, so it needs its whole width.
            ticks.retain(|tick| self.x(end.0) - self.x(tick.0) >= width(&end) + width(tick) / 2.0);
            ticks.push(end);
        }
        ticks
    }

    pub fn pixels(&self, points: &[Xy]) -> Vec<Xy> {
        points.iter().map(|&point| self.pixel(point)).filter(|(x, y)| x.is_finite() && y.is_finite()).collect()
    }
}

impl Chart {
    /// A chart whose rows are told apart by their x alone.
    pub fn along(x: Axis, y: Axis, xs: &[f64], layers: Vec<Layer>) -> Self {
        Self { x, y, layers, rows: xs.iter().map(|&x| (x, f64::NAN)).collect() }
    }

    /// Whether something in the chart is drawn as `key` shows.
    pub(super) fn has(&self, key: &Key) -> bool {
        self.layers.iter().any(|layer| match (layer, key.mark) {
            (Layer::Line { stroke, .. }, Mark::Line | Mark::Dashes) => stroke.ink == key.ink,
            (Layer::Area { .. } | Layer::Band { .. }, Mark::Box) | (Layer::Dot { .. }, Mark::Dot) => true,
            _ => false,
        })
    }

    /// Takes the figures off its dots.
    pub fn remove_dot_labels(&mut self) {
        for layer in &mut self.layers {
            if let Layer::Dot { label, .. } | Layer::Pin { label, .. } = layer {
                *label = Text::NONE;
            }
        }
    }

    /// The heading and the labels.
    pub(super) fn alternative(&self) -> Text {
        let labels = self.layers.iter().filter_map(|layer| match layer {
            Layer::Line { label, .. }
            | Layer::Dot { label, .. }
            | Layer::Handle { label, .. }
            | Layer::Pin { label, .. }
            | Layer::Beside { label, .. }
            | Layer::Interval { label, .. } => Some(label),
            _ => None,
        });
        Text::joined([&self.y.label].into_iter().chain(labels).cloned().collect::<Vec<_>>(), ", ")
    }

    pub(super) fn row_at(&self, area: Rect, pointer: Xy, typesetter: Typesetter) -> Option<usize> {
        let frame = self.frame(area, typesetter);
        let away = |row: usize| match frame.pixel(self.rows[row]) {
            (x, y) if y.is_nan() => (x - pointer.0).abs(),
            pixel => distance(pixel, pointer),
        };
        (0..self.rows.len()).min_by(|&a, &b| away(a).total_cmp(&away(b)))
    }

    pub(super) fn draw(&self, pen: &mut Pen, area: Rect, cursor: Option<usize>) {
        let frame = self.frame(area, pen.typesetter);
        let Rect { top, bottom, .. } = frame.plot;
        for layer in &self.layers {
            if let Layer::Band { from, to, .. } = *layer {
                pen.fill(Rect { left: frame.x(from), right: frame.x(to), top, bottom }, Ink::EsaTint);
            }
        }
        self.draw_axes(pen, area, &frame);
        let mut labels = Labels::within(frame.plot);
        let captions: Vec<_> = self.layers.iter().filter_map(|layer| layer.draw(pen, &frame, &mut labels)).collect();
        // The front layers have the fewest places to choose from, so they choose first.
        for label in captions.into_iter().rev().filter(|label| !label.text.is_none()) {
            labels.place(pen, &pen.typesetter.words(label.text), label.font, &label.anchors, label.gap);
        }
        if let Some(&row) = cursor.and_then(|row| self.rows.get(row)) {
            self.draw_cursor(pen, &frame, row);
        }
    }

    fn frame(&self, area: Rect, typesetter: Typesetter) -> Frame<'_> {
        let below = if self.x.ends.is_some() { 60.0 } else { 42.0 };
        let y_ticks = self.y.ticks(((area.height() - below - 28.0) / 28.0).min(7.0) as usize, typesetter.language);
        let width = |tick: &(f64, String)| typesetter.width(&tick.1, Font::plain(Ink::Muted));
        let widest = y_ticks.iter().map(width).fold(30.0, f64::max).min(0.45 * area.width());
        Frame { chart: self, plot: area.inset(widest + 9.0, 28.0, 10.0, below), y_ticks }
    }

    /// There are no grid lines, because they would run through the labels.
    fn draw_axes(&self, pen: &mut Pen, area: Rect, frame: &Frame) {
        let typesetter = pen.typesetter;
        let plot = frame.plot;
        let font = Font::plain(Ink::Muted);
        let heading = typesetter.words(&self.y.label);
        let heading_font = typesetter.fitted(&heading, Font::heading(Ink::Text), area.width() - MENU_WIDTH);
        pen.text(&heading, (area.left, area.top + 10.0), heading_font);

        pen.rule((plot.left, plot.top), (plot.left, plot.bottom), Ink::Rule, 1.0);
        for (value, words) in &frame.y_ticks {
            let (_, y) = frame.pixel((self.x.min, *value));
            pen.rule((plot.left - 4.0, y), (plot.left, y), Ink::Muted, 1.0);
            let fitted = typesetter.fitted(words, font, plot.left - 8.0 - area.left);
            pen.text(words, (plot.left - 8.0, y), fitted.aligned(HPos::Right));
        }

        let centred = font.aligned(HPos::Center);
        let write_centred = |pen: &mut Pen, words: &str, (x, y): Xy, font: Font| {
            pen.text(words, (x.min(area.right - typesetter.width(words, font) / 2.0), y), font);
        };
        pen.rule((plot.left, plot.bottom), (plot.right, plot.bottom), Ink::Muted, 1.0);
        for (value, words) in frame.x_ticks(typesetter) {
            let x = frame.x(value);
            pen.rule((x, plot.bottom), (x, plot.bottom + 4.0), Ink::Muted, 1.0);
            write_centred(pen, &words, (x, plot.bottom + 14.0), centred);
        }
        let caption = typesetter.words(&self.x.label);
        let caption_font = typesetter.fitted(&caption, centred, area.width());
        write_centred(pen, &caption, (plot.centre().0, plot.bottom + 32.0), caption_font);

        if let Some([(left, left_ink), (right, right_ink)]) = &self.x.ends {
            let [left, right] = [format!("← {}", typesetter.words(left)), format!("{} →", typesetter.words(right))];
            let font = typesetter.fitted(&format!("{left}   {right}"), font, area.width());
            let y = plot.bottom + 50.0;
            pen.text(&left, (area.left, y), Font { ink: *left_ink, ..font });
            pen.text(&right, (area.right, y), Font { ink: *right_ink, ..font.aligned(HPos::Right) });
        }
    }

    fn draw_cursor(&self, pen: &mut Pen, frame: &Frame, row: Xy) {
        if !row.1.is_nan() {
            pen.marker(frame.pixel(row), 5.0, Ink::Text);
            return pen.disc(frame.pixel(row), 3.0, Ink::Paper);
        }
        let x = frame.x(row.0);
        pen.rule((x, frame.plot.top), (x, frame.plot.bottom), Ink::Muted, 1.0);
        for layer in &self.layers {
            if let Layer::Line { points, stroke, .. } = layer
                && let Some(&point) = points.iter().find(|point| point.0 == row.0 && !point.1.is_nan())
            {
                pen.marker(frame.pixel(point), 3.0, stroke.ink);
            }
        }
    }
}
