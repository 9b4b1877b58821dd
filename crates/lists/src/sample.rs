use esa_explorer::internal::{
    rack::{Grid, Slot},
    sim::Random,
};
use std::collections::VecDeque;

const ITEMS: u32 = 300;
const PRODUCTS: usize = 50;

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

/// A made-up four weeks of a plant's warehouse, with about 1,000 loads in stock. On working days each item is made in a
/// batch when it runs low, and lorries fetch loads of a few items at once. Each row is its second, its item and its direction.
fn plant_rows() -> Vec<(u32, usize, &'static str)> {
    const LORRIES_A_DAY: u32 = 14;
    let mut random = Random::new(2026);
    let batch = |item: usize| 12 + 240 / (item + 3);
    let mut stock: Vec<usize> = (0..PRODUCTS).map(|item| 4 + random.below(batch(item))).collect();
    let mut rows: Vec<(u32, usize, &str)> = Vec::new();
    let mut line_free_at = 0;
    // March 2026 begins on a Sunday.
    for day in (1..28).filter(|day| (1..=5).contains(&(day % 7))) {
        for lorry in 0..LORRIES_A_DAY {
            let mut second = 86_400 * day + 6 * 3600 + 3600 * lorry + random.below(1500) as u32;
            for _ in 0..5 {
                let item = (PRODUCTS as f64 * random.fraction().powi(3)) as usize % PRODUCTS;
                for _ in 0..stock[item].min(2 + random.below(6)) {
                    second += 15 + random.below(30) as u32;
                    stock[item] -= 1;
                    rows.push((second, item, "out"));
                }
                if 3 * stock[item] < batch(item) {
                    line_free_at = second.max(line_free_at);
                    for _ in 0..batch(item) {
                        line_free_at += 70 + random.below(60) as u32;
                        rows.push((line_free_at, item, "in"));
                    }
                    stock[item] += batch(item);
                }
            }
        }
    }
    rows.sort_unstable();
    rows
}

/// The plant's log. `with_bins`, it has stored each load anywhere in the default aisle.
pub fn sample_traffic(with_bins: bool) -> String {
    let rows = plant_rows();
    let mut text = String::from(if with_bins { "Time;Item;Direction;Location\n" } else { "Time;Item;Direction\n" });
    for (&(second, item, direction), Slot { column, level, side }) in rows.iter().zip(random_bins(&rows)) {
        let day = 1 + second / 86_400;
        let clock = format!("{:02}:{:02}:{:02}", second / 3600 % 24, second / 60 % 60, second % 60);
        text += &format!("2026-03-{day:02} {clock};SKU-{};{direction}", 2000 + item);
        if with_bins {
            text += &format!(";A-{}-{:02}-{:02}", ["L", "R"][usize::from(side)], column + 1, level + 1);
        }
        text += "\n";
    }
    text
}

/// For each row. An item's oldest load leaves first.
fn random_bins(rows: &[(u32, usize, &str)]) -> Vec<Slot> {
    let mut random = Random::new(1);
    let mut open: Vec<Slot> = Grid { columns: 70, levels: 10, sides: 2 }.each_slot().collect();
    let mut any_of = |open: &mut Vec<Slot>| open.swap_remove(random.below(open.len()));
    let mut stock = vec![VecDeque::new(); PRODUCTS];
    let mut loads = [0; PRODUCTS];
    for &(_, item, direction) in rows {
        match direction {
            "in" => loads[item] += 1,
            _ if loads[item] > 0 => loads[item] -= 1,
            _ => stock[item].push_back(any_of(&mut open)),
        }
    }
    let bin = |&(_, item, direction): &(u32, usize, &str)| {
        if direction == "in" {
            let slot = any_of(&mut open);
            stock[item].push_back(slot);
            return slot;
        }
        let slot = stock[item].pop_front().expect("the opening stock suffices");
        open.push(slot);
        slot
    };
    rows.iter().map(bin).collect()
}
