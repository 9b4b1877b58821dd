//! Whether a row's task was carried out. A row is left out unasked only if its cell says no more than "cancelled".

use crate::{
    cells::{
        states::{State, flag, is_error, state_word},
        words::{among, distinct, mentions, shortened, simplified, words_of},
    },
    description::{Decisions, Guess, Key, option},
    sniff::listing::{Listing, MOST_WORDS},
};
use esa_text::text;
use std::collections::HashMap;

// These lists are as `mentions` takes them.
const CANCELLED: &str = "cancel* *storn* annul* anul* geannul* void voided deleted deletion geloscht loekz abort* abgebrochen \
    reversed reversal rejected abgelehnt rechazad* iptal zrus* отмен* удален* *取消* *作废* *撤销* *キャンセル* *취소*";
const FAILED: &str = "failed fehlgeschlagen error fehler *失败*";
const NOT: &str = "not nicht non no nao не *未*";
const PENDING: &str = "open offen ouvert abiert* pending pendiente planned geplant draft entwurf brouillon \
    borrador new neu created waiting progress released be hold reserved *待* *执行中* *进行中*";
const DONE: &str = "done complete* confirmed closed finished posted executed processed success* ok shipped received delivered \
    submitted picked stored erledigt abgeschlossen quittiert bestatigt gebucht fertig termine* fait valide* complet* \
    terminad* finalizad* confirmad* hecho concluid* klar выполнен* заверш* проведен* *完成* *完了* *成功* *완료*";
const NAMES: &str = "*status state stato estado situacao etat statut zustand stan статус состояние *状态* *状態* *상태* durum stav result";
/// A status with such a name is not the task's.
const OF_OTHER_THINGS: &str = "stock* inventory quality lot batch item material ship bill customer address bestand* charge* \
    qualitat* *库存* *质量*";
/// Under any name, a cell that says just this is a task still to do. As `simplified` writes them.
const TO_DO: &str = "pending planned draft ordered onorder geplant entwurf pendiente pendente";

/// What a column is, by its name and its words.
#[derive(Clone, Copy, PartialEq)]
enum Column {
    /// "Yes" marks a task as cancelled, or as done.
    Flag {
        yes_is_done: bool,
    },
    Status,
    /// Only some of its cells may say that a task was not done.
    Remarks,
}

/// Each column that can leave a row out, with whether each of its words says that the task was done.
pub(super) fn sniff(
    listing: &Listing,
    taken: &[usize],
    decisions: &mut Decisions,
) -> Vec<(usize, HashMap<String, bool>)> {
    let may_tell = |&column: &usize| {
        let tells = || match kind_of(listing, column) {
            Column::Remarks => words(listing, column).into_iter().any(|word| remark(word).is_some()),
            // A `State` with many words, none of them known or usual, is a part of an address.
            _ if !listing.has_few_words(column) && !is_cancelled(&listing.names[column]) => {
                // `OK` is Oklahoma too.
                let is_known = |word: &str| is_cancelled(word) || word.len() > 2 && mentions(word, DONE);
                let is_usual = |word: &str| 2 * count_in_sample(listing, column, word) > listing.sample().count();
                words(listing, column).into_iter().any(is_known)
                    || commonest(listing, column).is_some_and(|word| !word.is_empty() && is_usual(word))
            }
            _ => listing.varies(column) || words(listing, column).into_iter().any(is_cancelled),
        };
        !taken.contains(&column) && !listing.describes_the_item(column) && tells()
    };
    let guesses: Vec<usize> = listing.free_for(Key::Status(0)).filter(may_tell).collect();
    let labels = [text!("choice-log-status"), text!("choice-log-status")];
    let columns = listing.pick_columns(Key::Status(0), labels, &guesses, decisions);
    columns.into_iter().map(|column| (column, meanings(listing, column, decisions))).collect()
}

pub(super) fn is_cancelled(phrase: &str) -> bool {
    (mentions(phrase, CANCELLED) || mentions(phrase, FAILED)) && !mentions(phrase, NOT)
}

/// The column's first different words. If it has many, also those of rows from all over the log.
fn words<'a>(listing: &Listing<'a>, column: usize) -> Vec<&'a str> {
    let first = distinct(listing.cells(column).filter(|word| !is_error(word)), MOST_WORDS);
    if first.len() < MOST_WORDS {
        return first;
    }
    let sampled = listing.sample().map(|row| row.cell(column)).filter(|word| !is_error(word));
    distinct(first.into_iter().chain(sampled), usize::MAX)
}

fn count_in_sample(listing: &Listing, column: usize, word: &str) -> usize {
    listing.sample().filter(|row| row.cell(column) == word).count()
}

fn commonest<'a>(listing: &Listing<'a>, column: usize) -> Option<&'a str> {
    let count = |word: &&str| count_in_sample(listing, column, word);
    words(listing, column).into_iter().filter(|word| !is_cancelled(word)).max_by_key(count)
}

fn kind_of(listing: &Listing, column: usize) -> Column {
    let name = &listing.names[column];
    let holds_flags = words(listing, column).iter().all(|word| word.is_empty() || flag(word).is_some());
    let names_a_failure = is_cancelled(name) && !mentions(name, "count retr* anzahl");
    let is_mostly_done =
        || commonest(listing, column).is_some_and(|word| words_of(word).len() == 1 && mentions(word, DONE));
    match () {
        _ if holds_flags && names_a_failure => Column::Flag { yes_is_done: false },
        _ if holds_flags && mentions(name, DONE) && words_of(name).len() <= 2 => Column::Flag { yes_is_done: true },
        _ if mentions(name, OF_OTHER_THINGS) => Column::Remarks,
        _ if mentions(name, NAMES) || names_a_failure || is_mostly_done() => Column::Status,
        _ => Column::Remarks,
    }
}

/// Whether the task was done, if a cell of any column gives reason to doubt it.
fn remark(word: &str) -> Option<Guess<bool>> {
    match words_of(word).len() {
        ..=2 if is_cancelled(word) => Some(Guess::sure(false)),
        _ if is_cancelled(word) && mentions(word, CANCELLED) => Some(Guess::to_confirm(false, text!("ask-word"))),
        _ => among(&simplified(word), TO_DO).then(|| Guess::to_confirm(false, text!("ask-word"))),
    }
}

fn meanings<'a>(listing: &Listing<'a>, column: usize, decisions: &mut Decisions) -> HashMap<String, bool> {
    let words = words(listing, column);
    let kind = kind_of(listing, column);
    let commonest = commonest(listing, column);
    let guess = |word: &str| match kind {
        Column::Flag { yes_is_done: false } => Guess::sure(flag(word) != Some(true)),
        Column::Flag { yes_is_done: true } => {
            Guess::open_if(flag(word) != Some(true), flag(word) == Some(true), text!("ask-word"))
        }
        Column::Remarks => remark(word).unwrap_or(Guess::sure(true)),
        Column::Status if is_cancelled(word) => Guess::sure(false),
        // Such as "not cancelled", or no entry under "Cancelled on".
        Column::Status if mentions(word, CANCELLED) || word.is_empty() && is_cancelled(&listing.names[column]) => {
            Guess::sure(true)
        }
        Column::Status if mentions(word, PENDING) || mentions(word, NOT) => Guess::to_confirm(false, text!("ask-word")),
        Column::Status if mentions(word, DONE) || state_word(word) == Some(State::Occupied) => Guess::sure(true),
        Column::Status => Guess::open_if(words.len() > 1, true, text!("ask-word")),
    };
    let options = [option("done", text!("answer-done"), true), option("left out", text!("answer-not-done"), false)];
    let has_few_words = words.len() < MOST_WORDS;
    let mut of_all_unknown_words = None;
    let mut decide = |word: &'a str| {
        let guess = guess(word);
        let has_own_decision =
            has_few_words || Some(word) == commonest || decisions.is_answered(&Key::word(&listing.names[column], word));
        if has_own_decision {
            listing.pick_meaning(column, word, &options, guess, decisions)
        } else if guess.doubt.is_none() {
            guess.value
        } else {
            *of_all_unknown_words.get_or_insert_with(|| {
                let name = listing.label(column);
                let question = text!("ask-other-words", name, example = shortened(word));
                let key = Key::word(&listing.names[column], "*");
                decisions.pick(key, text!("choice-other-words", name), &options, Guess::open(false, question))
            })
        }
    };
    let mut meanings = HashMap::new();
    let mut in_any_case: HashMap<String, bool> = HashMap::new();
    for word in listing.cells(column).filter(|word| !is_error(word)) {
        meanings
            .entry(word)
            .or_insert_with(|| *in_any_case.entry(word.to_ascii_lowercase()).or_insert_with(|| decide(word)));
    }
    meanings.into_iter().map(|(word, is_done)| (word.to_owned(), is_done)).collect()
}
