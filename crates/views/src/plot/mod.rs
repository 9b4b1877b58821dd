//! Pictures, drawn on any plotters backend: canvas on the page, SVG for export and tests. Lengths are CSS pixels.

mod axis;
mod chart;
mod font;
mod geometry;
mod halls;
mod image;
mod labels;
mod layer;
mod pen;
mod picture;
mod rack;
mod slide;
mod theme;
mod time_bars;
mod trip_bars;

pub(crate) use axis::Axis;
pub(crate) use chart::Chart;
pub use font::{FONTS, Typesetter, estimated_width};
pub use geometry::Rect;
pub(crate) use halls::{Hall, Halls};
pub(crate) use layer::Layer;
pub(crate) use pen::Stroke;
pub use pen::{OVERSAMPLING, Pen};
pub use picture::{Caption, Mark, Picture};
pub(crate) use picture::{Key, Panel};
pub(crate) use rack::{Annotation, Cell, CranePose, Journey, Loop, LoopLeg, RackDrawing};
pub use slide::SLIDE;
pub(crate) use theme::Ink;
pub use theme::Theme;
pub(crate) use time_bars::{TimeBar, TimeBars};
pub(crate) use trip_bars::{TripBar, TripBars};

/// The page puts a menu button over a picture's upper right corner, and headings keep clear of it.
const MENU_WIDTH: f64 = 30.0;
