//! The things that a chart is made of.

use super::{Ink, Pen, Rect, Stroke, chart::Frame, font::Font, geometry::Xy, labels::Labels};
use esa_text::Text;

/// One thing in a chart, in the axes' units. It must lie within their ranges. An empty label is not drawn.
pub(crate) enum Layer {
    Line {
        points: Vec<Xy>,
        stroke: Stroke,
        label: Text,
    },
    Dot {
        at: Xy,
        ink: Ink,
        label: Text,
    },
    /// The large dot that the user drags along a curve.
    Handle {
        at: Xy,
        label: Text,
        can_drag: bool,
    },
    /// A dot whose label has its own background, for use over areas and crowds.
    Pin {
        at: Xy,
        label: Text,
    },
    Scatter {
        points: Vec<Xy>,
        ink: Ink,
    },
    /// A mean with the two ends of its interval.
    Interval {
        at: Xy,
        ends: [Xy; 2],
        ink: Ink,
        label: Text,
    },
    /// A shaded stretch of the x axis.
    Band {
        from: f64,
        to: f64,
        label: Text,
    },
    /// A place on the x axis.
    Upright {
        x: f64,
        ink: Ink,
        label: Text,
    },
    /// A filled shape.
    Area {
        outline: Vec<Xy>,
        ink: Ink,
    },
    /// A label to the right of its place, such as a bar's. Of one in several parts, only as many as fit are drawn.
    Beside {
        at: Xy,
        label: Text,
    },
    /// A label that stands on its place, such as a contour's.
    Tag {
        at: Xy,
        label: Text,
    },
}

/// A layer's label, which is placed once all layers are drawn.
pub(super) struct Label<'a> {
    pub text: &'a Text,
    pub font: Font,
    /// The places that it may stand beside, the best first, and how far from them.
    pub anchors: Vec<Xy>,
    pub gap: f64,
}

impl<'a> Label<'a> {
    fn new(text: &'a Text, ink: Ink, anchors: Vec<Xy>) -> Self {
        Self { text, font: Font::plain(ink), anchors, gap: 7.0 }
    }
}

impl Layer {
    /// A line with no label.
    pub fn line(points: Vec<Xy>, stroke: Stroke) -> Self {
        Self::Line { points, stroke, label: Text::NONE }
    }

    /// Draws all but the label, and gives that with the places where it may go.
    pub(super) fn draw(&self, pen: &mut Pen, frame: &Frame, labels: &mut Labels) -> Option<Label<'_>> {
        let Rect { top, bottom, .. } = frame.plot;
        match self {
            Self::Line { points, stroke, label } => {
                let line = frame.pixels(points);
                pen.line(&line, *stroke);
                labels.avoid(&line);
                let anchors = [0.2, 0.8, 0.5, 0.35, 0.65].iter().filter_map(|&share| point_along(&line, share));
                Some(Label::new(label, stroke.ink, anchors.collect()))
            }
            Self::Dot { at, ink, label } => {
                let at = *frame.pixels(&[*at]).first()?;
                pen.marker(at, 4.5, *ink);
                labels.reserve(Rect::around(at, 10.0, 10.0));
                Some(Label { gap: 9.0, ..Label::new(label, *ink, vec![at]) })
            }
            Self::Handle { at, label, can_drag } => {
                let (x, y) = *frame.pixels(&[*at]).first()?;
                pen.marker((x, y), 10.0, Ink::Esa);
                let arrows: &[f64] = if *can_drag { &[-1.0, 1.0] } else { &[] };
                for side in arrows {
                    pen.polygon(
                        &[(x + side * 7.5, y), (x + side * 2.0, y - 4.0), (x + side * 2.0, y + 4.0)],
                        Ink::Paper,
                    );
                }
                labels.reserve(Rect::around((x, y), 22.0, 22.0));
                Some(Label { text: label, font: Font::heading(Ink::Esa), anchors: vec![(x, y)], gap: 14.0 })
            }
            Self::Pin { at, label } => {
                let (x, y) = frame.pixel(*at);
                let font = Font::heading(Ink::Text);
                let words = pen.typesetter.words(label);
                let half = pen.typesetter.width(&words, font) / 2.0 + 4.0;
                let middle = if x + 12.0 + 2.0 * half < frame.plot.right { x + 12.0 + half } else { x - 12.0 - half };
                if !words.is_empty() {
                    pen.tag(&words, (middle, y), font);
                }
                pen.marker((x, y), 5.5, Ink::Text);
                None
            }
            Self::Scatter { points, ink } => {
                for (x, y) in frame.pixels(points) {
                    labels.avoid(&[(x, y); 2]);
                    pen.fill(Rect { left: x - 1.5, top: y - 1.5, right: x + 1.5, bottom: y + 1.5 }, *ink);
                }
                None
            }
            Self::Interval { at, ends, ink, label } => {
                let at = frame.pixel(*at);
                let [from, to] = ends.map(|end| frame.pixel(end));
                let cap = if ends[0].0 == ends[1].0 { (5.0, 0.0) } else { (0.0, 5.0) };
                pen.rule(from, to, *ink, 1.0);
                for (x, y) in [from, to] {
                    pen.rule((x - cap.0, y - cap.1), (x + cap.0, y + cap.1), *ink, 1.0);
                }
                pen.disc(at, 3.0, *ink);
                labels.avoid(&[from, to]);
                pen.text(&pen.typesetter.words(label), (to.0 + 6.0, at.1), Font::plain(*ink));
                None
            }
            Self::Band { from, to, label } => {
                let middle = frame.x(*from).midpoint(frame.x(*to));
                let anchors = [0.55, 0.45, 0.65, 0.35, 0.15].map(|down| (middle, top + down * (bottom - top)));
                Some(Label::new(label, Ink::Esa, anchors.into()))
            }
            Self::Upright { x, ink, label } => {
                let line = [(frame.x(*x), top), (frame.x(*x), bottom)];
                pen.line(&line, Stroke::dashed(*ink).width(1.0));
                labels.avoid(&line);
                Some(Label::new(
                    label,
                    *ink,
                    [1.0, 0.5, 0.0].map(|down| (line[0].0, top + down * (bottom - top))).into(),
                ))
            }
            Self::Area { outline, ink } => {
                let outline = frame.pixels(outline);
                pen.polygon(&outline, *ink);
                labels.avoid(&outline);
                None
            }
            Self::Beside { at, label } => {
                let (x, y) = frame.pixel(*at);
                let mut words = pen.typesetter.words(label);
                while pen.typesetter.width(&words, Font::plain(Ink::Text)) > frame.plot.right + 4.0 - x
                    && let Some(last_part) = words.rfind(" · ")
                {
                    words.truncate(last_part);
                }
                let font = pen.typesetter.fitted(&words, Font::plain(Ink::Text), frame.plot.right + 4.0 - x);
                // A label with no room beside its bar stands on the bar's end.
                let overhang = x + 6.0 + pen.typesetter.width(&words, font) - (frame.plot.right + 10.0);
                if overhang > 0.0 {
                    pen.tag(&words, (x + 3.0 + pen.typesetter.width(&words, font) / 2.0 - overhang, y), font);
                } else {
                    pen.text(&words, (x + 6.0, y), font);
                }
                None
            }
            Self::Tag { at, label } => {
                let (x, y) = frame.pixel(*at);
                pen.tag(&pen.typesetter.words(label), (x, y.min(bottom - 12.0)), Font::plain(Ink::Text));
                None
            }
        }
    }
}

/// The point of a left-to-right line at `share` of its width.
fn point_along(line: &[Xy], share: f64) -> Option<Xy> {
    let x = line.first()?.0 + share * (line.last()?.0 - line.first()?.0);
    let pair = line.windows(2).find(|pair| pair[0].0 < pair[1].0 && x <= pair[1].0)?;
    Some((x, pair[0].1 + (pair[1].1 - pair[0].1) * (x - pair[0].0) / (pair[1].0 - pair[0].0)))
}
