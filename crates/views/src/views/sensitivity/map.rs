//! The saving as a map around the user's own warehouse.

use super::sweeps::optima;
use crate::{
    plot::{Axis, Chart, Ink, Key, Layer, Mark, Panel, Picture, Stroke},
    settings::{
        WarehouseInputs,
        all::{SHAPE, UTILIZATION},
    },
};
use esa_explorer::{Parameters, Warehouse, internal::model::Variable};
use esa_text::{Text, format, table::Format, text};

/// Points of the grid to a unit of utilization or shape.
const STEPS: u32 = 20;
/// The saving along each contour.
const LEVELS: [f64; 5] = [0.02, 0.05, 0.1, 0.2, 0.4];

type Point = (f64, f64);

pub(super) fn map(inputs: &WarehouseInputs) -> Picture {
    let parameters = inputs.warehouse.parameters();
    let step = |count: u32| f64::from(count) / f64::from(STEPS);
    let at = |utilization, shape| Warehouse::new(Parameters { utilization, shape, ..parameters }).ok();
    let grid = (1..STEPS).flat_map(|across| (1..=STEPS).filter_map(move |up| at(step(across), step(up))));
    let table = optima(
        &grid.map(|point| inputs.unit.apply(point)).collect::<Vec<_>>(),
        &[Variable::Utilization, Variable::Shape],
    );
    let rows = table.points("utilization", "shape");

    let here = (parameters.utilization, parameters.shape);
    let saving = inputs.warehouse.optimize().saving;
    let mut layers = bands(&rows, table.values("saving"));
    layers.push(Layer::Pin { at: here, label: text!("pin-you", saving = format::percent(saving)) });
    let x = Axis::spanning(UTILIZATION.label(), Format::Short, &[step(1), step(STEPS - 1), here.0]);
    let y = Axis::spanning(text!("axis-map"), Format::Short, &[step(1), 1.0, here.1]);

    let gap = |&row: &usize| (((rows[row].0 - here.0).abs() + (rows[row].1 - here.1).abs()) * 1e6) as u32;
    Picture {
        title: text!("map-title"),
        reading: Text::sentences([fullest_worthwhile(inputs), text!("map-reading", saving = format::percent(saving))]),
        legend: (0..=LEVELS.len()).map(band_key).collect(),
        current: (0..rows.len()).min_by_key(gap),
        panels: vec![Panel::Chart(Chart { x, y, layers, rows })],
        picks: vec![UTILIZATION.key(), SHAPE.key()],
        table,
        ..Picture::default()
    }
}

/// The saving falls as the rack fills, so each band is all that lies left of its contour, under the next band.
fn bands(grid: &[Point], savings: &[f64]) -> Vec<Layer> {
    let (Some(&(left, bottom)), Some(&(right, top))) = (grid.first(), grid.last()) else { return Vec::new() };
    let ground = vec![(left, bottom), (right, bottom), (right, top), (left, top)];
    let mut areas = vec![Layer::Area { outline: ground, ink: Ink::Saving(0) }];
    let mut lines = Vec::new();
    for (level, band) in LEVELS.into_iter().zip(1..) {
        let edge = contour(grid, savings, level);
        let outline = edge.iter().copied().chain([(left, top), (left, bottom)]).collect();
        areas.push(Layer::Area { outline, ink: Ink::Saving(band) });
        let points: Vec<Point> = edge.into_iter().filter(|point| left < point.0 && point.0 < right).collect();
        // The labels climb from one contour to the next, so that close ones do not collide.
        let label_at = points.get(points.len() * (11 - 2 * usize::from(band)) / 11).copied();
        lines.push(Layer::line(points, Stroke::solid(Ink::Paper).width(1.0)));
        lines.extend(label_at.map(|at| Layer::Tag { at, label: format::short_percent(level) }));
    }
    areas.into_iter().chain(lines).collect()
}

/// For each shape, the utilization at which the saving falls below `level`, or else the edge of the grid.
fn contour(grid: &[Point], savings: &[f64], level: f64) -> Vec<Point> {
    let shapes = STEPS as usize;
    let crossing = |first: usize| {
        let last = grid.len() - shapes + first;
        match (first..=last).step_by(shapes).find(|&index| savings[index] < level) {
            None => grid[last],
            Some(index) if index == first => grid[first],
            Some(index) => {
                let before = index - shapes;
                let (utilization, shape) = grid[index];
                let overshoot = (level - savings[index]) / (savings[before] - savings[index]);
                (utilization - overshoot * (utilization - grid[before].0), shape)
            }
        }
    };
    (0..shapes).map(crossing).collect()
}

fn band_key(band: usize) -> Key {
    let least = band.checked_sub(1).map(|below| LEVELS[below]);
    let most = LEVELS.get(band).copied();
    let label = match (least, most.map(format::short_percent)) {
        (Some(least), Some(most)) => Text::joined([format::short(100.0 * least), most], "–"),
        (Some(least), None) => text!("key-or-more", least = format::short_percent(least)),
        (None, most) => text!("key-under", most = most.unwrap_or_default()),
    };
    Key::new(label, Mark::Box, Ink::Saving(band as u8))
}

/// Says how full a rack of the user's shape may be.
pub(super) fn fullest_worthwhile(inputs: &WarehouseInputs) -> Text {
    let is_worthwhile = |percent: &u32| {
        let utilization = f64::from(*percent) / 100.0;
        let rack = Warehouse::new(Parameters { utilization, ..inputs.warehouse.parameters() });
        rack.is_ok_and(|rack| rack.optimize().saving >= 0.05)
    };
    match (1..100).rfind(is_worthwhile) {
        Some(percent) => text!("map-limit", percent),
        None => text!("map-no-limit"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::form;
    use esa_testing::assert_near;

    #[test]
    fn the_model_gives_each_contours_saving_along_it() {
        let table = map(&form("").warehouse_inputs().unwrap()).table;
        for level in LEVELS {
            let edge = contour(&table.points("utilization", "shape"), table.values("saving"), level);
            for (utilization, shape) in edge.into_iter().filter(|point| point.0 < 0.95) {
                let warehouse = Warehouse::new(Parameters { utilization, shape, ..Parameters::BASE }).unwrap();
                assert_near(warehouse.optimize().saving, level, 0.002);
            }
        }
    }
}
