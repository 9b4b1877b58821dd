//! The columns that give a bin's column and level by name, or as `x`, `y` and `z`.

use crate::{
    cells::{numbers::number, words::simplified},
    sniff::{
        listing::Listing,
        roles::{Role, is_label, names_a_place_in_a_bay},
    },
};

#[derive(Default)]
pub(super) struct NamedAxes {
    pub column: Option<usize>,
    pub level: Option<usize>,
    /// The third of x, y and z, which runs across the aisle: it is the side, the aisle or the depth.
    pub across: Option<usize>,
    /// Whether `column` is only a guess at what the header calls a rack.
    pub is_rack_a_bay: bool,
}

impl NamedAxes {
    pub fn of(listing: &Listing) -> Self {
        let axis = |letter: char| {
            listing
                .columns(Role::Axis)
                .find(|&column| simplified(&listing.names[column]).replace("coordinate", "").contains(letter))
        };
        let variety = |column: usize| listing.values(column, 100).len();
        let guessed = match ['x', 'y', 'z'].map(axis) {
            // Systems disagree on whether y or z points up. The one with fewer values is taken to run across.
            [Some(x), Some(y), Some(z)] if variety(z) <= 2 && variety(z) < variety(y) => {
                Self { column: Some(x), level: Some(y), across: Some(z), ..Self::default() }
            }
            [Some(x), Some(y), Some(z)] if variety(x) < variety(y) => {
                Self { column: Some(y), level: Some(z), across: Some(x), ..Self::default() }
            }
            [Some(x), Some(y), Some(z)] => Self { column: Some(x), level: Some(z), across: Some(y), ..Self::default() },
            [x, y, z] => Self { column: x, level: y.or(z), across: None, ..Self::default() },
        };
        // A drawing's coordinates have fractions or lie below zero. They give way to a code.
        let is_drawn = |&column: &usize| {
            let coordinates = listing.filled(column).filter(|cell| number(cell).is_some() && !is_label(cell));
            20 * coordinates.count() > listing.filled(column).count().max(20)
        };
        let has_a_code = listing.column(Role::Location).or(listing.column(Role::Code)).is_some();
        let gives_way = has_a_code && guessed.column.iter().chain(&guessed.level).any(is_drawn);
        let guessed = if gives_way { Self::default() } else { guessed };
        match (listing.column(Role::Column), listing.column(Role::Level)) {
            (None, None) => guessed,
            (None, level) if guessed.column.is_none() && rack_as_bay(listing).is_some() => {
                Self { column: rack_as_bay(listing), level, across: None, is_rack_a_bay: true }
            }
            (column, level) => Self {
                column: column.or(guessed.column),
                level: level.or(guessed.level),
                across: None,
                ..Self::default()
            },
        }
    }

    pub fn both(&self) -> Option<[usize; 2]> {
        Some([self.column?, self.level?])
    }
}

/// Where a header names a level, a rack and a few places side by side but no column, each rack is likely one bay.
fn rack_as_bay(listing: &Listing) -> Option<usize> {
    const MOST_IN_A_BAY: usize = 4;
    let variety = |column: usize| listing.values(column, MOST_IN_A_BAY + 1).len();
    let is_place_in_bay =
        |column: usize| names_a_place_in_a_bay(&listing.names[column]) && variety(column) <= MOST_IN_A_BAY;
    let has_places = (0..listing.names.len()).any(is_place_in_bay);
    listing.columns(Role::Rack).find(|&rack| has_places && variety(rack) > MOST_IN_A_BAY)
}
