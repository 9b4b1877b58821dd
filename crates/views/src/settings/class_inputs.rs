//! Reading demand classes. The page has a skew, and a table that overrules it: `20:80,80:20`,
//! in percent of the loads and of the moves.

use super::{AisleInputs, Checked, Fault, Form, Patch, all::*, require_all, typed_number};
use esa_explorer::{
    Aisle, Class,
    internal::{
        aisle::{AisleExt, DemandCurve, check_shares},
        input::{Kind, MOST_CLASSES},
    },
};
use esa_import::PlanInputs;
use esa_text::{format, text};

/// The page's table with these classes.
pub(crate) fn class_table(classes: &[Class]) -> String {
    let row = |class: &Class| [class.loads, class.demand].map(|share| format::plain(100.0 * share, 3)).join(":");
    classes.iter().map(row).collect::<Vec<_>>().join(",")
}

impl Form {
    fn page_classes(&self) -> Checked<Vec<Class>> {
        if self.is_blank(&CLASS_TABLE.field) {
            return Ok(DemandCurve::with_skew(self.share(&SKEW)?).classes(&DemandCurve::USUAL_CLASSES));
        }
        let share = |text: &str| Some(typed_number::parse(text.trim_end_matches(['%', ' ']), Kind::Measure)? / 100.0);
        let class = |row: &str| {
            let (loads, demand) = row.split_once(':')?;
            Some(Class { loads: share(loads)?, demand: share(demand)? })
        };
        let classes: Option<Vec<Class>> = self.text(CLASS_TABLE.key()).split(',').map(class).collect();
        let Some(classes) = classes.filter(|classes| classes.len() > 1) else {
            return Err(Fault::new(CLASSES.key(), text!("classes-table", most = MOST_CLASSES)).into());
        };
        check_shares(&classes)?;
        Ok(classes)
    }

    /// The page's aisle with its classes.
    pub fn aisle_with_classes(&self) -> Checked<AisleInputs> {
        let aisle = self.aisle();
        let classes = self.page_classes();
        require_all!(aisle, classes);
        let mut aisle = aisle;
        aisle.classes = classes;
        Ok(AisleInputs(aisle.checked()?))
    }

    /// What the page's table shows while the skew gives the classes.
    pub fn class_table(&self) -> Checked<String> {
        Ok(class_table(&self.page_classes()?))
    }

    /// As many classes as the page has now, with the best boundaries for the skew.
    pub fn suggested_table(&self) -> Checked<Patch> {
        let count = self.page_classes().map_or(DemandCurve::USUAL_CLASSES.len(), |classes| classes.len());
        Ok(vec![(CLASS_TABLE.key(), class_table(&self.best_classes(self.aisle(), count as u32)?))])
    }

    pub(super) fn best_classes(&self, aisle: Checked<Aisle>, count: u32) -> Checked<Vec<Class>> {
        let skew = self.share(&SKEW);
        require_all!(aisle, skew);
        Ok(aisle.suggest_classes(Class { loads: DemandCurve::TOP, demand: skew }, count)?)
    }

    /// Classes that are at fault stop only their own question: a plan says what demand it has assumed.
    pub fn plan_inputs(&self) -> Checked<PlanInputs> {
        let has_table = !self.is_blank(&CLASS_TABLE.field);
        let classes = if has_table { self.page_classes().unwrap_or_default() } else { Vec::new() };
        let skew = self.get(&SKEW).unwrap_or(DemandCurve::USUAL_SKEW);
        plan_inputs(&self.equipped_aisle(self.measured_slot())?, &classes, skew)
    }
}

/// The `skew` serves where there are no `classes`.
pub(super) fn plan_inputs(aisle: &Aisle, classes: &[Class], skew: f64) -> Checked<PlanInputs> {
    let demand = if classes.is_empty() { DemandCurve::with_skew(skew) } else { DemandCurve::of_groups(classes) };
    Ok(PlanInputs { equipment: aisle.equipment()?, demand })
}
