//! The few strokes that all pictures are made of.

use super::{
    FONTS, Ink, Rect, Theme, Typesetter,
    font::Font,
    geometry::{Coordinate, Xy, distance},
    image::Image,
};
use plotters::{
    prelude::*,
    style::text_anchor::{HPos, Pos, VPos},
};

/// Plotters takes whole coordinates, which makes curves wobble. So it draws this many times finer than the device,
/// and the canvas or SVG scales the result back.
pub const OVERSAMPLING: f64 = 4.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub fn solid(ink: Ink) -> Self {
        Self { ink, width: 2.0, dashed: false }
    }

    pub fn dashed(ink: Ink) -> Self {
        Self { dashed: true, ..Self::solid(ink) }
    }

    pub fn width(self, width: f64) -> Self {
        Self { width, ..self }
    }
}

enum Shape<'a> {
    Rect(Coordinate, Coordinate),
    Path(&'a [Coordinate]),
    Polygon(&'a [Coordinate]),
    Disc(Coordinate, u32),
    Image(&'a Image),
    Text(&'a str, Coordinate, &'a TextStyle<'a>),
}

/// Draws on one backend. It hides the backend's type, so that each picture is compiled once.
pub struct Pen<'a> {
    draw: Box<dyn FnMut(Shape, ShapeStyle) + 'a>,
    theme: Theme,
    pub(super) typesetter: Typesetter<'a>,
    /// Device pixels to a CSS pixel.
    ratio: f64,
    /// What the backend divides font sizes by.
    pub(super) font_shrink: f64,
    /// Whether the backend takes RGBA images, as the canvas does.
    pub takes_images: bool,
    /// While there is one, `fill` paints into it.
    image: Option<Image>,
}

impl<'a> Pen<'a> {
    pub fn new(backend: &'a mut impl DrawingBackend, theme: Theme, typesetter: Typesetter<'a>, ratio: f64) -> Self {
        // Neither backend has a failure that a picture could mend: one fills a string, the other a live canvas.
        let draw = Box::new(|shape: Shape, style: ShapeStyle| {
            let _ = match shape {
                Shape::Rect(from, to) => backend.draw_rect(from, to, &style, true),
                Shape::Path(points) => backend.draw_path(points.iter().copied(), &style),
                Shape::Polygon(points) => backend.fill_polygon(points.iter().copied(), &style),
                Shape::Image(image) => backend.blit_bitmap(image.corner, image.size, image.pixels.as_flattened()),
                Shape::Disc(centre, radius) => backend.draw_circle(centre, radius, &style, true),
                Shape::Text(text, at, font) => backend.draw_text(text, font, at),
            };
        });
        Self { draw, theme, typesetter, ratio, font_shrink: 1.0, takes_images: false, image: None }
    }

    /// Sends all that `fills` fills within `area` to the backend as one image, if it takes images.
    pub(super) fn as_one_image(&mut self, area: Rect, fills: &dyn Fn(&mut Self)) {
        self.image = self.takes_images.then(|| Image::new(self.device_pixels(area)));
        fills(self);
        if let Some(image) = self.image.take() {
            (self.draw)(Shape::Image(&image), WHITE.filled());
        }
    }

    /// Fills whole device pixels, at least one each way, so that edges are sharp.
    pub(super) fn fill(&mut self, rect: Rect, ink: Ink) {
        let corners = self.device_pixels(rect);
        let color = ink.color(self.theme);
        if let Some(image) = &mut self.image {
            return image.fill(corners, color);
        }
        let [from, to] = corners.map(|(x, y)| (x * OVERSAMPLING as i32, y * OVERSAMPLING as i32));
        (self.draw)(Shape::Rect(from, to), color.filled());
    }

    fn device_pixels(&self, rect: Rect) -> [Coordinate; 2] {
        let snap = |length: f64| (length * self.ratio + 0.5) as i32;
        let from = (snap(rect.left), snap(rect.top));
        [from, (snap(rect.right).max(from.0 + 1), snap(rect.bottom).max(from.1 + 1))]
    }

    /// `rect` with its edges on whole device pixels.
    pub(super) fn snapped(&self, rect: Rect) -> Rect {
        let [(left, top), (right, bottom)] =
            self.device_pixels(rect).map(|(x, y)| (f64::from(x) / self.ratio, f64::from(y) / self.ratio));
        Rect { left, top, right, bottom }
    }

    /// The nearest length of whole device pixels, and at least one.
    pub(super) fn whole_pixels(&self, length: f64) -> f64 {
        f64::from(((length * self.ratio + 0.5) as i32).max(1)) / self.ratio
    }

    /// A sharp outline just inside `rect`.
    pub(super) fn frame(&mut self, rect: Rect, ink: Ink, width: f64) {
        self.fill(Rect { right: rect.left + width, ..rect }, ink);
        self.fill(Rect { left: rect.right - width, ..rect }, ink);
        self.fill(Rect { bottom: rect.top + width, ..rect }, ink);
        self.fill(Rect { top: rect.bottom - width, ..rect }, ink);
    }

    /// A sharp horizontal or vertical line.
    pub(super) fn rule(&mut self, from: Xy, to: Xy, ink: Ink, width: f64) {
        let left = from.0.min(to.0) - width / 2.0;
        let top = from.1.min(to.1) - width / 2.0;
        let right = from.0.max(to.0) + width / 2.0;
        let bottom = from.1.max(to.1) + width / 2.0;
        self.fill(Rect { left, top, right, bottom }, ink);
    }

    pub(super) fn line(&mut self, points: &[Xy], stroke: Stroke) {
        if !stroke.dashed {
            let path: Vec<_> = points.iter().map(|&point| self.coordinate(point)).collect();
            let style = stroke.ink.color(self.theme).stroke_width(self.units(stroke.width) as u32);
            return (self.draw)(Shape::Path(&path), style);
        }
        for dash in dashes(points) {
            match dash[..] {
                // A level line has a hundred dashes, and a rectangle is the cheapest shape.
                [(left, y), (right, level)] if y == level && left < right => {
                    self.fill(
                        Rect { left, top: y - stroke.width / 2.0, right, bottom: y + stroke.width / 2.0 },
                        stroke.ink,
                    );
                }
                _ => self.line(&dash, Stroke { dashed: false, ..stroke }),
            }
        }
    }

    pub(super) fn polygon(&mut self, points: &[Xy], ink: Ink) {
        let outline: Vec<_> = points.iter().map(|&point| self.coordinate(point)).collect();
        (self.draw)(Shape::Polygon(&outline), ink.color(self.theme).filled());
    }

    /// Centred text on a background of its own, for use over other things.
    pub(super) fn tag(&mut self, text: &str, centre: Xy, font: Font) {
        let length = self.typesetter.width(text, font) + 8.0;
        let height = font.size + 5.0;
        let ground =
            if font.upward { Rect::around(centre, height, length) } else { Rect::around(centre, length, height) };
        self.fill(ground, Ink::Paper);
        self.text(text, centre, font.aligned(HPos::Center));
    }

    pub(super) fn disc(&mut self, centre: Xy, radius: f64, ink: Ink) {
        let shape = Shape::Disc(self.coordinate(centre), self.units(radius) as u32);
        (self.draw)(shape, ink.color(self.theme).filled());
    }

    /// A disc that stands out from whatever is under it.
    pub(super) fn marker(&mut self, centre: Xy, radius: f64, ink: Ink) {
        self.disc(centre, radius + 1.5, Ink::Paper);
        self.disc(centre, radius, ink);
    }

    /// `at` is halfway up the text.
    pub(super) fn text(&mut self, text: &str, at: Xy, font: Font) {
        let color = font.ink.color(self.theme);
        let size = f64::from(self.units(font.size)) * self.font_shrink;
        let weight = if font.bold { FontStyle::Bold } else { FontStyle::Normal };
        let turn = if font.upward { FontTransform::Rotate270 } else { FontTransform::None };
        let face = FontDesc::new(FontFamily::Name(FONTS), size, weight).transform(turn);
        let style = face.color(&color).pos(Pos::new(font.align, VPos::Center));
        let at = self.coordinate(at);
        (self.draw)(Shape::Text(text, at, &style), color.filled());
    }

    fn units(&self, length: f64) -> i32 {
        (length * self.ratio * OVERSAMPLING + 0.5) as i32
    }

    fn coordinate(&self, (x, y): Xy) -> Coordinate {
        (self.units(x), self.units(y))
    }
}

/// Cuts a line into dashes of 7 pixels with gaps of 4.
fn dashes(points: &[Xy]) -> Vec<Vec<Xy>> {
    let mut pieces = vec![points.first().copied().into_iter().collect::<Vec<_>>()];
    let mut left = 7.0;
    for pair in points.windows(2) {
        let mut from = pair[0];
        let to = pair[1];
        let mut length = distance(from, to);
        while length > left {
            from = (from.0 + (to.0 - from.0) * left / length, from.1 + (to.1 - from.1) * left / length);
            length -= left;
            pieces.last_mut().into_iter().for_each(|piece| piece.push(from));
            pieces.push(vec![from]);
            left = if pieces.len() % 2 == 0 { 4.0 } else { 7.0 };
        }
        left -= length;
        pieces.last_mut().into_iter().for_each(|piece| piece.push(to));
    }
    pieces.into_iter().step_by(2).collect()
}
