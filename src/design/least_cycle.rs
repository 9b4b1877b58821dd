//! A cycle that a rack's crane cannot beat. It spares the search the racks that are plainly too slow.

use super::DesignPlan;
use crate::{
    Class, Method,
    aisle::{Cycle, Face, Formula},
    model::Area,
    rack::{Grid, Point},
};

impl DesignPlan {
    /// It takes the rack for a smooth face, and leaves out ramps. A slot's centre lies at most half a step from any
    /// point of that slot. It is `None` for the methods whose own formulas are as quick.
    pub(super) fn least_cycle(&self, rack: Grid) -> Option<Cycle> {
        let method = self.requirements.method;
        if matches!(method, Method::Mhi | Method::BozerWhite | Method::Fem) {
            return None;
        }
        let crane = self.equipment.crane.at_constant_speed();
        let step = crane.time((0.0, 0.0), (1.0, 1.0));
        let extent = rack.extent(crane);
        let is_spread_evenly = !self.is_simulated();
        // At best, a policy packs the loads around the station, and has no empty leg.
        let filled_share = if is_spread_evenly { 1.0 } else { self.utilization - 1.0 / f64::from(rack.slots()) };
        let mean_from = |station: Point| {
            (self.mean_time_to_packed_loads(Face::new(rack, crane, station), filled_share) - step / 2.0).max(0.0)
        };
        let area = Area::with_sides(extent.along, extent.up);
        let between = if is_spread_evenly { area.random_dual_command() - area.single_command() - step } else { 0.0 };
        let back = mean_from(crane.exit) + crane.time(crane.exit, crane.depot);
        Some(Formula::of_legs(mean_from(crane.depot), between.max(0.0), back).cycle(&self.equipment))
    }

    /// The loads fill `filled_share` of the face, with the fastest class nearest its station.
    fn mean_time_to_packed_loads(&self, face: Face, filled_share: f64) -> f64 {
        let one_class = [Class { loads: 1.0, demand: 1.0 }];
        let classes = if self.classes.is_empty() { &one_class[..] } else { &self.classes };
        let all_loads: f64 = classes.iter().map(|class| class.loads).sum();
        let all_demand: f64 = classes.iter().map(|class| class.demand).sum();
        let total_within = |share: f64| if share > 0.0 { share * face.mean_time(face.reach(share)) } else { 0.0 };
        let mut inner = 0.0;
        let mut mean = 0.0;
        for class in classes.iter().filter(|_| filled_share > 0.0) {
            let outer = inner + filled_share * class.loads / all_loads;
            mean += class.demand / all_demand * (total_within(outer) - total_within(inner)) / (outer - inner);
            inner = outer;
        }
        mean
    }
}
