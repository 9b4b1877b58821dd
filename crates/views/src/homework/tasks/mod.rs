//! The tasks, one in each file.

mod area;
mod best_open;
mod break_even;
pub(super) mod cranes;
pub(super) mod pairing;
pub(super) mod two_classes;

use super::{Exercise, Name, Numbers, draws::Draws};
use crate::settings::{Patch, all::*};
use esa_explorer::{
    Parameters, Warehouse,
    internal::input::{Choice, choice},
};

choice! {
    /// An assignment has its tasks in this order, and stored work rests on that. So a new task goes at the end.
    #[derive(serde::Serialize, serde::Deserialize)]
    #[cfg_attr(test, derive(ts_rs::TS))]
    #[serde(rename_all = "kebab-case")]
    pub enum Task {
        Area = "area",
        BestOpen = "best-open",
        Cranes = "cranes",
        BreakEven = "break-even",
        Pairing = "pairing",
        TwoClasses = "two-classes",
    }
}

/// Calls a generic function with the task's type. With `dyn Exercise` alone, `esa.exercise` would draw every task's
/// words and pictures into the first load.
macro_rules! for_the_type_of {
    ($task:expr, $function:ident($draws:expr)) => {
        match $task {
            Task::Area => $function::<area::Area>($draws),
            Task::BestOpen => $function::<best_open::BestOpen>($draws),
            Task::Cranes => $function::<cranes::Cranes>($draws),
            Task::BreakEven => $function::<break_even::BreakEven>($draws),
            Task::Pairing => $function::<pairing::ThreeTrips>($draws),
            Task::TwoClasses => $function::<two_classes::TwoClasses>($draws),
        }
    };
}

impl Task {
    /// A student's numbers where nothing is graded.
    pub fn numbers(self, course: &Name, student: &Name) -> Numbers {
        fn numbers<Kind: Exercise>(draws: &mut Draws) -> Numbers {
            Kind::draw(draws).numbers()
        }
        for_the_type_of!(self, numbers(&mut Draws::new([self.name(), &course.0, &student.0], None)))
    }

    pub(super) fn draw(self, draws: &mut Draws) -> Box<dyn Exercise> {
        fn boxed<Kind: Exercise + 'static>(draws: &mut Draws) -> Box<dyn Exercise> {
            Box::new(Kind::draw(draws))
        }
        for_the_type_of!(self, boxed(draws))
    }
}

/// The settings with which Optimize shows this warehouse, in the unit of the solutions.
fn warehouse_settings(warehouse: Warehouse) -> Patch {
    let Parameters { capacity, utilization, shape, block } = warehouse.parameters();
    vec![
        CAPACITY.set_to(capacity.into()),
        UTILIZATION.set_to(utilization),
        SHAPE.set_to(shape),
        BLOCK.set_to(block.into()),
        UNIT.choose(TimeUnitName::RackLength),
    ]
}
