//! Reading what a replay of a log is to do.

use super::{Checked, Fault, Form, all::*, require_all};
use esa_explorer::{
    Aisle, Dwell,
    internal::{rack::Grid, traffic::Site},
};
use esa_import::{ReplayInputs, ReplayQuestion};
use esa_text::text;

impl Form {
    /// The stock comes from the log, so the form's utilization and block size are not read.
    pub fn replay_inputs(&self) -> Checked<ReplayInputs> {
        // The depth's own field is far down the form, so this stands above the view.
        if self.get(&DEPTH) == Ok(2) {
            return Err(Fault::new(TOPIC.key(), text!("replay-single-deep")).into());
        }
        let aisle = self.empty_aisle(self.measured_slot());
        let cranes = self.get(&AISLES);
        let seed = self.get(&SEED);
        let wait_limit = self.optional(&WAIT_LIMIT);
        require_all!(aisle, cranes, seed, wait_limit);
        // The ESA is sized for the usual utilization, which must leave the smallest rack an open slot.
        let mut aisle = aisle;
        let slots = f64::from(aisle.columns * aisle.levels * aisle.sides);
        aisle.utilization = aisle.utilization.min(1.0 - 1.0 / slots);
        let today = self.chosen(&RULE_TODAY);
        let question = ReplayQuestion::AllRules { today, seed, wait_limit: wait_limit.map(|minutes| 60.0 * minutes) };
        let inputs = replay_inputs(&aisle, cranes, self.chosen(&DWELL), question)?;
        inputs.site.aisle(inputs.grid)?;
        Ok(ReplayInputs { uses_bin_list: self.is_on(&FROM_LIST), ..inputs })
    }

    /// The inputs that do nothing once a replay starts from a bin list.
    pub fn decided_by_the_list(&self) -> Vec<&'static str> {
        let of_the_slots = [COLUMNS.key(), LEVELS.key()].into_iter().filter(|_| self.chosen(&SIZE_OF) == SizeOf::Slot);
        of_the_slots.chain([SIDES.key(), AISLES.key()]).collect()
    }

    /// The share of the log's time at which the racks are shown.
    pub fn moment(&self) -> Checked<f64> {
        self.share(&MOMENT)
    }
}

pub(super) fn replay_inputs(
    aisle: &Aisle,
    cranes: u32,
    dwell: Dwell,
    question: ReplayQuestion,
) -> Checked<ReplayInputs> {
    let grid = Grid { columns: aisle.columns, levels: aisle.levels, sides: aisle.sides };
    Ok(ReplayInputs { site: Site::of(aisle)?, grid, cranes, uses_bin_list: true, dwell, question })
}
