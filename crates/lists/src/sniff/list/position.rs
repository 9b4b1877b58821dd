//! Which columns, or which parts of the location code, say where a bin is.
//!
//! A script names a code's parts by their numbers, under the keys `column`, `level` and so on. On the page, a doubt
//! about those is one question instead: the user marks the parts of a sample code.

use super::{
    axes::NamedAxes,
    code_column, digits,
    patterns::{Guessed, Shapes},
    position_rules::{Rules, Source},
    sampled_codes::{Codes, Digits},
};
use crate::{
    cells::{
        converted_codes::ConvertedCodes,
        words::{examples, has_digit},
    },
    description::{Alternative, Audience, Decisions, Guess, Key, option},
    errors::{Part, Refusal},
    format::position::{ByPart, Position},
    sniff::listing::Listing,
};
use esa_text::{Text, text};

const CODE_PART: &str = "code part";

pub(super) fn sniff(listing: &Listing, decisions: &mut Decisions) -> Result<Position, Refusal> {
    let axes = NamedAxes::of(listing);
    let mut guess = code_column::guess(listing, axes.both());
    // Once the user has said which columns give the position, a list needs no code.
    if guess.value.is_none() && [Key::Column, Key::Level].iter().all(|key| decisions.is_answered(key)) {
        guess.doubt = None;
    }
    let code = listing.pick_column(Key::Location, text!("choice-location"), guess, decisions);
    with_code(listing, code, axes, decisions)
}

/// Once it is known which column, if any, holds the `code`.
pub(super) fn with_code(
    listing: &Listing,
    code: Option<usize>,
    axes: NamedAxes,
    decisions: &mut Decisions,
) -> Result<Position, Refusal> {
    let converted_codes = code.map(|column| converted_codes(listing, column)).transpose()?.unwrap_or_default();
    let shapes = Shapes::in_column(listing, code, decisions);
    let not_bins = shapes.not_bins();

    let is_marked = shapes.markings().next().is_some();
    let mut asking = Asking { listing, decisions, has_code: code.is_some(), doubts_the_code: false };
    let digits = match code {
        Some(code) if !is_marked && axes.both().is_none() => digits::sniff(listing, code, &mut asking),
        _ => Digits::USUAL,
    };
    let rules = Rules { listing, code, codes: Codes::in_column(listing, code, digits, &not_bins), axes };
    let sources = asking.sources(&rules, &shapes);
    let guessed = Guessed { sources, digits, parts: rules.codes.parts, is_doubted: asking.doubts_the_code };

    let mut position = Position { code, converted_codes, not_bins, ..Position::default() };
    for part in Part::ALL {
        position.columns[part] = sources[part].column();
    }
    if sources[Part::Column] == sources[Part::Level] && sources[Part::Level].part().is_some() {
        return Err(Refusal::NoPosition);
    }
    shapes.decide(listing, &mut position, (!is_marked).then_some(guessed), decisions);
    // `NA` is the name of an aisle only among other names of two letters.
    let has_two_letters = |aisle: &str| aisle != "NA" && aisle.len() == 2 && !has_digit(aisle);
    position.has_aisle_named_na =
        listing.sample().any(|row| position.parts_of(row).get(Part::Aisle).is_some_and(has_two_letters));
    Ok(position)
}

/// It refuses a list in which more than a few codes are converted.
fn converted_codes(listing: &Listing, column: usize) -> Result<ConvertedCodes, Refusal> {
    let converted = ConvertedCodes::among(listing.filled(column));
    let rows: Vec<_> = listing.sample().filter(|row| converted.includes(row.cell(column))).collect();
    match rows.first() {
        Some(row) if 10 * rows.len() > listing.sample().count() => {
            Err(Refusal::ConvertedCodes { row: row.number(), code: row.cell(column).into() })
        }
        _ => Ok(converted),
    }
}

pub(super) struct Asking<'a, 'b> {
    listing: &'b Listing<'a>,
    pub decisions: &'b mut Decisions,
    has_code: bool,
    doubts_the_code: bool,
}

impl Asking<'_, '_> {
    /// Takes a doubt about the code's parts off the guess, if the user is to mark them instead.
    pub fn about_the_code<T>(&mut self, key: &Key, mut guess: Guess<T>) -> Guess<T> {
        let is_known = self.decisions.is_answered(key) || self.decisions.is_remembered(key);
        if self.decisions.audience() == Audience::Page && self.has_code && !is_known {
            self.doubts_the_code |= guess.doubt.take().is_some();
        }
        guess
    }

    /// Each rule sees the decisions before it, which the user may have overruled.
    fn sources(&mut self, rules: &Rules, shapes: &Shapes) -> ByPart<Source> {
        let is_marked = shapes.markings().next().is_some();
        let options = source_options(self.listing, (!is_marked).then_some(&rules.codes));
        let is_told =
            [Key::Column, Key::Level, Key::Aisle, Key::Depth].iter().any(|key| self.decisions.is_answered(key));
        let mut sources = ByPart::<Source>::default();
        let area = (0..self.listing.names.len()).map(Key::Area).find(|key| self.names_parts(key));
        if let Some(key) = area.filter(|_| !is_marked) {
            sources[Part::Zone] =
                self.decisions.pick(key, text!("choice-area"), &options, Guess::sure(Source::Nowhere));
        }

        let mut pick = |part: Part, key: Key, label: Text, guess: Guess<Source>| {
            let is_in_code = shapes.markings().any(|marking| marking.has(part));
            let guess = match guess.value.column() {
                Some(column) if !is_in_code && self.listing.is_free_for(&key, column) => guess,
                None if !is_marked => self.about_the_code(&key, guess),
                _ => Guess::sure(Source::Nowhere),
            };
            // The marks have taken the place of such an answer.
            if is_marked && self.names_parts(&key) {
                self.decisions.restate(&key, "none");
            }
            sources[part] = self.decisions.pick(key, label, &options, guess);
            sources[part]
        };
        let side = pick(Part::Side, Key::Side, text!("choice-side"), rules.side());
        let depth = pick(Part::Depth, Key::Depth, text!("choice-depth"), rules.depth());
        let in_bay = pick(Part::InBay, Key::InBay, text!("choice-position"), rules.in_bay(side, is_told));
        let column = pick(Part::Column, Key::Column, text!("choice-column"), rules.column([side, in_bay, depth]));
        let level = pick(Part::Level, Key::Level, text!("choice-level"), rules.level([side, in_bay, depth], column));
        pick(Part::Aisle, Key::Aisle, text!("choice-aisle"), rules.aisle(side, column, level));
        sources
    }

    fn names_parts(&self, key: &Key) -> bool {
        self.decisions.answer(key).is_some_and(|answer| answer.to_lowercase().starts_with(CODE_PART))
    }
}

fn source_options(listing: &Listing, codes: Option<&Codes>) -> Vec<Alternative<Source>> {
    let columns = listing.column_options(option("none", text!("answer-none"), None));
    let whole = |column: Alternative<Option<usize>>| {
        option(column.answer, column.label, column.value.map_or(Source::Nowhere, Source::Column))
    };
    let mut options: Vec<_> = columns.into_iter().map(whole).collect();
    let Some(codes) = codes else { return options };
    for part in 1..=codes.parts {
        let label = text!("answer-code-part", part, values = examples(codes.values(part - 1)));
        options.push(option(format!("{CODE_PART} {part}"), label, Source::one_part(part - 1)));
    }
    for first in 1..=2 {
        for last in first + 1..codes.parts.saturating_sub(1) {
            let label = text!("answer-code-parts", first, last);
            options.push(option(format!("{CODE_PART}s {first} to {last}"), label, Source::Parts(first - 1, last - 1)));
        }
    }
    options
}
