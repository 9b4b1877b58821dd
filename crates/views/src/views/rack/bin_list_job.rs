use super::{Gain, move_plan, zone_plan};
use crate::{
    plot::Picture,
    settings::{Form, Patch, PlanInputs},
    views::Answer,
};
use esa_explorer::internal::aisle::Study;
use esa_lists::{
    bin_list::{self, LoggedDemand, MovementLog, Reading, Sheet, State},
    moves::{self, MovePlan},
};
use esa_text::{Language, Text, table::Table, text};
use serde::Serialize;

/// A bin list that the page or `esa.plan` takes through its stages: split, read, planned aisle by aisle.
pub struct BinListJob {
    sheet: Sheet,
    stock: Option<Sheet>,
    log: Option<LoggedDemand>,
    pub reading: Reading,
    /// For the first aisles, or all of them.
    plans: Vec<MovePlan>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct AislePlan<'a> {
    aisle: &'a str,
    /// The open locations to keep in the ESA, or 0 where `note` says why there is none.
    open: u32,
    /// In the order to make them, in the file's own codes.
    moves: Vec<NamedMove<'a>>,
    /// The time that the moves take.
    seconds: f64,
    /// How much longer they would take in the order of the nearest load first.
    #[serde(rename = "secondsSaved")]
    seconds_saved: f64,
    /// Each class's part of `open`, if the plan builds zones.
    #[serde(rename = "openByClass", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    open_by_class: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    note: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct NamedMove<'a> {
    from: &'a str,
    to: &'a str,
    /// No row names the target: it is taken to exist and to be open. Check it before the move is made.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional, type = "true"))]
    assumed: Option<bool>,
    /// The load's class, if the plan builds zones.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    class: Option<&'a str>,
    /// With zones, the seconds that it takes off a cycle's way out and back. One that only makes room adds some.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    gain: Option<f64>,
}

impl BinListJob {
    pub fn new(text: &str) -> Result<Self, Text> {
        Ok(Self {
            sheet: bin_list::split(text)?,
            stock: None,
            log: None,
            reading: Reading::default(),
            plans: Vec::new(),
        })
    }

    /// Joins a list of stock to the bins from the next reading on, or takes it away.
    pub fn set_stock(&mut self, text: Option<&str>) -> Result<(), Text> {
        self.stock = text.map(bin_list::split).transpose()?;
        Ok(())
    }

    /// From the next reading on.
    pub fn set_log(&mut self, log: Option<&MovementLog>) {
        self.log = log.and_then(|log| log.demand.clone());
    }

    pub fn read(&mut self, answers: &[(String, String)]) {
        self.plans.clear();
        self.reading = Reading::of(&self.sheet, self.stock.as_ref(), self.log.as_ref(), answers);
    }

    /// Aisles must be planned in order; aisle 0 discards the earlier plans.
    pub fn plan(&mut self, aisle: usize, inputs: &PlanInputs) {
        self.plans.truncate(aisle);
        let demand = self.log.as_ref().map_or(&inputs.demand, |log| &log.curve);
        self.plans.push(MovePlan::new(&self.reading.aisles[aisle], inputs.equipment, demand));
    }

    pub fn racks(&self, aisle: usize, inputs: &PlanInputs) -> Picture {
        move_plan::racks(&self.reading.aisles[aisle], inputs.equipment.crane, self.plans.get(aisle))
    }

    /// The sample's first aisle before and after its moves, to show what a list would give.
    pub fn example(inputs: &PlanInputs) -> Option<Picture> {
        let mut job = Self::new(&bin_list::sample()).ok()?;
        job.read(&[]);
        job.plan(0, inputs);
        Some(Picture { reading: text!("example-reading"), ..job.racks(0, inputs) })
    }

    /// The settings that give the form this aisle's rack and stock.
    pub fn rack_settings(&self, aisle: usize, form: &Form) -> Patch {
        let bins = &self.reading.aisles[aisle];
        let [loads, open] = [State::Occupied, State::Open].map(|state| f64::from(bins.count(state)));
        form.with_rack(bins.grid, bins.depth, loads / (loads + open))
    }

    /// For a planned aisle with zones.
    pub fn saving_curve(&self, aisle: usize) -> Option<Picture> {
        zone_plan::saving_curve(self.plans[aisle].zoning.as_ref()?)
    }

    /// What a planned aisle's answer needs, unless the aisle has no ESA, has zones, or cannot be simulated.
    pub fn gain(&self, aisle: usize) -> Option<Gain> {
        let plan = &self.plans[aisle];
        if plan.zoning.is_some() {
            return None;
        }
        Some(Gain { study: Study::of_plan(plan.aisle.as_ref().ok()?, plan.open)? })
    }

    pub fn answer(&self, aisle: usize, gain: Option<&Gain>) -> Answer {
        move_plan::answer(&self.reading.aisles[aisle], &self.plans[aisle], gain)
    }

    pub fn move_sheet(&self, aisle: usize, most: usize) -> Vec<Vec<Text>> {
        moves::move_sheet(&self.reading.aisles[aisle], &self.plans[aisle], most)
    }

    pub fn move_list(&self) -> Table {
        moves::move_list(&self.reading.aisles, &self.plans)
    }

    pub fn ranking(&self) -> Table {
        moves::ranking(&self.reading.aisles, &self.plans)
    }

    pub fn problem_list(&self) -> Table {
        moves::problem_list(&self.reading.problems)
    }

    /// For a script.
    pub fn aisle_plans(&self, language: Language) -> Vec<AislePlan<'_>> {
        let plans = self.reading.aisles.iter().zip(&self.plans).map(|(bins, plan)| AislePlan {
            aisle: &bins.name,
            open: plan.open,
            moves: plan
                .moves
                .iter()
                .enumerate()
                .map(|(index, step)| NamedMove {
                    from: bins.code(step.from),
                    to: bins.code(step.to),
                    assumed: bins.is_assumed(step.to).then_some(true),
                    class: plan.class_moved(index),
                    gain: plan.zoning.as_ref().map(|zoning| zoning.moves[index].gain),
                })
                .collect(),
            seconds: plan.seconds(),
            seconds_saved: plan.seconds_saved,
            open_by_class: plan.zoning.as_ref().map(|zoning| zoning.zones.iter().map(|zone| zone.open).collect()),
            note: plan.aisle.as_ref().err().map(language),
        });
        plans.collect()
    }
}
