//! FEM 9.851's test cycle. We have its points second-hand; docs/your-rack.md names the source.

use super::Formula;
use crate::rack::{Axes, Crane, Grid, Point};
use std::ops::Range;

/// Places that differ by less than this share of the rack's length or height are the same.
const ROUNDING: f64 = 1e-5;

/// The points are meant for racks whose time to climb, over their time to cross, lies within this range.
pub const FEM_SHAPES: Range<f64> = 0.5..2.0;

/// The rack's time to climb over its time to cross, if the points are not meant for that.
pub fn shape_beyond_fem(grid: Grid, crane: Crane) -> Option<f64> {
    let Axes { along, up } = grid.extent(crane);
    Some(up / along).filter(|shape| !(FEM_SHAPES.start - ROUNDING..FEM_SHAPES.end + ROUNDING).contains(shape))
}

/// Whether the depot or the exit lies before or after the rack. FEM 9.851 has no such layout.
pub fn has_station_outside(grid: Grid, crane: Crane) -> bool {
    let is_inside = |(along, _): Point| (-ROUNDING..1.0 + ROUNDING).contains(&(along / f64::from(grid.columns)));
    !is_inside(crane.depot) || !is_inside(crane.exit)
}

/// The test points P1 and P2 of each route that the cycle takes the mean of, in shares of the rack's length and height.
/// `None` for a depot and an exit that FEM 9.851 has no points for. One that lies outside the rack gets the points of
/// the rack's nearest end, which is our extension. The first route is the depot's, and the last the exit's.
pub fn fem_routes(grid: Grid, crane: Crane) -> Option<Vec<[Point; 2]>> {
    let in_shares =
        |(along, up): Point| ((along / f64::from(grid.columns)).clamp(0.0, 1.0), up / f64::from(grid.levels));
    let depot = in_shares(crane.depot);
    let exit = in_shares(crane.exit);
    let mirrored = |route: [Point; 2]| route.map(|(along, up)| (1.0 - along, up));
    if depot.0 > 0.5 + ROUNDING {
        let routes = routes_from_front_half((1.0 - depot.0, depot.1), (1.0 - exit.0, exit.1))?;
        return Some(routes.into_iter().map(mirrored).collect());
    }
    routes_from_front_half(depot, exit)
}

fn routes_from_front_half(depot: Point, exit: Point) -> Option<Vec<[Point; 2]>> {
    let is_at = |place: Point, (along, up): Point| (place.0 - along).abs().max((place.1 - up).abs()) < ROUNDING;
    let shifted = |along: f64, up: f64| [(1.0 / 5.0 + along, 2.0 / 3.0 + up), (2.0 / 3.0 + along, 1.0 / 5.0 + up)];
    let (along, up) = depot;
    let are_together = is_at(depot, exit);
    let are_at_the_front = is_at(depot, (0.0, up)) && is_at(exit, (0.0, exit.1));

    if are_together && are_at_the_front && up > 0.5 + ROUNDING {
        Some(vec![shifted(0.0, (1.0 - up) / 3.0).map(|(along, up)| (along, 1.0 - up))])
    } else if are_together && are_at_the_front {
        Some(vec![shifted(0.0, up / 3.0)])
    } else if are_together && along > 0.0 && up < ROUNDING {
        Some(vec![shifted(along / 3.0, 0.0)])
    } else if are_at_the_front && up.min(exit.1) < ROUNDING {
        Some(vec![shifted(0.0, up.max(exit.1) / 6.0)])
    } else if is_at(depot, (0.0, 0.0)) && is_at(exit, (1.0, 0.0)) {
        Some(vec![shifted(0.0, 0.0), shifted(0.0, 0.0).map(|(along, up)| (1.0 - along, up))])
    } else {
        None
    }
}

impl Formula {
    /// A dual command goes through P1 and P2. A single storage goes from the depot to one of them and back, and a
    /// single retrieval does so from the exit.
    pub(super) fn fem(grid: Grid, crane: Crane) -> Option<Self> {
        let in_slots = |(along, up): Point| (along * f64::from(grid.columns), up * f64::from(grid.levels));
        let routes: Vec<[Point; 2]> = fem_routes(grid, crane)?.into_iter().map(|route| route.map(in_slots)).collect();
        let mean =
            |time: &dyn Fn([Point; 2]) -> f64| routes.iter().copied().map(time).sum::<f64>() / routes.len() as f64;
        let out = |point: Point| crane.time(crane.depot, point);
        let back = |point: Point| crane.time(point, crane.exit) + crane.time(crane.exit, crane.depot);
        let storage_points = routes.first()?;
        let retrieval_points = routes.last()?;
        // Half of the single commands go to each point. Of those, half store and half retrieve.
        let single =
            |point: usize| out(storage_points[point]).midpoint(crane.time(crane.exit, retrieval_points[point]));
        Some(Self {
            single: vec![single(0), single(1)],
            single_returns_from_exit: false,
            dual: vec![
                mean(&|[first, _]| out(first)),
                mean(&|[first, second]| crane.time(first, second)),
                mean(&|[_, second]| back(second)),
            ],
        })
    }
}
