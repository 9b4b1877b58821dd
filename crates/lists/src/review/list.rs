//! Whether the rack that was read can be the user's.

use crate::{
    description::{Audience, Decisions, Doubt, Key, STOCK_NOW, option},
    errors::{ColumnName, Refusal},
    rack::AisleBins,
    read::list::{ListRows, Tables, Tally, stock::StockTally},
    sniff::list::{ListDecisions, Sniffed},
    traffic::SettledLog,
};
use esa_text::{Text, text};

/// Hardly a bin has so many lots or serial numbers.
const ROWS_OF_A_CROWDED_BIN: usize = 100;

pub fn review(
    Sniffed { format, order_columns, .. }: &Sniffed,
    rows: &ListRows,
    tables: Tables,
    log: Option<SettledLog>,
    ListDecisions { bins: decisions, stock: about_stock }: &mut ListDecisions,
) -> Result<(), Refusal> {
    let tally = &rows.tally;
    if let Some(stock) = &rows.stock {
        doubt_the_stock(stock, order_columns[1].as_ref(), about_stock);
    }
    refuse_what_is_no_rack(rows, decisions)?;
    if format.layout.lists_only_stock {
        tables.bins.check_for_holes()?;
        if format.front.is_some() {
            return Err(Refusal::LanesNeedAllBins);
        }
    }
    if format.layout.lists_only_stock && tally.lost > 0 {
        let answer = option("not bins of this rack", text!("answer-not-this-rack"), ());
        decisions.insist(Key::BadRows, text!("choice-bad-rows"), answer, Doubt::open(text!("ask-bad-rows")));
    }
    if log.is_some_and(|log| log.needs_listed_stock) && rows.demand.is_none() {
        for decisions in [&mut *decisions, about_stock] {
            decisions.doubt(&Key::Item, Doubt::open(text!("ask-list-items")));
        }
    }
    if rows.stock.is_none() {
        let bins = tally.placed - tally.repeats.rows;
        let open = if decisions.waits_for_meanings() { tally.placed } else { tally.open };
        doubt_orders(order_columns[0].as_ref(), tally.placed, open, bins, decisions);
    }
    if !decisions.waits_for_meanings() {
        doubt_repeats(tally, format.position.code.is_some(), decisions);
        doubt_states(tally, decisions);
    }
    Ok(())
}

fn refuse_what_is_no_rack(ListRows { aisles, tally, .. }: &ListRows, decisions: &Decisions) -> Result<(), Refusal> {
    // A script may try out a few rows, and its result says that there is nothing to gain.
    let least_rows = if decisions.audience() == Audience::Script { 4 } else { 1 };
    /// So many crowded bins may be a rack with serial numbers, which is asked about.
    const LEAST_BINS: usize = 10;
    let Tally { all, not_bins, lost, placed, repeats, .. } = tally;
    let bins = placed - repeats.rows;
    let has_one_position = |bins: &AisleBins| {
        let mut positions = bins.each_bin().map(|place| (place.slot.column, place.slot.level));
        let first = positions.next();
        positions.all(|position| Some(position) == first)
    };
    match &repeats.first_clash {
        _ if aisles.is_empty() => Err(Refusal::NoGoodRow),
        _ if bins < LEAST_BINS && *placed >= ROWS_OF_A_CROWDED_BIN * bins => {
            Err(Refusal::CrowdedBins { rows: *placed, bins })
        }
        _ if *placed >= least_rows && aisles.iter().all(has_one_position) => Err(Refusal::OnePositionAnAisle),
        // An answer may mend the rest.
        _ if !decisions.is_settled() => Ok(()),
        _ if 2 * lost > all - not_bins => Err(Refusal::MostlyBadRows),
        Some([code, other]) if repeats.clashes > 1 && 5 * repeats.clashes >= *placed => {
            Err(Refusal::Clashes { code: code.clone(), other: other.clone() })
        }
        _ => Ok(()),
    }
}

fn doubt_the_stock(tally: &StockTally, order_column: Option<&ColumnName>, decisions: &mut Decisions) {
    // Stock whose bin is not found leaves a full bin looking open.
    if tally.unreadable > 0 || tally.unlisted > tally.joined {
        let answer = option("not in these bins", text!("answer-not-these-bins"), ());
        let question = text!("ask-stock-rows", count = tally.unreadable + tally.unlisted);
        decisions.insist(Key::BadRows, text!("choice-bad-rows"), answer, Doubt::open(question));
    }
    doubt_orders(order_column, tally.joined, tally.open, tally.bins, decisions);
}

/// Orders and movements name bins too, again and again, and never an open one. They do not say what is there now.
fn doubt_orders(order_column: Option<&ColumnName>, rows: usize, open: usize, bins: usize, decisions: &mut Decisions) {
    let repeat_full_bins = 50 * open < rows && rows >= 3 * bins && rows >= 20;
    let question = match order_column {
        Some(column) => text!("ask-orders-by-name", name = column.text()),
        None if repeat_full_bins || decisions.is_answered(&Key::Rows) => text!("ask-orders", rows, bins),
        None => return,
    };
    decisions.insist(
        Key::Rows,
        text!("choice-rows"),
        option(STOCK_NOW, text!("answer-stock-now"), ()),
        Doubt::open(question),
    );
    // It comes first, because no other question matters until it is answered.
    decisions.made.rotate_right(1);
}

/// Many rows in one position mean that something which tells bins apart has been missed.
fn doubt_repeats(Tally { placed, repeats, .. }: &Tally, has_codes: bool, decisions: &mut Decisions) {
    let (most_rows, code) = &repeats.fullest;
    let doubt = if !has_codes && 2 * repeats.rows >= *placed
        || repeats.disagreeing > 2 && 10 * repeats.disagreeing >= *placed
    {
        Doubt::open(text!("ask-repeats"))
    } else if *most_rows as usize >= ROWS_OF_A_CROWDED_BIN {
        Doubt::open(text!("ask-crowded-bin", rows = *most_rows, code = code.as_str())).or_note()
    } else {
        return;
    };
    decisions.insist(
        Key::Repeats,
        text!("choice-repeats"),
        option("the same bin", text!("answer-same-bin"), ()),
        doubt,
    );
}

fn doubt_states(&Tally { placed, without_state, .. }: &Tally, decisions: &mut Decisions) {
    if 2 * without_state > placed {
        let doubt = Doubt::open(text!("ask-mostly-without-state", rows = without_state, all = placed)).or_note();
        decisions.insist(
            Key::LeftOut,
            text!("choice-left-out"),
            option("as intended", text!("answer-as-intended"), ()),
            doubt,
        );
    }
}

/// What the result assumes.
pub fn notes(Sniffed { format, .. }: &Sniffed, rows: &ListRows, has_log: bool) -> Vec<Text> {
    let ListRows { aisles, classes, tally, .. } = rows;
    let of_classes = match (classes.with_class, classes.without_class) {
        (0, _) => has_log.then(|| text!("note-no-class")),
        _ if format.front.is_some() => Some(text!("note-classes-in-lanes")),
        (_, count) => (count > 0).then(|| text!("note-class-missing", count)),
    };
    let places: usize = aisles.iter().map(|bins| bins.grid.slots() as usize).sum();
    let of_gaps = match format.layout.lists_only_stock {
        true => Some(text!("note-unlisted")),
        false => (places > 3 * tally.placed).then(|| text!("note-sparse")),
    };
    let loses_its_zones = |bins: &AisleBins| bins.has_kinds() && bins.each_bin().any(|bin| bins.class(bin).is_some());
    let of_kinds = aisles.iter().any(loses_its_zones).then(|| text!("note-classes-with-kinds"));
    let has_repeats = tally.repeats.rows > 0 && rows.stock.is_none();
    let of_repeats = has_repeats.then(|| text!("note-repeated-bins", rows = tally.repeats.rows));
    [of_classes, of_gaps, of_kinds, of_repeats].into_iter().flatten().collect()
}
