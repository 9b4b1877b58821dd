//! The entries, gathered by the crane that serves them.

use super::entries::Entry;
use crate::{
    cells::{code::natural_order, words::in_half_width},
    errors::{Part, Problem, Refusal, RowError},
};
use std::borrow::Cow;

const MOST_AISLES: usize = 1000;

pub struct AisleRows<'a> {
    /// With its site or zone.
    pub name: String,
    /// One or two, once they are settled.
    pub sides: Vec<String>,
    pub entries: Vec<Entry<'a>>,
}

pub fn entries<'a, 'b>(aisles: &'b [AisleRows<'a>]) -> impl Iterator<Item = &'b Entry<'a>> + Clone {
    aisles.iter().flat_map(|aisle| &aisle.entries)
}

/// In natural order.
pub fn gather(entries: Vec<Entry>) -> Result<Vec<AisleRows>, Refusal> {
    let whole = AisleRows { name: String::new(), sides: Vec::new(), entries };
    split(vec![whole], |entry| Cow::Borrowed(&entry.aisle))
}

pub fn split_by_column(aisles: Vec<AisleRows>, column: usize) -> Result<Vec<AisleRows>, Refusal> {
    split(aisles, |entry| in_half_width(entry.row.cell(column)))
}

/// Splits each aisle by `key`, which goes before its name.
fn split<'a>(
    aisles: Vec<AisleRows<'a>>,
    key: impl for<'e> Fn(&'e Entry<'a>) -> Cow<'e, str>,
) -> Result<Vec<AisleRows<'a>>, Refusal> {
    let mut all: Vec<AisleRows> = Vec::new();
    for AisleRows { name, entries, .. } in aisles {
        let mut parts: Vec<(String, Vec<Entry>)> = Vec::new();
        let mut index = 0;
        for entry in entries {
            let key = key(&entry);
            // Most rows are of the same aisle as the one before.
            if parts.get(index).is_none_or(|(last, _)| *last != key) {
                index = parts.binary_search_by(|(known, _)| natural_order(known, &key)).unwrap_or_else(|index| {
                    parts.insert(index, (key.to_string(), Vec::new()));
                    index
                });
            }
            if all.len() + parts.len() > MOST_AISLES {
                return Err(Refusal::TooManyAisles { most: MOST_AISLES });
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

/// Keeps each aisle's first two sides. A blank side is the only side of an aisle that names none, and otherwise a fault.
pub fn settle_sides(aisles: &mut [AisleRows], problems: &mut Vec<Problem>) {
    for AisleRows { sides, entries, .. } in aisles {
        let names_none = entries.iter().all(|entry| entry.side.is_empty());
        entries.retain(|entry| {
            let error = match &sides[..] {
                _ if entry.side.is_empty() && !names_none => RowError::Missing(Some(Part::Side)),
                known if known.iter().any(|side| *side == entry.side) => return true,
                known if known.iter().any(|side| natural_order(side, &entry.side).is_eq()) => return true,
                [first, second] => {
                    RowError::ThirdSide { third: entry.side.to_string(), first: first.clone(), second: second.clone() }
                }
                _ => {
                    sides.push(entry.side.to_string());
                    return true;
                }
            };
            problems.push(entry.row.problem(error));
            false
        });
    }
}

impl AisleRows<'_> {
    /// 0 or 1.
    pub fn side_of(&self, entry: &Entry) -> u16 {
        let exact = self.sides.iter().position(|side| *side == entry.side);
        exact.map_or_else(|| natural_order(&self.sides[0], &entry.side).is_ne().into(), |side| side as u16)
    }
}
