use esa_explorer::internal::rack::{Grid, Slot};

const ITEMS: u32 = 300;

/// A made-up export of two aisles, with a title, status words and some blocked bins.
pub fn sample() -> String {
    let mut text = String::from("Bin list (made-up sample)\n\nLocation;Status;Item\n");
    for (aisle, columns, percent_full) in [("A", 70, 75), ("B", 50, 60)] {
        for slot in (Grid { columns, levels: 10, sides: 2 }).each_slot() {
            let lot = Slot { level: slot.level + percent_full as u16, ..slot }.lot() >> 8;
            let side = ["L", "R"][usize::from(slot.side)];
            let column = slot.column + 1;
            let level = slot.level + 1;
            let contents = match lot % 100 {
                99 => "Blocked;".to_owned(),
                percent if percent < percent_full => format!("Occupied;SKU-{}", 1000 + lot / 100 % ITEMS),
                _ => "Empty;".to_owned(),
            };
            text += &format!("{aisle}-{side}-{column:02}-{level:02};{contents}\n");
        }
    }
    text
}

/// A made-up month of one crane with the items of `sample`, of which the first are wanted most. Each retrieval's load
/// has just come in, and three in four share its trip.
pub fn sample_log() -> String {
    let mut text = String::from("Time;Item;Direction\n");
    for trip in 0..4000 {
        let lot = Slot { column: trip, level: 0, side: 0 }.lot() >> 8;
        let item = 1000 + (f64::from(ITEMS) * (f64::from(lot % 10_000) / 1e4).powi(4)) as u32;
        for (later, direction) in [(0, "in"), (if trip % 4 == 0 { 5 } else { 1 }, "out")] {
            let minute = 10 * u32::from(trip) + later;
            let day = 1 + minute / 1440;
            let hour = minute / 60 % 24;
            let minute = minute % 60;
            text += &format!("2026-03-{day:02} {hour:02}:{minute:02};SKU-{item};{direction}\n");
        }
    }
    text
}
