use super::Ink;
use esa_text::{Language, Text, format, table::Format, text};
use plotters::coord::{ranged1d::Ranged, types::RangedCoordf64};

/// A chart's axis. Its range is never empty, which plotters' tick search needs.
#[derive(Clone)]
pub(crate) struct Axis {
    pub label: Text,
    pub(super) min: f64,
    pub(super) max: f64,
    format: Format,
    logarithmic: bool,
    /// Names in place of the numbers 0, 1, 2, …, on an axis that runs downward.
    names: Vec<Text>,
    /// For an x axis: what gets worse toward its left end and toward its right end.
    pub ends: Option<[(Text, Ink); 2]>,
}

impl Axis {
    /// From the least to the greatest of `values`, leaving out NaN.
    pub fn spanning(label: Text, format: Format, values: &[f64]) -> Self {
        let min = values.iter().copied().fold(f64::NAN, f64::min);
        let max = values.iter().copied().fold(f64::NAN, f64::max);
        let (min, max) = if min.is_finite() && max.is_finite() { (min, max) } else { (0.0, 1.0) };
        let least_span = match format {
            Format::Count => 1.0,
            Format::Percent => 1e-4,
            _ if max == 0.0 => 1e-4,
            // Six figures then tell the ticks apart.
            _ => 1e-4 * max.abs(),
        };
        let max = if max - min < least_span { min + least_span.max(0.01 * max.abs()) } else { max };
        Self { label, min, max, format, logarithmic: false, names: Vec::new(), ends: None }
    }

    /// The label without its unit or scale, which messages add around their argument `label`.
    pub fn name(&self) -> &Text {
        let mut name = &self.label;
        while let Text::Message { values, .. } = name
            && let Some(("label", inner)) = values.first()
        {
            name = inner;
        }
        name
    }

    /// Rows from top to bottom.
    pub fn naming(label: Text, names: Vec<Text>) -> Self {
        let min = names.len().max(1) as f64 - 0.5;
        let max = -0.5;
        Self { label, min, max, format: Format::Count, logarithmic: false, names, ends: None }
    }

    /// With room for labels on both sides, as shares of the span. Values that are all positive get no room below zero.
    pub fn padded(self, below: f64, above: f64) -> Self {
        if self.logarithmic {
            let grown = |share: f64| libm::exp(share * libm::log(self.max / self.min));
            return Self { min: self.min / grown(below), max: self.max * grown(above), ..self };
        }
        let span = self.max - self.min;
        let floor = if self.min >= 0.0 { 0.0 } else { f64::NEG_INFINITY };
        Self { min: (self.min - below * span).max(floor), max: self.max + above * span, ..self }
    }

    /// Reaches down far enough to span `share` of its top, so that a trifling change does not fill the chart.
    pub fn spanning_at_least(self, share: f64) -> Self {
        Self { min: self.min.min(self.max * (1.0 - share)), ..self }
    }

    /// On a logarithmic scale, if the values are positive and far enough apart to need one.
    pub fn logarithmic(self) -> Self {
        if self.min > 0.0 && self.max > 8.0 * self.min {
            return Self { logarithmic: true, label: text!("axis-logarithmic", label = self.label), ..self };
        }
        self
    }

    /// Where `value` lies, from 0 to 1 within the range.
    pub fn share(&self, value: f64) -> f64 {
        if self.logarithmic {
            libm::log(value / self.min) / libm::log(self.max / self.min)
        } else {
            (value - self.min) / (self.max - self.min)
        }
    }

    /// At most about `most` round values, with their text.
    pub fn ticks(&self, most: usize, language: Language) -> Vec<(f64, String)> {
        if self.min > self.max {
            return self.names.iter().zip(0..).map(|(name, row)| (f64::from(row), language(name))).collect();
        }
        let values = if self.logarithmic {
            self.ratio_ticks(most)
        } else {
            RangedCoordf64::from(self.min..self.max).key_points(most.max(3))
        };
        let whole_enough = |value: &f64| self.format != Format::Count || (value - value.round()).abs() < 1e-9;
        let values: Vec<f64> = values.into_iter().filter(whole_enough).collect();
        let scale = if self.format == Format::Percent { 100.0 } else { 1.0 };
        // Evenly spaced ticks all get the decimals that their step needs.
        let step = values.windows(2).next().filter(|_| !self.logarithmic).map(|pair| pair[1] - pair[0]);
        let text = |value: f64| {
            let places =
                step.map_or(format::needed_places(scale * value, 6), |step| format::needed_places(scale * step, 2));
            if self.format == Format::Percent {
                format::percent_to(value, places)
            } else {
                format::fixed(value, places)
            }
        };
        values.into_iter().map(|value| (value, language(&text(value)))).collect()
    }

    /// An axis whose ends are explained also has a tick at its top.
    pub(super) fn end_tick(&self, language: Language) -> Option<(f64, String)> {
        self.ends.as_ref().map(|_| (self.max, language(&self.format.show(self.max))))
    }

    fn ratio_ticks(&self, most: usize) -> Vec<f64> {
        let within = |multiples: &[f64]| -> Vec<f64> {
            let all = (-18..15).flat_map(|power| multiples.iter().map(move |multiple| multiple * 10f64.powi(power)));
            all.filter(|value| (self.min * 0.999..=self.max * 1.001).contains(value)).collect()
        };
        let fine = within(&[1.0, 2.0, 5.0]);
        let decades = within(&[1.0]);
        if fine.len() <= most + 1 || decades.len() < 2 {
            return fine;
        }
        decades.iter().copied().step_by(decades.len().div_ceil(most + 1)).collect()
    }
}
