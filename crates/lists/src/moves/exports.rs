//! The lists that an engineer takes away, for all aisles, in the file's own codes.

use super::MovePlan;
use crate::{
    errors::Problem,
    rack::{AisleBins, Place, State},
};
use esa_explorer::internal::input::class_letter;
use esa_text::{
    Text,
    table::{Format, Table},
    text,
};

use std::collections::HashSet;

/// The moves in the order to make them.
pub fn move_list(aisles: &[AisleBins], plans: &[MovePlan]) -> Table {
    let rows: Vec<_> = aisles
        .iter()
        .zip(plans)
        .flat_map(|(bins, plan)| plan.moves.iter().zip(1..).map(move |(step, number)| (bins, step, number, plan)))
        .collect();
    let table = Table::with_rows(rows.len())
        .texts("aisle", Text::NONE, &|row| rows[row].0.name.as_str().into())
        .numbers("move", text!("column-move"), Format::Count, &|row| f64::from(rows[row].2))
        .texts("from", text!("column-from"), &|row| rows[row].0.code(rows[row].1.from).into())
        .texts("to", text!("column-to"), &|row| rows[row].0.code(rows[row].1.to).into())
        .numbers("seconds", text!("column-seconds"), Format::Short, &|row| tenths(rows[row].1.seconds))
        .numbers("assumed", Text::NONE, Format::Count, &|row| rows[row].0.is_assumed(rows[row].1.to).into());
    if plans.iter().all(|plan| plan.zoning.is_none()) {
        return table;
    }
    let savings = |plan: &MovePlan| {
        plan.zoning.as_ref().map_or(vec![f64::NAN; plan.moves.len()], |zoning| zoning.savings().split_off(1))
    };
    let savings: Vec<f64> = plans.iter().flat_map(savings).collect();
    table
        .texts("class", text!("column-class"), &|row| {
            rows[row].3.class_moved(rows[row].2 as usize - 1).unwrap_or("").into()
        })
        .numbers("saving_so_far", text!("column-saving-so-far"), Format::Short, &|row| {
            (savings[row] * 1e3).round() / 1e3
        })
}

/// The moves of one aisle for people: the labels, then at most `most` rows.
pub fn move_sheet(bins: &AisleBins, plan: &MovePlan, most: usize) -> Vec<Vec<Text>> {
    let mut rows = move_list(std::slice::from_ref(bins), std::slice::from_ref(plan)).shown_rows(most);
    if plan.assumed_moves(bins) > 0 {
        let marks =
            plan.moves.iter().map(|step| if bins.is_assumed(step.to) { text!("target-assumed") } else { Text::NONE });
        rows.iter_mut().zip([text!("column-target")].into_iter().chain(marks)).for_each(|(row, mark)| row.push(mark));
    }
    rows
}

/// Every bin in put-away order. Those that the crane cannot use come last in their aisle, with no rank.
pub fn ranking(aisles: &[AisleBins], plans: &[MovePlan]) -> Table {
    let mut rows: Vec<(&AisleBins, &MovePlan, Place, Option<usize>)> = Vec::new();
    for (bins, plan) in aisles.iter().zip(plans) {
        rows.extend(plan.ranked.iter().enumerate().map(|(rank, &slot)| (bins, plan, slot, Some(rank))));
        let usable: HashSet<&str> = plan.ranked.iter().map(|&place| bins.code(place)).collect();
        let blocked = bins
            .each_bin()
            .filter(|&place| bins.state(place) == Some(State::Blocked) || !usable.contains(bins.code(place)));
        rows.extend(blocked.map(|slot| (bins, plan, slot, None)));
    }
    let state = |row: usize| match rows[row].0.state(rows[row].2) {
        Some(State::Open) => "open",
        Some(State::Occupied) => "occupied",
        _ => "blocked",
    };
    let table = Table::with_rows(rows.len())
        .texts("aisle", Text::NONE, &|row| rows[row].0.name.as_str().into())
        .numbers("rank", Text::NONE, Format::Count, &|row| rows[row].3.map_or(f64::NAN, |rank| rank as f64 + 1.0))
        .texts("location", Text::NONE, &|row| rows[row].0.code(rows[row].2).into())
        .numbers("inside_esa", Text::NONE, Format::Count, &|row| {
            rows[row].3.is_some_and(|rank| rank < rows[row].1.esa_size).into()
        })
        .texts("state", Text::NONE, &|row| state(row).into())
        .numbers("seconds_from_depot", Text::NONE, Format::Short, &|row| {
            let crane = rows[row].1.equipment.crane;
            tenths(crane.time(crane.depot, rows[row].2.slot.centre()))
        })
        .numbers("assumed", Text::NONE, Format::Count, &|row| rows[row].0.is_assumed(rows[row].2).into());
    let zone = |row: usize| {
        let zoning = rows[row].1.zoning.as_ref()?;
        Some(class_letter(zoning.zones.get(zoning.zone_at(rows[row].3?))?.class))
    };
    let has_zones = plans.iter().any(|plan| plan.zoning.is_some());
    if has_zones { table.texts("zone", Text::NONE, &|row| zone(row).unwrap_or("").into()) } else { table }
}

pub fn problem_list(problems: &[Problem]) -> Table {
    Table::with_rows(problems.len())
        .numbers("row", Text::NONE, Format::Count, &|row| problems[row].row.into())
        .texts("cause", Text::NONE, &|row| problems[row].error.text())
        .texts("file", Text::NONE, &|row| if problems[row].in_stock { "stock" } else { "bins" }.into())
}

fn tenths(seconds: f64) -> f64 {
    (seconds * 10.0).round() / 10.0
}
