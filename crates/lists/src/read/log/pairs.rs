//! Finding the postings that cancel each other.

use crate::{
    cells::numbers::{Number, number},
    file::sheet::Row,
    format::log::{Direction, Directions, Evidence, Pairs},
    table::Table,
};

/// The halves of a pair stand within so many rows.
const REACH: usize = 6;

impl Pairs {
    /// Rows of one item at one time that move the same amount in opposite directions, and would count as moves.
    pub fn find<'a>(&self, table: &Table<'a>, directions: &Directions) -> Vec<[Row<'a>; 2]> {
        let mut pairs = Vec::new();
        let mut waiting: Vec<(Row, Number)> = Vec::new();
        for &row in &table.data {
            let Some(amount) = self.amount(row, directions).filter(|amount| !amount.is_zero()) else { continue };
            let is_its_half = |&(other, its_amount): &(Row, Number)| {
                amount.cancels(its_amount) && self.alike.iter().all(|&column| row.cell(column) == other.cell(column))
            };
            match waiting.iter().rposition(is_its_half) {
                Some(index) => pairs.push([waiting.remove(index).0, row]),
                None => waiting.push((row, amount)),
            }
            waiting.drain(..waiting.len().saturating_sub(REACH));
        }
        pairs.retain(|pair| pair.iter().all(|&row| directions.of(row) != Some(Direction::Neither)));
        pairs
    }

    /// It is negative for a retrieval.
    fn amount<'a>(&self, row: Row<'a>, directions: &Directions) -> Option<Number<'a>> {
        match directions.evidence {
            Evidence::Sign(column) => number(row.cell(column)),
            Evidence::InAndOut { stored, retrieved } => {
                let amount = |column| number(row.cell(column)).filter(|amount| !amount.is_zero());
                amount(stored).or(amount(retrieved).map(Number::negative))
            }
            Evidence::None => {
                let amount = number(row.cell(self.quantity?))?;
                let direction = directions.of(row).filter(|&direction| direction != Direction::Neither)?;
                Some(if amount.is_negative != (direction == Direction::Out) { amount.negative() } else { amount })
            }
            Evidence::Places(_) | Evidence::AllOut(_) | Evidence::AllIn => None,
        }
    }
}
