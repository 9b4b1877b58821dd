//! The ESA in words that can be set in a warehouse system.

use esa_explorer::internal::rack::Slot;
use esa_text::{Text, text};

/// For each run of levels, its runs of columns, counted from 1. Both sides of the aisle have the same. A level has two
/// runs where the best slots lie around a depot and around a distant exit.
pub(super) fn boundary(inside: &[Slot]) -> Text {
    let mut levels: Vec<Vec<u32>> = Vec::new();
    for slot in inside {
        levels.resize(levels.len().max(usize::from(slot.level) + 1), Vec::new());
        levels[usize::from(slot.level)].push(u32::from(slot.column) + 1);
    }
    for columns in &mut levels {
        columns.sort_unstable();
        columns.dedup();
    }
    let mut parts = Vec::new();
    let mut below = 0;
    for alike in levels.chunk_by(|a, b| a == b) {
        let count = alike.len() as u32;
        let runs: Vec<Text> =
            alike[0].chunk_by(|a, b| a + 1 == *b).map(|run| range(run[0], run[run.len() - 1])).collect();
        if !runs.is_empty() {
            let levels = range(below + 1, below + count);
            let columns = Text::joined(runs, ", ");
            parts.push(text!("boundary-part", count, levels, columns));
        }
        below += count;
    }
    Text::joined(parts, "; ")
}

fn range(first: u32, last: u32) -> Text {
    if first == last { first.into() } else { Text::joined([first.into(), last.into()], "–") }
}

#[test]
fn an_area_in_two_pieces_is_described_as_two() {
    let slots = [0, 1, 8, 9].map(|column| Slot { column, level: 1, side: 0 });
    assert_eq!(esa_text::english(&boundary(&slots)), "level 2, columns 1–2, 9–10");
}
