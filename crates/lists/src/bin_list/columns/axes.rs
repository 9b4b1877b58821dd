//! The columns that give a bin's column and level by name, or as `x`, `y` and `z`.

use super::{listing::Listing, roles::Role};
use crate::bin_list::words::simplified;

#[derive(Default)]
pub(super) struct NamedAxes {
    pub column: Option<usize>,
    pub level: Option<usize>,
    /// The third of x, y and z, which runs across the aisle: it is the side, the aisle or the depth.
    pub across: Option<usize>,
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
                Self { column: Some(x), level: Some(y), across: Some(z) }
            }
            [Some(x), Some(y), Some(z)] if variety(x) < variety(y) => {
                Self { column: Some(y), level: Some(z), across: Some(x) }
            }
            [Some(x), Some(y), Some(z)] => Self { column: Some(x), level: Some(z), across: Some(y) },
            [x, y, z] => Self { column: x, level: y.or(z), across: None },
        };
        match (listing.column(Role::Column), listing.column(Role::Level)) {
            (None, None) => guessed,
            (column, level) => Self { column: column.or(guessed.column), level: level.or(guessed.level), across: None },
        }
    }

    pub fn both(&self) -> Option<[usize; 2]> {
        Some([self.column?, self.level?])
    }
}
