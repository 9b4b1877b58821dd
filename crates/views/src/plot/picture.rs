use super::{
    Chart, Halls, Ink, Loop, Pen, RackDrawing, Rect, Stroke, Theme, TimeBars, TripBars, Typesetter, geometry::Xy,
};
use esa_text::{Text, format, table::Table, text};
use serde::Serialize;

/// A narrower picture shows one chart at a time, and stacks its racks if it has the height. The page's styles change
/// at the same width.
const SIDE_BY_SIDE: f64 = 540.0;
const GAP: Xy = (22.0, 10.0);

#[allow(clippy::large_enum_variant, reason = "a picture has at most four")]
pub(crate) enum Panel {
    Chart(Chart),
    Rack(RackDrawing),
    Bars(TripBars),
    Times(TimeBars),
    Halls(Halls),
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Line,
    Dashes,
    Dot,
    Box,
    Frame,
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
    /// Whose result it shows, unless it rests on the paper's model.
    pub(crate) other_source: Option<Text>,
    pub(crate) legend: Vec<Key>,
    pub(crate) panels: Vec<Panel>,
    /// Whether the first panel takes the whole width, with the others in a row below it. Otherwise they form a grid,
    /// unless the picture is narrow and has one rack.
    pub(crate) has_main_panel: bool,
    pub table: Table,
    /// The table's columns that become settings when a row is picked.
    pub picks: Vec<&'static str>,
    /// The row that stands for the present inputs.
    pub current: Option<usize>,
    /// The rows in which our figure differs from the paper's.
    pub(crate) disputed: Vec<usize>,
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
    disputed: &'a [usize],
    pickable: bool,
    /// If a crane repeats a trip: the seconds of one loop, and the share of it at which a still picture stands.
    #[serde(rename = "loop")]
    repeated_trip: Option<(f64, f64)>,
}

impl Picture {
    pub fn source(&self) -> Text {
        self.other_source.clone().unwrap_or(text!("source-paper"))
    }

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
            charts: self.charts().map(|chart| chart.y.name()).filter(|_| self.offers_charts()).collect(),
            rows: self.table.rows,
            current: self.current,
            disputed: &self.disputed,
            pickable: !self.picks.is_empty(),
            repeated_trip: self.racks().find_map(|rack| Some((rack.repeated_trip.as_ref()?.seconds(), Loop::STILL))),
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
                Panel::Bars(bars) => bars.draw(pen, area),
                Panel::Times(times) => times.draw(pen, area),
                Panel::Halls(halls) => halls.draw(pen, area),
            }
        }
    }

    /// What moves in the picture, at this share of its loop. The page draws it on a canvas of its own.
    pub fn draw_loop(&self, pen: &mut Pen, area: Rect, share: f64) {
        for (panel, area) in self.layout(area, None) {
            if let Panel::Rack(rack) = panel {
                rack.draw_loop(pen, area, share);
            }
        }
    }

    /// Without the sentence and the figures that state its answer.
    pub(crate) fn without_answer(mut self) -> Self {
        for panel in &mut self.panels {
            if let Panel::Chart(chart) = panel {
                chart.remove_dot_labels();
            }
        }
        Self { reading: Text::NONE, ..self }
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
            Panel::Rack(rack) => rack.alternative(),
            Panel::Bars(bars) => bars.alternative(),
            Panel::Times(times) => times.alternative(),
            Panel::Halls(halls) => halls.alternative(),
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
        typesetter: Typesetter,
    ) -> Option<usize> {
        match self.layout(area, chosen).into_iter().find(|(_, area)| area.contains(start))? {
            (Panel::Chart(chart), area) => chart.row_at(area, pointer, typesetter),
            _ => None,
        }
    }

    /// For a picture that begins with a rack: the rack's face, and its depot.
    pub fn rack_place(&self, area: Rect) -> Option<(Rect, Xy)> {
        let (Panel::Rack(rack), area) = *self.layout(area, None).first()? else { return None };
        Some((rack.face(area), rack.depot(area)))
    }

    pub(crate) fn charts(&self) -> impl Iterator<Item = &Chart> {
        self.panels.iter().filter_map(|panel| if let Panel::Chart(chart) = panel { Some(chart) } else { None })
    }

    pub(crate) fn racks(&self) -> impl Iterator<Item = &RackDrawing> {
        self.panels.iter().filter_map(|panel| if let Panel::Rack(rack) = panel { Some(rack) } else { None })
    }

    fn offers_charts(&self) -> bool {
        !self.has_main_panel && self.charts().count() > 1
    }

    fn layout(&self, area: Rect, chosen: Option<usize>) -> Vec<(&Panel, Rect)> {
        let is_narrow = area.width() < SIDE_BY_SIDE;
        if let Some(panel) =
            chosen.filter(|_| is_narrow && self.offers_charts()).and_then(|index| self.panels.get(index))
        {
            return vec![(panel, area)];
        }
        if let [main, others @ ..] = &self.panels[..]
            && (self.has_main_panel || is_narrow && self.racks().count() == 1)
            && !others.is_empty()
        {
            let below = match others {
                [Panel::Bars(bars)] => bars.height(),
                [Panel::Times(times)] => times.height(),
                _ => 0.4 * area.height(),
            };
            let mut places = vec![(main, area.inset(0.0, 0.0, 0.0, below + GAP.1))];
            places.extend(grid(others, Rect { top: area.bottom - below, ..area }, false));
            return places;
        }
        grid(&self.panels, area, is_narrow && area.height() > 300.0)
    }
}

/// Two panels share a row, and four make a square. Of three, the first gets the most room.
fn grid(panels: &[Panel], area: Rect, is_stacked: bool) -> Vec<(&Panel, Rect)> {
    let edges: &[f64] = match panels.len() {
        2 | 4 if !is_stacked => &[0.0, 0.5, 1.0],
        3 if !is_stacked => &[0.0, 0.46, 0.73, 1.0],
        _ => &[0.0, 1.0],
    };
    let across = edges.len() - 1;
    let gap = if area.width() < SIDE_BY_SIDE { (6.0, GAP.1) } else { GAP };
    let pitch = (area.height() + gap.1) / panels.len().div_ceil(across) as f64;
    let place = |index: usize| {
        let [left, right] = [0, 1].map(|edge| area.left + edges[index % across + edge] * (area.width() + gap.0));
        let top = area.top + (index / across) as f64 * pitch;
        Rect { left, top, right: right - gap.0, bottom: top + pitch - gap.1 }
    };
    panels.iter().zip((0..).map(place)).collect()
}
