//! Which points the paper's figures, and ours, are computed at.

use super::{BLOCK, CAPACITY, Parameters, SHAPE, UTILIZATION, Warehouse, last_holding, spread};

/// One of the four parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variable {
    Capacity,
    Utilization,
    Shape,
    Block,
}

impl Variable {
    pub const ALL: [Self; 4] = [Self::Capacity, Self::Utilization, Self::Shape, Self::Block];

    pub fn key(self) -> &'static str {
        match self {
            Self::Capacity => CAPACITY.field,
            Self::Utilization => UTILIZATION.field,
            Self::Shape => SHAPE.field,
            Self::Block => BLOCK.field,
        }
    }

    pub fn of(self, warehouse: &Warehouse) -> f64 {
        let parameters = warehouse.parameters();
        match self {
            Self::Capacity => parameters.capacity.into(),
            Self::Utilization => parameters.utilization,
            Self::Shape => parameters.shape,
            Self::Block => parameters.block.into(),
        }
    }

    /// Warehouses that differ from `centre` in this parameter alone, in ascending order, at T = 1. They span the
    /// paper's range (Section 5.1), widened to include `centre` and cut off where the valid range ends.
    pub fn sweep(self, centre: &Warehouse) -> Vec<Warehouse> {
        // Whole steps, so that every point is a number a person would type.
        let (paper, steps_per_unit) = match self {
            Self::Capacity => (500..=3000, 1.0),
            Self::Utilization => (55..=95, 100.0),
            Self::Shape => (25..=100, 100.0),
            Self::Block => (1..=100, 1.0),
        };
        let value = self.of(centre);
        let parameters = centre.parameters();
        let at = |step: u32| self.set(parameters, f64::from(step) / steps_per_unit);
        let here = (value * steps_per_unit).round() as u32;
        let low = if here < *paper.start() { here / 2 } else { *paper.start() };
        let high = if here > *paper.end() { here * 2 } else { *paper.end() };
        let [low, high] = [low, high].map(|end| last_holding(here, end, |step| at(step).is_some()));
        let steps = match self {
            Self::Capacity if (low..=high) == paper => paper.step_by(50).collect(),
            Self::Capacity | Self::Block => spread(low..=high, 100, &[]),
            Self::Utilization | Self::Shape => (low..=high).collect(),
        };
        let mut points: Vec<Warehouse> = steps.into_iter().filter_map(at).filter(|p| self.of(p) != value).collect();
        let place = points.partition_point(|point| self.of(point) < value);
        points.splice(place..place, self.set(parameters, value));
        points
    }

    fn set(self, mut parameters: Parameters, value: f64) -> Option<Warehouse> {
        match self {
            Self::Capacity => parameters.capacity = value as u32,
            Self::Utilization => parameters.utilization = value,
            Self::Shape => parameters.shape = value,
            Self::Block => parameters.block = value as u32,
        }
        Warehouse::new(parameters).ok()
    }
}

/// The 840 combinations of Section 5.1, at T = 1.
pub fn paper_cases() -> Vec<Warehouse> {
    let mut cases = Vec::new();
    for capacity in [500, 1000, 1500, 2000, 2500, 3000] {
        for utilization in [0.55, 0.65, 0.75, 0.85, 0.95] {
            for shape in [0.25, 0.5, 0.75, 1.0] {
                for block in [1, 5, 10, 20, 30, 50, 100] {
                    cases.extend(Warehouse::new(Parameters { capacity, utilization, shape, block }));
                }
            }
        }
    }
    cases
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ends(variable: Variable, capacity: u32, utilization: f64, block: u32) -> (f64, f64) {
        let centre = Warehouse::new(Parameters { capacity, utilization, shape: 0.75, block }).unwrap();
        let points = variable.sweep(&centre);
        assert!(points.contains(&centre) && points.is_sorted_by(|a, b| variable.of(a) < variable.of(b)));
        (variable.of(&points[0]), variable.of(&points[points.len() - 1]))
    }

    #[test]
    fn sweeps_span_the_papers_ranges() {
        let ends = Variable::ALL.map(|variable| ends(variable, 1500, 0.75, 20));
        assert_eq!(ends, [(500.0, 3000.0), (0.55, 0.95), (0.25, 1.0), (1.0, 100.0)]);
    }

    #[test]
    fn sweeps_stop_at_the_edge_of_the_valid_range() {
        assert_eq!(ends(Variable::Block, 40, 0.75, 20), (1.0, 30.0));
        assert_eq!(ends(Variable::Capacity, 1500, 0.75, 1000), (1333.0, 3000.0));
        assert_eq!(ends(Variable::Capacity, 1_000_000, 0.75, 1), (500.0, 1_000_000.0));
        assert_eq!(ends(Variable::Utilization, 1500, 0.75, 1000), (0.67, 0.95));
        assert_eq!(ends(Variable::Utilization, 4, 0.75, 1), (0.55, 0.87));
        assert_eq!(ends(Variable::Utilization, 1500, 0.999, 1), (0.55, 0.999));
        assert_eq!(ends(Variable::Utilization, 1500, 0.001, 1), (0.001, 0.95));
    }
}
