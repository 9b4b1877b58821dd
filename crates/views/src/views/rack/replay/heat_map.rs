//! Where the crane really went.

use super::ReplaySnapshot;
use crate::plot::{Cell, Ink, Panel, Picture, RackDrawing};
use esa_explorer::internal::rack::{Rack, Slot};
use esa_text::{
    Text, format,
    table::{Format, Table},
    text,
};

const SHADES: usize = 5;
/// The shades share the counts up to that of this share of the visited bins, so that a few busy ones do not pale the rest.
const USUAL_BINS: f64 = 0.95;

impl ReplaySnapshot {
    /// There is none unless the log names its bins.
    pub fn heat_map(&self) -> Option<Picture> {
        let visits = self.logged_visits.as_ref()?;
        let mut counts: Vec<u32> = visits.iter().copied().filter(|&count| count > 0).collect();
        counts.sort_unstable();
        let usual_most = counts.get((USUAL_BINS * counts.len() as f64) as usize).copied().unwrap_or(1);
        let stops_a_shade = usual_most.div_ceil(SHADES as u32);
        let shade_of = |count: u32| (((count - 1) / stops_a_shade) as usize).min(SHADES - 1);
        let shades = counts.last().map_or(0, |&most| shade_of(most) + 1);
        let least = |shade: usize| shade as u32 * stops_a_shade + 1;
        let most = |shade: usize| if shade + 1 == shades { counts[counts.len() - 1] } else { least(shade + 1) - 1 };
        // The busiest bins have the colour of the fastest class.
        let cell_of = |shade: usize| Cell::of_class(SHADES - 1 - shade, SHADES);

        let rack = Rack::new(self.film.grid, self.site.equipment.crane);
        let square = |slot: Slot| match visits[rack.rank(slot) as usize] {
            0 => (Cell::Unused, false),
            count => (cell_of(shade_of(count)), false),
        };
        let title = text!("heat-title", aisle = self.log.aisles[self.film.aisle].as_str());
        let drawing = RackDrawing::to_scale(&rack, &square).titled(title.clone(), Ink::Text, Text::NONE);
        let key = |shade: usize| {
            let mut ends = vec![format::count(least(shade)), format::count(most(shade))];
            ends.dedup();
            cell_of(shade).key(Text::joined(ends, "–"))
        };
        let bins_of = |shade: usize| counts.iter().filter(|&&count| shade_of(count) == shade).count() as f64;
        Some(Picture {
            title,
            parameters: Text::sentences([self.aisles(), drawing.remark()]),
            other_source: Some(text!("heat-source")),
            legend: [Cell::Unused.key(text!("heat-no-stop"))].into_iter().chain((0..shades).map(key)).collect(),
            panels: vec![Panel::Rack(drawing)],
            table: Table::with_rows(shades)
                .numbers("leastStops", text!("column-least-stops"), Format::Count, &|shade| least(shade).into())
                .numbers("mostStops", text!("column-most-stops"), Format::Count, &|shade| most(shade).into())
                .numbers("bins", text!("column-bin-count"), Format::Count, &bins_of),
            ..Picture::default()
        })
    }
}
