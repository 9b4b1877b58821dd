use super::{Chart, Ink, Pen, RackDrawing, Rect, Stroke, Theme, pen::Xy};
use crate::{
    table::Table,
    text::{Language, Text, format, text},
};
use serde::Serialize;

/// A narrower picture shows one chart at a time, and stacks its racks if it has the height. The page's styles change
/// at the same width.
const SIDE_BY_SIDE: f64 = 540.0;
const GAP: Xy = (22.0, 10.0);

#[allow(clippy::large_enum_variant, reason = "a picture has at most four")]
pub(crate) enum Panel {
    Chart(Chart),
    Rack(RackDrawing),
}

#[cfg(test)]
impl Panel {
    /// Whether drawing it makes a shape that drawing its bare frame does not.
    pub fn shows_data(&self) -> bool {
        let shapes = |draw: &dyn Fn(&mut Pen)| {
            let mut svg = String::new();
            let mut backend = plotters::prelude::SVGBackend::with_string(&mut svg, (2400, 1600));
            draw(&mut Pen::new(&mut backend, Theme::Light, &crate::text::english, 1.0));
            drop(backend);
            svg.matches('<').count()
        };
        let area = Rect::sized((600.0, 400.0));
        match self {
            Self::Chart(chart) => {
                let bare = Chart::along(chart.x.clone(), chart.y.clone(), &[], Vec::new());
                let gridless = chart.layers.iter().any(|layer| matches!(layer, super::Layer::Beside { .. }));
                gridless || shapes(&|pen| chart.draw(pen, area, None)) > shapes(&|pen| bare.draw(pen, area, None))
            }
            Self::Rack(rack) => shapes(&|pen| rack.draw(pen, area)) > 12,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Line,
    Dashes,
    Dot,
    Box,
}

/// An entry of the legend.
pub(crate) struct Key {
    pub label: Text,
    pub mark: Mark,
    pub ink: Ink,
}

impl Key {
    pub fn new(label: Text, mark: Mark, ink: Ink) -> Self {
        Self { label, mark, ink }
    }

    pub fn line(label: Text, stroke: Stroke) -> Self {
        Self::new(label, if stroke.dashed { Mark::Dashes } else { Mark::Line }, stroke.ink)
    }
}

/// A figure with all that goes with it. On the page only the panels are canvas; the words are HTML.
#[derive(Default)]
pub struct Picture {
    pub title: Text,
    /// What the picture says, from its numbers.
    pub reading: Text,
    /// The inputs, so that an export stands on its own.
    pub parameters: Text,
    pub(crate) legend: Vec<Key>,
    pub(crate) panels: Vec<Panel>,
    pub table: Table,
    /// The table's columns that become settings when a row is picked.
    pub picks: Vec<&'static str>,
    /// The row that stands for the present inputs.
    pub current: Option<usize>,
}

/// What the page shows around a picture's canvas.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Caption<'a> {
    title: &'a Text,
    reading: &'a Text,
    alternative: Text,
    /// Each key's label, mark and CSS colour, and for each of `charts` whether it has that key.
    legend: Vec<(&'a Text, Mark, String, Vec<bool>)>,
    panels: usize,
    /// The charts' names, if a narrow picture must choose one.
    charts: Vec<&'a Text>,
    rows: usize,
    current: Option<usize>,
    pickable: bool,
}

impl Picture {
    pub fn caption(&self, theme: Theme) -> Caption<'_> {
        Caption {
            title: &self.title,
            reading: &self.reading,
            alternative: self.alternative(),
            legend: self
                .legend
                .iter()
                .map(|key| {
                    (&key.label, key.mark, key.ink.css(theme), self.charts().map(|chart| chart.has(key)).collect())
                })
                .collect(),
            panels: self.panels.len(),
            charts: self.charts().map(|chart| chart.y.name()).filter(|_| self.panels.len() > 1).collect(),
            rows: self.table.rows,
            current: self.current,
            pickable: !self.picks.is_empty(),
        }
    }

    /// The settings that move the inputs to a row.
    pub fn pick(&self, row: usize) -> Vec<(&'static str, String)> {
        let setting = |&key: &&'static str| Some((key, format::plain(*self.table.values(key).get(row)?, 7)));
        self.picks.iter().filter_map(setting).collect()
    }

    /// `chosen` is the chart to show if the area is narrow.
    pub fn draw(&self, pen: &mut Pen, area: Rect, chosen: Option<usize>, cursor: Option<usize>) {
        for (panel, area) in self.layout(area, chosen) {
            match panel {
                Panel::Chart(chart) => chart.draw(pen, area, cursor),
                Panel::Rack(rack) => rack.draw(pen, area),
            }
        }
    }

    /// Whether this picture is all racks, and drawn just as `other` is. Charts change with nearly every input.
    pub fn looks_like(&self, other: &Self) -> bool {
        let same = |pair: (&Panel, &Panel)| matches!(pair, (Panel::Rack(one), Panel::Rack(other)) if one == other);
        self.panels.len() == other.panels.len() && self.panels.iter().zip(&other.panels).all(same)
    }

    /// The picture in words, for those who cannot see it.
    fn alternative(&self) -> Text {
        let panels = self.panels.iter().map(|panel| match panel {
            Panel::Chart(chart) => chart.alternative(),
            Panel::Rack(rack) => Text::joined([rack.heading.clone(), rack.note.clone()], ", "),
        });
        let sentence = |words: Text| text!("as-sentence", words);
        let opening = [sentence(self.title.clone()), self.reading.clone()];
        Text::sentences(opening.into_iter().chain(panels.map(sentence)).collect::<Vec<_>>())
    }

    /// The table row nearest `pointer`, in the panel where the gesture began.
    pub fn row_at(
        &self,
        area: Rect,
        chosen: Option<usize>,
        start: Xy,
        pointer: Xy,
        language: Language,
    ) -> Option<usize> {
        match self.layout(area, chosen).find(|(_, area)| area.contains(start))? {
            (Panel::Chart(chart), area) => chart.row_at(area, pointer, language),
            (Panel::Rack(_), _) => None,
        }
    }

    /// For a picture that begins with a rack: the rack's face, and its depot.
    pub fn rack_place(&self, area: Rect) -> Option<(Rect, Xy)> {
        let (Panel::Rack(rack), area) = self.layout(area, None).next()? else { return None };
        Some((rack.face(area), rack.depot(area)))
    }

    pub(crate) fn charts(&self) -> impl Iterator<Item = &Chart> {
        self.panels.iter().filter_map(|panel| if let Panel::Chart(chart) = panel { Some(chart) } else { None })
    }

    /// Two panels share a row, and four make a square. Of three, the first gets the most room.
    fn layout(&self, area: Rect, chosen: Option<usize>) -> impl Iterator<Item = (&Panel, Rect)> {
        let narrow = area.width() < SIDE_BY_SIDE;
        let alone =
            chosen.filter(|_| narrow && self.charts().count() > 1).and_then(|index| self.panels.get(index..=index));
        let panels = alone.unwrap_or(&self.panels);
        let edges: &[f64] = match panels.len() {
            _ if narrow && area.height() > 300.0 => &[0.0, 1.0],
            2 | 4 => &[0.0, 0.5, 1.0],
            3 => &[0.0, 0.46, 0.73, 1.0],
            _ => &[0.0, 1.0],
        };
        let (across, gap) = (edges.len() - 1, if narrow { (6.0, GAP.1) } else { GAP });
        let pitch = (area.height() + gap.1) / panels.len().div_ceil(across) as f64;
        panels.iter().enumerate().map(move |(index, panel)| {
            let [left, right] = [0, 1].map(|edge| area.left + edges[index % across + edge] * (area.width() + gap.0));
            let top = area.top + (index / across) as f64 * pitch;
            (panel, Rect { left, top, right: right - gap.0, bottom: top + pitch - gap.1 })
        })
    }
}
