//! What a movement log has shown, in figures and words.

use crate::{
    settings::{
        Patch,
        all::{CLASS_TABLE, DUAL_SHARE},
        class_table,
    },
    views::answer::{Answer, fact},
};
use esa_explorer::internal::input::class_letter;
use esa_import::LogSummary;
use esa_lists::traffic::{DUAL_WITHIN, Traffic};
use esa_text::{Text, format, text};

const TOP_ITEMS: usize = 5;

/// The log's span and size in a sentence, and the items that are retrieved most as a table.
pub(super) fn overview(traffic: &Traffic) -> (Text, Vec<Vec<Text>>) {
    let (first_day, last_day) = traffic.days();
    let span = match traffic.date(first_day).zip(traffic.date(last_day)) {
        Some((first, last)) => text!("log-span", first, last),
        None => text!("log-span-without-dates"),
    };
    let counts = text!(
        "log-counts",
        storages = traffic.storages(),
        retrievals = traffic.retrievals(),
        items = traffic.items.len()
    );

    let mut moves = vec![[0usize; 2]; traffic.items.len()];
    traffic.moves.iter().for_each(|step| moves[step.item as usize][usize::from(step.is_out)] += 1);
    let mut items: Vec<usize> = (0..moves.len()).collect();
    items.sort_unstable_by_key(|&item| (std::cmp::Reverse(moves[item][1]), item));
    let row = |&item: &usize| {
        let [storages, retrievals] = moves[item];
        vec![traffic.items[item].chars().take(40).collect::<String>().into(), retrievals.into(), storages.into()]
    };
    let header = vec![text!("column-top-items"), text!("column-retrievals"), text!("column-storages")];
    (Text::sentences([span, counts]), [header].into_iter().chain(items.iter().take(TOP_ITEMS).map(row)).collect())
}

pub(super) fn answer(summary: &LogSummary) -> Answer {
    let LogSummary { rows, rows_used, skew, ref classes, dual_share } = *summary;
    let evenness = if classes.is_empty() { text!("log-no-classes") } else { Text::NONE };
    let mut facts = vec![
        fact(text!("fact-rows-used"), text!("some-of-all", open = rows_used, all = rows), Text::NONE),
        fact(
            DUAL_SHARE.label(),
            dual_share.map_or("–".into(), format::percent),
            text!("log-dual", minutes = format::short(DUAL_WITHIN / 60.0)),
        ),
    ];
    facts.extend(classes.iter().enumerate().map(|(class, shares)| {
        let [loads, demand] = [shares.loads, shares.demand].map(format::percent);
        fact(
            text!("key-class", class = class_letter(class)),
            text!("share-of-moves", demand),
            text!("share-of-loads", loads),
        )
    }));
    let sentence = Text::sentences([text!("log-answer", skew = format::percent_to(skew, 0)), evenness]);
    Answer { sentence, facts }
}

/// The settings that take over the log's classes and its mix, where it has them.
pub(super) fn settings(summary: &LogSummary) -> Patch {
    let classes = (!summary.classes.is_empty()).then(|| (CLASS_TABLE.key(), class_table(&summary.classes)));
    classes.into_iter().chain(summary.dual_share.map(|share| (DUAL_SHARE.key(), format::plain(share, 3)))).collect()
}
