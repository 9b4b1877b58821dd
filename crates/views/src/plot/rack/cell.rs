//! What one square of a rack shows, and how it looks.

use crate::plot::{Ink, Key, Mark, Pen, Rect};
use esa_text::Text;

/// A smaller square is a plain patch of colour.
pub(super) const LEAST_DETAILED: f64 = 3.5;
/// From this size up, a load stands on a pallet.
const LEAST_WITH_PALLET: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Cell {
    Load,
    Open,
    /// Open, but outside the ESA.
    Unused,
    /// A load outside the ESA.
    Stray,
    /// A load that the crane is to fetch.
    Wanted,
    Blocked,
    /// Taken to be an open bin, though no row names it.
    Assumed,
    Absent,
    /// Inside the ESA, whatever it holds.
    Shaded,
    /// A load of a demand class, by its `Ink::Class`.
    Class(u8),
}

impl Cell {
    pub fn holding(load: bool, inside_esa: bool) -> Self {
        match (load, inside_esa) {
            (true, true) => Self::Load,
            (true, false) => Self::Stray,
            (false, true) => Self::Open,
            (false, false) => Self::Unused,
        }
    }

    /// The classes are spread over all the steps of their colour.
    pub fn of_class(class: usize, classes: usize) -> Self {
        Self::Class((4 * class / (classes - 1).max(1)) as u8)
    }

    pub fn key(self, label: Text) -> Key {
        match self {
            Self::Open => Key::new(label, Mark::Frame, Ink::Esa),
            _ => Key::new(label, Mark::Box, self.ink()),
        }
    }

    /// Its colour as a plain patch.
    pub(super) fn ink(self) -> Ink {
        match self {
            Self::Load => Ink::Load,
            Self::Open | Self::Absent => Ink::Paper,
            Self::Unused => Ink::Unused,
            Self::Stray => Ink::WholeRack,
            Self::Wanted => Ink::Wanted,
            Self::Blocked => Ink::Text,
            Self::Assumed => Ink::Saving(2),
            Self::Shaded => Ink::Saving(1),
            Self::Class(step) => Ink::Class(step),
        }
    }

    /// Draws it on paper. Its edges lie on whole device pixels, so that all gaps between squares are alike.
    pub(super) fn draw(self, pen: &mut Pen, square: Rect) {
        let size = square.width().min(square.height());
        let square = pen.snapped(square);
        let gap = pen.whole_pixels(size / 9.0);
        let inner = square.inset(gap, gap, 0.0, 0.0);
        match self {
            _ if size < LEAST_DETAILED => pen.fill(square, self.ink()),
            Self::Absent => {}
            Self::Open => pen.frame(inner, Ink::Esa, pen.whole_pixels(size / 9.0)),
            Self::Unused => {
                let line = pen.whole_pixels(0.7);
                pen.fill(Rect { left: square.right - line, ..square }, Ink::Shelf);
                pen.fill(Rect { bottom: square.top + line, ..square }, Ink::Shelf);
            }
            Self::Load | Self::Stray | Self::Wanted | Self::Class(_) if size >= LEAST_WITH_PALLET => {
                let pallet = Rect { top: inner.bottom - pen.whole_pixels(inner.height() / 7.0), ..inner };
                pen.fill(Rect { bottom: pallet.top, ..inner }, self.ink());
                pen.fill(pallet, Ink::Pallet);
            }
            _ => pen.fill(inner, self.ink()),
        }
    }
}
