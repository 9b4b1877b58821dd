//! Where the rack begins and ends, and whether the list leaves out its open bins.

use crate::{
    cells::{
        code::{Divided, natural_order, ordinal},
        states::State,
    },
    description::{Decisions, Guess, Key, numbered, option},
    errors::{FileRole, Part},
    format::{
        list::{Layout, Occupancy, Test},
        position::{ByPart, Pattern, Position, Span},
    },
    read::list::{
        aisles::{AisleRows, entries},
        entries::Entry,
        extent,
    },
    sniff::listing::Listing,
};
use esa_explorer::internal::rack::{COLUMNS, LEVELS};
use esa_text::{Text, format, text};
use std::{collections::BTreeMap, ops::Range};

pub(super) fn sniff(
    listing: &Listing,
    aisles: &[AisleRows],
    position: &Position,
    occupancy: &Occupancy,
    decisions: &mut Decisions,
) -> Layout {
    let (first, depot_at_last_column) = sniff_corner(aisles, decisions);
    let lists_only_stock = matches!(occupancy.test, Test::Listed)
        || listing.stocked.is_none() && unlisted_places_are_open(aisles, first, decisions);
    let mut layout = Layout { first, depot_at_last_column, lists_only_stock, size: [None; 2], naming: Vec::new() };
    if !lists_only_stock {
        return layout;
    }
    let seen = extent(entries(aisles), first);
    let sizes = [(Key::Columns, text!("choice-columns"), COLUMNS), (Key::Levels, text!("choice-levels"), LEVELS)];
    for (axis, (key, label, range)) in sizes.into_iter().enumerate() {
        let is_given = decisions.is_answered(&key);
        let count = decisions.number(key, label, seen[axis]..=seen[axis].max(range.max as u32));
        layout.size[axis] = is_given.then_some(count);
    }
    Layout { naming: naming(aisles, position), ..layout }
}

/// The numbers of the first column and level, and whether the depot is at the last column.
pub(super) fn sniff_corner(aisles: &[AisleRows], decisions: &mut Decisions) -> ([u32; 2], bool) {
    let first = [
        sniff_first(aisles, 0, Key::FirstColumn, text!("choice-first-column"), decisions),
        sniff_first(aisles, 1, Key::FirstLevel, text!("choice-first-level"), decisions),
    ];
    let ends = [
        option("the first column", text!("answer-first-column"), false),
        option("the last column", text!("answer-last-column"), true),
    ];
    (first, decisions.pick(Key::Depot, text!("choice-depot"), &ends, Guess::sure(false)))
}

/// The number of the first column or level: 0 or 1, unless the list begins much higher.
fn sniff_first(aisles: &[AisleRows], axis: usize, key: Key, label: Text, decisions: &mut Decisions) -> u32 {
    let least = entries(aisles).map(|entry| entry.place[axis]).min().unwrap_or(1);
    let mut starts = vec![0, least.min(1), least];
    starts.dedup();
    // A log may well name only the far end of a rack.
    let much_higher = if decisions.file() == FileRole::Log { 100 } else { 10 };
    let guess = if least >= much_higher {
        Guess::to_confirm(least, text!("ask-first", least = least.to_string()))
    } else {
        Guess::sure(least.min(1))
    };
    decisions.pick(key, label, &starts.into_iter().map(numbered).collect::<Vec<_>>(), guess)
}

/// A list with gaps and hardly an open bin may be a list of stock.
fn unlisted_places_are_open(aisles: &[AisleRows], first: [u32; 2], decisions: &mut Decisions) -> bool {
    let open = entries(aisles).filter(|entry| entry.state == State::Open).count();
    let may_hide_open_bins =
        decisions.waits_for_meanings() && entries(aisles).any(|entry| entry.state == State::Blocked);
    if may_hide_open_bins
        || 50 * open >= entries(aisles).count()
        || aisles.iter().all(|aisle| fills_its_grid(aisle, first))
    {
        return false;
    }
    let [columns, levels] = extent(entries(aisles), first);
    let places: f64 = aisles.iter().map(|aisle| f64::from(columns * levels) * aisle.sides.len() as f64).sum();
    let question = text!("ask-unlisted", places = format::count(places));
    let answers =
        [option("not bins", text!("answer-not-bins"), false), option("open bins", text!("answer-open-bins"), true)];
    decisions.pick(Key::Unlisted, text!("choice-unlisted"), &answers, Guess::to_confirm(true, question))
}

fn fills_its_grid(aisle: &AisleRows, first: [u32; 2]) -> bool {
    let mut listed: Vec<_> = aisle.entries.iter().map(|entry| (entry.place, aisle.side_of(entry))).collect();
    listed.sort_unstable();
    listed.dedup();
    let [columns, levels] = extent(aisle.entries.iter(), first);
    listed.len() == (columns * levels) as usize * aisle.sides.len()
}

/// For each shape of code, where it has its column and its level. Labels that come from columns are searched for.
fn naming(aisles: &[AisleRows], position: &Position) -> Vec<Pattern> {
    let mut by_shape: BTreeMap<_, Vec<(Divided, &Entry)>> = BTreeMap::new();
    for entry in entries(aisles).step_by((entries(aisles).count() / 2000) | 1) {
        if let Some(code) = Divided::of(entry.code) {
            by_shape.entry(code.shape).or_default().push((code, entry));
        }
    }
    let mut naming = position.patterns.clone();
    for (shape, codes) in by_shape {
        let index = naming.iter().position(|pattern| pattern.shape == shape).unwrap_or_else(|| {
            naming.push(Pattern { shape, spans: ByPart::default() });
            naming.len() - 1
        });
        let spans = &mut naming[index].spans;
        let sample = &codes[0].0;
        for (axis, other_axis) in [(1, 0), (0, 1)] {
            let taken = spans[Part::AXES[other_axis]].map_or(0..0, |span| span.range_in(sample));
            let is_its_label =
                |span: &Span| codes.iter().all(|(code, entry)| same_label(span.text_in(code), entry.labels[axis]));
            let free = stretches(sample).filter(|range| range.end <= taken.start || taken.end <= range.start);
            let span = &mut spans[Part::AXES[axis]];
            *span = span.or_else(|| free.filter_map(|range| Span::of(range, sample)).find(is_its_label));
        }
    }
    naming
}

/// Where a label may stand: the whole runs from the last, and then the stretches within them, the longest first.
fn stretches<'a>(code: &'a Divided) -> impl Iterator<Item = Range<usize>> + 'a {
    const LONGEST_LABEL: usize = 4;
    let runs = || code.runs().iter().rev().cloned();
    let within = (1..=LONGEST_LABEL).rev().flat_map(move |length| {
        runs().flat_map(move |run| (run.start + length..=run.end).rev().map(move |end| end - length..end))
    });
    runs().chain(within)
}

fn same_label(a: &str, b: &str) -> bool {
    natural_order(a, b).is_eq() || ordinal(a).is_some_and(|number| ordinal(b) == Some(number))
}
