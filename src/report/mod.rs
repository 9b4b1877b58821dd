//! Results as people read them: sentences, labelled figures and pictures.

mod aisle;
mod answer;
mod claims;
mod curve;
mod lane;
mod map;
mod optimum;
mod plan;
mod question;
mod rules;
mod show;
mod study;
mod sweeps;
#[cfg(test)]
mod tests;
mod whole_rack;

pub(crate) use aisle::{aisle_answer, aisle_racks};
pub(crate) use curve::curve;
pub(crate) use optimum::{optimum_answer, optimum_racks};
pub(crate) use plan::{plan_answer, plan_racks};
pub(crate) use question::Question;
pub(crate) use show::Show;
pub(crate) use study::Study;
