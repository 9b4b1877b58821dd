use super::geometry::Coordinate;
use plotters::style::RGBColor;

/// A rectangle of device pixels. A rack is a thousand small fills, and a canvas takes them faster as one of these.
pub(super) struct Image {
    pub corner: Coordinate,
    pub size: (u32, u32),
    /// RGBA, row by row from the top.
    pub pixels: Vec<[u8; 4]>,
}

impl Image {
    pub fn new([from, to]: [Coordinate; 2]) -> Self {
        let size = (to.0.abs_diff(from.0), to.1.abs_diff(from.1));
        Self { corner: from, size, pixels: vec![[0; 4]; (size.0 * size.1) as usize] }
    }

    /// What lies outside the image is left out.
    pub fn fill(&mut self, corners: [Coordinate; 2], RGBColor(red, green, blue): RGBColor) {
        let inside = |place: i32, start: i32, length: u32| (place - start).clamp(0, length as i32) as usize;
        let [(left, top), (right, bottom)] =
            corners.map(|(x, y)| (inside(x, self.corner.0, self.size.0), inside(y, self.corner.1, self.size.1)));
        for row in self.pixels.chunks_exact_mut(self.size.0 as usize).take(bottom).skip(top) {
            row[left..right].fill([red, green, blue, u8::MAX]);
        }
    }
}
