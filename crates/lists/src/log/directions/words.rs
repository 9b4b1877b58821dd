//! What each word or code in a column of movement types means.

use super::{Direction, by_sign, is_signed, names_a_quantity};
use crate::{
    cells::{
        states::is_error,
        words::{among, distinct, is_digits, mentions, simplified},
    },
    description::{Alternative, Description, Guess, option},
    file::sheet::Row,
    listing::Listing,
    log::statuses::CANCELLED,
};
use esa_text::text;

const NAMES: &str = "direction dir inout type movement movementtype movetype transaction transactiontype operation action \
    event activity richtung art bewegung bewegungsart vorgang sens mouvement sentido tipo movimiento operacion 方向 类型 出入库 操作";
/// As `mentions` takes them. They name the kind of movement only beside another column that gives the direction.
const KIND_NAMES: &str = "type *art bwart mvt movement transaction tipo typ reason *类型* *区分* тип вид";
const IN: &str = "in inbound store storage stored putaway put receipt receive received ein einlagerung eingang zugang \
    wareneingang entree stockage reception entrada almacenaje recepcion 入 入库 上架";
const OUT: &str = "out outbound retrieve retrieval retrieved pick picking issue ship shipment aus auslagerung ausgang abgang \
    warenausgang entnahme sortie destockage expedition salida extraccion expedicion 出 出库 下架";
const WITHIN: &str = "move relocation transfer umlagerung umbuchung transfert traslado reubicacion 移库";
// These three are as `mentions` takes them.
const MORE_IN: &str =
    "receipts incoming inward* inflow zugang* eingang* entrees entradas приход* *入库* *入庫* *上架* *收入*";
const MORE_OUT: &str = "issues issued picked shipped outgoing outward* outflow abgang* ausgang* sorties salidas saida* расход* \
    *出库* *出庫* *下架* *发出*";
const COUNTS: &str = "count counting adjust* adjmt correction reconcil* stocktak* revaluation inventur* *korrektur* inventaire \
    ajust* inventario инвентариз* *盘点* *盘盈* *盘亏* *调整*";

/// What a word means all by itself.
fn known(word: &str) -> Option<Direction> {
    let plain = simplified(word);
    let lists = [(IN, Direction::In), (OUT, Direction::Out), (WITHIN, Direction::Neither)];
    let listed = lists.into_iter().find(|(list, _)| among(&plain, list)).map(|(_, direction)| direction);
    listed.or(moves_nothing(word).then_some(Direction::Neither))
}

fn moves_nothing(phrase: &str) -> bool {
    mentions(phrase, COUNTS) || mentions(phrase, CANCELLED)
}

/// The one direction that a phrase mentions, such as `Goods receipt` or `Out qty`.
pub(super) fn in_phrase(phrase: &str) -> Option<Direction> {
    match (mentions(phrase, IN) || mentions(phrase, MORE_IN), mentions(phrase, OUT) || mentions(phrase, MORE_OUT)) {
        (true, false) => Some(Direction::In),
        (false, true) => Some(Direction::Out),
        _ => None,
    }
}

fn words<'a>(listing: &Listing<'a>, column: usize) -> Vec<&'a str> {
    distinct(listing.cells(column).filter(|word| !word.is_empty() && !is_error(word)), 40)
}

pub(super) fn names_a_kind(listing: &Listing, column: usize) -> bool {
    among(&simplified(&listing.names[column]), NAMES)
}

pub(super) fn says_out(listing: &Listing, column: usize) -> bool {
    listing.has_few_words(column) && words(listing, column).into_iter().any(|word| known(word) == Some(Direction::Out))
}

pub(super) fn has_phrases(listing: &Listing, column: usize) -> bool {
    let has = |direction| words(listing, column).into_iter().any(|word| in_phrase(word) == Some(direction));
    listing.has_few_words(column) && has(Direction::In) && has(Direction::Out)
}

pub(super) struct Meanings<'a> {
    column: usize,
    /// `None` leaves the direction to another column.
    words: Vec<(&'a str, Option<Direction>)>,
    /// A column of quantities, and for each word the sign that most of its rows have there.
    signs: Option<(usize, Vec<Option<Direction>>)>,
}

fn options() -> Vec<Alternative<Option<Direction>>> {
    vec![
        option("in", text!("answer-in"), Some(Direction::In)),
        option("out", text!("answer-out"), Some(Direction::Out)),
        option("neither", text!("answer-neither"), Some(Direction::Neither)),
    ]
}

impl<'a> Meanings<'a> {
    /// For the column that gives the direction. A quantity's sign may show what an unknown word means.
    pub fn of_directions(listing: &Listing<'a>, column: usize, free: &[usize], description: &mut Description) -> Self {
        let is_quantity = |&other: &usize| {
            listing.is_free_for("quantity", other) && names_a_quantity(listing, other) && is_signed(listing, other)
        };
        let guess = Guess::sure(free.iter().copied().find(is_quantity));
        let quantity = listing.pick_column("quantity", text!("choice-log-quantity"), guess, description);
        let mut meanings = Self { column, words: Vec::new(), signs: quantity.map(|quantity| (quantity, Vec::new())) };
        for word in words(listing, column) {
            let sign = quantity.and_then(|quantity| usual(listing, column, word, &|row| by_sign(row.cell(quantity))));
            let is_plain = !mentions(word, WITHIN) && !mentions(word, "return* retour* ruck* devol* *退*");
            let guess = match (known(word), in_phrase(word), sign) {
                (Some(direction), _, _) => Guess::sure(direction),
                (None, Some(said), sign) if is_plain && sign.is_none_or(|sign| sign == said) => Guess::sure(said),
                (None, said, sign) => Guess::doubted(sign.or(said).unwrap_or(Direction::Out), text!("ask-word")),
            };
            let guess = Guess { value: Some(guess.value), doubt: guess.doubt };
            meanings.words.push((word, listing.pick_meaning(column, word, &options(), guess, description)));
            meanings.signs.iter_mut().for_each(|(_, signs)| signs.push(sign));
        }
        meanings
    }

    /// For a column of movement types beside the `evidence` of another. Some types move nothing.
    pub fn of_kinds(
        listing: &Listing<'a>,
        free: &[usize],
        evidence: &dyn Fn(Row) -> Option<Direction>,
        description: &mut Description,
    ) -> Option<Self> {
        let candidates = || {
            free.iter().copied().filter(|&column| listing.is_free_for("kind", column) && listing.has_few_words(column))
        };
        let is_named = |&column: &usize| mentions(&listing.names[column], KIND_NAMES) && listing.varies(column);
        let guess = candidates()
            .find(|&column| words(listing, column).into_iter().any(|word| mentions(word, COUNTS)))
            .or(candidates().find(|&column| names_a_kind(listing, column)))
            .or(candidates().find(is_named));
        let column = listing.pick_column("kind", text!("choice-log-kind"), Guess::sure(guess), description)?;

        let all = words(listing, column);
        let direction = |word: &str| usual(listing, column, word, evidence);
        // In SAP's numbering the 700s are counts, and the next number reverses a movement.
        let may_move_nothing = |word: &str| {
            let Some(code) = word.parse::<u32>().ok().filter(|_| word.len() == 3 && is_digits(word)) else {
                return false;
            };
            let reversed = code.checked_sub(1).map(|code| code.to_string()).filter(|_| code % 2 == 0);
            let reverses =
                reversed.is_some_and(|other| all.contains(&other.as_str()) && direction(&other) != direction(word));
            reverses || code / 100 == 7
        };
        let mut options = options();
        options.push(option("as the row says", text!("answer-as-row-says"), None));
        let meaning = |&word: &&'a str| {
            let guess = match word {
                _ if moves_nothing(word) => Guess::sure(Some(Direction::Neither)),
                _ if may_move_nothing(word) => Guess::doubted(Some(Direction::Neither), text!("ask-log-reversal")),
                _ => Guess::sure(None),
            };
            (word, listing.pick_meaning(column, word, &options, guess, description))
        };
        Some(Self { column, words: all.iter().map(meaning).collect(), signs: None })
    }

    pub fn columns(&self) -> Vec<usize> {
        [self.column].into_iter().chain(self.signs.as_ref().map(|(quantity, _)| *quantity)).collect()
    }

    pub fn column(&self) -> usize {
        self.column
    }

    /// A quantity of zero moves nothing. One with another sign than its word usually has takes a posting back.
    pub fn of(&self, row: Row) -> Option<Direction> {
        let index = self.words.iter().position(|(word, _)| word.eq_ignore_ascii_case(row.cell(self.column)))?;
        let sign =
            self.signs.as_ref().and_then(|(quantity, usual)| Some((by_sign(row.cell(*quantity))?, usual[index])));
        match sign {
            Some((sign, usual)) if sign == Direction::Neither || usual.is_some_and(|usual| usual != sign) => {
                Some(Direction::Neither)
            }
            _ => self.words[index].1,
        }
    }
}

/// The direction that `evidence` gives at least four in five of the rows with that word.
fn usual(
    listing: &Listing,
    column: usize,
    word: &str,
    evidence: &dyn Fn(Row) -> Option<Direction>,
) -> Option<Direction> {
    let rows = listing.data.iter().filter(|row| row.cell(column).eq_ignore_ascii_case(word));
    let found: Vec<Direction> =
        rows.take(300).filter_map(|&row| evidence(row)).filter(|&way| way != Direction::Neither).collect();
    let is_usual = |&way: &Direction| 5 * found.iter().filter(|&&other| other == way).count() >= 4 * found.len().max(1);
    [Direction::In, Direction::Out].into_iter().find(is_usual)
}
