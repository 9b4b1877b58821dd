//! Mean trips under random storage.

use crate::{model::Area, rack::Axes};

/// Out to a random place and back: T · (1 + b²/3), by Bozer and White (1984).
pub fn mean_single_command(rack: Axes) -> f64 {
    Area::with_sides(rack.along, rack.up).single_command()
}

/// By way of two random places: T · (4/3 + b²/2 − b³/30), by Bozer and White (1984).
pub fn mean_dual_command(rack: Axes) -> f64 {
    Area::with_sides(rack.along, rack.up).random_dual_command()
}

/// Under the nearest-neighbor rule, by Han, McGinnis, Shieh and White (1987).
pub fn mean_empty_leg(rack: Axes, open: u32, block: u32) -> f64 {
    Area::with_sides(rack.along, rack.up).travel_between(open, block)
}

#[cfg(test)]
mod tests {
    use super::*;
    use esa_testing::assert_near;

    const SQUARE: Axes = Axes { along: 1.0, up: 1.0 };

    #[test]
    fn one_dual_command_beats_two_single_commands() {
        assert_near(mean_dual_command(SQUARE), 1.800, 5e-4);
        assert_near(2.0 * mean_single_command(SQUARE), 2.667, 5e-4);
    }

    #[test]
    fn of_all_racks_with_one_area_the_square_is_best() {
        for (shape, expected) in [(1.0, 1.333), (0.75, 1.371), (0.5, 1.532), (0.25, 2.042)] {
            let shorter = f64::sqrt(shape);
            assert_near(mean_single_command(Axes { along: 1.0 / shorter, up: shorter }), expected, 5e-4);
            assert_near(mean_single_command(Axes { along: shorter, up: 1.0 / shorter }), expected, 5e-4);
        }
    }

    #[test]
    fn a_larger_block_and_more_open_locations_shorten_the_empty_leg() {
        for (block, expected) in [(1, 0.4667), (5, 0.3078), (20, 0.1799)] {
            assert_near(mean_empty_leg(SQUARE, 1, block), expected, 5e-5);
        }
        for (open, expected) in [(5, 0.2143), (20, 0.1043), (100, 0.0455)] {
            assert_near(mean_empty_leg(SQUARE, open, 1), expected, 5e-5);
        }
    }
}
