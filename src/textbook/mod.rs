//! The classic results on travel in an automated storage and retrieval system (AS/RS), for the article and the
//! homework. A rack is a continuous surface with the depot in its corner, and all its lengths are travel times.

mod classes;
mod dwell_point;
mod mean_trips;
mod pairing;

pub use classes::{class_based_single_command, slow_class_single_command};
pub use dwell_point::{best_dwell_point, way_to_next_job};
pub use mean_trips::{mean_dual_command, mean_empty_leg, mean_single_command};
pub use pairing::Pairing;
