//! Whether the moves that were read can be the log's, and what they say of the stock.

use crate::{
    description::{Decisions, Doubt, Guess, Key, option},
    errors::Refusal,
    read::log::{LogRows, LogTally},
    traffic::{LoggedDemand, Traffic},
};
use esa_text::{Text, text};

/// Where each item's number of loads comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum StockSource {
    Moves,
    BinList,
    OneEach,
}

/// The log has `all` rows below its header.
pub fn review(
    rows: &LogRows,
    all: usize,
    has_bin_list: bool,
    decisions: &mut Decisions,
) -> Result<StockSource, Refusal> {
    let LogRows { traffic, tally, problems, .. } = rows;
    if traffic.retrievals() == 0 {
        return Err(Refusal::NoRetrievals { first_problem: problems.first().cloned().map(Box::new) });
    }
    let moves = traffic.rows();
    let has_meanings = !decisions.waits_for_meanings();
    if has_meanings && tally.unreadable >= 5 && 20 * tally.unreadable > moves {
        let answer = option("left out", text!("read-as-left-out"), ());
        let doubt = Doubt::open(text!("ask-log-bad-rows", rows = tally.unreadable));
        decisions.insist(Key::BadRows, text!("choice-bad-rows"), answer, doubt);
    } else if has_meanings && 2 * moves < all {
        let answer = option("as intended", text!("answer-as-intended"), ());
        let doubt = Doubt::open(text!("ask-log-left-out", moves, all)).or_note();
        decisions.insist(Key::LeftOut, text!("choice-left-out"), answer, doubt);
    }
    Ok(choose_stock(traffic, has_bin_list, decisions))
}

/// Where most retrievals have no storage, the moves would give the fastest item the largest stock.
fn choose_stock(traffic: &Traffic, has_bin_list: bool, decisions: &mut Decisions) -> StockSource {
    let mut options = vec![
        option("the least that the moves need", text!("answer-stock-by-moves"), StockSource::Moves),
        option("one load for each item", text!("answer-stock-one-each"), StockSource::OneEach),
    ];
    options
        .extend(has_bin_list.then(|| option("from the bin list", text!("answer-stock-listed"), StockSource::BinList)));
    // Until then, the storages may only be missing because their word has no meaning yet.
    let lacks_storages = 2 * traffic.storages() < traffic.retrievals() && !decisions.waits_for_meanings();
    let guess = match lacks_storages {
        false => Guess::sure(StockSource::Moves),
        true if has_bin_list => Guess::sure(StockSource::BinList),
        true => Guess::to_confirm(StockSource::OneEach, text!("ask-log-stock")),
    };
    decisions.pick(Key::Stock, text!("choice-log-stock"), &options, guess)
}

pub fn left_out(&LogTally { not_done, neither, paired, .. }: &LogTally) -> impl Iterator<Item = Text> {
    let counted = [
        (not_done > 0).then(|| text!("note-log-not-done", rows = not_done)),
        (neither > 0).then(|| text!("note-log-neither", rows = neither)),
        (paired > 0).then(|| text!("note-log-paired", rows = paired)),
    ];
    counted.into_iter().flatten()
}

/// What the demand assumes.
pub fn notes(traffic: &Traffic, demand: &LoggedDemand, source: StockSource) -> impl Iterator<Item = Text> + use<> {
    let of_stock = match source {
        StockSource::Moves => text!("note-log-stock"),
        StockSource::BinList => text!("note-log-listed-stock"),
        StockSource::OneEach => text!("note-log-one-each"),
    };
    let is_short = traffic.retrievals() < 5 * traffic.items.len() && !demand.classes.is_empty();
    let of_dual_commands = match traffic.dual_share() {
        None if traffic.storages() == 0 => Some(text!("note-log-no-storages")),
        None => Some(text!("note-log-coarse")),
        Some(_) => traffic.cranes.is_empty().then(|| text!("note-log-one-crane")),
    };
    [Some(of_stock), is_short.then(|| text!("note-log-short")), of_dual_commands].into_iter().flatten()
}
