//! What each word or code in a column of movement types means.

use crate::{
    cells::{
        states::is_error,
        words::{among, distinct, is_digits, mentions, simplified},
    },
    description::{Alternative, Decisions, Guess, Key, option},
    file::sheet::Row,
    format::log::{Direction, Meaning, Meanings},
    read::log::directions::by_sign,
    sniff::{
        listing::{Listing, MOST_WORDS},
        log::statuses::is_cancelled,
    },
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
const MORE_IN: &str = "receipts added debit incoming inward* inflow zugang* eingang* entrees entradas приход* *入库* *入庫* *上架* *收入*";
const MORE_OUT: &str = "issues removed credit issued picked shipped outgoing outward* outflow abgang* ausgang* sorties salidas saida* расход* \
    *出库* *出庫* *下架* *发出*";
const COUNTS: &str = "count counting adjust adjustment* adjusted adjmt correction reconcil* stocktak* revaluation inventur* *korrektur* inventaire \
    ajust* inventario инвентариз* inwentaryz* *棚卸* *盘点* *盘盈* *盘亏* *调整*";

/// What a word means all by itself.
fn known(word: &str) -> Option<Direction> {
    let plain = simplified(word);
    let lists = [(IN, Direction::In), (OUT, Direction::Out), (WITHIN, Direction::Neither)];
    let listed = lists.into_iter().find(|(list, _)| among(&plain, list)).map(|(_, direction)| direction);
    listed.or(moves_nothing(word).then_some(Direction::Neither))
}

pub(super) fn moves_nothing(phrase: &str) -> bool {
    mentions(phrase, COUNTS) || is_cancelled(phrase)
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
    distinct(listing.cells(column).filter(|word| !word.is_empty() && !is_error(word)), MOST_WORDS)
}

pub(super) fn names_a_kind(listing: &Listing, column: usize) -> bool {
    among(&simplified(&listing.names[column]), NAMES)
}

pub(super) fn may_name_a_kind(listing: &Listing, column: usize) -> bool {
    names_a_kind(listing, column)
        || mentions(&listing.names[column], KIND_NAMES)
        || mentions(&listing.names[column], NAMES)
}

/// Whether no row goes in by one column and out by the other.
pub(super) fn agree(listing: &Listing, one: usize, other: usize) -> bool {
    let directions = |row: Row| in_phrase(row.cell(one)).zip(in_phrase(row.cell(other)));
    listing.sample().filter_map(directions).all(|(one, other)| one == other)
}

pub(super) fn says_out(listing: &Listing, column: usize) -> bool {
    listing.has_few_words(column) && words(listing, column).into_iter().any(|word| known(word) == Some(Direction::Out))
}

pub(super) fn has_moves(listing: &Listing, column: usize) -> bool {
    words(listing, column).into_iter().any(|word| among(&simplified(word), WITHIN))
}

/// A zone may be called "Pick", and a way of delivery "Ship". Unless a column is named for movements, its words must
/// agree with the signs of the quantities.
pub(super) fn may_be_directions(listing: &Listing, column: usize, signed: Option<usize>) -> bool {
    let agrees = |word: &str| {
        let sign = signed.map(|signed| usual(listing, column, word, &|row| by_sign(row.cell(signed))));
        in_phrase(word).is_none_or(|said| sign.is_none_or(|sign| sign == Some(said)))
    };
    let is_of_other_things = mentions(&listing.names[column], "zone area method mode via carrier channel");
    names_a_kind(listing, column)
        || !is_of_other_things && !listing.describes_the_item(column) && words(listing, column).into_iter().all(agrees)
}

pub(super) fn has_phrases(listing: &Listing, column: usize) -> bool {
    let has = |direction| words(listing, column).into_iter().any(|word| in_phrase(word) == Some(direction));
    listing.has_few_words(column) && has(Direction::In) && has(Direction::Out)
}

fn options() -> Vec<Alternative<Option<Direction>>> {
    vec![
        option("in", text!("answer-in"), Some(Direction::In)),
        option("out", text!("answer-out"), Some(Direction::Out)),
        option("neither", text!("answer-neither"), Some(Direction::Neither)),
    ]
}

/// For the column that gives the direction. The signs of a `quantity` may confirm a word, or speak against it.
pub(super) fn of_directions(
    listing: &Listing,
    column: usize,
    quantity: Option<usize>,
    decisions: &mut Decisions,
) -> Meanings {
    let meaning = |word: &str| {
        let usual_sign = quantity.and_then(|quantity| usual(listing, column, word, &|row| by_sign(row.cell(quantity))));
        let is_plain = !mentions(word, WITHIN) && !mentions(word, "return* retour* ruck* devol* *退*");
        let said = in_phrase(word).filter(|&said| is_plain && usual_sign.is_none_or(|sign| sign == said));
        let settled = known(word).or(said);
        let guess = Guess::open_if(settled.is_none(), settled.or(Some(Direction::Neither)), text!("ask-word"));
        Meaning {
            word: word.to_owned(),
            direction: listing.pick_meaning(column, word, &options(), guess, decisions),
            usual_sign,
        }
    };
    Meanings { column, words: words(listing, column).into_iter().map(meaning).collect(), quantity }
}

/// For a column of movement types beside the `evidence` of another. Some types move nothing.
pub(super) fn of_kinds(
    listing: &Listing,
    free: &[usize],
    evidence: &dyn Fn(Row) -> Option<Direction>,
    decisions: &mut Decisions,
) -> Option<Meanings> {
    let candidates = || {
        free.iter().copied().filter(|&column| {
            listing.is_free_for(&Key::Kind, column)
                && listing.has_few_words(column)
                && !listing.describes_the_item(column)
        })
    };
    let is_named = |&column: &usize| mentions(&listing.names[column], KIND_NAMES) && listing.varies(column);
    let guess = candidates()
        .find(|&column| words(listing, column).into_iter().any(|word| mentions(word, COUNTS)))
        .or_else(|| candidates().find(|&column| names_a_kind(listing, column)))
        .or_else(|| candidates().find(is_named));
    let column = listing.pick_column(Key::Kind, text!("choice-log-kind"), Guess::sure(guess), decisions)?;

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
    // Where most types go one way, one that goes both ways may be a count. An order may not have been carried out.
    let one_way: Vec<&str> = all.iter().copied().filter(|word| direction(word).is_some()).collect();
    let rows_one_way = listing.sample().filter(|row| one_way.contains(&row.cell(column))).count();
    let stands_out = |word: &str| {
        let has_moves = listing
            .data
            .iter()
            .any(|&row| row.cell(column) == word && evidence(row).is_some_and(|way| way != Direction::Neither));
        let is_an_order = |word: &str| mentions(word, "order");
        let has_other_type = || one_way.iter().any(|other| !is_an_order(other) && direction(other) == direction(word));
        has_moves
            && 2 * rows_one_way > listing.sample().count()
            && (!one_way.contains(&word) || is_an_order(word) && has_other_type())
    };
    let mut options = options();
    options.push(option("as the row says", text!("answer-as-row-says"), None));
    let meaning = |&word: &&str| {
        let guess = match word {
            _ if moves_nothing(word) => Guess::sure(Some(Direction::Neither)),
            _ if may_move_nothing(word) || stands_out(word) => {
                Guess::open(Some(Direction::Neither), text!("ask-log-reversal"))
            }
            _ => Guess::sure(None),
        };
        Meaning {
            word: word.to_owned(),
            direction: listing.pick_meaning(column, word, &options, guess, decisions),
            usual_sign: None,
        }
    };
    Some(Meanings { column, words: all.iter().map(meaning).collect(), quantity: None })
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
