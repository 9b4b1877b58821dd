//! The entries, gathered by the crane that serves them.

use super::{columns::code::natural_order, rows::Entry};
use crate::{
    cells::words::{distinct, shortened},
    findings::Problem,
};
use esa_text::{Text, text};

const MOST_AISLES: usize = 1000;

pub(super) struct AisleRows<'a> {
    /// With its site or zone.
    pub name: String,
    /// One or two, once they are settled.
    pub sides: Vec<String>,
    pub entries: Vec<Entry<'a>>,
}

/// In natural order.
pub(super) fn gather(entries: Vec<Entry>) -> Result<Vec<AisleRows>, Text> {
    let whole = AisleRows { name: String::new(), sides: Vec::new(), entries };
    split(vec![whole], &|entry| &entry.aisle)
}

/// Splits each aisle by `key`, which goes before its name.
pub(super) fn split<'a>(
    aisles: Vec<AisleRows<'a>>,
    key: &dyn for<'e> Fn(&'e Entry<'a>) -> &'e str,
) -> Result<Vec<AisleRows<'a>>, Text> {
    let mut all: Vec<AisleRows> = Vec::new();
    for AisleRows { name, entries, .. } in aisles {
        let mut parts: Vec<(String, Vec<Entry>)> = Vec::new();
        for entry in entries {
            let index =
                parts.binary_search_by(|(known, _)| natural_order(known, key(&entry))).unwrap_or_else(|index| {
                    parts.insert(index, (key(&entry).to_owned(), Vec::new()));
                    index
                });
            if all.len() + parts.len() > MOST_AISLES {
                return Err(text!("list-many-aisles", most = MOST_AISLES));
            }
            parts[index].1.push(entry);
        }
        let named =
            |(key, entries)| AisleRows { name: format!("{key} {name}").trim().to_owned(), sides: Vec::new(), entries };
        all.extend(parts.into_iter().map(named));
    }
    all.sort_by(|a, b| natural_order(&a.name, &b.name));
    Ok(all)
}

impl AisleRows<'_> {
    /// Keeps the first two sides. A blank side is the only side of an aisle that names none, and otherwise a fault.
    pub fn settle_sides(&mut self, problems: &mut Vec<Problem>) {
        let sides = &mut self.sides;
        let names_none = self.entries.iter().all(|entry| entry.side.is_empty());
        self.entries.retain(|entry| {
            let cause = match &sides[..] {
                _ if entry.side.is_empty() && !names_none => text!("row-missing", name = text!("part-side")),
                known if known.iter().any(|side| natural_order(side, &entry.side).is_eq()) => return true,
                [first, second] => text!(
                    "row-third-side",
                    third = shortened(&entry.side),
                    first = shortened(first),
                    second = shortened(second)
                ),
                _ => {
                    sides.push(entry.side.to_string());
                    return true;
                }
            };
            problems.push(Problem::at(entry.row, cause));
            false
        });
    }

    /// Whether the column differs between bins on one side. If not, it may only repeat the aisle or the side.
    pub fn varies_within_a_side(&self, column: usize) -> bool {
        let sides = distinct(self.entries.iter().map(|entry| &*entry.side), 3);
        let on_side = |side| self.entries.iter().filter(move |entry| entry.side == side);
        sides.into_iter().any(|side| distinct(on_side(side).map(|entry| entry.row.cell(column)), 2).len() > 1)
    }

    /// 0 or 1.
    pub fn side_of(&self, entry: &Entry) -> u16 {
        u16::from(self.sides[0] != entry.side && natural_order(&self.sides[0], &entry.side).is_ne())
    }
}
