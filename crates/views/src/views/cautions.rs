//! What a figure for a real aisle leaves out. The page shows these sentences, and `esa` gives them as `notes`.

use esa_explorer::{
    Method,
    internal::{
        aisle::{FEM_SHAPES, has_station_outside, shape_beyond_fem},
        rack::{Crane, Grid},
    },
};
use esa_text::{Text, format, text};

/// What was entered about the crane, and plays no part in the method's figure.
pub fn ignored_by(method: Method, crane: Crane) -> Vec<Text> {
    let ignores_acceleration = matches!(method, Method::Mhi | Method::BozerWhite) && crane.accelerates();
    let ignores_depot = method == Method::Mhi && !crane.is_at_corner();
    let sentences = [
        ignores_acceleration.then(|| text!("method-ignores-acceleration")),
        ignores_depot.then(|| text!("method-ignores-depot")),
    ];
    sentences.into_iter().flatten().collect()
}

/// Where the method's own source is in doubt, or does not cover this rack.
pub fn limits_of(method: Method, grid: Grid, crane: Crane) -> Vec<Text> {
    if method != Method::Fem {
        return Vec::new();
    }
    let beyond_its_shapes = shape_beyond_fem(grid, crane).map(|shape| {
        let least = format::short(FEM_SHAPES.start);
        let most = format::short(FEM_SHAPES.end);
        text!("fem-other-shape", least, most, shape = format::significant(shape, 3))
    });
    let extended = has_station_outside(grid, crane).then(|| text!("fem-station-outside"));
    [beyond_its_shapes, extended, Some(text!("fem-second-hand"))].into_iter().flatten().collect()
}

pub fn unsettled(is_settled: bool) -> Option<Text> {
    (!is_settled).then(|| text!("rack-unsettled"))
}
