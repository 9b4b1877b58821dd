//! Whether a row of a movement log stores a load or retrieves one.

use crate::{
    cells::{numbers::number, states::is_nothing},
    file::sheet::Row,
    format::log::{Direction, Directions, Evidence, Meanings, Places, Whereabouts},
};

/// A quantity that is taken out is negative.
pub fn by_sign(cell: &str) -> Option<Direction> {
    number(cell).map(|number| match number.is_negative {
        _ if number.is_zero() => Direction::Neither,
        true => Direction::Out,
        false => Direction::In,
    })
}

pub fn has_amount(cell: &str) -> Option<bool> {
    number(cell).map(|number| !number.is_zero()).or_else(|| is_nothing(cell).then_some(false))
}

impl Directions {
    pub fn columns(&self) -> Vec<usize> {
        let of_evidence = match self.evidence {
            Evidence::None | Evidence::AllOut(_) | Evidence::AllIn => Vec::new(),
            Evidence::Sign(column) => vec![column],
            Evidence::InAndOut { stored, retrieved } => vec![stored, retrieved],
            Evidence::Places(Places { from, to, .. }) => vec![from, to],
        };
        let of_kinds = self.kinds.iter().flat_map(|kinds| [Some(kinds.column), kinds.quantity]).flatten();
        of_kinds.chain(of_evidence).collect()
    }

    /// `None` if the row does not tell.
    pub fn of(&self, row: Row) -> Option<Direction> {
        self.kinds.as_ref().and_then(|kinds| kinds.of(row)).or_else(|| self.evidence.of(row))
    }
}

impl Evidence {
    pub fn of(&self, row: Row) -> Option<Direction> {
        match *self {
            Self::None => None,
            Self::Sign(column) => by_sign(row.cell(column)),
            Self::InAndOut { stored, retrieved } => {
                match (has_amount(row.cell(stored))?, has_amount(row.cell(retrieved))?) {
                    (true, true) => None,
                    (true, false) => by_sign(row.cell(stored)).filter(|&direction| direction == Direction::In),
                    (false, true) => Some(Direction::Out),
                    (false, false) => Some(Direction::Neither),
                }
            }
            Self::Places(ref places) => Some(match places.ends(row)? {
                (Whereabouts::Outside, Whereabouts::InTheRack) => Direction::In,
                (Whereabouts::InTheRack, Whereabouts::Outside) => Direction::Out,
                _ => Direction::Neither,
            }),
            Self::AllOut(Some(quantity)) if by_sign(row.cell(quantity)) == Some(Direction::Out) => {
                Some(Direction::Neither)
            }
            Self::AllOut(_) => Some(Direction::Out),
            Self::AllIn => Some(Direction::In),
        }
    }
}

impl Places {
    /// Where the row's load comes from, and where it goes.
    pub fn ends(&self, row: Row) -> Option<(Whereabouts, Whereabouts)> {
        Some((*self.lie.get(row.cell(self.from))?, *self.lie.get(row.cell(self.to))?))
    }
}

impl Meanings {
    /// A quantity of zero moves nothing. One with another sign than its word usually has takes a posting back.
    fn of(&self, row: Row) -> Option<Direction> {
        let meaning = self.words.iter().find(|meaning| meaning.word.eq_ignore_ascii_case(row.cell(self.column)))?;
        match self.quantity.and_then(|quantity| by_sign(row.cell(quantity))) {
            Some(sign) if sign == Direction::Neither || meaning.usual_sign.is_some_and(|usual| usual != sign) => {
                Some(Direction::Neither)
            }
            _ => meaning.direction,
        }
    }
}
