//! Class-based storage with two classes, by Hausman, Schwarz and Graves (1976).

use super::mean_single_command;
use crate::{aisle::Class, rack::Axes};

/// The mean single command in a rack that is square in time, with the side `time`. The `fast` class, which must leave
/// some loads to the other, has the square nearest the depot.
pub fn class_based_single_command(time: f64, fast: Class) -> f64 {
    let to_fast_class = in_square(time * fast.loads.sqrt());
    fast.demand * to_fast_class + (1.0 - fast.demand) * slow_class_single_command(time, fast.loads)
}

/// To the zone that is left when the fast class has this share of the loads.
pub fn slow_class_single_command(time: f64, fast_loads: f64) -> f64 {
    // The whole rack's mean is that of its two zones, weighted by their areas.
    (in_square(time) - fast_loads * in_square(time * fast_loads.sqrt())) / (1.0 - fast_loads)
}

fn in_square(side: f64) -> f64 {
    mean_single_command(Axes { along: side, up: side })
}

#[cfg(test)]
mod tests {
    use super::*;
    use esa_testing::assert_near;

    #[test]
    fn classes_pay_only_where_demand_is_uneven() {
        assert_near(class_based_single_command(1.0, Class { loads: 0.2, demand: 0.8 }), 0.7805, 5e-5);
        assert_near(class_based_single_command(3.0, Class { loads: 0.2, demand: 0.2 }), 4.0, 1e-12);
    }
}
