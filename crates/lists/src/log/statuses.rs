//! Whether a row's task was carried out.

use crate::{
    cells::{
        states::{flag, is_error, state_word},
        words::{distinct, mentions},
    },
    description::{Description, Guess, nth_key, option},
    file::sheet::Row,
    listing::Listing,
};
use esa_text::text;

// These lists are as `mentions` takes them.
pub(super) const CANCELLED: &str = "cancel* *storn* annul* anul* geannul* void voided deleted geloscht abort* abgebrochen \
    reversed reversal rejected abgelehnt rechazad* failed fehlgeschlagen error fehler iptal zrus* отмен* *取消* *作废* \
    *撤销* *失败* *キャンセル* *취소*";
const PENDING: &str = "not nicht non no open offen ouvert abiert* pending pendiente planned geplant draft entwurf brouillon \
    borrador new neu created waiting progress released *待* *未* *执行中* *进行中*";
const DONE: &str = "done complete* confirmed closed finished posted executed processed success* ok shipped received delivered \
    submitted picked stored erledigt abgeschlossen quittiert bestatigt gebucht fertig termine* fait valide* complet* \
    terminad* finalizad* confirmad* hecho concluid* выполнен* заверш* *完成* *完了* *成功* *완료*";
const NAMES: &str =
    "*status state stato estado etat statut zustand stan статус состояние *状态* *状態* *상태* durum stav result";
/// A status with such a name is the stock's, and not the task's.
const OF_STOCK: &str = "stock* inventory quality lot batch item material bestand* charge* qualitat* *库存* *质量*";

/// Each column that can leave a row out, with whether each of its words says that the task was done.
pub(super) struct Statuses<'a>(Vec<(usize, Vec<(&'a str, bool)>)>);

impl<'a> Statuses<'a> {
    pub fn choose(listing: &Listing<'a>, taken: &[usize], description: &mut Description) -> Self {
        let may_tell = |&column: &usize| {
            let name = &listing.names[column];
            let is_named = mentions(name, NAMES) && !mentions(name, OF_STOCK) || mentions(name, CANCELLED);
            !taken.contains(&column)
                && listing.has_few_words(column)
                && (is_named && listing.varies(column)
                    || words(listing, column).iter().any(|word| mentions(word, CANCELLED)))
        };
        let mut guesses = listing.free_for("status").filter(may_tell);
        let first = guesses.next();
        let mut statuses = Vec::new();
        for (index, guess) in [first].into_iter().chain(guesses.map(Some)).enumerate() {
            let key = nth_key("status", index);
            let column = listing.pick_column(&key, text!("choice-log-status"), Guess::sure(guess), description);
            statuses.extend(column.map(|column| (column, meanings(listing, column, description))));
        }
        Self(statuses)
    }

    /// `Err` has the column whose word has no meaning.
    pub fn is_done(&self, row: Row) -> Result<bool, usize> {
        for (column, meanings) in &self.0 {
            let found = meanings.iter().find(|(word, _)| word.eq_ignore_ascii_case(row.cell(*column)));
            if !found.ok_or(*column)?.1 {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn words<'a>(listing: &Listing<'a>, column: usize) -> Vec<&'a str> {
    distinct(listing.cells(column).filter(|word| !is_error(word)), 40)
}

fn meanings<'a>(listing: &Listing<'a>, column: usize, description: &mut Description) -> Vec<(&'a str, bool)> {
    let words = words(listing, column);
    let marks_cancelled = mentions(&listing.names[column], CANCELLED);
    let is_a_status = mentions(&listing.names[column], NAMES);
    let count = |word: &str| listing.sample().filter(|row| row.cell(column) == word).count();
    let commonest = words.iter().copied().filter(|word| !mentions(word, CANCELLED)).max_by_key(|word| count(word));
    let guess = |word: &str| match word {
        _ if marks_cancelled => Guess::sure(word.is_empty() || flag(word) == Some(false)),
        _ if mentions(word, CANCELLED) => Guess::sure(false),
        // A column of remarks says nothing of the other rows.
        _ if !is_a_status => Guess::sure(true),
        _ if mentions(word, PENDING) => Guess::doubted(false, text!("ask-word")),
        _ if mentions(word, DONE) || state_word(word).is_some() => Guess::sure(true),
        _ => Guess::doubted_if(words.len() > 1, Some(word) == commonest, text!("ask-word")),
    };
    let options = [option("done", text!("answer-done"), true), option("left out", text!("answer-not-done"), false)];
    words.iter().map(|&word| (word, listing.pick_meaning(column, word, &options, guess(word), description))).collect()
}
