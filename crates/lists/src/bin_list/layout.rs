use super::{State, aisles::AisleRows, rows::Entry};
use crate::description::{Description, Guess, numbered, option};
use esa_explorer::internal::rack::{COLUMNS, Grid, LEVELS, Slot};
use esa_text::{Text, format, text};

/// How the file's numbers lie in the rack.
pub(super) struct Layout {
    /// The numbers of the first column and level.
    pub first: [u32; 2],
    depot_at_last_column: bool,
    /// Whether the list leaves out its open bins.
    pub lists_only_stock: bool,
    /// The columns and the levels of every aisle, where the user has given them for such a list.
    pub size: [Option<u32>; 2],
}

impl Layout {
    pub fn choose(
        aisles: &[AisleRows],
        only_occupied: bool,
        may_omit_open_bins: bool,
        description: &mut Description,
    ) -> Self {
        let first = [
            choose_first(aisles, 0, "firstColumn", text!("choice-first-column"), description),
            choose_first(aisles, 1, "firstLevel", text!("choice-first-level"), description),
        ];
        let ends = [
            option("the first column", text!("answer-first-column"), false),
            option("the last column", text!("answer-last-column"), true),
        ];
        let depot_at_last_column = description.pick("depot", text!("choice-depot"), &ends, Guess::sure(false));
        let seen = extent(entries(aisles), first);
        let lists_only_stock =
            only_occupied || may_omit_open_bins && unlisted_places_are_open(aisles, first, description);
        let mut size = [None; 2];
        for (axis, label, range) in [(0, text!("choice-columns"), COLUMNS), (1, text!("choice-levels"), LEVELS)] {
            if lists_only_stock {
                let count = description.number(range.field, label, seen[axis]..=seen[axis].max(range.max as u32));
                size[axis] = description.is_answered(range.field).then_some(count);
            }
        }
        Self { first, depot_at_last_column, lists_only_stock, size }
    }

    pub fn grid(&self, aisle: &AisleRows) -> Grid {
        let seen = extent(aisle.entries.iter(), self.first);
        let [columns, levels] = [0, 1].map(|axis| self.size[axis].unwrap_or(seen[axis]));
        Grid { columns, levels, sides: aisle.sides.len() as u32 }
    }

    pub fn slot(&self, grid: Grid, side: u16, place: [u32; 2]) -> Slot {
        let column = place[0] - self.first[0];
        let level = place[1] - self.first[1];
        let column = if self.depot_at_last_column { grid.columns - 1 - column } else { column };
        Slot { column: column as u16, level: level as u16, side }
    }
}

fn entries<'a>(aisles: &'a [AisleRows]) -> impl Iterator<Item = &'a Entry<'a>> {
    aisles.iter().flat_map(|aisle| &aisle.entries)
}

/// The number of the first column or level: 0 or 1, unless the list begins much higher.
fn choose_first(aisles: &[AisleRows], axis: usize, key: &str, label: Text, description: &mut Description) -> u32 {
    let least = entries(aisles).map(|entry| entry.place[axis]).min().unwrap_or(1);
    let mut starts = vec![0, least.min(1), least];
    starts.dedup();
    let doubt = (least > 9).then(|| text!("ask-first", least = least.to_string()));
    description.pick(
        key,
        label,
        &starts.into_iter().map(numbered).collect::<Vec<_>>(),
        Guess { value: if least > 9 { least } else { least.min(1) }, doubt },
    )
}

/// A list with gaps and hardly an open bin may be a list of stock.
fn unlisted_places_are_open(aisles: &[AisleRows], first: [u32; 2], description: &mut Description) -> bool {
    let open = entries(aisles).filter(|entry| entry.state == State::Open).count();
    if 50 * open >= entries(aisles).count() || aisles.iter().all(|aisle| fills_its_grid(aisle, first)) {
        return false;
    }
    let [columns, levels] = extent(entries(aisles), first);
    let places: f64 = aisles.iter().map(|aisle| f64::from(columns * levels) * aisle.sides.len() as f64).sum();
    let question = text!("ask-unlisted", places = format::count(places));
    let answers =
        [option("not bins", text!("answer-not-bins"), false), option("open bins", text!("answer-open-bins"), true)];
    description.pick("unlisted", text!("choice-unlisted"), &answers, Guess::doubted(true, question))
}

fn extent<'a>(entries: impl Iterator<Item = &'a Entry<'a>>, first: [u32; 2]) -> [u32; 2] {
    entries.fold([1, 1], |size, entry| [0, 1].map(|axis| size[axis].max(entry.place[axis] - first[axis] + 1)))
}

fn fills_its_grid(aisle: &AisleRows, first: [u32; 2]) -> bool {
    let mut listed: Vec<_> = aisle.entries.iter().map(|entry| (entry.place, aisle.side_of(entry))).collect();
    listed.sort_unstable();
    listed.dedup();
    let [columns, levels] = extent(aisle.entries.iter(), first);
    listed.len() == (columns * levels) as usize * aisle.sides.len()
}
