//! What one cell says about a bin.

use super::{
    numbers::number,
    words::{BRACKETS, among, has_digit, simplified},
};

/// Where rows disagree about a bin, the later state here wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    Open,
    Occupied,
    Blocked,
}

const YES: &str = "1 true t yes y x ja j oui si sim wahr vrai waar verdadero vero tak sant да истина 是 ✓ ✔";
const NO: &str = "0 false f no n nein nee non nao falsch faux onwaar falso nie nej falskt нет ложь 否";
const NOTHING: &str = "none null nil na nan n blank nostock nobody niemand 无";
const STATE_WORDS: [(State, &str); 3] = [
    (
        State::Open,
        "open empty emptybin free vacant available unoccupied leer frei unbelegt leeg vrij vide libre disponible \
         vacio vacia vuoto libero vazio livre 空 空闲 空位 空货位 无货 可用",
    ),
    (
        State::Occupied,
        "occupied full filled used inuse stored loaded partial belegt besetzt voll bezet vol occupe occupee plein \
         ocupado ocupada lleno llena occupato pieno 有货 占用 已占用 满 在库",
    ),
    (
        State::Blocked,
        "blocked locked disabled damaged inactive unavailable outofservice maintenance reserved hold onhold quarantine donotuse broken gesperrt defekt reserviert \
         geblokkeerd bloque bloquee reserve horsservice bloqueado bloqueada reservado bloccato 锁定 冻结 禁用 停用 故障",
    ),
];

/// No word that we know has a digit. Most items and amounts have one, and are spared the search.
fn is_numbered(text: &str) -> bool {
    text.bytes().take_while(|byte| byte.is_ascii() && !b"([".contains(byte)).any(|byte| byte.is_ascii_digit())
}

pub(crate) fn state_word(text: &str) -> Option<State> {
    if text.is_empty() || is_numbered(text) {
        return None;
    }
    let state = |word: &str| STATE_WORDS.iter().find(|(_, words)| among(word, words)).map(|&(state, _)| state);
    let whole = state(&simplified(text));
    // `Empty (blocked)` is blocked.
    let remark = text.split_once(BRACKETS).and_then(|(_, remark)| state(&simplified(remark)));
    whole.map(|whole| whole.max(remark.unwrap_or(whole)))
}

pub(crate) fn flag(word: &str) -> Option<bool> {
    // A spreadsheet may write 1 as 1.0 or 1,00, and a database true as -1.
    let whole = word.split_once(['.', ',']).filter(|(_, zeros)| zeros.bytes().all(|byte| byte == b'0'));
    let word = whole.map_or(word, |(whole, _)| whole);
    let word = if word.contains(['.', ',']) { String::new() } else { simplified(word) };
    if among(&word, YES) { Some(true) } else { among(&word, NO).then_some(false) }
}

/// A spreadsheet's error in any language, such as `#N/A`, `#WERT!` or `Err:502`. What the cell stands for is unknown.
pub(crate) fn is_error(text: &str) -> bool {
    text.starts_with("Err:") || text.starts_with('#') && !has_digit(text.trim_end_matches("/0!"))
}

/// Blank, or a way of writing that.
pub(crate) fn is_nothing(text: &str) -> bool {
    text.chars().all(|letter| matches!(letter, '-' | '–' | '—'))
        || !is_numbered(text) && among(&simplified(text), NOTHING) && !is_error(text)
}

/// Blank, or what an export writes where it has no name to give. `N` and `NA` may be the names of aisles.
pub(crate) fn is_placeholder(text: &str) -> bool {
    const PLACEHOLDERS: &str = "null nil none nan undefined unknown blank empty missing tbd unassigned notassigned unbekannt ohne inconnu desconocido \
         sinasignar nvt 无 空 未知";
    // Most names are short or have a digit, and are spared the search.
    if has_digit(text) || text.len() <= 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return text.is_empty();
    }
    let word = simplified(text);
    !text.contains(char::is_alphanumeric) || text == "\\N" || among(&word, "na nd ka") || among(&word, PLACEHOLDERS)
}

/// A column that is called `Pallet` may only say whether there is one.
pub(crate) fn item_state(item: &str) -> State {
    if item.is_empty() {
        return State::Open;
    }
    let says_no = item == "0" || !has_digit(item) && item != "F" && flag(item) == Some(false);
    state_word(item).unwrap_or(if is_nothing(item) || says_no { State::Open } else { State::Occupied })
}

/// Only zero or not matters, so `1.234` needs no guess about its mark.
pub(crate) fn quantity_state(quantity: &str) -> Option<State> {
    match number(quantity) {
        Some(number) if number.is_zero() => Some(State::Open),
        Some(number) => (!number.is_negative).then_some(State::Occupied),
        None => is_nothing(quantity).then_some(State::Open),
    }
}

/// Blank, zero or "no".
pub(crate) fn is_no_entry(cell: &str) -> bool {
    !is_error(cell)
        && (is_nothing(cell)
            || is_no_date(cell)
            || flag(cell) == Some(false)
            || quantity_state(cell) == Some(State::Open) && !cell.contains(char::is_alphabetic))
}

/// What a database writes for a date that was never set.
fn is_no_date(cell: &str) -> bool {
    const FIRST_DAYS: [&str; 8] =
        ["1900-01-01", "01.01.1900", "01/01/1900", "1/1/1900", "1899-12-30", "30.12.1899", "1753-01-01", "1970-01-01"];
    FIRST_DAYS.iter().any(|day| cell.starts_with(day))
}
