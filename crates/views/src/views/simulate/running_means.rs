//! The course of a run: the saving with its narrowing interval, and the two means.

use super::{Playback, model_caveat};
use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Mark, Panel, Picture, Stroke},
    settings::all::POLICY,
    views::charts::{parameters, time_axis},
};
use esa_explorer::internal::model::WarehouseExt;
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

impl Playback {
    /// A third panel shows the loads outside the ESA, if there have been any.
    pub fn running_means(&self) -> Picture {
        let twins = &self.twins;
        let table = self.history();
        let cycles = table.values("cycles");
        let span = [cycles.first().copied().unwrap_or(1.0), twins.cycles.max(1000.0)];
        let x_label = if twins.event.is_some() { text!("axis-cycles-since") } else { text!("cycles-done") };
        let x = Axis::spanning(x_label, Format::Count, &span).logarithmic();

        let mut charts = vec![self.saving_chart(&table, x.clone(), span), self.means_chart(&table, x.clone(), span)];
        let outside = table.values("loadsOutside");
        if outside.iter().any(|&loads| loads > 0.0) {
            let y = Axis::spanning(text!("axis-loads-outside"), Format::Count, &[outside, &[0.0]].concat());
            let line = Layer::line(table.points("cycles", "loadsOutside"), Stroke::solid(Ink::Text));
            charts.push(Chart::along(x, y.padded(0.0, 0.1), cycles, vec![line]));
        }

        let mut legend = Vec::from(self.twin_names().map(|(name, ink)| Key::line(name, Stroke::solid(ink))));
        legend.push(Key::new(text!("key-saving-interval"), Mark::Box, Ink::Saving(1)));
        legend.extend(self.has_model().then(|| Key::new(text!("key-model"), Mark::Dashes, Ink::Muted)));
        let setup = &self.inputs.setup;
        let run = text!("policy-and-seed", policy = POLICY.option_label(setup.policy), seed = setup.seed.to_string());
        Picture {
            title: text!("means-title"),
            reading: if self.inputs.rival.is_none() { model_caveat(&self.inputs) } else { Text::NONE },
            parameters: Text::sentences([parameters(&self.inputs.model), run]),
            legend,
            panels: charts.into_iter().map(Panel::Chart).collect(),
            table,
            ..Picture::default()
        }
    }

    /// The model's figures would give a hidden answer away.
    fn has_model(&self) -> bool {
        self.inputs.is_modelled() && !self.inputs.hides_answer
    }

    fn saving_chart(&self, table: &Table, x: Axis, span: [f64; 2]) -> Chart {
        let savings = table.points("cycles", "saving");
        let expected = self.twins.expected().saving;
        let edge = |side: f64| {
            savings.iter().zip(table.values("savingHalfWidth")).map(move |(&(x, y), margin)| (x, y + side * margin))
        };
        let ribbon: Vec<_> = edge(1.0).chain(edge(-1.0).rev()).collect();
        // With no interval yet, the axis leaves room for one on both sides of zero.
        let room = if self.twins.saving.estimate().is_some() { 0.0 } else { expected.abs().max(0.05) };
        let heights: Vec<f64> = ribbon.iter().map(|point| point.1).chain([expected, -room, room]).collect();
        let label = if self.inputs.rival.is_some() { text!("axis-lead-so-far") } else { text!("axis-saving-so-far") };
        let y = Axis::spanning(label, Format::Percent, &heights).padded(0.1, 0.1);
        let mut layers = vec![
            Layer::Area { outline: ribbon, ink: Ink::Saving(1) },
            Layer::line(level(span, 0.0), Stroke::solid(Ink::Muted).width(1.0)),
        ];
        layers.extend(self.has_model().then(|| model_line(span, expected, Ink::Muted, format::percent(expected))));
        layers.push(Layer::line(savings, Stroke::solid(Ink::Esa)));
        Chart::along(x, y, table.values("cycles"), layers)
    }

    fn means_chart(&self, table: &Table, x: Axis, span: [f64; 2]) -> Chart {
        let inputs = &self.inputs.model;
        let model = self.twins.expected();
        let mut layers = Vec::new();
        let mut times = Vec::new();
        let columns = [("edcWholeRack", model.edc_whole_rack), ("edc", model.edc)];
        for ((_, ink), (key, expected)) in self.twin_names().into_iter().zip(columns) {
            let points = table.points("cycles", key);
            let expected = expected * inputs.warehouse.time_scale();
            layers.extend(self.has_model().then(|| model_line(span, expected, ink, inputs.unit.show(expected))));
            layers.extend(points.last().map(|&at| Layer::Dot { at, ink, label: Text::NONE }));
            layers.push(Layer::line(points, Stroke::solid(ink)));
            times.extend(table.values(key).iter().chain((self.has_model() || table.rows == 0).then_some(&expected)));
        }
        let y = Axis::spanning(time_axis(text!("axis-mean-cycle"), inputs.unit), Format::Time, &times);
        Chart::along(x, y.padded(0.2, 0.2), table.values("cycles"), layers)
    }

    fn history(&self) -> Table {
        let twins = &self.twins;
        let factor = self.inputs.time_factor();
        // The earliest means are wild, so they leave the picture as the run grows; but a recovery must stay in it.
        let first = (twins.cycles / 1000.0).min(if twins.event.is_some() { 50.0 } else { f64::INFINITY });
        let older = twins.history.iter().copied().filter(|sample| (first..twins.cycles).contains(&sample.cycles));
        let samples: Vec<_> = older.chain((twins.cycles > 0.0).then(|| twins.sample())).collect();
        let [(first, _), (second, _)] = self.twin_names();
        Table::with_rows(samples.len())
            .numbers("cycles", text!("cycles-done"), Format::Count, &|row| samples[row].cycles)
            .numbers("edcWholeRack", first, Format::Time, &|row| factor * samples[row].means[0])
            .numbers("edc", second, Format::Time, &|row| factor * samples[row].means[1])
            .numbers("loadsOutside", text!("loads-outside"), Format::Count, &|row| samples[row].loads_outside.into())
            .numbers("saving", text!("saving"), Format::Percent, &|row| {
                samples[row].saving.map_or(f64::NAN, |saving| saving.share)
            })
            .numbers("savingHalfWidth", text!("column-half-width"), Format::Points, &|row| {
                samples[row].saving.map_or(f64::NAN, |saving| saving.half_width)
            })
    }
}

fn level(span: [f64; 2], y: f64) -> Vec<(f64, f64)> {
    span.map(|x| (x, y)).to_vec()
}

fn model_line(span: [f64; 2], y: f64, ink: Ink, value: Text) -> Layer {
    Layer::Line { points: level(span, y), stroke: Stroke::dashed(ink).width(1.0), label: text!("means-model", value) }
}
