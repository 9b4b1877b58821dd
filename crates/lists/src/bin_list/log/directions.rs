//! Whether a row of a movement log stores a load or retrieves one.

use crate::bin_list::{
    choices::{Choices, Guess, option},
    columns::{cell_words::is_error, listing::Listing, roles::Role, word_column::MOST_WORDS},
    file::sheet::Row,
    words::{among, distinct, shortened, simplified},
};
use esa_text::text;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    In,
    Out,
    /// Such as a count, or a move within the rack.
    Neither,
}

const NAMES: &str = "direction dir inout type movement movementtype movetype transaction transactiontype operation action \
    event activity richtung art bewegung bewegungsart vorgang sens mouvement sentido tipo movimiento operacion 方向 类型 出入库 操作";
const WORDS: [(Direction, &str); 3] = [
    (
        Direction::In,
        "in inbound store storage stored putaway put receipt receive received ein einlagerung eingang zugang \
        wareneingang entree stockage reception entrada almacenaje recepcion 入 入库 上架",
    ),
    (
        Direction::Out,
        "out outbound retrieve retrieval retrieved pick picking issue ship shipment aus auslagerung ausgang abgang \
        warenausgang entnahme sortie destockage expedition salida extraccion expedicion 出 出库 下架",
    ),
    (
        Direction::Neither,
        "move relocation transfer count adjustment umlagerung inventur transfert inventaire traslado reubicacion \
        inventario 移库 盘点",
    ),
];

fn known(word: &str) -> Option<Direction> {
    let word = simplified(word);
    WORDS.iter().find(|(_, words)| among(&word, words)).map(|&(direction, _)| direction)
}

/// A quantity that is taken out is negative. Some systems write the sign after it.
fn by_sign(cell: &str) -> Option<Direction> {
    let size: f64 = cell.trim_matches(['+', '-', '−']).replace(',', ".").parse().ok()?;
    Some(if size == 0.0 {
        Direction::Neither
    } else if cell.contains(['-', '−']) {
        Direction::Out
    } else {
        Direction::In
    })
}

pub(super) struct Directions<'a> {
    pub column: usize,
    /// `None` for a column of signed quantities.
    words: Option<Vec<(&'a str, Direction)>>,
}

impl<'a> Directions<'a> {
    pub fn choose(listing: &Listing<'a>, choices: &mut Choices) -> Option<Self> {
        let has = |column: usize, read: fn(&str) -> Option<Direction>, wanted| {
            listing.cells(column).take(2000).any(|cell| read(cell) == Some(wanted))
        };
        let is_signed = |&column: &usize| has(column, by_sign, Direction::Out);
        let all = || 0..listing.names.len();
        let guess = all()
            .find(|&column| {
                has(column, known, Direction::Out) && distinct(listing.cells(column), MOST_WORDS).len() < MOST_WORDS
            })
            .or_else(|| listing.columns(Role::Quantity).find(is_signed))
            .or_else(|| all().find(|&column| among(&simplified(&listing.names[column]), NAMES)));
        let guess = Guess {
            value: guess.or_else(|| all().find(is_signed)),
            doubt: guess.is_none().then(|| text!("ask-log-direction")),
        };
        let columns = listing.column_options(option("none", text!("answer-none"), None));
        let column = choices.pick("log.direction", text!("choice-log-direction"), &columns, guess)?;
        if is_signed(&column) {
            return Some(Self { column, words: None });
        }
        let meanings = [
            option("in", text!("answer-in"), Direction::In),
            option("out", text!("answer-out"), Direction::Out),
            option("neither", text!("answer-neither"), Direction::Neither),
        ];
        let mut meaning = |word: &str| {
            let label = text!("choice-word", name = listing.label(column), value = shortened(word));
            let guess = Guess::doubted(Direction::Out, text!("ask-word"));
            choices.pick(&format!("log.{}={word}", listing.names[column]), label, &meanings, guess)
        };
        let words = distinct(listing.cells(column).filter(|word| !word.is_empty() && !is_error(word)), MOST_WORDS);
        let words = words.into_iter().map(|word| (word, known(word).unwrap_or_else(|| meaning(word)))).collect();
        Some(Self { column, words: Some(words) })
    }

    pub fn of(&self, row: Row) -> Option<Direction> {
        let cell = row.cell(self.column);
        let Some(words) = &self.words else { return by_sign(cell) };
        words
            .iter()
            .find(|(word, _)| word.eq_ignore_ascii_case(cell))
            .map(|&(_, direction)| direction)
            .or_else(|| known(cell))
    }
}
