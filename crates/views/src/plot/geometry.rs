//! Points and rectangles on a canvas, whose y runs downward.

pub(super) type Xy = (f64, f64);

/// A point in a backend's whole units.
pub(super) type Coordinate = (i32, i32);

#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn sized((width, height): Xy) -> Self {
        Self { left: 0.0, top: 0.0, right: width, bottom: height }
    }

    pub(super) fn around((x, y): Xy, width: f64, height: f64) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, right: x + width / 2.0, bottom: y + height / 2.0 }
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub(super) fn centre(&self) -> Xy {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub fn contains(&self, (x, y): Xy) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    /// Never smaller than a pixel, however small the canvas.
    pub fn inset(&self, left: f64, top: f64, right: f64, bottom: f64) -> Self {
        let left = self.left + left;
        let top = self.top + top;
        Self { left, top, right: (self.right - right).max(left + 1.0), bottom: (self.bottom - bottom).max(top + 1.0) }
    }

    pub(super) fn grown(&self, margin: f64) -> Self {
        self.inset(-margin, -margin, -margin, -margin)
    }

    /// The point at these shares of the width and the height, from the lower left corner.
    pub(super) fn at(&self, (along, up): Xy) -> Xy {
        (self.left + along * self.width(), self.bottom - up * self.height())
    }
}

pub(super) fn distance(a: Xy, b: Xy) -> f64 {
    ((a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1)).sqrt()
}
