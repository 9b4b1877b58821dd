//! Reading demand classes. A script gives a list. The page has a skew, and a table that overrules it: `20:80,80:20`,
//! in percent of the loads and of the moves.

use super::{AisleInputs, Fault, Form, Patch, all::*, typed_number};
use esa_explorer::{
    Class,
    internal::{
        aisle::{AisleExt, DemandCurve, Equipment, check_shares},
        input::{Kind, MOST_CLASSES},
    },
};
use esa_text::{format, text};

/// What a bin list does not say.
#[derive(Clone, PartialEq)]
pub struct PlanInputs {
    pub(crate) equipment: Equipment,
    /// For a list that gives each load's class, but not how often it is wanted.
    pub(crate) demand: DemandCurve,
}

/// The page's table with these classes.
pub(crate) fn class_table(classes: &[Class]) -> String {
    let row = |class: &Class| [class.loads, class.demand].map(|share| format::plain(100.0 * share, 3)).join(":");
    classes.iter().map(row).collect::<Vec<_>>().join(",")
}

impl Form {
    /// None for the page, whose aisle is first shown without classes.
    pub(super) fn script_classes(&self) -> Option<Vec<Class>> {
        let has_none = self.is_the_pages() || self.is_blank(&CLASSES.field);
        let shares = self.list(CLASSES.key()).filter(|shares| shares.len() % 2 == 0).or(has_none.then_some(&[]));
        let class = |pair: &[f64]| Class { loads: pair[0], demand: pair[1] };
        let classes = shares.map(|shares| shares.chunks(2).map(class).collect());
        self.checked_classes(
            classes.ok_or_else(|| Fault::new(CLASSES.key(), text!("classes-form", most = MOST_CLASSES))),
        )
    }

    fn checked_classes(&self, classes: Result<Vec<Class>, Fault>) -> Option<Vec<Class>> {
        self.accept(classes.and_then(|classes| check_shares(&classes).map(|()| classes).map_err(Fault::from)))
    }

    fn page_classes(&self) -> Option<Vec<Class>> {
        if self.is_blank(&CLASS_TABLE.field) {
            return Some(DemandCurve::with_skew(self.share(&SKEW)?).classes(&DemandCurve::USUAL_CLASSES));
        }
        let share = |text: &str| Some(typed_number::parse(text.trim_end_matches(['%', ' ']), Kind::Measure)? / 100.0);
        let class = |row: &str| {
            let (loads, demand) = row.split_once(':')?;
            Some(Class { loads: share(loads)?, demand: share(demand)? })
        };
        let classes: Option<Vec<Class>> = self.text(CLASS_TABLE.key()).split(',').map(class).collect();
        let classes = classes.filter(|classes| classes.len() > 1);
        self.checked_classes(
            classes.ok_or_else(|| Fault::new(CLASSES.key(), text!("classes-table", most = MOST_CLASSES))),
        )
    }

    /// The page's aisle with its classes.
    pub fn class_inputs(&self) -> Option<AisleInputs> {
        let aisle = self.aisle();
        let classes = self.page_classes();
        let mut aisle = aisle?;
        aisle.classes = classes?;
        self.accept(aisle.checked()).map(AisleInputs)
    }

    /// What the page's table shows while the skew gives the classes.
    pub fn class_table(&self) -> Option<String> {
        Some(class_table(&self.page_classes()?))
    }

    /// As many classes as the page has now, with the best boundaries for the skew.
    pub fn suggested_table(&self) -> Option<Patch> {
        let count =
            self.without_faults().page_classes().map_or(DemandCurve::USUAL_CLASSES.len(), |classes| classes.len());
        Some(vec![(CLASS_TABLE.key(), class_table(&self.best_classes(count as u32)?))])
    }

    /// For a script.
    pub fn suggested_classes(&self) -> Option<Vec<Class>> {
        self.best_classes(self.get(&CLASS_COUNT)?)
    }

    fn best_classes(&self, count: u32) -> Option<Vec<Class>> {
        let aisle = self.aisle();
        let skew = self.share(&SKEW);
        self.accept(aisle?.suggest_classes(Class { loads: DemandCurve::TOP, demand: skew? }, count))
    }

    /// On the page, classes that are at fault stop only their own panel: a plan says what demand it has assumed.
    pub fn plan_inputs(&self) -> Option<PlanInputs> {
        let equipment = self.equipment();
        let listed = self.script_classes();
        let has_table = self.is_the_pages() && !self.is_blank(&CLASS_TABLE.field);
        let demand = match has_table.then(|| self.without_faults().page_classes()).flatten().or(listed)?.as_slice() {
            [] => DemandCurve::with_skew(self.peek(&SKEW).unwrap_or(DemandCurve::USUAL_SKEW)),
            classes => DemandCurve::of_groups(classes),
        };
        Some(PlanInputs { equipment: equipment?, demand })
    }
}
