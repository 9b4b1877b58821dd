//! A bin list in, a move list out: text → `Sheet` → `Mapping` → `Reading` of aisles → a `Plan` for each.
//! docs/your-rack.md describes the files that are understood.

mod bins;
mod choices;
mod code;
mod exports;
mod header;
mod layout;
mod mapping;
mod moves;
mod naming;
mod occupancy;
mod rows;
mod sample;
mod sheet;
#[cfg(test)]
mod tests;
mod values;
// On the page this is a wasm module of its own: see web/workbook.rs.
#[cfg(test)]
mod workbook;

pub(crate) use bins::{AisleBins, Reading};
pub(crate) use choices::Choice;
pub(crate) use exports::{move_list, problem_list, ranking};
pub(crate) use moves::Plan;
pub(crate) use occupancy::State;
pub(crate) use rows::Problem;
pub(crate) use sample::sample;
pub(crate) use sheet::{Sheet, check_bytes};
